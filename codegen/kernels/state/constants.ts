// Module constants: each is evaluated as its module would load, and then folded, read at run time, or given up on.

import { basename } from 'node:path';
import { ts } from 'ts-morph';
import type { Buffer } from '../../graph/effects.js';
import { runOf } from '../buffers/typed-arrays.js';
import type { Inputs } from '../inputs.js';
import { nodesIn } from '../language/constructs.js';
import { bind } from '../language/patterns.js';
import type { Scope } from '../language/scope.js';
import { isRefusal, located, refusal } from '../refusal.js';
import { layoutOf } from '../signature.js';
import type { Program } from '../sources/program.js';
import type { Import } from '../sources/specifiers.js';
import { Fields, Builtin, SymbolicMatrix, type Cell, type Owner, type Value } from '../values.js';
import { isJson, jsonValue } from './json.js';
import { isMutable } from './references.js';
import { RunTimeState, sampleOf, type Pins } from './run-time.js';
import { identifiersIn, isAssignedTo, isExported, isInert, reassignmentOf } from './syntax.js';
import { checkTable } from './tables.js';
import { UseChecker } from './uses.js';

export type Declaration = ts.VariableDeclaration | ts.ExportAssignment;

/** What one declaration makes. */
export interface Constant extends Owner {
  readonly node: ts.Declaration;
  readonly values: Map<ts.Symbol | undefined, Value>;
  /** Why its contents may change once it is made, as a clause such as "it is exported". */
  changes?: string;
  /** Why not even its first value is sure. */
  isUnsure?: string;
  /** Whether the kernel uses a part of it that is no data, and so cannot be read at run time. */
  holdsCode?: boolean;
  /** Another constant through which the kernel reaches it. */
  reachedBy?: string;
  /** What stopped its evaluation. */
  failure?: Error;
}

