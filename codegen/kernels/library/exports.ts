import * as orthant from '../../../src/index.js';
import type { NumericScalar } from '../../../src/core/scalar.js';
import { powers } from '../../algebra/scalars.js';
import { compositeNamed, type ValueType } from '../value-types.js';
import type { DynamicType } from '../buffers/layouts.js';
import { mapped, readRun } from '../buffers/transfers.js';
import { runOf } from '../buffers/typed-arrays.js';
import { checkShape } from '../limits.js';
import type { Machine } from '../machine.js';
import { refusal, unavailable } from '../refusal.js';
import {
  asKnown,
  callable,
  Fields,
  Builtin,
  SymbolicMatrix,
  isNode,
  type Part,
  type Value,
} from '../values.js';
import { callFunction, unsupported, type Formula, type Table } from './call.js';
import { filled, fromComponents, fromList, fromLiterals } from './coefficients.js';
import { GEOMETRY_FUNCTIONS, QUATERNION_STATICS, TRANSFORM_STATICS } from './geometry.js';
import { fresh, load } from './cells.js';
import { callNow, valueTypeOf, type Methods } from './probe.js';
import { ANGLE_AXIS_STATICS, ROTATION_2D_STATICS } from './rotations.js';
import { BOX_STATICS } from './shapes/boxes.js';
import { FRUSTUM_STATICS } from './shapes/frusta.js';
import { LINE_STATICS } from './shapes/lines.js';
import { PLANE_STATICS } from './shapes/planes.js';
import { SPHERE_STATICS } from './shapes/spheres.js';
import { decomposition, DECOMPOSITIONS } from './solvers.js';
import { spelledExport } from './steps.js';
import { diagonalOf } from './structured.js';
import { addressed, JOINS } from './views.js';

// What each export of the package is to a kernel.

type RealClass = Methods & (new (...args: unknown[]) => unknown);

function fromLines(areRows: boolean): Formula {
  return (call) => {
    const lines = call.items(call.args[0]).map((line) => call.items(line));
    return call.built((i, j) => (areRows ? lines[i][j] : lines[j][i]));
  };
}

const DENSE_STATICS: Table = {
  new: fromLiterals,
  constant: filled,
  fromRows: fromLines(true),
  fromCols: fromLines(false),
  fromFunction: (call) =>
    call.built((i, j) => call.callback(0)(call.graph.constant(i), call.graph.constant(j))),
  fromArray: fromList,
  from: fromComponents,
};

// A kernel may call these with constants only. The library computes them while generating.
const CONSTANT_STATICS = 'zero ones identity linSpaced unit unitX unitY unitZ unitW'.split(' ');
const CONSTANT_FUNCTIONS = ['perspective', 'orthographic', 'frustum', 'seq'];

const STATICS: Readonly<Record<ValueType['category'], Table>> = {
  matrix: DENSE_STATICS,
  array: DENSE_STATICS,
  quaternion: QUATERNION_STATICS,
  transform: TRANSFORM_STATICS,
  angleAxis: ANGLE_AXIS_STATICS,
  rotation2D: ROTATION_2D_STATICS,
  box: BOX_STATICS,
  plane: PLANE_STATICS,
  line: LINE_STATICS,
  sphere: SPHERE_STATICS,
  frustum: FRUSTUM_STATICS,
};

function fromArray(machine: Machine, Class: RealClass, valueType: ValueType, given: readonly Value[]): Value {
  const [name, { category, scalar, rows, cols, kind }] = [`${Class.name}.fromArray`, valueType];
  const type = spelledExport(Class.name, valueType) as Part[];
  const read = runOf(given[0]) && readRun(machine, type, scalar as NumericScalar, rows * cols, given);
  const args = read ? [machine.list(read), undefined, ...given.slice(2)] : given;
  if (kind === undefined)
    return callFunction(machine, name, Class.fromArray, args, STATICS[category].fromArray);
  const isKnown =
    args[0] instanceof Fields &&
    machine.valuesIn(args[0]).every((item) => isNode(item) && item.kind === 'constant');
  if (isKnown && args[2] === undefined) return callNow(machine, name, Class.fromArray, args);
  // Stand-in numbers would make no transform of this kind.
  const identity = (new Class() as Methods).toArray() as number[];
  const real = (list: unknown, offset: unknown = 0, out?: unknown): unknown =>
    Class.fromArray(
      (list as number[]).map((_, k) => identity[k - (offset as number)] ?? 0),
      offset,
      out,
    );
  return callFunction(machine, name, real, args, STATICS[category].fromArray);
}

/** A class with a dynamic size. A kernel can make nothing of such a size, and so has only its `map`. */
function dynamicClass(machine: Machine, name: string, Class: RealClass): Builtin {
  const refuse = (): never => {
    throw dynamicRefusal(`\`${name}\``);
  };
  const [, isRow, kind, first, second] = /^(Row)?([A-Za-z]+?)([\dX])([\dX]?)[fdi]$/.exec(name) ?? [];
  const sizeOf = (letter: string): number | undefined => (letter === 'X' ? undefined : Number(letter));
  const isVector = !second && kind !== 'Matrix';
  const [rows, cols] = isRow ? [1, undefined] : [sizeOf(first), isVector ? 1 : sizeOf(second || first)];
  const member = (key: string): Value => {
    if (key !== 'map') return refuse();
    const { scalar } = new Class() as DynamicType;
    const type = { category: kind === 'Array' ? 'array' : 'matrix', scalar, rows, cols } as const;
    return callable(`${name}.map`, (args) => mapped(machine, spelledExport(name) as Part[], type, args));
  };
  return new Builtin(`the class \`${name}\``, { construct: refuse, member });
}

