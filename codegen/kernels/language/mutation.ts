import { ts } from 'ts-morph';
import { VIEWS } from '../library/views.js';
import { isAssignment, isStep, isWrapper, nodesIn } from './constructs.js';

// A module constant is read once, while generating. This looks for code that would change it afterwards.

const CHANGING =
  /^(set[A-Z]?\w*|\w+InPlace|assign|swap|normalize|resize\w*|conservativeResize|rankUpdate|compute|(pre)?(translate|shear)|pre(rotate|scale)|push|pop|shift|unshift|splice|sort|fill|copyWithin)$/;

const ADDRESSING = [...VIEWS, 'colwise', 'rowwise', 'asDiagonal', 'triangularView', 'selfadjointView'];
const PARTS = ['coeffs', 'vec', 'linear', 'translation', 'affine'];

/** The methods of a plain array that hand each item to a function, and those whose result holds items. */
const VISITING = /^(forEach|map|flatMap|filter|find\w*|some|every|reduce\w*)$/;
const SHARING = /^(slice|filter|concat|values)$/;

/** Stands for any key. */
const ANY = '*';

/** How many objects may lie around the value before it is lost sight of. */
const DEEPEST = 4;

/** How an expression refers to the value. */
interface Route {
  /** The keys that lead to the value. With none, the expression is the value or a part of it. */
  readonly keys: readonly string[];
  /** The calls through which it has been passed, the latest first. */
  readonly calls: readonly ts.CallExpression[];
}

const DIRECT: Route = { keys: [], calls: [] };

/** The route from a member, or none where that member does not lead to the value. */
function into(route: Route, key: string): Route | undefined {
  const [first = ANY, ...keys] = route.keys;
  return first === key || first === ANY || key === ANY ? { ...route, keys } : undefined;
}

/** The route from a holder of the same members, under keys that are not known. */
function reordered(route: Route): Route {
  return { ...route, keys: [ANY, ...route.keys.slice(1)] };
}

function textOf(key: ts.Node): string {
  const isName = ts.isIdentifier(key) && !ts.isElementAccessExpression(key.parent);
  return isName || ts.isLiteralExpression(key) ? key.text : ANY;
}

function firstOf<T>(items: Iterable<T>, look: (item: T) => ts.Node | undefined): ts.Node | undefined {
  for (const item of items) {
    const found = look(item);
    if (found) return found;
  }
  return undefined;
}

function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignment(parent.operatorToken);
  if (ts.isForOfStatement(parent)) return parent.initializer === node;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return isAssignedTo(parent.parent);
  if (isWrapper(parent) || ts.isArrayLiteralExpression(parent)) return isAssignedTo(parent);
  return isStep(parent) || ts.isDeleteExpression(parent);
}

const indices = new WeakMap<ts.SourceFile, Map<string, ts.Identifier[]>>();

/** The identifiers of a file, by their text. */
function indexOf(file: ts.SourceFile): Map<string, ts.Identifier[]> {
  let index = indices.get(file);
  if (index) return index;
  indices.set(file, (index = new Map()));
  for (const name of nodesIn(file).filter(ts.isIdentifier)) {
    if (!index.has(name.text)) index.set(name.text, []);
    index.get(name.text)?.push(name);
  }
  return index;
}

