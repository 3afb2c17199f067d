import { className, hasShippedClass } from '../forms.js';
import { keyText, pathText } from '../names.js';
import type { Layout } from '../signature.js';
import type { NumberSlot, Result, Trace } from '../trace.js';
import { isChanged, type Fused } from './fused.js';
import type { ModuleText } from './module.js';

export interface Parameter {
  readonly name: string;
  readonly layout: Layout;
  /** Whether its type is `number`, `boolean` or that of a matrix, and so can be spelled here. */
  readonly isSimple: boolean;
  /** The text of its constant default, if it has one. */
  readonly initializer?: string;
}

/** The names in the signature of a twin. */
export interface Signature {
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  readonly out: string;
  readonly result: string;
  /** Whether the plain function may return another structure than the fused code does. */
  readonly isOpen: boolean;
}

type Leaf = Exclude<Result, { sort: 'fields' }>;

/** The text of a result's type, value or description, from that of each of its leaves. */
function spelled(result: Result, leaf: (leaf: Leaf) => string): string {
  if (result.sort !== 'fields') return leaf(result);
  const items = result.fields.map(
    ([key, inner]) => `${result.isList ? '' : `${keyText(key)}: `}${spelled(inner, leaf)}`,
  );
  return result.isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
}

function kindOf({ isBoolean }: NumberSlot): string {
  return isBoolean ? 'boolean' : 'number';
}

/** The numbers that the kernel takes from objects. */
function fieldsSeen({ numbers }: Trace): NumberSlot[] {
  return numbers.filter(({ isSeen, path }) => isSeen && path.length > 1);
}

function holderOf({ path }: NumberSlot): string {
  return pathText(path.slice(0, -1));
}

/** Tests that two objects whose numbers the kernel takes to be apart are not one. */
function distinctHolders(trace: Trace): string[] {
  const fields = fieldsSeen(trace);
  return fields.flatMap((a, k) =>
    fields
      .slice(k + 1)
      .filter((b) => a.path.at(-1) === b.path.at(-1) && (a.output || b.output))
      .map((b) => `(${holderOf(a)} as object) !== ${holderOf(b)}`),
  );
}

/** Tests that an object's `x`, `y`, `z` and `w` are its own, where the kernel writes: a vector has the same type. */
function plainPoints(trace: Trace): string[] {
  const fields = fieldsSeen(trace);
  if (!trace.grids.some(isChanged) && !fields.some(({ output }) => output)) return [];
  return fields
    .filter(({ path }) => /^[xyzw]$/.test(path[path.length - 1]))
    .map((slot) => `(${holderOf(slot)} as { scalar?: unknown }).scalar === undefined`);
}

/** What must hold of the arguments before the fused code is tried. */
function guardsOf(trace: Trace): string[] {
  const types = trace.numbers
    .filter(({ isSeen }) => isSeen)
    .map((slot) => `typeof ${pathText(slot.path)} === '${kindOf(slot)}'`);
  return [...new Set([...types, ...distinctHolders(trace), ...plainPoints(trace)])];
}

function blank(leaf: Leaf, module: ModuleText): string {
  if (leaf.sort === 'number') return leaf.slot.isBoolean ? 'false' : '0';
  const { form } = leaf.slot;
  if (leaf.argument) return `${pathText(leaf.argument)} as ${module.type(form)}`;
  if (hasShippedClass(form)) return `new ${module.imported('orthant', className(form))}()`;
  return `${module.runtime('blankOf')}<${module.type(form)}>(${module.layout(form)})`;
}

/** The expression that runs the fused code, on the operands themselves or else on copies. */
function attemptOf(name: string, { name: fused, grids }: Fused, module: ModuleText): string {
  const operands = grids.map(({ path }) => pathText(path));
  const direct = `${fused}(${operands.map((operand) => `${operand} as never`).join(', ')})`;
  if (grids.length === 0) return direct;
  const roles = grids.map((slot) => (slot.isResult ? 'o' : isChanged(slot) ? 'w' : 'r')).join('');
  const layouts = module.constant(
    `${name}Operands`,
    `[${grids.map(({ form }) => module.layout(form)).join(', ')}]`,
  );
  return `${direct} || ${module.runtime('throughCopies')}(${fused}, ${layouts}, '${roles}', ${operands.join(', ')})`;
}

