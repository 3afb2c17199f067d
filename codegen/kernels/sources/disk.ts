import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { realFolder } from '../../cli/paths.js';
import { readText } from './encoding.js';

/** Hears of each path just before it is looked at, whether it exists or not. */
export type Observer = (path: string) => void;

function statsOf(path: string): ReturnType<typeof statSync> {
  return existsSync(path) ? statSync(path) : undefined;
}

/** The file system as TypeScript asks for it, with the files that are about to be written shown as if they were. */
export class Disk implements ts.ParseConfigHost, ts.ModuleResolutionHost {
  readonly useCaseSensitiveFileNames = ts.sys.useCaseSensitiveFileNames;
  readonly readDirectory = ts.sys.readDirectory;
  readonly realpath = realFolder;
  private readonly pendingFolders = new Set<string>();

  constructor(
    private readonly pending: ReadonlyMap<string, string>,
    private readonly observe?: Observer,
  ) {
    for (const path of pending.keys()) addFoldersOf(path, this.pendingFolders);
  }

  readonly fileExists = (path: string): boolean => {
    if (this.pending.has(resolve(path))) return true;
    this.observe?.(path);
    return statsOf(path)?.isFile() ?? false;
  };

  readonly directoryExists = (path: string): boolean => {
    if (this.pendingFolders.has(resolve(path))) return true;
    this.observe?.(path);
    return statsOf(path)?.isDirectory() ?? false;
  };

  readonly readFile = (path: string): string | undefined =>
    this.pending.get(resolve(path)) ?? (this.fileExists(path) ? readText(path) : undefined);
}

/** Adds the folder of a file, and every folder above that. */
export function addFoldersOf(file: string, folders: Set<string>): void {
  for (let folder = dirname(file); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
}
