import {
  AFFINE,
  holds,
  ISOMETRY,
  PROJECTIVE,
  SCALING,
  TRANSLATION,
} from '../../../src/geometry/transforms/kinds.js';
import { axisAndAngle, eulerAngles } from '../../algebra/angles.js';
import { product } from '../../algebra/products.js';
import * as rotations from '../../algebra/rotations.js';
import { requireFitting } from '../../algebra/scalars.js';
import { inverseOf } from '../../algebra/squares.js';
import { identity, range, Symbolic } from '../../algebra/symbolic.js';
import * as transforms from '../../algebra/transforms.js';
import type { Node } from '../../graph/nodes.js';
import { refusal } from '../refusal.js';
import { asNumber, SymbolicMatrix, isNode, type Value } from '../values.js';
import { categoryOf, tableOf, type Call, type Formula, type Table } from './call.js';
import { fromComponents, fromList, SHARED } from './coefficients.js';
import { fresh } from './cells.js';
import { operationTable } from './operations.js';
import { callNow, type Methods } from './probe.js';
import { isRotation, quaternionOf, rigidMatrixOf } from './rotations.js';

/** The homogeneous matrix of a rotation or a transform. */
function homogeneousOf(call: Call, value: Value): Symbolic {
  if (!isRotation(value)) return call.dense(value);
  const linear = rigidMatrixOf(call, value);
  return identity(call.graph, linear.rows + 1).with(0, 0, linear);
}

function isProjective(value: Value): boolean {
  return value instanceof SymbolicMatrix && value.valueType.kind === PROJECTIVE;
}

function composition(call: Call): Symbolic {
  const [a, b] = [call.receiver, call.args[0]].map((value) => homogeneousOf(call, value));
  return isProjective(call.receiver) || isProjective(call.args[0])
    ? product(a, b)
    : transforms.affineProduct(a, b);
}

/** A quaternion whose x, y, z and w are the arguments at these places. */
function fromNumbers(...places: number[]): Formula {
  return (call) => call.built((i) => call.number(places[i]));
}

const AS_FOR_MATRICES = tableOf(['cast', 'setIdentity'], (name) => SHARED[name]);

/** A rotation's members, with a `mul` that takes a transform too. */
export function composable(table: Table): Table {
  return {
    ...table,
    mul: (call) => (categoryOf(call.args[0]) === 'transform' ? composition(call) : table.mul(call)),
  };
}

/** A formula of the receiver and the quaternion of the first argument. */
function ofTwo(formula: (a: Symbolic, b: Symbolic, call: Call) => Symbolic | Node): Formula {
  return (call) => formula(call.self, quaternionOf(call, call.args[0]), call);
}

function rotatedTowards(from: Symbolic, to: Symbolic, call: Call): Symbolic {
  const [{ graph }, step, angle] = [call, call.number(1), rotations.angularDistance(from, to)];
  graph.require(graph.apply('ge', step, 0));
  const isReached = graph.apply('le', angle, step);
  return to.where(
    isReached,
    rotations.slerp(from, to, graph.select(isReached, graph.constant(1), graph.div(step, angle))),
  );
}

export const QUATERNION: Table = composable({
  ...operationTable('quaternion'),
  ...AS_FOR_MATRICES,
  ...tableOf(['mul', 'mulInPlace'], () => ofTwo(rotations.quaternionProduct)),
  angularDistance: ofTwo(rotations.angularDistance),
  slerp: ofTwo((a, b, call) => rotations.slerp(a, b, call.number(1))),
  rotateTowards: ofTwo(rotatedTowards),
  assign: ofTwo((_, b) => b),
  setXYZW: fromNumbers(0, 1, 2, 3),
  toAngleAxis: (call) => axisAndAngle(call.self),
  toEuler: (call) =>
    eulerAngles(call.self, call.args[0] as string, call.valueType.scalar === 'f32' ? 2e-7 : 1e-15),
});

const fromEuler: Formula = (call) => {
  const axes = [...(call.args[3] as string)].map((letter) =>
    identity(call.graph, 3).column('XYZ'.indexOf(letter)),
  );
  return axes
    .map((axis, k) => rotations.fromAxisAngle(axis, call.number(k)))
    .reduce(rotations.quaternionProduct);
};

export const QUATERNION_STATICS: Table = {
  fromArray: fromList,
  fromXYZW: fromNumbers(0, 1, 2, 3),
  fromWXYZ: fromNumbers(1, 2, 3, 0),
  fromAxisAngle: (call) => rotations.fromAxisAngle(call.matrix(0), call.number(1)),
  fromRotationMatrix: (call) => rotations.fromRotationMatrix(call.matrix(0)),
  fromEuler,
  from: (call) => (isRotation(call.args[0]) ? quaternionOf(call, call.args[0]) : fromComponents(call)),
  fromTwoVectors(call) {
    const [from, to] = [call.matrix(0), call.matrix(1)];
    if (from.beside(to).coefficients.some(({ kind }) => kind !== 'constant'))
      return rotations.fromTwoVectors(from, to);
    // The library turns constants even where they are opposite.
    const { fromTwoVectors } = (call.sample as object).constructor as unknown as Methods;
    return call.dense(callNow(call.machine, call.name, fromTwoVectors, call.args.slice(0, 2)));
  },
};

