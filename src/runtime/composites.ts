// Rotations and shapes that are made of vectors and numbers. A kernel sees each as one column of numbers.

import { roundTo } from '../core/scalar.js';
import { FIXED, type Shape } from '../core/shape.js';
import { ComputedStore } from '../core/storage/computed.js';
import type { Store } from '../core/storage/store.js';
import { PERMANENT, StridedStore, type Fields } from '../core/storage/strided.js';

/** The fields of each, in the order of the column: those that hold several numbers, and then any that holds one. */
const FIELDS = {
  angleAxis: { lists: ['_axis'], numbers: ['_angle'] },
  rotation2D: { lists: [], numbers: ['_angle'] },
  box: { lists: ['_min', '_max'], numbers: [] },
  plane: { lists: ['_normal'], numbers: ['_offset'] },
  line: { lists: ['_origin', '_direction'], numbers: [] },
  sphere: { lists: ['_center'], numbers: ['_radius'] },
  frustum: { lists: ['_planes'], numbers: ['_end'] },
} as const;

export type CompositeCategory = keyof typeof FIELDS;

/** The fields that hold a 3-vector. In the plane, its z is 0. */
export type VectorField = Exclude<(typeof FIELDS)[CompositeCategory]['lists'][number], '_planes'>;

export type NumberField = (typeof FIELDS)[CompositeCategory]['numbers'][number];

export function isCompositeCategory(category: string): category is CompositeCategory {
  return Object.hasOwn(FIELDS, category);
}

export function vectorFieldsOf(category: CompositeCategory): readonly VectorField[] {
  return category === 'frustum' ? [] : FIELDS[category].lists;
}

/** Where each of the `size` numbers is: a field, and its key within that unless it is the field itself. */
export function placesOf(
  category: CompositeCategory,
  size: number,
): [field: string, key?: string | number][] {
  const { lists, numbers } = FIELDS[category];
  const keys = Array.from({ length: (size - numbers.length) / lists.length }, (_, k) =>
    category === 'frustum' ? k : `_${'xyz'[k]}`,
  );
  return [
    ...lists.flatMap((field) => keys.map((key): [string, string | number] => [field, key])),
    ...numbers.map((field): [string] => [field]),
  ];
}

/** The column of numbers of a value. It overlaps the vectors that the value hands out. */
export function compositeStore(value: object, category: CompositeCategory, shape: Shape): Store {
  type Holder = Record<string | number, number>;
  const [{ scalar, rows }, fields] = [shape, value as Record<string, Holder & Fields>];
  const places = placesOf(category, rows).map(([field, key]) =>
    key === undefined ? ([value as Holder, field] as const) : ([fields[field], key] as const),
  );
  const vectors = vectorFieldsOf(category).map(
    (field) => new StridedStore('fields', scalar, 3, 1, FIXED, fields[field], 0, 1, 3, PERMANENT),
  );
  return new ComputedStore(
    shape,
    vectors,
    (i) => places[i][0][places[i][1]],
    (i, _, number) => void (places[i][0][places[i][1]] = roundTo(scalar, number)),
  );
}
