import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Project, ts } from 'ts-morph';
import type { Diagnostic } from '../diagnostics.js';
import { errorAt } from '../refusal.js';
import { Disk, type Observer } from './disk.js';
import { BUNDLER_OPTIONS, Resolver, specifiersIn } from './resolver.js';

/** Where a file comes from: TypeScript's own declarations, this package, an earlier run, another package, or the user. */
export type Origin = 'language' | 'library' | 'generated' | 'package' | 'user';

/** What the sources are read with. Only the resolution of imports follows the user's own options. */
const OPTIONS: ts.CompilerOptions = {
  ...BUNDLER_OPTIONS,
  strict: true,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

const ENTRIES = new Map([
  ['orthant', 'index'],
  ['orthant/runtime', 'runtime/index'],
]);

function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder);
  return realpathSync(folder);
}

/** The sources, all that they import, and their types. */
export class Program {
  readonly checker: ts.TypeChecker;
  readonly resolver: Resolver;
  private readonly compiled: ts.Program;
  private readonly root = packageRoot();
  private readonly libraryCache = ts.createModuleResolutionCache(this.root, (name) => name, OPTIONS);
  private readonly symbols = new Map<ts.Identifier, ts.Symbol | undefined>();

  /** `pending` holds the text of files that are about to be written. Only an import loads one, since that takes long. */
  constructor(sources: readonly string[], pending: ReadonlyMap<string, string>, observe?: Observer) {
    const disk = new Disk(pending, (path) => this.isInLibrary(path) || observe?.(path));
    this.resolver = new Resolver(disk);
    const project = new Project({
      compilerOptions: OPTIONS,
      resolutionHost: () => ({
        resolveModuleNames: (names, _path, _reused, _reference, _options, file) =>
          names.map((name) => this.resolve(name, file as ts.SourceFile)),
      }),
    });
    Object.assign(project.getFileSystem(), {
      fileExistsSync: disk.fileExists,
      directoryExistsSync: disk.directoryExists,
      readFileSync: (path: string) => disk.readFile(path) ?? '',
    });
    for (const path of sources) project.addSourceFileAtPath(path);
    this.compiled = project.getProgram().compilerObject;
    this.checker = this.compiled.getTypeChecker();
  }

  private isInLibrary(path: string): boolean {
    return /^(dist|src|generated)[\\/]/.test(relative(this.root, path));
  }

  private resolve(specifier: string, file: ts.SourceFile): ts.ResolvedModuleFull | undefined {
    const entry = ENTRIES.get(specifier);
    if (entry) {
      // Declarations are much quicker to read, but only a built generator is sure to have them.
      const [folder, extension] = import.meta.url.endsWith('.ts') ? ['src', '.ts'] : ['dist/src', '.d.ts'];
      return { resolvedFileName: join(this.root, folder, entry + extension), extension };
    }
    if (!this.isInLibrary(file.fileName)) return this.resolver.resolve(specifier, file);
    return ts.resolveModuleName(specifier, file.fileName, OPTIONS, ts.sys, this.libraryCache).resolvedModule;
  }

  file(path: string): ts.SourceFile {
    return this.compiled.getSourceFile(path) as ts.SourceFile;
  }

  originOf(file: ts.SourceFile): Origin {
    if (/(^|\/)typescript\/lib\/lib\.[^/]*$/.test(file.fileName)) return 'language';
    if (this.isInLibrary(file.fileName)) return 'library';
    if (/^\/\/ Generated .*orthant generate/.test(file.text)) return 'generated';
    return file.isDeclarationFile ? 'package' : 'user';
  }

  /** What a symbol stands for, past any imports and exports. */
  resolved(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    if (!symbol) return undefined;
    return this.checker.getExportSymbolOfSymbol(
      symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol,
    );
  }

  /** The variable or the member that a name means. */
  symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    if (!this.symbols.has(name)) {
      const { checker } = this;
      const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
      const symbol = isShorthand
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : checker.getSymbolAtLocation(name);
      this.symbols.set(name, this.resolved(symbol));
    }
    return this.symbols.get(name);
  }

  /** The user's files that a file imports, each with its specifier. */
  importsOf(file: ts.SourceFile): [specifier: ts.StringLiteral, file: ts.SourceFile][] {
    return specifiersIn(file).flatMap((literal) => {
      const module = this.checker.getSymbolAtLocation(literal)?.declarations?.find(ts.isSourceFile);
      return module && this.originOf(module) === 'user' ? [[literal, module]] : [];
    });
  }

  /** A source, and the user's files that it imports at any depth. Throws at the first whose syntax is wrong. */
  filesOf(source: ts.SourceFile): ts.SourceFile[] {
    const files = new Set([source]);
    for (const file of files) {
      const [fault] = this.compiled.getSyntacticDiagnostics(file);
      const cause = fault && ts.flattenDiagnosticMessageText(fault.messageText, ' ');
      if (fault) throw errorAt(file, fault.start, `${cause} Mend the syntax.`);
      for (const [, imported] of this.importsOf(file)) files.add(imported);
    }
    return [...files];
  }

  /** What could not be read of the tsconfig of a file. */
  configFaultsOf(file: ts.SourceFile): readonly Diagnostic[] {
    return this.resolver.configOf(file.fileName)?.faults ?? [];
  }
}
