import { PROJECTIVE } from '../../src/geometry/transforms/kinds.js';
import { isBoolean, type Graph, type Node } from '../graph/graph.js';
import { isInFields, type Form } from './forms.js';
import { checkCount, LIMITS } from './limits.js';
import { DeadEnd, type Machine } from './machine.js';
import { pathName, pathText, type Names } from './names.js';
import { refusal } from './refusal.js';
import type { Layout } from './signature.js';
import { describe, Fields, Grid, invoke, isNode, Unusable, usable, type Cell, type Value } from './values.js';

/** A matrix, quaternion or transform that fused code is handed: part of an argument, or where a result goes. */
export interface GridSlot {
  readonly path: readonly string[];
  readonly form: Form;
  /** The parameter that holds it. */
  readonly name: string;
  /** The object or the array that its coefficients are read from. */
  readonly holder: string;
  readonly isResult: boolean;
  /** Whether the kernel takes hold of it, and so might notice a wrong one. */
  isSeen: boolean;
  /** Its coefficients on entry; none for a result. */
  readonly inputs: readonly Node[];
  /** What is stored in it, by column-major index. */
  readonly outputs: Map<number, Node>;
}

/** A number or a boolean, which passes through the module's array of numbers. */
export interface NumberSlot {
  readonly path: readonly string[];
  readonly index: number;
  readonly isBoolean: boolean;
  /** Whether its type has only some of the values. */
  readonly isNarrow?: boolean;
  /** Whether the kernel takes hold of it. */
  isSeen?: boolean;
  readonly input?: Node;
  output?: Node;
}

export type Result =
  | { readonly sort: 'number'; readonly slot: NumberSlot }
  | { readonly sort: 'grid'; readonly slot: GridSlot; readonly argument?: readonly string[] }
  | {
      readonly sort: 'fields';
      readonly fields: readonly (readonly [string, Result])[];
      readonly isList: boolean;
    };

/** All that one call of a kernel does. */
export interface Trace {
  readonly graph: Graph;
  readonly grids: readonly GridSlot[];
  readonly numbers: readonly NumberSlot[];
  readonly result: Result | undefined;
  readonly conditions: readonly Node[];
}

export function placeIn({ form, holder }: Pick<GridSlot, 'form' | 'holder'>, index: number): string {
  return isInFields(form) ? `${holder}._${'xyzw'[index]}` : `${holder}[${index}]`;
}

/** What tells the locals of a value's coefficients apart. */
function suffixOf(form: Form, i: number, j: number): string {
  if (isInFields(form)) return 'XYZW'[i + j];
  if (form.rows === 1 || form.cols === 1) return String(i + j);
  return Math.max(form.rows, form.cols) > 10 ? `${i}_${j}` : `${i}${j}`;
}

/** Calls a kernel on symbolic arguments. */
export class Tracer {
  private readonly grids: GridSlot[] = [];
  private readonly numbers: NumberSlot[] = [];
  private members = 0;
  private readonly arguments = new Map<Value, readonly string[]>();
  /** For each cell of an argument, what notes the use that the kernel has made of it. */
  private readonly watched = new Map<Cell, (value: Value) => void>();

  constructor(
    private readonly machine: Machine,
    private readonly names: Names,
    private readonly scratch: string,
  ) {}

  private gridSlot(path: readonly string[], form: Form, inputs?: Node[]): GridSlot {
    const name = this.names.pick(pathName(path));
    const slot = {
      path,
      form,
      name,
      holder: isInFields(form) ? name : this.names.pick(`${name}Data`),
      isResult: !inputs,
      isSeen: !inputs || path.length === 1,
      inputs: inputs ?? [],
      outputs: new Map(),
    };
    this.grids.push(slot);
    return slot;
  }

