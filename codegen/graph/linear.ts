// Indices as sums of terms, by which two addresses are shown to be the same or to differ.

import type { Graph } from './graph.js';
import type { Address } from './effects.js';
import { isMadeBy, type Node } from './nodes.js';

/** A whole constant, plus each term times a whole factor that is not 0. */
export interface Linear {
  readonly terms: ReadonlyMap<Node, number>;
  readonly constant: number;
}

/** `a + b * factor`. */
function combined(a: Linear, b: Linear, factor: number): Linear {
  const terms = new Map(a.terms);
  for (const [term, own] of b.terms) {
    const total = (terms.get(term) ?? 0) + own * factor;
    if (total === 0) terms.delete(term);
    else terms.set(term, total);
  }
  return { terms, constant: a.constant + b.constant * factor };
}

const ZERO: Linear = { terms: new Map(), constant: 0 };

const forms = new WeakMap<Node, Linear>();

function analysed(node: Node): Linear {
  if (node.kind === 'constant' && (node.value | 0) === node.value) return { ...ZERO, constant: node.value };
  // Sums of `i32` wrap, and so are terms.
  if (isMadeBy(node, 'add', 'sub', 'neg', 'mul') && node.type === 'f64') {
    const [a, b] = node.operands.map(linearOf);
    if (node.operator === 'neg') return combined(ZERO, a, -1);
    if (node.operator !== 'mul') return combined(a, b, node.operator === 'add' ? 1 : -1);
    if (a.terms.size === 0) return combined(ZERO, b, a.constant);
    if (b.terms.size === 0) return combined(ZERO, a, b.constant);
  }
  return { terms: new Map([[node, 1]]), constant: 0 };
}

export function linearOf(node: Node): Linear {
  if (!forms.has(node)) forms.set(node, analysed(node));
  return forms.get(node) as Linear;
}

/** `a - b`, where that is a constant. */
export function differenceOf(a: Node, b: Node): number | undefined {
  const { terms, constant } = combined(linearOf(a), linearOf(b), -1);
  return terms.size === 0 ? constant : undefined;
}

/** An index as a value and a constant to add to it. Indices that differ by a constant get the same value. */
export function splitConstant(graph: Graph, index: Node): [base: Node, constant: number] {
  const { terms, constant } = linearOf(index);
  const parts = [...terms].sort(([a], [b]) => a.id - b.id).map(([term, factor]) => graph.mul(term, factor));
  return [parts.length > 0 ? graph.reduce('add', parts) : graph.constant(0), constant];
}

/** Whether two addresses are one, are sure to differ, or may be either. */
export function relationOf(a: Address, b: Address): 'same' | 'apart' | 'unknown' {
  if (a.buffer !== b.buffer) return (a.buffer.initializer ?? b.buffer.initializer) ? 'apart' : 'unknown';
  const [down, across] = [differenceOf(a.row, b.row), differenceOf(a.col, b.col)];
  if (down === 0 && across === 0) return 'same';
  // Past the end of a column lies the next.
  const areInRange = !a.buffer.strides || (a.isChecked && b.isChecked);
  return areInRange && (down || across) ? 'apart' : 'unknown';
}
