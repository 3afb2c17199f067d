// Makes a process look like a large program: every class runs its operations, on values and on views,
// often enough for V8 to record what it saw.

import * as orthant from '../../dist/index.js';

const UNARY =
  `neg clone transpose sum prod mean minCoeff maxCoeff argMin argMax norm squaredNorm count all any hasNaN
  allFinite normalized trace determinant inverse tryInverse cwiseAbs cwiseSqrt abs sqrt square cube exp log sin cos tanh
  floor ceil round sign isNaN`.split(/\s+/);
const BINARY =
  'add sub mul div dot cross cwiseProduct cwiseMin min max pow lt ge eq equals isApprox assign'.split(' ');
const PARTIAL = 'sum prod mean minCoeff maxCoeff norm squaredNorm count any normalized'.split(' ');

/** The calls among these that the operands admit. */
function admitted(calls) {
  return calls.filter((call) => {
    try {
      call();
      return true;
    } catch {
      return false;
    }
  });
}

function callsOn(a, b) {
  const out = a.clone();
  return admitted([
    ...UNARY.flatMap((name) => [() => a[name](), () => a[name](out)]),
    ...BINARY.flatMap((name) => [() => a[name](b), () => a[name](b, out), () => a[name](2, out)]),
    ...PARTIAL.flatMap((name) => [() => a.colwise()[name](), () => a.rowwise()[name]()]),
    ...['f32', 'f64', 'i32'].map((scalar) => () => a.cast(scalar)),
    () => a.scale(2, out).addScaled(b, 2),
    () => a.mul(b.transpose()),
    () => a.colwise().sub(b.col(0), out).rowwise().add(b.row(0)),
    () => a.array().gt(2).select(a.array(), b.array()),
  ]);
}

function filled(name, Type, shift) {
  const valueAt = (i, j) => 1.25 + ((i + 2 * j + shift) % 3) + (i === j ? 50 : 0);
  if (!name.includes('X')) return Type.fromFunction(valueAt);
  const empty = new Type();
  if (empty.rows === 1 || empty.cols === 1) return Type.fromFunction(40, valueAt);
  return Type.fromFunction(empty.rows || 16, empty.cols || 16, valueAt);
}

function repeat(calls, times) {
  for (const call of calls) for (let done = 0; done < times; done++) call();
}

const DENSE_CLASSES = Object.entries(orthant).filter(([, Type]) => Type.fromFunction);

/** Leaves out the classes named in `except`. */
export function useEverything(except = []) {
  for (const [name, Type] of DENSE_CLASSES) {
    if (except.includes(name)) continue;
    const [a, b] = [filled(name, Type, 0), filled(name, Type, 1)];
    repeat([...callsOn(a, b), ...callsOn(a, b.reverse())], 40);
  }
}

const VIEWS = [
  (a) => a.col(0),
  (a) => a.row(0),
  (a) => a.diagonal(),
  (a) => a.transposeView(),
  (a) => ('cube' in a ? a.matrix() : a.array()),
  (a) => a.col(0).head(Math.min(a.rows, 3)),
  (a) => a.col(a.cols - 1).tail(Math.min(a.rows, 4)),
  (a) => a.row(0).segment(0, Math.min(a.cols, 2)),
  (a) => a.topLeftCorner(Math.min(a.rows, 3), Math.min(a.cols, 3)),
  (a) => a.block(0, 0, Math.min(a.rows, 4), Math.min(a.cols, 4)),
];

const BUFFERS = { f32: Float32Array, f64: Float64Array, i32: Int32Array };

/** A view as receiver, operand and `out`, beside another view and beside a value. `view` makes it anew for each call. */
function callsOnView(view) {
  const [other, value] = [view(), view().clone()];
  const out = value.clone();
  return admitted([
    ...['clone', 'sum', 'norm', 'normalized', 'transpose', 'toArray'].map((name) => () => view()[name]()),
    ...['add', 'sub', 'mul', 'dot', 'cross', 'distance'].flatMap((name) => [
      () => view()[name](other),
      () => view()[name](value),
      () => value[name](view()),
    ]),
    () => view().scale(2, out).addInPlace(other),
    () => value.scale(1, view()),
    () => view().assign(value),
  ]);
}

/** As `useEverything`, and then small views of every real class and of larger fixed sizes, and maps of each kind of buffer. */
export function useEveryView() {
  useEverything();
  const larger = Object.keys(BUFFERS).flatMap((scalar) => [
    ['6x6', orthant.matrixType(scalar, 6, 6)],
    ['5x7', orthant.matrixType(scalar, 5, 7, { rowMajor: true })],
  ]);
  for (const [name, Type] of [...DENSE_CLASSES, ...larger]) {
    if (Type.fromParts) continue;
    const a = filled(name, Type, 0);
    const buffers = name.includes('X') ? [] : [a.toArray(), BUFFERS[a.scalar].from(a.toArray())];
    const views = [
      ...VIEWS.map((viewOf) => () => viewOf(a)),
      ...buffers.map((buffer) => () => Type.map(buffer, { offset: 0 })),
    ];
    repeat(views.flatMap(callsOnView), 10);
  }
}
