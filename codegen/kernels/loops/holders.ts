// A variable that each turn sets to another object, as in `sum = sum.add(v)`. The loop gives it one object of its own, a
// holder, and copies into that at the end of each turn. A write that could tell the copy from its source is refused.

import type { Machine } from '../machine.js';
import { isSameType } from '../value-types.js';
import { BufferCell, Cell, Fields, leavesOf, SymbolicMatrix, type CellRef, type Value } from '../values.js';
import { either } from '../either.js';
import type { Node } from '../../graph/nodes.js';

export type Composite = SymbolicMatrix | Fields;

interface Holder {
  readonly object: Composite;
  readonly original: Composite;
  /** Whether the variable still holds the original. It is kept where that is an argument, which a caller could tell. */
  readonly isOriginal: Cell | undefined;
}

export function hasCells(value: Value): value is Composite {
  return value instanceof SymbolicMatrix || value instanceof Fields;
}

export function areAlike(a: Value, b: Value): boolean {
  if (a instanceof SymbolicMatrix) return b instanceof SymbolicMatrix && isSameType(a.valueType, b.valueType);
  if (!(a instanceof Fields && b instanceof Fields)) return false;
  if ([a, b].some(({ lengthCell: cell }) => cell && (!(cell instanceof Cell) || cell.isWritten)))
    return false;
  return (
    a.isList === b.isList &&
    a.cells.size === b.cells.size &&
    [...a.cells.keys()].every((key) => b.cells.has(key))
  );
}

/** The cells of `source`, in the order of those of `model`. */
function cellsLike(model: Composite, source: Composite): CellRef[] {
  if (source instanceof SymbolicMatrix) return [...source.cells];
  return [...(model as Fields).cells.keys()].map((key) => source.cells.get(key) as CellRef);
}

/** An object like `model` with cells of its own, which start with these values. */
export function copyOf(machine: Machine, model: Composite, values: readonly Value[]): Composite {
  if (model instanceof SymbolicMatrix)
    return new SymbolicMatrix(
      model.valueType,
      values.map((value) => machine.cell(value)),
      model.isReadOnly,
    );
  if (model.isList) return machine.list(values);
  const entries = [...model.cells.keys()].map((key, k) => [key, values[k]] as const);
  return Object.assign(machine.fields(entries), { externals: model.externals });
}

export class Holders {
  private readonly holders = new Map<Cell, Holder>();
  /** Pairs of cells that may be one in the plain function: within the loop, and after it too. */
  private readonly linksWithin: [Cell, Cell][] = [];
  private readonly links: [Cell, Cell][] = [];

  constructor(private readonly machine: Machine) {}

  /** How much is known. It grows until a trace of the loop finds nothing new. */
  get size(): number {
    return this.holders.size + this.links.length;
  }

  has(variable: Cell): boolean {
    return this.holders.has(variable);
  }

  /** Whether a cell is part of a holder, and so is overwritten as a turn ends. */
  owns(cell: Cell): boolean {
    return [...this.holders.values()].some(({ object }) => cellsLike(object, object).includes(cell));
  }

  /** Gives a variable a holder. It is called in the state before the loop. */
  add(variable: Cell): void {
    const { machine } = this;
    const original = machine.read(variable) as Composite;
    const sources = cellsLike(original, original);
    const object = copyOf(machine, original, machine.readAll(sources));
    const isExternal = sources.flatMap(leavesOf).some((cell) => machine.isExternal(cell));
    const isOriginal = isExternal ? machine.cell(machine.graph.constant(true)) : undefined;
    this.holders.set(variable, { object, original, isOriginal });
    cellsLike(object, object).forEach((cell, k) => {
      (cell as Cell).name = variable.name && `${variable.name}${k}`;
      for (const source of leavesOf(sources[k]))
        this.link(cell as Cell, source, isExternal ? this.linksWithin : this.links);
    });
  }

  private link(cell: Cell, source: Cell, links = this.links): void {
    const other = source instanceof BufferCell ? this.machine.memory : source;
    if (cell !== other && !links.some(([a, b]) => a === cell && b === other)) links.push([cell, other]);
  }

  /** Puts the holders in their variables, at the start of the loop. */
  install(): void {
    for (const [variable, { object }] of this.holders) this.machine.set(variable, object);
    this.machine.links.push(...this.links, ...this.linksWithin);
  }

  /** Where a value is the holder itself. */
  private isHolder(value: Composite, object: Composite): Node {
    const { graph } = this.machine;
    if (value === object || !value.choice) return graph.constant(value === object);
    const [a, b] = value.choice.sides.map((side) => this.isHolder(side, object));
    return graph.select(value.choice.condition, a, b);
  }

  /** Copies what the variables now hold into their holders. Cells from `births` on are of this turn alone. */
  settle(births: number): void {
    const { machine } = this;
    const [writes, takers] = [new Map<Cell, Value>(), new Map<Cell, Cell>()];
    const collect = (variable: Cell, value: Value): void => {
      const { object, isOriginal } = this.holders.get(variable) ?? {};
      const isCopied = object && value !== object && areAlike(object, value);
      writes.set(variable, isCopied ? object : value);
      if (!isCopied) return;
      const [cells, sources] = [object, value as Composite].map((side) => cellsLike(object, side));
      if (isOriginal) {
        const stays = this.isHolder(value as Composite, object);
        writes.set(isOriginal, machine.graph.apply('and', stays, machine.read(isOriginal) as Node));
      }
      machine.readAll(sources).forEach((inner, k) => {
        const cell = cells[k] as Cell;
        const others = leavesOf(sources[k]).filter((leaf) => leaf !== cell);
        for (const source of new Set(others.flatMap((leaf) => [...machine.originsOf(leaf)]))) {
          if (machine.isExternal(source)) machine.externals.add(cell);
          this.link(cell, source.birth < births || source.owner ? source : (takers.get(source) ?? cell));
          takers.set(source, cell);
        }
        collect(cell, inner);
      });
    };
    for (const variable of this.holders.keys())
      if (!writes.has(variable)) collect(variable, machine.read(variable));
    for (const [cell, value] of writes) machine.set(cell, value);
  }

  /** After the loop, a variable that may still hold an argument holds either that or its holder. */
  release(): void {
    const { machine } = this;
    for (const link of this.linksWithin) machine.links.splice(machine.links.indexOf(link), 1);
    for (const [variable, { object, original, isOriginal }] of this.holders) {
      if (isOriginal && machine.read(variable) === object)
        machine.set(variable, either(machine.graph, machine.read(isOriginal) as Node, original, object));
    }
  }
}
