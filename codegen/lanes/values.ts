// The instructions of one group of four turns, as a graph. A value is a vector, or a scalar such as an address.

import { range } from '../algebra/symbolic.js';
import { int, type Code } from '../simd/assembler.js';
import { memoryArgument, opcodeOf, type Instruction } from '../simd/instructions.js';

export interface Value {
  /** Each value comes after its operands. */
  readonly id: number;
  readonly name: Instruction | 'i32.const' | 'variable' | 'pin';
  readonly operands: readonly Value[];
  /** What follows the code of the operands. */
  readonly code: Code;
  /** Whether it is the same in every group, and so is computed before the first. */
  readonly isFixed: boolean;
}

/** An instruction that writes to memory. */
export interface Write {
  readonly operands: readonly Value[];
  readonly code: Code;
}

/** Lane `k` of each of four vectors, which were loaded for one turn each. */
export interface Column {
  readonly rows: readonly Value[];
  readonly k: number;
  /** Whether they are from a table. */
  readonly isGathered: boolean;
}

/** A place in memory. */
export type Pointer = readonly [address: Value, offset: number];

/** A number stands for that float in every lane. */
export type Operand = Value | number;

type FloatName<Name = Instruction> = Name extends `f32x4.${infer Short}` ? Short : never;
type IntegerName<Name = Instruction> = Name extends `i32x4.${infer Short}` ? Short : never;

/** The bits of the float that is nearest to a number. */
export function bitsOf(value: number): number {
  // The bits of NaN depend on the machine.
  return Number.isNaN(value) ? 0x7fc00000 : new Int32Array(Float32Array.of(value).buffer)[0];
}

/** Values, each made once. A boolean is a mask, whose true lanes have every bit set. */
export class Values {
  private readonly known = new Map<string, Value>();

  /** The values that have been transposed out of loaded vectors. */
  readonly columns = new Map<Value, Column>();

  /** The first turn of the group. */
  readonly turn = this.variable();
  readonly never = this.words(0);
  readonly always = this.words(-1);

  get size(): number {
    return this.known.size;
  }

  private made(name: Value['name'], operands: readonly Value[], code: Code): Value {
    const key = `${name} ${code.join()} ${operands.map(({ id }) => id).join()}`;
    const isFixed = name !== 'variable' && operands.every((operand) => operand.isFixed);
    if (!this.known.has(key)) this.known.set(key, { id: this.known.size, name, operands, code, isFixed });
    return this.known.get(key) as Value;
  }

  apply(name: Instruction, operands: readonly Value[], immediate: Code = []): Value {
    return this.made(name, operands, [...opcodeOf(name), ...immediate]);
  }

  /** The same instruction on other operands. */
  remade({ name, code }: Value, operands: readonly Value[]): Value {
    return this.made(name, operands, code);
  }

  /** A function that gives a value with these replaced in it. */
  substitution(replacements: ReadonlyMap<Value, Value>): (value: Value) => Value {
    const known = new Map(replacements);
    const visit = (value: Value): Value => {
      if (!known.has(value)) known.set(value, this.remade(value, value.operands.map(visit)));
      return known.get(value) as Value;
    };
    return visit;
  }

  /** The same vector, which is also stored to a spare place. That makes V8 compute it here, and not as late as it can. */
  pinned(value: Value): Value {
    return this.made('pin', [value], []);
  }

  /** A new value, which one group hands to the next. */
  variable(): Value {
    return this.made('variable', [], [this.size]);
  }

  scalar(value: number): Value {
    return this.made('i32.const', [], int(value));
  }

  /** A vector of these four integers, or of one four times. */
  words(...lanes: number[]): Value {
    const bytes = range(16).map((k) => (lanes[(k >> 2) % lanes.length] >> (8 * (k & 3))) & 0xff);
    return this.apply('v128.const', [], bytes);
  }

  vector(operand: Operand): Value {
    return typeof operand === 'number' ? this.words(bitsOf(operand)) : operand;
  }

  float(name: FloatName, ...operands: Operand[]): Value {
    return this.apply(
      `f32x4.${name}`,
      operands.map((operand) => this.vector(operand)),
    );
  }

  integer(name: IntegerName, ...operands: Value[]): Value {
    return this.apply(`i32x4.${name}`, operands);
  }

  /** `min` and `max` as `Math` has them. The instructions of those names spend as long again on the payload of NaN. */
  extreme(name: 'min' | 'max' | 'pmin' | 'pmax', a: Value, b: Value): Value {
    if (name === 'pmin' || name === 'pmax') return this.float(name, a, b);
    // The two orders differ only for NaN and for zeros of both signs. With the bits of both, those give NaN and -0.
    const [one, other] = [this.float(`p${name}`, a, b), this.float(`p${name}`, b, a)];
    const merged = this.integer('or', one, other);
    return name === 'min' ? merged : this.float('sub', merged, this.xor(one, other));
  }

  shift(name: 'shl' | 'shr_s' | 'shr_u', value: Value, by: number): Value {
    return by === 0 ? value : this.integer(name, value, this.scalar(by));
  }

  lane(vector: Value, lane: number): Value {
    return this.apply('i32x4.extract_lane', [vector], [lane]);
  }

  /** Picks four lanes of `a`, numbered from 0, and of `b`, numbered from 4. */
  shuffle(a: Value, b: Value, lanes: readonly number[]): Value {
    const bytes = lanes.flatMap((lane) => range(4).map((k) => 4 * lane + k));
    return this.apply('i8x16.shuffle', [a, b], bytes);
  }

  not(a: Value): Value {
    if (a === this.never || a === this.always) return a === this.never ? this.always : this.never;
    return a.name === 'v128.not' ? a.operands[0] : this.apply('v128.not', [a]);
  }

  and(a: Value, b: Value): Value {
    if (a === this.always || b === this.never || a === b) return b;
    return b === this.always || a === this.never ? a : this.apply('v128.and', [a, b]);
  }

  or(a: Value, b: Value): Value {
    if (a === this.never || b === this.always || a === b) return b;
    return b === this.never || a === this.always ? a : this.apply('v128.or', [a, b]);
  }

  xor(a: Value, b: Value): Value {
    return this.apply('v128.xor', [a, b]);
  }

  select(mask: Value, ifTrue: Operand, ifFalse: Operand): Value {
    const [a, b] = [this.vector(ifTrue), this.vector(ifFalse)].map((arm, side) =>
      arm.name === 'v128.bitselect' && arm.operands[2] === mask ? arm.operands[side] : arm,
    );
    if (mask.name === 'v128.not') return this.select(mask.operands[0], b, a);
    if (mask === this.always || mask === this.never || a === b) return mask === this.never ? b : a;
    if (b === this.never) return this.and(mask, a);
    return a === this.always ? this.or(mask, b) : this.apply('v128.bitselect', [a, b, mask]);
  }

  load(name: Instruction, [address, offset]: Pointer): Value {
    return this.apply(name, [address], memoryArgument(offset));
  }

  /** `lane` counts in units of the size that is stored. */
  store(name: Instruction, [address, offset]: Pointer, value: Value, ...lane: number[]): Write {
    return { operands: [address, value], code: [...opcodeOf(name), ...memoryArgument(offset), ...lane] };
  }
}

/** The roots and all that they are computed from, operands first. */
export function liveValues(roots: readonly Value[]): Value[] {
  const live = new Set(roots);
  for (const { operands } of live) for (const operand of operands) live.add(operand);
  return [...live].sort((a, b) => a.id - b.id);
}
