import { KIND_NAMES } from '../../../src/geometry/transforms/kinds.js';
import { range } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/graph.js';
import type { Form } from '../forms.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { callable, Grid, type Value } from '../values.js';
import { memberOf, unsupported, type Table } from './call.js';
import { ARRAY, CWISE, SHARED } from './coefficients.js';
import { COMPARISONS } from './comparisons.js';
import { QUATERNION, TRANSFORM } from './geometry.js';
import { load } from './grids.js';
import { linesOf } from './lines.js';
import { MATRIX } from './matrices.js';
import { WHOLE_REDUCTIONS } from './reductions.js';
import { diagonalOf, symmetricOf, triangleOf } from './structured.js';
import { madeBy, viewOf, VIEWS } from './views.js';

/** Methods that give views or lists, and so need no formula. */
type Accessors = Readonly<Record<string, (machine: Machine, grid: Grid, args: readonly Value[]) => Value>>;

/** A block of the coefficients of a quaternion or a transform, as a matrix. */
function partOf(machine: Machine, parent: Grid, method: string, ...block: number[]): Grid {
  const { form, cells, isReadOnly } = parent;
  const whole = new Grid(
    { world: 'matrix', scalar: form.scalar, rows: form.rows, cols: form.cols },
    cells,
    isReadOnly,
  );
  const bounds = block.map((n) => machine.graph.constant(n));
  return madeBy(viewOf(machine, whole, 'block', bounds), parent, `${method}()`);
}

const LISTS: Accessors = {
  toArray(machine, grid, args) {
    if (args.length > 0)
      throw refusal('`toArray` into a buffer', 'return the matrix, and write it outside the kernel');
    return machine.list(load(machine, grid).coefficients);
  },
};

const DENSE: Accessors = {
  ...LISTS,
  ...Object.fromEntries(
    VIEWS.map((name) => [
      name,
      (machine: Machine, grid: Grid, args: readonly Value[]) => viewOf(machine, grid, name, args),
    ]),
  ),
  colwise: (machine, grid) => linesOf(machine, grid, 'colwise'),
  rowwise: (machine, grid) => linesOf(machine, grid, 'rowwise'),
  toRows(machine, grid) {
    const a = load(machine, grid);
    return machine.list(range(a.rows).map((i) => machine.list(a.block(i, 0, 1, a.cols).coefficients)));
  },
};

/** All that a kernel may call on each sort of value. */
export const MEMBERS: Readonly<Record<Form['world'], { accessors: Accessors; tables: Table[] }>> = {
  matrix: {
    accessors: {
      ...DENSE,
      asDiagonal: diagonalOf,
      triangularView: (machine, grid, [mode]) => triangleOf(machine, grid, mode),
      selfadjointView: (machine, grid, [mode]) => symmetricOf(machine, grid, mode),
    },
    tables: [MATRIX, CWISE, SHARED, WHOLE_REDUCTIONS, COMPARISONS],
  },
  array: { accessors: DENSE, tables: [ARRAY, SHARED, WHOLE_REDUCTIONS, COMPARISONS] },
  quaternion: {
    accessors: {
      ...LISTS,
      coeffs: (machine, grid) => partOf(machine, grid, 'coeffs', 0, 0, 4, 1),
      vec: (machine, grid) => partOf(machine, grid, 'vec', 0, 0, 3, 1),
    },
    tables: [QUATERNION],
  },
  transform: {
    accessors: {
      ...LISTS,
      matrix: (machine, grid) => partOf(machine, grid, 'matrix', 0, 0, grid.form.rows, grid.form.rows),
      affine: (machine, grid) => partOf(machine, grid, 'affine', 0, 0, grid.form.rows - 1, grid.form.rows),
      linear: (machine, grid) =>
        partOf(machine, grid, 'linear', 0, 0, grid.form.rows - 1, grid.form.rows - 1),
      translation: (machine, grid) =>
        partOf(machine, grid, 'translation', 0, grid.form.rows - 1, grid.form.rows - 1, 1),
    },
    tables: [TRANSFORM],
  },
};

/** The one coefficient that `x`, `y`, `z` or `w` names, as a view. */
export function componentOf(grid: Grid, name: string): Grid | undefined {
  const { form, cells, isReadOnly } = grid;
  const index = ['x', 'y', 'z', 'w'].indexOf(name);
  if (index < 0) return undefined;
  if ((form.rows > 1 && form.cols > 1) || index >= cells.length) throw unsupported(grid, name);
  return new Grid({ ...form, rows: 1, cols: 1 }, [cells[index]], isReadOnly);
}

function propertiesOf(
  { graph }: Machine,
  { form: { world, scalar, rows, cols, kind } }: Grid,
): Record<string, Node | string> {
  if (world === 'quaternion') return { scalar };
  if (world === 'transform')
    return { scalar, dimension: graph.constant(rows - 1), kind: KIND_NAMES[kind as number].toLowerCase() };
  return {
    scalar,
    rows: graph.constant(rows),
    cols: graph.constant(cols),
    size: graph.constant(rows * cols),
  };
}

export function gridMember(machine: Machine, grid: Grid, name: string): Value {
  const component = componentOf(grid, name);
  if (component) return machine.read(component.cells[0]);
  const properties = propertiesOf(machine, grid);
  if (Object.hasOwn(properties, name)) return properties[name];
  const { accessors, tables } = MEMBERS[grid.form.world];
  if (!Object.hasOwn(accessors, name)) return memberOf(machine, grid, name, ...tables);
  return callable(`the method \`${name}\``, (args) => accessors[name](machine, grid, args));
}
