// Generated from codegen/loops by `npm run generate`. Do not edit.

import type { Run, ScalarLoops } from '../../src/core/fast/loops.js';
import { extremumTests, integerSteps, probes } from '../../src/core/ops/folds.js';
import { integerFormulas } from '../../src/core/ops/formulas.js';

/** The loops that read `i32`. Each has its own text, so that V8 specialises each on its own. */
export const i32: ScalarLoops = {
  single: {
    constant: singleConstant,
    nonzero: singleNonzero,
    lt: singleLt,
    le: singleLe,
    gt: singleGt,
    ge: singleGe,
    eq: singleEq,
    ne: singleNe,
    isFinite: singleIsFinite,
    isInf: singleIsInf,
    isNaN: singleIsNaN,
    add: singleAdd,
    sub: singleSub,
    mul: singleMul,
    div: singleDiv,
    pow: singlePow,
    min: singleMin,
    max: singleMax,
    clamp: singleClamp,
    neg: singleNeg,
    abs: singleAbs,
    square: singleSquare,
    cube: singleCube,
    sqrt: singleSqrt,
    floor: singleFloor,
    ceil: singleCeil,
    round: singleRound,
    sign: singleSign,
  },
  pair: {
    lt: pairLt,
    le: pairLe,
    gt: pairGt,
    ge: pairGe,
    eq: pairEq,
    ne: pairNe,
    add: pairAdd,
    sub: pairSub,
    mul: pairMul,
    div: pairDiv,
    addScaled: pairAddScaled,
    pow: pairPow,
    min: pairMin,
    max: pairMax,
  },
  convert: { f32: convertF32, f64: convertF64, i32: convertI32 },
  select,
  fold: {
    count: foldCount,
    sum: foldSum,
    prod: foldProd,
    min: foldMin,
    max: foldMax,
    maxAbs: foldMaxAbs,
    sumAbs: foldSumAbs,
    sumSquares: foldSumSquares,
    wideSum: foldWideSum,
    wideSumSquares: foldWideSumSquares,
  },
  across: {
    count: acrossCount,
    sum: acrossSum,
    prod: acrossProd,
    min: acrossMin,
    max: acrossMax,
    maxAbs: acrossMaxAbs,
    sumAbs: acrossSumAbs,
    sumSquares: acrossSumSquares,
    wideSum: acrossWideSum,
    wideSumSquares: acrossWideSumSquares,
  },
  probe: {
    zero: probeZero,
    nonzero: probeNonzero,
    negative: probeNegative,
    nan: probeNan,
    nonFinite: probeNonFinite,
  },
  extremum: { min: extremumMin, max: extremumMax },
  dot,
};

