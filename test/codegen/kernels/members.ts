// All that a kernel may use of the package, with expressions that use each. Operands are named in operands.ts.
// `§` is the suffix of a scalar, and `%` stands where an `out` may. Several expressions are joined by ` ; `.
// `any` holds for every scalar, and `floats` for `f32` and `f64`.

import { operationsOf } from '../../../codegen/operations/table.js';
import { COMPOSITE_CLASSES, COMPOSITES } from './composite-members.js';

const each = (names, text) => Object.fromEntries(names.split(/\s+/).map((name) => [name, text(name)]));

/** For each kind of receiver and shape that an operation may need: such a receiver, and another like it. */
const PAIRS = {
  matrix: {
    any: 'm n',
    vector: 'u v',
    vector2: 'u2 v2',
    vector3: 'r v',
    square: 'a b',
    homogeneous: 'a4 b4',
    masks: 'K.matrix() L.matrix()',
  },
  array: { any: 'A B', masks: 'K L' },
  quaternion: { any: 'q p', vector: 'q p' },
  transform: { homogeneous: 'X Y' },
};

/** The calls that the table of operations gives a receiver, with the hand-written ones of `more` after them. */
function withTable(receiver, more) {
  const groups = { any: {}, floats: {} };
  const add = (group, name, text) =>
    (groups[group][name] = [groups[group][name] ?? [], text].flat().join(' ; '));
  for (const { name, shape = 'any', scalars, operands, result, inPlace } of operationsOf(receiver)) {
    const [self, other] = PAIRS[receiver][scalars === 'masks' ? scalars : shape].split(' ');
    const group = scalars === 'floats' || !more.any ? 'floats' : 'any';
    // Numbers are positive and rising, as lengths and bounds must be. An operand that may be either is tried both ways.
    const spelled = (either) =>
      operands.map(
        ([, kind], k) =>
          ({ point: 'u', number: `${k + 1} * h`, sameOrNumber: either, bound: either })[kind] ?? other,
      );
    for (const args of new Set([other, `${self}.at(1)`].map((either) => spelled(either).join(', ')))) {
      add(group, name, `${self}.${name}(${args}${result === 'number' ? '' : '%'})!`);
      if (inPlace) add(group, inPlace, `${self}.${inPlace}(${args})`);
    }
  }
  for (const [group, calls] of Object.entries(more))
    for (const [name, text] of Object.entries(calls)) add(group, name, text);
  return groups;
}

