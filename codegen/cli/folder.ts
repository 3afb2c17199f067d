// Reads and writes the output folder.

import { randomUUID } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { shapeNamed } from './class-names.js';
import { GenerateError } from './generate-error.js';
import { originOf, type Origin } from './header.js';
import { INDEX, outputNameOf, shown } from './paths.js';

/** A file that an earlier run wrote. */
export interface EarlierFile {
  readonly origin: Origin;
  /** With plain line ends, since git may have checked it out with CRLF. */
  readonly text: string;
}

/** Earlier files by name. */
export type EarlierFiles = ReadonlyMap<string, EarlierFile>;

function fileNameOf(origin: Origin): string | undefined {
  if (origin.kind === 'class') return shapeNamed(origin.name) && `${origin.name}.ts`;
  return origin.kind === 'source' ? outputNameOf(origin.path) : INDEX;
}

/** The generator's own files in `out`. A copy under another name is the user's, and so is a symbolic link. */
export function earlierFiles(out: string): EarlierFiles {
  const entries = existsSync(out) ? readdirSync(out, { withFileTypes: true }) : [];
  const files = new Map<string, EarlierFile>();
  for (const { name } of entries.filter((entry) => entry.isFile() && entry.name.endsWith('.ts'))) {
    const text = readFileSync(join(out, name), 'utf8').replaceAll('\r\n', '\n');
    const origin = originOf(text);
    if (origin && fileNameOf(origin) === name) files.set(name, { origin, text });
  }
  return files;
}

/** Refuses to go on if any of these names is taken by something that the generator did not write. */
export function requireOwnership(out: string, names: readonly string[]): void {
  const earlier = earlierFiles(out);
  const present = existsSync(out)
    ? names.filter((name) => lstatSync(join(out, name), { throwIfNoEntry: false }))
    : [];
  const taken = present.find((name) => !earlier.has(name));
  if (taken === undefined) return;
  throw new GenerateError(
    `${shown(join(out, taken))} was not written by orthant generate, so it will not be overwritten. Move it, or choose another folder.`,
  );
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work` to its end, and only then lets a signal such as Ctrl-C stop the process. */
async function uninterrupted(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const defer = (signal: NodeJS.Signals): void => void (received = signal);
  // A signal that the program listens for already does not stop it in the middle of `work`.
  const signals = STOP_SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  for (const signal of signals) process.on(signal, defer);
  try {
    work();
  } finally {
    // Signals reach their listeners in the event loop's poll phase, which lies between any two of these.
    await nextTurn();
    await nextTurn();
    for (const signal of signals) process.off(signal, defer);
    if (received) process.kill(process.pid, received);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Removes the temporary files of runs that were killed outright. */
export function removeLeftovers(out: string): void {
  for (const name of existsSync(out) ? readdirSync(out) : []) {
    const [, pid] = /^\.orthant-(\d+)-[\da-f-]{36}\.tmp$/.exec(name) ?? [];
    if (pid && !isRunning(Number(pid))) rmSync(join(out, name), { force: true });
  }
}

/** Writes every text beside its file before it replaces any, so that a full disk leaves the earlier output whole. */
export function writeTogether(out: string, texts: ReadonlyMap<string, string>): Promise<void> {
  const temporary = (): string => join(out, `.orthant-${process.pid}-${randomUUID()}.tmp`);
  const drafts = [...texts].map(([name, text]) => ({ name, text, draft: temporary() }));
  return uninterrupted(() => {
    mkdirSync(out, { recursive: true });
    try {
      for (const { draft, text } of drafts) writeFileSync(draft, text, { flag: 'wx' });
      for (const { draft, name } of drafts) renameSync(draft, join(out, name));
    } finally {
      for (const { draft } of drafts) rmSync(draft, { force: true });
    }
  });
}
