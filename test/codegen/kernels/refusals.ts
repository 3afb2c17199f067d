import { describe, expect, it } from 'vitest';
import { reportError } from '../../../codegen/cli/report.js';
import { compileSource } from '../../../codegen/kernels/compile.js';
import { KernelError } from '../../../codegen/kernels/refusal.js';
import { Program } from '../../../codegen/kernels/sources/program.js';
import { importsFor, workspace } from './workspace.js';

// In each source, `▸` stands just before the place that the refusal must name.

const kernel = (body) =>
  `/** @kernel */\nexport function f(x: number, u: Vector3d, m: Matrix3d) {\n  ${body}\n}`;
/** A fault of the kernel as a whole is placed at its name. */
const whole = (body) => kernel(body).replace('function f', 'function ▸f');
const taking = (parameters, body = '') => `/** @kernel */ export function f(${parameters}) { ${body} }`;

const CASES = {
  try: [kernel('▸try {} finally {}'), /^`try`.*; catch around/],
  'for…in': [kernel('▸for (const k in u) {}'), /^`for…in`.*; name the fields/],
  ...Object.fromEntries(
    Object.entries({
      'two variables that start as one':
        'let a = u.clone(), b = a; for (let i = 0; i < x; i++) { a = a.neg(); b = b.neg(); } a.x++; return b.▸x;',
      'three variables that end as one':
        'let a = u.clone(), b = u.clone(), c = u.clone(); for (let i = 0; i < x; i++) a = b = c = u.scale(i); a.x++; return c.▸x;',
      'a value that is handed down a chain':
        'const o = u.clone(); let a = u.neg(), b = u.neg(); for (let i = 0; i < x; i++) { b = a; a = o; } o.x++; return b.▸x;',
      'an argument that is handed on':
        'let a = u, b = u.neg(); for (let i = 0; i < x; i++) { b = a; a = a.neg(); } u.x++; return b.▸x;',
      'a value that two loops may keep':
        'const o = u.clone(); let a = o; for (let i = 0; i < x; i++) a = a.neg(); for (let i = 1; i < x; i++) a = a.neg(); a.x++; return o.▸x;',
    }).map(([title, body]) => [`a write to ${title}`, [kernel(body), /^a value that is changed in place/]]),
  ),
  var: [kernel('▸var y = 1;'), /^`var`.*; use `const` or `let`/],
  'a class': [kernel('▸class A {}'), /^a class.*; use plain objects/],
  this: [kernel('return 1 + ▸this.x;'), /^`this`.*; pass the object/],
  typeof: [kernel("return ▸typeof x === 'number';"), /^`typeof`/],
  instanceof: [kernel('return ▸u instanceof Vector3d;'), /^`instanceof`/],
  'a getter': [kernel('return { ▸get a() { return 1; } };'), /^a getter.*; use a plain field/],
  'a generator': [kernel('const g = ▸function* () {};'), /not available/],
  'an async kernel': ['/** @kernel */ export async function ▸f() {}', /^`async` is not available/],
  console: [kernel('▸console.log(x);'), /^`console` is not available in a kernel; do that outside/],
  arguments: [kernel('return ▸arguments[0];'), /^`arguments` is not available/],
  'Math.random': [kernel('return Math.▸random();'), /^`Math.random` is not available/],
  sort: [kernel('[x].▸sort();'), /^`sort` of a plain array.*; use a loop/],
  'a gap in a list': [kernel('const l = [x]; ▸l[2] = x;'), /leaves a gap; use `push`/],
  'a hole in a list': [kernel('return Array(2).▸map(() => x);'), /never set; `fill`/],
  'a push onto an argument': [taking('l: [number]', 'l.▸push(1);'), /^adding to an array that is passed in/],
  'a push onto one of two lists': [
    kernel('const a = [x], b = x > 0 ? a : [1]; a.▸push(2);'),
    /that a run-time test has chosen; add to a copy/,
  ],
  'a push onto a module constant': [
    `const L: number[] = [];\n${kernel('L.▸push(x);')}`,
    /^a write to the module constant `L`/,
  ],
  'a spread of a run-time length': [
    kernel('return ▸[...[x].filter((e) => e > 0)];'),
    /^spreading an array whose length/,
  ],
  'an iterator that is used up': [
    kernel('const e = [x].keys(), a = [...e]; return ▸[...e];'),
    /^a second use/,
  ],
  'a run-time size': [kernel('return u.▸head(x);'), /^an argument of `head` depends on a run-time value/],
  'an index that never fits': [kernel('return u.▸at(x > 0 ? 3 : 4);'), /always out of range/],
  'the namespace of a JSON file': [
    `import * as cfg from './settings.json';\n${kernel('return ▸cfg.l1;')}`,
    /; import its default/,
  ],
  'an operator on matrices': [kernel('return ▸u + u;'), /^`\+` on a matrix; use a method/],
  'the identity of matrices': [kernel('return ▸u === u;'), /use `equals`/],
  'brackets on a vector': [kernel('return u[▸0];'), /use `at\(0\)`/],
  'a write to a constant': [
    kernel('const y = 1; ▸y = 2;'),
    /^a write to the constant `y`; declare it with `let`/,
  ],
  'a use before the declaration': [kernel('const y = ▸z, z = 1;'), /^`z` is used before its declaration/],
  'a loop that never ends': [kernel('▸for (;;) x++;'), /^a loop of more than 4096 turns/],
  'a variable that changes shape in a loop': [
    kernel('let y: Matrix3d | Vector3d = m; for (let i = 0; i < x; i++) y = u; return ▸y.sum();'),
    /^a value that is a 3x3 f64 matrix before a loop, and a 3x1 f64 matrix after a turn/,
  ],
  'a change to an object that a loop may share': [
    kernel('let [a, b] = [u.neg(), u.neg()]; for (let i = 0; i < x; i++) a = b; a.x = 2; return b.▸sum();'),
    /give that variable a `clone\(\)`/,
  ],
  'a write through a view that a loop has chosen': [
    taking(
      'P: Matrix3Xd',
      'let p = P.col(0); for (const q of P.colwise()) if (q.x > 0) p = q; p.▸setZero();',
    ),
    /give that variable a `clone\(\)`/,
  ],
  'an error that a twin cannot make, after a store': [
    `class Own extends Error {}\n${taking('a: Int8Array', 'for (let i = 0; i < a.length; i++) if (a[i]++ > 9) ▸throw new Own();')}`,
    /after a buffer has been written.*throw an `Error`/,
  ],
  'a product of dynamic matrices': [
    taking('A: MatrixXd', 'return A.▸mul(A).sum();'),
    /^`mul` of a matrix with a run-time size is not available in a kernel; write a loop of `dot`s/,
  ],
  'a dynamic sum that is kept past a write': [
    taking('x: VectorXd', 'const y = x.neg(); x.setZero(); return y.▸sum();'),
    /^a new matrix with a run-time size that is kept while a buffer is written/,
  ],
  'a write to a dynamic sum': [taking('x: VectorXd', 'x.neg().▸addInPlace(x);'), /^a write to a new matrix/],
  'a copy of a shifted segment': [
    taking('x: VectorXd, n: number', 'x.segment(1, n).▸assign(x.head(n));'),
    /^a write from another part of the same buffer/,
  ],
  'a copy of a row to a column': [
    taking('A: MatrixXd', 'A.col(1).▸assign(A.row(0).transpose());'),
    /^a write from another part/,
  ],
  'a typed array of a run-time length': [
    taking('n: number', 'return ▸new Float32Array(n)[0];'),
    /pass it in$/,
  ],
  'a table that is written': [
    `const T = Float32Array.of(1); export const poke = () => T[0]++;\n${taking('n: number', 'return ▸T[n];')}`,
    /^`T` holds a typed array that may be changed or handed on; export it/,
  ],
  'a map of another scalar': [
    taking('a: Float32Array', 'return Vector3d.▸map(a).sum();'),
    /^`map` of a `Float32Array`; give it a `Float64Array`/,
  ],
  'an unchecked index out of range': [kernel('return m.▸coeff(3, 0);'), /out of range/],
  'a run-time bound of linSpaced': [
    kernel('return Vector3d.▸linSpaced(0, x);'),
    /of a run-time value; call it outside/,
  ],
  'mismatched shapes': [kernel('return u.▸add(m);'), /^this always throws ShapeError \(.*3x1.*3x3/],
  'a constant singular matrix': [kernel('return Matrix3d.zero().▸inverse();'), /for all arguments/],
  'a write to a read-only view': [
    kernel('u.replicate(1, 2).▸setZero();'),
    /read-only; write to a `clone\(\)`/,
  ],
  'a dynamic class': [kernel('return MatrixXd.▸zero(2, 2);'), /dynamic size; pass it in, or use a fixed one/],
  'a dynamic dimension': [kernel("return matrixType('f64', 2, ▸Dynamic);"), /dynamic size/],
  'another decomposition': [kernel('return ▸jacobiSvd(m).solve(u);'), /^`jacobiSvd` is not available/],
  'another method': [kernel('return m.▸setRandom();'), /^`setRandom` of a 3x3 f64 matrix is not available/],
  'the mean of integers': [kernel("return u.cast('i32').▸mean();"), /`cast\('f64'\)` first/],
  'two shapes in one variable': [
    kernel('const y = x > 0 ? u : m; return ▸y.sum();'),
    /3x1 f64 matrix or a 3x3 f64 matrix/,
  ],
  'an argument that no type allows': [
    kernel('return Vector3d.from(u).▸unaryExpr(() => u);'),
    /got a 3x1 f64 matrix; give it a number/,
  ],
  'a string as a result': [whole("return 'a';"), /^a result that holds a string; return numbers/],
  'a kernel that always throws': [whole('throw new Error();'), /^a kernel that always throws/],
  'a replaced field': [
    taking('o: { v: Vector3d }', 'o.v = o.v.neg();').replace('function f', 'function ▸f'),
    /^`o.v` is set to another object; use `assign`/,
  ],

  'a complex parameter': [
    taking('x: number, ▸m: MatrixXcd'),
    /^`m` has the type .*; give it one real scalar/,
  ],
  'an untyped parameter': [taking('▸m'), /annotate it/],
  'an array parameter': [taking('▸m: number[]'), /use a typed array of numbers, a tuple/],
  'an optional parameter': [taking('▸x?: number'), /^`x` is optional/],
  'a rest parameter': [taking('▸...x: number[]'), /^a rest parameter/],
  'a default from another parameter': [
    taking('x: number, ▸y = x'),
    /^the default of `y` is not a constant number/,
  ],
  'a field of another type': [
    taking('o: { name: string }', 'return o.▸name;'),
    /^`o.name` has the type `string`/,
  ],
  'an accessor': [
    `class A { get a() { return 1; } }\n${taking('o: A', 'return o.▸a;')}`,
    /^`o.a` is an accessor/,
  ],
  'a kernel that is not exported': [
    '/** @kernel */ ▸function f() {}',
    /is not exported by name; write `export function`/,
  ],
  'a tag on a value': ['/** @kernel */ ▸export const f = 1;', /^`@kernel` is not on a function/],
  'a kernel called Math': ['/** @kernel */ ▸export function Math() {}', /^a twin cannot be called `Math`/],

  'a module variable': [
    `let k = 1;\n${kernel('return ▸k;')}`,
    /^`k` is a variable of the module; make it a `const`/,
  ],
  'a write outside': [`let k = 1;\n${kernel('▸k = x;')}`, /^a write to `k`, which is outside the kernel/],
  'a missing module': [
    `import { g } from './nowhere.js';\n${kernel('return ▸g(x);')}`,
    /not found; check its import/,
  ],
  'a declaration without a body': [
    `declare function g(): number;\n${kernel('return ▸g();')}`,
    /not available/,
  ],
  'a cycle of constants': [`const A = B, B = ▸A;\n${kernel('return A;')}`, /^`A` is defined by itself/],
  'a write to a module constant': [
    `const C = new Vector3d();\n${kernel('C.▸setOnes();')}`,
    /^a write to the module constant `C`; make the value inside/,
  ],
  'a write to state that is read at run time': [
    `export const C = { n: 1 };\n${kernel('▸C.n = x;')}`,
    /^a write to the module constant `C`; make the value inside/,
  ],
  'argMax as an index': [kernel('return u.▸at(u.argMax());'), /^`at` got the result of .*; use its `index`/],
  'argMin as an index': [kernel('u.▸setAt(u.argMin(), 0);'), /which is an object/],
  'a tag on a method': [
    'export class A { \n/** @kernel */ ▸f() {} }',
    /^`@kernel` is on a method.*; move its body/,
  ],
  'a tag on a static method': [
    'export class A { \n/** @kernel */ ▸static f() {} }',
    /^`@kernel` is on a method/,
  ],
  'a call of a method': [
    `class A { speed() { return 1; } }\n${taking('o: A', 'return o.▸speed();')}`,
    /^`o.speed` is a method.*; write a function/,
  ],
  'a tag in a line comment': [
    '// ▸@kernel\nexport function f() {}',
    /^no kernel here: this comment tags no kernel; write/,
  ],

  'a long loop': [
    kernel('let y = 0; ▸for (let i = 0; i < 1e9; i++) y += 1;'),
    /^a loop of more than 4096 turns/,
  ],
  'endless recursion': [
    kernel('const g = (n: number): number => (n > 0 ? ▸g(n - 1) : 0); return g(x);'),
    /^calls nested more than 48 deep/,
  ],
  'a large matrix': [kernel("return ▸matrixType('f64', 1e4, 1e4);"), /past the limit of 1000/],
  'a large replica': [kernel('return u.▸replicate(1e4, 1e4);'), /past the limit of 1000/],
  'a large product': [
    taking(
      "a: Matrix<'i32', 30, 30>",
      'const power = (n: number): typeof a => (n > 0 ? power(n - 1).▸mul(a) : a); return power(40);',
    ),
    /^more than 1000000 scalar operations/,
  ],
  'many tests': [
    kernel(
      'const list = Array(999).fill(x); for (const y of [1, 2, 3]) list.forEach((z) => { ▸if (y * z > u.x) x++; });',
    ),
    /^more than 2000 tests/,
  ],
  'a wide type': [
    `interface Wide { ${Array.from({ length: 99 }, (_, k) => `k${k}: Wide`)} }\n${taking('▸o: Wide')}`,
    /more than 2000 members/,
  ],
  'a result that doubles': [
    whole('let o = [x]; for (let i = 0; i < 7; i++) o = [o, o, o, o, o, o, o, o, o]; return o;'),
    /more than 2000 members/,
  ],
};

/** Where the place depends on the count of steps or on the size of the stack. */
const UNPLACED = {
  'nested loops': [
    'for (let i = 0; i < 4000; i++) for (let j = 0; j < 4000; j++);',
    /^more than 100000 steps/,
  ],
  'branching recursion': [
    'const g = (n: number): number => (n > 0 ? g(n - 1) + g(n - 1) : 1); return g(40);',
    /^more than 100000 steps/,
  ],
  'a very long sum': [`return ${Array(20_000).fill('x').join(' + ')};`, /nests too deeply to read; split it/],
  'an object that holds itself': ['const o = { o: {} }; o.o = o; return u.scale(o);', /nests too deeply/],
};

const fileOf = (title) => `refused/${title.replace(/\W/g, '-')}.ts`;
for (const [title, [text]] of Object.entries(CASES))
  workspace.addSource(fileOf(title), text.replace('▸', ''));
for (const [title, [body]] of Object.entries(UNPLACED)) workspace.addSource(fileOf(title), kernel(body));
workspace.add('refused/settings.json', '{ "l1": 2 }');
workspace.add('refused/empty.ts', 'export {};');
workspace.add('refused/syntax.mts', '/** @kernel */\nexport function f(x: number) { return x +; }');

const SEVERAL = `function noisy(x: number) { if (x > 0) return Math.▸random(); return 0; }
/** @kernel */ export function first(x: number, ▸name: string, u: Vector3d) {
  const now = ▸Date.now(), later = now + 1;
  const list = [x], m = Matrix3d.zero();
  m.▸setRandom();
  u.assign(m.inverse().mul(u).scale(later + name.length));
  for (let i = 0; i < 3; i++) { ▸console.log(i); u.x += noisy(x); }
  ▸try { return 1; } finally {}
  return u.▸add(Matrix3d.identity()).x + list[0];
}
/** @kernel */ export function fine(x: number) { return x; }
/** @kernel */ export function second(x: number) {
  let i = 0;
  while (i < 3) i += ▸parseInt('1');
  return noisy(x) + i;
}
/** @kernel */ ▸function third() {}`;
workspace.addSource('refused/several.ts', SEVERAL.replaceAll('▸', ''));

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
};
const WIDE = '/**\n * Größe\n * @kernel\n */\nexport function größe(π: number) {\n  return π * 2;\n}\n';
const WRONG = '/** @kernel */ export function f(π: number) { return π + Date.now(); }\n';
for (const [title, encode] of Object.entries({ 'UTF-8': (text) => text, ...ENCODINGS })) {
  workspace.add(`encoded in ${title}/source.ts`, encode(WIDE));
  workspace.add(`encoded in ${title}/first line.ts`, encode(WRONG));
  workspace.add(`encoded in ${title}/third line.ts`, encode(`\n\n${WRONG}`));
}