/** What matrices and arrays share. `m` and `n` are at least 2x3, and `u` is a 3-vector. */
function dense(m, n, u) {
  const any = {
    ...each('rows cols size', (name) => `${m}.${name}`),
    scalar: `${m}.scalar === 'f32'`,
    ...each('x y z', (name) => `${u}.${name} ; (${u}.${name} = s, ${u}.${name})`),
    w: `${m}.reshaped().head(4).w`,
    ...each('at coeff', (name) => `${m}.${name}(1, 2) + ${m}.${name}(4)`),
    ...each('setAt setCoeff', (name) => `${m}.${name}(1, 2, s).${name}(3, t)`),
    value: `${m}.block(1, 1, 1, 1).value()`,
    set: `${m}.block(0, 1, 2, 2).set(s, 1, t, ${m}.at(0, 1))`,
    ...each('setZero setOnes setIdentity reverseInPlace toArray toRows', (name) => `${m}.${name}()`),
    ...each('setUnitX setUnitY setUnitZ', (name) => `${u}.${name}()`),
    setUnitW: `${m}.reshaped().head(4).setUnitW()`,
    setUnit: `${u}.setUnit(1)`,
    setLinSpaced: `${u}.setLinSpaced(1, 8)`,
    setConstant: `${m}.setConstant(s)`,
    assign: `${m}.assign(${n}) ; ${m}.leftCols(2).assign(${m}.middleCols(1, 2)) ; ${m}.assign(${m}.reverse())`,
    swap: `${m}.swap(${n}) ; ${m}.leftCols(2).swap(${m}.middleCols(1, 2)) ; ${m}.swap(${m}.reverse())`,
    transpose: `${m}.transpose(%)`,
    cast: ['f32', 'f64', 'i32', 'bool'].map((scalar) => `${m}.cast('${scalar}'%)`).join(' ; '),
    transposeInPlace: `${m}.block(0, 1, 2, 2).transposeInPlace()`,
    ...each('addInPlace subInPlace', (name) => `${m}.${name}(${m}.reverse())`),
    unaryExpr: `${m}.unaryExpr((e) => (e > 0 ? e * s : 1)%) ; ${m}.unaryExpr((e) => (s += e))`,
    binaryExpr: `${m}.binaryExpr(${n}, (e, f) => e - 2 * f%)`,
    ...each('argMin argMax hasNaN', (name) => `${m}.${name}()`),
    ...each('all any count', (name) => `${m}.cast('bool').${name}()`),
    equals: `[${m}.equals(${n}), ${m}.equals(${m}.clone())]`,
    ...each('row col topRows bottomRows leftCols rightCols', (name) => `${m}.${name}(1).scaleInPlace(s)`),
    ...each('middleRows middleCols', (name) => `${m}.${name}(1, 1).scaleInPlace(s)`),
    ...each(
      'topLeftCorner topRightCorner bottomLeftCorner bottomRightCorner',
      (name) => `${m}.${name}(1, 2).scaleInPlace(s)`,
    ),
    block: `${m}.block(1, 1, 1, 2).setZero() ; ${m}.block(1, 1, 0, 2).sum()`,
    ...each('head tail', (name) => `${u}.${name}(2).scaleInPlace(s)`),
    segment: `${u}.segment(1, 2).scaleInPlace(s)`,
    diagonal: `${m}.diagonal().setOnes() ; ${m}.diagonal(1) ; ${m}.diagonal(-1)`,
    reshaped: `${m}.reshaped() ; ${m}.topLeftCorner(2, 3).reshaped(3, 2).setAt(2, 0, s)`,
    ...each('transposeView reverse array matrix real', (name) => `${m}.${name}().setAt(1, 0, s)`),
    slice: `${m}.slice([1, 0], seq(2, 0, -2)).setAt(1, s) ; ${m}.slice(all, [2, 2]) ; ${u}.slice([1, 1, 0]).addInPlace(${u})`,
    replicate: `${m}.replicate(2, 1)`,
    ...each('colwise rowwise', (name) => `[...${m}.${name}()].map((line, k) => line.scaleInPlace(k))`),
  };
  const floats = {
    allFinite: `${m}.allFinite()`,
    isZero: `[${m}.isZero(), ${m}.scale(1e-15).isZero(), ${m}.isZero(h), ${m}.isZero(9 * h)]`,
    isIdentity: `[${m}.isIdentity(), ${m}.isIdentity(9 * h), ${n}.setIdentity().addScaled(${m}, 1e-15).isIdentity()]`,
    isApprox: `[${m}.isApprox(${n}), ${m}.isApprox(${n}, h), ${m}.isApprox(${m}.scale(1 + 1e-14)), ${m}.isApprox(${m}, 0), ${m}.isApprox(${n}, 0)]`,
    lpNorm: `[${m}.lpNorm(1), ${m}.lpNorm(2), ${m}.lpNorm(Infinity)]`,
    redux: `${m}.redux((e, f) => e / 2 - f)`,
  };
  return { any, floats };
}

