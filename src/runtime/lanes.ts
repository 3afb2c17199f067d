// Runs the turns of a kernel's loop in WebAssembly, on copies of its arrays. The twin's own loop does those that are left.

import { sharingSimd } from '../core/fast/simd.js';
import { LANES, MOST_NUMBERS, NUMBERS_AT, READ_AHEAD, STREAMS_AT, type Role } from './lanes-layout.js';
import { isOverwritten, spanOf, stagesOf, startOf, type Stage, type Stream } from './lanes-stages.js';

/** A loop as `orthant generate` has compiled it. */
export interface LaneLoop {
  /** In hexadecimal. */
  readonly binary: readonly string[];
  /** A `Role` for each stream. */
  readonly roles: string;
  /** The most bytes that are worth copying for each turn. */
  readonly budget: number;
}

interface Elements extends ArrayBufferView {
  readonly length: number;
  readonly BYTES_PER_ELEMENT: number;
}

/** In turn k, a loop touches the `width` elements from `start + k * step` on. A step of 0 makes it a table. */
export type LaneStream = readonly [array: Elements, start: number, step: number, width: number];

/** One pass through a loop. */
export interface LaneRun {
  /** What the binary reads, to be set before each `advance`, and the reductions, which that brings up to date. */
  readonly numbers: Float64Array;
  /** How many turns the caller is to do itself before it calls `advance` again. After the last, it is one too many. */
  readonly pause: number;
  /** Does as many of the next turns as it can, and gives their number. */
  advance(): number;
}

interface Binary {
  run(from: number, to: number): number;
}

/** All loops share one memory. Pages that are never touched cost nothing. */
const MEMORY_BYTES = 16777216;

/** Stages start at this place in a page, for the reason that `STAGE_SKEW` gives. */
const STAGES_AT = 16384 + 640;
const PAGE_BYTES = 4096;

/** About how much is copied in at a time. */
const CHUNK_BYTES = 131072;

/** With fewer turns than this between two failures, the lanes have not paid for being entered. */
const SHORT_STRETCH = 64;

/** Counts stay below this, and so are small integers to the engine. */
const MOST_TURNS = 0x3fffffff;

/** The most bytes that every engine can view as one array. */
const LONGEST_VIEW = 0x7fffffff;

const instanceOf = /* @__PURE__ */ sharingSimd<Binary>(MEMORY_BYTES);

let memory: { bytes: Uint8Array; words: Int32Array; numbers: Float64Array } | undefined;

/** How many runs have started. The last owns the memory. */
let runs = 0;

class Run implements LaneRun {
  readonly numbers: Float64Array;
  pause = 0;
  private readonly id = ++runs;
  private turn = 0;
  private backoff = LANES;
  /** The turn up to which the stages hold copies. It is 0 until the tables have been copied. */
  private staged = 0;

  constructor(
    private readonly binary: Binary,
    private readonly views: NonNullable<typeof memory>,
    private readonly stages: readonly Stage[],
    private readonly chunk: number,
    private readonly first: number,
    private readonly end: number,
    private readonly turns: number,
  ) {
    this.numbers = views.numbers;
  }

  private copyIn(from: number, to: number): void {
    const { bytes, words } = this.views;
    for (const stage of this.stages) {
      if (stage.step === 0 && this.staged > 0) continue;
      stage.origin = startOf(stage, from, to);
      if (!isOverwritten(stage))
        bytes.set(new Uint8Array(stage.buffer, stage.origin, spanOf(stage, to - from)), stage.address);
      for (const { index, start, step } of stage.streams) {
        words[STREAMS_AT / 4 + 2 * index] = stage.address + start - stage.origin;
        words[STREAMS_AT / 4 + 2 * index + 1] = step;
      }
    }
    this.staged = to;
  }

