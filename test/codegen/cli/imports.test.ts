import { mkdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { enterProject, kernelSource, orthant, read, write } from './project.js';

const json = (value) => JSON.stringify(value);
const config = (compilerOptions, rest = {}) => json({ compilerOptions, ...rest });
const gain = (value) => `export const GAIN = ${value};`;
const using = (specifier, name = 'f') =>
  kernelSource(name, 'GAIN * x', `import { GAIN } from '${specifier}';`);

const ALIAS = { paths: { '@/*': ['./src/*'] } };
const NODE = { module: 'nodenext' };
const BY_CONDITION = {
  custom: './custom.ts',
  node: { import: './esm.ts', require: './cjs.ts' },
  default: './other.ts',
};
const conditional = (type) => ({
  'package.json': json({ type, imports: { '#gain': BY_CONDITION } }),
  ...{ 'custom.ts': gain(11), 'esm.ts': gain(22), 'cjs.ts': gain(33), 'other.ts': gain(44) },
  'src/k.ts': using('#gain'),
});

/** Projects whose kernel in `src/k.ts` multiplies by the gain that tsc finds. */
const PROJECTS = {
  'a node condition, from an ES module': [22, { ...conditional('module'), 'tsconfig.json': config(NODE) }],
  'a node condition, from CommonJS': [33, { ...conditional('commonjs'), 'tsconfig.json': config(NODE) }],
  'no node condition, for a bundler': [
    44,
    { ...conditional('module'), 'tsconfig.json': config({ module: 'preserve' }) },
  ],
  customConditions: [
    11,
    { ...conditional('module'), 'tsconfig.json': config({ ...NODE, customConditions: ['custom'] }) },
  ],
  'imports that name the output folder': [
    55,
    {
      'package.json': json({ type: 'module', imports: { '#*': './dist/*.js' } }),
      'tsconfig.json': config({ ...NODE, rootDir: 'src', outDir: 'dist' }, { include: ['src'] }),
      'src/gain.ts': gain(55),
      'src/k.ts': using('#gain'),
    },
  ],
  'paths in a referenced tsconfig': [
    55,
    {
      'tsconfig.json': json({
        files: [],
        references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
      }),
      'tsconfig.node.json': config({ paths: { '@/*': ['./tools/*'] } }, { include: ['tools'] }),
      'tsconfig.app.json': config(ALIAS, { include: ['src'] }),
      ...{ 'tools/gain.ts': gain(66), 'src/gain.ts': gain(55), 'src/k.ts': using('@/gain') },
    },
  ],
  'a source that only an import brings into its project': [
    55,
    {
      'tsconfig.json': json({ files: [], references: [{ path: './tsconfig.app.json' }] }),
      'tsconfig.app.json': config(ALIAS, { files: ['src/main.ts'] }),
      ...{ 'src/main.ts': "import './k';", 'src/gain.ts': gain(55), 'src/k.ts': using('@/gain') },
    },
  ],
  '${configDir} in what is extended': [
    55,
    {
      'base/tsconfig.json': config({ paths: { '@/*': ['${configDir}/src/*'] } }),
      'tsconfig.json': `{\n  // A comment, and a comma too many.\n  "extends": "./base/tsconfig.json",\n}`,
      ...{ 'base/src/gain.ts': gain(66), 'src/gain.ts': gain(55), 'src/k.ts': using('@/gain') },
    },
  ],
  'rootDirs and moduleSuffixes': [
    55,
    {
      'tsconfig.json': config({ rootDirs: ['src', 'more'], moduleSuffixes: ['.web', ''] }),
      ...{ 'more/gain.ts': gain(66), 'more/gain.web.ts': gain(55), 'src/k.ts': using('./gain') },
    },
  ],
  'an import that only a bundler finds': [
    55,
    {
      'package.json': json({ type: 'module' }),
      'tsconfig.json': config(NODE),
      'src/gain.ts': gain(55),
      'src/k.ts': using('./gain'),
    },
  ],
  'an alias in a file of another project': [
    66,
    {
      ...{ 'tsconfig.json': config(ALIAS, { include: ['src'] }), 'lib/tsconfig.json': config(ALIAS) },
      ...{
        'src/gain.ts': gain(55),
        'lib/src/gain.ts': gain(66),
        'lib/src/index.ts': "export * from '@/gain';",
      },
      'src/k.ts': using('../lib/src/index.js'),
    },
  ],
};

const generated = (...sources) => orthant('generate', ...sources, '--out', 'gen');
const gainIn = (twin) => Number(read(twin).match(/(\d+) \* numbers/)[1]);

/** An app that references a library, which it imports as a package that is built into `dist`. */
function enterWorkspace(files) {
  enterProject({
    'tsconfig.json': config(NODE, { include: ['src', 'gen'], references: [{ path: './lib' }] }),
    'package.json': json({ type: 'module' }),
    'lib/package.json': json({ name: 'lib', type: 'module', exports: './dist/index.js' }),
    'lib/tsconfig.json': config(
      { ...NODE, ...ALIAS, composite: true, rootDir: 'src', outDir: 'dist' },
      { include: ['src'] },
    ),
    ...files,
  });
  mkdirSync('node_modules');
  symlinkSync('../lib', 'node_modules/lib');
}

describe('an import', () => {
  it.each(Object.keys(PROJECTS))('resolves with %s', async (title) => {
    const [expected, files] = PROJECTS[title];
    enterProject(files);
    expect(await generated('src/k.ts')).toMatchObject({ status: 0, error: '' });
    expect(gainIn('gen/k.ts')).toBe(expected);
  });

  it('resolves under the tsconfig of its own source, with absolute paths too', async () => {
    enterProject({
      ...{ 'a/tsconfig.json': config(ALIAS), 'a/src/gain.ts': gain(55), 'a/src/f.ts': using('@/gain') },
      ...{ 'b/src/gain.ts': gain(66), 'b/src/g.ts': using('@/gain', 'g') },
    });
    write('b/tsconfig.json', config({ paths: { '@/*': [resolve('b/src/*')] } }));
    expect(await generated('a/src/f.ts', 'b/src/g.ts')).toMatchObject({ status: 0, error: '' });
    expect([gainIn('gen/f.ts'), gainIn('gen/g.ts')]).toEqual([55, 66]);
  });

  it.each([
    ['is not built', {}],
    [
      'is built',
      { 'lib/dist/index.d.ts': 'export declare const GAIN: number;', 'lib/dist/index.js': gain(66) },
    ],
  ])('of a referenced project that %s leads to its source', async (_, built) => {
    enterWorkspace({
      ...built,
      'lib/src/index.ts': "export * from '@/gain.js';",
      'lib/src/gain.ts': gain(66),
      'src/k.ts': using('lib'),
    });
    expect(await generated('src/k.ts')).toMatchObject({ status: 0, error: '' });
    expect(gainIn('gen/k.ts')).toBe(66);
  });

  it("of another package's state goes through that package's name, and never into its sources", async () => {
    enterWorkspace({
      'lib/src/index.ts':
        "import { inner } from './state.js';\nexport { outer } from './state.js';\nexport const get = () => inner.k;",
      'lib/src/state.ts': 'export const outer = { k: 1 }, inner = { k: 2 };',
      'src/k.ts':
        kernelSource('f', 'outer.k', "import { get, outer } from 'lib';") + kernelSource('g', 'get()'),
    });
    const { out, error } = await generated('src/k.ts');
    expect(read('gen/k.ts').match(/import \* as .*/g)).toEqual([
      "import * as plain from '../src/k.js';",
      "import * as state from 'lib';",
    ]);
    expect(out).toMatch(/^lib\/src\/state.ts:1:14: note: `f` reads `outer` at run time/);
    expect(error).toMatch(/^lib\/src\/state.ts:1:32: warning: `g` is not fused.*`inner`.*cannot import/);
  });
});

describe('module state', () => {
  const STATE = {
    'src/state.ts': 'export const tuning = { k: 1 };',
    'src/get.ts': "import { tuning } from './state.js';\nexport const get = () => tuning.k;",
  };
  const importsIn = (twin) =>
    [...read(twin).matchAll(/import \* as state.* from '(.*)'/g)].map(([, from]) => from);

  it('is imported from its own module, and never through an import of types', async () => {
    const imports =
      "import type { T } from './index.js';\nimport { tuning } from './state.js';\nexport type * from './state.js';";
    enterProject({
      ...STATE,
      'src/index.ts': "export * from './state.js';\nexport type T = 1;",
      'src/k.ts': kernelSource('f', 'tuning.k', imports),
    });
    await generated('src/k.ts');
    expect(importsIn('gen/k.ts')).toEqual(['../src/state.js']);
  });

  it.each([
    ['an alias', '@/get', { 'tsconfig.json': config(ALIAS) }, ['../src/state.js']],
    [
      'an alias of another package',
      '@/get',
      { 'tsconfig.json': config(ALIAS), 'src/package.json': '{}' },
      [],
    ],
    [
      'imports that lead to built files',
      '#get',
      {
        'package.json': json({ type: 'module', imports: { '#*': './dist/*.js' } }),
        'tsconfig.json': config({ ...NODE, rootDir: 'src', outDir: 'dist' }),
      },
      [],
    ],
  ])(
    'behind %s is imported by its path only if that is the same module',
    async (_, specifier, files, expected) => {
      enterProject({
        ...STATE,
        ...files,
        'k.ts': kernelSource('f', 'get()', `import { get } from '${specifier}';`),
      });
      const { status, error } = await generated('k.ts');
      expect([status, importsIn('gen/k.ts'), error.includes('is not fused')]).toEqual([
        0,
        expected,
        expected.length === 0,
      ]);
    },
  );
});

describe('a tsconfig that cannot be read whole', () => {
  it.each([
    [json({ extends: './missing.json' }), /tsconfig.json cannot be read whole.*missing\.json/],
    [json({ extends: '@tsconfig/absent' }), /tsconfig.json cannot be read whole.*@tsconfig\/absent/],
    [json({ extends: './tsconfig.json' }), /tsconfig.json cannot be read whole.*Circularity/],
    ['{ "compilerOptions": { ', /tsconfig.json cannot be read whole.*expected/],
  ])('is named: %s', async (text, cause) => {
    enterProject({
      'tsconfig.json': text,
      'src/gain.ts': gain(55),
      'src/k.ts': using('./gain.js'),
      'src/m.ts': using('@/gain'),
    });
    expect(await generated('src/m.ts')).toMatchObject({ status: 2, error: expect.stringMatching(cause) });
    expect(await generated('src/k.ts')).toMatchObject({ status: 0, error: expect.stringMatching(cause) });
  });
});