function lines(way) {
  const [lines, line, cells] = [`m.${way}()`, way === 'colwise' ? 'u' : 'r4', `A.${way}()`];
  const part = way === 'colwise' ? 'B.col(1)' : 'B.row(1)';
  return {
    any: {
      ...each(
        'sum prod minCoeff maxCoeff squaredNorm all any count homogeneous',
        (name) => `${lines}.${name}(%)`,
      ),
      ...each('add sub', (name) => `${lines}.${name}(${line}%)`),
      ...each('addInPlace subInPlace assign', (name) => `${lines}.${name}(${line})`),
      ...each('mul div', (name) => `${cells}.${name}(${part}%)`),
      ...each('mulInPlace divInPlace', (name) => `${cells}.${name}(${part.replace('B', 'A')})`),
      cross: `a.${way}().cross(${way === 'colwise' ? 'u' : 'r'}%)`,
      reverse: `${lines}.reverse().setAt(0, s)`,
      reverseInPlace: `${lines}.reverseInPlace()`,
      replicate: `${lines}.replicate(2)`,
    },
    floats: {
      ...each(
        'norm stableNorm blueNorm hypotNorm mean normalized hnormalized',
        (name) => `${lines}.${name}(%)`,
      ),
      normalize: `${lines}.normalize()`,
      lpNorm: `${lines}.lpNorm(1%)`,
      redux: `${lines}.redux((e, f) => e / 2 - f%)`,
    },
  };
}

const MODES = ['upper', 'lower', 'unitUpper', 'unitLower', 'strictlyUpper', 'strictlyLower'];
const triangles = (text, modes = MODES, of = 'a') =>
  modes.map((mode) => text(`${of}.triangularView('${mode}')`)).join(' ; ');
const halves = (text) => ['upper', 'lower'].map((mode) => text(`a.selfadjointView('${mode}')`)).join(' ; ');
const over = (names, text) => names.split(' ').map(text).join(' ; ');
const [ofMatrices, ofArrays] = [dense('m', 'n', 'u'), dense('A', 'B', 'U')];

