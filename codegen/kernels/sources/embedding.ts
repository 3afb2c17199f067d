import { dirname, resolve } from 'node:path';
import { ts } from 'ts-morph';

/** A source's own text, for a twin that cannot import it. */
export interface Embedded {
  /** Its imports, as they read from the twin's folder. */
  readonly imports: readonly string[];
  /** The names that those declare. */
  readonly names: readonly string[];
  /** The rest, which goes in a namespace. */
  readonly body: string;
}

function fitsNamespace(node: ts.Statement): boolean {
  const isDefault =
    ts.canHaveModifiers(node) &&
    ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
  return !(isDefault || ts.isExportDeclaration(node) || ts.isExportAssignment(node));
}

function namesIn({ importClause }: ts.ImportDeclaration): string[] {
  const bindings = importClause?.namedBindings;
  const named = !bindings ? [] : ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements;
  return [importClause?.name, ...named.map(({ name }) => name)].flatMap((name) => name?.text ?? []);
}

/** Only tsc reads UTF-16, so the twin of such a source carries a copy of it, if a namespace can hold that. */
export function embedded(file: ts.SourceFile, specifierOf: (path: string) => string): Embedded | undefined {
  if (!file.statements.every(fitsNamespace)) return undefined;
  const imports = file.statements.filter(ts.isImportDeclaration);
  const moved = (node: ts.ImportDeclaration): string => {
    const { text } = node.moduleSpecifier as ts.StringLiteral;
    const path = text.startsWith('.') ? specifierOf(resolve(dirname(file.fileName), text)) : text;
    return node.getText().replace(node.moduleSpecifier.getText(), () => JSON.stringify(path));
  };
  const rest = file.statements.filter((node) => !ts.isImportDeclaration(node));
  return {
    imports: imports.map(moved),
    names: imports.flatMap(namesIn),
    body: rest.map((node) => node.getText()).join('\n\n'),
  };
}
