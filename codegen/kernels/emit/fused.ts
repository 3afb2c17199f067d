import { element, isMadeBy, liveNodes, type Node } from '../../graph/nodes.js';
import { store, when, type Statement } from '../../graph/statements.js';
import { typeScriptOf } from '../../printers/typescript.js';
import { isInFields, isTransformation, storageName } from '../value-types.js';
import { placeIn, type MatrixSlot, type NumberSlot } from '../inputs.js';
import type { Trace } from '../trace.js';
import type { ModuleText } from './module.js';
import { split } from './parts.js';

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

/** A function that computes one part of a long kernel into the array `spill`, and its call. */
function partOf(
  name: string,
  values: ReadonlyMap<number, Node>,
  spill: string,
  matrices: readonly MatrixSlot[],
  module: ModuleText,
): [definition: string, call: string] {
  const loaded = new Set(
    [...liveNodes([...values.values()])].map((node) => node.kind === 'input' && node.name),
  );
  const read = matrices.filter(({ inputs }) =>
    inputs.some((input) => input.kind === 'input' && loaded.has(input.name)),
  );
  const parameters = read.map(
    ({ holder, valueType }) => `${holder}: ${module.runtime(isInFields(valueType) ? 'Stored' : 'Doubles')}`,
  );
  const stores = [...values].map(([place, node]) => store(element(spill, place), node));
  return [
    `function ${name}(${parameters.join(', ')}): void {\n${typeScriptOf(stores, { assertsElements: true }).join('\n')}\n}`,
    `${name}(${read.map(({ holder }) => holder).join(', ')});`,
  ];
}

export function fusedFunction(name: string, spill: string, trace: Trace, module: ModuleText): Fused {
  const { graph, inputs } = trace;
  const conditions = conjuncts(trace.conditions);
  const outputs = inputs.numbers.flatMap(({ output }) => output ?? []);
  const live = liveNodes([
    ...conditions,
    ...inputs.matrices.flatMap(storesOf).map(([, node]) => node),
    ...outputs,
  ]);
  const numbers = inputs.numbers.filter(({ input, output }) => output || (input && live.has(input)));
  const matrices = inputs.matrices.filter((slot) => slot.outputs.size > 0 || slot.isSeen);

  const failures = conditions.map((condition) => graph.apply('not', condition));
  const writes = [
    ...matrices.flatMap((slot) => {
      // A result may be stored over any argument.
      const aliases = slot.isResult
        ? matrices.filter((other) => !other.isResult && storesAlike(slot, other))
        : [slot];
      return storesOf(slot).map(([index, node]) => ({
        place: placeIn(slot, index),
        value: graph.for(slot.valueType.scalar).rounded(node),
        overwrites: aliases.map((alias) => alias.inputs[index]),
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

  const isStored = matrices.find((slot) => slot.isStored)?.isStored;
  const { parts, spillSize, final } = split(
    [...failures, ...(isStored ? [isStored] : []), ...writes.map(({ value }) => value)],
    spill,
  );
  if (parts.length > 0) module.declare(spill, `/* @__PURE__ */ new Float64Array(${spillSize})`);
  const helpers = parts.map((values, k) =>
    partOf(module.names.pick(`${name}Part${k + 1}`), values, spill, matrices, module),
  );
  const storesWhere = (test: Node | undefined): Statement[] =>
    writes
      .filter((write) => write.isStored === test)
      .map(({ place, value, overwrites }) => store(place, final(value), overwrites.map(final)));
  const statements: Statement[] = [
    ...entry(matrices, module),
    ...helpers.map(([, call]) => call),
    ...failures.map((failure) => when([final(failure)], ['return false;'])),
    ...storesWhere(undefined),
    ...(isStored ? [when([final(isStored)], storesWhere(isStored))] : []),
    'return true;',
  ];
  const parameters = matrices.map((slot) => `${slot.name}: ${module.runtime('Stored')}`);
  const lines = typeScriptOf(statements, { assertsElements: parts.length > 0 });
  const text = `function ${name}(${parameters.join(', ')}): boolean {\n${lines.join('\n')}\n}`;
  const operations = [...live].filter(({ kind }) => kind === 'operation').length;
  return {
    name,
    text: [text, ...helpers.map(([definition]) => definition)].join('\n\n'),
    matrices,
    numbers,
    operations,
  };
}
