// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallSolver } from '../../src/core/fast/small-solvers.js';

/** Pivoted LDLT of a clearly positive definite matrix, by size. */
export const smallLdlt: Readonly<Record<number, SmallSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(a: number[], factors: number[], order: number[]): boolean {
  const a11 = a[3];
  const a00 = a[0];
  let t0, t1, t2, t3;
  if (Math.abs(a11) > Math.abs(a00)) {
    t0 = a11;
    t1 = a00;
    t2 = 1;
    t3 = 0;
  } else {
    t0 = a00;
    t1 = a11;
    t2 = 0;
    t3 = 1;
  }

  if (!(t0 > 1e-5 * Math.abs(t0))) return false;
  const a10 = a[1];
  const t4 = a10 / t0;
  const t5 = t1 - t4 * a10;
  if (!(t5 > 1e-5 * Math.abs(t1))) return false;
  factors[0] = t0;
  factors[1] = t4;
  factors[3] = t5;
  order[0] = t2;
  order[1] = t3;
  return true;
}

function solve2(factors: number[], order: number[], x: number[], at: number): void {
  const at0 = (at + order[0]) | 0;
  const at1 = (at + order[1]) | 0;
  const b0 = x[at0];
  const f10 = factors[1];
  const t0 = (x[at1] - f10 * b0) / factors[3];
  x[at0] = b0 / factors[0] - f10 * t0;
  x[at1] = t0;
}

function factor3(a: number[], factors: number[], order: number[]): boolean {
  const a22 = a[8];
  const t0 = Math.abs(a22);
  const a00 = a[0];
  const t1 = Math.abs(a00);
  const a11 = a[4];
  const t2 = Math.abs(a11);
  const a10 = a[1];
  const a20 = a[2];
  const a21 = a[5];
  let t3, t4, t5, t6, t7, t8;
  if (t2 > t1 && t2 >= t0) {
    t3 = a11;
    t4 = a21;
    t5 = a00;
    t6 = a20;
    t7 = 1;
    t8 = 0;
  } else {
    t3 = a00;
    t4 = a20;
    t5 = a11;
    t6 = a21;
    t7 = 0;
    t8 = 1;
  }

  let t9, t10, t11, t12, t13, t14;
  if (t0 > t1 && t0 > t2) {
    t9 = a22;
    t10 = t6;
    t11 = a10;
    t12 = t3;
    t13 = 2;
    t14 = t7;
  } else {
    t9 = t3;
    t10 = a10;
    t11 = t6;
    t12 = a22;
    t13 = t7;
    t14 = 2;
  }

  if (!(t9 > 1e-5 * Math.abs(t9))) return false;
  const t15 = t4 / t9;
  const t16 = t12 - t15 * t4;
  const t17 = t10 / t9;
  const t18 = t5 - t17 * t10;
  let t19, t20, t21, t22, t23, t24, t25, t26;
  if (Math.abs(t16) > Math.abs(t18)) {
    t19 = t15;
    t20 = t17;
    t21 = t16;
    t22 = t18;
    t23 = t14;
    t24 = t8;
    t25 = t12;
    t26 = t5;
  } else {
    t19 = t17;
    t20 = t15;
    t21 = t18;
    t22 = t16;
    t23 = t8;
    t24 = t14;
    t25 = t5;
    t26 = t12;
  }

  if (!(t21 > 1e-5 * Math.abs(t25))) return false;
  const t27 = t11 - t15 * t10;
  const t28 = t27 / t21;
  const t29 = t22 - t28 * t27;
  if (!(t29 > 1e-5 * Math.abs(t26))) return false;
  factors[0] = t9;
  factors[1] = t19;
  factors[2] = t20;
  factors[4] = t21;
  factors[5] = t28;
  factors[8] = t29;
  order[0] = t13;
  order[1] = t23;
  order[2] = t24;
  return true;
}

function solve3(factors: number[], order: number[], x: number[], at: number): void {
  const at0 = (at + order[0]) | 0;
  const at1 = (at + order[1]) | 0;
  const at2 = (at + order[2]) | 0;
  const b0 = x[at0];
  const f20 = factors[2];
  const f21 = factors[5];
  const f10 = factors[1];
  const t0 = x[at1] - f10 * b0;
  const t1 = (x[at2] - f20 * b0 - f21 * t0) / factors[8];
  const t2 = t0 / factors[4] - f21 * t1;
  x[at0] = b0 / factors[0] - f20 * t1 - f10 * t2;
  x[at1] = t2;
  x[at2] = t1;
}

