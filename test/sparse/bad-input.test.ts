import {
  Array22d,
  biCgStab,
  conjugateGradient,
  Matrix2cd,
  Matrix2d,
  Matrix2f,
  Matrix3d,
  MatrixXd,
  ShapeError,
  simplicialLdlt,
  SparseMatrixd,
  SparseMatrixf,
  SparseVectord,
  Vector2d,
  Vector2f,
  Vector3d,
  VectorXd,
} from 'orthant';
import { expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal.js';

const wide = new SparseMatrixd(2, 3);
const single = SparseMatrixf.identity(2, 2);
const triplets = (...list) => SparseMatrixd.fromTriplets(2, 3, list);
const arrays = (outerStarts, innerIndices, values) =>
  SparseMatrixd.fromCompressed(2, 2, { outerStarts, innerIndices, values });

/** Each call is given a sparse 2x2 and a dense 2-vector, and must leave both alone. */
const FAULTS = [
  [RangeError, 'entry 1, [2, 0, 5], is outside 2x3', () => triplets([0, 0, 1], [2, 0, 5])],
  [RangeError, 'entry 0, [0, -1, 5], is outside 2x3', () => triplets([0, -1, 5])],
  [RangeError, 'entry 0, [0.5, 0, 5]', () => triplets([0.5, 0, 5])],
  [RangeError, 'entry 0, [NaN, 0, 5]', () => triplets([NaN, 0, 5])],
  [TypeError, 'expected [row, col, value] as entry 0, got [0, 1]', () => triplets([0, 1])],
  [TypeError, 'the string "1"', () => triplets([0, 0, '1'])],
  [TypeError, 'as entry 0, got null', () => triplets(null)],
  [TypeError, 'a list of entries', () => SparseMatrixd.fromTriplets(2, 2)],
  [RangeError, 'entry 0, [3, 1], is outside 3x1', () => SparseVectord.fromEntries(3, [[3, 1]])],
  [RangeError, 'rows must be an integer', () => new SparseMatrixd(-1, 2)],
  [TypeError, 'a number for cols', () => new SparseMatrixd(2)],
  [TypeError, 'at most 1 arguments', () => new SparseVectord(1, 2, 3)],
  [ShapeError, '2x2 is not a column', () => SparseVectord.fromDense(new Matrix2d())],
  [ShapeError, 'takes 3 outerStarts, got 2', () => arrays([0, 0], [], [])],
  [ShapeError, '0 innerIndices for 1 values', () => arrays([0, 1, 1], [], [1])],
  [RangeError, 'must run from 0 to 1', () => arrays([0, 0, 0], [0], [1])],
  [RangeError, 'the next of outerStarts', () => arrays([0, 2, 1], [0], [1])],
  [RangeError, 'each of innerIndices', () => arrays([0, 1, 1], [2], [1])],
  [TypeError, 'expected a number', () => arrays([0, 1, 1], [0], [null])],
  [TypeError, 'the storage csc', () => SparseMatrixd.fromJSON(new Matrix2d().toJSON())],
  [TypeError, 'the scalar f64', () => SparseMatrixd.fromJSON(single.toJSON())],
  [TypeError, 'a plain array', (a) => MatrixXd.fromJSON(a.toJSON())],
  [RangeError, 'row 2 is outside 2x2', (a) => a.at(2, 0)],
  [ShapeError, '2x2 is not a vector', (a) => a.at(1)],
  [RangeError, 'column -1 is outside 2x2', (a) => a.setAt(0, -1, 1)],
  [TypeError, 'expected a number', (a) => a.setAt(1, 0, undefined)],
  [RangeError, '(0, 1) of 2x2 is stored already', (a) => a.insert(0, 1, 5)],
  [RangeError, 'column 2 is outside 2x2', (a) => a.col(2)],
  [RangeError, 'block at (1, 1) is outside 2x2', (a) => a.block(1, 1, 2, 1)],
  [TypeError, 'no array of its own', (a) => a.row(0).data()],
  [ShapeError, 'add: shapes 2x2 and 2x3 do not match', (a) => a.add(wide, a)],
  [ShapeError, 'assign: shapes 2x2 and 2x3', (a) => a.assign(wide)],
  [ShapeError, 'equals: shapes 2x2 and 2x3', (a) => a.equals(wide)],
  [ShapeError, 'dot: shapes 2x1 and 3x1', (a) => a.col(0).dot(new Vector3d())],
  [ShapeError, 'cannot multiply 2x3 by 2x2', (a) => wide.mul(a)],
  [ShapeError, 'cannot multiply 2x2 by 3x1', (a, v) => a.mul(new Vector3d(), v)],
  [ShapeError, 'cannot multiply 2x2 by 3x3', (a) => a.mul(new Vector3d().asDiagonal())],
  [ShapeError, 'cannot multiply 3x3 by 2x2', (a) => new Matrix3d().mul(a)],
  [ShapeError, 'the result is 2x3 but out is 2x2', (a) => a.mul(wide, a)],
  [TypeError, 'expected a sparse matrix', (a) => a.mul(a, new Matrix2d())],
  [TypeError, 'got a 2x1 f64 sparse matrix', (a, v) => a.mul(v, a.col(0))],
  [TypeError, 'read-only', (a, v) => a.mul(v, v.replicate(1, 1))],
  [TypeError, 'expected a number', (a, v) => a.mul(VectorXd.map([1, 'two'], 2), v)],
  [TypeError, 'use scale', (a) => a.mul(2)],
  [TypeError, 'cannot mix f64 and f32', (a) => a.addInPlace(single)],
  [TypeError, 'cannot mix f64 and f32', (a) => a.mul(new Vector2f())],
  [TypeError, 'cannot mix f32 and f64', (a) => new Matrix2f().mul(a)],
  [TypeError, 'cannot mix matrices and arrays', (a) => a.cwiseProduct(new Array22d())],
  [TypeError, 'complex', (a) => a.mul(new Matrix2cd())],
  [TypeError, 'sparse matrix', (a) => new Matrix2cd().mul(a)],
  [TypeError, 'one of f32, f64', (a) => a.cast('i32')],
  [TypeError, 'expected a number', (a) => a.unaryExpr((value) => (value > 1 ? 'big' : 0), a)],
  [TypeError, 'expected a number', (a) => a.prune('small')],
  [ShapeError, 'simplicialLdlt: 2x3 is not square', () => simplicialLdlt(wide)],
  [TypeError, 'expected a sparse matrix', () => biCgStab(new Matrix2d())],
  [TypeError, 'cannot mix f64 and f32', (a) => simplicialLdlt(a).compute(single)],
  [ShapeError, 'cannot solve 2x2 against 3x1', (a, v) => simplicialLdlt(a).solve(new Vector3d(), v)],
  [ShapeError, 'shapes 2x1 and 2x2', (a, v) => biCgStab(a).solveWithGuess(v, new Matrix2d(), v)],
  [ShapeError, 'the result is 2x2 but out is 2x1', (a, v) => biCgStab(a).solve(new Matrix2d(), v)],
  [RangeError, 'tolerance must be zero or more', (a) => conjugateGradient(a, { tolerance: NaN })],
  [RangeError, 'maxIterations must be an integer', (a) => biCgStab(a, { maxIterations: Infinity })],
  [TypeError, 'one of diagonal, identity', (a) => biCgStab(a, { preconditioner: 'ilu' })],
  [TypeError, 'the string "tol"', (a) => conjugateGradient(a, { tol: 1 })],
];

it.each(FAULTS.map(([kind, message, call]) => [message, kind, call]))('says: %s', (message, kind, call) => {
  const [a, v] = [SparseMatrixd.fromDense(new Matrix2d(1, 2, 0, 3)), new Vector2d(4, 5)];
  const before = JSON.stringify([a, v]);
  expectRefusal(kind, message, () => call(a, v));
  expect(JSON.stringify([a, v])).toBe(before);
});
