// The arithmetic of matrices with a run-time size: loops around the methods of fixed ones.

import { range } from '../../algebra/symbolic.js';
import { isConstant, type Node } from '../../graph/nodes.js';
import { callParts, withStep } from '../exits.js';
import { fresh, load } from '../library/cells.js';
import { matrixMember } from '../library/members.js';
import { spelledValue } from '../library/steps.js';
import { forEachIndex } from '../loops/series.js';
import type { Machine } from '../machine.js';
import { refusal, unavailable } from '../refusal.js';
import { dimensionOf, isComposite } from '../value-types.js';
import { Builtin, callable, invoke, SymbolicMatrix, type Part, type Value } from '../values.js';
import {
  checkOverlap,
  fixed,
  forEachPlace,
  requireOfSizes,
  requireShape,
  Temporary,
  termOf,
  transposed,
  USE_MEMORY,
  type Term,
} from './terms.js';
import { DynamicMatrix } from './windows.js';

/** The methods that treat each coefficient alone, each with its `…InPlace` form. */
const OF_MATRICES =
  /^(assign|clone|add|sub|neg|scale|addScaled|lerp|cwise(Product|Quotient|Min|Max|Abs|Abs2|Sqrt|Inverse))(InPlace)?$/;
const OF_ARRAYS =
  /^(assign|clone|add|sub|neg|scale|mul|div|min|max|abs|square|sqrt|exp|log|sin|cos|tanh)(InPlace)?$/;

/** Further methods whose matrix operands have the shape of the receiver. */
const OF_PAIRS = /^(dot|cross|swap|(squaredD|d)istanceTo)$/;

const REDUCTIONS = ['sum', 'mean', 'minCoeff', 'maxCoeff', 'squaredNorm', 'norm', 'dot'];
const OF_LINES = /^(normalize|assign|(add|sub|mul|div)InPlace)$/;

/** Between these, a sum of squares has neither overflowed nor lost digits. */
const SAFE_SQUARES = [1e-200, 1e200];

function isCoefficientWise(category: string, name: string): boolean {
  return (category === 'array' ? OF_ARRAYS : OF_MATRICES).test(name);
}

/** Calls a method of a fixed matrix. */
function call(machine: Machine, name: string, [receiver, ...args]: readonly Value[]): Value {
  return invoke(matrixMember(machine, receiver as SymbolicMatrix, name), args);
}

function valueAt(machine: Machine, term: Term, i: Node, j: Node): Node {
  return load(machine, term.at(i, j)).coefficients[0];
}

/** Of two vectors that lie in different directions, one is turned where the library takes both. */
function turnedLike(term: Term, rows: Node, cols: Node): Term {
  const lies = (a: Node, b: Node): boolean => isConstant(a, 1) && !isConstant(b, 1);
  const isCrossed =
    (lies(term.rows, term.cols) && lies(cols, rows)) || (lies(term.cols, term.rows) && lies(rows, cols));
  return isCrossed ? transposed(term) : term;
}

/** The operands, with those of a run-time size taken to have a fixed shape. */
function withShape(
  machine: Machine,
  name: string,
  operands: readonly Value[],
  rows: number,
  cols: number,
): Value[] {
  const { graph } = machine;
  return operands.map((operand) => {
    const term = termOf(machine, operand);
    if (!term) return operand;
    const isTurned = name === 'dot' && turnedLike(term, graph.constant(rows), graph.constant(cols)) !== term;
    return isTurned ? fixed(machine, term, cols, rows) : fixed(machine, term, rows, cols);
  });
}

/** The arguments of a method of a fixed value. One of a run-time size, such as a column of a `MatrixXf`, gets the shape that fits. */
export function fittedTo(
  machine: Machine,
  { valueType }: SymbolicMatrix,
  name: string,
  args: readonly Value[],
): readonly Value[] {
  const term = args.map((arg) => termOf(machine, arg)).find(Boolean);
  if (!term) return args;
  const { category, rows, cols } = valueType;
  const isDense = category === 'matrix' || category === 'array';
  if (isDense && (isCoefficientWise(category, name) || OF_PAIRS.test(name)))
    return withShape(machine, name, args, rows, cols);
  const isOfVector = isDense
    ? name === 'mul'
    : isComposite(valueType) || /^(rotate|transform(Point|Direction))$/.test(name);
  if (!isOfVector || !isConstant(term.cols, 1))
    throw refusal(
      `\`${name}\` got a matrix with a run-time size`,
      'loop over its columns, or take a block of a constant size',
    );
  const size = isDense ? cols : isComposite(valueType) ? dimensionOf(valueType) : rows - 1;
  return withShape(machine, name, args, size, 1);
}

