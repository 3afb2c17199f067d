import * as orthant from 'orthant';
import { Recorded } from './recording.js';
import { replay, under, withOptions } from './replay.js';
import { requireSame } from './runners.js';

const classOf = (stem, scalar) => orthant[stem + (scalar === 'f32' ? 'f' : 'd')];

const quaternion = (coeffs) => classOf('Quaternion', coeffs.scalar).from(coeffs);

function transform(kind, value) {
  if (kind === 'Translation' || kind === 'Scaling')
    return new (classOf(kind + value.rows, value.scalar))(value);
  return classOf(kind + (value.rows - 1), value.scalar).from(value);
}

/** A rotation is recorded as an angle in the plane, and as a quaternion in space. */
const rotation = (value, scalar) =>
  typeof value === 'number' ? new (classOf('Rotation2D', scalar))(value) : quaternion(value);

/** A result as it is recorded. */
function plain(result) {
  if (result.axis) return { angle: result.angle, axis: result.axis };
  return result.coeffs?.() ?? (result.kind ? result.matrix() : (result.angle ?? result));
}

/** `operands` gives the receiver and the arguments of the method. A matrix that it returns may go to `out` too. */
function calls(operands, { hasOut = true } = {}) {
  return ({ name, scalar, args, expected, make, check }) => {
    const [stem, method] = name.split('.');
    const [receiver, ...rest] = operands(args, scalar, stem);
    const result = receiver[method](...rest);
    check(plain(result));
    if (!hasOut || !result.clone) return;
    const isMatrix = expected instanceof Recorded && result.toRows;
    const out = isMatrix ? make(expected.refilled(() => 7)) : result.constructor.identity();
    requireSame(receiver[method](...rest, out), out, 'out');
    check(plain(out));
  };
}

const ofClass = (args, scalar, stem) => [classOf(stem, scalar), ...args];
const ofQuaternion = ([q, ...rest]) => [quaternion(q), ...rest];
const ofAngleAxis = ([angle, axis, ...rest]) => [
  new (classOf('AngleAxis', axis.scalar))(angle, axis),
  ...rest,
];
const ofAngle = ([angle, ...rest], scalar) => [rotation(angle, scalar), ...rest];
const ofTransform = ([kind, matrix, ...rest]) => [transform(kind, matrix), ...rest];
const withRotation = ([kind, matrix, by], scalar) => [transform(kind, matrix), rotation(by, scalar)];

/** The receiver and the first argument are made alike. */
const twice = (operands) => (args, scalar) => {
  const [receiver, ...rest] = operands(args, scalar);
  return [receiver, ...operands(rest, scalar)];
};

const noOut = { hasOut: false };

replay('geometry', {
  [under('Quaternion', 'fromAxisAngle fromTwoVectors fromRotationMatrix fromEuler')]: calls(ofClass),
  'AngleAxis.fromRotationMatrix Rotation2D.fromRotationMatrix': calls(ofClass),
  'Quaternion.fromWXYZ': calls(ofClass, noOut),
  [under('Quaternion', 'conjugate inverse normalized norm squaredNorm')]: calls(ofQuaternion),
  [under('Quaternion', 'rotate toRotationMatrix toAngleAxis toEuler')]: calls(ofQuaternion),
  'Quaternion.vec': calls(ofQuaternion, noOut),
  [under('Quaternion', 'mul dot angularDistance slerp')]: calls(twice(ofQuaternion)),
  [under('AngleAxis', 'toRotationMatrix inverse rotate')]: calls(ofAngleAxis),
  'AngleAxis.mul': calls(twice(ofAngleAxis)),
  [under('Rotation2D', 'toRotationMatrix smallestAngle smallestPositiveAngle inverse rotate')]:
    calls(ofAngle),
  [under('Rotation2D', 'mul slerp')]: calls(twice(ofAngle)),
  'Transform.mul': calls(twice(ofTransform)),
  'Transform.mul:rotation': calls(withRotation),
  [under('Transform', 'mul:homogeneous mul:points inverse transformPoint transformDirection')]:
    calls(ofTransform),
  [under('Transform', 'linear translation affine')]: calls(ofTransform, noOut),
  [under('Transform', 'translate pretranslate scale prescale shear')]: calls(ofTransform, noOut),
  [under('Transform', 'rotate prerotate')]: calls(withRotation, noOut),
  // Both sides iterate.
  [under('Transform', 'rotation computeRotationScaling computeScalingRotation')]: withOptions(
    { slack: 4 },
    calls(ofTransform),
  ),
  'Transform.fromPositionOrientationScale': calls(
    ([kind, position, by, scale], scalar) => [
      classOf(kind + position.rows, scalar),
      position,
      rotation(by, scalar),
      scale,
    ],
    noOut,
  ),
});
