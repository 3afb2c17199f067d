import type { FloatScalar } from '../../src/core/scalar.js';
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
import {
  genericCall,
  helper,
  method,
  OTHER,
  OUT,
  type Helper,
  type Member,
  type Parameters,
} from '../classes/members.js';
import { slotConstants, valueClass } from '../classes/modules.js';
import { operationMembers, operationResults } from '../classes/operation-members.js';
import { componentsOf, matrixShape, type ClassShape } from '../classes/shapes.js';
import { element } from '../graph/nodes.js';
import type { Statement } from '../source-file.js';

export function quaternionShape(scalar: FloatScalar): ClassShape {
  return { ...matrixShape(scalar, 4, 1), stem: 'Quaternion' };
}

/** The formula is too long to inline, and a call would box `t`, so a short method hands that over in an array. */
function slerp(shape: ClassShape): Member[] {
  const body = new Body(shape, "generic(this, 'slerp', other, handed[0], out)");
  const result = rotations.slerp(
    body.read(),
    body.operand(),
    body.graph.input(element('handed', 0), 'f64', 't'),
  );
  return [
    method('slerp', { ...OTHER, t: 'number', ...OUT }, [
      "if (typeof t !== 'number') return generic(this, 'slerp', other, t, out);",
      'handed[0] = t;',
      'return this._slerp(other, out);',
    ]),
    method('_slerp', { ...OTHER, ...OUT }, body.returnMatrix(result)),
  ];
}

function methods(shape: ClassShape): Member[] {
  const names = componentsOf(shape);
  return [
    toArrayMethod(shape),
    method('setXYZW', numberParameters(names), [
      `if (!(${areNumbers(names)})) return generic(this, 'setXYZW', ${names.join(', ')});`,
      ...storeAll(shape, 'this', names),
      'return this;',
    ]),
    assignMethod(shape),
    ...operationMembers('quaternion', shape),
    ...slerp(shape),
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
      rotations.fromRotationMatrix(body.operand('matrix', 'a', matrix)),
    ),
  ];
  return [
    ...slotConstants(shape, operationResults('quaternion', shape)),
    'const handed = new Float64Array(1);',
    ...valueClass(storageOf(shape), [...methods(shape), ...statics]),
    `\nreturn { Value, statics: { ${statics.map(({ name }) => name).join(', ')} } };`,
  ];
}
