// Generated from "../tracker.ts" by `orthant generate`. Do not edit.
// predict: 77 operations
// track: 477 operations
// filter: 838 operations, 2 routines

import type { Matrix, ReadonlyMatrix } from 'orthant';
import {
  type Doubles,
  type ParameterOf,
  type Stored,
  doubles,
  layoutOf,
  multiplierOf,
  packedIn,
  throughCopies,
  workspaceOf,
} from 'orthant/runtime';
import * as plain from '../tracker.js';

const layoutVector6d = /* @__PURE__ */ layoutOf('Vector6d', 'matrix', 'f64', 6, 1);
const layoutMatrix6d = /* @__PURE__ */ layoutOf('Matrix6d', 'matrix', 'f64', 6, 6);
const predictOperands = [layoutVector6d, layoutMatrix6d];
const layoutVector3d = /* @__PURE__ */ layoutOf('Vector3d', 'matrix', 'f64', 3, 1);
const trackOperands = [layoutVector6d, layoutMatrix6d, layoutVector3d];
const workspace = /* @__PURE__ */ workspaceOf(227);
const multiply = /* @__PURE__ */ multiplierOf(workspace);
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
  fusedFilterPart1(modelFData);
  fusedFilterPart2(PData);
  multiply(72, 6, 6, 6, 0, 6, 36, 1, 6);
  multiply(108, 6, 6, 6, 72, 6, 0, 6, 1);
  fusedFilterPart3(modelQData, modelHData, modelRData);
  if (workspace[144]! !== 0) return false;
  if (workspace[145]! !== 0) return false;
  if (workspace[146]! !== 0) return false;
  if (workspace[147]! !== 0) return false;
  if (workspace[148]! !== 0) return false;
  fusedFilterPart4(xData, z, modelHData);
  fusedFilterPart5(xData, PData);
  return true;
}

function fusedFilterPart1(modelFData: Doubles): void {
  workspace[0] = modelFData[0]!;
  workspace[1] = modelFData[1]!;
  workspace[2] = modelFData[2]!;
  workspace[3] = modelFData[3]!;
  workspace[4] = modelFData[4]!;
  workspace[5] = modelFData[5]!;
  workspace[6] = modelFData[6]!;
  workspace[7] = modelFData[7]!;
  workspace[8] = modelFData[8]!;
  workspace[9] = modelFData[9]!;
  workspace[10] = modelFData[10]!;
  workspace[11] = modelFData[11]!;
  workspace[12] = modelFData[12]!;
  workspace[13] = modelFData[13]!;
  workspace[14] = modelFData[14]!;
  workspace[15] = modelFData[15]!;
  workspace[16] = modelFData[16]!;
  workspace[17] = modelFData[17]!;
  workspace[18] = modelFData[18]!;
  workspace[19] = modelFData[19]!;
  workspace[20] = modelFData[20]!;
  workspace[21] = modelFData[21]!;
  workspace[22] = modelFData[22]!;
  workspace[23] = modelFData[23]!;
  workspace[24] = modelFData[24]!;
  workspace[25] = modelFData[25]!;
  workspace[26] = modelFData[26]!;
  workspace[27] = modelFData[27]!;
  workspace[28] = modelFData[28]!;
  workspace[29] = modelFData[29]!;
  workspace[30] = modelFData[30]!;
  workspace[31] = modelFData[31]!;
  workspace[32] = modelFData[32]!;
  workspace[33] = modelFData[33]!;
  workspace[34] = modelFData[34]!;
  workspace[35] = modelFData[35]!;
}

