import type { ClassDeclarationStructure } from 'ts-morph';
import { range } from '../algebra/symbolic.js';
import { element, type Place } from '../graph/nodes.js';
import { code, loop, store, type Statement } from '../graph/statements.js';
import { placeText } from '../printers/typescript.js';
import { fallbackCall, method, OTHER, type Member, type Parameters } from './members.js';
import {
  componentsOf,
  hasFields,
  hasViews,
  isFloat,
  isLong,
  isLooped,
  isOfClass,
  type ClassShape,
} from './shapes.js';
import { assertion, linesOf, localNames, placeOf, roundedValues, rowByRow } from './storage.js';

export function numberParameters(names: readonly string[]): Parameters {
  return Object.fromEntries(names.map((name) => [name, 'number']));
}

export function areNumbers(names: readonly string[]): string {
  return names.map((name) => `typeof ${name} === 'number'`).join(' && ');
}

/** Lines that store the column-major `values` in `object`. Those that are `skipped` are there already. */
export function storeAll(
  shape: ClassShape,
  object: string,
  values: readonly (number | string | Place)[],
  skipped?: number,
): string[] {
  const stores = roundedValues(shape, values).flatMap((value, k) =>
    values[k] === skipped ? [] : store(placeOf(shape, object, k), value),
  );
  return linesOf(shape, hasFields(shape) ? stores : [`const m = ${object}._m;`, ...stores]);
}

export function zeroValues({ rows, cols }: ClassShape): number[] {
  return range(rows * cols).map(() => 0);
}

export function identityValues({ rows, cols }: ClassShape): number[] {
  return range(rows * cols).map((k) => +(k % rows === Math.floor(k / rows)));
}

/** What the constructor of a large class copies. */
export function zerosList(shape: ClassShape): string[] {
  if (!isLooped(shape)) return [];
  return [
    '// The fraction makes it, and each copy, an array of unboxed doubles.',
    'const zeros = [0.5];',
    `while (zeros.length < ${shape.rows * shape.cols}) zeros.push(0);`,
    'zeros[0] = 0;',
  ];
}

/** A loop that puts ones on the diagonal of the packed array `m`. */
export function diagonalOfOnes({ rows, cols }: ClassShape, m: string): Statement {
  return loop('k', Math.min(rows, cols), [`${m}[k * ${rows + 1}] = 1;`]);
}

/** The fields, the unchecked constructor, and `x y z w`. */
export function storageOf(shape: ClassShape): Partial<ClassDeclarationStructure> {
  if (!hasFields(shape)) {
    const statements = isLooped(shape)
      ? ['this._m = zeros.slice();']
      : [
          '// The fraction makes it an array of unboxed doubles. A literal would share one allocation site with',
          '// long-lived matrices, and V8 would then put temporaries in the old generation too.',
          `const m = Array(${['0.5', ...zeroValues(shape).slice(1)].join(', ')});`,
          'm[0] = 0;',
          'this._m = m;',
        ];
    return {
      properties: [{ name: '_m', type: 'number[]', hasDeclareKeyword: true, isReadonly: true }],
      ctors: [{ statements }],
    };
  }
  const components = componentsOf(shape);
  return {
    properties: components.map((name) => ({ name: `_${name}`, type: 'number', hasDeclareKeyword: true })),
    ctors: [
      {
        parameters: components.map((name) => ({ name, type: 'number' })),
        statements: components.map((name) => `this._${name} = ${name};`),
      },
    ],
    getAccessors: components.map((name) => ({
      name,
      returnType: 'number',
      statements: [`return this._${name};`],
    })),
    setAccessors: components.map((name, k) => ({
      name,
      parameters: [{ name: 'value', type: 'number' }],
      statements: linesOf(shape, [
        code`if (typeof value === 'number') this._${name} = ${roundedValues(shape, ['value'])};`,
        `else generic(this, 'setAt', ${k}, value);`,
      ]),
    })),
  };
}

