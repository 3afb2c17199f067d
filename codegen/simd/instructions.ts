// The encodings of the instructions on four lanes of 32 bits, by their names in the WebAssembly text format.

import { unsigned, type Code } from './assembler.js';

const VECTOR_OPCODES = {
  ...{ 'v128.load': 0x00, 'v128.load32_splat': 0x09, 'v128.load64_splat': 0x0a, 'v128.store': 0x0b },
  ...{ 'v128.store8_lane': 0x58, 'v128.store16_lane': 0x59, 'v128.store32_lane': 0x5a },
  ...{ 'v128.store64_lane': 0x5b, 'v128.const': 0x0c, 'i8x16.shuffle': 0x0d },
  ...{ 'v128.not': 0x4d, 'v128.and': 0x4e, 'v128.or': 0x50, 'v128.xor': 0x51 },
  ...{ 'v128.bitselect': 0x52, 'v128.any_true': 0x53 },
  ...{ 'i32x4.splat': 0x11, 'i32x4.extract_lane': 0x1b, 'i32x4.abs': 0xa0, 'i32x4.neg': 0xa1 },
  ...{ 'i32x4.eq': 0x37, 'i32x4.ne': 0x38, 'i32x4.lt': 0x39, 'i32x4.gt': 0x3b, 'i32x4.le': 0x3d },
  ...{ 'i32x4.ge': 0x3f, 'i32x4.le_u': 0x3e, 'i32x4.ge_u': 0x40 },
  ...{ 'i32x4.shl': 0xab, 'i32x4.shr_s': 0xac, 'i32x4.shr_u': 0xad },
  ...{ 'i32x4.add': 0xae, 'i32x4.sub': 0xb1, 'i32x4.mul': 0xb5, 'i32x4.trunc_sat_f32x4_s': 0xf8 },
  ...{ 'i32x4.min': 0xb6, 'i32x4.min_u': 0xb7, 'i32x4.max': 0xb8, 'i32x4.max_u': 0xb9 },
  ...{ 'f32x4.splat': 0x13, 'f32x4.convert_i32x4_s': 0xfa, 'f32x4.convert_i32x4_u': 0xfb },
  ...{ 'f32x4.eq': 0x41, 'f32x4.ne': 0x42, 'f32x4.lt': 0x43, 'f32x4.gt': 0x44, 'f32x4.le': 0x45 },
  ...{ 'f32x4.ge': 0x46, 'f32x4.ceil': 0x67, 'f32x4.floor': 0x68, 'f32x4.trunc': 0x69 },
  ...{ 'f32x4.nearest': 0x6a, 'f32x4.abs': 0xe0, 'f32x4.neg': 0xe1, 'f32x4.sqrt': 0xe3 },
  ...{ 'f32x4.add': 0xe4, 'f32x4.sub': 0xe5, 'f32x4.mul': 0xe6, 'f32x4.div': 0xe7 },
  ...{ 'f32x4.pmin': 0xea, 'f32x4.pmax': 0xeb },
  ...{ 'f64x2.promote_low_f32x4': 0x5f, 'f64x2.add': 0xf0, 'f64x2.min': 0xf4, 'f64x2.max': 0xf5 },
  ...{ 'f64x2.splat': 0x14, 'f64x2.eq': 0x47, 'f64x2.pmin': 0xf6, 'f64x2.pmax': 0xf7 },
  // These are `v128.and` and `v128.or` again, for operands that are not masks.
  ...{ 'i32x4.and': 0x4e, 'i32x4.or': 0x50 },
};

const SCALAR_OPCODES = {
  ...{ 'i32.load': [0x28], 'f64.load': [0x2b], 'i32.add': [0x6a], 'i32.mul': [0x6c] },
  ...{ 'f32.demote_f64': [0xb6], 'i32.trunc_sat_f64_s': [0xfc, 0x02] },
};

export type Instruction = keyof typeof VECTOR_OPCODES | keyof typeof SCALAR_OPCODES;

export function opcodeOf(name: Instruction): Code {
  if (name in SCALAR_OPCODES) return SCALAR_OPCODES[name as keyof typeof SCALAR_OPCODES];
  return [0xfd, ...unsigned(VECTOR_OPCODES[name as keyof typeof VECTOR_OPCODES])];
}

/** What follows the opcode of a load or a store. No alignment is promised. */
export function memoryArgument(offset: number): Code {
  return [0, ...unsigned(offset)];
}
