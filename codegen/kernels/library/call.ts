import { Symbolic } from '../../algebra/symbolic.js';
import { timeOf } from '../../graph/effects.js';
import { isBoolean, type Node } from '../../graph/nodes.js';
import type { Graph } from '../../graph/graph.js';
import type { ValueType } from '../value-types.js';
import type { Machine } from '../machine.js';
import { DeadEnd } from '../paths.js';
import { refusal, unavailable } from '../refusal.js';
import {
  asKnown,
  asNumber,
  callable,
  describe,
  Fields,
  Builtin,
  SymbolicMatrix,
  invoke,
  isNode,
  type Part,
  type Value,
} from '../values.js';
import { fresh, load, store } from './cells.js';
import { valueTypeOf, Probe, valuesOf, type Methods } from './probe.js';
import { carefully, spelledCall, spelledExportCall, spelledValue } from './steps.js';

/** The coefficients that a method gives or leaves, or else its whole result. */
export type Formula = (call: Call) => Symbolic | Value;

export type Table = Readonly<Record<string, Formula>>;

/** One call of the library, which has been checked on stand-ins. A formula reads its operands here. */
export class Call {
  readonly graph: Graph;

  constructor(
    readonly machine: Machine,
    readonly name: string,
    readonly receiver: Value,
    readonly args: readonly Value[],
    /** Of the receiver, or where there is none of the result. */
    readonly valueType: ValueType,
    /** What the library gave for the stand-ins. */
    readonly sample: unknown,
  ) {
    this.graph = machine.graph.for(valueType.scalar);
  }

  dense(value: Value): Symbolic {
    if (value instanceof SymbolicMatrix) return load(this.machine, value);
    if (value instanceof Builtin && value.parts.dense) return value.parts.dense();
    throw refusal(`\`${this.name}\` of ${describe(value)}`, 'give it a matrix');
  }

  get self(): Symbolic {
    return this.dense(this.receiver);
  }

  /** The sample's coefficients, for a result that depends on no run-time value. */
  get constants(): Symbolic {
    this.args.filter(isNode).forEach((arg) => asKnown(arg, `an argument of \`${this.name}\``));
    return Symbolic.vector(
      this.graph,
      valuesOf(this.sample).map((value) => this.graph.constant(value)),
    );
  }

  matrix(k: number): Symbolic {
    return this.dense(this.args[k]);
  }

  /** A vector of either direction, lying as the receiver does. */
  vector(k: number): Symbolic {
    const { coefficients } = this.matrix(k);
    return this.self.map((_, i, j) => coefficients[i + j]);
  }

  /** A value to store, which is a boolean only for a mask. */
  coefficient(value: Value): Node {
    const isMask = this.valueType.scalar === 'bool';
    return isMask && isNode(value) && isBoolean(value) ? value : asNumber(value, `\`${this.name}\``);
  }

  /** A matrix of the call's type, from values to store. */
  built(valueAt: (i: number, j: number) => Value): Symbolic {
    return new Symbolic(this.graph, this.valueType.rows, this.valueType.cols, (i, j) =>
      this.coefficient(valueAt(i, j)),
    );
  }

  /** A number to compute with, which for `i32` must be whole. */
  number(k: number): Node {
    const { graph } = this.machine;
    const node = asNumber(this.args[k], `\`${this.name}\``);
    if (this.valueType.scalar === 'i32')
      graph.require(graph.apply('eq', graph.apply('bitOr', node, 0), node));
    return node;
  }

  either(k: number): Symbolic | Node {
    return isNode(this.args[k]) ? this.number(k) : this.matrix(k);
  }

  /** What coefficients are compared with. A number is rounded as they are. */
  bound(k: number): Symbolic | Node {
    const bound = this.either(k);
    return bound instanceof Symbolic || this.valueType.scalar !== 'f32'
      ? bound
      : this.graph.apply('fround', bound);
  }

  known(k: number): number {
    return asKnown(this.args[k], `an index or order for \`${this.name}\``);
  }

  /** A user's function from and to coefficients. */
  callback(k: number): (...nodes: Node[]) => Node {
    return (...nodes) => this.coefficient(invoke(this.args[k], nodes));
  }

  /** The items of a plain array, or the coefficients of a vector. */
  items(value: Value): Value[] {
    return value instanceof Fields ? this.machine.valuesIn(value) : [...this.dense(value).coefficients];
  }
}

export function categoryOf(value: Value): ValueType['category'] | undefined {
  return value instanceof SymbolicMatrix ? value.valueType.category : undefined;
}

/** The matrix that a value is, or is a view of. */
export function matrixOf(value: Value): SymbolicMatrix | undefined {
  if (value instanceof Builtin) return value.parts.view?.parent;
  return value instanceof SymbolicMatrix ? value : undefined;
}