function singleConstant(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.constant;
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
  const formula = integerFormulas.nonzero;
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

function singleLt(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.lt;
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

function pairLt(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.lt;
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

function singleLe(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.le;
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

function pairLe(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.le;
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

function singleGt(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.gt;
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

function pairGt(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.gt;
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

function singleGe(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.ge;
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

function pairGe(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.ge;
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

function singleEq(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.eq;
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
  const formula = integerFormulas.eq;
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
  const formula = integerFormulas.ne;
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
  const formula = integerFormulas.ne;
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

function singleIsFinite(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.isFinite;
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

function singleIsInf(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.isInf;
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

function singleIsNaN(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.isNaN;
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

function singleAdd(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.add;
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

function pairAdd(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.add;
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

function singleSub(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.sub;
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

function pairSub(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.sub;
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

function singleMul(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.mul;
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

function pairMul(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.mul;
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

function singleDiv(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.div;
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

function pairDiv(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.div;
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

function pairAddScaled(count: number, target: Run, a: Run, b: Run, c: number): void {
  const formula = integerFormulas.addScaled;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  const { data: bData, step: bStep } = b;
  let j = b.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1 && bStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
      targetData[o] = formula(aData[i], bData[j], c);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], bData[(j + 1) | 0], c);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], bData[(j + 2) | 0], c);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], bData[(j + 3) | 0], c);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0, j = (j + bStep) | 0)
    targetData[o] = formula(aData[i], bData[j], c);
}

function singlePow(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.pow;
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

function pairPow(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.pow;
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

function singleMin(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.min;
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

function pairMin(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.min;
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

function singleMax(count: number, target: Run, a: Run, b: number): void {
  const formula = integerFormulas.max;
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

function pairMax(count: number, target: Run, a: Run, b: Run): void {
  const formula = integerFormulas.max;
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

function singleClamp(count: number, target: Run, a: Run, b: number, c: number): void {
  const formula = integerFormulas.clamp;
  const { data: targetData, step: targetStep } = target;
  let o = target.start | 0;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (targetStep === 1 && aStep === 1) {
    for (; k + 4 <= count; k += 4, o = (o + 4) | 0, i = (i + 4) | 0) {
      targetData[o] = formula(aData[i], b, c);
      targetData[(o + 1) | 0] = formula(aData[(i + 1) | 0], b, c);
      targetData[(o + 2) | 0] = formula(aData[(i + 2) | 0], b, c);
      targetData[(o + 3) | 0] = formula(aData[(i + 3) | 0], b, c);
    }
  }

  for (; k < count; k++, o = (o + targetStep) | 0, i = (i + aStep) | 0)
    targetData[o] = formula(aData[i], b, c);
}

function singleNeg(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.neg;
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

function singleAbs(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.abs;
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

function singleSquare(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.square;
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

function singleCube(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.cube;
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

function singleSqrt(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.sqrt;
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

function singleFloor(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.floor;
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

function singleCeil(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.ceil;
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

function singleRound(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.round;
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

function singleSign(count: number, target: Run, a: Run): void {
  const formula = integerFormulas.sign;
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
  const step = integerSteps.count;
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
  const step = integerSteps.count;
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

function foldSum(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.sum;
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

function acrossSum(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.sum;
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

function foldProd(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.prod;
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

function acrossProd(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.prod;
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

function foldMin(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.min;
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

function acrossMin(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.min;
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

function foldMax(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.max;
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

function acrossMax(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.max;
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

function foldMaxAbs(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.maxAbs;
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

function acrossMaxAbs(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.maxAbs;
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

function foldSumAbs(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.sumAbs;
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

function acrossSumAbs(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.sumAbs;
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

function foldSumSquares(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.sumSquares;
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

function acrossSumSquares(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.sumSquares;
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

function foldWideSum(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.wideSum;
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

function acrossWideSum(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.wideSum;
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

function foldWideSumSquares(count: number, a: Run, totals: Float64Array, at: number): void {
  const step = integerSteps.wideSumSquares;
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

function acrossWideSumSquares(count: number, a: Run, totals: Float64Array): void {
  const step = integerSteps.wideSumSquares;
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

function extremumMin(count: number, a: Run, best: number): number {
  const beats = extremumTests.min;
  let place = -1;
  let leader = +best;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      if (beats(leader, aData[i])) {
        leader = aData[i];
        place = k;
      }
      if (beats(leader, aData[(i + 1) | 0])) {
        leader = aData[(i + 1) | 0];
        place = k + 1;
      }
      if (beats(leader, aData[(i + 2) | 0])) {
        leader = aData[(i + 2) | 0];
        place = k + 2;
      }
      if (beats(leader, aData[(i + 3) | 0])) {
        leader = aData[(i + 3) | 0];
        place = k + 3;
      }
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0)
    if (beats(leader, aData[i])) {
      leader = aData[i];
      place = k;
    }

  return place;
}

function extremumMax(count: number, a: Run, best: number): number {
  const beats = extremumTests.max;
  let place = -1;
  let leader = +best;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  let k = 0;
  if (aStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0) {
      if (beats(leader, aData[i])) {
        leader = aData[i];
        place = k;
      }
      if (beats(leader, aData[(i + 1) | 0])) {
        leader = aData[(i + 1) | 0];
        place = k + 1;
      }
      if (beats(leader, aData[(i + 2) | 0])) {
        leader = aData[(i + 2) | 0];
        place = k + 2;
      }
      if (beats(leader, aData[(i + 3) | 0])) {
        leader = aData[(i + 3) | 0];
        place = k + 3;
      }
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0)
    if (beats(leader, aData[i])) {
      leader = aData[i];
      place = k;
    }

  return place;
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

function dot(count: number, a: Run, b: Run, total: number): number {
  const addProduct = integerFormulas.addScaled;
  let sum = +total;
  const { data: aData, step: aStep } = a;
  let i = a.start | 0;
  const { data: bData, step: bStep } = b;
  let j = b.start | 0;
  let k = 0;
  if (aStep === 1 && bStep === 1) {
    for (; k + 4 <= count; k += 4, i = (i + 4) | 0, j = (j + 4) | 0) {
      sum = addProduct(sum, aData[i], bData[j]);
      sum = addProduct(sum, aData[(i + 1) | 0], bData[(j + 1) | 0]);
      sum = addProduct(sum, aData[(i + 2) | 0], bData[(j + 2) | 0]);
      sum = addProduct(sum, aData[(i + 3) | 0], bData[(j + 3) | 0]);
    }
  }

  for (; k < count; k++, i = (i + aStep) | 0, j = (j + bStep) | 0) sum = addProduct(sum, aData[i], bData[j]);
  return sum;
}