function fusedFilterPart2(PData: Doubles): void {
  workspace[36] = PData[0]!;
  workspace[37] = PData[1]!;
  workspace[38] = PData[2]!;
  workspace[39] = PData[3]!;
  workspace[40] = PData[4]!;
  workspace[41] = PData[5]!;
  workspace[42] = PData[6]!;
  workspace[43] = PData[7]!;
  workspace[44] = PData[8]!;
  workspace[45] = PData[9]!;
  workspace[46] = PData[10]!;
  workspace[47] = PData[11]!;
  workspace[48] = PData[12]!;
  workspace[49] = PData[13]!;
  workspace[50] = PData[14]!;
  workspace[51] = PData[15]!;
  workspace[52] = PData[16]!;
  workspace[53] = PData[17]!;
  workspace[54] = PData[18]!;
  workspace[55] = PData[19]!;
  workspace[56] = PData[20]!;
  workspace[57] = PData[21]!;
  workspace[58] = PData[22]!;
  workspace[59] = PData[23]!;
  workspace[60] = PData[24]!;
  workspace[61] = PData[25]!;
  workspace[62] = PData[26]!;
  workspace[63] = PData[27]!;
  workspace[64] = PData[28]!;
  workspace[65] = PData[29]!;
  workspace[66] = PData[30]!;
  workspace[67] = PData[31]!;
  workspace[68] = PData[32]!;
  workspace[69] = PData[33]!;
  workspace[70] = PData[34]!;
  workspace[71] = PData[35]!;
}

