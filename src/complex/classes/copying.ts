import { checkArgumentCount, checkFloatScalar, requireSameShape } from '../../core/checks.js';
import { writable } from '../../core/classes/results.js';
import { copyIfOverlapping, copyIfFallible, snapshot } from '../../core/ops/coefficient-wise.js';
import { fillRandom } from '../../core/ops/patterns.js';
import { LAYOUT, shapeOf, transposedShape } from '../../core/shape.js';
import { checkComplex } from '../number/complex.js';
import {
  copyParts,
  eachPart,
  copyPartsIfMisaligned,
  partsBy,
  scratchParts,
  transposedParts,
  type PartName,
} from '../ops/parts.js';
import { ComplexAccess } from './access.js';
import { ComplexDense, realOver, type RealValue } from './dense.js';
import { complexCopy, complexOperandFor } from './results.js';

/** Changes each part in the same way. The second cannot refuse what the first accepted, so no change is half done. */
function changeBoth<T extends ComplexDense>(
  value: T,
  change: (part: RealValue, name: PartName) => unknown,
): T {
  value._parts();
  change(value._re, 're');
  change(value._im, 'im');
  return value;
}

/** As `changeBoth`, for a change that reads the coefficients, which throws where a mapped array holds a non-number. */
function rearrange<T extends ComplexDense>(value: T, change: (part: RealValue) => unknown): T {
  copyIfFallible(value._parts().im);
  return changeBoth(value, change);
}

/** Fills each part from that part of `values`. */
function fillFrom<T extends ComplexDense>(
  op: 'set' | 'setConstant' | 'setLinSpaced',
  value: T,
  values: unknown[],
): T {
  const checked = values.map((item) => checkComplex(op, item));
  return changeBoth(value, (part, name) => part[op](...checked.map((z) => z[name])));
}

/** Fills with a pattern that is real. */
function fillReal<T extends ComplexDense>(
  op: 'setZero' | 'setOnes' | 'setIdentity' | 'setUnit',
  value: T,
  args: unknown[],
): T {
  return changeBoth(value, (part, name) => (name === 're' ? part[op](...args) : part.setZero()));
}

/** Copies, fills and changes of size. */
export abstract class ComplexCopying extends ComplexAccess {
  clone(out?: unknown): ComplexDense {
    const a = this._parts();
    return complexCopy('clone', this._denseKind, a.re, a, out);
  }

  cast(scalar: unknown, out?: unknown): ComplexDense {
    const a = this._parts();
    const wanted = checkFloatScalar('cast', scalar);
    return complexCopy(
      'cast',
      this._denseKind,
      shapeOf(wanted, this.rows, this.cols, a.re.traits & LAYOUT),
      a,
      out,
    );
  }

  transpose(out?: unknown): ComplexDense {
    const a = this._parts();
    return complexCopy('transpose', this._denseKind, transposedShape(a.re), transposedParts(a), out);
  }

  assign(other: unknown): this {
    const { re, im } = complexOperandFor('assign', this, other);
    const source = { re, im: copyIfOverlapping(im, this._parts().re) };
    return changeBoth(this, (part, name) => part.assign(realOver(this._denseKind, source[name])));
  }

  swap(other: unknown): this {
    const [a, b] = [this._parts(), complexOperandFor('swap', this, other)];
    requireSameShape('swap', writable('swap', this._re), writable('swap', (other as ComplexDense)._re));
    const held = partsBy((part) => snapshot(a[part]));
    copyParts(a, copyPartsIfMisaligned(b, a));
    copyParts(b, held);
    return this;
  }

  transposeInPlace(): this {
    return rearrange(this, (part) => part.transposeInPlace());
  }

  reverseInPlace(): this {
    return rearrange(this, (part) => part.reverseInPlace());
  }

  resize(rows: unknown, cols?: unknown): this {
    return changeBoth(this, (part) => part.resize(rows, cols));
  }

  conservativeResize(rows: unknown, cols?: unknown): this {
    return changeBoth(this, (part) => part.conservativeResize(rows, cols));
  }

  resizeLike(other: unknown): this {
    return changeBoth(this, (part) => part.resizeLike(other instanceof ComplexDense ? other._re : other));
  }

  set(...values: unknown[]): this {
    return fillFrom('set', this, values);
  }

  setConstant(...args: unknown[]): this {
    return fillFrom('setConstant', this, args);
  }

  setLinSpaced(...args: unknown[]): this {
    // Tried on a copy first, since the ends may be refused for the second part only.
    fillFrom('setLinSpaced', this.clone(), args);
    return fillFrom('setLinSpaced', this, args);
  }

  setZero(...none: unknown[]): this {
    return fillReal('setZero', this, none);
  }

  setOnes(...none: unknown[]): this {
    return fillReal('setOnes', this, none);
  }

  setIdentity(...none: unknown[]): this {
    return fillReal('setIdentity', this, none);
  }

  setUnit(...args: unknown[]): this {
    return fillReal('setUnit', this, args);
  }

  setRandom(...args: unknown[]): this {
    checkArgumentCount('setRandom', args, 1);
    const drawn = scratchParts(writable('setRandom', this._re));
    eachPart((part) => fillRandom('setRandom', drawn[part], args[0]));
    copyParts(this._parts(), drawn);
    return this;
  }
}
