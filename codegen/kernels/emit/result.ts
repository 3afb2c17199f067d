// The text of a twin's result: its type, the blank that fused code fills, and the value that is returned.

import { className, hasShippedClass } from '../value-types.js';
import type { NumberSlot } from '../inputs.js';
import { keyText, pathText } from '../names.js';
import { MISSING, type Absence, type Result, type Spread, type Variant } from '../results.js';
import { typeNameOf } from './guards.js';
import type { ModuleText } from './module.js';

type Composite = Extract<Result, { sort: 'fields' }>;
type Leaf = Exclude<Result, Composite>;

/** The text of a structure like the result's, from that of each of its leaves. */
function spelled(
  result: Result,
  leaf: (leaf: Leaf) => string,
  finish: (text: string, of: Composite) => string = (text): string => text,
): string {
  if (result.sort !== 'fields') return leaf(result);
  const items = result.fields.map(
    ([key, inner]) => `${result.isList ? '' : `${keyText(key)}: `}${spelled(inner, leaf, finish)}`,
  );
  return finish(result.isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`, result);
}

export function typeText(result: Result, module: ModuleText): string {
  return spelled(result, (leaf) =>
    leaf.sort === 'number' ? typeNameOf(leaf.slot) : module.type(leaf.slot.valueType),
  );
}

/** What the run time needs to know to store the plain function's result in an `out`. */
export function layoutText(result: Result, module: ModuleText): string {
  return spelled(
    result,
    (leaf) => (leaf.sort === 'number' ? 'undefined' : module.layout(leaf.slot.valueType)),
    (text, { hasOthers }) => (hasOthers ? `/* @__PURE__ */ ${module.runtime('withOthers')}(${text})` : text),
  );
}

export function blankText(result: Result, module: ModuleText): string {
  return spelled(result, (leaf) => {
    if (leaf.sort === 'number') return leaf.slot.isBoolean ? 'false' : '0';
    const { valueType } = leaf.slot;
    if (leaf.argument) return `${pathText(leaf.argument)} as ${module.type(valueType)}`;
    if (hasShippedClass(valueType)) return `new ${module.imported('orthant', className(valueType))}()`;
    return `${module.runtime('blankOf')}<${module.type(valueType)}>(${module.layout(valueType)})`;
  });
}

/** Whether one blank can serve all calls, each of which then returns a copy. It holds no argument. */
export function isBlankReusable(result: Result): boolean {
  if (result.sort === 'fields') return result.fields.every(([, inner]) => isBlankReusable(inner));
  return result.sort === 'number' || (!result.argument && hasShippedClass(result.slot.valueType));
}

/** Whether the filled blank is just what the plain function returns. */
export function isBlankEnough(result: Result): boolean {
  if (result.absence || (result.sort === 'fields' && result.length)) return false;
  if (result.sort === 'number') return true;
  if (result.sort === 'matrix' && result.argument) return true;
  if (result.which || typeof result.variants[0] === 'string') return false;
  return (
    result.sort === 'matrix' ||
    (result.spreads.length === 0 && result.fields.every(([, inner]) => isBlankEnough(inner)))
  );
}

/** The test that a part is missing, and what it then is. */
export function absenceText(
  { flag, kinds }: Absence,
  { numbers }: ModuleText,
): [test: string, value: string] {
  const cell = `${numbers}[${flag.index}]`;
  return [`${cell} >= 0`, kinds.length > 1 ? `(${cell} === 0 ? ${MISSING.join(' : ')})` : kinds[0]];
}

/** What the plain function returns, made of the filled blank, the arguments and views of them. With `isCopy` it keeps nothing of the blank. */
export function valueText(result: Result, module: ModuleText, isCopy = false): string {
  if (result.absence) {
    const [test, missing] = absenceText(result.absence, module);
    return `${test} ? ${missing} : ${valueText({ ...result, absence: undefined }, module, isCopy)}`;
  }
  const filled = pathText(result.sort === 'fields' ? result.path : result.slot.path);
  if (result.sort === 'number' || (!isCopy && isBlankEnough(result))) return filled;
  const cellOf = ({ index }: NumberSlot): string => `${module.numbers}[${index}]`;
  const spreadText = ({ path, flag }: Spread): string =>
    flag ? `...(${cellOf(flag)} ? (${pathText(path)} as object) : {})` : `...(${pathText(path)} as object)`;
  const variantText = (variant: Variant): string => {
    if (typeof variant === 'string') return variant;
    if (result.sort === 'matrix') return isCopy ? `${filled}.clone()` : filled;
    const { fields, spreads, isList, length } = result;
    const inners = new Map(fields.map(([key, inner]) => [key, valueText(inner, module, isCopy)]));
    if (isList) return `[${[...inners.values()].join(', ')}]${length ? `.slice(0, ${cellOf(length)})` : ''}`;
    const items = variant.map((key) => (inners.has(key) ? `${keyText(key)}: ${inners.get(key)}` : ''));
    // Keys that were written before a spread come first, as they do in the plain function's object.
    const first = variant.findIndex((key) => spreads.some(({ keys }) => keys.includes(key)));
    items.splice(Math.max(first, 0), 0, ...spreads.map(spreadText));
    return `{ ${items.filter(Boolean).join(', ')} }`;
  };
  const { variants, which } = result;
  const tests = variants.map((variant, k) =>
    which && k < variants.length - 1
      ? `${cellOf(which)} === ${k} ? ${variantText(variant)} : `
      : variantText(variant),
  );
  return tests.join('');
}
