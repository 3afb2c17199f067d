// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallSolver } from '../../src/core/fast/small-solvers.js';

/** LU with partial pivoting, by size. */
export const smallLu: Readonly<Record<number, SmallSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(a: number[], factors: number[], order: number[], share: number): boolean {
  const a10 = a[1];
  const a00 = a[0];
  const a01 = a[2];
  const a11 = a[3];
  let t0, t1, t2, t3, t4, t5;
  if (Math.abs(a10) > Math.abs(a00)) {
    t0 = a10;
    t1 = a00;
    t2 = a11;
    t3 = a01;
    t4 = 1;
    t5 = 0;
  } else {
    t0 = a00;
    t1 = a10;
    t2 = a01;
    t3 = a11;
    t4 = 0;
    t5 = 1;
  }

  if (!(Math.abs(t0) > 0)) return false;
  const t6 = t1 / t0;
  const t7 = t3 - t6 * t2;
  if (!(Math.abs(t7) > share * Math.abs(t2))) return false;
  factors[0] = t0;
  factors[1] = t6;
  factors[2] = t2;
  factors[3] = t7;
  order[0] = t4;
  order[1] = t5;
  return true;
}

function solve2(factors: number[], order: number[], x: number[], at: number): void {
  const at0 = (at + order[0]) | 0;
  const at1 = (at + order[1]) | 0;
  const b0 = x[at0];
  const t0 = (x[at1] - factors[1] * b0) / factors[3];
  x[at] = (b0 - factors[2] * t0) / factors[0];
  x[(at + 1) | 0] = t0;
}

function factor3(a: number[], factors: number[], order: number[], share: number): boolean {
  const a20 = a[2];
  const t0 = Math.abs(a20);
  const a00 = a[0];
  const t1 = Math.abs(a00);
  const a10 = a[1];
  const t2 = Math.abs(a10);
  const a21 = a[5];
  const a22 = a[8];
  const a01 = a[3];
  const a11 = a[4];
  const a02 = a[6];
  const a12 = a[7];
  let t3, t4, t5, t6, t7, t8, t9, t10;
  if (t2 > t1 && t2 >= t0) {
    t3 = a10;
    t4 = a00;
    t5 = a11;
    t6 = a01;
    t7 = a12;
    t8 = a02;
    t9 = 1;
    t10 = 0;
  } else {
    t3 = a00;
    t4 = a10;
    t5 = a01;
    t6 = a11;
    t7 = a02;
    t8 = a12;
    t9 = 0;
    t10 = 1;
  }

  let t11, t12, t13, t14, t15, t16, t17, t18;
  if (t0 > t1 && t0 > t2) {
    t11 = a20;
    t12 = t3;
    t13 = a21;
    t14 = t5;
    t15 = a22;
    t16 = t7;
    t17 = 2;
    t18 = t9;
  } else {
    t11 = t3;
    t12 = a20;
    t13 = t5;
    t14 = a21;
    t15 = t7;
    t16 = a22;
    t17 = t9;
    t18 = 2;
  }

  if (!(Math.abs(t11) > 0)) return false;
  const t19 = t12 / t11;
  const t20 = t14 - t19 * t13;
  const t21 = t4 / t11;
  const t22 = t6 - t21 * t13;
  const t23 = t8 - t21 * t15;
  const t24 = t16 - t19 * t15;
  let t25, t26, t27, t28, t29, t30, t31, t32;
  if (Math.abs(t20) > Math.abs(t22)) {
    t25 = t19;
    t26 = t21;
    t27 = t20;
    t28 = t22;
    t29 = t24;
    t30 = t23;
    t31 = t18;
    t32 = t10;
  } else {
    t25 = t21;
    t26 = t19;
    t27 = t22;
    t28 = t20;
    t29 = t23;
    t30 = t24;
    t31 = t10;
    t32 = t18;
  }

  if (!(Math.abs(t27) > share * Math.abs(t13))) return false;
  const t33 = t28 / t27;
  const t34 = t30 - t33 * t29;
  if (!(Math.abs(t34) > share * (Math.abs(t15) + Math.abs(t29)))) return false;
  factors[0] = t11;
  factors[1] = t25;
  factors[2] = t26;
  factors[3] = t13;
  factors[4] = t27;
  factors[5] = t33;
  factors[6] = t15;
  factors[7] = t29;
  factors[8] = t34;
  order[0] = t17;
  order[1] = t31;
  order[2] = t32;
  return true;
}

