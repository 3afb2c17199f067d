// Inferred types have public names, so a library built on this one can emit its declarations.

import { arrayType, Dynamic, type FloatScalar, hstack, type Matrix, matrixType, seq } from 'orthant';
import './values.js';

export const product = m3.mul(m3);
export const dynamic = mX.transpose();
export const column = m3.col(0);
export const array = m34.array().abs();
export const mask = a3.gt(0);
export const joined = hstack(m3, v3);
export const frozenColumn = frozen3.col(0);
export const frozenArray = frozen3.array();
export const columns = m34.colwise();
export const frozenRows = frozen3.rowwise();
export const diagonal = v3.asDiagonal();
export const frozenDiagonal = frozenV3.asDiagonal();
export const triangle = frozen3.triangularView('upper');
export const symmetric = m3.selfadjointView('upper');
export const extremum = m3.argMax();
export const json = m3.toJSON();
export const data = mX.data();
export const range = seq(0, 2);
export const Matrix6d = matrixType('f64', 6, 6);
export const Vector6d = matrixType('f64', 6, 1);
export const Matrix6Xd = matrixType('f64', 6, Dynamic);
export const Column = arrayType('f64', Dynamic, 1);

export const gram = <S extends FloatScalar, R extends number, C extends number>(m: Matrix<S, R, C>) =>
  m.transpose().mul(m);
export const first = <S extends FloatScalar, N extends number>(m: Matrix<S, N, N>) => m.col(0);
export const square = <N extends number>(size: N) => matrixType('f64', size, size);
