// One call of the library, done by the library itself where its formula does not hold. See `withStep`.

import * as orthant from '../../../src/index.js';
import { Symbolic } from '../../algebra/symbolic.js';
import { mayBeMissing } from '../../graph/effects.js';
import type { Node } from '../../graph/nodes.js';
import { callParts, checkDefined, withStep } from '../exits.js';
import type { Machine } from '../machine.js';
import { keyText } from '../names.js';
import { className, isComposite, isTransformation, type ValueType } from '../value-types.js';
import { Builtin, Fields, isNode, Optional, SymbolicMatrix, type Part, type Value } from '../values.js';
import { fresh, load } from './cells.js';

/** The expression for a new value of the library with these coefficients. */
export function spelledMatrix(valueType: ValueType, coefficients: readonly Node[]): Part[] {
  const blank: Part[] = isTransformation(valueType)
    ? [(module): string => `, new ${module.imported('orthant', className(valueType))}()`]
    : [];
  const numbers = coefficients.flatMap((node) => [node, ', ']);
  return [
    (module): string => `${module.runtime('rebuilt')}(${module.layout(valueType)}, [`,
    ...numbers,
    ']',
    ...blank,
    ')',
  ];
}

/** The expression for a copy of a value as it is now, if there is one. */
export function spelledValue(machine: Machine, value: Value): readonly Part[] | undefined {
  if (isNode(value)) return [value];
  if (value === undefined || value === null || typeof value === 'string')
    return [JSON.stringify(value) ?? 'undefined'];
  if (value instanceof SymbolicMatrix)
    return spelledMatrix(value.valueType, load(machine, value).coefficients);
  if (value instanceof Builtin) return value.parts.spelled?.();
  if (!(value instanceof Fields)) return undefined;
  const [keys, items] = [[...value.cells.keys()], spelledValues(machine, machine.valuesIn(value))];
  const entries = items?.flatMap((item, k) => [value.isList ? '' : `${keyText(keys[k])}: `, ...item, ', ']);
  return entries && [value.isList ? '[' : '{', ...entries, value.isList ? ']' : '}'];
}

function spelledValues(machine: Machine, values: readonly Value[]): (readonly Part[])[] | undefined {
  const spelled = values.map((value) => spelledValue(machine, value));
  return spelled.every((parts) => parts !== undefined) ? spelled : undefined;
}

/** The expression for the method `name` of `target`, called on copies of `args`. */
export function spelledCall(
  machine: Machine,
  target: readonly Part[] | undefined,
  name: string,
  args: readonly Value[],
): Part[] | undefined {
  const given = spelledValues(machine, args);
  return target && given && callParts(target, name, given);
}

/** The expression for an export of the package, or else for the class of matrices or arrays of type `made`. */
export function spelledExport(name: string, made?: ValueType): Part[] | undefined {
  if (Object.hasOwn(orthant, name)) return [(module): string => module.imported('orthant', name)];
  if (!made) return undefined;
  const { category, scalar, rows, cols } = made;
  return [
    (module): string => `${module.imported('orthant', `${category}Type`)}('${scalar}', ${rows}, ${cols})`,
  ];
}

/** The expression for a call of an export. `name` is as in `lookAt`, `Quaternionf.fromEuler` or `new Isometry3f`. */
export function spelledExportCall(
  machine: Machine,
  name: string,
  args: readonly Value[],
  made?: ValueType,
): Part[] | undefined {
  const [, isNew, root, key] = /^(new )?([^.]+)\.?(\w*)$/.exec(name) ?? [];
  const target = spelledExport(root, made);
  if (!target) return undefined;
  if (key) return spelledCall(machine, target, key, args);
  if (!isNew) return spelledCall(machine, target, 'call', [undefined, ...args]);
  const list = spelledValue(machine, machine.list(args));
  return list && callParts(['globalThis.Reflect'], 'construct', [target, list]);
}

