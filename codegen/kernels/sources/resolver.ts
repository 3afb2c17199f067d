import { extname, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { addFoldersOf, type Disk } from './disk.js';
import { Tsconfigs, type Tsconfig } from './tsconfigs.js';

/** For a file with no tsconfig, and for an import that a bundler finds and tsc does not. */
export const BUNDLER_OPTIONS = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
} as const;

/** What the imports of the files under one tsconfig are resolved with. */
interface Context {
  readonly host: ts.ModuleResolutionHost;
  /** The source of each declaration file that a referenced project builds. */
  readonly sources: ReadonlyMap<string, string>;
}

/** The specifiers of the `import` and `export … from` statements of a file. */
export function specifiersIn(file: ts.SourceFile): ts.StringLiteral[] {
  return file.statements.flatMap((node) => {
    const literal = (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
    return literal && ts.isStringLiteral(literal) ? literal : [];
  });
}

/** Has TypeScript resolve each import under the tsconfig of the file that holds it. */
export class Resolver {
  private readonly tsconfigs: Tsconfigs;
  private readonly configs = new Map<string, Tsconfig | undefined>();
  private readonly contexts = new Map<Tsconfig | undefined, Context>();

  constructor(private readonly disk: Disk) {
    this.tsconfigs = new Tsconfigs(disk);
  }

  configOf(fileName: string, importer?: Tsconfig): Tsconfig | undefined {
    const path = resolve(fileName);
    if (!this.configs.has(path)) this.configs.set(path, this.tsconfigs.of(path, importer));
    return this.configs.get(path);
  }

  /** A kernel needs source, so the declarations of a referenced project stand for its sources, built or not. */
  private contextFor(config: Tsconfig | undefined): Context {
    const { disk } = this;
    const [sources, folders] = [new Map<string, string>(), new Set<string>()];
    for (const { parsed } of config ? this.tsconfigs.withReferences(config).slice(1) : []) {
      for (const source of parsed.fileNames.filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name))) {
        const output = ts
          .getOutputFileNames(parsed, source, false)
          .find((name) => /\.d\.[cm]?ts$/.test(name));
        if (output) sources.set(disk.realpath(output), source);
      }
    }
    for (const output of sources.keys()) addFoldersOf(output, folders);
    if (sources.size === 0) return { host: disk, sources };
    const host = {
      ...disk,
      fileExists: (path: string) => disk.fileExists(path) || sources.has(disk.realpath(path)),
      directoryExists: (path: string) => disk.directoryExists(path) || folders.has(disk.realpath(path)),
    };
    return { host, sources };
  }

  /** Whether the tsconfig itself maps a specifier to a file, by `paths` or `baseUrl`, with no package.json taking part. */
  isAlias(specifier: string, file: ts.SourceFile): boolean {
    const options = this.configOf(file.fileName)?.parsed.options ?? {};
    const host = {
      ...this.disk,
      fileExists: (path: string) => !path.endsWith('package.json') && this.disk.fileExists(path),
    };
    const lenient = Object.assign(Object.create(options) as ts.CompilerOptions, BUNDLER_OPTIONS);
    const found = ts.resolveModuleName(specifier, file.fileName, lenient, host).resolvedModule;
    return found !== undefined && !found.isExternalLibraryImport;
  }

  /** What `specifier` means in `file`, or in a file like it that lies at `path`. */
  resolve(specifier: string, file: ts.SourceFile, path = file.fileName): ts.ResolvedModuleFull | undefined {
    const config = this.configOf(path);
    if (!this.contexts.has(config)) this.contexts.set(config, this.contextFor(config));
    const { host, sources } = this.contexts.get(config) as Context;
    const literal = specifiersIn(file).find(({ text }) => text === specifier);
    const under = (options: ts.CompilerOptions): ts.ResolvedModuleFull | undefined => {
      // Whether the file is an ES module or CommonJS decides which conditions of a package apply.
      const impliedNodeFormat = ts.getImpliedNodeFormatForFile(path, undefined, host, options);
      const formatted = Object.assign(Object.create(file) as ts.SourceFile, { impliedNodeFormat });
      const mode = literal ? ts.getModeForUsageLocation(formatted, literal, options) : impliedNodeFormat;
      return ts.resolveModuleName(specifier, path, options, host, undefined, undefined, mode).resolvedModule;
    };
    const own = config?.parsed.options;
    // The options have a hidden member, which a spread would lose.
    const found = (own && under(own)) ?? under(Object.assign(Object.create(own ?? {}), BUNDLER_OPTIONS));
    if (!found) return undefined;
    const source = sources.get(this.disk.realpath(found.resolvedFileName));
    const module = source ? { ...found, resolvedFileName: source, extension: extname(source) } : found;
    this.configOf(module.resolvedFileName, config);
    return module;
  }
}