function solve3(factors: number[], order: number[], x: number[], at: number): void {
  const at0 = (at + order[0]) | 0;
  const at1 = (at + order[1]) | 0;
  const at2 = (at + order[2]) | 0;
  const b0 = x[at0];
  const t0 = x[at1] - factors[1] * b0;
  const t1 = (x[at2] - factors[2] * b0 - factors[5] * t0) / factors[8];
  const t2 = (t0 - factors[7] * t1) / factors[4];
  x[at] = (b0 - factors[6] * t1 - factors[3] * t2) / factors[0];
  x[(at + 1) | 0] = t2;
  x[(at + 2) | 0] = t1;
}

function factor4(a: number[], factors: number[], order: number[], share: number): boolean {
  const a30 = a[3];
  const t0 = Math.abs(a30);
  const a00 = a[0];
  const t1 = Math.abs(a00);
  const a10 = a[1];
  const t2 = Math.abs(a10);
  const a20 = a[2];
  const t3 = Math.abs(a20);
  const a31 = a[7];
  const a32 = a[11];
  const a33 = a[15];
  const a21 = a[6];
  const a22 = a[10];
  const a23 = a[14];
  const a01 = a[4];
  const a11 = a[5];
  const a02 = a[8];
  const a12 = a[9];
  const a03 = a[12];
  const a13 = a[13];
  let t4, t5, t6, t7, t8, t9, t10, t11, t12, t13;
  if (t2 > t1 && t2 >= t0 && t2 >= t3) {
    t4 = a10;
    t5 = a00;
    t6 = a11;
    t7 = a01;
    t8 = a12;
    t9 = a02;
    t10 = a13;
    t11 = a03;
    t12 = 1;
    t13 = 0;
  } else {
    t4 = a00;
    t5 = a10;
    t6 = a01;
    t7 = a11;
    t8 = a02;
    t9 = a12;
    t10 = a03;
    t11 = a13;
    t12 = 0;
    t13 = 1;
  }

  let t14, t15, t16, t17, t18, t19, t20, t21, t22, t23;
  if (t3 > t1 && t3 > t2 && t3 >= t0) {
    t14 = a20;
    t15 = t4;
    t16 = a21;
    t17 = t6;
    t18 = a22;
    t19 = t8;
    t20 = a23;
    t21 = t10;
    t22 = 2;
    t23 = t12;
  } else {
    t14 = t4;
    t15 = a20;
    t16 = t6;
    t17 = a21;
    t18 = t8;
    t19 = a22;
    t20 = t10;
    t21 = a23;
    t22 = t12;
    t23 = 2;
  }

  let t24, t25, t26, t27, t28, t29, t30, t31, t32, t33;
  if (t0 > t1 && t0 > t2 && t0 > t3) {
    t24 = a30;
    t25 = t14;
    t26 = a31;
    t27 = t16;
    t28 = a32;
    t29 = t18;
    t30 = a33;
    t31 = t20;
    t32 = 3;
    t33 = t22;
  } else {
    t24 = t14;
    t25 = a30;
    t26 = t16;
    t27 = a31;
    t28 = t18;
    t29 = a32;
    t30 = t20;
    t31 = a33;
    t32 = t22;
    t33 = 3;
  }

  if (!(Math.abs(t24) > 0)) return false;
  const t34 = t25 / t24;
  const t35 = t27 - t34 * t26;
  const t36 = Math.abs(t35);
  const t37 = t5 / t24;
  const t38 = t7 - t37 * t26;
  const t39 = Math.abs(t38);
  const t40 = t15 / t24;
  const t41 = t17 - t40 * t26;
  const t42 = Math.abs(t41);
  const t43 = t29 - t34 * t28;
  const t44 = t31 - t34 * t30;
  const t45 = t9 - t37 * t28;
  const t46 = t19 - t40 * t28;
  const t47 = t11 - t37 * t30;
  const t48 = t21 - t40 * t30;
  let t49, t50, t51, t52, t53, t54, t55, t56, t57, t58;
  if (t42 > t39 && t42 >= t36) {
    t49 = t40;
    t50 = t37;
    t51 = t41;
    t52 = t38;
    t53 = t46;
    t54 = t45;
    t55 = t48;
    t56 = t47;
    t57 = t23;
    t58 = t13;
  } else {
    t49 = t37;
    t50 = t40;
    t51 = t38;
    t52 = t41;
    t53 = t45;
    t54 = t46;
    t55 = t47;
    t56 = t48;
    t57 = t13;
    t58 = t23;
  }

  let t59, t60, t61, t62, t63, t64, t65, t66, t67, t68;
  if (t36 > t39 && t36 > t42) {
    t59 = t34;
    t60 = t49;
    t61 = t35;
    t62 = t51;
    t63 = t43;
    t64 = t53;
    t65 = t44;
    t66 = t55;
    t67 = t33;
    t68 = t57;
  } else {
    t59 = t49;
    t60 = t34;
    t61 = t51;
    t62 = t35;
    t63 = t53;
    t64 = t43;
    t65 = t55;
    t66 = t44;
    t67 = t57;
    t68 = t33;
  }

  if (!(Math.abs(t61) > share * Math.abs(t26))) return false;
  const t69 = t62 / t61;
  const t70 = t64 - t69 * t63;
  const t71 = t52 / t61;
  const t72 = t54 - t71 * t63;
  const t73 = t56 - t71 * t65;
  const t74 = t66 - t69 * t65;
  let t75, t76, t77, t78, t79, t80, t81, t82, t83, t84;
  if (Math.abs(t70) > Math.abs(t72)) {
    t75 = t60;
    t76 = t50;
    t77 = t69;
    t78 = t71;
    t79 = t70;
    t80 = t72;
    t81 = t74;
    t82 = t73;
    t83 = t68;
    t84 = t58;
  } else {
    t75 = t50;
    t76 = t60;
    t77 = t71;
    t78 = t69;
    t79 = t72;
    t80 = t70;
    t81 = t73;
    t82 = t74;
    t83 = t58;
    t84 = t68;
  }

  if (!(Math.abs(t79) > share * (Math.abs(t28) + Math.abs(t63)))) return false;
  const t85 = t80 / t79;
  const t86 = t82 - t85 * t81;
  if (!(Math.abs(t86) > share * (Math.abs(t30) + Math.abs(t65) + Math.abs(t81)))) return false;
  factors[0] = t24;
  factors[1] = t59;
  factors[2] = t75;
  factors[3] = t76;
  factors[4] = t26;
  factors[5] = t61;
  factors[6] = t77;
  factors[7] = t78;
  factors[8] = t28;
  factors[9] = t63;
  factors[10] = t79;
  factors[11] = t85;
  factors[12] = t30;
  factors[13] = t65;
  factors[14] = t81;
  factors[15] = t86;
  order[0] = t32;
  order[1] = t67;
  order[2] = t83;
  order[3] = t84;
  return true;
}

function solve4(factors: number[], order: number[], x: number[], at: number): void {
  const at0 = (at + order[0]) | 0;
  const at1 = (at + order[1]) | 0;
  const at2 = (at + order[2]) | 0;
  const at3 = (at + order[3]) | 0;
  const b0 = x[at0];
  const t0 = x[at1] - factors[1] * b0;
  const t1 = x[at2] - factors[2] * b0 - factors[6] * t0;
  const t2 = (x[at3] - factors[3] * b0 - factors[7] * t0 - factors[11] * t1) / factors[15];
  const t3 = (t1 - factors[14] * t2) / factors[10];
  const t4 = (t0 - factors[13] * t2 - factors[9] * t3) / factors[5];
  x[at] = (b0 - factors[12] * t2 - factors[8] * t3 - factors[4] * t4) / factors[0];
  x[(at + 1) | 0] = t4;
  x[(at + 2) | 0] = t3;
  x[(at + 3) | 0] = t2;
}
