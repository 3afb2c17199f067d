// Formulas as functions of plain lists of doubles. One copy serves both scalars and every storage.

import * as rotations from '../algebra/rotations.js';
import { inverseOf } from '../algebra/squares.js';
import { Symbolic } from '../algebra/symbolic.js';
import * as transforms from '../algebra/transforms.js';
import { helper, type Helper } from '../classes/members.js';
import { matrixShape } from '../classes/shapes.js';
import { inputs, placeOf } from '../classes/storage.js';
import { Graph } from '../graph/graph.js';
import { element, type Node } from '../graph/nodes.js';
import { code, when, type Statement as Line } from '../graph/statements.js';
import { typeScriptOf } from '../printers/typescript.js';
import { constant, type Statement } from '../source-file.js';

/** A column-major list of this shape, or a number. */
type OperandShape = readonly [rows: number, cols: number] | 'number';

interface Routine {
  readonly summary: string;
  readonly operands: Readonly<Record<string, OperandShape>>;
  readonly formula: (...operands: never[]) => Symbolic;
}

const [VECTOR, QUATERNION, LINEAR, HOMOGENEOUS] = [
  [3, 1],
  [4, 1],
  [3, 3],
  [4, 4],
] as const;

function decomposed(m: Symbolic): Symbolic {
  const parts = Object.values(transforms.decomposed(m));
  return Symbolic.vector(
    m.graph,
    parts.flatMap(({ coefficients }) => coefficients),
  );
}

const ROUTINES: Readonly<Record<string, Routine>> = {
  quaternionProduct: {
    summary: 'The quaternion that applies `b`, and then `a`.',
    operands: { a: QUATERNION, b: QUATERNION },
    formula: rotations.quaternionProduct,
  },
  rotated: {
    summary: 'The vector `v`, rotated by the quaternion `q`.',
    operands: { q: QUATERNION, v: VECTOR },
    formula: rotations.rotated,
  },
  rotationMatrix: {
    summary: 'The 3x3 matrix of a quaternion.',
    operands: { q: QUATERNION },
    formula: rotations.rotationMatrix,
  },
  quaternionOfAxisAngle: {
    summary: 'The quaternion of a turn. It requires a finite angle, and an axis of moderate length.',
    operands: { axis: VECTOR, angle: 'number' },
    formula: rotations.fromAxisAngle,
  },
  quaternionOfMatrix: {
    summary: 'The quaternion of a 3x3 matrix. It requires a rotation, to within `mostSquares`.',
    operands: { m: LINEAR, mostSquares: 'number' },
    formula: rotations.fromRotationMatrix,
  },
  quaternionBetween: {
    summary: 'The least turn from `a` to `b`. It requires moderate lengths, and no nearly opposite vectors.',
    operands: { a: VECTOR, b: VECTOR },
    formula: rotations.fromTwoVectors,
  },
  composed: {
    summary: 'The 4x4 that scales by `s`, rotates by `q`, and translates by `t`.',
    operands: { t: VECTOR, q: QUATERNION, s: VECTOR },
    formula: transforms.composed,
  },
  decomposed: {
    summary: 'The translation, the quaternion and the scale of a 4x4, in one list. It requires clear axes.',
    operands: { m: HOMOGENEOUS },
    formula: decomposed,
  },
  lookingAt: {
    summary: 'The view matrix. It requires an `up` that is clearly off the line of sight.',
    operands: { eye: VECTOR, target: VECTOR, up: VECTOR },
    formula: transforms.lookingAt,
  },
  inverse3: {
    summary: 'The inverse of a 3x3 matrix. It requires one that is clearly regular.',
    operands: { m: LINEAR },
    formula: inverseOf,
  },
  inverse4: {
    summary: 'The inverse of a 4x4 matrix. It requires one that is clearly regular.',
    operands: { m: HOMOGENEOUS },
    formula: inverseOf,
  },
  inverseTranspose: {
    summary: 'The inverse transpose of a 3x3 matrix. It requires one that is clearly regular.',
    operands: { m: LINEAR },
    formula: transforms.normalMatrix,
  },
};

function routineFunction(name: string, { summary, operands, formula }: Routine): Helper {
  const graph = new Graph('f64');
  const entries = Object.entries(operands);
  const result = (formula as (...operands: (Symbolic | Node)[]) => Symbolic)(
    ...entries.map(([key, shape]) =>
      shape === 'number'
        ? graph.variable(key)
        : inputs(graph, matrixShape('f64', ...shape), key, (index) => element(key, index)),
    ),
  );
  const mayDecline = graph.requirements.length > 0;
  const statements = graph.requirements.reduceRight<Line[]>(
    (inner, holds) => [when([holds], inner)],
    [code`return [${result.coefficients}];`],
  );
  const parameters = entries.map(([key, shape]) => [key, shape === 'number' ? shape : 'List']);
  const lines = typeScriptOf([...statements, ...(mayDecline ? ['return undefined;'] : [])]);
  return {
    ...helper(name, Object.fromEntries(parameters), lines),
    docs: [summary],
    isExported: true,
    returnType: mayDecline ? 'number[] | undefined' : 'number[]',
  };
}

/** Slerp is hot and too long to inline. So it reads quaternions in place, and `t` from an array, since a call would box it. */
function slerpStatements(): Statement[] {
  const [graph, shape] = [new Graph('f64'), matrixShape('f64', ...QUATERNION)];
  const [a, b] = ['a', 'b'].map((name) => inputs(graph, shape, name, (index) => placeOf(shape, name, index)));
  const { coefficients } = rotations.slerp(a, b, graph.input(element('slerpShare', 0), 'f64', 't'));
  const parameters = { a: 'Fields', b: 'Fields', out: '{ setXYZW(...values: number[]): unknown }' };
  return [
    constant('slerpShare', '/* @__PURE__ */ new Float64Array(1)', {
      docs: ['Holds the `t` of `slerp`, which must be finite.'],
      isExported: true,
    }),
    {
      ...helper('slerp', parameters, typeScriptOf([code`return out.setXYZW(${coefficients});`])),
      docs: ['Sets `out` to the quaternion a share of the way from `a` to `b`.'],
      isExported: true,
    },
  ];
}

/** A function that has requirements gives `undefined` where its numbers do not meet them. */
export function routineFunctions(): Statement[] {
  return [
    ...Object.entries(ROUTINES).map(([name, routine]) => routineFunction(name, routine)),
    ...slerpStatements(),
  ];
}
