import { projectivePoint, roughProjectivePoint, transformedDirection } from '../algebra/transforms.js';
import * as vectors from '../algebra/vectors.js';
import type { Symbolic } from '../algebra/symbolic.js';
import type { Body } from './body.js';
import {
  OTHER,
  OUT,
  unrolled,
  unrolledPart,
  unrolledValue,
  type Member,
  type Method,
  type Parameters,
} from './members.js';
import { hasFields, isFloat, matrixShape, type ClassShape } from './shapes.js';

function vectorMembers(shape: ClassShape): Method[] {
  const own = (body: Body): Symbolic => body.read('this', 'a');
  const giving = (name: string, parameters: Parameters, formula: (body: Body) => Symbolic): Method =>
    unrolled(shape, name, { ...parameters, ...OUT }, (body) => body.returnMatrix(formula(body)));
  return [
    ...unrolledValue(shape, 'lerp', { ...OTHER, t: 'number' }, (body) =>
      body.returnMatrix(vectors.lerp(own(body), body.other(), body.number('t'))),
    ),
    ...(['distance', 'squaredDistance', 'angleTo'] as const).map((name) =>
      unrolled(shape, name, OTHER, (body) => body.returnNumber(vectors[name](own(body), body.other()))),
    ),
    ...(['reflect', 'projectOnto'] as const).map((name) =>
      giving(name, OTHER, (body) => vectors[name](own(body), body.other())),
    ),
    giving('refract', { ...OTHER, eta: 'number' }, (body) =>
      vectors.refract(own(body), body.other(), body.number('eta')),
    ),
    giving('moveTowards', { ...OTHER, step: 'number' }, (body) =>
      vectors.moveTowards(own(body), body.other(), body.number('step')),
    ),
    giving('clampLength', { min: 'number', max: 'number' }, (body) =>
      vectors.clampLength(own(body), body.number('min'), body.number('max')),
    ),
  ];
}

/** A method of a homogeneous matrix or a transform that takes a vector to another. */
export function mapping(
  shape: ClassShape,
  op: string,
  formula: (m: Symbolic, v: Symbolic) => Symbolic,
  name: string = op,
): Method {
  const vector = matrixShape(shape.scalar, shape.rows - 1, 1);
  return unrolledPart(shape, name, op, { ...OTHER, ...OUT }, (body) =>
    body.returnMatrix(formula(body.read('this', 'a'), body.operand('other', 'b', vector)), vector),
  );
}

function isHomogeneous(shape: ClassShape): boolean {
  const { denseKind, rows, cols } = shape;
  return denseKind === 'matrix' && isFloat(shape) && rows === cols && (rows === 3 || rows === 4);
}

/** The other classes that the results of `geometryMembers` belong to. */
export function geometryResults(shape: ClassShape): ClassShape[] {
  return isHomogeneous(shape) ? [matrixShape(shape.scalar, shape.rows - 1, 1)] : [];
}

/** What columns of two to four floats and homogeneous matrices have for geometry. */
export function geometryMembers(shape: ClassShape): Member[] {
  if (isHomogeneous(shape)) {
    return [
      mapping(shape, 'transformPoint', shape.scalar === 'f32' ? roughProjectivePoint : projectivePoint),
      mapping(shape, 'transformDirection', transformedDirection),
    ];
  }
  const isColumn = shape.denseKind === 'matrix' && isFloat(shape) && hasFields(shape) && shape.cols === 1;
  return isColumn ? vectorMembers(shape) : [];
}
