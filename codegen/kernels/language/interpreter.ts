import { basename } from 'node:path';
import { ts } from 'ts-morph';
import { fixedClass, libraryExport } from '../library/exports.js';
import { LIMITS } from '../limits.js';
import { Machine } from '../machine.js';
import type { Program } from '../program.js';
import { located, refusal } from '../refusal.js';
import { formOfType } from '../signature.js';
import { callable, Fields, Gadget, Grid, type Value } from '../values.js';
import { foreign } from './constructs.js';
import { evaluate } from './expressions.js';
import { globalValue } from './globals.js';
import { MutationFinder } from './mutation.js';
import { bind, bindAll } from './patterns.js';
import { Scope, type Interpreter } from './scope.js';
import { execute } from './statements.js';

/** Reads functions, and the declarations outside them that they name. There is one for each kernel. */
export class KernelInterpreter implements Interpreter {
  readonly machine = new Machine();
  readonly checker: ts.TypeChecker;
  readonly evaluate = evaluate;
  readonly moduleScope: Scope = new Scope(this);
  private readonly symbols = new Map<ts.Identifier, ts.Symbol | undefined>();
  private readonly known = new Map<ts.Symbol, Value>();
  private readonly underWay = new Set<ts.Node>();
  private readonly captured = new Set<ts.Identifier>();
  private depth = 0;

  constructor(private readonly program: Program) {
    this.checker = program.checker;
  }

  private resolved(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    if (!symbol) return undefined;
    return this.checker.getExportSymbolOfSymbol(
      symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol,
    );
  }

  symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    if (!this.symbols.has(name)) {
      const { checker } = this;
      const isShorthand = ts.isShorthandPropertyAssignment(name.parent);
      const symbol = isShorthand
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : checker.getSymbolAtLocation(name);
      this.symbols.set(name, this.resolved(symbol));
    }
    return this.symbols.get(name);
  }

  closure(node: ts.FunctionLikeDeclaration, outer: Scope): Value {
    const { machine } = this;
    const marker =
      node.asteriskToken ?? node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
    if (marker) throw foreign(marker);
    const self: Gadget = callable('a function', (args) => {
      if (this.depth >= LIMITS.depth) {
        throw refusal(
          `calls nested more than ${LIMITS.depth} deep`,
          'end the recursion on a constant, or use a loop',
        );
      }
      const [scope, result] = [outer.inner(), machine.cell(undefined)];
      if (ts.isFunctionExpression(node) && node.name) scope.declare(node.name, self);
      this.depth++;
      machine.gather((leave) => {
        const finish = (value: Value): void => {
          machine.write(result, value);
          leave();
        };
        bindAll(
          node.parameters.filter(({ name }) => name.getText() !== 'this'),
          args,
          scope,
        );
        const body = node.body as ts.ConciseBody;
        if (ts.isBlock(body)) execute(body, scope, { return: finish });
        else finish(scope.evaluate(body));
      });
      this.depth--;
      return machine.consume(result);
    });
    return self;
  }

  outer(name: ts.Identifier): Value {
    return this.valueOf(this.symbolOf(name), name.text);
  }

  private valueOf(symbol: ts.Symbol | undefined, name: string): Value {
    if (!symbol?.declarations?.length) {
      if (symbol && !['undefined', 'arguments', 'globalThis'].includes(name))
        throw refusal(`\`${name}\` comes from a module that was not found`, 'check its import');
      return globalValue(this.machine, name);
    }
    if (!this.known.has(symbol)) this.known.set(symbol, this.declared(symbol, name));
    return this.known.get(symbol);
  }

  private namespaceOf(symbol: ts.Symbol, name: string): Gadget {
    const member = (key: string): Value => {
      const exported = this.resolved(this.checker.tryGetMemberInModuleExports(key, symbol));
      if (!exported) throw refusal(`\`${name}\` has no \`${key}\``, 'check the name');
      return this.valueOf(exported, key);
    };
    return new Gadget(`\`${name}\``, { member });
  }

  private declared(symbol: ts.Symbol, name: string): Value {
    const { machine, checker, program } = this;
    const implementation = symbol.declarations?.find((node) => ts.isFunctionDeclaration(node) && node.body);
    const node = implementation ?? symbol.valueDeclaration ?? (symbol.declarations as ts.Declaration[])[0];
    const origin = program.originOf(node.getSourceFile());
    if (origin === 'language') return globalValue(machine, name);
    if (ts.isSourceFile(node) || ts.isEnumDeclaration(node)) return this.namespaceOf(symbol, name);
    if (origin === 'library') return libraryExport(machine, symbol.name);
    const enumValue = ts.isEnumMember(node) ? checker.getConstantValue(node) : undefined;
    if (enumValue !== undefined)
      return typeof enumValue === 'number' ? machine.graph.constant(enumValue) : enumValue;
    if (origin === 'generated') {
      const prototype = checker.getTypeOfSymbol(symbol).getProperty('prototype');
      const form = prototype && formOfType(checker, checker.getTypeOfSymbol(prototype));
      if (form) return fixedClass(machine, form);
      throw refusal(
        `\`${name}\` is a fused twin`,
        'import the plain function, which is then fused into this one',
      );
    }
    if (origin === 'package')
      throw refusal(
        `\`${name}\` has no source to read`,
        'do that outside the kernel, and pass the result in',
      );
    if (ts.findAncestor(node.parent, (ancestor) => ts.isFunctionLike(ancestor) || ts.isBlock(ancestor))) {
      throw refusal(`\`${name}\` is used before its declaration`, 'declare it first');
    }
    if (ts.isFunctionDeclaration(node) && node.body) return this.closure(node, this.moduleScope);
    if (ts.isExportAssignment(node)) {
      const value = machine.constant(name, () => this.moduleScope.evaluate(node.expression));
      if (!isMutable(value)) return value;
      throw refusal(`\`${name}\` is a default export with no name`, 'export a `const`');
    }
    const declaration = ts.findAncestor(node, ts.isVariableDeclaration);
    if (!declaration) throw foreign(node);
    return this.moduleConstant(declaration, symbol, name);
  }

  private moduleConstant(declaration: ts.VariableDeclaration, symbol: ts.Symbol, name: string): Value {
    const { machine } = this;
    if (!(declaration.parent.flags & ts.NodeFlags.Const) || !declaration.initializer) {
      throw refusal(
        `\`${name}\` is a variable of the module`,
        'make it a `const`, or pass it as a parameter',
      );
    }
    if (this.underWay.has(declaration)) throw refusal(`\`${name}\` is defined by itself`, 'break the cycle');
    this.underWay.add(declaration);
    const scope = this.moduleScope.inner();
    located(declaration, () => machine.constant(name, () => bind(declaration, undefined, scope)));
    for (const [key, cell] of scope.variables) this.known.set(key as ts.Symbol, cell.initial);
    if ([...scope.variables.values()].some(({ initial }) => isMutable(initial)))
      refuseChange(`the module constant \`${name}\``, this.finder().ofConstant(declaration.name));
    return this.known.get(symbol);
  }

  checkCaptured(name: ts.Identifier): void {
    const declaration = this.symbolOf(name)?.valueDeclaration;
    const declared = declaration && ts.getNameOfDeclaration(declaration);
    if (!declared || !ts.isIdentifier(declared) || this.captured.has(declared)) return;
    this.captured.add(declared);
    refuseChange(`\`${name.text}\`, which a module constant keeps,`, this.finder().ofCaptured(declared));
  }

  private finder(): MutationFinder {
    return new MutationFinder(this.checker, this.program.userFiles, (name) => this.symbolOf(name));
  }
}

function isMutable(value: Value): boolean {
  return (
    value instanceof Grid ||
    value instanceof Fields ||
    (value instanceof Gadget && value.parts.view !== undefined)
  );
}

function refuseChange(subject: string, change: ts.Node | undefined): void {
  if (!change) return;
  const file = change.getSourceFile();
  const place = `${basename(file.fileName)}:${file.getLineAndCharacterOfPosition(change.getStart()).line + 1}`;
  throw refusal(
    `${subject} is changed at ${place}`,
    'build it whole in a function, make it inside the kernel, or pass it in',
  );
}
