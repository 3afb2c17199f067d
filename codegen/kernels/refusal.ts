import type { ts } from 'ts-morph';

/** Thrown where a kernel cannot be fused. The message is `file:line:column: reason`. */
export class KernelError extends Error {
  /** Always `'KernelError'`. */
  override readonly name = 'KernelError';

  constructor(
    /** The source file. */
    readonly file: string,
    /** Counted from 1. */
    readonly line: number,
    /** Counted from 1. */
    readonly column: number,
    /** The construct, and what to write instead. */
    readonly reason: string,
    /** The further refusals of the same run. */
    readonly others: readonly KernelError[] = [],
  ) {
    super(`${file}:${line}:${column}: ${reason}`);
  }
}

/** The first of several refusals, with the rest as its `others`. A helper that two kernels call is reported once. */
export function together(errors: readonly KernelError[]): KernelError {
  const all = errors.flatMap((error) => [error, ...error.others]);
  const [first, ...others] = new Map(all.map((error) => [error.message, error])).values();
  const copy = ({ file, line, column, reason }: KernelError, rest?: KernelError[]): KernelError =>
    new KernelError(file, line, column, reason, rest);
  return copy(
    first,
    others.map((other) => copy(other)),
  );
}

/** What `work` gives for each item that is not refused. The refusals of the others are added to `refusals`. */
export function mapAccepted<T, R>(
  items: readonly T[],
  refusals: KernelError[],
  work: (item: T, k: number) => R,
): R[] {
  return items.flatMap((item, k) => {
    try {
      return [work(item, k)];
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      refusals.push(error);
      return [];
    }
  });
}

/** A reason to stop, from code that does not know where in the source it is. */
export class Refusal extends Error {}

export function refusal(construct: string, instead: string): Refusal {
  return new Refusal(`${construct}; ${instead}`);
}

/** The refusal of something that the language or the library has, and kernels lack. */
export function unavailable(construct: string, instead = 'do that outside the kernel'): Refusal {
  return refusal(`${construct} is not available in a kernel`, instead);
}

export function isRefusal(error: unknown): error is KernelError | Refusal {
  return error instanceof KernelError || error instanceof Refusal;
}

export function errorAt(file: ts.SourceFile, position: number, reason: string): KernelError {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return new KernelError(file.fileName, line + 1, character + 1, reason);
}

export function isOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

function reasonFor(error: unknown): string | undefined {
  if (error instanceof Refusal) return error.message;
  if (isOverflow(error))
    return 'code or data that nests too deeply to read; split it into shorter statements';
  // Sources are not type-checked, so a formula may meet an argument that no type allows.
  if (error instanceof TypeError || error instanceof RangeError)
    return `code that cannot be read (${error.message}); check its types, or do it outside the kernel`;
  return undefined;
}

/** Runs `work`, and places any refusal at `node`. */
export function located<T>(node: ts.Node, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const reason = reasonFor(error);
    throw reason === undefined ? error : errorAt(node.getSourceFile(), node.getStart(), reason);
  }
}
