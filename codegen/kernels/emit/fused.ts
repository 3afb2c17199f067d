import { isBoolean, type Node } from '../../graph/graph.js';
import { Schedule } from '../../graph/schedule.js';
import { asConjunct, negated } from '../../graph/syntax.js';
import { isMadeBy } from '../folding.js';
import { isInFields, isTransformation, storageName } from '../value-types.js';
import { placeIn, type MatrixSlot, type NumberSlot } from '../inputs.js';
import type { Trace } from '../trace.js';
import type { ModuleText } from './module.js';
import { liveNodes, split } from './parts.js';

/** The straight-line function of a kernel. It gives false, having written nothing, where it leaves a call to others. */
export interface Fused {
  readonly name: string;
  readonly text: string;
  /** Its parameters. */
  readonly matrices: readonly MatrixSlot[];
  readonly numbers: readonly NumberSlot[];
  readonly operations: number;
}

export function isChanged(slot: MatrixSlot): boolean {
  return !slot.isResult && slot.outputs.size > 0;
}

function storesOf({ initial, outputs }: MatrixSlot): [number, Node][] {
  return [...outputs].filter(([index, node]) => node !== initial[index]);
}

function conjuncts(conditions: readonly Node[]): Node[] {
  const found = new Set(conditions);
  for (const node of found) if (isMadeBy(node, 'and')) node.operands.forEach((part) => found.add(part));
  return [...found].filter((node) => !isMadeBy(node, 'and')).sort((a, b) => a.id - b.id);
}

function storesAlike(a: MatrixSlot, b: MatrixSlot): boolean {
  return (
    a.valueType.scalar === b.valueType.scalar &&
    a.valueType.rows === b.valueType.rows &&
    a.valueType.cols === b.valueType.cols &&
    isInFields(a.valueType) === isInFields(b.valueType)
  );
}

/** Statements that find each operand's coefficients, and refuse other storage and aliased arguments. */
function entry(matrices: readonly MatrixSlot[], module: ModuleText): string[] {
  const statements: string[] = [];
  const faults = matrices.map(({ valueType, name, holder }) => {
    const flag = `${name}?._is${storageName(valueType)}`;
    if (isInFields(valueType)) return `!${flag}`;
    const test = valueType.kind ? `${flag} && ${name}._kind === ${valueType.kind}` : flag;
    const otherwise = isTransformation(valueType)
      ? 'undefined'
      : `${module.runtime('packedIn')}(${name}, ${module.layout(valueType)})`;
    statements.push(`const ${holder} = ${test} ? ${name}._m : ${otherwise};`);
    return `${holder} === undefined`;
  });
  const given = matrices.filter((slot) => !slot.isResult);
  const aliases = given.flatMap((a, k) =>
    given
      .slice(k + 1)
      .flatMap((b) =>
        storesAlike(a, b) && (isChanged(a) || isChanged(b)) ? [`${a.holder} === ${b.holder}`] : [],
      ),
  );
  return [
    ...statements,
    ...[faults, aliases].flatMap((tests) =>
      tests.length > 0 ? [`if (${tests.join(' || ')}) return false;`] : [],
    ),
  ];
}

function numberText(schedule: Schedule, node: Node): string {
  const value = schedule.take(node);
  return isBoolean(node) ? `${asConjunct(value)} ? 1 : 0` : value.text;
}

function partText(
  name: string,
  values: ReadonlyMap<number, Node>,
  spill: string,
  matrices: readonly MatrixSlot[],
  module: ModuleText,
): [definition: string, call: string] {
  const roots = [...values.values()];
  const schedule = new Schedule('float', roots);
  for (const [place, node] of values)
    schedule.statements.push(`${spill}[${place}] = ${numberText(schedule, node)};`);
  const sources = new Set([...liveNodes(roots)].map((node) => node.kind === 'input' && node.source));
  const read = matrices.filter(({ inputs }) =>
    inputs.some((input) => input.kind === 'input' && sources.has(input.source)),
  );
  const parameters = read.map(
    ({ holder, valueType }) => `${holder}: ${module.runtime(isInFields(valueType) ? 'Stored' : 'Doubles')}`,
  );
  return [
    `function ${name}(${parameters.join(', ')}): void {\n${schedule.statements.join('\n')}\n}`,
    `${name}(${read.map(({ holder }) => holder).join(', ')});`,
  ];
}

export function fusedFunction(name: string, spill: string, trace: Trace, module: ModuleText): Fused {
  const conditions = conjuncts(trace.conditions);
  const roots = [
    ...conditions,
    ...trace.inputs.matrices.flatMap((slot) => storesOf(slot).map(([, node]) => node)),
    ...trace.inputs.numbers.flatMap(({ output }) => output ?? []),
  ];
  const live = liveNodes(roots);
  const numbers = trace.inputs.numbers.filter(({ input, output }) => output || (input && live.has(input)));
  const matrices = trace.inputs.matrices.filter((slot) => slot.outputs.size > 0 || slot.isSeen);

  const { parts, spillSize, final } = split(roots, spill);
  if (parts.length > 0) module.declare(spill, `/* @__PURE__ */ new Float64Array(${spillSize})`);
  const helpers = parts.map((values, k) =>
    partText(module.names.pick(`${name}Part${k + 1}`), values, spill, matrices, module),
  );
  const schedule = new Schedule('float', roots.map(final));
  const { statements } = schedule;
  statements.push(...entry(matrices, module), ...helpers.map(([, call]) => call));
  for (const condition of conditions)
    statements.push(`if (${negated(schedule.take(final(condition)))}) return false;`);

  const exact = new Set(
    trace.inputs.matrices.flatMap(({ valueType, inputs }) => (valueType.scalar === 'f32' ? inputs : [])),
  );
  for (const slot of matrices) {
    // A result may be stored over any argument, so what a store overwrites is read first.
    const overwritten = slot.isResult
      ? matrices.filter((other) => !other.isResult && storesAlike(slot, other))
      : [slot];
    for (const [index, node] of storesOf(slot)) {
      const value = numberText(schedule, final(node));
      for (const { inputs } of overwritten) schedule.hold(final(inputs[index]));
      const needsRounding = slot.valueType.scalar === 'f32' && node.kind !== 'constant' && !exact.has(node);
      statements.push(`${placeIn(slot, index)} = ${needsRounding ? `Math.fround(${value})` : value};`);
    }
  }
  for (const { index, input, output } of numbers) {
    if (!output) continue;
    const value = numberText(schedule, final(output));
    if (input) schedule.hold(final(input));
    statements.push(`${module.numbers}[${index}] = ${value};`);
  }

  const parameters = matrices.map((slot) => `${slot.name}: ${module.runtime('Stored')}`);
  const text = `function ${name}(${parameters.join(', ')}): boolean {\n${statements.join('\n')}\nreturn true;\n}`;
  const operations = [...live].filter(({ kind }) => kind === 'operation').length;
  return {
    name,
    text: [text, ...helpers.map(([definition]) => definition)].join('\n\n'),
    matrices,
    numbers,
    operations,
  };
}
