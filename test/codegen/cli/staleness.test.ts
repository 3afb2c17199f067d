import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { generate } from 'orthant/codegen';
import { describe, expect, it, vi } from 'vitest';
import { enterProject, kernelSource, orthant, read, start, write } from './project.js';

const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

const run = (...args) => orthant('generate', ...args, '--out', 'gen');

const using = (specifier) => kernelSource('f', 'GAIN * x', `import { GAIN } from '${specifier}';`);

describe('a twin of an earlier run', () => {
  it.each([
    ['its source', 'k.ts', kernelSource('f', '456 * x')],
    ['a file that it imports', 'gain.ts', 'export const GAIN = 456;'],
  ])('is out of date once %s changes, whatever a run names', async (_, path, text) => {
    enterProject({ 'k.ts': using('./gain.js'), 'gain.ts': 'export const GAIN = 123;' });
    await run('Vector5d', 'k.ts');
    write(path, text);
    expect(await run('Vector5d', '--check')).toMatchObject({
      status: 1,
      error: expect.stringContaining('gen/k.ts is out of date'),
    });
    await run('Vector5d');
    expect(read('gen/k.ts')).toContain('456');
  });

  it('leaves the index while its source is refused, and stops no other run', async () => {
    enterProject({ 'k.ts': kernelSource('f'), 'other.ts': kernelSource('g') });
    await run('k.ts');
    write('k.ts', kernelSource('f', 'x +'));
    const warning = expect.stringMatching(
      /^k.ts:4:\d+: warning: gen\/k.ts is stale, and is left out of the index: Expression expected/,
    );
    expect(await run('other.ts')).toMatchObject({ status: 0, error: warning });
    expect(read('gen/index.ts')).not.toContain('k.js');
    expect(await run('other.ts', '--check')).toMatchObject({ status: 1, error: warning });
  });
});

const until = (check) => vi.waitFor(check, { timeout: 60_000 });

/** Watches `f.ts` for as long as `work` runs, which is given what the command prints. */
async function whileWatching(work) {
  const stop = new AbortController();
  const { printed, status } = start(['generate', 'f.ts', '--out', 'gen', '--watch'], stop.signal);
  await work(printed).finally(() => stop.abort());
  expect(await status).toBe(0);
}

it('watches sources and their imports, and outlives a failed run', async () => {
  enterProject({ 'f.ts': using('./gain.js'), 'gain.ts': 'export const GAIN = 123;' });
  await whileWatching(async (printed) => {
    await until(() => expect(printed.out).toContain('Watching'));
    write('gain.ts', 'export const GAIN = 456;');
    await until(() => expect(read('gen/f.ts')).toContain('456'));
    write('f.ts', kernelSource('f', 'Date.now()'));
    await until(() => expect(printed.error).toContain('f.ts:4:'));
    write('f.ts', kernelSource('f', '789 * x'));
    await until(() => expect(read('gen/f.ts')).toContain('789'));
  });
});

it('watches for files that are missing, and for tsconfigs', async () => {
  enterProject({ 'f.ts': using('./new/gain.js') });
  const alias = (folder) => JSON.stringify({ compilerOptions: { paths: { gain: [`./${folder}/gain.ts`] } } });
  await whileWatching(async (printed) => {
    await until(() => expect(printed.error).toContain('not found'));
    write('new/gain.ts', 'export const GAIN = 123;');
    await until(() => expect(read('gen/f.ts')).toContain('123'));
    write('newer/gain.ts', 'export const GAIN = 456;');
    printed.error = '';
    write('f.ts', using('gain'));
    await until(() => expect(printed.error).toContain('not found'));
    write('tsconfig.json', alias('newer'));
    await until(() => expect(read('gen/f.ts')).toContain('456'));
    write('tsconfig.json', alias('new'));
    await until(() => expect(read('gen/f.ts')).toContain('123'));
  });
});

it('warns of each tag that is not seen, and of no mention in prose', async () => {
  const tags = [
    '// @kernel',
    '/* @kernel */',
    '/** @Kernel */',
    '/**\n * Doubles.\n * @KERNEL\n */',
    '/// Doubles. @kernel',
    '/** @kernels */',
  ];
  const others = tags.map((tag, k) => `${tag}\nexport function g${k}() {}\n`).join('');
  const prose =
    "// The @kernel below is short.\nexport const text = '// @kernel';\nexport /** @kernel */ function h() {}";
  enterProject({ 'k.ts': others + prose + kernelSource('f') });
  const { diagnostics } = await generate({ inputs: ['k.ts'], out: 'gen' });
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 3, 5, 9, 12, 14, 18]);
  expect(await run('k.ts')).toMatchObject({
    status: 0,
    error: expect.stringMatching(
      /^k.ts:1:4: warning: this comment tags no kernel; write `\/\*\* @kernel \*\/`/,
    ),
  });
});

describe('what a run leaves behind', () => {
  it.each(['C#/k.ts', 'why?/k.ts', 'src/100%.ts'])('is never a twin that cannot import %s', async (path) => {
    enterProject({ [path]: kernelSource('f') });
    expect(await run(path)).toMatchObject({
      status: 2,
      error: expect.stringContaining(`could not import ${path}`),
    });
    expect(existsSync('gen')).toBe(false);
  });

  it('may lie in such a folder together with its source', async () => {
    enterProject({ 'C#/k.ts': kernelSource('f') });
    expect(await orthant('generate', 'C#/k.ts', '--out', 'C#/gen')).toMatchObject({ status: 0, error: '' });
  });

  /** Runs the command, which sends itself `signal` as soon as it has written its first temporary file. */
  async function interrupted(signal) {
    write(
      'interrupt.cjs',
      `const fs = require('node:fs'), { writeFileSync } = fs;
       fs.writeFileSync = (...args) => { writeFileSync(...args); process.kill(process.pid, '${signal}'); };
       require('node:module').syncBuiltinESMExports();`,
    );
    const child = spawn(process.execPath, [
      '-r',
      './interrupt.cjs',
      CLI,
      'generate',
      'Vector5d',
      '--out',
      'gen',
    ]);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    return readdirSync('gen');
  }

  it.each(['SIGINT', 'SIGTERM'])('is whole after %s', async (signal) => {
    enterProject();
    expect(await interrupted(signal)).toEqual(['Vector5d.ts', 'index.ts']);
  });

  it('is cleared by the next run after SIGKILL', async () => {
    enterProject();
    expect(await interrupted('SIGKILL')).toEqual([expect.stringMatching(/\.tmp$/)]);
    await run('Vector5d');
    expect(readdirSync('gen')).toEqual(['Vector5d.ts', 'index.ts']);
  });
});
