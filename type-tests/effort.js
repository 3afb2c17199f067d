// Type-checks a user's file of 1,000 mixed operations against the built declarations, and bounds the compiler's work.

import { mkdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

/** About a fifth above the present count. It does not depend on the machine, as the time does. */
const MOST_INSTANTIATIONS = 45_000;

const SHAPES = ['3', '4', '2'].flatMap((n) => ['f', 'd'].map((s) => [`Matrix${n}${s}`, `Vector${n}${s}`]));
SHAPES.push(['MatrixXd', 'VectorXd'], ['MatrixXf', 'VectorXf']);

/** Lines of code over matrices `a` and `b` and vectors `u` and `v`. Each call in them counts as an operation. */
const LINES = [
  'a.mul(b).add(a)',
  'a.transpose().mul(v).sub(u)',
  'u.normalized().scale(2).dot(v)',
  'a.inverse().mul(u, v)',
  'a.col(0).addInPlace(u)',
  'a.block(0, 0, 2, 2).determinant()',
  'a.array().abs().mul(b.array()).sum()',
  'a.colwise().sub(u).colwise().norm()',
  'orthant.llt(a).solve(u)',
  'u.lerp(v, 0.5).cwiseProduct(u).maxCoeff()',
  'b.setAt(0, 1, a.at(1, 0)).trace()',
];

const functions = [];
for (let count = 0; count < 1000;) {
  const [M, V] = SHAPES[functions.length % SHAPES.length].map((name) => `orthant.${name}`);
  const lines = LINES.filter(() => count < 1000).map((line) => ((count += line.split('(').length - 1), line));
  functions.push(
    `export function f${functions.length}(a: ${M}, b: ${M}, u: ${V}, v: ${V}) {\n  return [${lines.join(',\n    ')}] as const;\n}`,
  );
}

const FILE = '.cache/effort.ts';
mkdirSync('.cache', { recursive: true });
writeFileSync(FILE, `import * as orthant from 'orthant';\n${functions.join('\n')}`);

const start = performance.now();
const options = {
  strict: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.NodeNext,
};
const program = ts.createProgram([FILE], options);
const faults = ts.getPreEmitDiagnostics(program);
const [seconds, count] = [(performance.now() - start) / 1000, program.getInstantiationCount()];
for (const { messageText } of faults) console.error(ts.flattenDiagnosticMessageText(messageText, '\n'));
console.log(
  `1,000 operations: ${count} type instantiations (at most ${MOST_INSTANTIATIONS}), in ${seconds.toFixed(1)} s`,
);
if (faults.length > 0 || count > MOST_INSTANTIATIONS) process.exitCode = 1;
