import { ArrayXXd, MatrixXd, Vector4d } from 'orthant';
import { describe, expect, it } from 'vitest';
import { readCases } from './recording.js';

const words = (text) => text.match(/\S+/g) ?? [];

/** The topics of the dense API, each with its names that have no i32 case. */
const FLOATS_ONLY = {
  // Random i32 values span all 32 bits, and Eigen's only 31.
  construction: 'random setRandom',
  storage: '',
  algebra: 'normalized normalize hnormalized unitOrthogonal inverse tryInverse cwiseInverse',
  reductions: '',
  // The last two are recorded here only for NaN. `reductions` has them in i32.
  arrays: 'rsqrt inverse exp log log10 log1p sin cos tan asin acos atan sinh cosh tanh arg minCoeff maxCoeff',
  views: '',
  vectorwise: `colwise.normalized colwise.normalize colwise.hnormalized
    rowwise.normalized rowwise.normalize rowwise.hnormalized`,
  structured:
    'asDiagonal.inverse triangularView.solve triangularView.solveInPlace triangularView.solveOnTheRight',
  text: '',
};

/** Eigen's matrices have no such members. */
const EXEMPT =
  words(`toJSON fromJSON scalar hasShape lerp distance squaredDistance angleTo reflect refract projectOnto
  clampLength moveTowards transformPoint transformDirection`);

/** The public names that a value or a class has or inherits. */
function namesOn(holder) {
  if (holder === Object.prototype || holder === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(holder).filter(
    (name) => !/^(_|(constructor|prototype|name|length)$)/.test(name),
  );
  return [...own, ...namesOn(Object.getPrototypeOf(holder))];
}

describe('the recorded cases', () => {
  it('cover every public name of matrices and arrays, but the exempt ones', () => {
    const names = new Set(
      [MatrixXd, Vector4d, new MatrixXd(), new Vector4d(), new ArrayXXd()].flatMap(namesOn),
    );
    for (const { name } of Object.keys(FLOATS_ONLY).flatMap(readCases)) names.delete(name.split('.')[0]);
    expect([...names].sort()).toEqual(EXEMPT.toSorted());
  });

  it.each(Object.entries(FLOATS_ONLY))('of %s cover each scalar', (topic, floatsOnly) => {
    const cases = readCases(topic);
    const recorded = new Set(cases.map(({ name, scalar }) => `${name} in ${scalar}`));
    const scalarsOf = (name) => (words(floatsOnly).includes(name) ? ['f32', 'f64'] : ['f32', 'f64', 'i32']);
    const wanted = new Set(
      cases.flatMap(({ name }) => scalarsOf(name).map((scalar) => `${name} in ${scalar}`)),
    );
    expect([...wanted].filter((entry) => !recorded.has(entry))).toEqual([]);
  });
});
