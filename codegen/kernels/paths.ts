import type { Address } from '../graph/effects.js';
import { isBoolean, type Node } from '../graph/nodes.js';
import { either } from './either.js';
import { KernelGraph } from './folding.js';
import { checkLimit } from './limits.js';
import { Refusal, refusal } from './refusal.js';
import { Timeline } from './timeline.js';
import {
  asKnown,
  BufferCell,
  Cell,
  EitherCell,
  Fields,
  isNode,
  leavesOf,
  Unusable,
  type CellRef,
  type Value,
} from './values.js';

type State = Map<Cell, Value>;

/** One way through the code so far: what it has written, and when it is taken. */
interface Path {
  readonly state: State;
  readonly reach: Node;
}

/** A path that has left early, with the number of cells that there were then. */
interface Departure extends Path {
  readonly births: number;
}

/** Thrown out of an expression after which no path goes on, since each has met a `throw`. */
export class DeadEnd extends Error {}

/** Stands where a write has shown that a loop's copy of an object is not the object itself. */
const ALIASED = new Unusable(
  'a value that is changed in place, and that a variable of a loop may share; give that variable a `clone()`, or keep an index in its place',
);

/** The memory of a kernel as it is read. Both arms of a run-time test are followed, and what they wrote is merged. */
export abstract class Paths {
  readonly graph = new KernelGraph((condition) => this.demand(condition));
  protected path: Path | undefined = { state: new Map(), reach: this.graph.constant(true) };
  readonly timeline = new Timeline(this.graph);
  /** The cells that a caller can see too. */
  readonly externals = new Set<Cell>();
  /** Each copy that a loop has made, with a cell that it may be in the plain function. */
  readonly links: (readonly [copy: Cell, source: Cell])[] = [];
  /** In a link, it stands for all that is in buffers. */
  readonly memory = new Cell(undefined, -1);
  /** The paths that wait at each `gather` that is running. */
  protected readonly departures: Departure[][] = [];
  /** The cells of the module constant that is being evaluated. */
  protected born: Cell[] | undefined;
  /** How many cells have been made, and how many paths wait further on. */
  births = 0;
  waiting = 0;
  /** How many statements and calls have been read. */
  steps = 0;
  protected branches = 0;

  /** Whether a module constant is being evaluated, and not the kernel. */
  get isLoading(): boolean {
    return this.born !== undefined;
  }

  get isLive(): boolean {
    return this.path !== undefined;
  }

  protected get live(): Path {
    if (!this.path) throw new DeadEnd();
    return this.path;
  }

  /** When the present path is taken. */
  get reach(): Node {
    return this.live.reach;
  }

  step(): void {
    checkLimit('steps', ++this.steps);
  }

  cell(initial: Value): Cell {
    const cell = new Cell(initial, this.births++);
    this.born?.push(cell);
    return cell;
  }

  /** A cell that counts as made with `sibling`, so that every path that has the one has the other. */
  cellBeside(sibling: Cell, initial: Value): Cell {
    const cell = new Cell(initial, sibling.birth);
    this.born?.push(cell);
    return cell;
  }

  fields(entries: Iterable<readonly [string, Value]>, isList = false): Fields {
    return new Fields(new Map(Array.from(entries, ([key, value]) => [key, this.cell(value)])), isList);
  }

  list(items: readonly Value[]): Fields {
    const list = this.fields(
      items.map((item, k) => [String(k), item]),
      true,
    );
    list.lengthCell = this.cell(this.graph.constant(items.length));
    return list;
  }

  lengthOf({ cells, lengthCell }: Fields): Node {
    const isFixed = !lengthCell || (lengthCell instanceof Cell && !lengthCell.isWritten);
    return isFixed ? this.graph.constant(cells.size) : (this.read(lengthCell) as Node);
  }

  read(place: CellRef): Value {
    return this.readAll([place])[0];
  }

  valuesIn(fields: Fields): Value[] {
    const count = asKnown(this.lengthOf(fields), 'the length of this array');
    return this.readAll([...fields.cells.values()].slice(0, count));
  }

