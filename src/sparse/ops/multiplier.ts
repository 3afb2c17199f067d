import type { Compressed } from '../storage/compressed.js';
import { timesVector, transposeTimesVector } from './products.js';
import { groupedProduct, type VectorProduct } from './row-groups.js';

/** With fewer entries than this, starting a module costs more than many products. */
const FEWEST_ENTRIES = 20_000;

/** Making the copy costs about as much as this many products, so it waits until it has seen as many. */
const PRODUCTS_BEFORE_COPY = 8;

/** Each WebAssembly memory reserves gigabytes of addresses, of which a browser has enough for about a hundred. */
const MOST_COPIES = 8;

/** A weak reference keeps its target until the running task ends, so the target is only this, which can be emptied. */
interface Copy {
  product: VectorProduct | undefined;
}

/** The oldest first. */
const copies: WeakRef<Copy>[] = [];

/** Multiplies vectors by one matrix, or by its transpose, and gets faster if that goes on. The matrix must not change. */
export class Multiplier {
  private products = 0;
  private readonly copy: Copy = { product: undefined };

  constructor(
    private readonly matrix: Compressed,
    private readonly isTransposed: boolean,
  ) {}

  /** Writes the product with `x` to `y`. */
  multiply(x: Float64Array, y: Float64Array): void {
    const { copy } = this;
    if (!copy.product && this.products++ === PRODUCTS_BEFORE_COPY) this.makeCopy();
    if (copy.product) copy.product(x, y);
    else (this.isTransposed ? transposeTimesVector : timesVector)(this.matrix, x, y);
  }

  private makeCopy(): void {
    if (this.matrix.values.length < FEWEST_ENTRIES) return;
    this.copy.product = groupedProduct(this.matrix, this.isTransposed);
    if (!this.copy.product) return;
    // If this copy gives way to others, as many products again earn a new one.
    this.products = 0;
    const oldest = copies.push(new WeakRef(this.copy)) > MOST_COPIES ? copies.shift()?.deref() : undefined;
    if (oldest) oldest.product = undefined;
  }

  /** Frees the copy at once, for a matrix that has changed. */
  dispose(): void {
    this.copy.product = undefined;
  }
}
