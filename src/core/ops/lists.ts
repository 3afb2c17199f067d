// Geometry on plain lists of doubles. Each is right over the whole range of doubles.

export type List = readonly number[];

export function dotOf(a: List, b: List): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function scaled(a: List, factor: number): number[] {
  const result = a.slice();
  for (let k = 0; k < a.length; k++) result[k] *= factor;
  return result;
}

/** `a + b * factor`. */
export function plus(a: List, b: List, factor: number): number[] {
  const result = a.slice();
  for (let k = 0; k < a.length; k++) result[k] += b[k] * factor;
  return result;
}

function largestOf(a: List): number {
  return a.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

export function lengthOf(a: List): number {
  const largest = largestOf(a);
  if (!(largest > 0 && largest < Infinity)) return largest;
  return largest * Math.sqrt(a.reduce((sum, value) => sum + (value / largest) ** 2, 0));
}

/** The unit vector. Zero stays zero. */
export function directionOf(a: List): number[] {
  const largest = largestOf(a);
  if (largest === 0) return [...a];
  const scaledDown = a.map((value) => value / largest);
  const length = Math.sqrt(dotOf(scaledDown, scaledDown));
  return scaledDown.map((value) => value / length);
}

export function isZeroList(a: List): boolean {
  return a.every((value) => value === 0);
}
