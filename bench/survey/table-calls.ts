// The calls that follow from the table of operations, each with the count of operations in its formula.

import { Symbolic } from '../../codegen/algebra/symbolic.js';
import { Graph } from '../../codegen/graph/graph.js';
import { isMadeBy, liveNodes } from '../../codegen/graph/nodes.js';
import { MATH_FUNCTIONS } from '../../codegen/graph/operators.js';
import type { Operand, Operation, Receiver, Shape } from '../../codegen/operations/operation.js';
import { fitsShape, operationsOf } from '../../codegen/operations/table.js';
import { FUNCTION_COST, type Call } from './group.js';

const CHEAP = /^(floor|ceil|round|trunc|sign|fround|imul|clz32)$/;
const COSTLY = MATH_FUNCTIONS.filter((name) => !CHEAP.test(name));

/** Any other number is -1, by which a value can be scaled in place for ever. */
const NUMBERS: Record<string, string> = { t: '0.25', eta: '0.75', step: '0.125', min: '0.25', max: '0.5' };

function operationCount({ operands, formula }: Operation, { scalar, rows, cols }: Shape): number {
  const graph = new Graph(scalar);
  const matrix = (name: string, height: number, width: number): Symbolic =>
    new Symbolic(graph, height, width, (i, j) => graph.variable(`${name}${i}${j}`));
  const given = operands.map(([name, kind]) => {
    if (kind === 'number') return graph.variable(name);
    return kind === 'point' ? matrix(name, rows - 1, 1) : matrix(name, rows, cols);
  });
  const result = formula(matrix('self', rows, cols), ...given);
  const nodes = [...liveNodes(result instanceof Symbolic ? result.coefficients : [result])];
  const costly = nodes.filter((node) => isMadeBy(node, ...COSTLY)).length;
  return nodes.filter(({ kind }) => kind === 'operation').length + (FUNCTION_COST - 1) * costly;
}

/** With `hasOut`, each result that may go to an `out` of the receiver's class is also sent there. */
export function tableCalls(receiver: Receiver, shape: Shape, hasOut = false): Call[] {
  const isMask = shape.scalar === 'bool';
  const fitsScalar = ({ scalars }: Operation): boolean =>
    isMask ? scalars === 'masks' : !scalars || (scalars === 'floats' && shape.scalar !== 'i32');
  const argument = ([name, kind]: Operand, other: string): string => {
    if (kind === 'number') return NUMBERS[name] ?? '-1';
    if (kind === 'point') return receiver === 'matrix' ? 'point' : 'v';
    return other;
  };
  return operationsOf(receiver)
    .filter((operation) => fitsShape(operation, shape) && fitsScalar(operation))
    .flatMap((operation) => {
      const { name, operands, result, inPlace } = operation;
      const operations = operationCount(operation, shape);
      const call = (method: string, other: string, ...last: string[]): Call => ({
        code: `a.${method}(${[...operands.map((operand) => argument(operand, other)), ...last].join(', ')})`,
        operations,
      });
      return [
        call(name, 'b'),
        ...(hasOut && result === 'same' ? [call(name, 'b', 'out')] : []),
        ...(inPlace ? [call(inPlace, receiver === 'array' ? 'ones' : 'b')] : []),
      ];
    });
}