  private gridArgument(path: readonly string[], form: Form): Grid {
    const { machine, names } = this;
    const { rows, cols, scalar, kind } = form;
    const inputs: Node[] = [];
    const slot = this.gridSlot(path, form, inputs);
    for (let k = 0; k < rows * cols; k++) {
      const [i, j] = [k % rows, Math.floor(k / rows)];
      const source = scalar === 'bool' ? `(${placeIn(slot, k)} !== 0)` : placeIn(slot, k);
      const isKnown = kind !== undefined && kind !== PROJECTIVE && i === rows - 1;
      inputs.push(
        isKnown
          ? machine.graph.constant(+(i === j))
          : machine.graph.input(source, names.pick(slot.name + suffixOf(form, i, j)), scalar === 'bool'),
      );
    }
    const cells = inputs.map((input) => machine.cell(input));
    cells.forEach((cell, k) =>
      this.watched.set(cell, (value) => {
        // Even a write that changes nothing here may change an argument that shares the cell.
        if (cell.isWritten) slot.outputs.set(k, value as Node);
      }),
    );
    const grid = new Grid(form, cells);
    this.arguments.set(grid, path);
    return grid;
  }

  private argument(path: readonly string[], layout: Layout): Value {
    const { machine } = this;
    if (layout.sort === 'other') return new Unusable(layout.reason);
    if (layout.sort === 'grid') return this.gridArgument(path, layout.form);
    if (layout.sort === 'fields') {
      const fields = machine.fields(
        layout.fields.map(([key, inner]) => [key, this.argument([...path, key], inner)]),
        layout.isList,
      );
      for (const [key, cell] of fields.cells)
        this.watched.set(cell as Cell, (value) => this.fieldUsed([...path, key], cell as Cell, value));
      return fields;
    }
    const [index, isTest] = [this.numbers.length, layout.sort === 'boolean'];
    const source = isTest ? `(${this.scratch}[${index}] !== 0)` : `${this.scratch}[${index}]`;
    const input = machine.graph.input(source, this.names.pick(pathName(path)), isTest);
    this.numbers.push({
      path,
      index,
      isBoolean: isTest,
      isNarrow: layout.isNarrow,
      isSeen: path.length === 1,
      input,
    });
    return input;
  }

  private fieldUsed(path: readonly string[], { initial, isWritten }: Cell, value: Value): void {
    const slot = this.numbers.find(({ input }) => input && input === initial);
    const held = slot ?? this.grids.find((grid) => grid.path === this.arguments.get(initial));
    if (held) held.isSeen = true;
    if (!isWritten) return;
    if (!slot || !isNode(value) || isBoolean(value) !== slot.isBoolean) {
      throw refusal(`\`${pathText(path)}\` is set to another object`, 'use `assign` to change it in place');
    }
    slot.output = value;
  }

  private result(path: readonly string[], given: Value): Result {
    const { machine } = this;
    const value = usable(given);
    if (++this.members > LIMITS.members)
      throw refusal(`a result with more than ${LIMITS.members} members`, 'return matrices');
    if (isNode(value)) {
      const slot = { path, index: this.numbers.length, isBoolean: isBoolean(value), output: value };
      this.numbers.push(slot);
      return { sort: 'number', slot };
    }
    if (value instanceof Grid) {
      const slot = this.gridSlot(path, value.form);
      machine.readAll(value.cells).forEach((node, k) => slot.outputs.set(k, node as Node));
      return { sort: 'grid', slot, argument: this.arguments.get(value) };
    }
    if (!(value instanceof Fields) || path.length > 8) {
      throw refusal(
        `a result that holds ${describe(value)}`,
        'return numbers, booleans, matrices, or an object of them',
      );
    }
    const values = machine.valuesIn(value);
    const fields = [...value.cells.keys()].map(
      (key, k) => [key, this.result([...path, key], values[k])] as const,
    );
    return { sort: 'fields', fields, isList: value.isList };
  }

  trace(kernel: Value, parameters: readonly { name: string; layout: Layout }[], resultName: string): Trace {
    const { machine, grids, numbers } = this;
    try {
      const value = invoke(
        kernel,
        parameters.map(({ name, layout }) => usable(this.argument([name], layout))),
      );
      const result = value === undefined ? undefined : this.result([resultName], value);
      checkCount(numbers.length, `a total of ${numbers.length} numbers in the parameters and the result`);
      for (const [cell, note] of this.watched) if (cell.isRead || cell.isWritten) note(machine.read(cell));
      return { graph: machine.graph, grids, numbers, result, conditions: machine.conditions() };
    } catch (error) {
      throw error instanceof DeadEnd
        ? refusal('a kernel that always throws', 'give it a way to return')
        : error;
    }
  }
}
