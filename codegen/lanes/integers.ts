// The nodes of one turn as four integers of 32 bits: for bitwise operators, integer elements and indices.

import { definedness, isLoad, type Load } from '../graph/effects.js';
import { isBoolean, isMadeBy, type Node, type Operation } from '../graph/nodes.js';
import { remembered, withoutSteps, type Steady } from './carried.js';
import type { Entry } from './entry.js';
import type { Guards } from './guards.js';
import { BYTES } from './memory.js';
import { Obstacle, unavailable } from './obstacle.js';
import type { Real, Reals } from './reals.js';
import type { Value, Values } from './values.js';

/** What a load gives, of floats and of integers. */
export interface Loader {
  real(load: Load): Real;
  integer(load: Load): Value;
}

const ON_INTEGERS = {
  ...({ add: 'add', sub: 'sub', mul: 'mul', imul: 'mul', neg: 'neg', abs: 'abs' } as const),
  ...({ min: 'min', max: 'max', bitAnd: 'and', bitOr: 'or' } as const),
};
const SHIFTS = { shiftLeft: 'shl', shiftRight: 'shr_s', shiftRightUnsigned: 'shr_u' } as const;

/** For a node that is an integer of 32 bits: a bound on its magnitude, and whether the top bit is a sign. */
export function integerRangeOf(node: Node): { most: number; isSigned: boolean } | undefined {
  if (isLoad(node)) {
    const { element } = node.address.buffer;
    return element.startsWith('f')
      ? undefined
      : { most: element === 'i32' ? 2 ** 31 : 256 ** BYTES[element], isSigned: element !== 'u32' };
  }
  if (node.kind !== 'operation' || (node.type !== 'i32' && node.operator !== 'shiftRightUnsigned'))
    return undefined;
  const [a, b] = node.operands.map((operand) => (operand.kind === 'constant' ? operand.value | 0 : -1));
  if (node.operator === 'bitAnd' && Math.max(a, b) >= 0) return { most: Math.max(a, b), isSigned: true };
  const shift = node.operator.startsWith('shiftRight') && b > 0 ? b & 31 : 0;
  return { most: 2 ** (32 - shift), isSigned: node.type === 'i32' || shift > 0 };
}

export class Integers {
  /** The node's `| 0`. */
  readonly of = remembered((node) => this.integerOf(node));

  constructor(
    private readonly entry: Entry,
    private readonly values: Values,
    private readonly guards: Guards,
    private readonly reals: Reals,
    private readonly loader: Loader,
    private readonly others: { real(node: Node): Real; mask(node: Node): Value },
  ) {}

  /** The number of each lane's turn. */
  turns(): Value {
    const { values } = this;
    return values.integer('add', values.integer('splat', values.turn), values.words(0, 1, 2, 3));
  }

  /** The counter that a node is: a steady value whose step is a whole constant. */
  counterOf(node: Node): Steady | undefined {
    const steady = this.entry.steadyOf(node);
    if (steady?.step.kind !== 'constant' || !Number.isInteger(steady.step.value)) return undefined;
    const { first } = steady.carried;
    return first.kind === 'constant' && !Number.isInteger(first.value) ? undefined : steady;
  }

  /** A whole float as an integer. */
  converted(whole: Real): Value {
    const value = this.values.integer('trunc_sat_f32x4_s', whole.value);
    if (!(whole.most < 2 ** 31)) this.guards.below(value, whole.value, 2 ** 31);
    this.reals.requireExact(value, whole);
    return value;
  }

  private integerOperation(node: Operation): Value {
    const { values, entry } = this;
    const { operator, operands } = node;
    const [a, b] = operands;
    if (operator === 'bitOr' && b.kind === 'constant' && b.value === 0) return this.of(a);
    if (operator === 'bitXor') return values.xor(this.of(a), this.of(b));
    if (operator in SHIFTS && entry.isInvariant(b))
      return values.integer(SHIFTS[operator as keyof typeof SHIFTS], this.of(a), entry.scalar(b));
    if (!(operator in ON_INTEGERS)) throw unavailable(node);
    return values.integer(ON_INTEGERS[operator as keyof typeof ON_INTEGERS], ...operands.map(this.of));
  }

  /** A bound on a value that is made of integers by sums and products. Doubles have it exactly if that is below 2^53. */
  private readonly wholeBound: (node: Node) => number = remembered((node) => {
    if (node.kind === 'constant') return Number.isInteger(node.value) ? Math.abs(node.value) : Infinity;
    if (this.counterOf(node)) return 2 ** 31;
    if (node.type !== 'f64' || !isMadeBy(node, 'add', 'sub', 'mul', 'neg'))
      return integerRangeOf(node)?.most ?? Infinity;
    return node.operands.map(this.wholeBound).reduce((a, b) => (node.operator === 'mul' ? a * b : a + b));
  });

  private integerOf(node: Node): Value {
    const { values, entry } = this;
    if (isBoolean(node)) return values.and(this.others.mask(node), values.words(1));
    if (node.kind === 'constant') return values.words(node.value | 0);
    if (entry.isInvariant(node)) {
      entry.checks.add(definedness(entry.graph, node));
      return values.integer('splat', entry.scalar(node));
    }
    if (node.kind === 'outcome')
      return values.select(
        this.others.mask(node.branch.condition),
        this.of(node.arms[0]),
        this.of(node.arms[1]),
      );
    const counter = this.counterOf(node);
    if (counter) {
      entry.requireWhole(counter.carried.first);
      entry.requireWithin(node, counter.step, 2 ** 31);
      const gained = values.integer('mul', this.turns(), this.of(counter.step));
      return values.integer('add', this.of(counter.carried.first), gained);
    }
    if (node.kind === 'operation' && this.wholeBound(node) <= Number.MAX_SAFE_INTEGER)
      return isLoad(node) ? this.loader.integer(node) : this.integerOperation(node);
    return this.converted(this.reals.whole('trunc', this.others.real(node)));
  }

  /** An index, as an integer. The group fails where it is not whole, or may have been rounded. */
  index(root: Node): Value {
    const { entry, values } = this;
    if (this.wholeBound(root) <= 2 ** 31) return this.of(root);
    const value = this.converted(this.others.real(root));
    const parts = new Set([root]);
    for (const part of parts) {
      const [node, real] = [withoutSteps(part), this.others.real(part)];
      const steady = entry.steadyOf(node);
      if (real.isWhole) continue;
      if (entry.isInvariant(node)) entry.requireWhole(node);
      else if (node.kind === 'outcome') node.arms.forEach((arm) => parts.add(arm));
      else if (steady) parts.add(steady.carried.first).add(steady.step);
      else if (isMadeBy(node, 'add', 'sub', 'mul', 'neg', 'abs', 'min', 'max'))
        node.operands.forEach((operand) => parts.add(operand));
      else if (!real.isExact) throw new Obstacle('it uses a rounded number as an index');
      else this.guards.unless(value, values.float('ne', values.float('trunc', real.value), real.value));
    }
    return value;
  }

  /** At how many places `count` elements can start within `size`. As unsigned integers, negative indices are past that too. */
  startsIn(size: Node, count: Node): Value {
    const { graph } = this.entry;
    this.entry.requireWhole(count);
    this.entry.checks.add(graph.apply('ge', count, 0));
    return this.of(graph.apply('max', graph.sub(size, graph.sub(count, 1)), 0));
  }
}
