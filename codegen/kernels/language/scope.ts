import type { ts } from 'ts-morph';
import type { Machine } from '../machine.js';
import type { Cell, Part, Value } from '../values.js';

/** What the parts of the interpreter need of each other. */
export interface Interpreter {
  readonly machine: Machine;
  /** The statements that an earlier reading has refused. */
  readonly leftOut: ReadonlySet<ts.Statement>;
  evaluate(node: ts.Expression, scope: Scope): Value;
  closure(node: ts.FunctionLikeDeclaration, scope: Scope): Value;
  symbolOf(name: ts.Identifier): ts.Symbol | undefined;
  /** How a twin names a class that is declared outside every function, if it can. */
  spelled(name: ts.Identifier): Part | undefined;
  /** The value of a name that is declared outside every function. */
  outer(name: ts.Identifier): Value;
}

/** The variables of a block. They go by symbol, so the compiler settles which declaration a name means. */
export class Scope {
  readonly variables = new Map<ts.Symbol | undefined, Cell>();

  constructor(
    readonly interpreter: Interpreter,
    private readonly parent?: Scope,
  ) {}

  get machine(): Machine {
    return this.interpreter.machine;
  }

  inner(): Scope {
    return new Scope(this.interpreter, this);
  }

  evaluate(node: ts.Expression): Value {
    return this.interpreter.evaluate(node, this);
  }

  declare(name: ts.Identifier, value: Value): void {
    this.variables.set(
      this.interpreter.symbolOf(name),
      Object.assign(this.machine.cell(value), { name: name.text }),
    );
  }

  find(name: ts.Identifier): Cell | undefined {
    return this.variables.get(this.interpreter.symbolOf(name)) ?? this.parent?.find(name);
  }

  /** For the next turn of a loop, whose variables are new: a closure keeps those of its own turn. */
  renewed(): Scope {
    const next = new Scope(this.interpreter, this.parent);
    for (const [symbol, cell] of this.variables)
      next.variables.set(
        symbol,
        Object.assign(this.machine.cell(this.machine.read(cell)), { name: cell.name }),
      );
    return next;
  }
}
