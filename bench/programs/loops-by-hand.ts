// loops.ts as scalar arithmetic, with no library.

export function moveParticles(p: Float32Array, [ax, ay, az]: number[], dt: number): void {
  for (let at = 0; at < p.length; at += 8) {
    const x = p[at],
      y = p[at + 1],
      z = p[at + 2];
    const dx = ax - x,
      dy = ay - y,
      dz = az - z;
    const squared = dx * dx + dy * dy + dz * dz + 0.01;
    const pull = dt / (squared * Math.sqrt(squared));
    const vx = p[at + 3] + dx * pull,
      vy = p[at + 4] + dy * pull,
      vz = p[at + 5] + dz * pull;
    const height = y + vy * dt;
    p[at] = x + vx * dt;
    p[at + 1] = height;
    p[at + 2] = z + vz * dt;
    p[at + 3] = vx;
    p[at + 4] = height < 0 ? Math.abs(vy) : vy;
    p[at + 5] = vz;
  }
}

export function moveBodies(b: Float32Array, dt: number): void {
  for (let at = 0; at < b.length; at += 16) {
    b[at] += b[at + 3] * dt;
    b[at + 1] += b[at + 4] * dt;
    b[at + 2] += b[at + 5] * dt;
    const x = b[at + 6],
      y = b[at + 7],
      z = b[at + 8],
      w = b[at + 9];
    const lx = b[at + 10],
      ly = b[at + 11],
      lz = b[at + 12];
    const tx = 2 * (z * ly - y * lz),
      ty = 2 * (x * lz - z * lx),
      tz = 2 * (y * lx - x * ly);
    const mx = (lx + w * tx + z * ty - y * tz) * b[at + 13];
    const my = (ly + w * ty + x * tz - z * tx) * b[at + 14];
    const mz = (lz + w * tz + y * tx - x * ty) * b[at + 15];
    const ux = 2 * (y * mz - z * my),
      uy = 2 * (z * mx - x * mz),
      uz = 2 * (x * my - y * mx);
    const hx = (mx + w * ux + y * uz - z * uy) * (dt / 2);
    const hy = (my + w * uy + z * ux - x * uz) * (dt / 2);
    const hz = (mz + w * uz + x * uy - y * ux) * (dt / 2);
    const qx = x + w * hx + hy * z - hz * y,
      qy = y + w * hy + hz * x - hx * z,
      qz = z + w * hz + hx * y - hy * x;
    const qw = w - hx * x - hy * y - hz * z;
    const scale = 1 / Math.sqrt(qx * qx + qy * qy + qz * qz + qw * qw);
    b[at + 6] = qx * scale;
    b[at + 7] = qy * scale;
    b[at + 8] = qz * scale;
    b[at + 9] = qw * scale;
  }
}

export function skin(
  points: Float32Array,
  joints: Uint16Array,
  weights: Float32Array,
  palette: Float32Array,
  out: Float32Array,
): void {
  for (let at = 0, k = 0; at < points.length; at += 3, k += 4) {
    const x = points[at],
      y = points[at + 1],
      z = points[at + 2];
    const a = 16 * joints[k],
      b = 16 * joints[k + 1],
      c = 16 * joints[k + 2],
      d = 16 * joints[k + 3];
    const wa = weights[k],
      wb = weights[k + 1],
      wc = weights[k + 2],
      wd = weights[k + 3];
    const r0 =
      (palette[a] * wa + palette[b] * wb + palette[c] * wc + palette[d] * wd) * x +
      (palette[a + 4] * wa + palette[b + 4] * wb + palette[c + 4] * wc + palette[d + 4] * wd) * y +
      (palette[a + 8] * wa + palette[b + 8] * wb + palette[c + 8] * wc + palette[d + 8] * wd) * z +
      (palette[a + 12] * wa + palette[b + 12] * wb + palette[c + 12] * wc + palette[d + 12] * wd);
    const r1 =
      (palette[a + 1] * wa + palette[b + 1] * wb + palette[c + 1] * wc + palette[d + 1] * wd) * x +
      (palette[a + 5] * wa + palette[b + 5] * wb + palette[c + 5] * wc + palette[d + 5] * wd) * y +
      (palette[a + 9] * wa + palette[b + 9] * wb + palette[c + 9] * wc + palette[d + 9] * wd) * z +
      (palette[a + 13] * wa + palette[b + 13] * wb + palette[c + 13] * wc + palette[d + 13] * wd);
    const r2 =
      (palette[a + 2] * wa + palette[b + 2] * wb + palette[c + 2] * wc + palette[d + 2] * wd) * x +
      (palette[a + 6] * wa + palette[b + 6] * wb + palette[c + 6] * wc + palette[d + 6] * wd) * y +
      (palette[a + 10] * wa + palette[b + 10] * wb + palette[c + 10] * wc + palette[d + 10] * wd) * z +
      (palette[a + 14] * wa + palette[b + 14] * wb + palette[c + 14] * wc + palette[d + 14] * wd);
    const r3 =
      (palette[a + 3] * wa + palette[b + 3] * wb + palette[c + 3] * wc + palette[d + 3] * wd) * x +
      (palette[a + 7] * wa + palette[b + 7] * wb + palette[c + 7] * wc + palette[d + 7] * wd) * y +
      (palette[a + 11] * wa + palette[b + 11] * wb + palette[c + 11] * wc + palette[d + 11] * wd) * z +
      (palette[a + 15] * wa + palette[b + 15] * wb + palette[c + 15] * wc + palette[d + 15] * wd);
    out[at] = r0 / r3;
    out[at + 1] = r1 / r3;
    out[at + 2] = r2 / r3;
  }
}

