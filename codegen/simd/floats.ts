import type { FloatScalar } from '../../src/core/scalar.js';
import type { Operator } from '../graph/operators.js';
import { int, unsigned, type Code, type Integer } from './assembler.js';

/** Arithmetic on one kind of value: a float, or a vector of them. Offsets are in bytes. */
export interface Arithmetic {
  load(address: Integer, offset?: number): Code;
  store(address: Integer, offset: number, value: Code): Code;
  add(a: Code, b: Code): Code;
  sub(a: Code, b: Code): Code;
  mul(a: Code, b: Code): Code;
  div(a: Code, b: Code): Code;
}

/** The instructions for one floating-point type. */
export interface Floats {
  readonly type: FloatScalar;
  readonly bytes: number;
  readonly lanes: number;
  readonly scalar: Arithmetic;
  readonly vector: Arithmetic;
  constant(value: number): Code;
  /** A vector of booleans, all alike. A true lane has every bit set. */
  mask(value: boolean): Code;
  /** The instruction for an operator on vectors, if there is one. */
  opcodeOf(operator: Operator): Code | undefined;
  /** A vector with one scalar in every lane. */
  splat(value: Code): Code;
  loadSplat(address: Integer, offset: number): Code;
  /** One lane of a vector held in a local, in every lane. */
  splatLane(vector: Code, lane: number): Code;
  /** Stores the first `lanes` lanes of a vector held in a local, and nothing after them. */
  storeLanes(address: Integer, offset: number, vector: Code, lanes: number): Code;
}

export const VECTOR_BYTES = 16;

function simd(opcode: number): number[] {
  return [0xfd, ...unsigned(opcode)];
}

/** The opcodes of operators on vectors, for `f32` and then `f64`. Those on masks serve both. */
const OPCODES: Partial<Record<Operator, readonly number[]>> = {
  ...{ abs: [0xe0, 0xec], neg: [0xe1, 0xed], sqrt: [0xe3, 0xef], min: [0xe8, 0xf4], max: [0xe9, 0xf5] },
  ...{ add: [0xe4, 0xf0], sub: [0xe5, 0xf1], mul: [0xe6, 0xf2], div: [0xe7, 0xf3] },
  ...{
    eq: [0x41, 0x47],
    ne: [0x42, 0x48],
    lt: [0x43, 0x49],
    gt: [0x44, 0x4a],
    le: [0x45, 0x4b],
    ge: [0x46, 0x4c],
  },
  ...{ not: [0x4d, 0x4d], and: [0x4e, 0x4e], or: [0x50, 0x50], select: [0x52, 0x52] },
};

/** No alignment is promised: columns start anywhere. */
function access(opcode: Code, offset: number): number[] {
  return [...opcode, 0, ...unsigned(offset)];
}

/** Add, subtract, multiply and divide have consecutive opcodes for every type. */
function arithmetic(load: Code, store: Code, operator: (place: number) => Code): Arithmetic {
  const [add, sub, mul, div] = [0, 1, 2, 3].map((place) => (a: Code, b: Code): Code => [
    ...a,
    ...b,
    ...operator(place),
  ]);
  return {
    load: (address, offset = 0) => [...int(address), ...access(load, offset)],
    store: (address, offset, value) => [...int(address), ...value, ...access(store, offset)],
    add,
    sub,
    mul,
    div,
  };
}

/** Stores the first `bytes` of a vector: all 16, or 8, then 4, as they fit. */
function storeFirst(address: Integer, offset: number, vector: Code, bytes: number): Code {
  const piece = (opcode: number, at: number, ...lane: number[]): Code => [
    ...int(address),
    ...vector,
    ...access(simd(opcode), offset + at),
    ...lane,
  ];
  if (bytes === VECTOR_BYTES) return piece(0x0b, 0);
  const paired = bytes & 8;
  return [...(paired ? piece(0x5b, 0, 0) : []), ...(bytes & 4 ? piece(0x5a, paired, paired / 4) : [])];
}

function floats(type: FloatScalar): Floats {
  // Where the two types' opcodes differ, that of f64 follows that of f32.
  const next = type === 'f64' ? 1 : 0;
  const bytes = type === 'f64' ? 8 : 4;
  const opcodeOf = (operator: Operator): Code | undefined =>
    OPCODES[operator] && simd(OPCODES[operator][next]);
  return {
    type,
    opcodeOf,
    mask: (value) => [...simd(0x0c), ...Array<number>(VECTOR_BYTES).fill(value ? 0xff : 0)],
    bytes,
    lanes: VECTOR_BYTES / bytes,
    scalar: arithmetic([0x2a + next], [0x38 + next], (place) => [(next ? 0xa0 : 0x92) + place]),
    vector: arithmetic(simd(0x00), simd(0x0b), (place) => simd((OPCODES.add as number[])[next] + place)),
    constant(value) {
      const view = new DataView(new ArrayBuffer(bytes));
      view[next ? 'setFloat64' : 'setFloat32'](0, value, true);
      return [0x43 + next, ...new Uint8Array(view.buffer)];
    },
    splat: (value) => [...value, ...simd(0x13 + next)],
    loadSplat: (address, offset) => [...int(address), ...access(simd(0x09 + next), offset)],
    splatLane: (vector, lane) => [
      ...[...vector, ...vector, ...simd(0x0d)],
      ...Array.from({ length: VECTOR_BYTES }, (_, k) => lane * bytes + (k % bytes)),
    ],
    storeLanes: (address, offset, vector, lanes) => storeFirst(address, offset, vector, lanes * bytes),
  };
}

export const F32 = floats('f32');
export const F64 = floats('f64');

/** The sum of the two lanes of a vector of doubles held in a local. */
export function sumOfLanes(vector: Code): Code {
  const lane = (index: number): Code => [...vector, ...simd(0x21), index];
  return F64.scalar.add(lane(0), lane(1));
}
