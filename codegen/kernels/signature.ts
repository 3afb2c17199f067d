import { ts } from 'ts-morph';
import { SCALARS, SUFFIXES } from '../../src/core/scalar.js';
import { KIND_NAMES } from '../../src/geometry/transforms/kinds.js';
import { typedArrayLayout, type BufferLayout } from './buffers/layouts.js';
import { compositeNamed, type ValueType } from './value-types.js';
import { checkLimit, MOST_COEFFICIENTS } from './limits.js';
import { Refusal, refusal } from './refusal.js';

/** What a parameter's type says that it holds. */
export type Layout =
  | {
      readonly sort: 'number' | 'boolean';
      /** Whether the type has only some of the values. */
      readonly isNarrow: boolean;
    }
  | { readonly sort: 'matrix'; readonly valueType: ValueType; readonly isReadOnly: boolean }
  | {
      readonly sort: 'fields';
      readonly fields: readonly (readonly [string, Layout])[];
      readonly isList: boolean;
    }
  | BufferLayout
  | { readonly sort: 'other'; readonly reason: string };

export interface Parameter {
  readonly name: string;
  readonly layout: Layout;
  /** Whether its type is `number`, `boolean` or that of a matrix, and so can be spelled in the twin. */
  readonly isSimple: boolean;
  readonly hasDefault: boolean;
}

/** How deep objects may nest in a parameter. */
const NESTING = 4;

function propertyType(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  // A key that is a unique symbol has a name such as `__@denseKind@12`.
  const property = type
    .getProperties()
    .find(({ escapedName }) => String(escapedName).replace(/@\d+$/, '') === name);
  return property && checker.getTypeOfSymbol(property);
}

function literalOf(checker: ts.TypeChecker, type: ts.Type, name: string): unknown {
  const found = propertyType(checker, type, name);
  return found?.isLiteral() ? found.value : undefined;
}

/** A member that only each composite has, and the name of its class up to any dimension. */
const COMPOSITE_MARKS = {
  toQuaternion: 'AngleAxis',
  smallestPositiveAngle: 'Rotation2D',
  squaredExteriorDistance: 'AlignedBox',
  absDistance: 'Hyperplane',
  intersectionParameter: 'ParametrizedLine',
  radius: 'Sphere',
};

function compositeFrom(checker: ts.TypeChecker, type: ts.Type): ValueType | undefined {
  if (type.isUnion() || !type.getProperty('toJSON') || !type.getProperty('isApprox')) return undefined;
  if (type.getProperty('setFromMatrix') && type.getProperty('intersectsSphere'))
    return compositeNamed('Frustum');
  const [, stem] = Object.entries(COMPOSITE_MARKS).find(([mark]) => type.getProperty(mark)) ?? [];
  const dim = propertyType(checker, type, 'dim')?.getCallSignatures()[0]?.getReturnType();
  const scalar = (['f32', 'f64'] as const).find((known) => known === literalOf(checker, type, 'scalar'));
  return stem && scalar
    ? compositeNamed(stem + (dim?.isNumberLiteral() ? dim.value : '') + SUFFIXES[scalar])
    : undefined;
}

/** The `ValueType` of a matrix, an array, a rotation, a transform or a shape, if TypeScript's type fixes its shape and scalar. */
export function valueTypeFrom(checker: ts.TypeChecker, type: ts.Type): ValueType | undefined {
  const composite = compositeFrom(checker, type);
  if (composite) return composite;
  const names = ['scalar', '__@denseKind', 'rows', 'cols', 'dimension', 'kind'];
  const [given, category, rows, cols, dimension, kindName] = names.map((name) =>
    literalOf(checker, type, name),
  );
  const scalar = SCALARS.find((known) => known === given);
  if (!scalar || type.isUnion()) return undefined;
  if (category === 'matrix' || category === 'array') {
    return typeof rows === 'number' && typeof cols === 'number'
      ? { category, scalar, rows, cols }
      : undefined;
  }
  if (type.getProperty('setXYZW')) return { category: 'quaternion', scalar, rows: 4, cols: 1 };
  const kind = Object.keys(KIND_NAMES)
    .map(Number)
    .find((bits) => KIND_NAMES[bits].toLowerCase() === kindName);
  return kind && typeof dimension === 'number'
    ? { category: 'transform', scalar, rows: dimension + 1, cols: dimension + 1, kind }
    : undefined;
}

/** The layout of a typed array, or of a matrix or an array of numbers whose type leaves a size open. */
function bufferLayoutOf(checker: ts.TypeChecker, type: ts.Type): BufferLayout | undefined {
  if (type.isUnion()) return undefined;
  const [given, category] = ['scalar', '__@denseKind'].map((name) => literalOf(checker, type, name));
  const scalar = SCALARS.find((known) => known === given);
  if (!scalar) return typedArrayLayout(literalOf(checker, type, '__@toStringTag'));
  if (scalar === 'bool' || (category !== 'matrix' && category !== 'array')) return undefined;
  const [rows, cols] = ['rows', 'cols'].map((name) => literalOf(checker, type, name) as number | undefined);
  return { sort: 'buffer', element: scalar, matrix: { category, scalar, rows, cols } };
}

