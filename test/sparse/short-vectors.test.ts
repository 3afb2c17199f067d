import { MatrixXd, MatrixXf, SparseMatrixd, SparseMatrixf, VectorXd, VectorXf } from 'orthant';
import { expect, it } from 'vitest';
import { spelled } from '../support/outcome.js';

it.each([
  [SparseMatrixd, MatrixXd, VectorXd],
  [SparseMatrixf, MatrixXf, VectorXf],
])('a $name multiplies a plain array as it does a typed one', (Sparse, Matrix, Vector) => {
  const a = Sparse.fromDense(Matrix.fromFunction(9, 9, (i, j) => (i < j ? Math.sin(i + 3 * j) : 0)));
  for (const last of [0.3, -0, Infinity, NaN]) {
    const make = () => Vector.fromFunction(9, (i) => (i === 4 ? last : Math.cos(i)));
    const expected = spelled(a.mul(Vector.map(make().data(), 9)));
    const [x, out] = [make(), Vector.ones(9)];
    expect([a.mul(x), a.mul(x, out), a.mul(x, x)].map(spelled)).toEqual([expected, expected, expected]);
  }
});