/** Checks a call by `run`ning it on stand-ins, evaluates its formula, and puts the result where the library put its own. */
function perform(
  machine: Machine,
  name: string,
  receiver: Value,
  args: readonly Value[],
  run: (receiver: Methods, args: unknown[]) => unknown,
  formula: Formula,
): Value {
  if (args.some((arg) => arg instanceof Fields && arg.isExtremum)) {
    throw refusal(
      `\`${name}\` got the result of \`argMin\` or \`argMax\`, which is an object`,
      'use its `index` or its `value`',
    );
  }
  const probe = new Probe(machine);
  // Stand-ins for run-time bounds could cross known ones.
  const probed = name.startsWith('clamp')
    ? args.map((arg, k) => (isNode(arg) ? machine.graph.constant(k + 1) : arg))
    : args;
  const spelled = (made?: ValueType): Part[] | undefined =>
    receiver === undefined
      ? spelledExportCall(machine, name, args, made)
      : spelledCall(machine, spelledValue(machine, receiver), name, args);
  const sample = probe.run(name, () => {
    try {
      return run(probe.real(receiver) as Methods, probe.reals(probed));
    } catch (error) {
      // This is the path of a value that is missing, and it is too late for the plain function.
      const isMissing = error instanceof TypeError && (args.includes(undefined) || args.includes(null));
      if (isMissing && machine.hasStored && machine.reach.kind !== 'constant')
        machine.abandon(() => spelled());
      throw machine.isLive ? error : new DeadEnd();
    }
  });
  const made = valueTypeOf(sample);
  const valueType = (matrixOf(receiver)?.valueType ?? made ?? matrixOf(args[0])?.valueType) as ValueType;
  const { result, isPresent } = carefully(
    machine,
    args,
    () => spelled(valueType),
    () => formula(new Call(machine, name, receiver, args, valueType, sample)),
    { valueType: made, mayBeUndefined: name === 'tryInverse' },
  );
  const { frame } = machine.timeline;
  // A frustum keeps its planes in doubles, whatever the scalar of what it tests.
  if ([valueType, made].some((type) => type?.scalar === 'f64' && type.category !== 'frustum')) {
    const numbers = result instanceof Symbolic ? result.coefficients : isNode(result) ? [result] : [];
    frame.needsDoubles ||= numbers.some((node) => timeOf(node) >= frame.time);
  }
  const placed = (): Value => {
    if (!(result instanceof Symbolic)) return result;
    const origin = probe.origins.get(sample);
    const target = matrixOf(origin);
    if (!target) return fresh(machine, made as ValueType, result.coefficients);
    store(machine, target, result.coefficients);
    return origin;
  };
  return machine.fork(isPresent, placed, () => undefined);
}

/** Calls a function, a static or a constructor, of which `real` is the library's own. */
export function callFunction(
  machine: Machine,
  name: string,
  real: Methods[string],
  args: readonly Value[],
  formula: Formula,
): Value {
  return perform(machine, name, undefined, args, (_, reals) => real(...reals), formula);
}

export function callMethod(
  machine: Machine,
  receiver: Value,
  name: string,
  args: readonly Value[],
  formula: Formula,
): Value {
  return perform(machine, name, receiver, args, (real, reals) => real[name](...reals), formula);
}

/** The method `name` of a value, from the first table that has it. */
export function memberOf(machine: Machine, receiver: Value, name: string, ...tables: Table[]): Builtin {
  const table = tables.find((candidate) => Object.hasOwn(candidate, name));
  if (!table) throw unsupported(receiver, name);
  return callable(`the method \`${name}\``, (args) => callMethod(machine, receiver, name, args, table[name]));
}

export function unsupported(owner: Value, name: string): Error {
  const instead = 'use a member that docs/kernels.md lists, or do this outside the kernel';
  return unavailable(`\`${name}\` of ${describe(owner)}`, instead);
}

/** Adds the `…InPlace` form of each of `names`. It has the same formula, since only the place of the result differs. */
export function withInPlace(table: Table, ...names: string[]): Table {
  return { ...table, ...Object.fromEntries(names.map((name) => [`${name}InPlace`, table[name]])) };
}

export function tableOf<Name extends string, Entry = Formula>(
  names: readonly Name[],
  entryFor: (name: Name) => NoInfer<Entry>,
): Readonly<Record<string, Entry>> {
  return Object.fromEntries(names.map((name) => [name, entryFor(name)]));
}

/** A formula that `i32` defines in a way of its own. */
export function ofFloats(formula: Formula): Formula {
  return (call) => {
    if (call.valueType.scalar === 'i32') throw refusal(`\`${call.name}\` of \`i32\``, "`cast('f64')` first");
    return formula(call);
  };
}
