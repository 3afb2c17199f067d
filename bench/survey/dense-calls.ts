// What the survey calls on vectors, matrices and arrays, beyond the table of operations.

import type { Scalar } from '../../src/core/scalar.js';
import {
  AS_TEXT,
  calls,
  FUNCTION_COST,
  plainCalls,
  type Group,
  type Receiver,
  type Section,
} from './group.js';
import { tableCalls } from './table-calls.js';

function dense(name: string): Receiver {
  return { name, dimension: Number(/\d/.exec(name)), make: `dense('${name}')` };
}

const [VECTOR3, VECTOR2, ROW3, INTEGERS] = ['Vector3f', 'Vector2d', 'RowVector3d', 'Vector3i'].map(dense);
const [MATRIX3, MATRIX4, ARRAY3, ARRAY33] = ['Matrix3d', 'Matrix4f', 'Array3f', 'Array33d'].map(dense);
const MASK: Receiver = { ...ARRAY3, label: 'A mask of 3', make: "dense('Array3f').gt(0.5)" };

function fromTable(receiver: Receiver, scalar: Scalar, rows: number, cols: number, hasOut = false): Section {
  const kind = receiver.name.startsWith('Array') ? 'array' : 'matrix';
  return [[receiver], tableCalls(kind, { scalar, rows, cols }, hasOut)];
}

const OF_ANY = [
  ...plainCalls(`toRows toArray transpose setZero setOnes setIdentity reverseInPlace isZero isIdentity allFinite hasNaN
    argMin argMax innerSize outerSize innerStride outerStride real imag array matrix reshaped transposeView reverse
    colwise rowwise`),
  ...calls(`a.hasShape(3, 3); a.at(1); a.at(1, 0); a.setAt(1, 0.5); a.setAt(1, 0, 0.5); a.coeff(1, 0); a.setCoeff(1, 0, 0.5)
    a.row(1); a.col(0); a.topRows(2); a.bottomRows(2); a.middleRows(1, 2); a.replicate(1, 2); a.block(0, 0, 1, 1).value()
    a.cast('f32'); a.cast('f64'); a.cast('i32'); a.assign(b); a.swap(b); a.setConstant(2); a.toArray(buffer, 0); [...a]
    a.lpNorm(1); a.lpNorm(Infinity); a.equals(b); a.isApprox(b); a.resizeLike(b); a.resize(a.rows, a.cols)
    a.conservativeResize(a.rows, a.cols); a instanceof T
    new T(); T.constant(2); T.from(a); T.fromArray(list); T.fromRows(rows); T.map(buffer); T.map(buffer, { offset: 0 })`),
  ...plainCalls('zero ones identity', 'T'),
  ...calls('a.lpNorm(3)', { operations: 17 * FUNCTION_COST }),
  ...calls(
    `a.visit(Math.max); a.redux(Math.max); a.unaryExpr(Math.abs); a.binaryExpr(b, Math.max); T.fromFunction(Math.max)
    T.nullaryExpr(Math.max); a.setRandom(number); T.random(number)`,
    { excuse: 'callbacks' },
  ),
  ...calls('a.format()', { excuse: 'text' }),
  ...AS_TEXT,
];

const OF_VECTORS = [
  ...calls(`a.head(2); a.tail(2); a.segment(1, 2); a.slice([2, 0]); a.slice(seq(0, 2, 2)); a.setLinSpaced(0, 1); a.setUnit(1)
    a.set(1, 2, 3); a.x; a.y = 0.5; new T(1, 2, 3); T.from(xyz); T.linSpaced(0, 1); T.unit(1)`),
  ...plainCalls('setUnitX setUnitY setUnitZ'),
  ...plainCalls('unitX unitY unitZ', 'T'),
];

const OF_SQUARES = [
  ...plainCalls('diagonal transposeInPlace adjoint adjointInPlace'),
  ...calls(`a.block(1, 1, 2, 2); a.topLeftCorner(2, 2); a.topRightCorner(2, 2); a.bottomLeftCorner(2, 2); a.diagonal(1)
    a.bottomRightCorner(2, 2); a.leftCols(2); a.rightCols(2); a.middleCols(1, 2); a.slice([2, 0], all); T.fromCols(rows)
    a.transpose(out); a.mul(v); a.mul(v, w); row.mul(a); v.mul(row); a.mul(b); a.mul(b, out); a.mulInPlace(identity)
    a.triangularView('upper'); a.selfadjointView('upper')`),
];

