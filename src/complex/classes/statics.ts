import {
  checkArgumentCount,
  checkFunction,
  checkInteger,
  checkList,
  checkOptions,
  requireSameShape,
  wrongType,
} from '../../core/checks.js';
import { shapeAt, shapeFrom, sizeCount, type ClassSpec } from '../../core/classes/class-spec.js';
import type { Static, StaticsOf } from '../../core/classes/define.js';
import { operand } from '../../core/classes/results.js';
import { construct, outOfFromArray, STATICS, type StaticName } from '../../core/classes/statics.js';
import { constantStore } from '../../core/ops/coefficient-wise.js';
import type { Store } from '../../core/storage/store.js';
import { allocate } from '../../core/storage/strided.js';
import { LONGEST, mapStore, OPTION_KINDS, type MapOptions } from '../../core/views/maps.js';
import { checkComplex } from '../number/complex.js';
import { fillParts, partsBy, type PartName, type Parts } from '../ops/parts.js';
import type { ComplexFixedClass } from '../types/classes.js';
import { ComplexDense } from './dense.js';
import { complexCopy, complexOperand } from './results.js';
import { complexKindOf } from './dense-kinds.js';

// Most statics split their arguments, and leave the rest to the real static of the same name.

function valueBy(type: ClassSpec, make: (part: PartName) => Store): ComplexDense {
  return complexKindOf(type).wrap(partsBy(make));
}

function splitting(
  name: StaticName,
  split: (op: string, args: unknown[], part: PartName, sizes: number) => unknown[],
): Static<ComplexDense> {
  return (op, type, args) =>
    valueBy(type, (part) => STATICS[name](op, type, split(op, args, part, sizeCount(type)))._store());
}

function partOfEach(op: string, values: unknown, part: PartName): number[] {
  return Array.from(checkList(op, values), (value) => checkComplex(op, value)[part]);
}

function afterSizes(op: string, args: unknown[], part: PartName, sizes: number): unknown[] {
  return [...args.slice(0, sizes), ...partOfEach(op, args.slice(sizes), part)];
}

function inLines(op: string, [lines]: unknown[], part: PartName): unknown[] {
  const partOfLine = (line: unknown): unknown =>
    line instanceof ComplexDense ? line[`_${part}`] : partOfEach(op, line, part);
  return [Array.from(checkList(op, lines), partOfLine)];
}

function inJson(op: string, [json]: unknown[], part: PartName): unknown[] {
  const fields = Object(json) as Record<string, unknown>;
  if (!(part in fields)) throw wrongType(op, 'the parsed result of toJSON, with re and im', json);
  return [{ ...fields, data: fields[part] }];
}

function realPattern(name: StaticName): Static<ComplexDense> {
  return (op, type, args) => {
    const re = STATICS[name](op, type, args)._store();
    return complexKindOf(type).wrap({ re, im: allocate(re) });
  };
}

function copyOf(op: string, type: ClassSpec, source: Parts): ComplexDense {
  const shape = shapeAt(op, type, source.re.rows, source.re.cols);
  return complexCopy(op, complexKindOf(type), shape, source, undefined);
}

function fromParts(op: string, type: ClassSpec, args: unknown[]): ComplexDense {
  checkArgumentCount(op, args, 2);
  const re = operand(op, type.denseKind, type.scalar, args[0]);
  const im = args[1] === undefined ? constantStore(re, 0) : operand(op, type.denseKind, type.scalar, args[1]);
  requireSameShape(op, re, im);
  return copyOf(op, type, { re, im });
}

function fromArray(op: string, type: ClassSpec, [values, ...rest]: unknown[]): ComplexDense {
  const place = outOfFromArray(type) - 1;
  const others = rest.map((argument, k) => (k === place ? undefined : argument));
  const value = valueBy(type, (part) =>
    STATICS.fromArray(op, type, [partOfEach(op, values, part), ...others])._store(),
  );
  const source = value._parts();
  return rest[place] === undefined
    ? value
    : complexCopy(op, value._denseKind, source.re, source, rest[place]);
}

function fromFunction(op: string, type: ClassSpec, args: unknown[]): ComplexDense {
  const shape = shapeFrom(op, type, args);
  checkArgumentCount(op, args, sizeCount(type) + 1);
  const valueAt = checkFunction(op, args[sizeCount(type)]);
  const result = valueBy(type, () => allocate(shape));
  fillParts(result._parts(), (i, j) => checkComplex(op, valueAt(i, j)));
  return result;
}

/** Each coefficient is two neighbours in the buffer, and the options count coefficients. */
function mapInterleaved(op: string, type: ClassSpec, args: unknown[]): ComplexDense {
  checkArgumentCount(op, args, sizeCount(type) + 2);
  const [buffer, ...rest] = args;
  const shape = shapeFrom(op, type, rest);
  const options = checkOptions<MapOptions>(op, rest[sizeCount(type)], OPTION_KINDS);
  const doubled = (name: string, count: number, least = -LONGEST): number =>
    2 * checkInteger(op, name, count, least, LONGEST);
  const { offset = 0, innerStride = 1, outerStride, rowMajor } = options;
  return valueBy(type, (part) =>
    mapStore(op, shape, buffer, {
      offset: doubled('offset', offset, 0) + (part === 'im' && shape.rows * shape.cols > 0 ? 1 : 0),
      innerStride: doubled('innerStride', innerStride),
      outerStride: outerStride === undefined ? undefined : doubled('outerStride', outerStride),
      rowMajor,
    }),
  );
}

/** What `new` does: zeros, or for a fixed shape its values row by row. */
export function constructComplex(type: ClassSpec, args: unknown[]): ComplexDense {
  const hasValues = sizeCount(type) === 0;
  return valueBy(type, (part) =>
    construct(type, hasValues ? partOfEach(`new ${type.name}`, args, part) : args)._store(),
  );
}

type ComplexStaticName = StaticsOf<ComplexFixedClass<'matrix', 'f64', 4, 1>>;

export const COMPLEX_STATICS = /* @__PURE__ */ listComplexStatics();

function listComplexStatics(): Record<ComplexStaticName, Static<ComplexDense>> {
  return {
    zero: realPattern('zero'),
    ones: realPattern('ones'),
    identity: realPattern('identity'),
    unit: realPattern('unit'),
    unitX: realPattern('unitX'),
    unitY: realPattern('unitY'),
    unitZ: realPattern('unitZ'),
    unitW: realPattern('unitW'),
    constant: splitting('constant', afterSizes),
    linSpaced: splitting('linSpaced', afterSizes),
    random: splitting('random', (_, args) => args),
    fromRows: splitting('fromRows', inLines),
    fromCols: splitting('fromCols', inLines),
    fromArray,
    fromJSON: splitting('fromJSON', inJson),
    from: (op, type, [other]) =>
      copyOf(op, type, complexOperand(op, complexKindOf(type), type.scalar, other)),
    fromParts,
    fromFunction,
    map: mapInterleaved,
  };
}
