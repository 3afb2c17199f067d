// What a kernel returns: the numbers in it, and which of its objects are new, which are arguments, and which are views.

import { numeric } from '../algebra/scalars.js';
import { mayBeMissing } from '../graph/effects.js';
import { isBoolean, isConstant, type Node } from '../graph/nodes.js';
import { casesOf } from './buffers/choices.js';
import type { MatrixSlot, Inputs, NumberSlot } from './inputs.js';
import { capacityOf, hasItem } from './language/lists.js';
import { madeBy } from './library/views.js';
import { checkLimit } from './limits.js';
import type { Machine } from './machine.js';
import { asOptional } from './optional.js';
import { pathText } from './names.js';
import { refusal } from './refusal.js';
import {
  Cell,
  describe,
  Fields,
  SymbolicMatrix,
  isNode,
  leavesOf,
  Optional,
  Unusable,
  usable,
  type Choice,
  type Value,
} from './values.js';

/** One thing that an object of the result may be: the expression for one that exists, or a new one with these keys. */
export type Variant = string | readonly string[];

interface Identity {
  readonly variants: readonly Variant[];
  /** Which of them it is in this call, where there are several. */
  readonly which?: NumberSlot;
}

/** An argument that is spread into a new object, if its flag is set or it has none. */
export interface Spread {
  readonly path: readonly string[];
  readonly keys: readonly string[];
  readonly flag?: NumberSlot;
}

/** Of a part that may be missing: its flag, which is the place in `MISSING` of what it is instead, or -1. */
export interface Absence {
  readonly flag: NumberSlot;
  readonly kinds: readonly (typeof MISSING)[number][];
}

export const MISSING = ['undefined', 'null'] as const;

export type Result = Present & { readonly absence?: Absence };

type Present =
  | { readonly sort: 'number'; readonly slot: NumberSlot }
  | (Identity & { readonly sort: 'matrix'; readonly slot: MatrixSlot; readonly argument?: readonly string[] })
  | (Identity & {
      readonly sort: 'fields';
      readonly path: readonly string[];
      readonly fields: readonly (readonly [string, Result])[];
      readonly isList: boolean;
      /** How many of the fields a list has in this call, where that varies. */
      readonly length?: NumberSlot;
      /** Whether it is, or is spread from, an object that may have other fields than these. */
      readonly hasOthers: boolean;
      readonly spreads: readonly Spread[];
    });

type Composite = SymbolicMatrix | Fields;

const sideViews = new WeakMap<SymbolicMatrix, Map<string, SymbolicMatrix>>();

function cellsOf(value: Composite): Set<Cell> {
  return new Set([...value.cells.values()].flatMap(leavesOf));
}

/** The two objects that a value may be. A view of either of two matrices is either of their views. */
function choiceOf(value: Composite): Choice<Composite> | undefined {
  if (value.choice || !(value instanceof SymbolicMatrix) || !value.view) return value.choice;
  const { parent, call } = value.view;
  const choice = choiceOf(parent) as Choice<SymbolicMatrix> | undefined;
  const viewOf = (side: SymbolicMatrix): SymbolicMatrix => {
    // Sides are shared between choices, and so must their views be, or a chain of choices would double at each link.
    const known = sideViews.get(side) ?? new Map<string, SymbolicMatrix>();
    const cells = value.cells.map((cell) => side.cells[parent.cells.indexOf(cell)]);
    const view = known.get(call) ?? madeBy(new SymbolicMatrix(value.valueType, cells), side, call);
    sideViews.set(side, known.set(call, view));
    return view;
  };
  return choice && { condition: choice.condition, sides: [viewOf(choice.sides[0]), viewOf(choice.sides[1])] };
}

/** Each object that a value may be, as run-time tests go. */
function alternativesOf(value: Composite): Composite[] {
  const found = new Set([value]);
  for (const each of found) choiceOf(each)?.sides.forEach((side) => found.add(side));
  return [...found].filter((each) => !choiceOf(each));
}

