import { existsSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { generate, GenerateError } from 'orthant/codegen';
import { describe, expect, it } from 'vitest';
import { contentsOf, enterProject, kernelSource, orthant, read, write } from './project.js';

const into = (out, ...args) => orthant('generate', ...args, '--out', out);

async function expectRefusal(args, message) {
  const { status, out, error } = await orthant(...args);
  expect(error).toContain(message);
  expect(error.trimEnd().split('\n')).toHaveLength(1);
  expect([status, out]).toEqual([2, '']);
}

describe('arguments', () => {
  it('prints help with examples, and the version', async () => {
    expect(await orthant('generate', '--help')).toMatchObject({
      status: 0,
      out: expect.stringMatching(/Examples:\n +orthant generate /),
    });
    expect(await orthant('--version')).toMatchObject({
      status: 0,
      out: `${JSON.parse(read('package.json')).version}\n`,
    });
  });

  it.each([
    ['', 'Name a command'],
    ['genrate Matrix6d --out gen', 'Did you mean orthant generate?'],
    ['Matrix6d --out gen', 'Did you mean orthant generate Matrix6d?'],
    ['generate Matrix6d --out gen --chekc', 'Did you mean --check?'],
    ['generate Matrix6d --outDir gen', 'Did you mean --out?'],
    ['generate Matrix6d', 'Say where to write'],
    ['generate Matrix6d --out --check', '--out needs a folder'],
    ['generate Matrix6d --out gen --out other', 'more than once'],
    ['generate Matrix6d --out gen --check=false', '--check takes no value'],
    ['generate Matrix6d --out gen --check --watch', 'cannot be used together'],
    ['generate --out gen', 'nothing to generate'],
    ['generate Matrix6d --out notes.txt', 'notes.txt is not a folder'],
    ['generate src/fitler.ts --out gen', 'Did you mean src/filter.ts?'],
    ['generate src/filter --out gen', 'Did you mean src/filter.ts?'],
    ['generate src --out gen', 'src is not a file'],
    ['generate notes.txt --out gen', 'not a TypeScript source'],
    ['generate src/filter.ts --out src', 'would overwrite it'],
    ['generate src/filter.ts lib/Filter.ts --out gen', 'Both lib/Filter.ts and src/filter.ts'],
    ['generate lib/index.ts --out gen', 'Both the index and lib/index.ts'],
    ['generate Matrix6d lib/Matrix6d.ts --out gen', 'Both the class Matrix6d and lib/Matrix6d.ts'],
    ['generate Matrix100000d --out gen', "use matrixType('f64', 100000, 100000)"],
    ['generate Vector1025f --out gen', 'past the limit of 1024'],
    ['generate Matrix0d --out gen', 'is not a class name'],
  ])('refuses `%s`', async (line, message) => {
    const sources = ['src/filter.ts', 'lib/Filter.ts', 'lib/index.ts', 'lib/Matrix6d.ts'];
    enterProject({
      'notes.txt': '',
      ...Object.fromEntries(sources.map((path) => [path, kernelSource('f')])),
    });
    await expectRefusal(line.split(' ').filter(Boolean), message);
    expect(existsSync('gen')).toBe(false);
  });

  it.each([
    ['Matirx6d', 'Matrix6d'],
    ['matrix6D', 'Matrix6d'],
    ['Matrix6', 'Matrix6d'],
    ['mat6f', 'Matrix6f'],
    ['Vec12f32', 'Vector12f'],
    ['Rowvector5i', 'RowVector5i'],
    ['Matrix3X6d', 'Matrix3x6d'],
    ['Matrix36d', 'Matrix3x6d'],
    ['Vector06d', 'Vector6d'],
    ['Vector6x1d', 'Vector6d'],
  ])('answers %s with %s', (name, meant) =>
    expectRefusal(['generate', name, '--out', 'gen'], `Did you mean ${meant}?`),
  );

  it('are checked in the API too', async () => {
    const misnamed = generate({ inputs: ['Matrix6'], out: 'gen' });
    await expect(misnamed).rejects.toThrow(GenerateError);
    await expect(misnamed).rejects.toThrow('Did you mean Matrix6d?');
    await expect(generate({ inputs: 'Matrix6d', out: 'gen' })).rejects.toThrow('inputs must be an array');
    await expect(generate({ inputs: ['Matrix6d'], out: 'gen', chek: true })).rejects.toThrow(
      'Did you mean check?',
    );
  });
});

describe('the output folder', () => {
  it('gets a line for each file written, and is left alone when nothing has changed', async () => {
    enterProject({ 'my src/a filter.ts': kernelSource('twice') });
    const { out, status } = await into('my gen', 'my src/a filter.ts', 'Vector5d');
    expect([status, out.match(/^wrote .*\.ts/gm)]).toEqual([
      0,
      ['wrote my gen/Vector5d.ts', 'wrote my gen/a filter.ts', 'wrote my gen/index.ts'],
    ]);
    expect(read('my gen/a filter.ts')).toMatch(
      /^\/\/ Generated from "..\/my src\/a filter.ts".*\n\/\/ twice: 1 operation/,
    );
    expect(read('my gen/index.ts')).toContain(
      "export * from './Vector5d.js';\nexport * from './a filter.js';\n",
    );
    const { ino } = statSync('my gen/Vector5d.ts');
    expect((await into('my gen', 'Vector5d', 'my src/a filter.ts')).out).toBe('3 files are up to date\n');
    expect(statSync('my gen/Vector5d.ts').ino).toBe(ino);
  });

  it('is checked without being written', async () => {
    enterProject();
    const names = ['Vector5d', 'Array5f', 'Array22x1f'];
    expect(await into('gen', ...names, '--check')).toMatchObject({ status: 1 });
    expect(existsSync('gen')).toBe(false);
    await into('gen', ...names);
    const fresh = contentsOf('gen');
    write('gen/index.ts', read('gen/index.ts').replaceAll('\n', '\r\n'));
    expect(await into('gen', ...names, '--check')).toMatchObject({ status: 0, error: '' });
    write('gen/index.ts', fresh['index.ts']);
    write('gen/Vector5d.ts', `${read('gen/Vector5d.ts')}// edited\n`);
    rmSync('gen/Array5f.ts');
    const drifted = contentsOf('gen');
    const { status, error } = await into('gen', ...names, '--check');
    expect([status, error.match(/^gen.*/gm)]).toEqual([
      1,
      ['gen/Array5f.ts is missing', 'gen/Vector5d.ts is out of date'],
    ]);
    expect(contentsOf('gen')).toEqual(drifted);
    await into('gen', ...names);
    expect(contentsOf('gen')).toEqual(fresh);
  });

  it('adds up its runs, wherever the project lies', async () => {
    enterProject({ 'one/f.ts': kernelSource('f'), 'two/deep/f.ts': kernelSource('f') });
    await into('one/gen', 'Vector5d', 'RowVector5d', 'one/f.ts');
    await into('two/deep/gen', 'Vector5d', 'two/deep/f.ts');
    await into('two/deep/gen', 'RowVector5d');
    expect(contentsOf('two/deep/gen')).toEqual(contentsOf('one/gen'));
  });

  it.each([
    ['a file', () => write('gen/Vector5d.ts', '// Generated by my own script\n')],
    ['an index', () => write('gen/index.ts', '')],
    ['a folder', () => mkdirSync('gen/Vector5d.ts')],
    ['a link', () => symlinkSync('nowhere.ts', 'gen/Vector5d.ts')],
  ])("never replaces %s of the user's", async (_, make) => {
    enterProject({ 'gen/mine.ts': '' });
    make();
    await expectRefusal(
      ['generate', 'Array5f', 'Vector5d', '--out', 'gen'],
      'was not written by orthant generate',
    );
    expect(existsSync('gen/Array5f.ts')).toBe(false);
  });

  it("keeps the user's files, copies of its own and files whose source is gone, all outside the index", async () => {
    enterProject({ 'old.ts': kernelSource('f'), 'gen/mine.ts': 'mine' });
    await into('gen', 'Vector5d', 'old.ts');
    write('gen/Copy.ts', read('gen/Vector5d.ts'));
    rmSync('old.ts');
    write('new.ts', kernelSource('f'));
    const before = contentsOf('gen');
    expect((await into('gen', 'new.ts')).error).toContain('gen/old.ts is left out of the index');
    expect(read('gen/index.ts').match(/\w+\.js/g)).toEqual(['Vector5d.js', 'new.js']);
    expect(contentsOf('gen')).toMatchObject({ ...before, 'index.ts': expect.any(String) });
  });

  it('stays whole when a run fails', async () => {
    enterProject({ 'a.ts': kernelSource('f'), 'b.ts': kernelSource('f'), 'other/a.ts': kernelSource('g') });
    await into('gen', 'a.ts');
    const before = contentsOf('gen');
    const refuses = (source, message) =>
      expectRefusal(['generate', 'Vector5d', source, '--out', 'gen'], message);
    await refuses('b.ts', 'cannot export f from both gen/a.ts and b.ts');
    await refuses('other/a.ts', 'a.ts, of an earlier run,');
    await refuses('gen/a.ts', 'is itself generated');
    write('a.ts', kernelSource('f', 'Date.now()'));
    await refuses('a.ts', 'a.ts:4:');
    expect(contentsOf('gen')).toEqual(before);
  });

  it('knows its file again, whatever the name of the source', async () => {
    const source = 'it\'s "odd"\u2028\n*/ \u00e9.ts'.replace('/', '');
    enterProject({ [source]: kernelSource('f') });
    expect(await into('gen', source)).toMatchObject({ status: 0, error: '' });
    expect(read(`gen/${source}`).split(/[\n\u2028]/)[0]).toMatch(/Do not edit\.$/);
    expect(await into('gen', source, '--check')).toMatchObject({ status: 0 });
  });
});

it('lets a source import classes that are not written yet', async () => {
  const source = kernelSource(
    'f',
    'Vector5d.constant(x).sum()',
    "import { Vector5d } from './deep/gen/index.js';",
  );
  enterProject({ 'f.ts': source });
  expect(await into('deep/gen', 'Vector5d', 'f.ts')).toMatchObject({ status: 0, error: '' });
  expect(read('deep/gen/f.ts')).toContain('// f: 4 operations');
});
