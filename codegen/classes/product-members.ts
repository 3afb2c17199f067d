import { product } from '../algebra/products.js';
import { Graph } from '../graph/graph.js';
import { element } from '../graph/nodes.js';
import { code, store, when } from '../graph/statements.js';
import { Body } from './body.js';
import { loopedProduct, loopedTranspose } from './looped-products.js';
import {
  genericCall,
  helper,
  inPlace,
  method,
  OTHER,
  OUT,
  type Helper,
  type Member,
  type Method,
} from './members.js';
import { hasFields, isAmong, isFloat, isLooped, isShipped, nameOf, type ClassShape } from './shapes.js';
import { inputs, linesOf } from './storage.js';

/** Past this many multiplications, a product runs in loops. That keeps each method far below the size that V8 optimises. */
const UNROLLED_MULTIPLICATIONS = 512;

const OPERANDS = { ...OTHER, ...OUT };

function productShape(left: ClassShape, right: ClassShape): ClassShape {
  return { ...left, cols: right.cols };
}

function isUnrolled(left: ClassShape, right: ClassShape): boolean {
  return left.rows * left.cols * right.cols <= UNROLLED_MULTIPLICATIONS;
}

/** Whether the two multiply, to a result that generated code can make. Loops need packed arrays throughout. */
function hasProduct(left: ClassShape, right: ClassShape, known: readonly ClassShape[]): boolean {
  if (left.denseKind !== 'matrix' || right.denseKind !== 'matrix') return false;
  if (left.scalar !== right.scalar || left.cols !== right.rows) return false;
  const result = productShape(left, right);
  const canHold = result.rows * result.cols === 1 || isAmong(result, known);
  return canHold && (isUnrolled(left, right) || ![left, right, result].some(hasFields));
}

/** The shapes among `known` that may stand on the right of `shape`, the likeliest first. */
function rightFactors(shape: ClassShape, known: readonly ClassShape[]): ClassShape[] {
  const rank = ({ rows, cols }: ClassShape): number => (cols === 1 ? 0 : cols === rows ? 1 : 2);
  return known.filter((right) => hasProduct(shape, right, known)).sort((a, b) => rank(a) - rank(b));
}

/** The shipped shapes that may stand on the left of a user's class. They cannot know it, so it holds those products. */
function leftFactors(shape: ClassShape, known: readonly ClassShape[]): ClassShape[] {
  return isShipped(shape) ? [] : known.filter((left) => isShipped(left) && hasProduct(left, shape, known));
}

function transposedShape(shape: ClassShape): ClassShape {
  return { ...shape, rows: shape.cols, cols: shape.rows };
}

/** The classes that transposes and products of this class belong to. */
export function productResults(shape: ClassShape, known: readonly ClassShape[]): ClassShape[] {
  return [
    transposedShape(shape),
    ...rightFactors(shape, known).map((right) => productShape(shape, right)),
    ...leftFactors(shape, known).map((left) => productShape(left, shape)),
  ].filter((result) => isAmong(result, known));
}

/** The method of `shape` that multiplies it by `other`, on either side. */
function productMethod(shape: ClassShape, other: ClassShape, isOnLeft: boolean): Method {
  const [left, right] = isOnLeft ? [other, shape] : [shape, other];
  const objects: [string, string] = isOnLeft ? ['other', 'this'] : ['this', 'other'];
  const name = `_${isOnLeft ? 'premul' : 'mul'}${nameOf(other)}`;
  const [body, into] = [
    new Body(shape, `generic(${objects[0]}, 'mul', ${objects[1]}, out)`),
    productShape(left, right),
  ];
  if (!isUnrolled(left, right))
    return method(name, OPERANDS, body.returnFilled(into, loopedProduct(left, right, objects)));
  const result = product(body.read(objects[0], 'a', left), body.read(objects[1], 'b', right));
  if (result.coefficients.length > 1) return method(name, OPERANDS, body.returnMatrix(result, into));
  const lines = body.finish([code`return deliverSingle(this, ${result.at(0, 0)}, out);`]);
  return method(name, OPERANDS, lines, 'deliverSingle');
}

