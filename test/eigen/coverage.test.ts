import { ArrayXXd, MatrixXd, Vector4d } from 'orthant';
import { describe, expect, it } from 'vitest';
import { readCases } from './recording.js';

const words = (text) => text.match(/\S+/g) ?? [];

const under = (prefixes, names) =>
  words(prefixes)
    .flatMap((prefix) => words(names).map((name) => `${prefix}.${name}`))
    .join(' ');

/** Every name of the dense API, under the topic that records it. Those under `floats` have no i32 case. */
const DENSE_NAMES = {
  construction: {
    everyScalar: `new zero ones constant identity linSpaced unit unitX unitY unitZ unitW fromFunction nullaryExpr
      setZero setOnes setConstant setIdentity setLinSpaced setUnit setUnitX setUnitY setUnitZ setUnitW
      fromRows fromCols from fromArray toRows toArray iteration rows cols size
      at setAt coeff setCoeff x y z w set value clone assign swap cast`,
    // Random i32 values span all 32 bits, and Eigen's only 31.
    floats: 'random setRandom',
  },
  storage: {
    everyScalar: 'map data innerSize outerSize innerStride outerStride resize resizeLike conservativeResize',
  },
  algebra: {
    everyScalar: `add sub neg scale div mul addScaled transpose adjoint
      addInPlace subInPlace scaleInPlace divInPlace mulInPlace transposeInPlace adjointInPlace
      dot cross homogeneous trace determinant
      cwiseProduct cwiseQuotient cwiseMin cwiseMax cwiseAbs cwiseAbs2 cwiseSqrt cwiseEqual cwiseNotEqual
      unaryExpr binaryExpr real imag conjugate`,
    floats: 'normalized normalize hnormalized unitOrthogonal inverse tryInverse cwiseInverse',
  },
  reductions: {
    everyScalar: `equals isApprox isZero isIdentity allFinite hasNaN norm squaredNorm
      sum prod mean minCoeff maxCoeff lpNorm stableNorm blueNorm hypotNorm all any count redux visit argMin argMax`,
  },
  arrays: {
    everyScalar: `add sub mul div pow min max lt le gt ge eq ne abs abs2 sqrt square cube
      floor ceil round sign clamp isFinite isInf isNaN and or not select cast`,
    floats: 'rsqrt inverse exp log log10 log1p sin cos tan asin acos atan sinh cosh tanh arg',
  },
  views: {
    everyScalar: `array matrix row col block topLeftCorner topRightCorner bottomLeftCorner bottomRightCorner
      topRows bottomRows middleRows leftCols rightCols middleCols head tail segment diagonal reshaped
      transposeView reverse reverseInPlace slice replicate hstack vstack blocks`,
  },
  vectorwise: {
    everyScalar: under(
      'colwise rowwise',
      `sum prod mean minCoeff maxCoeff lpNorm stableNorm blueNorm hypotNorm all any count redux norm squaredNorm
      reverse reverseInPlace replicate cross homogeneous assign iteration
      add sub mul div addInPlace subInPlace mulInPlace divInPlace`,
    ),
    floats: under('colwise rowwise', 'normalized normalize hnormalized'),
  },
  structured: {
    everyScalar: `DiagonalMatrix ${under('asDiagonal', 'mul diagonal toDense')}
      ${under('triangularView', 'assign toDense mul transpose adjoint')}
      ${under('selfadjointView', 'toDense mul rankUpdate')}`,
    floats: `asDiagonal.inverse ${under('triangularView', 'solve solveInPlace solveOnTheRight')}`,
  },
  text: { everyScalar: 'toString format' },
};

/** Eigen's matrices have no such members. */
const EXEMPT =
  words(`toJSON fromJSON scalar hasShape lerp distance squaredDistance angleTo reflect refract projectOnto
  clampLength moveTowards transformPoint transformDirection`);

/** The public names that a value or a class inherits or has. */
function namesOn(holder) {
  if (holder === Object.prototype || holder === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(holder).filter(
    (name) => !/^(_|(constructor|prototype|name|length)$)/.test(name),
  );
  return [...own, ...namesOn(Object.getPrototypeOf(holder))];
}

describe('the recorded cases', () => {
  it.each(Object.entries(DENSE_NAMES))('cover each name of %s in each scalar', (topic, names) => {
    const recorded = new Set(readCases(topic).map(({ name, scalar }) => `${name} in ${scalar}`));
    const wanted = [
      ...words(names.everyScalar).flatMap((name) => ['f32', 'f64', 'i32'].map((s) => `${name} in ${s}`)),
      ...words(names.floats ?? '').flatMap((name) => ['f32', 'f64'].map((s) => `${name} in ${s}`)),
    ];
    expect(wanted.filter((entry) => !recorded.has(entry))).toEqual([]);
  });

  it('leave out only the exempt names of the library', () => {
    const recorded = Object.keys(DENSE_NAMES).flatMap((topic) =>
      readCases(topic).map(({ name }) => name.split('.')[0]),
    );
    const names = new Set(
      [MatrixXd, Vector4d, new MatrixXd(), new Vector4d(), new ArrayXXd()].flatMap(namesOn),
    );
    expect([...names].filter((name) => !recorded.includes(name)).sort()).toEqual(EXEMPT.toSorted());
  });
});
