// What must hold of a group's numbers for `f32` to give the answers of doubles, and the test of it.

import { needsOf } from './needs.js';
import { bitsOf, type Value, type Values } from './values.js';

type Guard =
  | { readonly kind: 'finite' | 'false'; readonly value: Value }
  | { readonly kind: 'below'; readonly value: Value; readonly limit: number }
  | {
      readonly kind: 'above';
      readonly value: Value;
      readonly limit: number;
      /** The lanes in which a smaller value does no harm. */
      readonly excuse?: () => Value;
    };

/** A factor by which what was lost to underflow may grow. */
interface Gain {
  readonly owner: Value;
  readonly factor: Value;
  /** How many such factors may have come before. */
  readonly level: number;
  readonly excuse?: () => Value;
}

/** Underflow loses less than 2^-149. The factors that follow may together make that this many times as large. */
export const LARGEST_GAIN = 2 ** 60;

/** What is fixed comes first, and so is combined before the loop. */
function fixedFirst(a: Value, b: Value): number {
  return +b.isFixed - +a.isFixed || a.id - b.id;
}

const KEEPING_INFINITIES: readonly string[] = ['add', 'sub', 'mul', 'neg', 'abs', 'sqrt'].map(
  (name) => `f32x4.${name}`,
);

/** The values that need no test for being finite, since one of the guards would fail if they were not. */
function coveredBy(guards: readonly Guard[]): Set<Value> {
  const sourcesOf = ({ name, operands }: Value): readonly Value[] =>
    KEEPING_INFINITIES.includes(name) ? operands : name === 'f32x4.div' ? [operands[0]] : [];
  const covered = new Set(
    guards.flatMap(({ kind, value }) =>
      kind === 'below' ? [value] : kind === 'finite' ? sourcesOf(value) : [],
    ),
  );
  for (const value of covered) for (const source of sourcesOf(value)) covered.add(source);
  return covered;
}

/** Each guard belongs to a value, and counts only in the lanes where that is needed. */
export class Guards {
  private readonly all: [owner: Value, guard: Guard][] = [];

  private readonly gains: Gain[] = [];

  constructor(private readonly values: Values) {}

  finite(owner: Value, value: Value): void {
    this.all.push([owner, { kind: 'finite', value }]);
  }

  /** The magnitude of `value` is less than `limit`, and so it is not NaN. */
  below(owner: Value, value: Value, limit: number): void {
    this.all.push([owner, { kind: 'below', value, limit }]);
  }

  /** The magnitude of `value` is not less than `limit`. */
  above(owner: Value, value: Value, limit: number, excuse?: () => Value): void {
    this.all.push([owner, { kind: 'above', value, limit, excuse }]);
  }

  unless(owner: Value, mask: Value): void {
    this.all.push([owner, { kind: 'false', value: mask }]);
  }

  gain(owner: Value, factor: Value, level: number, excuse?: () => Value): void {
    this.gains.push({ owner, factor, level, excuse });
  }

  /** The greatest or least magnitude, one bit to the left. Without their signs, floats are in order as unsigned integers. */
  private extremeOf(which: 'max_u' | 'min_u', members: readonly Value[]): Value {
    const { values } = this;
    return [...new Set(members)]
      .sort(fixedFirst)
      .map((value) => values.integer('add', value, value))
      .reduce((a, b) => values.integer(which, a, b));
  }

  /** A loss meets at most one factor of each level, so the product of the levels' greatest factors bounds its gain. */
  private excessOf(gains: readonly Gain[]): Value {
    const { values } = this;
    const greatest = [...new Set(gains.map(({ level }) => level))].map((own) => {
      const factors = gains.filter(({ level }) => level === own).map(({ factor }) => factor);
      return values.shift('shr_u', this.extremeOf('max_u', [values.vector(1), ...factors]), 1);
    });
    if (greatest.length === 0) return values.never;
    const product = greatest.sort(fixedFirst).reduce((a, b) => values.float('mul', a, b));
    return values.integer('ge_u', product, values.vector(LARGEST_GAIN));
  }

  /** The lanes in which any of the guards fails. Those of one kind and limit share a comparison. */
  private failureOf(all: readonly Guard[]): Value {
    const { values } = this;
    const covered = coveredBy(all);
    const guards = all.filter(({ kind, value }) => kind !== 'finite' || !covered.has(value));
    const keyOf = (guard: Guard): string => `${guard.kind} ${'limit' in guard ? guard.limit : ''}`;
    const failures = [...new Set(guards.map(keyOf))].map((key) => {
      const alike = guards.filter((guard) => keyOf(guard) === key);
      const [guard] = alike;
      const members = [...new Set(alike.map(({ value }) => value))].sort(fixedFirst);
      if (guard.kind === 'false') return members.reduce((a, b) => values.or(a, b));
      if (!('limit' in guard)) {
        const sum = members.reduce((a, b) => values.float('add', a, b));
        return values.float('ne', values.float('sub', sum, sum), 0);
      }
      const extreme = this.extremeOf(guard.kind === 'below' ? 'max_u' : 'min_u', members);
      const limit = bitsOf(guard.limit) << 1;
      return guard.kind === 'below'
        ? values.integer('ge_u', extreme, values.words(limit))
        : values.integer('le_u', extreme, values.words(limit - 1));
    });
    return failures.sort(fixedFirst).reduce((a, b) => values.or(a, b), values.never);
  }

  /** The lanes whose roots may be wrong. `masksOf` narrows down where a guard counts. */
  private failure(
    needs: ReadonlyMap<Value, readonly Value[]>,
    masksOf: (needed: readonly Value[], excuse?: () => Value) => readonly Value[],
  ): Value {
    const { values } = this;
    const maskOf = (owner: Value, excuse?: () => Value): Value =>
      masksOf(needs.get(owner) as Value[], excuse).reduce((a, b) => values.and(a, b), values.always);
    const byMask = new Map<Value, Guard[]>();
    for (const [owner, guard] of this.all.filter(([owner]) => needs.has(owner))) {
      const mask = maskOf(owner, guard.kind === 'above' ? guard.excuse : undefined);
      byMask.set(mask, [...(byMask.get(mask) ?? []), guard]);
    }
    const gains = this.gains
      .filter(({ owner }) => needs.has(owner))
      .map((gain) => ({ ...gain, factor: values.and(maskOf(gain.owner, gain.excuse), gain.factor) }));
    return [...byMask]
      .map(([mask, guards]) => values.and(mask, this.failureOf(guards)))
      .reduce((a, b) => values.or(a, b), this.excessOf(gains));
  }

  /**
   * Two masks of the lanes whose roots may be wrong. The `quick` one is cheap, and holds wherever the `careful` one does:
   * it heeds no excuse, and looks at both arms of every choice but the `branches`.
   */
  failures(roots: readonly Value[], branches: readonly Value[]): { quick: Value; careful: Value } {
    const needs = needsOf(this.values, roots);
    return {
      quick: this.failure(needs, (needed) => needed.filter((mask) => branches.includes(mask))),
      careful: this.failure(needs, (needed, excuse) =>
        excuse ? [...needed, this.values.not(excuse())] : needed,
      ),
    };
  }
}
