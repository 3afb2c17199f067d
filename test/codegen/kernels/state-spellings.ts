// Random modules, in which a constant is handed along in several spellings and then written to, or only read.

import { describe, expect, it } from 'vitest';
import { seeded } from '../../support/random.js';
import { expectAgreement, expectFused } from './agreement.js';
import { workspace } from './workspace.js';

// To search further: STATE_SEED=1000 STATE_COUNT=2000 npx vitest run test/codegen/kernels -t 'random module state'
const [FIRST, COUNT] = [Number(process.env.STATE_SEED ?? 0), Number(process.env.STATE_COUNT ?? 360)];

/** What is changed, as `$`: how it is made, how a kernel reads it, and how other code writes to it or reads it. */
const TARGETS = [
  {
    type: 'Vector3d',
    value: 'new Vector3d(1, 2, 3)',
    number: '$.x',
    writes: `$.x += 1 ; $['x']++ ; [$.x] = [$.x + 1] ; ({ y: $.x } = { y: $.x + 1 }) ; $.scaleInPlace(2) ; $.scale(2, $) ; $.head(2).scaleInPlace(2)
      Vector3d.constant($.x + 1).clone($) ; Vector3d.constant($.x + 1).swap($) ; $.colwise().addInPlace(Vector3d.ones())
      for (const row of $.rowwise()) row.scaleInPlace(2) ; $.asDiagonal().diagonal().scaleInPlace(2) ; Object.assign($, { x: $.x + 1 })
      Reflect.set($, 'x', $.x + 1) ; for ($.x of [$.x + 1]) void 0 ; $.scaleInPlace.call($, 2) ; ($.scaleInPlace)(2) ; ($ as any)._x++ ; (($.x as number))++
      Matrix3d.identity().scale(0.5).triangularView('lower').solveInPlace($) ; $.transposeView().array().addInPlace(1)`,
    reads: `void $.norm() ; void $.head(2).clone().normalize() ; new Vector3d().addInPlace($) ; void Math.max(...$) ; void String($) ; void \`\${$}\`
      void JSON.stringify($) ; void llt(Matrix3d.identity()).solve($) ; for (const e of $) void e ; void $.scale(2, new Vector3d()) ; void hstack($, $).sum()`,
  },
  {
    type: 'Affine3d',
    value: 'new Affine3d()',
    number: '$.matrix().sum()',
    writes:
      '$.scale(2) ; $.translate(Vector3d.ones()) ; $.linear().scaleInPlace(2) ; $.prescale(2) ; $.matrix().topRows(1).array().addInPlace(1)',
    reads: 'void $.inverse() ; void $.linear().scale(2) ; void $.transformPoint(new Vector3d())',
  },
  {
    type: '{ gain: number; bump(): void }',
    value: '{ gain: 1, bump() { this.gain++; } }',
    number: '$.gain',
    writes: `$.gain++ ; $.bump() ; $?.bump() ; $['bump']() ; ($ as any)[String('gain')] += 1 ; Object.defineProperty($, 'gain', { value: $.gain + 1 })
      ($ as any).bump\`\` ; for (const key in $) if (key === 'gain') $[key]++`,
    reads:
      "void $.gain ; void ({ ...$ }).gain++ ; void Object.keys($) ; void JSON.stringify($, null, 2) ; void ('gain' in $) ; if ($) void typeof $",
  },
  {
    type: 'number[]',
    value: '[1, 2]',
    number: '$.reduce((a, b) => 2 * a + b, 0)',
    writes: `$.push(1) ; $[0]++ ; $.fill($[0] + 5) ; $.forEach((e, k, all) => all[k]++) ; $.splice(0, 0, 1) ; new Vector2d($[0] + 1, 5).toArray($)
      Vector2d.map($).scaleInPlace(2) ; Array.prototype.push.call($, 1)`,
    reads:
      'void $.map((e) => e).length ; void Vector2d.fromArray($) ; void $.includes(1) ; void new Float32Array($) ; void $.slice(1).length',
  },
];

/** Where in the constant `C` the target lies: the constant's value around `$`, and the way to it. */
const PLACES = [
  ['$', 'C'],
  ['{ inner: $, other: 1 }', 'C.inner'],
  ['[$]', 'C[0]'],
  ['[{ at: $ }]', 'C[0].at'],
  ['Object.freeze({ inner: $ })', 'C.inner'],
  ['(() => { const kept = $; return { get: () => kept }; })()', 'C.get()'],
];

