// Makes the source of random kernels that loop over buffers, and arguments for them. Their numbers stay whole and small,
// but for NaN, so a twin must agree exactly, in lanes too.

import * as orthant from '../../../src/index.js';
import { seeded } from '../../support/random.js';

const ARRAYS = { f: Float32Array, d: Float64Array };

/** With `isIndependent`, each item touches only its own coefficients, so that an `f32` loop may get lanes. */
export function randomLoop(name, suffix, isIndependent, random) {
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const oneOf = (...makers) => pick(...makers)();
  const unlessIndependent = (...items) => (isIndependent ? [] : items);
  const Vector = `Vector3${suffix}`;
  let declared = 0;

  const item = (s) =>
    pick(
      ...s.items,
      ...s.items,
      ...unlessIndependent(`index[${s.items[0]}]`, `(${s.items.at(-1)} + 1)`, '0'),
    );
  const bounded = (text) => `${text}.cwiseMin(${Vector}.constant(9)).cwiseMax(${Vector}.constant(-9))`;
  const clamped = (text) => `Math.max(-9, Math.min(${text}, 9))`;
  const place = (s) =>
    pick(
      `${pick('P', 'V')}.col(${item(s)})`,
      `${pick('P', 'V')}.col(${item(s)})`,
      `${Vector}.map(data, { offset: 4 * ${item(s)} })`,
      ...s.vectors,
      ...unlessIndependent('total', `w.segment(${item(s)}, 3)`, `P.block(0, ${item(s)}, 3, 2).col(1)`),
    );
  const vector = (s, d) =>
    d <= 0
      ? place(s)
      : oneOf(
          () => place(s),
          () => `${Vector}.fromArray(table, ${pick(`3 * index[${s.items[0]}]`, item(s), 2)})`,
          () =>
            bounded(
              `${vector(s, d - 1)}.${pick('add', 'sub', 'cross', 'cwiseProduct')}(${vector(s, d - 1)})`,
            ),
          () => bounded(`${vector(s, d - 1)}.scale(${number(s, d - 1)})`),
          () => `new ${Vector}(${number(s, d - 1)}, 1, ${number(s, 0)})`,
          // A vector along an axis has an exact direction, and may be zero or NaN.
          () => `new ${Vector}(${number(s, 0)}, x - x, x - x).normalized()`,
          () => `(${test(s, d - 1)} ? ${vector(s, d - 1)} : ${vector(s, d - 1)})`,
        );
  const element = (s) => `data[4 * ${item(s)} + ${pick(0, 1, 3)}]`;
  const number = (s, d) =>
    d <= 0
      ? pick('x', '2', ...s.numbers, element(s), `w.at(${item(s)})`, `${place(s)}.${pick('x', 'z')}`)
      : oneOf(
          () => number(s, 0),
          () => clamped(`${number(s, d - 1)} ${pick('+', '-', '*')} ${number(s, d - 1)}`),
          () => clamped(`${vector(s, d - 1)}.sum()`),
          () => `(${test(s, d - 1)} ? ${number(s, d - 1)} : ${number(s, d - 1)})`,
          () => `P.at(${pick(0, 2)}, ${item(s)})`,
        );
  const test = (s, d) =>
    d <= 0 || random() < 0.7
      ? `${number(s, d)} ${pick('<', '>=', '>')} ${number(s, 0)}`
      : `(${test(s, d - 1)} ${pick('&&', '||')} ${test(s, d - 1)})`;

  function statement(s, d) {
    const fresh = `local${declared++}`;
    const declaration = (list, value) => (list.push(fresh), `let ${fresh} = ${value};`);
    const exits = ['continue;', ...unlessIndependent('break;', 'return { sum, last, least };')];
    const simple = [
      () => declaration(s.numbers, number(s, 2)),
      () => declaration(s.vectors, vector(s, 2)),
      () => `${place(s)}.assign(${vector(s, 2)});`,
      () => `${place(s)}.assign(${vector(s, 2)});`,
      () => `${place(s)}.y = ${number(s, 2)};`,
      () => `${element(s)} = ${number(s, 2)};`,
      () => `w.setAt(${item(s)}, ${number(s, 2)});`,
      () => `${vector(s, 2)}.toArray(data, 4 * ${item(s)});`,
      () => pick(`sum += ${number(s, 1)};`, `least = Math.min(least, ${number(s, 1)});`, 'counts.n++;'),
      () =>
        isIndependent
          ? `total.addInPlace(${vector(s, 1)});`
          : `last = ${bounded(`last.add(${vector(s, 1)})`)};`,
      () => `if (${test(s, 1)}) ${pick(...exits)}`,
      () => `if (${number(s, 0)} === 3 && x === 2) throw new SyntaxError(\`item \${${s.items[0]}}\`);`,
      ...unlessIndependent(() => `${place(s)}.swap(${place(s)});`),
    ];
    const branch = () => `if (${test(s, 1)}) ${block(s, d - 1, 2)} else ${block(s, d - 1, 1)}`;
    return oneOf(
      ...simple,
      ...(d > 0 ? [branch, branch, ...unlessIndependent(() => loop(s, d - 1, 2))] : []),
    );
  }

  function block(outer, depth, count) {
    const s = { ...outer, numbers: [...outer.numbers], vectors: [...outer.vectors] };
    return `{\n${Array.from({ length: count }, () => statement(s, depth)).join('\n')}\n}`;
  }

  function loop(s, depth, count) {
    const [i, column] = [`i${declared++}`, `column${declared}`];
    const end = s.items.length > 0 ? pick(`Math.min(${s.items.at(-1)}, 3)`, 2, 6) : pick('n', 'P.cols');
    const body = (...vectors) =>
      block({ ...s, items: [...s.items, i], vectors: [...s.vectors, ...vectors] }, depth, count);
    return oneOf(
      () => `for (let ${i} = 0; ${i} < ${end}; ${i}++) ${body()}`,
      () => `for (let ${i} = 0; ${i} < ${end}; ${i}++) ${body()}`,
      ...unlessIndependent(
        () => `for (let ${i} = ${end} - 1; ${i} >= 0; ${i} -= 2) ${body()}`,
        () => `{ let ${i} = -1; while (++${i} < ${end}) ${body()} }`,
        () => `{ let ${i} = -1; do { ${i}++; ${body()} } while (${i} + 1 < ${end}); }`,
        () =>
          `{ let ${i} = -1; for (const ${column} of V.colwise()) { if (++${i} > 9) break; ${body(column)} } }`,
      ),
    );
  }

  const Typed = ARRAYS[suffix].name;
  const parameters = `P: Matrix3X${suffix}, V: Matrix3X${suffix}, w: VectorX${suffix}, data: ${Typed}, table: ${Typed},
    index: Int16Array, total: ${Vector}, counts: { n: number }, n: number, x: number`;
  const scope = { numbers: [], vectors: [], items: [] };
  const text = `/** @kernel */ export function ${name}(${parameters}) {
    let [sum, least, last] = [0, 9, ${Vector}.ones()];
    ${loop(scope, 2, 4)}
    ${isIndependent ? '' : `if (n > 2) { for (let k = 0; k < 2; k++) P.col(k).assign(V.col(k + 1)); }`}
    return { sum, last, least };
  }`;
  return { name, suffix, isIndependent, text };
}

