import type { ts } from 'ts-morph';

/** Something that a run has to say of a place in a file, and that does not stop it. */
export interface Diagnostic {
  /** A `'warning'` is of something that is likely not meant. A `'note'` tells how a twin could be faster. */
  readonly severity: 'warning' | 'note';
  /** The absolute path. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  /** What was found, and what to do about it. */
  readonly message: string;
}

export function diagnosticAt(
  file: ts.SourceFile,
  position: number,
  severity: Diagnostic['severity'],
  message: string,
): Diagnostic {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { severity, file: file.fileName, line: line + 1, column: character + 1, message };
}
