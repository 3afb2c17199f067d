import { describe, expect, it } from 'vitest';
import { matrixType, MatrixXd, Vector3d } from '../../../src/index.js';
import { multiplierOf, workspaceOf } from '../../../src/runtime/index.js';
import { seeded } from '../../support/random.js';
import { expectAgreement, expectFused } from './agreement.js';
import { workspace } from './workspace.js';

/** Each parameter by its name: its scalar and shape. A square one is far from singular, and either half is definite. */
const MATRICES = {
  ...{ A: ['f64', 13, 13], B: ['f64', 13, 13], H: ['f64', 5, 13], R: ['f64', 5, 5], x: ['f64', 13, 1] },
  ...{ L: ['f64', 22, 22], M: ['f64', 22, 22], G: ['f32', 11, 11], K: ['f32', 11, 11] },
  ...{ W: ['f32', 24, 24], N: ['i32', 11, 11] },
};

const JOSEPH = `const HA = H.mul(A); const gain = llt(HA.mul(H.transpose()).add(R)).solve(HA).transpose();
  const rest = matrixType('f64', 13, 13).identity().sub(gain.mul(H)); x.subInPlace(gain.mul(H.mul(x)));
  A.assign(rest.mul(A).mul(rest.transpose()).add(gain.mul(R).mul(gain.transpose())));`;

/** Bodies that run on routines. */
const LOOPED = {
  'a Joseph update': JOSEPH,
  'a product over its factor': 'A.mulInPlace(B).transposeInPlace(); return A.add(B.scale(s * s + 1));',
  'an exchange of arguments': 'const C = A.mul(B); A.swap(B); B.transposeInPlace(); return C;',
  'a result over an argument':
    'const C = A.mul(B).add(A.transpose()); A.scaleInPlace(2); C.setAt(5, C.sum()); return C;',
  'matrices in typed arrays': 'L.assign(M.mul(L).mul(M.transpose()).add(L)); return L.row(3).mul(M);',
  'blocks and small vectors': `const C = A.mul(B); v.addInPlace(C.topLeftCorner(3, 3).mul(v)); s += C.trace();
    return [C.topRows(9).mul(A.scale(v.x)), s, A.mul(v.replicate(5, 13).topRows(13))];`,
  branches: `if (s > 0) A.assign(A.mul(B)); else if (v.x > 0) return A.inverse().mul(x);
    return A.mul(B).cwiseMax(s).mul(x);`,
  'a result that may be missing':
    'const C = A.mul(B); B.assign(C); return s > 0 ? A.transpose() : undefined;',
  'known zeros in a product': `const C = A.triangularView('lower').mul(B); const D = B.clone(); D.col(2).setZero();
    return C.mul(D).row(C.mul(D).at(1, 2));`,
  singles: 'G.assign(G.mul(K).mul(G.transpose()).add(K)); return K.inverse();',
  'an unused product': 'A.mul(B); return B.mul(A);',
};

/** Calls that take care over some numbers. Each follows a write, which a throw must leave in place. */
const CAREFUL =
  `A.inverse() ; A.tryInverse() ; A.determinant() ; llt(A).solve(B) ; ldlt(A).solve(B) ; llt(L).matrixU()
  llt(L).info === 'success' ; partialPivLu(A).solve(x) ; partialPivLu(A).info === 'success' ; partialPivLu(G).solve(K)
  L.triangularView('unitLower').solve(M) ; L.triangularView('upper').solveOnTheRight(M)`.split(/ ; |\n */);

const OTHERS = {
  sparse: `const F = matrixType('f64', 22, 22).identity(); F.diagonal(11).setConstant(s);
    L.assign(F.mul(L).mul(F.transpose()));`,
  repeated: 'for (let k = 0; k < s + 1; k++) H.assign(H.mul(A));',
  sums: 'L.assign(L.add(M).scale(s).sub(L.transpose()).cwiseProduct(M).cwiseAbs().addScaled(M, 3));',
  quicker: 'return W.mul(W);',
  long: 'return { power: N.mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N).mul(N) };',
  many: 'L.mulInPlace(M).scaleInPlace(0.04);'.repeat(110),
  endless: 'Array(50).fill(0).forEach(() => N.mulInPlace(N)); return s > N.at(0) ? N.row(0) : N.row(1);',
};

const BODIES = {
  ...Object.fromEntries(Object.values(LOOPED).map((body, k) => [`looped${k}`, body])),
  ...Object.fromEntries(CAREFUL.map((call, k) => [`careful${k}`, `v.x = 7; return ${call};`])),
  ...OTHERS,
};

function parametersOf(name) {
  return [...Object.keys(MATRICES), 's', 'v'].filter((word) =>
    new RegExp(`(?<!\\.)\\b${word}\\b`).test(BODIES[name]),
  );
}

function typeOf(word) {
  const [scalar, rows, cols] = MATRICES[word] ?? [];
  return scalar ? `Matrix<'${scalar}', ${rows}, ${cols}>` : word === 's' ? 'number' : 'Vector3d';
}

workspace.addSource(
  'dense.ts',
  Object.entries(BODIES).map(([name, body]) => {
    const parameters = parametersOf(name).map((word) => `${word}: ${typeOf(word)}`);
    return `/** @kernel */ export function ${name}(${parameters}) { ${body} }`;
  }),
);

function argumentsOf(name, seed, change = (matrix) => matrix) {
  const random = seeded(seed);
  return parametersOf(name).map((word) => {
    if (!MATRICES[word]) return word === 's' ? (seed % 2) - 0.5 : new Vector3d(seed % 4 < 2 ? 1 : -1, 2, 3);
    const [scalar, rows, cols] = MATRICES[word];
    const at = (i, j) => 2 * random() - 1 + (i === j && rows === cols ? rows : 0);
    return change(matrixType(scalar, rows, cols).fromFunction(at), word);
  });
}

