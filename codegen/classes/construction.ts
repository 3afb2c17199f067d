import { element } from '../graph/nodes.js';
import { code, loop, store, when, type Statement } from '../graph/statements.js';
import {
  areNumbers,
  diagonalOfOnes,
  identityValues,
  numberParameters,
  storeAll,
  zeroValues,
} from './access-members.js';
import { helper, OUT, type Helper } from './members.js';
import { componentsOf, hasFields, isLong, isLooped, isOfClass, type ClassShape } from './shapes.js';
import { linesOf, localNames, roundedValues, rowByRow } from './storage.js';

/** Lines that return a new value with these column-major coefficients: constants, or the names of variables. */
function created(shape: ClassShape, values: readonly (number | string)[]): string[] {
  if (hasFields(shape)) return linesOf(shape, [code`return new Value(${roundedValues(shape, values)});`]);
  if (values.every((value) => value === 0)) return ['return new Value();'];
  return ['const result = new Value();', ...storeAll(shape, 'result', values, 0), 'return result;'];
}

/** The constructor that users call. It checks its arguments and returns a `Value`. */
export function checkedConstructor(shape: ClassShape): Helper {
  if (isLong(shape)) {
    const filled = '(value._setValues as (...values: unknown[]) => unknown)(...arguments)';
    return helper('Checked', {}, [
      'if (new.target === Checked) {',
      'const value = new Value();',
      `if (arguments.length === 0${isLooped(shape) ? '' : ` || ${filled}`}) return value;`,
      '}',
      'return instantiate(Checked, new.target, arguments);',
    ]);
  }
  const names = localNames(shape, '');
  return helper('Checked', numberParameters(rowByRow(shape, names)), [
    `if (new.target === Checked && arguments.length === 0) ${created(shape, zeroValues(shape)).join('')}`,
    `if (!(new.target === Checked && arguments.length === ${names.length} && ${areNumbers(names)})) return instantiate(Checked, new.target, arguments);`,
    ...created(shape, names),
  ]);
}

function fallback(name: string): string {
  return `return genericStatic(Checked, '${name}', arguments);`;
}

function withoutArguments(name: string, statements: readonly string[]): Helper {
  return helper(name, {}, [`if (arguments.length > 0) ${fallback(name)}`, ...statements]);
}

/** Lines that copy the items from `k` on, to `out` or else a new value. A bad item leaves `out` as it was. */
function copyFromArray(shape: ClassShape): string[] {
  const names = localNames(shape, '');
  const result = `const result = out${hasFields(shape) ? '' : ' ?? new Value()'};`;
  if (isLong(shape)) {
    const check = `if (typeof value !== 'number') ${fallback('fromArray')}`;
    const each = (...body: Statement[]): Statement =>
      loop('i', names.length, ['const value = values[k + i];', check, ...body]);
    const copy = store(element('m', 0, 'i'), roundedValues(shape, ['value'])[0]);
    return linesOf(shape, [
      when(['out !== undefined'], [each()]),
      result,
      'const m = result._m;',
      each(copy),
    ]);
  }
  return [
    ...names.map((name, index) => `const ${name} = values[k${index ? ` + ${index}` : ''}];`),
    `if (!(${areNumbers(names)})) ${fallback('fromArray')}`,
    ...(hasFields(shape) ? [`if (out === undefined) ${created(shape, names).join('')}`] : []),
    result,
    ...storeAll(shape, 'result', names),
  ];
}

function fromArray(shape: ClassShape): Helper {
  const isOutFine = `(out === undefined || (${isOfClass('out', shape, true)}))`;
  return helper('fromArray', { values: 'ArrayLike<number>', 'offset?': 'number', ...OUT }, [
    'const k = offset === undefined ? 0 : offset;',
    `if (!(arguments.length < 4 && ${isOutFine} && hasRoom(values, k, ${shape.rows * shape.cols}))) ${fallback('fromArray')}`,
    ...copyFromArray(shape),
    'return result;',
  ]);
}

function loopedStatics(shape: ClassShape): Helper[] {
  const identity = [
    'const result = new Value();',
    'const m = result._m;',
    diagonalOfOnes(shape, 'm'),
    'return result;',
  ];
  return [
    withoutArguments('zero', ['return new Value();']),
    withoutArguments('identity', linesOf(shape, identity)),
    fromArray(shape),
  ];
}

/** The statics that are worth unrolling. The rest come from the generic path. */
export function unrolledStatics(shape: ClassShape): Helper[] {
  if (isLooped(shape)) return loopedStatics(shape);
  const constant = (name: string, values: readonly number[]): Helper =>
    withoutArguments(name, created(shape, values));
  const axes = hasFields(shape) ? componentsOf(shape) : [];
  return [
    constant('zero', zeroValues(shape)),
    ...(hasFields(shape) ? [] : [constant('identity', identityValues(shape))]),
    ...axes.map((axis) =>
      constant(
        `unit${axis.toUpperCase()}`,
        axes.map((other) => +(other === axis)),
      ),
    ),
    fromArray(shape),
  ];
}
