import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../codegen/graph/graph.js';
import { element } from '../../codegen/graph/nodes.js';
import { code, loop, store, when } from '../../codegen/graph/statements.js';
import { literal, typeScriptOf } from '../../codegen/printers/typescript.js';
import { between } from '../support/kinds.js';
import { expectSame } from '../support/outcome.js';
import { seeded } from '../support/random.js';

function graphOver(type) {
  const graph = new Graph(type, type);
  const [a, b, c] = ['a', 'b', 'c'].map((name) => graph.variable(name, type));
  return { graph, a, b, c };
}

/** The lines that compute each of the values in turn. */
const printed = (...values) => typeScriptOf(values.map((value) => code`${value}`));

describe('sharing', () => {
  const { graph, a, b, c } = graphOver('f64');

  it('makes each input, constant and operation once', () => {
    expect(graph.variable('a')).toBe(a);
    expect(graph.constant(NaN)).toBe(graph.constant(NaN));
    expect(graph.sub(graph.mul(a, b), c)).toBe(graph.sub(graph.mul(a, b), c));
  });

  it('ignores the order of operands only where the operator does', () => {
    const commutes = (operator) => graph.apply(operator, a, b) === graph.apply(operator, b, a);
    expect(['add', 'sub', 'mul', 'div', 'min', 'max'].filter(commutes)).toEqual(['add', 'mul', 'min', 'max']);
  });

  it('keeps apart what can differ in floating point', () => {
    expect(graph.constant(0)).not.toBe(graph.constant(-0));
    expect(graph.variable('1')).not.toBe(graph.constant(1));
    expect(graph.add(graph.add(a, b), c)).not.toBe(graph.add(a, graph.add(b, c)));
  });
});

describe('folding', () => {
  const { graph, a } = graphOver('f64');
  const [zero, one] = [graph.constant(0), graph.constant(1)];

  it('drops operations that change nothing', () => {
    const twiceNegated = graph.apply('neg', graph.apply('neg', a));
    for (const node of [
      graph.mul(a, one),
      graph.mul(one, a),
      graph.div(a, one),
      graph.sub(a, zero),
      twiceNegated,
    ]) {
      expect(node).toBe(a);
    }
  });

  it('keeps those that matter for -0, NaN or an infinity', () => {
    const nodes = [
      graph.add(a, zero),
      graph.mul(a, zero),
      graph.sub(a, a),
      graph.div(a, a),
      graph.sub(a, graph.constant(-0)),
    ];
    expect(nodes.map(({ kind }) => kind)).toEqual(Array(5).fill('operation'));
  });

  it.each([
    ['f64', 'div', [7, 2], 3.5],
    ['f64', 'neg', [0], -0],
    ['f64', 'sqrt', [-1], NaN],
    ['i32', 'div', [-7, 2], -3],
    ['i32', 'neg', [0], 0],
    ['i32', 'sqrt', [8], 2],
    ['i32', 'add', [2 ** 31 - 1, 1], -(2 ** 31)],
    ['i32', 'mul', [65537, 65537], 131073],
  ])('computes %s %s of %j', (domain, operator, operands, expected) => {
    const constants = new Graph(domain);
    expect(constants.apply(operator, ...operands.map((x) => constants.constant(x))).value).toBe(expected);
  });
});

