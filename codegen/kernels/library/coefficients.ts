import { addScaled } from '../../algebra/products.js';
import { Symbolic } from '../../algebra/symbolic.js';
import { requireFinite } from '../../algebra/vectors.js';
import type { Graph, Node, Operator } from '../../graph/graph.js';
import { refusal } from '../refusal.js';
import { finite } from '../scalars.js';
import { SymbolicMatrix, isNode } from '../values.js';
import { ofFloats, tableOf, withInPlace, type Call, type Formula, type Table } from './call.js';
import { store } from './cells.js';

// Methods that go coefficient by coefficient, and those that read and set single ones.

const unary =
  (operator: Operator): Formula =>
  (call) =>
    call.self.apply(operator);
const binary =
  (operator: Operator): Formula =>
  (call) =>
    call.self.apply(operator, call.either(0));
const bounded =
  (operator: Operator): Formula =>
  (call) =>
    call.self.apply(operator, call.bound(0));

function each(formula: (graph: Graph, value: Node) => Node): Formula {
  return (call) => call.self.map((value) => formula(call.graph, value));
}

const copy: Formula = (call) => call.self;
const square = each((graph, a) => graph.mul(a, a));
const reciprocal = each((graph, a) => graph.div(1, a));

/** The column-major index that the first `count` arguments name. */
function indexOf(call: Call, count: number): number {
  const { rows, cols } = call.valueType;
  const [i, j] = [call.known(0), count > 1 ? call.known(1) : 0];
  // The unchecked forms must be in range too.
  if (i >>> 0 !== i || j >>> 0 !== j || i + j * rows >= rows * cols || (count > 1 && i >= rows))
    throw refusal(`an index for \`${call.name}\` is out of range`, `use one that fits ${rows}x${cols}`);
  return i + j * rows;
}

const getOne: Formula = (call) => call.self.coefficients[indexOf(call, call.args.length)];

const setOne: Formula = (call) => {
  const { valueType, cells, isReadOnly } = call.receiver as SymbolicMatrix;
  const one = new SymbolicMatrix(valueType, [cells[indexOf(call, call.args.length - 1)]], isReadOnly);
  store(call.machine, one, [call.coefficient(call.args.at(-1))]);
  return call.receiver;
};

/** Values that are given row by row. */
export const fromLiterals: Formula = (call) => call.built((i, j) => call.args[i * call.valueType.cols + j]);

export const filled: Formula = (call) => call.built(() => call.args[0]);

const FILLS = 'Zero Ones Identity Unit UnitX UnitY UnitZ UnitW LinSpaced'.split(' ');

export const SHARED: Table = withInPlace(
  {
    at: getOne,
    coeff: getOne,
    setAt: setOne,
    setCoeff: setOne,
    value: (call) => call.self.coefficients[0],
    set: fromLiterals,
    setConstant: filled,
    ...tableOf(
      FILLS.map((name) => `set${name}`),
      () => (call) => call.constants,
    ),
    assign: (call) => call.matrix(0),
    swap(call) {
      const own = call.self.coefficients;
      store(call.machine, call.receiver as SymbolicMatrix, call.matrix(0).coefficients);
      store(call.machine, call.args[0] as SymbolicMatrix, own);
      return call.receiver;
    },
    clone: copy,
    conjugate: copy,
    cast: (call) =>
      call.args[0] === 'f32' && call.valueType.scalar !== 'bool' ? call.self.apply('fround') : call.self,
    transpose: (call) => call.self.transposed(),
    reverseInPlace: ({ self: a }) => a.map((_, i, j) => a.at(a.rows - 1 - i, a.cols - 1 - j)),
    neg: unary('neg'),
    add: binary('add'),
    sub: binary('sub'),
    div: binary('div'),
    scale: binary('mul'),
    addScaled: (call) => addScaled(call.self, call.matrix(0), call.number(1)),
    unaryExpr: (call) => call.self.map((value) => call.callback(0)(value)),
    binaryExpr(call) {
      const other = call.matrix(0);
      return call.self.map((value, i, j) => call.callback(1)(value, other.at(i, j)));
    },
    and: binary('and'),
    or: binary('or'),
    not: unary('not'),
    select(call) {
      const [a, b] = call.args
        .slice(0, 2)
        .map((arg) => (isNode(arg) ? call.self.map(() => arg) : call.dense(arg)));
      return call.self.map((test, i, j) => call.graph.select(test, a.at(i, j), b.at(i, j)));
    },
  },
  ...['add', 'sub', 'div', 'scale', 'transpose'],
);

export const CWISE: Table = {
  cwiseProduct: binary('mul'),
  cwiseQuotient: binary('div'),
  cwiseMin: bounded('min'),
  cwiseMax: bounded('max'),
  cwiseEqual: bounded('eq'),
  cwiseNotEqual: bounded('ne'),
  cwiseAbs: unary('abs'),
  cwiseAbs2: square,
  cwiseSqrt: ofFloats(unary('sqrt')),
  cwiseInverse: reciprocal,
};

const AS_IN_MATH = [
  ...(['sqrt', 'exp', 'log', 'log10', 'log1p', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const),
  ...(['sinh', 'cosh', 'tanh', 'floor', 'ceil', 'sign'] as const),
];

/** With a finite exponent, C and JavaScript agree. */
export function powers(base: Symbolic, exponent: Symbolic | Node): Symbolic {
  requireFinite(base.graph, exponent instanceof Symbolic ? exponent.reduce('add') : exponent);
  return base.apply('pow', exponent);
}

export const ARRAY: Table = withInPlace(
  {
    mul: binary('mul'),
    ...tableOf(['min', 'max', 'lt', 'le', 'gt', 'ge', 'eq', 'ne'], bounded),
    ...tableOf(AS_IN_MATH, (name) => ofFloats(unary(name))),
    abs: unary('abs'),
    abs2: square,
    square,
    cube: each((graph, a) => graph.mul(graph.mul(a, a), a)),
    inverse: reciprocal,
    rsqrt: each((graph, a) => graph.div(1, graph.apply('sqrt', a))),
    arg: each((graph, a) => graph.apply('atan2', 0, a)),
    round: each((graph, a) => graph.mul(graph.apply('sign', a), graph.apply('round', graph.apply('abs', a)))),
    pow: ofFloats((call) => powers(call.self, call.either(0))),
    isFinite: ofFloats(each(finite)),
    isInf: (call) => call.self.apply('abs').apply('eq', Infinity),
    isNaN: (call) => call.self.apply('ne', call.self),
    clamp(call) {
      const low = call.either(0);
      const lows = low instanceof Symbolic ? low : call.self.map(() => low);
      call.graph.require(...lows.apply('le', call.either(1)).coefficients);
      return call.self.apply('max', call.bound(0)).apply('min', call.bound(1));
    },
  },
  'mul',
);
