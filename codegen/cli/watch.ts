import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { generate, generateObserved } from './generate.js';
import { reportError, reportResult, type Terminal } from './report.js';
import { requestOf } from './request.js';
import type { GenerateOptions } from './types.js';

/** Polling a few files costs little, and unlike events it survives editors that save by renaming, and mounted folders. */
const POLL_MILLISECONDS = 100;

/** Changes when a file does. Of a folder it tells only that it exists, since the files that matter in it are watched too. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory()) return stats ? 'folder' : 'missing';
    return `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

/** Generates once, and gives the stamp of each path that it looked at: imports, tsconfigs, and files that were missing. */
async function attempt(
  options: GenerateOptions,
  sources: readonly string[],
  terminal: Terminal,
): Promise<Map<string, string>> {
  const stamps = new Map<string, string>();
  // Each is taken before the path is read, so that a change during the run starts another.
  const observe = (path: string): void => void stamps.set(path, stamps.get(path) ?? stampOf(path));
  sources.forEach(observe);
  try {
    reportResult(terminal, await generateObserved(options, observe));
  } catch (error) {
    reportError(terminal, error);
  }
  return stamps;
}

/** Generates now and after each change, until `stop`. A run that fails is reported, and the watch goes on. */
export async function watch(options: GenerateOptions, terminal: Terminal, stop?: AbortSignal): Promise<void> {
  const { sources } = requestOf(options);
  if (sources.length === 0) {
    reportResult(terminal, await generate(options));
    terminal.log('There is no source file to watch.');
    return;
  }
  let stamps = new Map([[sources[0], '']]);
  for (; !stop?.aborted; await sleep(POLL_MILLISECONDS)) {
    if ([...stamps].every(([path, stamp]) => stampOf(path) === stamp)) continue;
    stamps = await attempt(options, sources, terminal);
    terminal.log('Watching for changes. Press Ctrl+C to stop.');
  }
}
