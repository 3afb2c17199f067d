import { StructureKind } from 'ts-morph';
import { extremumTests, probes, stepsOf } from '../../src/core/ops/folds.js';
import { formulasOf } from '../../src/core/ops/formulas.js';
import { SCALARS, type Scalar } from '../../src/core/scalar.js';
import { capitalised, constant, type Module, type Statement } from '../source-file.js';
import { listLoopsModule } from './list-loops.js';
import { walk } from './loop-bodies.js';

const ORIGIN = 'codegen/loops';

const TABLE_PREFIXES: Record<Scalar, string> = { f32: 'float', f64: 'float', i32: 'integer', bool: 'mask' };

/** Formulas whose later arguments are always numbers, never coefficients. */
const NEVER_PAIRED = ['constant', 'clamp', 'divUnlessZero'];

const SIGNATURES = {
  single: ['count: number, target: Run, a: Run, b: number, c: number', 'void'],
  pair: ['count: number, target: Run, a: Run, b: Run, c: number', 'void'],
  convert: ['count: number, target: Run, a: Run', 'void'],
  select: ['count: number, target: Run, mask: Run, a: Run, b: Run', 'void'],
  fold: ['count: number, a: Run, totals: Float64Array, at: number', 'void'],
  across: ['count: number, a: Run, totals: Float64Array', 'void'],
  probe: ['count: number, a: Run', 'boolean'],
  extremum: ['count: number, a: Run, best: number', 'number'],
  dot: ['count: number, a: Run, b: Run, total: number', 'number'],
};

type Kind = keyof typeof SIGNATURES;

interface Loop {
  readonly kind: Kind;
  /** Its key in the table of its kind, where the kind has several. */
  readonly key?: string;
  readonly statements: readonly string[];
  /** How many of the last parameters it has no use for. */
  readonly unused?: number;
}

/** The arguments that a formula takes, out of those on offer. */
function argumentsFor(formula: (...args: number[]) => number, offered: string[]): string {
  return offered.slice(0, formula.length).join(', ');
}

function mapLoops(scalar: Scalar): Loop[] {
  const formulas = Object.entries(formulasOf(scalar)).filter(([key]) => key !== 'copy');
  return formulas.flatMap(([key, formula]): Loop[] => {
    const load = `const formula = ${TABLE_PREFIXES[scalar]}Formulas.${key};`;
    const single = walk(
      ['target', 'a'],
      ([o, a]) => `${o} = formula(${argumentsFor(formula, [a, 'b', 'c'])});`,
    );
    const pair = walk(
      ['target', 'a', 'b'],
      ([o, a, b]) => `${o} = formula(${argumentsFor(formula, [a, b, 'c'])});`,
    );
    const isPaired = formula.length > 1 && !NEVER_PAIRED.includes(key);
    return [
      ...(key === 'addScaled'
        ? []
        : [
            {
              kind: 'single',
              key,
              statements: [load, ...single],
              unused: 3 - Math.max(formula.length, 1),
            } as const,
          ]),
      ...(isPaired
        ? [{ kind: 'pair', key, statements: [load, ...pair], unused: 3 - formula.length } as const]
        : []),
    ];
  });
}

function foldLoops(scalar: Scalar): Loop[] {
  return Object.keys(stepsOf(scalar)).flatMap((key): Loop[] => {
    const load = `const step = ${TABLE_PREFIXES[scalar]}Steps.${key};`;
    const along = walk(['a'], ([a]) => `total = step(total, ${a});`);
    return [
      { kind: 'fold', key, statements: [load, 'let total = totals[at];', ...along, 'totals[at] = total;'] },
      {
        kind: 'across',
        key,
        statements: [load, ...walk(['a'], ([a], k) => `totals[${k}] = step(totals[${k}], ${a});`)],
      },
    ];
  });
}

function searchLoops(scalar: Scalar): Loop[] {
  const probing = Object.keys(probes).map((key): Loop => ({
    kind: 'probe',
    key,
    statements: [
      `const holds = probes.${key};`,
      ...walk(['a'], ([a]) => `if (holds(${a})) return true;`),
      'return false;',
    ],
  }));
  const extrema = Object.keys(scalar === 'bool' ? {} : extremumTests).map((key): Loop => ({
    kind: 'extremum',
    key,
    statements: [
      `const beats = extremumTests.${key};`,
      'let place = -1;',
      'let leader = +best;',
      ...walk(['a'], ([a], k) => `if (beats(leader, ${a})) { leader = ${a}; place = ${k}; }`),
      'return place;',
    ],
  }));
  return [...probing, ...extrema];
}

