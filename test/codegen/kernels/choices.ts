// Constructs whose outcome hangs on run-time values: `switch`, lists that grow, values that may be missing, and indices.

import { describe, expect, it } from 'vitest';
import { Matrix3d, Vector3d } from '../../../src/index.js';
import { seeded } from '../../support/random.js';
import { expectAgreement, expectFused } from './agreement.js';
import { workspace } from './workspace.js';

const PREAMBLE = `
  import rig from './choices.json' with { type: 'json' };
  enum Mode { Off, Slow, Fast }
  const AXES = [Vector3d.unitX(), Vector3d.unitY(), Vector3d.unitZ()], WEIGHTS = [3, 1, 4, 1, 5];
  const root = (x: number) => (x >= 0 ? Math.sqrt(x) : undefined);
  function hit(u: Vector3d, x: number) { if (u.x < x) return null; return { t: u.x - x, at: u.scale(x) }; }`;

/** Bodies of kernels, which have the numbers x and y, the indices i and j from 0 to 2, the vectors u and v, and the 3x3 m. */
const BODIES = {
  'a switch that returns':
    'switch (i) { case Mode.Off: return 0; case Mode.Slow: return x; default: return x * y; }',
  'a switch that falls through':
    'switch (x) { case 0: u.x = 5; case 1: { u.y += u.x; if (y > 0) break; } default: u.z++; case -1: case -2: v.x = u.z; break; case 2: } return u.sum();',
  'a switch with no default': 'switch (i) { case 0: return u; case 1: return v.neg(); }',
  'a switch whose labels have effects':
    "switch (x) { case y++: return y; case u.x++: break; case y++: y *= 3; } switch (m.scalar as string) { case 'f32': return 0; case 'f64': y++; } return y;",
  'a switch in a loop':
    'for (const e of u) { switch (e) { case 0: continue; case 1: break; case 2: throw new Error(); default: x += e; } y += x; } return y;',
  'a variable that each case sets':
    'let w!: Vector3d; switch (i) { case 0: w = u; break; case 1: w = v; break; case 2: w = u.add(v); } w.x += 1; return w.sum();',
  'a string that a test chooses':
    "const side = x > 0 ? 'left' : x < 0 ? 'right' : '', other = y > 0 ? 'left' : undefined; switch (side) { case 'left': u.x++; break; case 'right': u.y++; } return [side === other, !side, (other ?? 'right') !== side];",
  'arithmetic on a missing number':
    'const a = y > 0 ? x : y < 0 ? null : undefined; return [a! + 1, Math.abs(a!), a! >= 0, -a!];',
  push: 'const list: Vector3d[] = []; for (let k = 0; k < 3; k++) list.push(m.col(k).scale(x)); list[3] = u.neg(); return [list.push(v.neg()), list];',
  'a push that hangs on a test':
    'const list: number[] = []; for (const e of u) if (e > 0) list.push(e, x); else if (e < -1) list.push(y); let sum = 0; for (const e of list) sum = 2 * sum + e; return [list.length, sum, list[1] ?? 9, list.reduce((a, b) => 3 * a + b, 1), list.map((e, k) => e * k)];',
  'a push in each arm':
    'const list = [x]; if (y > 0) list.push(1, 2); else { list.push(3); v.set(list[0], list[1], list.length); } return list;',
  'a loop that sees its own pushes':
    'const list = [x]; for (const e of list) if (list.length < 4) list.push(e + y); list.forEach((e) => list.push(e)); return list;',
  'entries, keys and values':
    'const list = [x, y, 1]; for (const [k, e] of list.entries()) { list[2] += k * e; } for (const [k, w] of AXES.entries()) u.addInPlace(w.scale(k)); return [list, [...list.keys()], [...list.values()]];',
  'Array and Array.from':
    'return [Array.from({ length: 3 }, (_, k) => u.at(k) * k), Array.from(v), Array.from(m.colwise(), (c) => c.sum()), Array.from(AXES, (w) => w.dot(u)), new Array<number>(3).fill(x).fill(y, -1), Array(x, y)];',
  'flatMap and its like':
    'return [AXES.flatMap((w, k) => [w.dot(u), k]), [x, y].flatMap((e) => (e > 0 ? [e, e] : [])), [[x], [y, 1]].flat(), [x].concat([y], 2), WEIGHTS.slice(1, -1), WEIGHTS.at(-1)];',
  searches:
    'const list = u.toArray(); return [list.some((e) => v.x++ < e), list.every((e) => e > x), list.find((e) => e > y), list.findIndex((e) => e > y), list.filter((e) => e !== x), [u, v].find((w) => w.y > 0)?.z];',
  'a number that may be missing': 'return root(x);',
  'a vector that may be missing': 'u.x++; if (x > 0) return u.cross(v); return y > 0 ? null : undefined;',
  'an argument that may be missing': 'return x > 0 ? u : null;',
  'an object that may be missing': 'return hit(u, x);',
  'parts that may be missing':
    'return { t: root(x), first: hit(u, y), list: [x > y ? v.neg() : undefined, x] };',
  'tests for a missing value':
    'const [a, b, c] = [root(x), hit(u, y), y > 0 ? x : y < 0 ? null : undefined]; return [a === undefined, a !== undefined, a == null, b === null, (b as unknown) === undefined, !a, !b, a === c, a == c, a === 1, c === null, a ? 1 : 2];',
  'defaults for a missing value':
    'const f = (a: number | null = u.x++) => a ?? 7; let a = root(y); a ??= v.x++; const { t = 4 } = { t: root(x) }; return [root(x) ?? y, f(root(x)), f(y > 0 ? x : y < 0 ? null : undefined), a, t, root(x) || 5, root(x) && 6, (hit(u, x) ?? hit(v, x))?.t];',
  'optional chains':
    'const h = hit(u, x), w = y > 0 ? v : undefined; w?.scaleInPlace(u.y++); return [h?.at.add(v).x, h && h.t, h?.at.dot(w ?? u) ?? 0, (h || { t: 1, at: u }).t];',
  'the nearest of several hits':
    'let best: { t: number; k: number } | undefined; for (let k = 0; k < 3; k++) { const t = root(u.at(k)); if (t === undefined) continue; if (!best || t < best.t) best = { t, k }; } if (best) v.setAt(best.k, best.t); return best;',
  'a missing value behind a throw':
    'const h = hit(u, x); v.x = 3; if (!h) throw new RangeError(); return h.at;',
  'a missing value that is asserted':
    'v.x = 3; return hit(u, x)!.t + (y > 0 ? { o: hit(v, y) } : undefined)?.o!.t! || 1;',
  'coefficients at run-time indices':
    'u.setAt(i, m.at(i, j) + v.at(j)); m.setAt(j, 1, x).setCoeff(3 * i + j, y); return [m.coeff(2, j), m.at(i + j), u.coeff((i + 1) % 3)];',
  'views at run-time positions':
    'm.col(i).swap(u); m.row(j).scaleInPlace(x); m.block(i >> 1, j >> 1, 2, 2).transposeInPlace(); return [v.segment(i & 1, 2).sum(), m.middleCols(j & 1, 2).sum(), m.middleRows(i, 1).sum(), m.col(i).at(j)];',
  'a view at a run-time position as the result': 'return m.col(i);',
  'items at run-time indices':
    'const list = [x, y, 7]; list[i] += WEIGHTS[i + j]; [u, v, u][j].x = list[j]; return [list, AXES[i].dot(u), list.at(-1 - i)];',
  'the index of an extremum':
    'const { row, col } = m.argMin(), k = u.argMax().index; m.row(row).swap(m.row(0)); v.setAt((k + 1) % 3, 0); return u.at(k) + m.at(0, col);',
  'imported JSON':
    'for (let k = 0; k < rig.turns; k++) x += rig.arms[k].length * rig.gain; return x + rig.arms[i].length;',
};

