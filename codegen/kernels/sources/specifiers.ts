// How a twin imports the user's modules.

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { relativePath, unloadableIn } from '../../cli/paths.js';
import { isJson } from '../state/json.js';
import type { Program } from './program.js';

/** An export that a twin can import. */
export interface Import {
  readonly specifier: string;
  readonly name: string;
  /** The `with` clause that the user's own import of a JSON file has. */
  readonly attributes?: string;
}

export function relativeSpecifier(path: string, out: string): string {
  const near = relativePath(out, path).replace(/\.([cm]?)tsx?$/, '.$1js');
  return near.startsWith('../') ? near : `./${near}`;
}

function packageOf(file: ts.SourceFile): string | undefined {
  return ts.findConfigFile(dirname(file.fileName), existsSync, 'package.json');
}

function isTypeOnly({ parent }: ts.StringLiteral): boolean {
  return ts.isImportDeclaration(parent)
    ? !!parent.importClause?.isTypeOnly
    : (parent as ts.ExportDeclaration).isTypeOnly;
}

/**
 * The specifier by which a twin in `out` gets the very module that its source gets, for each module that has one.
 * A path does not go on past a name that a package.json resolves: that may load built files, where tsc sees sources.
 */
function specifiersFor(program: Program, source: ts.SourceFile, out: string): Map<ts.SourceFile, string> {
  const found = new Map([[source, relativeSpecifier(source.fileName, out)]]);
  const reachedByPath = new Set([source]);
  for (const file of reachedByPath) {
    for (const [literal, module] of program.importsOf(file).filter(([each]) => !isTypeOnly(each))) {
      const [{ text }, path] = [literal, resolve(module.fileName)];
      const isRelative = text.startsWith('.');
      const isAlias =
        !isRelative && program.resolver.isAlias(text, file) && packageOf(module) === packageOf(file);
      if (isRelative || isAlias) reachedByPath.add(module);
      if (found.has(module)) continue;
      const fromTwin = isRelative ? undefined : program.resolver.resolve(text, file, join(out, 'twin.ts'));
      if (fromTwin && resolve(fromTwin.resolvedFileName) === path) found.set(module, text);
      else if (reachedByPath.has(module) && !unloadableIn(out, path))
        found.set(module, relativeSpecifier(path, out));
    }
  }
  return found;
}

/** Loaders differ in whether JSON needs `with { type: 'json' }`, so a twin imports it as the user does. */
function attributesFor(
  program: Program,
  files: readonly ts.SourceFile[],
  json: ts.SourceFile,
): string | undefined {
  const [literal] =
    files.flatMap((file) => program.importsOf(file)).find(([, module]) => module === json) ?? [];
  const attributes = (literal?.parent as ts.ImportDeclaration | undefined)?.attributes;
  return attributes && `${ts.tokenToString(attributes.token)} { type: 'json' }`;
}

/** Gives, for a declaration of the user's, an export of it that a twin in `out` can import: its own module's, or else the nearest. */
export function importsFor(
  program: Program,
  source: ts.SourceFile,
  out: string,
): (symbol: ts.Symbol) => Import | undefined {
  const { checker } = program;
  let specifiers: Map<ts.SourceFile, string> | undefined;
  return (symbol) => {
    specifiers ??= specifiersFor(program, source, out);
    for (const file of [symbol.valueDeclaration?.getSourceFile() ?? source, ...specifiers.keys()]) {
      const [specifier, module] = [specifiers.get(file), checker.getSymbolAtLocation(file)];
      if (specifier && isJson(file)) {
        if (file !== symbol.declarations?.[0].getSourceFile()) continue;
        const name = symbol.declarations.some(ts.isSourceFile) ? 'default' : symbol.name;
        return { specifier, name, attributes: attributesFor(program, [...specifiers.keys()], file) };
      }
      if (!specifier || !module) continue;
      const isValue = ({ name, declarations = [] }: ts.Symbol): boolean =>
        !declarations.some(ts.isTypeOnlyImportOrExportDeclaration) &&
        checker.getPropertyOfType(checker.getTypeOfSymbol(module), name) !== undefined;
      const exported = checker
        .getExportsOfModule(module)
        .find((each) => program.resolved(each) === symbol && isValue(each));
      if (exported) return { specifier, name: exported.name };
    }
    return undefined;
  };
}
