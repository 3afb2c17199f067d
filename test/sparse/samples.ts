import * as orthant from 'orthant';

/** The classes of each scalar, and the tolerance of one operation in it. */
export const SCALARS = [
  { scalar: 'f64', Sparse: orthant.SparseMatrixd, Dense: orthant.MatrixXd, tolerance: 1e-13 },
  { scalar: 'f32', Sparse: orthant.SparseMatrixf, Dense: orthant.MatrixXf, tolerance: 1e-5 },
];

export const below = (random, count) => Math.floor(random() * count);

/** Triplets that repeat places. Their values are quarters, so sums and products of a few are exact. */
export function randomTriplets(random, rows, cols, count = below(random, rows * cols + 1)) {
  return Array.from({ length: count }, () => [
    below(random, rows),
    below(random, cols),
    (below(random, 33) - 16) / 4,
  ]);
}

export function denseOf(Dense, rows, cols, triplets) {
  const dense = Dense.zero(rows, cols);
  for (const [i, j, value] of triplets) dense.setAt(i, j, dense.at(i, j) + value);
  return dense;
}

export function gridEdges(width, height) {
  return Array.from({ length: width * height }, (_, k) => [
    ...(k % width > 0 ? [[k, k - 1]] : []),
    ...(k >= width ? [[k, k - width]] : []),
  ]).flat();
}

/** The Laplacian of a graph, plus `shift` times the identity. Without a shift it is singular. */
export function laplacian(size, edges, shift, nextWeight = () => 1) {
  const triplets = edges.flatMap(([i, j]) => {
    const weight = nextWeight();
    return [
      [i, i, weight],
      [j, j, weight],
      [i, j, -weight],
      [j, i, -weight],
    ];
  });
  for (let k = 0; k < size; k++) triplets.push([k, k, shift]);
  return orthant.SparseMatrixd.fromTriplets(size, size, triplets);
}

export function wave(size) {
  return orthant.VectorXd.fromFunction(size, (k) => Math.sin(k + 1));
}

/** ‖b − A x‖ / ‖b‖, by a plain loop over the entries. */
export function residualOf(a, x, b) {
  const left = b.toArray();
  for (const [i, j, value] of a) left[i] -= value * x.at(j);
  return orthant.VectorXd.fromArray(left).norm() / b.norm();
}
