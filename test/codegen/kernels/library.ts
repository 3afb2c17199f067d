import { describe, expect, it } from 'vitest';
import { readMember } from '../../../codegen/kernels/language/members.js';
import { libraryExport } from '../../../codegen/kernels/library/exports.js';
import { MEMBERS } from '../../../codegen/kernels/library/members.js';
import { asConstant } from '../../../codegen/kernels/library/probe.js';
import { Machine } from '../../../codegen/kernels/machine.js';
import { Refusal } from '../../../codegen/kernels/refusal.js';
import { invoke } from '../../../codegen/kernels/values.js';
import * as orthant from '../../../src/index.js';
import { seeded } from '../../support/random.js';
import { expectAgreement, expectFused } from './agreement.js';
import { COMPOSITES } from './composite-members.js';
import { CONSTRUCTORS, FUNCTIONS, RECEIVERS } from './members.js';
import { OPERANDS, operandsOf, SCALARS } from './operands.js';
import { workspace } from './workspace.js';

const GROUPS = { ...RECEIVERS, functions: FUNCTIONS, constructors: CONSTRUCTORS };
const TOLERANCES = { d: 1e-13, f: 1e-5, i: 0 };

function expressionsOf({ any = {}, floats = {} }, suffix) {
  return [...Object.values(any), ...(suffix === 'i' ? [] : Object.values(floats))]
    .flatMap((text) => text.split(' ; '))
    .map((text) => text.replaceAll('§', suffix));
}

/** An expression that takes an `out` is evaluated without one, and then into one that holds something else. */
function kernelFor(text, name, suffix) {
  const parameters = operandsOf(text).map((word) => `${word}: ${OPERANDS.get(word).type(suffix)}`);
  const body = text.includes('%')
    ? `const fresh = ${text.replace('%', '')}, out = fresh.clone().setIdentity();
       ${text.replace('(%', '(out').replace('%', ', out')};
       return [fresh, out];`
    : `return ${text};`;
  return `/** @kernel */ export function ${name}(${parameters.join(', ')}) { ${body} }`;
}

