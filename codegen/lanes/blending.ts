// Puts off the transposition of what is gathered from tables. A weighted sum of matrices, as in skinning, is then made
// from whole vectors of one item, and only the sum is transposed.

import { LANES } from '../../src/runtime/lanes-layout.js';
import { range } from '../algebra/symbolic.js';
import { transposed } from './memory.js';
import { liveValues, type Column, type Value, type Values } from './values.js';

const ELEMENTWISE: readonly string[] = ['f32x4.add', 'f32x4.sub', 'f32x4.mul'];

/** With fewer of the four columns in use, transposing first is as cheap. */
const FEWEST_COLUMNS = 3;

/** A function that gives for each of the roots an equal value, in which such sums are made before they are transposed. */
export function blended(values: Values, roots: readonly Value[]): (root: Value) => Value {
  const live = liveValues(roots);
  const columns = new Map([...values.columns].filter(([, { isGathered }]) => isGathered));

  /** Lane j of a value, in every lane. */
  const spread = (value: Value, j: number): Value => {
    const column = values.columns.get(value);
    const [vector, lane] = column ? [column.rows[j], column.k] : [value, j];
    return value.isFixed ? value : values.shuffle(vector, vector, [lane, lane, lane, lane]);
  };
  const columnOf = (value: Value): Column | undefined => {
    const parts = value.operands.map((operand) => columns.get(operand));
    const k = parts.find((part) => part)?.k;
    if (k === undefined || !ELEMENTWISE.includes(value.name) || parts.some((part) => part && part.k !== k))
      return undefined;
    const rowOf = (j: number): Value =>
      values.remade(
        value,
        parts.map((part, side) => part?.rows[j] ?? spread(value.operands[side], j)),
      );
    return { rows: range(LANES).map(rowOf), k, isGathered: true };
  };

  // A column counts only if its siblings are made in the same way, and each round goes one operation deeper.
  for (let count = 0; count < columns.size;) {
    count = columns.size;
    const found = live.flatMap((value) => {
      const column = !columns.has(value) && columnOf(value);
      return column ? [[value, column] as const] : [];
    });
    for (const [value, column] of found)
      if (found.filter(([, { rows }]) => rows[0] === column.rows[0]).length >= FEWEST_COLUMNS)
        columns.set(value, column);
  }

  const known = new Map<Value, Value>();
  const rewritten = (value: Value): Value => {
    if (!known.has(value)) {
      const column = values.columns.has(value) ? undefined : columns.get(value);
      const rows = column?.rows.map((row) => values.pinned(rewritten(row)));
      known.set(
        value,
        column && rows
          ? transposed(values, rows, column.k)
          : values.remade(value, value.operands.map(rewritten)),
      );
    }
    return known.get(value) as Value;
  };
  return rewritten;
}
