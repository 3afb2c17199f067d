import { describe, expect, it } from 'vitest';
import { Affine3d, Matrix3d, Vector3d } from '../../../src/index.js';
import { attempt } from '../../support/outcome.js';
import { workspace } from './workspace.js';

const PREAMBLE = `
  interface Body { t: number; at: Vector3d }
  interface Named extends Body { name: string }
  const gainOf = (o: { t: number; gain?: number }) => o.gain ?? 1;`;

/** Bodies of kernels, with whether the fused code must run. Each has the bodies b and c, x, u, v, m and T. */
const BODIES = [
  ['b.t += x; return b;', true],
  ['b.at.addInPlace(u); return { first: b, rest: [c, b.at] as const };', true],
  ['return x > 0 ? b : c;', true],
  ['return { ...b, t: x };', true],
  ['b.t++; const copy = { ...b }; b.t++; return copy;', true],
  ['return { tag: 1, ...b, at: b.at.add(u) };', true],
  ['return { ...b, ...c };', true],
  ['return { ...(x > 0 ? b : c), t: 2 };', true],
  ['if (x > 0) return b; return { ...b, t: b.t + x };', true],
  ['if (x > 0) return { t: 1, at: u }; return { at: v.neg(), t: 2 };', true],
  ['return x > 0 ? { ...b } : { t: 1, at: u };', true],
  ['const copy = { ...b }; return { inner: { ...copy, t: x } };', true],
  ['return gainOf(b) * x;', false],
  ['return gainOf({ ...b }) * x;', false],
  ['return { gain: 7, ...b };', false],
  ['return x > 0 ? u : v;', true],
  ['if (u.norm() < x) return u; return u.scale(x);', true],
  ['let [p, q] = [u, v]; for (const e of [x, u.x, v.y]) if (e > 0) [p, q] = [q, p]; return [p, q];', true],
  ['const [p, q] = [u.neg(), v.neg()]; return x > 0 ? [p, q] : [q, p];', true],
  ['m.scaleInPlace(x); return m.col(1);', true],
  ['return [m.topRows(2).transposeView(), b.at.head(2), u.array(), u.matrix()];', true],
  ['return x > 0 ? T.translation() : m.diagonal();', true],
  ['return m.mul(m).col(0);', true],
  ['return (x > 0 ? u : v).head(2);', true],
  ['return u.slice([2, 0]);', true],
  ['return u.slice(seq(0, 1));', false],
  ['return hstack(u, v);', false],
  ['const w = u.add(v); return { p: w, q: w };', false],
  ['const w = u.add(v); return { whole: w, part: x > 0 ? w.head(2) : u.head(2).clone() };', false],
  ['const o = { n: x }; return [o, o];', false],
];

const PARAMETERS = 'b: Body, c: Body, x: number, u: Vector3d, v: Vector3d, m: Matrix3d, T: Affine3d';
workspace.addSource(
  'identity.ts',
  PREAMBLE,
  BODIES.map(([body], k) => `/** @kernel */ export function case${k}(${PARAMETERS}) { ${body} }`),
  '/** @kernel */ export function tick(b: Body, dt: number) { b.t += dt; return b; }',
  '/** @kernel */ export function later(b: Named, dt: number) { return { ...b, t: b.t + dt }; }',
  '/** @kernel */ export function count(b: Body, other: { n: number }) { other.n++; const copy = { ...b }; other.n++; return copy; }',
);

const body = (t, others) => ({ t, ...others, at: new Vector3d(t, 2, 3) });
const argumentsFor = (x) => [
  body(1, { gain: 5, label: 'b' }),
  body(2, { label: 'c', extra: [1] }),
  x,
  new Vector3d(1, -2, 2),
  new Vector3d(4, 5, 6),
  Matrix3d.fromFunction((i, j) => 3 * i + j),
  Affine3d.identity().translate(Vector3d.ones()),
];

/** All that a caller can tell of a result: its keys, which objects in it are one, and what a write to each changes. */
function observed(call, x) {
  const args = argumentsFor(x);
  const objects = new Set([args, { result: call(...args) }]);
  for (const object of objects) {
    if (!object.toArray)
      for (const inner of Object.values(object)) if (Object(inner) === inner) objects.add(inner);
  }
  const list = [...objects];
  const nameOf = (value) => (objects.has(value) ? `#${list.indexOf(value)}` : value);
  const picture = () =>
    list.map(
      (object) => object.toArray?.() ?? Object.entries(object).map(([key, inner]) => [key, nameOf(inner)]),
    );
  const pictures = [picture()];
  for (const matrix of list.filter((object) => object.setAt)) {
    pictures.push(attempt(() => matrix.setAt(0, 0, 100 + pictures.length) && picture()));
  }
  return pictures;
}

describe('the result of a twin', () => {
  const load = () => workspace.load('identity.ts');

  it.each(BODIES)('is that of the plain function in %s', async (text, isFused) => {
    const kernel = (await load())[`case${BODIES.findIndex(([other]) => other === text)}`];
    for (const x of [-1, 2, 9]) expect(observed(kernel.twin, x)).toEqual(observed(kernel.plain, x));
    expect(kernel.fallbacks() === 0).toBe(isFused);
  });

  it('may be passed on in a chain', async () => {
    const { tick } = await load();
    const b = body(0);
    expect(tick.twin(tick.twin(b, 1), 1)).toBe(b);
    expect([b.t, tick.fallbacks()]).toEqual([2, 0]);
  });

  it('carries fields that a kernel cannot hold', async () => {
    const { later } = await load();
    expect(later.twin(body(1, { name: 'one' }), 2)).toEqual({ ...body(1), t: 3, name: 'one' });
    expect(later.fallbacks()).toBe(0);
  });

  it('has a field that the type leaves out as it was at the spread', async () => {
    const { count } = await load();
    const b = body(1, { n: 0 });
    expect([count.twin(b, b).n, b.n]).toEqual([1, 2]);
  });

  it('goes into an out as a copy, on the fused path and the plain one', async () => {
    const { tick, ...kernels } = await load();
    for (const at of [new Vector3d(1, 2, 3), new Vector3d(1, 2, 3).slice([0, 1, 2])]) {
      for (const dt of [2, Object(2)]) {
        const out = { t: 0, at: new Vector3d() };
        expect(tick.twin({ t: 1, at, label: 'b' }, dt, out)).toBe(out);
        expect([out.t, ...out.at, Object.keys(out)]).toEqual([3, 1, 2, 3, ['t', 'at']]);
      }
    }
    const shared = kernels[`case${BODIES.findIndex(([text]) => text.includes('p: w, q: w'))}`];
    const before = shared.fallbacks();
    const out = shared.twin(...argumentsFor(1), { p: new Vector3d(), q: new Vector3d() });
    expect([...out.p, ...out.q, shared.fallbacks()]).toEqual([5, 3, 8, 5, 3, 8, before]);
  });

  it('is warned of where it shares in a way that the twin cannot make again', () => {
    const warned = workspace
      .compile('identity.ts')
      .diagnostics.map(({ message }) => message.match(/case(\d+)/)[1]);
    const last = BODIES.findLastIndex(([, isFused]) => isFused);
    expect(warned.map(Number)).toEqual([...BODIES.keys()].slice(last + 1));
  });
});