export const RECEIVERS = {
  matrices: withTable('matrix', {
    any: {
      ...ofMatrices.any,
      mul: 'a.mul(m%) ; a.mul(u.asDiagonal()%) ; r.mul(u%) ; a5.mul(u5%) ; m.leftCols(0).mul(n.topRows(0))',
      mulInPlace: 'a.mulInPlace(b) ; a.mulInPlace(a)',
      adjoint: 'm.adjoint(%)',
      adjointInPlace: 'a.adjointInPlace()',
      dot: 'r.dot(v)',
      homogeneous: 'r.homogeneous(%)',
      determinant: over('a2 a a4', (a) => `${a}.determinant()`),
      select: 'm.cwiseEqual(m.cwiseAbs()).select(m, n%)',
      asDiagonal: 'r.asDiagonal().toDense()',
      triangularView: triangles((t) => `b.mul(${t}%)`),
      selfadjointView: halves((half) => `b.mul(${half}%)`),
    },
    floats: {
      ...ofMatrices.floats,
      determinant: 'a5.determinant() ; g5.determinant()',
      ...each('inverse tryInverse', (name) => over('a2 a a4 g5', (a) => `${a}.${name}(%)!`)),
      ...each('normalized hnormalized', (name) => `u.${name}(%) ; r.${name}(%)`),
      unitOrthogonal: `${over('u2 u r u5', (u) => `${u}.unitOrthogonal(%)`)} ; new Vector3§(0, 0, s).unitOrthogonal()`,
      normalize: 'm.normalize() ; u.scale(s - s).normalize()',
      ...each('distance squaredDistance angleTo', (name) => `r.${name}(v)`),
      ...each('reflect projectOnto', (name) => `r.${name}(v%)`),
      ...each('refract moveTowards', (name) => `u.${name}(v, h%) ; u.${name}(v, 2 * h)`),
      ...each(
        'transformPoint transformDirection',
        (name) => `a4.${name}(u%) ; a.${name}(u2) ; a4.${name}(m)`,
      ),
    },
  }),
  arrays: withTable('array', {
    any: {
      ...ofArrays.any,
      clamp: 'A.clamp(-1, h%) ; A.clamp(P.neg(), P%) ; A.clamp(-h, P) ; A.clamp(P.neg(), h)',
      select: 'K.select(A, B%) ; K.select(s, B%) ; A.gt(0).select(A, 0)',
    },
    floats: {
      ...ofArrays.floats,
      ...each('sqrt rsqrt log log10 log1p', (name) => `P.${name}(%)`),
      ...each('asin acos', (name) => `F.${name}(%)`),
      pow: 'P.pow(A%) ; P.pow(s%) ; A.pow(2)',
    },
  }),
  columns: lines('colwise'),
  rows: lines('rowwise'),
  diagonals: {
    any: {
      toDense: 'u.asDiagonal().toDense(%)',
      mul: 'u.asDiagonal().mul(m%) ; u.asDiagonal().mul(v.asDiagonal()).toDense()',
      diagonal: 'u.asDiagonal().diagonal().setAt(1, s) ; r.asDiagonal().diagonal()',
    },
    floats: { inverse: 'u.asDiagonal().inverse().toDense()' },
  },
  triangles: {
    any: {
      toDense: triangles((t) => `${t}.toDense(%)`, MODES, 'm'),
      mul: triangles((t) => `${t}.mul(u%)`),
      assign: `${triangles((t) => `void ${t}.assign(b)`)} ; void a.triangularView('upper').assign(a.triangularView('lower').transpose())`,
      transpose: triangles((t) => `${t}.transpose().toDense()`, MODES, 'm'),
      adjoint: "a.triangularView('upper').adjoint().toDense()",
    },
    floats: {
      solve: triangles((t) => `${t}.solve(m%)`, MODES.slice(0, 4)),
      solveInPlace: triangles((t) => `${t}.solveInPlace(u)`, MODES.slice(0, 4)),
      solveOnTheRight: triangles((t) => `${t}.solveOnTheRight(r%)`, MODES.slice(0, 4)),
    },
  },
  'symmetric views': {
    any: {
      toDense: halves((half) => `${half}.toDense(%)`),
      mul: halves((half) => `${half}.mul(u%)`),
      rankUpdate: halves((half) => `void ${half}.rankUpdate(u).rankUpdate(m, s).rankUpdate(u, v, t)`),
    },
  },
  llt: {
    floats: {
      info: "llt(a).info === 'success'",
      solve: `llt(a).solve(m%) ; llt(a5).solve(u5%) ; ${halves((half) => `llt(${half}).solve(u)`)}`,
      ...each('matrixL matrixU', (name) => `llt(a).${name}(%)`),
      rankUpdate:
        'llt(a).rankUpdate(u).rankUpdate(v, -0.1 * h).matrixL() ; ((f) => (s > 0 && f.rankUpdate(u, h), f.solve(v)))(llt(a))',
    },
  },
  ldlt: {
    floats: {
      info: "ldlt(a).info === 'success'",
      solve: 'ldlt(a).solve(m%) ; ldlt(a5).solve(u5)',
      ...each(
        'vectorD matrixL matrixU permutationP',
        (name) => `ldlt(a).${name}(%) ; ldlt(a5).rankUpdate(u5, 9 * h).${name}()`,
      ),
      rankUpdate: 'ldlt(a).rankUpdate(u, -0.1 * h).solve(v)',
    },
  },
  partialPivLu: {
    floats: {
      info: "partialPivLu(a).info === 'success'",
      solve: 'partialPivLu(a).solve(m%) ; partialPivLu(g5).solve(u5)',
      inverse: 'partialPivLu(a).inverse(%)',
      determinant: 'partialPivLu(a.colwise().reverse()).determinant()',
    },
  },
  quaternions: withTable('quaternion', {
    floats: {
      scalar: "q.scalar === 'f32'",
      ...each('x y z w', (name) => `(q.${name} += s)`),
      ...each('coeffs vec', (name) => `q.${name}().scaleInPlace(s)`),
      ...each('toArray setIdentity', (name) => `q.${name}()`),
      assign: 'q.assign(p)',
      normalize: 'Quaternion§.fromXYZW(s, t, 1, 2).normalize()',
      mul: over('p T S I X Z', (other) => `q.mul(${other}%)`),
      rotate: 'q.rotate(m%)',
      slerp: 'q.slerp(p, s%) ; q.slerp(q, s)',
      cast: "q.cast('f32'%) ; q.cast('f64'%)",
      rotateTowards: 'q.rotateTowards(p, h%) ; q.rotateTowards(turn, 9 * h)',
      toAngleAxis: 'q.toAngleAxis() ; Quaternion§.fromXYZW(0, 0, 0, s).toAngleAxis(turn)',
      toEuler: over('ZYX XYZ ZXZ YXY', (order) => `q.toEuler('${order}'%)`),
      setXYZW: 'q.setXYZW(s, t, q.x, 1)',
    },
  }),
  transforms: withTable('transform', {
    floats: {
      scalar: "X.scalar === 'f32'",
      dimension: 'X.dimension + X2.dimension',
      kind: "[X.kind === 'affine', I.kind === 'affine']",
      ...each('matrix affine', (name) => `X.${name}() ; Z2.${name}().scaleInPlace(s)`),
      ...each('linear translation', (name) => `X.${name}().scaleInPlace(s) ; I2.${name}()`),
      ...each('toArray setIdentity', (name) => `X.${name}() ; Z2.${name}()`),
      ...each(
        'translate pretranslate',
        (name) => `${over('T I X Z', (t) => `${t}.${name}(u)`)} ; Z2.${name}(u2)`,
      ),
      ...each('scale prescale', (name) => `${over('S X Z', (t) => `${t}.${name}(u)`)} ; X2.${name}(s)`),
      ...each(
        'rotate prerotate',
        (name) =>
          `${over('I X Z', (t) => `${t}.${name}(q)`)} ; X.${name}(a) ; I.${name}(J.linear()) ; I2.${name}(s)`,
      ),
      mul: `${over('T S J Y Z q u u4 m', (other) => `I.mul(${other}%)`)} ; Z.mul(X%) ; Z.mul(u) ; T.mul(T) ; S.mul(S) ; X2.mul(Z2) ; T2.mul(S2) ; T.mul(S, X)`,
      inverse: over('T S I X Z S2 I2 X2 Z2', (t) => `${t}.inverse(%)`),
      rotation: 'I.rotation(%) ; T2.rotation()',
      ...each('transformPoint transformDirection', (name) => `X.${name}(u%) ; Z.${name}(m) ; I2.${name}(u2)`),
      clone: 'X.clone(%) ; I.clone(Z)',
      cast: "I.cast('f32'%) ; Z2.cast('f64'%)",
      assign: 'X.assign(Y) ; Z.assign(T) ; I.assign(q)',
    },
  }),
  ...Object.fromEntries(Object.entries(COMPOSITES).map(([group, floats]) => [group, { floats }])),
  'matrix classes': {
    any: {
      ...each('zero ones identity', (name) => `Matrix2x3§.${name}()`),
      ...each('unitX unitY unitZ unitW', (name) => `Vector4§.${name}()`),
      unit: 'Array3§.unit(1)',
      linSpaced: 'Vector4§.linSpaced(1, 8)',
      constant: 'Array23§.constant(s)',
      fromFunction: 'Matrix2x3§.fromFunction((i, j) => s * i - j) ; Matrix2x3§.fromFunction(() => s++)',
      fromRows: 'Matrix2x3§.fromRows([[s, 1, t], u]) ; Matrix3x4§.fromRows(m.toRows())',
      fromCols: 'Matrix3x2§.fromCols([[s, 1, t], r])',
      fromArray: 'Matrix2§.fromArray([s, 1, t, 2]) ; Matrix2§.fromArray(m.toArray(), 3)',
      from: 'Matrix3§.from(m.leftCols(3)) ; Vector3§.from({ z: s, y: t, x: 1 })',
    },
  },
  'quaternion classes': {
    floats: {
      identity: 'Quaternion§.identity() ; new Quaternion§()',
      ...each('fromXYZW fromWXYZ', (name) => `Quaternion§.${name}(s, t, 1, 2)`),
      fromArray:
        'Quaternion§.fromArray([9, 0.1, 0.2, 0.3, 0.4], 1) ; Quaternion§.fromArray([s, t, 1, 2], 0, new Quaternion§())',
      fromAxisAngle: 'Quaternion§.fromAxisAngle(u, s%)',
      fromRotationMatrix: 'Quaternion§.fromRotationMatrix(q.toRotationMatrix()%)',
      fromEuler: over('ZYX ZXZ XYZ', (order) => `Quaternion§.fromEuler(s, t, h, '${order}'%)`),
      from: 'Quaternion§.from(turn) ; Quaternion§.from(u4) ; Quaternion§.from({ x: s, y: t, z: 1, w: 2 })',
      fromTwoVectors:
        'Quaternion§.fromTwoVectors(u, v%) ; Quaternion§.fromTwoVectors(Vector3§.unitX(), Vector3§.unitX().neg())',
    },
  },
  'transform classes': {
    floats: {
      identity: 'Affine3§.identity() ; new Isometry2§()',
      fromArray:
        'Affine2§.fromArray([1, 2, 0, 3, 4, 0, 5, 6, 1]) ; Affine2§.fromArray([s, 2, 0, 3, t, 0, 5, 6, 1], 0, new Affine2§())',
      from: `${over('I q Y.matrix()', (source) => `Affine3§.from(${source})`)} ; Isometry3§.from(new Affine3§(I)) ; Projective3§.from(a4) ; Translation3§.from(T)`,
      fromPositionOrientationScale:
        'Affine3§.fromPositionOrientationScale(u, q, v) ; Projective2§.fromPositionOrientationScale(u2, s, t) ; Affine3§.fromPositionOrientationScale(u, a, s)',
    },
  },
};

