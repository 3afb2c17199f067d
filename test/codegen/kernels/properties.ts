import { describe, expect, it } from 'vitest';
import * as orthant from '../../../src/index.js';
import { TYPED } from '../../support/coefficients.js';
import { seeded } from '../../support/random.js';
import { expectAgreement, expectFused } from './agreement.js';
import { SCALARS } from './operands.js';
import { randomKernel } from './random-kernels.js';
import { workspace } from './workspace.js';

// To search further: KERNEL_SEED=1000 KERNEL_COUNT=400 npx vitest run test/codegen/kernels -t 'random kernels'
const [FIRST, COUNT] = [Number(process.env.KERNEL_SEED ?? 0), Number(process.env.KERNEL_COUNT ?? 28)];

const KERNELS = Array.from({ length: COUNT }, (_, k) =>
  randomKernel(`random${k}`, 'ddfi'[k % 4], seeded(FIRST + k)),
);
workspace.addSource('random.ts', ...KERNELS.map(({ text }) => text));

/** Arguments for a random kernel. Each `manner` allows all that the ones before it do. */
function argumentsFor({ suffix, gives }, manner, seed) {
  const random = seeded(seed);
  const oneOf = (...makers) => makers[Math.floor(random() * makers.length)]();
  const oneAllowed = (byManner) =>
    oneOf(...MANNERS.slice(0, MANNERS.indexOf(manner) + 1).flatMap((name) => byManner[name]));
  const Typed = TYPED[SCALARS[suffix]];
  const small = () => Math.floor(5 * random()) - 2;
  const type = (name) => orthant[name + suffix];
  const memory = [];
  const kept = (value) => (memory.push(value), value);

  const shared = kept(Typed.from({ length: 16 }, small));
  const [squares, vectors] = [[], []];
  const earlier = (list, otherwise) => () => list[Math.floor(random() * list.length)] ?? otherwise();
  const ownSquare = () => type('Matrix3').fromFunction(small);
  const ownVector = () => type('Vector3').fromFunction(small);
  const offset = () => Math.floor(7 * random());
  const square = () =>
    oneAllowed({
      values: ownSquare,
      views: [
        () => kept(type('Matrix4').fromFunction(small)).block(1, 0, 3, 3),
        () => kept(ownSquare()).transposeView(),
        () => type('MatrixX').fromFunction(3, 3, small),
        () => type('Matrix3').map(kept(Typed.from({ length: 9 }, small))),
        () => type('Matrix3').map(kept(Array.from({ length: 9 }, small)), { rowMajor: true }),
      ],
      overlaps: [
        earlier(squares, ownSquare),
        () => earlier(squares, ownSquare)().array().matrix(),
        () => type('Matrix3').map(shared, { offset: offset() }),
      ],
      misfits: () =>
        oneOf(
          () => type('Matrix4').ones(),
          () => ownVector().replicate(1, 3),
        ),
    });
  const vector = () =>
    oneAllowed({
      values: ownVector,
      views: [
        () => kept(ownSquare()).col(1),
        () => type('VectorX').fromFunction(3, small),
        () => type('Vector3').map(kept(Typed.from({ length: 6 }, small)), { innerStride: 2 }),
      ],
      overlaps: [
        earlier(vectors, ownVector),
        () => earlier(vectors, ownVector)().reverse(),
        () => earlier(squares, ownSquare)().col(0).head(3),
        () => type('Vector3').map(shared.subarray(offset())),
        () => kept(ownVector()).slice([0, 2, 0]),
      ],
      misfits: () =>
        oneOf(
          () => type('VectorX').ones(2),
          () => type('Array3').ones(),
          () => undefined,
        ),
    });
  for (let k = 0; k < 2; k++) squares.push(square());
  for (let k = 0; k < 2; k++) vectors.push(vector());
  const args = [...squares, ...vectors, small(), small(), { n: small() }];

  const target = () => (manner === 'misfits' || random() < 0.5 ? ownVector() : vector());
  const aliasing = () =>
    manner !== 'misfits' && random() < 0.4 ? vectors[Math.floor(2 * random())] : target();
  const outs = { vector: aliasing, object: () => ({ p: aliasing(), q: ownVector(), n: 0 }) };
  // What a misfit gives need not fit any `out`.
  return { args, memory, out: manner !== 'misfits' && random() < 0.5 ? outs[gives]?.() : undefined };
}

const MANNERS = ['values', 'views', 'overlaps', 'misfits'];

describe('random kernels', () => {
  it.each(MANNERS)('agree with their twins on %s', async (manner) => {
    const kernels = await workspace.load('random.ts');
    const check = manner === 'values' || manner === 'views' ? expectFused : expectAgreement;
    let fused = 0;
    for (const kernel of KERNELS) {
      for (let seed = 0; seed < 30; seed++) {
        const context = `${kernel.name} with the seed ${seed}`;
        fused += check(kernels[kernel.name], () => argumentsFor(kernel, manner, seed), 0, context).isFused;
      }
    }
    expect(fused).toBeGreaterThan(COUNT);
  });
});
