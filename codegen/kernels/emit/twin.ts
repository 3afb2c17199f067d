import { literal } from '../../printers/typescript.js';
import type { Inputs, NumberSlot } from '../inputs.js';
import { pathText } from '../names.js';
import type { Parameter } from '../signature.js';
import type { Trace } from '../trace.js';
import { bufferArgument, bufferLayout } from './buffers.js';
import { isChanged, type Fused } from './fused.js';
import { guardsOf, listsAtRisk, writesField } from './guards.js';
import type { ModuleText } from './module.js';
import {
  absenceText,
  blankText,
  isBlankEnough,
  isBlankReusable,
  layoutText,
  typeText,
  valueText,
} from './result.js';

/** The names in the signature of a twin. */
export interface Signature {
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  readonly out: string;
  readonly result: string;
  /** Whether the type of the plain function's result says more than the structure that the fused code fills. */
  readonly isOpen: boolean;
}

/** The expression that runs the fused code, on the operands themselves or else on copies. */
function runOf(
  name: string,
  { name: fused, buffers, matrices }: Fused,
  inputs: Inputs,
  module: ModuleText,
): string {
  const operands = matrices.map(({ path }) => pathText(path));
  const direct = `${fused}(${[...buffers.map((buffer) => bufferArgument(buffer, module)), ...operands.map((operand) => `${operand} as never`)].join(', ')})`;
  if (matrices.length === 0 && buffers.every(({ layout }) => !layout.matrix)) return direct;
  const roles = matrices
    .map((slot) => (slot.isStored || isChanged(slot) ? 'w' : slot.isResult ? 'o' : 'r'))
    .join('');
  const listOf = (wanted: string, items: string[]): string =>
    items.length > 0 ? module.constant(wanted, `[${items.join(', ')}]`) : '[]';
  const layouts = listOf(
    `${name}Operands`,
    matrices.map(({ valueType }) => module.layout(valueType)),
  );
  const paths = buffers.map(({ path }) => pathText(path));
  const given = [
    fused,
    layouts,
    `'${roles}${writesField(inputs) && !roles.includes('w') ? 'w' : ''}'`,
    ...(buffers.length > 0
      ? [
          listOf(
            `${name}Buffers`,
            buffers.map((buffer) => bufferLayout(buffer, module)),
          ),
          ...paths,
        ]
      : []),
    ...operands,
  ];
  const steps = [
    ...listsAtRisk(inputs).map(
      (list) => `!${module.runtime('isMappedBy')}(${[list, ...operands].join(', ')})`,
    ),
    `${module.runtime(buffers.length > 0 ? 'throughBuffers' : 'throughCopies')}(${given.join(', ')})`,
  ];
  return `${direct} || (${steps.join(' && ')})`;
}

