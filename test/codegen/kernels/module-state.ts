import { describe, expect, it } from 'vitest';
import { Matrix3d, Vector3d } from '../../../src/index.js';
import { expectAgreement, expectFused } from './agreement.js';
import { workspace } from './workspace.js';

workspace.addSource(
  'state/shared.ts',
  `export const WIND = new Vector3d(1, 0, 0);
   export let speed = 2;
   export function setSpeed(value: number) { speed = value; }
   export default { drag: 0.5 };
   export const early = { k: 1 };`,
);
workspace.add('state/meddler.ts', "import { early } from './shared.js';\nearly.k = 10;");
workspace.add('state/helper.ts', "import { WIND } from './shared.js';\nexport const gust = () => WIND.x;");
workspace.add(
  'state/swapped.js',
  'export function law(x) { return x; }\nexport function swap() { law = (x) => -x; }',
);
workspace.add('state/swapped.json', '{ "l1": 3 }');

const kernel = (name, parameters, body) =>
  `/** @kernel */ export function ${name}(${parameters}) { ${body} }`;

workspace.addSource(
  'state.ts',
  `import air, { early, speed, WIND } from './state/shared.js';
   import { gust } from './state/helper.js';
   import { law } from './state/swapped.js';
   import json from './state/swapped.json' with { type: 'json' };
   import './state/meddler.js';
   export const tuning: { noise: number; on: boolean; extra?: number; inner: { k: number } | null } = { noise: 0.1, on: true, inner: { k: 2 } };
   export const GRAVITY = new Vector3d(0, -9.81, 0);
   export interface Between { k: number }
   export const cache = new Map<string, Between>();
   export class Holder { g = GRAVITY; }
   const HALF = GRAVITY.scale(0.5), RIG = { down: GRAVITY }, INNER = tuning.inner!;
   export const CONFIG = { turns: 3, gain: 2, zero: 0, order: 'XYZ' as 'XYZ' | 'ZYX' };
   export const LIST = [1, 2, 3];
   export const FROZEN = Object.freeze({ turns: 2, curve: (x: number) => x * x });
   export const hooks = { curve: (x: number) => 2 * x };
   export const loaded = JSON.parse('{ "k": 4 }') as { k: number }, settings = json;
   const LATE = early.k;
   export const EXPORTED_LATE = early.k;
   const late = { k: 1 };
   late.k = 2;
   const COPIED = late.k;
   const hardened = { k: 1 }, harden = () => (hardened.k = 5);
   export const applied = early.k > 1 && harden();
   const AFTER = hardened.k, SAME = air;
   const counter = (() => { let n = 0; return { get: () => n, up: () => { n++; } }; })();
   export const up = () => counter.up();
   const HIDDEN = new Vector3d(1, 2, 3);
   ${kernel('noisy', 'x: number', 'return tuning.on ? x + tuning.noise : (tuning.extra ?? 1) * (tuning.inner?.k ?? 7);')}
   ${kernel('fall', 'v: Vector3d', 'v.addInPlace(GRAVITY); return v.dot(RIG.down);')}
   ${kernel('halved', '', 'return HALF.y;')}
   ${kernel('inner', '', 'return INNER.k;')}
   ${kernel('down', '', 'return GRAVITY;')}
   ${kernel('turned', 'x: number', 'Array.from({ length: CONFIG.turns + CONFIG.zero }, () => (x *= CONFIG.gain)); return [x, 1 / CONFIG.zero];')}
   ${kernel('ordered', '', 'return Quaterniond.fromEuler(1, 2, 3, CONFIG.order);')}
   ${kernel('total', '', 'return LIST.reduce((a, b) => a + b, 0);')}
   ${kernel('bump', 'o: { noise: number }', 'o.noise++; return tuning.noise;')}
   ${kernel('byDefault', 'x: number, noise = 2 * tuning.noise', 'return x + noise;')}
   ${kernel('blown', '', 'return gust() + WIND.y + speed + SAME.drag;')}
   ${kernel('frozen', 'x: number', 'for (let i = 0; i < FROZEN.turns; i++) x = FROZEN.curve(x); return x;')}
   ${kernel('hooked', 'x: number', 'return hooks.curve(x);')}
   ${kernel('typed', '', 'return loaded.k * settings.l1;')}
   ${kernel('copies', '', 'return [LATE, COPIED];')}
   ${kernel('exportedCopy', '', 'return EXPORTED_LATE;')}
   ${kernel('after', '', 'return AFTER;')}
   ${kernel('counted', '', 'return counter.get();')}
   ${kernel('lawful', 'x: number', 'return law(x);')}
   ${kernel('hidden', '', 'return HIDDEN;')}`,
);

const none = () => [];
const load = async () => ({
  ...(await import(workspace.path('state.ts'))),
  ...(await workspace.load('state.ts')),
});
const saidOf = (name) =>
  workspace
    .compile('state.ts')
    .diagnostics.filter(({ message }) => message.startsWith(`\`${name}\``))
    .map(({ severity, message }) => `${severity}: ${message}`)
    .join('\n');

