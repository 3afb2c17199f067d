import type { Address, Buffer } from '../../graph/effects.js';
import type { Node } from '../../graph/nodes.js';
import { forEachOf } from '../loops/series.js';
import type { Machine } from '../machine.js';
import { unavailable } from '../refusal.js';
import { asNumber, Builtin, callable, invoke, type Series, type Value } from '../values.js';
import { ARRAY_CLASSES } from './layouts.js';

/** A typed array that a kernel is given. As in JavaScript, no index is an error. */
export function typedArrayOf(machine: Machine, buffer: Buffer): Builtin {
  const { graph, timeline } = machine;
  const name = `${buffer.element.startsWith('i') ? 'an' : 'a'} \`${ARRAY_CLASSES[buffer.element]}\``;
  const at = (index: Node, isChecked = false): Address => ({
    buffer,
    row: index,
    col: graph.constant(0),
    index,
    isChecked,
  });
  const elements = {
    get: (index: Node): Value => timeline.load(at(index), machine.reach),
    set: (index: Node, value: Value): void =>
      machine.store(at(index), asNumber(value, `an element of ${name}`)),
  };
  const series: Series = { length: buffer.length, item: (k) => timeline.load(at(k, true), machine.reach) };
  const methods: Record<string, (args: readonly Value[]) => Value> = {
    forEach: ([callback]) => void forEachOf(machine, series, (item, k) => invoke(callback, [item, k, array])),
    fill([value, ...bounds]) {
      if (bounds.length > 0) throw unavailable('`fill` of a part', 'write a loop');
      const number = asNumber(value, '`fill`');
      forEachOf(machine, { length: buffer.length, item: (k) => k }, (_, k) =>
        machine.store(at(k, true), number),
      );
      return array;
    },
  };
  const array: Builtin = new Builtin(name, {
    buffer,
    elements,
    series,
    spelled: () => [buffer.array],
    member(key) {
      if (key === 'length') return buffer.length;
      if (Object.hasOwn(methods, key)) return callable(`the method \`${key}\``, methods[key]);
      throw unavailable(`\`${key}\` of ${name}`, 'use an index, `length`, `fill`, `forEach` or `for…of`');
    },
  });
  return array;
}
