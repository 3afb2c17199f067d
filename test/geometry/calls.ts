import * as orthant from 'orthant';
import { KINDS, rowsOf } from '../support/kinds.js';

const LENS = { fovY: 1, aspect: 1.5, near: 0.5, far: 20, depth: 'webgpu' };
const VOLUME = { left: -1, right: 2, bottom: -3, top: 4, near: 0.5, far: 20, depth: 'webgl' };

/**
 * Every operation that computes, as its receiver, its name, its arguments, and whether it takes `out`.
 * Each call makes new operands, with matrices held as `KINDS[kind]` holds them.
 */
export function callsOf(classes, kind = 'fixed') {
  const { scalar, Quaternion, AngleAxis, Rotation2D, Translation3, Scaling3, Isometry3 } = classes;
  const m = (text) => KINDS[kind](scalar, rowsOf(text));
  const [u, v, w, flat] = ['1; -2; 3', '0.5; 4; -1', '-3; 1; 2', '2; -1'].map((text) => () => m(text));
  const turn = () => m('0 -0.6 0.8; 1 0 0; 0 0.8 0.6');
  const [m3, m4] = ['2 1 0.5; -1 3 2; 0.25 0.5 4', '2 1 0 3; -1 3 1 4; 0.5 0 2 -5; 0.25 0 0.5 3'].map(
    (text) => () => m(text),
  );
  const p = () => Quaternion.fromXYZW(0.2, -0.4, 0.4, 0.8);
  const q = () => Quaternion.fromXYZW(-0.7, 0.1, 0.5, 0.5);
  const pair = () => new AngleAxis(0.75, classes.vector(2, 3, 6));
  const planar = () => new Rotation2D(0.75);
  const rigid = () => new Isometry3(p()).pretranslate(classes.vector(1, 2, 3));
  const affine = () => new classes.Affine3(rigid()).scale(classes.vector(2, 3, -0.5));
  const projective = () => new classes.Projective3(m4());
  const affine2 = () => new classes.Affine2(planar()).shear(0.5, -1).pretranslate(classes.vector(1, 2));
  const groups = [
    [Quaternion, 'fromAxisAngle', [u, 0.75]],
    [Quaternion, 'fromTwoVectors', [u, v]],
    [Quaternion, 'fromRotationMatrix', [turn]],
    [Quaternion, 'fromEuler', [0.5, -1, 2, 'YXZ']],
    [AngleAxis, 'fromRotationMatrix', [turn]],
    [AngleAxis, 'fromQuaternion', [p]],
    [Rotation2D, 'fromRotationMatrix', [() => m('0.6 -0.8; 0.8 0.6')]],
    [p, 'clone conjugate inverse normalized toRotationMatrix toAngleAxis', []],
    [p, 'mul', [q]],
    [p, 'slerp rotateTowards', [q, 0.25]],
    [p, 'slerp rotateTowards', [pair, 0.25]],
    [p, 'dot angularDistance assign mulInPlace', [q], false],
    [p, 'toEuler', ['ZXZ']],
    [pair, 'clone inverse toQuaternion toRotationMatrix', []],
    [pair, 'mul', [q]],
    ...[p, pair].flatMap((rotation) => [
      [rotation, 'rotate', [u]],
      [rotation, 'rotate', [m3]],
    ]),
    [planar, 'clone inverse toRotationMatrix', []],
    [planar, 'mul', [planar]],
    [planar, 'slerp', [() => new Rotation2D(2), 0.25]],
    [planar, 'rotate', [flat]],
    [() => new Translation3(u()), 'inverse', []],
    [() => new Scaling3(u()), 'inverse', []],
    ...[rigid, affine, projective].flatMap((transform) => [
      [transform, 'clone inverse rotation', []],
      [transform, 'mul', [rigid]],
      [transform, 'mul', [q]],
      [transform, 'mul transformPoint transformDirection', [u]],
      [transform, 'translate pretranslate', [u], false],
      [transform, 'rotate prerotate', [q], false],
      [transform, 'rotate prerotate', [pair], false],
      [transform, 'rotate prerotate', [turn], false],
    ]),
    [affine, 'scale prescale', [u], false],
    [affine, 'computeRotationScaling', [], false],
    [classes.Affine3, 'fromPositionOrientationScale', [u, p, v], false],
    [affine2, 'inverse rotation', []],
    [affine2, 'transformPoint transformDirection', [flat]],
    [affine2, 'rotate prerotate scale prescale', [0.75], false],
    [affine2, 'shear preshear', [0.5, 2], false],
    [m4, 'transformPoint transformDirection', [u]],
    [m3, 'transformPoint transformDirection', [flat]],
    [u, 'distance squaredDistance angleTo', [v], false],
    [u, 'reflect projectOnto', [v]],
    [u, 'lerp refract moveTowards', [v, 0.75]],
    [u, 'clampLength', [1, 2]],
    [orthant, 'composeTransform', [u, p, v]],
    [orthant, 'decomposeTransform normalMatrix', [m4]],
    [orthant, 'normalMatrix', [m3]],
    [orthant, 'lookAt', [u, v, w]],
    [orthant, 'project unproject', [u, m4]],
    [orthant, 'project unproject', [u, m4, { width: 4, height: 3 }]],
    ...(scalar === 'f32'
      ? [
          [orthant, 'perspective', [LENS]],
          [orthant, 'frustum orthographic', [VOLUME]],
        ]
      : []),
  ];
  const made = (item) => (typeof item === 'function' && !item.prototype ? item() : item);
  return groups.flatMap(([receiver, names, args, hasOut = true], group) =>
    names.split(' ').map((name) => ({
      name,
      hasOut,
      label: `${name} in group ${group}`,
      operands: () => [receiver, ...args].map(made),
    })),
  );
}

export const invoke = ({ name }, [receiver, ...args], ...out) => receiver[name](...args, ...out);

/** Whether an operand is a matrix, a rotation or a transform. */
export const isValue = (operand) => typeof operand === 'object' && 'scalar' in operand;
