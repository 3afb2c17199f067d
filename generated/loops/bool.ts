// Generated from codegen/loops by `npm run generate`. Do not edit.

import type { Run, ScalarLoops } from '../../src/core/fast/loops.js';
import { maskSteps, probes } from '../../src/core/ops/folds.js';
import { maskFormulas } from '../../src/core/ops/formulas.js';

/** The loops that read `bool`. Each has its own text, so that V8 specialises each on its own. */
export const bool: ScalarLoops = {
  single: {
    constant: singleConstant,
    nonzero: singleNonzero,
    eq: singleEq,
    ne: singleNe,
    and: singleAnd,
    or: singleOr,
    not: singleNot,
  },
  pair: { eq: pairEq, ne: pairNe, and: pairAnd, or: pairOr },
  convert: { f32: convertF32, f64: convertF64, i32: convertI32, bool: convertBool },
  select,
  fold: { count: foldCount },
  across: { count: acrossCount },
  probe: {
    zero: probeZero,
    nonzero: probeNonzero,
    negative: probeNegative,
    nan: probeNan,
    nonFinite: probeNonFinite,
  },
  extremum: {},
};

function singleConstant(count: number, target: Run, a: Run, b: number): void {
  const formula = maskFormulas.constant;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i], b);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], b);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], b);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], b);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = formula(aData[i], b);
}

function singleNonzero(count: number, target: Run, a: Run): void {
  const formula = maskFormulas.nonzero;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i]);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0]);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0]);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0]);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = formula(aData[i]);
}

function singleEq(count: number, target: Run, a: Run, b: number): void {
  const formula = maskFormulas.eq;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i], b);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], b);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], b);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], b);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = formula(aData[i], b);
}

function pairEq(count: number, target: Run, a: Run, b: Run): void {
  const formula = maskFormulas.eq;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  const { data: bData, step: bStep } = b;
  let j = b.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1 && bStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
      targetData[o] = formula(aData[i], bData[j]);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], bData[(j + 1) | 0]);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], bData[(j + 2) | 0]);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], bData[(j + 3) | 0]);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0, j = (j + bStep) | 0)
    targetData[o] = formula(aData[i], bData[j]);
}

function singleNe(count: number, target: Run, a: Run, b: number): void {
  const formula = maskFormulas.ne;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i], b);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], b);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], b);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], b);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = formula(aData[i], b);
}

function pairNe(count: number, target: Run, a: Run, b: Run): void {
  const formula = maskFormulas.ne;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  const { data: bData, step: bStep } = b;
  let j = b.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1 && bStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
      targetData[o] = formula(aData[i], bData[j]);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], bData[(j + 1) | 0]);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], bData[(j + 2) | 0]);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], bData[(j + 3) | 0]);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0, j = (j + bStep) | 0)
    targetData[o] = formula(aData[i], bData[j]);
}

function singleAnd(count: number, target: Run, a: Run, b: number): void {
  const formula = maskFormulas.and;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i], b);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], b);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], b);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], b);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = formula(aData[i], b);
}

function pairAnd(count: number, target: Run, a: Run, b: Run): void {
  const formula = maskFormulas.and;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  const { data: bData, step: bStep } = b;
  let j = b.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1 && bStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
      targetData[o] = formula(aData[i], bData[j]);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], bData[(j + 1) | 0]);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], bData[(j + 2) | 0]);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], bData[(j + 3) | 0]);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0, j = (j + bStep) | 0)
    targetData[o] = formula(aData[i], bData[j]);
}

function singleOr(count: number, target: Run, a: Run, b: number): void {
  const formula = maskFormulas.or;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i], b);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], b);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], b);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], b);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = formula(aData[i], b);
}

function pairOr(count: number, target: Run, a: Run, b: Run): void {
  const formula = maskFormulas.or;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  const { data: bData, step: bStep } = b;
  let j = b.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1 && bStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
      targetData[o] = formula(aData[i], bData[j]);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], bData[(j + 1) | 0]);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], bData[(j + 2) | 0]);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], bData[(j + 3) | 0]);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0, j = (j + bStep) | 0)
    targetData[o] = formula(aData[i], bData[j]);
}

function singleNot(count: number, target: Run, a: Run): void {
  const formula = maskFormulas.not;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i]);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0]);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0]);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0]);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = formula(aData[i]);
}

function foldCount(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = maskSteps.count;
  let total = totals[at];
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      total = step(total, aData[i]);
      total = step(total, aData[(i + 1) | 0]);
      total = step(total, aData[(i + 2) | 0]);
      total = step(total, aData[(i + 3) | 0]);
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0) total = step(total, aData[i]);
  totals[at] = total;
}

