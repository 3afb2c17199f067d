// Records every declaration that users can reach, from the built types. With --check it fails where the record differs.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const REPORT = 'api-report.txt';

const ENTRIES = {
  orthant: 'dist/src/index.d.ts',
  'orthant/runtime': 'dist/src/runtime/index.d.ts',
  'orthant/codegen': 'dist/codegen/index.d.ts',
};

const program = ts.createProgram(Object.values(ENTRIES), {
  module: ts.ModuleKind.NodeNext,
  types: [],
  lib: ['lib.es2022.d.ts'],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** The statements that declare a symbol of this package. */
function statementsOf(symbol: ts.Symbol | undefined): ts.Node[] {
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target?.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent && ts.isSourceFile(parent) && !program.isSourceFileDefaultLibrary(parent));
}

function isHidden(node: ts.Node): boolean {
  return (
    ts.isClassElement(node) && /^(private |protected |(readonly |abstract |get )*_)/.test(node.getText())
  );
}

function mentionedIn(node: ts.Node): ts.Node[] {
  if (isHidden(node)) return [];
  return ts.isIdentifier(node)
    ? statementsOf(checker.getSymbolAtLocation(node))
    : node.getChildren().flatMap(mentionedIn);
}

function textOf(node: ts.Node): string {
  const shown = ts.isClassDeclaration(node)
    ? ts.factory.createClassDeclaration(
        node.modifiers,
        node.name,
        node.typeParameters,
        node.heritageClauses,
        node.members.filter((member) => !isHidden(member)),
      )
    : node;
  return printer
    .printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile())
    .replace(/^(export |declare )+/, '');
}

const reached = new Set<ts.Node>();
const lists = Object.entries(ENTRIES).map(([entry, path]) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol;
  const exported = checker.getExportsOfModule(module);
  exported.flatMap(statementsOf).forEach((node) => reached.add(node));
  return `# ${entry} exports\n\n${exported
    .map(({ name }) => name)
    .sort()
    .join('\n')}`;
});
for (const node of reached) mentionedIn(node).forEach((other) => reached.add(other));

const declarations = [...new Set([...reached].map(textOf))].sort();
const report = `${[...lists, `# Their declarations, and those that they mention\n\n${declarations.join('\n')}`].join('\n\n')}\n`;

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (!existsSync(REPORT) || readFileSync(REPORT, 'utf8') !== report) {
  console.error(
    `The public API differs from ${REPORT}. If that is meant, and breaks nothing, run \`npm run api\`.`,
  );
  process.exitCode = 1;
}
