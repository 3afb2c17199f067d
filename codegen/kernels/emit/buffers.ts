// How fused code is handed its typed arrays and dynamic matrices.

import { SUFFIXES } from '../../../src/core/scalar.js';
import { isLoad, storesIn } from '../../graph/effects.js';
import { capitalised } from '../../source-file.js';
import { ARRAY_CLASSES } from '../buffers/layouts.js';
import type { BufferSlot } from '../buffers/parameters.js';
import type { Inputs } from '../inputs.js';
import { pathText } from '../names.js';
import type { Trace } from '../trace.js';
import type { ModuleText } from './module.js';
import type { Routine } from './routine.js';

export interface BufferOperand extends BufferSlot {
  readonly isWritten: boolean;
  /** Whether any element of it is loaded or stored. */
  readonly isAddressed: boolean;
}

export function bufferOperands({ buffers }: Inputs, { effects, live }: Routine): BufferOperand[] {
  const [stores, loads] = [storesIn(effects), [...live].filter(isLoad)];
  return buffers
    .filter(({ isSeen }) => isSeen)
    .map((slot) => {
      const [isWritten, isRead] = [stores, loads].map((uses) =>
        uses.some(({ address }) => address.buffer === slot.buffer),
      );
      return { ...slot, isWritten, isAddressed: isWritten || isRead };
    });
}

function classOf({ layout }: BufferSlot): string {
  return `${layout.element === 'f64' ? '' : 'globalThis.'}${ARRAY_CLASSES[layout.element]}`;
}

/** The constant that describes a buffer to the run time. */
export function bufferLayout(operand: BufferOperand, module: ModuleText): string {
  const {
    layout: { element, matrix },
    isWritten,
  } = operand;
  const shape = matrix ? [`'${matrix.category}'`, matrix.rows ?? -1, matrix.cols ?? -1] : [];
  const args = [classOf(operand), isWritten, ...shape];
  return module.constant(
    `${isWritten ? 'written' : 'read'}${matrix ? `${capitalised(matrix.category)}${matrix.rows ?? 'X'}${matrix.cols ?? 'X'}${SUFFIXES[matrix.scalar]}` : ARRAY_CLASSES[element]}`,
    `/* @__PURE__ */ ${module.runtime('bufferLayoutOf')}(${args.join(', ')})`,
  );
}

/** What the twin passes: the typed array or the matrix's `Span`, or `undefined` where the fused code cannot use it as it is. */
export function bufferArgument(operand: BufferOperand, module: ModuleText): string {
  const finder = module.runtime(operand.layout.matrix ? 'spanOf' : 'arrayOf');
  return `${finder}(${pathText(operand.path)}, ${bufferLayout(operand, module)})`;
}

export function bufferParameter(operand: BufferOperand, module: ModuleText): string {
  const type = operand.layout.matrix ? `${module.runtime('Span')}<${classOf(operand)}>` : classOf(operand);
  return `${operand.name}: ${type} | undefined`;
}

/** Declares the arrays of the file's own that a routine addresses, and tells how many there are. */
export function declareOwnArrays({ effects, live }: Routine, module: ModuleText): number {
  const buffers = new Set(
    [...storesIn(effects), ...[...live].filter(isLoad)].map(({ address }) => address.buffer),
  );
  const own = [...buffers].filter(({ initializer }) => initializer);
  for (const { array, initializer } of own) module.declare(array, initializer as string);
  return own.length;
}

export function bufferEntry(
  operands: readonly BufferOperand[],
  { apart }: Trace,
  module: ModuleText,
): string[] {
  const tests = apart.map((pair) => {
    const names = pair.map((buffer) => operands.find((operand) => operand.buffer === buffer)?.name);
    return `if (!${module.runtime('areApart')}(${names.join(', ')})) return false;`;
  });
  const arrays = operands.filter(({ layout, isAddressed }) => layout.matrix && isAddressed);
  return [
    ...(operands.length > 0
      ? [`if (${operands.map(({ name }) => `${name} === undefined`).join(' || ')}) return false;`]
      : []),
    ...tests,
    ...arrays.map(({ name, buffer }) => `const ${buffer.array} = ${name}.data;`),
  ];
}