const names = Object.keys(BODIES);
const PARAMETERS = 'x: number, y: number, i: number, j: number, u: Vector3d, v: Vector3d, m: Matrix3d';
workspace.add(
  'choices.json',
  '{ "gain": 2, "turns": 2, "arms": [{ "length": 3 }, { "length": 5 }, { "length": 7 }] }',
);
workspace.addSource(
  'choices.ts',
  PREAMBLE,
  'export const lengthen = () => rig.arms[0].length++;',
  names.map((name, k) => `/** @kernel */ export function case${k}(${PARAMETERS}) { ${BODIES[name]} }`),
);

// tsc allows this import only for a bundler, and skips a file whose name starts with a dot.
workspace.add(
  '.named.ts',
  "import { gain } from './choices.json';\n/** @kernel */ export const f = (x: number) => x * gain;",
);

/** Code that changes a constant shape or rotation, each in a way of its own. */
const CHANGES = [
  [
    'new AlignedBox3d(Vector3d.zero(), Vector3d.ones())',
    'volume()',
    'extend(Vector3d.constant(2))',
    'max().x = 3',
    'clamp(new AlignedBox3d())',
  ],
  [
    'new Sphere3d(Vector3d.ones(), 1)',
    'distance(Vector3d.zero())',
    'center().setZero()',
    'transform(new Scaling3d(3))',
  ],
  ['new AngleAxisd(1, Vector3d.unitX())', 'toQuaternion().x', 'angle = 2', 'axis.set(0, 1, 0)'],
  ['llt(Matrix3d.identity())', 'matrixL().sum()', 'rankUpdate(Vector3d.ones())'],
].flatMap(([made, read, ...changes]) => changes.map((change) => ({ made, read, change })));
workspace.addSource(
  'constant shapes.ts',
  CHANGES.map(
    ({ made, read, change }, k) => `const KEPT${k} = ${made}, CHANGED${k} = ${made};
      export const SHARED${k} = ${made};
      export const change${k} = () => { CHANGED${k}.${change}; SHARED${k}.${change}; };
      ${['KEPT', 'CHANGED', 'SHARED'].map((name) => `/** @kernel */ export const of${name}${k} = () => ${name}${k}.${read};`).join('\n')}`,
  ),
);

