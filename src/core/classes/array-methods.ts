import { requireNumeric } from '../checks.js';
import { constantStore, copyIfMisaligned, mapPair, snapshot } from '../ops/coefficient-wise.js';
import type { FormulaName } from '../ops/formulas.js';
import { everyIndex } from '../ops/reductions.js';
import { commonShape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { applyEither, applySingle, checkBound } from './apply.js';
import { Arithmetic } from './arithmetic.js';
import type { Dense, DenseKind } from './dense.js';
import { destination, sameShapeOperand } from './results.js';
import { withMethods } from './with-methods.js';

function boundStore(denseKind: DenseKind, a: Store, bound: unknown): Store {
  if (typeof bound !== 'number') return sameShapeOperand('clamp', denseKind, a, bound);
  return constantStore(commonShape(a, a, 'f64'), checkBound('clamp', a.scalar, bound));
}

function crossedBounds(): RangeError {
  return new RangeError('clamp: low is above high');
}

abstract class ArrayArithmetic extends Arithmetic {
  add(other: unknown, out?: unknown): Dense {
    return applyEither('add', 'add', this, other, out);
  }

  sub(other: unknown, out?: unknown): Dense {
    return applyEither('sub', 'sub', this, other, out);
  }

  mul(other: unknown, out?: unknown): Dense {
    return applyEither('mul', 'mul', this, other, out);
  }

  div(other: unknown, out?: unknown): Dense {
    return applyEither('div', 'div', this, other, out);
  }

  abs2(out?: unknown): Dense {
    return applySingle('abs2', 'square', this, out);
  }

  clamp(low: unknown, high: unknown, out?: unknown): Dense {
    if (typeof low === 'number' && typeof high === 'number') {
      if (low > high) throw crossedBounds();
      return applySingle(
        'clamp',
        'clamp',
        this,
        out,
        checkBound('clamp', this.scalar, low),
        checkBound('clamp', this.scalar, high),
      );
    }
    const a = this._store();
    const lows = boundStore(this._denseKind, a, low);
    const highs = boundStore(this._denseKind, a, high);
    requireNumeric('clamp', a);
    if (!everyIndex(a, (i, j) => !(lows.get(i, j) > highs.get(i, j)))) throw crossedBounds();
    const result = destination('clamp', this._denseKind, commonShape(commonShape(a, lows), highs), out);
    const raised = snapshot(a);
    mapPair('max', raised, raised, lows);
    const target = result._store();
    mapPair('min', target, raised, copyIfMisaligned(highs, target));
    return result;
  }
}

/** Each applies the formula of the same name to every coefficient. */
// prettier-ignore
const UNARY = [
  'abs', 'sqrt', 'rsqrt', 'square', 'cube', 'inverse', 'exp', 'log', 'log10', 'log1p', 'sin', 'cos',
  'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'arg', 'floor', 'ceil', 'round', 'sign',
  'isFinite', 'isInf', 'isNaN',
] as const;

/** Likewise, with an array or a number as the second operand. */
const BINARY = ['pow', 'min', 'max', 'lt', 'le', 'gt', 'ge', 'eq', 'ne'] as const;

function unary(name: FormulaName): (out?: unknown) => Dense {
  return function (this: Dense, out) {
    return applySingle(name, name, this, out);
  };
}

function binary(name: FormulaName): (other: unknown, out?: unknown) => Dense {
  return function (this: Dense, other, out) {
    return applyEither(name, name, this, other, out);
  };
}

/** What only arrays have: every operation is coefficient by coefficient. */
export const ArrayMethods = /* @__PURE__ */ withMethods(
  /* @__PURE__ */ withMethods(ArrayArithmetic, UNARY, unary),
  BINARY,
  binary,
);
