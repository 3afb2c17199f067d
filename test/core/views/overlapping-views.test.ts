import { Dynamic, matrixType, pow } from 'orthant';
import { describe, expect, it } from 'vitest';
import { between } from '../../support/kinds.js';
import { attempt, expectSame } from '../../support/outcome.js';
import { MEMORIES, randomView } from '../../support/random-views.js';
import { seeded } from '../../support/random.js';

const MODES = ['upper', 'lower', 'strictlyUpper', 'strictlyLower', 'unitUpper', 'unitLower'];

// Shapes are written as two letters: r, c and k are random sizes, and R is r + 1. The first shape is written to.
const OPERATIONS = [
  ['rc rc', (out, a) => out.assign(a)],
  ['rc rc', (out, a) => a.clone(out)],
  ['rc rc', (out, a) => a.scale(3, out)],
  ['rc rc', (out, a) => a.cast(a.scalar, out)],
  ['rc rc', (out, a) => a.unaryExpr((x) => x * x, out)],
  ['rc rc', (out, a) => out.subInPlace(a)],
  ['rc cr', (out, a) => a.transpose(out)],
  ['rr', (out) => out.transposeInPlace()],
  ['rc', (out) => out.reverseInPlace()],
  ['rc', (out) => out.colwise().reverseInPlace()],
  ['rc rc rc', (out, a, b) => a.sub(b, out)],
  ['rc rc rc', (out, a, b) => a.addScaled(b, -2, out)],
  ['rc rc rc', (out, a, b) => a.cwiseQuotient(b, out)],
  ['rc rc rc', (out, a, b) => a.binaryExpr(b, (x, y) => 2 * x - y, out)],
  ['rc rc rc', (out, a, b) => a.array().lt(b.array()).select(b.array(), a.array(), out.array())],
  ['rc rc rc', (out, a, b) => a.array().clamp(-20, b.array(), out.array())],
  ['rc rc rc', (out, a, b) => a.array().clamp(b.array(), 20, out.array())],
  ['rc rc', (out, a) => pow(2, a.array(), out.array())],
  ['rc rk kc', (out, a, b) => a.mul(b, out)],
  ['rr rr rr', (out, a, b) => a.mul(b, out)],
  ['rc cc', (out, a) => out.mulInPlace(a)],
  ['rr rr', (out, a) => a.inverse(out)],
  ['rc rc', (out, a) => a.normalized(out)],
  ['31 31 31', (out, a, b) => a.cross(b, out)],
  ['31 31', (out, a) => a.unitOrthogonal(out)],
  ['Rc rc', (out, a) => a.colwise().homogeneous(out)],
  ['rc Rc', (out, a) => a.colwise().hnormalized(out)],
  ['rc rc', (out, a) => a.rowwise().normalized(out)],
  ['3c 3c 31', (out, a, b) => a.colwise().cross(b, out)],
  ['1c rc', (out, a) => a.colwise().sum(out)],
  ['r1 rc', (out, a) => a.rowwise().norm(out)],
  ['r1 rc', (out, a) => a.rowwise().redux((x, y) => x - y, out)],
  ['rc r1', (out, a) => out.colwise().assign(a)],
  ['rc 1c', (out, a) => out.rowwise().addInPlace(a)],
  ['rc rc r1', (out, a, b) => a.colwise().sub(b, out)],
  ['rc rc 1c', (out, a, b) => a.array().rowwise().mul(b.array(), out.array())],
  ['rc r1 rc', (out, a, b) => a.asDiagonal().mul(b, out)],
  ['rc rc c1', (out, a, b) => a.mul(b.asDiagonal(), out)],
  ['r1 r1 r1', (out, a, b) => a.asDiagonal().mul(b.asDiagonal(), out.asDiagonal())],
  ['r1 r1', (out, a) => a.asDiagonal().inverse(out.asDiagonal())],
  ['rr r1', (out, a) => a.asDiagonal().toDense(out)],
  ['rc rc', (out, a, mode) => a.triangularView(mode).toDense(out)],
  ['rc rc', (out, a, mode) => out.triangularView(mode).assign(a)],
  ['rc rc', (out, a, mode) => out.triangularView(mode).assign(a.triangularView('unitLower'))],
  ['rc rk kc', (out, a, b, mode) => a.triangularView(mode).mul(b, out)],
  ['rc rk kc', (out, a, b, mode) => a.mul(b.triangularView(mode), out)],
  ['rc rr rc', (out, a, b, mode) => a.triangularView(mode).solve(b, out)],
  ['rc cc rc', (out, a, b, mode) => a.triangularView(mode).solveOnTheRight(b, out)],
  ['rc rr', (out, a, mode) => a.triangularView(mode).solveInPlace(out)],
  ['rr rr', (out, a) => a.selfadjointView('lower').toDense(out)],
  ['rc rr rc', (out, a, b) => a.selfadjointView('upper').mul(b, out)],
  ['rc rc cc', (out, a, b) => a.mul(b.selfadjointView('lower'), out)],
  ['rr rk', (out, a) => out.selfadjointView('lower').rankUpdate(a, 2)],
  ['rr r1 r1', (out, a, b) => out.selfadjointView('upper').rankUpdate(a, b, -1)],
];

