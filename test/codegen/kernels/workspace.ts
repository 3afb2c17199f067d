import { transformSync } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileSource } from '../../../codegen/kernels/compile.js';
import { Program } from '../../../codegen/kernels/sources/program.js';
import * as orthant from '../../../src/index.js';
import * as runtime from '../../../src/runtime/index.js';
import { write } from '../cli/project.js';
import { startLanes } from './lane-tally.js';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const TYPES = ['Matrix', 'Vector', 'CoeffArray', 'ReadonlyMatrix'];

/** One line that imports whatever `text` names of the package. */
export function importsFor(text) {
  const words = new Set(text.match(/(?<![^.]\.|\w)\w+/g));
  const names = [
    ...Object.keys(orthant).filter((name) => words.has(name)),
    ...TYPES.filter((name) => words.has(name)).map((name) => `type ${name}`),
  ];
  return `import { ${names.join(', ')} } from 'orthant';`;
}

/** The exports of a twin's text, given the modules that it imports. Vite takes several times as long to load one. */
function exportsOf(text, modules, path) {
  const { code } = transformSync(text, { loader: 'ts', format: 'cjs' });
  write(path, `'use strict'; module.exports = (require, module) => {\n${code}};`);
  const [packages, module] = [{ ...modules, orthant, 'orthant/runtime': { ...runtime, startLanes } }, {}];
  createRequire(import.meta.url)(path)((specifier) => packages[specifier], module);
  return module.exports;
}

/** Sources on disk that share one program, since making a program takes seconds. */
export class Workspace {
  folder;
  #files = new Map();
  #compiled = new Map();
  #loaded = new Map();
  #program;

  /** Adds a file, as text or bytes. All are added before the first is compiled. */
  add(name, content) {
    this.#files.set(name, content);
  }

  /** Adds a source of these lines, or lists of them, after one that imports what they need. */
  addSource(name, ...lines) {
    const text = lines.flat().join('\n');
    this.add(name, `${importsFor(text)}\n${text}`);
  }

  path(name) {
    return join(this.folder, name);
  }

  open() {
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    this.folder = mkdtempSync(join(ROOT, '.cache', 'kernels '));
    for (const [name, content] of this.#files) write(this.path(name), content);
    const sources = [...this.#files.keys()].filter((name) => name.endsWith('.ts'));
    this.#program = new Program(
      sources.map((name) => this.path(name)),
      new Map(),
    );
  }

  close() {
    rmSync(this.folder, { recursive: true, force: true });
  }

  compile(name) {
    if (!this.#compiled.has(name)) {
      const compiled = compileSource(this.path(name), this.path('out'), this.#program);
      write(this.path(`out/${name}`), compiled.text);
      this.#compiled.set(name, compiled);
    }
    return this.#compiled.get(name);
  }

  /** For each kernel of a source: its plain function, its twin, and how often the twin has fallen back. */
  load(name) {
    if (!this.#loaded.has(name)) this.#loaded.set(name, this.#spied(name));
    return this.#loaded.get(name);
  }

  async #spied(file) {
    const { text, kernels } = this.compile(file);
    const source = await import(this.path(file));
    const calls = new Map(kernels.map(({ name }) => [name, 0]));
    const spy =
      (name) =>
      (...args) => {
        calls.set(name, calls.get(name) + 1);
        return source[name](...args);
      };
    const modules = {};
    for (const [, local, literal] of text.matchAll(/^import \* as (\S+) from (".*")( with .*)?;$/gm)) {
      const [specifier, isSource] = [JSON.parse(literal), local.startsWith('plain')];
      const module = isSource ? source : await import(join(this.path('out'), specifier));
      // Getters keep the exports live, as they are between ES modules.
      modules[specifier] = { __esModule: true };
      for (const name of Object.keys(module)) {
        const get = isSource && calls.has(name) ? () => spy(name) : () => module[name];
        Object.defineProperty(modules[specifier], name, { get, enumerable: true });
      }
    }
    const twins = exportsOf(text, modules, this.path(`loaded/${file}.cjs`));
    return Object.fromEntries(
      kernels.map(({ name, operations }) => [
        name,
        { name, operations, plain: source[name], twin: twins[name], fallbacks: () => calls.get(name) },
      ]),
    );
  }
}

export const workspace = new Workspace();
