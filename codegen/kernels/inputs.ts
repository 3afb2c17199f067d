// What a call of a kernel is given, as symbolic values: its arguments, and the module state that it reads at run time.

import { PROJECTIVE } from '../../src/geometry/transforms/kinds.js';
import { isCompositeCategory, placesOf } from '../../src/runtime/composites.js';
import { element, isBoolean, type Node, type Place } from '../graph/nodes.js';
import { isComposite, isInFields, type ValueType } from './value-types.js';
import type { BufferLayout } from './buffers/layouts.js';
import { bufferParameter, type BufferSlot } from './buffers/parameters.js';
import type { Machine } from './machine.js';
import { pathName, pathText, type Names } from './names.js';
import { refusal } from './refusal.js';
import type { Layout } from './signature.js';
import {
  SymbolicMatrix,
  isNode,
  Unusable,
  usable,
  type Cell,
  type ExternalObject,
  type Fields,
  type Value,
} from './values.js';

/** A matrix, quaternion or transform that fused code is handed: an input, or where a result goes. */
export interface MatrixSlot {
  readonly path: readonly string[];
  readonly valueType: ValueType;
  /** The parameter that holds it. */
  readonly name: string;
  /** The object or the array that its coefficients are read from. */
  readonly holder: string;
  readonly isResult: boolean;
  /** Whether the kernel takes hold of it, and so might notice a wrong one. */
  isSeen: boolean;
  /** Its coefficients on entry; none for a result. */
  readonly inputs: Node[];
  /** What the kernel takes them to be: the inputs, or constants that they are tested against. */
  readonly initial: Node[];
  /** What is stored in it, by column-major index. */
  readonly outputs: Map<number, Node>;
  /** For a result that may be missing, when it is stored. */
  isStored?: Node;
}

/** A number or a boolean, which passes through the module's array of numbers. */
export interface NumberSlot {
  /** Where it is read from or stored to. Empty for a flag. */
  readonly path: readonly string[];
  /** Its place in the array, or -1 if it is pinned. */
  readonly index: number;
  readonly isBoolean: boolean;
  /** Whether its type has only some of the values. */
  readonly isNarrow?: boolean;
  /** Whether the kernel takes hold of it. */
  isSeen?: boolean;
  /** Whether it is a parameter that may be left out. */
  isOptional?: boolean;
  /** For a flag of the twin's own, the name whose being `undefined` it tells. */
  readonly isMissing?: string;
  /** The one value for which the fused code is right. */
  readonly pinned?: number;
  readonly input?: Node;
  output?: Node;
}

export function placeIn({ valueType, holder }: MatrixSlot, index: number): Place {
  if (isCompositeCategory(valueType.category)) {
    const [field, key] = placesOf(valueType.category, valueType.rows)[index];
    const within = key === undefined ? '' : typeof key === 'number' ? `[${key}]` : `.${key}`;
    return { kind: 'field', object: holder, field: field + within };
  }
  return isInFields(valueType)
    ? { kind: 'field', object: holder, field: `_${'xyzw'[index]}` }
    : element(holder, index);
}

/** What tells the locals of a value's coefficients apart. */
function suffixOf(valueType: ValueType, i: number, j: number): string {
  if (isInFields(valueType)) return 'XYZW'[i + j];
  if (valueType.rows === 1 || valueType.cols === 1) return String(i + j);
  return Math.max(valueType.rows, valueType.cols) > 10 ? `${i}_${j}` : `${i}${j}`;
}

export class Inputs {
  readonly matrices: MatrixSlot[] = [];
  readonly numbers: NumberSlot[] = [];
  readonly objects: ExternalObject[] = [];
  /** Strings and missing values of module state, which must be as they were declared. */
  readonly literals: { path: readonly string[]; value: string | null | undefined }[] = [];
  /** Where each object that is not the kernel's own comes from. */
  readonly paths = new Map<Value, readonly string[]>();
  readonly buffers: BufferSlot[] = [];
  /** The cell of each number and coefficient of an argument, by its input. */
  readonly cells = new Map<Node, Cell>();
  /** How many places in the array of numbers are taken. */
  count = 0;
  /** For each cell of an argument, what notes the use that the kernel has made of it. */
  private readonly watched = new Map<Cell, (value: Value) => void>();

  constructor(
    private readonly machine: Machine,
    /** The names inside the fused function, and those inside the twin. */
    readonly names: Names,
    readonly twinNames: Names,
    private readonly scratch: string,
  ) {}

  matrixSlot(path: readonly string[], valueType: ValueType, isResult: boolean): MatrixSlot {
    const name = this.names.pick(pathName(path));
    const slot = {
      path,
      valueType,
      name,
      holder: isInFields(valueType) || isComposite(valueType) ? name : this.names.pick(`${name}Data`),
      isResult,
      isSeen: isResult || path.length === 1,
      inputs: [],
      initial: [],
      outputs: new Map(),
    };
    this.matrices.push(slot);
    return slot;
  }

  numberSlot(slot: Omit<NumberSlot, 'index'>): NumberSlot {
    const index = slot.pinned === undefined ? this.count++ : -1;
    return this.numbers[this.numbers.push({ ...slot, index }) - 1];
  }

  private number(name: string, slot: Omit<NumberSlot, 'index' | 'input'>): Node {
    const type = slot.isBoolean ? 'boolean' : 'f64';
    const input = this.machine.graph.input(element(this.scratch, this.count), type, this.names.pick(name));
    this.numberSlot({ ...slot, input });
    return input;
  }

