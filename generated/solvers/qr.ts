// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallGeneralSolver } from '../../src/core/fast/small-solvers.js';

/** QR by reflections, by size. */
export const smallQr: Readonly<Record<number, SmallGeneralSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(
  a: number[],
  factors: number[],
  _rowOrder: number[],
  _colOrder: number[],
  taus: number[],
): boolean {
  const a10 = a[1];
  const t0 = a10 * a10;
  if (!(t0 > 1e-280)) return false;
  const a00 = a[0];
  const t1 = Math.abs(a00);
  const t2 = Math.sqrt(t0);
  let t3, t4;
  if (t1 < t2) {
    t3 = t1;
    t4 = t2;
  } else {
    t3 = t2;
    t4 = t1;
  }

  const t5 = t3 / t4;
  const t6 = Math.sqrt(1 + t5 * t5) * t4;
  const t7 = a00 >= 0 ? -t6 : t6;
  const t8 = Math.abs(t7);
  const a01 = a[2];
  const t9 = (t7 - a00) / t7;
  const a11 = a[3];
  const t10 = a10 / (a00 - t7);
  const t11 = t9 * (a01 + (0 + a11 * t10));
  const t12 = a01 - t11;
  const t13 = a11 - t11 * t10;
  const t14 = Math.abs(t13);
  const t15 = 3e-4 * Math.max(Math.max(t8, Math.abs(t12)), t14);
  if (!(t8 > t15)) return false;
  if (!(t14 > t15)) return false;
  factors[0] = t7;
  factors[1] = t10;
  factors[2] = t12;
  factors[3] = t13;
  taus[0] = t9;
  return true;
}

function solve2(
  factors: number[],
  _rowOrder: number[],
  _colOrder: number[],
  taus: number[],
  x: number[],
  at: number,
): void {
  const b0 = x[at];
  const b1 = x[(at + 1) | 0];
  const f10 = factors[1];
  const t0 = taus[0] * (b0 + (0 + b1 * f10));
  const t1 = (b1 - t0 * f10) / factors[3];
  x[at] = (b0 - t0 - factors[2] * t1) / factors[0];
  x[(at + 1) | 0] = t1;
}

function factor3(
  a: number[],
  factors: number[],
  _rowOrder: number[],
  _colOrder: number[],
  taus: number[],
): boolean {
  const a10 = a[1];
  const a20 = a[2];
  const t0 = a10 * a10 + a20 * a20;
  if (!(t0 > 1e-280)) return false;
  const a21 = a[5];
  const a00 = a[0];
  const t1 = Math.abs(a00);
  const t2 = Math.sqrt(t0);
  let t3, t4;
  if (t1 < t2) {
    t3 = t1;
    t4 = t2;
  } else {
    t3 = t2;
    t4 = t1;
  }

  const t5 = t3 / t4;
  const t6 = Math.sqrt(1 + t5 * t5) * t4;
  const t7 = a00 >= 0 ? -t6 : t6;
  const t8 = (t7 - a00) / t7;
  const a01 = a[3];
  const a11 = a[4];
  const t9 = a00 - t7;
  const t10 = a10 / t9;
  const t11 = a20 / t9;
  const t12 = t8 * (a01 + (0 + a11 * t10 + a21 * t11));
  const t13 = a21 - t12 * t11;
  const t14 = t13 * t13;
  if (!(t14 > 1e-280)) return false;
  const t15 = Math.abs(t7);
  const t16 = a01 - t12;
  const t17 = a11 - t12 * t10;
  const t18 = Math.abs(t17);
  const t19 = Math.sqrt(t14);
  let t20, t21;
  if (t18 < t19) {
    t20 = t18;
    t21 = t19;
  } else {
    t20 = t19;
    t21 = t18;
  }

  const t22 = t20 / t21;
  const t23 = Math.sqrt(1 + t22 * t22) * t21;
  const t24 = t17 >= 0 ? -t23 : t23;
  const t25 = Math.abs(t24);
  const a02 = a[6];
  const a12 = a[7];
  const a22 = a[8];
  const t26 = t8 * (a02 + (0 + a12 * t10 + a22 * t11));
  const t27 = a02 - t26;
  const t28 = a12 - t26 * t10;
  const t29 = (t24 - t17) / t24;
  const t30 = a22 - t26 * t11;
  const t31 = t13 / (t17 - t24);
  const t32 = t29 * (t28 + (0 + t30 * t31));
  const t33 = t28 - t32;
  const t34 = t30 - t32 * t31;
  const t35 = Math.abs(t34);
  const t36 =
    3e-4 *
    Math.max(
      Math.max(Math.max(Math.max(Math.max(t15, Math.abs(t16)), t25), Math.abs(t27)), Math.abs(t33)),
      t35,
    );
  if (!(t15 > t36)) return false;
  if (!(t25 > t36)) return false;
  if (!(t35 > t36)) return false;
  factors[0] = t7;
  factors[1] = t10;
  factors[2] = t11;
  factors[3] = t16;
  factors[4] = t24;
  factors[5] = t31;
  factors[6] = t27;
  factors[7] = t33;
  factors[8] = t34;
  taus[0] = t8;
  taus[1] = t29;
  return true;
}

