// Generated from codegen/loops by `npm run generate`. Do not edit.

import type { Loops } from '../../src/core/fast/loops.js';
import { simd } from '../simd.js';
import { lists } from './lists.js';
import { f32 } from './f32.js';
import { f64 } from './f64.js';
import { i32 } from './i32.js';
import { bool } from './bool.js';

/** The typed loops by the scalar that they read, the loops of small operands, and the SIMD kernels. */
export const loops: Loops = { f32, f64, i32, bool, lists, simd };
