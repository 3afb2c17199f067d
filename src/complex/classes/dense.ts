import { LIBRARY } from '../../core/checks.js';
import type { World } from '../../core/classes/dense.js';
import type { GenericArray, GenericMatrix } from '../../core/classes/worlds.js';
import type { Scalar } from '../../core/scalar.js';
import { label } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import type { Counterpart } from '../../linalg/state.js';
import type { Parts } from '../ops/parts.js';

export type RealValue = GenericMatrix | GenericArray;

/** Complex matrices and complex arrays, which never mix. */
export interface ComplexWorld {
  /** The world of the parts. */
  readonly real: World;
  wrap(parts: Parts): ComplexDense;
  counterpart: Counterpart;
}

export function realOver(world: ComplexWorld, store: Store): RealValue {
  return world.real.wrap(store) as RealValue;
}

/** The root of every complex matrix and array at run time: a pair of real ones. Subclasses add the methods. */
export abstract class ComplexDense {
  declare readonly _re: RealValue;
  declare readonly _im: RealValue;

  constructor({ re, im }: Parts, world: ComplexWorld) {
    this._re = realOver(world, re);
    this._im = realOver(world, im);
  }

  abstract get _world(): ComplexWorld;

  /** The coefficients, checked to be still there. */
  _parts(): Parts {
    return { re: this._re._store(), im: this._im._store() };
  }

  get _library(): symbol {
    return LIBRARY;
  }

  _describe(): string {
    return `a ${label(this)} complex ${this.scalar} ${this._world.real.name}`;
  }

  get scalar(): Scalar {
    return this._re.scalar;
  }

  get rows(): number {
    return this._re.rows;
  }

  get cols(): number {
    return this._re.cols;
  }

  get size(): number {
    return this._re.size;
  }
}
