import type { ClassDeclarationStructure } from 'ts-morph';
import { AFFINE, ISOMETRY, SCALING, TRANSLATION } from '../../src/geometry/transforms/kinds.js';
import type { FloatScalar } from '../../src/core/scalar.js';
import { planeRotation, rigidMatrix } from '../algebra/rotations.js';
import { range, type Symbolic } from '../algebra/symbolic.js';
import * as transforms from '../algebra/transforms.js';
import { identityValues, toArrayMethod } from '../classes/access-members.js';
import { Body, slotName, type Target } from '../classes/body.js';
import { mapping } from '../classes/geometry-members.js';
import { method, OTHER, OUT, unrolled, unrolledPart, type Member } from '../classes/members.js';
import { slotConstant, valueClass } from '../classes/modules.js';
import { isOfClass, matrixShape, type ClassShape } from '../classes/shapes.js';
import type { Statement } from '../source-file.js';
import { quaternionShape } from './quaternion.js';

// All kinds of transform share one class, which keeps calls monomorphic. `_kind` is a set of bits.

export function transformShape(scalar: FloatScalar, dimension: number): ClassShape {
  return { ...matrixShape(scalar, dimension + 1, dimension + 1), stem: `Transform${dimension}` };
}

function storage(matrix: ClassShape): Partial<ClassDeclarationStructure> {
  const ones = range(matrix.rows ** 2).filter((k) => identityValues(matrix)[k] === '1');
  const fields = { _kind: 'number', _matrix: 'Unrolled', _m: 'number[]' };
  const statements = [
    `const matrix = new ${slotName(matrix)}.loaded!.Value() as Unrolled;`,
    'const m = matrix._m;',
    ...ones.map((k) => `m[${k}] = 1;`),
    `this._kind = kind === ${TRANSLATION | SCALING} ? ${AFFINE} : kind;`,
    'this._matrix = matrix;',
    'this._m = m;',
  ];
  return {
    properties: Object.entries(fields).map(([name, type]) => ({
      name,
      type,
      hasDeclareKeyword: true,
      isReadonly: true,
    })),
    ctors: [{ parameters: [{ name: 'kind', type: 'number' }], statements }],
  };
}

function holding(shape: ClassShape, kind: string): Target {
  return {
    created: `new Value(${kind})`,
    accepts: `${isOfClass('out', shape, true)} && (${kind} | out._kind) === out._kind`,
  };
}

function products(shape: ClassShape): Member[] {
  const own = (body: Body): Symbolic => body.read('this', 'a');
  const inverting = (name: string, formula: (m: Symbolic) => Symbolic): Member =>
    unrolledPart(shape, name, 'inverse', OUT, (body) => {
      body.guard(`this._kind <= ${AFFINE}`);
      return body.returnMatrix(formula(own(body)), shape, holding(shape, 'this._kind'));
    });
  return [
    unrolled(shape, 'clone', OUT, (body) =>
      body.returnMatrix(own(body), shape, holding(shape, 'this._kind')),
    ),
    unrolled(shape, 'mul', { ...OTHER, ...OUT }, (body) => {
      const result = transforms.affineProduct(own(body), body.other());
      body.guard(`(this._kind | other._kind) <= ${AFFINE}`);
      return body.returnMatrix(result, shape, holding(shape, 'this._kind | other._kind'));
    }),
    method('inverse', OUT, [
      `return this._kind <= ${ISOMETRY} ? this._invertRigid(out) : this._invertAffine(out);`,
    ]),
    inverting('_invertRigid', transforms.isometryInverse),
    inverting('_invertAffine', transforms.affineInverse),
    method('transformPoint', { ...OTHER, ...OUT }, [
      `return this._kind <= ${AFFINE} ? this._movePoint(other, out) : (this._matrix as object as Value).transformPoint(other, out);`,
    ]),
    mapping(shape, 'transformPoint', transforms.affinePoint, '_movePoint'),
    mapping(shape, 'transformDirection', transforms.transformedDirection),
  ];
}

function builders(shape: ClassShape, scalar: FloatScalar): Member[] {
  const dimension = shape.rows - 1;
  const vector = (body: Body): Symbolic => body.operand('step', 'b', matrixShape(scalar, dimension, 1));
  const rotation = (body: Body): Symbolic =>
    dimension === 2
      ? planeRotation(body.graph, body.number('step'))
      : rigidMatrix(body.operand('step', 'b', quaternionShape(scalar)));
  const steps = [
    ['translate', TRANSLATION, vector],
    ['scale', SCALING, vector],
    ['rotate', ISOMETRY, rotation],
  ] as const;
  return steps.flatMap(([verb, kind, operand]) =>
    [verb, `pre${verb}` as const].map((name) => {
      const type = verb === 'rotate' && dimension === 2 ? 'number' : 'Unrolled';
      // The generic method refuses `scale(2, 3, 4)`, and so must see every argument.
      const body = new Body(shape, `generic(this, '${name}', ...arguments)`);
      body.guard(`(this._kind & ${kind}) === ${kind}`);
      const before = body.read('this', 'a');
      return method(
        name,
        { step: type },
        body.returnChanged(before, transforms.builders[name](before, operand(body))),
      );
    }),
  );
}

/** The body of the function that makes the unrolled part of the transforms of one dimension. */
export function transformStatements(scalar: FloatScalar, dimension: number): Statement[] {
  const shape = transformShape(scalar, dimension);
  const matrix = matrixShape(scalar, shape.rows, shape.cols);
  return [
    ...[matrix, matrixShape(scalar, dimension, 1)].map(slotConstant),
    ...valueClass(storage(matrix), [toArrayMethod(shape), ...products(shape), ...builders(shape, scalar)]),
    '\nreturn { Value, statics: {} };',
  ];
}
