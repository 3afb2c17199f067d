import { describe, expect, it } from 'vitest';
import { Matrix2d, matrixType, Vector3d } from '../../../src/index.js';
import { seeded } from '../../support/random.js';
import { expectFused } from './agreement.js';
import { workspace } from './workspace.js';

workspace.addSource(
  'shared helpers/algebra.ts',
  `export const UP = new Vector3d(0, 1, 0);
   export const [HALF, THIRD] = [1 / 2, 1 / 3];
   export enum Mode { Off, Slow = 5, Fast }
   export const enum Side { Left = 'left', Right = 'right' }
   export function twice<N extends number>(v: Vector<'f64', N>) { return v.scale(2); }
   export const bump = (v: Vector3d, by = 1) => { v.x += by; };
   export default function cube(x: number) { return x * x * x; }`,
);
workspace.add(
  'shared helpers/index.ts',
  `export * from './algebra.js'; export { twice as doubled } from './algebra.js';`,
);

const PREAMBLE = `
  import * as library from 'orthant';
  import * as algebra from './shared helpers/index.js';
  import cube, { UP as NORTH, Mode, Side, THIRD } from './shared helpers/algebra.js';
  const TABLE = [1, 2, 3].map((k) => Vector3d.constant(k));
  const SETTINGS = { gain: 2, axis: Vector3d.unitY().add(TABLE[0]), scaled: (x: number) => x * SETTINGS.gain };
  const BUILT = (() => { const m = Matrix2d.identity(); m.setAt(0, 1, 5); return m; })();
  const adder = (k: number) => (x: number) => x + k;
  const addThree = adder(3);
  const same = <T>(value: T) => value;
  export function elsewhere() {
    const world = { up: NORTH, position: new Vector3d(), steps: 0 };
    world.position.addInPlace(world.up);
    world.steps++;
    world.up = same(new Vector3d()).setOnes();
    return [same(NORTH).norm(), [...TABLE].length, TABLE.map((v) => v.clone().normalize())];
  }
  function power(x: number, n: number): number { return n === 0 ? 1 : x * power(x, n - 1); }
  function sign(x: number) { if (x > 0) return 1; if (x < 0) return -1; return 0; }
  function positive(x: number) { if (x <= 0) throw new RangeError('not positive'); return x; }`;

