import type { ClassSpec } from '../../core/classes/class-spec.js';
import { ARRAYS, MATRICES } from '../../core/classes/dense-kinds.js';
import { whole } from '../../core/storage/windows.js';
import { complexDecompositionLike } from '../decompositions/choose.js';
import { partsBy } from '../ops/parts.js';
import { ComplexArrayMethods } from './array-methods.js';
import type { ComplexDense, ComplexKind } from './dense.js';
import { ComplexMatrixMethods } from './matrix-methods.js';

function viewAs(denseKind: ComplexKind, value: ComplexDense): ComplexDense {
  const a = value._parts();
  return denseKind.wrap(partsBy((part) => whole(a[part])));
}

/** Every complex matrix, whatever its shape. */
export class GenericComplexMatrix extends ComplexMatrixMethods {
  get _denseKind(): ComplexKind {
    return COMPLEX_MATRICES;
  }

  array(): ComplexDense {
    return viewAs(COMPLEX_ARRAYS, this);
  }

  matrix(): ComplexDense {
    return this;
  }
}

/** Every complex array, whatever its shape. */
export class GenericComplexArray extends ComplexArrayMethods {
  get _denseKind(): ComplexKind {
    return COMPLEX_ARRAYS;
  }

  array(): ComplexDense {
    return this;
  }

  matrix(): ComplexDense {
    return viewAs(COMPLEX_MATRICES, this);
  }
}

export const COMPLEX_MATRICES: ComplexKind = {
  real: MATRICES,
  wrap: (parts) => new GenericComplexMatrix(parts, COMPLEX_MATRICES),
  decompositionLike: (real) => complexDecompositionLike(COMPLEX_MATRICES, real),
};

const COMPLEX_ARRAYS: ComplexKind = {
  real: ARRAYS,
  wrap: (parts) => new GenericComplexArray(parts, COMPLEX_ARRAYS),
  decompositionLike: (real) => complexDecompositionLike(COMPLEX_MATRICES, real),
};

export function complexKindOf({ denseKind }: ClassSpec): ComplexKind {
  return denseKind.name === 'array' ? COMPLEX_ARRAYS : COMPLEX_MATRICES;
}
