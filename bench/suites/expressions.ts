// Everyday expressions with views, each beside the same arithmetic on whole values.

import type { Case, Subject, Suite } from '../harness/suite.js';
import { CROWDED, CROWDING } from './crowded.js';

const COUNT = 256;

/**
 * Each view stands in square brackets. The form on whole values has a copy in its place, made before the timing starts,
 * unless that form is given second.
 */
type Expression = string | [onViews: string, onValues: string];

const GIVING_NUMBERS: Expression[] = [
  '[r.col(1)].dot(v)',
  ['v.dot([r.row(2)])', 'v.dot([r.row(2).transpose()])'],
  '[r.col(0)].dot([s.col(1)])',
  '[m.col(3).head(3)].distance(v)',
  '[m.row(3).tail(3)].norm()',
  '[r.diagonal()].sum()',
  '[m.topLeftCorner(3, 3)].determinant()',
  '[pose.translation()].distance(v)',
  '[q.coeffs()].dot(h)',
  '[points.col(i)].sub(v).squaredNorm()',
  '[r.col(0)].cross([r.col(1)]).normalized().dot(v)',
  '[Vector3d.map(doubles, { offset: 3 * i })].dot(v)',
  '[Vector3f.map(floats, { offset: 3 * i })].distance([f.col(3).head(3)])',
  '[v.array()].mul([u.array()]).abs().sum()',
];

/** Their results are kept, and so must be allocated. */
const GIVING_VALUES: Expression[] = [
  '[h.head(3)].cross(v)',
  '[m.topLeftCorner(3, 3)].mul(v)',
  '[m.block(0, 0, 3, 3)].mul(v).add([m.topRightCorner(3, 1)])',
  '[m.bottomRightCorner(3, 3)].inverse()',
  '[r.transposeView()].mul(v)',
  'r.mul([s.transposeView()])',
  '[pose.linear()].mul(v).add([pose.translation()])',
  '[q.vec()].cross(v).scale(2)',
  '[state.segment(3, 3)].addScaled([state.tail(3)], 0.5)',
  '[large.block(3, 6, 3, 3)].mul(r)',
  '[points.col(i)].normalized()',
  'f.transformPoint([Vector3f.map(floats, { offset: 3 * i })])',
  ['v.array().mul(u.array()).matrix().add(v)', 'v.cwiseProduct(u).add(v)'],
];

const WRITING: Expression[] = [
  '[r.col(2)].assign(u.add(v))',
  'u.cross(v, [r.col(2)])',
  '[m.col(3).head(3)].addInPlace(v)',
  '[m.topLeftCorner(3, 3)].assign(r)',
  '[pose.translation()].assign(v)',
  'r.mul(v, [points.col(i)])',
  'r.mul(s, [large.block(3, 6, 3, 3)])',
  '[r.diagonal()].assign([state.head(3)])',
  'f.mul(g, [Matrix4f.map(floats, { offset: 16 * i })])',
];

/** The operands of which each call has its own. */
const POOLS: Record<string, string> = {
  u: 'inputs.vectors(3, 1, (list) => Vector3d.fromArray(list))',
  v: 'inputs.vectors(3, 2, (list) => Vector3d.fromArray(list))',
  h: 'inputs.vectors(4, 3, (list) => Vector4d.fromArray(list))',
  r: 'inputs.matrices(3, 4, (list) => Matrix3d.fromArray(list))',
  s: 'inputs.matrices(3, 5, (list) => Matrix3d.fromArray(list))',
  m: 'inputs.matrices(4, 6, (list) => Matrix4d.fromArray(list))',
  f: 'inputs.matrices(4, 7, (list) => Matrix4f.fromArray(list))',
  g: 'inputs.matrices(4, 8, (list) => Matrix4f.fromArray(list))',
  q: 'inputs.quaternions(9, (list) => Quaterniond.fromArray(list))',
  pose: 'inputs.quaternions(10, (list) => Isometry3d.from(Quaterniond.fromArray(list)).translate(Vector3d.ones()))',
  state: "inputs.vectors(9, 11, (list) => matrixType('f64', 9, 1).fromArray(list))",
  large: 'inputs.matrices(9, 12, (list) => MatrixXd.fromArray(list, 9, 9))',
};

const SHARED = `const doubles = inputs.values(3 * ${COUNT}, 13), floats = Float32Array.from(inputs.values(16 * ${COUNT}, 14));
  const points = Matrix3Xd.fromArray(doubles, 3, ${COUNT}), numbers = new Float64Array(${COUNT}), results = [];`;

const PRELUDE = `import * as orthant from '../../dist/index.js';
  import { Isometry3d, Matrix3d, Matrix3Xd, Matrix4d, Matrix4f, matrixType, MatrixXd, Quaterniond, Vector3d, Vector3f, Vector4d } from '../../dist/index.js';
  function wholeValue(view) {
    const stem = 'cube' in view ? 'Array' : view.cols === 1 ? 'Vector' : view.rows === 1 ? 'RowVector' : 'Matrix';
    return orthant[stem + Math.max(view.rows, view.cols) + (view.scalar === 'f32' ? 'f' : 'd')].fromArray(view.toArray());
  }`;

const VIEW = /\[(.+?)\]/g;

function poolsIn(text: string): string[] {
  return Object.keys(POOLS).filter((name) => new RegExp(`\\b${name}\\b`).test(text));
}

function indexed(text: string): string {
  return poolsIn(text).reduce((done, name) => done.replace(new RegExp(`\\b${name}\\b`, 'g'), '$&[i]'), text);
}

function caseOf(expression: Expression, target: string, isWhole: boolean): [string, Case] {
  const [onViews, onValues] = typeof expression === 'string' ? [expression, expression] : expression;
  const row = onViews.replace(VIEW, '$1');
  const setup = [SHARED, ...poolsIn(row).map((name) => `const ${name} = ${POOLS[name]};`)];
  const copied = (_: string, view: string, at: number): string => {
    setup.push(`const copy${at} = Array.from({ length: ${COUNT} }, (_, i) => wholeValue(${indexed(view)}));`);
    return `copy${at}[i]`;
  };
  const code = indexed(isWhole ? onValues.replace(VIEW, copied) : row);
  const check = `Array.from({ length: ${COUNT} }, (_, i) => ${code}).flatMap((result) => result.toArray?.() ?? result)`;
  return [`\`${row}\``, { setup: setup.join('\n'), run: `${target}${code};`, check }];
}

function subject(name: string, isWhole: boolean, start = ''): Subject {
  const cases = [
    ...GIVING_NUMBERS.map((expression) => caseOf(expression, 'numbers[i] = ', isWhole)),
    ...GIVING_VALUES.map((expression) => caseOf(expression, 'results[i] = ', isWhole)),
    ...WRITING.map((expression) => caseOf(expression, '', isWhole)),
  ];
  return { name, prelude: start + PRELUDE, cases: Object.fromEntries(cases) };
}

export const expressionSuite: Suite = {
  name: 'expressions',
  title: 'Expressions with views',
  count: COUNT,
  unit: 'ns',
  tolerance: 1e-6,
  subjects: [
    subject('views', false),
    subject('values', true),
    subject(`views${CROWDED}`, false, CROWDING),
    subject(`values${CROWDED}`, true, CROWDING),
  ],
  ratios: [
    ...['', CROWDED].map((state) => ({
      numerator: `views${state}`,
      denominator: `values${state}`,
      mostOnAverage: 2.5,
      mostInAnyRow: 6,
    })),
    { numerator: `values${CROWDED}`, denominator: 'values' },
  ],
};
