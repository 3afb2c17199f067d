// What the generated decompositions of small matrices look like. All lists are column-major doubles.
// One that gives false has left the matter to the general algorithm, and its outputs are of no use.

export interface SmallSolver {
  /** It leaves a matrix with a pivot below `share` of its column to the general algorithm. */
  readonly factor: (a: number[], factors: number[], order: number[], share: number) => boolean;
  /** Solves for the column of `x` that starts at `at`, in place. */
  readonly solve: (factors: number[], order: number[], x: number[], at: number) => void;
}

/** The lists that record QR or a fully pivoted LU. A routine leaves alone those that its decomposition lacks. */
type GeneralFactors = [factors: number[], rowOrder: number[], colOrder: number[], taus: number[]];

export interface SmallGeneralSolver {
  /** It takes only a matrix that is clearly regular. */
  readonly factor: (a: number[], ...factors: GeneralFactors) => boolean;
  /** Solves for the column of `x` that starts at `at`, in place. */
  readonly solve: (...args: [...GeneralFactors, x: number[], at: number]) => void;
}

export type SmallEigen = (a: number[], values: number[], vectors: number[]) => boolean;

export type SmallSvd = (a: number[], values: number[], left: number[], right: number[]) => boolean;
