// Which parts of a loop's arrays are copied to WebAssembly together, and whether its turns are independent.

import type { Role } from './lanes-layout.js';

/** In turn k a loop touches at most the window of `width` bytes at `start + k * step`. */
export interface Windows {
  readonly buffer: ArrayBufferLike;
  start: number;
  readonly step: number;
  width: number;
}

export interface Stream extends Windows {
  readonly role: Role;
  /** Its place in the list that the loop gave. */
  readonly index: number;
}

/** Streams that are interleaved in one buffer, and so share one copy. */
export interface Stage extends Windows {
  readonly streams: Stream[];
  isWritten: boolean;
  /** Where its copy starts in the memory. */
  address: number;
  /** Where in the buffer the copy was taken from. */
  origin: number;
  /** Views of its buffer, and of what was last copied out. They are kept so that a chunk need not allocate them. */
  target?: Uint8Array;
  source?: Uint8Array;
}

/** The first byte of the turns from `from` up to `to`. */
export function startOf({ start, step }: Windows, from: number, to: number): number {
  return start + step * (step < 0 ? to - 1 : from);
}

/** How many bytes that many turns span. */
export function spanOf({ step, width }: Windows, turns: number): number {
  return Math.abs(step) * (turns - 1) + width;
}

function writes({ role }: Stream): boolean {
  return role === 'w' || role === 'o';
}

function overlap(a: Windows, b: Windows, from: number, to: number): boolean {
  const distance = startOf(b, from, to) - startOf(a, from, to);
  return a.buffer === b.buffer && distance < spanOf(a, to - from) && -distance < spanOf(b, to - from);
}

/** Whether the order of two streams' accesses within one turn matters. */
function clash(a: Stream, b: Stream): boolean {
  return (writes(a) || writes(b)) && a.role !== 'e' && b.role !== 'e' && overlap(a, b, 0, 1);
}

/** Adds the stream to the stage if their windows together fit in one step. */
function joins(stream: Stream, stage: Stage): boolean {
  const start = Math.min(stream.start, stage.start);
  const width = Math.max(stream.start + stream.width, stage.start + stage.width) - start;
  if (stream.buffer !== stage.buffer || stream.step !== stage.step || width > Math.abs(stage.step))
    return false;
  for (const other of stage.streams) if (clash(stream, other)) return false;
  stage.start = start;
  stage.width = width;
  stage.isWritten ||= writes(stream);
  stage.streams.push(stream);
  return true;
}

/** The stages for the turns from `from` up to `to`, unless one of those may touch what another writes. */
export function stagesOf(streams: readonly Stream[], from: number, to: number): Stage[] | undefined {
  const stages: Stage[] = [];
  for (const stream of streams) {
    if (stages.some((stage) => joins(stream, stage))) continue;
    const { buffer, start, step, width } = stream;
    const isWritten = writes(stream);
    if (isWritten && width > Math.abs(step)) return undefined;
    stages.push({
      buffer,
      start,
      step,
      width,
      streams: [stream],
      isWritten,
      address: 0,
      origin: 0,
      target: undefined,
      source: undefined,
    });
  }
  for (const a of stages)
    for (const b of stages) if (a !== b && a.isWritten && overlap(a, b, from, to)) return undefined;
  return stages;
}

/** Whether the loop writes every byte of the stage and reads none, so that nothing need be copied in. */
export function isOverwritten({ streams, step, width }: Stage): boolean {
  return streams.length === 1 && streams[0].role === 'o' && width === Math.abs(step);
}
