import { checkOptions } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import { NumericalError } from '../../core/errors.js';
import type { List } from '../../core/ops/lists.js';
import type { ScreenMapping, Viewport } from '../types/functions.js';
import { checkFinite, deliver, finite, inverseOf, read, readVector, scalarOf } from '../values.js';
import { isLiteralOf } from './plain-options.js';

/** The pixel at the middle of a viewport, and the pixels in one unit of device coordinates, for x, y and depth. */
interface Window {
  readonly middle: List;
  readonly unit: List;
}

/** A `DOMRect` or a canvas has these as accessors, among much else. Only a plain object is checked for stray names. */
function rectangleOf(viewport: unknown): unknown {
  const isInstance = typeof viewport === 'object' && viewport !== null && viewport.constructor !== Object;
  if (!(isInstance && 'width' in viewport)) return viewport;
  const { x, y, width, height } = viewport as Viewport;
  return { x, y, width, height };
}

function isPlainViewport(viewport: unknown): viewport is Viewport {
  if (typeof viewport !== 'object' || viewport === null) return false;
  const { x, y, width, height } = viewport as Viewport;
  const { isFinite } = Number;
  return isFinite(width) && isFinite(height) && isLiteralOf(viewport, 2 + +isFinite(x) + +isFinite(y));
}

function checkViewport(op: string, viewport: unknown): Viewport {
  const options = checkOptions<Viewport>(op, viewport, {
    x: 'number',
    y: 'number',
    width: 'number',
    height: 'number',
  });
  const [x, y] = (['x', 'y'] as const).map((name) => checkFinite(op, name, options[name] ?? 0));
  const [width, height] = (['width', 'height'] as const).map((name) =>
    checkFinite(`${op} (${name})`, name, options[name]),
  );
  return { x, y, width, height };
}

function windowOf(op: string, viewport: unknown): Window {
  if (viewport === undefined) return { middle: [0, 0, 0], unit: [1, 1, 1] };
  const rectangle = rectangleOf(viewport);
  const {
    x = 0,
    y = 0,
    width,
    height,
  } = isPlainViewport(rectangle) ? rectangle : checkViewport(op, rectangle);
  if (!(width > 0 && height > 0)) throw new RangeError(`${op}: a viewport of ${width}x${height} is empty`);
  return { middle: [x + width / 2, y + height / 2, 0], unit: [width / 2, -height / 2, 1] };
}

/** One row of `m` times `p` with a 1 appended. Starting from zero leaves no -0. */
function rowTimes(m: List, row: number, p: List): number {
  return 0 + m[row] * p[0] + m[4 + row] * p[1] + m[8 + row] * p[2] + m[12 + row];
}

function through(op: string, m: List, point: List, whereNone: string): number[] {
  const w = rowTimes(m, 3, point);
  if (w === 0) throw new NumericalError(`${op}: ${whereNone}`);
  return [rowTimes(m, 0, point) / w, rowTimes(m, 1, point) / w, rowTimes(m, 2, point) / w];
}

/** `map` may overwrite the point. */
function mapping(
  op: string,
  map: (op: string, m: List, point: number[], window: Window) => number[],
): ScreenMapping {
  return ((point: unknown, matrix: unknown, third: unknown, fourth: unknown): unknown => {
    const isOutThird = third instanceof Dense;
    const scalar = scalarOf(op, point);
    const result = map(
      op,
      read(op, scalar, 4, 4, matrix),
      readVector(op, scalar, point),
      windowOf(op, isOutThird ? undefined : third),
    );
    return deliver(op, scalar, 3, finite(op, 'the result', result, scalar), isOutThird ? third : fourth);
  }) as ScreenMapping;
}

/** Where a point in the world shows: in device coordinates, or with a viewport in pixels from its top left. */
export const project: ScreenMapping = /* @__PURE__ */ mapping('project', (op, m, point, { middle, unit }) => {
  const place = through(op, m, point, 'the point is in the plane of the eye');
  for (let k = 0; k < 3; k++) place[k] = middle[k] + place[k] * unit[k];
  return place;
});

/** The point in the world that `project` sends to this place and depth. */
export const unproject: ScreenMapping = /* @__PURE__ */ mapping(
  'unproject',
  (op, m, point, { middle, unit }) => {
    for (let k = 0; k < 3; k++) point[k] = (point[k] - middle[k]) / unit[k];
    return through(op, inverseOf(op, 'f64', 4, m), point, 'this depth is infinitely far away');
  },
);