/** Ways to hand `$` on to the rest of the code, which stands at `…` and knows it as `v`. Each is known to a twin. */
const FOLLOWED = `const v = $; …
  let v!: T; v = $; …
  let v: T | undefined; v ??= $; …
  const { key: v } = { key: $ }; …
  const [, v] = [0, $] as const; …
  const { ...rest } = { key: $ }; const v = rest.key; …
  const v = ({ ...{ key: $ } }).key; …
  const v = (Math.PI > 3 ? $ : undefined) ?? $; …
  for (const v of [$]) { … }
  for (const [, v] of [$].entries()) { … }
  [$].forEach((v) => { … });
  [$].map((e) => e).filter(() => true).forEach((_, k, all) => { const v = all[k]; … });
  const v = [...[$]].find(() => true)!; …
  const v = [$].slice(0).at(0)!; …
  const v = Object.values({ key: $ })[0]; …
  ((v: T) => { … })($);
  ((...all: T[]) => { const [v] = all; … })($);
  const give = () => $; const v = give(); …
  function same(e: T) { return e; } const v = same(same($)); …
  const v = pass($); …
  const v = [$].reduce((e) => e); …
  [0, 1].reduce((v, k) => { if (k) { … } return v; }, $);
  ((f: (e: T) => void, e: T) => f(e))((v) => { … }, $);
  const v = ((f: () => T) => f())(() => $); …
  const [[, v]] = Array.from(Object.entries({ key: $ })); …
  const deep = (e: T, n: number): T => (n > 0 ? deep(e, n - 1) : e); const v = deep($, 12); …
  const take = (v: T = $) => { … }; take();`.split(/\n\s*/);

/** Ways that a twin cannot follow. */
const UNFOLLOWED = `class Owner { field = $; } const v = new Owner().field; …
  const v = new Map([[1, $]]).get(1)!; …
  const [v] = new Set([$]); …
  const box = {} as { key: T }; box.key = $; const v = box.key; …
  const list: T[] = []; list.push($); const v = list[0]; …
  const v = { key: $, give() { return this.key; } }.give(); …
  const v = (function (_: T) { return arguments[0] as T; })($); …
  const v = (function* () { yield $; })().next().value!; …
  try { throw $; } catch (e) { const v = e as T; … }
  let v!: T; [v] = [$]; …
  let v!: T; ({ v = $ } = {} as { v?: T }); …
  const v = ((_: TemplateStringsArray, e: T) => e)\`\${$}\`; …
  const v = ((f: (e: T) => T) => f($))((e) => e); …
  const v = ((f: (e: T) => T, e: T) => ((f = (x) => x), f(e)))(() => null!, $); …
  const v = ((_: number, e: T) => e)(...([1] as const), $); …
  const v = new (class { constructor(public e: T) {} })($).e; …`.split(/\n\s*/);

function randomModule(k, random) {
  const oneOf = (list) => list[Math.floor(random() * list.length)];
  const filled = (text, what) => text.replaceAll(/\$(?!\{)/g, () => what);
  const manner = ['hidden', 'hidden', 'exported', 'read'][k % 4];
  const target = oneOf([...TARGETS, TARGETS[0]]);
  const [around, way] = oneOf(manner === 'hidden' ? PLACES : PLACES.slice(0, -1));
  const place = way.replace('C', `C${k}`);
  const code = (held, depth) => {
    if (depth === 0)
      return `;${filled(oneOf(target[manner === 'read' ? 'reads' : 'writes'].split(/ ; |\n\s*/)), held)};`;
    const spelling = oneOf(manner === 'read' || random() < 0.85 ? FOLLOWED : UNFOLLOWED);
    const renamed = spelling.replaceAll(/\bT\b/g, target.type).replaceAll(/\bv\b/g, `v${depth}`);
    return `{ ${filled(renamed, held).replace('…', () => code(`v${depth}`, depth - 1))} }`;
  };
  const text = `${manner === 'exported' ? 'export ' : ''}const C${k} = ${filled(around, target.value)};
    export function poke${k}() { ${code(place, Math.floor(4 * random()))} }
    /** @kernel */ export function case${k}(x: number) { return x * ${filled(target.number, place)}; }`;
  return { k, manner, text, mayGrow: target.type === 'number[]' };
}

const MODULES = Array.from({ length: COUNT }, (_, k) => randomModule(k, seeded(FIRST + k)));
workspace.add('spellings/pass.ts', 'export function pass<T>(value: T) { return value; }');
workspace.addSource(
  'spellings.ts',
  "import { pass } from './spellings/pass.js';",
  MODULES.map(({ text }) => text),
);

describe('random module state', () => {
  const each = async (wanted, check) => {
    const [kernels, source] = [
      await workspace.load('spellings.ts'),
      await import(workspace.path('spellings.ts')),
    ];
    for (const module of MODULES.filter(({ manner }) => manner === wanted))
      check(module, kernels[`case${module.k}`], source[`poke${module.k}`]);
  };

  it.each(['hidden', 'exported'])('that is %s and changes gives what the plain function does', (manner) =>
    each(manner, ({ text, mayGrow }, kernel, poke) => {
      const check = manner === 'exported' && !mayGrow ? expectFused : expectAgreement;
      const values = [0, 1, 2].map(() => {
        const { value } = check(kernel, () => [2], 1e-15, text);
        poke();
        return value;
      });
      expect(new Set(values).size, text).toBe(3);
    }),
  );

  it('that is only read is folded', () =>
    each('read', ({ text }, kernel, poke) => {
      poke();
      expectFused(kernel, () => [2], 1e-15, text);
      expect(kernel.operations, text).toBeLessThanOrEqual(1);
    }));
});