function fusedFilterPart3(modelQData: Doubles, modelHData: Doubles, modelRData: Doubles): void {
  const t0 = workspace[108]! + modelQData[0]!;
  workspace[149] = t0;
  const t1 = workspace[109]! + modelQData[1]!;
  workspace[150] = t1;
  const t2 = workspace[110]! + modelQData[2]!;
  workspace[151] = t2;
  const t3 = workspace[111]! + modelQData[3]!;
  workspace[152] = t3;
  const t4 = workspace[112]! + modelQData[4]!;
  workspace[153] = t4;
  const t5 = workspace[113]! + modelQData[5]!;
  workspace[154] = t5;
  const modelH00 = modelHData[0]!;
  const modelH01 = modelHData[3]!;
  const modelH02 = modelHData[6]!;
  const modelH03 = modelHData[9]!;
  const modelH04 = modelHData[12]!;
  const modelH05 = modelHData[15]!;
  const t6 = modelH00 * t0 + modelH01 * t1 + modelH02 * t2 + modelH03 * t3 + modelH04 * t4 + modelH05 * t5;
  workspace[155] = t6;
  const t7 = workspace[114]! + modelQData[6]!;
  workspace[156] = t7;
  const t8 = workspace[115]! + modelQData[7]!;
  workspace[157] = t8;
  const t9 = workspace[116]! + modelQData[8]!;
  workspace[158] = t9;
  const t10 = workspace[117]! + modelQData[9]!;
  workspace[159] = t10;
  const t11 = workspace[118]! + modelQData[10]!;
  workspace[160] = t11;
  const t12 = workspace[119]! + modelQData[11]!;
  workspace[161] = t12;
  const t13 =
    modelH00 * t7 + modelH01 * t8 + modelH02 * t9 + modelH03 * t10 + modelH04 * t11 + modelH05 * t12;
  workspace[162] = t13;
  const t14 = workspace[120]! + modelQData[12]!;
  workspace[163] = t14;
  const t15 = workspace[121]! + modelQData[13]!;
  workspace[164] = t15;
  const t16 = workspace[122]! + modelQData[14]!;
  workspace[165] = t16;
  const t17 = workspace[123]! + modelQData[15]!;
  workspace[166] = t17;
  const t18 = workspace[124]! + modelQData[16]!;
  workspace[167] = t18;
  const t19 = workspace[125]! + modelQData[17]!;
  workspace[168] = t19;
  const t20 =
    modelH00 * t14 + modelH01 * t15 + modelH02 * t16 + modelH03 * t17 + modelH04 * t18 + modelH05 * t19;
  workspace[169] = t20;
  const t21 = workspace[126]! + modelQData[18]!;
  workspace[170] = t21;
  const t22 = workspace[127]! + modelQData[19]!;
  workspace[171] = t22;
  const t23 = workspace[128]! + modelQData[20]!;
  workspace[172] = t23;
  const t24 = workspace[129]! + modelQData[21]!;
  workspace[173] = t24;
  const t25 = workspace[130]! + modelQData[22]!;
  workspace[174] = t25;
  const t26 = workspace[131]! + modelQData[23]!;
  workspace[175] = t26;
  const t27 =
    modelH00 * t21 + modelH01 * t22 + modelH02 * t23 + modelH03 * t24 + modelH04 * t25 + modelH05 * t26;
  workspace[176] = t27;
  const t28 = workspace[132]! + modelQData[24]!;
  workspace[177] = t28;
  const t29 = workspace[133]! + modelQData[25]!;
  workspace[178] = t29;
  const t30 = workspace[134]! + modelQData[26]!;
  workspace[179] = t30;
  const t31 = workspace[135]! + modelQData[27]!;
  workspace[180] = t31;
  const t32 = workspace[136]! + modelQData[28]!;
  workspace[181] = t32;
  const t33 = workspace[137]! + modelQData[29]!;
  workspace[182] = t33;
  const t34 =
    modelH00 * t28 + modelH01 * t29 + modelH02 * t30 + modelH03 * t31 + modelH04 * t32 + modelH05 * t33;
  workspace[183] = t34;
  const t35 = workspace[138]! + modelQData[30]!;
  workspace[184] = t35;
  const t36 = workspace[139]! + modelQData[31]!;
  workspace[185] = t36;
  const t37 = workspace[140]! + modelQData[32]!;
  workspace[186] = t37;
  const t38 = workspace[141]! + modelQData[33]!;
  workspace[187] = t38;
  const t39 = workspace[142]! + modelQData[34]!;
  workspace[188] = t39;
  const t40 = workspace[143]! + modelQData[35]!;
  workspace[189] = t40;
  const t41 =
    modelH00 * t35 + modelH01 * t36 + modelH02 * t37 + modelH03 * t38 + modelH04 * t39 + modelH05 * t40;
  workspace[190] = t41;
  const modelH10 = modelHData[1]!;
  const modelH11 = modelHData[4]!;
  const modelH12 = modelHData[7]!;
  const modelH13 = modelHData[10]!;
  const modelH14 = modelHData[13]!;
  const modelH15 = modelHData[16]!;
  const t42 = modelH10 * t0 + modelH11 * t1 + modelH12 * t2 + modelH13 * t3 + modelH14 * t4 + modelH15 * t5;
  workspace[191] = t42;
  const t43 =
    modelH10 * t7 + modelH11 * t8 + modelH12 * t9 + modelH13 * t10 + modelH14 * t11 + modelH15 * t12;
  workspace[192] = t43;
  const t44 =
    modelH10 * t14 + modelH11 * t15 + modelH12 * t16 + modelH13 * t17 + modelH14 * t18 + modelH15 * t19;
  workspace[193] = t44;
  const t45 =
    modelH10 * t21 + modelH11 * t22 + modelH12 * t23 + modelH13 * t24 + modelH14 * t25 + modelH15 * t26;
  workspace[194] = t45;
  const t46 =
    modelH10 * t28 + modelH11 * t29 + modelH12 * t30 + modelH13 * t31 + modelH14 * t32 + modelH15 * t33;
  workspace[195] = t46;
  const t47 =
    modelH10 * t35 + modelH11 * t36 + modelH12 * t37 + modelH13 * t38 + modelH14 * t39 + modelH15 * t40;
  workspace[196] = t47;
  const modelH20 = modelHData[2]!;
  const modelH21 = modelHData[5]!;
  const modelH22 = modelHData[8]!;
  const modelH23 = modelHData[11]!;
  const modelH24 = modelHData[14]!;
  const modelH25 = modelHData[17]!;
  const t48 = modelH20 * t0 + modelH21 * t1 + modelH22 * t2 + modelH23 * t3 + modelH24 * t4 + modelH25 * t5;
  workspace[197] = t48;
  const t49 =
    modelH20 * t7 + modelH21 * t8 + modelH22 * t9 + modelH23 * t10 + modelH24 * t11 + modelH25 * t12;
  workspace[198] = t49;
  const t50 =
    modelH20 * t14 + modelH21 * t15 + modelH22 * t16 + modelH23 * t17 + modelH24 * t18 + modelH25 * t19;
  workspace[199] = t50;
  const t51 =
    modelH20 * t21 + modelH21 * t22 + modelH22 * t23 + modelH23 * t24 + modelH24 * t25 + modelH25 * t26;
  workspace[200] = t51;
  const t52 =
    modelH20 * t28 + modelH21 * t29 + modelH22 * t30 + modelH23 * t31 + modelH24 * t32 + modelH25 * t33;
  workspace[201] = t52;
  const t53 =
    modelH20 * t35 + modelH21 * t36 + modelH22 * t37 + modelH23 * t38 + modelH24 * t39 + modelH25 * t40;
  workspace[202] = t53;
  const t54 =
    t6 * modelH00 +
    t13 * modelH01 +
    t20 * modelH02 +
    t27 * modelH03 +
    t34 * modelH04 +
    t41 * modelH05 +
    modelRData[0]!;
  const t55 =
    t42 * modelH00 +
    t43 * modelH01 +
    t44 * modelH02 +
    t45 * modelH03 +
    t46 * modelH04 +
    t47 * modelH05 +
    modelRData[1]!;
  const t56 =
    t48 * modelH00 +
    t49 * modelH01 +
    t50 * modelH02 +
    t51 * modelH03 +
    t52 * modelH04 +
    t53 * modelH05 +
    modelRData[2]!;
  const t57 =
    t42 * modelH10 +
    t43 * modelH11 +
    t44 * modelH12 +
    t45 * modelH13 +
    t46 * modelH14 +
    t47 * modelH15 +
    modelRData[4]!;
  const t58 =
    t48 * modelH10 +
    t49 * modelH11 +
    t50 * modelH12 +
    t51 * modelH13 +
    t52 * modelH14 +
    t53 * modelH15 +
    modelRData[5]!;
  const t59 =
    t54 +
    t55 +
    t56 +
    (t6 * modelH10 +
      t13 * modelH11 +
      t20 * modelH12 +
      t27 * modelH13 +
      t34 * modelH14 +
      t41 * modelH15 +
      modelRData[3]!) +
    t57 +
    t58 +
    (t6 * modelH20 +
      t13 * modelH21 +
      t20 * modelH22 +
      t27 * modelH23 +
      t34 * modelH24 +
      t41 * modelH25 +
      modelRData[6]!) +
    (t42 * modelH20 +
      t43 * modelH21 +
      t44 * modelH22 +
      t45 * modelH23 +
      t46 * modelH24 +
      t47 * modelH25 +
      modelRData[7]!);
  const t60 =
    t48 * modelH20 +
    t49 * modelH21 +
    t50 * modelH22 +
    t51 * modelH23 +
    t52 * modelH24 +
    t53 * modelH25 +
    modelRData[8]!;
  const t61 = t59 + t60;
  workspace[144] = !(t61 - t61 === 0) ? 1 : 0;
  workspace[145] = !(t54 > 1e-9 * t54 + 1e-200) ? 1 : 0;
  const t62 = 1 / t54;
  const t63 = t55 * t62;
  const t64 = t57 - t63 * t55;
  workspace[146] = !(t64 > 1e-9 * t57 + 1e-200) ? 1 : 0;
  const t65 = t56 * t62;
  const t66 = t58 - t63 * t56;
  const t67 = 1 / t64;
  const t68 = t66 * t67;
  const t69 = t60 - t65 * t56 - t68 * t66;
  workspace[147] = !(t69 > 1e-9 * t60 + 1e-200) ? 1 : 0;
  const t70 = t42 - t63 * t6;
  const t71 = 1 / t69;
  const t72 = (t48 - t65 * t6 - t68 * t70) * t71;
  workspace[203] = t72;
  const t73 = t70 * t67 - t68 * t72;
  workspace[204] = t73;
  const t74 = t6 * t62 - t65 * t72 - t63 * t73;
  workspace[205] = t74;
  const t75 = t43 - t63 * t13;
  const t76 = (t49 - t65 * t13 - t68 * t75) * t71;
  workspace[206] = t76;
  const t77 = t75 * t67 - t68 * t76;
  workspace[207] = t77;
  const t78 = t13 * t62 - t65 * t76 - t63 * t77;
  workspace[208] = t78;
  const t79 = t44 - t63 * t20;
  const t80 = (t50 - t65 * t20 - t68 * t79) * t71;
  workspace[209] = t80;
  const t81 = t79 * t67 - t68 * t80;
  workspace[210] = t81;
  const t82 = t20 * t62 - t65 * t80 - t63 * t81;
  workspace[211] = t82;
  const t83 = t45 - t63 * t27;
  const t84 = (t51 - t65 * t27 - t68 * t83) * t71;
  workspace[212] = t84;
  const t85 = t83 * t67 - t68 * t84;
  workspace[213] = t85;
  const t86 = t27 * t62 - t65 * t84 - t63 * t85;
  workspace[214] = t86;
  const t87 = t46 - t63 * t34;
  const t88 = (t52 - t65 * t34 - t68 * t87) * t71;
  workspace[215] = t88;
  const t89 = t87 * t67 - t68 * t88;
  workspace[216] = t89;
  const t90 = t34 * t62 - t65 * t88 - t63 * t89;
  workspace[217] = t90;
  const t91 = t47 - t63 * t41;
  const t92 = (t53 - t65 * t41 - t68 * t91) * t71;
  workspace[218] = t92;
  const t93 = t91 * t67 - t68 * t92;
  workspace[219] = t93;
  const t94 = t41 * t62 - t65 * t92 - t63 * t93;
  workspace[220] = t94;
  const t95 =
    t74 + t73 + t72 + t78 + t77 + t76 + t82 + t81 + t80 + t86 + t85 + t84 + t90 + t89 + t88 + t94 + t93 + t92;
  workspace[148] = !(t95 - t95 === 0) ? 1 : 0;
}