  /** Reads those that hang on one test together, so that they share a branch. */
  readAll(places: readonly CellRef[]): Value[] {
    const { state } = this.live;
    for (const place of places) if (place instanceof Cell) place.isRead = true;
    const values = places.map((place) =>
      place instanceof BufferCell
        ? this.timeline.load(place.address, this.reach)
        : place instanceof Cell
          ? place.owner
            ? place.owner.read(place)
            : valueIn(state, place)
          : undefined,
    );
    const open = [...places.entries()].filter(
      (entry): entry is [number, EitherCell] => entry[1] instanceof EitherCell,
    );
    for (const condition of new Set(open.map(([, place]) => place.condition))) {
      const group = open.filter(([, place]) => place.condition === condition);
      const [a, b] = [0, 1].map((side) => this.readAll(group.map(([, place]) => place.sides[side])));
      this.step();
      this.merged(condition, a, b).forEach((value, k) => (values[group[k][0]] = value));
    }
    return values;
  }

  write(place: CellRef, value: Value): void {
    if (place instanceof BufferCell) this.store(place.address, value as Node, true);
    else if (place instanceof EitherCell) {
      this.step();
      const [a, b] = place.sides;
      if (leavesOf(place).some((cell) => cell instanceof BufferCell))
        return void this.fork(
          place.condition,
          () => void this.write(a, value),
          () => void this.write(b, value),
        );
      this.write(a, this.merged(place.condition, [value], [this.read(a)])[0]);
      this.write(b, this.merged(place.condition, [this.read(b)], [value])[0]);
    } else if (place.owner !== undefined) {
      throw refusal(
        `a write to the module constant \`${place.owner.name}\``,
        'make the value inside the kernel, or pass it in',
      );
    } else {
      place.isWritten = true;
      this.set(place, value);
      this.spoilLinksOf(place);
    }
  }

  /** `isReadable` says that a load gives back this very value. */
  store(address: Address, value: Node, isReadable = false): void {
    if (address.buffer.table)
      throw refusal('a write to a typed array of the module', 'export it, or pass it in');
    this.timeline.store(address, value, this.reach, isReadable);
    this.spoilLinksOf(this.memory);
  }

  /** A cell, and all that it may be in the plain function, through any number of copies. */
  originsOf(cell: Cell): Set<Cell> {
    const origins = new Set([cell]);
    for (const each of origins)
      for (const [copy, source] of this.links) if (copy === each) origins.add(source);
    return origins;
  }

  /** A write makes unusable every other cell that may have the same origin. */
  private spoilLinksOf(cell: Cell): void {
    if (this.links.length === 0) return;
    const others = this.originsOf(cell);
    for (const each of others) for (const [copy, source] of this.links) if (source === each) others.add(copy);
    others.delete(cell);
    for (const other of others) {
      if (other === this.memory || other.owner) throw new Refusal(ALIASED.reason);
      this.set(Object.assign(other, { isWritten: true }), ALIASED);
    }
  }

  /** Whether a caller can see a cell too. */
  isExternal(cell: Cell): boolean {
    return cell.owner !== undefined || cell === this.memory || this.externals.has(cell);
  }

  /** Notes that `copy` may be `source` itself in the plain function. */
  standsFor(copy: Cell, source: Cell): void {
    if (this.isExternal(source)) this.externals.add(copy);
    this.links.push([copy, source instanceof BufferCell ? this.memory : source]);
  }

  /** What a cell holds, and a change of that, as a loop's bookkeeping needs them: neither counts as a use. */
  peek(cell: Cell): Value {
    return valueIn(this.live.state, cell);
  }

  set(cell: Cell, value: Value): void {
    this.live.state.set(cell, value);
  }

  /** All that the present path has written. */
  snapshot(): ReadonlyMap<Cell, Value> {
    return new Map(this.live.state);
  }