function classOf(machine: Machine, Class: RealClass): Builtin {
  const valueType = valueTypeOf(new Class());
  if (!valueType)
    throw refusal(`the class \`${Class.name}\``, 'use matrices, arrays, quaternions and transforms');
  const statics = STATICS[valueType.category];
  const builtin: Builtin = new Builtin(`the class \`${Class.name}\``, {
    construct(args) {
      const make = (...reals: unknown[]): unknown => new Class(...reals);
      if (args.length === 0 || !statics.new) return callNow(machine, `new ${Class.name}`, make, args);
      return callFunction(machine, `new ${Class.name}`, make, args, statics.new);
    },
    member(key) {
      const [name, real] = [`${Class.name}.${key}`, Class[key]];
      if (key === 'fromArray' && statics.fromArray)
        return callable(name, (args) => fromArray(machine, Class, valueType, args));
      if (key === 'map' && STATICS[valueType.category] === DENSE_STATICS) {
        const type = spelledExport(Class.name, valueType) as Part[];
        return callable(name, (args) => mapped(machine, type, valueType as DynamicType, args));
      }
      if (key !== 'new' && real && Object.hasOwn(statics, key)) {
        return callable(name, (args) => callFunction(machine, name, real, args, statics[key]));
      }
      if (!CONSTANT_STATICS.includes(key) || !real) throw unsupported(builtin, key);
      return callable(name, (args) => callNow(machine, name, real, args));
    },
  });
  return builtin;
}

export function fixedClass(machine: Machine, { category, scalar, rows, cols }: ValueType): Builtin {
  checkShape(rows, cols);
  const factory = (category === 'array' ? orthant.arrayType : orthant.matrixType) as unknown as (
    ...args: unknown[]
  ) => RealClass;
  return classOf(machine, factory(scalar, rows, cols));
}

function dynamicRefusal(what: string): Error {
  return refusal(
    `${what} has a dynamic size`,
    "pass it in, or use a fixed one, such as `matrixType('f64', 6, 6)`",
  );
}

function classFactory(machine: Machine, name: string, real: Methods[string]): Builtin {
  return callable(name, (args) => {
    const [rows, cols] = [1, 2].map((k) => asKnown(args[k], `a size for \`${name}\``));
    checkShape(rows, cols);
    return classOf(machine, (callNow(machine, name, real, args) as Builtin).parts.real as RealClass);
  });
}

const FUNCTIONS: Table = {
  ...GEOMETRY_FUNCTIONS,
  pow: (call) =>
    powers(
      call.matrix(1).map(() => call.number(0)),
      call.matrix(1),
    ),
};

const FIXED_CLASS =
  /^((Row)?(Matrix|Vector|Array)\d[\dx]*|Quaternion|(Translation|Scaling|Isometry|Affine|Projective)\d)[fdi]$/;

export function libraryExport(machine: Machine, name: string): Value {
  const real = (orthant as unknown as Methods)[name];
  if (name === 'Dynamic') throw dynamicRefusal('a class with `Dynamic`');
  if (name === 'all') return new Builtin(`\`${name}\``, { real });
  if (/^(Row)?(Matrix|Vector|Array)\d?X.*c[fd]$/.test(name)) throw dynamicRefusal(`\`${name}\``);
  if (/^(Row)?(Matrix|Vector|Array)\d?X/.test(name))
    return dynamicClass(machine, name, real as unknown as RealClass);
  if (FIXED_CLASS.test(name) || compositeNamed(name)) return classOf(machine, real as unknown as RealClass);
  if (name === 'matrixType' || name === 'arrayType') return classFactory(machine, name, real);
  if (name === 'DiagonalMatrix') {
    const construct = ([vector]: readonly Value[]): Value => {
      if (!(vector instanceof SymbolicMatrix))
        throw refusal('`new DiagonalMatrix` without a vector', 'give it one');
      return diagonalOf(machine, fresh(machine, vector.valueType, load(machine, vector).coefficients));
    };
    return new Builtin('the class `DiagonalMatrix`', { construct });
  }
  if (DECOMPOSITIONS.includes(name))
    return callable(name, (args) => decomposition(machine, name, real, args));
  if (JOINS.includes(name)) return callable(name, (args) => addressed(machine, name, args, real));
  if (CONSTANT_FUNCTIONS.includes(name)) return callable(name, (args) => callNow(machine, name, real, args));
  if (Object.hasOwn(FUNCTIONS, name)) {
    return callable(name, (args) => callFunction(machine, name, real, args, FUNCTIONS[name]));
  }
  throw unavailable(`\`${name}\``, 'use what docs/kernels.md lists, or do this outside the kernel');
}
