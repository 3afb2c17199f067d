// Holds the built declarations against the exported classes, which are put together at run time where
// conformance.ts cannot see: the same members on both sides, each one documented.
// The hovers are checked from here too, which saves loading the compiler again.

import * as orthant from 'orthant';
import ts from 'typescript';
import { hoverFaults } from './hovers.js';

const ENTRY = 'dist/src/index.d.ts';
const SYMBOLS = [Symbol.iterator, Symbol.hasInstance];
/** What JavaScript gives every object or function. */
const BUILT_IN = ['constructor', 'length', 'name'];
const DENSE = /^(Row)?(Matrix|Vector|Array)[\dXx]+c?[fdi]$/;
const TRANSFORMATION =
  /^(Quaternion|AngleAxis|Rotation2D|Translation|Scaling|Isometry|Affine|Projective)[23]?[fd]$/;

const OPTIONS = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ['lib.es2022.d.ts'] };

const program = ts.createProgram([ENTRY], OPTIONS);
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));

const memberType = (type, name) => checker.getTypeOfSymbol(type.getProperty(name));
const resultType = (type, method) => memberType(type, method).getCallSignatures()[0].getReturnType();
const typeOfExport = (name) => checker.getTypeOfSymbol(exported.find((symbol) => symbol.name === name));

function runTimeNames(object) {
  if (object === Object.prototype || object === Function.prototype) return [];
  const symbols = SYMBOLS.filter((symbol) => Object.hasOwn(object, symbol)).map(
    ({ description }) => description,
  );
  return [...Object.getOwnPropertyNames(object), ...symbols, ...runTimeNames(Object.getPrototypeOf(object))];
}

/** The members of a type by their run-time names, without the keys that exist only in the types. */
function declaredMembers(type) {
  return type.getProperties().flatMap((member) => {
    const symbol = /^__@(\w+)@/.exec(member.name)?.[1];
    if (!symbol) return [[member.name, member]];
    return SYMBOLS.includes(Symbol[symbol]) ? [[`Symbol.${symbol}`, member]] : [];
  });
}

/** The classes of one family share members at run time that the types give only to some. */
function familyOf(name) {
  if (!DENSE.test(name)) return TRANSFORMATION.exec(name)?.[1];
  return `${/c.$/.test(name) ? 'complex' : 'real'} ${name.includes('Array') ? 'arrays' : 'matrices'}`;
}

/** Each class and a value of it, with their types. */
function* subjects() {
  for (const [label, Class] of Object.entries(orthant)) {
    const family = familyOf(label);
    if (!family) continue;
    const type = typeOfExport(label);
    yield { family: `the classes of ${family}`, label, object: Class, type };
    yield { family, label: `new ${label}()`, object: new Class(), type: memberType(type, 'prototype') };
  }
}

function isDocumented(declaration) {
  const isStandard = program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return isStandard || ts.getJSDocCommentsAndTags(declaration).some((doc) => doc.comment);
}

function* undocumented(family, type) {
  for (const [name, member] of declaredMembers(type)) {
    if (!member.declarations.every(isDocumented)) yield `${name} of ${family} has no TSDoc`;
  }
}

function* faults() {
  const all = [...subjects()];
  const declared = new Set();
  for (const { family, label, object, type } of all) {
    const present = new Set(runTimeNames(object));
    if (typeof object === 'function') present.add('Symbol.hasInstance');
    for (const [name] of declaredMembers(type)) {
      declared.add(`${family} ${name}`);
      if (!present.has(name)) yield `${label} lacks ${name} at run time`;
    }
    yield* undocumented(family, type);
  }
  for (const name of ['MatrixXd', 'MatrixXcd']) {
    const type = memberType(typeOfExport(name), 'prototype');
    for (const method of ['colwise', 'asDiagonal', 'triangularView', 'selfadjointView'])
      yield* undocumented(`${name}.${method}()`, resultType(type, method));
  }
  for (const { family, object } of all) {
    for (const name of runTimeNames(object)) {
      if (name.startsWith('_') || BUILT_IN.includes(name) || declared.has(`${family} ${name}`)) continue;
      yield `${name} of ${family} is not in the types`;
    }
  }
  for (const symbol of exported) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (target.getDocumentationComment(checker).length === 0) yield `${symbol.name} has no TSDoc`;
  }
}

const found = new Set([...faults(), ...hoverFaults(OPTIONS)]);
for (const fault of found) console.error(fault);
console.log(`Members and hovers: ${found.size} faults`);
if (found.size > 0) process.exitCode = 1;
