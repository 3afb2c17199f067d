// The kernels whose loops get lanes, and those whose loops cannot.

import { workspace } from './workspace.js';

const A = 'Float32Array';
const EACH = 'for (let i = 0; i < x.length; i++)';
const EACH_COLUMN = 'for (let i = 0; i < P.cols; i++)';

/** Formulas of `a` and `b`, which are items, and `c`, which is a double. */
export const FORMULAS = [
  ...[
    'a * b + c',
    'a - c',
    '(a * b) / c',
    'a / (b * b)',
    '(a * a) / (b * b)',
    'a * a * b',
    'a * 1e-30 * 1e30',
    'a * a * b * b * b',
    'a + c - (c - 1)',
    '+(a > 1 === c > 1)',
  ],
  ...[
    'Math.sqrt(a * a + b * b)',
    'Math.hypot(a, b)',
    'a / (Math.hypot(a, b) + 1e-300)',
    'a ** 3',
    '+(Math.max(a, 0.9) <= 0.9) + 2 * +(Math.min(a, 0.9) >= 0.9) + 4 * +((a < 1 ? c / 7 : a) === c / 7)',
  ],
  ...['a * b > 0 ? 1 : 2', 'a * a > 1e-300 ? 1 : 2', 'a * a < 1e76 ? 1 : 2', 'a * a < b * b ? 1 : 2'],
  ...['+(a < c) + 2 * +(a <= c) + 4 * +(a > c) + 8 * +(a >= c) + 16 * +(a === c) + 32 * +(c !== a)'],
  ...['Math.min(a * a, 3) * Math.max(b, c)', 'Math.sign(a * b)', 'b !== 0 ? a / b : Infinity'],
  ...['Math.floor(a * b)', 'Math.ceil(a / 3)', 'Math.round(a)', 'Math.round(a * c)', 'Math.trunc(a * c)'],
  ...[
    'Math.sin(a)',
    'Math.cos(a * b)',
    'Math.tan(a)',
    'Math.exp(a)',
    'Math.log(a)',
    'Math.log(a * b + 2)',
    'b ** a',
    'Math.atan2(a, b)',
    'Math.atan(a * b)',
    'Math.asin(a / 2)',
    'Math.acos(a / 2)',
    'Math.cos(a + c)',
    '(a * 8) % c',
    'b > 1.9 ? Math.sin(a) * Math.exp(a) : a * a',
    'Math.exp(-a * a) * b',
  ],
  ...[
    '(a | 0) ^ (i << 3)',
    '(Math.imul(i, 0x9e3779b1) >>> 8) / 2 ** 24 + a * 0.5',
    '(i - 50) % 7 + Math.abs(a)',
  ],
];

