import { requireWritable } from '../checks.js';
import type { DenseKind } from '../classes/dense.js';
import type { Store } from '../storage/store.js';
import { whole } from '../storage/windows.js';
import { StructuredView } from './structured-view.js';
import { triangleOf, type Triangle, type TriangularMode } from './triangle.js';

/** What triangular and symmetric views share: a parent, and the half of it that they use. */
export abstract class HalfView extends StructuredView {
  declare readonly mode: TriangularMode;

  constructor(kind: DenseKind, parent: Store, mode: TriangularMode) {
    super(kind, whole(parent));
    this.mode = mode;
  }

  protected part(): Triangle {
    return triangleOf(this.entries(), this.mode);
  }

  /** The same, checked to be writable. */
  protected writablePart(op: string): Triangle {
    const part = this.part();
    requireWritable(op, part.store);
    return part;
  }
}
