import type { Symbolic } from '../algebra/symbolic.js';
import { Graph, type Domain, type Input, type Node } from '../graph/graph.js';
import { Schedule } from '../graph/schedule.js';
import { asConjunct, wrapped } from '../graph/syntax.js';
import { componentsOf, hasFields, isFloat, isOfClass, nameOf, type ClassShape } from './shapes.js';
import { inputs, placeOf, rounded } from './storage.js';

/** What must hold of computed values before anything is written. */
interface Check {
  readonly values: Readonly<Record<string, Node>>;
  readonly condition: string;
  /** What to return otherwise, if not the generic path's result. */
  readonly otherwise?: string;
}

/** One of the two parts of a method that is split by whether it has an `out`. */
export type Half = 'new' | 'into';

/** The name of the slot through which a class finds the class of `shape`. */
export function slotName(shape: ClassShape): string {
  return `slot${nameOf(shape)}`;
}

/** How to make a new value of a class with a packed array, and how to tell that an `out` can hold the result. */
export interface Target {
  readonly created: string;
  readonly accepts: string;
}

/**
 * Builds the statements of one unrolled method: guards, loads, the formula, the result. Each guard opens a block,
 * and whatever fails one reaches a single call of the generic path at the end, since V8 inlines by size.
 */
export class Body {
  readonly graph: Graph;
  protected readonly guards: string[] = [];
  protected readonly preamble: string[] = [];
  private readonly checks: Check[] = [];
  private readonly operands: { shape: ClassShape; matrix: Symbolic }[] = [];
  private openBlocks = 0;

  /** `fallback` is the call that does the same on the generic path. */
  constructor(
    protected readonly shape: ClassShape,
    private readonly fallback: string,
    domain: Domain = isFloat(shape) ? 'float' : 'int',
    private readonly half?: Half,
  ) {
    this.graph = new Graph(domain);
  }

  /** The coefficients of `object`, which is known to have `shape`. */
  read(object: string, prefix: string, shape: ClassShape = this.shape): Symbolic {
    if (!hasFields(shape)) this.preamble.push(`const ${prefix} = ${object}._m;`);
    const matrix = inputs(this.graph, shape, prefix, (index) => placeOf(shape, object, index, prefix));
    this.operands.push({ shape, matrix });
    return matrix;
  }

  /** The coefficients of a parameter, if it is of the class of `shape`. */
  operand(name: string, prefix: string, shape: ClassShape = this.shape): Symbolic {
    this.guards.push(isOfClass(name, shape));
    return this.read(name, prefix, shape);
  }

  /** The coefficients of the parameter `other`, if it is of this class. */
  other(): Symbolic {
    return this.operand('other', 'b');
  }

  /** Goes on only where `condition`, which needs no coefficient, holds. */
  guard(condition: string): void {
    this.guards.push(condition);
  }

  /** A parameter that must be a number, and for integers a whole one. */
  number(name: string): Node {
    this.guards.push(`typeof ${name} === 'number'`);
    if (!isFloat(this.shape)) this.guards.push(`(${name} | 0) === ${name}`);
    return this.graph.input(name);
  }

  /** Goes on only where `condition`, which may use the named values, holds. */
  require(values: Record<string, Node>, condition: string, otherwise?: string): void {
    this.checks.push({ values, condition, otherwise });
  }

  /** Goes on only where none of these inputs is zero. */
  requireNonzero(divisors: readonly Input[]): void {
    this.require({}, divisors.map(({ source }) => `${source} !== 0`).join(' && '));
  }

  private open(condition: string): string {
    this.openBlocks++;
    return `if (${condition}) {`;
  }

