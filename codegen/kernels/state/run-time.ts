// Module state that a twin imports and reads at each call, as if it were one more argument.

import { isBoolean } from '../../graph/nodes.js';
import type { BufferLayout } from '../buffers/layouts.js';
import type { Inputs } from '../inputs.js';
import { fresh } from '../library/cells.js';
import type { Machine } from '../machine.js';
import { pathText } from '../names.js';
import type { Layout } from '../signature.js';
import type { Import } from '../sources/specifiers.js';
import {
  Fields,
  Builtin,
  SymbolicMatrix,
  isNode,
  Optional,
  Unusable,
  type Cell,
  type Owner,
  type Value,
} from '../values.js';
import { isMutable } from './references.js';

/**
 * Which numbers and matrices are pinned: folded as they were declared, with a test at each call that they still are.
 * A size or the end of a loop needs that.
 */
export type Pins = (key: string) => boolean;

/** Where the structure that the twin expects comes from: the sure first value, a likely one, or the type. */
type Basis = 'value' | 'guess' | 'type';

/** One export that the twin reads. */
export interface StateRead {
  readonly owner: Owner;
  readonly imported: Import;
  /** Its name in the source, and in the twin. */
  readonly name: string;
  readonly local: string;
  /** The parts of it that the fused code holds for only as they were declared. */
  readonly assumed: string[];
}

/** Stands for a typed array or a dynamic matrix, whose type says all that a twin needs. */
class BufferSample extends Builtin {
  constructor(readonly layout: BufferLayout) {
    super('a buffer', {});
  }
}

/** A value with the structure of a type. */
export function sampleOf(machine: Machine, layout: Layout): Value {
  const { graph } = machine;
  if (layout.sort === 'other') return new Unusable(layout.reason);
  if (layout.sort === 'buffer') return new BufferSample(layout);
  if (layout.sort === 'fields') {
    const entries = layout.fields.map(([key, inner]) => [key, sampleOf(machine, inner)] as const);
    return machine.fields(entries, layout.isList);
  }
  if (layout.sort !== 'matrix') return graph.constant(layout.sort === 'number' && 0);
  return fresh(
    machine,
    layout.valueType,
    Array(layout.valueType.rows * layout.valueType.cols).fill(graph.constant(0)),
  );
}

export class RunTimeState {
  readonly reads: StateRead[] = [];
  /** The key of each number and matrix that could be pinned. */
  readonly keys: string[] = [];
  private readonly values = new Map<string, Value>();

  constructor(
    private readonly machine: Machine,
    private readonly inputs: Inputs,
    private readonly pins: Pins,
    /** Hears of a constant with a part that cannot be read at run time: a function, or a structured view. */
    private readonly onUnreadable: (owner: Owner) => void,
  ) {}

  read(owner: Owner, imported: Import, name: string, sample: () => Value, basis: Basis): Value {
    const key = JSON.stringify(imported);
    if (!this.values.has(key)) {
      const read = { owner, imported, name, local: this.inputs.twinNames.pick(name), assumed: [] };
      this.reads.push(read);
      this.values.set(key, this.part(read, [], sample(), basis, basis === 'value'));
    }
    return this.values.get(key);
  }

  /** `isFixed` says that the place always holds this very value, as a `const` or a field of a frozen object does. */
  private part(
    read: StateRead,
    keys: readonly string[],
    sample: Value,
    basis: Basis,
    isFixed: boolean,
  ): Value {
    const { machine, inputs } = this;
    const path = [read.local, ...keys];
    const assume = (): void => void read.assumed.push(pathText([read.name, ...keys]));
    if (sample instanceof BufferSample) return inputs.buffer(path, sample.layout, true);
    if (sample instanceof Unusable || (isFixed && !isMutable(sample))) return sample;
    if (sample instanceof Builtin || sample instanceof Optional) {
      this.onUnreadable(read.owner);
      return sample;
    }
    if (sample instanceof Fields) {
      const fields = machine.fields(
        [...sample.cells.keys()].map((key) => [key, undefined]),
        sample.isList,
      );
      for (const [key, cell] of fields.cells) {
        // A field is looked at only once it is read, so a large table costs only the entries that are used.
        let field: [Value] | undefined;
        const inner = (sample.cells.get(key) as Cell).initial;
        const part = (): Value => this.part(read, [...keys, key], inner, basis, isFixed && sample.isFrozen);
        (cell as Cell).owner = { name: read.name, read: () => (field ??= [part()])[0] };
      }
      return inputs.object(path, fields, true);
    }
    if (!isNode(sample) && !(sample instanceof SymbolicMatrix)) {
      inputs.literals.push({ path, value: sample });
      assume();
      return sample;
    }
    const key = JSON.stringify([read.imported, keys]);
    const isPinned = basis !== 'type' && this.pins(key);
    if (basis !== 'type') this.keys.push(key);
    if (isPinned) assume();
    if (sample instanceof SymbolicMatrix) return inputs.stateMatrix(path, sample, read.name, isPinned);
    return inputs.stateNumber(path, isBoolean(sample), isPinned ? sample : undefined);
  }
}
