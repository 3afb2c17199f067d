import type { Buffer } from '../../graph/effects.js';
import type { Node } from '../../graph/nodes.js';
import { capitalised } from '../../source-file.js';
import type { Machine } from '../machine.js';
import { pathName, type Names } from '../names.js';
import type { Builtin, Part } from '../values.js';
import type { BufferLayout } from './layouts.js';
import { typedArrayOf, wholeRun } from './typed-arrays.js';
import { dynamicMatrixOf } from './windows.js';

/** A typed array or a dynamic matrix that fused code is handed. */
export interface BufferSlot {
  readonly path: readonly string[];
  readonly layout: BufferLayout;
  /** The parameter that holds the typed array, or the matrix's `Span`. */
  readonly name: string;
  readonly buffer: Buffer;
  /** Whether the kernel takes hold of it, and so might notice a wrong one. */
  isSeen: boolean;
}

export function bufferParameter(
  machine: Machine,
  names: Names,
  path: readonly string[],
  layout: BufferLayout,
): [Builtin, BufferSlot] {
  const [{ graph }, { element, matrix }] = [machine, layout];
  const name = names.pick(pathName(path));
  const field = (key: string, object = name): Node =>
    graph.input({ kind: 'field', object, field: key }, 'i32', names.pick(name + capitalised(key)));
  const slotOf = (buffer: Buffer): BufferSlot => ({ path, layout, name, buffer, isSeen: false });
  if (!matrix) {
    const buffer = { array: name, element, length: field('length') };
    return [typedArrayOf(machine, wholeRun(machine, buffer), 0), slotOf(buffer)];
  }
  const array = names.pick(`${name}Data`);
  const [rows, cols] = (['rows', 'cols'] as const).map((key) =>
    matrix[key] === undefined ? field(key) : graph.constant(matrix[key]),
  );
  const strides = {
    offset: field('offset'),
    rowStep: field('rowStep'),
    colStep: field('colStep'),
    rows,
    cols,
  };
  const buffer = { array, element, length: field('length', `${name}.data`), strides };
  const { category, scalar } = matrix;
  const spelled: Part[] = [(module) => module.runtime('matrixOver'), `(${name}, '${category}')`];
  const value = dynamicMatrixOf(
    machine,
    {
      buffer,
      category,
      scalar,
      rows,
      cols,
      locate: (i, j) => [i, j],
      spelled,
    },
    0,
  );
  return [value, slotOf(buffer)];
}
