import { cross, product, trace, wedge } from '../../algebra/products.js';
import { Symbolic } from '../../algebra/symbolic.js';
import { projectivePoint, transformedDirection } from '../../algebra/transforms.js';
import * as vectors from '../../algebra/vectors.js';
import type { Node } from '../../graph/graph.js';
import { tableOf, withInPlace, type Call, type Table } from './call.js';
import { length, normalized } from './ranges.js';
import { determinantOf, inverted } from './solvers.js';

// What only matrices have.

export function times(a: Symbolic, b: Symbolic): Symbolic {
  return a.cols > 0 ? product(a, b) : new Symbolic(a.graph, a.rows, b.cols, () => a.graph.constant(0));
}

export function homogeneous({ graph, coefficients }: Symbolic): Symbolic {
  return Symbolic.vector(graph, [...coefficients, graph.constant(1)]);
}

export function hnormalized({ graph, coefficients }: Symbolic): Symbolic {
  return Symbolic.vector(graph, coefficients.slice(0, -1)).apply('div', coefficients.at(-1));
}

function crossed(call: Call): Symbolic | Node {
  const [a, b] = [call.self, call.vector(0)];
  return a.coefficients.length === 2 ? wedge(a, b, 0, 1) : cross(a, b);
}

export const MATRIX: Table = withInPlace(
  {
    mul: (call) => times(call.self, call.matrix(0)),
    adjoint: (call) => call.self.transposed(),
    cross: crossed,
    normalized: (call) => normalized(call.self),
    normalize: (call) => normalized(call.self),
    homogeneous: (call) => homogeneous(call.self),
    hnormalized: (call) => hnormalized(call.self),
    trace: (call) => (call.valueType.rows > 0 ? trace(call.self) : call.graph.constant(0)),
    determinant: (call) => determinantOf(call.self, call.valueType),
    inverse: (call) => inverted(call.self, call.valueType),
    tryInverse(call) {
      call.machine.mayFail = true;
      return inverted(call.self, call.valueType);
    },

    lerp: (call) => vectors.lerp(call.self, call.matrix(0), call.number(1)),
    distance: (call) => length(call.self.apply('sub', call.vector(0))),
    ...tableOf(
      ['squaredDistance', 'angleTo', 'reflect', 'projectOnto'],
      (name) => (call) => vectors[name](call.self, call.vector(0)),
    ),
    ...tableOf(
      ['refract', 'moveTowards'],
      (name) => (call) => vectors[name](call.self, call.vector(0), call.number(1)),
    ),
    clampLength: (call) => vectors.clampLength(call.self, call.number(0), call.number(1)),
    transformPoint: (call) => projectivePoint(call.self, call.matrix(0)),
    transformDirection: (call) => transformedDirection(call.self, call.matrix(0)),
  },
  'mul',
  'adjoint',
);
