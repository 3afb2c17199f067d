import * as boxes from '../../../algebra/boxes.js';
import { range, type Symbolic } from '../../../algebra/symbolic.js';
import type { Node } from '../../../graph/nodes.js';
import { dimensionOf } from '../../value-types.js';
import { isNode } from '../../values.js';
import { categoryOf, type Call, type Formula, type Table } from '../call.js';
import { affineOperand, pairOf, pointsOf, shapeTable } from './common.js';

function own(call: Call): Symbolic {
  return pairOf(call.self);
}

/** The receiver, which is required not to be empty. */
function filled(call: Call): Symbolic {
  call.graph.require(call.graph.apply('not', boxes.isEmpty(own(call))));
  return own(call);
}

/** The first argument as a box, though it be a point, and whether that is empty. */
function operandOf(call: Call): [box: Symbolic, isEmpty: Node] {
  const given = call.matrix(0);
  if (categoryOf(call.args[0]) !== 'box') return [given.beside(given), call.graph.constant(false)];
  return [pairOf(given), boxes.isEmpty(pairOf(given))];
}

function exteriorDistance(call: Call): Node {
  const [other, isEmpty] = operandOf(call);
  return boxes.gapBetween(own(call), other, call.graph.apply('or', isEmpty, boxes.isEmpty(own(call))));
}

const merged: Formula = (call) => {
  const [other, isEmpty] = operandOf(call);
  return own(call).where(isEmpty, boxes.including(own(call), other));
};

const intersection: Formula = (call) => boxes.intersection(own(call), operandOf(call)[0]);

const translated: Formula = (call) => own(call).apply('add', operandOf(call)[0]);

const sizes: Formula = (call) => boxes.sizesOf(own(call));

/** The index of a corner, whose bits 0, 1 and 2 choose the greater x, y and z. */
function cornerIndex(call: Call): Node {
  const [{ graph }, [corner]] = [call, call.args];
  if (!isNode(corner)) {
    const bits = ['Right', 'top', 'Ceil'].map((word, k) => +(corner as string).includes(word) << k);
    return graph.constant(bits[0] + bits[1] + bits[2]);
  }
  graph.require(
    graph.apply('eq', graph.apply('bitAnd', corner, 2 ** dimensionOf(call.valueType) - 1), corner),
  );
  return corner;
}

export const BOX: Table = {
  ...shapeTable((call) => boxes.transformedBox(own(call), affineOperand(call))),
  set: (call) => call.matrix(0).beside(call.matrix(1)),
  setEmpty: ({ graph, valueType }) => boxes.emptyBox(graph, dimensionOf(valueType)),
  isEmpty: (call) => boxes.isEmpty(own(call)),
  center: (call) => boxes.centerOf(filled(call)),
  sizes,
  diagonal: sizes,
  volume: (call) => boxes.sizesOf(own(call)).reduce('mul'),
  corner(call) {
    const [{ graph }, box, index] = [call, filled(call), cornerIndex(call)];
    const isHigh = range(box.rows).map((i) => graph.apply('ne', graph.apply('bitAnd', index, 1 << i), 0));
    return box.column(0).map((low, i) => graph.select(isHigh[i], box.at(i, 1), low));
  },
  clampPoint: (call) => boxes.clamped(filled(call), call.matrix(0)),
  contains(call) {
    const [other, isEmpty] = operandOf(call);
    return call.graph.apply('or', isEmpty, boxes.holdsSpan(own(call), ...boxes.cornersOf(other)));
  },
  intersects(call) {
    const [{ graph }, [other, isEmpty]] = [call, operandOf(call)];
    const isVoid = graph.apply('or', boxes.isEmpty(own(call)), isEmpty);
    return graph.apply(
      'and',
      boxes.holdsSpan(own(call), other.column(1), other.column(0)),
      graph.apply('not', isVoid),
    );
  },
  exteriorDistance,
  squaredExteriorDistance: (call) => call.graph.apply('pow', exteriorDistance(call), 2),
  extend: merged,
  merged,
  clamp: intersection,
  intersection,
  translate: translated,
  translated,
};

export const BOX_STATICS: Table = {
  new: (call) => call.matrix(0).beside(call.matrix(call.args[1] === undefined ? 0 : 1)),
  fromPoints(call) {
    const spans = pointsOf(call).map((point) => point.beside(point));
    return spans.length > 0
      ? spans.reduce(boxes.spanning)
      : boxes.emptyBox(call.graph, dimensionOf(call.valueType));
  },
};