export function cull(planes: Float64Array[], spheres: Float32Array, visible: Uint8Array): void {
  const [a0, b0, c0, d0] = planes[0];
  const [a1, b1, c1, d1] = planes[1];
  const [a2, b2, c2, d2] = planes[2];
  const [a3, b3, c3, d3] = planes[3];
  const [a4, b4, c4, d4] = planes[4];
  const [a5, b5, c5, d5] = planes[5];
  for (let i = 0; i < visible.length; i++) {
    const x = spheres[4 * i],
      y = spheres[4 * i + 1],
      z = spheres[4 * i + 2],
      least = -spheres[4 * i + 3];
    visible[i] =
      a0 * x + b0 * y + c0 * z + d0 >= least &&
      a1 * x + b1 * y + c1 * z + d1 >= least &&
      a2 * x + b2 * y + c2 * z + d2 >= least &&
      a3 * x + b3 * y + c3 * z + d3 >= least &&
      a4 * x + b4 * y + c4 * z + d4 >= least &&
      a5 * x + b5 * y + c5 * z + d5 >= least
        ? 1
        : 0;
  }
}

/** Only the lower triangle is summed. */
export function sumNormalEquations(points: Float64Array, normals: Float64Array, sum: Float64Array): void {
  let s00 = 0,
    s10 = 0,
    s20 = 0,
    s30 = 0,
    s40 = 0,
    s50 = 0;
  let s11 = 0,
    s21 = 0,
    s31 = 0,
    s41 = 0,
    s51 = 0;
  let s22 = 0,
    s32 = 0,
    s42 = 0,
    s52 = 0;
  let s33 = 0,
    s43 = 0,
    s53 = 0;
  let s44 = 0,
    s54 = 0;
  let s55 = 0;
  for (let at = 0; at < points.length; at += 3) {
    const x = points[at],
      y = points[at + 1],
      z = points[at + 2];
    const j3 = normals[at],
      j4 = normals[at + 1],
      j5 = normals[at + 2];
    const j0 = y * j5 - z * j4,
      j1 = z * j3 - x * j5,
      j2 = x * j4 - y * j3;
    s00 += j0 * j0;
    s10 += j1 * j0;
    s20 += j2 * j0;
    s30 += j3 * j0;
    s40 += j4 * j0;
    s50 += j5 * j0;
    s11 += j1 * j1;
    s21 += j2 * j1;
    s31 += j3 * j1;
    s41 += j4 * j1;
    s51 += j5 * j1;
    s22 += j2 * j2;
    s32 += j3 * j2;
    s42 += j4 * j2;
    s52 += j5 * j2;
    s33 += j3 * j3;
    s43 += j4 * j3;
    s53 += j5 * j3;
    s44 += j4 * j4;
    s54 += j5 * j4;
    s55 += j5 * j5;
  }
  sum.set([
    s00,
    s10,
    s20,
    s30,
    s40,
    s50,
    s10,
    s11,
    s21,
    s31,
    s41,
    s51,
    s20,
    s21,
    s22,
    s32,
    s42,
    s52,
    s30,
    s31,
    s32,
    s33,
    s43,
    s53,
    s40,
    s41,
    s42,
    s43,
    s44,
    s54,
    s50,
    s51,
    s52,
    s53,
    s54,
    s55,
  ]);
}

export function relaxEdges(p: Float64Array, edges: Uint32Array, lengths: Float64Array): void {
  for (let i = 0; i < lengths.length; i++) {
    const a = 3 * edges[2 * i],
      b = 3 * edges[2 * i + 1];
    const x = p[b] - p[a],
      y = p[b + 1] - p[a + 1],
      z = p[b + 2] - p[a + 2];
    const length = Math.sqrt(x * x + y * y + z * z);
    const share = (0.5 * (length - lengths[i])) / length;
    p[a] += x * share;
    p[a + 1] += y * share;
    p[a + 2] += z * share;
    p[b] -= x * share;
    p[b + 1] -= y * share;
    p[b + 2] -= z * share;
  }
}
