import type { Diagnostic } from '../kernels/diagnostics.js';

/** What to generate, and where. Relative paths start at the working directory. */
export interface GenerateOptions {
  /** Class names such as `'Matrix6d'`, and paths of TypeScript files that hold kernels. */
  readonly inputs: readonly string[];
  /** The folder to write to. It is made if it is missing. */
  readonly out: string;
  /** Whether to write nothing, and only report what is out of date. */
  readonly check?: boolean;
}

/** One file of the output. */
export interface GeneratedFile {
  /** Its absolute path. */
  readonly path: string;
  /** `'missing'` and `'drifted'` are what `check` reports in place of `'written'`. */
  readonly status: 'written' | 'unchanged' | 'missing' | 'drifted';
  /** What it holds, in a few words. */
  readonly description: string;
}

/** What a run did. */
export interface GenerateResult {
  /** Classes, then kernel files, then the index. */
  readonly files: readonly GeneratedFile[];
  /** Whether the folder now holds exactly this output. It is false only with `check`. */
  readonly isCurrent: boolean;
  /** Earlier kernel files whose source is gone. They are kept, but left out of the index. */
  readonly orphans: readonly string[];
  /** Warnings and notes on the sources, such as that a twin is not fused, and why. */
  readonly diagnostics: readonly Diagnostic[];
  /** The sources, and the user's files that they import. */
  readonly dependencies: readonly string[];
}
