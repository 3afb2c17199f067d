import type { Symbolic } from '../algebra/symbolic.js';
import { Graph } from '../graph/graph.js';
import { element, type Node } from '../graph/nodes.js';
import { code, define, store, when, type Statement } from '../graph/statements.js';
import { placeText } from '../printers/typescript.js';
import { componentsOf, hasFields, isFloat, isOfClass, nameOf, type ClassShape } from './shapes.js';
import { inputs, linesOf, placeOf } from './storage.js';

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
  protected readonly preamble: Statement[] = [];
  /** What comes before the guards. */
  private readonly opening: Statement[] = [];
  private readonly guards: string[] = [];
  private readonly operands: Symbolic[] = [];
  readonly graph: Graph;

  /** `fallback` is the call that does the same on the generic path. `store` puts a new vector in any other `out`. */
  constructor(
    protected readonly shape: ClassShape,
    private readonly fallback: string,
    private readonly half?: Half,
    private readonly store?: (result: string) => string,
  ) {
    this.graph = new Graph(shape.scalar);
  }

  /** The coefficients of `object`, which is known to have `shape`. */
  read(object = 'this', prefix = 'a', shape: ClassShape = this.shape): Symbolic {
    if (!hasFields(shape)) this.preamble.push(`const ${prefix} = ${object}._m;`);
    const matrix = inputs(this.graph, shape, prefix, (index) => placeOf(shape, object, index, prefix));
    this.operands.push(matrix);
    return matrix;
  }

  /** The coefficients of a parameter, if it is of the class of `shape`. */
  operand(name = 'other', prefix = 'b', shape: ClassShape = this.shape): Symbolic {
    this.guard(isOfClass(name, shape));
    return this.read(name, prefix, shape);
  }

  /** As `operand`, for a method that copies any other storage with the function `convert`, and so need not fall back. */
  converted(name: string, prefix: string, convert: string, isFirst = false): Symbolic {
    // What needs no guard before it is done once for both halves, since V8 counts the bytes of each.
    const lines = !isFirst || !this.half ? this.preamble : this.half === 'new' ? this.opening : [];
    lines.push(`if (!(${isOfClass(name, this.shape)})) ${name} = ${convert};`);
    return this.read(name, prefix);
  }

  /** Goes on only where `condition`, which needs no coefficient, holds. */
  guard(condition: string): void {
    this.guards.push(condition);
  }

  /** A parameter that must be a number, and for integers a whole one. */
  number(name: string): Node {
    this.guard(`typeof ${name} === 'number'`);
    if (!isFloat(this.shape)) this.guard(`(${name} | 0) === ${name}`);
    return this.graph.variable(name);
  }

  /** The lines of the method, in which `last` runs if the guards and the formula's requirements hold. */
  finish(last: readonly Statement[], mayGoOn = false): string[] {
    const { guards, graph } = this;
    const checked = graph.requirements.reduceRight((inner, holds) => [when([holds], inner)], last);
    // Awkward numbers get a call of their own. The last one also serves `out`, and once it has run V8 keeps it, and
    // with it the temporaries that it is passed.
    const rare = this.half === 'new' && graph.requirements.length > 0 ? [`return ${this.fallback};`] : [];
    const statements = [...this.preamble, ...checked, ...rare];
    const fallback =
      mayGoOn || guards.length + graph.requirements.length > 0 ? [`return ${this.fallback};`] : [];
    return linesOf(this.shape, [
      ...this.opening,
      ...(guards.length > 0 ? [when(guards, statements)] : statements),
      ...fallback,
    ]);
  }

  returnNumber(value: Node): string[] {
    return this.finish([code`return ${value};`]);
  }

  /** Returns `result` in `out`, or else as a new value of the class of `shape`. */
  returnMatrix(result: Symbolic, shape: ClassShape = this.shape, target?: Target): string[] {
    if (hasFields(shape)) return this.intoFields(result, shape, this.constructorOf(shape));
    return this.returnFilled(shape, this.stores('m', result), target);
  }

  /** Returns `out`, or else a new value of the class of `shape`, once `fill` has written its packed array `m`. */
  returnFilled(shape: ClassShape, fill: readonly Statement[], target = this.packedTarget(shape)): string[] {
    this.guard(`(out === undefined || ${target.accepts})`);
    return this.finish([
      `const result = out ?? ${target.created};`,
      'const m = result._m;',
      ...fill,
      'return result;',
    ]);
  }

  /** Returns what `call` does with `out`, or else with a new value of the class of `shape`. */
  returnThrough(shape: ClassShape, call: (result: string) => string): string[] {
    const { created, accepts } = this.packedTarget(shape);
    this.guard(`(out === undefined || ${accepts})`);
    return this.finish([`return ${call(`out ?? ${created}`)};`]);
  }

  /** Stores of `result` in a packed array, but for the coefficients that are `before` already. */
  stores(array: string, result: Symbolic, before?: Symbolic): Statement[] {
    // The array may be an operand's, so what a store overwrites is read first.
    const aliases = this.operands.filter(({ rows, cols }) => rows === result.rows && cols === result.cols);
    return result.coefficients.flatMap((node, k) => {
      const overwritten = aliases.map(({ coefficients }) => coefficients[k]);
      return node === before?.coefficients[k]
        ? []
        : store(element(array, k), this.graph.rounded(node), overwritten);
    });
  }

  /** The unchecked constructor of `shape`. That of another class may not be loaded, which a guard then tests. */
  private constructorOf(shape: ClassShape): string {
    if (nameOf(shape) === nameOf(this.shape)) return 'Value';
    this.guard(`(out !== undefined || ${slotName(shape)}.loaded !== undefined)`);
    return `${slotName(shape)}.loaded!.Value`;
  }

  private packedTarget(shape: ClassShape): Target {
    const Value = this.constructorOf(shape);
    const created = Value === 'Value' ? 'new Value()' : `(new ${Value}() as Unrolled)`;
    return { created, accepts: isOfClass('out', shape, true) };
  }

  /** No call here takes a coefficient: one that V8 did not inline would box it. */
  private intoFields(result: Symbolic, shape: ClassShape, Value: string): string[] {
    const [components, values] = [
      componentsOf(shape),
      result.coefficients.map((node) => this.graph.rounded(node)),
    ];
    if (this.half === 'new') {
      this.guards.unshift('out === undefined');
      return this.finish([code`return new ${Value}(${values});`]);
    }
    const locals = values.map((value, k) => define(components[k], value));
    const stores = [
      ...components.map((name, k) => `${placeText(placeOf(shape, 'out', k))} = ${name};`),
      'return out;',
    ];
    if (this.store) {
      // The other half comes here without an `out` only for numbers that this half refuses too.
      const fresh = `new ${Value}(${components.join(', ')})`;
      return this.finish([
        ...locals,
        ...(this.half ? [] : [`if (out === undefined) return ${fresh};`]),
        when([isOfClass('out', shape, true)], stores),
        `return ${this.store(fresh)};`,
      ]);
    }
    if (this.half === 'into') {
      this.guard(isOfClass('out', shape));
      return this.finish([...locals, ...stores]);
    }
    const created = `if (out === undefined) return new ${Value}(${components.join(', ')});`;
    return this.finish([...locals, created, when([isOfClass('out', shape, true)], stores)], true);
  }
}
