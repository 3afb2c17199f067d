import { ownerOf } from '../../graph/hoisting.js';
import { element, isMadeBy, liveNodes, type Node } from '../../graph/nodes.js';
import { flattened, store, valuesIn, when, type Statement } from '../../graph/statements.js';
import { typeScriptOf } from '../../printers/typescript.js';
import { isComposite, isInFields, isTransformation, storageName } from '../value-types.js';
import { CACHED_OPERATIONS, whyNotFused } from '../dense/estimate.js';
import { liveBlocks, valuesOf } from '../dense/workspace.js';
import { placeIn, type MatrixSlot, type NumberSlot } from '../inputs.js';
import { MOST_WITH_EFFECTS } from '../limits.js';
import type { Trace } from '../trace.js';
import { aliasTests, inputsUnder } from './aliases.js';
import {
  bufferEntry,
  bufferOperands,
  bufferParameter,
  declareOwnArrays,
  type BufferOperand,
} from './buffers.js';
import { EffectWriter } from './effects.js';
import type { LoopReport } from './lanes.js';
import type { ModuleText } from './module.js';
import { split } from './parts.js';
import { loopNames } from './rolling.js';
import { Routine } from './routine.js';
import { FEWEST_ROLLED, stagedBody, type Write } from './stages.js';

