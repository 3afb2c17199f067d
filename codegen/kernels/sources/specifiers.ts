// How a twin imports the user's modules.

import { join, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { relativePath, unloadableIn } from '../../cli/paths.js';
import type { Program } from './program.js';

/** An export that a twin can import. */
export interface Import {
  readonly specifier: string;
  readonly name: string;
}

export function relativeSpecifier(path: string, out: string): string {
  const near = relativePath(out, path).replace(/\.([cm]?)tsx?$/, '.$1js');
  return near.startsWith('../') ? near : `./${near}`;
}

/**
 * The specifier by which a twin in `out` gets the very module that its source gets, for each module that has one.
 * A path into another package would not do: at run time that package's built files are loaded, not its sources.
 */
function specifiersFor(program: Program, source: ts.SourceFile, out: string): Map<ts.SourceFile, string> {
  const { resolver } = program;
  const found = new Map([[source, relativeSpecifier(source.fileName, out)]]);
  const reachedByPath = new Set([source]);
  for (const file of reachedByPath) {
    for (const [specifier, module] of program.importsOf(file)) {
      const [path, isRelative] = [resolve(module.fileName), specifier.startsWith('.')];
      const isOwnProject =
        resolver.configOf(path) === resolver.configOf(file.fileName) &&
        !resolver.resolve(specifier, file)?.isExternalLibraryImport;
      if (isRelative || isOwnProject) reachedByPath.add(module);
      if (found.has(module)) continue;
      const fromTwin = isRelative ? undefined : resolver.resolve(specifier, file, join(out, 'twin.ts'));
      if (fromTwin && resolve(fromTwin.resolvedFileName) === path) found.set(module, specifier);
      else if (reachedByPath.has(module) && !unloadableIn(out, path))
        found.set(module, relativeSpecifier(path, out));
    }
  }
  return found;
}

/** Gives, for a declaration of the user's, the nearest module that exports it and that a twin in `out` can import. */
export function importsFor(
  program: Program,
  source: ts.SourceFile,
  out: string,
): (symbol: ts.Symbol) => Import | undefined {
  const { checker } = program;
  let specifiers: Map<ts.SourceFile, string> | undefined;
  return (symbol) => {
    for (const [file, specifier] of (specifiers ??= specifiersFor(program, source, out))) {
      const module = checker.getSymbolAtLocation(file);
      const exported = (module ? checker.getExportsOfModule(module) : []).find(
        (candidate) => program.resolved(candidate) === symbol && !isTypeOnly(candidate),
      );
      if (exported && !file.fileName.endsWith('.json')) return { specifier, name: exported.name };
    }
    return undefined;
  };
}

function isTypeOnly({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
}
