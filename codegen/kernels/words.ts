// Strings that are one of a few, as run-time tests go. They can be compared, and nothing else.

import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { Builtin, type Value } from './values.js';

/** The word at `index`. */
export function oneOfWords(graph: Graph, words: readonly string[], index: Node): Value {
  if (index.kind === 'constant') return words[index.value];
  return chosenWord(new Map(words.map((word, k) => [word, graph.apply('eq', index, k)])));
}

function chosenWord(words: ReadonlyMap<string, Node>): Builtin {
  return new Builtin('a string that a run-time test has chosen', { words });
}

/** Each word that a value may be, with the test under which it is, or nothing if it is no string. */
export function wordsOf(graph: Graph, value: Value): ReadonlyMap<string, Node> | undefined {
  if (typeof value === 'string') return new Map([[value, graph.constant(true)]]);
  return value instanceof Builtin ? value.parts.words : undefined;
}

/** `a` where `condition` holds and `b` elsewhere, if both are strings. */
export function eitherWord(graph: Graph, condition: Node, a: Value, b: Value): Value {
  const [first, second, never] = [wordsOf(graph, a), wordsOf(graph, b), graph.constant(false)];
  if (!first || !second) return undefined;
  const isIt = (word: string): Node =>
    graph.select(condition, first.get(word) ?? never, second.get(word) ?? never);
  return chosenWord(new Map([...first.keys(), ...second.keys()].map((word) => [word, isIt(word)])));
}

/** Whether two values are the same string, if both are strings. */
export function areSameWord(graph: Graph, a: Value, b: Value): Node | undefined {
  const [first, second, never] = [wordsOf(graph, a), wordsOf(graph, b), graph.constant(false)];
  if (!first || !second) return undefined;
  return graph.reduce(
    'or',
    [...first].map(([word, isIt]) => graph.apply('and', isIt, second.get(word) ?? never)),
  );
}
