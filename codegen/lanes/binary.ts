// Spells the values of a group as the WebAssembly module that `src/runtime/lanes-layout.ts` describes.

import { LANES, SPARE_AT } from '../../src/runtime/lanes-layout.js';
import {
  integers,
  less,
  minus,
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
import { resultsOf, type Group } from './group.js';
import { needsOf } from './needs.js';
import { pipelined } from './pipelining.js';
import { liveValues, type Value, type Values, type Write } from './values.js';

const LOCAL_TEE = 0x22;

/** Fewer instructions than this are not worth a jump. */
const FEWEST_SKIPPED = 8;

function typeOf({ name }: Value): 'i32' | 'f32' | 'f64' | 'v128' {
  if (name === 'i32x4.extract_lane') return 'i32';
  return (['i32', 'f32', 'f64'] as const).find((type) => name.startsWith(`${type}.`)) ?? 'v128';
}

class Printer {
  private readonly locals = new Map<Value, Local>();
  private readonly uses = new Map<Value, number>();
  /** The masks of the arms that are being printed. */
  private readonly entered: Value[] = [];

  constructor(
    roots: readonly Value[],
    private readonly declare: Declare,
    /** For the values of an arm that may be skipped, its masks. */
    private readonly arms: ReadonlyMap<Value, readonly Value[]>,
  ) {
    for (const value of [...roots, ...liveValues(roots).flatMap(({ operands }) => operands)])
      this.uses.set(value, (this.uses.get(value) ?? 0) + 1);
  }

  bind(value: Value, local = this.declare(typeOf(value))): Local {
    this.locals.set(value, local);
    return local;
  }

  /** Drops the locals of what has been computed for one group. */
  forgetGroup(): void {
    for (const value of this.locals.keys())
      if (!value.isFixed && value.name !== 'variable') this.locals.delete(value);
  }

  /** Computes a value only if some lane of the mask needs it. If none does, its local and theirs hold old values. */
  private skipping(value: Value, mask: Value): Code | undefined {
    const [own, shared] = [new Set([value]), [mask]];
    for (const { operands } of own)
      for (const operand of operands.filter((each) => !this.locals.has(each)))
        if (this.arms.get(operand)?.includes(mask)) own.add(operand);
        else shared.push(operand);
    if (own.size < FEWEST_SKIPPED) return undefined;
    // The masks of arms within this one may be needed outside it too.
    const before = this.hold([...shared, ...[...own].flatMap((each) => this.arms.get(each) ?? [])]).flat();
    const test = [...this.read(mask), ...opcodeOf('v128.any_true')];
    this.entered.push(mask);
    const inner = this.hold([value]);
    this.entered.pop();
    return [...before, ...when(test, inner), ...this.read(value)];
  }

  private computed(value: Value): Code {
    const { name, operands, code } = value;
    const mask = this.arms.get(value)?.find((each) => !this.entered.includes(each));
    const skipped = mask && this.skipping(value, mask);
    if (skipped) return skipped;
    if (name === 'pin') {
      const held = this.hold(operands).flat();
      const vector = this.read(operands[0]);
      return [...held, ...F32.vector.store(SPARE_AT, 0, vector), ...vector];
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

/** Defines a function that does groups until one fails. */
function defineLoop(module: WasmModule, name: string, values: Values, group: Group): Callee {
  const { writes, accumulators, failure, branches } = group;
  const results = resultsOf(group);
  const around = accumulators.flatMap(({ first, result }) => [first, ...(result?.operands ?? [])]);
  const roots = [...results, failure, ...around, ...branches];
  const arms = new Map<Value, Value[]>();
  for (const [value, masks] of needsOf(values, [...results, failure])) {
    if (!value.isFixed)
      arms.set(
        value,
        branches.filter((mask) => masks.includes(mask)),
      );
  }
  const fixed = [
    ...roots,
    ...liveValues(roots).flatMap((value) => (value.isFixed ? [] : value.operands)),
  ].filter(({ isFixed }) => isFixed);
  return module.define(
    name,
    integers('turn', 'end'),
    ({ turn, end }, declare) => {
      const printer = new Printer(roots, declare, arms);
      printer.bind(values.turn, turn);
      const totals = accumulators.map(({ variable }) => printer.bind(variable));
      const opening = [
        ...printer.hold(fixed),
        ...accumulators.map(({ first }, k) => totals[k].set(printer.read(first))),
      ];
      printer.forgetGroup();
      // Every load comes before the first store.
      const arithmetic = printer.hold(results);
      const hasFailed = [...printer.read(failure), ...opcodeOf('v128.any_true')];
      const ending = [
        ...writes.map((write) => printer.write(write)),
        ...accumulators.map(({ next }, k) => totals[k].set(printer.read(next))),
        turn.advance(LANES),
      ];
      const body = failure === values.never ? ending : [when(hasFailed, [end.set(turn)], ending)];
      const closing = accumulators.map(({ result }) => (result ? printer.write(result) : []));
      return [...opening, repeatWhile(less(turn, end), [...arithmetic, ...body]), ...closing, turn];
    },
    'i32',
  );
}

/** The module runs the `quick` group for as long as it can, and then the `careful` one, which fails less often. */
export function binaryOf(values: Values, quick: Group, careful: Group): Uint8Array {
  const module = new WasmModule();
  const ahead = pipelined(values, quick);
  if (!ahead && quick.failure === careful.failure) defineLoop(module, 'run', values, quick);
  else {
    const first = defineLoop(module, '_quick', values, ahead ?? quick);
    const second = defineLoop(module, '_careful', values, careful);
    // A loop that reads one group ahead stops one short.
    module.define(
      'run',
      integers('from', 'to'),
      ({ from, to }) => [second(first(from, ahead ? minus(to, LANES) : to), to)],
      'i32',
    );
  }
  return module.encode();
}