function fusedFilterPart4(xData: Doubles, z: Stored, modelHData: Doubles): void {
  const x0 = xData[0]!;
  const x1 = xData[1]!;
  const x2 = xData[2]!;
  const x3 = xData[3]!;
  const x4 = xData[4]!;
  const x5 = xData[5]!;
  const t0 =
    workspace[0]! * x0 +
    workspace[6]! * x1 +
    workspace[12]! * x2 +
    workspace[18]! * x3 +
    workspace[24]! * x4 +
    workspace[30]! * x5;
  const t1 =
    workspace[1]! * x0 +
    workspace[7]! * x1 +
    workspace[13]! * x2 +
    workspace[19]! * x3 +
    workspace[25]! * x4 +
    workspace[31]! * x5;
  const t2 =
    workspace[2]! * x0 +
    workspace[8]! * x1 +
    workspace[14]! * x2 +
    workspace[20]! * x3 +
    workspace[26]! * x4 +
    workspace[32]! * x5;
  const t3 =
    workspace[3]! * x0 +
    workspace[9]! * x1 +
    workspace[15]! * x2 +
    workspace[21]! * x3 +
    workspace[27]! * x4 +
    workspace[33]! * x5;
  const t4 =
    workspace[4]! * x0 +
    workspace[10]! * x1 +
    workspace[16]! * x2 +
    workspace[22]! * x3 +
    workspace[28]! * x4 +
    workspace[34]! * x5;
  const t5 =
    workspace[5]! * x0 +
    workspace[11]! * x1 +
    workspace[17]! * x2 +
    workspace[23]! * x3 +
    workspace[29]! * x4 +
    workspace[35]! * x5;
  const t6 =
    z._x -
    (modelHData[0]! * t0 +
      modelHData[3]! * t1 +
      modelHData[6]! * t2 +
      modelHData[9]! * t3 +
      modelHData[12]! * t4 +
      modelHData[15]! * t5);
  const t7 =
    z._y -
    (modelHData[1]! * t0 +
      modelHData[4]! * t1 +
      modelHData[7]! * t2 +
      modelHData[10]! * t3 +
      modelHData[13]! * t4 +
      modelHData[16]! * t5);
  const t8 =
    z._z -
    (modelHData[2]! * t0 +
      modelHData[5]! * t1 +
      modelHData[8]! * t2 +
      modelHData[11]! * t3 +
      modelHData[14]! * t4 +
      modelHData[17]! * t5);
  workspace[221] = t0 + (workspace[205]! * t6 + workspace[204]! * t7 + workspace[203]! * t8);
  workspace[222] = t1 + (workspace[208]! * t6 + workspace[207]! * t7 + workspace[206]! * t8);
  workspace[223] = t2 + (workspace[211]! * t6 + workspace[210]! * t7 + workspace[209]! * t8);
  workspace[224] = t3 + (workspace[214]! * t6 + workspace[213]! * t7 + workspace[212]! * t8);
  workspace[225] = t4 + (workspace[217]! * t6 + workspace[216]! * t7 + workspace[215]! * t8);
  workspace[226] = t5 + (workspace[220]! * t6 + workspace[219]! * t7 + workspace[218]! * t8);
}

