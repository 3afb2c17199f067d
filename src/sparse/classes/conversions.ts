import { checkFloatScalar } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { destination } from '../../core/classes/results.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { fillConstant } from '../../core/ops/coefficient-wise.js';
import { label, shapeOf } from '../../core/shape.js';
import { format, preview } from '../../core/text/format.js';
import { spelled } from '../../core/text/json.js';
import { copyOf, forEachEntry, type Values } from '../storage/compressed.js';
import { OwnEntries } from '../storage/entries.js';
import type { CompressedColumns, SparseJson } from '../types/formats.js';
import { SparseAccess } from './access.js';
import type { Sparse } from './sparse.js';

/** The most coefficients that `toString` writes out in full. */
const PRINTED_LIMIT = 10_000;

/** Copies, and the ways out to dense matrices, arrays and text. */
export abstract class SparseConversions extends SparseAccess {
  clone(out?: unknown): Sparse {
    return this._deliver('clone', this._entries, out, () => copyOf(this._entries.compressed()));
  }

  cast(scalar: unknown, out?: unknown): Sparse {
    const a = this._entries;
    const shape = shapeOf(checkFloatScalar('cast', scalar), a.rows, a.cols, a.traits);
    return this._deliver('cast', shape, out, () => copyOf(a.compressed()));
  }

  toDense(out?: unknown): Dense {
    const result = destination('toDense', MATRICES, this._entries, out);
    const target = result._store();
    // `out` may be a view of these very entries.
    const a = copyOf(this._entries.compressed());
    if (out !== undefined) fillConstant(target, 0);
    forEachEntry(a, (row, col, value) => target.set(row, col, value));
    return result;
  }

  toCompressed(): CompressedColumns {
    const { starts, indices, values } = this._entries.compressed();
    return { outerStarts: starts.slice(), innerIndices: indices.slice(), values: values.slice() };
  }

  data(): Values {
    if (!(this._entries instanceof OwnEntries)) {
      throw new TypeError(`data: this ${label(this)} sparse view has no array of its own; clone it first`);
    }
    return this._entries.expose();
  }

  toJSON(): SparseJson {
    const { rows, cols, starts, indices, values } = this._entries.compressed();
    return {
      storage: 'csc',
      scalar: this.scalar,
      rows,
      cols,
      outerStarts: Array.from(starts),
      innerIndices: Array.from(indices),
      values: Array.from(values, spelled),
    };
  }

  _preview(): string {
    const heading = `${label(this)} ${this.scalar} sparse matrix, ${this.nonZeros()} stored`;
    return preview(heading, () => this._entries.asStore());
  }

  override toString(): string {
    return this.size <= PRINTED_LIMIT ? format(this._entries.asStore()) : this._preview();
  }
}