  private copyOut(from: number, to: number): void {
    const { buffer } = this.views.bytes;
    for (const stage of this.stages) {
      if (!stage.isWritten) continue;
      const start = startOf(stage, from, to);
      const span = spanOf(stage, to - from);
      const address = stage.address + start - stage.origin;
      if (stage.source?.byteOffset !== address || stage.source.length !== span)
        stage.source = new Uint8Array(buffer, address, span);
      (stage.target ??= new Uint8Array(stage.buffer)).set(stage.source, start);
    }
  }

  advance(): number {
    const from = (this.turn += this.pause);
    const end = this.end - ((this.end - from) % LANES);
    let pause = from < this.first ? this.first - from : MOST_TURNS;
    while (this.turn < end && from >= this.first && this.id === runs) {
      const { turn } = this;
      // The caller's turns change only their own windows, so the rest of a copy still holds after them.
      if (turn + LANES > this.staged) this.copyIn(turn, Math.min(end, turn + this.chunk));
      const to = this.staged - ((this.staged - turn) % LANES);
      this.turn = this.binary.run(turn, to);
      if (this.turn > turn) this.copyOut(turn, this.turn);
      if (this.turn === to) continue;
      pause = this.turn - from < SHORT_STRETCH ? this.backoff : LANES;
      this.backoff = Math.min(4 * pause, MOST_TURNS);
      break;
    }
    this.pause = Math.min(pause, this.turns - this.turn + 1);
    return this.turn - from;
  }
}

/** Gives each stage its address, and tells how many turns they hold. That is 0 if they are too large. */
function placed(stages: readonly Stage[], turns: number, budget: number): number {
  let [pace, copied] = [0, 0];
  for (const stage of stages) {
    pace += Math.abs(stage.step);
    copied += spanOf(stage, turns);
  }
  const chunk = 2 ** Math.max(5, 31 - Math.clz32(CHUNK_BYTES / Math.max(pace, 1)));
  let address = STAGES_AT;
  for (const stage of stages) {
    stage.address = address;
    address += Math.ceil(spanOf(stage, chunk) / PAGE_BYTES) * PAGE_BYTES;
  }
  return address + READ_AHEAD <= MEMORY_BYTES && copied <= budget * turns ? chunk : 0;
}

/** Starts on a loop of `turns` turns. Gives `undefined` where lanes cannot do them, or would be no quicker. */
export function startLanes(loop: LaneLoop, turns: number, given: readonly LaneStream[]): LaneRun | undefined {
  const instance = instanceOf(loop.binary);
  if (!instance || turns >= MOST_TURNS) return undefined;
  // Lanes keep to the turns in which every window is within its array.
  let [first, end] = [0, turns];
  const streams: Stream[] = [];
  for (const [array, start, step, width] of given) {
    if (!ArrayBuffer.isView(array) || !Number.isInteger(start) || !Number.isInteger(step)) return undefined;
    const { buffer, byteOffset, BYTES_PER_ELEMENT: size } = array;
    const room = array.length - width - start;
    // Another thread may write between the elements, and two shared buffers may be one memory.
    if (buffer[Symbol.toStringTag] !== 'ArrayBuffer') return undefined;
    if (buffer.byteLength > LONGEST_VIEW || (step === 0 && (start < 0 || room < 0))) return undefined;
    if (step !== 0) {
      first = Math.max(first, Math.ceil((step > 0 ? -start : room) / step));
      end = Math.min(end, Math.floor((step > 0 ? room : -start) / step) + 1);
    }
    const index = streams.length;
    const role = loop.roles[index] as Role;
    streams.push({
      buffer,
      start: byteOffset + start * size,
      step: step * size,
      width: width * size,
      role,
      index,
    });
  }
  const stages = end - first >= LANES && stagesOf(streams, first, end);
  const chunk = stages && placed(stages, end - first, loop.budget);
  if (!chunk) return undefined;
  memory ??= {
    bytes: new Uint8Array(instance.buffer),
    words: new Int32Array(instance.buffer),
    numbers: new Float64Array(instance.buffer, NUMBERS_AT, MOST_NUMBERS),
  };
  return new Run(instance.kernels, memory, stages, chunk, first | 0, end | 0, turns | 0);
}
