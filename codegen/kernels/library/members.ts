import { KIND_NAMES } from '../../../src/geometry/transforms/kinds.js';
import { range } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';
import { dimensionOf, isComposite, type ValueType } from '../value-types.js';
import { writeRun } from '../buffers/transfers.js';
import { runOf } from '../buffers/typed-arrays.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { callable, invoke, SymbolicMatrix, usable, type Value } from '../values.js';
import { memberOf, tableOf, unsupported, type Table } from './call.js';
import { ARRAY, SHARED } from './coefficients.js';
import { COMPARISONS } from './comparisons.js';
import { composable, QUATERNION, TRANSFORM } from './geometry.js';
import { load } from './cells.js';
import { vectorwiseOf } from './vectorwise.js';
import { accessAt, isAtRunTimeIndex, viewAt } from './indexed.js';
import { MATRIX } from './matrices.js';
import { WHOLE_REDUCTIONS } from './reductions.js';
import { ANGLE_AXIS, ROTATION_2D, rotationPart } from './rotations.js';
import { BOX } from './shapes/boxes.js';
import { FRUSTUM } from './shapes/frusta.js';
import { LINE } from './shapes/lines.js';
import { PLANE } from './shapes/planes.js';
import { SPHERE } from './shapes/spheres.js';
import { diagonalOf, symmetricOf, triangleOf } from './structured.js';
import { madeBy, viewOf, VIEWS } from './views.js';

/** A method that gives a view or a list, and so needs no formula. */
type Accessor = (machine: Machine, matrix: SymbolicMatrix, args: readonly Value[]) => Value;

type Accessors = Readonly<Record<string, Accessor>>;

/** A method that gives a block of a quaternion or a transform as a matrix. `blockOf` places it, given the rows of the whole. */
function part(method: string, blockOf: (rows: number) => number[]): Accessor {
  return (machine, parent) => {
    const { scalar, rows, cols } = parent.valueType;
    const whole = new SymbolicMatrix(
      { category: 'matrix', scalar, rows, cols },
      parent.cells,
      parent.isReadOnly,
    );
    const bounds = blockOf(rows).map((n) => machine.graph.constant(n));
    return madeBy(viewOf(machine, whole, 'block', bounds), parent, `${method}()`);
  };
}

/** The methods that give the vectors that a shape is made of, in their order. */
function vectors(...names: string[]): Accessors {
  return tableOf<string, Accessor>(names, (name) => (_machine, parent) => {
    const [{ valueType, cells }, rows] = [parent, dimensionOf(parent.valueType)];
    const own = cells.slice(rows * names.indexOf(name)).slice(0, rows);
    const vector = new SymbolicMatrix({ category: 'matrix', scalar: valueType.scalar, rows, cols: 1 }, own);
    return madeBy(vector, parent, `${name}()`);
  });
}

const LISTS: Accessors = {
  toArray(machine, matrix, args) {
    if (runOf(args[0])) return writeRun(machine, matrix, args);
    if (args.length > 0)
      throw refusal('`toArray` into a plain array', 'give it a typed array that is a parameter');
    return machine.list(load(machine, matrix).coefficients);
  },
};

const DENSE: Accessors = {
  ...LISTS,
  ...tableOf<string, Accessor>(
    VIEWS,
    (name) => (machine, matrix, args) => viewAt(machine, matrix, name, args),
  ),
  colwise: (machine, matrix) => vectorwiseOf(machine, matrix, 'colwise'),
  rowwise: (machine, matrix) => vectorwiseOf(machine, matrix, 'rowwise'),
  toRows(machine, matrix) {
    const a = load(machine, matrix);
    return machine.list(range(a.rows).map((i) => machine.list(a.block(i, 0, 1, a.cols).coefficients)));
  },
};

