import { ts } from 'ts-morph';
import { diagnosticAt, type Diagnostic } from '../diagnostics.js';
import { bare, nodesIn } from '../language/constructs.js';
import { GLOBALS, Names } from '../names.js';
import { errorAt, KernelError, located, mapAccepted, refusal } from '../refusal.js';

/** A function that is tagged `@kernel`. */
export interface KernelSource {
  /** What the module exports it as. */
  readonly name: string;
  readonly nameNode: ts.Identifier;
  readonly node: ts.FunctionLikeDeclaration;
  /** Its documentation as one line that can stand in a comment. */
  readonly summary: string;
}

function taggedIn(file: ts.SourceFile): Map<ts.JSDoc, ts.Node> {
  const found = new Map<ts.JSDoc, ts.Node>();
  for (const node of nodesIn(file)) {
    // The compiler's own search sees only the last comment above a node.
    for (const doc of (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [])
      if (doc.tags?.some(({ tagName }) => tagName.text === 'kernel')) found.set(doc, node);
  }
  return found;
}

/** The tag in any case, at the start or the end of a line of a comment, where it is hardly a mention in prose. */
const LIKELY_TAG = /(?<=^[\s/*!]*)@kernels?\b|(?<=\s)@kernels?(?=[\s*/]*$)/im;

/** A warning for each comment that seems meant to tag a kernel, and does not. */
export function unseenTags(file: ts.SourceFile): Diagnostic[] {
  const tags = new Set([...taggedIn(file).keys()].map(({ end }) => end));
  const comments = nodesIn(file)
    .flatMap(({ pos, end }) => [pos, end])
    .flatMap((at) =>
      [ts.getLeadingCommentRanges, ts.getTrailingCommentRanges].flatMap((find) => find(file.text, at) ?? []),
    )
    .filter(({ end }) => !tags.has(end));
  const places = comments.flatMap(({ pos, end }) => {
    const found = LIKELY_TAG.exec(file.text.slice(pos, end));
    return found ? pos + found.index : [];
  });
  const message =
    'this comment tags no kernel; write `/** @kernel */`, with two stars and in lower case, just above the function';
  return [...new Set(places)]
    .sort((a, b) => a - b)
    .map((place) => diagnosticAt(file, place, 'warning', message));
}

function declarationOf(tagged: ts.Node): [ts.Identifier, ts.FunctionLikeDeclaration] {
  if (ts.isSourceFile(tagged.parent)) {
    if (ts.isFunctionDeclaration(tagged) && tagged.name && tagged.body) return [tagged.name, tagged];
    const list = ts.isVariableStatement(tagged) ? tagged.declarationList : undefined;
    if (list && list.flags & ts.NodeFlags.Const && list.declarations.length === 1) {
      const [{ name, initializer }] = list.declarations;
      const value = initializer && bare(initializer);
      if (ts.isIdentifier(name) && value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)))
        return [name, value];
    }
  }
  if (ts.isClassElement(tagged) || ts.isMethodDeclaration(tagged)) {
    throw refusal(
      '`@kernel` is on a method, which a twin cannot stand in for',
      'move its body to an exported function that takes the object as a parameter',
    );
  }
  throw refusal(
    '`@kernel` is not on a function',
    'put it on a named, exported function with a body, at the top of the module',
  );
}

function exportedName(checker: ts.TypeChecker, nameNode: ts.Identifier): string {
  const module = checker.getSymbolAtLocation(nameNode.getSourceFile());
  const isIt = (symbol: ts.Symbol): boolean =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations?.includes(
      nameNode.parent as ts.Declaration,
    ) ?? false;
  const name = (module ? checker.getExportsOfModule(module) : []).find(
    (symbol) => symbol.name !== 'default' && isIt(symbol),
  )?.name;
  if (name === undefined)
    throw refusal(`the kernel \`${nameNode.text}\` is not exported by name`, 'write `export function`');
  if (GLOBALS.includes(name) || (name !== nameNode.text && new Names().pick(name) !== name)) {
    throw refusal(`a twin cannot be called \`${name}\``, 'export the kernel under another name');
  }
  return name;
}

/** The kernels of a file. A tag that is in the wrong place is added to `refusals`. */
export function kernelsIn(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  refusals: KernelError[],
): KernelSource[] {
  const kernels = mapAccepted([...taggedIn(file)], refusals, ([doc, tagged]) =>
    located(tagged, (): KernelSource => {
      const [nameNode, node] = declarationOf(tagged);
      const comment = ts.getTextOfJSDocComment(doc.comment) ?? '';
      return {
        name: exportedName(checker, nameNode),
        nameNode,
        node,
        summary: comment.replace(/\s+/g, ' ').replaceAll('*/', '* /').trim(),
      };
    }),
  );
  if (kernels.length + refusals.length === 0) {
    const [unseen] = unseenTags(file);
    if (unseen)
      throw new KernelError(unseen.file, unseen.line, unseen.column, `no kernel here: ${unseen.message}`);
    throw errorAt(file, 0, 'no kernel here; put `/** @kernel */` above an exported function');
  }
  return kernels.filter(({ node }, k) => kernels.findIndex((other) => other.node === node) === k);
}
