import { defaultPrecision } from '../../../src/core/scalar.js';
import { dot } from '../../algebra/products.js';
import { all, finite, requireFinite } from '../../algebra/scalars.js';
import type { Node } from '../../graph/nodes.js';
import { refusal } from '../refusal.js';
import { ofFloats, type Call, type Formula, type Table } from './call.js';

// Verdicts on a whole matrix of floats.

function verdict(formula: (call: Call) => Node): Formula {
  return ofFloats((call) => {
    if (call.valueType.scalar === 'bool')
      throw refusal(`\`${call.name}\` of a mask`, 'use `equals`, `all` or `any`');
    return formula(call);
  });
}

function precisionAt(call: Call, k: number): Node {
  const { graph, args, valueType } = call;
  const precision =
    args[k] === undefined ? graph.constant(defaultPrecision(valueType.scalar)) : call.number(k);
  graph.require(graph.apply('ge', precision, 0));
  return precision;
}

function nearDiagonal(diagonal: number): Formula {
  return verdict((call) => {
    const error = call.self.map((value, i, j) => call.graph.sub(value, i === j ? diagonal : 0));
    return all(error.apply('abs').apply('le', precisionAt(call, 0)));
  });
}

export const COMPARISONS: Table = {
  allFinite: verdict(({ self: a }) => all(a.map((value) => finite(a.graph, value)))),
  isZero: nearDiagonal(0),
  isIdentity: nearDiagonal(1),
  isApprox: verdict((call) => {
    const [{ graph, self: a }, b, precision] = [call, call.matrix(0), precisionAt(call, 1)];
    const areEqual = all(a.apply('eq', b));
    if (a.coefficients.length === 0) return areEqual;
    const largest = a.apply('abs').apply('max', b.apply('abs')).reduce('max');
    requireFinite(graph, largest);
    const [x, y] = [a, b].map((side) => side.apply('div', largest));
    const difference = x.apply('sub', y);
    const bound = graph.mul(precision, graph.apply('sqrt', graph.apply('min', dot(x, x), dot(y, y))));
    const isExact = graph.apply('eq', graph.apply('min', largest, precision), 0);
    return graph.select(
      isExact,
      areEqual,
      graph.apply('le', graph.apply('sqrt', dot(difference, difference)), bound),
    );
  }),
};
