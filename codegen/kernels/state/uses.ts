// A constant is folded into a twin only if every use of it is known to be a read. This follows each reference to it
// through the code, and stops at the first construct that is not on its list: what it does not know, it does not trust.

import { ts } from 'ts-morph';
import { isAssignment, isWrapper } from '../language/constructs.js';
import { JOINS } from '../library/views.js';
import type { Program } from '../sources/program.js';
import { Fields, Builtin, type Cell } from '../values.js';
import { ANY, Holder, itemsIn, membersOf, resultsOfMethod, VIEW, type Reference } from './references.js';
import {
  functionOf,
  hasHiddenParameters,
  isAssignedTo,
  isExported,
  keyIn,
  usesOf,
  wrapped,
} from './syntax.js';

const { SyntaxKind: Kind } = ts;

/** A use that may change the constant or let it out, or `undefined` where all are reads. */
type Doubt = ts.Node | undefined;

/** The call that passed a reference to the function that it is now in. */
interface Frame {
  readonly callee: ts.FunctionLikeDeclaration;
  /** What was passed for each parameter, where that is known, and the frame that the call was made in. */
  readonly args: readonly ts.Expression[];
  readonly caller: Frame | undefined;
  /** The positions of this call and of those around it. */
  readonly calls: readonly string[];
  returned(reference: Reference): Doubt;
}

/** How many expressions are followed for one constant, and through how many calls within calls. */
const [MOST_STEPS, DEEPEST_CALLS] = [50_000, 8];

/** Constructs that look at a value and keep nothing of it. */
const INSPECTING = [
  ...[Kind.ExpressionStatement, Kind.IfStatement, Kind.WhileStatement, Kind.DoStatement, Kind.ForStatement],
  ...[Kind.ForInStatement, Kind.TypeOfExpression, Kind.VoidExpression, Kind.PrefixUnaryExpression],
  ...[Kind.TypeQuery, Kind.QualifiedName, Kind.SwitchStatement, Kind.CaseClause],
];

const INSPECTING_FUNCTIONS =
  /^(Object\.keys|Array\.isArray|String|Number|(Float|U?[Ii]nt)\d+Array(\.from)?)$/;

/** Functions of the library that write to an operand that is not called `out`, or keep it. */
const WRITING_FUNCTIONS = ['swap', 'solveInPlace', 'map'];
const WRITTEN_PARAMETERS = ['out', 'data', 'buffer'];

/** The methods of a plain array that only read it, by what their result is: one of its items, some of them, or none. */
const LIST_METHODS = {
  item: 'at find findLast'.split(' '),
  items: 'slice concat filter values toReversed'.split(' '),
  none: 'forEach map flatMap some every findIndex findLastIndex reduce reduceRight includes indexOf join keys'.split(
    ' ',
  ),
};

const VISITING_METHODS = /^(forEach|map|flatMap|filter|some|every|find\w*|reduce\w*)$/;

function firstOf<T>(items: Iterable<T>, look: (item: T) => Doubt): Doubt {
  for (const item of items) {
    const doubt = look(item);
    if (doubt) return doubt;
  }
  return undefined;
}

function listOf(item: Reference): Holder {
  return new Holder(ANY, item, true);
}

function entriesOf(item: Reference): Holder {
  return listOf(new Holder('1', item, true));
}

function depthOf(reference: Reference): number {
  return reference instanceof Holder ? 1 + depthOf(reference.inner) : 0;
}

export class UseChecker {
  private readonly seen = new Map<ts.Node, Map<Reference, Set<string>>>();
  private steps = 0;

  constructor(private readonly program: Program) {}

  /** Checks the uses of a variable, or of each variable of a pattern, that holds `reference`. */
  ofBinding(name: ts.BindingName, reference: Reference, frame?: Frame): Doubt {
    if (ts.isIdentifier(name)) {
      if (isExported(name)) return name;
      return firstOf(usesOf(this.program, name), (use) =>
        isAssignedTo(use) && !ts.isBinaryExpression(use.parent) ? undefined : this.of(use, reference, frame),
      );
    }
    const isList = ts.isArrayBindingPattern(name);
    return firstOf(name.elements.entries(), ([k, element]) => {
      if (ts.isOmittedExpression(element)) return undefined;
      const { dotDotDotToken: isRest, propertyName } = element;
      const key = isRest ? ANY : isList ? String(k) : keyIn(propertyName ?? element.name);
      const isPlain = reference instanceof Fields || reference instanceof Holder;
      const members = isList && !isPlain ? itemsIn(reference) : membersOf(reference, key);
      if (!members) return element;
      return firstOf(members, (member) =>
        this.ofBinding(element.name, isRest ? new Holder(ANY, member, isList) : member, frame),
      );
    });
  }