export class ResultReader {
  /** Whether it has fields that a kernel cannot hold, such as strings, which come along with an argument. */
  hasOpaqueFields = false;
  /** Whether its structure depends on run-time tests. */
  varies = false;
  /** When a part within it is missing. An `out` cannot take such a result. */
  readonly gaps: Node[] = [];
  /** When the part that is being read is there, and likewise for each of the objects. */
  private presence: Node;
  private readonly presences: Node[] = [];
  private members = 0;
  /** The objects of the result, and for each cell of the kernel's own, those that may hold it. */
  private readonly objects: Composite[] = [];
  private readonly holders = new Map<Cell, Set<number>>();
  private readonly faults: Node[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly inputs: Inputs,
  ) {
    this.presence = machine.graph.constant(true);
  }

  /** Reads a part that is there only where `isPresent` holds. */
  private where<T>(isPresent: Node, read: () => T): T {
    const { presence } = this;
    this.presence = this.machine.graph.apply('and', presence, isPresent);
    const part = read();
    this.presence = presence;
    return part;
  }

  /** The node that `formula` gives for whichever alternative a value is. */
  private over(
    value: Composite,
    formula: (alternative: Composite) => Node,
    known = new Map<Composite, Node>(),
  ): Node {
    const choice = choiceOf(value);
    if (!choice) return formula(value);
    if (!known.has(value)) {
      const [a, b] = choice.sides.map((side) => this.over(side, formula, known));
      known.set(value, this.machine.graph.select(choice.condition, a, b));
    }
    return known.get(value) as Node;
  }

  /** The expression for an argument, a part of one, or a view of one that a simple call makes again. */
  private expressionFor(value: Composite): string | undefined {
    const path = this.inputs.paths.get(value);
    if (path) return pathText(path);
    const view = value instanceof SymbolicMatrix ? value.view : undefined;
    const parent = view && this.expressionFor(view.parent);
    return parent && `${parent}.${view.call}`;
  }

  /** Notes when a new object would not do, since the plain function's shares its coefficients or fields with another. */
  private checkSharing(value: Composite): void {
    const { graph } = this.machine;
    // What a loop carries is a copy, which may stand for other cells.
    const ownCells = (side: Composite): Cell[] =>
      this.expressionFor(side) ? [] : [...cellsOf(side)].flatMap((cell) => [...this.machine.originsOf(cell)]);
    const [place, rivals] = [this.objects.push(value) - 1, new Set<number>()];
    this.presences.push(this.presence);
    const fault = (...tests: Node[]): number =>
      this.faults.push(graph.reduce('and', [this.presence, ...tests]));
    for (const cell of new Set(alternativesOf(value).flatMap(ownCells))) {
      const holders = this.holders.get(cell) ?? new Set<number>();
      holders.forEach((rival) => rivals.add(rival));
      this.holders.set(cell, holders.add(place));
    }
    const meets = (side: Composite, cells: ReadonlySet<Cell>): Node =>
      graph.constant(ownCells(side).some((cell) => cells.has(cell)));
    fault(this.over(value, (side) => meets(side, this.machine.externals)));
    for (const rival of rivals) {
      const isShared = (side: Composite): Node => {
        const cells = new Set(ownCells(side));
        return this.over(this.objects[rival], (other) => meets(other, cells));
      };
      fault(this.presences[rival], this.over(value, isShared));
    }
  }

  private output(node: Node, path: readonly string[] = []): NumberSlot {
    return this.inputs.numberSlot({ path, isBoolean: isBoolean(node), output: node });
  }

  private identityOf(value: Composite): Identity {
    const variantOf = (side: Composite): Variant =>
      this.expressionFor(side) ?? (side instanceof Fields ? [...side.cells.keys()] : []);
    const variants = new Map(
      alternativesOf(value).map((side) => [JSON.stringify(variantOf(side)), variantOf(side)]),
    );
    const texts = [...variants.keys()];
    const which = this.over(value, (side) =>
      this.machine.graph.constant(texts.indexOf(JSON.stringify(variantOf(side)))),
    );
    this.checkSharing(value);
    return { variants: [...variants.values()], which: variants.size > 1 ? this.output(which) : undefined };
  }

