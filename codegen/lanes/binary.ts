// Spells the values of a group as the WebAssembly module that `src/runtime/lanes-layout.ts` describes.

import { LANES, SPARE_AT } from '../../src/runtime/lanes-layout.js';
import {
  integers,
  less,
  repeatWhile,
  WasmModule,
  when,
  type Callee,
  type Code,
  type Declare,
  type Local,
} from '../simd/assembler.js';
import { F32 } from '../simd/floats.js';
import { opcodeOf } from '../simd/instructions.js';
import { liveValues, type Value, type Values, type Write } from './values.js';

/** A vector that each group hands to the next. */
export interface Accumulator {
  readonly variable: Value;
  readonly first: Value;
  readonly next: Value;
  /** What stores it, after the last group. */
  readonly result: Write;
}

export interface Group {
  readonly writes: readonly Write[];
  readonly accumulators: readonly Accumulator[];
  /** Masks of the lanes that cannot be done. Where the first holds, the second is tried, and decides. */
  readonly failures: readonly [quick: Value, careful: Value];
}

const LOCAL_TEE = 0x22;

function typeOf({ name }: Value): 'i32' | 'f32' | 'f64' | 'v128' {
  if (name === 'i32x4.extract_lane') return 'i32';
  return (['i32', 'f32', 'f64'] as const).find((type) => name.startsWith(`${type}.`)) ?? 'v128';
}

class Printer {
  private readonly locals = new Map<Value, Local>();
  private readonly uses = new Map<Value, number>();

  constructor(
    roots: readonly Value[],
    private readonly declare: Declare,
  ) {
    for (const value of [...roots, ...liveValues(roots).flatMap(({ operands }) => operands)])
      this.uses.set(value, (this.uses.get(value) ?? 0) + 1);
  }

  bind(value: Value, local = this.declare(typeOf(value))): Local {
    this.locals.set(value, local);
    return local;
  }

  private computed({ name, operands, code }: Value): Code {
    if (name === 'pin') {
      const held = this.hold(operands).flat();
      const value = this.read(operands[0]);
      return [...held, ...F32.vector.store(SPARE_AT, 0, value), ...value];
    }
    return [...operands.flatMap((operand) => this.read(operand)), ...code];
  }

  read(value: Value): Code {
    const known = this.locals.get(value);
    if (known) return known;
    const code = this.computed(value);
    const isShared = value.name !== 'i32.const' && this.uses.get(value) !== 1;
    return isShared ? [...code, LOCAL_TEE, ...this.bind(value).slice(1)] : code;
  }

  /** Computes the values now, into locals. */
  hold(values: readonly Value[]): Code[] {
    return values.map((value) => {
      if (this.locals.has(value) || value.name === 'i32.const') return [];
      const code = this.computed(value);
      return this.bind(value).set(code);
    });
  }

  write({ operands, code }: Write): Code {
    return [...operands.flatMap((operand) => this.read(operand)), ...code];
  }
}

/** Defines a function that does groups until one has a lane in `failure`. */
function defineLoop(
  module: WasmModule,
  name: string,
  values: Values,
  { writes, accumulators }: Group,
  failure: Value,
): Callee {
  const results = [...writes.flatMap(({ operands }) => operands), ...accumulators.map(({ next }) => next)];
  const around = accumulators.flatMap(({ first, result }) => [first, ...result.operands]);
  const roots = [...results, failure, ...around];
  const fixed = [
    ...roots,
    ...liveValues(roots).flatMap((value) => (value.isFixed ? [] : value.operands)),
  ].filter(({ isFixed }) => isFixed);
  return module.define(
    name,
    integers('turn', 'end'),
    ({ turn, end }, declare) => {
      const printer = new Printer(roots, declare);
      printer.bind(values.turn, turn);
      const totals = accumulators.map(({ variable }) => printer.bind(variable));
      const opening = [
        ...printer.hold(fixed),
        ...accumulators.map(({ first }, k) => totals[k].set(printer.read(first))),
      ];
      // Every load comes before the first store.
      const arithmetic = printer.hold(results);
      const hasFailed = [...printer.read(failure), ...opcodeOf('v128.any_true')];
      const ending = [
        ...writes.map((write) => printer.write(write)),
        ...accumulators.map(({ next }, k) => totals[k].set(printer.read(next))),
        turn.advance(LANES),
      ];
      const body = failure === values.never ? ending : [when(hasFailed, [end.set(turn)], ending)];
      const closing = accumulators.map(({ result }) => printer.write(result));
      return [...opening, repeatWhile(less(turn, end), [...arithmetic, ...body]), ...closing, turn];
    },
    'i32',
  );
}

export function binaryOf(values: Values, group: Group): Uint8Array {
  const module = new WasmModule();
  const [quick, careful] = group.failures;
  if (quick === careful) defineLoop(module, 'run', values, group, quick);
  else {
    const [first, second] = group.failures.map((failure, k) =>
      defineLoop(module, `_${k}`, values, group, failure),
    );
    module.define('run', integers('from', 'to'), ({ from, to }) => [second(first(from, to), to)], 'i32');
  }
  return module.encode();
}
