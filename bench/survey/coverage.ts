// Holds the survey's calls against api-report.txt, so that no public member goes untimed without a reason.

import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Group } from './group.js';

/** Members, functions and interfaces that have no call, and why. */
const LEFT_OUT: [names: RegExp, reason: string][] = [
  [/^data$/, 'only dynamic values have a typed array'],
  [/^Dynamic(Vector)?Class$/, 'the statics of dynamic sizes'],
  [/^(matrixType|arrayType)$/, 'makes a class, which a program does once'],
  [/^(multiplyEach|transformPoints|transformDirections|umeyama)$/, 'works on any number of items'],
  [/^(complex|Complex|pow$)/, 'complex values are not unrolled'],
  [/^(Sparse|IterativeSolver|conjugateGradient|biCgStab|[sS]implicialLdlt)/, 'for large sparse matrices'],
];

const REPORT = readFileSync(new URL('../../api-report.txt', import.meta.url), 'utf8');
const SECTIONS = REPORT.split(/^# .*\n/m);
export const EXPORTS = SECTIONS[1].trim().split('\n');
const INTERFACES = ts
  .createSourceFile('api.d.ts', SECTIONS[SECTIONS.length - 1], ts.ScriptTarget.Latest, true)
  .statements.filter(ts.isInterfaceDeclaration);

/** The interfaces of this name, and all that they extend. */
function ancestry(name: string): ts.InterfaceDeclaration[] {
  return INTERFACES.filter((declared) => declared.name.text === name).flatMap((declared) => [
    declared,
    ...(declared.heritageClauses?.[0].types ?? []).flatMap(({ expression }) =>
      ancestry(expression.getText()),
    ),
  ]);
}

/** Its own methods by name, and its constructor as `new`. */
function methodsOf({ members }: ts.InterfaceDeclaration): string[] {
  return members.flatMap((member) => {
    if (ts.isConstructSignatureDeclaration(member)) return 'new';
    return ts.isMethodSignature(member) && ts.isIdentifier(member.name) ? member.name.text : [];
  });
}

function wordsIn(groups: readonly Group[]): Set<string> {
  const codes = groups.flatMap(({ sections }) =>
    sections.flatMap(([, calls]) => calls.map(({ code }) => code)),
  );
  return new Set(codes.join(' ').match(/\w+(?=\()|\b(new|all)\b/g));
}

function isLeftOut(name: string): boolean {
  return LEFT_OUT.some(([names]) => names.test(name));
}

function uncalledMethods(group: Group): string[] {
  const called = wordsIn([group]);
  return group.interfaces.flatMap((name) => {
    if (ancestry(name).length === 0) throw new Error(`api-report.txt has no interface ${name}`);
    const methods = ancestry(name).flatMap(methodsOf);
    return methods
      .filter((method) => !called.has(method) && !isLeftOut(method))
      .map((method) => `${name}.${method}`);
  });
}

/** The public methods, functions and interfaces that have neither a call nor a reason for having none. */
export function unsurveyed(groups: readonly Group[]): string[] {
  const called = wordsIn(groups);
  const surveyed = groups.flatMap(({ interfaces }) => interfaces.flatMap(ancestry));
  const isMissed = (name: string): boolean =>
    /^[a-z]/.test(name)
      ? !called.has(name)
      : ancestry(name).some((declared) => methodsOf(declared).length > 0 && !surveyed.includes(declared));
  return [
    ...new Set(groups.flatMap(uncalledMethods)),
    ...EXPORTS.filter((name) => isMissed(name) && !isLeftOut(name)),
  ];
}
