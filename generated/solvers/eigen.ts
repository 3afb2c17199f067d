// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallEigen } from '../../src/core/fast/small-solvers.js';

/** The symmetric eigenproblem, by size. */
export const smallEigen: Readonly<Record<number, SmallEigen | undefined>> = { 2: eigen2, 3: eigen3 };

function eigen2(a: number[], values: number[], vectors: number[]): boolean {
  let a00 = a[0];
  let a10 = a[1];
  let a11 = a[3];
  let vectors00 = 1;
  let vectors10 = 0;
  let vectors01 = 0;
  let vectors11 = 1;
  const t0 = Math.sqrt(a00 * a00 + a10 * a10 + a11 * a11);
  if (!(t0 >= 1e-100 || (a00 === 0 && a10 === 0 && a11 === 0))) return false;
  const negligible = 5.551115123125783e-17 * t0;
  for (let sweep = 0; sweep < 21; sweep++) {
    if (!(Math.abs(a10) > negligible)) break;
    if (sweep === 20) return false;
    if (Math.abs(a10) > negligible) {
      const t1 = 0.5 * (a11 - a00);
      const t2 = t1 < 0 ? -a10 : a10;
      const t3 = t2 / (Math.abs(t1) + Math.sqrt(t1 * t1 + a10 * a10 + 1e-290));
      const t4 = t3 * a10;
      a00 = a00 - t4;
      a10 = 0;
      a11 = a11 + t4;
      const t5 = 1 / Math.sqrt(1 + t3 * t3);
      const t6 = t3 * t5;
      const t7 = vectors00;
      vectors00 = vectors00 * t5 - vectors01 * t6;
      const t8 = vectors10;
      vectors10 = vectors10 * t5 - vectors11 * t6;
      vectors01 = t7 * t6 + vectors01 * t5;
      vectors11 = t8 * t6 + vectors11 * t5;
    }
  }

  if (a00 > a11) {
    const t9 = a00;
    a00 = a11;
    a11 = t9;
    const t10 = vectors00;
    vectors00 = vectors01;
    const t11 = vectors10;
    vectors10 = vectors11;
    vectors01 = t10;
    vectors11 = t11;
  }

  values[0] = a00;
  values[1] = a11;
  vectors[0] = vectors00;
  vectors[1] = vectors10;
  vectors[2] = vectors01;
  vectors[3] = vectors11;
  return true;
}

