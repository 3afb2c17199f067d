// The elements that a turn reads and writes. All its stores are put off to the end, so a load takes what an earlier one had.

import type { Role } from '../../src/runtime/lanes-layout.js';
import type { Load, Store } from '../graph/effects.js';
import type { Entry } from './entry.js';
import type { Guards } from './guards.js';
import type { Loader } from './integers.js';
import { BYTES, loaded, narrowed, stored, streamItems, tableItems, type Items } from './memory.js';
import { LEAST_NORMAL, type Real, type Reals } from './reals.js';
import { isStore, type Stream, type Window } from './streams.js';
import type { Translation } from './translation.js';
import { liveValues, type Value, type Values, type Write } from './values.js';

export class Cells implements Loader {
  readonly streams: Stream[];

  constructor(
    private readonly entry: Entry,
    private readonly values: Values,
    private readonly guards: Guards,
    private readonly reals: Reals,
    private readonly windows: readonly Window[],
    private readonly translation: () => Translation,
  ) {
    this.streams = [...new Set(windows.map(({ stream }) => stream))];
  }

  private itemsOf({ stream, index, width }: Window): Items {
    const { values, entry } = this;
    const { step, buffer } = stream;
    const place = this.streams.indexOf(stream);
    if (!index)
      return streamItems(
        values,
        place,
        step.kind === 'constant' ? step.value * BYTES[buffer.element] : undefined,
      );
    const indices = this.translation().integers.index(index);
    const end = this.translation().integers.startsIn(buffer.length, entry.graph.constant(width));
    const safe = values.integer('min_u', indices, end);
    this.guards.unless(safe, values.integer('ge_u', indices, end));
    return tableItems(values, place, safe, buffer.element);
  }

  /** What the element holds when the turn starts. */
  private original(window: Window, offset: number): Value {
    return loaded(this.values, this.itemsOf(window), window.stream.buffer.element, offset);
  }

  private storesTo({ offsets }: Window, offset: number, since: number): Store[] {
    const stores = [...offsets.keys()].filter(isStore);
    return stores
      .filter((store) => offsets.get(store) === offset && store.time <= since)
      .sort((a, b) => a.time - b.time);
  }

  /** A double that is the same for all turns, as a float. */
  private demoted(double: Value): Real {
    const { values } = this;
    const value = values.float('splat', values.apply('f32.demote_f64', [double]));
    const real = this.reals.of(value, { isExact: false, mayOverflow: true });
    this.guards.above(value, value, LEAST_NORMAL, () =>
      values.apply('f64x2.eq', [values.apply('f64x2.splat', [double]), values.never]),
    );
    return real;
  }

  private realAt(window: Window, offset: number, since: number): Real {
    const { reals } = this;
    const original = this.original(window, offset);
    if (window.stream.buffer.element === 'f64') return this.demoted(original);
    return this.storesTo(window, offset, since).reduce((before, { when, value }) => {
      const real = this.translation().real(value);
      reals.requireFinite(real.value, real);
      return reals.select(this.translation().mask(when), { ...real, mayOverflow: false }, before);
    }, reals.of(original));
  }

  /** An integer whose low bits are what the store writes. */
  private bitsOf({ address, value }: Store): Value {
    const { graph } = this.entry;
    const translation = this.translation();
    if (address.buffer.element !== 'u8c') return translation.integers.of(value);
    const clamped = translation.real(graph.apply('min', graph.apply('max', value, 0), 255));
    return translation.integers.converted(this.reals.whole('nearest', clamped));
  }

  private bitsAt(window: Window, offset: number, since: number): Value {
    return this.storesTo(window, offset, since).reduce(
      (before, store) => this.values.select(this.translation().mask(store.when), this.bitsOf(store), before),
      this.original(window, offset),
    );
  }

  private placeOf(load: Load): [window: Window, offset: number, since: number] {
    const window = this.windows.find(({ offsets }) => offsets.has(load)) as Window;
    return [window, window.offsets.get(load) as number, load.since];
  }

  real(load: Load): Real {
    return this.realAt(...this.placeOf(load));
  }

  integer(load: Load): Value {
    const place = this.placeOf(load);
    const bits = this.bitsAt(...place);
    return this.storesTo(...place).length > 0
      ? narrowed(this.values, bits, load.address.buffer.element)
      : bits;
  }

  private writtenIn({ offsets }: Window): number[] {
    return [...new Set([...offsets].flatMap(([access, offset]) => (isStore(access) ? offset : [])))];
  }

  writes(): Write[] {
    return this.windows.flatMap((window) => {
      const { element } = window.stream.buffer;
      const vectors = this.writtenIn(window).map((offset): [number, Value] => [
        offset,
        element === 'f32'
          ? this.realAt(window, offset, Infinity).value
          : this.bitsAt(window, offset, Infinity),
      ]);
      return vectors.length > 0 ? stored(this.values, this.itemsOf(window), element, new Map(vectors)) : [];
    });
  }

  /** The role of each stream, given all the values that the binary computes. */
  roles(roots: readonly Value[]): Role[] {
    const live = new Set(liveValues(roots));
    const accessesOf = (windows: readonly Window[]): (Load | Store)[] =>
      windows.flatMap(({ offsets }) => [...offsets.keys()]);
    const firstStore = Math.min(
      ...accessesOf(this.windows)
        .filter(isStore)
        .map(({ time }) => time),
    );
    return this.streams.map((stream) => {
      const own = this.windows.filter((window) => window.stream === stream);
      const written = this.writtenIn(own[0]);
      if (written.length === 0)
        return accessesOf(own).every((load) => (load as Load).since < firstStore) ? 'e' : 'r';
      const isRead = written.some((offset) => live.has(this.original(own[0], offset)));
      return written.length === own[0].width && !isRead ? 'o' : 'w';
    });
  }
}
