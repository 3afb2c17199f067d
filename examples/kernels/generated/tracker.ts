// Generated from "../tracker.ts" by `orthant generate`. Do not edit.
// predict: 77 operations
// track: 477 operations
// filter: 1630 operations

import type { Matrix, ReadonlyMatrix } from 'orthant';
import { type ParameterOf, type Stored, doubles, layoutOf, packedIn, throughCopies } from 'orthant/runtime';
import * as plain from '../tracker.js';

const layoutVector6d = /* @__PURE__ */ layoutOf('Vector6d', 'matrix', 'f64', 6, 1);
const layoutMatrix6d = /* @__PURE__ */ layoutOf('Matrix6d', 'matrix', 'f64', 6, 6);
const predictOperands = [layoutVector6d, layoutMatrix6d];
const layoutVector3d = /* @__PURE__ */ layoutOf('Vector3d', 'matrix', 'f64', 3, 1);
const trackOperands = [layoutVector6d, layoutMatrix6d, layoutVector3d];
const layoutMatrix3x6d = /* @__PURE__ */ layoutOf('Matrix3x6d', 'matrix', 'f64', 3, 6);
const layoutMatrix3d = /* @__PURE__ */ layoutOf('Matrix3d', 'matrix', 'f64', 3, 3);
const filterOperands = [
  layoutVector6d,
  layoutMatrix6d,
  layoutVector3d,
  layoutMatrix6d,
  layoutMatrix6d,
  layoutMatrix3x6d,
  layoutMatrix3d,
];
const numbers = /* @__PURE__ */ doubles(1);

/** Moves the state `x` and its covariance `P` on by `dt`. */
export function predict(x: Matrix<'f64', 6, 1>, P: Matrix<'f64', 6, 6>, dt: number): void {
  if (typeof dt === 'number') {
    numbers[0] = dt;
    if (fusedPredict(x as never, P as never) || throughCopies(fusedPredict, predictOperands, 'ww', x, P)) {
      return;
    }
  }
  plain.predict(x, P, dt);
}

function fusedPredict(x: Stored, P: Stored): boolean {
  const xData = x?._isVector6d ? x._m : packedIn(x, layoutVector6d);
  const PData = P?._isMatrix6d ? P._m : packedIn(P, layoutMatrix6d);
  if (xData === undefined || PData === undefined) return false;
  const dt = numbers[0];
  xData[0] = xData[0] + dt * xData[3];
  xData[1] = xData[1] + dt * xData[4];
  xData[2] = xData[2] + dt * xData[5];
  const P30 = PData[3];
  const P33 = PData[21];
  const t0 = dt * P33;
  const t1 = PData[18] + t0;
  const t2 = 0.01 * dt * dt;
  PData[0] = PData[0] + dt * P30 + t1 * dt + t2;
  const P40 = PData[4];
  const t3 = dt * PData[22];
  const t4 = PData[19] + t3;
  PData[1] = PData[1] + dt * P40 + t4 * dt;
  const P50 = PData[5];
  const t5 = dt * PData[23];
  const t6 = PData[20] + t5;
  PData[2] = PData[2] + dt * P50 + t6 * dt;
  PData[3] = P30 + t0;
  PData[4] = P40 + t3;
  PData[5] = P50 + t5;
  const P31 = PData[9];
  const t7 = dt * PData[27];
  const t8 = PData[24] + t7;
  PData[6] = PData[6] + dt * P31 + t8 * dt;
  const P41 = PData[10];
  const P44 = PData[28];
  const t9 = dt * P44;
  const t10 = PData[25] + t9;
  PData[7] = PData[7] + dt * P41 + t10 * dt + t2;
  const P51 = PData[11];
  const t11 = dt * PData[29];
  const t12 = PData[26] + t11;
  PData[8] = PData[8] + dt * P51 + t12 * dt;
  PData[9] = P31 + t7;
  PData[10] = P41 + t9;
  PData[11] = P51 + t11;
  const P32 = PData[15];
  const t13 = dt * PData[33];
  const t14 = PData[30] + t13;
  PData[12] = PData[12] + dt * P32 + t14 * dt;
  const P42 = PData[16];
  const t15 = dt * PData[34];
  const t16 = PData[31] + t15;
  PData[13] = PData[13] + dt * P42 + t16 * dt;
  const P52 = PData[17];
  const P55 = PData[35];
  const t17 = dt * P55;
  const t18 = PData[32] + t17;
  PData[14] = PData[14] + dt * P52 + t18 * dt + t2;
  PData[15] = P32 + t13;
  PData[16] = P42 + t15;
  PData[17] = P52 + t17;
  PData[18] = t1;
  PData[19] = t4;
  PData[20] = t6;
  PData[21] = P33 + t2;
  PData[24] = t8;
  PData[25] = t10;
  PData[26] = t12;
  PData[28] = P44 + t2;
  PData[30] = t14;
  PData[31] = t16;
  PData[32] = t18;
  PData[35] = P55 + t2;
  return true;
}

/** Predicts, and then takes in the measured position `z`. */
export function track(
  x: Matrix<'f64', 6, 1>,
  P: Matrix<'f64', 6, 6>,
  z: ReadonlyMatrix<'f64', 3, 1>,
  dt: number,
): void {
  if (typeof dt === 'number') {
    numbers[0] = dt;
    if (
      fusedTrack(x as never, P as never, z as never) ||
      throughCopies(fusedTrack, trackOperands, 'wwr', x, P, z)
    ) {
      return;
    }
  }
  plain.track(x, P, z, dt);
}

