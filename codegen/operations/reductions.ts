// Operations that make one number of all the coefficients.

import { length, mean, sum } from '../algebra/norms.js';
import { all, any, nonzero, numeric } from '../algebra/scalars.js';
import type { Symbolic } from '../algebra/symbolic.js';
import type { Node } from '../graph/nodes.js';
import { FLOATS, operation, UNROLLED, type Operation, type Traits } from './operation.js';

function reduction(name: string, formula: (a: Symbolic) => Node, traits: Partial<Traits> = {}): Operation {
  return operation(name, [], 'number', formula, { of: ['matrix', 'array'], isReduction: true }, traits);
}

/** The norm of integers is computed in doubles, and loses its fraction. */
function norm(a: Symbolic): Node {
  if (a.graph.scalar !== 'i32') return length(a);
  const graph = a.graph.for('f64');
  return graph.apply('trunc', length(a.in(graph)));
}

const OF_QUATERNIONS_TOO: Partial<Traits> = { ...UNROLLED, of: ['matrix', 'array', 'quaternion'] };

export const REDUCTIONS: readonly Operation[] = [
  reduction('sum', sum, UNROLLED),
  reduction('prod', (a) => a.reduce('mul', 1), { ...UNROLLED, isRare: true }),
  reduction('squaredNorm', (a) => sum(a.apply('mul', a)), OF_QUATERNIONS_TOO),
  reduction('norm', norm, OF_QUATERNIONS_TOO),
  ...['stableNorm', 'blueNorm', 'hypotNorm'].map((name) => reduction(name, length, FLOATS)),
  reduction('mean', mean, FLOATS),
  reduction('minCoeff', (a) => a.reduce('min')),
  reduction('maxCoeff', (a) => a.reduce('max')),
  reduction('all', all),
  reduction('any', any),
  reduction('count', (a) => sum(a.map((value) => numeric(a.graph, nonzero(a.graph, value))))),
];
