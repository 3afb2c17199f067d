import type { FloatScalar } from '../../src/core/scalar.js';
import { FIXED, IN_FIELDS } from '../../src/core/shape.js';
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
import { element } from '../graph/nodes.js';
import { code } from '../graph/statements.js';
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

/** `vec` and `coeffs`. */
function fieldsView({ scalar }: ClassShape, size: number): Member {
  const name = size === 3 ? 'vec' : 'coeffs';
  return method(name, {}, [
    `const { view } = ${slotName(matrixShape(scalar, size, 1))};`,
    `if (view !== undefined) return view(this, 0, 1, ${size}, ${FIXED | IN_FIELDS}, undefined);`,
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
    ...slerp(shape),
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
    'const handed = new Float64Array(1);',
    ...valueClass({ properties, ctors }, [...methods(shape), fromArray(shape), fromAxisAngle(shape)]),
    '\nreturn { Value, statics: { fromArray, fromAxisAngle } };',
  ];
}