/** The statements that try the fused code, and return if it has run. */
function attemptOf(signature: Signature, trace: Trace, fused: Fused, module: ModuleText): string[] {
  const { name, out, result: resultName, isOpen } = signature;
  const { inputs, constants } = trace;
  const [absence, result] = [trace.result?.absence, trace.result && { ...trace.result, absence: undefined }];
  module.reserveNumbers(Math.max(0, ...fused.numbers.map(({ index }) => index + 1)));
  const cellOf = ({ index }: NumberSlot): string => `${module.numbers}[${index}]`;
  const valueOf = (slot: NumberSlot): string => (slot.isBoolean ? `${cellOf(slot)} !== 0` : cellOf(slot));
  const sourceOf = ({ path, isBoolean, isMissing }: NumberSlot): string =>
    `${isMissing ? `${isMissing} === undefined` : pathText(path)}${isBoolean ? ' ? 1 : 0' : ''}`;
  const returned = result?.sort === 'number' ? result.slot : undefined;
  const object = returned ? undefined : result;
  // A call whose result is missing should allocate nothing.
  const isReused = !!absence && !!object && isBlankReusable(object);
  const isMadeAgain = object && (isReused || !isBlankEnough(object));
  let answer = returned ? valueOf(returned) : object ? resultName : '';
  if (trace.returnedBuffer) answer = pathText(trace.returnedBuffer);
  if (isMadeAgain) answer = `${out} === undefined ? (${valueText(object, module, isReused)}) : ${resultName}`;
  const made = object && blankText(object, module);
  const blank = `${out} === undefined ? ${isReused ? module.constant(`${name}Blank`, `/* @__PURE__ */ (() => (${made}))()`) : made} : ${out}`;
  const stored = fused.numbers.filter((slot) => slot.output && slot !== returned && slot.path.length > 0);
  const storeOf = (slot: NumberSlot): string =>
    `${pathText(slot.path)} = ${slot.isNarrow ? `(${valueOf(slot)}) as never` : valueOf(slot)};`;
  const missing = absence && absenceText(absence, module);
  const fieldStores = stored.filter(({ path }) => path[0] !== resultName).map(storeOf);
  const run = runOf(name, fused, inputs, module);
  // The fused code leaves in the array of numbers what it had written to fields before it threw.
  const hasRun = fused.mayThrow && fieldStores.length > 0 && inputs.twinNames.pick('hasRun');
  const guarded = [
    `let ${hasRun}: boolean;`,
    `try { ${hasRun} = ${run}; } catch (error) {`,
    ...fieldStores,
    'throw error; }',
  ];
  const statements = [
    ...(object ? [`const ${resultName}: ${typeText(object, module)} = ${blank};`] : []),
    ...fused.numbers.filter(({ input }) => input).map((slot) => `${cellOf(slot)} = ${sourceOf(slot)};`),
    ...(hasRun ? guarded : []),
    `if (${hasRun || run}) {`,
    ...fieldStores,
    ...(missing ? [`if (${missing[0]}) return ${missing[1]} as never;`] : []),
    ...stored.filter(({ path }) => path[0] === resultName).map(storeOf),
    isOpen || isMadeAgain ? `return (${answer || 'undefined'}) as never;` : `return ${answer};`,
    '}',
  ];
  const tests = guardsOf(inputs, module);
  return [
    ...constants.runTime.reads.map(
      ({ local, imported }) => `const ${local}: unknown = ${module.exported(imported)};`,
    ),
    ...(tests.length > 0 ? [`if (${tests.join(' && ')}) {`, ...statements, '}'] : statements),
  ];
}

function parametersOf({ name, parameters }: Signature, { defaults }: Trace, module: ModuleText): string[] {
  return parameters.map(({ name: parameter, layout, isSimple, hasDefault }, k) => {
    const type = !isSimple
      ? `${module.runtime('ParameterOf')}<typeof ${module.plain}.${name}, ${k}>`
      : layout.sort === 'matrix'
        ? module.type(layout.valueType, layout.isReadOnly)
        : layout.sort;
    if (!hasDefault) return `${parameter}: ${type}`;
    // A default that reads module state is not known here, so the argument stays missing.
    const value = defaults.get(parameter);
    const text = typeof value === 'number' ? literal(value) : String(value);
    return `${parameter}: ${type} = ${text}${isSimple && value !== undefined ? '' : ' as never'}`;
  });
}

/** The exported function. It is short, so that V8 inlines it and boxes no number. With no `fused` it is never fused. */
export function twinFunction(
  signature: Signature,
  trace: Trace,
  fused: Fused | undefined,
  module: ModuleText,
): string {
  const { name, summary, parameters, out, isOpen } = signature;
  const { result } = trace;
  const plain = `${module.plain}.${name}`;
  const object = result?.sort === 'number' ? undefined : result;
  const resultType = result ? typeText(result, module) : 'void';
  const declared = [...parametersOf(signature, trace, module), ...(object ? [`${out}?: ${resultType}`] : [])];
  const attempt = fused ? attemptOf(signature, trace, fused, module) : [];

  const args = parameters.map((parameter) => parameter.name);
  const call = `${plain}(${args.join(', ')})`;
  let otherwise = isOpen ? `return ${call};` : result ? `return ${call} as ${resultType};` : `${call};`;
  if (object) {
    const description = layoutText(object, module);
    const layout = object.sort === 'matrix' ? description : module.constant(`${name}Result`, description);
    const given = [JSON.stringify(name), plain, layout, out, ...args];
    otherwise = `return ${module.runtime('callPlain')}(${given.join(', ')})${isOpen ? ' as never' : ''};`;
  }
  return [
    `/** ${summary || `The fused twin of \`${name}\`.`} */`,
    `export function ${name}(${declared.join(', ')}): ${isOpen ? `ReturnType<typeof ${plain}>` : resultType} {`,
    ...attempt,
    otherwise,
    '}',
  ].join('\n');
}