/** Bodies of kernels, which have the numbers x, y and z, the boolean `on`, the vectors u and v, and the 2x2 matrix m. */
const BODIES = {
  'arithmetic operators':
    'return [x + y, x - y - z, x - (y - z), x * -y, x / (y + 9), x % 2, (x + 9) ** y, x ** 2, - -x, +on];',
  'bitwise operators':
    'return [x & y, x | 4, x ^ y, ~x, x << 30, x >> 1, x >>> 1, (x | y) + 1, (x & y) === z, (x >>> 0) | 0];',
  comparisons:
    'return [x < y, x <= y, x > y, x >= y, x === y, x !== y, x == y, x != y, x < y === y < z, !x, !on, on === (x as unknown), on == (x as unknown)];',
  'compound assignments':
    'x += y; x *= 2; x -= z; x /= 4; y **= 2; y %= 3; z <<= 2; z |= 1; return [x++, ++x, y--, --y, z, u.x++, (u.y *= x)];',
  'logical values':
    'return [x && y, x || y, on && x > 0, on || x > 0, x ?? y, undefined ?? z, !(on && (x > 0 || y > 0)), NaN || x];',
  'tests that mix booleans, numbers and objects':
    'if (on && x) u.x = 7; if (y || (on && u) || v.x++ > 0) u.y = 8; for (let i = 2; i && true; i--) z++; return [x > 0 && y ? 1 : z, !(on || z)];',
  'logical assignments': 'let a: number | undefined; a ??= z; x ||= y; y &&= z; u.x ||= 7; return [a, x, y];',
  'short-circuit effects':
    'on && u.setZero(); x > 0 || v.x++; const both = y > 0 && ++z > 0 && m.scaleInPlace(2).sum() > 0; return [both, z];',
  'a throw behind a short circuit': 'u.x = 5; return x > 0 && positive(y) > 1;',
  'every function of Math': `return [${Object.getOwnPropertyNames(Math)
    .filter((name) => name !== 'random' && name !== 'f16round')
    .map((name) =>
      typeof Math[name] === 'number'
        ? `Math.${name}`
        : `Math.${name}(${['x / 2', 'y', 'z'].slice(0, Math[name].length)})`,
    )}, Math.max(), Math.min(x, y, z), Math.hypot(...u)];`,
  "Number's constants and tests":
    'return [Number.isNaN(x / y), Number.isFinite(x / y), Number.isInteger(x / y), isNaN(x), isFinite(z), Number(on), x > Number.EPSILON, x < Infinity, x === same(NaN)];',
  'order of evaluation':
    'const all = [x, x++, x, (x = y), x]; u.set(u.z, u.x++, u.x); x += x++; return [all, x, m.add(m.scaleInPlace(2))];',
  'early returns':
    'if (x > 0) { u.x = 1; if (y > 0) return 1; u.y = 2; } else if (z > 0) { v.setZero(); return 2; } u.z = 3; if (on) return 3; return u.sum();',
  'early returns of nothing':
    'if (x > 0) { if (on) return; u.setZero(); } v.addInPlace(u); if (y > 0) return; m.transposeInPlace();',
  'early returns of objects':
    'if (x > 0) return { hit: true, at: u.add(v), t: y }; if (on) return { t: 1, at: v.neg(), hit: y > 0 }; return { hit: false, at: new Vector3d(), t: 0 };',
  'throws among writes':
    'u.x = 9; if (x > 1) throw new RangeError(`${x}`); v.y = 8; if (on) { if (y > 1) throw new TypeError(); else if (y < 0) return 1; } u.z = positive(z + 2); return 2;',
  'a throw after a return': 'if (x > 0) return u.sum(); u.setOnes(); if (y > 0) return 1; throw new Error();',
  'a guard that holds on one path only':
    'if (on && m.determinant() !== 0) m.assign(m.inverse()); else if (x > 1) return m.inverse().sum(); return 0;',
  'tests of one value against several constants':
    'if (x !== 1 && x !== 2) throw new Error(); if (x === 1) return x === same(2) ? y : z; return sign(y) === same(2) ? 1 : 0;',
  'break and continue':
    'let total = 0; for (let i = 0; i < 3; i++) { if (u.at(i) < 0) continue; for (let j = 0; j < 3; j++) { if (v.at(j) > x) break; if (j === i) continue; total += i + j * y; if (total > 3) return -total; } if (on) break; v.setAt(i, total); } return total;',
  'a counter that is read after a break': 'let i = 0; for (; i < 3; i++) if (u.at(i) > 0) break; return i;',
  'while and do':
    'let [i, j] = [0, 5]; while (true) { if (++i > 3) break; x += i; } do { y *= 2; if (y > 3) continue; z++; } while (++j < 4); return [x, y, z];',
  'for…of':
    'for (const e of u) x += e; for (const c of m.colwise()) c.scaleInPlace(x); for (const [k, w] of [[1, u], [2, v]] as const) { if (w.x > 0) continue; w.y = k; } for (z of [x, y]); return z;',
  'iteration that sees its own writes':
    'const list = [x, y, z]; for (const e of list) list[2] += e; for (const e of u) u.z += e; [v.y, v.x] = v; [list[1], list[0]] = list; return list;',
  'a reference to one of two matrices':
    'const w = x > 0 ? u : v; w.addInPlace(u); u.x += 1; w.head(2).swap(m.col(0)); return w.dot(v);',
  'a reference to one of three':
    'let w = u; if (x > 0) w = v; else if (y > 0) w = new Vector3d(1, 2, 3); w.y = z; const other = on ? w : u; other.scaleInPlace(3); return [w.sum(), other.sum()];',
  'references that swap':
    'let [a, b] = [u, v]; for (const e of [x, y, z]) { if (e > 0) [a, b] = [b, a]; a.addInPlace(b); }',
  'a reference to one of two views':
    'const line = on ? m.col(0) : m.row(0).transposeView(); line.assign(line.reverse().scale(x)); (y > 0 ? u : u.reverse()).x = 7;',
  'a reference that a helper returns':
    'const longer = (a: Vector3d, b: Vector3d) => { if (a.x > b.x) return a; const c = b.clone(); c.y = 4; if (on) return c; c.z = 5; return b; }; const w = longer(u, v); w.x += 1; return w.sum();',
  'a reference to one of two objects':
    'const [a, b] = [{ n: x, w: u }, { w: v, n: y }]; const o = on ? a : b; o.n += 10; o.w.x = o.n; if (z > 0) o.w = u; b.w.y = 6; return [a.n, b.n];',
  'a value made and changed in one arm':
    'let w = u; for (const e of [x, y]) { if (e > 0) { w = w.clone(); w.x += e; if (on) break; w.y++; } } w.z = 0; return w.sum();',
  closures:
    'let count = 0; const tick = (by = 1) => (count += by); if (x > 0) tick(); on ? tick(y) : tick(z); function late() { return count * early(); } function early() { return 2; } return late();',
  'closures that keep their own turn':
    'const kept = [() => 0, () => 0]; for (let i = 0, first = () => i; i < 2; i++) { kept[i] = () => i * x + first(); if (i === 0) { i++; y += first(); i--; } } return [kept[0](), kept[1](), y];',
  recursion:
    'const sum = function down(n: number): number { return n > 0 ? u.at(n - 1) + down(n - 1) : 0; }; return power(x, 5) + sum(3) + sign(y);',
  shadowing:
    'const Math = { abs: (x: number) => x + 1 }; { const x = y; z += x; } for (const u of [1, 2]) z += u; return Math.abs(x) + z + u.x;',
  destructuring:
    'const { x: a, y: b = 9 } = u, [c, , d = 4, e = 5] = v, [[f], ...rest] = m.toRows(), { g = 6, h: { i } } = { g: undefined, h: { i: z } }; ({ x, y } = v); [u.x, u.y] = [u.y, u.x]; return [a, b, c, d, e, f, rest, g, i, x, y];',
  spread:
    'const o = { a: x, b: y }, copy = { ...o, b: z, ["c"]: 1 }; o.a = 0; const add = (...all: number[]) => all.reduce((p, q) => p + q); return [copy, add(...u, ...[x, y]), new Vector3d(...(v.toArray() as [1, 1, 1]))];',
  'plain arrays':
    'const list = [x, y, z]; list.forEach((e, k, all) => { if (e > 0) return; all[2] += k; }); return [list.length, list.map((e, k) => e * k), list.reduce((p, q, k) => p * q + k, 1), list[7] ?? 3];',
  'optional chains and methods':
    'const o: { w?: Vector3d; f?(): number; g(n: number): number } = { g(n) { return n * x; } }; return (o.w?.head(2).x ?? 1) + (o.f?.() ?? 2) + (o?.g(y) satisfies number);',
  'module constants':
    'return [TABLE[2].add(u), SETTINGS.axis.cross(v), SETTINGS.scaled(x), BUILT.mul(m), addThree(y), THIRD, (on ? NORTH : u).y];',
  'imports and namespaces':
    'algebra.bump(u); algebra.bump(v, x); const { HALF } = algebra; return [algebra.doubled(u), cube(y) * HALF, library.Vector3d.unitX().add(algebra.UP)];',
  enums:
    'const side = (s: Side) => (s === Side.Left ? -1 : 1); return [x === Mode.Off ? Mode.Slow : algebra.Mode.Fast, side(Side.Left), side(Side.Right)];',
  'a long chain of operations':
    'for (let i = 0; i < 500; i++) { x = x / 2 + u.at(i % 3); if (i % 50 === 0 && x > y) v.x += x; } u.y = x; return [x > 0, on];',
  'a long chain of early exits':
    'for (let i = 0; i < 450; i++) { let next = x + 0.002; next += 0.002; if (next > y) break; x = next; } return x;',
};