function isAll(type: ts.Type, flags: ts.TypeFlags): boolean {
  if (type.isUnion()) return type.types.every((member) => isAll(member, flags));
  return type.isIntersection()
    ? type.types.some((member) => isAll(member, flags))
    : (type.flags & flags) !== 0;
}

function adviceFor(checker: ts.TypeChecker, type: ts.Type): string {
  if (type.flags & ts.TypeFlags.Any) return 'annotate it, with a type whose import is found';
  if (type.getProperty('rows'))
    return "give it one real scalar and one shape, such as `Matrix<'f64', 6, 6>` or `Matrix3Xf`";
  if (type.isUnion() && type.types.every((member) => bufferLayoutOf(checker, member)))
    return 'write a kernel for each of these types, and have them call one function';
  const item = checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  if (item && isAll(item, ts.TypeFlags.Object))
    return 'keep the items in typed arrays or a `Matrix3Xf`, use a tuple of fixed length, or call a kernel for each';
  if (checker.isArrayType(type) || type.getNumberIndexType())
    return 'use a typed array of numbers, a tuple of fixed length, or a vector';
  if (type.isUnion()) return 'give it one type, with no `undefined`';
  return 'use numbers, booleans, fixed matrices, rotations, transforms, shapes, and objects or tuples of those';
}

export function layoutOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  path: string,
  depth = 0,
  seen = { members: 0 },
): Layout {
  checkLimit('parameterMembers', ++seen.members);
  const isNarrow = (type.flags & (ts.TypeFlags.Number | ts.TypeFlags.Boolean)) === 0;
  if (isAll(type, ts.TypeFlags.NumberLike)) return { sort: 'number', isNarrow };
  if (isAll(type, ts.TypeFlags.BooleanLike)) return { sort: 'boolean', isNarrow };
  const other = (advice = adviceFor(checker, type)): Layout => ({
    sort: 'other',
    reason: `\`${path}\` has the type \`${checker.typeToString(type)}\`; ${advice}`,
  });
  const valueType = valueTypeFrom(checker, type);
  // One that is too large to unroll is addressed at run time, as a dynamic one is.
  if (valueType && valueType.rows * valueType.cols <= MOST_COEFFICIENTS)
    return {
      sort: 'matrix',
      valueType,
      isReadOnly: propertyType(checker, type, '__@access')?.isUnion() ?? false,
    };
  const buffer = bufferLayoutOf(checker, type);
  if (buffer) return buffer;

  const isList = checker.isTupleType(type);
  const isPlain =
    isAll(type, ts.TypeFlags.Object) &&
    !type.isUnion() &&
    !type.getStringIndexType() &&
    type.getCallSignatures().length === 0;
  const isOfLibrary = type.getProperty('scalar') && (type.getProperty('rows') || type.getProperty('toJSON'));
  const isFixed = isList
    ? typeof literalOf(checker, type, 'length') === 'number'
    : !type.getNumberIndexType();
  if (!isPlain || isOfLibrary || !isFixed) return other();
  if (depth === NESTING) return other(`nest objects at most ${NESTING} deep`);
  const properties = type
    .getProperties()
    .filter(({ name }) => (isList ? /^\d+$/.test(name) : !/^(__@|#|__proto__$)/.test(name)));
  const fields = properties.map((property): [string, Layout] => {
    const inner = `${path}.${property.name}`;
    const { Accessor, Method } = ts.SymbolFlags;
    if (property.flags & (Accessor | Method)) {
      const reason =
        property.flags & Method
          ? `\`${inner}\` is a method, which an object may bring in any version; write a function that takes the object`
          : `\`${inner}\` is an accessor; use a plain field, or pass its value`;
      return [property.name, { sort: 'other', reason }];
    }
    return [property.name, layoutOf(checker, checker.getTypeOfSymbol(property), inner, depth + 1, seen)];
  });
  return { sort: 'fields', fields, isList };
}

export function parameterOf(checker: ts.TypeChecker, node: ts.ParameterDeclaration, name: string): Parameter {
  if (node.dotDotDotToken) throw refusal('a rest parameter', 'name each one, or take a tuple');
  if (node.name.getText() === 'this')
    throw refusal('a `this` parameter', 'pass the object as an ordinary one');
  if (node.questionToken)
    throw refusal(`\`${name}\` is optional`, 'require it, or give a number a constant default');
  const type = node.type ? checker.getTypeFromTypeNode(node.type) : checker.getTypeAtLocation(node);
  const layout = layoutOf(checker, type, name);
  if (layout.sort === 'other') throw new Refusal(layout.reason);
  const isSimple = layout.sort === 'matrix' || ('isNarrow' in layout && !layout.isNarrow);
  return { name, layout, isSimple, hasDefault: node.initializer !== undefined };
}

function isFixedLayout(layout: Layout): boolean {
  return layout.sort === 'fields'
    ? layout.fields.every(([, inner]) => isFixedLayout(inner))
    : layout.sort !== 'other' && layout.sort !== 'buffer';
}

/** Whether the type of a function's result allows more than one structure, as `Matrix3d | undefined` does. */
export function hasOpenResult(checker: ts.TypeChecker, node: ts.FunctionLikeDeclaration): boolean {
  const type = checker.getSignatureFromDeclaration(node)?.getReturnType();
  return (
    type !== undefined &&
    !(type.flags & ts.TypeFlags.Void) &&
    !isFixedLayout(layoutOf(checker, type, 'result'))
  );
}
