import { afterEach, describe, expect, it, vi } from 'vitest';
import { startLanes } from '../../src/runtime/lanes.js';

// `sum += x[i] = x[i] * factor`, whose numbers are the factor and the sum. Users' files hold binaries like this one, so it
// is never generated again.
const SCALING = {
  roles: 'w',
  budget: 20,
  binary: [
    '0061736d0100000001130360027f7f017f60027f7f017f60027f7f017f02100104686f7374066d656d6f727902000003',
    '04030001020707010372756e00020ae604039c020a017b017b017f017b017b017b017b017f017b017bfd0c0000008000',
    '0000800000008000000080fd5f21034180c000280000210441002b0000b6fd1321054100fd0a00082106fd0c00000000',
    '0000000000000000000000002107fd0cffffff3dffffff3dffffff3dffffff3d21082003210220002001480440034020',
    '04200041046c6a2209fd0000002005fde601220afd5f200a200afd0d08090a0b0c0d0e0f0001020304050607fd5ffdf0',
    '012002fdf001210b200a200afde5012007fd42200a200afdae012008fd3efd50fd53044020002101052009200afd0b00',
    '00200b2102200041046a21000b20002001480d000b0b410020062002fdf00120022002fd0d08090a0b0c0d0e0f000102',
    '0304050607fdf001fd5b00080020000bb8020c017b017b017f017b017b017b017b017b017f017b017b017bfd0c000000',
    '80000000800000008000000080fd5f21034180c000280000210441002b0000b6fd1321054100fd0a00082106fd0c0000',
    '00000000000000000000000000002107fd0cffffff3dffffff3dffffff3dffffff3d210820052007fd41210920032102',
    '2000200148044003402004200041046c6a220afd000000220b2005fde601220cfd5f200c200cfd0d08090a0b0c0d0e0f',
    '0001020304050607fd5ffdf0012002fdf001210d200c200cfde5012007fd42200b2007fd412009fd50fd4d200c200cfd',
    'ae012008fd3efd4efd50fd5304402000210105200a200cfd0b0000200d2102200041046a21000b20002001480d000b0b',
    '410020062002fdf00120022002fd0d08090a0b0c0d0e0f0001020304050607fdf001fd5b00080020000b0c0020002001',
    '1000200110010b',
  ],
};

const ones = (length) => new Float32Array(length).fill(1);

function started(x, loop = SCALING) {
  const run = startLanes(loop, x.length, [[x, 0, 1, 1]]);
  run?.numbers.set([2, 0.5]);
  return run;
}

afterEach(() => vi.unstubAllGlobals());

describe('a run of lanes', () => {
  it('does whole groups, over several chunks, and pauses at one that fails', () => {
    const x = ones(100003).fill(NaN, 70001, 70002);
    const run = started(x);
    expect([run.advance(), run.pause, run.numbers[1]]).toEqual([70000, 4, 140000.5]);
    x.fill(7, 70000, 70004);
    expect([run.advance(), run.pause, run.numbers[1]]).toEqual([29996, 4, 199992.5]);
    expect(x.every((value, k) => value === (k >= 100000 ? 1 : k >= 70000 && k < 70004 ? 7 : 2))).toBe(true);
  });

  it('does nothing more once another has taken the memory', () => {
    const [x, y] = [ones(400).fill(NaN, 200, 201), ones(400)];
    const first = started(x);
    expect([first.advance(), started(y).advance(), first.advance()]).toEqual([200, 400, 0]);
    expect(first.pause).toBeGreaterThanOrEqual(196);
  });

  it('does not start on a proxy, or with a table that is too large to copy', () => {
    expect(startLanes(SCALING, 400, [[new Proxy(ones(400), {}), 0, 1, 1]])).toBeUndefined();
    const withTable = (length, budget) =>
      startLanes({ ...SCALING, roles: 'we', budget }, 400, [
        [ones(400), 0, 1, 1],
        [ones(length), 0, 0, length],
      ]);
    expect(withTable(1000, 20)).toBeDefined();
    expect(withTable(2000, 20)).toBeUndefined();
    expect(withTable(2 ** 22, Infinity)).toBeUndefined();
  });

  it('asks once for WebAssembly where that is forbidden', () => {
    const Module = vi.fn(function () {
      throw new Error('WebAssembly is forbidden');
    });
    vi.stubGlobal('WebAssembly', { Module });
    const loop = { ...SCALING, binary: [...SCALING.binary] };
    expect([started(ones(400), loop), started(ones(400), loop)]).toEqual([undefined, undefined]);
    expect(Module).toHaveBeenCalledOnce();
  });
});
