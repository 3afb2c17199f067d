import { LIBRARY } from '../checks.js';
import { whole } from '../storage/windows.js';
import { ArrayMethods } from './array-methods.js';
import type { Dense, DenseKind, DenseKindName } from './dense.js';
import { MatrixMethods } from './matrix-methods.js';
import { smallViewOf } from './small-views.js';
import { defineConstants } from './with-methods.js';

/** A matrix over any store. Generated matrix classes inherit from it, and fall back to it. */
export class GenericMatrix extends MatrixMethods {
  array(): Dense {
    return ARRAYS.wrap(whole(this._store()));
  }

  matrix(): Dense {
    return this;
  }
}

/** An array over any store. Generated array classes inherit from it, and fall back to it. */
export class GenericArray extends ArrayMethods {
  array(): Dense {
    return this;
  }

  matrix(): Dense {
    return MATRICES.wrap(whole(this._store()));
  }
}

function linked({ prototype }: { prototype: Dense }, kind: DenseKind): DenseKind {
  defineConstants(prototype, { _denseKind: kind, _denseOf: LIBRARY });
  return kind;
}

export const MATRICES = /* @__PURE__ */ linked(GenericMatrix, {
  name: 'matrix',
  wrap: (store) => smallViewOf('matrix', store) ?? new GenericMatrix(store),
});

export const ARRAYS = /* @__PURE__ */ linked(GenericArray, {
  name: 'array',
  wrap: (store) => smallViewOf('array', store) ?? new GenericArray(store),
});

export function denseKindNamed(name: DenseKindName): DenseKind {
  return name === 'array' ? ARRAYS : MATRICES;
}