function acrossCount(count: number, a: Run, totals: Float64Array): void {
  const step = maskSteps.count;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      totals[k] = step(totals[k], aData[i]);
      totals[k + 1] = step(totals[k + 1], aData[(i + 1) | 0]);
      totals[k + 2] = step(totals[k + 2], aData[(i + 2) | 0]);
      totals[k + 3] = step(totals[k + 3], aData[(i + 3) | 0]);
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0) totals[k] = step(totals[k], aData[i]);
}

function probeZero(count: number, a: Run): boolean {
  const holds = probes.zero;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      if (holds(aData[i])) return true;
      if (holds(aData[(i + 1) | 0])) return true;
      if (holds(aData[(i + 2) | 0])) return true;
      if (holds(aData[(i + 3) | 0])) return true;
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0) if (holds(aData[i])) return true;
  return false;
}

function probeNonzero(count: number, a: Run): boolean {
  const holds = probes.nonzero;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      if (holds(aData[i])) return true;
      if (holds(aData[(i + 1) | 0])) return true;
      if (holds(aData[(i + 2) | 0])) return true;
      if (holds(aData[(i + 3) | 0])) return true;
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0) if (holds(aData[i])) return true;
  return false;
}

function probeNegative(count: number, a: Run): boolean {
  const holds = probes.negative;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      if (holds(aData[i])) return true;
      if (holds(aData[(i + 1) | 0])) return true;
      if (holds(aData[(i + 2) | 0])) return true;
      if (holds(aData[(i + 3) | 0])) return true;
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0) if (holds(aData[i])) return true;
  return false;
}

function probeNan(count: number, a: Run): boolean {
  const holds = probes.nan;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      if (holds(aData[i])) return true;
      if (holds(aData[(i + 1) | 0])) return true;
      if (holds(aData[(i + 2) | 0])) return true;
      if (holds(aData[(i + 3) | 0])) return true;
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0) if (holds(aData[i])) return true;
  return false;
}

function probeNonFinite(count: number, a: Run): boolean {
  const holds = probes.nonFinite;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      if (holds(aData[i])) return true;
      if (holds(aData[(i + 1) | 0])) return true;
      if (holds(aData[(i + 2) | 0])) return true;
      if (holds(aData[(i + 3) | 0])) return true;
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0) if (holds(aData[i])) return true;
  return false;
}

function convertF32(count: number, target: Run, a: Run): void {
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = aData[i];
      targetData[(o + 1) | 0] = aData[(i + 1) | 0];
      targetData[(o + 2) | 0] = aData[(i + 2) | 0];
      targetData[(o + 3) | 0] = aData[(i + 3) | 0];
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = aData[i];
}

function convertF64(count: number, target: Run, a: Run): void {
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = aData[i];
      targetData[(o + 1) | 0] = aData[(i + 1) | 0];
      targetData[(o + 2) | 0] = aData[(i + 2) | 0];
      targetData[(o + 3) | 0] = aData[(i + 3) | 0];
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = aData[i];
}

function convertI32(count: number, target: Run, a: Run): void {
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = aData[i];
      targetData[(o + 1) | 0] = aData[(i + 1) | 0];
      targetData[(o + 2) | 0] = aData[(i + 2) | 0];
      targetData[(o + 3) | 0] = aData[(i + 3) | 0];
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = aData[i];
}

function convertBool(count: number, target: Run, a: Run): void {
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = aData[i];
      targetData[(o + 1) | 0] = aData[(i + 1) | 0];
      targetData[(o + 2) | 0] = aData[(i + 2) | 0];
      targetData[(o + 3) | 0] = aData[(i + 3) | 0];
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0) targetData[o] = aData[i];
}

function select(count: number, target: Run, mask: Run, a: Run, b: Run): void {
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: maskData, step: maskStep } = mask;
  let m = mask.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  const { data: bData, step: bStep } = b;
  let j = b.start | 0;
  let k = 0;
  if (targetStep === 1 && maskStep === 1 && aStep === 1 && bStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, m = (m + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
      targetData[o] = maskData[m] !== 0 ? aData[i] : bData[j];
      targetData[(o + 1) | 0] = maskData[(m + 1) | 0] !== 0 ? aData[(i + 1) | 0] : bData[(j + 1) | 0];
      targetData[(o + 2) | 0] = maskData[(m + 2) | 0] !== 0 ? aData[(i + 2) | 0] : bData[(j + 2) | 0];
      targetData[(o + 3) | 0] = maskData[(m + 3) | 0] !== 0 ? aData[(i + 3) | 0] : bData[(j + 3) | 0];
    }
  }

  for (
    ;
    k < count;
    k++, o = (o + targetStep) | 0, m = (m + maskStep) | 0, i = (i + aStep) | 0, j = (j + bStep) | 0
  )
    targetData[o] = maskData[m] !== 0 ? aData[i] : bData[j];
}
