import { effect, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import {
  Matrix3d,
  Matrix4d,
  Matrix4f,
  MatrixXd,
  Quaterniond,
  Vector3d,
  Vector3f,
  Vector4d,
  VectorXd,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { LAYOUT, OWNER, READ_ONLY } from '../../../src/core/shape.js';
import { expectAgreement, samples } from '../../support/agreement.js';
import { attempt, expectSame, spelled } from '../../support/outcome.js';
import { seeded } from '../../support/random.js';
import { expectRefusal } from '../../support/refusal.js';
import {
  FIXED_CLASSES,
  generic,
  overridden,
  shapeOf,
  SIGNATURES,
  trialsOf,
  VIEW_MAKERS,
} from '../../support/unrolled-calls.js';
import { viewMakers } from '../../support/view-forms.js';

const counting = (count) => Array.from({ length: count }, (_, k) => k + 1);

/** All that tells one view from another of the same coefficients. */
function described(view) {
  return [
    view,
    view._shapeTraits & (LAYOUT | OWNER | READ_ONLY),
    view.innerSize(),
    attempt(() => view.clone().resize(5, 5).size),
  ];
}

describe.each(FIXED_CLASSES.map((Type, seed) => [Type.name, Type, seed]))(
  'views shaped as %s',
  (_, Type, seed) => {
    const shape = shapeOf(Type);
    const random = seeded(seed);
    const anyForms = () => viewMakers([0, 0, 0].map(() => Math.floor(random() * 1000)));

    it('agree with the generic path as receiver, operand and out', () => {
      const View = { prototype: Object.getPrototypeOf(Type.prototype) };
      const untried = overridden(View).filter((name) => name.length > 1 && !SIGNATURES[name]);
      expect(VIEW_MAKERS).toEqual(expect.arrayContaining(untried));
      const trials = trialsOf(Type);
      const property = (sample) => {
        for (const [types, call] of trials) expectAgreement(types, call, sample, anyForms());
      };
      fc.assert(fc.property(samples(shape.scalar), property), { seed, numRuns: 3, endOnFailure: true });
    });

    it('give the views that the generic path gives, and its errors', () => {
      const numbers = [0, 1, 1, 2, 2, 3, 4, 5, -1, -0, 0.5, NaN, '1', undefined, 1n];
      const methods = [
        ...VIEW_MAKERS,
        ...`block topLeftCorner topRightCorner bottomLeftCorner bottomRightCorner head tail segment topRows bottomRows
          middleRows leftCols rightCols middleCols reshaped replicate reverse real`.split(/\s+/),
      ];
      for (let trial = 0; trial < 300; trial++) {
        const name = methods[trial % methods.length];
        const most = trial % 3 === 0 ? numbers.length : 5;
        const args = counting(random() < 0.2 ? 0 : 4).map(() => numbers[Math.floor(random() * most)]);
        const [fast, slow] = anyForms().map((make) => {
          const parent = make(Type, counting(16));
          const view = attempt(() => parent[name](...args));
          if (typeof view === 'string') return view;
          const before = spelled(described(view));
          // A write must reach the same coefficient of the parent.
          return [before, attempt(() => view.setAt(view.size - 1, 99).size), make.parents[0]];
        });
        expectSame(fast, slow, `${name}(${args.join(', ')})`);
      }
    });

    it('read and write their components', () => {
      if (shape.rows > 1 && shape.cols > 1)
        return expectRefusal(RangeError, 'has no component x', () => new Type().reverse().x);
      for (let trial = 0; trial < 30; trial++) {
        const [fast, slow] = anyForms().map((make) => {
          const view = make(Type, counting(4));
          const outcomes = [...'xyzw'].flatMap((name) => [
            attempt(() => view[name]),
            attempt(() => void (view[name] = 0.1 + trial)),
            attempt(() => void (view[name] = '1')),
          ]);
          return [outcomes, make.parents[0]];
        });
        expectSame(fast, slow, 'components');
      }
    });
  },
);

describe('a result whose size was an argument', () => {
  const made = () => new Vector4d(1, 2, 3, 4).head(3).scale(2).neg();

  it('can be resized, which makes its views stale', () => {
    const v = made();
    const tail = v.tail(2);
    expect(v.conservativeResize(5).add(VectorXd.ones(5)).toArray()).toEqual([-1, -3, -5, 1, 1]);
    expectRefusal(RangeError, 'this 2x1 view is stale', () => tail.norm());
    expectRefusal(RangeError, 'this 2x1 view is stale', () => tail.head(2));
    expect(made().assign(VectorXd.ones(6)).sum()).toBe(6);
  });

  it('gives live data, which its earlier views share', () => {
    const v = made();
    const views = [v.tail(2), v.slice([1, 2]), v.tail(2).transposeView().array()];
    const data = v.data();
    expect(data).toEqual(Float64Array.of(-2, -4, -6));
    data[1] = 10;
    views[0].y = 20;
    expect([v.sum(), data[2], ...views.map((view) => view.sum())]).toEqual([28, 20, 30, 30, 30]);
    expect(v.data()).toBe(data);
  });

  it('sees that a map over its data overlaps an earlier view', () => {
    const v = made();
    const last = v.slice([1, 2]);
    last.assign(VectorXd.map(v.data().subarray(0, 2), 2));
    expect(v.toArray()).toEqual([-2, -2, -4]);
  });

  it('keeps the storage order of a transposed view', () => {
    const m = Matrix4d.fromArray(counting(16)).topLeftCorner(2, 3).transposeView().clone();
    expect(Array.from(m.data())).toEqual([1, 2, 5, 6, 9, 10]);
  });
});

describe('a small view', () => {
  it('has none of the flags by which generated files know a value', () => {
    const views = [new Matrix3d().col(0), Quaterniond.identity().vec(), new Vector4d().head(3).clone()];
    expect(views.map((view) => view._isVector3d)).toEqual([undefined, undefined, undefined]);
  });

  it('follows its parent out of a shared buffer', () => {
    const m = MatrixXd.zero(3, 20);
    const column = m.col(1);
    m.data()[3] = 5;
    expect(column.addInPlace(new Vector3d(1, 1, 1)).toArray()).toEqual([6, 1, 1]);
    expect(m.data()[3]).toBe(6);
  });

  it('refuses to read or write a buffer that has been detached', () => {
    const buffer = new Float32Array(16);
    const [column, v] = [Matrix4f.map(buffer).col(0).head(3), new Vector3f(1, 2, 3)];
    globalThis.structuredClone(buffer.buffer, { transfer: [buffer.buffer] });
    const uses = [
      () => column.x,
      () => column.dot(v),
      () => v.dot(column),
      () => v.neg(column),
      () => column.setZero(),
    ];
    for (const use of uses)
      expectRefusal(RangeError, 'behind this 3x1 value has shrunk or been detached', use);
  });

  it('refuses to write where it repeats a coefficient', () => {
    const [same, v] = [Vector3f.map(Float32Array.of(2), { innerStride: 0 }), new Vector3f(1, 2, 3)];
    expect(same.dot(v)).toBe(12);
    const writes = [
      () => same.assign(v),
      () => v.neg(same),
      () => same.set(1, 2, 3),
      () => (same.head(2).x = 1),
    ];
    for (const write of writes) expectRefusal(TypeError, 'view is read-only', write);
  });

  it('is not disturbed by an effect that uses views while it is written', () => {
    const [m, v] = [reactive(Matrix4d.zero()), reactive(Vector4d.zero())];
    const other = Matrix4d.constant(9);
    effect(() => {
      other.topLeftCorner(3, 3).add(other.bottomRightCorner(3, 3), other.clone().topLeftCorner(3, 3));
      other.col(0).head(3).neg(Vector4d.ones().tail(3));
      return m.sum() + v.sum();
    });
    const source = Matrix4d.fromArray(counting(16));
    source.topLeftCorner(3, 3).neg(m.topLeftCorner(3, 3));
    source.col(1).head(3).neg(v.head(3));
    expect(m.topLeftCorner(3, 3).toArray()).toEqual([-1, -2, -3, -5, -6, -7, -9, -10, -11]);
    expect(v.toArray()).toEqual([-5, -6, -7, 0]);
  });

  it('is not disturbed by an operand that uses views while it is read', () => {
    const m = Matrix3d.fromArray(counting(9));
    const lengths = Vector3d.nullaryExpr((i) => m.col(i).sum());
    expectSame(m.col(0).add(lengths), generic(Vector3d, [7, 17, 27]), 'the sum');
  });
});
