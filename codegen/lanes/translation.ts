// The nodes of one turn as values of four: floats, integers or masks, by how they are used.

import { range } from '../algebra/symbolic.js';
import { isLoad, type Load } from '../graph/effects.js';
import { isBoolean, isMadeBy, type Node, type Operation } from '../graph/nodes.js';
import { DEPENDENT, withoutSteps, type Steady } from './carried.js';
import { LARGEST_FLOAT, type Entry } from './entry.js';
import type { Guards } from './guards.js';
import { BYTES } from './memory.js';
import { Obstacle } from './obstacle.js';
import { LARGEST_WHOLE, LEAST_NORMAL, type Comparison, type Real, type Reals } from './reals.js';
import type { Value, Values } from './values.js';

/** What a load gives, of floats and of integers. */
export interface Loader {
  real(load: Load): Real;
  integer(load: Load): Value;
}

const MIRRORED = { lt: 'gt', le: 'ge', gt: 'lt', ge: 'le', eq: 'eq', ne: 'ne' } as const;

const ON_INTEGERS = {
  ...({ add: 'add', sub: 'sub', mul: 'mul', imul: 'mul', neg: 'neg', abs: 'abs' } as const),
  ...({ min: 'min', max: 'max', bitAnd: 'and', bitOr: 'or' } as const),
};
const SHIFTS = { shiftLeft: 'shl', shiftRight: 'shr_s', shiftRightUnsigned: 'shr_u' } as const;

function remembered<Result>(make: (node: Node) => Result): (node: Node) => Result {
  const known = new Map<Node, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, make(withoutSteps(node)));
    return known.get(node) as Result;
  };
}

function unavailable({ operator }: Operation): Obstacle {
  return new Obstacle(`lanes have no \`${operator === 'remainder' ? '%' : operator}\` for these numbers`);
}