/** A copy of a result in which every matrix owns its coefficients. */
function owned(value) {
  if (typeof value !== 'object' || value.clone) return value.clone?.() ?? value;
  const entries = Object.entries(value).map(([key, inner]) => [key, owned(inner)]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const casesIn = (suffix) =>
  Object.entries(GROUPS)
    .flatMap(([group, table]) => expressionsOf(table, suffix).map((text) => ({ group, text })))
    .map((entry, k) => ({ ...entry, name: `case${k}` }));

describe.each(Object.keys(SCALARS))('the library, with the suffix %s', (suffix) => {
  const cases = casesIn(suffix);
  workspace.addSource(
    `library-${suffix}.ts`,
    cases.map(({ text, name }) => kernelFor(text, name, suffix)),
  );

  it.each([...new Set(cases.map(({ group }) => group))])('fuses %s to the plain results', async (group) => {
    const kernels = await workspace.load(`library-${suffix}.ts`);
    const { diagnostics } = workspace.compile(`library-${suffix}.ts`);
    const isWarnedOf = (name) => diagnostics.some(({ message }) => message.startsWith(`\`${name}\``));
    for (const { text, name } of cases.filter((entry) => entry.group === group)) {
      for (let seed = 0; seed < 5; seed++) {
        const make = () => {
          const random = seeded(seed);
          return operandsOf(text).map((word) => OPERANDS.get(word).make(suffix, random));
        };
        const tolerance = text.includes("cast('f32'") ? TOLERANCES.f : TOLERANCES[suffix];
        // A view that a twin cannot make again is fused only into an `out`.
        const check = isWarnedOf(name) ? expectAgreement : expectFused;
        const { value, thrown } = check(kernels[name], make, tolerance, text);
        expect(thrown, text).toBeUndefined();
        if (seed === 0 && typeof value === 'object') {
          const withOut = () => ({ args: make(), out: owned(kernels[name].twin(...make())) });
          expectFused(kernels[name], withOut, tolerance, `${text}, with out`);
        }
      }
    }
  });
});

describe('a rotation or a shape', () => {
  const cases = casesIn('d').filter(
    ({ group, text }) =>
      group in COMPOSITES ||
      /toEuler|toAngleAxis|unitOrth|AlignedBox|Hyperplane|Sphere|Parametrized|AngleAxis/.test(text),
  );

  /** Puts some of `numbers` in an operand, which makes shapes that touch, are empty or are parallel. */
  function coarse(value, numbers, random) {
    const pick = () => numbers[Math.floor(numbers.length * random())];
    if (typeof value === 'number') return pick();
    const parts = ['min', 'max', 'origin', 'direction', 'normal'].flatMap((name) => value[name]?.() ?? []);
    if (value.radius) parts.push(value.set(value.center(), Math.abs(pick())).center());
    if (value.offset) value.set(value.normal(), pick());
    if (value.cols === 1 || value.vec) parts.push(value.vec ? value.coeffs() : value);
    for (const part of parts) part.assign(part.unaryExpr(pick));
    return value;
  }

  it.each([
    ['whole numbers', [-2, -1, -0, 0, 0, 1, 1, 2], 60],
    ['extreme numbers', [-2, -1, 0, 0, 1, 1, 2, 3, 4, NaN, Infinity, -Infinity, 1e-200, 1e200], 40],
  ])('gives the plain result on %s', async (_, numbers, count) => {
    const kernels = await workspace.load('library-d.ts');
    for (const { text, name } of cases) {
      for (let seed = 0; seed < (/intersect[BST]/.test(text) ? 10 : 1) * count; seed++) {
        const make = () => {
          const random = seeded(seed);
          return operandsOf(text).map((word) =>
            coarse(OPERANDS.get(word).make('d', random), numbers, random),
          );
        };
        expectAgreement(
          kernels[name],
          make,
          text.includes("cast('f32'") ? TOLERANCES.f : 1e-12,
          `${text}, seed ${seed}`,
        );
      }
    }
  });

  it('may share a vector with another argument, or with `out`', async () => {
    const kernels = await workspace.load('library-d.ts');
    const kernelOf = (text) => kernels[cases.find((each) => each.text === text).name];
    const newBox = () =>
      new orthant.AlignedBox3d(new orthant.Vector3d(1, 2, 3), new orthant.Vector3d(5, 7, 9));
    for (const part of [(box) => box.max(), (box) => box.min().reverse()]) {
      const args = () => ((box) => [box, part(box)])(newBox());
      expect(expectAgreement(kernelOf('box.translate(u)'), args).isFused).toBe(false);
      expectFused(kernelOf('box.translated(u)'), () => ((all) => ({ args: all, out: all[0] }))(args()));
    }
    expectAgreement(kernelOf('turn2.inverse(spin2)'), () => Array(2).fill(new orthant.Rotation2Dd(1)));
    expect(
      expectAgreement(kernelOf('box.translated(u)'), () => [new orthant.Sphere3d(), newBox().max()]).isFused,
    ).toBe(false);
  });
});

function publicNamesOf(value) {
  const names = new Set();
  for (let own = value; own && own !== Object.prototype && own !== Function.prototype;) {
    Object.getOwnPropertyNames(own).forEach((name) => names.add(name));
    own = Object.getPrototypeOf(own);
  }
  return [...names].filter((name) => !name.startsWith('_'));
}

function isAccepted(work) {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

const namesIn = ({ any, floats }) => Object.keys({ ...any, ...floats }).sort();

describe('the list of what a kernel may use', () => {
  const { Affine3d, Matrix3d, Quaterniond, Vector4d } = orthant;
  const viewOf = (real, method, ...args) => [
    real[method](...args),
    (machine) => invoke(readMember(machine, asConstant(machine, real), method), args),
  ];
  const valueOf = (real) => [real, (machine) => asConstant(machine, real)];
  const exported = (name) => [orthant[name], (machine) => libraryExport(machine, name)];
  const solver = (name) => [
    orthant[name](Matrix3d.identity()),
    (machine) => invoke(libraryExport(machine, name), [asConstant(machine, Matrix3d.identity())]),
  ];
  const samples = {
    matrices: valueOf(new Vector4d()),
    arrays: valueOf(new orthant.Array4d()),
    columns: viewOf(new Matrix3d(), 'colwise'),
    rows: viewOf(new Matrix3d(), 'rowwise'),
    diagonals: viewOf(new Vector4d(), 'asDiagonal'),
    triangles: viewOf(new Matrix3d(), 'triangularView', 'upper'),
    'symmetric views': viewOf(new Matrix3d(), 'selfadjointView', 'upper'),
    llt: solver('llt'),
    ldlt: solver('ldlt'),
    partialPivLu: solver('partialPivLu'),
    quaternions: valueOf(new Quaterniond()),
    transforms: valueOf(new Affine3d()),
    'axis-angle pairs': valueOf(new orthant.AngleAxisd()),
    'plane rotations': valueOf(new orthant.Rotation2Dd()),
    boxes: valueOf(new orthant.AlignedBox3d()),
    planes: valueOf(new orthant.Hyperplane2d()),
    lines: valueOf(new orthant.ParametrizedLine3d()),
    spheres: valueOf(new orthant.Sphere3d()),
    frusta: valueOf(new orthant.Frustum()),
    'matrix classes': exported('Vector4d'),
    'quaternion classes': exported('Quaterniond'),
    'transform classes': exported('Affine3d'),
  };

  it.each(Object.keys(RECEIVERS))('refuses every member of %s that is not on it', (group) => {
    const [[real, make], machine] = [samples[group], new Machine()];
    const value = make(machine);
    const accepted = publicNamesOf(real).filter((name) => isAccepted(() => readMember(machine, value, name)));
    // A kernel maps only a buffer, which the tests of buffers pass it.
    const listed = [...namesIn(RECEIVERS[group]), ...(group === 'matrix classes' ? ['map'] : [])];
    expect(accepted.sort()).toEqual(listed.sort());
  });

  it('refuses every export that is not on it, or a class of real values', () => {
    const accepted = Object.keys(orthant).filter((name) =>
      isAccepted(() => libraryExport(new Machine(), name)),
    );
    const fixed =
      /^((Row)?(Matrix|Vector|Array)([\dX]|[\dX]x?[\dX])[fdi]|(Quaternion|AngleAxis|Rotation2D|(Translation|Scaling|Isometry|Affine|Projective|AlignedBox|Hyperplane|ParametrizedLine|Sphere)\d)[fd]|Frustum)$/;
    const classes = Object.keys(orthant).filter((name) => fixed.test(name));
    expect(accepted.sort()).toEqual([...namesIn(FUNCTIONS), ...classes].sort());
  });

  it("has every name in the compiler's tables", () => {
    const listed = new Set(Object.values(RECEIVERS).flatMap(namesIn));
    const known = Object.values(MEMBERS).flatMap(({ accessors, tables }) =>
      [accessors, ...tables].flatMap(Object.keys),
    );
    expect(known.filter((name) => !listed.has(name))).toEqual([]);
  });

  it('uses each name in the expressions that stand for it', () => {
    const entries = Object.values(GROUPS).flatMap(({ any = {}, floats = {} }) =>
      [any, floats].flatMap(Object.entries),
    );
    expect(entries.filter(([name, text]) => !new RegExp(`\\b${name}\\b`).test(text))).toEqual([]);
  });
});