export const KERNELS = {
  ...Object.fromEntries(
    FORMULAS.map((formula, k) => [
      `formula${k}`,
      [
        `x: ${A}, y: ${A}, out: ${A}, c: number`,
        `${EACH} { const a = x[i], b = y[i]; out[i] = ${formula}; }`,
      ],
    ]),
  ),
  fall: [
    'P: Matrix3Xf, V: Matrix3Xf, g: Vector3f, dt: number',
    `${EACH_COLUMN} P.col(i).addInPlace(V.col(i).addInPlace(g.scale(dt)).scale(dt));`,
  ],
  bounce: [
    `x: ${A}, n: number, stride: number, dt: number`,
    `for (let i = 0, o = 1; i < n; i++, o += stride) {
      if (x[o + 2] > 0.9) continue;
      x[o] += x[o + 1] * dt;
      if (x[o] < 0) { x[o] = -x[o]; x[o + 1] *= -0.5; }
    }`,
  ],
  normalise: [
    `x: ${A}, out: ${A}, n: number`,
    'for (let i = n - 1; i >= 0; i--) Vector3f.fromArray(x, 3 * i).normalized().toArray(out, 3 * i);',
  ],
  turn: [
    `x: ${A}, n: number, angle: number`,
    `for (let i = 0; i < n; i++) {
      const q = Quaternionf.fromAxisAngle(Vector3f.fromArray(x, 7 * i), angle * x[7 * i + 3]);
      q.rotate(Vector3f.fromArray(x, 7 * i + 4)).toArray(x, 7 * i + 4);
    }`,
  ],
  pose: [
    `points: ${A}, joints: Uint16Array, palette: ${A}, out: ${A}`,
    `for (let i = 0; i < joints.length; i++) {
      const m = Matrix4f.fromArray(palette, 16 * joints[i]);
      m.transformDirection(Vector3f.fromArray(points, 3 * i)).toArray(out, 3 * i);
    }`,
  ],
  lookUp: [
    `x: ${A}, table: ${A}, out: ${A}, c: number`,
    `${EACH} out[i] = x[i] < 0 ? -1 : table[Math.floor(x[i] * c)];`,
  ],
  pick: [
    'P: Matrix3Xf, Q: Matrix3Xf, indices: Int32Array',
    `${EACH_COLUMN} P.col(i).assign(Q.col(indices[i]).scale(2));`,
  ],
  cull: [
    `x: ${A}, planes: ${A}, visible: Uint8Array`,
    `let count = 0;
    for (let i = 0; i < visible.length; i++) {
      let isIn = true;
      for (let k = 0; k < 6; k++)
        if (Vector3f.fromArray(planes, 4 * k).dot(Vector3f.fromArray(x, 4 * i)) + planes[4 * k + 3] < -x[4 * i + 3]) isIn = false;
      visible[i] = isIn ? 1 : 0;
      if (isIn) count++;
    }
    return count;`,
  ],
  pack: [
    `x: ${A}, bytes: Int8Array, clamped: Uint8ClampedArray, shorts: Int16Array, words: Uint32Array`,
    `${EACH} {
      bytes[2 * i + 1] += x[i] * 300;
      clamped[i] = x[i] * 300;
      if (bytes[2 * i + 1] < 0) shorts[i] = shorts[i] * 3 - bytes[2 * i];
      words[i] = words[i] + shorts[i];
    }`,
  ],
  differences: [`x: ${A}, out: ${A}`, `${EACH} out[i] = x[i + 1] - x[i - 1];`],
  ramp: [`x: ${A}, from: number, step: number`, `let t = from; ${EACH} { x[i] *= t; t += step; } return t;`],
  measure: [
    `x: ${A}`,
    `let sum = 0, squares = 0, count = 0, least = Infinity, most = -Infinity, top = -1e300, any = false, all = true, some = false;
    for (const a of x) {
      sum += a;
      if (a > 0) { squares += a * a; count++; } else squares -= a;
      least = Math.min(least, a);
      if (a > most) most = a;
      if (a < 0.5) top = Math.max(top, 2 * a);
      if (a > 100) any = true;
      some ||= a > 100;
      all = all && a > -100;
    }
    return { sum, squares, count, least, most, top, any, all, some };`,
  ],
  energy: [`x: ${A}`, 'let sum = 0; for (const a of x) sum += a * a; return sum;'],
  nearest: [
    'P: Matrix3Xf, to: Vector3f',
    `let best = Infinity, index = -1;
    ${EACH_COLUMN} { const d = P.col(i).sub(to).squaredNorm(); if (d < best) { best = d; index = i; } }
    return index;`,
  ],
  until: [
    `x: ${A}`,
    `let i = 0;
    for (; i < x.length; i++) { if (x[i] > 100) break; if (x[i] < -100) throw new RangeError('low'); x[i] = x[i] * x[i] + 1; }
    return i;`,
  ],
  invert: [
    `x: ${A}, out: ${A}`,
    'for (let i = 0; i < x.length; i += 4) Matrix2f.fromArray(x, i).inverse().toArray(out, i);',
  ],
  match: [
    `x: ${A}, ids: Int32Array, wanted: Int32Array`,
    `const id = wanted[0]; ${EACH} if (ids[i] === id) x[i] = -x[i] * x[i];`,
  ],
  respawn: [
    `x: ${A}, table: ${A}, k: Uint8Array`,
    `for (let i = 0; i < k.length; i++) {
      const p = Vector3f.map(x, { offset: 4 * i });
      if ((x[4 * i + 3] -= 0.125) > -1) continue;
      const q = Quaternionf.fromArray(table, 4 * k[i]).normalized();
      if (p.x > 0) p.assign(q.slerp(Quaternionf.identity(), p.x).rotate(p));
      else p.y = Math.cos(q.w + p.z);
    }`,
  ],
  skin: [
    `points: ${A}, joints: Uint8Array, weights: ${A}, palette: ${A}`,
    `for (let i = 0; i < points.length / 3; i++) {
      const blend = Matrix4f.zero();
      for (let k = 0; k < 2; k++) blend.addInPlace(Matrix4f.fromArray(palette, 16 * joints[2 * i + k]).scale(weights[2 * i + k]));
      blend.transformPoint(Vector3f.fromArray(points, 3 * i)).toArray(points, 3 * i);
    }`,
  ],
  scratch: [`x: ${A}`, `let last = 0; ${EACH} { last = x[i] * 2; x[i] = last + 1; } return last;`],
  rows: [
    `x: ${A}, width: number, height: number`,
    'for (let j = 1; j < height; j++) for (let i = 0; i < width; i++) x[j * width + i] += 0.5 * x[(j - 1) * width + i];',
  ],
};

