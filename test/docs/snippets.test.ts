// Compiles and runs every snippet of the manual. In one, `a; // → b` says that a equals b, and a line that is followed
// by `// error TS…: message` must fail with that message. A block marked `excerpt=path` must stand in that file.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as orthant from 'orthant';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

const TYPES = ['Matrix', 'ReadonlyMatrix', 'Vector', 'FloatScalar', 'NumericScalar'];
const FAILING = /^(.+)\n\/\/ error TS(\d+): (.+(?:\n\/\/ .+)*)/gm;

const directory = join(process.cwd(), '.cache/docs');
rmSync(directory, { recursive: true, force: true });
mkdirSync(directory, { recursive: true });

/** A snippet without imports gets those that it needs. */
function withImports(code) {
  if (/^import /m.test(code)) return code;
  const names = [...Object.keys(orthant), ...TYPES].filter(
    (name) =>
      new RegExp(`(?<![.\\w])${name}\\b`).test(code) &&
      !new RegExp(`(const|type|function) ${name}\\b`).test(code),
  );
  return `import { ${names.map((name) => (name in orthant ? name : `type ${name}`)).join(', ')} } from 'orthant';\n${code}`;
}

/** On a page for users of another library, the last column of each table continues the page's snippet. */
function tableCode({ path, text }) {
  const cells = path.includes('/from-') ? [...text.matchAll(/^\| .+\| (`.+`) +\|$/gm)] : [];
  return cells.flatMap(([, cell]) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => `${code};\n`)).join('');
}

const blocks = PAGES.flatMap((page) =>
  [...page.text.matchAll(/^```ts(?: excerpt=(.+))?\n([^]*?)^```/gm)].map(({ 1: source, 2: code, index }) => ({
    place: `${page.path}:${page.text.slice(0, index).split('\n').length}`,
    source,
    code: code + tableCode(page),
  })),
);

const snippets = blocks
  .filter(({ source }) => !source)
  .map(({ place, code }, index) => {
    const text = withImports(code).replace(/^( *)(.+); \/\/ → (.+)$/gm, '$1results.push([$2, $3]);');
    const [checked, run] = [`${index}.ts`, `${index}-run.ts`].map((name) => join(directory, name));
    const opening = 'export const results: unknown[][] = [];\n';
    writeFileSync(checked, opening + text);
    writeFileSync(run, opening + text.replace(FAILING, ''));
    const failures = [...text.matchAll(FAILING)].map(
      ([, , number, message]) => `${number}: ${message.replaceAll('\n//', '')}`,
    );
    return { place, checked, run, failures, resultCount: code.split('→').length - 1 };
  });

describe('each snippet', () => {
  it.each(snippets)('runs, and gives what it shows: $place', async ({ run, resultCount }) => {
    const { results } = await import(run);
    expect(results).toHaveLength(resultCount);
    for (const [value, shown] of results) expect(value).toEqual(shown);
  });

  it('compiles, but for the lines that show an error', () => {
    const program = ts.createProgram(
      snippets.map(({ checked }) => checked),
      {
        strict: true,
        noEmit: true,
        types: ['node'],
        lib: ['lib.es2022.d.ts'],
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
      },
    );
    const faultsIn = (file) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(file))
        .map(({ code, messageText }) => `${code}: ${messageText.messageText ?? messageText}`);
    expect(snippets.map(({ place, checked }) => [place, faultsIn(checked)])).toEqual(
      snippets.map(({ place, failures }) => [place, failures]),
    );
  });
});

it.each(blocks.filter(({ source }) => source))(
  'the excerpt at $place stands in $source',
  ({ source, code }) => {
    const text = readFileSync(source, 'utf8');
    for (const piece of code.split(/^ *\/\/ …\n/m)) expect(text).toContain(piece);
  },
);

it('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap(({ path, text }) =>
    [...text.replace(/```[^]*?```|`.+?`/g, '').matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)].flatMap(
      ([link, target, anchor]) => {
        const file = target ? join(dirname(path), target) : path;
        return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : [`${path} ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});