function solve3(
  factors: number[],
  _rowOrder: number[],
  _colOrder: number[],
  taus: number[],
  x: number[],
  at: number,
): void {
  const b0 = x[at];
  const b1 = x[(at + 1) | 0];
  const f10 = factors[1];
  const b2 = x[(at + 2) | 0];
  const f20 = factors[2];
  const t0 = taus[0] * (b0 + (0 + b1 * f10 + b2 * f20));
  const t1 = b2 - t0 * f20;
  const t2 = b1 - t0 * f10;
  const f21 = factors[5];
  const t3 = taus[1] * (t2 + (0 + t1 * f21));
  const t4 = (t1 - t3 * f21) / factors[8];
  const t5 = (t2 - t3 - factors[7] * t4) / factors[4];
  x[at] = (b0 - t0 - factors[6] * t4 - factors[3] * t5) / factors[0];
  x[(at + 1) | 0] = t5;
  x[(at + 2) | 0] = t4;
}

function factor4(
  a: number[],
  factors: number[],
  _rowOrder: number[],
  _colOrder: number[],
  taus: number[],
): boolean {
  const a10 = a[1];
  const a20 = a[2];
  const a30 = a[3];
  const t0 = a10 * a10 + a20 * a20 + a30 * a30;
  if (!(t0 > 1e-280)) return false;
  const a21 = a[6];
  const a00 = a[0];
  const t1 = Math.abs(a00);
  const t2 = Math.sqrt(t0);
  let t3, t4;
  if (t1 < t2) {
    t3 = t1;
    t4 = t2;
  } else {
    t3 = t2;
    t4 = t1;
  }

  const t5 = t3 / t4;
  const t6 = Math.sqrt(1 + t5 * t5) * t4;
  const t7 = a00 >= 0 ? -t6 : t6;
  const t8 = (t7 - a00) / t7;
  const a01 = a[4];
  const a11 = a[5];
  const t9 = a00 - t7;
  const t10 = a10 / t9;
  const t11 = a20 / t9;
  const a31 = a[7];
  const t12 = a30 / t9;
  const t13 = t8 * (a01 + (0 + a11 * t10 + a21 * t11 + a31 * t12));
  const t14 = a21 - t13 * t11;
  const t15 = a31 - t13 * t12;
  const t16 = t14 * t14 + t15 * t15;
  if (!(t16 > 1e-280)) return false;
  const a32 = a[11];
  const a02 = a[8];
  const a12 = a[9];
  const a22 = a[10];
  const t17 = t8 * (a02 + (0 + a12 * t10 + a22 * t11 + a32 * t12));
  const t18 = a32 - t17 * t12;
  const t19 = a11 - t13 * t10;
  const t20 = Math.abs(t19);
  const t21 = Math.sqrt(t16);
  let t22, t23;
  if (t20 < t21) {
    t22 = t20;
    t23 = t21;
  } else {
    t22 = t21;
    t23 = t20;
  }

  const t24 = t22 / t23;
  const t25 = Math.sqrt(1 + t24 * t24) * t23;
  const t26 = t19 >= 0 ? -t25 : t25;
  const t27 = (t26 - t19) / t26;
  const t28 = a12 - t17 * t10;
  const t29 = a22 - t17 * t11;
  const t30 = t19 - t26;
  const t31 = t14 / t30;
  const t32 = t15 / t30;
  const t33 = t27 * (t28 + (0 + t29 * t31 + t18 * t32));
  const t34 = t18 - t33 * t32;
  const t35 = t34 * t34;
  if (!(t35 > 1e-280)) return false;
  const t36 = Math.abs(t7);
  const t37 = a01 - t13;
  const t38 = Math.abs(t26);
  const t39 = a02 - t17;
  const t40 = t28 - t33;
  const t41 = t29 - t33 * t31;
  const t42 = Math.abs(t41);
  const t43 = Math.sqrt(t35);
  let t44, t45;
  if (t42 < t43) {
    t44 = t42;
    t45 = t43;
  } else {
    t44 = t43;
    t45 = t42;
  }

  const t46 = t44 / t45;
  const t47 = Math.sqrt(1 + t46 * t46) * t45;
  const t48 = t41 >= 0 ? -t47 : t47;
  const t49 = Math.abs(t48);
  const a03 = a[12];
  const a13 = a[13];
  const a23 = a[14];
  const a33 = a[15];
  const t50 = t8 * (a03 + (0 + a13 * t10 + a23 * t11 + a33 * t12));
  const t51 = a03 - t50;
  const t52 = a13 - t50 * t10;
  const t53 = a23 - t50 * t11;
  const t54 = a33 - t50 * t12;
  const t55 = t27 * (t52 + (0 + t53 * t31 + t54 * t32));
  const t56 = t52 - t55;
  const t57 = t53 - t55 * t31;
  const t58 = (t48 - t41) / t48;
  const t59 = t54 - t55 * t32;
  const t60 = t34 / (t41 - t48);
  const t61 = t58 * (t57 + (0 + t59 * t60));
  const t62 = t57 - t61;
  const t63 = t59 - t61 * t60;
  const t64 = Math.abs(t63);
  const t65 =
    3e-4 *
    Math.max(
      Math.max(
        Math.max(
          Math.max(
            Math.max(
              Math.max(Math.max(Math.max(Math.max(t36, Math.abs(t37)), t38), Math.abs(t39)), Math.abs(t40)),
              t49,
            ),
            Math.abs(t51),
          ),
          Math.abs(t56),
        ),
        Math.abs(t62),
      ),
      t64,
    );
  if (!(t36 > t65)) return false;
  if (!(t38 > t65)) return false;
  if (!(t49 > t65)) return false;
  if (!(t64 > t65)) return false;
  factors[0] = t7;
  factors[1] = t10;
  factors[2] = t11;
  factors[3] = t12;
  factors[4] = t37;
  factors[5] = t26;
  factors[6] = t31;
  factors[7] = t32;
  factors[8] = t39;
  factors[9] = t40;
  factors[10] = t48;
  factors[11] = t60;
  factors[12] = t51;
  factors[13] = t56;
  factors[14] = t62;
  factors[15] = t63;
  taus[0] = t8;
  taus[1] = t27;
  taus[2] = t58;
  return true;
}