function coefficientWise(machine: Machine, name: string, operands: readonly Value[]): Value {
  const terms = operands.map((operand) => termOf(machine, operand));
  const [own, sized] = [terms[0] as Term, terms.filter((term) => term !== undefined)];
  for (const term of sized) requireShape(machine, term, own.rows, own.cols);
  // A call on stand-ins checks the operands, and shows which of them takes the result.
  const standIns = terms.map((term, k) =>
    term
      ? fresh(machine, { category: term.category, scalar: term.scalar, rows: 1, cols: 1 }, [
          machine.graph.constant(1),
        ])
      : operands[k],
  );
  const written = standIns.indexOf(call(machine, name, standIns));
  const at = (i: Node, j: Node): SymbolicMatrix =>
    call(
      machine,
      name,
      terms.map((term, k) => term?.at(i, j) ?? operands[k]),
    ) as SymbolicMatrix;
  if (written < 0) {
    const args = terms
      .slice(1)
      .map((term, k) => term?.spelled ?? (spelledValue(machine, operands[k + 1]) as Part[]));
    const windows = sized.flatMap((term) => term.windows);
    return new Temporary(
      { ...own, at, windows, spelled: callParts(own.spelled, name, args) },
      machine.timeline.tick(),
    );
  }
  checkWritable(operands[written]);
  checkOverlap(machine, terms[written] as Term, sized);
  forEachPlace(machine, own, at);
  return operands[written];
}

function checkWritable(value: Value): void {
  if (value instanceof Temporary) throw refusal(`a write to ${value.name}`, USE_MEMORY);
}

function reduced(machine: Machine, name: string, term: Term, other: Term = term): Node {
  const { graph } = machine;
  const size = graph.mul(term.rows, term.cols);
  const [operator, first] =
    name === 'minCoeff'
      ? (['min', Infinity] as const)
      : name === 'maxCoeff'
        ? (['max', -Infinity] as const)
        : (['add', 0] as const);
  if (name === 'mean' || operator !== 'add') requireOfSizes(machine, graph.apply('gt', size, 0));
  const cell = Object.assign(machine.cell(graph.constant(first)), { name: 'total' });
  forEachPlace(machine, term, (i, j) => {
    const value = valueAt(machine, term, i, j);
    const item = /norm|dot/i.test(name) ? graph.mul(value, valueAt(machine, other, i, j)) : value;
    machine.write(cell, graph.apply(operator, machine.read(cell) as Node, item));
  });
  const total = machine.read(cell) as Node;
  if (name !== 'norm') return name === 'mean' ? graph.div(total, size) : total;
  const isSafe = graph.apply(
    'and',
    graph.apply('gt', total, SAFE_SQUARES[0]),
    graph.apply('lt', total, SAFE_SQUARES[1]),
  );
  return withStep(machine, graph.apply('not', isSafe), [graph.apply('sqrt', total)], () =>
    callParts(term.spelled, name, []),
  )[0];
}

function dot(machine: Machine, term: Term, given: Value): Node {
  const other = termOf(machine, given);
  const isVector = (each: Term): boolean => isConstant(each.rows, 1) || isConstant(each.cols, 1);
  if (other?.scalar !== term.scalar || other.category !== 'matrix' || !isVector(term) || !isVector(other))
    throw refusal(
      '`dot` of operands that may not be two vectors of one scalar',
      'take a `col` or a `row` of each',
    );
  const turned = turnedLike(other, term.rows, term.cols);
  requireShape(machine, turned, term.rows, term.cols);
  return reduced(machine, 'dot', term, turned);
}