/** All that a kernel may call on each sort of value. */
export const MEMBERS: Readonly<Record<ValueType['category'], { accessors: Accessors; tables: Table[] }>> = {
  matrix: {
    accessors: {
      ...DENSE,
      asDiagonal: diagonalOf,
      triangularView: (machine, matrix, [mode]) => triangleOf(machine, matrix, mode),
      selfadjointView: (machine, matrix, [mode]) => symmetricOf(machine, matrix, mode),
    },
    tables: [MATRIX, SHARED, WHOLE_REDUCTIONS, COMPARISONS],
  },
  array: { accessors: DENSE, tables: [ARRAY, SHARED, WHOLE_REDUCTIONS, COMPARISONS] },
  quaternion: {
    accessors: {
      ...LISTS,
      coeffs: part('coeffs', () => [0, 0, 4, 1]),
      vec: part('vec', () => [0, 0, 3, 1]),
    },
    tables: [QUATERNION],
  },
  transform: {
    accessors: {
      ...LISTS,
      matrix: part('matrix', (n) => [0, 0, n, n]),
      affine: part('affine', (n) => [0, 0, n - 1, n]),
      linear: part('linear', (n) => [0, 0, n - 1, n - 1]),
      translation: part('translation', (n) => [0, n - 1, n - 1, 1]),
    },
    tables: [TRANSFORM],
  },
  angleAxis: { accessors: {}, tables: [composable(ANGLE_AXIS)] },
  rotation2D: { accessors: {}, tables: [composable(ROTATION_2D)] },
  box: { accessors: vectors('min', 'max'), tables: [BOX] },
  plane: { accessors: vectors('normal'), tables: [PLANE] },
  line: { accessors: vectors('origin', 'direction'), tables: [LINE] },
  sphere: { accessors: vectors('center'), tables: [SPHERE] },
  frustum: { accessors: {}, tables: [FRUSTUM] },
};

/** The one coefficient that `x`, `y`, `z` or `w` names, as a view. */
export function componentOf(matrix: SymbolicMatrix, name: string): SymbolicMatrix | undefined {
  const { valueType, cells, isReadOnly } = matrix;
  const index = ['x', 'y', 'z', 'w'].indexOf(name);
  if (index < 0 || isComposite(valueType)) return undefined;
  if ((valueType.rows > 1 && valueType.cols > 1) || index >= cells.length) throw unsupported(matrix, name);
  return new SymbolicMatrix({ ...valueType, rows: 1, cols: 1 }, [cells[index]], isReadOnly);
}

function propertiesOf({ graph }: Machine, { valueType }: SymbolicMatrix): Record<string, Node | string> {
  const { category, scalar, rows, cols, kind } = valueType;
  if (category === 'angleAxis' || category === 'rotation2D')
    return { scalar, dimension: graph.constant(dimensionOf(valueType)) };
  if (isComposite(valueType)) return category === 'frustum' ? {} : { scalar };
  if (category === 'quaternion') return { scalar };
  if (category === 'transform')
    return { scalar, dimension: graph.constant(rows - 1), kind: KIND_NAMES[kind as number].toLowerCase() };
  return {
    scalar,
    rows: graph.constant(rows),
    cols: graph.constant(cols),
    size: graph.constant(rows * cols),
  };
}

export function matrixMember(machine: Machine, matrix: SymbolicMatrix, name: string): Value {
  const component = componentOf(matrix, name);
  if (component) return usable(machine.read(component.cells[0]));
  const held = rotationPart(matrix, name);
  if (held) return name === 'angle' ? machine.read(held.cells[0]) : madeBy(held, matrix, name);
  const properties = propertiesOf(machine, matrix);
  if (Object.hasOwn(properties, name)) return properties[name];
  const { accessors, tables } = MEMBERS[matrix.valueType.category];
  if (!Object.hasOwn(accessors, name)) {
    const method = memberOf(machine, matrix, name, ...tables);
    return callable(method.name, (args) =>
      isAtRunTimeIndex(name, args) ? accessAt(machine, matrix, name, args) : invoke(method, args),
    );
  }
  return callable(`the method \`${name}\``, (args) => accessors[name](machine, matrix, args));
}
