import type { Dense, DenseKind } from '../classes/dense.js';
import type { ListMap } from '../fast/loops.js';
import { isList, isSmall, lists, suitLists } from '../fast/packing.js';
import type { FormulaName } from '../ops/formulas.js';
import type { Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { packedList } from '../storage/strided.js';
import { copyOf, deliver, isDirect, read, unfilled } from './lists.js';

/** With more coefficients than this, a search for overlap with `out` costs less than a list of the result. */
const FEW = 16;

/** Holds a number as the loops take it. */
const operand = /* @__PURE__ */ packedList(1);

/** The `mapped` of the accelerator. */
export function mapDirectly(
  op: string,
  name: FormulaName,
  kind: DenseKind,
  shape: Shape,
  a: Store,
  b: Store | number,
  c: number,
  out: unknown,
): Dense | undefined {
  const count = a.rows * a.cols;
  if (!isDirect(a) || (out !== undefined && count > FEW)) return undefined;
  if (typeof b !== 'number' && !isSmall(b)) return undefined;
  const loop = lists.float.map[name] as ListMap;
  const isOwn = isList(a);
  const result = isOwn ? unfilled(count) : copyOf(a);
  const left = isOwn ? a.data : result;
  if (typeof b === 'number') {
    operand[0] = b;
    loop(count, result, left, operand, 0, c);
  } else loop(count, result, left, read(b), -1, c);
  return deliver(op, kind, shape, result, out, shape.scalar === 'bool');
}

/** The `copied` of the accelerator. */
export function copyDirectly(
  op: string,
  kind: DenseKind,
  shape: Shape,
  source: Store,
  out: unknown,
): Dense | undefined {
  if (!suitLists(source, source, source) || (out !== undefined && source.rows * source.cols > FEW))
    return undefined;
  return deliver(op, kind, shape, copyOf(source), out, shape.scalar === source.scalar);
}