export const DENSE: Group = {
  name: 'Vectors, matrices and arrays',
  interfaces: ['MatrixApi', 'ArrayApi', 'RealFixedStatics', 'VectorStatics', 'Axes'],
  sections: [
    fromTable(VECTOR3, 'f32', 3, 1, true),
    fromTable(VECTOR2, 'f64', 2, 1),
    fromTable(ROW3, 'f64', 1, 3),
    fromTable(INTEGERS, 'i32', 3, 1),
    fromTable(MATRIX3, 'f64', 3, 3, true),
    fromTable(MATRIX4, 'f32', 4, 4),
    fromTable(ARRAY3, 'f32', 3, 1),
    fromTable(ARRAY33, 'f64', 3, 3),
    fromTable(MASK, 'bool', 3, 1),
    [[VECTOR3, MATRIX3, MATRIX4, ARRAY3], OF_ANY],
    [[VECTOR3, ARRAY3], OF_VECTORS],
    [[MATRIX3, MATRIX4], OF_SQUARES],
    [[VECTOR3, VECTOR2], calls('a.unitOrthogonal(); a.dot(row); a.asDiagonal()')],
    [[dense('Vector4d')], calls('a.setUnitW(); T.unitW(); a.hnormalized(); a.unitOrthogonal()')],
    [
      [ARRAY3, ARRAY33],
      calls('a.clamp(0.25, 0.5); a.mul(2); a.gt(0.5); mask.select(a, b); mask.any(); mask.count()'),
    ],
  ],
};

/** `line` names an operand of the shape of one column or row. */
function vectorwise(direction: string, line: string): Section[] {
  const lines = `a.${direction}()`;
  const onMatrices = [
    ...plainCalls(
      `sum prod mean squaredNorm norm minCoeff maxCoeff stableNorm blueNorm hypotNorm all any count normalized
      normalize reverse reverseInPlace homogeneous hnormalized`,
      lines,
    ),
    ...['assign', 'add', 'addInPlace', 'sub', 'subInPlace', 'cross'].map((name) => ({
      code: `${lines}.${name}(${line})`,
    })),
    ...calls(`${lines}.lpNorm(1); ${lines}.replicate(2); [...${lines}]`),
    ...calls(`${lines}.redux(Math.max)`, { excuse: 'callbacks' }),
  ];
  const factors = direction === 'colwise' ? 'ones.col(0)' : 'ones.row(0)';
  const onArrays = ['mul', 'mulInPlace', 'div', 'divInPlace'].map((name) => ({
    code: `${lines}.${name}(${factors})`,
  }));
  return [
    [[MATRIX3], onMatrices],
    [[ARRAY33], onArrays],
  ];
}

export const VECTORWISE: Group = {
  name: 'Columns and rows',
  interfaces: ['VectorwiseOp'],
  sections: [...vectorwise('colwise', 'v'), ...vectorwise('rowwise', 'row')],
};

const [DIAGONAL, TRIANGLE, SYMMETRIC] = [
  'v.asDiagonal()',
  "a.triangularView('lower')",
  "a.selfadjointView('lower')",
];

