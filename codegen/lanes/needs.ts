// Lanes compute both arms of a choice. This finds in which lanes each value matters.

import { liveValues, type Value, type Values } from './values.js';

/** An arm of this many instructions is worth a test of whether any lane takes it. */
const LONG_ARM = 30;
const MOST_BRANCHES = 8;

/** The mask outside which an instruction ignores its operand `k`, if there is one. */
function maskOn(values: Values, { name, operands }: Value, k: number): Value | undefined {
  if (name === 'v128.bitselect' && k < 2) return k === 0 ? operands[2] : values.not(operands[2]);
  if (name === 'v128.and' && k === 1) return operands[0];
  return name === 'v128.or' && k === 1 ? values.not(operands[0]) : undefined;
}

/** Masks that all hold where this one does. */
function conjunctsOf(values: Values, mask: Value): Value[] {
  const parts = new Set([mask]);
  for (const part of parts) {
    const negated =
      part.name === 'v128.not' && part.operands[0].name === 'v128.or' ? part.operands[0] : undefined;
    const inner =
      part.name === 'v128.and' ? part.operands : negated?.operands.map((side) => values.not(side));
    if (!inner) continue;
    parts.delete(part);
    for (const each of inner) parts.add(each);
  }
  return [...parts];
}

/** For each value, masks that hold in every lane where the roots depend on it. */
export function needsOf(values: Values, roots: readonly Value[]): Map<Value, Value[]> {
  const needs = new Map(roots.map((root): [Value, Value[]] => [root, []]));
  for (const value of liveValues(roots).reverse()) {
    const own = needs.get(value) as Value[];
    value.operands.forEach((operand, k) => {
      const mask = maskOn(values, value, k);
      const masks = mask ? [...new Set([...own, ...conjunctsOf(values, mask)])] : own;
      needs.set(operand, needs.get(operand)?.filter((each) => masks.includes(each)) ?? masks);
    });
  }
  return needs;
}

/** The masks on which a long arm depends. That of a longer arm comes first. */
export function branchesOf(values: Values, roots: readonly Value[]): Value[] {
  const sizes = new Map<Value, number>();
  for (const [value, masks] of needsOf(values, roots))
    for (const mask of value.isFixed ? [] : masks) sizes.set(mask, (sizes.get(mask) ?? 0) + 1);
  const long = [...sizes].filter(([, size]) => size >= LONG_ARM).sort(([, a], [, b]) => b - a);
  return long.slice(0, MOST_BRANCHES).map(([mask]) => mask);
}
