import { requireNumeric, requireSameShape } from '../checks.js';
import { copyIfMisaligned, constantStore, mapPair, snapshot } from '../ops/coefficient-wise.js';
import { everyIndex } from '../ops/reductions.js';
import { commonShape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { applyEither, applySingle, checkBound } from './apply.js';
import { Arithmetic } from './arithmetic.js';
import type { Dense } from './dense.js';
import { destination, operandFor } from './results.js';

function boundStore(receiver: Dense, bound: unknown): Store {
  const a = receiver._store();
  if (typeof bound === 'number')
    return constantStore({ ...a, scalar: 'f64' }, checkBound('clamp', receiver, bound));
  const store = operandFor('clamp', receiver, bound);
  requireSameShape('clamp', a, store);
  return store;
}

function crossedBounds(): RangeError {
  return new RangeError('clamp: low is above high');
}

/** What only arrays have: every operation is coefficient by coefficient. */
export abstract class ArrayMethods extends Arithmetic {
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

  pow(other: unknown, out?: unknown): Dense {
    return applyEither('pow', 'pow', this, other, out);
  }

  min(other: unknown, out?: unknown): Dense {
    return applyEither('min', 'min', this, other, out);
  }

  max(other: unknown, out?: unknown): Dense {
    return applyEither('max', 'max', this, other, out);
  }

  lt(other: unknown, out?: unknown): Dense {
    return applyEither('lt', 'lt', this, other, out);
  }

  le(other: unknown, out?: unknown): Dense {
    return applyEither('le', 'le', this, other, out);
  }

  gt(other: unknown, out?: unknown): Dense {
    return applyEither('gt', 'gt', this, other, out);
  }

  ge(other: unknown, out?: unknown): Dense {
    return applyEither('ge', 'ge', this, other, out);
  }

  eq(other: unknown, out?: unknown): Dense {
    return applyEither('eq', 'eq', this, other, out);
  }

  ne(other: unknown, out?: unknown): Dense {
    return applyEither('ne', 'ne', this, other, out);
  }

  abs(out?: unknown): Dense {
    return applySingle('abs', 'abs', this, out);
  }

  abs2(out?: unknown): Dense {
    return applySingle('abs2', 'square', this, out);
  }

  sqrt(out?: unknown): Dense {
    return applySingle('sqrt', 'sqrt', this, out);
  }

  rsqrt(out?: unknown): Dense {
    return applySingle('rsqrt', 'rsqrt', this, out);
  }

  square(out?: unknown): Dense {
    return applySingle('square', 'square', this, out);
  }

  cube(out?: unknown): Dense {
    return applySingle('cube', 'cube', this, out);
  }

  inverse(out?: unknown): Dense {
    return applySingle('inverse', 'inverse', this, out);
  }

  exp(out?: unknown): Dense {
    return applySingle('exp', 'exp', this, out);
  }

  log(out?: unknown): Dense {
    return applySingle('log', 'log', this, out);
  }

  log10(out?: unknown): Dense {
    return applySingle('log10', 'log10', this, out);
  }

  log1p(out?: unknown): Dense {
    return applySingle('log1p', 'log1p', this, out);
  }

  sin(out?: unknown): Dense {
    return applySingle('sin', 'sin', this, out);
  }

  cos(out?: unknown): Dense {
    return applySingle('cos', 'cos', this, out);
  }

  tan(out?: unknown): Dense {
    return applySingle('tan', 'tan', this, out);
  }

  asin(out?: unknown): Dense {
    return applySingle('asin', 'asin', this, out);
  }

  acos(out?: unknown): Dense {
    return applySingle('acos', 'acos', this, out);
  }

  atan(out?: unknown): Dense {
    return applySingle('atan', 'atan', this, out);
  }

  sinh(out?: unknown): Dense {
    return applySingle('sinh', 'sinh', this, out);
  }

  cosh(out?: unknown): Dense {
    return applySingle('cosh', 'cosh', this, out);
  }

  tanh(out?: unknown): Dense {
    return applySingle('tanh', 'tanh', this, out);
  }

  arg(out?: unknown): Dense {
    return applySingle('arg', 'arg', this, out);
  }

  floor(out?: unknown): Dense {
    return applySingle('floor', 'floor', this, out);
  }

  ceil(out?: unknown): Dense {
    return applySingle('ceil', 'ceil', this, out);
  }

  round(out?: unknown): Dense {
    return applySingle('round', 'round', this, out);
  }

  sign(out?: unknown): Dense {
    return applySingle('sign', 'sign', this, out);
  }

  isFinite(out?: unknown): Dense {
    return applySingle('isFinite', 'isFinite', this, out);
  }

  isInf(out?: unknown): Dense {
    return applySingle('isInf', 'isInf', this, out);
  }

  isNaN(out?: unknown): Dense {
    return applySingle('isNaN', 'isNaN', this, out);
  }

  clamp(low: unknown, high: unknown, out?: unknown): Dense {
    if (typeof low === 'number' && typeof high === 'number') {
      if (low > high) throw crossedBounds();
      return applySingle(
        'clamp',
        'clamp',
        this,
        out,
        checkBound('clamp', this, low),
        checkBound('clamp', this, high),
      );
    }
    const [a, lows, highs] = [this._store(), boundStore(this, low), boundStore(this, high)];
    requireNumeric('clamp', a);
    if (!everyIndex(a, (i, j) => !(lows.get(i, j) > highs.get(i, j)))) throw crossedBounds();
    const result = destination('clamp', this._denseKind, commonShape(commonShape(a, lows), highs), out);
    const raised = snapshot(a);
    mapPair('max', raised, raised, lows);
    mapPair('min', result._store(), raised, copyIfMisaligned(highs, result._store()));
    return result;
  }
}
