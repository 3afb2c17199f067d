import { checkChoice, checkOptions, wrongType } from '../../core/checks.js';
import type { Projection } from '../types/functions.js';
import { checkFinite, deliver, rounded, scalarOf } from '../values.js';
import { isLiteralOf } from './plain-options.js';

/** How a camera maps distances to depths. */
export interface DepthOptions {
  /** The distance to the near plane. */
  readonly near: number;
  /** The distance to the far plane. With perspective it may be `Infinity`. */
  readonly far: number;
  /** The range of clip-space depth: -1 to 1 for `'webgl'`, 0 to 1 for `'webgpu'`. */
  readonly depth: 'webgl' | 'webgpu';
  /** Whether the near plane gets the greatest depth and the far plane the least. */
  readonly reversedZ?: boolean;
}

/** The options of `perspective`. */
export interface PerspectiveOptions extends DepthOptions {
  /** The whole vertical field of view, in radians. */
  readonly fovY: number;
  /** Width over height. */
  readonly aspect: number;
}

/** The options of `orthographic`, and of `frustum`, whose edges are measured on the near plane. */
export interface ViewVolumeOptions extends DepthOptions {
  /** The x of the left edge. */
  readonly left: number;
  /** The x of the right edge. */
  readonly right: number;
  /** The y of the bottom edge. */
  readonly bottom: number;
  /** The y of the top edge. */
  readonly top: number;
}

function checkLens<T extends DepthOptions>(
  op: string,
  given: unknown,
  names: readonly (keyof T & string)[],
): T {
  const numbers = [...names, 'near', 'far'] as const;
  const kinds = {
    ...Object.fromEntries(numbers.map((name) => [name, 'number'])),
    depth: 'string',
    reversedZ: 'boolean',
  };
  const options = checkOptions<T>(op, given, kinds as Record<keyof T, string>) as T;
  for (const name of numbers) {
    if (options[name] === undefined) throw wrongType(op, `a number for ${name}`, undefined);
    if (!(name === 'far' && options.far === Infinity)) checkFinite(op, name, options[name]);
  }
  checkChoice(`${op} (depth)`, ['webgl', 'webgpu'], options.depth);
  return options;
}

/** Whether the options of depth are well formed, and there are just `count` others. */
function isPlainLens<T extends DepthOptions>(given: unknown, count: number): given is T {
  if (typeof given !== 'object' || given === null) return false;
  const { near, far, depth, reversedZ } = given as T;
  return (
    Number.isFinite(near) &&
    (Number.isFinite(far) || far === Infinity) &&
    (depth === 'webgl' || depth === 'webgpu') &&
    isLiteralOf(given, count + (typeof reversedZ === 'boolean' ? 4 : 3))
  );
}

function checkPerspective(op: string, given: unknown): PerspectiveOptions {
  const { isFinite } = Number;
  const isPlain = isPlainLens<PerspectiveOptions>(given, 2) && isFinite(given.fovY) && isFinite(given.aspect);
  const lens = isPlain ? given : checkLens<PerspectiveOptions>(op, given, ['fovY', 'aspect']);
  if (!(lens.fovY > 0 && lens.fovY < Math.PI))
    throw new RangeError(`${op}: fovY must be between 0 and π radians, got ${lens.fovY}`);
  if (!(lens.aspect > 0)) throw new RangeError(`${op}: aspect must be above 0, got ${lens.aspect}`);
  return lens;
}

function checkVolume(op: string, given: unknown): ViewVolumeOptions {
  const { isFinite } = Number;
  const isPlain =
    isPlainLens<ViewVolumeOptions>(given, 4) &&
    isFinite(given.left) &&
    isFinite(given.right) &&
    isFinite(given.bottom) &&
    isFinite(given.top);
  const lens = isPlain ? given : checkLens<ViewVolumeOptions>(op, given, ['left', 'right', 'bottom', 'top']);
  if (lens.left === lens.right)
    throw new RangeError(`${op}: left and right must differ, got ${lens.left} for both`);
  if (lens.bottom === lens.top)
    throw new RangeError(`${op}: bottom and top must differ, got ${lens.top} for both`);
  return lens;
}