/** The numbers of a result, in the order in which the run time's `unpack` stores them. */
function numbersOf(machine: Machine, result: Symbolic | Value): readonly Node[] | undefined {
  if (result instanceof Symbolic) return result.coefficients;
  if (isNode(result)) return [result];
  if (result instanceof SymbolicMatrix) return load(machine, result).coefficients;
  if (!(result instanceof Fields)) return undefined;
  const parts = [...result.cells.keys()]
    .sort()
    .map((key) => numbersOf(machine, machine.read(result.cells.get(key)!)));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** A result like `model`, which takes its numbers from the front of `numbers`. */
function refilled<T extends Symbolic | Value>(machine: Machine, model: T, numbers: Node[]): T {
  if (isNode(model as Value)) return numbers.shift() as T;
  if (model instanceof Symbolic) {
    const own = numbers.splice(0, model.coefficients.length);
    return model.map((_, i, j) => own[i + j * model.rows]) as T;
  }
  if (model instanceof SymbolicMatrix)
    return fresh(machine, model.valueType, numbers.splice(0, model.cells.length)) as T;
  const { cells } = model as Fields;
  for (const key of [...cells.keys()].sort())
    machine.write(cells.get(key)!, refilled(machine, machine.read(cells.get(key)!), numbers));
  return model;
}

/** The numbers among arguments, at any depth. */
function numbersIn(machine: Machine, args: readonly Value[]): Node[] {
  return args.flatMap((arg) =>
    isNode(arg)
      ? arg
      : arg instanceof Fields && arg.lengthCell
        ? numbersIn(machine, machine.valuesIn(arg))
        : [],
  );
}

/** What a call gives, which is `undefined` unless `isPresent` holds. */
export interface Outcome {
  readonly result: Symbolic | Value;
  readonly isPresent: Node;
}

/** What the library's own result may be, where its formula does not show that. */
export interface ResultKind {
  /** Its type, if it is made of coefficients. */
  readonly valueType?: ValueType;
  readonly mayBeUndefined?: boolean;
}

/** The expression for what `unpack` takes of the result of a call. */
function unpackable(call: readonly Part[], { valueType, mayBeUndefined }: ResultKind): readonly Part[] {
  if (mayBeUndefined) return [(module): string => `${module.runtime('withPresence')}(`, ...call, ')'];
  if (!valueType || !isComposite(valueType)) return call;
  return [(module): string => `${module.runtime('columnOf')}(${module.layout(valueType)}, `, ...call, ')'];
}

/** What a formula gives, and where its requirements fail what the library gives. `call` spells the library's call. */
export function carefully(
  machine: Machine,
  args: readonly Value[],
  call: () => readonly Part[] | undefined,
  formula: () => Symbolic | Value,
  kind: ResultKind = {},
): Outcome {
  const doubtful = numbersIn(machine, args).filter(mayBeMissing);
  if (doubtful.length > 0) checkDefined(machine, doubtful, call());
  const [given, failure] = machine.collecting(formula);
  const isOptional = given instanceof Optional;
  const [result, isPresent] = isOptional
    ? [given.value, given.isPresent]
    : [given, machine.graph.constant(true)];
  if (!failure) return { result, isPresent };
  const mayBeUndefined = isOptional || kind.mayBeUndefined;
  const own = result === undefined ? [] : numbersOf(machine, result);
  const numbers = own && (mayBeUndefined ? [isPresent, ...own] : own);
  const spelled = (): readonly Part[] | undefined => {
    const parts = numbers && call();
    return (
      parts && (numbers.length > 0 ? unpackable(parts, { ...kind, mayBeUndefined }) : ['void ', ...parts])
    );
  };
  const values = [...withStep(machine, failure, numbers ?? [], spelled)];
  if (values.every((value, k) => value === numbers?.[k])) return { result, isPresent };
  const isThere = mayBeUndefined ? (values.shift() as Node) : isPresent;
  return { result: result === undefined ? result : refilled(machine, result, values), isPresent: isThere };
}