/** The fused function of a kernel. It gives false, having written nothing, where it leaves a call to others. */
export interface Fused {
  readonly name: string;
  readonly text: string;
  /** Its parameters. */
  readonly buffers: readonly BufferOperand[];
  readonly matrices: readonly MatrixSlot[];
  readonly numbers: readonly NumberSlot[];
  /** Whether it throws some errors itself, since it has written to a buffer by then. */
  readonly mayThrow: boolean;
  readonly loops: readonly LoopReport[];
  readonly operations: number;
  /** How many products, factorisations and solutions run as loops. */
  readonly routines: number;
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

/** Statements that find each operand's coefficients, and refuse other storage and aliased arguments. */
function entry(matrices: readonly MatrixSlot[], module: ModuleText): string[] {
  const statements: string[] = [];
  const faults = matrices.map(({ valueType, name, holder }) => {
    const flag = `${name}?._is${storageName(valueType)}`;
    if (isInFields(valueType) || isComposite(valueType)) return `!${flag}`;
    const test = valueType.kind ? `${flag} && ${name}._kind === ${valueType.kind}` : flag;
    const otherwise = isTransformation(valueType)
      ? 'undefined'
      : `${module.runtime('packedIn')}(${name}, ${module.layout(valueType)})`;
    statements.push(`const ${holder} = ${test} ? ${name}._m : ${otherwise};`);
    return `${holder} === undefined`;
  });
  const given = matrices.filter((slot) => !slot.isResult);
  const aliases = given.flatMap((a, k) =>
    given.slice(k + 1).flatMap((b) => (isChanged(a) || isChanged(b) ? aliasTests(a, b) : [])),
  );
  return [
    ...statements,
    ...[faults, aliases].flatMap((tests) =>
      tests.length > 0 ? [`if (${tests.join(' || ')}) return false;`] : [],
    ),
  ];
}

/** A function that runs one part of a long kernel, and its call. */
function partOf(
  name: string,
  statements: readonly Statement[],
  matrices: readonly MatrixSlot[],
  module: ModuleText,
): [definition: string, call: string] {
  const places = [
    ...[...liveNodes(valuesIn(statements))].flatMap((node) => (node.kind === 'input' ? node.place : [])),
    ...flattened(statements).flatMap((statement) => (statement.kind === 'store' ? statement.place : [])),
  ];
  const owners = new Set(places.map(ownerOf));
  const used = matrices.filter(({ holder }) => owners.has(holder));
  const parameters = used.map(
    ({ holder, valueType }) =>
      `${holder}: ${module.runtime(isInFields(valueType) || isComposite(valueType) ? 'Stored' : 'Doubles')}`,
  );
  return [
    `function ${name}(${parameters.join(', ')}): void {\n${typeScriptOf(statements, { assertsElements: true }).join('\n')}\n}`,
    `${name}(${used.map(({ holder }) => holder).join(', ')});`,
  ];
}

/** Adds a function of these statements, and gives its call. */
type AddPart = (statements: readonly Statement[]) => Statement;

/** The tests on entry, any effects, and then the writes. Only code without effects can be cut into parts. */
function unrolledBody(
  failures: readonly Node[],
  writes: readonly Write[],
  spill: string,
  addPart: AddPart,
  module: ModuleText,
  effects: readonly Statement[] | undefined,
): Statement[] {
  const isStored = writes.find((write) => write.isStored)?.isStored;
  const { parts, spillSize, final } = split(
    effects ? [] : [...failures, ...(isStored ? [isStored] : []), ...writes.map(({ value }) => value)],
    spill,
  );
  if (parts.length > 0) module.declare(spill, `/* @__PURE__ */ new Float64Array(${spillSize})`);
  const storesWhere = (test: Node | undefined): Statement[] =>
    writes
      .filter((write) => write.isStored === test)
      .map(({ place, value, overwrites = [] }) => store(place, final(value), overwrites.map(final)));
  return [
    ...parts.map((values) => addPart([...values].map(([place, node]) => store(element(spill, place), node)))),
    ...failures.map((failure) => when([final(failure)], ['return false;'])),
    ...(effects ?? []),
    ...storesWhere(undefined),
    ...(isStored ? [when([final(isStored)], storesWhere(isStored))] : []),
  ];
}

/** The fused code, or why it would not pay. */
export function fusedFunction(name: string, spill: string, trace: Trace, module: ModuleText): Fused | string {
  const { graph, inputs } = trace;
  const { workspace } = trace.methods;
  const conditions = conjuncts(trace.conditions);
  const outputs = inputs.numbers.flatMap(({ output }) => output ?? []);
  const roots = [
    ...conditions,
    ...inputs.matrices.flatMap((slot) =>
      [...storesOf(slot).map(([, node]) => node), slot.isStored ?? []].flat(),
    ),
    ...outputs,
  ];
  const blocks = workspace ? liveBlocks(workspace, roots) : [];
  const routine = new Routine(trace, [...roots, ...blocks.flatMap(valuesOf)], module.numbers);
  const [{ live }, buffers] = [routine, bufferOperands(inputs, routine)];
  const hasEffects = routine.effects.length + buffers.length + declareOwnArrays(routine, module) > 0;
  const operations = [...live].filter(({ kind }) => kind === 'operation').length;
  const obstacle =
    hasEffects && operations > MOST_WITH_EFFECTS
      ? `with loops or buffers it may have ${MOST_WITH_EFFECTS} operations, and it has ${operations}`
      : whyNotFused(trace, operations, blocks);
  if (obstacle) return obstacle;
  const numbers = inputs.numbers.filter(({ input, output }) => output || (input && live.has(input)));
  const matrices = inputs.matrices.filter((slot) => slot.outputs.size > 0 || slot.isSeen);

  const failures = conditions.map((condition) => graph.apply('not', condition));
  const writes = [
    ...matrices.flatMap((slot) => {
      // A result may be stored over any argument.
      const aliases = slot.isResult
        ? matrices.filter((other) => !other.isResult && aliasTests(slot, other).length > 0)
        : [slot];
      return storesOf(slot).map(([index, node]) => ({
        place: placeIn(slot, index),
        value: graph.for(slot.valueType.scalar).rounded(node),
        overwrites: aliases.flatMap((alias) => inputsUnder(slot, index, alias)),
        isStored: slot.isStored,
      }));
    }),
    ...numbers.flatMap(({ index, input, output }) =>
      output
        ? {
            place: element(module.numbers, index),
            value: output,
            overwrites: input ? [input] : [],
            isStored: undefined,
          }
        : [],
    ),
  ];

  const helpers: string[] = [];
  const addPart: AddPart = (part) => {
    const [definition, call] = partOf(
      module.names.pick(`${name}Part${helpers.length + 1}`),
      part,
      matrices,
      module,
    );
    helpers.push(definition);
    return call;
  };
  const holders = matrices.flatMap((slot) => [slot.name, slot.holder]);
  const writer = new EffectWriter(trace.graph, routine, inputs.names, module, spill);
  const effects = hasEffects ? writer.statements() : undefined;
  // Even without routines, long work on large matrices is shorter in loops, and V8 optimises those much sooner.
  const hasLarge = matrices.some((slot) => slot.outputs.size >= FEWEST_ROLLED);
  const body =
    !hasEffects && (blocks.length > 0 || (hasLarge && operations > CACHED_OPERATIONS))
      ? stagedBody(blocks, failures, writes, { addPart, module, names: loopNames(module.locals(holders)) })
      : unrolledBody(failures, writes, spill, addPart, module, effects);
  const statements = [
    ...bufferEntry(buffers, trace, module),
    ...entry(matrices, module),
    ...body,
    'return true;',
  ];
  const parameters = [
    ...buffers.map((operand) => bufferParameter(operand, module)),
    ...matrices.map((slot) => `${slot.name}: ${module.runtime('Stored')}`),
  ];
  const lines = typeScriptOf(statements, { assertsElements: helpers.length > 0 || hasEffects });
  const text = `function ${name}(${parameters.join(', ')}): boolean {\n${lines.join('\n')}\n}`;
  return {
    name,
    text: [text, ...helpers].join('\n\n'),
    buffers,
    matrices,
    numbers,
    mayThrow: routine.mayThrow,
    loops: writer.reports,
    operations,
    routines: blocks.filter((block) => block.routines.length > 0).length,
  };
}
