import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { isSameType } from './value-types.js';
import {
  describe,
  EitherCell,
  Fields,
  SymbolicMatrix,
  Unusable,
  type CellRef,
  type Value,
} from './values.js';

function eitherFields(graph: Graph, condition: Node, a: Fields, b: Fields): Fields {
  const cells = [...a.cells].map(
    ([key, cell]) => [key, place(condition, cell, b.cells.get(key) as CellRef)] as const,
  );
  const never = graph.constant(false);
  const externals = [...new Set([...a.externals.keys(), ...b.externals.keys()])].map(
    (object) =>
      [
        object,
        graph.select(condition, a.externals.get(object) ?? never, b.externals.get(object) ?? never),
      ] as const,
  );
  const choice = { condition, sides: [a, b] as const };
  return Object.assign(new Fields(new Map(cells), a.isList), { choice, externals: new Map(externals) });
}

function place(condition: Node, a: CellRef, b: CellRef): CellRef {
  return a === b ? a : new EitherCell(condition, [a, b]);
}

/** A reference to one of two objects: `a` where `condition` holds, and `b` elsewhere. */
export function either(graph: Graph, condition: Node, a: Value, b: Value): Value {
  if (a === b) return a;
  for (const side of [a, b]) if (side instanceof Unusable) return new Unusable(side.reason);
  if (a instanceof SymbolicMatrix && b instanceof SymbolicMatrix && isSameType(a.valueType, b.valueType)) {
    const cells = a.cells.map((cell, k) => place(condition, cell, b.cells[k]));
    const choice = { condition, sides: [a, b] as const };
    return Object.assign(new SymbolicMatrix(a.valueType, cells, a.isReadOnly || b.isReadOnly), { choice });
  }
  if (a instanceof Fields && b instanceof Fields && a.isList === b.isList && a.cells.size === b.cells.size) {
    if ([...a.cells.keys()].every((key) => b.cells.has(key))) return eitherFields(graph, condition, a, b);
  }
  return new Unusable(
    `a value that is ${describe(a)} or ${describe(b)}, as a run-time test goes; give it one type and shape on both sides`,
  );
}
