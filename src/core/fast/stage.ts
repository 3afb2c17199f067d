import type { FloatScalar, Scalar } from '../scalar.js';
import type { Transfer } from './loops.js';
import { lists } from './packing.js';
import { STAGES_AT } from './simd-layout.js';
import { simd, type Kernels, type Simd } from './simd.js';

/** The bytes of a slot: a small operand, and what the kernel's whole tiles reach past it. */
const SLOT_BYTES = 8704;

function addressOf(slot: number): number {
  return STAGES_AT + slot * SLOT_BYTES;
}

/** Numbered slots for lists in the kernels' memory, and the SIMD product between them, which computes in one scalar. */
export class Stage {
  declare private readonly shift: number;
  declare private readonly putAt: Transfer;
  declare private readonly takeAt: Transfer;
  declare private readonly kernel: Kernels['multiplySmall_f64'];

  constructor(engine: Simd, scalar: FloatScalar) {
    const { put, take } = lists.transfers[scalar](engine[scalar]);
    this.shift = scalar === 'f32' ? 2 : 3;
    this.putAt = put;
    this.takeAt = take;
    this.kernel = engine.kernels[`multiplySmall_${scalar}`];
  }

  put(slot: number, list: number[], count: number): void {
    this.putAt(list, count, addressOf(slot) >> this.shift);
  }

  take(slot: number, list: number[], count: number): void {
    this.takeAt(list, count, addressOf(slot) >> this.shift);
  }

  /** `c = a * b`, which are slots. */
  multiply(c: number, a: number, b: number, rows: number, cols: number, depth: number): void {
    this.kernel(rows, cols, depth, addressOf(a), addressOf(b), addressOf(c));
  }
}

let singles: Stage | undefined;
let doubles: Stage | undefined;

/** The stage of a float, where the kernels can run. */
export function stageOf(scalar: Scalar): Stage | undefined {
  const engine = simd();
  if (!engine) return undefined;
  return scalar === 'f32' ? (singles ??= new Stage(engine, scalar)) : (doubles ??= new Stage(engine, 'f64'));
}