/** A program may call `at` many times in one function, so the usual way to call it is kept short enough to inline as often. */
function atMethods(shape: ClassShape, anyWay: string[]): Member[] {
  const indices = { i: 'number', 'j?': 'number' };
  if (!hasViews(shape)) return [method('at', indices, anyWay)];
  const { rows, cols } = shape;
  const byComponent = componentsOf(shape).map((name, k) => `if (i === ${k}) return this._${name};`);
  const usual = hasFields(shape)
    ? ['if (arguments.length === 1) {', ...byComponent, '}']
    : [`if (isIndex(i, ${rows}) && isIndex(j, ${cols})) return this._m[i + j * ${rows}];`];
  return [
    method('at', hasFields(shape) ? { i: 'number' } : indices, [
      ...usual,
      'return this._at(...(arguments as object as [number]));',
    ]),
    method('_at', indices, anyWay),
  ];
}

function indexedMembers(shape: ClassShape): Member[] {
  const { rows, cols } = shape;
  const components = componentsOf(shape);
  const last = components.length - 1;
  // A user's class cannot import `isIndex`.
  const inRange = (name: string, count: number): string =>
    hasViews(shape)
      ? `isIndex(${name}, ${count})`
      : `typeof ${name} === 'number' && ${name} >>> 0 === ${name} && ${name} < ${count}`;
  const isLinear = inRange('i', rows * cols);
  const isPlace = `${inRange('i', rows)} && ${inRange('j', cols)}`;
  const index = rows === 1 ? 'i + j' : `i + j * ${rows}`;
  const read = hasFields(shape)
    ? components.map((name, k) => (k < last ? `k === ${k} ? this._${name} : ` : `this._${name}`)).join('')
    : `this._m[k]${assertion(shape)}`;
  const write = hasFields(shape)
    ? components.map(
        (name, k) => `${k > 0 ? 'else ' : ''}${k < last ? `if (k === ${k}) ` : ''}this._${name} = stored;`,
      )
    : ['this._m[k] = stored;'];
  return [
    method('coeff', { i: 'number', 'j?': 'number' }, [
      `const k = j === undefined ? i : ${index};`,
      `return ${read};`,
    ]),
    method('setCoeff', { i: 'number', j: 'number', 'value?': 'number' }, [
      `const k = value === undefined ? i : ${index};`,
      `const stored = ${{ f64: '+(value ?? j)', f32: 'fround(value ?? j)', i32: '(value ?? j) | 0' }[shape.scalar]};`,
      ...write,
      'return this;',
    ]),
    ...atMethods(shape, [
      `if (arguments.length === 1 ? ${isLinear} : ${isPlace}) return this.coeff(i, j);`,
      "return generic(this, 'at', ...arguments);",
    ]),
    method('setAt', { i: 'number', j: 'number', 'value?': 'number' }, [
      `if (arguments.length === 2 ? ${isLinear} && typeof j === 'number' : ${isPlace} && typeof value === 'number') return this.setCoeff(i, j, value);`,
      "return generic(this, 'setAt', ...arguments);",
    ]),
  ];
}

function fill(name: string, stores: readonly string[]): Member {
  return method(name, {}, [
    `if (arguments.length > 0) return generic(this, '${name}', ...arguments);`,
    ...stores,
    'return this;',
  ]);
}

export function assignMethod(shape: ClassShape): Member {
  return method('assign', OTHER, [
    `if (!(${isOfClass('other', shape)})) return ${fallbackCall(shape, 'assign', OTHER)};`,
    'return Value.prototype.clone.call(other, this as object as Unrolled);',
  ]);
}

