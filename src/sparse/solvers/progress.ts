/** Below this relative residual, the best iterate so far is kept. */
const NEARLY_SOLVED = 1e-9;

/** A residual this many times the least so far has diverged. */
const DIVERGED = 1e4;

/** A run has stalled after this many steps without gain, and as many again as it took to its best. */
const PATIENCE = 20;

/**
 * Follows one run of a method on `x`. With a singular matrix, rounding leaves a trace of `b` out of reach, and a method
 * that has removed all the rest stalls or diverges in pursuit of it. Then the best iterate is the answer.
 */
export class Progress {
  private best: Float64Array | undefined = undefined;
  private least: number;
  private latest = Infinity;
  private steps = 0;
  private stepsToBest = 0;

  /** `goal` is the norm of the residual to reach, and `scale` that of `b`. */
  constructor(
    private readonly x: Float64Array,
    private readonly goal: number,
    scale: number,
  ) {
    this.least = NEARLY_SOLVED * scale;
  }

  isDone(residual: number): boolean {
    this.latest = residual;
    this.steps++;
    if (!(residual > this.goal)) return true;
    // A slighter gain is not worth a copy.
    if (residual < 0.8 * this.least) {
      this.least = residual;
      this.stepsToBest = this.steps;
      (this.best ??= new Float64Array(this.x.length)).set(this.x);
    }
    if (!this.best) return false;
    return residual > DIVERGED * this.least || this.steps > 2 * this.stepsToBest + PATIENCE;
  }

  restoreBest(): void {
    if (this.best && !(this.latest <= this.least)) this.x.set(this.best);
  }
}
