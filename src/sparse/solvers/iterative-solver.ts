import { checkChoice, checkInteger, checkOptions, requireSameShape } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { destination } from '../../core/classes/results.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { epsilonOf } from '../../core/scalar.js';
import { shapeOf } from '../../core/shape.js';
import { columnIn } from '../ops/dense.js';
import { Multiplier } from '../ops/multiplier.js';
import { find, type Compressed } from '../storage/compressed.js';
import type { IterativeOptions } from '../types/solvers.js';
import { iterate, type Outcome } from './iteration.js';
import type { Method, System } from './krylov.js';
import { SparseSolver, type Columns } from './solver.js';
import { exponentOfLargest, shift } from './vectors.js';

/** Small systems need more than twice their size where rounding slows them. */
const LEAST_DEFAULT_ITERATIONS = 100;

function readOptions(op: string, given: unknown): IterativeOptions {
  const kinds = { tolerance: 'number', maxIterations: 'number', preconditioner: 'string' };
  const options = checkOptions<IterativeOptions>(op, given, kinds);
  const { tolerance = 0, maxIterations = 0, preconditioner = 'diagonal' } = options;
  if (!(tolerance >= 0)) throw new RangeError(`${op}: tolerance must be zero or more, got ${tolerance}`);
  checkInteger(op, 'maxIterations', maxIterations, 0, Number.MAX_SAFE_INTEGER);
  checkChoice(`${op} preconditioner`, ['diagonal', 'identity'], preconditioner);
  return options;
}

/** The reciprocals of the diagonal, with one where there is none. */
function inverseDiagonal(a: Compressed): Float64Array {
  return new Float64Array(a.cols).map((_, k) => {
    const at = find(a, k, k);
    return at >= 0 && Number.isFinite(1 / a.values[at]) ? 1 / a.values[at] : 1;
  });
}

/** Runs a Krylov method. Both sides are scaled by powers of two, so that their units decide nothing. */
export class KrylovSolver extends SparseSolver {
  private readonly options: IterativeOptions;
  private system: System | undefined = undefined;
  /** The power of two that the matrix was divided by. */
  private exponent = 0;
  private outcome: Outcome = { info: 'success', iterations: 0, error: NaN };
  private reached: Columns | undefined = undefined;

  /** `transposeOf` gives a new copy of the transpose of the matrix that the method solves with. */
  constructor(
    name: string,
    private readonly method: Method,
    private readonly transposeOf: (a: Compressed) => Compressed<Float64Array>,
    options: unknown,
  ) {
    super(name);
    this.options = readOptions(name, options);
  }

  protected prepare(a: Compressed): undefined {
    const byRows = this.transposeOf(a);
    this.exponent = exponentOfLargest(byRows.values);
    shift(byRows.values, -this.exponent);
    const isPlain = this.options.preconditioner === 'identity';
    const weights = isPlain ? new Float64Array(a.cols).fill(1) : inverseDiagonal(byRows);
    this.system?.multiplier.dispose();
    this.system = { byRows, multiplier: new Multiplier(byRows, true), weights };
  }

  override compute(next: unknown): this {
    super.compute(next);
    this.record({ info: this.info, iterations: 0, error: NaN }, undefined);
    return this;
  }

  private record(outcome: Outcome, reached: Columns | undefined): void {
    this.outcome = outcome;
    this.info = outcome.info;
    this.reached = reached;
  }

  private solveColumn(b: Float64Array, x: Float64Array): Outcome {
    const { scalar } = this;
    const {
      tolerance = epsilonOf(scalar),
      maxIterations = Math.max(2 * this.size, LEAST_DEFAULT_ITERATIONS),
    } = this.options;
    const exponent = exponentOfLargest(b);
    shift(b, -exponent);
    shift(x, this.exponent - exponent);
    const outcome = iterate(this.method, this.system as System, b, x, { tolerance, maxIterations, scalar });
    shift(x, exponent - this.exponent);
    return this.fits(x) ? outcome : { ...outcome, info: 'numericalIssue' };
  }

  private run(op: string, b: Columns, start: Float64Array, out: unknown): Dense {
    const result = destination(op, MATRICES, b.shape, out);
    this.requirePrepared(op);
    if (!this.fits(b.data) || !this.fits(start)) {
      this.record({ info: 'invalidInput', iterations: 0, error: NaN }, undefined);
      throw this.failure(op, `the ${this.fits(start) ? 'right-hand side' : 'guess'} holds NaN or Infinity`);
    }
    let worst: Outcome = { info: 'success', iterations: 0, error: 0 };
    for (let k = 0; k < b.shape.cols; k++) {
      const { info, iterations, error } = this.solveColumn(
        columnIn(b.data, this.size, k),
        columnIn(start, this.size, k),
      );
      worst = {
        info: worst.info === 'success' ? info : worst.info,
        iterations: Math.max(worst.iterations, iterations),
        error: Math.max(worst.error, error),
      };
    }
    this.record(worst, { shape: shapeOf(this.scalar, this.size, b.shape.cols, 0), data: start });
    if (worst.info === 'success') return this.handOut(op, { shape: b.shape, data: start }, result);
    if (worst.info === 'numericalIssue')
      throw this.failure(
        op,
        'the iteration broke down, or the solution is too large for the scalar; the matrix may be singular',
      );
    const residual = worst.error.toPrecision(3);
    throw this.failure(
      op,
      `did not converge in ${worst.iterations} iterations; the relative residual is ${residual}`,
    );
  }

  solve(b: unknown, out?: unknown): Dense {
    const given = this.readColumns('solve', b);
    return this.run('solve', given, new Float64Array(given.data.length), out);
  }

  solveWithGuess(b: unknown, guess: unknown, out?: unknown): Dense {
    const op = 'solveWithGuess';
    const [given, start] = [this.readColumns(op, b), this.readColumns(op, guess)];
    requireSameShape(`${this.name}.${op}`, given.shape, start.shape);
    return this.run(op, given, start.data, out);
  }

  iterations(): number {
    return this.outcome.iterations;
  }

  error(): number {
    return this.outcome.error;
  }

  lastIterate(out?: unknown): Dense {
    if (!this.reached) throw this.failure('lastIterate', 'no iteration has run');
    return this.handOut('lastIterate', this.reached, out);
  }
}