  /** For each pair of values, the first where `condition` holds and the second elsewhere. */
  merged(condition: Node, ifTrue: readonly Value[], ifFalse: readonly Value[]): Value[] {
    const areNodes = (a: Value, b: Value): boolean => isNode(a) && isNode(b) && isBoolean(a) === isBoolean(b);
    const places = [...ifTrue.keys()].filter((k) => areNodes(ifTrue[k], ifFalse[k]));
    const [a, b] = [ifTrue, ifFalse].map((side) => places.map((k) => side[k] as Node));
    const chosen = new Map(this.graph.choose(condition, a, b).map((node, k) => [places[k], node]));
    return ifTrue.map((value, k) => chosen.get(k) ?? either(this.graph, condition, value, ifFalse[k]));
  }

  /** A cell made since there were `births` belongs to one side, and only that side can reach it. */
  private mergedStates(condition: Node, a: State, b: State, births: number): State {
    const differing: Cell[] = [];
    for (const [cell, value] of a)
      if (cell.birth < births && value !== valueIn(b, cell)) differing.push(cell);
    for (const [cell, value] of b) {
      if (cell.birth >= births) a.set(cell, value);
      else if (!a.has(cell) && value !== cell.initial) differing.push(cell);
    }
    const [ifTrue, ifFalse] = [a, b].map((state) => differing.map((cell) => valueIn(state, cell)));
    this.merged(condition, ifTrue, ifFalse).forEach((value, k) => a.set(differing[k], value));
    return a;
  }

  /** Runs `work`, which may end the path. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof DeadEnd)) throw error;
    }
  }

  /** Follows one arm where `condition` holds and the other elsewhere, and gives what they give. */
  fork(condition: Node, ifTrue: () => Value, ifFalse: () => Value): Value {
    if (condition.kind === 'constant') return condition.value ? ifTrue() : ifFalse();
    checkLimit('branches', ++this.branches);
    const { graph, live: start, waiting } = this;
    const result = this.cell(undefined);
    const { births } = this;
    const [a, b] = [ifTrue, ifFalse].map((arm, side): Path | undefined => {
      const reach = graph.apply('and', start.reach, side ? graph.apply('not', condition) : condition);
      this.path = { state: new Map(start.state), reach };
      this.attempt(() => this.write(result, arm()));
      return this.path;
    });
    const joined = a &&
      b && {
        state: this.mergedStates(condition, a.state, b.state, births),
        reach: graph.apply('or', a.reach, b.reach),
      };
    this.resume(joined ?? a ?? b, start, waiting);
    return this.consume(result);
  }

  /** Reads a cell for the last time. */
  consume(cell: Cell): Value {
    const value = this.read(cell);
    this.live.state.delete(cell);
    return value;
  }

  /** Where no path has left for somewhere further on, all that started go on, or else the plain function takes over. */
  private resume(path: Path | undefined, start: Path, waiting: number): void {
    this.path = path && this.waiting === waiting ? { state: path.state, reach: start.reach } : path;
  }

  /** Runs `work`, from which paths may leave early through `leave`, and goes on with them all. */
  gather(work: (leave: () => void) => void): void {
    const { graph, live: start, waiting } = this;
    const left: Departure[] = [];
    const leave = (): void => {
      left.push({ ...this.live, births: this.births });
      this.waiting++;
      this.path = undefined;
    };
    this.departures.push(left);
    this.attempt(() => work(leave));
    this.departures.pop();
    this.waiting -= left.length;
    const join = (later: Path | undefined, { state, reach, births }: Departure): Path =>
      later
        ? {
            state: this.mergedStates(reach, state, later.state, births),
            reach: graph.apply('or', reach, later.reach),
          }
        : { state, reach };
    this.resume(left.reduceRight(join, this.path), start, waiting);
  }

  /** Ends the present path, where the fused code jumps. */
  endPath(): void {
    this.path = undefined;
  }

  /** Hears of each requirement that a formula makes. */
  protected abstract demand(condition: Node): void;
}

function valueIn(state: State, cell: Cell): Value {
  return state.has(cell) ? state.get(cell) : cell.initial;
}
