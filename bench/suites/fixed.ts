import { figure, ratioIn } from '../harness/report.js';
import { EMPTY_LOOP, type Case, type Subject, type Suite } from '../harness/suite.js';
import {
  allocationRemark,
  LEVEL_WITH_PEER,
  outAndNewRemarks,
  ratiosOf,
  timesAsFast,
} from '../harness/targets.js';
import { orthant, outFirst, three, wgpuMatrix, type Adapter, type Kind, type Op } from './fixed-adapters.js';

const OPERATIONS: [name: string, op: Op, result: Kind, operands: Kind[]][] = [
  ...(['mat3', 'mat4'] as const).flatMap((kind): typeof OPERATIONS => [
    [`${kind} product`, 'mul', kind, [kind, kind]],
    [`${kind} inverse`, 'inverse', kind, [kind]],
    [`${kind} determinant`, 'determinant', kind, [kind]],
    [`${kind} transpose`, 'transpose', kind, [kind]],
  ]),
  ['mat4 x vec4', 'transform', 'vec4', ['mat4', 'vec4']],
  ['vec3 add', 'add', 'vec3', ['vec3', 'vec3']],
  ['vec3 cross', 'cross', 'vec3', ['vec3', 'vec3']],
  ['vec3 normalise', 'normalized', 'vec3', ['vec3']],
];

const NUMBERS = 'const numbers = new Float64Array(inputs.COUNT);';

function pool(adapter: Adapter, name: string, kind: Kind, seed: number): string {
  return `const ${name} = inputs.${kind.startsWith('mat') ? 'matrices' : 'vectors'}(${kind[3]}, ${seed}, ${adapter.make(kind)});`;
}

function operationCases(adapter: Adapter): [string, Case][] {
  return OPERATIONS.flatMap(([name, op, kind, kinds]): [string, Case][] => {
    const pools = kinds.map((operand, k) => pool(adapter, 'ab'[k], operand, k + 1)).join('\n');
    const operands = kinds.map((_, k) => `${'ab'[k]}[i]`);
    const created = adapter.call(op, kind, operands);
    if (op === 'determinant')
      return [[name, { setup: pools + NUMBERS, run: `numbers[i] = ${created};`, check: 'numbers' }]];
    const setup = pools + pool(adapter, 'results', kind, 3);
    const check = `results.flatMap(${adapter.list(kind)})`;
    return [
      [`${name}, out`, { setup, run: `${adapter.call(op, kind, operands, 'results[i]')};`, check }],
      [`${name}, new`, { setup, run: `results[i] = ${created};`, check }],
    ];
  });
}

/** `p.sub(q).cross(u.sub(q)).normalized().dot(l)`, with two scratch vectors and with temporaries. */
function chainCases(adapter: Adapter): [string, Case][] {
  const pools = [...'pqul'].map((name, k) => pool(adapter, `${name}s`, 'vec3', k + 1)).join('\n');
  const setup = `${pools} ${NUMBERS} const [s, t] = inputs.vectors(3, 5, ${adapter.make('vec3')});`;
  const load = 'const p = ps[i], q = qs[i], u = us[i], l = ls[i];';
  const call = (op: Op, operands: string[], out?: string): string => adapter.call(op, 'vec3', operands, out);
  const steps = [
    call('sub', ['p', 'q'], 's'),
    call('sub', ['u', 'q'], 't'),
    call('cross', ['s', 't'], 's'),
    call('normalized', ['s'], 's'),
  ];
  const nested = call('dot', [
    call('normalized', [call('cross', [call('sub', ['p', 'q']), call('sub', ['u', 'q'])])]),
    'l',
  ]);
  return [
    [
      'chain, out',
      {
        setup,
        run: `${load} ${steps.join('; ')}; numbers[i] = ${call('dot', ['s', 'l'])};`,
        check: 'numbers',
      },
    ],
    ['chain, new', { setup, run: `${load} numbers[i] = ${adapter.chain ?? nested};`, check: 'numbers' }],
  ];
}

function subject(name: string, adapter: Adapter): Subject {
  const empty: Case = { setup: NUMBERS, run: 'numbers[i] = i;', check: 'numbers' };
  return {
    name,
    prelude: adapter.prelude,
    cases: Object.fromEntries([[EMPTY_LOOP, empty], ...operationCases(adapter), ...chainCases(adapter)]),
  };
}

/** A peer that reuses scratch vectors, as its skilled users do, beside our chain of temporaries. */
function withScratch({ name, prelude, cases }: Subject): Subject {
  return { name: `${name}, scratch`, prelude, cases: { 'chain, new': cases['chain, out'] } };
}

function suite(scalar: string, suffix: string, peers: Subject[], unjudged: Subject[]): Suite {
  const ours = [
    subject('orthant', orthant(suffix, false)),
    subject('after all classes', orthant(suffix, true)),
  ];
  const scratch = withScratch(peers[0]);
  return {
    name: scalar,
    title: `Fixed sizes, ${scalar}`,
    count: 1024,
    unit: 'ns',
    tolerance: scalar === 'f32' ? 1e-4 : 1e-12,
    subjects: [...ours, ...peers, ...unjudged, scratch],
    ratios: [
      { numerator: 'after all classes', denominator: 'orthant', mostInAnyRow: 1.15 },
      ...ratiosOf('orthant', peers, LEVEL_WITH_PEER),
      ...ratiosOf('orthant', [...unjudged, scratch]),
    ],
    remarks(results) {
      const [lead, leadOverScratch] = ['gl-matrix', scratch.name].map((numerator) =>
        ratioIn(results, 'chain, new', { numerator, denominator: 'orthant' }),
      );
      const chain = `- The chain with temporaries is ${timesAsFast(lead, "gl-matrix's", 5)}, and ${figure(leadOverScratch)} times where that reuses scratch vectors`;
      const apart = ratiosOf('orthant', peers).flatMap((ratio) => outAndNewRemarks(results, ratio));
      const names = ours.map(({ name }) => name);
      return [...apart, allocationRemark(results, names), ...(lead > 0 ? [chain] : [])];
    },
  };
}

const GL_MATRIX = "import { glMatrix, mat3, mat4, vec3, vec4 } from 'gl-matrix';";

export const fixedSuites: Suite[] = [
  suite(
    'f64',
    'd',
    [
      subject('three', three),
      subject('mathcat', outFirst("import { mat3, mat4, vec3, vec4 } from 'mathcat';")),
    ],
    [subject('gl-matrix, plain arrays', outFirst(`${GL_MATRIX} glMatrix.setMatrixArrayType(Array);`))],
  ),
  suite('f32', 'f', [subject('gl-matrix', outFirst(GL_MATRIX)), subject('wgpu-matrix', wgpuMatrix)], []),
];
