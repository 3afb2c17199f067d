import * as orthant from 'orthant';
import { OPERATIONS } from '../../codegen/operations/table.js';
import { TYPED } from './coefficients.js';
import { attempt } from './outcome.js';

/** Every shipped class of a fixed shape. */
export const FIXED_CLASSES = Object.entries(orthant)
  .filter(([name]) => /^(Row)?(Matrix|Vector|Array)[2-4](x?[2-4])?[fdi]$/.test(name))
  .map(([, Type]) => Type);

const shapes = new Map();

export function shapeOf(Type) {
  if (!shapes.has(Type)) {
    const { scalar, rows, cols, size } = new Type();
    shapes.set(Type, { scalar, rows, cols, size, isArray: Type.name.includes('Array') });
  }
  return shapes.get(Type);
}

export function classOf(wanted) {
  const make = wanted.isArray ? orthant.arrayType : orthant.matrixType;
  return make(wanted.scalar, wanted.rows, wanted.cols);
}

/** A value of the generated class. */
export function unrolled(Type, values) {
  return Type.fromArray(values);
}

/** A value of the same type that only the generic path and its plain loops can serve. */
export function generic(Type, values) {
  const { scalar, size } = shapeOf(Type);
  return Type.map(Array.from(TYPED[scalar].from(values.slice(0, size))));
}

/** The public members that a generated class overrides. */
export function overridden(Type) {
  const constants = ['constructor', 'scalar', 'rows', 'cols', 'size'];
  return Object.getOwnPropertyNames(Type.prototype).filter(
    (name) => !name.startsWith('_') && !constants.includes(name),
  );
}

/** The methods that give views. They are tested apart from those that compute. */
export const VIEW_MAKERS = ['col', 'row', 'diagonal', 'transposeView', 'array', 'matrix'];

const taking = (signatures, names) => names.split(' ').map((name) => [name, signatures]);

/** What is passed for each kind of operand. A number is also passed where it does not belong. */
const TRIED = {
  ...Object.fromEntries(taking(['other', 'self', 'number'], 'same vector point sameOrNumber bound')),
  number: ['number', 'half'],
};

/** The ways to call an operation of the table, and its in-place form. */
function signaturesOf({ name, operands, result, inPlace }) {
  const lists = operands.reduce(
    (heads, [, kind]) => heads.flatMap((head) => TRIED[kind].map((word) => [...head, word])),
    [[]],
  );
  const direct = lists.map((words) => words.join(' '));
  const withOut = lists.map((words) => [...words, 'out'].join(' '));
  return [[name, result === 'number' ? direct : withOut], ...(inPlace ? [[inPlace, direct]] : [])];
}

/** The arguments that each method is tried with. `out` is tried in every way that `OUTS` lists. */
const TRIALS = [
  ...OPERATIONS.flatMap(signaturesOf),
  ...taking([''], 'transposeInPlace'),
  ...taking(['', 'number'], 'setZero setIdentity'),
  ...taking(['out'], 'transpose'),
  ...taking(['other', 'self'], 'assign'),
  ...taking(['number size out', 'half size out'], 'clampLength'),
  ...taking(['index', 'row col'], 'coeff'),
  ...taking(['index number', 'row col number', 'index half'], 'setCoeff'),
  ...taking(['index', 'row col', 'half', 'size', 'row size', 'size col', 'number'], 'at'),
  ...taking(['index number', 'row col number', 'size number', 'row size number', 'index'], 'setAt'),
  ...taking(['values', 'values number', 'number'], 'set'),
  ...taking(['', 'list', 'list index', 'buffer', 'buffer index', 'buffer number', 'buffer half'], 'toArray'),
];

export const SIGNATURES = Object.fromEntries(
  TRIALS.map(([name]) => [
    name,
    [...new Set(TRIALS.flatMap(([other, signatures]) => (other === name ? signatures : [])))],
  ]),
);

/** The table's entry for a method. */
export const entryOf = (name) => OPERATIONS.find((entry) => entry.name === name);

export const OUTS = ['absent', 'fresh', 'receiver', 'operand', 'view', 'reversedReceiver', 'null'];

/** Each method with each of its signatures and each kind of `out`. */
export function callsOf(Type) {
  return overridden(Type)
    .filter((name) => name.length > 1 && !VIEW_MAKERS.includes(name))
    .flatMap((name) =>
      SIGNATURES[name].flatMap((signature) =>
        (signature.endsWith('out') ? OUTS : ['absent']).map((out) => ({ name, signature, out })),
      ),
    );
}

/** Each of those calls and each product, with the classes of its receiver, its operand and its result. */
export function trialsOf(Left) {
  const shape = shapeOf(Left);
  const Transposed = classOf({ ...shape, rows: shape.cols, cols: shape.rows });
  const methods = callsOf(Left).flatMap((call) => {
    const { result, operands = [] } = entryOf(call.name) ?? {};
    const trials = [{ Left, Right: Left, Result: call.name === 'transpose' ? Transposed : Left }];
    const Point = result === 'point' && classOf({ ...shape, rows: shape.rows - 1, cols: 1 });
    if (Point) trials.push({ Left, Right: Point, Result: Point });
    if (operands[0]?.[1] === 'vector' && call.signature.startsWith('other') && /absent|fresh/.test(call.out))
      trials.push({ Left, Right: Transposed, Result: Left });
    return trials.map((types) => [types, call]);
  });
  // Either factor's class may hold a product.
  const pairs = FIXED_CLASSES.flatMap((Other) => [
    [Left, Other],
    [Other, Left],
  ]);
  const products = pairs.flatMap(([First, Second]) => {
    const [a, b] = [shapeOf(First), shapeOf(Second)];
    if (a.isArray || b.isArray || a.scalar !== b.scalar || a.cols !== b.rows) return [];
    const types = { Left: First, Right: Second, Result: classOf({ ...a, cols: b.cols }) };
    return OUTS.map((out) => [types, { name: 'mul', signature: 'other out', out }]);
  });
  return [...methods, ...products];
}

/**
 * Makes one call on values from `make`, and returns all that a user could see of it.
 * `types` holds the classes of the receiver, the other operand and the result.
 */
export function observe(make, types, { name, signature, out: outKind }, { a, b, number, place }) {
  const { scalar, rows, size } = shapeOf(types.Left);
  const [self, other] = [make(types.Left, a), make(types.Right, b)];
  const out = {
    absent: () => undefined,
    fresh: () => make(types.Result, b),
    receiver: () => self,
    operand: () => other,
    view: () => make(types.Result, b).reverse(),
    reversedReceiver: () => self.reverse(),
    null: () => null,
  }[outKind]();
  const index = place % size;
  const args = signature.split(' ').flatMap((kind) => {
    if (kind === 'values') return b.slice(0, size);
    if (kind === 'list') return [Array(size + 3).fill(7)];
    if (kind === 'buffer') return [new TYPED[scalar](size + 3).fill(7)];
    const [row, col] = [index % rows, Math.floor(index / rows)];
    return kind === '' ? [] : [{ self, other, out, number, half: 0.5, index, size, row, col }[kind]];
  });
  const result = attempt(() => self[name](...args));
  return {
    result,
    identity: [self, other, ...args].findIndex((arg) => Object.is(arg, result)),
    self,
    other,
    out,
  };
}
