import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, workspace } from './workspace.js';

/** Bodies, with the operations that each needs. */
const COUNTED = [
  ['shares equal subexpressions, in either order', 'return (x * y + 1) / (y * x + 1);', 3],
  ['folds constants', 'return x * (Math.sqrt(16) + Matrix3d.identity().scale(2).determinant());', 1],
  ['spends 9 products and 6 sums on a dense product', 'return a.mul(u);', 15],
  ['drops ones and zeros', 'return Matrix3d.identity().mul(a).mul(u.asDiagonal());', 9],
  ['spends 6 products and 3 sums on a triangle', "return a.triangularView('lower').mul(u);", 9],
  ['computes half of a symmetric product', 'return a.mul(a.transpose());', 6 * 5],
  ['removes dead code', 'const unused = a.mul(a); return a.mul(u).x;', 5],
  ['removes a store that is overwritten', 'u.scaleInPlace(x); u.setConstant(x + y);', 1],
  ['spends nothing on moving coefficients', 'a.transposeInPlace(); return a.row(1).reverse();', 0],
  ['follows one arm of a constant test', 'return a.rows === 3 ? x + y : a.sum();', 1],
];

const PARAMETERS = 'a: Matrix3d, u: Vector3d, x: number, y: number';
workspace.addSource(
  'counted.ts',
  COUNTED.map(([, body], k) => `/** @kernel */ export function case${k}(${PARAMETERS}) { ${body} }`),
);

describe('the output', () => {
  it.each(COUNTED)('%s', (title, _, operations) => {
    const k = COUNTED.findIndex(([other]) => other === title);
    expect(workspace.compile('counted.ts').kernels[k].operations).toBe(operations);
  });

  it('of all these tests passes the strictest checks of the compiler', () => {
    const compilerOptions = {
      strict: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noUncheckedIndexedAccess: true,
      noImplicitReturns: true,
      exactOptionalPropertyTypes: true,
      allowUnreachableCode: false,
      verbatimModuleSyntax: true,
      skipLibCheck: true,
      noEmit: true,
      target: 'es2022',
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
      paths: {
        orthant: [join(ROOT, 'src/index.ts')],
        'orthant/runtime': [join(ROOT, 'src/runtime/index.ts')],
      },
    };
    // One fault of our own proves that the compiler got as far as the types.
    writeFileSync(workspace.path('out/canary.ts'), 'export const first: number = [1].map(Number)[0];');
    writeFileSync(workspace.path('tsconfig.json'), JSON.stringify({ compilerOptions, include: ['out'] }));
    const tsc = join(ROOT, 'node_modules/typescript-7/bin/tsc');
    const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
      cwd: workspace.folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    });
    // The sources and the library are held to other options.
    const faults = stdout.split('\n').filter((line) => line.startsWith('out/'));
    expect(faults).toEqual([expect.stringMatching(/^out\/canary.ts.*TS2322/)]);
  });
});
