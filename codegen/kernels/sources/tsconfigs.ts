import { dirname, join, resolve, sep } from 'node:path';
import { ts } from 'ts-morph';
import { shown } from '../../cli/paths.js';
import { diagnosticAt, type Diagnostic } from '../diagnostics.js';
import type { Disk } from './disk.js';

/** TypeScript's codes for a file that is missing, a file that cannot be read, and a cycle of `extends`. */
const UNREADABLE = [6053, 5083, 18000];

/** One tsconfig file, with all that it extends. */
export interface Tsconfig {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
  /** The files that its `files` and `include` name. */
  readonly files: ReadonlySet<string>;
  /** The parts of it that could not be read. */
  readonly faults: readonly Diagnostic[];
}

/** Finds the tsconfig that each file is compiled under, as an editor does. */
export class Tsconfigs {
  private readonly byPath = new Map<string, Tsconfig | undefined>();

  constructor(private readonly disk: Disk) {}

  private parse(path: string): Tsconfig | undefined {
    const text = this.disk.readFile(path);
    if (text === undefined) return undefined;
    const json = ts.parseJsonText(path, text);
    const parsed = ts.parseJsonSourceFileConfigFileContent(json, this.disk, dirname(path), undefined, path);
    const isSyntaxError = ({ code }: ts.Diagnostic): boolean => code < 2000;
    const faults = ts
      .getConfigFileParsingDiagnostics(parsed)
      .filter((fault) => UNREADABLE.includes(fault.code) || isSyntaxError(fault))
      .slice(0, 1)
      .map(({ file, start, messageText }) => {
        const cause = ts.flattenDiagnosticMessageText(messageText, ' ');
        const message = `${shown(path)} cannot be read whole, so imports may not resolve as it means them to: ${cause}`;
        return diagnosticAt(file ?? json, start ?? 0, 'warning', message);
      });
    return { path, parsed, files: new Set(parsed.fileNames.map((name) => resolve(name))), faults };
  }

  private at(path: string): Tsconfig | undefined {
    if (!this.byPath.has(path)) this.byPath.set(path, this.parse(path));
    return this.byPath.get(path);
  }

  /** The tsconfig itself, and then those that it references at any depth. */
  withReferences(config: Tsconfig): Tsconfig[] {
    const found = new Set([config]);
    for (const { parsed } of found) {
      for (const reference of parsed.projectReferences ?? []) {
        const referenced = this.at(resolve(ts.resolveProjectReferencePath(reference)));
        if (referenced) found.add(referenced);
      }
    }
    return [...found];
  }

  /** The tsconfig of `file`, which a file under `importer` has imported, if any has. */
  of(file: string, importer?: Tsconfig): Tsconfig | undefined {
    if (importer && file.includes(`${sep}node_modules${sep}`)) return importer;
    let nearest: Tsconfig[] | undefined;
    for (let folder = file; folder !== dirname(folder);) {
      folder = dirname(folder);
      const config = this.at(join(folder, 'tsconfig.json'));
      const candidates = config && this.withReferences(config);
      const owner = candidates?.find(({ files }) => files.has(file));
      if (owner) return owner;
      nearest ??= candidates;
    }
    // No list above it names the file. It may belong to a referenced project, or have joined one by being imported.
    const owner = importer && this.withReferences(importer).find(({ files }) => files.has(file));
    if (owner || !nearest || (importer && nearest.includes(importer))) return owner ?? importer;
    const isAround = ({ path, files }: Tsconfig): boolean =>
      files.size > 0 && file.startsWith(dirname(path) + sep);
    return nearest.find(isAround) ?? importer ?? nearest[0];
  }
}
