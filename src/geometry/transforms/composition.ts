import { unrollComposeTransform } from '../../../generated/geometry/composeTransform.js';
import { unrollDecomposeTransform } from '../../../generated/geometry/decomposeTransform.js';
import { unrollNormalMatrix } from '../../../generated/geometry/normalMatrix.js';
import { requireWritable, wrongType } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import type { Unrolled } from '../../core/classes/unrolled.js';
import { directionOf, dotOf, lengthOf, scaled, type List } from '../../core/ops/lists.js';
import { rotationClasses } from '../rotations/spatial-classes.js';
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
  scalarOf,
  doubleMatrix,
  doubleVector,
} from '../values.js';
import { homogeneousList, identityList } from './structure.js';

/** Unrolled code, which hands to a `…Checked` function what it cannot take. */
type FastRoutine = (...operands: object[]) => Unrolled;

function composeChecked(translation: unknown, rotation: unknown, scale: unknown, out: unknown): Dense {
  const op = 'composeTransform';
  const scalar = scalarOf(op, translation);
  const [t, s] = [translation, scale].map((vector) => doubleVector(read(op, scalar, 3, 1, vector)));
  const q = rotationClasses(scalar).quaternion()._same(op, rotation).cast('f64');
  return deliver(op, scalar, 4, fastCompose(t, q, s, doubleMatrix(4))._m, out);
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

function decomposeChecked(matrix: unknown, out: unknown): unknown {
  const op = 'decomposeTransform';
  const scalar = scalarOf(op, matrix);
  const list = read(op, scalar, 4, 4, matrix);
  const translation = finite(op, 'the translation', list.slice(12, 15));
  const columns = columnsOf(linearPart(list, 3), 3);
  const [scale, axes] = [finite(op, 'the scale', columns.map(lengthOf), scalar), columns.map(directionOf)];
  const volume = dotOf(axes[0], crossOf(axes[1], axes[2]));
  if (volume < 0) [scale[0], axes[0]] = [-scale[0], scaled(axes[0], -1)];
  // A little above the least volume that the unrolled code takes, so that it cannot hand these axes back.
  const frame = Math.abs(volume) > 1.001e-3 ? axes : frameAlong(axes);
  const rotation = rotationClasses('f64').quaternion();
  const doubleParts = { translation: doubleVector(), rotation, scale: doubleVector() };
  fastDecompose(doubleMatrix(4, homogeneousList(3, frame.flat())), doubleParts);

  if (out !== undefined && (typeof out !== 'object' || out === null))
    throw wrongType(op, 'an object of parts for out', out);
  const parts = (out ?? {}) as Record<string, unknown>;
  const model = rotationClasses(scalar).quaternion();
  if (out !== undefined) {
    model._same(`${op} (out)`, parts.rotation);
    for (const vector of [parts.translation, parts.scale]) {
      read(`${op} (out)`, scalar, 3, 1, vector);
      requireWritable(op, (vector as Dense)._store());
    }
  }
  const result = {
    translation: deliver(op, scalar, 3, translation, parts.translation),
    rotation: model._result(op, rotation._list(), parts.rotation),
    scale: deliver(op, scalar, 3, scale, parts.scale),
  };
  return out ?? result;
}

function normalMatrixChecked(matrix: unknown, out: unknown): Dense {
  const op = 'normalMatrix';
  const scalar = scalarOf(op, matrix);
  const size = (matrix as Dense).rows === 3 ? 3 : 4;
  const list = read(op, scalar, size, size, matrix);
  const inverse = inverseOf(op, scalar, 3, size === 3 ? list : linearPart(list, 3));
  const transpose = inverse.map((_, k) => inverse[(k % 3) * 3 + Math.floor(k / 3)]);
  return deliver(op, scalar, 3, transpose, out);
}

function defineDecompose(): unknown {
  return unrollDecomposeTransform(
    decomposeChecked,
    rotationClasses('f32').Value,
    rotationClasses('f64').Value,
  );
}

const fastCompose = /* @__PURE__ */ unrollComposeTransform(composeChecked) as FastRoutine;
const fastDecompose = /* @__PURE__ */ defineDecompose() as FastRoutine;

/** The 4x4 that scales, then rotates, then translates. */
export const composeTransform = fastCompose as unknown as ComposeTransform;

/** The translation, unit rotation and scale of a 4x4. A mirror shows as a negative x scale; shear and the last row are ignored. */
export const decomposeTransform = fastDecompose as unknown as DecomposeTransform;

/** The inverse transpose of the linear part of a 4x4, or of a 3x3: what transforms normals. Throws `NumericalError` where it is singular. */
export const normalMatrix = /* @__PURE__ */ unrollNormalMatrix(normalMatrixChecked) as NormalMatrix;
