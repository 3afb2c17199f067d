import { NumericalError, ShapeError } from 'orthant';
import { describe, expect, it } from 'vitest';
import { SCALARS } from '../support/geometry.js';
import { expectRefusal } from '../support/refusal.js';

describe.each(SCALARS)(
  'fromArray in %s',
  (scalar, { Quaternion, Isometry3, Affine3, Translation3, vector }) => {
    const stored = (list) => list.map(scalar === 'f32' ? Math.fround : Number);
    const KEYS = [9, 0.1, 0.2, 0.3, 0.4, 9];

    it.each([Array, Float32Array, Float64Array])('reads a quaternion from the middle of %o', (List) => {
      const [keys, out] = [List.from(KEYS), new Quaternion()];
      const expected = stored([...keys.slice(1, 5)]);
      expect([...Quaternion.fromArray(keys, 1)]).toEqual(expected);
      expect(Quaternion.fromArray(keys, 1, out)).toBe(out);
      expect([...out]).toEqual(expected);
    });

    it('refuses a bad list, offset or out of a quaternion, and writes nothing', () => {
      const out = Quaternion.fromXYZW(1, 2, 3, 4);
      const refuses = (Kind, cause, ...args) =>
        expectRefusal(Kind, cause, () => Quaternion.fromArray(...args), out.coeffs());
      refuses(RangeError, 'runs past', KEYS, 3, out);
      refuses(RangeError, 'offset', KEYS, 0.5, out);
      refuses(ShapeError, 'takes 4 values', [1, 2, 3], 0, out);
      refuses(TypeError, 'a number', [5, 6, 7, '8'], 0, out);
      for (const wrong of [null, out.coeffs(), out.cast(scalar === 'f32' ? 'f64' : 'f32')])
        refuses(TypeError, /fromArray \(out\): expected a Quaternion/, KEYS, 0, wrong);
    });

    it('reads a transform into any kind that holds it', () => {
      const moved = [9, ...new Translation3(1, 2, 3).toArray()];
      for (const out of [new Isometry3(), new Affine3().scale(vector(2, 3, 4))]) {
        expect(Isometry3.fromArray(moved, 1, out)).toBe(out);
        expect(out.toArray()).toEqual(moved.slice(1));
      }
    });

    it('refuses a matrix or an out of the wrong kind, and writes nothing', () => {
      const [out, stretched] = [new Isometry3(), new Affine3().scale(2).toArray()];
      expectRefusal(
        NumericalError,
        'not orthonormal',
        () => Isometry3.fromArray(stretched, 0, out),
        out.matrix(),
      );
      expectRefusal(TypeError, 'cannot hold', () => Affine3.fromArray(stretched, 0, out), out.matrix());
    });
  },
);