/** An offset or the factors of a scaling: a vector, its components, or one number for all. */
function components(call: Call, args: readonly Value[]): Symbolic {
  if (!isNode(args[0])) return call.dense(args[0]);
  return Symbolic.vector(
    call.graph,
    range(call.valueType.rows - 1).map((k) => asNumber(args[k % args.length], `\`${call.name}\``)),
  );
}

function rotationOf(call: Call, by: Value): Symbolic {
  if (isNode(by)) return rotations.planeRotation(call.graph, by);
  if (isRotation(by)) return rigidMatrixOf(call, by);
  return call.valueType.kind === ISOMETRY ? rotations.requireRigid(call.dense(by)) : call.dense(by);
}

const point: Formula = (call) =>
  (isProjective(call.receiver) ? transforms.projectivePoint : transforms.affinePoint)(
    call.self,
    call.matrix(0),
  );

export const TRANSFORM: Table = {
  ...tableOf(
    ['translate', 'pretranslate', 'scale', 'prescale'],
    (name) => (call) => transforms.builders[name](call.self, components(call, call.args.slice(0, 1))),
  ),
  ...tableOf(
    ['rotate', 'prerotate'],
    (name) => (call) => transforms.builders[name](call.self, rotationOf(call, call.args[0])),
  ),
  mul(call) {
    if (categoryOf(call.args[0]) !== 'matrix') return composition(call);
    return call.matrix(0).rows < call.valueType.rows ? point(call) : product(call.self, call.matrix(0));
  },
  inverse({ self: m, valueType }) {
    if (valueType.kind === PROJECTIVE) return inverseOf(m);
    return holds(ISOMETRY, valueType.kind as number)
      ? transforms.isometryInverse(m)
      : transforms.affineInverse(m);
  },
  rotation(call) {
    if (holds(ISOMETRY, call.valueType.kind as number)) return transforms.linearOf(call.self);
    throw refusal('`rotation` of a transform that may scale', 'use `linear()`, or `decomposeTransform`');
  },
  transformPoint: point,
  ...operationTable('transform'),
  clone: (call) => call.self,
  ...AS_FOR_MATRICES,
  assign: (call) => homogeneousOf(call, call.args[0]),
};

/** A rotation, a transform or a matrix as a transform of the kind that the call makes. */
const converted: Formula = (call) => {
  const { valueType } = call;
  const [source, kind] = [call.args[0] as SymbolicMatrix, valueType.kind as number];
  const m = homogeneousOf(call, source);
  if (holds(kind, source.valueType.kind ?? (isRotation(source) ? ISOMETRY : PROJECTIVE))) return m;
  return narrowedToKind(call, m);
};

/** A homogeneous matrix that is required to be of the kind that the call makes. */
function narrowedToKind(call: Call, m: Symbolic): Symbolic {
  const [{ graph }, { kind }] = [call, call.valueType];
  if (kind === PROJECTIVE) return m;
  if (kind !== ISOMETRY && kind !== AFFINE)
    throw refusal(`\`${call.name}\` of a wider kind`, 'give it its vector');
  const result = transforms.affine(transforms.linearOf(m), transforms.translationOf(m));
  graph.require(
    ...range(m.cols).map((j) => graph.apply('eq', m.at(m.rows - 1, j), result.at(m.rows - 1, j))),
  );
  if (kind === ISOMETRY) rotations.requireRigid(transforms.linearOf(m));
  return result;
}

export const TRANSFORM_STATICS: Table = {
  fromArray: (call) => narrowedToKind(call, fromList(call)),
  new(call) {
    const { kind, rows } = call.valueType;
    if (kind !== TRANSLATION && kind !== SCALING) return converted(call);
    return transforms.builders[kind === SCALING ? 'scale' : 'translate'](
      identity(call.graph, rows),
      components(call, call.args),
    );
  },
  from: converted,
  fromPositionOrientationScale(call) {
    const linear = transforms.builders.scale(
      rotationOf(call, call.args[1]),
      components(call, [call.args[2]]),
    );
    return transforms.affine(linear, call.matrix(0));
  },
};

export const GEOMETRY_FUNCTIONS: Table = {
  composeTransform: (call) => transforms.composed(call.matrix(0), call.matrix(1), call.matrix(2)),
  normalMatrix: (call) => transforms.normalMatrix(call.matrix(0)),
  lookAt: (call) => transforms.lookingAt(call.matrix(0), call.matrix(1), call.matrix(2)),
  decomposeTransform(call) {
    const { machine, valueType, args } = call;
    if (args[1] !== undefined) throw refusal('`decomposeTransform` with an `out`', '`assign` its parts');
    const m = requireFitting(call.matrix(0));
    const parts = Object.entries(transforms.decomposed(m)).map(
      ([key, { rows, coefficients }]): [string, SymbolicMatrix] => {
        const category = key === 'rotation' ? 'quaternion' : 'matrix';
        return [key, fresh(machine, { category, scalar: valueType.scalar, rows, cols: 1 }, coefficients)];
      },
    );
    return machine.fields(parts);
  },
};
