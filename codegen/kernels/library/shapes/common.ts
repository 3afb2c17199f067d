// What the formulas of all shapes share.

import type { Scalar } from '../../../../src/core/scalar.js';
import { all, any } from '../../../algebra/scalars.js';
import { range, Symbolic } from '../../../algebra/symbolic.js';
import { Fields, type SymbolicMatrix, type Value } from '../../values.js';
import type { Call, Formula, Table } from '../call.js';
import { dimensionOf } from '../../value-types.js';

/** An argument that is a box or a line, with a column for each of its two vectors. */
export function pairOf(numbers: Symbolic): Symbolic {
  const rows = numbers.rows / 2;
  return new Symbolic(numbers.graph, rows, 2, (i, j) => numbers.at(i + j * rows, 0));
}

/** The homogeneous matrix of the first argument, which is required to be affine with a w of 1. */
export function affineOperand(call: Call): Symbolic {
  const m = call.matrix(0);
  const last = m.rows - 1;
  call.graph.require(...range(m.cols).map((j) => call.graph.apply('eq', m.at(last, j), +(j === last))));
  return m;
}

/** Requires a vector that is not zero once it is stored. */
export function nonzeroVector(a: Symbolic): Symbolic {
  a.graph.require(any(a.apply('abs').apply('gt', a.graph.scalar === 'f32' ? 1e-44 : 0)));
  return a;
}

/** The vectors of the first argument: a list of them, or the columns of a matrix. */
export function pointsOf(call: Call): Symbolic[] {
  const [points] = call.args;
  if (points instanceof Fields) return call.items(points).map((point) => call.dense(point));
  return range((points as SymbolicMatrix).valueType.cols).map((j) => call.matrix(0).column(j));
}

/** A field of the options that are argument `k`. */
export function optionOf({ machine, args }: Call, k: number, name: string): Value {
  const options = args[k];
  if (!(options instanceof Fields)) return undefined;
  const cell = options.cells.get(name);
  if (!cell) for (const { missing } of options.externals.keys()) missing.add(name);
  return cell && machine.read(cell);
}

/** The members of every shape but a frustum. `converted` finishes a `cast`, given the numbers in their new scalar. */
export function shapeTable(
  transformed: Formula,
  converted: (numbers: Symbolic, call: Call) => Symbolic = (numbers): Symbolic => numbers,
): Table {
  return {
    dim: ({ graph, valueType }) => graph.constant(dimensionOf(valueType)),
    clone: (call) => call.self,
    assign: (call) => call.matrix(0),
    equals: (call) => all(call.self.apply('eq', call.matrix(0))),
    cast(call) {
      const numbers = call.self.in(call.graph.for(call.args[0] as Scalar));
      return converted(call.args[0] === 'f32' ? numbers.apply('fround') : numbers, call);
    },
    transform: transformed,
    transformed,
  };
}