/** For a node that is an integer of 32 bits: a bound on its magnitude, and whether the top bit is a sign. */
function integerRangeOf(node: Node): { most: number; isSigned: boolean } | undefined {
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

export class Translation {
  readonly real = remembered((node) => this.realOf(node));
  /** The node's `| 0`. */
  readonly integer = remembered((node) => this.integerOf(node));
  readonly mask = remembered((node) => this.maskOf(node));

  constructor(
    private readonly entry: Entry,
    private readonly values: Values,
    private readonly guards: Guards,
    private readonly reals: Reals,
    private readonly loader: Loader,
    /** Carried values that are the same for all four turns, and may be compared with. */
    private readonly records: readonly Node[],
  ) {}

  private turns(): Value {
    const { values } = this;
    return values.integer('add', values.integer('splat', values.turn), values.words(0, 1, 2, 3));
  }

  /** The counter that a node is: a steady value whose step is a whole constant. */
  private counterOf(node: Node): Steady | undefined {
    const steady = this.entry.steadyOf(node);
    if (steady?.step.kind !== 'constant' || !Number.isInteger(steady.step.value)) return undefined;
    const { first } = steady.carried;
    return first.kind === 'constant' && !Number.isInteger(first.value) ? undefined : steady;
  }

  private constant(value: number): Real {
    const most = Math.abs(value);
    if (most > LARGEST_FLOAT && most < Infinity) throw new Obstacle(`${value} is too large for \`f32\``);
    const isExact = Object.is(Math.fround(value), value);
    const mayUnderflow = !isExact && most < LEAST_NORMAL;
    return this.reals.of(this.values.vector(value), {
      most,
      least: value,
      isExact,
      mayUnderflow,
      isWhole: Number.isInteger(value),
    });
  }

  private invariant(node: Node): Real {
    const { entry, reals } = this;
    if (node.kind === 'constant') return this.constant(node.value);
    if (node.type === 'f64') entry.requireInRange(node);
    return reals.of(entry.float(node), { isExact: node.type === 'f32', isWhole: node.type === 'i32' });
  }

  private steady(node: Node): Real {
    const { entry, reals, values } = this;
    const steady = entry.steadyOf(node);
    if (!steady) throw new Obstacle(DEPENDENT);
    if (this.counterOf(node)) {
      entry.requireWithin(node, steady.step, LARGEST_WHOLE);
      return reals.of(values.float('convert_i32x4_s', this.integer(node)), {
        isWhole: true,
        most: LARGEST_WHOLE,
      });
    }
    const turns = reals.of(values.float('convert_i32x4_s', this.turns()), {
      isExact: false,
      isWhole: true,
      most: 2 ** 30,
    });
    return reals.sum('add', this.real(steady.carried.first), reals.product(turns, this.real(steady.step)));
  }

  private sum(operator: 'add' | 'sub', operands: readonly Node[]): Real {
    const { entry, reals, values } = this;
    const [a, b] = operands.map(this.real);
    const sum = reals.sum(operator, a, b);
    const side = operands.findIndex((operand) => entry.isInvariant(operand));
    if (side < 0 || [a, b][side].isExact || ![b, a][side].isExact) return sum;
    // What rounding took from a double is put back, so that `x - origin` keeps its digits where the two are close.
    const excess = entry.float(entry.graph.sub(entry.graph.apply('fround', operands[side]), operands[side]));
    if (excess === values.never) return sum;
    const value = values.float(operator === 'sub' && side === 1 ? 'add' : 'sub', sum.value, excess);
    return reals.of(value, { ...sum, error: () => values.float('mul', values.float('abs', value), 3) });
  }

  /** A divisor. Where an addend too small for `f32` keeps it from zero, a normal float does that in its place. */
  private divisor(node: Node): Real {
    const tiny =
      isMadeBy(node, 'add') &&
      node.operands.find((x) => x.kind === 'constant' && x.value > 0 && x.value < LEAST_NORMAL);
    if (!tiny) return this.real(node);
    const floor = this.reals.of(this.values.vector(LEAST_NORMAL), {
      isExact: false,
      mayUnderflow: true,
      most: 1,
    });
    return this.reals.sum('add', this.real(node.operands[node.operands[0] === tiny ? 1 : 0]), floor);
  }

  private remainder(node: Operation): Real {
    const { values } = this;
    const [a, b] = node.operands.map(this.real);
    if (
      !a.isWhole ||
      !b.isWhole ||
      !(b.most < LARGEST_WHOLE) ||
      node.operands[1].kind !== 'constant' ||
      b.most === 0
    )
      throw unavailable(node);
    // Below 2^23, the quotient is not rounded up to a whole number.
    const multiple = values.float(
      'mul',
      values.float('trunc', values.float('div', a.value, b.value)),
      b.value,
    );
    const value = values.integer(
      'or',
      values.float('sub', a.value, multiple),
      values.integer('and', a.value, values.vector(-0)),
    );
    this.guards.below(value, a.value, LARGEST_WHOLE / 2);
    this.reals.requireExact(value, a);
    return this.reals.of(value, { isWhole: true, most: b.most });
  }

  private operation(node: Operation): Real {
    const { reals } = this;
    const { graph } = this.entry;
    const { operator, operands } = node;
    const [x, y] = operands;
    switch (operator) {
      case 'add':
      case 'sub':
        return this.sum(operator, operands);
      case 'mul':
        return reals.product(this.real(x), this.real(y));
      case 'div':
        return reals.quotient(this.real(x), this.divisor(y));
      case 'min':
      case 'max':
        return reals.extreme(operator, this.real(x), this.real(y));
      case 'neg':
      case 'abs':
        return reals.signed(operator, this.real(x));
      case 'floor':
      case 'ceil':
      case 'trunc':
      case 'round':
        return reals.whole(operator, this.real(x));
      case 'sin':
      case 'cos':
        return reals.sine(operator, this.real(x));
      case 'tan':
        return reals.quotient(reals.sine('sin', this.real(x)), reals.sine('cos', this.real(x)));
      case 'exp':
        return reals.exponential(this.real(x));
      case 'sqrt':
        return reals.root(this.real(x));
      case 'hypot':
        return reals.root(
          this.real(
            graph.reduce(
              'add',
              operands.map((side) => graph.mul(side, side)),
            ),
          ),
        );
      case 'fround':
        return this.real(x);
      case 'remainder':
        return this.remainder(node);
      case 'sign': {
        const unlessPositive = graph.select(graph.apply('lt', x, 0), graph.constant(-1), x);
        return this.real(graph.select(graph.apply('gt', x, 0), graph.constant(1), unlessPositive));
      }
    }
    const isSmallPower = operator === 'pow' && y.kind === 'constant' && range(8).includes(y.value - 1);
    if (isSmallPower)
      return this.real(
        graph.reduce(
          'mul',
          range(y.value).map(() => x),
        ),
      );
    throw unavailable(node);
  }

  private realOf(node: Node): Real {
    const { reals, values } = this;
    if (isBoolean(node)) return reals.select(this.mask(node), this.constant(1), this.constant(0));
    if (this.entry.isInvariant(node)) return this.invariant(node);
    if (node.kind === 'outcome')
      return reals.select(this.mask(node.branch.condition), this.real(node.arms[0]), this.real(node.arms[1]));
    if (node.kind !== 'operation') return this.steady(node);
    const integers = integerRangeOf(node);
    if (!integers) return isLoad(node) ? this.loader.real(node) : this.operation(node);
    const value = values.float(integers.isSigned ? 'convert_i32x4_s' : 'convert_i32x4_u', this.integer(node));
    return reals.of(value, { isWhole: true, most: integers.most, isExact: integers.most <= LARGEST_WHOLE });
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
    if (operator === 'bitOr' && b.kind === 'constant' && b.value === 0) return this.integer(a);
    if (operator === 'bitXor') return values.xor(this.integer(a), this.integer(b));
    if (operator in SHIFTS && entry.isInvariant(b))
      return values.integer(SHIFTS[operator as keyof typeof SHIFTS], this.integer(a), entry.scalar(b));
    if (!(operator in ON_INTEGERS)) throw unavailable(node);
    return values.integer(ON_INTEGERS[operator as keyof typeof ON_INTEGERS], ...operands.map(this.integer));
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
    if (isBoolean(node)) return values.and(this.mask(node), values.words(1));
    if (node.kind === 'constant') return values.words(node.value | 0);
    if (entry.isInvariant(node)) return values.integer('splat', entry.scalar(node));
    if (node.kind === 'outcome')
      return values.select(
        this.mask(node.branch.condition),
        this.integer(node.arms[0]),
        this.integer(node.arms[1]),
      );
    const counter = this.counterOf(node);
    if (counter) {
      entry.requireWhole(counter.carried.first);
      entry.requireWithin(node, counter.step, 2 ** 31);
      const gained = values.integer('mul', this.turns(), this.integer(counter.step));
      return values.integer('add', this.integer(counter.carried.first), gained);
    }
    if (node.kind === 'operation' && this.wholeBound(node) <= Number.MAX_SAFE_INTEGER)
      return isLoad(node) ? this.loader.integer(node) : this.integerOperation(node);
    return this.converted(this.reals.whole('trunc', this.real(node)));
  }

  /** An index, as an integer. The group fails where it is not whole, or may have been rounded. */
  index(root: Node): Value {
    const { entry, values } = this;
    if (this.wholeBound(root) <= 2 ** 31) return this.integer(root);
    const value = this.converted(this.real(root));
    const parts = new Set([root]);
    for (const part of parts) {
      const [node, real] = [withoutSteps(part), this.real(part)];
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
    return this.integer(graph.apply('max', graph.sub(size, graph.sub(count, 1)), 0));
  }

  private comparison(operator: Comparison, a: Node, b: Node): Value {
    const { entry, reals } = this;
    const isFixed = (node: Node): boolean => entry.isInvariant(node) || this.records.includes(node);
    const isInteger = (node: Node): boolean =>
      node.kind === 'constant' ? (node.value | 0) === node.value : integerRangeOf(node)?.isSigned === true;
    if (isInteger(a) && isInteger(b)) return this.values.integer(operator, this.integer(a), this.integer(b));
    if (isFixed(a) && isFixed(b)) return this.flag(entry.graph.apply(operator, a, b));
    if (isFixed(a)) return this.comparison(MIRRORED[operator], b, a);
    if (!isFixed(b)) return reals.compare(operator, this.real(a), this.real(b));
    const threshold = entry.threshold(operator, b);
    const most = b.kind === 'constant' ? Math.abs(b.value) : Infinity;
    return reals.compare(operator, this.real(a), reals.of(entry.float(threshold), { most }));
  }

  /** A boolean that JavaScript hands over. */
  private flag(node: Node): Value {
    const { entry, values } = this;
    if (node.kind === 'constant') return node.value ? values.always : values.never;
    return values.float('ne', entry.float(node), 0);
  }

  private maskOf(node: Node): Value {
    const { values } = this;
    if (this.entry.isInvariant(node) || this.records.includes(node)) return this.flag(node);
    if (node.kind === 'outcome')
      return values.select(
        this.mask(node.branch.condition),
        this.mask(node.arms[0]),
        this.mask(node.arms[1]),
      );
    if (node.kind !== 'operation') throw new Obstacle(DEPENDENT);
    const { operator, operands } = node;
    const [a, b] = operands;
    if (operator === 'and' || operator === 'or') return values[operator](this.mask(a), this.mask(b));
    if (operator === 'not') return values.not(this.mask(a));
    if (operator in MIRRORED) return this.comparison(operator as Comparison, a, b);
    if (operator !== 'defined') throw unavailable(node);
    // It is true, and names the load so that a group fails where that is past the end of its table.
    const { value } = this.real(a);
    return values.integer('eq', value, value);
  }
}
