// Generated from codegen/loops by `npm run generate`. Do not edit.

import type { AllListLoops } from '../../src/core/fast/loops.js';
import { extremumTests, floatSteps, integerSteps, probes } from '../../src/core/ops/folds.js';
import { floatFormulas, integerFormulas, maskFormulas } from '../../src/core/ops/formulas.js';
import type { TypedData } from '../../src/core/scalar.js';

const floatFormulasCopy = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.copy;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasConstant = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = floatFormulas.constant;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasNonzero = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.nonzero;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasLt = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.lt;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasLe = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.le;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasGt = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.gt;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasGe = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.ge;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasEq = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.eq;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasNe = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.ne;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasIsFinite = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.isFinite;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasIsInf = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.isInf;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasIsNaN = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.isNaN;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasAdd = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.add;
  let k = 0;
  for (; k + 8 <= count; k += 8) {
    const x0 = formula(a[k], b[k & mask]);
    const x1 = formula(a[(k + 1) | 0], b[((k + 1) | 0) & mask]);
    const x2 = formula(a[(k + 2) | 0], b[((k + 2) | 0) & mask]);
    const x3 = formula(a[(k + 3) | 0], b[((k + 3) | 0) & mask]);
    const x4 = formula(a[(k + 4) | 0], b[((k + 4) | 0) & mask]);
    const x5 = formula(a[(k + 5) | 0], b[((k + 5) | 0) & mask]);
    const x6 = formula(a[(k + 6) | 0], b[((k + 6) | 0) & mask]);
    const x7 = formula(a[(k + 7) | 0], b[((k + 7) | 0) & mask]);
    target[k] = x0;
    target[(k + 1) | 0] = x1;
    target[(k + 2) | 0] = x2;
    target[(k + 3) | 0] = x3;
    target[(k + 4) | 0] = x4;
    target[(k + 5) | 0] = x5;
    target[(k + 6) | 0] = x6;
    target[(k + 7) | 0] = x7;
  }
  for (; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasSub = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.sub;
  let k = 0;
  for (; k + 8 <= count; k += 8) {
    const x0 = formula(a[k], b[k & mask]);
    const x1 = formula(a[(k + 1) | 0], b[((k + 1) | 0) & mask]);
    const x2 = formula(a[(k + 2) | 0], b[((k + 2) | 0) & mask]);
    const x3 = formula(a[(k + 3) | 0], b[((k + 3) | 0) & mask]);
    const x4 = formula(a[(k + 4) | 0], b[((k + 4) | 0) & mask]);
    const x5 = formula(a[(k + 5) | 0], b[((k + 5) | 0) & mask]);
    const x6 = formula(a[(k + 6) | 0], b[((k + 6) | 0) & mask]);
    const x7 = formula(a[(k + 7) | 0], b[((k + 7) | 0) & mask]);
    target[k] = x0;
    target[(k + 1) | 0] = x1;
    target[(k + 2) | 0] = x2;
    target[(k + 3) | 0] = x3;
    target[(k + 4) | 0] = x4;
    target[(k + 5) | 0] = x5;
    target[(k + 6) | 0] = x6;
    target[(k + 7) | 0] = x7;
  }
  for (; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasMul = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.mul;
  let k = 0;
  for (; k + 8 <= count; k += 8) {
    const x0 = formula(a[k], b[k & mask]);
    const x1 = formula(a[(k + 1) | 0], b[((k + 1) | 0) & mask]);
    const x2 = formula(a[(k + 2) | 0], b[((k + 2) | 0) & mask]);
    const x3 = formula(a[(k + 3) | 0], b[((k + 3) | 0) & mask]);
    const x4 = formula(a[(k + 4) | 0], b[((k + 4) | 0) & mask]);
    const x5 = formula(a[(k + 5) | 0], b[((k + 5) | 0) & mask]);
    const x6 = formula(a[(k + 6) | 0], b[((k + 6) | 0) & mask]);
    const x7 = formula(a[(k + 7) | 0], b[((k + 7) | 0) & mask]);
    target[k] = x0;
    target[(k + 1) | 0] = x1;
    target[(k + 2) | 0] = x2;
    target[(k + 3) | 0] = x3;
    target[(k + 4) | 0] = x4;
    target[(k + 5) | 0] = x5;
    target[(k + 6) | 0] = x6;
    target[(k + 7) | 0] = x7;
  }
  for (; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasDiv = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.div;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasAddScaled = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
  c: number,
): void => {
  const formula = floatFormulas.addScaled;
  let k = 0;
  for (; k + 8 <= count; k += 8) {
    const x0 = formula(a[k], b[k & mask], c);
    const x1 = formula(a[(k + 1) | 0], b[((k + 1) | 0) & mask], c);
    const x2 = formula(a[(k + 2) | 0], b[((k + 2) | 0) & mask], c);
    const x3 = formula(a[(k + 3) | 0], b[((k + 3) | 0) & mask], c);
    const x4 = formula(a[(k + 4) | 0], b[((k + 4) | 0) & mask], c);
    const x5 = formula(a[(k + 5) | 0], b[((k + 5) | 0) & mask], c);
    const x6 = formula(a[(k + 6) | 0], b[((k + 6) | 0) & mask], c);
    const x7 = formula(a[(k + 7) | 0], b[((k + 7) | 0) & mask], c);
    target[k] = x0;
    target[(k + 1) | 0] = x1;
    target[(k + 2) | 0] = x2;
    target[(k + 3) | 0] = x3;
    target[(k + 4) | 0] = x4;
    target[(k + 5) | 0] = x5;
    target[(k + 6) | 0] = x6;
    target[(k + 7) | 0] = x7;
  }
  for (; k < count; k++) target[k] = formula(a[k], b[k & mask], c);
};
const floatFormulasPow = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.pow;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasMin = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.min;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasMax = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = floatFormulas.max;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasClamp = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
  c: number,
): void => {
  const formula = floatFormulas.clamp;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask], c);
};
const floatFormulasDivUnlessZero = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = floatFormulas.divUnlessZero;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const floatFormulasNeg = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.neg;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasAbs = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.abs;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasSquare = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.square;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasCube = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.cube;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasSqrt = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.sqrt;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasRsqrt = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.rsqrt;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasInverse = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.inverse;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasExp = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.exp;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasLog = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.log;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasLog10 = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.log10;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasLog1p = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.log1p;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasSin = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.sin;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasCos = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.cos;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasTan = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.tan;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasAsin = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.asin;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasAcos = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.acos;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasAtan = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.atan;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasSinh = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.sinh;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasCosh = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.cosh;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasTanh = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.tanh;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasArg = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.arg;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasFloor = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.floor;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasCeil = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.ceil;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasRound = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.round;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatFormulasSign = (count: number, target: number[], a: number[]): void => {
  const formula = floatFormulas.sign;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const floatStepsCount = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.count;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsSum = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.sum;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsProd = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.prod;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsMin = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.min;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsMax = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.max;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsMaxAbs = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.maxAbs;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsSumAbs = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.sumAbs;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsSumSquares = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.sumSquares;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsWideSum = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.wideSum;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const floatStepsWideSumSquares = (a: number[], from: number, to: number, start: number): number => {
  const step = floatSteps.wideSumSquares;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const integerFormulasAdd = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = integerFormulas.add;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const integerFormulasSub = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = integerFormulas.sub;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const integerFormulasMul = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = integerFormulas.mul;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const integerFormulasDiv = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = integerFormulas.div;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const integerFormulasAddScaled = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
  c: number,
): void => {
  const formula = integerFormulas.addScaled;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask], c);
};
const integerFormulasPow = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = integerFormulas.pow;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const integerFormulasMin = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = integerFormulas.min;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const integerFormulasMax = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
): void => {
  const formula = integerFormulas.max;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const integerFormulasClamp = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
  c: number,
): void => {
  const formula = integerFormulas.clamp;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask], c);
};
const integerFormulasNeg = (count: number, target: number[], a: number[]): void => {
  const formula = integerFormulas.neg;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const integerFormulasAbs = (count: number, target: number[], a: number[]): void => {
  const formula = integerFormulas.abs;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const integerFormulasSquare = (count: number, target: number[], a: number[]): void => {
  const formula = integerFormulas.square;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const integerFormulasCube = (count: number, target: number[], a: number[]): void => {
  const formula = integerFormulas.cube;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const integerFormulasSign = (count: number, target: number[], a: number[]): void => {
  const formula = integerFormulas.sign;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const integerStepsSum = (a: number[], from: number, to: number, start: number): number => {
  const step = integerSteps.sum;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const integerStepsProd = (a: number[], from: number, to: number, start: number): number => {
  const step = integerSteps.prod;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const integerStepsSumSquares = (a: number[], from: number, to: number, start: number): number => {
  const step = integerSteps.sumSquares;
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total;
};
const maskFormulasAnd = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = maskFormulas.and;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const maskFormulasOr = (count: number, target: number[], a: number[], b: number[], mask: number): void => {
  const formula = maskFormulas.or;
  for (let k = 0; k < count; k++) target[k] = formula(a[k], b[k & mask]);
};
const maskFormulasNot = (count: number, target: number[], a: number[]): void => {
  const formula = maskFormulas.not;
  for (let k = 0; k < count; k++) target[k] = formula(a[k]);
};
const gatherPacked = (
  list: number[],
  data: number[],
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterPackedF32 = (
  list: number[],
  data: number[],
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterPackedF64 = (
  list: number[],
  data: number[],
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterPackedI32 = (
  list: number[],
  data: number[],
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterPackedBool = (
  list: number[],
  data: number[],
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const gatherTypedF32 = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterTypedF32 = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = Math.fround(list[k]);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const gatherTypedF64 = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterTypedF64 = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = list[k];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const gatherTypedI32 = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterTypedI32 = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = list[k] | 0;
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const gatherTypedBool = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      list[k] = data[at];
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const scatterTypedBool = (
  list: number[],
  data: TypedData,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
): void => {
  for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
    const end = k + rows;
    let at = top;
    while (k + 4 <= end) {
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
    while (k < end) {
      data[at] = +(list[k] !== 0);
      k = (k + 1) | 0;
      at = (at + rowStep) | 0;
    }
  }
};
const probesZero = (count: number, a: number[]): boolean => {
  const holds = probes.zero;
  for (let k = 0; k < count; k++) if (holds(a[k])) return true;
  return false;
};
const probesNonzero = (count: number, a: number[]): boolean => {
  const holds = probes.nonzero;
  for (let k = 0; k < count; k++) if (holds(a[k])) return true;
  return false;
};
const probesNegative = (count: number, a: number[]): boolean => {
  const holds = probes.negative;
  for (let k = 0; k < count; k++) if (holds(a[k])) return true;
  return false;
};
const probesNan = (count: number, a: number[]): boolean => {
  const holds = probes.nan;
  for (let k = 0; k < count; k++) if (holds(a[k])) return true;
  return false;
};
const probesNonFinite = (count: number, a: number[]): boolean => {
  const holds = probes.nonFinite;
  for (let k = 0; k < count; k++) if (holds(a[k])) return true;
  return false;
};
const extremumTestsMin = (count: number, a: number[], start: number): number => {
  const beats = extremumTests.min;
  let best = +start;
  let index = 0;
  for (let k = 0; k < count; k++)
    if (beats(best, a[k])) {
      best = a[k];
      index = k;
    }
  return index;
};
const extremumTestsMax = (count: number, a: number[], start: number): number => {
  const beats = extremumTests.max;
  let best = +start;
  let index = 0;
  for (let k = 0; k < count; k++)
    if (beats(best, a[k])) {
      best = a[k];
      index = k;
    }
  return index;
};
/** The loops over plain arrays of doubles. Each has its own text, so that V8 inlines its formula. */
export const lists: AllListLoops = {
  float: {
    map: {
      copy: floatFormulasCopy,
      constant: floatFormulasConstant,
      nonzero: floatFormulasNonzero,
      lt: floatFormulasLt,
      le: floatFormulasLe,
      gt: floatFormulasGt,
      ge: floatFormulasGe,
      eq: floatFormulasEq,
      ne: floatFormulasNe,
      isFinite: floatFormulasIsFinite,
      isInf: floatFormulasIsInf,
      isNaN: floatFormulasIsNaN,
      add: floatFormulasAdd,
      sub: floatFormulasSub,
      mul: floatFormulasMul,
      div: floatFormulasDiv,
      addScaled: floatFormulasAddScaled,
      pow: floatFormulasPow,
      min: floatFormulasMin,
      max: floatFormulasMax,
      clamp: floatFormulasClamp,
      divUnlessZero: floatFormulasDivUnlessZero,
      neg: floatFormulasNeg,
      abs: floatFormulasAbs,
      square: floatFormulasSquare,
      cube: floatFormulasCube,
      sqrt: floatFormulasSqrt,
      rsqrt: floatFormulasRsqrt,
      inverse: floatFormulasInverse,
      exp: floatFormulasExp,
      log: floatFormulasLog,
      log10: floatFormulasLog10,
      log1p: floatFormulasLog1p,
      sin: floatFormulasSin,
      cos: floatFormulasCos,
      tan: floatFormulasTan,
      asin: floatFormulasAsin,
      acos: floatFormulasAcos,
      atan: floatFormulasAtan,
      sinh: floatFormulasSinh,
      cosh: floatFormulasCosh,
      tanh: floatFormulasTanh,
      arg: floatFormulasArg,
      floor: floatFormulasFloor,
      ceil: floatFormulasCeil,
      round: floatFormulasRound,
      sign: floatFormulasSign,
    },
    fold: {
      count: floatStepsCount,
      sum: floatStepsSum,
      prod: floatStepsProd,
      min: floatStepsMin,
      max: floatStepsMax,
      maxAbs: floatStepsMaxAbs,
      sumAbs: floatStepsSumAbs,
      sumSquares: floatStepsSumSquares,
      wideSum: floatStepsWideSum,
      wideSumSquares: floatStepsWideSumSquares,
    },
  },
  integer: {
    map: {
      copy: floatFormulasCopy,
      constant: floatFormulasConstant,
      nonzero: floatFormulasNonzero,
      lt: floatFormulasLt,
      le: floatFormulasLe,
      gt: floatFormulasGt,
      ge: floatFormulasGe,
      eq: floatFormulasEq,
      ne: floatFormulasNe,
      isFinite: floatFormulasIsFinite,
      isInf: floatFormulasIsInf,
      isNaN: floatFormulasIsNaN,
      add: integerFormulasAdd,
      sub: integerFormulasSub,
      mul: integerFormulasMul,
      div: integerFormulasDiv,
      addScaled: integerFormulasAddScaled,
      pow: integerFormulasPow,
      min: integerFormulasMin,
      max: integerFormulasMax,
      clamp: integerFormulasClamp,
      neg: integerFormulasNeg,
      abs: integerFormulasAbs,
      square: integerFormulasSquare,
      cube: integerFormulasCube,
      sqrt: floatFormulasSqrt,
      floor: floatFormulasCopy,
      ceil: floatFormulasCopy,
      round: floatFormulasCopy,
      sign: integerFormulasSign,
    },
    fold: {
      count: floatStepsCount,
      sum: integerStepsSum,
      prod: integerStepsProd,
      min: floatStepsMin,
      max: floatStepsMax,
      maxAbs: floatStepsMaxAbs,
      sumAbs: floatStepsSumAbs,
      sumSquares: integerStepsSumSquares,
      wideSum: floatStepsWideSum,
      wideSumSquares: floatStepsWideSumSquares,
    },
  },
  mask: {
    map: {
      copy: floatFormulasCopy,
      constant: floatFormulasConstant,
      nonzero: floatFormulasNonzero,
      eq: floatFormulasEq,
      ne: floatFormulasNe,
      and: maskFormulasAnd,
      or: maskFormulasOr,
      not: maskFormulasNot,
    },
    fold: { count: floatStepsCount },
  },
  packed: {
    f32: { gather: gatherPacked, scatter: scatterPackedF32 },
    f64: { gather: gatherPacked, scatter: scatterPackedF64 },
    i32: { gather: gatherPacked, scatter: scatterPackedI32 },
    bool: { gather: gatherPacked, scatter: scatterPackedBool },
  },
  typed: {
    f32: { gather: gatherTypedF32, scatter: scatterTypedF32 },
    f64: { gather: gatherTypedF64, scatter: scatterTypedF64 },
    i32: { gather: gatherTypedI32, scatter: scatterTypedI32 },
    bool: { gather: gatherTypedBool, scatter: scatterTypedBool },
  },
  transfers: {
    f32: (heap) => ({
      put: (list, count, at): void => {
        let k = 0;
        for (; k + 8 <= count; k += 8) {
          const x0 = list[k];
          const x1 = list[(k + 1) | 0];
          const x2 = list[(k + 2) | 0];
          const x3 = list[(k + 3) | 0];
          const x4 = list[(k + 4) | 0];
          const x5 = list[(k + 5) | 0];
          const x6 = list[(k + 6) | 0];
          const x7 = list[(k + 7) | 0];
          heap[(at + k) | 0] = x0;
          heap[(at + ((k + 1) | 0)) | 0] = x1;
          heap[(at + ((k + 2) | 0)) | 0] = x2;
          heap[(at + ((k + 3) | 0)) | 0] = x3;
          heap[(at + ((k + 4) | 0)) | 0] = x4;
          heap[(at + ((k + 5) | 0)) | 0] = x5;
          heap[(at + ((k + 6) | 0)) | 0] = x6;
          heap[(at + ((k + 7) | 0)) | 0] = x7;
        }
        for (; k < count; k++) heap[(at + k) | 0] = list[k];
      },
      take: (list, count, at): void => {
        let k = 0;
        for (; k + 8 <= count; k += 8) {
          const x0 = heap[(at + k) | 0];
          const x1 = heap[(at + ((k + 1) | 0)) | 0];
          const x2 = heap[(at + ((k + 2) | 0)) | 0];
          const x3 = heap[(at + ((k + 3) | 0)) | 0];
          const x4 = heap[(at + ((k + 4) | 0)) | 0];
          const x5 = heap[(at + ((k + 5) | 0)) | 0];
          const x6 = heap[(at + ((k + 6) | 0)) | 0];
          const x7 = heap[(at + ((k + 7) | 0)) | 0];
          list[k] = x0;
          list[(k + 1) | 0] = x1;
          list[(k + 2) | 0] = x2;
          list[(k + 3) | 0] = x3;
          list[(k + 4) | 0] = x4;
          list[(k + 5) | 0] = x5;
          list[(k + 6) | 0] = x6;
          list[(k + 7) | 0] = x7;
        }
        for (; k < count; k++) list[k] = heap[(at + k) | 0];
      },
    }),
    f64: (heap) => ({
      put: (list, count, at): void => {
        let k = 0;
        for (; k + 8 <= count; k += 8) {
          const x0 = list[k];
          const x1 = list[(k + 1) | 0];
          const x2 = list[(k + 2) | 0];
          const x3 = list[(k + 3) | 0];
          const x4 = list[(k + 4) | 0];
          const x5 = list[(k + 5) | 0];
          const x6 = list[(k + 6) | 0];
          const x7 = list[(k + 7) | 0];
          heap[(at + k) | 0] = x0;
          heap[(at + ((k + 1) | 0)) | 0] = x1;
          heap[(at + ((k + 2) | 0)) | 0] = x2;
          heap[(at + ((k + 3) | 0)) | 0] = x3;
          heap[(at + ((k + 4) | 0)) | 0] = x4;
          heap[(at + ((k + 5) | 0)) | 0] = x5;
          heap[(at + ((k + 6) | 0)) | 0] = x6;
          heap[(at + ((k + 7) | 0)) | 0] = x7;
        }
        for (; k < count; k++) heap[(at + k) | 0] = list[k];
      },
      take: (list, count, at): void => {
        let k = 0;
        for (; k + 8 <= count; k += 8) {
          const x0 = heap[(at + k) | 0];
          const x1 = heap[(at + ((k + 1) | 0)) | 0];
          const x2 = heap[(at + ((k + 2) | 0)) | 0];
          const x3 = heap[(at + ((k + 3) | 0)) | 0];
          const x4 = heap[(at + ((k + 4) | 0)) | 0];
          const x5 = heap[(at + ((k + 5) | 0)) | 0];
          const x6 = heap[(at + ((k + 6) | 0)) | 0];
          const x7 = heap[(at + ((k + 7) | 0)) | 0];
          list[k] = x0;
          list[(k + 1) | 0] = x1;
          list[(k + 2) | 0] = x2;
          list[(k + 3) | 0] = x3;
          list[(k + 4) | 0] = x4;
          list[(k + 5) | 0] = x5;
          list[(k + 6) | 0] = x6;
          list[(k + 7) | 0] = x7;
        }
        for (; k < count; k++) list[k] = heap[(at + k) | 0];
      },
    }),
  },
  probe: {
    zero: probesZero,
    nonzero: probesNonzero,
    negative: probesNegative,
    nan: probesNan,
    nonFinite: probesNonFinite,
  },
  extremum: { min: extremumTestsMin, max: extremumTestsMax },
};
