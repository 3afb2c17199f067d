import { ts } from 'ts-morph';
import type { Inputs } from '../inputs.js';
import { fixedClass, libraryExport } from '../library/exports.js';
import { checkLimit } from '../limits.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { valueTypeFrom } from '../signature.js';
import type { Program } from '../sources/program.js';
import type { Import } from '../sources/specifiers.js';
import { ModuleConstants } from '../state/constants.js';
import { isJson } from '../state/json.js';
import type { Pins } from '../state/run-time.js';
import { Builtin, type Part, type Value } from '../values.js';
import { unsupportedSyntax } from './constructs.js';
import { evaluate } from './expressions.js';
import { globalValue, OUTSIDE } from './globals.js';
import { bindAll } from './patterns.js';
import { Scope, type Interpreter } from './scope.js';
import { execute } from './statements.js';

function isLocal(declaration: ts.Node): boolean {
  return (
    ts.findAncestor(declaration.parent, (node) => ts.isFunctionLike(node) || ts.isBlock(node)) !== undefined
  );
}

/** Reads functions, and the declarations outside them that they name. There is one for each trace of a kernel. */
export class KernelInterpreter implements Interpreter {
  readonly evaluate = evaluate;
  readonly moduleScope: Scope = new Scope(this);
  readonly constants: ModuleConstants;
  private readonly known = new Map<ts.Symbol, Value>();
  private depth = 0;

  constructor(
    private readonly program: Program,
    readonly machine: Machine,
    inputs: Inputs,
    private readonly importOf: (symbol: ts.Symbol) => Import | undefined,
    pins: Pins,
    readonly leftOut: ReadonlySet<ts.Statement>,
  ) {
    this.constants = new ModuleConstants(program, this.moduleScope, inputs, importOf, pins);
  }

  symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    return this.program.symbolOf(name);
  }

  closure(node: ts.FunctionLikeDeclaration, outer: Scope): Value {
    const { machine } = this;
    const marker =
      node.asteriskToken ?? node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
    if (marker) throw unsupportedSyntax(marker);
    const call = (args: readonly Value[]): Value => {
      checkLimit('depth', this.depth + 1);
      const [scope, result] = [outer.inner(), machine.cell(undefined)];
      if (ts.isFunctionExpression(node) && node.name) scope.declare(node.name, self);
      const run = (leave: () => void): void => {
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
      };
      this.depth++;
      try {
        machine.gather(run);
      } finally {
        this.depth--;
      }
      return machine.consume(result);
    };
    const self: Builtin = new Builtin('a function', {
      call,
      closure: { node, find: (name) => outer.find(name) },
    });
    return self;
  }

  spelled(name: ts.Identifier): Part | undefined {
    const symbol = this.symbolOf(name);
    const file = symbol?.declarations?.[0]?.getSourceFile();
    if (!symbol || !file) return undefined;
    const origin = this.program.originOf(file);
    if (origin === 'language') return `globalThis.${name.text}`;
    if (origin === 'library') return (module) => module.imported('orthant', symbol.name);
    const imported = this.importOf(symbol);
    return imported && ((module): string => module.exported(imported));
  }

  outer(name: ts.Identifier): Value {
    const [symbol, [given] = []] = [
      this.symbolOf(name),
      this.program.checker.getSymbolAtLocation(name)?.declarations,
    ];
    const home = symbol?.declarations?.[0]?.getSourceFile();
    // What such a namespace holds differs between loaders.
    if (home && isJson(home) && given && ts.isNamespaceImport(given))
      throw refusal(`\`${name.text}\` is the namespace of a JSON file`, 'import its default instead');
    return this.valueOf(symbol, name.text, name.getSourceFile());
  }

  private valueOf(symbol: ts.Symbol | undefined, name: string, user: ts.SourceFile): Value {
    if (!symbol?.declarations?.length) {
      if (!symbol || ['undefined', 'arguments', 'globalThis'].includes(name))
        return globalValue(this.machine, name);
      const [fault] = this.program.configFaultsOf(user);
      throw refusal(
        `\`${name}\` comes from a module that was not found`,
        fault?.message ?? 'check its import',
      );
    }
    const implementation = symbol.declarations.find((node) => ts.isFunctionDeclaration(node) && node.body);
    const node = implementation ?? symbol.valueDeclaration ?? symbol.declarations[0];
    if (isJson(node.getSourceFile())) return this.constants.json(node, symbol, name);
    if (this.program.originOf(node.getSourceFile()) === 'user' && !isLocal(node)) {
      const declaration = ts.isExportAssignment(node)
        ? node
        : ts.findAncestor(node, ts.isVariableDeclaration);
      if (declaration) return this.constants.named(declaration, symbol, name);
      if (ts.isFunctionDeclaration(node)) this.constants.checkFunction(node, name);
    }
    if (!this.known.has(symbol)) this.known.set(symbol, this.declared(symbol, node, name));
    return this.known.get(symbol);
  }

  private namespaceOf(symbol: ts.Symbol, name: string, file: ts.SourceFile): Builtin {
    const member = (key: string): Value => {
      const exported = this.program.resolved(this.program.checker.tryGetMemberInModuleExports(key, symbol));
      if (!exported) throw refusal(`\`${name}\` has no \`${key}\``, 'check the name');
      return this.valueOf(exported, key, file);
    };
    return new Builtin(`\`${name}\``, { member });
  }

  private declared(symbol: ts.Symbol, node: ts.Declaration, name: string): Value {
    const { machine, program } = this;
    const { checker } = program;
    const origin = program.originOf(node.getSourceFile());
    if (origin === 'language') return globalValue(machine, name);
    if (ts.isSourceFile(node) || ts.isEnumDeclaration(node))
      return this.namespaceOf(symbol, name, node.getSourceFile());
    if (origin === 'library') return libraryExport(machine, symbol.name);
    const enumValue = ts.isEnumMember(node) ? checker.getConstantValue(node) : undefined;
    if (enumValue !== undefined)
      return typeof enumValue === 'number' ? machine.graph.constant(enumValue) : enumValue;
    if (origin === 'generated') {
      const prototype = checker.getTypeOfSymbol(symbol).getProperty('prototype');
      const valueType = prototype && valueTypeFrom(checker, checker.getTypeOfSymbol(prototype));
      if (valueType) return fixedClass(machine, valueType);
      throw refusal(
        `\`${name}\` is a fused twin`,
        'import the plain function, which is then fused into this one',
      );
    }
    if (origin === 'package') throw refusal(`\`${name}\` has no source to read`, OUTSIDE);
    if (isLocal(node)) throw refusal(`\`${name}\` is used before its declaration`, 'declare it first');
    if (ts.isFunctionDeclaration(node) && node.body) return this.closure(node, this.moduleScope);
    throw unsupportedSyntax(node);
  }
}
