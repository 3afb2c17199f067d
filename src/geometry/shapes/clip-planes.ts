import { checkChoice, checkOptions } from '../../core/checks.js';
import { NumericalError } from '../../core/errors.js';
import { epsilonOf } from '../../core/scalar.js';
import { matrixOf } from '../matrix-source.js';
import { coefficientsOf, type Coefficients } from './homogeneous.js';
import { spaceFor } from './space.js';
import { hypot } from './triples.js';
import type { FrustumOptions } from './types/frustum.js';

/** The other options of a projection, so that one object serves both. Any other name is a mistake. */
const LENS = ['fovY', 'aspect', 'near', 'far', 'left', 'right', 'bottom', 'top'];

/** Options of the right form are read without allocating. */
function checkClipSpace(op: string, options: unknown): FrustumOptions {
  const given = options as FrustumOptions | undefined;
  let isPlain = given?.depth === 'webgl' || given?.depth === 'webgpu';
  for (const name in given)
    isPlain &&=
      name === 'depth' || (name === 'reversedZ' ? typeof given[name] === 'boolean' : LENS.includes(name));
  if (!isPlain) {
    const lens = Object.fromEntries(LENS.map((name) => [name, 'number']));
    const { depth } = checkOptions<FrustumOptions>(op, options, {
      depth: 'string',
      reversedZ: 'boolean',
      ...lens,
    });
    checkChoice(`${op} depth`, ['webgl', 'webgpu'], depth);
  }
  return given as FrustumOptions;
}

const FAR = 5;

/** Holds the planes until all are known to be good. */
const found = /* @__PURE__ */ new Float64Array(24);

/** Finds the plane on which `weight * w + sign * (a row of clip space)` is zero, with a normal of any length. */
function findPlane(side: number, m: Coefficients, weight: number, sign: number, row: number): void {
  for (let j = 0; j < 4; j++) found[4 * side + j] = weight * m[4 * j + 3] + sign * m[4 * j + row];
}

/**
 * Writes the planes of a view volume, four numbers each with a unit normal that points inward: left, right, bottom,
 * top, near, and far if there is one. Returns how many numbers that is. Writes nothing if it throws.
 */
export function writeClipPlanes(op: string, planes: number[], transform: unknown, options: unknown): number {
  const matrix = matrixOf(op, transform);
  const space = spaceFor(matrix);
  const m = coefficientsOf(op, space, matrix);
  const { depth, reversedZ } = checkClipSpace(op, options);
  for (let side = 0; side < 4; side++) findPlane(side, m, 1, side & 1 ? -1 : 1, side >> 1);
  findPlane(reversedZ ? 5 : 4, m, depth === 'webgl' ? 1 : 0, 1, 2);
  findPlane(reversedZ ? 4 : 5, m, 1, -1, 2);

  // A far normal that is the difference of two rows may be only their rounding, and then points anywhere.
  const isDifference = depth === 'webgl' || !reversedZ;
  const rounding = isDifference ? 2 * epsilonOf(space.scalar) * hypot(m[3], m[7], m[11]) : 0;
  let end = 0;
  for (let side = 0; side <= FAR; side++, end += 4) {
    const length = hypot(found[end], found[end + 1], found[end + 2]);
    if (!Number.isFinite(length + found[end + 3]))
      throw new NumericalError(`${op}: the matrix is not finite`);
    if (side === FAR && length <= rounding) break;
    if (length === 0) {
      throw new NumericalError(`${op}: the matrix bounds no volume; check it, and depth and reversedZ`);
    }
    for (let j = end; j < end + 4; j++) found[j] /= length;
  }
  for (let j = 0; j < end; j++) planes[j] = found[j];
  return end;
}