function fusedFilterPart5(xData: Doubles, PData: Doubles): void {
  xData[0] = workspace[221]!;
  xData[1] = workspace[222]!;
  xData[2] = workspace[223]!;
  xData[3] = workspace[224]!;
  xData[4] = workspace[225]!;
  xData[5] = workspace[226]!;
  PData[0] =
    workspace[149]! -
    (workspace[205]! * workspace[155]! +
      workspace[204]! * workspace[191]! +
      workspace[203]! * workspace[197]!);
  PData[1] =
    workspace[150]! -
    (workspace[208]! * workspace[155]! +
      workspace[207]! * workspace[191]! +
      workspace[206]! * workspace[197]!);
  PData[2] =
    workspace[151]! -
    (workspace[211]! * workspace[155]! +
      workspace[210]! * workspace[191]! +
      workspace[209]! * workspace[197]!);
  PData[3] =
    workspace[152]! -
    (workspace[214]! * workspace[155]! +
      workspace[213]! * workspace[191]! +
      workspace[212]! * workspace[197]!);
  PData[4] =
    workspace[153]! -
    (workspace[217]! * workspace[155]! +
      workspace[216]! * workspace[191]! +
      workspace[215]! * workspace[197]!);
  PData[5] =
    workspace[154]! -
    (workspace[220]! * workspace[155]! +
      workspace[219]! * workspace[191]! +
      workspace[218]! * workspace[197]!);
  PData[6] =
    workspace[156]! -
    (workspace[205]! * workspace[162]! +
      workspace[204]! * workspace[192]! +
      workspace[203]! * workspace[198]!);
  PData[7] =
    workspace[157]! -
    (workspace[208]! * workspace[162]! +
      workspace[207]! * workspace[192]! +
      workspace[206]! * workspace[198]!);
  PData[8] =
    workspace[158]! -
    (workspace[211]! * workspace[162]! +
      workspace[210]! * workspace[192]! +
      workspace[209]! * workspace[198]!);
  PData[9] =
    workspace[159]! -
    (workspace[214]! * workspace[162]! +
      workspace[213]! * workspace[192]! +
      workspace[212]! * workspace[198]!);
  PData[10] =
    workspace[160]! -
    (workspace[217]! * workspace[162]! +
      workspace[216]! * workspace[192]! +
      workspace[215]! * workspace[198]!);
  PData[11] =
    workspace[161]! -
    (workspace[220]! * workspace[162]! +
      workspace[219]! * workspace[192]! +
      workspace[218]! * workspace[198]!);
  PData[12] =
    workspace[163]! -
    (workspace[205]! * workspace[169]! +
      workspace[204]! * workspace[193]! +
      workspace[203]! * workspace[199]!);
  PData[13] =
    workspace[164]! -
    (workspace[208]! * workspace[169]! +
      workspace[207]! * workspace[193]! +
      workspace[206]! * workspace[199]!);
  PData[14] =
    workspace[165]! -
    (workspace[211]! * workspace[169]! +
      workspace[210]! * workspace[193]! +
      workspace[209]! * workspace[199]!);
  PData[15] =
    workspace[166]! -
    (workspace[214]! * workspace[169]! +
      workspace[213]! * workspace[193]! +
      workspace[212]! * workspace[199]!);
  PData[16] =
    workspace[167]! -
    (workspace[217]! * workspace[169]! +
      workspace[216]! * workspace[193]! +
      workspace[215]! * workspace[199]!);
  PData[17] =
    workspace[168]! -
    (workspace[220]! * workspace[169]! +
      workspace[219]! * workspace[193]! +
      workspace[218]! * workspace[199]!);
  PData[18] =
    workspace[170]! -
    (workspace[205]! * workspace[176]! +
      workspace[204]! * workspace[194]! +
      workspace[203]! * workspace[200]!);
  PData[19] =
    workspace[171]! -
    (workspace[208]! * workspace[176]! +
      workspace[207]! * workspace[194]! +
      workspace[206]! * workspace[200]!);
  PData[20] =
    workspace[172]! -
    (workspace[211]! * workspace[176]! +
      workspace[210]! * workspace[194]! +
      workspace[209]! * workspace[200]!);
  PData[21] =
    workspace[173]! -
    (workspace[214]! * workspace[176]! +
      workspace[213]! * workspace[194]! +
      workspace[212]! * workspace[200]!);
  PData[22] =
    workspace[174]! -
    (workspace[217]! * workspace[176]! +
      workspace[216]! * workspace[194]! +
      workspace[215]! * workspace[200]!);
  PData[23] =
    workspace[175]! -
    (workspace[220]! * workspace[176]! +
      workspace[219]! * workspace[194]! +
      workspace[218]! * workspace[200]!);
  PData[24] =
    workspace[177]! -
    (workspace[205]! * workspace[183]! +
      workspace[204]! * workspace[195]! +
      workspace[203]! * workspace[201]!);
  PData[25] =
    workspace[178]! -
    (workspace[208]! * workspace[183]! +
      workspace[207]! * workspace[195]! +
      workspace[206]! * workspace[201]!);
  PData[26] =
    workspace[179]! -
    (workspace[211]! * workspace[183]! +
      workspace[210]! * workspace[195]! +
      workspace[209]! * workspace[201]!);
  PData[27] =
    workspace[180]! -
    (workspace[214]! * workspace[183]! +
      workspace[213]! * workspace[195]! +
      workspace[212]! * workspace[201]!);
  PData[28] =
    workspace[181]! -
    (workspace[217]! * workspace[183]! +
      workspace[216]! * workspace[195]! +
      workspace[215]! * workspace[201]!);
  PData[29] =
    workspace[182]! -
    (workspace[220]! * workspace[183]! +
      workspace[219]! * workspace[195]! +
      workspace[218]! * workspace[201]!);
  PData[30] =
    workspace[184]! -
    (workspace[205]! * workspace[190]! +
      workspace[204]! * workspace[196]! +
      workspace[203]! * workspace[202]!);
  PData[31] =
    workspace[185]! -
    (workspace[208]! * workspace[190]! +
      workspace[207]! * workspace[196]! +
      workspace[206]! * workspace[202]!);
  PData[32] =
    workspace[186]! -
    (workspace[211]! * workspace[190]! +
      workspace[210]! * workspace[196]! +
      workspace[209]! * workspace[202]!);
  PData[33] =
    workspace[187]! -
    (workspace[214]! * workspace[190]! +
      workspace[213]! * workspace[196]! +
      workspace[212]! * workspace[202]!);
  PData[34] =
    workspace[188]! -
    (workspace[217]! * workspace[190]! +
      workspace[216]! * workspace[196]! +
      workspace[215]! * workspace[202]!);
  PData[35] =
    workspace[189]! -
    (workspace[220]! * workspace[190]! +
      workspace[219]! * workspace[196]! +
      workspace[218]! * workspace[202]!);
}
