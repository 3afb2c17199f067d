import bunny from 'bunny';
import { afterEach, expect, it, vi } from 'vitest';
import { smooth } from '../../examples/smoothing.js';
import { expectClose } from '../support/close.js';

// The same figures from plain loops, with Gauss-Seidel sweeps in place of a factorisation.
const sets = bunny.positions.map(() => new Set());
for (const corners of bunny.cells) {
  for (const from of corners) for (const to of corners) if (from !== to) sets[from].add(to);
}
const neighbours = sets.map((set) => [...set]);
const around = (points, k, axis) => neighbours[k].reduce((sum, other) => sum + points[other][axis], 0);

const smoothed = bunny.positions.map((point) => [...point]);
for (let sweep = 0; sweep < 100; sweep++) {
  bunny.positions.forEach((point, k) => {
    smoothed[k] = point.map(
      (value, axis) => (value + around(smoothed, k, axis)) / (1 + neighbours[k].length),
    );
  });
}

function roughnessOf(points) {
  const offsets = points.flatMap((point, k) =>
    point.map((value, axis) => value - around(points, k, axis) / neighbours[k].length),
  );
  return Math.hypot(...offsets) / Math.sqrt(points.length);
}

afterEach(() => vi.restoreAllMocks());

it('moves each vertex to where the sweeps settle', () => {
  expectClose(smooth(bunny, 1).after, smoothed, 1e-10);
});

it('prints the figures', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import('../../examples/smooth-bunny.js');
  const printed = (name) => Number(new RegExp(`${name}: (.*)`).exec(log.mock.calls.join('\n'))[1]);
  const moves = smoothed.map((point, k) =>
    Math.hypot(...point.map((value, axis) => value - bunny.positions[k][axis])),
  );
  expect(printed('Entries in the Laplacian')).toBe(neighbours.flat().length + neighbours.length);
  expectClose(printed('Roughness before'), roughnessOf(bunny.positions), 1e-5);
  expectClose(printed('Roughness after'), roughnessOf(smoothed), 1e-5);
  expectClose(printed('Farthest move'), Math.max(...moves), 1e-5);
  expect(printed('Roughness after')).toBeLessThan(printed('Roughness before'));
});
