import type { ClassDeclarationStructure } from 'ts-morph';
import { AFFINE, ISOMETRY, SCALING, TRANSLATION } from '../../src/geometry/transforms/kinds.js';
import type { FloatScalar } from '../../src/core/scalar.js';
import { FIXED_COLS } from '../../src/core/shape.js';
import { product } from '../algebra/products.js';
import { range, type Symbolic } from '../algebra/symbolic.js';
import * as transforms from '../algebra/transforms.js';
import { identityValues, storeAll, toArrayMethod } from '../classes/access-members.js';
import { Body, slotName, type Target } from '../classes/body.js';
import { genericCall, method, OTHER, OUT, type Member, type Parameters } from '../classes/members.js';
import { slotConstant, valueClass } from '../classes/modules.js';
import { operationMembers, pointShape } from '../classes/operation-members.js';
import { isOfClass, matrixShape, nameOf, type ClassShape } from '../classes/shapes.js';
import { inputs } from '../classes/storage.js';
import { element } from '../graph/nodes.js';
import { store } from '../graph/statements.js';
import type { Statement } from '../source-file.js';
import { builders, fromPositionOrientationScale, rotationOf, rounded } from './builders.js';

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

/** The product of two lists, for the hand-written methods, which make one of each rotation or step. */
function setProduct(shape: ClassShape): Member {
  const body = new Body(shape, '');
  const [a, b] = ['a', 'b'].map((name) => inputs(body.graph, shape, name, (k) => element(name, k)));
  const stores = transforms
    .affineProduct(a, b)
    .coefficients.map((node, k) =>
      store(element('m', k), body.graph.rounded(node), [a.coefficients[k], b.coefficients[k]]),
    );
  const lines = body.finish(['const m = this._m;', ...stores, 'return this;']);
  return method('_setProduct', { a: 'readonly number[]', b: 'readonly number[]' }, lines);
}

/** The matrix has `_load`, but that meets arrays of any kind, and V8 would box the numbers of a transform that it read. */
function setMatrix(shape: ClassShape): Member {
  const elements = range(shape.rows ** 2).map((k) => element('list', k));
  return method('_setMatrix', { list: 'readonly number[]' }, [
    ...storeAll(shape, 'this', elements),
    'return this;',
  ]);
}

/** A part of the method `op`, with a result of the kind that `kind` spells. Only a copy may be projective. */
function transformPart(
  shape: ClassShape,
  [name, op]: [string, string],
  kind: string,
  parameters: Parameters,
  formula: (own: Symbolic, body: Body) => Symbolic,
  fallback = genericCall('this', op, parameters),
): Member {
  const body = new Body(shape, fallback);
  const result = formula(body.read(), body);
  if (op !== 'clone') body.guard(`(${kind}) <= ${AFFINE}`);
  return method(name, parameters, body.returnMatrix(result, shape, holding(shape, kind)));
}

/** `mul` takes a transform itself, and hands its other everyday operands on. */
function products(shape: ClassShape): Member[] {
  const [point, binary] = [pointShape(shape), { ...OTHER, ...OUT }];
  const timesTransform = (own: Symbolic, body: Body): Symbolic =>
    transforms.affineProduct(own, body.operand());
  const timesQuaternion = (own: Symbolic, body: Body): Symbolic => {
    const linear = product(transforms.linearOf(own), rounded(rotationOf(body, 'other', shape)));
    return transforms.affine(linear, transforms.translationOf(own));
  };
  const isSpatial = shape.rows === 4;
  const rest = isSpatial ? 'this._mulQuaternion(other, out)' : genericCall('this', 'mul', binary);
  return [
    transformPart(
      shape,
      ['mul', 'mul'],
      'this._kind | other._kind',
      binary,
      timesTransform,
      'this._mulOther(other, out)',
    ),
    method('_mulOther', binary, [
      `if (other?._layout === '${nameOf(point)}') return this.transformPoint(other, out);`,
      `return ${rest};`,
    ]),
    ...(isSpatial
      ? [transformPart(shape, ['_mulQuaternion', 'mul'], `this._kind | ${ISOMETRY}`, binary, timesQuaternion)]
      : []),
    setProduct(shape),
    setMatrix(shape),
  ];
}

function otherResults(shape: ClassShape): Member[] {
  const [body, point] = [new Body(shape, "generic(this, 'transformPoint', other, out)"), pointShape(shape)];
  const moved = transforms.affinePoint(body.read(), body.operand('other', 'b', point));
  return [
    transformPart(shape, ['clone', 'clone'], 'this._kind', OUT, (m) => m),
    method('inverse', OUT, [
      `return this._kind <= ${ISOMETRY} ? this._invertRigid(out) : this._invertAffine(out);`,
    ]),
    transformPart(shape, ['_invertRigid', 'inverse'], 'this._kind', OUT, transforms.isometryInverse),
    transformPart(shape, ['_invertAffine', 'inverse'], 'this._kind', OUT, transforms.affineInverse),
    method('transformPoint', { ...OTHER, ...OUT }, [
      `return this._kind <= ${AFFINE} ? this._movePoint(other, out) : (this._matrix as object as Value).transformPoint(other, out);`,
    ]),
    method('_movePoint', { ...OTHER, ...OUT }, body.returnMatrix(moved, point)),
    ...operationMembers('transform', shape),
  ];
}

/** The blocks that have names: the shape of each, where it starts, and its fixed dimensions, as a block of the matrix has them. */
function namedBlocks({
  scalar,
  rows,
}: ClassShape): [name: string, shape: ClassShape, start: number, fixed: number][] {
  const n = rows - 1;
  return [
    ['linear', matrixShape(scalar, n, n), 0, 0],
    ['translation', matrixShape(scalar, n, 1), n * rows, 0],
    ['affine', matrixShape(scalar, n, rows), 0, FIXED_COLS],
  ];
}

function views(shape: ClassShape): Member[] {
  return namedBlocks(shape).map(([name, block, start, fixed]) =>
    method(name, {}, [
      `const { view } = ${slotName(block)};`,
      `if (view !== undefined) return view(this._m, ${start}, 1, ${shape.rows}, ${fixed}, undefined);`,
      `return generic(this, '${name}');`,
    ]),
  );
}

/** The body of the function that makes the unrolled part of the transforms of one dimension. */
export function transformStatements(scalar: FloatScalar, dimension: number): Statement[] {
  const shape = transformShape(scalar, dimension);
  const matrix = matrixShape(scalar, shape.rows, shape.cols);
  return [
    ...[matrix, ...namedBlocks(shape).map(([, block]) => block)].map(slotConstant),
    ...valueClass(storage(matrix), [
      toArrayMethod(shape),
      ...products(shape),
      ...otherResults(shape),
      ...views(shape),
      ...builders(shape),
      fromPositionOrientationScale(shape),
    ]),
    '\nreturn { Value, statics: { fromPositionOrientationScale } };',
  ];
}