function fusedTrack(x: Stored, P: Stored, z: Stored): boolean {
  const xData = x?._isVector6d ? x._m : packedIn(x, layoutVector6d);
  const PData = P?._isMatrix6d ? P._m : packedIn(P, layoutMatrix6d);
  if (xData === undefined || PData === undefined || !z?._isVector3d) return false;
  const dt = numbers[0];
  const P30 = PData[3];
  const P33 = PData[21];
  const t0 = dt * P33;
  const t1 = PData[18] + t0;
  const t2 = 0.01 * dt * dt;
  const t3 = PData[0] + dt * P30 + t1 * dt + t2;
  const t4 = t3 + 0.25;
  const P40 = PData[4];
  const P43 = PData[22];
  const t5 = dt * P43;
  const t6 = PData[19] + t5;
  const t7 = PData[1] + dt * P40 + t6 * dt;
  const P50 = PData[5];
  const P53 = PData[23];
  const t8 = dt * P53;
  const t9 = PData[20] + t8;
  const t10 = PData[2] + dt * P50 + t9 * dt;
  const P31 = PData[9];
  const P34 = PData[27];
  const t11 = dt * P34;
  const t12 = PData[24] + t11;
  const t13 = PData[6] + dt * P31 + t12 * dt;
  const P41 = PData[10];
  const P44 = PData[28];
  const t14 = dt * P44;
  const t15 = PData[25] + t14;
  const t16 = PData[7] + dt * P41 + t15 * dt + t2;
  const t17 = t16 + 0.25;
  const P51 = PData[11];
  const P54 = PData[29];
  const t18 = dt * P54;
  const t19 = PData[26] + t18;
  const t20 = PData[8] + dt * P51 + t19 * dt;
  const P32 = PData[15];
  const P35 = PData[33];
  const t21 = dt * P35;
  const t22 = PData[30] + t21;
  const t23 = PData[12] + dt * P32 + t22 * dt;
  const P42 = PData[16];
  const P45 = PData[34];
  const t24 = dt * P45;
  const t25 = PData[31] + t24;
  const t26 = PData[13] + dt * P42 + t25 * dt;
  const P52 = PData[17];
  const P55 = PData[35];
  const t27 = dt * P55;
  const t28 = PData[32] + t27;
  const t29 = PData[14] + dt * P52 + t28 * dt + t2;
  const t30 = t29 + 0.25;
  const t31 = t4 + t7 + t10 + t13 + t17 + t20 + t23 + t26 + t30;
  if (!(t31 - t31 === 0)) return false;
  if (!(t4 > 1e-9 * t4 + 1e-200)) return false;
  const t32 = 1 / t4;
  const t33 = t7 * t32;
  const t34 = t17 - t33 * t7;
  if (!(t34 > 1e-9 * t17 + 1e-200)) return false;
  const t35 = t10 * t32;
  const t36 = t20 - t33 * t10;
  const t37 = 1 / t34;
  const t38 = t36 * t37;
  const t39 = t30 - t35 * t10 - t38 * t36;
  if (!(t39 > 1e-9 * t30 + 1e-200)) return false;
  const t40 = t7 - t33 * t3;
  const t41 = 1 / t39;
  const t42 = (t10 - t35 * t3 - t38 * t40) * t41;
  const t43 = t40 * t37 - t38 * t42;
  const t44 = t3 * t32 - t35 * t42 - t33 * t43;
  const t45 = t16 - t33 * t13;
  const t46 = (t20 - t35 * t13 - t38 * t45) * t41;
  const t47 = t45 * t37 - t38 * t46;
  const t48 = t13 * t32 - t35 * t46 - t33 * t47;
  const t49 = t26 - t33 * t23;
  const t50 = (t29 - t35 * t23 - t38 * t49) * t41;
  const t51 = t49 * t37 - t38 * t50;
  const t52 = t23 * t32 - t35 * t50 - t33 * t51;
  const t53 = t6 - t33 * t1;
  const t54 = (t9 - t35 * t1 - t38 * t53) * t41;
  const t55 = t53 * t37 - t38 * t54;
  const t56 = t1 * t32 - t35 * t54 - t33 * t55;
  const t57 = t15 - t33 * t12;
  const t58 = (t19 - t35 * t12 - t38 * t57) * t41;
  const t59 = t57 * t37 - t38 * t58;
  const t60 = t12 * t32 - t35 * t58 - t33 * t59;
  const t61 = t25 - t33 * t22;
  const t62 = (t28 - t35 * t22 - t38 * t61) * t41;
  const t63 = t61 * t37 - t38 * t62;
  const t64 = t22 * t32 - t35 * t62 - t33 * t63;
  const t65 =
    t44 + t43 + t42 + t48 + t47 + t46 + t52 + t51 + t50 + t56 + t55 + t54 + t60 + t59 + t58 + t64 + t63 + t62;
  if (!(t65 - t65 === 0)) return false;
  const x3 = xData[3];
  const t66 = xData[0] + dt * x3;
  const t67 = z._x - t66;
  const x4 = xData[4];
  const t68 = xData[1] + dt * x4;
  const t69 = z._y - t68;
  const x5 = xData[5];
  const t70 = xData[2] + dt * x5;
  const t71 = z._z - t70;
  xData[0] = t66 + (t44 * t67 + t43 * t69 + t42 * t71);
  xData[1] = t68 + (t48 * t67 + t47 * t69 + t46 * t71);
  xData[2] = t70 + (t52 * t67 + t51 * t69 + t50 * t71);
  xData[3] = x3 + (t56 * t67 + t55 * t69 + t54 * t71);
  xData[4] = x4 + (t60 * t67 + t59 * t69 + t58 * t71);
  xData[5] = x5 + (t64 * t67 + t63 * t69 + t62 * t71);
  PData[0] = t3 - (t44 * t3 + t43 * t7 + t42 * t10);
  PData[1] = t7 - (t48 * t3 + t47 * t7 + t46 * t10);
  PData[2] = t10 - (t52 * t3 + t51 * t7 + t50 * t10);
  PData[3] = P30 + t0 - (t56 * t3 + t55 * t7 + t54 * t10);
  PData[4] = P40 + t5 - (t60 * t3 + t59 * t7 + t58 * t10);
  PData[5] = P50 + t8 - (t64 * t3 + t63 * t7 + t62 * t10);
  PData[6] = t13 - (t44 * t13 + t43 * t16 + t42 * t20);
  PData[7] = t16 - (t48 * t13 + t47 * t16 + t46 * t20);
  PData[8] = t20 - (t52 * t13 + t51 * t16 + t50 * t20);
  PData[9] = P31 + t11 - (t56 * t13 + t55 * t16 + t54 * t20);
  PData[10] = P41 + t14 - (t60 * t13 + t59 * t16 + t58 * t20);
  PData[11] = P51 + t18 - (t64 * t13 + t63 * t16 + t62 * t20);
  PData[12] = t23 - (t44 * t23 + t43 * t26 + t42 * t29);
  PData[13] = t26 - (t48 * t23 + t47 * t26 + t46 * t29);
  PData[14] = t29 - (t52 * t23 + t51 * t26 + t50 * t29);
  PData[15] = P32 + t21 - (t56 * t23 + t55 * t26 + t54 * t29);
  PData[16] = P42 + t24 - (t60 * t23 + t59 * t26 + t58 * t29);
  PData[17] = P52 + t27 - (t64 * t23 + t63 * t26 + t62 * t29);
  PData[18] = t1 - (t44 * t1 + t43 * t6 + t42 * t9);
  PData[19] = t6 - (t48 * t1 + t47 * t6 + t46 * t9);
  PData[20] = t9 - (t52 * t1 + t51 * t6 + t50 * t9);
  PData[21] = P33 + t2 - (t56 * t1 + t55 * t6 + t54 * t9);
  PData[22] = P43 - (t60 * t1 + t59 * t6 + t58 * t9);
  PData[23] = P53 - (t64 * t1 + t63 * t6 + t62 * t9);
  PData[24] = t12 - (t44 * t12 + t43 * t15 + t42 * t19);
  PData[25] = t15 - (t48 * t12 + t47 * t15 + t46 * t19);
  PData[26] = t19 - (t52 * t12 + t51 * t15 + t50 * t19);
  PData[27] = P34 - (t56 * t12 + t55 * t15 + t54 * t19);
  PData[28] = P44 + t2 - (t60 * t12 + t59 * t15 + t58 * t19);
  PData[29] = P54 - (t64 * t12 + t63 * t15 + t62 * t19);
  PData[30] = t22 - (t44 * t22 + t43 * t25 + t42 * t28);
  PData[31] = t25 - (t48 * t22 + t47 * t25 + t46 * t28);
  PData[32] = t28 - (t52 * t22 + t51 * t25 + t50 * t28);
  PData[33] = P35 - (t56 * t22 + t55 * t25 + t54 * t28);
  PData[34] = P45 - (t60 * t22 + t59 * t25 + t58 * t28);
  PData[35] = P55 + t2 - (t64 * t22 + t63 * t25 + t62 * t28);
  return true;
}

