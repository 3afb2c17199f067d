// Chooses for each product and factorisation between its unrolled formula and a routine.

import type { Cost } from './costs.js';
import type { Workspace } from './workspace.js';

/** How many multiplications of products that a routine would do quicker make a kernel large. */
const MOST_IN_PRODUCTS = 400;

/** How many multiplications of factorisations and solutions are unrolled in all. They come to about 100 KB. */
const MOST_IN_SOLVERS = 1500;

/** Ends the first reading of a kernel that turns out to be large. It is then read again, with a workspace. */
export class LargeKernel extends Error {}

export class Methods {
  /** Where the kernel has one, routines run in it. */
  workspace: Workspace | undefined;
  /** Whether a kernel without one may be read again with one. Otherwise all is unrolled. */
  mayGrow = false;
  /** Estimates in nanoseconds, of the routines that were chosen and of the plain function's calls of the library. */
  routineTime = 0;
  plainTime = 0;
  private inProducts = 0;
  private inSolvers = 0;

  constructor(private readonly machine: { readonly isLoading: boolean }) {}

  private staysUnrolled({ unrolled, breakEven, isQuickerUnrolled }: Cost): boolean {
    if (unrolled <= breakEven) return true;
    if (!isQuickerUnrolled) return !this.workspace && (this.inProducts += unrolled) <= MOST_IN_PRODUCTS;
    if (this.inSolvers + unrolled > MOST_IN_SOLVERS) return false;
    this.inSolvers += unrolled;
    return true;
  }

  /** Counts time that the plain function takes at each call. */
  charge(time: number): void {
    if (!this.machine.isLoading) this.plainTime += time;
  }

  choose<T>(cost: Cost, formula: () => T, routine: (workspace: Workspace) => T): T {
    if (this.machine.isLoading) return formula();
    this.charge(cost.plainTime);
    if (this.staysUnrolled(cost) || !(this.workspace || this.mayGrow)) return formula();
    if (!this.workspace) throw new LargeKernel();
    this.routineTime += cost.routineTime;
    return routine(this.workspace);
  }
}