  private fields(path: readonly string[], value: Fields): Result {
    const externals = [...value.externals];
    const { machine } = this;
    const { graph } = machine;
    const [length, count] = [machine.lengthOf(value), capacityOf(machine, value)];
    const values = machine.readAll([...value.cells.values()].slice(0, count));
    if (length.kind !== 'constant') {
      this.varies = true;
      this.gaps.push(graph.apply('lt', length, count));
    }
    const fields = [...value.cells.keys()].slice(0, count).flatMap((key, k) => {
      const isCarried =
        values[k] instanceof Unusable &&
        externals.some(([{ fields: source }]) => (source.cells.get(key) as Cell)?.initial === values[k]);
      this.hasOpaqueFields ||= isCarried;
      return isCarried
        ? []
        : [
            [
              key,
              this.where(hasItem(machine, value, k), () => this.read([...path, key], values[k])),
            ] as const,
          ];
    });
    const spreads = externals
      .filter(([{ isSpread }]) => isSpread)
      .map(([{ path: from, fields: source }, condition]) => ({
        path: from,
        keys: [...source.cells.keys()],
        flag: condition.kind === 'constant' ? undefined : this.output(condition),
      }));
    const { isList } = value;
    return {
      sort: 'fields',
      path,
      fields,
      isList,
      length: length.kind === 'constant' ? undefined : this.output(length),
      hasOthers: externals.length > 0,
      spreads,
      ...this.identityOf(value),
    };
  }

  private optional(path: readonly string[], { isPresent, value, isNull }: Optional): Result {
    const { graph } = this.machine;
    this.varies = true;
    // A number that is missing need not be computed.
    const held = isNode(value)
      ? graph.select(isPresent, value, graph.constant(isBoolean(value) ? false : 0))
      : value;
    const before = this.inputs.matrices.length;
    const inner = this.where(isPresent, () => this.read(path, held, true));
    if (path.length > 1) this.gaps.push(graph.apply('and', this.presence, graph.apply('not', isPresent)));
    else for (const slot of this.inputs.matrices.slice(before)) slot.isStored = isPresent;
    const flag = this.output(graph.select(isPresent, graph.constant(-1), numeric(graph, isNull)));
    const kinds = MISSING.filter((_, k) => !isConstant(isNull, 1 - k));
    return { ...inner, absence: { flag, kinds } };
  }

  read(path: readonly string[], given: Value, isKnownPresent = false): Result {
    const value = usable(given);
    if (value instanceof Optional) return this.optional(path, value);
    if (isNode(value) && mayBeMissing(value) && !isKnownPresent)
      return this.optional(path, asOptional(this.machine.graph, value));
    checkLimit('resultMembers', ++this.members);
    if (isNode(value)) return { sort: 'number', slot: this.output(value, path) };
    if (value instanceof Fields && path.length <= 8) return this.fields(path, value);
    if (!(value instanceof SymbolicMatrix))
      throw refusal(
        `a result that holds ${describe(value)}`,
        casesOf(this.machine.graph, value)
          ? 'pass in a buffer, and write to that'
          : 'return numbers, booleans, matrices, or an object of them',
      );
    const slot = this.inputs.matrixSlot(path, value.valueType, true);
    this.machine.readAll(value.cells).forEach((node, k) => slot.outputs.set(k, usable(node) as Node));
    const isState = value.cells.some((cell) => cell instanceof Cell && cell.owner);
    const argument = isState ? undefined : this.inputs.paths.get(value);
    return { sort: 'matrix', slot, argument, ...this.identityOf(value) };
  }

  /** When the result shares in a way that the twin cannot make again. A call with no `out` then needs the plain function. */
  isShared(): Node {
    const { graph } = this.machine;
    return graph.reduce('or', [graph.constant(false), ...this.faults]);
  }
}
