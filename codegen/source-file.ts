import { IndentationText, Project, QuoteKind, StructureKind, VariableDeclarationKind } from 'ts-morph';
import type { ImportDeclarationStructure, StatementStructures, VariableStatementStructure } from 'ts-morph';

export type Statement = StatementStructures | string;

/** A file to write, before it is printed. */
export interface Module {
  /** Relative to the output folder. */
  readonly path: string;
  /** The part of the generator that wrote it, named in its first line. */
  readonly origin: string;
  /** What it imports, by module. `type X` imports a type. */
  readonly imports: Readonly<Record<string, readonly string[]>>;
  readonly statements: readonly Statement[];
}

export function constant(
  name: string,
  initializer: string,
  more: { type?: string; docs?: string[]; isExported?: boolean } = {},
): VariableStatementStructure {
  const { type, ...rest } = more;
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer }],
    ...rest,
  };
}

const project = new Project({
  useInMemoryFileSystem: true,
  manipulationSettings: { quoteKind: QuoteKind.Single, indentationText: IndentationText.TwoSpaces },
});

function print(statements: readonly Statement[]): string {
  const file = project.createSourceFile('printed.ts', { statements: [...statements] });
  const text = file.getFullText();
  // Overwriting it next time would parse the text twice.
  file.forget();
  return text;
}

function importOf([moduleSpecifier, given]: [string, readonly string[]]): ImportDeclarationStructure {
  const isType = (name: string): boolean => name.startsWith('type ');
  const names = [...given].sort((a, b) => +isType(a) - +isType(b) || (a < b ? -1 : 1));
  const isTypeOnly = names.every(isType);
  const namedImports = isTypeOnly ? names.map((name) => name.replace('type ', '')) : names;
  return { kind: StructureKind.ImportDeclaration, moduleSpecifier, namedImports, isTypeOnly };
}

/** The imports and the code of a module. */
export function textOf({ imports, statements }: Module): string {
  return `${print(Object.entries(imports).map(importOf))}\n${print(statements)}`;
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
