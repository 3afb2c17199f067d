import { StructureKind, type FunctionDeclarationStructure } from 'ts-morph';
import { range, Symbolic } from '../algebra/symbolic.js';
import { Graph, type Node } from '../graph/graph.js';
import { Schedule } from '../graph/schedule.js';
import { capitalised } from '../graph/syntax.js';

/** Places and the values to put in them. */
export type Assignments = readonly (readonly [place: string, value: Node])[];

/** The name of the variable for coefficient (i, j) of a matrix. */
export type Naming = (row: number, col: number) => string;

export function named(prefix: string): Naming {
  return (i, j) => `${prefix}${i}${j}`;
}

/** For a symmetric matrix, of which only the lower triangle has variables. */
export function namedSymmetric(prefix: string): Naming {
  return (i, j) => `${prefix}${Math.max(i, j)}${Math.min(i, j)}`;
}

export type Cells = readonly (readonly [row: number, col: number])[];

export function cells(n: number): Cells {
  return range(n * n).map((k) => [k % n, Math.floor(k / n)]);
}

export function lowerCells(n: number): Cells {
  return cells(n).filter(([i, j]) => i >= j);
}

export function variables(graph: Graph, n: number, name: Naming): Symbolic {
  return new Symbolic(graph, n, n, (i, j) => graph.input(name(i, j)));
}

/** The column-major matrix in the array `list`. */
export function listed(graph: Graph, n: number, list: string, name: Naming): Symbolic {
  return new Symbolic(graph, n, n, (i, j) => graph.input(`${list}[${i + j * n}]`, name(i, j)));
}

/** Statements that declare variables for some coefficients of the array `a`. */
export function load(n: number, name: Naming, places: Cells): string[] {
  return places.map(([i, j]) => `let ${name(i, j)} = a[${i + j * n}];`);
}

export function store(n: number, name: Naming, places: Cells, list: string): string[] {
  return places.map(([i, j]) => `${list}[${i + j * n}] = ${name(i, j)};`);
}

/** Statements that assign all at once: every value is computed from what the places held before. */
export function assign(build: (graph: Graph) => Assignments): string[] {
  const assignments = build(new Graph('float'));
  const reads = (node: Node, place: string): boolean =>
    node.kind === 'input'
      ? node.source === place
      : node.kind === 'operation' && node.operands.some((operand) => reads(operand, place));
  const schedule = new Schedule(
    'float',
    assignments.map(([, value]) => value),
  );
  const delayed: string[] = [];
  assignments.forEach(([place, value], k) => {
    const { text } = schedule.take(value);
    if (assignments.slice(k + 1).some(([, later]) => reads(later, place))) {
      const held = `next${capitalised(place)}`;
      schedule.statements.push(`const ${held} = ${text};`);
      delayed.push(`${place} = ${held};`);
    } else schedule.statements.push(`${place} = ${text};`);
  });
  return [...schedule.statements, ...delayed];
}

/** Statements that exchange the two variables of each pair. */
export function exchange(pairs: readonly (readonly [string, string])[]): string[] {
  const distinct = pairs.filter(
    ([a, b], k) => a !== b && !pairs.slice(0, k).some((earlier) => earlier.includes(a)),
  );
  return assign((graph) =>
    distinct.flatMap(([a, b]): Assignments => [
      [a, graph.input(b)],
      [b, graph.input(a)],
    ]),
  );
}

export function block(opening: string, statements: readonly string[]): string {
  return `${opening} {\n${statements.join('\n')}\n}`;
}

/** A function of plain arrays. Variables declared with `let` and never assigned again become `const`. */
export function routine(
  name: string,
  parameters: readonly string[],
  returnType: string,
  statements: readonly string[],
): FunctionDeclarationStructure {
  const text = statements.join('\n');
  const isAssigned = (variable: string): boolean => new RegExp(`(?<!let )\\b${variable} = `).test(text);
  const used = parameters.map((parameter) =>
    new RegExp(`\\b${parameter}\\b`).test(text) ? parameter : `_${parameter}`,
  );
  while (used[used.length - 1].startsWith('_')) used.pop();
  return {
    kind: StructureKind.Function,
    name,
    parameters: used.map((parameter) => ({
      name: parameter,
      type: ['at', 'share'].includes(parameter) ? 'number' : 'number[]',
    })),
    returnType,
    statements: text.replace(/\blet (\w+) = /g, (whole, variable: string) =>
      isAssigned(variable) || variable === 'sweep' ? whole : `const ${variable} = `,
    ),
  };
}
