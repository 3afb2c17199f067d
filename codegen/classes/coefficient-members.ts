import { addScaled } from '../algebra/products.js';
import { Symbolic } from '../algebra/symbolic.js';
import type { Input, Node, Operator } from '../graph/graph.js';
import type { Body } from './body.js';
import {
  method,
  OTHER,
  OUT,
  unrolled,
  unrolledPart,
  unrolledValue,
  type Member,
  type Method,
} from './members.js';
import { isFloat, type ClassShape } from './shapes.js';

/** `a` combined with `b`. An integer division by zero goes to the generic path, which reports it. */
function combined(body: Body, operator: Operator, a: Symbolic, b: Symbolic | Node): string[] {
  if (operator === 'div' && body.graph.domain === 'int') {
    body.requireNonzero((b instanceof Symbolic ? b.coefficients : [b]) as readonly Input[]);
  }
  return body.returnMatrix(a.apply(operator, b));
}

export function single(shape: ClassShape, name: string, formula: (a: Symbolic) => Symbolic): Method[] {
  return unrolledValue(shape, name, {}, (body) => body.returnMatrix(formula(body.read('this', 'a'))));
}

function withOther(shape: ClassShape, name: string, operator: Operator): Method[] {
  return unrolledValue(shape, name, OTHER, (body) =>
    combined(body, operator, body.read('this', 'a'), body.other()),
  );
}

function withNumber(shape: ClassShape, name: string, operator: Operator, parameter: string): Method[] {
  return unrolledValue(shape, name, { [parameter]: 'number' }, (body) =>
    combined(body, operator, body.read('this', 'a'), body.number(parameter)),
  );
}

/** An array method that takes an array or a number. */
function withEither(shape: ClassShape, operator: Operator): Method[] {
  const forNumber = `_${operator}Number`;
  const forArray = unrolled(shape, operator, { other: 'Unrolled | number', ...OUT }, (body) => [
    `if (typeof other === 'number') return this.${forNumber}(other, out);`,
    ...combined(body, operator, body.read('this', 'a'), body.other()),
  ]);
  return [
    forArray,
    unrolledPart(shape, forNumber, operator, { value: 'number', ...OUT }, (body) =>
      combined(body, operator, body.read('this', 'a'), body.number('value')),
    ),
  ];
}

/** Repeated in each class so that the call inside has one target, whatever else the program uses. */
export function inPlace(name: string, type: string): Method {
  return method(`${name}InPlace`, { operand: type }, [
    `return this.${name}(operand, this as object as Unrolled);`,
  ]);
}

function matrixMembers(shape: ClassShape): Member[] {
  return [
    withOther(shape, 'add', 'add'),
    withOther(shape, 'sub', 'sub'),
    withNumber(shape, 'div', 'div', 'divisor'),
    withOther(shape, 'cwiseProduct', 'mul'),
    withOther(shape, 'cwiseQuotient', 'div'),
    withOther(shape, 'cwiseMin', 'min'),
    withOther(shape, 'cwiseMax', 'max'),
    single(shape, 'cwiseAbs', (a) => a.apply('abs')),
    inPlace('div', 'number'),
  ].flat();
}

function arrayMembers(shape: ClassShape): Member[] {
  return [
    ...(['add', 'sub', 'mul', 'div', 'min', 'max'] as const).flatMap((operator) =>
      withEither(shape, operator),
    ),
    single(shape, 'abs', (a) => a.apply('abs')),
    single(shape, 'square', (a) => a.apply('mul', a)),
    ...(isFloat(shape) ? [single(shape, 'sqrt', (a) => a.apply('sqrt'))] : []),
    inPlace('div', 'Unrolled'),
  ].flat();
}

/** Arithmetic that goes coefficient by coefficient. `hasMul` tells whether the class has a `mul` of its own. */
export function coefficientMembers(shape: ClassShape, hasMul: boolean): Member[] {
  return [
    single(shape, 'clone', (a) => a),
    single(shape, 'neg', (a) => a.apply('neg')),
    withNumber(shape, 'scale', 'mul', 'factor'),
    unrolledValue(shape, 'addScaled', { ...OTHER, factor: 'number' }, (body) =>
      body.returnMatrix(addScaled(body.read('this', 'a'), body.other(), body.number('factor'))),
    ),
    ...(shape.denseKind === 'matrix' ? matrixMembers(shape) : arrayMembers(shape)),
    ...['add', 'sub', ...(hasMul ? ['mul'] : [])].map((name) => inPlace(name, 'Unrolled')),
    inPlace('scale', 'number'),
  ].flat();
}
