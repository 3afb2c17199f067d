// What a twin tests of its arguments and of module state, before it tries the fused code.

import { literal } from '../../printers/typescript.js';
import type { Inputs, NumberSlot } from '../inputs.js';
import { pathText } from '../names.js';
import { isChanged } from './fused.js';
import type { ModuleText } from './module.js';

export function typeNameOf({ isBoolean }: NumberSlot): string {
  return isBoolean ? 'boolean' : 'number';
}

/** The numbers that the kernel takes from objects. */
function fieldsSeen({ numbers }: Inputs): NumberSlot[] {
  return numbers.filter(({ isSeen, path }) => isSeen && path.length > 1);
}

function holderOf({ path }: NumberSlot): string {
  return pathText(path.slice(0, -1));
}

export function writesField(inputs: Inputs): boolean {
  return fieldsSeen(inputs).some(({ output }) => output);
}

function writes(inputs: Inputs): boolean {
  return inputs.matrices.some(isChanged) || writesField(inputs);
}

/** The plain arrays that the kernel takes numbers from, where it matters if a matrix is a map of one. */
export function listsAtRisk(inputs: Inputs): string[] {
  const holders = new Set(writes(inputs) ? fieldsSeen(inputs).map(holderOf) : []);
  return inputs.objects.flatMap(({ path, fields }) =>
    fields.isList && holders.has(pathText(path)) ? pathText(path) : [],
  );
}

/** Module state has the structure that it was declared with, and no object has a field that the kernel found missing. */
function structures({ objects, literals }: Inputs, module: ModuleText): string[] {
  const shapes = objects
    .filter(({ isState }) => isState)
    .map(({ path, fields }) =>
      fields.isList
        ? `${module.runtime('isList')}(${pathText(path)}, ${fields.cells.size})`
        : `${module.runtime('isRecord')}(${pathText(path)})`,
    );
  return [
    ...shapes,
    ...literals.map(({ path, value }) => `${pathText(path)} === ${JSON.stringify(value)}`),
    ...objects.flatMap(({ path, missing }) =>
      [...missing].map((key) => `!(${JSON.stringify(key)} in (${pathText(path)} as object))`),
    ),
  ];
}

function valueTest(slot: NumberSlot): string {
  const [text, { pinned, isOptional }] = [pathText(slot.path), slot];
  const isOfType = `typeof ${text} === '${typeNameOf(slot)}'`;
  if (pinned === undefined) return isOptional ? `(${text} === undefined || ${isOfType})` : isOfType;
  if (slot.isBoolean) return `${text} === ${pinned === 1}`;
  if (Number.isNaN(pinned)) return `${text} !== ${text}`;
  return `${text} === ${literal(pinned)}${pinned === 0 ? ` && 1 / ${text} === ${1 / pinned}` : ''}`;
}

/** Tests that two objects whose numbers the kernel takes to be apart are not one. */
function distinctHolders(inputs: Inputs): string[] {
  const fields = fieldsSeen(inputs);
  const spread = inputs.objects.filter(({ isSpread }) => isSpread).map(({ path }) => pathText(path));
  return fields.flatMap((a, k) => {
    const rivals = fields
      .slice(k + 1)
      .filter((b) => a.path.at(-1) === b.path.at(-1) && (a.output || b.output));
    // A spread copies even the fields that its type does not name.
    const copied = a.output ? spread.filter((holder) => holder !== holderOf(a)) : [];
    return [...rivals.map(holderOf), ...copied].map((other) => `(${holderOf(a)} as object) !== ${other}`);
  });
}

/** Tests that an object's `x`, `y`, `z` and `w` are its own, where the kernel writes or spreads: a vector has the same type. */
function plainPoints(inputs: Inputs): string[] {
  if (!writes(inputs) && !inputs.objects.some(({ isSpread }) => isSpread)) return [];
  return fieldsSeen(inputs)
    .filter(({ path }) => /^[xyzw]$/.test(path[path.length - 1]))
    .map((slot) => `(${holderOf(slot)} as { scalar?: unknown }).scalar === undefined`);
}

export function guardsOf(inputs: Inputs, module: ModuleText): string[] {
  const values = inputs.numbers.filter(({ isSeen }) => isSeen).map(valueTest);
  return [
    ...new Set([
      ...structures(inputs, module),
      ...values,
      ...distinctHolders(inputs),
      ...plainPoints(inputs),
    ]),
  ];
}