const kernelOf = async (name) => (await workspace.load('choices.ts'))[`case${names.indexOf(name)}`];

function argumentsFor(seed, awkward = []) {
  const random = seeded(seed);
  const below = (count) => Math.floor(count * random());
  const orAwkward = (value) =>
    awkward.length > 0 && random() < 0.3 ? awkward[below(awkward.length)] : value;
  const small = () => below(5) - 2;
  const matrices = [Vector3d, Vector3d, Matrix3d].map((type) => type.fromFunction(small));
  return [...[small(), small(), below(3), below(3)].map(orAwkward), ...matrices];
}

/** These multiply by a known zero, where a twin need not give NaN. */
const DROPPING = ['entries, keys and values', 'a push that hangs on a test'];

describe('a kernel', () => {
  it.each(names)('has %s', async (name) => {
    const kernel = await kernelOf(name);
    for (let seed = 0; seed < 100; seed++) {
      const check = name.endsWith('asserted') ? expectAgreement : expectFused;
      check(kernel, () => argumentsFor(seed), 1e-15, `${name} of ${argumentsFor(seed).join(', ')}`);
      const awkward = () =>
        argumentsFor(seed, [-0, -1, 3, 0.5, 2 ** 32, ...(DROPPING.includes(name) ? [] : [NaN, Infinity])]);
      expectAgreement(kernel, awkward, 1e-15, `${name} of ${awkward().join(', ')}`);
    }
  });

  it('leaves `out` alone where its result, or a part of it, is missing', async () => {
    const [vector, object, parts] = await Promise.all(
      ['a vector that may be missing', 'an object that may be missing', 'parts that may be missing'].map(
        kernelOf,
      ),
    );
    const args = (x) => [x, 1, 0, 0, new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), new Matrix3d()];
    const before = vector.fallbacks() + object.fallbacks();
    for (const out of [Vector3d.constant(9), Vector3d.map(new Float64Array([9, 9, 9]))]) {
      expect([vector.twin(...args(-1), out), ...out]).toEqual([null, 9, 9, 9]);
      expect(vector.twin(...args(1), out)).toBe(out);
      expect([...out]).toEqual([0, 0, 2]);
    }
    const hit = { t: 9, at: Vector3d.constant(9) };
    expect([object.twin(...args(2), hit), hit.t, ...hit.at]).toEqual([null, 9, 9, 9, 9]);
    expect([object.twin(...args(0.5), hit) === hit, hit.t, ...hit.at]).toEqual([true, 0.5, 0.5, 0, 0]);
    expect(vector.fallbacks() + object.fallbacks()).toBe(before);
    const out = { t: 9, first: hit, list: [new Vector3d(), 9] };
    expect([parts.twin(...args(-1), out).t, out.t]).toEqual([undefined, 9]);
    expect([parts.twin(...args(4), out) === out, out.t]).toEqual([true, 2]);
  });

  it('returns a new result from each call that has one', async () => {
    const { twin } = await kernelOf('an object that may be missing');
    const hits = [1, 2].map((x) => twin(x, 0, 0, 0, Vector3d.constant(3), new Vector3d(), new Matrix3d()));
    expect(hits.map(({ t, at }) => [t, at.x])).toEqual([
      [2, 3],
      [1, 6],
    ]);
  });

  it('returns the very view that an index names', async () => {
    const args = argumentsFor(1).with(2, 1);
    (await kernelOf('a view at a run-time position as the result')).twin(...args).setConstant(8);
    expect([...args[6].col(1)]).toEqual([8, 8, 8]);
  });

  it('sees a change to imported JSON', async () => {
    const kernel = await kernelOf('imported JSON');
    (await import(workspace.path('choices.ts'))).lengthen();
    expect(expectFused(kernel, () => [0, 0, 0, ...argumentsFor(0).slice(3)]).value).toBe(2 * (4 + 5) + 4);
  });

  it.each(CHANGES.map(({ change }, k) => [change, k]))(
    'folds a constant only if nothing does `%s`',
    async (change, k) => {
      const kernels = await workspace.load('constant shapes.ts');
      (await import(workspace.path('constant shapes.ts')))[`change${k}`]();
      const outcomes = ['KEPT', 'CHANGED', 'SHARED'].map((name) =>
        expectAgreement(kernels[`of${name}${k}`], () => [], 1e-15),
      );
      expect(outcomes.map(({ isFused }) => isFused)).toEqual([true, false, !change.startsWith('rank')]);
      expect(outcomes[1].value).not.toBe(outcomes[0].value);
    },
  );

  it('takes a named import of JSON', async () => {
    expect(expectFused((await workspace.load('.named.ts')).f, () => [4]).value).toBe(8);
  });

  it('does not test again what a test or an extremum has settled', () => {
    const { text } = workspace.compile('choices.ts');
    const fused = text
      .split(`function fusedCase${names.indexOf('the nearest of several hits')}(`)[1]
      .split('\n\n')[0];
    expect(fused.match(/return false/g)).toHaveLength(2);
  });
});
