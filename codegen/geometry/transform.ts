import type { ClassDeclarationStructure } from 'ts-morph';
import { AFFINE, ISOMETRY, SCALING, TRANSLATION } from '../../src/geometry/transforms/kinds.js';
import type { FloatScalar } from '../../src/core/scalar.js';
import { planeRotation, rigidMatrix } from '../algebra/rotations.js';
import { range, type Symbolic } from '../algebra/symbolic.js';
import * as transforms from '../algebra/transforms.js';
import { identityValues, toArrayMethod } from '../classes/access-members.js';
import { Body, slotName, type Target } from '../classes/body.js';
import { genericCall, method, OTHER, OUT, type Member } from '../classes/members.js';
import { slotConstant, valueClass } from '../classes/modules.js';
import { operationMembers, pointShape } from '../classes/operation-members.js';
import { isOfClass, matrixShape, type ClassShape } from '../classes/shapes.js';
import type { Statement } from '../source-file.js';
import { quaternionShape } from './quaternion.js';

// All kinds of transform share one class, which keeps calls monomorphic. `_kind` is a set of bits.

export function transformShape(scalar: FloatScalar, dimension: number): ClassShape {
  return { ...matrixShape(scalar, dimension + 1, dimension + 1), stem: `Transform${dimension}` };
}

function storage(matrix: ClassShape): Partial<ClassDeclarationStructure> {
  const ones = range(matrix.rows ** 2).filter((k) => identityValues(matrix)[k] === 1);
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
  /** A part of the method `op`. `kind` spells the kind of its result. Only a copy may be projective. */
  const part = (
    name: string,
    op: string,
    kind: string,
    formula: (...operands: Symbolic[]) => Symbolic,
  ): Member => {
    const parameters = formula.length > 1 ? { ...OTHER, ...OUT } : OUT;
    const body = new Body(shape, genericCall('this', op, parameters));
    const result = formula(body.read(), ...(formula.length > 1 ? [body.operand()] : []));
    if (op !== 'clone') body.guard(`(${kind}) <= ${AFFINE}`);
    return method(name, parameters, body.returnMatrix(result, shape, holding(shape, kind)));
  };
  const [body, point] = [new Body(shape, "generic(this, 'transformPoint', other, out)"), pointShape(shape)];
  const moved = transforms.affinePoint(body.read(), body.operand('other', 'b', point));
  return [
    part('clone', 'clone', 'this._kind', (m) => m),
    part('mul', 'mul', 'this._kind | other._kind', transforms.affineProduct),
    method('inverse', OUT, [
      `return this._kind <= ${ISOMETRY} ? this._invertRigid(out) : this._invertAffine(out);`,
    ]),
    part('_invertRigid', 'inverse', 'this._kind', transforms.isometryInverse),
    part('_invertAffine', 'inverse', 'this._kind', transforms.affineInverse),
    method('transformPoint', { ...OTHER, ...OUT }, [
      `return this._kind <= ${AFFINE} ? this._movePoint(other, out) : (this._matrix as object as Value).transformPoint(other, out);`,
    ]),
    method('_movePoint', { ...OTHER, ...OUT }, body.returnMatrix(moved, point)),
    ...operationMembers('transform', shape),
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
      const before = body.read();
      return method(
        name,
        { step: type },
        body.finish([
          ...body.stores('a', transforms.builders[name](before, operand(body)), before),
          'return this;',
        ]),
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