  /** Whether the twin's parameter `name` is left out. */
  isMissing(name: string): Node {
    for (const slot of this.numbers)
      if (slot.path.length === 1 && slot.path[0] === name) slot.isOptional = true;
    return this.number(`${name}IsMissing`, { path: [], isBoolean: true, isMissing: name });
  }

  /** `known` gives the coefficients for which the fused code is to be right, where they are not just any. */
  private matrix(
    path: readonly string[],
    valueType: ValueType,
    known?: (index: number) => Node,
  ): [SymbolicMatrix, MatrixSlot] {
    const { machine, names } = this;
    const { graph } = machine;
    const { rows, cols, scalar, kind } = valueType;
    const slot = this.matrixSlot(path, valueType, false);
    const cells = Array.from({ length: rows * cols }, (_, k) => {
      const [i, j] = [k % rows, Math.floor(k / rows)];
      const name = names.pick(slot.name + suffixOf(valueType, i, j));
      const input = graph.input(placeIn(slot, k), scalar === 'bool' ? 'boolean' : scalar, name);
      const isLastRow = kind !== undefined && kind !== PROJECTIVE && i === rows - 1;
      const value = known?.(k) ?? (isLastRow ? graph.constant(+(i === j)) : input);
      slot.inputs.push(input);
      slot.initial.push(value);
      const cell = Object.assign(machine.cell(value), { name: `${name}Now` });
      const check = (): void => machine.requireAlways(graph.apply('eq', input, value));
      if (known) check();
      this.watched.set(cell, (now) => {
        if (value !== input && !known) check();
        // Even a write that changes nothing here may change an argument that shares the cell.
        if (cell.isWritten) slot.outputs.set(k, usable(now) as Node);
      });
      this.cells.set(input, cell);
      machine.externals.add(cell);
      return cell;
    });
    const matrix = new SymbolicMatrix(valueType, cells);
    this.paths.set(matrix, path);
    return [matrix, slot];
  }

  /** Marks a plain object or array as one from outside, which may have more fields than the kernel knows of. */
  object(path: readonly string[], fields: Fields, isState: boolean): Fields {
    const object = { path, fields, isState, isSpread: false, missing: new Set<string>() };
    this.objects.push(object);
    this.paths.set(fields, path);
    if (!fields.isList) fields.externals = new Map([[object, this.machine.graph.constant(true)]]);
    return fields;
  }

  stateMatrix(
    path: readonly string[],
    sample: SymbolicMatrix,
    name: string,
    isPinned: boolean,
  ): SymbolicMatrix {
    const known = (k: number): Node => (sample.cells[k] as Cell).initial as Node;
    const [matrix, slot] = this.matrix(path, sample.valueType, isPinned ? known : undefined);
    slot.isSeen = true;
    for (const cell of matrix.cells as Cell[]) cell.owner = { name, read: () => cell.initial };
    return matrix;
  }

  stateNumber(path: readonly string[], isTest: boolean, pinned?: Node): Node {
    const slot = { path, isBoolean: isTest, isSeen: true };
    if (pinned?.kind !== 'constant') return this.number(pathName(path), slot);
    this.numberSlot({ ...slot, pinned: pinned.value });
    return pinned;
  }

  buffer(path: readonly string[], layout: BufferLayout, isSeen = path.length === 1): Value {
    const [value, slot] = bufferParameter(this.machine, this.names, path, layout);
    this.buffers.push(Object.assign(slot, { isSeen }));
    this.paths.set(value, path);
    return value;
  }

  argument(path: readonly string[], layout: Layout): Value {
    if (layout.sort === 'buffer') return this.buffer(path, layout);
    if (layout.sort === 'other') return new Unusable(layout.reason);
    if (layout.sort === 'matrix') return this.matrix(path, layout.valueType)[0];
    if (layout.sort !== 'fields') {
      const { sort, isNarrow } = layout;
      return this.number(pathName(path), {
        path,
        isBoolean: sort === 'boolean',
        isNarrow,
        isSeen: path.length === 1,
      });
    }
    const fields = this.machine.fields(
      layout.fields.map(([key, inner]) => [key, this.argument([...path, key], inner)]),
      layout.isList,
    );
    for (const [key, cell] of fields.cells as Map<string, Cell>) {
      this.watched.set(cell, (value) => this.fieldUsed([...path, key], cell, value));
      cell.name = `${pathName([...path, key])}Now`;
      if (isNode(cell.initial)) this.cells.set(cell.initial, cell);
    }
    return this.object(path, fields, false);
  }

  private fieldUsed(path: readonly string[], { initial, isWritten }: Cell, value: Value): void {
    const slot = this.numbers.find(({ input }) => input && input === initial);
    const held =
      slot ?? [...this.matrices, ...this.buffers].find((each) => each.path === this.paths.get(initial));
    if (held) held.isSeen = true;
    if (!isWritten) return;
    if (!slot || !isNode(usable(value)) || !isNode(value) || isBoolean(value) !== slot.isBoolean) {
      throw refusal(
        `\`${pathText(path)}\` is set to another object`,
        held && 'buffer' in held
          ? 'swap buffers in variables, or outside the kernel'
          : 'use `assign` to change it in place',
      );
    }
    slot.output = value;
  }

  /** Records in the slots what the kernel has read and written, once it has returned. */
  finish(): void {
    for (const [cell, note] of this.watched) if (cell.isRead || cell.isWritten) note(this.machine.read(cell));
  }
}