export function toArrayMethod(shape: ClassShape): Member {
  const own = range(shape.rows * shape.cols).map(
    (k) => placeText(placeOf(shape, 'this', k)) + (hasFields(shape) ? '' : assertion(shape)),
  );
  return method('toArray', { 'out?': 'number[]', 'offset?': 'number' }, [
    ...(hasFields(shape) ? [] : ['const m = this._m;']),
    `if (out === undefined && offset === undefined) return ${isLong(shape) ? 'm.slice()' : `[${own.join(', ')}]`};`,
    'const k = offset === undefined ? 0 : offset;',
    `if (out === undefined || !hasRoom(out, k, ${own.length})) return generic(this, 'toArray', out, offset);`,
    ...(isLooped(shape)
      ? linesOf(shape, [loop('i', own.length, ['out[k + i] = m[i]!;'])])
      : own.map((source, index) => `out[k${index ? ` + ${index}` : ''}] = ${source};`)),
    'return out;',
  ]);
}

function loopedSetters(shape: ClassShape): Member[] {
  const clear = ['const m = this._m;', loop('k', shape.rows * shape.cols, ['m[k] = 0;'])];
  return [
    fill('setZero', linesOf(shape, clear)),
    fill('setIdentity', linesOf(shape, [...clear, diagonalOfOnes(shape, 'm')])),
  ];
}

/** `set`. In a long class the constructor shares its `_setValues`, which gives false for arguments that it cannot take. */
function setMethods(shape: ClassShape): Member[] {
  const names = localNames(shape, '');
  const otherwise = "generic(this, 'set', ...arguments)";
  const setting = (name: string, refusal: string): Member =>
    method(name, numberParameters(rowByRow(shape, names)), [
      `if (!(arguments.length === ${names.length} && ${areNumbers(names)})) return ${refusal};`,
      ...storeAll(shape, 'this', names),
      'return this;',
    ]);
  if (!isLong(shape)) return [setting('set', otherwise)];
  const call = '(this._setValues as (...values: unknown[]) => unknown)(...arguments)';
  return [setting('_setValues', 'false'), method('set', {}, [`return ${call} || ${otherwise};`])];
}

function unrolledSetters(shape: ClassShape): Member[] {
  return [
    ...setMethods(shape),
    fill('setZero', storeAll(shape, 'this', zeroValues(shape))),
    ...(hasFields(shape) ? [] : [fill('setIdentity', storeAll(shape, 'this', identityValues(shape)))]),
    ...(hasFields(shape)
      ? spillMembers(shape)
      : shape.denseKind === 'matrix' && isFloat(shape)
        ? [loadMethod(shape)]
        : []),
  ];
}

/** How a decomposition hands over a result without allocating, and a small view writes the fields of its parent. */
function loadMethod(shape: ClassShape): Member {
  const names = localNames(shape, '');
  if (isLong(shape)) {
    const copy = store(element('m', 0, 'k'), roundedValues(shape, [element('list', 0, 'k')])[0]);
    const lines = linesOf(shape, ['const m = this._m;', loop('k', names.length, [copy])]);
    return method('_load', { list: 'number[]' }, [...lines, 'return this;']);
  }
  // A write through a proxy may run code that changes `spilled`, so all of that is read first.
  const reads = hasFields(shape) ? names.map((name, k) => `const ${name} = list[${k}];`) : [];
  const values = hasFields(shape) ? names : names.map((_, k) => element('list', k));
  return method('_load', { list: 'number[]' }, [
    ...reads,
    ...storeAll(shape, 'this', values),
    'return this;',
  ]);
}

/** How a small view reaches the fields of a vector. */
function spillMembers(shape: ClassShape): Member[] {
  const stores = componentsOf(shape).map((name, k) => `spilled[${k}] = this._${name};`);
  return [method('_spill', {}, [...stores, 'return spilled;'], 'spilled'), loadMethod(shape)];
}

/** Getting coefficients in and out. */
export function accessMembers(shape: ClassShape): Member[] {
  return [
    ...indexedMembers(shape),
    ...(isLooped(shape) ? loopedSetters(shape) : unrolledSetters(shape)),
    assignMethod(shape),
    toArrayMethod(shape),
  ];
}
