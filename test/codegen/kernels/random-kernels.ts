// Makes the source of random kernels. All their numbers stay whole and small, so a twin must agree exactly.

/** The parameters of each: two 3x3 matrices, two vectors, two numbers and an object with a number. */
export function parametersOf(suffix) {
  return `a: Matrix3${suffix}, b: Matrix3${suffix}, u: Vector3${suffix}, v: Vector3${suffix}, x: number, y: number, o: { n: number }`;
}

export function randomKernel(name, suffix, random) {
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const oneOf = (...makers) => pick(...makers)();
  let declared = 0;

  const index = (scope) => pick(0, 1, 2, ...scope.indices);
  /** Keeps products exact in every scalar. */
  const bounded = (text) => `${text}.unaryExpr((e) => e % 7)`;

  const place = (s, d) =>
    d <= 0
      ? pick(...s.vectors)
      : oneOf(
          () => pick(...s.vectors),
          () => `${square(s, d - 1)}.col(${index(s)})`,
          () => `${square(s, d - 1)}.row(${index(s)}).transposeView()`,
          () => `${square(s, d - 1)}.diagonal()`,
          () => `${place(s, d - 1)}.${pick('reverse()', 'slice([2, 0, 1])')}`,
          () => `(${test(s, d - 1)} ? ${place(s, d - 1)} : ${place(s, d - 1)})`,
        );
  const square = (s, d) =>
    d <= 0
      ? pick('a', 'b')
      : oneOf(
          () => pick('a', 'b'),
          () => `${square(s, d - 1)}.${pick('transposeView()', 'reverse()')}`,
          () => `(${test(s, d - 1)} ? a : b)`,
        );
  const vector = (s, d) =>
    d <= 0
      ? place(s, 0)
      : oneOf(
          () => place(s, d),
          () => `${vector(s, d - 1)}.${pick('add', 'sub', 'cwiseMin', 'cwiseMax')}(${vector(s, d - 1)})`,
          () => bounded(`${vector(s, d - 1)}.${pick('cross', 'cwiseProduct')}(${vector(s, d - 1)})`),
          () => bounded(`${square(s, d - 1)}.mul(${vector(s, d - 1)})`),
          () => bounded(`${vector(s, d - 1)}.scale(${number(s, d - 1)})`),
          () => `new Vector3${suffix}(${number(s, d - 1)}, 0, ${number(s, d - 1)})`,
        );
  const variable = (s) => pick(...s.numbers, 'o.n');
  const number = (s, d) =>
    d <= 0
      ? pick(variable(s), variable(s), pick(0, 1, 2), `${place(s, 0)}.${pick('x', 'y', 'z')}`)
      : oneOf(
          () => number(s, 0),
          () => `(${number(s, d - 1)} ${pick('+', '-', '&', '||', '&&')} ${number(s, d - 1)})`,
          () => `(${number(s, d - 1)} * ${number(s, d - 1)} % 5)`,
          () => `${vector(s, d - 1)}.${pick('sum()', 'maxCoeff()', `at(${index(s)})`)}`,
          () => `(${test(s, d - 1)} ? ${number(s, d - 1)} : ${number(s, d - 1)})`,
          () => `${variable(s)}${pick('++', '--')}`,
          () =>
            s.helpers.length > 0 ? `${pick(...s.helpers)}(${place(s, d - 1)}, ${number(s, d - 1)})` : '(-1)',
        );
  const test = (s, d) =>
    d <= 0 || random() < 0.7
      ? pick('x > 0', `${number(s, d)} ${pick('<', '>=', '!==', '===')} ${number(s, 0)}`)
      : `${pick('', '!')}(${test(s, d - 1)} ${pick('&&', '||')} ${test(s, d - 1)})`;

  function declaration(s, d) {
    const fresh = `local${declared++}`;
    const [list, value] = oneOf(
      () => [s.numbers, number(s, 2)],
      () => [s.vectors, vector(s, 2)],
      () => {
        const inner = {
          ...s,
          vectors: [...s.vectors, 'w'],
          numbers: [...s.numbers, 'k'],
          isLoop: false,
          helpers: [],
        };
        const result = (scope) => number(scope, 1);
        return [
          s.helpers,
          `(w: Vector3${suffix}, k: number) => ${block({ ...inner, result }, Math.min(d, 1), 2, true)}`,
        ];
      },
    );
    list.push(fresh);
    return `let ${fresh} = ${value};`;
  }

  function statement(s, d) {
    const exit = () => pick(`return ${s.result(s)};`, ...(s.isLoop ? ['break;', 'continue;'] : []));
    const simple = [
      () => declaration(s, d),
      () => `${variable(s)} ${pick('=', '+=')} ${number(s, 2)};`,
      () => `${place(s, 2)}.${pick('assign', 'addInPlace', 'subInPlace')}(${vector(s, 2)});`,
      () => `${place(s, 1)}.setAt(${index(s)}, ${number(s, 2)});`,
      () => pick(`${pick(...s.vectors)} = ${place(s, 1)};`, `${place(s, 1)}.swap(${place(s, 1)});`),
      () => pick(`${square(s, 1)}.transposeInPlace();`, `${square(s, 1)}.assign(${bounded('a.mul(b)')});`),
      () => `if (${test(s, 1)}) ${exit()}`,
      () => (random() < 0.3 ? `if (o.n === 2 && ${test(s, 1)}) throw new SyntaxError();` : declaration(s, d)),
    ];
    const loop = () => {
      const i = `i${declared++}`;
      return `for (let ${i} = 0; ${i} < 2; ${i}++) ${block({ ...s, indices: [...s.indices, i], isLoop: true }, d - 1, 2)}`;
    };
    const branch = () => `if (${test(s, 1)}) ${block(s, d - 1, 2)} else ${block(s, d - 1, 1)}`;
    return oneOf(...simple, ...(d > 0 ? [loop, branch, branch] : []));
  }

  function block(outer, depth, count, returns = false) {
    const s = {
      ...outer,
      numbers: [...outer.numbers],
      vectors: [...outer.vectors],
      helpers: [...outer.helpers],
    };
    const statements = Array.from({ length: count }, () => statement(s, depth));
    return `{\n${statements.join('\n')}\n${returns ? `return ${s.result(s)};` : ''}}`;
  }

  const results = {
    nothing: () => '',
    number: (s) => number(s, 2),
    vector: (s) => vector(s, 2),
    object: (s) => `{ p: ${vector(s, 1)}, q: ${vector(s, 1)}, n: ${number(s, 1)} }`,
  };
  const gives = pick(...Object.keys(results));
  const scope = {
    numbers: ['x', 'y'],
    vectors: ['u', 'v'],
    helpers: [],
    indices: [],
    result: results[gives],
  };
  const text = `/** @kernel */ export function ${name}(${parametersOf(suffix)}) ${block(scope, 2, 5, true)}`;
  return { name, suffix, gives, text };
}
