import { dot } from '../algebra/products.js';
import * as rotations from '../algebra/rotations.js';
import type { Symbolic } from '../algebra/symbolic.js';
import {
  areNumbers,
  assignMethod,
  numberParameters,
  storageOf,
  storeAll,
  toArrayMethod,
} from '../classes/access-members.js';
import { Body } from '../classes/body.js';
import { inPlace, single } from '../classes/coefficient-members.js';
import {
  genericCall,
  helper,
  method,
  OTHER,
  OUT,
  unrolled,
  unrolledValue,
  type Helper,
  type Member,
  type Parameters,
} from '../classes/members.js';
import { slotConstant, valueClass } from '../classes/modules.js';
import { norm, normalizing, reduction } from '../classes/reduction-members.js';
import { componentsOf, matrixShape, type ClassShape } from '../classes/shapes.js';
import type { FloatScalar } from '../../src/core/scalar.js';
import type { Statement } from '../source-file.js';

export function quaternionShape(scalar: FloatScalar): ClassShape {
  return { ...matrixShape(scalar, 4, 1), stem: 'Quaternion' };
}

/** The formula is too long to inline, and a call would box `t`, so a short method hands that over in an array. */
function slerp(shape: ClassShape): Member[] {
  const body = new Body(shape, "generic(this, 'slerp', other, handed[0], out)");
  const result = rotations.slerp(body.read('this', 'a'), body.other(), body.graph.input('handed[0]', 't'));
  return [
    method('slerp', { ...OTHER, t: 'number', ...OUT }, [
      "if (typeof t !== 'number') return generic(this, 'slerp', other, t, out);",
      'handed[0] = t;',
      'return this._slerp(other, out);',
    ]),
    method('_slerp', { ...OTHER, ...OUT }, body.returnMatrix(result)),
  ];
}

function methods(shape: ClassShape, vector: ClassShape, matrix: ClassShape): Member[] {
  const own = (body: Body): Symbolic => body.read('this', 'a');
  const names = componentsOf(shape);
  return [
    toArrayMethod(shape),
    method('setXYZW', numberParameters(names), [
      `if (!(${areNumbers(names)})) return generic(this, 'setXYZW', ${names.join(', ')});`,
      ...storeAll(shape, 'this', names),
      'return this;',
    ]),
    assignMethod(shape),
    ...single(shape, 'clone', (a) => a),
    ...single(shape, 'conjugate', rotations.conjugate),
    ...normalizing(shape),
    norm(shape),
    reduction(shape, 'squaredNorm', (a) => dot(a, a)),
    unrolled(shape, 'inverse', OUT, (body) => body.returnMatrix(rotations.quaternionInverse(own(body)))),
    ...unrolledValue(shape, 'mul', OTHER, (body) =>
      body.returnMatrix(rotations.quaternionProduct(own(body), body.other())),
    ),
    inPlace('mul', 'Unrolled'),
    unrolled(shape, 'dot', OTHER, (body) => body.returnNumber(dot(own(body), body.other()))),
    unrolled(shape, 'angularDistance', OTHER, (body) =>
      body.returnNumber(rotations.angularDistance(own(body), body.other())),
    ),
    unrolled(shape, 'rotate', { ...OTHER, ...OUT }, (body) =>
      body.returnMatrix(rotations.rotated(own(body), body.operand('other', 'b', vector)), vector),
    ),
    ...slerp(shape),
    unrolled(shape, 'toRotationMatrix', OUT, (body) =>
      body.returnMatrix(rotations.rotationMatrix(own(body)), matrix),
    ),
  ];
}

/** The body of the function that makes the unrolled part of a quaternion class. */
export function quaternionStatements(scalar: FloatScalar): Statement[] {
  const [shape, vector, matrix] = [
    quaternionShape(scalar),
    matrixShape(scalar, 3, 1),
    matrixShape(scalar, 3, 3),
  ];
  const making = (name: string, operands: Parameters, formula: (body: Body) => Symbolic): Helper => {
    const parameters = { ...operands, ...OUT };
    const body = new Body(shape, genericCall('Value.prototype', `_${name}`, parameters));
    return helper(name, parameters, body.returnMatrix(formula(body)));
  };
  const statics = [
    making('fromAxisAngle', { axis: 'Unrolled', angle: 'number' }, (body) =>
      rotations.fromAxisAngle(body.operand('axis', 'a', vector), body.number('angle')),
    ),
    making('fromRotationMatrix', { matrix: 'Unrolled' }, (body) =>
      rotations.fromRotationMatrix(body.operand('matrix', 'a', matrix), scalar),
    ),
  ];
  return [
    ...[vector, matrix].map(slotConstant),
    'const handed = new Float64Array(1);',
    ...valueClass(storageOf(shape), [...methods(shape, vector, matrix), ...statics]),
    `\nreturn { Value, statics: { ${statics.map(({ name }) => name).join(', ')} } };`,
  ];
}
