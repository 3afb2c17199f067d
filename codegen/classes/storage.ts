// Where the coefficients of a fixed class are, and how statements about them are printed.

import { Symbolic } from '../algebra/symbolic.js';
import { Graph } from '../graph/graph.js';
import { element, type Node, type Place } from '../graph/nodes.js';
import type { Statement } from '../graph/statements.js';
import { typeScriptOf } from '../printers/typescript.js';
import { componentsOf, hasFields, isShipped, type ClassShape } from './shapes.js';

/** The place of coefficient `index` of `object`, whose packed array is in the variable `array`. */
export function placeOf(shape: ClassShape, object: string, index: number, array = 'm'): Place {
  return hasFields(shape)
    ? { kind: 'field', object, field: `_${componentsOf(shape)[index]}` }
    : element(array, index);
}

/** A name for each coefficient, in column-major order: `ax`, or `a01` for row 0 and column 1. */
export function localNames(shape: ClassShape, prefix: string): string[] {
  if (hasFields(shape)) return componentsOf(shape).map((component) => prefix + component);
  const { rows, cols } = shape;
  // Without it, row 1 of column 11 and row 11 of column 1 would share a name.
  const separator = Math.max(rows, cols) > 10 ? '_' : '';
  return Array.from(
    { length: rows * cols },
    (_, k) => `${prefix || 'm'}${k % rows}${separator}${Math.floor(k / rows)}`,
  );
}

/** Column-major items in the order that literals are written. */
export function rowByRow<T>({ rows, cols }: ClassShape, items: readonly T[]): T[] {
  return items.map((_, k) => items[Math.floor(k / cols) + (k % cols) * rows]);
}

/** A matrix of inputs, each loaded from the place for its column-major index. */
export function inputs(
  graph: Graph,
  shape: ClassShape,
  prefix: string,
  placeAt: (index: number) => Place,
): Symbolic {
  const names = localNames(shape, prefix);
  const at = (index: number): Node => graph.input(placeAt(index), shape.scalar, names[index]);
  return new Symbolic(graph, shape.rows, shape.cols, (i, j) => at(i + j * shape.rows));
}

/** Any numbers, each given as a constant, the name of a variable or a place, as coefficients of this class hold them. */
export function roundedValues({ scalar }: ClassShape, values: readonly (number | string | Place)[]): Node[] {
  const graph = new Graph(scalar);
  return values.map((value) => {
    if (typeof value === 'number') return graph.constant(value);
    return graph.rounded(typeof value === 'string' ? graph.variable(value) : graph.input(value));
  });
}

/** What follows the read of an element. A user's class may be compiled with `noUncheckedIndexedAccess`. */
export function assertion(shape: ClassShape): string {
  return isShipped(shape) ? '' : '!';
}

/** The lines of a member of the class of `shape`. */
export function linesOf(shape: ClassShape, statements: readonly Statement[]): string[] {
  return typeScriptOf(statements, { fround: 'fround', assertsElements: !isShipped(shape) });
}