const SIGNATURES = `
  /** @kernel */ export function defaults(x: number, by = 2 * THIRD, on = true, mode: Mode = Mode.Fast) { return on ? x * by : mode; }
  interface Particle { mass: number; alive: boolean; mode: 0 | 1; state: { at: Vector3d; range: [number, number] }; name: string; tags: string[] }
  /** @kernel */ export function objects(p: Particle, [k, w]: readonly [number, Vector3d], { gain }: { gain: number }) {
    p.state.at.addInPlace(w.scale(k * gain));
    if (p.alive) p.mass += p.state.range[1];
    p.state.range[0] = p.mass;
    p.alive = p.mass < 3;
    p.mode = k > 0 ? 1 : 0;
    return { nested: [{ at: p.state.at.neg() }, p.alive] as const, mass: p.mass };
  }
  const arrow = /** A kernel. */ (x: number) => x + 1;
  /** @kernel */ export const asArrow = (x: number) => arrow(x);
  /** @kernel */ function inner<T extends Vector3d>(v: T) { return v.sum(); }
  export { inner as renamed };
  /** @kernel */
  /** A second comment. */
  export function twoComments() { return 1; }
  /** @kernel */ export function large(a: Matrix<'f64', 12, 12>, b: Matrix<'f64', 12, 12>, x: number) {
    const product = a.mul(b);
    if (product.trace() > x) a.assign(product.transpose()); else if (x > 99) throw new Error();
    return product.add(b);
  }`;

