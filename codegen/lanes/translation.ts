// The nodes of one turn as floats and masks of four.

import { range } from '../algebra/symbolic.js';
import { isLoad } from '../graph/effects.js';
import { isBoolean, isMadeBy, type Node, type Operation } from '../graph/nodes.js';
import { MOST_CANCELLED, Offsets } from './cancellation.js';
import { DEPENDENT, remembered } from './carried.js';
import { LARGEST_FLOAT, type Entry } from './entry.js';
import { Functions } from './functions.js';
import type { Guards } from './guards.js';
import { integerRangeOf, Integers, type Loader } from './integers.js';
import { Obstacle, unavailable } from './obstacle.js';
import { LARGEST_WHOLE, LEAST_NORMAL, type Comparison, type Real, type Reals } from './reals.js';
import { withSignOf } from './series.js';
import type { Value, Values } from './values.js';

const MIRRORED = { lt: 'gt', le: 'ge', gt: 'lt', ge: 'le', eq: 'eq', ne: 'ne' } as const;

/** Below this, doubles take the whole turns out of an angle to the precision of `f32`. */
const LARGEST_PHASE = 2 ** 28;

export class Translation {
  readonly real = remembered((node) => this.realOf(node));
  readonly mask = remembered((node) => this.maskOf(node));
  readonly integers: Integers;
  private readonly offsets: Offsets;
  private readonly functions: Functions;

  constructor(
    private readonly entry: Entry,
    private readonly values: Values,
    private readonly guards: Guards,
    private readonly reals: Reals,
    private readonly loader: Loader,
    /** Carried values that are the same for all four turns, and may be compared with. */
    private readonly records: readonly Node[],
  ) {
    this.integers = new Integers(entry, values, guards, reals, loader, this);
    this.functions = new Functions(values, guards, reals);
    this.offsets = new Offsets(entry);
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
    if (node.type === 'f64') entry.checks.add(entry.isInRange(node));
    return reals.of(entry.float(node), { isExact: node.type === 'f32', isWhole: node.type === 'i32' });
  }

  private steady(node: Node): Real {
    const { entry, reals, values } = this;
    const steady = entry.steadyOf(node);
    if (!steady) throw new Obstacle(DEPENDENT);
    if (this.integers.counterOf(node)) {
      entry.requireWithin(node, steady.step, LARGEST_WHOLE);
      return reals.of(values.float('convert_i32x4_s', this.integers.of(node)), {
        isWhole: true,
        most: LARGEST_WHOLE,
      });
    }
    const turns = reals.of(values.float('convert_i32x4_s', this.integers.turns()), {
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

  /** Fails the lanes in which offsets that cancel have made a sum far smaller than its terms. */
  private uncancelled(node: Operation, sum: Real): Real {
    const { values } = this;
    const size = values.float('pmax', values.float('abs', sum.value), 1);
    const term = values.float('abs', this.real(node.operands[0]).value);
    const hasCancelled = values.and(
      this.mask(this.offsets.cancelIn(node)),
      values.float('gt', term, values.float('mul', size, MOST_CANCELLED)),
    );
    if (hasCancelled !== values.never) this.guards.unless(sum.value, hasCancelled);
    return sum;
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

  private remainder([x, y]: readonly Node[]): Real {
    const { values, reals } = this;
    const [a, b] = [x, y].map(this.real);
    const isWhole = a.isWhole && b.isWhole && y.kind === 'constant' && b.most > 0 && b.isExact;
    // Of whole numbers below 2^23, the quotient is not rounded up to a whole number.
    const quotient = { ...reals.quotient(a, b), ...(isWhole && { isExact: true }) };
    const rest = reals.sum('sub', a, reals.product(reals.whole('trunc', quotient), b));
    const value = withSignOf(values, rest.value, a.value);
    if (!isWhole) return reals.of(value, rest);
    this.guards.below(value, a.value, LARGEST_WHOLE / 2);
    reals.requireExact(value, a);
    return reals.of(value, { isWhole, most: b.most });
  }

  /** An angle, less the whole turns in a term that no item changes, such as the time. Doubles take those out. */
  private angle(node: Node): Node {
    const { entry } = this;
    const { graph } = entry;
    if (node.type !== 'f64' || !isMadeBy(node, 'add', 'sub')) return node;
    const reduced = (term: Node): Node => {
      if (!entry.isInvariant(term)) return term;
      entry.checks.add(graph.apply('lt', graph.apply('abs', term), LARGEST_PHASE));
      return graph.sub(term, graph.mul(graph.apply('round', graph.div(term, 2 * Math.PI)), 2 * Math.PI));
    };
    return graph.apply(node.operator, ...node.operands.map(reduced));
  }

  private operation(node: Operation): Real {
    const { reals } = this;
    const { graph } = this.entry;
    const { operator, operands } = node;
    const [x, y] = operands;
    switch (operator) {
      case 'add':
      case 'sub':
        return this.uncancelled(node, this.sum(operator, operands));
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
        return this.functions.of(operator, [this.real(this.angle(x))]) as Real;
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
        return this.remainder(operands);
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
    const result = this.functions.of(operator, operands.map(this.real));
    if (!result) throw unavailable(node);
    return result;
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
    const value = values.float(
      integers.isSigned ? 'convert_i32x4_s' : 'convert_i32x4_u',
      this.integers.of(node),
    );
    return reals.of(value, { isWhole: true, most: integers.most, isExact: integers.most <= LARGEST_WHOLE });
  }

  private comparison(operator: Comparison, a: Node, b: Node): Value {
    const { entry, reals } = this;
    const isFixed = (node: Node): boolean => entry.isInvariant(node) || this.records.includes(node);
    const isInteger = (node: Node): boolean =>
      node.kind === 'constant' ? (node.value | 0) === node.value : integerRangeOf(node)?.isSigned === true;
    if (isInteger(a) && isInteger(b))
      return this.values.integer(operator, this.integers.of(a), this.integers.of(b));
    if (isBoolean(a) || isBoolean(b)) return reals.compare(operator, this.real(a), this.real(b));
    if (isFixed(a) && isFixed(b)) return this.flag(entry.graph.apply(operator, a, b));
    if (isFixed(a)) return this.comparison(MIRRORED[operator], b, a);
    if (!isFixed(b)) return reals.compare(operator, this.real(a), this.real(b));
    // A double that lanes have rounded may be the very number that it is compared with, as in `Math.max(y, floor) <= floor`.
    const isFloat = a.type === 'f32' || this.real(a).isExact;
    const strict = entry.threshold(operator, b);
    const threshold = isFloat ? strict : entry.graph.select(entry.isInRange(b), b, strict);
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