  protected begin(roots: readonly Node[]): Schedule {
    const checked = this.checks.flatMap(({ values }) => Object.entries(values));
    const names = new Map(checked.map(([name, node]) => [node, name]));
    const schedule = new Schedule(
      this.graph.domain,
      [...names.keys(), ...this.graph.requirements, ...roots],
      names,
    );
    if (this.guards.length > 0) schedule.statements.push(this.open(this.guards.join(' && ')));
    schedule.statements.push(...this.preamble);
    for (const { values, condition, otherwise } of this.checks) {
      Object.values(values).forEach((node) => schedule.take(node));
      schedule.statements.push(
        otherwise ? `if (!(${condition})) return ${otherwise};` : this.open(condition),
      );
    }
    for (const requirement of this.graph.requirements) {
      const condition = asConjunct(schedule.take(requirement));
      const { statements } = schedule;
      const opening = /^if \((.*)\) \{$/.exec(statements.at(-1) ?? '');
      if (opening) statements[statements.length - 1] = `if (${opening[1]} && ${condition}) {`;
      else statements.push(this.open(condition));
    }
    return schedule;
  }

  protected end({ statements }: Schedule, ...last: string[]): string[] {
    const closing = this.openBlocks > 0 ? ['}'.repeat(this.openBlocks), `return ${this.fallback};`] : [];
    return [...statements, ...last, ...closing];
  }

  returnNumber(value: Node, finish: (text: string) => string = (text): string => text): string[] {
    const schedule = this.begin([value]);
    const expression = schedule.take(value);
    const { text } = this.graph.domain === 'int' ? wrapped(expression) : expression;
    return this.end(schedule, `return ${finish(text)};`);
  }

  /** Returns `result` in `out`, or else as a new value of the class of `shape`. */
  returnMatrix(result: Symbolic, shape: ClassShape = this.shape, target?: Target): string[] {
    if (target) return this.intoPacked(result, target);
    if (hasFields(shape)) return this.intoFields(result, shape, this.constructorOf(shape));
    return this.intoPacked(result, this.packedTarget(shape));
  }

  /** Returns `out`, or else a new value of the class of `shape`, once `fill` has written its packed array `m`. */
  returnFilled(shape: ClassShape, roots: readonly Node[], fill: (schedule: Schedule) => string[]): string[] {
    const schedule = this.beginPacked(roots, this.packedTarget(shape));
    return this.end(schedule, ...fill(schedule), 'return result;');
  }

  /** Returns what `call` does with `out`, or else with a new value of the class of `shape`. */
  returnThrough(shape: ClassShape, call: (result: string) => string): string[] {
    const { created, accepts } = this.packedTarget(shape);
    this.guards.push(`(out === undefined || ${accepts})`);
    return this.end(this.begin([]), `return ${call(`out ?? ${created}`)};`);
  }

  /** The other half of `returnThrough`: stores `value` in the parameter `result`, and returns that. */
  returnStored(value: Symbolic): string[] {
    const schedule = this.begin(value.coefficients);
    schedule.statements.push('const m = result._m;');
    this.storePacked(schedule, 'm', value, [...value.coefficients.entries()]);
    return this.end(schedule, 'return result;');
  }

  /** The unchecked constructor of `shape`. That of another class may not be loaded, which a guard then tests. */
  private constructorOf(shape: ClassShape): string {
    if (nameOf(shape) === nameOf(this.shape)) return 'Value';
    this.guards.push(`(out !== undefined || ${slotName(shape)}.loaded !== undefined)`);
    return `${slotName(shape)}.loaded!.Value`;
  }

  private packedTarget(shape: ClassShape): Target {
    const Value = this.constructorOf(shape);
    const created = Value === 'Value' ? 'new Value()' : `(new ${Value}() as Unrolled)`;
    return { created, accepts: isOfClass('out', shape, true) };
  }

  /** Stores the coefficients of `result` that differ from `before` in the receiver, and returns it. */
  returnChanged(before: Symbolic, result: Symbolic): string[] {
    const changes = [...result.coefficients.entries()].filter(([k, node]) => node !== before.coefficients[k]);
    const schedule = this.begin(changes.map(([, node]) => node));
    this.storePacked(schedule, 'a', result, changes);
    return this.end(schedule, 'return this;');
  }

  protected stored(schedule: Schedule, node: Node): string {
    const value = schedule.take(node);
    return node.kind === 'input' || node.kind === 'constant' ? value.text : rounded(this.shape.scalar, value);
  }

  /** No call here takes a coefficient: one that V8 did not inline would box it. */
  private intoFields(result: Symbolic, shape: ClassShape, Value: string): string[] {
    const components = componentsOf(shape);
    if (this.half === 'new') {
      this.guards.unshift('out === undefined');
      const schedule = this.begin(result.coefficients);
      const values = result.coefficients.map((node) => this.stored(schedule, node));
      return this.end(schedule, `return new ${Value}(${values.join(', ')});`);
    }
    if (this.half === 'into') this.guards.push(isOfClass('out', shape));
    const schedule = this.begin(result.coefficients);
    result.coefficients.forEach((node, k) =>
      schedule.statements.push(`const ${components[k]} = ${this.stored(schedule, node)};`),
    );
    const stores = components.map((component, k) => `${placeOf(shape, 'out', k)} = ${component};`);
    if (this.half === 'into') return this.end(schedule, ...stores, 'return out;');
    const created = `if (out === undefined) return new ${Value}(${components.join(', ')});`;
    return this.end(schedule, created, this.open(isOfClass('out', shape, true)), ...stores, 'return out;');
  }

  private beginPacked(roots: readonly Node[], { created, accepts }: Target): Schedule {
    this.guards.push(`(out === undefined || ${accepts})`);
    const schedule = this.begin(roots);
    schedule.statements.push(`const result = out ?? ${created};`, 'const m = result._m;');
    return schedule;
  }

  private intoPacked(result: Symbolic, target: Target): string[] {
    const schedule = this.beginPacked(result.coefficients, target);
    this.storePacked(schedule, 'm', result, [...result.coefficients.entries()]);
    return this.end(schedule, 'return result;');
  }

  private storePacked(
    schedule: Schedule,
    array: string,
    { rows, cols }: Symbolic,
    values: [number, Node][],
  ): void {
    const aliases = this.operands.filter(({ shape }) => shape.rows === rows && shape.cols === cols);
    for (const [index, node] of values) {
      const value = this.stored(schedule, node);
      // The array may be an operand's, so what this store overwrites is read first.
      for (const { matrix } of aliases) schedule.hold(matrix.coefficients[index]);
      schedule.statements.push(`${array}[${index}] = ${value};`);
    }
  }
}