export class MutationFinder {
  private readonly seen = new Map<ts.Symbol, Set<string>>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly files: readonly ts.SourceFile[],
    private readonly symbolOf: (name: ts.Identifier) => ts.Symbol | undefined,
  ) {}

  private find(name: ts.BindingName, route: Route | undefined): ts.Node | undefined {
    if (!route) return undefined;
    if (ts.isIdentifier(name))
      return firstOf(this.newUses(name, route), (use) => this.changeThrough(use, route));
    return firstOf(name.elements.entries(), ([k, element]) => {
      if (ts.isOmittedExpression(element)) return undefined;
      if (element.dotDotDotToken) return this.find(element.name, reordered(route));
      const key = ts.isArrayBindingPattern(name) ? String(k) : textOf(element.propertyName ?? element.name);
      return this.find(element.name, into(route, key));
    });
  }

  /** A place that evidently changes what `name` holds, through it or through another name for it. */
  ofConstant(name: ts.BindingName): ts.Node | undefined {
    return this.find(name, DIRECT);
  }

  /** A change to a function's variable from a closure, which may be called after the function has returned. */
  ofCaptured(name: ts.Identifier): ts.Node | undefined {
    const home = ts.findAncestor(name, ts.isFunctionLike);
    const uses = this.newUses(name, DIRECT).filter((use) => ts.findAncestor(use, ts.isFunctionLike) !== home);
    return firstOf(uses, (use) => (isAssignedTo(use) ? use : this.changeThrough(use, DIRECT)));
  }

  /** The expressions that name what `name` does, unless they have been followed by this route. */
  private newUses(name: ts.Identifier, { keys, calls }: Route): ts.Expression[] {
    const symbol = this.symbolOf(name);
    const route = JSON.stringify([keys, calls[0]?.pos, calls[0]?.end]);
    if (!symbol || this.seen.get(symbol)?.has(route)) return [];
    this.seen.set(symbol, (this.seen.get(symbol) ?? new Set<string>()).add(route));
    const isLocal = ts.findAncestor(symbol.valueDeclaration?.parent, ts.isFunctionLike) !== undefined;
    const files = isLocal ? [name.getSourceFile()] : this.files;
    const defaults = files.flatMap(({ statements }) =>
      statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => importClause?.name?.text ?? []),
    );
    const [texts, uses] = [new Set([name.text, ...defaults]), [] as ts.Expression[]];
    for (const text of texts) {
      for (const use of files.flatMap((file) => indexOf(file).get(text) ?? [])) {
        const { parent } = use;
        if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent)) texts.add(parent.name.text);
        else if (this.symbolOf(use) === symbol)
          uses.push(ts.isPropertyAccessExpression(parent) && parent.name === use ? parent : use);
      }
    }
    return uses;
  }

  private isPrimitive(node: ts.Node): boolean {
    const flags = ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.StringLike;
    return (this.checker.getTypeAtLocation(node).flags & flags) !== 0;
  }

  private changeByMethod(
    call: ts.CallExpression,
    { name: { text }, expression }: ts.PropertyAccessExpression,
    route: Route,
  ): ts.Node | undefined {
    const has = (member: string): boolean =>
      this.checker.getTypeAtLocation(expression).getProperty(member) !== undefined;
    if (VISITING.test(text) && call.arguments.length > 0) {
      const [signature] = this.checker.getTypeAtLocation(call.arguments[0]).getCallSignatures();
      const item = signature?.declaration?.parameters[text.startsWith('reduce') ? 1 : 0];
      const change = item && this.changeByParameter(item, into(route, ANY));
      if (change) return change;
    }
    if (SHARING.test(text) && has('concat')) return this.changeThrough(call, reordered(route));
    if (route.keys.length > 0) return undefined;
    if (
      CHANGING.test(text) ||
      (/^(rotate|scale)$/.test(text) && has('kind')) ||
      (text === 'reverse' && has('push'))
    )
      return call;
    return ADDRESSING.includes(text) || PARTS.includes(text) ? this.changeThrough(call, route) : undefined;
  }

  private changeByParameter(parameter: ts.Node, route: Route | undefined): ts.Node | undefined {
    if (!route || !ts.isParameter(parameter) || !this.files.includes(parameter.getSourceFile()))
      return undefined;
    return this.find(
      parameter.name,
      parameter.dotDotDotToken ? { ...route, keys: [ANY, ...route.keys].slice(0, DEEPEST) } : route,
    );
  }

  private changeByCallee(
    call: ts.CallExpression,
    argument: ts.Expression,
    route: Route,
  ): ts.Node | undefined {
    const [callee, place] = [call.expression.getText(), call.arguments.indexOf(argument)];
    if (callee === 'Object.assign' && place === 0 && route.keys.length === 0) return call;
    const parameters = this.checker
      .getResolvedSignature(call)
      ?.declaration?.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters?.[Math.min(place, parameters.length - 1)];
    if (!parameter || !ts.isParameter(parameter)) return undefined;
    if (this.files.includes(parameter.getSourceFile()))
      return this.changeByParameter(parameter, { ...route, calls: [call, ...route.calls] });
    if (parameter.name.getText() === 'out') return call;
    return route.keys.length === 0 && /\.(swap|solveInPlace)$/.test(callee) ? call : undefined;
  }

  /** Follows what a function returns, to the call that passed it in, or else to every call. */
  private changeByCaller(returned: ts.Node, route: Route): ts.Node | undefined {
    const home = ts.findAncestor(returned.parent, ts.isFunctionLike) as ts.SignatureDeclaration;
    const [call, ...calls] = route.calls;
    if (call) return this.changeThrough(call, { ...route, calls });
    const name = ts.getNameOfDeclaration(home);
    if (!name || !ts.isIdentifier(name)) return undefined;
    return firstOf(this.newUses(name, route), (use) =>
      ts.isCallExpression(use.parent) && use.parent.expression === use
        ? this.changeThrough(use.parent, route)
        : undefined,
    );
  }

  private changeByMember(
    access: ts.PropertyAccessExpression | ts.ElementAccessExpression,
    route: Route,
  ): ts.Node | undefined {
    const { parent } = access;
    if (isAssignedTo(access)) return route.keys.length === 0 ? parent : undefined;
    const isNamed = ts.isPropertyAccessExpression(access);
    if (isNamed && ts.isCallExpression(parent) && parent.expression === access)
      return this.changeByMethod(parent, access, route);
    const inner = into(route, textOf(isNamed ? access.name : access.argumentExpression));
    return inner && !this.isPrimitive(access) ? this.changeThrough(access, inner) : undefined;
  }

  /** Follows the value into a literal that holds it. */
  private changeByHolder(node: ts.Expression, route: Route): ts.Node | undefined {
    const { parent } = node;
    const through = (holder: ts.Expression, ...keys: string[]): ts.Node | undefined =>
      keys.length > DEEPEST ? undefined : this.changeThrough(holder, { ...route, keys });
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
      return through(parent.parent, textOf(parent.name), ...route.keys);
    if (ts.isArrayLiteralExpression(parent)) {
      const key = parent.elements.some(ts.isSpreadElement) ? ANY : String(parent.elements.indexOf(node));
      return through(parent, key, ...route.keys);
    }
    const [first = ANY, ...rest] = route.keys;
    if (ts.isSpreadAssignment(parent)) return through(parent.parent, first, ...rest);
    const isInList = ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent);
    return isInList ? through(parent.parent, ANY, ...rest) : undefined;
  }

  /** Follows an expression that refers to the value outward. */
  private changeThrough(node: ts.Expression, route: Route): ts.Node | undefined {
    const { parent } = node;
    if (isWrapper(parent) || (ts.isConditionalExpression(parent) && parent.condition !== node))
      return this.changeThrough(parent, route);
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent))
      return parent.expression === node ? this.changeByMember(parent, route) : undefined;
    if (ts.isCallExpression(parent))
      return parent.expression === node ? undefined : this.changeByCallee(parent, node, route);
    if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
      return parent.initializer === node ? this.find(parent.name, route) : undefined;
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return this.changeByCaller(node, route);
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      return this.find(parent.initializer.declarations[0].name, into(route, ANY));
    if (!ts.isBinaryExpression(parent)) return this.changeByHolder(node, route);
    if (/^(&&|\|\||\?\?)$/.test(parent.operatorToken.getText())) return this.changeThrough(parent, route);
    const isRenamed =
      isAssignment(parent.operatorToken) && parent.right === node && ts.isIdentifier(parent.left);
    return isRenamed ? this.find(parent.left, route) : undefined;
  }
}
