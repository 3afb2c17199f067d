import { readFileSync } from 'node:fs';

const SCALARS = { f: 'f32', d: 'f64', i: 'i32', b: 'bool' };

const SPELLED = ['NaN', 'Infinity', '-Infinity', '-0'];

/** A matrix or an array as Eigen had it, with `data` in column-major order. */
export class Recorded {
  constructor(denseKind, scalar, rows, cols, data) {
    Object.assign(this, { denseKind, scalar, rows, cols, data });
  }

  at(row, col) {
    return this.data[row + col * this.rows];
  }

  /** The same scalar and shape, with each coefficient from its column-major index. */
  refilled(valueAt) {
    const data = this.data.map((_, index) => valueAt(index));
    return new Recorded(this.denseKind, this.scalar, this.rows, this.cols, data);
  }
}

function decodeDense(denseKind, [rows, cols, data, suffix], caseScalar) {
  const scalar = suffix ? SCALARS[suffix] : caseScalar;
  // An f32 is written with just the digits that tell it from other f32s.
  const numbers = data.map((value) => (scalar === 'f32' ? Math.fround(Number(value)) : Number(value)));
  return new Recorded(denseKind, scalar, rows, cols, numbers);
}

function decode(json, scalar, inputs) {
  if (SPELLED.includes(json)) return Number(json);
  if (json === null || typeof json !== 'object') return json;
  if (Array.isArray(json)) return json.map((item) => decode(item, scalar, inputs));
  if ('input' in json) return decode(inputs[json.input], scalar, inputs);
  const denseKind = ['matrix', 'array'].find((name) => name in json);
  if (denseKind) return decodeDense(denseKind, json[denseKind], scalar);
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, decode(item, scalar, inputs)]));
}

/**
 * The cases of a topic, one for each scalar. A line of the file is `[op, scalar suffixes, args, result]`, where
 * `op` is a name and an optional `:variant`.
 */
export function readCases(topic) {
  const file = new URL(`recorded/${topic}.json`, import.meta.url);
  const { inputs, cases } = JSON.parse(readFileSync(file, 'utf8'));
  return cases.flatMap(([op, suffixes, args, result], index) =>
    Array.from(suffixes, (suffix) => ({
      op,
      name: op.split(':')[0],
      scalar: SCALARS[suffix],
      args: decode(args, SCALARS[suffix], inputs),
      expected: decode(result, SCALARS[suffix], inputs),
      source: `recorded/${topic}.json:${inputs.length + index + 3}`,
    })),
  );
}
