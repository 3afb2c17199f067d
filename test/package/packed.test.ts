// These use dist/, which `npm test` builds first.

import { buildSync } from 'esbuild';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectUsable, install, run, temporaryFolder } from './installed.js';

/** What tracker/main.ts prints. In 10 s a position moves by 10 v, and a variance of 1 grows to 1 + 10² + 1. */
const TRACKED = '41 52 63 4 5 6 102 true\n';

const minified = (entry) =>
  buildSync({ ...entry, bundle: true, minify: true, write: false }).outputFiles[0].text;

describe('the packed package', () => {
  const project = temporaryFolder();
  let tarball;

  beforeAll(() => {
    const name = run('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', project]).trim();
    tarball = join(project, name.split('\n').at(-1));
    // The dependencies are linked from this repository, so that no registry is needed.
    const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    const linked = Object.keys(dependencies).map((dependency) => resolve('node_modules', dependency));
    install(project, tarball, ...linked, '--offline', '--ignore-scripts');
  });

  afterAll(() => rmSync(project, { recursive: true }));

  const evaluate = (program, ...flags) => run(process.execPath, [...flags, '-e', program], project);

  it('imports, type-checks and computes', () => expectUsable(project));

  it('can be required', () => {
    expect(evaluate("console.log(new (require('orthant').Vector2f)(3, 4).norm())")).toBe('5\n');
  });

  it('needs no code generation from strings', () => {
    const program =
      "console.log(require('orthant').MatrixXf.ones(40, 40).mul(require('orthant').MatrixXf.ones(40, 1)).sum())";
    expect(evaluate(program, '--disallow-code-generation-from-strings')).toBe('1600\n');
  });

  it('has one set of classes behind every entry, under import and require', () => {
    const program = `import('orthant').then(({ Matrix3f }) => console.log(
      require('orthant/runtime').slotOf('matrix', 'f32', 3, 3).loaded.type === Matrix3f,
      typeof require('orthant/codegen').generate,
    ))`;
    expect(evaluate(program)).toBe('true function\n');
  });

  describe('with what `npx orthant generate` writes', () => {
    const inputs = ['Matrix6d', 'Matrix3x6d', 'Vector6d', 'src/filter.ts'];
    const generate = (...args) => run('npx', ['--offline', 'orthant', 'generate', ...args], project);

    beforeAll(() => {
      cpSync('test/package/tracker', join(project, 'src'), { recursive: true });
      generate(...inputs, '--out', 'src/generated');
      // One of each other kind of file, for the compiler's sake.
      const others = ['Matrix9f', 'Vector70f', 'Array9x9i', 'Matrix6x6d', 'Matrix6Xd', 'Matrix3f'];
      generate(...others, '--out', 'src/others');
    });

    it('finds no drift', () => {
      expect(generate(...inputs, '--out', 'src/generated', '--check')).toBe('5 files are up to date\n');
    });

    it.each([
      ['nodenext', 'nodenext'],
      ['bundler', 'esnext'],
    ])('type-checks strictly and runs under %s resolution', (moduleResolution, module) => {
      const strictness = [
        'strict',
        'noUnusedLocals',
        'noUnusedParameters',
        'noUncheckedIndexedAccess',
        'verbatimModuleSyntax',
        'skipLibCheck',
      ];
      const flags = Object.fromEntries(strictness.map((flag) => [flag, true]));
      const compilerOptions = {
        ...flags,
        target: 'es2022',
        module,
        moduleResolution,
        rootDir: '.',
        outDir: `../${moduleResolution}`,
      };
      writeFileSync(join(project, 'src/tsconfig.json'), JSON.stringify({ compilerOptions }));
      run(process.execPath, [resolve('node_modules/typescript/lib/tsc.js'), '-p', 'src'], project);
      expect(run(process.execPath, [`${moduleResolution}/main.js`], project)).toBe(TRACKED);
    });

    it('bundles without the generator or the classes that it does not name', () => {
      const text = minified({ entryPoints: [join(project, 'src/main.ts')] });
      expect(text).not.toMatch(/ts-morph|prettier|"Matrix2x4i"/);
      writeFileSync(join(project, 'bundle.js'), text);
      expect(run(process.execPath, ['bundle.js'], project)).toBe(TRACKED);
    });
  });

  it('passes publint and attw', () => {
    expect(run('npx', ['publint', 'run', tarball, '--strict'])).toContain('All good');
    expect(run('npx', ['attw', tarball, '--no-definitely-typed'])).toContain('No problems found');
  });

  it('leaves unused classes out of a bundle, which still runs', () => {
    const contents =
      "import { Vector3f } from 'orthant'; console.log(String(new Vector3f(1, 2, 2).transpose().norm()));";
    const text = minified({ stdin: { contents, resolveDir: project } });
    expect(text.match(/name:"(Row)?(Matrix|Vector|Array)\w+"/g)).toEqual(['name:"Vector3f"']);
    expect(text).not.toMatch(/MatrixXd|WebAssembly/);
    expect(run(process.execPath, ['-e', text])).toBe('3\n');
  });
});
