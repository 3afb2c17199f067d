import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCommand } from '../../../codegen/cli/command.js';

/** A source with one kernel. */
export function kernelSource(name, expression = '2 * x', imports = '') {
  return `${imports}\n/** @kernel */\nexport function ${name}(x: number): number {\n  return ${expression};\n}\n`;
}

/** Makes a folder of these files the working directory, until the test ends. */
export function enterProject(files = {}) {
  const [before, folder] = [process.cwd(), realpathSync(mkdtempSync(join(tmpdir(), 'orthant project ')))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  for (const [path, content] of Object.entries(files)) write(path, content);
}

export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export const read = (path) => readFileSync(path, 'utf8');

/** The text of each file in a folder, by name. */
export function contentsOf(folder) {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, read(join(folder, name))]));
}

/** Starts the command. What it prints gathers in `printed`. */
export function start(args, stop?) {
  const printed = { out: '', error: '' };
  const terminal = {
    log: (line) => (printed.out += `${line}\n`),
    error: (line) => (printed.error += `${line}\n`),
  };
  return { printed, status: runCommand(args, terminal, stop) };
}

export async function orthant(...args) {
  const { printed, status } = start(args);
  return { status: await status, ...printed };
}
