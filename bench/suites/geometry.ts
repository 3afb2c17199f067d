import type { Case, Subject, Suite } from '../harness/suite.js';
import { allocationRemark, LEVEL_WITH_PEER, ratiosOf } from '../harness/targets.js';
import { orthant, outFirst, three, wgpuMatrix, type GeometryAdapter } from './geometry-adapters.js';

function subject(name: string, adapter: GeometryAdapter): Subject {
  const { make, list } = adapter;
  const vectors = (pool: string, seed: number): string =>
    `const ${pool} = inputs.vectors(3, ${seed}, ${make.vec3});`;
  const turns = (pool: string, seed: number): string =>
    `const ${pool} = inputs.quaternions(${seed}, ${make.quat});`;
  const parts = (scaleOf: string): string =>
    `${vectors('t', 1)} ${turns('q', 2)} const s = inputs.scales(3, (list) => (${make.vec3})(${scaleOf}));`;
  // The scales are uniform, since for others mathcat gives a different rotation from the one that was composed.
  const composed = `${parts('list.fill(list[0])')} const m = t.map((_, i) => ${adapter.compose('t[i]', 'q[i]', 's[i]')});`;
  const rows: Record<string, [setup: string, run: (out?: string) => string, listOf?: string]> = {
    'quaternion product': [turns('a', 1) + turns('b', 2), (out) => adapter.product('a[i]', 'b[i]', out)],
    rotate: [turns('q', 1) + vectors('v', 2), (out) => adapter.rotate('q[i]', 'v[i]', out)],
    slerp: [turns('a', 1) + turns('b', 2), (out) => adapter.slerp('a[i]', 'b[i]', 'i / 1024', out)],
    compose: [parts('list'), (out) => adapter.compose('t[i]', 'q[i]', 's[i]', out)],
    decompose: [
      composed,
      (out) => adapter.decompose('m[i]', out),
      `(p) => [p.translation, p.scale].flatMap(${list}).concat(inputs.upright((${list})(p.rotation)))`,
    ],
    lookAt: [
      vectors('e', 1) + vectors('c', 2) + vectors('u', 3),
      (out) => adapter.lookAt('e[i]', 'c[i]', 'u[i]', out),
    ],
    transformPoint: [
      `const m = inputs.matrices(4, 1, ${make.mat4}); ${vectors('v', 2)}`,
      (out) => adapter.transformPoint('m[i]', 'v[i]', out),
    ],
  };
  const cases = Object.entries(rows).flatMap(([row, [pools, run, listOf = list]]): [string, Case][] => {
    const setup = `${pools} const results = Array.from({ length: inputs.COUNT }, (_, i) => ${run()});`;
    const check = `results.flatMap(${listOf})`;
    return [
      [`${row}, out`, { setup, run: `${run('results[i]')};`, check }],
      [`${row}, new`, { setup, run: `results[i] = ${run()};`, check }],
    ];
  });
  return { name, prelude: adapter.prelude, cases: Object.fromEntries(cases) };
}

function suite(scalar: string, suffix: string, peers: Subject[]): Suite {
  return {
    name: `geometry-${scalar}`,
    title: `Geometry, ${scalar}`,
    count: 1024,
    unit: 'ns',
    tolerance: scalar === 'f32' ? 1e-4 : 1e-9,
    subjects: [subject('orthant', orthant(suffix)), ...peers],
    ratios: ratiosOf('orthant', peers, LEVEL_WITH_PEER),
    remarks: (results) => [allocationRemark(results, ['orthant'])],
  };
}

export const geometrySuites: Suite[] = [
  suite('f64', 'd', [subject('three', three), subject('mathcat', outFirst('mathcat'))]),
  suite('f32', 'f', [subject('gl-matrix', outFirst('gl-matrix')), subject('wgpu-matrix', wgpuMatrix)]),
];