/** Whether maps of this shape get an unrolled product. */
export function hasMappedProduct(shape: ClassShape): boolean {
  return shape.denseKind === 'matrix' && shape.rows === shape.cols && isFloat(shape) && isShipped(shape);
}

/** Maps may overlap in any way, so this product reads everything before it writes anything. */
function mappedProduct(shape: ClassShape): Helper {
  const [graph, size] = [new Graph(shape.scalar), shape.rows * shape.cols];
  const a = inputs(graph, shape, 'a', (index) => element('a', index, 'i'));
  const b = inputs(graph, shape, 'b', (index) => element('b', index, 'j'));
  const stores = product(a, b).coefficients.map((node, index) =>
    store(element('m', index, 'k'), graph.rounded(node), [...a.coefficients, ...b.coefficients]),
  );
  const fallback = `return ${genericCall('self', 'mul', { ...OTHER, ...OUT })};`;
  const name = nameOf(shape);
  return helper(
    'mulColumnMajor',
    { self: 'ColumnMajor', other: 'ColumnMajor', 'out?': 'ColumnMajor' },
    [
      `if (other?._layout !== '${name}' || (out !== undefined && out?._layout !== '${name}')) return otherProduct(self, other, out);`,
      'const result = out === undefined ? (new Value() as object as ColumnMajor) : out;',
      'const { _m: a, _at: i } = self;',
      'const { _m: b, _at: j } = other;',
      'const { _m: m, _at: k } = result;',
      `if (i + ${size} > a.length || j + ${size} > b.length || k + ${size} > m.length) ${fallback}`,
      ...linesOf(shape, stores),
      'return result;',
    ],
    'type ColumnMajor',
  );
}

function transposeMethod(shape: ClassShape): Method {
  const body = new Body(shape, genericCall('this', 'transpose', OUT));
  const statements = isLooped(shape)
    ? body.returnFilled(transposedShape(shape), loopedTranspose(shape))
    : body.returnMatrix(body.read().transposed(), transposedShape(shape));
  return method('transpose', OUT, statements);
}

/** Statements that hand `other` to the method for its class. */
function dispatch(prefix: string, factors: readonly ClassShape[]): string[] {
  return factors.map(nameOf).map((name) => `if (other._is${name}) return this.${prefix}${name}(other, out);`);
}

function rightProducts(shape: ClassShape, factors: readonly ClassShape[]): Member[] {
  if (factors.length === 0) return [];
  const isMapped = hasMappedProduct(shape);
  const unmapped = isShipped(shape) ? 'otherProduct(this, other, out)' : genericCall('this', 'mul', OPERANDS);
  const otherwise = isMapped
    ? 'mulColumnMajor(this as object as ColumnMajor, other as object as ColumnMajor, out as object as ColumnMajor)'
    : unmapped;
  return [
    method(
      'mul',
      OPERANDS,
      [
        ...linesOf(shape, [when(['other !== undefined && other !== null'], dispatch('_mul', factors))]),
        `return ${otherwise};`,
      ],
      ...(isShipped(shape) ? ['otherProduct'] : []),
    ),
    inPlace('mulInPlace', 'mul', OTHER),
    ...factors.map((right) => productMethod(shape, right, false)),
    ...(isMapped ? [mappedProduct(shape)] : []),
  ];
}

function leftProducts(shape: ClassShape, factors: readonly ClassShape[]): Member[] {
  if (factors.length === 0) return [];
  return [
    method('_premul', OPERANDS, [
      ...dispatch('_premul', factors),
      "return generic(other, 'mul', this, out);",
    ]),
    ...factors.map((left) => productMethod(shape, left, true)),
  ];
}

/** The transpose and the products, as far as their results are among `known`. */
export function productMembers(shape: ClassShape, known: readonly ClassShape[]): Member[] {
  return [
    ...(isAmong(transposedShape(shape), known) ? [transposeMethod(shape)] : []),
    ...rightProducts(shape, rightFactors(shape, known)),
    ...leftProducts(shape, leftFactors(shape, known)),
  ];
}
