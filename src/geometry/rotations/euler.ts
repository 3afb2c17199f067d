import { checkChoice } from '../../core/checks.js';
import type { List } from '../../core/ops/lists.js';
import { modulus } from '../values.js';

/** Three axes, of which no two neighbours are the same. `'ZYX'` with angles a, b, c means `Rz(a) Ry(b) Rx(c)`. */
export type EulerOrder = (typeof ORDERS)[number];

const ORDERS = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX', 'XYX', 'XZX', 'YXY', 'YZY', 'ZXZ', 'ZYZ'] as const;

/** The code of the letter X. */
const X = 88;

/** The first two axes, the remaining one, whether they are in cyclic order, and whether the third turn repeats the first. */
function axesOf(
  op: string,
  order: unknown,
): { i: number; j: number; k: number; parity: number; repeats: boolean } {
  const name = checkChoice(op, ORDERS, order);
  const i = name.charCodeAt(0) - X;
  const j = name.charCodeAt(1) - X;
  return { i, j, k: 3 - i - j, parity: j === (i + 1) % 3 ? 1 : -1, repeats: name[0] === name[2] };
}

/** Multiplies `q`, in place, by a turn about one axis. */
function turn(q: number[], axis: number, angle: number): void {
  const cos = Math.cos(angle / 2);
  const sin = Math.sin(angle / 2);
  const next = (axis + 1) % 3;
  const last = (axis + 2) % 3;
  const along = q[axis];
  const across = q[next];
  q[axis] = along * cos + q[3] * sin;
  q[3] = q[3] * cos - along * sin;
  q[next] = across * cos + q[last] * sin;
  q[last] = q[last] * cos - across * sin;
}

export function quaternionOfEuler(op: string, a: number, b: number, c: number, order: unknown): number[] {
  const { i, j, k, repeats } = axesOf(op, order);
  const q = [0, 0, 0, 1];
  turn(q, i, a);
  turn(q, j, b);
  turn(q, repeats ? i : k, c);
  return q;
}

/**
 * The components of a unit quaternion pair up into two complex numbers, whose arguments are half the sum and half the
 * difference of the outer angles, and whose moduli give the middle one. At a pole one of them vanishes, to within
 * `noise`, and the first angle takes the whole turn.
 */
export function eulerOfQuaternion(op: string, q: List, order: unknown, noise: number): number[] {
  const { i, j, k, parity, repeats } = axesOf(op, order);
  const w = q[3];
  const first = q[i];
  const second = q[j];
  const third = parity * q[k];
  // The sum is a + bi, and the difference c + di.
  let a = repeats ? w : w + second;
  let b = repeats ? first : first + third;
  let c = repeats ? second : w - second;
  let d = repeats ? third : first - third;
  const ofSum = modulus(a, b);
  const ofDifference = modulus(c, d);
  const middle = repeats
    ? 2 * Math.atan2(ofDifference, ofSum)
    : Math.atan2(2 * (w * second + first * third), ofSum * ofDifference);
  if (ofDifference <= noise) [c, d] = [a, b];
  else if (ofSum <= noise) [a, b] = [c, d];
  const last = Math.atan2(b * c - a * d, a * c + b * d);
  // Adding zero turns -0 into 0.
  return [Math.atan2(b * c + a * d, a * c - b * d) + 0, middle + 0, (repeats ? last : parity * last) + 0];
}