function factor4(a: number[], factors: number[], order: number[]): boolean {
  const a33 = a[15];
  const t0 = Math.abs(a33);
  const a00 = a[0];
  const t1 = Math.abs(a00);
  const a11 = a[5];
  const t2 = Math.abs(a11);
  const a22 = a[10];
  const t3 = Math.abs(a22);
  const a20 = a[2];
  const a30 = a[3];
  const a21 = a[6];
  const a31 = a[7];
  let t4, t5, t6, t7, t8, t9, t10, t11;
  if (t2 > t1 && t2 >= t0 && t2 >= t3) {
    t4 = a11;
    t5 = a21;
    t6 = a31;
    t7 = a00;
    t8 = a20;
    t9 = a30;
    t10 = 1;
    t11 = 0;
  } else {
    t4 = a00;
    t5 = a20;
    t6 = a30;
    t7 = a11;
    t8 = a21;
    t9 = a31;
    t10 = 0;
    t11 = 1;
  }

  const a10 = a[1];
  const a32 = a[11];
  let t12, t13, t14, t15, t16, t17, t18, t19;
  if (t3 > t1 && t3 > t2 && t3 >= t0) {
    t12 = a22;
    t13 = t8;
    t14 = a32;
    t15 = a10;
    t16 = t4;
    t17 = t6;
    t18 = 2;
    t19 = t10;
  } else {
    t12 = t4;
    t13 = a10;
    t14 = t6;
    t15 = t8;
    t16 = a22;
    t17 = a32;
    t18 = t10;
    t19 = 2;
  }

  let t20, t21, t22, t23, t24, t25, t26, t27;
  if (t0 > t1 && t0 > t2 && t0 > t3) {
    t20 = a33;
    t21 = t9;
    t22 = t17;
    t23 = t13;
    t24 = t5;
    t25 = t12;
    t26 = 3;
    t27 = t18;
  } else {
    t20 = t12;
    t21 = t13;
    t22 = t5;
    t23 = t9;
    t24 = t17;
    t25 = a33;
    t26 = t18;
    t27 = 3;
  }

  if (!(t20 > 1e-5 * Math.abs(t20))) return false;
  const t28 = t14 / t20;
  const t29 = t25 - t28 * t14;
  const t30 = Math.abs(t29);
  const t31 = t21 / t20;
  const t32 = t7 - t31 * t21;
  const t33 = Math.abs(t32);
  const t34 = t22 / t20;
  const t35 = t16 - t34 * t22;
  const t36 = Math.abs(t35);
  const t37 = t15 - t34 * t21;
  const t38 = t23 - t28 * t21;
  const t39 = t24 - t28 * t22;
  let t40, t41, t42, t43, t44, t45, t46, t47, t48, t49;
  if (t36 > t33 && t36 >= t30) {
    t40 = t34;
    t41 = t31;
    t42 = t35;
    t43 = t39;
    t44 = t32;
    t45 = t38;
    t46 = t19;
    t47 = t11;
    t48 = t16;
    t49 = t7;
  } else {
    t40 = t31;
    t41 = t34;
    t42 = t32;
    t43 = t38;
    t44 = t35;
    t45 = t39;
    t46 = t11;
    t47 = t19;
    t48 = t7;
    t49 = t16;
  }

  let t50, t51, t52, t53, t54, t55, t56, t57, t58, t59;
  if (t30 > t33 && t30 > t36) {
    t50 = t28;
    t51 = t40;
    t52 = t29;
    t53 = t45;
    t54 = t37;
    t55 = t42;
    t56 = t27;
    t57 = t46;
    t58 = t25;
    t59 = t48;
  } else {
    t50 = t40;
    t51 = t28;
    t52 = t42;
    t53 = t37;
    t54 = t45;
    t55 = t29;
    t56 = t46;
    t57 = t27;
    t58 = t48;
    t59 = t25;
  }

  if (!(t52 > 1e-5 * Math.abs(t58))) return false;
  const t60 = t43 / t52;
  const t61 = t55 - t60 * t43;
  const t62 = t53 / t52;
  const t63 = t44 - t62 * t53;
  let t64, t65, t66, t67, t68, t69, t70, t71, t72, t73;
  if (Math.abs(t61) > Math.abs(t63)) {
    t64 = t51;
    t65 = t41;
    t66 = t60;
    t67 = t62;
    t68 = t61;
    t69 = t63;
    t70 = t57;
    t71 = t47;
    t72 = t59;
    t73 = t49;
  } else {
    t64 = t41;
    t65 = t51;
    t66 = t62;
    t67 = t60;
    t68 = t63;
    t69 = t61;
    t70 = t47;
    t71 = t57;
    t72 = t49;
    t73 = t59;
  }

  if (!(t68 > 1e-5 * Math.abs(t72))) return false;
  const t74 = t54 - t60 * t53;
  const t75 = t74 / t68;
  const t76 = t69 - t75 * t74;
  if (!(t76 > 1e-5 * Math.abs(t73))) return false;
  factors[0] = t20;
  factors[1] = t50;
  factors[2] = t64;
  factors[3] = t65;
  factors[5] = t52;
  factors[6] = t66;
  factors[7] = t67;
  factors[10] = t68;
  factors[11] = t75;
  factors[15] = t76;
  order[0] = t26;
  order[1] = t56;
  order[2] = t70;
  order[3] = t71;
  return true;
}

function solve4(factors: number[], order: number[], x: number[], at: number): void {
  const at0 = (at + order[0]) | 0;
  const at1 = (at + order[1]) | 0;
  const at2 = (at + order[2]) | 0;
  const at3 = (at + order[3]) | 0;
  const b0 = x[at0];
  const f30 = factors[3];
  const f31 = factors[7];
  const f10 = factors[1];
  const t0 = x[at1] - f10 * b0;
  const f32 = factors[11];
  const f20 = factors[2];
  const f21 = factors[6];
  const t1 = x[at2] - f20 * b0 - f21 * t0;
  const t2 = (x[at3] - f30 * b0 - f31 * t0 - f32 * t1) / factors[15];
  const t3 = t1 / factors[10] - f32 * t2;
  const t4 = t0 / factors[5] - f31 * t2 - f21 * t3;
  x[at0] = b0 / factors[0] - f30 * t2 - f20 * t3 - f10 * t4;
  x[at1] = t4;
  x[at2] = t3;
  x[at3] = t2;
}
