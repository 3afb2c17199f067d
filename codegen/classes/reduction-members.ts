import { LEAST_SAFE_SQUARES } from '../../src/core/ops/norms.js';
import { cross, dot, wedge } from '../algebra/products.js';
import type { Symbolic } from '../algebra/symbolic.js';
import type { Domain, Node } from '../graph/graph.js';
import { literal } from '../graph/schedule.js';
import type { Body } from './body.js';
import { method, OTHER, OUT, unrolled, unrolledValue, type Member, type Method } from './members.js';
import { isFloat, type ClassShape } from './shapes.js';

/** A method that turns all coefficients into a number. The generic path refuses an axis, which a quaternion cannot have. */
function reducing(shape: ClassShape, name: string, build: (body: Body) => string[], domain?: Domain): Method {
  if (shape.stem) return unrolled(shape, name, {}, build, domain);
  const guarded = (body: Body): string[] => {
    body.guard('axis === undefined');
    return build(body);
  };
  return unrolled(shape, name, { 'axis?': 'unknown' }, guarded, domain);
}

export function reduction(shape: ClassShape, name: string, formula: (a: Symbolic) => Node): Method {
  return reducing(shape, name, (body) => body.returnNumber(formula(body.read('this', 'a'))));
}

/** The norm, where the sum of squares is in range. The generic path rescales the rest. */
function safeNorm(shape: ClassShape, body: Body, a: Symbolic): Node {
  const squares = dot(a, a);
  body.require(
    { squares },
    shape.scalar === 'f64' ? `squares > ${literal(LEAST_SAFE_SQUARES)} && squares < 1e300` : 'squares > 0',
  );
  return body.graph.apply('sqrt', squares);
}

export function norm(shape: ClassShape): Method {
  const build = (body: Body): string[] => {
    const a = body.read('this', 'a');
    if (shape.scalar === 'f64') return body.returnNumber(safeNorm(shape, body, a));
    // The squares of 32-bit values cannot leave the range of a double.
    return body.returnNumber(body.graph.apply('sqrt', dot(a, a)), (text) =>
      isFloat(shape) ? text : `Math.trunc(${text})`,
    );
  };
  return reducing(shape, 'norm', build, 'float');
}

export function normalizing(shape: ClassShape): Method[] {
  return [
    ...unrolledValue(shape, 'normalized', {}, (body) => {
      const a = body.read('this', 'a');
      const length = safeNorm(shape, body, a);
      // The reciprocal is quicker, and rounding to `f32` hides its error. In `f64` it would turn (49, 0) into 0.9999999999999999.
      if (shape.scalar === 'f64') return body.returnMatrix(a.apply('div', length));
      return body.returnMatrix(a.apply('mul', body.graph.div(1, length)));
    }),
    method('normalize', {}, ['return this.normalized(this as object as Unrolled);']),
  ];
}

function vectorMembers(shape: ClassShape): Member[] {
  const size = shape.rows * shape.cols;
  const members = [
    unrolled(shape, 'dot', OTHER, (body) => body.returnNumber(dot(body.read('this', 'a'), body.other()))),
  ];
  if (size === 2) {
    members.push(
      unrolled(shape, 'cross', { ...OTHER, ...OUT }, (body) => {
        // The result is a number, so the generic path refuses an `out`.
        body.require({}, 'out === undefined');
        return body.returnNumber(wedge(body.read('this', 'a'), body.other(), 0, 1));
      }),
    );
  }
  if (size === 3) {
    members.push(
      ...unrolledValue(shape, 'cross', OTHER, (body) =>
        body.returnMatrix(cross(body.read('this', 'a'), body.other())),
      ),
    );
  }
  if (!isFloat(shape)) return members;
  return [...members, ...normalizing(shape)];
}

/** Sums and norms, and the products of two vectors. */
export function reductionMembers(shape: ClassShape): Member[] {
  return [
    reduction(shape, 'sum', (a) => a.reduce('add')),
    reduction(shape, 'prod', (a) => a.reduce('mul')),
    reduction(shape, 'squaredNorm', (a) => dot(a, a)),
    norm(shape),
    ...(shape.denseKind === 'matrix' && (shape.rows === 1 || shape.cols === 1) ? vectorMembers(shape) : []),
  ];
}
