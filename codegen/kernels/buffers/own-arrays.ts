// The typed arrays that a kernel or its module makes. The twin's file makes each once: scratch is cleared at each `new`,
// and a table of the module is never written.

import type { Buffer, ElementType } from '../../graph/effects.js';
import type { Node } from '../../graph/nodes.js';
import { literal } from '../../printers/typescript.js';
import type { Machine } from '../machine.js';
import { refusal, unavailable } from '../refusal.js';
import { asKnown, asNumber, Builtin, callable, Fields, invoke, isNode, type Value } from '../values.js';
import { ARRAY_CLASSES } from './layouts.js';
import { fillRun, typedArrayOf, wholeRun } from './typed-arrays.js';

/** The longest array that is kept for a kernel. */
const LONGEST = 2 ** 20;

type ArrayClass = new (values: readonly number[]) => Iterable<number>;

function arrayOf(machine: Machine, element: ElementType, length: number, numbers?: readonly Node[]): Builtin {
  const [{ graph, isLoading }, name] = [machine, ARRAY_CLASSES[element]];
  if (isLoading && !numbers)
    throw refusal('a typed array of the module that starts empty', 'export it, or make it in the kernel');
  const known = isLoading ? numbers?.map((node) => asKnown(node, 'an entry of this table')) : undefined;
  const table = known && [...new (Reflect.get(globalThis, name) as ArrayClass)(known)];
  const initializer = `/* @__PURE__ */ new globalThis.${name}(${table ? `[${table.map(literal).join(', ')}]` : length})`;
  const array = machine.nameArray(table ? 'table' : 'scratch');
  const buffer: Buffer = { array, element, length: graph.constant(length), initializer, table };
  machine.ownArrays.push(buffer);
  const run = wholeRun(machine, buffer, (module) => (module.declare(array, initializer), array));
  const value = typedArrayOf(machine, run, table && 0);
  if (!numbers) fillRun(machine, run, graph.constant(0));
  else if (!table) numbers.forEach((number, k) => value.parts.elements?.set(graph.constant(k), number));
  return value;
}

/** A class such as `Float32Array`. `arrayFrom` is `Array.from`. */
export function typedArrayClass(machine: Machine, element: ElementType, arrayFrom: () => Value): Builtin {
  const name = ARRAY_CLASSES[element];
  const listed = (items: readonly Value[]): Builtin =>
    arrayOf(
      machine,
      element,
      items.length,
      items.map((item) => asNumber(item, `an element for \`${name}\``)),
    );
  const construct = ([given]: readonly Value[]): Value => {
    if (given instanceof Fields && given.isList) return listed(machine.valuesIn(given));
    const length = isNode(given) && given.kind === 'constant' ? given.value : NaN;
    if (length >>> 0 === length && length <= LONGEST) return arrayOf(machine, element, length);
    throw refusal(
      `\`new ${name}\` of anything but a plain array, or a constant length of at most ${LONGEST}`,
      'make it outside the kernel, and pass it in',
    );
  };
  const member = (key: string): Value => {
    if (key === 'of') return callable(`\`${name}.of\``, listed);
    if (key !== 'from') throw unavailable(`\`${name}.${key}\``);
    return callable(`\`${name}.from\``, (args) => construct([invoke(arrayFrom(), args)]));
  };
  return new Builtin(`the class \`${name}\``, { construct, member });
}
