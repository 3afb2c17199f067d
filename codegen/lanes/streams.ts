// Groups a loop's loads and stores by the part of a buffer that each turn touches.

import type { Address, Buffer, Load, Store } from '../graph/effects.js';
import { differenceOf, splitConstant } from '../graph/linear.js';
import type { Node } from '../graph/nodes.js';
import type { Entry } from './entry.js';
import { Obstacle } from './obstacle.js';

/** In turn k, the `width` elements from `start + k * step` on. */
export interface Stream {
  readonly buffer: Buffer;
  readonly start: Node;
  readonly step: Node;
  readonly width: Node;
}

/** Elements that lie close together, at constant distances. */
export interface Window {
  /** Its own, or the whole of a table. */
  readonly stream: Stream;
  /** In a table, the index of its first element. */
  readonly index?: Node;
  readonly width: number;
  /** The element of the window that each access is to. */
  readonly offsets: ReadonlyMap<Load | Store, number>;
}

/** Elements further apart than this get windows of their own. */
const WIDEST_GAP = 32;

export const DOUBLES = 'its items are `f64`, and lanes are `f32`';
const MEETING = 'one turn writes elements that another reads or writes';

interface Position {
  readonly access: Load | Store;
  /** The index, but for `rows` times the step from one row to the next. */
  readonly base: Node;
  readonly rows: number;
}

function baseOf({ graph }: Entry, { buffer: { strides }, row, col }: Address): [base: Node, rows: number] {
  const [rowBase, rows] = splitConstant(graph, row);
  if (!strides) return [rowBase, rows];
  const across = graph.mul(graph.add(...splitConstant(graph, col)), strides.colStep);
  return [graph.reduce('add', [strides.offset, graph.mul(rowBase, strides.rowStep), across]), rows];
}

function clustersOf(entry: Entry, accesses: readonly (Load | Store)[]): Position[][] {
  const positions = accesses.map((access): Position => {
    const [base, rows] = baseOf(entry, access.address);
    return { access, base, rows };
  });
  const clusters: Position[][] = [];
  for (const position of positions.sort((a, b) => a.rows - b.rows)) {
    const isNear = ({ access, base, rows }: Position): boolean =>
      access.address.buffer === position.access.address.buffer &&
      base === position.base &&
      position.rows - rows <= WIDEST_GAP;
    const cluster = clusters.find((members) => members.some(isNear));
    if (cluster) cluster.push(position);
    else clusters.push([position]);
  }
  return clusters;
}

export function isStore(access: Load | Store): access is Store {
  return access.kind === 'store';
}

/** Whether two addresses are in one row of a matrix, and some turns take one to the other's column. */
function areNeighbours(entry: Entry, a: Address, b: Address): boolean {
  const across = a.buffer === b.buffer && a.row === b.row && differenceOf(a.col, b.col);
  const pace = across ? entry.paceOf(a.col) : undefined;
  return !!across && pace?.kind === 'constant' && Math.abs(across) <= WIDEST_GAP && across % pace.value === 0;
}

export function windowsOf(entry: Entry, accesses: readonly (Load | Store)[]): Window[] {
  const { graph } = entry;
  const tables = new Map<Buffer, Stream>();
  const written = new Set(accesses.filter(isStore).map(({ address }) => address.buffer));
  for (const { address } of accesses.filter(isStore))
    if (accesses.some((other) => areNeighbours(entry, address, other.address))) throw new Obstacle(MEETING);
  return clustersOf(entry, accesses).map((cluster) => {
    const [{ access, base, rows: lowest }] = cluster;
    const { buffer } = access.address;
    const width = (cluster.at(-1) as Position).rows - lowest + 1;
    const offsets = new Map(cluster.map((member) => [member.access, member.rows - lowest]));
    const rowStep = buffer.strides?.rowStep ?? graph.constant(1);
    if (width > 1) entry.checks.add(graph.apply('eq', rowStep, 1));
    const index = graph.add(base, graph.mul(lowest, rowStep));
    const step = entry.paceOf(base);
    const isWritten = [...offsets.keys()].some(isStore);
    if (buffer.element === 'f64' && (isWritten || step?.kind !== 'constant' || step.value !== 0))
      throw new Obstacle(DOUBLES);
    if (!step) {
      if (isWritten)
        throw new Obstacle('it writes at an index that does not step steadily, where two turns may meet');
      if (written.has(buffer)) throw new Obstacle('it looks up elements of a buffer that it also writes');
      const zero = graph.constant(0);
      if (!tables.has(buffer)) tables.set(buffer, { buffer, start: zero, step: zero, width: buffer.length });
      return { stream: tables.get(buffer) as Stream, index, width, offsets };
    }
    if (isWritten && step.kind === 'constant' && Math.abs(step.value) < width) throw new Obstacle(MEETING);
    return {
      stream: { buffer, start: entry.first(index), step, width: graph.constant(width) },
      width,
      offsets,
    };
  });
}
