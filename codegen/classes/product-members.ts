import { product } from '../algebra/products.js';
import { code, when } from '../graph/statements.js';
import { Body } from './body.js';
import { loopedProduct, loopedTranspose } from './looped-products.js';
import { fallbackCall, inPlace, method, OTHER, OUT, type Member, type Method } from './members.js';
import {
  hasFields,
  hasViews,
  isAmong,
  isLooped,
  isShipped,
  nameOf,
  transposedShape,
  type ClassShape,
} from './shapes.js';
import { linesOf } from './storage.js';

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

function isCommon({ rows, cols }: ClassShape): boolean {
  return cols === 1 || cols === rows;
}

/**
 * Whether the class on the right holds this product. A shipped class cannot know a user's. And squares and columns
 * leave their products with rarer shapes to those, so that a bundle has them only if it can use them.
 */
function isHeldByRight(left: ClassShape, right: ClassShape): boolean {
  return isShipped(left) && (!isShipped(right) || (isCommon(left) && !isCommon(right)));
}

/** The shapes among `known` that `shape` holds the product with when they stand on its right, the likeliest first. */
function rightFactors(shape: ClassShape, known: readonly ClassShape[]): ClassShape[] {
  const rank = ({ rows, cols }: ClassShape): number => (cols === 1 ? 0 : cols === rows ? 1 : 2);
  const factors = known.filter((right) => hasProduct(shape, right, known) && !isHeldByRight(shape, right));
  return factors.sort((a, b) => rank(a) - rank(b));
}

/** Likewise, when they stand on its left. */
function leftFactors(shape: ClassShape, known: readonly ClassShape[]): ClassShape[] {
  return known.filter((left) => hasProduct(left, shape, known) && isHeldByRight(left, shape));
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
  const generic = `generic(${objects[0]}, 'mul', ${objects[1]}, out)`;
  const into = productShape(left, right);
  const throughScratch = `out !== undefined && accepts(out, '${nameOf(into)}') ? out._writeFrom(this.${name}(other, out._scratchValue()) as Unrolled)`;
  const body = new Body(shape, hasViews(shape) ? `${throughScratch} : ${generic}` : generic);
  if (!isUnrolled(left, right))
    return method(name, OPERANDS, body.returnFilled(into, loopedProduct(left, right, objects)));
  const result = product(body.read(objects[0], 'a', left), body.read(objects[1], 'b', right));
  if (result.coefficients.length > 1) return method(name, OPERANDS, body.returnMatrix(result, into));
  const lines = body.finish([code`return deliverSingle(this, ${result.at(0, 0)}, out);`]);
  return method(name, OPERANDS, lines, 'deliverSingle');
}

function transposeMethod(shape: ClassShape): Method {
  const body = new Body(shape, fallbackCall(shape, 'transpose', OUT));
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
  const withViews = hasViews(shape) && shape.denseKind === 'matrix';
  if (factors.length === 0 && !withViews) return [];
  const byRight = withViews ? ['if (other._premul) return other._premul(this, out);'] : [];
  const tests = when(['other !== undefined && other !== null'], [...dispatch('_mul', factors), ...byRight]);
  return [
    method('mul', OPERANDS, [...linesOf(shape, [tests]), `return ${fallbackCall(shape, 'mul', OPERANDS)};`]),
    inPlace('mulInPlace', 'mul', OTHER),
    ...factors.map((right) => productMethod(shape, right, false)),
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