/** Parameters and a body, with why the loop has no lanes. */
export const WITHOUT_LANES = [
  ['x: Float64Array', `${EACH} x[i] *= 2;`, 'its items are `f64`'],
  [
    'x: Float32Array, origin: Vector3d',
    `${EACH} x[i] = Vector3d.constant(x[i]).sub(origin).norm();`,
    'computes with `f64` values',
  ],
  [`x: ${A}`, `${EACH} x[i] += x[i + 1];`, 'one turn writes elements that another reads or writes'],
  [
    'P: Matrix3Xf',
    'for (let i = 1; i < P.cols; i++) P.col(i).assign(P.col(i - 1));',
    'one turn writes elements',
  ],
  [`x: ${A}`, `let s = 0; ${EACH} x[i] = s += x[i];`, 'a turn needs a value from the turn before'],
  [
    `x: ${A}`,
    `let s = 0; ${EACH} s = 0.5 * s + x[i]; return s;`,
    'a turn needs a value from the turn before',
  ],
  [`x: ${A}, k: Int32Array`, `${EACH} x[k[i]] = 1;`, 'it writes at an index that does not step steadily'],
  [
    `x: ${A}, k: Int32Array`,
    `${EACH} x[i] = x[k[i]];`,
    'it looks up elements of a buffer that it also writes',
  ],
  [`x: ${A}`, 'for (let i = 1; i < x.length; i *= 2) x[i] = 0;', 'its number of turns is not known'],
  [`x: ${A}`, `${EACH} x[i] = Math.acosh(x[i]);`, 'lanes have no `acosh`'],
  [`x: ${A}`, `${EACH} x[i] = (x[i] * 1e60) / 1e59;`, 'too large for `f32`'],
  [`x: ${A}, y: ${A}`, `${EACH} x[i] = y[x[i] / 3];`, 'it uses a rounded number as an index'],
];

function kernel(name, [parameters, body]) {
  return `/** @kernel */ export function ${name}(${parameters}) { ${body.replace(/\s+/g, ' ')} }`;
}

workspace.addSource(
  'lanes.ts',
  Object.entries(KERNELS).map(([name, parts]) => kernel(name, parts)),
);
workspace.addSource(
  'without-lanes.ts',
  WITHOUT_LANES.map((parts, k) => kernel(`case${k}`, parts)),
);
