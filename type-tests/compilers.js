// Compiles the type tests on each supported TypeScript, as a project that has installed the built package.
// Each `@ts-expect-error` is switched off first, so that its error shows and must contain the directive's text.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** `tsd` is this version, and has checked our declarations and the assertions on it. What is left is the refusals. */
const AS_TSD = 'typescript-5';
const COMPILERS = [AS_TSD, 'typescript', 'typescript-7'];
/** A run this short does not earn back the time that V8 spends on inlining and on small collections. */
const NODE_FLAGS = ['--no-turbo-inlining', '--max-semi-space-size=128'];
const DIRECTIVE = /@ts-expect-error:? *(.*)/;
/** An assertion on one line of its own, which is not a refusal. */
const ASSERTION = /(?<!@ts-expect-error.*\n)^expect\w+<.*\);$/gm;

/** Copies what the tests import into `project`. */
function setUp(project) {
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(project, 'node_modules/orthant', path), { recursive: true });
  cpSync('node_modules/tsd/dist/lib/assertions/assert.d.ts', join(project, 'node_modules/tsd/index.d.ts'));
  writeFileSync(join(project, 'node_modules/tsd/package.json'), '{ "types": "index.d.ts" }');
  cpSync('type-tests/tsconfig.json', join(project, 'tsconfig.json'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
}

/** Copies the tests into `project`. Gives the text expected at each `file:line`. */
function copyTests(compiler, project) {
  const expected = new Map();
  // conformance.ts is about the source, not the package.
  const isTest = (name) => name.endsWith('.ts') && name !== 'conformance.ts';
  for (const file of readdirSync('type-tests').filter(isTest)) {
    const text = readFileSync(join('type-tests', file), 'utf8');
    const lines = (compiler === AS_TSD ? text.replace(ASSERTION, '') : text).split('\n');
    lines.forEach((line, index) => {
      const directive = DIRECTIVE.exec(line);
      if (directive) expected.set(`${file}:${index + 2}`, directive[1]);
    });
    writeFileSync(join(project, file), lines.map((line) => line.replace(DIRECTIVE, '')).join('\n'));
  }
  return expected;
}

/** The compiler's errors by `file:line`. It emits declarations, which fails where a type has no public name. */
function compile(compiler, project) {
  const tsc = resolve('node_modules', compiler, 'bin/tsc');
  const flags = '--pretty false --noEmit false --emitDeclarationOnly --outDir out'.split(' ');
  const { stdout, stderr, error } = spawnSync(
    process.execPath,
    [...NODE_FLAGS, tsc, ...flags, compiler === AS_TSD ? '--skipLibCheck' : '--skipDefaultLibCheck'],
    {
      cwd: project,
      encoding: 'utf8',
    },
  );
  if (error) throw error;
  const errors = new Map();
  for (const text of (stdout + stderr).split(/\n(?=\S)/).filter(Boolean)) {
    const place = /^(.+?)\((\d+),\d+\)/.exec(text)?.slice(1).join(':') ?? 'the project';
    errors.set(place, (errors.get(place) ?? '') + text);
  }
  return errors;
}

function* faults(expected, errors) {
  for (const [place, text] of expected) {
    if (!errors.has(place)) yield `${place} compiles, but should fail with: ${text}`;
    else if (!errors.get(place).includes(text)) yield `${place} should say: ${text}\n${errors.get(place)}`;
  }
  for (const [place, text] of errors) if (!expected.has(place)) yield text;
}

const project = mkdtempSync(join(tmpdir(), 'orthant-types-'));
try {
  setUp(project);
  for (const compiler of COMPILERS) {
    const expected = copyTests(compiler, project);
    const { version } = JSON.parse(readFileSync(join('node_modules', compiler, 'package.json'), 'utf8'));
    const found = [...faults(expected, compile(compiler, project))];
    for (const fault of found) console.error(fault);
    console.log(`TypeScript ${version}: ${expected.size} refusals checked, ${found.length} faults`);
    if (found.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(project, { recursive: true });
}
