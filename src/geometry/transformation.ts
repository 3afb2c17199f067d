import { LIBRARY, mixedScalars, wrongType } from '../core/checks.js';
import { ShapeError } from '../core/errors.js';
import type { FloatScalar } from '../core/scalar.js';

/** The root of every rotation and transform. Methods take `unknown`; the types that users see are in `./types`. */
export abstract class Transformation {
  declare readonly scalar: FloatScalar;
  /** 2 for the plane, 3 for space. */
  declare readonly dimension: number;

  /** The name of its class. */
  abstract readonly _name: string;

  /** `rotation * this`. Only transforms have it, so that a rotation can multiply by one without importing its class. */
  _mulAfter?(rotation: Transformation, out: unknown): Transformation;

  get _library(): symbol {
    return LIBRARY;
  }

  _describe(): string {
    return `${/^[AI]/.test(this._name) ? 'an' : 'a'} ${this._name}`;
  }

  /** `value`, checked to be a rotation or a transform of this scalar and dimension. */
  _compatible(op: string, expected: string, value: unknown): Transformation {
    if (!(value instanceof Transformation)) throw wrongType(op, expected, value);
    if (value.scalar !== this.scalar) throw mixedScalars(op, this.scalar, value.scalar);
    if (value.dimension !== this.dimension) {
      throw new ShapeError(`${op}: cannot mix ${this._name} and ${value._name}`);
    }
    return value;
  }

  _preview(): string {
    const text = this.toString();
    return `${this._name}${text.includes('\n') ? '\n' : ' '}${text}`;
  }
}