/** The exported function. It is short, so that V8 inlines it and boxes no number. */
export function twinFunction(signature: Signature, trace: Trace, fused: Fused, module: ModuleText): string {
  const { name, summary, parameters, out, result: resultName, isOpen } = signature;
  const { result } = trace;
  const plain = `${module.plain}.${name}`;
  const hasOut = result !== undefined && result.sort !== 'number';
  const resultType = result
    ? spelled(result, (leaf) => (leaf.sort === 'number' ? kindOf(leaf.slot) : module.type(leaf.slot.form)))
    : 'void';
  const returnType = isOpen ? `ReturnType<typeof ${plain}>` : resultType;
  const cast = isOpen ? ' as never' : '';
  const declared = parameters.map(({ name: parameter, layout, isSimple, initializer }, k) => {
    if (!isSimple)
      return `${parameter}: ${module.runtime('ParameterOf')}<typeof ${plain}, ${k}>${initializer ? ` = ${initializer} as never` : ''}`;
    const type = layout.sort === 'grid' ? module.type(layout.form, layout.isReadOnly) : layout.sort;
    return `${parameter}: ${type}${initializer ? ` = ${initializer}` : ''}`;
  });

  module.reserveNumbers(Math.max(0, ...fused.numbers.map(({ index }) => index + 1)));
  const cellOf = ({ index }: NumberSlot): string => `${module.numbers}[${index}]`;
  const valueOf = (slot: NumberSlot): string => (slot.isBoolean ? `${cellOf(slot)} !== 0` : cellOf(slot));
  const inputs = fused.numbers.filter(({ input }) => input);
  const returned = result?.sort === 'number' ? result.slot : undefined;
  const answer = returned ? valueOf(returned) : hasOut ? resultName : '';
  const attempt = [
    ...(hasOut
      ? [
          `const ${resultName}: ${resultType} = ${out} === undefined ? ${spelled(result, (leaf) => blank(leaf, module))} : ${out};`,
        ]
      : []),
    ...inputs.map((slot) => `${cellOf(slot)} = ${pathText(slot.path)}${slot.isBoolean ? ' ? 1 : 0' : ''};`),
    `if (${attemptOf(name, fused, module)}) {`,
    ...fused.numbers
      .filter((slot) => slot.output && slot !== returned)
      .map(
        (slot) =>
          `${pathText(slot.path)} = ${slot.isNarrow ? `(${valueOf(slot)}) as never` : valueOf(slot)};`,
      ),
    isOpen ? `return (${answer || 'undefined'})${cast};` : `return ${answer};`,
    '}',
  ];
  const tests = guardsOf(trace);

  const args = parameters.map((parameter) => parameter.name);
  let otherwise = `${result || isOpen ? 'return ' : ''}${plain}(${args.join(', ')})${result && !isOpen ? ` as ${resultType}` : ''};`;
  if (hasOut) {
    const description = spelled(result, (leaf) =>
      leaf.sort === 'number' ? 'undefined' : module.layout(leaf.slot.form),
    );
    const layout = result.sort === 'grid' ? description : module.constant(`${name}Result`, description);
    otherwise = `return ${module.runtime('plainInto')}(${[JSON.stringify(name), plain, layout, out, ...args].join(', ')})${cast};`;
  }
  return [
    `/** ${summary} */`,
    `export function ${name}(${[...declared, ...(hasOut ? [`${out}?: ${resultType}`] : [])].join(', ')}): ${returnType} {`,
    ...(tests.length > 0 ? [`if (${tests.join(' && ')}) {`, ...attempt, '}'] : attempt),
    otherwise,
    '}',
  ].join('\n');
}