function toleranceOf(name) {
  return parametersOf(name).includes('G') ? 1e-5 : 1e-11;
}

function summaryOf(name) {
  return workspace.compile('dense.ts').summary.find((line) => line.startsWith(`${name}:`));
}

/** Each changes the matrix that is factored. */
const HARD = [
  ...[0, -1, 1e-30, 1e30, 1e-160, 1e160].map((factor) => (a) => a.scaleInPlace(factor)),
  ...[NaN, Infinity].flatMap((value) => [(a) => a.setAt(7, 2, value), (a) => a.setAt(2, 7, value)]),
  (a) => a.setOnes(),
  (a) => a.col(4).setZero(),
  (a) => a.row(9).assign(a.row(1)),
];

describe('large dense work', () => {
  it.each(Object.keys(LOOPED).map((title, k) => [title, `looped${k}`]))(
    'runs %s on routines',
    async (_, name) => {
      const kernel = (await workspace.load('dense.ts'))[name];
      expect(summaryOf(name)).toMatch(/routine/);
      for (const seed of [1, 2, 3, 4]) expectFused(kernel, () => argumentsOf(name, seed), toleranceOf(name));
    },
  );

  it('stores a result over an argument, and runs on views', async () => {
    const { looped3, looped4 } = await workspace.load('dense.ts');
    const overArgument = (args = argumentsOf('looped3', 1)) => ({ args, out: args[0] });
    expectFused(looped3, overArgument, 1e-12);
    const inView = (matrix) => MatrixXd.zero(30, 30).block(1, 2, 22, 22).assign(matrix);
    expectFused(looped4, () => argumentsOf('looped4', 1, inView), 1e-12);
    const twice = ([L] = argumentsOf('looped4', 1)) => [L, L];
    expect(expectAgreement(looped4, twice).isFused).toBe(false);
  });

  it.each(CAREFUL.map((call, k) => [call, `careful${k}`]))('takes care in %s', async (call, name) => {
    const kernel = (await workspace.load('dense.ts'))[name];
    const changed = (change) => () =>
      argumentsOf(name, 1, (matrix, word) => ('ALG'.includes(word) && change(matrix), matrix));
    expect(summaryOf(name)).toMatch(/routine/);
    expectFused(kernel, () => argumentsOf(name, 1), toleranceOf(name));
    // With its rows turned, it needs pivoting.
    const turned = changed((a) => a.assign(a.colwise().reverse()).row(0).swap(a.row(3)));
    if (!/llt|ldlt|triangular/.test(call)) expectFused(kernel, turned, toleranceOf(name));
    HARD.forEach((change, k) =>
      expectAgreement(kernel, changed(change), toleranceOf(name), `${call}, case ${k}`),
    );
  });

  it('does not factor a matrix on a path that is not taken', async () => {
    const { looped6 } = await workspace.load('dense.ts');
    expectFused(
      looped6,
      () => argumentsOf('looped6', 2, (a, word) => (word === 'A' ? a.setOnes() : a)),
      1e-12,
    );
  });

  it('stays unrolled where most coefficients are known zeros', async () => {
    // Each product multiplies and adds for half the coefficients, and the two share a quarter's multiplications.
    expect(summaryOf('sparse')).toBe(`sparse: ${2 * 484 - 121} operations`);
    expectFused((await workspace.load('dense.ts')).sparse, () => argumentsOf('sparse', 1), 1e-14);
  });

  it('is unrolled within a loop that ends at a run-time value', async () => {
    expect(summaryOf('repeated')).not.toMatch(/routine/);
    expectFused((await workspace.load('dense.ts')).repeated, () => argumentsOf('repeated', 1), 1e-12);
  });

  it('makes loops of long sums of large matrices', async () => {
    const { text } = workspace.compile('dense.ts');
    expect(text.match(/^function fusedSums[^]*?^export/m)[0].length).toBeLessThan(10_000);
    expectFused((await workspace.load('dense.ts')).sums, () => argumentsOf('sums', 1));
  });

  it.each([
    ['quicker', /the library's own loops are quicker/],
    ['long', /more than 40000 operations/],
    ['many', /more than 40000 operations/],
    ['endless', /more than 40000 operations/],
  ])('is left to the plain function, with a note: %s', async (name, reason) => {
    const { diagnostics } = workspace.compile('dense.ts');
    expect(diagnostics.find(({ message }) => message.includes(`\`${name}\` is not fused`)).message).toMatch(
      reason,
    );
    const kernel = (await workspace.load('dense.ts'))[name];
    expect(expectAgreement(kernel, () => argumentsOf(name, 1)).isFused).toBe(false);
  });

  it.each([
    ['SIMD', () => workspaceOf(400)],
    ['JavaScript', () => new Float64Array(400)],
  ])('multiplies each shape in %s, and writes nothing else', (_, make) => {
    const [data, random] = [make(), seeded(5)];
    const multiply = multiplierOf(data);
    for (let rows = 2; rows <= 13; rows++)
      for (let cols = 1; cols <= 7; cols++)
        for (const depth of [1, 4]) {
          data.set(Array.from({ length: 400 }, random));
          const wanted = data.slice(0, 400);
          const a = MatrixXd.map(wanted, rows, depth, { offset: 3 });
          const b = MatrixXd.map(wanted, cols, depth, { offset: 100 }).transpose();
          MatrixXd.map(wanted, rows, cols, { offset: 200 }).assign(a.mul(b));
          multiply(200, rows, cols, depth, 3, rows, 100, cols, 1);
          expect(data.slice(0, 400)).toEqual(wanted);
        }
  });
});
