import { isBoolean, type Node } from '../../graph/graph.js';
import { Schedule } from '../../graph/schedule.js';
import { asConjunct, negated } from '../../graph/syntax.js';
import { isMadeBy } from '../folding.js';
import { isInFields, isMotion, storageName } from '../forms.js';
import { placeIn, type GridSlot, type NumberSlot } from '../inputs.js';
import type { Trace } from '../trace.js';
import type { ModuleText } from './module.js';
import { liveNodes, split } from './parts.js';

/** The straight-line function of a kernel. It gives false, having written nothing, where it leaves a call to others. */
export interface Fused {
  readonly name: string;
  readonly text: string;
  /** Its parameters. */
  readonly grids: readonly GridSlot[];
  readonly numbers: readonly NumberSlot[];
  readonly operations: number;
}

export function isChanged(slot: GridSlot): boolean {
  return !slot.isResult && slot.outputs.size > 0;
}

function storesOf({ initial, outputs }: GridSlot): [number, Node][] {
  return [...outputs].filter(([index, node]) => node !== initial[index]);
}

function conjuncts(conditions: readonly Node[]): Node[] {
  const found = new Set(conditions);
  for (const node of found) if (isMadeBy(node, 'and')) node.operands.forEach((part) => found.add(part));
  return [...found].filter((node) => !isMadeBy(node, 'and')).sort((a, b) => a.id - b.id);
}

function storesAlike(a: GridSlot, b: GridSlot): boolean {
  return (
    a.form.scalar === b.form.scalar &&
    a.form.rows === b.form.rows &&
    a.form.cols === b.form.cols &&
    isInFields(a.form) === isInFields(b.form)
  );
}

/** Statements that find each operand's coefficients, and refuse other storage and aliased arguments. */
function entry(grids: readonly GridSlot[], module: ModuleText): string[] {
  const statements: string[] = [];
  const faults = grids.map(({ form, name, holder }) => {
    const flag = `${name}?._is${storageName(form)}`;
    if (isInFields(form)) return `!${flag}`;
    const test = form.kind ? `${flag} && ${name}._kind === ${form.kind}` : flag;
    const otherwise = isMotion(form)
      ? 'undefined'
      : `${module.runtime('packedIn')}(${name}, ${module.layout(form)})`;
    statements.push(`const ${holder} = ${test} ? ${name}._m : ${otherwise};`);
    return `${holder} === undefined`;
  });
  const given = grids.filter((slot) => !slot.isResult);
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
  grids: readonly GridSlot[],
  module: ModuleText,
): [definition: string, call: string] {
  const roots = [...values.values()];
  const schedule = new Schedule('float', roots);
  for (const [place, node] of values)
    schedule.statements.push(`${spill}[${place}] = ${numberText(schedule, node)};`);
  const sources = new Set([...liveNodes(roots)].map((node) => node.kind === 'input' && node.source));
  const read = grids.filter(({ inputs }) =>
    inputs.some((input) => input.kind === 'input' && sources.has(input.source)),
  );
  const parameters = read.map(
    ({ holder, form }) => `${holder}: ${module.runtime(isInFields(form) ? 'Stored' : 'Doubles')}`,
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
    ...trace.inputs.grids.flatMap((slot) => storesOf(slot).map(([, node]) => node)),
    ...trace.inputs.numbers.flatMap(({ output }) => output ?? []),
  ];
  const live = liveNodes(roots);
  const numbers = trace.inputs.numbers.filter(({ input, output }) => output || (input && live.has(input)));
  const grids = trace.inputs.grids.filter((slot) => slot.outputs.size > 0 || slot.isSeen);

  const { parts, spillSize, final } = split(roots, spill);
  if (parts.length > 0) module.declare(spill, `/* @__PURE__ */ new Float64Array(${spillSize})`);
  const helpers = parts.map((values, k) =>
    partText(module.names.pick(`${name}Part${k + 1}`), values, spill, grids, module),
  );
  const schedule = new Schedule('float', roots.map(final));
  const { statements } = schedule;
  statements.push(...entry(grids, module), ...helpers.map(([, call]) => call));
  for (const condition of conditions)
    statements.push(`if (${negated(schedule.take(final(condition)))}) return false;`);

  const exact = new Set(
    trace.inputs.grids.flatMap(({ form, inputs }) => (form.scalar === 'f32' ? inputs : [])),
  );
  for (const slot of grids) {
    // A result may be stored over any argument, so what a store overwrites is read first.
    const overwritten = slot.isResult
      ? grids.filter((other) => !other.isResult && storesAlike(slot, other))
      : [slot];
    for (const [index, node] of storesOf(slot)) {
      const value = numberText(schedule, final(node));
      for (const { inputs } of overwritten) schedule.hold(final(inputs[index]));
      const needsRounding = slot.form.scalar === 'f32' && node.kind !== 'constant' && !exact.has(node);
      statements.push(`${placeIn(slot, index)} = ${needsRounding ? `Math.fround(${value})` : value};`);
    }
  }
  for (const { index, input, output } of numbers) {
    if (!output) continue;
    const value = numberText(schedule, final(output));
    if (input) schedule.hold(final(input));
    statements.push(`${module.numbers}[${index}] = ${value};`);
  }

  const parameters = grids.map((slot) => `${slot.name}: ${module.runtime('Stored')}`);
  const text = `function ${name}(${parameters.join(', ')}): boolean {\n${statements.join('\n')}\nreturn true;\n}`;
  const operations = [...live].filter(({ kind }) => kind === 'operation').length;
  return {
    name,
    text: [text, ...helpers.map(([definition]) => definition)].join('\n\n'),
    grids,
    numbers,
    operations,
  };
}