describe('scheduling', () => {
  const { graph, a, b, c } = graphOver('f64');
  const product = graph.mul(a, b);

  const [x, y] = [0, 1].map((k) => graph.input(element('m', k), 'f64', 'xy'[k]));

  it('writes a value that is used once in place, with only the brackets that it needs', () => {
    const values = [graph.add(product, c), graph.sub(a, graph.sub(b, c)), graph.mul(graph.add(a, b), c)];
    expect(printed(...values)).toEqual(['a * b + c', 'a - (b - c)', '(a + b) * c']);
  });

  it('gives a shared value or load one local, just before its first use', () => {
    expect(printed(product, product, graph.mul(x, x))).toEqual([
      'const t0 = a * b;',
      't0',
      't0',
      'const x = m[0];',
      'x * x',
    ]);
  });

  it('loads what a store overwrites first, if it is still needed', () => {
    const exchange = [store(x.place, y, [x]), store(y.place, x, [y])];
    expect(typeScriptOf(exchange)).toEqual(['const x = m[0];', 'm[0] = m[1];', 'm[1] = x;']);
  });

  it('computes before a loop what no turn changes', () => {
    const item = element('v', 0, 'k');
    expect(
      typeScriptOf([loop('k', 3, [store(item, graph.mul(graph.input(item), graph.add(x, a)))])]),
    ).toEqual(['const t0 = m[0] + a;', 'for (let k = 0; k < 3; k++) v[k] = v[k] * t0;']);
  });

  it('joins tests that nothing stands between', () => {
    const nested = when(['isReady'], [when([graph.apply('lt', a, b)], ['return;'])]);
    expect(typeScriptOf([nested])).toEqual(['if (isReady && a < b) return;']);
  });

  it('wraps an integer before it meets a float, and rounds only what is not yet f32', () => {
    const [integers, floats] = [graph.for('i32'), graph.for('f32')];
    const sum = integers.add(integers.add(a, b), c);
    expect(printed(graph.div(sum, 2))).toEqual(['((a + b + c) | 0) / 2']);
    expect(printed(floats.rounded(a), floats.rounded(graph.variable('f', 'f32')))).toEqual([
      'Math.fround(a)',
      'f',
    ]);
  });

  it('spells numbers briefly and exactly', () => {
    expect([-0, 100, 1e6, 1e-7, 0.1, -Infinity].map(literal)).toEqual([
      '-0',
      '100',
      '1e6',
      '1e-7',
      '0.1',
      '-Infinity',
    ]);
  });
});

const MEANINGS = {
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  min: (x, y) => Math.min(x, y),
  max: (x, y) => Math.max(x, y),
  neg: (x) => -x,
  abs: (x) => Math.abs(x),
  sqrt: (x) => Math.sqrt(x),
};

function evaluate(domain, operator, [x, y]) {
  if (domain !== 'i32') return (domain === 'f32' ? Math.fround : Number)(MEANINGS[operator](x, y));
  return operator === 'mul' ? Number(BigInt.asIntN(32, BigInt(x) * BigInt(y))) : MEANINGS[operator](x, y) | 0;
}

it.each([
  ['f64', [0, -0, 1, -1, 0.1, -3, 1e200, Infinity, NaN]],
  ['f32', [0, -0, 1, -1, Math.fround(0.1), -3, 2 ** 100, Infinity, NaN]],
  ['i32', [0, 1, -1, 7, -46341, 2 ** 31 - 1, -(2 ** 31)]],
])('emits code that computes what random %s graphs mean', async (domain, numbers) => {
  const random = seeded(1);
  const pick = (list) => list[between(random, 0, list.length - 1)];
  const cases = Array.from({ length: 300 }, () => {
    const { graph, a, b, c } = graphOver(domain);
    const inputs = [a, b, c].map((node) => ({ node, value: pick(numbers) }));
    const terms = [...inputs, ...[pick(numbers), 1].map((value) => ({ node: graph.constant(value), value }))];
    for (let step = 0; step < 12; step++) {
      const operator = pick(Object.keys(MEANINGS));
      const operands = Array.from({ length: MEANINGS[operator].length }, () =>
        pick(random() < 0.5 ? terms : terms.slice(-2)),
      );
      const value = evaluate(
        domain,
        operator,
        operands.map((term) => term.value),
      );
      terms.push({ node: graph.apply(operator, ...operands.map(({ node }) => node)), value });
    }
    const roots = [terms.at(-1), pick(terms), pick(terms)];
    const lines = typeScriptOf([code`return [${roots.map(({ node }) => node)}];`]);
    return { inputs, roots, text: `(a, b, c) => { ${lines.join(' ')} }` };
  });
  const directory = fileURLToPath(new URL('../../.cache/graphs', import.meta.url));
  mkdirSync(directory, { recursive: true });
  writeFileSync(
    `${directory}/${domain}.js`,
    `export default [\n${cases.map(({ text }) => text).join(',\n')}];`,
  );
  const { default: functions } = await import(`${directory}/${domain}.js`);
  const valuesOf = (terms) => terms.map(({ value }) => value);
  cases.forEach(({ inputs, roots, text }, k) =>
    expectSame(functions[k](...valuesOf(inputs)), valuesOf(roots), text),
  );
});