  private isNew(node: ts.Node, reference: Reference, frame?: Frame): boolean {
    const byReference = this.seen.get(node) ?? new Map<Reference, Set<string>>();
    const frames = byReference.get(reference) ?? new Set<string>();
    this.seen.set(node, byReference.set(reference, frames));
    return frames.size < frames.add(frame?.calls.join() ?? '').size;
  }

  private ofEach(node: ts.Node, references: readonly Reference[] | undefined, frame?: Frame): Doubt {
    return references ? firstOf(references, (reference) => this.of(node, reference, frame)) : node;
  }

  /** Checks what the code around an expression does with it. */
  of(node: ts.Node, reference: Reference, frame?: Frame): Doubt {
    if (!this.isNew(node, reference, frame)) return undefined;
    if (++this.steps > MOST_STEPS || depthOf(reference) > DEEPEST_CALLS) return node;
    const { parent } = node;
    if (INSPECTING.includes(parent.kind)) return undefined;
    if (ts.isTemplateSpan(parent))
      return ts.isTaggedTemplateExpression(parent.parent.parent) ? node : undefined;
    if (isWrapper(parent)) return this.of(parent, reference, frame);
    if (ts.isConditionalExpression(parent))
      return parent.condition === node ? undefined : this.of(parent, reference, frame);
    if (ts.isBinaryExpression(parent)) return this.ofOperand(parent, node, reference, frame);
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent))
      return parent.expression === node ? this.ofMember(parent, reference, frame) : undefined;
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
      return parent.expression === node ? node : this.ofArgument(parent, node, reference, frame);
    if (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent) || ts.isParameter(parent)) {
      const isField = ts.isParameterPropertyDeclaration(parent, parent.parent);
      return isField ? node : this.ofBinding(parent.name, reference, frame);
    }
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
      return this.ofResult(node, reference, frame);
    if (!ts.isForOfStatement(parent)) return this.ofPart(node, reference, frame);
    const { initializer } = parent;
    return firstOf(itemsIn(reference), (item) =>
      ts.isVariableDeclarationList(initializer)
        ? this.ofBinding(initializer.declarations[0].name, item, frame)
        : node,
    );
  }

  private ofOperand(parent: ts.BinaryExpression, node: ts.Node, reference: Reference, frame?: Frame): Doubt {
    const { left, operatorToken } = parent;
    if (!/^(=|,|(&&|\|\||\?\?)=?)$/.test(operatorToken.getText())) return undefined;
    if (node === left && [Kind.EqualsToken, Kind.CommaToken].includes(operatorToken.kind)) return undefined;
    const doubt = this.of(parent, reference, frame);
    if (doubt || node === left || !isAssignment(operatorToken)) return doubt;
    if (ts.isArrayLiteralExpression(left)) return itemsIn(reference).length > 0 ? parent : undefined;
    const variable = ts.isIdentifier(left) ? this.program.symbolOf(left)?.valueDeclaration : undefined;
    const name = variable && ts.getNameOfDeclaration(variable);
    const isLocal = name && ts.isIdentifier(name) && name.getSourceFile() === left.getSourceFile();
    if (!isLocal || ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Ambient) return parent;
    // A variable outside the function outlives this call of it.
    const isWithin = ts.findAncestor(variable, (around) => around === frame?.callee);
    return this.ofBinding(name, reference, isWithin && frame);
  }

  /** A reference that is put into a literal, or spread. */
  private ofPart(node: ts.Node, reference: Reference, frame?: Frame): Doubt {
    const { parent } = node;
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
      const key = keyIn(parent.name);
      const isDefault = ts.isShorthandPropertyAssignment(parent) && parent.name !== node;
      if (key === '__proto__' || isDefault || hasHiddenParameters(parent.parent)) return node;
      return this.of(parent.parent, new Holder(key, reference, false), frame);
    }
    if (ts.isArrayLiteralExpression(parent)) {
      const index = parent.elements.findIndex((element) => element === node);
      const key = parent.elements.some(ts.isSpreadElement) ? ANY : String(index);
      return this.of(parent, new Holder(key, reference, true), frame);
    }
    if (ts.isSpreadElement(parent))
      return firstOf(itemsIn(reference), (item) =>
        ts.isArrayLiteralExpression(parent.parent) ? this.of(parent.parent, listOf(item), frame) : node,
      );
    if (!ts.isSpreadAssignment(parent) || hasHiddenParameters(parent.parent)) return node;
    const keys =
      reference instanceof Fields ? [...reference.cells.keys()] : [(reference as Holder).key ?? ANY];
    return firstOf(keys, (key) => {
      const holders = membersOf(reference, key)?.map((member) => new Holder(key, member, false));
      return this.ofEach(parent.parent, holders, frame);
    });
  }

  private ofMember(access: ts.AccessExpression, reference: Reference, frame?: Frame): Doubt {
    const key = keyIn(ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression);
    const outer = wrapped(access);
    const { parent } = outer;
    if (ts.isTaggedTemplateExpression(parent)) return access;
    if (ts.isCallExpression(parent) && parent.expression === outer)
      return this.ofMethod(parent, key, reference, frame);
    // A holder is free to change, so long as no accessor or method is put on it.
    const mayBeSet = reference instanceof Holder && key !== '__proto__' && key !== ANY;
    if (isAssignedTo(access) && !mayBeSet) return access;
    return this.ofEach(access, membersOf(reference, key), frame);
  }

  private ofMethod(call: ts.CallExpression, name: string, receiver: Reference, frame?: Frame): Doubt {
    if (!(receiver instanceof Fields || receiver instanceof Holder))
      return this.ofEach(call, resultsOfMethod(receiver, name), frame);
    const own = receiver instanceof Fields && (receiver.cells.get(name) as Cell | undefined)?.initial;
    if (own instanceof Builtin)
      return own.parts.closure && hasHiddenParameters(own.parts.closure.node) ? call : undefined;
    if (!receiver.isList) return call;
    const items = itemsIn(receiver);
    if (name === 'entries') return this.ofEach(call, items.map(entriesOf), frame);
    if (!Object.values(LIST_METHODS).flat().includes(name)) return call;
    const doubt = VISITING_METHODS.test(name) ? this.ofCallback(call, name, receiver, frame) : undefined;
    if (doubt || LIST_METHODS.none.includes(name)) return doubt;
    return this.ofEach(call, LIST_METHODS.item.includes(name) ? items : items.map(listOf), frame);
  }

  /** The function that a method such as `map` hands each item to, and the list itself. */
  private ofCallback(call: ts.CallExpression, method: string, list: Reference, frame?: Frame, at = 0): Doubt {
    const callback = call.arguments[at] && this.calleeOf(call.arguments[at], frame);
    if (!callback) return call;
    const [isReduce, items] = [method.startsWith('reduce'), itemsIn(list)];
    const returned = (result: Reference): Doubt => {
      if (isReduce) return this.ofTotal(call, result, frame);
      if (method === 'flatMap') return this.ofEach(call, [result, ...itemsIn(result)].map(listOf), frame);
      return method === 'map' ? this.of(call, listOf(result), frame) : undefined;
    };
    const pass = (place: number, reference: Reference): Doubt =>
      this.ofParameter(callback, place + +isReduce, reference, call, { args: [], caller: frame, returned });
    // With no value to start from, `reduce` starts from an item.
    const starts = isReduce && call.arguments.length < 2 ? items : [];
    return pass(2, list) ?? firstOf(items, (item) => pass(0, item)) ?? firstOf(starts, returned);
  }

  /** The running total of `reduce`, which its callback is given and which it may return. */
  private ofTotal(call: ts.CallExpression, total: Reference, frame?: Frame): Doubt {
    const callback = this.calleeOf(call.arguments[0], frame);
    const returned = (result: Reference): Doubt => this.ofTotal(call, result, frame);
    if (!callback) return call;
    return (
      this.of(call, total, frame) ??
      this.ofParameter(callback, 0, total, call, { args: [], caller: frame, returned })
    );
  }

  /** The function that an expression is sure to be, which may have been passed as an argument in this frame. */
  private calleeOf(node: ts.Expression, frame?: Frame): ts.FunctionLikeDeclaration | undefined {
    const declaration = ts.isIdentifier(node) ? this.program.symbolOf(node)?.valueDeclaration : undefined;
    if (!frame || !declaration || !ts.isParameter(declaration)) return functionOf(this.program, node);
    const place = frame.callee.parameters.indexOf(declaration);
    if (place < 0) return this.calleeOf(node, frame.caller);
    const isPlain =
      !frame.args.some(ts.isSpreadElement) &&
      !usesOf(this.program, declaration.name as ts.Identifier).some(isAssignedTo);
    return isPlain && frame.args[place] ? this.calleeOf(frame.args[place], frame.caller) : undefined;
  }

  private ofParameter(
    callee: ts.FunctionLikeDeclaration,
    place: number,
    reference: Reference,
    call: ts.Node,
    site: Pick<Frame, 'args' | 'caller' | 'returned'>,
  ): Doubt {
    const frame = site.caller;
    if (hasHiddenParameters(callee)) return call;
    const parameters = callee.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters.find(({ dotDotDotToken }, k) => k === place || dotDotDotToken);
    if (!parameter) return undefined;
    const position = `${call.getSourceFile().fileName} ${call.pos} ${call.end}`;
    const calls = [...(frame?.calls ?? []), position];
    // Without a frame, what the function returns is followed to all its callers.
    const isDeep = calls.length > DEEPEST_CALLS || frame?.calls.includes(position);
    const held = parameter.dotDotDotToken ? listOf(reference) : reference;
    return this.ofBinding(parameter.name, held, isDeep ? undefined : { ...site, callee, calls });
  }

  private ofArgument(
    call: ts.CallExpression | ts.NewExpression,
    node: ts.Node,
    reference: Reference,
    frame?: Frame,
  ): Doubt {
    const { program } = this;
    const args: readonly ts.Node[] = call.arguments ?? [];
    const place = args.indexOf(node);
    if (args.slice(0, place).some(ts.isSpreadElement)) return call;
    const callee = this.calleeOf(call.expression, frame);
    const onward = (result: Reference): Doubt => this.of(call, result, frame);
    if (callee && ts.isCallExpression(call)) {
      const site = { args: call.arguments, caller: frame, returned: onward };
      return this.ofParameter(callee, place, reference, call, site);
    }

    const text = call.expression.getText();
    if (this.isGlobal(call.expression)) {
      if (
        (INSPECTING_FUNCTIONS.test(text) && place === 0) ||
        /^(console|Math)\./.test(text) ||
        (text === 'JSON.stringify' && (args[1]?.getText() ?? 'null') === 'null')
      )
        return undefined;
      if (text === 'Object.freeze') return onward(reference);
      if (text === 'Array.from' && args.length === 1)
        return this.ofEach(call, itemsIn(reference).map(listOf), frame);
      if (text === 'Array.from' && place === 0)
        return this.ofCallback(call as ts.CallExpression, 'map', reference, frame, 1);
      if (text === 'Object.entries')
        return this.ofEach(call, membersOf(reference, ANY)?.map(entriesOf), frame);
      if (text === 'Object.values') return this.ofEach(call, membersOf(reference, ANY)?.map(listOf), frame);
    }
    const signature = program.checker.getResolvedSignature(call)?.declaration;
    const origin = signature && program.originOf(signature.getSourceFile());
    if (origin === 'language' && /\.reduce(Right)?$/.test(text) && place === 1)
      return this.ofTotal(call as ts.CallExpression, reference, frame);
    if (!signature || origin !== 'library') return call;
    const parameters = signature.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters[Math.min(place, parameters.length - 1)]?.name.getText();
    const name = ts.getNameOfDeclaration(signature)?.getText() ?? '';
    if (!parameter || WRITTEN_PARAMETERS.includes(parameter) || WRITING_FUNCTIONS.includes(name)) return call;
    return JOINS.includes(name) ? onward(VIEW) : undefined;
  }

  /** Whether a name, or the object of a member, is JavaScript's own and not one that the user has declared. */
  private isGlobal(node: ts.Expression): boolean {
    const name = ts.isPropertyAccessExpression(node) ? node.expression : node;
    if (!ts.isIdentifier(name)) return false;
    const declaration = this.program.symbolOf(name)?.valueDeclaration;
    if (declaration) return this.program.originOf(declaration.getSourceFile()) === 'language';
    return name.text === 'console';
  }

  /** Follows what a function returns, to the call that passed it in or else to every call. */
  private ofResult(node: ts.Node, reference: Reference, frame?: Frame): Doubt {
    const home = ts.findAncestor(node.parent, ts.isFunctionLike) as ts.FunctionLikeDeclaration;
    if (home.asteriskToken || ts.getCombinedModifierFlags(home) & ts.ModifierFlags.Async) return node;
    if (frame?.callee === home) return frame.returned(reference);
    const { parent } = wrapped(home);
    const name = ts.isFunctionDeclaration(home) ? home.name : ts.isVariableDeclaration(parent) && parent.name;
    const isNamed = name && ts.isIdentifier(name);
    if ((isNamed && isExported(name)) || (home.name && home.name !== name)) return node;
    return firstOf<ts.Node>(isNamed ? usesOf(this.program, name) : [home], (use) =>
      this.ofCalls(use, reference),
    );
  }

  /** Follows `result` from each call of the function that `use` stands for, which may be handed to another to call. */
  private ofCalls(use: ts.Node, result: Reference): Doubt {
    const [node, { parent: call }] = [wrapped(use), wrapped(use)];
    if (!ts.isCallExpression(call)) return use;
    if (call.expression === node) return this.of(call, result);
    if (!this.isNew(use, result)) return undefined;
    if (call.arguments.some(ts.isSpreadElement)) return use;
    const callee = functionOf(this.program, call.expression);
    if (!callee || hasHiddenParameters(callee)) return use;
    const parameter = callee.parameters[call.arguments.indexOf(node as ts.Expression)];
    if (!parameter || parameter.dotDotDotToken || !ts.isIdentifier(parameter.name)) return use;
    return firstOf(usesOf(this.program, parameter.name), (inner) => this.ofCalls(inner, result));
  }
}
