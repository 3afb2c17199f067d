// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallSvd } from '../../src/core/fast/small-solvers.js';

/** The singular value decomposition, by size. */
export const smallSvd: Readonly<Record<number, SmallSvd | undefined>> = { 2: svd2, 3: svd3 };

function svd2(a: number[], values: number[], left: number[], right: number[]): boolean {
  let a00 = a[0];
  let a10 = a[1];
  let a01 = a[2];
  let a11 = a[3];
  let left00 = 1;
  let left10 = 0;
  let left01 = 0;
  let left11 = 1;
  let right00 = 1;
  let right10 = 0;
  let right01 = 0;
  let right11 = 1;
  const t0 = Math.sqrt(a00 * a00 + a10 * a10 + a01 * a01 + a11 * a11);
  if (!(t0 >= 1e-100 || (a00 === 0 && a10 === 0 && a01 === 0 && a11 === 0))) return false;
  const negligible = 5.551115123125783e-17 * t0;
  for (let sweep = 0; sweep < 21; sweep++) {
    if (!(Math.abs(a01) > negligible || Math.abs(a10) > negligible)) break;
    if (sweep === 20) return false;
    if (Math.abs(a01) > negligible || Math.abs(a10) > negligible) {
      const t1 = a10 - a01;
      const t2 = Math.abs(t1) > 1e-140 ? a00 + a11 : 1;
      const t3 = 1 / Math.sqrt(t2 * t2 + t1 * t1);
      const t4 = t2 * t3;
      const t5 = t1 * t3;
      const t6 = t4 * a00 + t5 * a10;
      const t7 = t4 * a11 - t5 * a01;
      const t8 = 0.5 * (t7 - t6);
      const t9 = t4 * a01 + t5 * a11;
      const t10 = t8 < 0 ? -t9 : t9;
      const t11 = t10 / (Math.abs(t8) + Math.sqrt(t8 * t8 + t9 * t9 + 1e-290));
      const t12 = t11 * t9;
      a00 = t6 - t12;
      a10 = 0;
      a01 = 0;
      a11 = t7 + t12;
      const t13 = 1 / Math.sqrt(1 + t11 * t11);
      const t14 = t11 * t13;
      const t15 = t4 * t13 + t5 * t14;
      const t16 = t4 * t14 - t5 * t13;
      const t17 = left00;
      left00 = left00 * t15 - left01 * t16;
      const t18 = left10;
      left10 = left10 * t15 - left11 * t16;
      left01 = t17 * t16 + left01 * t15;
      left11 = t18 * t16 + left11 * t15;
      const t19 = right00;
      right00 = right00 * t13 - right01 * t14;
      const t20 = right10;
      right10 = right10 * t13 - right11 * t14;
      right01 = t19 * t14 + right01 * t13;
      right11 = t20 * t14 + right11 * t13;
    }
  }

  if (a00 < 0) {
    a00 = 0 - a00;
    left00 = 0 - left00;
    left10 = 0 - left10;
  }

  if (a11 < 0) {
    a11 = 0 - a11;
    left01 = 0 - left01;
    left11 = 0 - left11;
  }

  if (a00 < a11) {
    const t21 = a00;
    a00 = a11;
    a11 = t21;
    const t22 = left00;
    left00 = left01;
    const t23 = left10;
    left10 = left11;
    left01 = t22;
    left11 = t23;
    const t24 = right00;
    right00 = right01;
    const t25 = right10;
    right10 = right11;
    right01 = t24;
    right11 = t25;
  }

  values[0] = a00;
  values[1] = a11;
  left[0] = left00;
  left[1] = left10;
  left[2] = left01;
  left[3] = left11;
  right[0] = right00;
  right[1] = right10;
  right[2] = right01;
  right[3] = right11;
  return true;
}