/** A method of `colwise()` or `rowwise()`, where one side of the matrix is a constant. */
function lineMember(machine: Machine, owner: DynamicMatrix, way: 'colwise' | 'rowwise', name: string): Value {
  const [{ graph }, whole] = [machine, termOf(machine, owner) as Term];
  const term = way === 'colwise' ? whole : transposed(whole);
  const line = (j: Node): Term => ({ ...term, cols: graph.constant(1), at: (i) => term.at(i, j) });
  const { category, scalar, rows, cols } = term;
  if (cols.kind === 'constant' && /^(sum|mean|minCoeff|maxCoeff|squaredNorm)$/.test(name)) {
    const shape = way === 'colwise' ? { rows: 1, cols: cols.value } : { rows: cols.value, cols: 1 };
    return callable(`the method \`${name}\``, (args) => {
      checkNone(name, args);
      const values = range(cols.value).map((j) => reduced(machine, name, line(graph.constant(j))));
      return fresh(machine, { category, scalar, ...shape }, values);
    });
  }
  if (rows.kind !== 'constant' || !OF_LINES.test(name))
    throw unavailable(`\`${name}\` of \`${way}()\` with a run-time size`, 'loop over it with `for…of`');
  return callable(`the method \`${name}\``, (args) => {
    // An operand may be one of the lines.
    const copies = args.map((arg) => (arg instanceof SymbolicMatrix ? call(machine, 'clone', [arg]) : arg));
    forEachIndex(machine, cols, (j) => {
      const own =
        way === 'colwise'
          ? fixed(machine, line(j), rows.value, 1)
          : fixed(machine, transposed(line(j)), 1, rows.value);
      invoke((call(machine, way, [own]) as Builtin).parts.member?.(name), copies);
    });
    return owner;
  });
}

function checkNone(name: string, args: readonly Value[]): void {
  if (args.length > 0)
    throw refusal(`an \`out\` for \`${name}\` with a run-time size`, '`assign` the result');
}

function methodOf(machine: Machine, owner: Builtin, name: string, args: readonly Value[]): Value {
  const term = termOf(machine, owner) as Term;
  const model = args.find((arg) => arg instanceof SymbolicMatrix)?.valueType;
  if (model && name !== 'transpose') {
    if (/^(assign|swap)$|InPlace$/.test(name)) checkWritable(owner);
    const operands = withShape(machine, name, [owner, ...args], model.rows, model.cols);
    const result = call(machine, name, operands);
    return [owner, ...args][operands.indexOf(result)] ?? result;
  }
  if (isCoefficientWise(term.category, name)) return coefficientWise(machine, name, [owner, ...args]);
  if (name === 'dot') return dot(machine, term, args[0]);
  if (OF_PAIRS.test(name))
    throw refusal(
      `\`${name}\` of two matrices with run-time sizes`,
      'take a block of a constant size of one, such as `head(3)`',
    );
  checkNone(name, args);
  if (name !== 'transpose') return reduced(machine, name, term);
  return new Temporary(transposed(term, callParts(term.spelled, name, [])), machine.timeline.tick());
}

/** A member of a matrix with a run-time size, or of a result of arithmetic on such. */
export function dynamicMember(machine: Machine, owner: DynamicMatrix | Temporary, name: string): Value {
  const { category, scalar, rows, cols } = owner instanceof Temporary ? owner.term : owner.window;
  const isFloat = scalar !== 'i32';
  if (
    isFloat &&
    (isCoefficientWise(category, name) || OF_PAIRS.test(name) || [...REDUCTIONS, 'transpose'].includes(name))
  )
    return callable(`the method \`${name}\``, (args) => methodOf(machine, owner, name, args));
  if (owner instanceof Temporary) {
    const properties: Record<string, Value> = { rows, cols, size: machine.graph.mul(rows, cols), scalar };
    if (Object.hasOwn(properties, name)) return properties[name];
    throw unavailable(`\`${name}\` of ${owner.name}`, USE_MEMORY);
  }
  if (!isFloat || (name !== 'colwise' && name !== 'rowwise')) return owner.parts.member?.(name);
  const { name: label, parts } = invoke(owner.parts.member?.(name), []) as Builtin;
  return callable(
    `the method \`${name}\``,
    () => new Builtin(label, { ...parts, member: (key) => lineMember(machine, owner, name, key) }),
  );
}
