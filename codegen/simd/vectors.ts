import { range } from '../algebra/symbolic.js';
import {
  both,
  less,
  plus,
  repeatWhile,
  times,
  type Code,
  type Declare,
  type Local,
  type WasmModule,
} from './assembler.js';
import { F64, sumOfLanes, VECTOR_BYTES, type Arithmetic } from './floats.js';

// The operations on columns of doubles that factorisations spend the rest of their time in.

/** Vectors in one turn of a loop. */
const UNROLL = 4;

/** A scalar local, and a vector one with the same value in each lane. */
interface Pair {
  readonly scalar: Local;
  readonly vector: Local;
}

type Width = keyof Pair;

/** Walks `length` doubles at each of `pointers`: in unrolled vectors, then single vectors, then one scalar. */
function sweep(
  declare: Declare,
  length: Local,
  pointers: Local[],
  step: (ops: Arithmetic, width: Width, offset: number, part: number) => Code[],
): Code[] {
  const [start, end] = [declare('i32'), declare('i32')];
  const phase = (width: Width, parts: number): Code[] => {
    const doubles = width === 'vector' ? parts * F64.lanes : 1;
    const body = range(parts).flatMap((part) => step(F64[width], width, part * VECTOR_BYTES, part));
    return [
      end.set(plus(start, times(both(length, -doubles), F64.bytes))),
      repeatWhile(less(pointers[0], end), [
        ...body,
        ...pointers.map((pointer) => pointer.advance(doubles * F64.bytes)),
      ]),
    ];
  };
  return [start.set(pointers[0]), ...phase('vector', UNROLL), ...phase('vector', 1), ...phase('scalar', 1)];
}

function pair(declare: Declare, scalar: Local = declare('f64')): Pair {
  return { scalar, vector: declare('v128') };
}

function spread({ scalar, vector }: Pair): Code {
  return vector.set(F64.splat(scalar));
}

export function defineVectorKernels(module: WasmModule): void {
  const two = { length: 'i32', x: 'i32', y: 'i32' } as const;

  module.define('addMultiple', { ...two, factor: 'f64' }, ({ length, x, y, factor }, declare) => {
    const f = pair(declare, factor);
    return [
      spread(f),
      ...sweep(declare, length, [x, y], (ops, width, at) => [
        ops.store(x, at, ops.add(ops.load(x, at), ops.mul(ops.load(y, at), f[width]))),
      ]),
    ];
  });

  module.define('divide', { length: 'i32', x: 'i32', divisor: 'f64' }, ({ length, x, divisor }, declare) => {
    const d = pair(declare, divisor);
    return [
      spread(d),
      ...sweep(declare, length, [x], (ops, width, at) => [
        ops.store(x, at, ops.div(ops.load(x, at), d[width])),
      ]),
    ];
  });

  module.define(
    'dot',
    two,
    ({ length, x, y }, declare) => {
      const sums = range(UNROLL).map(() => pair(declare));
      const [{ scalar, vector }] = sums;
      return [
        ...sweep(declare, length, [x, y], (ops, width, at, part) => [
          sums[part][width].set(ops.add(sums[part][width], ops.mul(ops.load(x, at), ops.load(y, at)))),
        ]),
        vector.set(sums.map((sum): Code => sum.vector).reduce(F64.vector.add)),
        F64.scalar.add(sumOfLanes(vector), scalar),
      ];
    },
    'f64',
  );

  module.define('rotate', { ...two, cos: 'f64', sin: 'f64' }, ({ length, x, y, cos, sin }, declare) => {
    const [c, s, u, v] = [pair(declare, cos), pair(declare, sin), pair(declare), pair(declare)];
    return [
      spread(c),
      spread(s),
      ...sweep(declare, length, [x, y], (ops, width, at) => [
        u[width].set(ops.load(x, at)),
        v[width].set(ops.load(y, at)),
        ops.store(x, at, ops.add(ops.mul(c[width], u[width]), ops.mul(s[width], v[width]))),
        ops.store(y, at, ops.sub(ops.mul(c[width], v[width]), ops.mul(s[width], u[width]))),
      ]),
    ];
  });
}
