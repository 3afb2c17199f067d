import { whole } from '../storage/windows.js';
import { ArrayMethods } from './array-methods.js';
import type { Dense, DenseKind, DenseKindName } from './dense.js';
import { MatrixMethods } from './matrix-methods.js';
import { smallViewOf } from './small-views.js';

/** A matrix over any store. Generated matrix classes inherit from it, and fall back to it. */
export class GenericMatrix extends MatrixMethods {
  get _denseKind(): DenseKind {
    return MATRICES;
  }

  array(): Dense {
    return ARRAYS.wrap(whole(this._store()));
  }

  matrix(): Dense {
    return this;
  }
}

/** An array over any store. Generated array classes inherit from it, and fall back to it. */
export class GenericArray extends ArrayMethods {
  get _denseKind(): DenseKind {
    return ARRAYS;
  }

  array(): Dense {
    return this;
  }

  matrix(): Dense {
    return MATRICES.wrap(whole(this._store()));
  }
}

export const MATRICES: DenseKind = {
  name: 'matrix',
  wrap: (store) => smallViewOf('matrix', store) ?? new GenericMatrix(store),
};

export const ARRAYS: DenseKind = {
  name: 'array',
  wrap: (store) => smallViewOf('array', store) ?? new GenericArray(store),
};

export function denseKindNamed(name: DenseKindName): DenseKind {
  return name === 'array' ? ARRAYS : MATRICES;
}
