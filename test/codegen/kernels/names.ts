import { describe, expect, it } from 'vitest';
import { formatted } from '../../../codegen/format.js';
import { Matrix3d, Vector3d } from '../../../src/index.js';
import { expectFused } from './agreement.js';
import { workspace } from './workspace.js';

const NAMES =
  `plain out result numbers Math NaN Infinity undefined Float64Array t0 t1 t t_0 $0 $ _ __proto__ constructor async of
  type as satisfies never number object module Vector3d Stored ParameterOf ReturnType throughCopies packedIn plainInto layoutVector3d
  fusedCase0 case0 case1Operands aData a00 vX π 变量 𝒳 a\\u0062`.split(/\s+/);

const KEYS = [
  'a b',
  'a-b',
  '',
  '0',
  '01',
  '1e3',
  "it's",
  '"',
  '\\',
  '\n',
  '\u2028',
  '*/',
  '${x}',
  '`',
  '😀',
  'new',
  'constructor',
  'toString',
  '\u{1c89}',
  '\ud800',
];
const members = (value) =>
  KEYS.map((key, k) => `${JSON.stringify(key)}: ${value(JSON.stringify(key), k)}`).join(', ');

const KERNEL_NAMES = [
  'plain',
  'numbers',
  'doubles',
  'Vector3d',
  'Matrix',
  'fusedF',
  'f',
  'F',
  't0',
  '$0',
  'out',
  'result',
  'ReturnType',
  'ß',
];

const COMMENTS = [
  'ends in a star *',
  '/ starts with a slash',
  'has *\\/ and `ticks` and ${x}',
  'has\u2028a separator',
  '{@link Math} // and more',
];

workspace.add(
  "it's a $name.ts",
  [
    "import * as lib from 'orthant';",
    ...NAMES.flatMap((name, k) => [
      `/** @kernel */ export function case${k}(${name}: lib.Vector3d, a: lib.Matrix3d, s: number) { ${name}.x += s; return a.mul(${name}).normalized(); }`,
      `/** @kernel */ export function number${k}(${name}: { n: number }, v: lib.Vector3d) { ${name}.n += v.norm(); return ${name}.n; }`,
    ]),
    `/** @kernel */ export function keys(o: { ${members((_, k) => (k % 2 ? 'number' : 'lib.Vector3d'))} }) {
       return { ${members((key, k) => (k % 2 ? `o[${key}]++` : `o[${key}].scaleInPlace(2).neg()`))} };
     }`,
    ...KERNEL_NAMES.map(
      (name, k) =>
        `/** ${COMMENTS[k % COMMENTS.length]}\n * @kernel */ export function ${name}(v: lib.Vector3d, s: number) { return v.replicate(2, 1).scale(s / v.norm()).head(3); }`,
    ),
  ].join('\n'),
);

describe('names and comments', () => {
  const load = () => workspace.load("it's a $name.ts");
  const vector = () => new Vector3d(1, 2, 2);

  it('of parameters cannot break a twin', async () => {
    const kernels = await load();
    for (const [k, name] of NAMES.entries()) {
      const args = () => [vector(), Matrix3d.identity(), 1];
      expect(expectFused(kernels[`case${k}`], args, 1e-15, name).isFused).toBe(true);
      expect(expectFused(kernels[`number${k}`], () => [{ n: 1 }, vector()], 0, name).value).toBe(4);
    }
  });

  it('of fields cannot break a twin', async () => {
    const { keys } = await load();
    const object = () => Object.fromEntries(KEYS.map((key, k) => [key, k % 2 ? k : vector().scale(k)]));
    expect(Object.keys(expectFused(keys, () => [object()]).value)).toHaveLength(KEYS.length);
    expectFused(keys, () => ({ args: [object()], out: object() }));
  });

  it('of kernels cannot break a twin', async () => {
    const kernels = await load();
    for (const name of KERNEL_NAMES) expect(expectFused(kernels[name], () => [vector(), 3]).value.y).toBe(2);
  });
});

describe('a long chain of early exits', () => {
  const body = 'for (let i = 0; i < 350; i++) { x += 0.002; if (x > y) break; } return x;';
  workspace.add('deep.ts', `/** @kernel */ export function deep(x: number, y: number) { ${body} }`);

  it('stays shallow enough to format and to read', async () => {
    const text = await formatted(workspace.compile('deep.ts').text);
    expect(Math.max(...text.match(/^ */gm).map(({ length }) => length))).toBeLessThan(160);
  });
});