function refusalOf(compile) {
  try {
    compile();
  } catch (error) {
    if (error instanceof KernelError) return error;
    throw error;
  }
  return expect.fail('it was not refused');
}

describe('a refusal', () => {
  it.each(Object.keys(CASES))('names the place of %s', (title) => {
    const [text, reason] = CASES[title];
    const before = `${importsFor(text)}\n${text}`.split('▸')[0].split('\n');
    const error = refusalOf(() => workspace.compile(fileOf(title)));
    expect(error.others).toEqual([]);
    expect(error.reason).toMatch(reason);
    expect(error.reason).toMatch(/.; ./);
    expect(error.message).toBe(
      `${workspace.path(fileOf(title))}:${before.length}:${before.at(-1).length + 1}: ${error.reason}`,
    );
  });

  it.each(Object.keys(UNPLACED))('stops %s', (title) => {
    const { line, reason } = refusalOf(() => workspace.compile(fileOf(title)));
    expect([line, reason]).toEqual([4, expect.stringMatching(UNPLACED[title][1])]);
  });

  it('comes with all the others of its file, each once, and with none that only follows from another', () => {
    const error = refusalOf(() => workspace.compile('refused/several.ts'));
    const marked = SEVERAL.split('\n').flatMap((line, k) =>
      line.includes('▸') ? `${k + 2}:${line.indexOf('▸') + 1}` : [],
    );
    const found = [error, ...error.others].map(({ line, column }) => `${line}:${column}`);
    const printed = [];
    reportError({ error: (line) => printed.push(/several.ts:(\d+:\d+): /.exec(line)[1]) }, error);
    expect(printed).toEqual(found);
    expect(found.sort()).toEqual(marked.sort());
  });

  it('tells of a source with no kernel', () => {
    expect(refusalOf(() => workspace.compile('refused/empty.ts')).message).toMatch(/:1:1: no kernel here/);
  });

  it('tells of a syntax error', () => {
    const source = workspace.path('refused/syntax.mts');
    const compile = () => compileSource(source, workspace.path('out'), new Program([source], new Map()));
    expect(refusalOf(compile).message).toMatch(/syntax.mts:2:42: Expression expected/);
  });
});

describe('a source', () => {
  it.each(Object.keys(ENCODINGS))('may have %s', (title) => {
    const code = (name) =>
      workspace
        .compile(`encoded in ${name}/source.ts`)
        .text.replace(/^import \* .*$|^\nnamespace plain [^]*?\n}\n}$/m, '');
    expect(code(title)).toBe(code('UTF-8'));
    expect(code(title)).toContain('/** Größe */\nexport function größe(π: number)');
    const isCopied = workspace.compile(`encoded in ${title}/source.ts`).text.includes('namespace plain {');
    expect(isCopied).toBe(title.includes('UTF-16'));
    const places = ['first', 'third'].map((name) =>
      refusalOf(() => workspace.compile(`encoded in ${title}/${name} line.ts`)),
    );
    expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual(['1:58', '3:58']);
  });
});
