import { KernelError } from '../kernels/refusal.js';
import { GenerateError } from './generate-error.js';
import { shown } from './paths.js';
import type { GenerateResult } from './types.js';

/** Where the command prints. */
export type Terminal = Pick<Console, 'log' | 'error'>;

/** A line for each diagnostic, and for each file that was written or is out of date. */
export function reportResult(terminal: Terminal, result: GenerateResult): void {
  const { files, isCurrent, orphans, diagnostics } = result;
  for (const { severity, file, line, column, message } of diagnostics)
    terminal[severity === 'note' ? 'log' : 'error'](
      `${shown(file)}:${line}:${column}: ${severity}: ${message}`,
    );
  for (const { path, status, description } of files) {
    if (status === 'written') terminal.log(`wrote ${shown(path)} (${description})`);
    if (status === 'missing') terminal.error(`${shown(path)} is missing`);
    if (status === 'drifted') terminal.error(`${shown(path)} is out of date`);
  }
  for (const path of orphans)
    terminal.error(`${shown(path)} is left out of the index, since its source is gone. You can delete it.`);
  const unchanged = files.filter(({ status }) => status === 'unchanged').length;
  if (!isCurrent) terminal.error('Run the same command without --check to bring the output up to date.');
  else if (unchanged > 0)
    terminal.log(`${unchanged} ${unchanged === 1 ? 'file is' : 'files are'} up to date`);
}

/** Each refusal or a fault of the file system takes one line. Anything else is a defect, and keeps its stack. */
export function reportError(terminal: Terminal, error: unknown): void {
  if (error instanceof KernelError) {
    for (const { file, line, column, reason } of [error, ...error.others])
      terminal.error(`${shown(file)}:${line}:${column}: ${reason}`);
  } else if (error instanceof GenerateError || (error instanceof Error && 'syscall' in error))
    terminal.error(`orthant: ${error.message}`);
  else terminal.error(error);
}