/** The clip-space depth of the near plane, or else of the far one. */
function depthOf({ depth, reversedZ = false }: DepthOptions, isNear: boolean): number {
  return isNear === reversedZ ? 1 : depth === 'webgl' ? -1 : 0;
}

/** A projection with these scales and shifts of x and y. Its depth is linear in the reciprocal of the distance. */
function withPerspective(
  op: string,
  lens: DepthOptions,
  sx: number,
  sy: number,
  dx: number,
  dy: number,
): number[] {
  const { near, far } = lens;
  if (!(near > 0)) throw new RangeError(`${op}: near must be above 0, got ${near}`);
  if (!(far > near)) {
    throw new RangeError(
      `${op}: far must be beyond near, got near ${near} and far ${far}; use reversedZ to reverse depth`,
    );
  }
  const atFar = depthOf(lens, false);
  const slope = (depthOf(lens, true) - atFar) * near * (far === Infinity ? 1 : far / (far - near));
  return [sx, 0, 0, 0, 0, sy, 0, 0, dx, dy, slope / far - atFar, -1, 0, 0, slope, 0];
}

function projection<T>(op: string, build: (op: string, options: unknown) => number[]): Projection<T> {
  const outOp = `${op} (out)`;
  return ((options: unknown, out?: unknown): unknown => {
    const scalar = out === undefined ? 'f32' : scalarOf(outOp, out);
    const list = rounded(scalar, build(op, options));
    let fits = list[0] !== 0 && list[5] !== 0 && (list[15] === 0 ? list[14] : list[10]) !== 0;
    // Adding zero turns -0 into 0.
    for (let k = 0; k < 16; k++) fits &&= Number.isFinite((list[k] += 0));
    if (!fits) throw new RangeError(`${op}: this view volume is out of the range of ${scalar}`);
    return deliver(op, scalar, 4, list, out);
  }) as Projection<T>;
}

/** The projection of a symmetric perspective camera. */
export const perspective: Projection<PerspectiveOptions> = /* @__PURE__ */ projection(
  'perspective',
  (op, options) => {
    const lens = checkPerspective(op, options);
    const focal = 1 / Math.tan(lens.fovY / 2);
    return withPerspective(op, lens, focal / lens.aspect, focal, 0, 0);
  },
);

/** The projection of a perspective camera whose window may be off its axis. */
export const frustum: Projection<ViewVolumeOptions> = /* @__PURE__ */ projection('frustum', (op, options) => {
  const lens = checkVolume(op, options);
  const { left, right, bottom, top, near } = lens;
  const width = right - left;
  const height = top - bottom;
  return withPerspective(
    op,
    lens,
    (2 * near) / width,
    (2 * near) / height,
    (right + left) / width,
    (top + bottom) / height,
  );
});

/** The projection of a camera without perspective. */
export const orthographic: Projection<ViewVolumeOptions> = /* @__PURE__ */ projection(
  'orthographic',
  (op, options) => {
    const lens = checkVolume(op, options);
    const { left, right, bottom, top, near, far } = lens;
    if (near === far) throw new RangeError(`${op}: near and far must differ, got ${far} for both`);
    if (far === Infinity) throw new RangeError(`${op}: far must be finite without perspective`);
    const atNear = depthOf(lens, true);
    const atFar = depthOf(lens, false);
    const width = right - left;
    const height = top - bottom;
    const length = far - near;
    const dx = -(right + left) / width;
    const dy = -(top + bottom) / height;
    const dz = (atNear * far - atFar * near) / length;
    return [2 / width, 0, 0, 0, 0, 2 / height, 0, 0, 0, 0, (atNear - atFar) / length, 0, dx, dy, dz, 1];
  },
);
