import { ts } from 'ts-morph';
import { capitalised } from '../source-file.js';

const KEYWORDS = `await break case catch class const continue debugger default delete do else enum export extends false finally
  for function if implements import in instanceof interface let new null package private protected public return static super
  switch this throw true try typeof var void while with yield arguments eval`;

/** What emitted code takes from JavaScript. */
export const GLOBALS = ['Math', 'NaN', 'Infinity', 'undefined', 'Float64Array', 'globalThis'];

/** Without `$`, which marks the values that parts hand on. The compiler may know fewer letters than the engine. */
function identifierFrom(text: string): string {
  const passes = (test: typeof ts.isIdentifierPart, letter: string): boolean =>
    test(letter.codePointAt(0) ?? 0, ts.ScriptTarget.ES2022);
  const kept = text.replace(/\W/gu, (letter) =>
    /\p{ID_Continue}/u.test(letter) && passes(ts.isIdentifierPart, letter) ? letter : '',
  );
  return passes(ts.isIdentifierStart, kept) ? kept : `v${kept}`;
}

/** Hands out identifiers that are valid and differ from each other, whatever names they start from. */
export class Names {
  private readonly taken: Set<string>;

  /** `avoids` tells of further names that are in use, and `onPick` hears of each that is handed out. */
  constructor(
    taken: Iterable<string> = [],
    private readonly avoids?: (name: string) => boolean,
    private readonly onPick?: (name: string) => void,
  ) {
    this.taken = new Set([...KEYWORDS.split(/\s+/), ...GLOBALS, ...taken]);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  pick(wanted: string): string {
    const plain = identifierFrom(wanted);
    // A schedule names its temporaries t0, t1 and so on.
    let name = /^t\d+$/.test(plain) ? `t_${plain.slice(1)}` : plain;
    for (let count = 2; this.taken.has(name) || this.avoids?.(name); count++) name = `${plain}_${count}`;
    this.taken.add(name);
    this.onPick?.(name);
    return name;
  }
}

export function keyText(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

function stepText(key: string): string {
  if (/^(0|[1-9]\d{0,8})$/.test(key)) return `[${key}]`;
  return keyText(key) === key ? `.${key}` : `[${keyText(key)}]`;
}

/** The expression for a member, from the name of its root and its keys. */
export function pathText([root, ...keys]: readonly string[]): string {
  return root + keys.map(stepText).join('');
}

/** One name for a path, such as `bodyPosition`. */
export function pathName([root, ...keys]: readonly string[]): string {
  return root + keys.map(capitalised).join('');
}
