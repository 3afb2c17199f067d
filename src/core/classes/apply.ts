import { checkFactor, checkNumber, notDefined, requireSameShape } from '../checks.js';
import { installed } from '../ops/accelerator.js';
import { copyIfFallible, copyIfMisaligned, mapPair, mapSingle } from '../ops/coefficient-wise.js';
import { hasFormula, isComparison, type FormulaName } from '../ops/formulas.js';
import { some } from '../ops/reductions.js';
import type { Scalar } from '../scalar.js';
import { commonShape } from '../shape.js';
import type { Store } from '../storage/store.js';
import type { Dense, DenseKind } from './dense.js';
import { destination, operand } from './results.js';

// Coefficient-wise operations as users call them: every check first, then the loop.

/** Integers have no NaN or Infinity to give for these. */
function checkIntegerDomain(op: string, name: FormulaName, last: Store | number): void {
  const isNumber = typeof last === 'number';
  if (name === 'div' && (isNumber ? last === 0 : some('zero', last))) {
    throw new RangeError(`${op}: i32 division by zero`);
  }
  if ((name === 'sqrt' || name === 'pow') && (isNumber ? last < 0 : some('negative', last))) {
    throw new RangeError(`${op}: negative ${name === 'pow' ? 'exponent' : 'coefficient'} in i32`);
  }
}

/** Applies a formula to each coefficient of `left`, with that of `right`, or with one number. */
export function applyToStores(
  op: string,
  name: FormulaName,
  denseKind: DenseKind,
  left: Store,
  right: Store | number,
  out: unknown,
  c = 0,
): Dense {
  const isNumber = typeof right === 'number';
  const other = isNumber ? left : right;
  requireSameShape(op, left, other);
  if (!hasFormula(left.scalar, name)) throw notDefined(op, left.scalar);
  const shape = commonShape(left, other, isComparison(name) ? 'bool' : left.scalar);
  const direct = installed.accelerator?.mapped(op, name, denseKind, shape, left, right, c, out);
  if (direct) return direct;
  const result = destination(op, denseKind, shape, out);
  const a = copyIfFallible(left);
  const b = isNumber ? right : copyIfFallible(right);
  if (a.scalar === 'i32') checkIntegerDomain(op, name, name === 'sqrt' ? a : b);
  const target = result._store();
  if (typeof b === 'number') mapSingle(name, target, copyIfMisaligned(a, target), b, c);
  else mapPair(name, target, copyIfMisaligned(a, target), copyIfMisaligned(b, target), c);
  return result;
}

/** Applies a formula to each coefficient of the receiver, with up to two checked numbers. */
export function applySingle(
  op: string,
  name: FormulaName,
  receiver: Dense,
  out: unknown,
  b = 0,
  c = 0,
): Dense {
  return applyToStores(op, name, receiver._denseKind, copyIfFallible(receiver._store()), b, out, c);
}

export function applyPair(
  op: string,
  name: FormulaName,
  receiver: Dense,
  other: unknown,
  out: unknown,
  c = 0,
): Dense {
  const denseKind = receiver._denseKind;
  const a = receiver._store();
  return applyToStores(op, name, denseKind, a, operand(op, denseKind, a.scalar, other), out, c);
}

/** A number that coefficients are compared with or held to. NaN has no place among integers. */
export function checkBound(op: string, scalar: Scalar, value: unknown): number {
  const bound = checkNumber(op, value);
  if (scalar !== 'i32') return scalar === 'f32' ? Math.fround(bound) : bound;
  if (bound !== bound) throw new RangeError(`${op}: i32 cannot be bounded by NaN`);
  return bound;
}

export function applyNumber(
  op: string,
  name: FormulaName,
  receiver: Dense,
  value: unknown,
  out: unknown,
): Dense {
  const isBound = isComparison(name) || name === 'min' || name === 'max';
  const { scalar } = receiver;
  const b = isBound ? checkBound(op, scalar, value) : checkFactor(op, scalar, value);
  return applySingle(op, name, receiver, out, b);
}

/** For operations that take either a value of the same shape or one number. */
export function applyEither(
  op: string,
  name: FormulaName,
  receiver: Dense,
  other: unknown,
  out: unknown,
): Dense {
  return (typeof other === 'number' ? applyNumber : applyPair)(op, name, receiver, other, out);
}
