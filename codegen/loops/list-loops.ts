import { extremumTests, probes, stepsOf } from '../../src/core/ops/folds.js';
import { formulasOf } from '../../src/core/ops/formulas.js';
import { SCALARS, type Scalar } from '../../src/core/scalar.js';
import { range } from '../algebra/symbolic.js';
import { capitalised, constant, type Module } from '../source-file.js';
import { UNROLL } from './loop-bodies.js';

const TABLES = { float: 'f64', integer: 'i32', mask: 'bool' } as const;

type Formula = (...args: number[]) => unknown;

interface NamedLoop {
  readonly name: string;
  readonly text: string;
}

/** The text of a loop that calls `name`. */
type Writer = (name: string, formula: Formula) => string;

const MAP_PARAMETERS = ['a: number[]', 'b: number[], mask: number', 'c: number'];

/** Formulas so cheap that the turn of a loop costs as much, and so common that unrolling is worth its text. */
const UNROLLED = /^floatFormulas\.(add|sub|mul|addScaled)$/;

const STORES_A_TURN = 8;

/** A loop that stores `value` in `target` at each index below `count`. All the loads of a turn come first, which is quicker. */
function unrolledLoop(target: (index: string) => string, value: (index: string) => string): string {
  const indices = range(STORES_A_TURN).map((ahead) => (ahead ? `(k + ${ahead}) | 0` : 'k'));
  const loads = indices.map((index, n) => `const x${n} = ${value(index)};`);
  const stores = indices.map((index, n) => `${target(index)} = x${n};`);
  return `let k = 0;
    for (; k + ${STORES_A_TURN} <= count; k += ${STORES_A_TURN}) { ${[...loads, ...stores].join('\n')} }
    for (; k < count; k++) ${target('k')} = ${value('k')};`;
}

const map: Writer = (name, { length }) => {
  const target = (k: string): string => `target[${k}]`;
  const value = (k: string): string =>
    `formula(${[`a[${k}]`, `b[(${k}) & mask]`, 'c'].slice(0, length).join(', ')})`;
  const plain = `for (let k = 0; k < count; k++) ${target('k')} = ${value('k')};`;
  return `(count: number, target: number[], ${MAP_PARAMETERS.slice(0, length).join(', ')}): void => {
    const formula = ${name};
    ${UNROLLED.test(name) ? unrolledLoop(target, value) : plain} }`;
};

const fold: Writer = (name) => `(a: number[], from: number, to: number, start: number): number => {
  const step = ${name};
  let total = +start;
  for (let k = from; k < to; k++) total = step(total, a[k]);
  return total; }`;

const probe: Writer = (name) => `(count: number, a: number[]): boolean => {
  const holds = ${name};
  for (let k = 0; k < count; k++) if (holds(a[k])) return true;
  return false; }`;

const extremum: Writer = (name) => `(count: number, a: number[], start: number): number => {
  const beats = ${name};
  let best = +start;
  let index = 0;
  for (let k = 0; k < count; k++) if (beats(best, a[k])) { best = a[k]; index = k; }
  return index; }`;

const ROUNDINGS: Record<Scalar, string> = {
  f32: 'Math.fround($)',
  f64: '$',
  i32: '$ | 0',
  bool: '+($ !== 0)',
};

/** A loop that pairs each `list[k]` with its `data[at]`. */
function move(dataType: string, statement: string): string {
  const step = `${statement}; k = (k + 1) | 0; at = (at + rowStep) | 0;`;
  const layout = ['rows', 'cols', 'offset', 'rowStep', 'colStep'].map((name) => `${name}: number`).join(', ');
  return `(list: number[], data: ${dataType}, ${layout}): void => {
    for (let j = 0, k = 0, top = offset; j < cols; j++, top = (top + colStep) | 0) {
      const end = k + rows;
      let at = top;
      while (k + ${UNROLL} <= end) { ${step.repeat(UNROLL)} }
      while (k < end) { ${step} } } }`;
}

/** The moves of every scalar in one storage. Plain arrays are all read alike, but each typed array in a way of its own. */
function movesOf(storage: 'packed' | 'typed', loops: Map<unknown, NamedLoop>): string {
  const dataType = storage === 'packed' ? 'number[]' : 'TypedData';
  const named = (name: string, statement: string): string => {
    loops.set(name, { name, text: move(dataType, statement) });
    return name;
  };
  const entries = SCALARS.map((scalar) => {
    const suffix = capitalised(storage) + capitalised(scalar);
    const gather = named(storage === 'packed' ? 'gatherPacked' : `gather${suffix}`, 'list[k] = data[at]');
    const scatter = named(`scatter${suffix}`, `data[at] = ${ROUNDINGS[scalar].replace('$', 'list[k]')}`);
    return `${scalar}: { gather: ${gather}, scatter: ${scatter} }`;
  });
  return `${storage}: { ${entries.join(', ')} }`;
}

function transfers(): string {
  const inList = (index: string): string => `list[${index}]`;
  const inHeap = (index: string): string => `heap[(at + (${index})) | 0]`;
  const [put, take] = [unrolledLoop(inHeap, inList), unrolledLoop(inList, inHeap)].map(
    (loop) => `(list, count, at): void => { ${loop} }`,
  );
  const both = `(heap) => ({ put: ${put}, take: ${take} })`;
  return `transfers: { f32: ${both}, f64: ${both} }`;
}

/** The loops of small operands. A formula that several tables share gets one loop. */
export function listLoopsModule(origin: string): Module {
  const loops = new Map<unknown, NamedLoop>();
  const tableOf = (table: string, formulas: Partial<Record<string, Formula>>, write: Writer): string => {
    const entries = Object.entries(formulas as Record<string, Formula>).map(([key, formula]) => {
      const loop = loops.get(formula) ?? {
        name: table + capitalised(key),
        text: write(`${table}.${key}`, formula),
      };
      loops.set(formula, loop);
      return `${key}: ${loop.name}`;
    });
    return `{ ${entries.join(', ')} }`;
  };
  const tables = [
    ...Object.entries(TABLES).map(([prefix, scalar]) => {
      const maps = tableOf(`${prefix}Formulas`, formulasOf(scalar), map);
      return `${prefix}: { map: ${maps}, fold: ${tableOf(`${prefix}Steps`, stepsOf(scalar), fold)} }`;
    }),
    movesOf('packed', loops),
    movesOf('typed', loops),
    transfers(),
    `probe: ${tableOf('probes', probes, probe)}`,
    `extremum: ${tableOf('extremumTests', extremumTests, extremum)}`,
  ];
  return {
    path: 'loops/lists.ts',
    origin,
    imports: {
      '../../src/core/fast/loops.js': ['type AllListLoops'],
      '../../src/core/ops/folds.js': ['extremumTests', 'floatSteps', 'integerSteps', 'probes'],
      '../../src/core/ops/formulas.js': Object.keys(TABLES).map((prefix) => `${prefix}Formulas`),
      '../../src/core/scalar.js': ['type TypedData'],
    },
    statements: [
      ...[...loops.values()].map(({ name, text }) => constant(name, text)),
      constant('lists', `{ ${tables.join(',\n')} }`, {
        type: 'AllListLoops',
        docs: [
          'The loops over plain arrays of doubles. Each has its own text, so that V8 inlines its formula.',
        ],
        isExported: true,
      }),
    ],
  };
}