function solve4(
  factors: number[],
  _rowOrder: number[],
  _colOrder: number[],
  taus: number[],
  x: number[],
  at: number,
): void {
  const b0 = x[at];
  const b1 = x[(at + 1) | 0];
  const f10 = factors[1];
  const b2 = x[(at + 2) | 0];
  const f20 = factors[2];
  const b3 = x[(at + 3) | 0];
  const f30 = factors[3];
  const t0 = taus[0] * (b0 + (0 + b1 * f10 + b2 * f20 + b3 * f30));
  const t1 = b3 - t0 * f30;
  const t2 = b1 - t0 * f10;
  const t3 = b2 - t0 * f20;
  const f21 = factors[6];
  const f31 = factors[7];
  const t4 = taus[1] * (t2 + (0 + t3 * f21 + t1 * f31));
  const t5 = t1 - t4 * f31;
  const t6 = t3 - t4 * f21;
  const f32 = factors[11];
  const t7 = taus[2] * (t6 + (0 + t5 * f32));
  const t8 = (t5 - t7 * f32) / factors[15];
  const t9 = (t6 - t7 - factors[14] * t8) / factors[10];
  const t10 = (t2 - t4 - factors[13] * t8 - factors[9] * t9) / factors[5];
  x[at] = (b0 - t0 - factors[12] * t8 - factors[8] * t9 - factors[4] * t10) / factors[0];
  x[(at + 1) | 0] = t10;
  x[(at + 2) | 0] = t9;
  x[(at + 3) | 0] = t8;
}