function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${basename(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function clauseFor(doubt: ts.Node): string {
  const { parent } = doubt;
  const isExport =
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    (ts.isIdentifier(doubt) && isExported(doubt));
  return isExport
    ? `it is exported at ${placeOf(doubt)}`
    : `the code at ${placeOf(doubt)} may change it or hand it on`;
}

export class ModuleConstants {
  /** The constants that may change and that the twin cannot read. With any, it only calls the plain function. */
  readonly unreadable = new Set<Constant>();
  readonly runTime: RunTimeState;
  /** How often the kernel has used something that may change. */
  uses = 0;
  private readonly constants = new Map<ts.Node, Constant>();
  /** The constant that made each object, and the name of the object if it is the whole of that constant. */
  private readonly makers = new Map<Value, { constant: Constant; symbol?: ts.Symbol }>();
  /** The typed arrays that constants have made. */
  private readonly arrays = new Set<Buffer>();
  /** The constants that are being evaluated, the innermost last. */
  private readonly loading: Constant[] = [];

  constructor(
    private readonly program: Program,
    private readonly scope: Scope,
    inputs: Inputs,
    private readonly importOf: (symbol: ts.Symbol) => Import | undefined,
    pins: Pins,
  ) {
    this.runTime = new RunTimeState(scope.machine, inputs, pins, (constant) =>
      this.use(Object.assign(constant as Constant, { holdsCode: true })),
    );
  }

  /** The value of the variable or default export `symbol`. */
  named(node: Declaration, symbol: ts.Symbol, name: string): Value {
    const constant = this.evaluated(node, name);
    const isVariable = ts.isVariableDeclaration(node) && !(node.parent.flags & ts.NodeFlags.Const);
    if (!constant.failure && !isVariable) {
      const value = constant.values.get(symbol);
      const owners =
        value instanceof SymbolicMatrix ? value.cells.map((cell) => (cell as Cell).owner as Constant) : [];
      for (const other of [this.makers.get(value)?.constant, ...owners])
        if (other && other !== constant && this.loading.length === 0) other.reachedBy ??= name;
      const isOwn = constant.isUnsure || this.makers.get(value)?.constant === constant;
      return isOwn ? this.whole(constant, symbol, value) : this.obtained(value);
    }
    // Its type may still say how to read it.
    const { checker } = this.program;
    const imported = this.loading.length === 0 && this.importOf(symbol);
    const layout = imported && layoutOf(checker, checker.getTypeOfSymbol(symbol), name);
    if (!layout || layout.sort === 'other') {
      if (!isVariable) throw constant.failure;
      throw refusal(`\`${name}\` is a variable of the module`, 'make it a `const`, export it, or pass it in');
    }
    constant.isUnsure = isVariable ? 'it is a variable' : 'its value cannot be worked out while generating';
    this.uses++;
    return this.runTime.read(constant, imported, name, () => sampleOf(this.scope.machine, layout), 'type');
  }

  /** The value of a JSON module, or of one of its named exports. */
  json(node: ts.Declaration, symbol: ts.Symbol, name: string): Value {
    let constant = this.constants.get(node);
    if (!constant) {
      const { machine } = this.scope;
      constant = this.blank(node, name);
      constant.isUnsure = 'it comes from a JSON file, which any module may import and change';
      constant.values.set(
        symbol,
        machine.constant(constant, () => jsonValue(machine, node)),
      );
      this.constants.set(node, constant);
    }
    return this.whole(constant, symbol, constant.values.get(symbol));
  }

  /** Takes note of a function whose name may be set to another. */
  checkFunction(node: ts.FunctionDeclaration, name: string): void {
    const change = reassignmentOf(this.program, node);
    if (change) this.use({ ...this.blank(node, name), isUnsure: clauseFor(change) });
  }

  private blank(node: Constant['node'], name: string): Constant {
    const constant: Constant = {
      name,
      node,
      values: new Map(),
      read: (cell) => {
        this.use(constant);
        return this.obtained(cell.initial);
      },
    };
    return constant;
  }

  private evaluated(node: Declaration, name: string): Constant {
    const known = this.constants.get(node);
    if (known && this.loading.includes(known))
      throw refusal(`\`${name}\` is defined by itself`, 'break the cycle');
    if (known) return known;
    const [constant, scope] = [this.blank(node, name), this.scope.inner()];
    this.constants.set(node, constant);
    this.loading.push(constant);
    const { ownArrays } = scope.machine;
    const arraysBefore = ownArrays.length;
    try {
      located(node, () =>
        scope.machine.constant(constant, () => {
          if (ts.isVariableDeclaration(node) && !node.initializer)
            throw refusal(`\`${name}\` has no value to read`, 'give it one, or pass it in');
          if (ts.isVariableDeclaration(node)) return bind(node, undefined, scope);
          const symbol = this.program.checker.getSymbolAtLocation(node.getSourceFile())?.exports;
          scope.variables.set(
            symbol?.get('default' as ts.__String),
            scope.machine.cell(scope.evaluate(node.expression)),
          );
        }),
      );
      for (const [symbol, { initial }] of scope.variables) constant.values.set(symbol, initial);
      const made = ownArrays.slice(arraysBefore).filter((buffer) => !this.arrays.has(buffer));
      const [value] = constant.values.values();
      if (made.length > 0)
        checkTable(this.program, node, name, made.length === 1 && runOf(value)?.buffer === made[0]);
      const doubt = this.firstDoubt(constant, node);
      constant.changes = doubt && clauseFor(doubt);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      constant.failure = error;
      // No value of it is used.
      for (const buffer of ownArrays.splice(arraysBefore))
        if (this.arrays.has(buffer)) ownArrays.push(buffer);
    } finally {
      this.loading.pop();
      for (const buffer of ownArrays.slice(arraysBefore)) this.arrays.add(buffer);
    }
    return constant;
  }

  /** Records the objects that a constant has made, and checks each way to them: its names, and what its closures keep. */
  private firstDoubt(constant: Constant, node: Declaration): ts.Node | undefined {
    const checker = new UseChecker(this.program);
    const reached = new Set(constant.values.values());
    const doubts: (ts.Node | undefined)[] = [];
    for (const [symbol, value] of constant.values) {
      if (!isMutable(value)) continue;
      if (!this.makers.has(value)) this.makers.set(value, { constant, symbol });
      const name = ts.getNameOfDeclaration(symbol?.valueDeclaration) as ts.Identifier;
      doubts.push(ts.isExportAssignment(node) ? node.expression : checker.ofBinding(name, value));
    }
    for (const value of reached) {
      if (isMutable(value) && !this.makers.has(value)) this.makers.set(value, { constant });
      if (value instanceof Fields)
        for (const cell of value.cells.values()) reached.add((cell as Cell).initial);
      const closure = value instanceof Builtin ? value.parts.closure : undefined;
      for (const use of closure ? nodesIn(closure.node).filter(ts.isIdentifier) : []) {
        const cell = closure?.find(use);
        if (!cell) continue;
        reached.add(cell.initial);
        if (
          cell.owner !== constant ||
          (ts.getNameOfDeclaration(use.parent as ts.Declaration) === use &&
            !ts.isShorthandPropertyAssignment(use.parent))
        )
          continue;
        doubts.push(
          isAssignedTo(use) ? use : isMutable(cell.initial) ? checker.of(use, cell.initial) : undefined,
        );
      }
    }
    if (doubts.length > 0) doubts.push(identifiersIn(node.getSourceFile(), 'eval')[0]);
    return doubts.find(Boolean);
  }

  /** The whole value of a constant, which a twin reads at run time if it may change and can be imported. */
  private whole(constant: Constant, symbol: ts.Symbol, value: Value): Value {
    const isAtRisk = this.loading.length === 0 && (constant.changes ?? constant.isUnsure) !== undefined;
    const imported = isAtRisk && this.importOf(symbol);
    if (imported) {
      this.uses++;
      const { name } = symbol.name === 'default' || isJson(constant.node.getSourceFile()) ? constant : symbol;
      return this.runTime.read(constant, imported, name, () => value, constant.isUnsure ? 'guess' : 'value');
    }
    // Another constant may hold an object without depending on its contents. Reading a cell of it is noted then.
    const hasCells = value instanceof SymbolicMatrix || (value instanceof Fields && value.cells.size > 0);
    if (constant.isUnsure || isAtRisk || !hasCells) this.use(constant);
    return value;
  }

  /** A value that has come out of some constant, and may have been made by another. */
  private obtained(value: Value): Value {
    const maker = this.makers.get(value);
    if (maker?.symbol) return this.whole(maker.constant, maker.symbol, value);
    if (maker) this.use(maker.constant);
    return value;
  }

  /** Takes the contents of a constant to be as they were made, and notes where that is not sure. */
  private use(constant: Constant): void {
    if ((constant.changes ?? constant.isUnsure) === undefined) return;
    const reader = this.loading.at(-1);
    if (!reader) {
      this.uses++;
      this.unreadable.add(constant);
    } else if (constant.isUnsure || !this.followsQuietly(constant.node, reader.node)) {
      reader.isUnsure ??= `it is computed from \`${constant.name}\`, which may have changed by then`;
    }
  }

  /** Whether two declarations are in one file, with no code between them that could change a constant. */
  private followsQuietly(first: ts.Node, second: ts.Node): boolean {
    const file = first.getSourceFile();
    if (file !== second.getSourceFile() || second.pos < first.end) return false;
    const steps = file.statements.flatMap((node): readonly ts.Node[] =>
      ts.isVariableStatement(node) ? node.declarationList.declarations : [node],
    );
    // A declaration whose evaluation is sure writes to no constant, since that is refused.
    const isSure = (node: ts.Node): boolean => {
      const constant = ts.isVariableDeclaration(node) && this.evaluated(node, node.name.getText());
      return constant && !constant.failure && !constant.isUnsure;
    };
    return steps
      .filter(({ pos, end }) => pos >= first.end && end <= second.pos)
      .every((node) => isInert(this.program, node) || isSure(node));
  }
}