const names = Object.keys(BODIES);
const PARAMETERS = 'x: number, y: number, z: number, on: boolean, u: Vector3d, v: Vector3d, m: Matrix2d';
workspace.addSource(
  'language.ts',
  PREAMBLE,
  SIGNATURES,
  names.map((name, k) => `/** @kernel */ export function case${k}(${PARAMETERS}) { ${BODIES[name]} }`),
);

describe('the language', () => {
  it.each(names)('has %s', async (name) => {
    const kernel = (await workspace.load('language.ts'))[`case${names.indexOf(name)}`];
    let fused = 0;
    for (let seed = 0; seed < 120; seed++) {
      const make = () => {
        const random = seeded(seed);
        const small = () => Math.floor(5 * random()) - 2;
        const matrices = [Vector3d, Vector3d, Matrix2d].map((type) => type.fromFunction(small));
        return [small(), small(), small(), random() < 0.5, ...matrices];
      };
      fused += expectFused(kernel, make, 1e-15, `${name} of ${make().join(', ')}`).isFused;
    }
    expect(fused).toBeGreaterThan(10);
  });

  it('has default parameters', async () => {
    const { defaults } = await workspace.load('language.ts');
    const results = [[3], [3, 5], [3, undefined, false], [3, 5, false, 0]].map(
      (args) => expectFused(defaults, () => args).value,
    );
    expect(results).toEqual([2, 15, 6, 0]);
  });

  it('has objects and tuples as parameters and results', async () => {
    const { objects } = await workspace.load('language.ts');
    for (const alive of [true, false]) {
      const state = () => ({ at: new Vector3d(1, 2, 3), range: [0, 4] });
      const args = () => [{ mass: 2, alive, mode: 0, state: state() }, [2, Vector3d.ones()], { gain: 3 }];
      expect(expectFused(objects, args).value.mass).toBe(alive ? 6 : 2);
      expectFused(objects, () => ({
        args: args(),
        out: { nested: [{ at: new Vector3d() }, true], mass: 0 },
      }));
    }
  });

  it('finds arrow functions, renamed exports and tags above another comment', async () => {
    const { asArrow, renamed, twoComments } = await workspace.load('language.ts');
    expect([asArrow.twin(1), renamed.twin(Vector3d.ones()), twoComments.twin()]).toEqual([2, 3, 1]);
  });

  it('cuts a long kernel into parts', async () => {
    const { large } = await workspace.load('language.ts');
    expect(workspace.compile('language.ts').text).toContain('function fusedLargePart2(');
    for (const x of [-99, 99, 100]) {
      const args = () => [...[1, 2].map((seed) => matrixType('f64', 12, 12).random(seeded(seed))), x];
      expectFused(large, args, 1e-14);
      expectFused(large, () => ((all) => ({ args: all, out: all[1] }))(args()), 1e-14);
    }
  });
});