function svd3(a: number[], values: number[], left: number[], right: number[]): boolean {
  let a00 = a[0];
  let a10 = a[1];
  let a20 = a[2];
  let a01 = a[3];
  let a11 = a[4];
  let a21 = a[5];
  let a02 = a[6];
  let a12 = a[7];
  let a22 = a[8];
  let left00 = 1;
  let left10 = 0;
  let left20 = 0;
  let left01 = 0;
  let left11 = 1;
  let left21 = 0;
  let left02 = 0;
  let left12 = 0;
  let left22 = 1;
  let right00 = 1;
  let right10 = 0;
  let right20 = 0;
  let right01 = 0;
  let right11 = 1;
  let right21 = 0;
  let right02 = 0;
  let right12 = 0;
  let right22 = 1;
  const t0 = Math.sqrt(
    a00 * a00 + a10 * a10 + a20 * a20 + a01 * a01 + a11 * a11 + a21 * a21 + a02 * a02 + a12 * a12 + a22 * a22,
  );
  if (!(
    t0 >= 1e-100 ||
    (a00 === 0 &&
      a10 === 0 &&
      a20 === 0 &&
      a01 === 0 &&
      a11 === 0 &&
      a21 === 0 &&
      a02 === 0 &&
      a12 === 0 &&
      a22 === 0)
  ))
    return false;
  const negligible = 5.551115123125783e-17 * t0;
  for (let sweep = 0; sweep < 21; sweep++) {
    if (!(
      Math.abs(a01) > negligible ||
      Math.abs(a10) > negligible ||
      Math.abs(a02) > negligible ||
      Math.abs(a20) > negligible ||
      Math.abs(a12) > negligible ||
      Math.abs(a21) > negligible
    ))
      break;
    if (sweep === 20) return false;
    if (Math.abs(a01) > negligible || Math.abs(a10) > negligible) {
      const t1 = a10 - a01;
      const t2 = Math.abs(t1) > 1e-140 ? a00 + a11 : 1;
      const t3 = 1 / Math.sqrt(t2 * t2 + t1 * t1);
      const t4 = t2 * t3;
      const t5 = t1 * t3;
      const t6 = t4 * a00 + t5 * a10;
      const t7 = t4 * a11 - t5 * a01;
      const t8 = 0.5 * (t7 - t6);
      const t9 = t4 * a01 + t5 * a11;
      const t10 = t8 < 0 ? -t9 : t9;
      const t11 = t10 / (Math.abs(t8) + Math.sqrt(t8 * t8 + t9 * t9 + 1e-290));
      const t12 = t11 * t9;
      a00 = t6 - t12;
      a10 = 0;
      const t13 = 1 / Math.sqrt(1 + t11 * t11);
      const t14 = t11 * t13;
      const t15 = a20;
      a20 = a20 * t13 - a21 * t14;
      a01 = 0;
      a11 = t7 + t12;
      a21 = t15 * t14 + a21 * t13;
      const t16 = t4 * t13 + t5 * t14;
      const t17 = t4 * t14 - t5 * t13;
      const t18 = a02;
      a02 = a02 * t16 - a12 * t17;
      a12 = t18 * t17 + a12 * t16;
      const t19 = left00;
      left00 = left00 * t16 - left01 * t17;
      const t20 = left10;
      left10 = left10 * t16 - left11 * t17;
      const t21 = left20;
      left20 = left20 * t16 - left21 * t17;
      left01 = t19 * t17 + left01 * t16;
      left11 = t20 * t17 + left11 * t16;
      left21 = t21 * t17 + left21 * t16;
      const t22 = right00;
      right00 = right00 * t13 - right01 * t14;
      const t23 = right10;
      right10 = right10 * t13 - right11 * t14;
      const t24 = right20;
      right20 = right20 * t13 - right21 * t14;
      right01 = t22 * t14 + right01 * t13;
      right11 = t23 * t14 + right11 * t13;
      right21 = t24 * t14 + right21 * t13;
    }

    if (Math.abs(a02) > negligible || Math.abs(a20) > negligible) {
      const t25 = a20 - a02;
      const t26 = Math.abs(t25) > 1e-140 ? a00 + a22 : 1;
      const t27 = 1 / Math.sqrt(t26 * t26 + t25 * t25);
      const t28 = t26 * t27;
      const t29 = t25 * t27;
      const t30 = t28 * a00 + t29 * a20;
      const t31 = t28 * a22 - t29 * a02;
      const t32 = 0.5 * (t31 - t30);
      const t33 = t28 * a02 + t29 * a22;
      const t34 = t32 < 0 ? -t33 : t33;
      const t35 = t34 / (Math.abs(t32) + Math.sqrt(t32 * t32 + t33 * t33 + 1e-290));
      const t36 = t35 * t33;
      a00 = t30 - t36;
      const t37 = 1 / Math.sqrt(1 + t35 * t35);
      const t38 = t35 * t37;
      const t39 = a10;
      a10 = a10 * t37 - a12 * t38;
      a20 = 0;
      const t40 = t28 * t37 + t29 * t38;
      const t41 = t28 * t38 - t29 * t37;
      const t42 = a01;
      a01 = a01 * t40 - a21 * t41;
      a21 = t42 * t41 + a21 * t40;
      a02 = 0;
      a12 = t39 * t38 + a12 * t37;
      a22 = t31 + t36;
      const t43 = left00;
      left00 = left00 * t40 - left02 * t41;
      const t44 = left10;
      left10 = left10 * t40 - left12 * t41;
      const t45 = left20;
      left20 = left20 * t40 - left22 * t41;
      left02 = t43 * t41 + left02 * t40;
      left12 = t44 * t41 + left12 * t40;
      left22 = t45 * t41 + left22 * t40;
      const t46 = right00;
      right00 = right00 * t37 - right02 * t38;
      const t47 = right10;
      right10 = right10 * t37 - right12 * t38;
      const t48 = right20;
      right20 = right20 * t37 - right22 * t38;
      right02 = t46 * t38 + right02 * t37;
      right12 = t47 * t38 + right12 * t37;
      right22 = t48 * t38 + right22 * t37;
    }

    if (Math.abs(a12) > negligible || Math.abs(a21) > negligible) {
      const t49 = a21 - a12;
      const t50 = Math.abs(t49) > 1e-140 ? a11 + a22 : 1;
      const t51 = 1 / Math.sqrt(t50 * t50 + t49 * t49);
      const t52 = t50 * t51;
      const t53 = t49 * t51;
      const t54 = t52 * a22 - t53 * a12;
      const t55 = t52 * a11 + t53 * a21;
      const t56 = 0.5 * (t54 - t55);
      const t57 = t52 * a12 + t53 * a22;
      const t58 = t56 < 0 ? -t57 : t57;
      const t59 = t58 / (Math.abs(t56) + Math.sqrt(t56 * t56 + t57 * t57 + 1e-290));
      const t60 = 1 / Math.sqrt(1 + t59 * t59);
      const t61 = t59 * t60;
      const t62 = t52 * t60 + t53 * t61;
      const t63 = t52 * t61 - t53 * t60;
      const t64 = a10;
      a10 = a10 * t62 - a20 * t63;
      a20 = t64 * t63 + a20 * t62;
      const t65 = a01;
      a01 = a01 * t60 - a02 * t61;
      const t66 = t59 * t57;
      a11 = t55 - t66;
      a21 = 0;
      a02 = t65 * t61 + a02 * t60;
      a12 = 0;
      a22 = t54 + t66;
      const t67 = left01;
      left01 = left01 * t62 - left02 * t63;
      const t68 = left11;
      left11 = left11 * t62 - left12 * t63;
      const t69 = left21;
      left21 = left21 * t62 - left22 * t63;
      left02 = t67 * t63 + left02 * t62;
      left12 = t68 * t63 + left12 * t62;
      left22 = t69 * t63 + left22 * t62;
      const t70 = right01;
      right01 = right01 * t60 - right02 * t61;
      const t71 = right11;
      right11 = right11 * t60 - right12 * t61;
      const t72 = right21;
      right21 = right21 * t60 - right22 * t61;
      right02 = t70 * t61 + right02 * t60;
      right12 = t71 * t61 + right12 * t60;
      right22 = t72 * t61 + right22 * t60;
    }
  }

  if (a00 < 0) {
    a00 = 0 - a00;
    left00 = 0 - left00;
    left10 = 0 - left10;
    left20 = 0 - left20;
  }

  if (a11 < 0) {
    a11 = 0 - a11;
    left01 = 0 - left01;
    left11 = 0 - left11;
    left21 = 0 - left21;
  }

  if (a22 < 0) {
    a22 = 0 - a22;
    left02 = 0 - left02;
    left12 = 0 - left12;
    left22 = 0 - left22;
  }

  if (a00 < a11) {
    const t73 = a00;
    a00 = a11;
    a11 = t73;
    const t74 = left00;
    left00 = left01;
    const t75 = left10;
    left10 = left11;
    const t76 = left20;
    left20 = left21;
    left01 = t74;
    left11 = t75;
    left21 = t76;
    const t77 = right00;
    right00 = right01;
    const t78 = right10;
    right10 = right11;
    const t79 = right20;
    right20 = right21;
    right01 = t77;
    right11 = t78;
    right21 = t79;
  }

  if (a11 < a22) {
    const t80 = a11;
    a11 = a22;
    a22 = t80;
    const t81 = left01;
    left01 = left02;
    const t82 = left11;
    left11 = left12;
    const t83 = left21;
    left21 = left22;
    left02 = t81;
    left12 = t82;
    left22 = t83;
    const t84 = right01;
    right01 = right02;
    const t85 = right11;
    right11 = right12;
    const t86 = right21;
    right21 = right22;
    right02 = t84;
    right12 = t85;
    right22 = t86;
  }

  if (a00 < a11) {
    const t87 = a00;
    a00 = a11;
    a11 = t87;
    const t88 = left00;
    left00 = left01;
    const t89 = left10;
    left10 = left11;
    const t90 = left20;
    left20 = left21;
    left01 = t88;
    left11 = t89;
    left21 = t90;
    const t91 = right00;
    right00 = right01;
    const t92 = right10;
    right10 = right11;
    const t93 = right20;
    right20 = right21;
    right01 = t91;
    right11 = t92;
    right21 = t93;
  }

  values[0] = a00;
  values[1] = a11;
  values[2] = a22;
  left[0] = left00;
  left[1] = left10;
  left[2] = left20;
  left[3] = left01;
  left[4] = left11;
  left[5] = left21;
  left[6] = left02;
  left[7] = left12;
  left[8] = left22;
  right[0] = right00;
  right[1] = right10;
  right[2] = right20;
  right[3] = right01;
  right[4] = right11;
  right[5] = right21;
  right[6] = right02;
  right[7] = right12;
  right[8] = right22;
  return true;
}