export const STRUCTURED: Group = {
  name: 'Diagonal, triangular and symmetric views, and joins',
  interfaces: ['DiagonalMatrix', 'DiagonalMatrixClass', 'TriangularView', 'SelfadjointView'],
  sections: [
    [
      [MATRIX3],
      [
        ...[DIAGONAL, TRIANGLE, SYMMETRIC].flatMap((view) => [
          ...calls(`${view}.toDense(); ${view}.mul(u); ${view}.mul(b); b.mul(${view})`),
          ...calls(`${view}.toString()`, { excuse: 'text' }),
        ]),
        ...plainCalls('diagonal inverse', DIAGONAL),
        ...plainCalls('transpose adjoint', TRIANGLE),
        ...calls(`new DiagonalMatrix(v); ${TRIANGLE}.assign(b); ${TRIANGLE}.solve(v); ${TRIANGLE}.solveOnTheRight(row)
          identity.triangularView('lower').solveInPlace(v); ${SYMMETRIC}.rankUpdate(v, 0.5); ${SYMMETRIC}.rankUpdate(u, v, 0.5)
          hstack(u, v, w); hstack(u, v, w).clone(); out.assign(hstack(u, v, w)); vstack(a, row).mul(v); hstack(a, v).clone()
          blocks([[a], [row]]).clone()`),
      ],
    ],
  ],
};

/** A decomposition of a 3x3 made afresh for each result. `operations` is an estimate, for it and any one result. */
function solver(name: string, operations: number, results: string): Section {
  const codes = [`${name}(a)`, ...calls(results).map(({ code }) => `${name}(a).${code}`)];
  const again = { code: `${name}(a).compute(b)`, operations: 2 * operations };
  return [[MATRIX3], [...codes.map((code) => ({ code, operations })), again]];
}

const CHOLESKY = 'solve(v); matrixL(); matrixU(); reconstructedMatrix(); rankUpdate(v)';
const LU = 'solve(v); inverse(); determinant(); matrixLU(); permutationP()';
const QR = 'solve(v); matrixQ(); thinQ(); matrixR()';
const RANK = 'rank(); setThreshold(1e-9)';

const SOLVERS: [name: string, interfaces: string[], operations: number, results: string][] = [
  ['llt', ['Llt'], 60, CHOLESKY],
  ['ldlt', ['Ldlt'], 80, `${CHOLESKY}; vectorD(); permutationP(); isPositive(); isNegative()`],
  ['partialPivLu', ['PartialPivLu'], 80, LU],
  ['fullPivLu', ['FullPivLu'], 100, `${LU}; ${RANK}; isInvertible(); kernel(); image(); permutationQ()`],
  ['householderQr', ['HouseholderQr'], 150, QR],
  ['colPivHouseholderQr', ['PivotedQr'], 200, `${QR}; ${RANK}; colsPermutation()`],
  ['fullPivHouseholderQr', ['PivotedQr'], 200, `${QR}; ${RANK}; colsPermutation()`],
  [
    'completeOrthogonalDecomposition',
    ['CompleteOrthogonalDecomposition'],
    300,
    `solve(v); pseudoInverse(); ${RANK}`,
  ],
  [
    'selfAdjointEigenSolver',
    ['SelfAdjointEigenSolver'],
    800,
    'eigenvalues(); eigenvectors(); operatorSqrt(); operatorInverseSqrt()',
  ],
  ...['jacobiSvd', 'bdcSvd'].map((name): (typeof SOLVERS)[number] => [
    name,
    ['Svd'],
    1200,
    `singularValues(); matrixU(); matrixV(); solve(v); pseudoInverse(); ${RANK}`,
  ]),
  ['eigenSolver', ['EigenSolver'], 2000, 'eigenvalues(); eigenvectors()'],
];

export const SOLVER_GROUPS: Group[] = [
  ...SOLVERS.map(([name, interfaces, operations, results]) => ({
    name: 'Solvers made afresh',
    interfaces,
    sections: [solver(name, operations, results)],
  })),
  {
    name: 'Solvers made afresh',
    interfaces: ['Givens', 'Householder'],
    sections: [
      [[MATRIX4], calls('llt(a).solve(v); ldlt(a).solve(v); partialPivLu(a).solve(v)', { operations: 100 })],
      [
        [MATRIX3],
        calls(`makeGivens(3, 4).transpose(); makeGivens(3, 4).adjoint(); makeGivens(3, 4).applyOnTheLeft(a, 0, 1)
          makeGivens(3, 4).applyOnTheRight(a, 0, 1); makeHouseholder(v).essential(); makeHouseholder(v).toDense()
          makeHouseholder(v).applyOnTheLeft(a); makeHouseholder(v).applyOnTheRight(a)`),
      ],
    ],
  },
];
