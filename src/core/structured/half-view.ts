import type { Dense } from '../classes/dense.js';
import type { Scalar } from '../scalar.js';
import { whole } from '../storage/windows.js';
import { Structured } from './structured.js';
import { triangleOf, type Triangle, type TriangularMode } from './triangle.js';

/** What triangular and symmetric views share: a parent, and the half of it that they use. */
export abstract class HalfView extends Structured {
  declare readonly _parent: Dense;
  declare readonly mode: TriangularMode;

  constructor(parent: Dense, mode: TriangularMode) {
    super();
    this._parent = parent._denseKind.wrap(whole(parent._store()));
    this.mode = mode;
  }

  get scalar(): Scalar {
    return this._parent.scalar;
  }

  get rows(): number {
    return this._parent.rows;
  }

  get cols(): number {
    return this._parent.cols;
  }

  _part(): Triangle {
    return triangleOf(this._parent._store(), this.mode);
  }
}
