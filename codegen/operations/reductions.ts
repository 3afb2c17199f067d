// Operations that make one number of all the coefficients.

import { length, mean, sum } from '../algebra/norms.js';
import { all, any, nonzero, numeric } from '../algebra/scalars.js';
import type { Symbolic } from '../algebra/symbolic.js';
import type { Node } from '../graph/nodes.js';
import { ALWAYS, type Operation } from './operation.js';

function reduction(name: string, formula: (a: Symbolic) => Node, traits: Partial<Operation> = {}): Operation {
  return {
    name,
    of: ['matrix', 'array'],
    operands: [],
    result: 'number',
    formula,
    isReduction: true,
    ...traits,
  };
}

/** The norm of integers is computed in doubles, and loses its fraction. */
function norm(a: Symbolic): Node {
  if (a.graph.scalar !== 'i32') return length(a);
  const graph = a.graph.for('f64');
  return graph.apply('trunc', length(a.in(graph)));
}

const OF_QUATERNIONS_TOO: Partial<Operation> = { of: ['matrix', 'array', 'quaternion'], unrolled: ALWAYS };

export const REDUCTIONS: readonly Operation[] = [
  reduction('sum', sum, { unrolled: ALWAYS }),
  reduction('prod', (a) => a.reduce('mul', 1), { unrolled: ALWAYS }),
  reduction('squaredNorm', (a) => sum(a.apply('mul', a)), OF_QUATERNIONS_TOO),
  reduction('norm', norm, OF_QUATERNIONS_TOO),
  ...['stableNorm', 'blueNorm', 'hypotNorm'].map((name) => reduction(name, length, { scalars: 'floats' })),
  reduction('mean', mean, { scalars: 'floats' }),
  reduction('minCoeff', (a) => a.reduce('min')),
  reduction('maxCoeff', (a) => a.reduce('max')),
  reduction('all', all),
  reduction('any', any),
  reduction('count', (a) => sum(a.map((value) => numeric(a.graph, nonzero(a.graph, value))))),
];
