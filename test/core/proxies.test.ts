import { computed, reactive, readonly, ref } from '@vue/reactivity';
import * as orthant from 'orthant';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { eachKind, rowsOf } from '../support/kinds.js';
import { CALLS, outcomeOf } from './mixed-calls.js';

const { llt, Matrix2d, MatrixXcd, MatrixXd, Quaterniond, SparseMatrixd, Vector2d, Vector3d } = orthant;

describe('a value behind a proxy', () => {
  it('is factored', () => {
    const m = new Matrix2d(4, 0, 0, 16);
    expect(llt(ref(m).value).solve(new Vector2d(2, 4)).toArray()).toEqual([0.5, 0.25]);
  });

  it.each(CALLS)('is as itself in %s', (_, call, names) => {
    const plain = outcomeOf(orthant, call, names);
    for (const name of names) {
      expect(
        outcomeOf(orthant, call, names, name, (make) => reactive(make(orthant))),
        name,
      ).toBe(plain);
    }
  });

  it('is an instance of its class', () => {
    for (const Class of [
      Vector3d,
      MatrixXd,
      MatrixXcd,
      SparseMatrixd,
      orthant.Array3f,
      orthant.Affine3d,
      orthant.Sphere3f,
    ])
      expect(reactive(new Class())).toBeInstanceOf(Class);
  });

  it.each(eachKind(['f32', 'f64', 'i32']))('overlaps its target, in %s %s', (_scalar, _kind, make) => {
    const pairs = (text) =>
      [0, 1].map((k) => ((a) => (k ? [a, reactive(a)] : [reactive(a), a]))(make(rowsOf(text))));
    for (const [a, b] of pairs('1; 2; 3')) {
      a.tail(2).assign(b.head(2));
      expect(a.toArray()).toEqual([1, 1, 2]);
    }
    for (const [a, b] of pairs('1; 2; 3; 4; 5'))
      expect(a.assign(b.reverse()).toArray()).toEqual([5, 4, 3, 2, 1]);
    for (const [a, b] of pairs('1 2; 3 4'))
      expect(a.assign(b.transposeView()).toRows()).toEqual(rowsOf('1 3; 2 4'));
    for (const [a, b] of pairs('1 2; 3 4'))
      expect(a.transposeView().triangularView('lower').toDense(b).toRows()).toEqual(rowsOf('1 0; 2 4'));
    for (const [a, b] of pairs('1 2; 3 4')) expect(a.mul(a, b).toRows()).toEqual(rowsOf('7 10; 15 22'));
    for (const [a, b] of pairs('1 2; 3 4'))
      expect(a.colwise().subInPlace(b.col(0)).toRows()).toEqual(rowsOf('0 1; 0 1'));
  });

  it('overlaps its target as a quaternion or a mapped list', () => {
    const q = Quaterniond.fromXYZW(1, 2, 3, 4);
    q.coeffs().tail(3).assign(reactive(q).vec());
    expect(q.toArray()).toEqual([1, 1, 2, 3]);
    const list = [1, 2, 3];
    Vector2d.map(list, { offset: 1 }).assign(Vector2d.map(reactive(list)));
    expect(list).toEqual([1, 1, 2]);
  });

  it('still tells its watchers of a write', () => {
    const [v, m] = [reactive(new Vector3d(1, 2, 3)), reactive(Matrix2d.identity())];
    const total = computed(() => v.sum() + m.trace());
    expect(total.value).toBe(8);
    v.head(2).setZero();
    expect(total.value).toBe(5);
    m.scaleInPlace(2);
    expect(total.value).toBe(7);
  });

  it('gives typed data where it is read-only or frozen', () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    for (const guard of [readonly, Object.freeze])
      expect(guard(MatrixXd.ones(5, 1)).data()).toEqual(new Float64Array(5).fill(1));
  });

  it('shows the newest sparse entries where the proxy is read-only', () => {
    // Vue warns of each write that it drops.
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    expect(readonly(SparseMatrixd.identity(2, 2).setAt(0, 1, 5)).sum()).toBe(7);
  });
});