/** The same step for any linear model, of which no coefficient is known in advance. */
export function filter(
  x: Matrix<'f64', 6, 1>,
  P: Matrix<'f64', 6, 6>,
  z: ReadonlyMatrix<'f64', 3, 1>,
  model: ParameterOf<typeof plain.filter, 3>,
): void {
  if (
    fusedFilter(
      x as never,
      P as never,
      z as never,
      model.F as never,
      model.Q as never,
      model.H as never,
      model.R as never,
    ) ||
    throughCopies(fusedFilter, filterOperands, 'wwrrrrr', x, P, z, model.F, model.Q, model.H, model.R)
  ) {
    return;
  }
  plain.filter(x, P, z, model);
}

function fusedFilter(
  x: Stored,
  P: Stored,
  z: Stored,
  modelF: Stored,
  modelQ: Stored,
  modelH: Stored,
  modelR: Stored,
): boolean {
  const xData = x?._isVector6d ? x._m : packedIn(x, layoutVector6d);
  const PData = P?._isMatrix6d ? P._m : packedIn(P, layoutMatrix6d);
  const modelFData = modelF?._isMatrix6d ? modelF._m : packedIn(modelF, layoutMatrix6d);
  const modelQData = modelQ?._isMatrix6d ? modelQ._m : packedIn(modelQ, layoutMatrix6d);
  const modelHData = modelH?._isMatrix3x6d ? modelH._m : packedIn(modelH, layoutMatrix3x6d);
  const modelRData = modelR?._isMatrix3d ? modelR._m : packedIn(modelR, layoutMatrix3d);
  if (
    xData === undefined ||
    PData === undefined ||
    !z?._isVector3d ||
    modelFData === undefined ||
    modelQData === undefined ||
    modelHData === undefined ||
    modelRData === undefined
  )
    return false;
  if (PData === modelFData || PData === modelQData) return false;
  const modelH00 = modelHData[0];
  const modelF00 = modelFData[0];
  const P00 = PData[0];
  const modelF01 = modelFData[6];
  const P10 = PData[1];
  const modelF02 = modelFData[12];
  const P20 = PData[2];
  const modelF03 = modelFData[18];
  const P30 = PData[3];
  const modelF04 = modelFData[24];
  const P40 = PData[4];
  const modelF05 = modelFData[30];
  const P50 = PData[5];
  const t0 =
    modelF00 * P00 + modelF01 * P10 + modelF02 * P20 + modelF03 * P30 + modelF04 * P40 + modelF05 * P50;
  const P01 = PData[6];
  const P11 = PData[7];
  const P21 = PData[8];
  const P31 = PData[9];
  const P41 = PData[10];
  const P51 = PData[11];
  const t1 =
    modelF00 * P01 + modelF01 * P11 + modelF02 * P21 + modelF03 * P31 + modelF04 * P41 + modelF05 * P51;
  const P02 = PData[12];
  const P12 = PData[13];
  const P22 = PData[14];
  const P32 = PData[15];
  const P42 = PData[16];
  const P52 = PData[17];
  const t2 =
    modelF00 * P02 + modelF01 * P12 + modelF02 * P22 + modelF03 * P32 + modelF04 * P42 + modelF05 * P52;
  const P03 = PData[18];
  const P13 = PData[19];
  const P23 = PData[20];
  const P33 = PData[21];
  const P43 = PData[22];
  const P53 = PData[23];
  const t3 =
    modelF00 * P03 + modelF01 * P13 + modelF02 * P23 + modelF03 * P33 + modelF04 * P43 + modelF05 * P53;
  const P04 = PData[24];
  const P14 = PData[25];
  const P24 = PData[26];
  const P34 = PData[27];
  const P44 = PData[28];
  const P54 = PData[29];
  const t4 =
    modelF00 * P04 + modelF01 * P14 + modelF02 * P24 + modelF03 * P34 + modelF04 * P44 + modelF05 * P54;
  const P05 = PData[30];
  const P15 = PData[31];
  const P25 = PData[32];
  const P35 = PData[33];
  const P45 = PData[34];
  const P55 = PData[35];
  const t5 =
    modelF00 * P05 + modelF01 * P15 + modelF02 * P25 + modelF03 * P35 + modelF04 * P45 + modelF05 * P55;
  const t6 =
    t0 * modelF00 +
    t1 * modelF01 +
    t2 * modelF02 +
    t3 * modelF03 +
    t4 * modelF04 +
    t5 * modelF05 +
    modelQData[0];
  const modelH01 = modelHData[3];
  const modelF10 = modelFData[1];
  const modelF11 = modelFData[7];
  const modelF12 = modelFData[13];
  const modelF13 = modelFData[19];
  const modelF14 = modelFData[25];
  const modelF15 = modelFData[31];
  const t7 =
    modelF10 * P00 + modelF11 * P10 + modelF12 * P20 + modelF13 * P30 + modelF14 * P40 + modelF15 * P50;
  const t8 =
    modelF10 * P01 + modelF11 * P11 + modelF12 * P21 + modelF13 * P31 + modelF14 * P41 + modelF15 * P51;
  const t9 =
    modelF10 * P02 + modelF11 * P12 + modelF12 * P22 + modelF13 * P32 + modelF14 * P42 + modelF15 * P52;
  const t10 =
    modelF10 * P03 + modelF11 * P13 + modelF12 * P23 + modelF13 * P33 + modelF14 * P43 + modelF15 * P53;
  const t11 =
    modelF10 * P04 + modelF11 * P14 + modelF12 * P24 + modelF13 * P34 + modelF14 * P44 + modelF15 * P54;
  const t12 =
    modelF10 * P05 + modelF11 * P15 + modelF12 * P25 + modelF13 * P35 + modelF14 * P45 + modelF15 * P55;
  const t13 =
    t7 * modelF00 +
    t8 * modelF01 +
    t9 * modelF02 +
    t10 * modelF03 +
    t11 * modelF04 +
    t12 * modelF05 +
    modelQData[1];
  const modelH02 = modelHData[6];
  const modelF20 = modelFData[2];
  const modelF21 = modelFData[8];
  const modelF22 = modelFData[14];
  const modelF23 = modelFData[20];
  const modelF24 = modelFData[26];
  const modelF25 = modelFData[32];
  const t14 =
    modelF20 * P00 + modelF21 * P10 + modelF22 * P20 + modelF23 * P30 + modelF24 * P40 + modelF25 * P50;
  const t15 =
    modelF20 * P01 + modelF21 * P11 + modelF22 * P21 + modelF23 * P31 + modelF24 * P41 + modelF25 * P51;
  const t16 =
    modelF20 * P02 + modelF21 * P12 + modelF22 * P22 + modelF23 * P32 + modelF24 * P42 + modelF25 * P52;
  const t17 =
    modelF20 * P03 + modelF21 * P13 + modelF22 * P23 + modelF23 * P33 + modelF24 * P43 + modelF25 * P53;
  const t18 =
    modelF20 * P04 + modelF21 * P14 + modelF22 * P24 + modelF23 * P34 + modelF24 * P44 + modelF25 * P54;
  const t19 =
    modelF20 * P05 + modelF21 * P15 + modelF22 * P25 + modelF23 * P35 + modelF24 * P45 + modelF25 * P55;
  const t20 =
    t14 * modelF00 +
    t15 * modelF01 +
    t16 * modelF02 +
    t17 * modelF03 +
    t18 * modelF04 +
    t19 * modelF05 +
    modelQData[2];
  const modelH03 = modelHData[9];
  const modelF30 = modelFData[3];
  const modelF31 = modelFData[9];
  const modelF32 = modelFData[15];
  const modelF33 = modelFData[21];
  const modelF34 = modelFData[27];
  const modelF35 = modelFData[33];
  const t21 =
    modelF30 * P00 + modelF31 * P10 + modelF32 * P20 + modelF33 * P30 + modelF34 * P40 + modelF35 * P50;
  const t22 =
    modelF30 * P01 + modelF31 * P11 + modelF32 * P21 + modelF33 * P31 + modelF34 * P41 + modelF35 * P51;
  const t23 =
    modelF30 * P02 + modelF31 * P12 + modelF32 * P22 + modelF33 * P32 + modelF34 * P42 + modelF35 * P52;
  const t24 =
    modelF30 * P03 + modelF31 * P13 + modelF32 * P23 + modelF33 * P33 + modelF34 * P43 + modelF35 * P53;
  const t25 =
    modelF30 * P04 + modelF31 * P14 + modelF32 * P24 + modelF33 * P34 + modelF34 * P44 + modelF35 * P54;
  const t26 =
    modelF30 * P05 + modelF31 * P15 + modelF32 * P25 + modelF33 * P35 + modelF34 * P45 + modelF35 * P55;
  const t27 =
    t21 * modelF00 +
    t22 * modelF01 +
    t23 * modelF02 +
    t24 * modelF03 +
    t25 * modelF04 +
    t26 * modelF05 +
    modelQData[3];
  const modelH04 = modelHData[12];
  const modelF40 = modelFData[4];
  const modelF41 = modelFData[10];
  const modelF42 = modelFData[16];
  const modelF43 = modelFData[22];
  const modelF44 = modelFData[28];
  const modelF45 = modelFData[34];
  const t28 =
    modelF40 * P00 + modelF41 * P10 + modelF42 * P20 + modelF43 * P30 + modelF44 * P40 + modelF45 * P50;
  const t29 =
    modelF40 * P01 + modelF41 * P11 + modelF42 * P21 + modelF43 * P31 + modelF44 * P41 + modelF45 * P51;
  const t30 =
    modelF40 * P02 + modelF41 * P12 + modelF42 * P22 + modelF43 * P32 + modelF44 * P42 + modelF45 * P52;
  const t31 =
    modelF40 * P03 + modelF41 * P13 + modelF42 * P23 + modelF43 * P33 + modelF44 * P43 + modelF45 * P53;
  const t32 =
    modelF40 * P04 + modelF41 * P14 + modelF42 * P24 + modelF43 * P34 + modelF44 * P44 + modelF45 * P54;
  const t33 =
    modelF40 * P05 + modelF41 * P15 + modelF42 * P25 + modelF43 * P35 + modelF44 * P45 + modelF45 * P55;
  const t34 =
    t28 * modelF00 +
    t29 * modelF01 +
    t30 * modelF02 +
    t31 * modelF03 +
    t32 * modelF04 +
    t33 * modelF05 +
    modelQData[4];
  const modelH05 = modelHData[15];
  const modelF50 = modelFData[5];
  const modelF51 = modelFData[11];
  const modelF52 = modelFData[17];
  const modelF53 = modelFData[23];
  const modelF54 = modelFData[29];
  const modelF55 = modelFData[35];
  const t35 =
    modelF50 * P00 + modelF51 * P10 + modelF52 * P20 + modelF53 * P30 + modelF54 * P40 + modelF55 * P50;
  const t36 =
    modelF50 * P01 + modelF51 * P11 + modelF52 * P21 + modelF53 * P31 + modelF54 * P41 + modelF55 * P51;
  const t37 =
    modelF50 * P02 + modelF51 * P12 + modelF52 * P22 + modelF53 * P32 + modelF54 * P42 + modelF55 * P52;
  const t38 =
    modelF50 * P03 + modelF51 * P13 + modelF52 * P23 + modelF53 * P33 + modelF54 * P43 + modelF55 * P53;
  const t39 =
    modelF50 * P04 + modelF51 * P14 + modelF52 * P24 + modelF53 * P34 + modelF54 * P44 + modelF55 * P54;
  const t40 =
    modelF50 * P05 + modelF51 * P15 + modelF52 * P25 + modelF53 * P35 + modelF54 * P45 + modelF55 * P55;
  const t41 =
    t35 * modelF00 +
    t36 * modelF01 +
    t37 * modelF02 +
    t38 * modelF03 +
    t39 * modelF04 +
    t40 * modelF05 +
    modelQData[5];
  const t42 =
    modelH00 * t6 + modelH01 * t13 + modelH02 * t20 + modelH03 * t27 + modelH04 * t34 + modelH05 * t41;
  const t43 =
    t0 * modelF10 +
    t1 * modelF11 +
    t2 * modelF12 +
    t3 * modelF13 +
    t4 * modelF14 +
    t5 * modelF15 +
    modelQData[6];
  const t44 =
    t7 * modelF10 +
    t8 * modelF11 +
    t9 * modelF12 +
    t10 * modelF13 +
    t11 * modelF14 +
    t12 * modelF15 +
    modelQData[7];
  const t45 =
    t14 * modelF10 +
    t15 * modelF11 +
    t16 * modelF12 +
    t17 * modelF13 +
    t18 * modelF14 +
    t19 * modelF15 +
    modelQData[8];
  const t46 =
    t21 * modelF10 +
    t22 * modelF11 +
    t23 * modelF12 +
    t24 * modelF13 +
    t25 * modelF14 +
    t26 * modelF15 +
    modelQData[9];
  const t47 =
    t28 * modelF10 +
    t29 * modelF11 +
    t30 * modelF12 +
    t31 * modelF13 +
    t32 * modelF14 +
    t33 * modelF15 +
    modelQData[10];
  const t48 =
    t35 * modelF10 +
    t36 * modelF11 +
    t37 * modelF12 +
    t38 * modelF13 +
    t39 * modelF14 +
    t40 * modelF15 +
    modelQData[11];
  const t49 =
    modelH00 * t43 + modelH01 * t44 + modelH02 * t45 + modelH03 * t46 + modelH04 * t47 + modelH05 * t48;
  const t50 =
    t0 * modelF20 +
    t1 * modelF21 +
    t2 * modelF22 +
    t3 * modelF23 +
    t4 * modelF24 +
    t5 * modelF25 +
    modelQData[12];
  const t51 =
    t7 * modelF20 +
    t8 * modelF21 +
    t9 * modelF22 +
    t10 * modelF23 +
    t11 * modelF24 +
    t12 * modelF25 +
    modelQData[13];
  const t52 =
    t14 * modelF20 +
    t15 * modelF21 +
    t16 * modelF22 +
    t17 * modelF23 +
    t18 * modelF24 +
    t19 * modelF25 +
    modelQData[14];
  const t53 =
    t21 * modelF20 +
    t22 * modelF21 +
    t23 * modelF22 +
    t24 * modelF23 +
    t25 * modelF24 +
    t26 * modelF25 +
    modelQData[15];
  const t54 =
    t28 * modelF20 +
    t29 * modelF21 +
    t30 * modelF22 +
    t31 * modelF23 +
    t32 * modelF24 +
    t33 * modelF25 +
    modelQData[16];
  const t55 =
    t35 * modelF20 +
    t36 * modelF21 +
    t37 * modelF22 +
    t38 * modelF23 +
    t39 * modelF24 +
    t40 * modelF25 +
    modelQData[17];
  const t56 =
    modelH00 * t50 + modelH01 * t51 + modelH02 * t52 + modelH03 * t53 + modelH04 * t54 + modelH05 * t55;
  const t57 =
    t0 * modelF30 +
    t1 * modelF31 +
    t2 * modelF32 +
    t3 * modelF33 +
    t4 * modelF34 +
    t5 * modelF35 +
    modelQData[18];
  const t58 =
    t7 * modelF30 +
    t8 * modelF31 +
    t9 * modelF32 +
    t10 * modelF33 +
    t11 * modelF34 +
    t12 * modelF35 +
    modelQData[19];
  const t59 =
    t14 * modelF30 +
    t15 * modelF31 +
    t16 * modelF32 +
    t17 * modelF33 +
    t18 * modelF34 +
    t19 * modelF35 +
    modelQData[20];
  const t60 =
    t21 * modelF30 +
    t22 * modelF31 +
    t23 * modelF32 +
    t24 * modelF33 +
    t25 * modelF34 +
    t26 * modelF35 +
    modelQData[21];
  const t61 =
    t28 * modelF30 +
    t29 * modelF31 +
    t30 * modelF32 +
    t31 * modelF33 +
    t32 * modelF34 +
    t33 * modelF35 +
    modelQData[22];
  const t62 =
    t35 * modelF30 +
    t36 * modelF31 +
    t37 * modelF32 +
    t38 * modelF33 +
    t39 * modelF34 +
    t40 * modelF35 +
    modelQData[23];
  const t63 =
    modelH00 * t57 + modelH01 * t58 + modelH02 * t59 + modelH03 * t60 + modelH04 * t61 + modelH05 * t62;
  const t64 =
    t0 * modelF40 +
    t1 * modelF41 +
    t2 * modelF42 +
    t3 * modelF43 +
    t4 * modelF44 +
    t5 * modelF45 +
    modelQData[24];
  const t65 =
    t7 * modelF40 +
    t8 * modelF41 +
    t9 * modelF42 +
    t10 * modelF43 +
    t11 * modelF44 +
    t12 * modelF45 +
    modelQData[25];
  const t66 =
    t14 * modelF40 +
    t15 * modelF41 +
    t16 * modelF42 +
    t17 * modelF43 +
    t18 * modelF44 +
    t19 * modelF45 +
    modelQData[26];
  const t67 =
    t21 * modelF40 +
    t22 * modelF41 +
    t23 * modelF42 +
    t24 * modelF43 +
    t25 * modelF44 +
    t26 * modelF45 +
    modelQData[27];
  const t68 =
    t28 * modelF40 +
    t29 * modelF41 +
    t30 * modelF42 +
    t31 * modelF43 +
    t32 * modelF44 +
    t33 * modelF45 +
    modelQData[28];
  const t69 =
    t35 * modelF40 +
    t36 * modelF41 +
    t37 * modelF42 +
    t38 * modelF43 +
    t39 * modelF44 +
    t40 * modelF45 +
    modelQData[29];
  const t70 =
    modelH00 * t64 + modelH01 * t65 + modelH02 * t66 + modelH03 * t67 + modelH04 * t68 + modelH05 * t69;
  const t71 =
    t0 * modelF50 +
    t1 * modelF51 +
    t2 * modelF52 +
    t3 * modelF53 +
    t4 * modelF54 +
    t5 * modelF55 +
    modelQData[30];
  const t72 =
    t7 * modelF50 +
    t8 * modelF51 +
    t9 * modelF52 +
    t10 * modelF53 +
    t11 * modelF54 +
    t12 * modelF55 +
    modelQData[31];
  const t73 =
    t14 * modelF50 +
    t15 * modelF51 +
    t16 * modelF52 +
    t17 * modelF53 +
    t18 * modelF54 +
    t19 * modelF55 +
    modelQData[32];
  const t74 =
    t21 * modelF50 +
    t22 * modelF51 +
    t23 * modelF52 +
    t24 * modelF53 +
    t25 * modelF54 +
    t26 * modelF55 +
    modelQData[33];
  const t75 =
    t28 * modelF50 +
    t29 * modelF51 +
    t30 * modelF52 +
    t31 * modelF53 +
    t32 * modelF54 +
    t33 * modelF55 +
    modelQData[34];
  const t76 =
    t35 * modelF50 +
    t36 * modelF51 +
    t37 * modelF52 +
    t38 * modelF53 +
    t39 * modelF54 +
    t40 * modelF55 +
    modelQData[35];
  const t77 =
    modelH00 * t71 + modelH01 * t72 + modelH02 * t73 + modelH03 * t74 + modelH04 * t75 + modelH05 * t76;
  const t78 =
    t42 * modelH00 +
    t49 * modelH01 +
    t56 * modelH02 +
    t63 * modelH03 +
    t70 * modelH04 +
    t77 * modelH05 +
    modelRData[0];
  const modelH10 = modelHData[1];
  const modelH11 = modelHData[4];
  const modelH12 = modelHData[7];
  const modelH13 = modelHData[10];
  const modelH14 = modelHData[13];
  const modelH15 = modelHData[16];
  const t79 =
    modelH10 * t6 + modelH11 * t13 + modelH12 * t20 + modelH13 * t27 + modelH14 * t34 + modelH15 * t41;
  const t80 =
    modelH10 * t43 + modelH11 * t44 + modelH12 * t45 + modelH13 * t46 + modelH14 * t47 + modelH15 * t48;
  const t81 =
    modelH10 * t50 + modelH11 * t51 + modelH12 * t52 + modelH13 * t53 + modelH14 * t54 + modelH15 * t55;
  const t82 =
    modelH10 * t57 + modelH11 * t58 + modelH12 * t59 + modelH13 * t60 + modelH14 * t61 + modelH15 * t62;
  const t83 =
    modelH10 * t64 + modelH11 * t65 + modelH12 * t66 + modelH13 * t67 + modelH14 * t68 + modelH15 * t69;
  const t84 =
    modelH10 * t71 + modelH11 * t72 + modelH12 * t73 + modelH13 * t74 + modelH14 * t75 + modelH15 * t76;
  const t85 =
    t79 * modelH00 +
    t80 * modelH01 +
    t81 * modelH02 +
    t82 * modelH03 +
    t83 * modelH04 +
    t84 * modelH05 +
    modelRData[1];
  const modelH20 = modelHData[2];
  const modelH21 = modelHData[5];
  const modelH22 = modelHData[8];
  const modelH23 = modelHData[11];
  const modelH24 = modelHData[14];
  const modelH25 = modelHData[17];
  const t86 =
    modelH20 * t6 + modelH21 * t13 + modelH22 * t20 + modelH23 * t27 + modelH24 * t34 + modelH25 * t41;
  const t87 =
    modelH20 * t43 + modelH21 * t44 + modelH22 * t45 + modelH23 * t46 + modelH24 * t47 + modelH25 * t48;
  const t88 =
    modelH20 * t50 + modelH21 * t51 + modelH22 * t52 + modelH23 * t53 + modelH24 * t54 + modelH25 * t55;
  const t89 =
    modelH20 * t57 + modelH21 * t58 + modelH22 * t59 + modelH23 * t60 + modelH24 * t61 + modelH25 * t62;
  const t90 =
    modelH20 * t64 + modelH21 * t65 + modelH22 * t66 + modelH23 * t67 + modelH24 * t68 + modelH25 * t69;
  const t91 =
    modelH20 * t71 + modelH21 * t72 + modelH22 * t73 + modelH23 * t74 + modelH24 * t75 + modelH25 * t76;
  const t92 =
    t86 * modelH00 +
    t87 * modelH01 +
    t88 * modelH02 +
    t89 * modelH03 +
    t90 * modelH04 +
    t91 * modelH05 +
    modelRData[2];
  const t93 =
    t79 * modelH10 +
    t80 * modelH11 +
    t81 * modelH12 +
    t82 * modelH13 +
    t83 * modelH14 +
    t84 * modelH15 +
    modelRData[4];
  const t94 =
    t86 * modelH10 +
    t87 * modelH11 +
    t88 * modelH12 +
    t89 * modelH13 +
    t90 * modelH14 +
    t91 * modelH15 +
    modelRData[5];
  const t95 =
    t78 +
    t85 +
    t92 +
    (t42 * modelH10 +
      t49 * modelH11 +
      t56 * modelH12 +
      t63 * modelH13 +
      t70 * modelH14 +
      t77 * modelH15 +
      modelRData[3]) +
    t93 +
    t94 +
    (t42 * modelH20 +
      t49 * modelH21 +
      t56 * modelH22 +
      t63 * modelH23 +
      t70 * modelH24 +
      t77 * modelH25 +
      modelRData[6]) +
    (t79 * modelH20 +
      t80 * modelH21 +
      t81 * modelH22 +
      t82 * modelH23 +
      t83 * modelH24 +
      t84 * modelH25 +
      modelRData[7]);
  const t96 =
    t86 * modelH20 +
    t87 * modelH21 +
    t88 * modelH22 +
    t89 * modelH23 +
    t90 * modelH24 +
    t91 * modelH25 +
    modelRData[8];
  const t97 = t95 + t96;
  if (!(t97 - t97 === 0)) return false;
  if (!(t78 > 1e-9 * t78 + 1e-200)) return false;
  const t98 = 1 / t78;
  const t99 = t85 * t98;
  const t100 = t93 - t99 * t85;
  if (!(t100 > 1e-9 * t93 + 1e-200)) return false;
  const t101 = t92 * t98;
  const t102 = t94 - t99 * t92;
  const t103 = 1 / t100;
  const t104 = t102 * t103;
  const t105 = t96 - t101 * t92 - t104 * t102;
  if (!(t105 > 1e-9 * t96 + 1e-200)) return false;
  const t106 = t79 - t99 * t42;
  const t107 = 1 / t105;
  const t108 = (t86 - t101 * t42 - t104 * t106) * t107;
  const t109 = t106 * t103 - t104 * t108;
  const t110 = t42 * t98 - t101 * t108 - t99 * t109;
  const t111 = t80 - t99 * t49;
  const t112 = (t87 - t101 * t49 - t104 * t111) * t107;
  const t113 = t111 * t103 - t104 * t112;
  const t114 = t49 * t98 - t101 * t112 - t99 * t113;
  const t115 = t81 - t99 * t56;
  const t116 = (t88 - t101 * t56 - t104 * t115) * t107;
  const t117 = t115 * t103 - t104 * t116;
  const t118 = t56 * t98 - t101 * t116 - t99 * t117;
  const t119 = t82 - t99 * t63;
  const t120 = (t89 - t101 * t63 - t104 * t119) * t107;
  const t121 = t119 * t103 - t104 * t120;
  const t122 = t63 * t98 - t101 * t120 - t99 * t121;
  const t123 = t83 - t99 * t70;
  const t124 = (t90 - t101 * t70 - t104 * t123) * t107;
  const t125 = t123 * t103 - t104 * t124;
  const t126 = t70 * t98 - t101 * t124 - t99 * t125;
  const t127 = t84 - t99 * t77;
  const t128 = (t91 - t101 * t77 - t104 * t127) * t107;
  const t129 = t127 * t103 - t104 * t128;
  const t130 = t77 * t98 - t101 * t128 - t99 * t129;
  const t131 =
    t110 +
    t109 +
    t108 +
    t114 +
    t113 +
    t112 +
    t118 +
    t117 +
    t116 +
    t122 +
    t121 +
    t120 +
    t126 +
    t125 +
    t124 +
    t130 +
    t129 +
    t128;
  if (!(t131 - t131 === 0)) return false;
  const x0 = xData[0];
  const x1 = xData[1];
  const x2 = xData[2];
  const x3 = xData[3];
  const x4 = xData[4];
  const x5 = xData[5];
  const t132 = modelF00 * x0 + modelF01 * x1 + modelF02 * x2 + modelF03 * x3 + modelF04 * x4 + modelF05 * x5;
  const t133 = modelF10 * x0 + modelF11 * x1 + modelF12 * x2 + modelF13 * x3 + modelF14 * x4 + modelF15 * x5;
  const t134 = modelF20 * x0 + modelF21 * x1 + modelF22 * x2 + modelF23 * x3 + modelF24 * x4 + modelF25 * x5;
  const t135 = modelF30 * x0 + modelF31 * x1 + modelF32 * x2 + modelF33 * x3 + modelF34 * x4 + modelF35 * x5;
  const t136 = modelF40 * x0 + modelF41 * x1 + modelF42 * x2 + modelF43 * x3 + modelF44 * x4 + modelF45 * x5;
  const t137 = modelF50 * x0 + modelF51 * x1 + modelF52 * x2 + modelF53 * x3 + modelF54 * x4 + modelF55 * x5;
  const t138 =
    z._x -
    (modelH00 * t132 +
      modelH01 * t133 +
      modelH02 * t134 +
      modelH03 * t135 +
      modelH04 * t136 +
      modelH05 * t137);
  const t139 =
    z._y -
    (modelH10 * t132 +
      modelH11 * t133 +
      modelH12 * t134 +
      modelH13 * t135 +
      modelH14 * t136 +
      modelH15 * t137);
  const t140 =
    z._z -
    (modelH20 * t132 +
      modelH21 * t133 +
      modelH22 * t134 +
      modelH23 * t135 +
      modelH24 * t136 +
      modelH25 * t137);
  xData[0] = t132 + (t110 * t138 + t109 * t139 + t108 * t140);
  xData[1] = t133 + (t114 * t138 + t113 * t139 + t112 * t140);
  xData[2] = t134 + (t118 * t138 + t117 * t139 + t116 * t140);
  xData[3] = t135 + (t122 * t138 + t121 * t139 + t120 * t140);
  xData[4] = t136 + (t126 * t138 + t125 * t139 + t124 * t140);
  xData[5] = t137 + (t130 * t138 + t129 * t139 + t128 * t140);
  PData[0] = t6 - (t110 * t42 + t109 * t79 + t108 * t86);
  PData[1] = t13 - (t114 * t42 + t113 * t79 + t112 * t86);
  PData[2] = t20 - (t118 * t42 + t117 * t79 + t116 * t86);
  PData[3] = t27 - (t122 * t42 + t121 * t79 + t120 * t86);
  PData[4] = t34 - (t126 * t42 + t125 * t79 + t124 * t86);
  PData[5] = t41 - (t130 * t42 + t129 * t79 + t128 * t86);
  PData[6] = t43 - (t110 * t49 + t109 * t80 + t108 * t87);
  PData[7] = t44 - (t114 * t49 + t113 * t80 + t112 * t87);
  PData[8] = t45 - (t118 * t49 + t117 * t80 + t116 * t87);
  PData[9] = t46 - (t122 * t49 + t121 * t80 + t120 * t87);
  PData[10] = t47 - (t126 * t49 + t125 * t80 + t124 * t87);
  PData[11] = t48 - (t130 * t49 + t129 * t80 + t128 * t87);
  PData[12] = t50 - (t110 * t56 + t109 * t81 + t108 * t88);
  PData[13] = t51 - (t114 * t56 + t113 * t81 + t112 * t88);
  PData[14] = t52 - (t118 * t56 + t117 * t81 + t116 * t88);
  PData[15] = t53 - (t122 * t56 + t121 * t81 + t120 * t88);
  PData[16] = t54 - (t126 * t56 + t125 * t81 + t124 * t88);
  PData[17] = t55 - (t130 * t56 + t129 * t81 + t128 * t88);
  PData[18] = t57 - (t110 * t63 + t109 * t82 + t108 * t89);
  PData[19] = t58 - (t114 * t63 + t113 * t82 + t112 * t89);
  PData[20] = t59 - (t118 * t63 + t117 * t82 + t116 * t89);
  PData[21] = t60 - (t122 * t63 + t121 * t82 + t120 * t89);
  PData[22] = t61 - (t126 * t63 + t125 * t82 + t124 * t89);
  PData[23] = t62 - (t130 * t63 + t129 * t82 + t128 * t89);
  PData[24] = t64 - (t110 * t70 + t109 * t83 + t108 * t90);
  PData[25] = t65 - (t114 * t70 + t113 * t83 + t112 * t90);
  PData[26] = t66 - (t118 * t70 + t117 * t83 + t116 * t90);
  PData[27] = t67 - (t122 * t70 + t121 * t83 + t120 * t90);
  PData[28] = t68 - (t126 * t70 + t125 * t83 + t124 * t90);
  PData[29] = t69 - (t130 * t70 + t129 * t83 + t128 * t90);
  PData[30] = t71 - (t110 * t77 + t109 * t84 + t108 * t91);
  PData[31] = t72 - (t114 * t77 + t113 * t84 + t112 * t91);
  PData[32] = t73 - (t118 * t77 + t117 * t84 + t116 * t91);
  PData[33] = t74 - (t122 * t77 + t121 * t84 + t120 * t91);
  PData[34] = t75 - (t126 * t77 + t125 * t84 + t124 * t91);
  PData[35] = t76 - (t130 * t77 + t129 * t84 + t128 * t91);
  return true;
}
