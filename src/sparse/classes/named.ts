// The classes that users name. Each is made when its module loads, unless a bundler has dropped it.

import type { SparseMatrixClass, SparseVectorClass } from '../types/classes.js';
import type { SparseMatrix, SparseVector } from '../types/matrix.js';
import { defineSparseClass } from './define.js';

/** A sparse matrix of `f32`, in compressed columns. As a type it takes any shape. */
export type SparseMatrixf = SparseMatrix<'f32', number, number>;
/** A sparse matrix of `f32`, in compressed columns. */
export const SparseMatrixf: SparseMatrixClass<'f32'> = /* @__PURE__ */ defineSparseClass('Matrix', 'f32');

/** A sparse column of `f32`. As a type it takes any length. */
export type SparseVectorf = SparseVector<'f32', number>;
/** A sparse column of `f32`. */
export const SparseVectorf: SparseVectorClass<'f32'> = /* @__PURE__ */ defineSparseClass('Vector', 'f32');

/** A sparse matrix of `f64`, in compressed columns. As a type it takes any shape. */
export type SparseMatrixd = SparseMatrix<'f64', number, number>;
/** A sparse matrix of `f64`, in compressed columns. */
export const SparseMatrixd: SparseMatrixClass<'f64'> = /* @__PURE__ */ defineSparseClass('Matrix', 'f64');

/** A sparse column of `f64`. As a type it takes any length. */
export type SparseVectord = SparseVector<'f64', number>;
/** A sparse column of `f64`. */
export const SparseVectord: SparseVectorClass<'f64'> = /* @__PURE__ */ defineSparseClass('Vector', 'f64');
