import { isBoolean, type Node } from '../graph/nodes.js';
import { Methods } from './dense/methods.js';
import { either } from './either.js';
import { KernelGraph } from './folding.js';
import { checkLimit } from './limits.js';
import { refusal } from './refusal.js';
import { asKnown, Cell, EitherCell, Fields, isNode, type Owner, type CellRef, type Value } from './values.js';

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

/** The memory of a kernel as it is read. Both arms of a run-time test are followed, and what they wrote is merged. */
export class Machine {
  readonly graph = new KernelGraph((condition) => this.demand(condition));
  readonly methods = new Methods(this);
  private path: Path | undefined = { state: new Map(), reach: this.graph.constant(true) };
  /** What must hold for the fused code to be right. A cell holds one that only some paths make. */
  private requirements: (Node | Cell)[] = [];
  /** The cells of the module constant that is being evaluated. */
  private born: Cell[] | undefined;
  /** Whether the kernel asks if something failed. The plain function may then return what the fused code never does. */
  mayFail = false;
  private births = 0;
  private waiting = 0;
  /** How many statements and calls have been read. */
  steps = 0;
  private branches = 0;

  /** Whether a module constant is being evaluated, and not the kernel. */
  get isLoading(): boolean {
    return this.born !== undefined;
  }

  get isLive(): boolean {
    return this.path !== undefined;
  }

  private get live(): Path {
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
      place instanceof Cell ? (place.owner ? place.owner.read(place) : valueIn(state, place)) : undefined,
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
    if (place instanceof EitherCell) {
      this.step();
      const [a, b] = place.sides;
      this.write(a, this.merged(place.condition, [value], [this.read(a)])[0]);
      this.write(b, this.merged(place.condition, [this.read(b)], [value])[0]);
    } else if (place.owner !== undefined) {
      throw refusal(
        `a write to the module constant \`${place.owner.name}\``,
        'make the value inside the kernel, or pass it in',
      );
    } else {
      place.isWritten = true;
      this.live.state.set(place, value);
    }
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
    this.attempt(() => work(leave));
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

  /** Leaves the present path to the plain function. */
  abandon(): void {
    this.requirements.push(this.graph.apply('not', this.live.reach));
    this.path = undefined;
  }

  private demand(condition: Node): void {
    const { reach } = this.live;
    if (reach.kind !== 'constant') {
      // Every path reads it at the end, so it counts as older than any.
      const cell = new Cell(this.graph.constant(true), -1);
      this.requirements.push(cell);
      this.write(cell, condition);
    } else if (condition.kind === 'constant') {
      throw refusal(
        'this call fails, or needs the careful path, for all arguments',
        'check the constants that it gets',
      );
    } else this.requirements.push(condition);
  }

  /** Requires something of the inputs, whichever path is taken. */
  requireAlways(condition: Node): void {
    this.requirements.push(condition);
  }

  /** All that must hold, at the end of the kernel. */
  conditions(): Node[] {
    const nodes = this.requirements.map((item) => (item instanceof Cell ? (this.read(item) as Node) : item));
    return [...new Set(nodes)].filter((node) => node.kind !== 'constant');
  }

  /** Evaluates a module constant, apart from the present path. Nothing may write to what it makes afterwards. */
  constant<T>(owner: Owner, work: () => T): T {
    const { path, born, requirements, waiting } = this;
    [this.path, this.born, this.requirements] = [
      { state: new Map(), reach: this.graph.constant(true) },
      [],
      [],
    ];
    try {
      const value = work();
      for (const cell of this.born) Object.assign(cell, { initial: this.read(cell), owner });
      return value;
    } catch (error) {
      throw error instanceof DeadEnd
        ? refusal(`the module constant \`${owner.name}\` always throws`, 'mend it')
        : error;
    } finally {
      [this.path, this.born, this.requirements, this.waiting] = [path, born, requirements, waiting];
    }
  }
}

function valueIn(state: State, cell: Cell): Value {
  return state.has(cell) ? state.get(cell) : cell.initial;
}
