import type { Node } from '../graph/nodes.js';
import { dot } from './products.js';
import { identity, range, type Symbolic } from './symbolic.js';

/** A term of a sum, to be subtracted if `isNegative`. */
interface Signed {
  readonly node: Node;
  readonly isNegative: boolean;
}

/** Leads with a positive term where there is one, so that no negation is spent. */
function signedSum(a: Symbolic, terms: readonly Signed[]): Node {
  const lead = terms.find(({ isNegative }) => !isNegative) ?? terms[0];
  const first = lead.isNegative ? a.graph.apply('neg', lead.node) : lead.node;
  const rest = terms.filter((term) => term !== lead);
  return rest.reduce(
    (total, { node, isNegative }) => a.graph.apply(isNegative ? 'sub' : 'add', total, node),
    first,
  );
}

/**
 * The determinant of the chosen rows and columns, negated on request, by expansion along one column.
 * It picks a column whose partner (0 with 1, 2 with 3) is gone, so that the cofactors of a 4x4 all come
 * down to the same twelve 2x2 minors, which the graph then shares.
 */
function minor(a: Symbolic, rows: readonly number[], cols: readonly number[], isNegated = false): Node {
  if (rows.length === 0) return a.graph.constant(isNegated ? -1 : 1);
  const place = Math.max(
    0,
    cols.findIndex((col) => !cols.includes(col ^ 1)),
  );
  const otherCols = cols.filter((_, k) => k !== place);
  const terms = rows.map((row, k) => ({
    node: a.graph.mul(
      a.at(row, cols[place]),
      minor(
        a,
        rows.filter((other) => other !== row),
        otherCols,
      ),
    ),
    isNegative: ((k + place) % 2 === 1) !== isNegated,
  }));
  return signedSum(a, terms);
}

function cofactor(a: Symbolic, row: number, col: number): Node {
  const without = (index: number): number[] => range(a.rows).filter((k) => k !== index);
  return minor(a, without(row), without(col), (row + col) % 2 === 1);
}

export function determinant(a: Symbolic): Node {
  return minor(a, range(a.rows), range(a.cols));
}

/** A floor under the columns' lengths. With it, a trusted determinant has not underflowed and the inverse fits `f32`. */
const LEAST_LENGTH = 1e-28;

/** The adjugate over the determinant, which is expanded over the same cofactors. */
export function inverse(a: Symbolic): { inverse: Symbolic; determinant: Node } {
  const { graph } = a;
  const expansion = graph.reduce(
    'add',
    range(a.rows).map((k) => graph.mul(a.at(k, 0), cofactor(a, k, 0))),
  );
  const reciprocal = graph.div(graph.constant(1), expansion);
  return { inverse: a.map((_, i, j) => graph.mul(cofactor(a, j, i), reciprocal)), determinant: expansion };
}

/**
 * The square of Hadamard's bound on the determinant: the product of the columns' squared lengths, each kept
 * above `leastLength`. A determinant far below it has lost its digits to cancellation or to underflow.
 */
export function squaredDeterminantBound(a: Symbolic, leastLength: number): Node {
  const { graph } = a;
  const floor = graph.constant(+(leastLength ** 2).toPrecision(1));
  return graph.reduce(
    'mul',
    range(a.cols).map((col) => graph.add(dot(a.column(col), a.column(col)), floor)),
  );
}

/** The inverse by cofactors. It requires a determinant that is at least `share` of its bound. */
export function trustedInverse(a: Symbolic, share: number): Symbolic {
  const { graph } = a;
  const result = inverse(a);
  const bound = squaredDeterminantBound(a, LEAST_LENGTH);
  const square = graph.mul(result.determinant, result.determinant);
  // Testing the bound on its own makes V8 finish it before the cofactors start, which saves spilling registers.
  graph.require(graph.apply('gt', bound, 0));
  graph.require(graph.apply('gt', square, graph.mul(+(share ** 2).toPrecision(1), bound)));
  return result.inverse;
}

/** As `trustedInverse`, and a last row of 0 … 0 1 comes out as just that. Cofactors would round the 1, and give -0. */
export function inverseKeepingAffine(a: Symbolic, share: number): Symbolic {
  const { graph } = a;
  const last = a.rows - 1;
  const unit = identity(graph, a.rows).block(last, 0, 1, a.cols);
  const isAffine = a.block(last, 0, 1, a.cols).apply('eq', unit).reduce('and');
  // One choice of the whole row would compute its cofactors out of turn, and spill registers.
  return trustedInverse(a, share).map((value, i, j) =>
    i === last ? graph.select(isAffine, unit.at(0, j), value) : value,
  );
}
