import { expect, it } from 'vitest';
import * as batch from '../../../src/core/fast/simd-batch.js';
import * as layout from '../../../src/core/fast/simd-layout.js';

it('starts every stage well into a page', () => {
  const starts = [batch.LEFT_AT, batch.RIGHT_AT, batch.OUT_AT, layout.STAGES_AT];
  expect(starts.map((start) => start % 4096)).toEqual(starts.map(() => layout.STAGE_SKEW));
  expect(layout.STAGE_BYTES % 4096).toBe(0);
});

it('keeps the parts of each memory apart', () => {
  const { BLOCK_AT, PACKED_ROWS, PACKED_DEPTH, STAGES_AT, STAGE_BYTES, SCRATCH_AT } = layout;
  expect(STAGES_AT).toBeGreaterThanOrEqual(BLOCK_AT + 8 * PACKED_ROWS * PACKED_DEPTH);
  expect(SCRATCH_AT).toBeGreaterThanOrEqual(STAGES_AT + 3 * STAGE_BYTES);

  const { LEFT_AT, RIGHT_AT, OUT_AT, BATCH_BYTES, CHUNK_BYTES } = batch;
  const rooms = [RIGHT_AT - LEFT_AT, OUT_AT - RIGHT_AT, BATCH_BYTES - OUT_AT];
  expect(Math.min(...rooms)).toBeGreaterThanOrEqual(CHUNK_BYTES);
});