/** How the arguments lie in memory, and what they hold. */
export const MANNERS = ['owned', 'interleaved', 'strided', 'overlapping', 'awkward', 'short'];

export function loopArguments({ suffix }, manner, count, seed) {
  const random = seeded(seed);
  const whole = (end) => Math.floor(random() * end);
  const small = () => (manner === 'awkward' && random() < 0.03 ? NaN : whole(7) - 3);
  const memory = [];
  const array = (length) => memory[memory.push(ARRAYS[suffix].from({ length }, small)) - 1];
  const [Points, Column] = [orthant[`Matrix3X${suffix}`], orthant[`VectorX${suffix}`]];
  // Items reach a few places past their own.
  const spare = manner === 'short' ? whole(2) : 12;
  const room = count + spare;
  const shared = array(8 * room + 16);
  const points = (offset) => {
    if (manner === 'owned') return Points.fromFunction(3, count, small);
    if (manner === 'strided')
      return Points.map(array(7 * room + 9), 3, count, { offset: 2, innerStride: 2, outerStride: 7 });
    return Points.map(shared, 3, count, {
      offset: manner === 'overlapping' ? whole(9) : offset,
      outerStride: 8,
    });
  };
  const part = (length) => {
    const start = whole(5);
    return (manner === 'overlapping' ? shared : array(length + 9)).subarray(start, start + length);
  };
  const pastEnd = () => (manner === 'short' && random() < 0.2 ? [-1, room + 2][whole(2)] : whole(count));
  const args = [
    points(0),
    points(4),
    manner === 'owned'
      ? Column.fromFunction(room, small)
      : Column.map(part(2 * room), room, { innerStride: 1 + whole(2) }),
    part(4 * room),
    part(3 * room + 5),
    Int16Array.from({ length: room }, pastEnd),
    orthant[`Vector3${suffix}`].fromFunction(small),
    { n: 0 },
    count + (manner === 'short' ? whole(3) : 0),
    whole(4) - 1,
  ];
  return { args, memory };
}
