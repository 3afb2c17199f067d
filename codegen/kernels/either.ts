import type { Graph } from '../graph/graph.js';
import { isBoolean, isConstant, type Node } from '../graph/nodes.js';
import { eitherBuffer } from './buffers/choices.js';
import { implies } from './facts.js';
import { asOptional, optional } from './optional.js';
import { isSameType } from './value-types.js';
import {
  Cell,
  describe,
  EitherCell,
  Fields,
  isNode,
  Optional,
  SymbolicMatrix,
  UNSET,
  Unusable,
  type CellRef,
  type Value,
} from './values.js';
import { eitherWord } from './words.js';

/** A cell that is older than any, and that only stands in for one that a list lacks. */
function standIn(value: Value): Cell {
  return new Cell(value, -1);
}

function eitherLength(graph: Graph, condition: Node, a: Fields, b: Fields): CellRef | undefined {
  const hasChanged = ({ lengthCell: cell }: Fields): boolean =>
    cell instanceof EitherCell || !!cell?.isWritten;
  if (a.cells.size === b.cells.size && !hasChanged(a) && !hasChanged(b)) return undefined;
  const [first, second] = [a, b].map((list) => list.lengthCell ?? standIn(graph.constant(list.cells.size)));
  return new EitherCell(condition, [first, second]);
}

function eitherFields(graph: Graph, condition: Node, a: Fields, b: Fields): Fields {
  const cells = [...(b.cells.size > a.cells.size ? b : a).cells.keys()].map((key) => {
    const [first, second] = [a, b].map((side) => side.cells.get(key) ?? standIn(UNSET));
    return [key, eitherCell(condition, first, second)] as const;
  });
  a.isChosen = b.isChosen = true;
  const never = graph.constant(false);
  const externals = [...new Set([...a.externals.keys(), ...b.externals.keys()])].map(
    (object) =>
      [
        object,
        graph.select(condition, a.externals.get(object) ?? never, b.externals.get(object) ?? never),
      ] as const,
  );
  const choice = { condition, sides: [a, b] as const };
  return Object.assign(new Fields(new Map(cells), a.isList), {
    choice,
    externals: new Map(externals),
    lengthCell: eitherLength(graph, condition, a, b),
  });
}

export function eitherCell(condition: Node, a: CellRef, b: CellRef): CellRef {
  return a === b ? a : new EitherCell(condition, [a, b]);
}

/** `select` of two tests, with no branch where `condition` settles them. */
function eitherTest(graph: Graph, condition: Node, a: Node, b: Node): Node {
  const otherwise = graph.apply('not', condition);
  const [first, second] = [
    [condition, a],
    [otherwise, b],
  ].map(([premise, test]) => (implies(premise, test) ? graph.constant(true) : test));
  if (isConstant(first, 1) && isConstant(second, 0)) return condition;
  return isConstant(first, 0) && isConstant(second, 1) ? otherwise : graph.select(condition, first, second);
}

function eitherOptional(graph: Graph, condition: Node, a: Optional, b: Optional): Value {
  const [x, y] = [a.value, b.value];
  const value =
    x === undefined || y === undefined
      ? (x ?? y)
      : isNode(x) && isNode(y) && isBoolean(x) === isBoolean(y)
        ? graph.select(condition, x, y)
        : either(graph, condition, x, y);
  if (value instanceof Unusable) return value;
  const isNull = isConstant(a.isPresent, 1)
    ? b.isNull
    : isConstant(b.isPresent, 1)
      ? a.isNull
      : eitherTest(graph, condition, a.isNull, b.isNull);
  return optional(eitherTest(graph, condition, a.isPresent, b.isPresent), value, isNull);
}

/** A reference to one of two objects, or to nothing: `a` where `condition` holds, and `b` elsewhere. */
export function either(graph: Graph, condition: Node, a: Value, b: Value): Value {
  if (a === b || b === UNSET) return a;
  if (a === UNSET) return b;
  for (const side of [a, b]) if (side instanceof Unusable) return new Unusable(side.reason);
  if ([a, b].some((side) => side === undefined || side === null || side instanceof Optional))
    return eitherOptional(graph, condition, asOptional(graph, a), asOptional(graph, b));
  const word = eitherWord(graph, condition, a, b);
  if (word) return word;
  const buffer = eitherBuffer(graph, a, b, (x, y) => eitherTest(graph, condition, x, y));
  if (buffer) return buffer;
  if (a instanceof SymbolicMatrix && b instanceof SymbolicMatrix && isSameType(a.valueType, b.valueType)) {
    const cells = a.cells.map((cell, k) => eitherCell(condition, cell, b.cells[k]));
    const choice = { condition, sides: [a, b] as const };
    return Object.assign(new SymbolicMatrix(a.valueType, cells, a.isReadOnly || b.isReadOnly), { choice });
  }
  if (a instanceof Fields && b instanceof Fields && a.isList === b.isList) {
    const isAlike = a.cells.size === b.cells.size && [...a.cells.keys()].every((key) => b.cells.has(key));
    if (a.isList || isAlike) return eitherFields(graph, condition, a, b);
  }
  return new Unusable(
    `a value that is ${describe(a)} or ${describe(b)}, as a run-time test goes; give it one type and shape on both sides`,
  );
}
