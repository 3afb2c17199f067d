import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, parse, relative, resolve, sep } from 'node:path';

export const INDEX = 'index.ts';

/** A path as a message gives it. */
export function shown(path: string): string {
  const near = relative('.', path);
  return near.startsWith('..') ? path : near || '.';
}

/** The absolute path without symbolic links, as imports are resolved. It need not exist yet. */
export function realFolder(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync(absolute);
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(realFolder(parent), basename(absolute));
}

/** The way from a folder to a file, with forward slashes. */
export function relativePath(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/');
}

/** A character on the way from a folder to a file that no import can spell: Node reads an import as a URL, and tsc as a path. */
export function unloadableIn(folder: string, file: string): string | undefined {
  return /[#?%\\]/.exec(relativePath(folder, file))?.[0];
}

/** The name of the file that a source's kernels go to. */
export function outputNameOf(source: string): string {
  return `${parse(source).name}.ts`;
}
