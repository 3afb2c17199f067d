// A routine as data. Builders write statements over the nodes of a graph, `schedule` orders the arithmetic in them, and
// a printer spells the outcome. A string is a line of TypeScript that is passed through unread, such as a check of a class.

import type { Node, Place } from './nodes.js';

export type Statement =
  | string
  | { readonly kind: 'define'; readonly name: string; readonly value: Node }
  | { readonly kind: 'declare'; readonly names: readonly string[] }
  | {
      readonly kind: 'store';
      readonly place: Place;
      readonly value: Node;
      /** The inputs that may lie at this place. Those that are still needed are loaded first. */
      readonly overwrites: readonly Node[];
    }
  | {
      readonly kind: 'if';
      /** All must hold. */
      readonly tests: readonly (Node | string)[];
      readonly body: readonly Statement[];
      readonly otherwise: readonly Statement[];
      /** If given, what it shares with later statements is computed first, and so are these loads, which it may overwrite. */
      readonly overwrites?: readonly Node[];
    }
  | {
      /** Runs until a `break`. */
      readonly kind: 'repeat';
      readonly label?: string;
      /** What is computed before it, if still needed: what no turn changes, and the loads that a turn may overwrite. */
      readonly before: readonly Node[];
      readonly body: readonly Statement[];
    }
  /** A body that is followed by `cleanup` if it throws. */
  | { readonly kind: 'try'; readonly body: readonly Statement[]; readonly cleanup: readonly Statement[] }
  | {
      readonly kind: 'loop';
      readonly counter: string;
      readonly start: number;
      /** A number, or the name of a variable. The counter stays below it. */
      readonly end: number | string;
      readonly step: number;
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: 'code';
      readonly parts: readonly (Node | string)[];
      /** As for a store. */
      readonly overwrites?: readonly Node[];
    };

export function define(name: string, value: Node): Statement {
  return { kind: 'define', name, value };
}

export function store(place: Place, value: Node, overwrites: readonly Node[] = []): Statement {
  return { kind: 'store', place, value, overwrites };
}

export function when(
  tests: readonly (Node | string)[],
  body: readonly Statement[],
  otherwise: readonly Statement[] = [],
): Extract<Statement, { kind: 'if' }> {
  return { kind: 'if', tests, body, otherwise };
}

export function loop(
  counter: string,
  end: number | string,
  body: readonly Statement[],
  step = 1,
  start = 0,
): Statement {
  return { kind: 'loop', counter, start, end, step, body };
}

/** A line of TypeScript with values in it, each where any expression may stand. A list of them is joined by commas. */
export function code(
  texts: TemplateStringsArray,
  ...values: (Node | string | readonly Node[])[]
): Extract<Statement, { kind: 'code' }> {
  const partsOf = (value: (typeof values)[number] = ''): (Node | string)[] =>
    [value].flat().flatMap((item, k) => (k > 0 ? [', ', item] : [item]));
  return { kind: 'code', parts: texts.flatMap((text, k) => [text, ...partsOf(values[k])]) };
}

/** The statements, and those within them at any depth. */
export function flattened(statements: readonly Statement[]): Exclude<Statement, string>[] {
  return statements.flatMap((statement) => {
    if (typeof statement === 'string') return [];
    if (statement.kind === 'if')
      return [statement, ...flattened([...statement.body, ...statement.otherwise])];
    if (statement.kind === 'try') return [statement, ...flattened([...statement.body, ...statement.cleanup])];
    return 'body' in statement ? [statement, ...flattened(statement.body)] : [statement];
  });
}

/** The values that the statements use, each once for every use. */
export function valuesIn(statements: readonly Statement[]): Node[] {
  return flattened(statements).flatMap((statement) => {
    if ('value' in statement) return statement.value;
    const parts =
      statement.kind === 'if' ? statement.tests : statement.kind === 'code' ? statement.parts : [];
    return parts.filter((part) => typeof part !== 'string');
  });
}