function otherLoops(scalar: Scalar): Loop[] {
  // A mask is made by the `nonzero` formula, not by a copy.
  const targets = SCALARS.filter((target) => target !== 'bool' || scalar === 'bool');
  const loops: Loop[] = [
    ...targets.map((key): Loop => ({
      kind: 'convert',
      key,
      statements: walk(['target', 'a'], ([o, a]) => `${o} = ${a};`),
    })),
    {
      kind: 'select',
      statements: walk(['target', 'mask', 'a', 'b'], ([o, m, a, b]) => `${o} = ${m} !== 0 ? ${a} : ${b};`),
    },
  ];
  if (scalar === 'bool') return loops;
  const dot = walk(['a', 'b'], ([a, b]) => `sum = addProduct(sum, ${a}, ${b});`);
  const load = `const addProduct = ${TABLE_PREFIXES[scalar]}Formulas.addScaled;`;
  return [...loops, { kind: 'dot', statements: [load, 'let sum = +total;', ...dot, 'return sum;'] }];
}

function functionName({ kind, key }: Loop): string {
  return key === undefined ? kind : kind + capitalised(key);
}

function declaration(loop: Loop): Statement {
  const [list, returnType] = SIGNATURES[loop.kind];
  const parameters = list
    .split(', ')
    .map((parameter) => ({ name: parameter.split(': ')[0], type: parameter.split(': ')[1] }));
  return {
    kind: StructureKind.Function,
    name: functionName(loop),
    parameters: parameters.slice(0, parameters.length - (loop.unused ?? 0)),
    returnType,
    statements: [...loop.statements],
  };
}

function tableOf(loops: readonly Loop[]): string {
  const entries = Object.keys(SIGNATURES).flatMap((kind) => {
    const ofKind = loops.filter((loop) => loop.kind === kind);
    if (kind === 'select' || kind === 'dot') return ofKind.map(functionName);
    return `${kind}: { ${ofKind.map((loop) => `${loop.key}: ${functionName(loop)}`).join(', ')} }`;
  });
  return `{\n${entries.join(',\n')} }`;
}

function scalarModule(scalar: Scalar): Module {
  const loops = [...mapLoops(scalar), ...foldLoops(scalar), ...searchLoops(scalar), ...otherLoops(scalar)];
  const prefix = TABLE_PREFIXES[scalar];
  const docs = [
    `The loops that read \`${scalar}\`. Each has its own text, so that V8 specialises each on its own.`,
  ];
  return {
    path: `loops/${scalar}.ts`,
    origin: ORIGIN,
    imports: {
      '../../src/core/fast/loops.js': ['type Run', 'type ScalarLoops'],
      '../../src/core/ops/folds.js': [
        ...(scalar === 'bool' ? [] : ['extremumTests']),
        `${prefix}Steps`,
        'probes',
      ],
      '../../src/core/ops/formulas.js': [`${prefix}Formulas`],
    },
    statements: [
      constant(scalar, tableOf(loops), { type: 'ScalarLoops', docs, isExported: true }),
      ...loops.map(declaration),
    ],
  };
}

/** The typed-array loops behind dynamic sizes. They call the generic path's own formulas, which V8 inlines. */
export function loopModules(): Module[] {
  const index: Module = {
    path: 'loops/index.ts',
    origin: ORIGIN,
    imports: {
      '../../src/core/fast/loops.js': ['type Loops'],
      '../simd.js': ['simd'],
      './lists.js': ['lists'],
      ...Object.fromEntries(SCALARS.map((scalar) => [`./${scalar}.js`, [scalar]])),
    },
    statements: [
      constant('loops', `{ ${SCALARS.join(', ')}, lists, simd }`, {
        type: 'Loops',
        docs: [
          'The typed loops by the scalar that they read, the loops of small operands, and the SIMD kernels.',
        ],
        isExported: true,
      }),
    ],
  };
  return [...SCALARS.map(scalarModule), listLoopsModule(ORIGIN), index];
}
