import {
  requireFloat,
  requireNumeric,
  requireProduct,
  requireScalar,
  requireVector,
  wrongType,
} from '../checks.js';
import { applyPair, applySingle } from '../classes/apply.js';
import type { Dense } from '../classes/dense.js';
import { destination } from '../classes/results.js';
import { NumericalError } from '../errors.js';
import {
  copyIfMisaligned,
  copyIfOverlapping,
  copyInto,
  fillConstant,
  mapPair,
} from '../ops/coefficient-wise.js';
import { some } from '../ops/reductions.js';
import { FIXED, FIXED_ROWS, label, productShape, shapeOf, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { asColumn, broadcast, diagonalOf, transposed, whole } from '../storage/windows.js';
import { StructuredView } from './structured-view.js';

function columnFor(vector: Store): Store {
  requireVector('asDiagonal', vector);
  return whole(asColumn(vector));
}

/** A square matrix that is zero off its diagonal, seen through a vector. */
export class Diagonal extends StructuredView {
  constructor(vector: Dense) {
    super(vector._denseKind, columnFor(vector._store()));
  }

  override get cols(): number {
    return this.rows;
  }

  private shape(): Shape {
    const { scalar, rows, traits } = this.entries();
    return shapeOf(scalar, rows, rows, traits & FIXED_ROWS ? FIXED : 0);
  }

  _describe(): string {
    return `a ${label(this)} ${this.scalar} diagonal matrix`;
  }

  diagonal(): Dense {
    return this.kind.wrap(this.entries());
  }

  toDense(out?: unknown): Dense {
    const result = destination('toDense', this.kind, this.shape(), out);
    const target = result._store();
    const entries = copyIfOverlapping(this.entries(), target);
    fillConstant(target, 0);
    copyInto(diagonalOf(target), entries);
    return result;
  }

  /** Multiplies each coefficient of `dense` by the entry of `factors` in its row or column. */
  private scaled(dense: Store, factors: Store, shape: Shape, out: unknown): Dense {
    const result = destination('mul', this.kind, shape, out);
    const target = result._store();
    const spread = broadcast(copyIfOverlapping(factors, target), shape);
    requireNumeric('mul', shape);
    mapPair('mul', target, copyIfMisaligned(dense, target), spread);
    return result;
  }

  mul(other: unknown, out?: unknown): Dense | Diagonal {
    if (other instanceof Diagonal) {
      requireProduct('mul', this.shape(), other.shape());
      return withOut(out, (target) => applyPair('mul', 'mul', this.diagonal(), other.diagonal(), target));
    }
    const b = this.operand('mul', other);
    const shape = this.shape();
    requireProduct('mul', shape, b);
    return this.scaled(b, this.entries(), productShape(shape, b), out);
  }

  _mulAfter(left: Dense, out: unknown): Dense {
    const a = left._store();
    const factors = this.entries();
    requireScalar('mul', a, factors);
    const shape = this.shape();
    requireProduct('mul', a, shape);
    return this.scaled(a, transposed(factors), productShape(a, shape), out);
  }

  inverse(out?: unknown): Dense | Diagonal {
    const a = this.entries();
    requireFloat('inverse', a);
    const reciprocals = applySingle('inverse', 'inverse', this.diagonal(), undefined);
    if (some('nonFinite', a) || some('nonFinite', reciprocals._store())) {
      throw new NumericalError(`inverse: the ${label(this)} diagonal matrix is singular or not finite`);
    }
    return withOut(out, (target) =>
      target ? applySingle('inverse', 'copy', reciprocals, target) : reciprocals,
    );
  }
}

/** A diagonal result, whose entries `compute` writes into those of `out` where there is one. */
function withOut(out: unknown, compute: (entries: Dense | undefined) => Dense): Diagonal {
  if (out === undefined) return new Diagonal(compute(undefined));
  if (!(out instanceof Diagonal)) throw wrongType('out', 'a diagonal matrix', out);
  compute(out.diagonal());
  return out;
}
