import * as orthant from '../../../src/index.js';

// The names that the library's cases use, each with its type and a way to make an ordinary value of it.

export const SCALARS = { d: 'f64', f: 'f32', i: 'i32' };

/** Never zero, and whole for `i32`. */
function numberFor(suffix, random) {
  const sign = random() < 0.5 ? -1 : 1;
  return sign * (suffix === 'i' ? 1 + Math.floor(9 * random()) : 0.25 + 1.5 * random());
}

function dense(denseKind, rows, cols, adjust = (value) => value) {
  return {
    type: (suffix) =>
      `${denseKind === 'array' ? 'CoeffArray' : 'Matrix'}<'${SCALARS[suffix]}', ${rows}, ${cols}>`,
    make: (suffix, random) =>
      orthant[`${denseKind}Type`](SCALARS[suffix], rows, cols).fromFunction((i, j) =>
        adjust(numberFor(suffix, random), i, j),
      ),
  };
}

/** Its diagonal dominates, so it is far from singular, and either half of it is positive definite. */
const dominant = (n) => dense('matrix', n, n, (value, i, j) => (i === j ? 2 * n + Math.abs(value) : value));

const mask = {
  type: () => "CoeffArray<'bool', 2, 3>",
  make: (_, random) => orthant.Array23d.fromFunction(random).lt(0.5),
};

const quaternion = {
  type: (suffix) => `Quaternion${suffix}`,
  make: (suffix, random) => orthant[`Quaternion${suffix}`].unitRandom(random),
};

function transform(kind, dimension) {
  const type = (suffix) => `${kind}${dimension}${suffix}`;
  const make = (suffix, random) => {
    const vector = () => dense('matrix', dimension, 1).make(suffix, random);
    const value = new orthant[type(suffix)]();
    if (kind !== 'Scaling') value.translate(vector());
    if (kind !== 'Scaling' && kind !== 'Translation')
      value.rotate(dimension === 2 ? random() : quaternion.make(suffix, random));
    if (kind !== 'Translation' && kind !== 'Isometry') value.scale(vector());
    if (kind === 'Projective') value.matrix().setAt(dimension, 0, 0.1 * random());
    return value;
  };
  return { type, make };
}

/** A class whose constructor takes what `argumentsFor` gives of a way to make vectors, and a way to make numbers. */
function composite(stem, dimension, argumentsFor) {
  const type = (suffix) => `${stem}${suffix}`;
  const make = (suffix, random) => {
    const vector = () => dense('matrix', dimension, 1).make(suffix, random);
    return new orthant[type(suffix)](...argumentsFor(vector, () => numberFor(suffix, random)));
  };
  return { type, make };
}

const box = (n) =>
  composite(`AlignedBox${n}`, n, (vector) => ((low) => [low, low.add(vector().cwiseAbs())])(vector()));
const plane = (n) => composite(`Hyperplane${n}`, n, (vector, number) => [vector(), number()]);
const line = (n) => composite(`ParametrizedLine${n}`, n, (vector) => [vector(), vector()]);

const frustum = {
  type: () => 'Frustum',
  make(_, random) {
    const lens = { fovY: 2.5, aspect: 1, near: 0.1, far: random() < 0.5 ? 1.5 : Infinity, depth: 'webgl' };
    return orthant.Frustum.fromMatrix(orthant.perspective(lens), lens);
  },
};

const number = { type: () => 'number', make: numberFor };

const GROUPS = {
  's t': number,
  h: { type: () => 'number', make: (suffix, random) => Math.abs(numberFor(suffix, random)) },
  'a b': dominant(3),
  a2: dominant(2),
  'a4 b4': dominant(4),
  a5: dominant(5),
  g5: dense('matrix', 5, 5, (value, i, j) => ((i + 2) % 5 === j ? 10 + value : value)),
  'm n': dense('matrix', 3, 4),
  'u v w': dense('matrix', 3, 1),
  'u2 v2': dense('matrix', 2, 1),
  u4: dense('matrix', 4, 1),
  u5: dense('matrix', 5, 1),
  r: dense('matrix', 1, 3),
  r4: dense('matrix', 1, 4),
  'A B': dense('array', 2, 3),
  P: dense('array', 2, 3, Math.abs),
  F: dense('array', 2, 3, (value) => value / 2),
  'U V': dense('array', 3, 1),
  'K L': mask,
  'p q': quaternion,
  'turn spin': composite('AngleAxis', 3, (vector, number) => [3 * number(), vector()]),
  'turn2 spin2': composite('Rotation2D', 2, (_, number) => [3 * number()]),
  'box crate': box(3),
  'box2 crate2': box(2),
  'wall slope': plane(3),
  'wall2 slope2': plane(2),
  'ray beam': line(3),
  ray2: line(2),
  'ball orb': composite('Sphere3', 3, (vector, number) => [vector(), Math.abs(number())]),
  'view sight': frustum,
  T: transform('Translation', 3),
  S: transform('Scaling', 3),
  'I J': transform('Isometry', 3),
  'X Y': transform('Affine', 3),
  Z: transform('Projective', 3),
  T2: transform('Translation', 2),
  S2: transform('Scaling', 2),
  I2: transform('Isometry', 2),
  X2: transform('Affine', 2),
  Z2: transform('Projective', 2),
};

export const OPERANDS = new Map(
  Object.entries(GROUPS).flatMap(([names, operand]) => names.split(' ').map((name) => [name, operand])),
);

/** The operands that an expression names. */
export function operandsOf(text) {
  const words = new Set(text.replace(/'[^']*'/g, '').match(/(?<![^.]\.|\w)\w+/g));
  return [...words].filter((word) => OPERANDS.has(word));
}
