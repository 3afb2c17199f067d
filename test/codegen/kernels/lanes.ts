import { describe, expect, it } from 'vitest';
import { Matrix3Xf, Vector3f } from '../../../src/index.js';
import { seeded } from '../../support/random.js';
import { FORMULAS, WITHOUT_LANES } from './lane-sources.js';
import { tally } from './lane-tally.js';
import { workspace } from './workspace.js';

/** Enough turns for any loop to use its lanes. */
const LONG = 2400;

const AWKWARD = [
  0,
  -0,
  NaN,
  Infinity,
  -Infinity,
  3e38,
  -1e30,
  1e20,
  1e-20,
  -1e-25,
  1e-30,
  1e-44,
  1e9,
  1e14,
  5000,
];

function floats(length, seed = 1, low = -1, high = 1) {
  const random = seeded(seed);
  return Float32Array.from({ length }, () => low + (high - low) * random());
}

/** The numbers in a result or an argument. A map counts with all of its array. */
function numbersOf(value) {
  if (ArrayBuffer.isView(value)) return value;
  if (typeof value !== 'object') return [value];
  return value.toArray ? value.toArray() : Object.values(value).flatMap((part) => [...numbersOf(part)]);
}

function outcomeOf(call, make) {
  const made = make();
  const { args, memory = [] } = Array.isArray(made) ? { args: made } : made;
  try {
    return [call(...args), ...args, ...memory].map(numbersOf);
  } catch (error) {
    return [`${error.name}: ${error.message}`, ...args, ...memory].map(numbersOf);
  }
}

/** Each number is within `relative` of its own size, or within `absolute`. Others than finite numbers are the same. */
function expectClose(got, wanted, relative, absolute, context) {
  wanted.forEach((numbers, part) => {
    expect(got[part].length).toBe(numbers.length);
    const k = numbers.findIndex((x, k) =>
      Number.isFinite(x)
        ? !(Math.abs(got[part][k] - x) <= relative * Math.abs(x) + absolute)
        : !Object.is(got[part][k], x),
    );
    if (k >= 0) expect.fail(`${context}: number ${k} of part ${part} is ${got[part][k]}, not ${numbers[k]}`);
  });
}

/** Holds a twin with lanes against the same without, and against the plain function. Gives the turns that lanes did. */
async function lanesIn(name, make, { relative = 2e-6, absolute = 2e-6, isPlainAlike = true } = {}) {
  const kernel = (await workspace.load('lanes.ts'))[name];
  Object.assign(tally, { turns: 0, advances: 0, isOff: true });
  const looped = outcomeOf(kernel.twin, make);
  tally.isOff = false;
  const got = outcomeOf(kernel.twin, make);
  expectClose(got, looped, relative, absolute, `${name} against its JavaScript loop`);
  if (isPlainAlike)
    expectClose(got, outcomeOf(kernel.plain, make), relative, absolute, `${name} against its source`);
  return tally.turns;
}

/** Lanes do whole groups of four. */
function whole(count) {
  return count - (count % 4);
}

function interleaved(count, [first, second], outerStride) {
  const data = floats(count * outerStride + 16).subarray(1);
  const [P, V] = [first, second].map((offset) => Matrix3Xf.map(data, 3, count, { offset, outerStride }));
  return { args: [P, V, new Vector3f(0, -9.8, 1), 1 / 60], memory: [data] };
}

