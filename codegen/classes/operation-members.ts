// The unrolled methods that the table of operations gives a class.

import type { Symbolic } from '../algebra/symbolic.js';
import type { Node } from '../graph/nodes.js';
import type { Operand, Operation, Receiver } from '../operations/operation.js';
import { unrolledOperations } from '../operations/table.js';
import { Body, type Half } from './body.js';
import { LoopBody } from './loop-body.js';
import {
  fallbackCall,
  genericCall,
  inPlace,
  method,
  namesOf,
  OUT,
  type Method,
  type Parameters,
} from './members.js';
import {
  hasFields,
  isFloat,
  isLong,
  isLooped,
  matrixShape,
  takesAnyStorage,
  type ClassShape,
} from './shapes.js';

/** The column that a homogeneous matrix, a transform or a quaternion acts on. */
export function pointShape({ scalar, rows }: ClassShape): ClassShape {
  return matrixShape(scalar, rows - 1, 1);
}

function resultShape(shape: ClassShape, { result }: Operation): ClassShape {
  if (result === 'rotationMatrix') return matrixShape(shape.scalar, 3, 3);
  return result === 'point' ? pointShape(shape) : shape;
}

function parametersOf(operands: readonly Operand[]): Parameters {
  return Object.fromEntries(
    operands.map(([name, kind]) => [name, kind === 'number' ? 'number' : 'Unrolled']),
  );
}

/** The parameters after the operands. A number has no `out` and a reduction no axis, which the generic method says. */
function lastParameters(shape: ClassShape, { name, result, isReduction }: Operation): Parameters {
  if (isReduction && !shape.stem) return { 'axis?': 'unknown' };
  return result !== 'number' || name === 'cross' ? OUT : {};
}

/** Whether small views have it too. On the largest shapes the generic path is not far behind, and rare methods would not repay their bytes. */
export function isOnViews(shape: ClassShape, { isRare }: Operation): boolean {
  return !(isRare && isLong(shape));
}

export function parametersFor(shape: ClassShape, operation: Operation): Parameters {
  return { ...parametersOf(operation.operands), ...lastParameters(shape, operation) };
}

/** The statements of a method that computes `operation`, and returns `fallback` for operands that it cannot take. */
function operationBody(shape: ClassShape, operation: Operation, fallback: string, half?: Half): string[] {
  const inLoops = isLooped(shape) && operation.shape !== 'square';
  const store = takesAnyStorage(shape)
    ? (result: string): string => `written('${operation.name}', ${result}, out)`
    : undefined;
  const body = inLoops ? new LoopBody(shape, fallback) : new Body(shape, fallback, half, store);
  const self = body.read();
  const operands = operation.operands.map(([name, kind], k) => {
    if (kind === 'number') return body.number(name);
    if (!takesAnyStorage(shape))
      return body.operand(name, 'bcd'[k], kind === 'point' ? pointShape(shape) : shape);
    if (kind === 'bound' && shape.denseKind === 'matrix') body.guard(`typeof ${name} !== 'number'`);
    return body.converted(
      name,
      'bcd'[k],
      `${kind === 'vector' ? 'vectorOf' : 'operandOf'}('${operation.name}', ${name})`,
      operation.operands.length === 1 && (kind === 'same' || kind === 'vector'),
    );
  });
  const result = operation.formula(self, ...operands);
  if (operation.result !== 'number')
    return body.returnMatrix(result as Symbolic, resultShape(shape, operation));
  for (const name of namesOf(lastParameters(shape, operation))) body.guard(`${name} === undefined`);
  return body.returnNumber(result as Node);
}

function methodsFor(shape: ClassShape, operation: Operation): Method[] {
  const { name, operands, result, isRare } = operation;
  const parameters = parametersFor(shape, operation);
  const mayMeetView =
    isOnViews(shape, operation) && !takesAnyStorage(shape) && (result !== 'number' || operands.length > 0);
  const generic = mayMeetView ? fallbackCall(shape, name, parameters) : genericCall('this', name, parameters);
  if (
    shape.denseKind === 'array' &&
    operands.some(([, kind]) => kind === 'sameOrNumber' || kind === 'bound')
  ) {
    // A number goes to a method of its own, so that each stays small enough for V8 to inline.
    const [part, given] = [`_${name}Number`, { other: 'number', ...OUT }];
    return [
      method(name, { ...given, other: 'Unrolled | number' }, [
        `if (typeof other === 'number') return this.${part}(other, out);`,
        ...operationBody(shape, operation, generic),
      ]),
      method(part, given, operationBody(shape, { ...operation, operands: [['other', 'number']] }, generic)),
    ];
  }
  if (result !== 'same' || isRare || !hasFields(shape) || !isFloat(shape))
    return [method(name, parameters, operationBody(shape, operation, generic))];
  // A temporary vector costs nothing only while V8 inlines the whole chain, and it inlines by size. So this method only
  // makes new values, and hands all else to a second.
  const into = `_${name}Into`;
  return [
    method(
      name,
      parameters,
      operationBody(shape, operation, `this.${into}(${namesOf(parameters).join(', ')} as never)`, 'new'),
    ),
    method(
      into,
      { ...parametersOf(operands), out: 'Unrolled' },
      operationBody(shape, operation, generic, 'into'),
    ),
  ];
}

export function operationMembers(receiver: Receiver, shape: ClassShape): Method[] {
  return unrolledOperations(receiver, shape).flatMap((operation) => [
    ...methodsFor(shape, operation),
    ...(operation.inPlace
      ? [inPlace(operation.inPlace, operation.name, parametersOf(operation.operands))]
      : []),
  ]);
}

/** The other classes that the results of those methods belong to. */
export function operationResults(receiver: Receiver, shape: ClassShape): ClassShape[] {
  return unrolledOperations(receiver, shape).map((operation) => resultShape(shape, operation));
}
