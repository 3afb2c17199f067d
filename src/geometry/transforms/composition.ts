import { unrollComposeTransform } from '../../../generated/geometry/composeTransform.js';
import { unrollDecomposeTransform } from '../../../generated/geometry/decomposeTransform.js';
import { unrollNormalMatrix } from '../../../generated/geometry/normalMatrix.js';
import { composed, decomposed, inverseTranspose } from '../../../generated/geometry/routines.js';
import { requireWritable, wrongType } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { directionOf, dotOf, lengthOf, scaled, type List } from '../../core/ops/lists.js';
import type { FloatScalar } from '../../core/scalar.js';
import { asValue } from '../../linalg/small.js';
import { Quaterniond, Quaternionf } from '../rotations/classes.js';
import type { QuaternionBase } from '../rotations/quaternion.js';
import { spatialPrototypes } from '../rotations/spatial-classes.js';
import type { ComposeTransform, DecomposeTransform, NormalMatrix } from '../types/functions.js';
import {
  columnsOf,
  crossOf,
  deliver,
  finite,
  inverseOf,
  linearPart,
  perpendicularTo,
  read,
  readVector,
  scalarOf,
} from '../values.js';
import { homogeneousList, identityList } from './structure.js';

// Each function is unrolled code, which hands to a `…Checked` function what it cannot take.

function composeChecked(translation: unknown, rotation: unknown, scale: unknown, out: unknown): Dense {
  const op = 'composeTransform';
  const scalar = scalarOf(op, translation);
  const t = readVector(op, scalar, translation);
  const s = readVector(op, scalar, scale);
  const q = spatialPrototypes(scalar).quaternion._same(op, rotation)._list();
  return deliver(op, scalar, 4, composed(t, q, s), out);
}

/** Right-handed orthonormal axes along the given unit or zero vectors, as far as those are independent. */
function frameAlong(axes: readonly List[]): List[] {
  const spread = (k: number): number => lengthOf(crossOf(axes[(k + 1) % 3], axes[(k + 2) % 3]));
  const derived = [0, 1, 2].reduce((best, k) => (spread(k) > spread(best) ? k : best));
  const frame: List[] = [];
  if (spread(derived) > 1e-3) {
    const [first, second] = [(derived + 1) % 3, (derived + 2) % 3];
    frame[first] = axes[first];
    frame[derived] = directionOf(crossOf(axes[first], axes[second]));
    frame[second] = crossOf(frame[derived], frame[first]);
    return frame;
  }
  const first = axes.findIndex((axis) => lengthOf(axis) > 0);
  if (first < 0) return columnsOf(identityList(3), 3);
  frame[first] = axes[first];
  frame[(first + 1) % 3] = perpendicularTo(axes[first]);
  frame[(first + 2) % 3] = crossOf(frame[first], frame[(first + 1) % 3]);
  return frame;
}

/** As `decomposed`, where axes are extreme in length, or nearly in one plane. */
function awkwardParts(op: string, scalar: FloatScalar, list: List): number[] {
  const translation = finite(op, 'the translation', list.slice(12, 15));
  const columns = columnsOf(linearPart(list, 3), 3);
  const [scale, axes] = [finite(op, 'the scale', columns.map(lengthOf), scalar), columns.map(directionOf)];
  const volume = dotOf(axes[0], crossOf(axes[1], axes[2]));
  if (volume < 0) [scale[0], axes[0]] = [-scale[0], scaled(axes[0], -1)];
  // A little above the least volume that the formula takes, so that it cannot decline these axes.
  const frame = Math.abs(volume) > 1.001e-3 ? axes : frameAlong(axes);
  const rotation = decomposed(homogeneousList(3, frame.flat()))!.slice(3, 7);
  return [...translation, ...rotation, ...scale];
}

function decomposeChecked(matrix: unknown, out: unknown): unknown {
  const op = 'decomposeTransform';
  const scalar = scalarOf(op, matrix);
  const value = asValue(matrix as Dense);
  if (value !== matrix) return decomposeTransform(value as never, out as never);
  const list = read(op, scalar, 4, 4, matrix);
  const p = decomposed(list) ?? awkwardParts(op, scalar, list);
  if (out !== undefined && (typeof out !== 'object' || out === null))
    throw wrongType(op, 'an object of parts for out', out);
  const parts = out as Record<string, unknown> | undefined;
  const model = spatialPrototypes(scalar).quaternion;
  if (parts) {
    const outOp = 'decomposeTransform (out)';
    model._same(outOp, parts.rotation);
    for (const vector of [parts.translation, parts.scale]) {
      readVector(outOp, scalar, vector);
      requireWritable(op, (vector as Dense)._store());
    }
  }
  const result = {
    translation: deliver(op, scalar, 3, [p[0], p[1], p[2]], parts?.translation),
    rotation: model._result(op, [p[3], p[4], p[5], p[6]], parts?.rotation),
    scale: deliver(op, scalar, 3, [p[7], p[8], p[9]], parts?.scale),
  };
  return out ?? result;
}

function normalMatrixChecked(matrix: unknown, out: unknown): Dense {
  const op = 'normalMatrix';
  const scalar = scalarOf(op, matrix);
  const size = (matrix as Dense).rows === 3 ? 3 : 4;
  const list = read(op, scalar, size, size, matrix);
  const linear = size === 3 ? list : linearPart(list, 3);
  const result =
    inverseTranspose(linear) ??
    inverseOf(op, scalar, 3, linear).map((_, k, inverse) => inverse[(k % 3) * 3 + Math.floor(k / 3)]);
  return deliver(op, scalar, 3, result, out);
}

function defineDecompose(): unknown {
  const [single, double] = [Quaternionf, Quaterniond].map(
    ({ prototype }) => (prototype as object as QuaternionBase)._Value,
  );
  return unrollDecomposeTransform(decomposeChecked, single, double);
}

/** The 4x4 that scales, then rotates, then translates. */
export const composeTransform = /* @__PURE__ */ unrollComposeTransform(composeChecked) as ComposeTransform;

/** The translation, unit rotation and scale of a 4x4. A mirror shows as a negative x scale; shear and the last row are ignored. */
export const decomposeTransform = /* @__PURE__ */ defineDecompose() as DecomposeTransform;

/** The inverse transpose of the linear part of a 4x4, or of a 3x3: what transforms normals. Throws `NumericalError` where it is singular. */
export const normalMatrix = /* @__PURE__ */ unrollNormalMatrix(normalMatrixChecked) as NormalMatrix;
