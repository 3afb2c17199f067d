import { substituted, type Carried } from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import type { Node } from '../../graph/nodes.js';

/** A variable of a loop, before its value at the end of a turn is known. */
export type Slot = Omit<Carried, 'next'>;

/**
 * For each variable that always equals an earlier one, that earlier one. Those that start equal are taken to stay so, and
 * are parted where some ending of a turn then gives them different values, until none does.
 */
export function equalVariables(
  graph: Graph,
  slots: readonly Slot[],
  endings: readonly ReadonlyMap<Slot, Node>[],
): Map<Slot, Slot> {
  let keys = slots.map(({ first, head }) => `${first.id} ${head.mayBeMissing}`);
  for (let classes = 0; new Set(keys).size > classes;) {
    classes = new Set(keys).size;
    const known = keys;
    const leaders = new Map<Node, Node>(
      slots.map(({ head }, k) => [head, slots[known.indexOf(known[k])].head]),
    );
    const merged = (node: Node): number => substituted(graph, node, (each) => leaders.get(each)).id;
    keys = slots.map((slot, k) => {
      const isAlone = known.indexOf(known[k]) === known.lastIndexOf(known[k]);
      return [
        known.indexOf(known[k]),
        ...(isAlone ? [] : endings.map((ending) => merged(ending.get(slot) ?? slot.head))),
      ].join();
    });
  }
  return new Map(
    slots.flatMap((slot, k) =>
      keys.indexOf(keys[k]) < k ? [[slot, slots[keys.indexOf(keys[k])]] as const] : [],
    ),
  );
}
