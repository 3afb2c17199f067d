import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../codegen/graph/graph.js';
import { literal, Schedule } from '../../codegen/graph/schedule.js';
import { wrapped } from '../../codegen/graph/syntax.js';
import { between } from '../support/kinds.js';
import { expectSame } from '../support/outcome.js';
import { seeded } from '../support/random.js';

function graphOver(domain) {
  const graph = new Graph(domain);
  const [a, b, c] = ['a', 'b', 'c'].map((name) => graph.input(name));
  return { graph, a, b, c };
}

/** The statements and then the expressions that compute `roots`. */
function scheduled(domain, roots, names?) {
  const schedule = new Schedule(domain, roots, names);
  const expressions = roots.map((root) => schedule.take(root).text);
  return [...schedule.statements, ...expressions];
}

describe('sharing', () => {
  const { graph, a, b, c } = graphOver('float');

  it('makes each input, constant and operation once', () => {
    expect(graph.input('a')).toBe(a);
    expect(graph.constant(NaN)).toBe(graph.constant(NaN));
    expect(graph.sub(graph.mul(a, b), c)).toBe(graph.sub(graph.mul(a, b), c));
  });

  it('ignores the order of operands only where the operator does', () => {
    const commutes = (operator) => graph.apply(operator, a, b) === graph.apply(operator, b, a);
    expect(['add', 'sub', 'mul', 'div', 'min', 'max'].filter(commutes)).toEqual(['add', 'mul', 'min', 'max']);
  });

  it('keeps apart what can differ in floating point', () => {
    expect(graph.constant(0)).not.toBe(graph.constant(-0));
    expect(graph.input('1')).not.toBe(graph.constant(1));
    expect(graph.add(graph.add(a, b), c)).not.toBe(graph.add(a, graph.add(b, c)));
  });
});

describe('folding', () => {
  const { graph, a } = graphOver('float');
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
    ['float', 'div', [7, 2], 3.5],
    ['float', 'neg', [0], -0],
    ['float', 'sqrt', [-1], NaN],
    ['int', 'div', [-7, 2], -3],
    ['int', 'neg', [0], 0],
    ['int', 'sqrt', [8], 2],
    ['int', 'add', [2 ** 31 - 1, 1], -(2 ** 31)],
    ['int', 'mul', [65537, 65537], 131073],
  ])('computes %s %s of %j', (domain, operator, operands, expected) => {
    const constants = new Graph(domain);
    expect(constants.apply(operator, ...operands.map((x) => constants.constant(x))).value).toBe(expected);
  });
});

describe('scheduling', () => {
  const { graph, a, b, c } = graphOver('float');
  const product = graph.mul(a, b);

  it('writes a value that is used once in place, with only the brackets that it needs', () => {
    const roots = [graph.add(product, c), graph.sub(a, graph.sub(b, c)), graph.mul(graph.add(a, b), c)];
    expect(scheduled('float', roots)).toEqual(['a * b + c', 'a - (b - c)', '(a + b) * c']);
  });

  it('gives a shared value one local, just before its first use', () => {
    const sum = graph.add(b, c);
    const schedule = new Schedule('float', [product, product, sum, sum]);
    expect(schedule.take(product).text).toBe('t0');
    expect(schedule.statements).toEqual(['const t0 = a * b;']);
    expect([product, sum, sum].map((node) => schedule.take(node).text)).toEqual(['t0', 't1', 't1']);
    expect(schedule.statements).toEqual(['const t0 = a * b;', 'const t1 = b + c;']);
  });

  it('reads an input once, and uses the names that it is given', () => {
    const x = graph.input('m[0]', 'x');
    const square = graph.mul(x, x);
    expect(scheduled('float', [graph.apply('sqrt', square)], new Map([[square, 'square']]))).toEqual([
      'const x = m[0];',
      'const square = x * x;',
      'Math.sqrt(square)',
    ]);
  });

  it('holds an input ahead of a store only while it is still needed', () => {
    const [x, y] = [graph.input('m[0]', 'x'), graph.input('m[1]', 'y')];
    const schedule = new Schedule('float', [y, x]);
    schedule.take(y);
    schedule.hold(x);
    schedule.hold(y);
    expect([schedule.statements, schedule.take(x).text]).toEqual([['const x = m[0];'], 'x']);
    expect(() => schedule.take(x)).toThrow(/more often/);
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
  if (domain === 'float') return MEANINGS[operator](x, y);
  return operator === 'mul' ? Number(BigInt.asIntN(32, BigInt(x) * BigInt(y))) : MEANINGS[operator](x, y) | 0;
}

it.each([
  ['float', [0, -0, 1, -1, 0.1, -3, 1e200, Infinity, NaN]],
  ['int', [0, 1, -1, 7, -46341, 2 ** 31 - 1, -(2 ** 31)]],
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
    const schedule = new Schedule(
      domain,
      roots.map(({ node }) => node),
    );
    const results = roots
      .map(({ node }) => schedule.take(node))
      .map((x) => (domain === 'int' ? wrapped(x) : x).text);
    return { inputs, roots, code: `(a, b, c) => { ${schedule.statements.join(' ')} return [${results}]; }` };
  });
  const directory = fileURLToPath(new URL('../../.cache/graphs', import.meta.url));
  mkdirSync(directory, { recursive: true });
  writeFileSync(
    `${directory}/${domain}.js`,
    `export default [\n${cases.map(({ code }) => code).join(',\n')}];`,
  );
  const { default: functions } = await import(`${directory}/${domain}.js`);
  const valuesOf = (terms) => terms.map(({ value }) => value);
  cases.forEach(({ inputs, roots, code }, k) =>
    expectSame(functions[k](...valuesOf(inputs)), valuesOf(roots), code),
  );
});
