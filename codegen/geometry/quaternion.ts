import type { FloatScalar } from '../../src/core/scalar.js';
import { FIXED } from '../../src/core/shape.js';
import * as rotations from '../algebra/rotations.js';
import {
  areNumbers,
  assignMethod,
  numberParameters,
  storageOf,
  storeAll,
  toArrayMethod,
} from '../classes/access-members.js';
import { Body, slotName } from '../classes/body.js';
import { genericCall, helper, method, OTHER, OUT, type Helper, type Member } from '../classes/members.js';
import { slotConstants, valueClass } from '../classes/modules.js';
import { operationMembers, operationResults, pointShape } from '../classes/operation-members.js';
import { componentsOf, isOfClass, matrixShape, type ClassShape } from '../classes/shapes.js';
import { linesOf, roundedValues } from '../classes/storage.js';
import { code } from '../graph/statements.js';
import type { Statement } from '../source-file.js';

export function quaternionShape(scalar: FloatScalar): ClassShape {
  return { ...matrixShape(scalar, 4, 1), stem: 'Quaternion' };
}

function slerp(shape: ClassShape): Member {
  const takesOut = `(out === undefined || ${isOfClass('out', shape, true)})`;
  return method('slerp', { ...OTHER, t: 'number', ...OUT }, [
    `if (!(${isOfClass('other', shape)} && Number.isFinite(t) && ${takesOut})) return generic(this, 'slerp', other, t, out);`,
    'slerpShare[0] = t;',
    'return slerp(this, other, (out as object as Value) ?? new Value(0, 0, 0, 1));',
  ]);
}

/** `vec` and `coeffs`. */
function fieldsView({ scalar }: ClassShape, size: number): Member {
  const name = size === 3 ? 'vec' : 'coeffs';
  return method(name, {}, [
    `const { view } = ${slotName(matrixShape(scalar, size, 1))};`,
    `if (view !== undefined) return view(this, 0, 1, ${size}, ${FIXED}, null);`,
    `return generic(this, '${name}');`,
  ]);
}

function methods(shape: ClassShape): Member[] {
  const names = componentsOf(shape);
  return [
    toArrayMethod(shape),
    ...[3, 4].map((size) => fieldsView(shape, size)),
    method('setXYZW', numberParameters(names), [
      `if (!(${areNumbers(names)})) return generic(this, 'setXYZW', ${names.join(', ')});`,
      ...storeAll(shape, 'this', names),
      'return this;',
    ]),
    assignMethod(shape),
    ...operationMembers('quaternion', shape),
    slerp(shape),
  ];
}

function fromAxisAngle(shape: ClassShape): Helper {
  const parameters = { axis: 'Unrolled', angle: 'number', ...OUT };
  const body = new Body(shape, genericCall('Value.prototype', '_fromAxisAngle', parameters));
  const turn = rotations.fromAxisAngle(body.operand('axis', 'a', pointShape(shape)), body.number('angle'));
  return helper('fromAxisAngle', parameters, body.returnMatrix(turn));
}

function fromArray(shape: ClassShape): Helper {
  const names = componentsOf(shape);
  return helper('fromArray', { values: 'ArrayLike<number>', 'offset?': 'number', ...OUT }, [
    'const k = offset === undefined ? 0 : offset;',
    `if (hasRoom(values, k, ${names.length})) {`,
    ...names.map((name, index) => `const ${name} = values[k${index ? ` + ${index}` : ''}];`),
    `if (${areNumbers(names)}) {`,
    ...linesOf(shape, [code`if (out === undefined) return new Value(${roundedValues(shape, names)});`]),
    `if (${isOfClass('out', shape, true)}) {`,
    ...storeAll(shape, 'out', names),
    'return out;',
    '}}}',
    "return generic(Value.prototype, '_fromArray', values, offset, out);",
  ]);
}

/** The body of the function that makes the unrolled part of a quaternion class. */
export function quaternionStatements(scalar: FloatScalar): Statement[] {
  const shape = quaternionShape(scalar);
  // The accessors are inherited.
  const { properties, ctors } = storageOf(shape);
  return [
    ...slotConstants(shape, [...operationResults('quaternion', shape), matrixShape(scalar, 4, 1)]),
    ...valueClass({ properties, ctors }, [...methods(shape), fromArray(shape), fromAxisAngle(shape)]),
    '\nreturn { Value, statics: { fromArray, fromAxisAngle } };',
  ];
}
