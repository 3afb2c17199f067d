// The unrolled methods that build a transform from moves, turns and scalings.

import type { FloatScalar } from '../../src/core/scalar.js';
import { ISOMETRY, SCALING, TRANSLATION } from '../../src/geometry/transforms/kinds.js';
import { fromAxisAngle, planeRotation, rigidMatrix, rotationMatrix } from '../algebra/rotations.js';
import { identity, type Symbolic } from '../algebra/symbolic.js';
import * as transforms from '../algebra/transforms.js';
import { Body } from '../classes/body.js';
import { genericCall, helper, method, type Helper, type Member } from '../classes/members.js';
import { pointShape } from '../classes/operation-members.js';
import { isOfClass, nameOf, type ClassShape } from '../classes/shapes.js';
import { quaternionShape } from './quaternion.js';

/** A rotation matrix as `toRotationMatrix` gives it. */
export function rounded(matrix: Symbolic): Symbolic {
  return matrix.map((value) => matrix.graph.rounded(value));
}

/** The matrix of a parameter that is an angle in the plane, or a quaternion in space. */
export function rotationOf(body: Body, name: string, { scalar, rows }: ClassShape): Symbolic {
  return rows === 3
    ? planeRotation(body.graph, body.number(name))
    : rigidMatrix(body.operand(name, 'b', quaternionShape(scalar as FloatScalar)));
}

export function fromPositionOrientationScale(shape: ClassShape): Helper {
  const [name, vector] = ['fromPositionOrientationScale', pointShape(shape)];
  const orientation = shape.rows === 3 ? 'number' : 'Unrolled';
  const parameters = { kind: 'number', position: 'Unrolled', orientation, scale: 'Unrolled' };
  const body = new Body(shape, genericCall('Value.prototype', `_${name}`, parameters));
  const position = body.operand('position', 'a', vector);
  // Rounded as `rotate` rounds it, so that the result is that of the three builders.
  const rotation = rounded(rotationOf(body, 'orientation', shape));
  const linear = transforms.builders.scale(rotation, body.operand('scale', 'c', vector));
  const stores = body.stores('m', transforms.affine(linear, position), identity(body.graph, shape.rows));
  const lines = body.finish([
    'const result = new Value(kind);',
    'const m = result._m;',
    ...stores,
    'return result;',
  ]);
  return helper(name, parameters, lines);
}

/** The matrix of `step`, an axis-angle pair. */
function angleAxisMatrix(body: Body, shape: ClassShape): Symbolic {
  body.guard(isOfClass('step', { ...shape, stem: 'AngleAxis' }));
  body.guard(`step._axis._is${nameOf(pointShape(shape))}`);
  const axis = body.read('step._axis', 'b', pointShape(shape));
  const angle = body.graph.input({ kind: 'field', object: 'step', field: '_angle' }, 'f64', 'angle');
  return rounded(rotationMatrix(fromAxisAngle(axis, angle)));
}

export function builders(shape: ClassShape): Member[] {
  const isSpatial = shape.rows === 4;
  /** The method `name`, which does `op` with a `step` that only transforms of `kind` can hold. */
  const builder = (
    [name, op]: [string, keyof typeof transforms.builders],
    kind: number,
    [type, operand]: [string, (body: Body) => Symbolic],
    // The generic method refuses `scale(2, 3, 4)`, and so must see every argument.
    fallback = `generic(this, '${op}', ...arguments)`,
  ): Member => {
    const body = new Body(shape, fallback);
    body.guard(`(this._kind & ${kind}) === ${kind}`);
    const before = body.read();
    const stores = body.stores('a', transforms.builders[op](before, operand(body)), before);
    return method(name, { step: type }, body.finish([...stores, 'return this;']));
  };
  const vector = (body: Body): Symbolic => body.operand('step', 'b', pointShape(shape));
  const rotation = (body: Body): Symbolic => rotationOf(body, 'step', shape);
  const pair = 'Unrolled & { _angle: number; _axis: Unrolled }';
  return [
    ...(['translate', 'pretranslate'] as const).map((op) =>
      builder([op, op], TRANSLATION, ['Unrolled', vector]),
    ),
    ...(['scale', 'prescale'] as const).map((op) => builder([op, op], SCALING, ['Unrolled', vector])),
    ...(['rotate', 'prerotate'] as const).flatMap((op) =>
      isSpatial
        ? [
            builder([op, op], ISOMETRY, [pair, rotation], `this._${op}AngleAxis(step)`),
            builder([`_${op}AngleAxis`, op], ISOMETRY, [pair, (body) => angleAxisMatrix(body, shape)]),
          ]
        : [builder([op, op], ISOMETRY, ['number', rotation])],
    ),
  ];
}
