import { describe, expect, it } from 'vitest';
import { Graph } from '../../codegen/graph/graph.js';
import { packed } from '../../codegen/graph/lanes.js';
import { element } from '../../codegen/graph/nodes.js';
import { store } from '../../codegen/graph/statements.js';
import { simdOf } from '../../codegen/printers/simd.js';
import { WasmModule } from '../../codegen/simd/assembler.js';
import { F32, F64 } from '../../codegen/simd/floats.js';
import { expectSame } from '../support/outcome.js';

const COMPARISONS = {
  lt: (x, y) => x < y,
  le: (x, y) => x <= y,
  gt: (x, y) => x > y,
  ge: (x, y) => x >= y,
  eq: (x, y) => x === y,
  ne: (x, y) => x !== y,
};

/** Each formula over the graph, and what it means for one lane. `r` rounds to the scalar. */
const FORMULAS = {
  arithmetic: [
    (g, x, y) => g.div(g.sub(g.mul(x, y), 3), g.add(x, y)),
    (x, y, r) => r(r(x * y) - 3) / r(x + y),
  ],
  'a root': [(g, x) => g.apply('neg', g.apply('sqrt', g.apply('abs', x))), (x) => -Math.sqrt(Math.abs(x))],
  min: [(g, x, y) => g.apply('min', x, y), (x, y) => Math.min(x, y)],
  max: [(g, x, y) => g.apply('max', x, y), (x, y) => Math.max(x, y)],
  logic: [
    (g, x, y) =>
      g.select(
        g.apply(
          'or',
          g.apply('and', g.apply('lt', x, y), g.apply('lt', 0, x)),
          g.apply('not', g.apply('le', y, 1)),
        ),
        x,
        g.constant(7),
      ),
    (x, y) => ((x < y && 0 < x) || !(y <= 1) ? x : 7),
  ],
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map(([name, holds]) => [
      `a branch on ${name}`,
      [(g, x, y) => g.select(g.apply(name, x, y), g.add(x, 1), y), (x, y) => (holds(x, y) ? x + 1 : y)],
    ]),
  ),
};

const NUMBERS = [0, -0, 1, -1, 0.1, 3, 1e30, Infinity, NaN];

describe.each([
  [F32, Float32Array, Math.fround],
  [F64, Float64Array, Number],
])('the SIMD printer, for scalar %#', (floats, Typed, round) => {
  const { type, lanes } = floats;
  const inLanes = (formula) => Array.from({ length: lanes }, (_, k) => formula(k));

  it.each(Object.keys(FORMULAS))('computes %s in every lane', (name) => {
    const [formula, meaning] = FORMULAS[name];
    const [graph, module] = [new Graph(type, type), new WasmModule()];
    // Each lane has an x of its own, and all share one y.
    const load = (offset) => graph.input(element('m', offset), type);
    const value = packed(
      graph,
      inLanes((k) => formula(graph, load(k), load(4))),
      lanes,
    );
    module.define('run', {}, (given, declare) =>
      simdOf([store({ ...element('m', 8), lanes }, value)], floats, given, declare),
    );
    const memory = new WebAssembly.Memory({ initial: 1 });
    const { run } = new WebAssembly.Instance(new WebAssembly.Module(module.encode()), { host: { memory } })
      .exports;
    const m = new Typed(memory.buffer);
    for (const y of NUMBERS) {
      for (const first of NUMBERS.keys()) {
        m.set(inLanes((k) => NUMBERS[(first + k) % NUMBERS.length]));
        m[4] = y;
        run();
        expectSame(
          [...m.subarray(8, 8 + lanes)],
          inLanes((k) => round(meaning(m[k], m[4], round))),
          `${m.subarray(0, 5)}`,
        );
      }
    }
  });

  it('finds no lanes in expressions that differ, or in elements that lie apart', () => {
    const graph = new Graph(type, type);
    const [x, y, z] = [0, 1, 2].map((offset) => graph.input(element('m', offset), type));
    expect(packed(graph, [graph.add(x, 1), graph.sub(y, 1)], lanes)).toBeUndefined();
    expect(packed(graph, [x, z], lanes)).toBeUndefined();
  });
});