describe.each(Object.keys(MEMORIES))('views of %s', (kind) => {
  /** Memory filled with whole numbers, so that sums are exact in any order. */
  function arrange(random, scalar) {
    const memory = MEMORIES[kind](random, scalar);
    for (let k = 0; k < memory.data.length; k++) memory.data[k] = between(random, 1, 19);
    const before = Array.from(memory.data);
    const copyOf = ({ cells }) =>
      matrixType(scalar, Dynamic, Dynamic).fromRows(cells.map((row) => row.map((k) => before[k])));
    const after = [...before];
    const expectWritten = ({ cells }, value) =>
      cells.forEach((row, i) => row.forEach((k, j) => (after[k] = value.at(i, j))));
    return { memory, copyOf, after, expectWritten };
  }

  it.each(['f64', 'f32', 'i32'])('give what copies give, and write nowhere else, in %s', (scalar) => {
    const random = seeded(kind.length + scalar.charCodeAt(1));
    let overlapping = 0;
    const trials = 20 * OPERATIONS.length;
    for (let trial = 0; trial < trials; trial++) {
      const [shapes, operate] = OPERATIONS[trial % OPERATIONS.length];
      const { memory, copyOf, after, expectWritten } = arrange(random, scalar);
      const most = Math.min(6, memory.side);
      const [r, c, k] = [most - +shapes.includes('R'), most, most].map((limit) => between(random, 1, limit));
      const sizes = { r, c, k, R: r + 1, 1: 1, 3: 3 };
      const operands = [];
      for (const shape of shapes.split(' ')) {
        const isAlias = operands.length > 0 && shapes.startsWith(shape) && random() < 0.15;
        const isOut = operands.length === 0;
        operands.push(
          isAlias ? operands[0] : randomView(random, memory, sizes[shape[0]], sizes[shape[1]], isOut),
        );
      }
      const mode = MODES[between(random, 0, MODES.length - 1)];
      const context = `trial ${trial}: ${operate} on ${JSON.stringify(operands.map(({ cells }) => cells))}`;

      const copies = operands.map(copyOf);
      operands.forEach(({ view }, index) => expectSame(view, copies[index], `reading, ${context}`));
      const errorOf = (values) => attempt(() => void operate(...values, mode));
      expectSame(errorOf(operands.map(({ view }) => view)), errorOf(copies), context);
      expectWritten(operands[0], copies[0]);
      // An unrolled inverse rounds in its own way.
      const settle = (x) => (String(operate).includes('inverse') ? Math.round(x * 2 ** 12 + 0.123) + 0 : x);
      expectSame(Array.from(memory.data, settle), after.map(settle), context);

      const written = new Set(operands[0].cells.flat());
      overlapping += +operands.slice(1).some(({ cells }) => cells.flat().some((cell) => written.has(cell)));
    }
    expect(overlapping).toBeGreaterThan(trials / 2);
  });

  it('swap as if both were read first, the argument being written last', () => {
    const random = seeded(7);
    for (let trial = 0; trial < 100; trial++) {
      const { memory, copyOf, after, expectWritten } = arrange(random, 'f64');
      const [rows, cols] = [between(random, 1, 4), between(random, 1, 4)];
      const [a, b] = [0, 1].map(() => randomView(random, memory, rows, cols, true));
      a.view.swap(b.view);
      expectWritten(a, copyOf(b));
      expectWritten(b, copyOf(a));
      expectSame(memory.data, after, `trial ${trial}`);
    }
  });

  it('are written out into their own buffer as if read first', () => {
    const random = seeded(8);
    for (let trial = 0; trial < 100; trial++) {
      const { memory, copyOf, after } = arrange(random, 'f32');
      const a = randomView(random, memory, between(random, 1, 4), between(random, 1, 3), false);
      const offset = between(random, 0, 4);
      a.view.toArray(memory.data, offset);
      after.splice(offset, a.view.size, ...copyOf(a));
      expectSame(memory.data, after, `trial ${trial}`);
    }
  });
});

it('works between overlapping views of a vector that keeps its coefficients in fields', () => {
  const v = new (matrixType('f64', 4, 1))(1, 2, 3, 4);
  v.tail(3).addInPlace(v.head(3));
  expect(v.toArray()).toEqual([1, 3, 5, 7]);
  expect(v.sub(v.reverse(), v).toArray()).toEqual([-6, -2, 2, 6]);
});

it('keeps the last value written through a slice that lists an index twice', () => {
  const v = matrixType('f64', Dynamic, 1).fromArray([1, 2, 3]);
  v.slice([0, 2, 0]).assign(v);
  expect(v.toArray()).toEqual([3, 2, 2]);
});