/** The exports that are not fixed classes. */
export const FUNCTIONS = {
  any: {
    matrixType: `new (matrixType(u.scalar, 5, 1))(s, t, 1, 2, 3) ; matrixType(u.scalar, 2, 5, { rowMajor: true }).fromFunction(() => s++).reshaped(5, 2).unaryExpr((e) => e * t++)`,
    arrayType: 'arrayType(u.scalar, 5, 2).constant(s)',
    ...each('hstack vstack', (name) => `${name}(m, n, m)`),
    blocks: 'blocks([[a, u], [r, u.head(1)]])',
    seq: 'u5.slice(seq(0, 4, 2))',
    all: 'm.slice([1], all)',
    DiagonalMatrix: 'void new DiagonalMatrix(u).diagonal().setZero() ; new DiagonalMatrix(r).mul(m)',
  },
  floats: {
    pow: 'pow(h, A%)',
    llt: '((factors) => (a.setZero(), factors.solve(u)))(llt(a))',
    ldlt: 'ldlt(a2).solve(u2)',
    partialPivLu: 'partialPivLu(a2).solve(u2)',
    composeTransform: 'composeTransform(u, q, v%)',
    decomposeTransform: 'decomposeTransform(X.matrix())',
    normalMatrix: 'normalMatrix(a4%) ; normalMatrix(a)',
    lookAt: 'lookAt(u, v, w%)',
    perspective: "perspective({ fovY: 1, aspect: 2, near: 0.1, far: Infinity, depth: 'webgpu' })",
    ...each(
      'orthographic frustum',
      (name) => `${name}({ left: -1, right: 2, bottom: -1, top: 1, near: 1, far: 9, depth: 'webgl' })`,
    ),
  },
};

export const CONSTRUCTORS = {
  any: { new: 'new Matrix2x3§(s, t, 1, 2, 3, h) ; new RowArray2§(s, t) ; new Matrix4§()' },
  floats: {
    ...COMPOSITE_CLASSES,
    new: 'new Translation3§(u) ; new Translation2§(s, t) ; new Scaling3§(s) ; new Scaling3§(s, t, h) ; new Scaling2§(u2) ; new Isometry3§(q) ; new Isometry3§(I.matrix()) ; new Affine2§(I2) ; new Projective3§(a4)',
  },
};