function eigen3(a: number[], values: number[], vectors: number[]): boolean {
  let a00 = a[0];
  let a10 = a[1];
  let a20 = a[2];
  let a11 = a[4];
  let a21 = a[5];
  let a22 = a[8];
  let vectors00 = 1;
  let vectors10 = 0;
  let vectors20 = 0;
  let vectors01 = 0;
  let vectors11 = 1;
  let vectors21 = 0;
  let vectors02 = 0;
  let vectors12 = 0;
  let vectors22 = 1;
  const t0 = Math.sqrt(a00 * a00 + a10 * a10 + a20 * a20 + a11 * a11 + a21 * a21 + a22 * a22);
  if (!(t0 >= 1e-100 || (a00 === 0 && a10 === 0 && a20 === 0 && a11 === 0 && a21 === 0 && a22 === 0)))
    return false;
  const negligible = 5.551115123125783e-17 * t0;
  for (let sweep = 0; sweep < 21; sweep++) {
    if (!(Math.abs(a10) > negligible || Math.abs(a20) > negligible || Math.abs(a21) > negligible)) break;
    if (sweep === 20) return false;
    if (Math.abs(a10) > negligible) {
      const t1 = 0.5 * (a11 - a00);
      const t2 = t1 < 0 ? -a10 : a10;
      const t3 = t2 / (Math.abs(t1) + Math.sqrt(t1 * t1 + a10 * a10 + 1e-290));
      const t4 = t3 * a10;
      a00 = a00 - t4;
      a10 = 0;
      const t5 = 1 / Math.sqrt(1 + t3 * t3);
      const t6 = t3 * t5;
      const t7 = a20;
      a20 = a20 * t5 - a21 * t6;
      a11 = a11 + t4;
      a21 = t7 * t6 + a21 * t5;
      const t8 = vectors00;
      vectors00 = vectors00 * t5 - vectors01 * t6;
      const t9 = vectors10;
      vectors10 = vectors10 * t5 - vectors11 * t6;
      const t10 = vectors20;
      vectors20 = vectors20 * t5 - vectors21 * t6;
      vectors01 = t8 * t6 + vectors01 * t5;
      vectors11 = t9 * t6 + vectors11 * t5;
      vectors21 = t10 * t6 + vectors21 * t5;
    }

    if (Math.abs(a20) > negligible) {
      const t11 = 0.5 * (a22 - a00);
      const t12 = t11 < 0 ? -a20 : a20;
      const t13 = t12 / (Math.abs(t11) + Math.sqrt(t11 * t11 + a20 * a20 + 1e-290));
      const t14 = t13 * a20;
      a00 = a00 - t14;
      const t15 = 1 / Math.sqrt(1 + t13 * t13);
      const t16 = t13 * t15;
      const t17 = a10;
      a10 = a10 * t15 - a21 * t16;
      a20 = 0;
      a21 = t17 * t16 + a21 * t15;
      a22 = a22 + t14;
      const t18 = vectors00;
      vectors00 = vectors00 * t15 - vectors02 * t16;
      const t19 = vectors10;
      vectors10 = vectors10 * t15 - vectors12 * t16;
      const t20 = vectors20;
      vectors20 = vectors20 * t15 - vectors22 * t16;
      vectors02 = t18 * t16 + vectors02 * t15;
      vectors12 = t19 * t16 + vectors12 * t15;
      vectors22 = t20 * t16 + vectors22 * t15;
    }

    if (Math.abs(a21) > negligible) {
      const t21 = 0.5 * (a22 - a11);
      const t22 = t21 < 0 ? -a21 : a21;
      const t23 = t22 / (Math.abs(t21) + Math.sqrt(t21 * t21 + a21 * a21 + 1e-290));
      const t24 = 1 / Math.sqrt(1 + t23 * t23);
      const t25 = t23 * t24;
      const t26 = a10;
      a10 = a10 * t24 - a20 * t25;
      a20 = t26 * t25 + a20 * t24;
      const t27 = t23 * a21;
      a11 = a11 - t27;
      a21 = 0;
      a22 = a22 + t27;
      const t28 = vectors01;
      vectors01 = vectors01 * t24 - vectors02 * t25;
      const t29 = vectors11;
      vectors11 = vectors11 * t24 - vectors12 * t25;
      const t30 = vectors21;
      vectors21 = vectors21 * t24 - vectors22 * t25;
      vectors02 = t28 * t25 + vectors02 * t24;
      vectors12 = t29 * t25 + vectors12 * t24;
      vectors22 = t30 * t25 + vectors22 * t24;
    }
  }

  if (a00 > a11) {
    const t31 = a00;
    a00 = a11;
    a11 = t31;
    const t32 = vectors00;
    vectors00 = vectors01;
    const t33 = vectors10;
    vectors10 = vectors11;
    const t34 = vectors20;
    vectors20 = vectors21;
    vectors01 = t32;
    vectors11 = t33;
    vectors21 = t34;
  }

  if (a11 > a22) {
    const t35 = a11;
    a11 = a22;
    a22 = t35;
    const t36 = vectors01;
    vectors01 = vectors02;
    const t37 = vectors11;
    vectors11 = vectors12;
    const t38 = vectors21;
    vectors21 = vectors22;
    vectors02 = t36;
    vectors12 = t37;
    vectors22 = t38;
  }

  if (a00 > a11) {
    const t39 = a00;
    a00 = a11;
    a11 = t39;
    const t40 = vectors00;
    vectors00 = vectors01;
    const t41 = vectors10;
    vectors10 = vectors11;
    const t42 = vectors20;
    vectors20 = vectors21;
    vectors01 = t40;
    vectors11 = t41;
    vectors21 = t42;
  }

  values[0] = a00;
  values[1] = a11;
  values[2] = a22;
  vectors[0] = vectors00;
  vectors[1] = vectors10;
  vectors[2] = vectors20;
  vectors[3] = vectors01;
  vectors[4] = vectors11;
  vectors[5] = vectors21;
  vectors[6] = vectors02;
  vectors[7] = vectors12;
  vectors[8] = vectors22;
  return true;
}
