import { Dynamic } from 'orthant';
import { TYPED } from './coefficients.js';
import { classOf, shapeOf } from './unrolled-calls.js';

/** What no operation should write, in the coefficients around a view. */
const AROUND = 7;

/** Parents on the fast paths, and the same ones over plain arrays, which only the generic path serves. */
const STORAGES = {
  unrolled: {
    owned: (Type, ...sizes) => Type.constant(...sizes, AROUND),
    buffer: (scalar) => new TYPED[scalar](64).fill(AROUND),
  },
  generic: {
    owned: (Type, ...sizes) => Type.map(Array(64).fill(AROUND), ...sizes),
    buffer: () => Array(64).fill(AROUND),
  },
};

function mapped(options) {
  return ({ buffer }, shape) => {
    const parent = buffer(shape.scalar);
    return [parent, classOf(shape).map(parent, options)];
  };
}

function viewOf(parentShape, view, ...sizes) {
  return ({ owned }, shape) => {
    const parent = owned(classOf({ ...shape, ...parentShape(shape) }), ...sizes);
    return [parent, view(parent, shape)];
  };
}

const ofSize = (rows, cols) => () => ({ rows, cols });
const lastOf = (parent, { rows, cols }) => parent.bottomRightCorner(rows, cols);

/** The ways to hold coefficients of a small shape. Each gives a parent, and a view of that shape into it. */
const FORMS = [
  viewOf(
    (shape) => shape,
    (parent) => parent,
  ),
  mapped({ offset: 3 }),
  mapped({ offset: 60, innerStride: -2 }),
  mapped({ rowMajor: true, outerStride: 5 }),
  viewOf(ofSize(4, 4), lastOf),
  viewOf(ofSize(Dynamic, Dynamic), (parent, { rows, cols }) => parent.block(1, 2, rows, cols), 7, 7),
  viewOf(ofSize(6, 6), lastOf),
  viewOf(
    ({ rows }) => ({ rows, cols: 4 }),
    (parent, { cols }) => (cols > 1 ? parent.rightCols(cols) : parent.col(2)),
  ),
  viewOf(
    ({ cols }) => ({ rows: 4, cols }),
    (parent, { rows, cols }) => {
      if (rows === 1) return parent.row(1);
      return cols > 1 ? parent.bottomRows(rows) : parent.tail(rows);
    },
  ),
  viewOf(
    ({ rows, cols }) => ({ rows: cols, cols: rows }),
    (parent) => parent.transposeView(),
  ),
  viewOf(
    ({ isArray }) => ({ isArray: !isArray }),
    (parent, { isArray }) => (isArray ? parent.array() : parent.matrix()),
  ),
  viewOf(
    (shape) => shape,
    (parent) => parent.reverse(),
  ),
  // A result that may be resized.
  viewOf(ofSize(4, 4), (parent, shape) => lastOf(parent, shape).clone()),
];

/**
 * Two functions that make operands in the forms that `choices` pick in turn, one on each path.
 * Each keeps the parents of what it has made in `parents`.
 */
export function viewMakers(choices) {
  return Object.values(STORAGES).map((storage) => {
    const make = (Type, values) => {
      const form = FORMS[choices[make.parents.length] % FORMS.length];
      const [parent, view] = form(storage, shapeOf(Type));
      make.parents.push(parent);
      return view.assign(Type.map(Array.from(TYPED[view.scalar].from(values))));
    };
    return Object.assign(make, { parents: [] });
  });
}
