import { Dense } from './classes/dense.js';
import * as untyped from './classes/functions.js';
import { copied, operand } from './classes/results.js';
import { MATRICES } from './classes/dense-kinds.js';
import type { Scalar } from './scalar.js';
import { Diagonal } from './structured/diagonal.js';
import type { Blocks, Hstack, Pow, Vstack } from './types/functions.js';
import type { Access, Operand } from './types/operands.js';
import type { IsVector, Length } from './types/rules.js';
import type { DiagonalMatrix as DiagonalApi } from './types/structured.js';

/** Matrices or arrays side by side, read-only and without a copy. Takes them one by one or as a list. */
export const hstack = untyped.hstack as unknown as Hstack;

/** Matrices or arrays one above another, read-only and without a copy. Takes them one by one or as a list. */
export const vstack = untyped.vstack as unknown as Vstack;

/** A grid of blocks, given row by row, read-only and without a copy: `blocks([[a, b], [c, d]])`. */
export const blocks = untyped.blocks as unknown as Blocks;

/** `base` to the power of each coefficient of an array. */
export const pow = untyped.pow as unknown as Pow;

/** An N x N matrix that is zero off its diagonal. It may stand on either side of `mul`. */
export type DiagonalMatrix<S extends Scalar, N extends number, A extends Access = 'write'> = DiagonalApi<
  S,
  N,
  A
>;

/** The type of the `DiagonalMatrix` class. */
export interface DiagonalMatrixClass {
  /** The diagonal matrix of a copy of `diagonal`. `asDiagonal` makes one without the copy. */
  new <S extends Scalar, R extends number, C extends number>(
    diagonal: Operand<'matrix', S, R, C> & IsVector<R, C>,
  ): DiagonalMatrix<S, Length<R, C>>;
  /** What diagonal matrices inherit from. */
  readonly prototype: DiagonalMatrix<Scalar, number>;
}

function defineDiagonalMatrix(): DiagonalMatrixClass {
  function DiagonalMatrix(vector: unknown): Diagonal {
    const op = 'new DiagonalMatrix';
    const source = operand(op, MATRICES, (vector as Dense | undefined)?.scalar ?? 'f64', vector);
    return new Diagonal(copied(op, MATRICES, source, source, undefined));
  }
  DiagonalMatrix.prototype = Diagonal.prototype;
  return DiagonalMatrix as unknown as DiagonalMatrixClass;
}

/** The class of diagonal matrices: `new DiagonalMatrix(vector)`. */
export const DiagonalMatrix: DiagonalMatrixClass = /* @__PURE__ */ defineDiagonalMatrix();