describe('lanes', () => {
  it.each(FORMULAS.map((formula, k) => [formula, `formula${k}`]))('compute %s', async (formula, name) => {
    // Near its zeros, a cosine, a logarithm or a remainder shows the rounding of its argument.
    const absolute = /cos|%|log/.test(formula) ? 2e-5 : 2e-27;
    const ordinary = () => [floats(LONG, 1, 0.1, 1.4), floats(LONG, 2, 0.5, 2), new Float32Array(LONG), 3.3];
    expect(await lanesIn(name, ordinary, { absolute })).toBeGreaterThan(
      formula.includes('1e30') ? -1 : 0.95 * LONG,
    );
    // Each awkward pair is alone in its group, and far enough from the last for lanes to have been tried again.
    const pairs = [...AWKWARD, 0.1, 2.5, -0.5].flatMap((a) => [...AWKWARD, 1].map((b) => [a, b]));
    const [x, y] = [0, 1].map((side) => {
      const items = new Float32Array(73 * pairs.length).fill(side ? 1.3 : 0.7);
      pairs.forEach((pair, k) => (items[73 * k + 72] = pair[side]));
      return items;
    });
    for (const c of formula.match(/\bc\b/) ? [0.1, 2.5, 1e9 + 0.3, 1e-60, -1e60, -Infinity, NaN] : [0])
      await lanesIn(name, () => [x, y, new Float32Array(x.length), c], { absolute });
  });

  it('keep the digits of the functions of Math', async () => {
    const near = Float32Array.from({ length: LONG }, (_, k) => ((k - 1000) * Math.PI) / 2);
    const cases = [
      ['sin(a)', near],
      ['sin(a)', floats(LONG, 3, -4000, 4000)],
      ['cos(a * b)', floats(LONG, 4, -200, 200)],
      ['log(a)', floats(LONG, 6, -80, 80).map(Math.exp)],
      ['log(a)', floats(LONG, 7, 0.5, 2)],
      ['atan2(a, b)', floats(LONG, 8, -4, 4)],
      ['exp(a)', floats(LONG, 5, -60, 87)],
    ];
    for (const [formula, x] of cases) {
      const make = () => [x, new Float32Array(LONG).fill(1), new Float32Array(LONG), 0];
      const name = `formula${FORMULAS.indexOf(`Math.${formula}`)}`;
      expect(await lanesIn(name, make, { relative: 3 * 2 ** -23, absolute: 0 })).toBe(LONG);
    }
  });

  it('take every count, and change nothing outside the items', async () => {
    for (let k = 0; k < 20; k++) {
      const count = k < 10 ? k : LONG + k;
      const expected = k < 10 ? 0 : whole(count);
      expect(await lanesIn('fall', () => interleaved(count, [1, 4], 7))).toBe(expected);
      expect(await lanesIn('bounce', () => [floats(5 * count + 4), count, 5, 0.25])).toBe(expected);
      const apart = () => [floats(3 * count), floats(3 * count + 4, 2), count];
      expect(await lanesIn('normalise', apart)).toBe(expected);
    }
  });

  it('leave to JavaScript arguments that overlap, shared buffers, and strides that do not suit', async () => {
    expect(await lanesIn('fall', () => interleaved(LONG, [5, 0], 8))).toBe(LONG);
    for (const offsets of [
      [0, 0],
      [0, 2],
      [0, 8],
      [9, 0],
    ])
      expect(await lanesIn('fall', () => interleaved(LONG, offsets, 8))).toBe(0);
    const shifted = (by) => () => {
      const data = floats(3 * LONG + 3);
      return [data, data.subarray(by), LONG];
    };
    expect(await lanesIn('normalise', shifted(0))).toBe(LONG);
    for (const by of [1, 3]) expect(await lanesIn('normalise', shifted(by))).toBe(0);
    const shared = () => [floats(3 * LONG), new Float32Array(new SharedArrayBuffer(12 * LONG)), LONG];
    expect(await lanesIn('normalise', shared)).toBe(0);
    for (const stride of [0, 1, 2, 3.5, 500])
      expect(
        await lanesIn('bounce', () => [floats(stride * 600 + 4), 600, stride, 0.25], { absolute: 1e-4 }),
      ).toBe(0);
    const spread = () =>
      [0, 1].map((seed) => Matrix3Xf.map(floats(6 * LONG, seed), 3, LONG, { innerStride: 2 }));
    expect(await lanesIn('fall', () => [...spread(), new Vector3f(1, 2, 3), 0.5])).toBe(0);
  });

  it('keep within arrays', async () => {
    expect(await lanesIn('differences', () => [floats(LONG), new Float32Array(LONG)])).toBe(whole(LONG - 2));
    expect(await lanesIn('bounce', () => [floats(3 * LONG), 2 * LONG, 3, 0.25])).toBe(whole(LONG - 1));
  });

  it('normalise and rotate with an awkward vector in one lane', async () => {
    const spoilt = (stride, size) => {
      const data = floats(stride * LONG, 1, 0.1, 1);
      for (let k = 0; k < 4; k++) data.set([size, size, 0], stride * (101 * k + 100));
      return data;
    };
    for (const size of AWKWARD) {
      const turns = await lanesIn('normalise', () => [spoilt(3, size), new Float32Array(3 * LONG), LONG]);
      expect(turns).toBeGreaterThanOrEqual(size === 0 ? LONG : LONG - 16);
      expect(await lanesIn('turn', () => [spoilt(7, size), LONG, 3])).toBeGreaterThanOrEqual(100);
    }
  });

  it('leave to JavaScript a matrix that is too near to singular for f32', async () => {
    const matrices = Float32Array.from({ length: 4 * LONG }, (_, k) => [1.1, 0.3, 0.7, 2][k % 4]);
    matrices.set([1.1, 0.3, 0.7, 0.191], 4000);
    expect(await lanesIn('invert', () => [matrices, new Float32Array(4 * LONG)])).toBe(LONG - 4);
  });

  it('do not take a missing element for 0', async () => {
    const ids = Int32Array.from({ length: LONG }, (_, k) => k % 3);
    expect(await lanesIn('match', () => [floats(LONG), ids, Int32Array.of(0)])).toBe(LONG);
    await lanesIn('match', () => [floats(LONG), ids, new Int32Array(0)]);
  });

  it('back off where groups keep failing', async () => {
    expect(
      await lanesIn('normalise', () => [new Float32Array(30000).fill(1e-30), new Float32Array(30000), 10000]),
    ).toBe(0);
    expect(tally.advances).toBeLessThan(10);
  });

  it('gather from tables, and stop at the item whose index is out of range', async () => {
    const indices = (Type, wrong) =>
      Type.from({ length: LONG }, (_, k) => (k === 1001 ? wrong : (k * 7) % 9));
    for (const wrong of [8, 9, -1, 2 ** 28]) {
      const expected = wrong === 8 ? LONG : 1000;
      const posed = () => [
        floats(3 * LONG),
        indices(Uint16Array, wrong || 9),
        floats(144, 2),
        floats(3 * LONG, 3),
      ];
      if (wrong < 2 ** 16) expect(await lanesIn('pose', posed)).toBe(expected);
      const picked = () => [
        Matrix3Xf.zero(3, LONG),
        Matrix3Xf.map(floats(50), 3, 9, { offset: 2, outerStride: 4 }),
        indices(Int32Array, wrong),
      ];
      expect(await lanesIn('pick', picked)).toBe(expected);
    }
    // In `f32`, 0.7 times 10 is 7.
    const lookUp = () => [
      floats(LONG).fill(0.7, 500, 501).fill(1.05, 900, 901).fill(NaN, 1300, 1301),
      floats(10, 2),
      new Float32Array(LONG),
      10,
    ];
    expect(await lanesIn('lookUp', lookUp, { relative: 0, absolute: 0 })).toBe(LONG - 12);
  });

  it('blend matrices from a table', async () => {
    const joints = Uint8Array.from(floats(2 * LONG, 1, 0, 5));
    const make = () => [
      floats(3 * LONG, 2, 0, 1),
      joints,
      floats(2 * LONG, 3, 0.1, 1),
      floats(80, 4, 0.1, 1),
    ];
    expect(await lanesIn('skin', make)).toBe(LONG);
  });

  it('skip a long arm where no item takes it, and only there', async () => {
    // An item that does not take the arm has an index past the end of the table.
    const x = floats(4 * LONG);
    const indices = Uint8Array.from({ length: LONG }, (_, k) => (x[4 * k + 3] > -0.8 ? 200 : k % 5));
    expect(await lanesIn('respawn', () => [x.slice(), floats(20, 2, 0.2, 1), indices])).toBe(LONG);
  });

  it('take the whole turns out of a phase in doubles', async () => {
    const make = () => [floats(LONG), floats(LONG), new Float32Array(LONG), 86400.1];
    expect(await lanesIn(`formula${FORMULAS.indexOf('Math.cos(a + c)')}`, make)).toBe(LONG);
  });

  it('store integers as their arrays do', async () => {
    const culled = () => [floats(4 * LONG, 1, 0, 1), floats(24, 7), new Uint8Array(LONG).fill(7)];
    expect(await lanesIn('cull', culled)).toBe(LONG);
    const packed = () => [
      floats(LONG),
      ...[
        [Int8Array, 2],
        [Uint8ClampedArray, 1],
        [Int16Array, 1],
        [Uint32Array, 1],
      ].map(([Type, size]) => Type.from(floats(size * LONG, size, -4e9, 4e9), (x, k) => x + k)),
    ];
    expect(await lanesIn('pack', packed, { relative: 0, absolute: 0 })).toBeGreaterThan(0.95 * LONG);
  });

  it('reduce, with the digits of doubles', async () => {
    for (const odd of [0.25, NaN, 1000, -Infinity])
      expect(
        await lanesIn('measure', () => [floats(LONG + 3).fill(odd, 777, 778)], {
          relative: 1e-8,
          absolute: 0,
        }),
      ).toBeGreaterThanOrEqual(LONG - 4);
    const many = new Float32Array(2 ** 19).fill(1 + 2 ** -10);
    expect(await lanesIn('energy', () => [many], { relative: 0, absolute: 0 })).toBe(many.length);
    for (const size of [1e-25, 1e25])
      await lanesIn('energy', () => [new Float32Array(LONG).fill(size)], { absolute: 0 });
    const searched = () => [Matrix3Xf.map(floats(30000), 3, 10000), new Vector3f(0.1, 0.2, 0.3)];
    expect(await lanesIn('nearest', searched)).toBeGreaterThan(9000);
  });

  it('hand on steady values, and the last turn of one that is only overwritten', async () => {
    expect(await lanesIn('ramp', () => [floats(LONG + 1), 0.3, 0.001])).toBe(LONG);
    await lanesIn('ramp', () => [floats(LONG), 1, Infinity]);
    expect(await lanesIn('scratch', () => [floats(LONG)], { relative: 0 })).toBe(LONG - 4);
    expect(await lanesIn('rows', () => [floats(3 * LONG), LONG, 3])).toBe(2 * LONG);
  });

  it('stop at the very item that breaks or throws', async () => {
    for (const at of [0, 1001, 1002, LONG - 1])
      for (const odd of [1000, -1000])
        expect(await lanesIn('until', () => [floats(LONG).fill(odd, at, at + 1)])).toBe(whole(at));
  });

  it('are named in the summary', () => {
    expect(workspace.compile('lanes.ts').summary.at(-1)).toMatch(
      /^rows: \d+ operations, a loop in JavaScript at line \d+, a loop with lanes at line \d+$/,
    );
  });

  it.each(WITHOUT_LANES.map(([, body, reason], k) => [body, reason, k]))(
    'are not made for %s',
    (_, reason, k) => {
      const { diagnostics } = workspace.compile('without-lanes.ts');
      expect(diagnostics.filter(({ line }) => line === k + 2)).toEqual([
        expect.objectContaining({ severity: 'note', message: expect.stringContaining(reason) }),
      ]);
    },
  );
});
