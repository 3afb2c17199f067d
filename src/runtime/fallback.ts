// The plain function in place of fused code, with its result given as a twin gives it.

import { wrongType } from '../core/checks.js';
import { denseDestination, Layout, storeOf } from './operands.js';

/** The layouts of a result, in its own structure. A number or a boolean has none. */
export type ResultLayout =
  Layout | undefined | readonly ResultLayout[] | { readonly [key: string]: ResultLayout };

type Members = Record<string, unknown>;

interface Copyable {
  clone(out?: unknown): Copyable;
}

const partial = new WeakSet<object>();

/** Marks the layout of an object that may have more fields than it names. An `out` does not take those. */
export function withOthers<T extends object>(layout: T): T {
  partial.add(layout);
  return layout;
}

function checkOut(op: string, layout: ResultLayout, out: unknown): void {
  if (layout === undefined) return;
  if (!(layout instanceof Layout)) {
    if (typeof out !== 'object' || out === null) throw wrongType(`${op} (out)`, 'an object', out);
    return Object.entries(layout).forEach(([key, inner]) => checkOut(op, inner, (out as Members)[key]));
  }
  if (layout.isDense) denseDestination(op, layout, out ?? null);
  else if (!storeOf(out, layout))
    throw wrongType(`${op} (out)`, `the ${layout.category} that it returns`, out);
}

/** Copies each part of `value`, and gives the work of storing the copies, since `out` may overlap any of them. */
function deliveries(layout: ResultLayout, value: unknown, out: unknown): (() => unknown)[] {
  if (layout instanceof Layout) {
    const copy = (value as Copyable).clone();
    return [(): unknown => copy.clone(out)];
  }
  return Object.entries(layout ?? {}).flatMap(([key, inner]) => {
    const [part, target] = [(value as Members)[key], out as Members];
    return inner === undefined ? [(): unknown => (target[key] = part)] : deliveries(inner, part, target[key]);
  });
}

/** Whether a result has the structure of a fused one. It need not where something has failed, as in `tryInverse`. */
function fits(layout: ResultLayout, value: unknown): boolean {
  if (layout === undefined) return typeof value === 'number' || typeof value === 'boolean';
  if (typeof value !== 'object' || value === null) return false;
  if (layout instanceof Layout) return 'clone' in value;
  const entries = Object.entries(layout);
  return (
    (partial.has(layout) || entries.length === Object.keys(value).length) &&
    entries.every(([key, inner]) => fits(inner, (value as Members)[key]))
  );
}

/** Calls the plain function, and puts its result in `out` if there is one. */
export function callPlain<T>(
  op: string,
  plain: (...args: never[]) => unknown,
  layout: ResultLayout,
  out: T | undefined,
  ...args: unknown[]
): T {
  if (out !== undefined) checkOut(op, layout, out);
  const value = plain(...(args as never[]));
  if (out === undefined || !fits(layout, value)) return value as T;
  for (const deliver of deliveries(layout, value, out)) deliver();
  return out;
}

/** `callPlain` for twins of format 1, whose results are copies where the plain function's are views. */
export function plainInto<T>(...given: Parameters<typeof callPlain<T>>): T {
  const [[, , layout, out, ...args], value] = [given, callPlain(...given)];
  return out === undefined && fits(layout, value) ? (copyOf(layout, value, args) as T) : value;
}

/** Whether a value is an argument, or a field of one, as deep as parameters nest. */
function isAmong(value: unknown, items: readonly unknown[], depth = 4): boolean {
  const holds = (item: unknown): boolean =>
    typeof item === 'object' &&
    item !== null &&
    !('clone' in item) &&
    !ArrayBuffer.isView(item) &&
    isAmong(value, Object.values(item), depth - 1);
  return items.includes(value) || (depth > 0 && items.some(holds));
}

/** A result that owns its coefficients, as a fused one does, unless it is one of the arguments. */
function copyOf(layout: ResultLayout, value: unknown, args: readonly unknown[]): unknown {
  if (layout === undefined) return value;
  if (layout instanceof Layout) return isAmong(value, args) ? value : (value as Copyable).clone();
  const entries = Object.entries(layout).map(
    ([key, inner]) => [key, copyOf(inner, (value as Members)[key], args)] as const,
  );
  return Array.isArray(layout) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
