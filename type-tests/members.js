// Holds the built declarations against the built objects: the same members on both sides, each one documented.
// The hovers are checked from here too, which saves loading the compiler again.

import { readdirSync, readFileSync } from 'node:fs';
import * as orthant from 'orthant';
import ts from 'typescript';
import { hoverFaults } from './hovers.js';

const ENTRY = 'dist/src/index.d.ts';
const SYMBOLS = [Symbol.iterator, Symbol.hasInstance];
/** What JavaScript gives every object or function. */
const BUILT_IN = ['constructor', 'length', 'name'];
/** The classes of rotations and transforms. */
const MOTION = /^(Quaternion|AngleAxis|Rotation2D|Translation|Scaling|Isometry|Affine|Projective)[23]?[fd]$/;

const OPTIONS = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ['lib.es2022.d.ts'] };

const program = ts.createProgram([ENTRY], OPTIONS);
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));

const memberType = (type, name) => checker.getTypeOfSymbol(type.getProperty(name));
const resultType = (type, method) => memberType(type, method).getCallSignatures()[0].getReturnType();
const typeOfExport = (name) => checker.getTypeOfSymbol(exported.find((symbol) => symbol.name === name));

/** Helpers that the source marks `private`, which leaves them visible at run time. */
function privateNames() {
  const files = readdirSync('dist/src/core', { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const text = files.map((file) => readFileSync(`dist/src/core/${file}`, 'utf8')).join('');
  return Array.from(text.matchAll(/^ +private (?:readonly )?(\w+)/gm), (match) => match[1]);
}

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

/** Each kind of object with its type. A family shares members at run time that the types give only to some. */
function* subjects() {
  for (const [label, Class] of Object.entries(orthant)) {
    if (!/^(Row)?(Matrix|Vector|Array)[\dXx]+c?[fdi]$/.test(label)) continue;
    const field = /c.$/.test(label) ? 'complex ' : '';
    const family = field + (label.includes('Array') ? 'arrays' : 'matrices');
    const classType = typeOfExport(label);
    const type = memberType(classType, 'prototype');
    const value = new Class();
    yield { family: `${field}classes`, label, object: Class, type: classType };
    yield { family, label: `new ${label}()`, object: value, type };
    yield { family, label: `a view of ${label}`, object: value.reverse(), type };
    for (const method of ['colwise', 'rowwise'])
      yield {
        family: `${field}lines`,
        label: `${label}.${method}()`,
        object: value[method](),
        type: resultType(type, method),
      };
  }
  for (const name of ['MatrixXd', 'MatrixXcd']) {
    const type = memberType(typeOfExport(name), 'prototype');
    for (const method of ['asDiagonal', 'triangularView', 'selfadjointView']) {
      const [label, object] = [`${name}.${method}()`, orthant[name].zero(1, 1)[method]('upper')];
      yield { family: label, label, object, type: resultType(type, method) };
    }
  }
}

function* motions() {
  for (const [label, Class] of Object.entries(orthant)) {
    const stem = MOTION.exec(label)?.[1];
    if (!stem) continue;
    const classType = typeOfExport(label);
    const type = memberType(classType, 'prototype');
    yield { family: `the class ${stem}`, label, object: Class, type: classType };
    yield { family: stem, label: `new ${label}()`, object: new Class(), type };
  }
}

function isDocumented(declaration) {
  const isStandard = program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return isStandard || ts.getJSDocCommentsAndTags(declaration).some((doc) => doc.comment);
}

function* faults() {
  const all = [...subjects(), ...motions()];
  const declared = new Set();
  for (const { family, label, object, type } of all) {
    const present = new Set(runTimeNames(object));
    if (typeof object === 'function') present.add('Symbol.hasInstance');
    for (const [name, member] of declaredMembers(type)) {
      declared.add(`${family} ${name}`);
      if (!present.has(name)) yield `${label} lacks ${name} at run time`;
      if (!member.declarations.every(isDocumented)) yield `${name} of ${family} has no TSDoc`;
    }
  }
  const ignored = new Set([...BUILT_IN, ...privateNames()]);
  for (const { family, object } of all) {
    for (const name of runTimeNames(object)) {
      if (name.startsWith('_') || ignored.has(name) || declared.has(`${family} ${name}`)) continue;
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
