// Makes the survey's operands, in the process that times it.

import * as orthant from '../../dist/index.js';
import { values } from '../suites/inputs.js';

export const LENS = { fovY: 1, aspect: 1.5, near: 0.1, far: 100, depth: 'webgl' };
export const VOLUME = { left: -1, right: 1, bottom: -1, top: 1, near: 0.1, far: 100, depth: 'webgl' };

const NUMBERS = values(1021, 1);
let drawn = 0;

/** From 0.1 to 0.9, where every function of an array is defined. */
export function number() {
  return 0.5 + 0.4 * NUMBERS[drawn++ % NUMBERS.length];
}

/** A square matrix is symmetric and positive definite, so that every solver takes it. */
export function value(name) {
  const result = orthant[name].fromFunction(() => (name.endsWith('i') ? 10 * number() : number()));
  if (!name.startsWith('Matrix')) return result;
  return result.add(result.transpose()).addScaled(orthant[name].identity(), 2 * result.rows);
}

/** A view with such coefficients: an array of a matrix, a map if it is 4x4, or else a part of a 4x4. */
export function view(name) {
  const own = value(name);
  const { rows, cols, scalar } = own;
  if (name.startsWith('Array')) return orthant.matrixType(scalar, rows, cols).from(own.matrix()).array();
  if (own.size === 16)
    return orthant[name].map((scalar === 'f32' ? Float32Array : Float64Array).from(own.toArray()));
  const parent = orthant[`Matrix4${name.at(-1)}`].zero();
  if (cols === 1) return parent.col(1).head(rows).assign(own);
  return (rows === 1 ? parent.row(1).head(cols) : parent.topLeftCorner(rows, cols)).assign(own);
}