describe('module state that is exported', () => {
  it('is read at each call, and the twin stays fused', async () => {
    const { noisy, tuning } = await load();
    expect(expectFused(noisy, () => [1]).value).toBe(1.1);
    tuning.noise = 5;
    expect(expectFused(noisy, () => [1]).value).toBe(6);
    Object.assign(tuning, { on: false, inner: { k: 3 } });
    expect(expectFused(noisy, () => [1]).value).toBe(3);
    expect(saidOf('noisy')).toMatch(
      /^note: .*reads `tuning` at run time, since it is exported at state.ts:7.*unexported/,
    );
  });

  it('may change its structure', async () => {
    const { noisy, total, tuning, LIST } = await load();
    Object.assign(tuning, { on: false, inner: null });
    expect(expectAgreement(noisy, () => [1]).value).toBe(7);
    Object.assign(tuning, { inner: { k: 3 }, extra: 2 });
    expect(expectAgreement(noisy, () => [1]).value).toBe(6);
    LIST[0] = 10;
    expect(expectFused(total, none).value).toBe(15);
    LIST.push(4);
    expect(expectAgreement(total, none).value).toBe(19);
  });

  it('may be a vector, be held by another constant, or be the very argument', async () => {
    const { fall, halved, down, GRAVITY } = await load();
    GRAVITY.set(1, 2, 3);
    expect(expectFused(fall, () => [Vector3d.ones()]).value).toBe(20);
    expectFused(fall, () => [Matrix3d.ones().col(1)]);
    expect([expectFused(halved, none).value, saidOf('halved')]).toEqual([-4.905, '']);
    expect(down.twin()).toBe(GRAVITY);
    expect([fall.twin(GRAVITY), fall.twin(GRAVITY.head(3))]).toEqual([56, 224]);
  });

  it('may be the object that the kernel writes to', async () => {
    const { bump, tuning } = await load();
    tuning.noise = 1;
    expect([bump.twin({ noise: 0 }), bump.fallbacks(), bump.twin(tuning)]).toEqual([1, 0, 2]);
  });

  it('is read for the default of a parameter', async () => {
    const { byDefault, tuning } = await load();
    tuning.noise = 4;
    expect([[1], [1, 2]].map((args) => expectFused(byDefault, () => args).value)).toEqual([9, 3]);
  });

  it('is pinned only where it must be known', async () => {
    const { turned, ordered, CONFIG } = await load();
    CONFIG.gain = 3;
    expect(expectFused(turned, () => [1]).value).toEqual([27, Infinity]);
    expectFused(ordered, none, 1e-15);
    Object.assign(CONFIG, { zero: -0, order: 'ZYX' });
    expect(expectAgreement(turned, () => [1]).value).toEqual([27, -Infinity]);
    expect(expectAgreement(ordered, none).isFused).toBe(false);
    Object.assign(CONFIG, { zero: 0, turns: 2 });
    expect(expectAgreement(turned, () => [1]).value).toEqual([9, Infinity]);
    expect(saidOf('turned')).toContain('plain function once `CONFIG.turns` or `CONFIG.zero` has changed');
  });

  it('may lie in another file, as a constant, a variable or a default export', async () => {
    const [{ blown }, shared] = [await load(), await import(workspace.path('state/shared.ts'))];
    shared.WIND.set(10, 20, 0);
    shared.setSpeed(300);
    shared.default.drag = 4000;
    expect(expectFused(blown, none).value).toBe(4330);
  });

  it('is read by its type where its value cannot be worked out', async () => {
    const { typed, exportedCopy, loaded } = await load();
    loaded.k = 5;
    expect([typed, exportedCopy].map((each) => expectFused(each, none).value)).toEqual([15, 10]);
  });

  it('is folded if it is frozen', async () => {
    const { frozen } = await load();
    expect([expectFused(frozen, () => [3]).value, saidOf('frozen')]).toEqual([81, '']);
  });
});

describe('module state that a twin cannot read', () => {
  it.each([
    [
      'hooked',
      /`hooks` cannot be folded, since it is exported.*holds a function.*export its numbers and matrices apart/,
    ],
    ['copies', /`LATE`.*computed from `early`.*\n.*`COPIED`.*computed from `late`/],
    ['after', /`AFTER`.*computed from `hardened`/],
    ['inner', /`tuning`.*cannot import `INNER`.*pass it as a parameter/],
    ['counted', /`counter`.*the code at state.ts:\d+ may change it.*cannot import.*export that/],
    ['lawful', /`law`.*the code at swapped.js:2/],
    ['hidden', /`HIDDEN`.*may change it or hand it on/],
  ])('makes %s call the plain function, with a warning', (name, reason) => {
    expect(saidOf(name)).toMatch(new RegExp(`^warning: \`${name}\` is not fused.*${reason.source}`));
    expect(workspace.compile('state.ts').summary).toContain(`${name}: not fused`);
  });

  it('gives what the plain function does', async () => {
    const { hooked, copies, inner, counted, lawful, hidden, hooks, tuning, up } = await load();
    hooks.curve = (x) => 3 * x;
    tuning.inner = { k: 9 };
    up();
    (await import(workspace.path('state/swapped.js'))).swap();
    hidden.twin().x = 7;
    const twins = [hooked.twin(1), copies.twin(), inner.twin(), counted.twin(), lawful.twin(1)];
    expect(twins).toEqual([3, [10, 2], 2, 1, -1]);
    expect(hidden.twin(new Vector3d()).toArray()).toEqual([7, 2, 3]);
  });
});
