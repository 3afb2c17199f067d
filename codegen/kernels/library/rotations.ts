// Axis-angle pairs and rotations of the plane, and any rotation as an operand.

import { axisAndAngle, planeAngle, storedAngle, unitVector, wrapped } from '../../algebra/angles.js';
import { product } from '../../algebra/products.js';
import * as rotations from '../../algebra/rotations.js';
import { requireFinite } from '../../algebra/scalars.js';
import { Symbolic } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { isSameType } from '../value-types.js';
import { asNumber, describe, SymbolicMatrix, type Part, type Value } from '../values.js';
import { categoryOf, type Call, type Table } from './call.js';
import { load, store } from './cells.js';
import { carefully, spelledCall } from './steps.js';

export function isRotation(value: Value): boolean {
  return ['quaternion', 'angleAxis', 'rotation2D'].includes(categoryOf(value) ?? '');
}

/** The quaternion of a rotation of space. */
export function quaternionOf(call: Call, value: Value): Symbolic {
  const own = call.dense(value);
  return categoryOf(value) === 'angleAxis'
    ? rotations.fromAxisAngle(own.block(0, 0, 3, 1), own.at(3, 0))
    : own;
}

/** The matrix of any rotation. A quaternion is required to have length 1. */
export function rigidMatrixOf(call: Call, value: Value): Symbolic {
  if (categoryOf(value) === 'rotation2D')
    return rotations.planeRotation(call.graph, call.dense(value).at(0, 0));
  const q = quaternionOf(call, value);
  return categoryOf(value) === 'quaternion' ? rotations.rigidMatrix(q) : rotations.rotationMatrix(q);
}

/** The receiver's numbers, with another angle. It is the last of them. */
function withAngle(call: Call, angle: (own: Node) => Node): Symbolic {
  const { self: own } = call;
  return own.map((value, i) => (i === own.rows - 1 ? storedAngle(call.graph, angle(value)) : value));
}

const COMMON: Table = {
  clone: (call) => call.self,
  assign: (call) => call.matrix(0),
  cast(call) {
    if (call.args[0] !== 'f32') return call.self;
    storedAngle(call.graph.for('f32'), call.self.at(call.self.rows - 1, 0));
    return call.self.apply('fround');
  },
  inverse: (call) => withAngle(call, (angle) => call.graph.apply('neg', angle)),
  toRotationMatrix: (call) => rigidMatrixOf(call, call.receiver),
  rotate: (call) => product(rigidMatrixOf(call, call.receiver), call.matrix(0)),
};

/** `mul` by a transform is added where transforms are. */
export const ANGLE_AXIS: Table = {
  ...COMMON,
  toQuaternion: (call) => quaternionOf(call, call.receiver),
  mul: (call) =>
    rotations.quaternionProduct(quaternionOf(call, call.receiver), quaternionOf(call, call.args[0])),
};

export const ANGLE_AXIS_STATICS: Table = {
  new: (call) =>
    Symbolic.vector(call.graph, [
      ...unitVector(call.matrix(1)).coefficients,
      storedAngle(call.graph, call.number(0)),
    ]),
  fromQuaternion: (call) => axisAndAngle(call.matrix(0)),
  fromRotationMatrix: (call) => axisAndAngle(rotations.fromRotationMatrix(call.matrix(0))),
};

export const ROTATION_2D: Table = {
  ...COMMON,
  mul: (call) => withAngle(call, (angle) => call.graph.add(angle, call.matrix(0).at(0, 0))),
  smallestAngle: ({ graph, self: own }) => wrapped(graph, own.at(0, 0)),
  smallestPositiveAngle({ graph, self: own }) {
    const angle = wrapped(graph, own.at(0, 0));
    return graph.select(graph.apply('lt', angle, 0), graph.add(angle, 2 * Math.PI), angle);
  },
  slerp(call) {
    const [{ graph }, to, t] = [call, call.matrix(0).at(0, 0), call.number(1)];
    requireFinite(graph, t);
    return withAngle(call, (from) => graph.add(from, graph.mul(wrapped(graph, graph.sub(to, from)), t)));
  },
};

export const ROTATION_2D_STATICS: Table = {
  new: (call) => call.built(() => storedAngle(call.graph, call.number(0))),
  fromRotationMatrix: (call) => call.built(() => planeAngle(call.matrix(0))),
};

/** The `angle` or the `axis` of a rotation that has one, as a view. */
export function rotationPart({ valueType, cells }: SymbolicMatrix, name: string): SymbolicMatrix | undefined {
  const { category, scalar } = valueType;
  const isAngle = name === 'angle' && (category === 'angleAxis' || category === 'rotation2D');
  if (!isAngle && !(name === 'axis' && category === 'angleAxis')) return undefined;
  const own = isAngle ? cells.slice(-1) : cells.slice(0, 3);
  return new SymbolicMatrix({ category: 'matrix', scalar, rows: own.length, cols: 1 }, own);
}

/** Sets what `rotationPart` gives, as the library's setters do. */
export function setRotationPart(
  machine: Machine,
  rotation: SymbolicMatrix,
  name: string,
  value: Value,
): void {
  const { valueType } = rotationPart(rotation, name) as SymbolicMatrix;
  const own = load(machine, rotation);
  const formula = (): Symbolic => {
    if (name === 'angle')
      return own.with(
        own.rows - 1,
        0,
        Symbolic.vector(own.graph, [storedAngle(own.graph, asNumber(value, '`angle`'))]),
      );
    if (value instanceof SymbolicMatrix && isSameType(value.valueType, valueType))
      return own.with(0, 0, unitVector(load(machine, value)));
    throw refusal(`\`axis\` got ${describe(value)}`, 'give it a 3-vector of its own scalar');
  };
  const spelled = (): Part[] | undefined =>
    spelledCall(machine, ['globalThis.Object'], 'assign', [rotation, machine.fields([[name, value]])]);
  const { result } = carefully(machine, [value], spelled, formula, rotation);
  store(machine, rotation, (result as Symbolic).coefficients);
}
