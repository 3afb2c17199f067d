import { requireSameShape } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { destination } from '../../core/classes/results.js';
import { copyIfMisaligned, fillWith, mapPair, mapSingle } from '../../core/ops/coefficient-wise.js';
import { commonShape } from '../../core/shape.js';
import { checkFactor, type Complex } from '../number/complex.js';
import { coefficientOf, eachPart, fillParts, type Parts } from '../ops/parts.js';
import type { ComplexDense, ComplexKind } from './dense.js';
import { coefficientWise, complexOperandFor } from './results.js';

// Coefficient-wise operations. Those that act on each part alone go to the real loops.

export type BinaryName = 'add' | 'sub' | 'mul' | 'div' | 'pow';

export function applyUnary(
  op: string,
  receiver: ComplexDense,
  out: unknown,
  f: (z: Complex) => Complex,
): ComplexDense {
  const source = receiver._parts();
  return coefficientWise(op, receiver._denseKind, source.re, out, [source], (target, a) =>
    fillParts(target, (i, j) => f(coefficientOf(a, i, j))),
  );
}

/** The real value of `abs`, `abs2` or `arg` of each coefficient. */
export function applyMeasure(
  op: string,
  name: 'abs' | 'abs2' | 'arg',
  receiver: ComplexDense,
  out: unknown,
): Dense {
  const { re, im } = receiver._parts();
  const result = destination(op, receiver._denseKind.real, re, out);
  const target = result._store();
  const a = { re: copyIfMisaligned(re, target), im: copyIfMisaligned(im, target) };
  fillWith(target, (i, j) => coefficientOf(a, i, j)[name]());
  return result;
}

export function applyToParts(
  op: string,
  name: BinaryName,
  denseKind: ComplexKind,
  left: Parts,
  right: Parts,
  out: unknown,
): ComplexDense {
  requireSameShape(op, left.re, right.re);
  const shape = commonShape(left.re, right.re);
  return coefficientWise(op, denseKind, shape, out, [left, right], (target, a, b) => {
    if (name === 'add' || name === 'sub') eachPart((part) => mapPair(name, target[part], a[part], b[part]));
    else fillParts(target, (i, j) => coefficientOf(a, i, j)[name](coefficientOf(b, i, j)));
  });
}

export function applyComplexPair(
  op: string,
  name: BinaryName,
  receiver: ComplexDense,
  other: unknown,
  out: unknown,
): ComplexDense {
  const [left, right] = [receiver._parts(), complexOperandFor(op, receiver, other)];
  return applyToParts(op, name, receiver._denseKind, left, right, out);
}

export function applyFactor(
  op: string,
  name: BinaryName,
  receiver: ComplexDense,
  value: unknown,
  out: unknown,
): ComplexDense {
  const factor = checkFactor(op, value);
  if (typeof factor !== 'number' || (name !== 'mul' && name !== 'div')) {
    return applyUnary(op, receiver, out, (z) => z[name](factor));
  }
  const source = receiver._parts();
  return coefficientWise(op, receiver._denseKind, source.re, out, [source], (target, a) =>
    eachPart((part) => mapSingle(name, target[part], a[part], factor)),
  );
}

/** For the operations of arrays, which take either an array of the same shape or one number. */
export function applyArrayOrFactor(
  name: BinaryName,
  receiver: ComplexDense,
  other: unknown,
  out: unknown,
): ComplexDense {
  const isValue = 'rows' in Object(other);
  return (isValue ? applyComplexPair : applyFactor)(name, name, receiver, other, out);
}
