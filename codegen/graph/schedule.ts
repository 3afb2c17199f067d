import { invariantsOf } from './hoisting.js';
import { sourcesOf, variable, type Branch, type Node, type Outcome } from './nodes.js';
import { define, store, valuesIn, when, type Statement } from './statements.js';

/** An expression of more nodes than this gets a local, so that lines stay readable and nesting shallow. */
const LARGEST_EXPRESSION = 64;

/** Past this many `if`s within each other both arms are computed first, since compilers and formatters recurse. */
const DEEPEST_NESTING = 24;

function sizeOf(node: Node): number {
  return node.kind === 'operation' ? node.operands.reduce((size, operand) => size + sizeOf(operand), 1) : 1;
}

function isVariable(node: Node): boolean {
  return node.kind === 'input' && node.place.kind === 'variable';
}

class Scheduler {
  private readonly usesLeft = new Map<Node | Branch, number>();
  /** For each value that has a local in the present block, the read of that local. */
  private locals = new Map<Node, Node>();
  private statements: Statement[] = [];
  private temporaries = 0;
  private nesting = 0;

  constructor(roots: readonly Node[]) {
    const pending: (Node | Branch)[] = [...roots];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const uses = this.usesLeft.get(next) ?? 0;
      this.usesLeft.set(next, uses + 1);
      if (uses === 0) pending.push(...sourcesOf(next));
    }
  }

  /** The statements that `work` adds, as a block of their own. Locals made in it end with it. */
  private inBlock(work: () => void): Statement[] {
    const { statements, locals } = this;
    [this.statements, this.locals] = [[], new Map(locals)];
    work();
    const block = this.statements;
    [this.statements, this.locals] = [statements, locals];
    return block;
  }

  private newLocal(node: Node): string {
    const name = (node.kind === 'input' && node.name) || `t${this.temporaries++}`;
    this.locals.set(node, { kind: 'input', id: node.id, type: node.type, place: variable(name) });
    return name;
  }

  private expressionOf(node: Node): Node {
    if (node.kind !== 'operation') return node;
    return { ...node, operands: node.operands.map((operand) => this.take(operand)) };
  }

  private liveOutcomes({ outcomes }: Branch): Outcome[] {
    return outcomes.filter((outcome) => this.usesLeft.get(outcome));
  }

  /** What one arm needs that is needed elsewhere too, and so must be computed before the branch. */
  private sharedBy(roots: readonly Node[], overwrites: readonly Node[] = []): Node[] {
    const usesWithin = new Map<Node | Branch, number>();
    const isOwn = (item: Node | Branch): boolean => usesWithin.get(item) === this.usesLeft.get(item);
    const pending: (Node | Branch)[] = [...roots];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next.kind !== 'branch' && this.locals.has(next)) continue;
      usesWithin.set(next, (usesWithin.get(next) ?? 0) + 1);
      if (!isOwn(next)) continue;
      // The outcomes of a branch are computed together, so they belong to this arm all or not at all.
      if (next.kind === 'branch')
        pending.push(next.condition, ...this.liveOutcomes(next).flatMap(({ arms }) => arms));
      else pending.push(...(next.kind === 'outcome' ? [next.branch] : sourcesOf(next)));
    }
    return [...usesWithin.keys()]
      .filter((item) => item.kind !== 'branch')
      .filter((node) => !isOwn(node) || (node.kind === 'outcome' && !isOwn(node.branch)))
      .concat(overwrites.filter((node) => !usesWithin.has(node)))
      .sort((a, b) => a.id - b.id);
  }

  private holdBranch(branch: Branch): void {
    const outcomes = this.liveOutcomes(branch);
    const sides = [0, 1].map((side) => outcomes.map(({ arms }) => arms[side]));
    const test = this.take(branch.condition);
    for (const side of sides) this.holdAll(this.nesting < DEEPEST_NESTING ? this.sharedBy(side) : side);
    this.nesting++;
    const values: Node[][] = [];
    const blocks = sides.map((side) => this.inBlock(() => values.push(side.map((node) => this.take(node)))));
    this.nesting--;
    const names = outcomes.map((outcome) => this.newLocal(outcome));
    if (names.length === 1 && blocks.flat().length === 0) {
      const [{ id, type }, operands] = [outcomes[0], [test, ...values.flat()]];
      this.statements.push(define(names[0], { kind: 'operation', id, type, operator: 'select', operands }));
      return;
    }
    const [ifTrue, ifFalse] = blocks.map((block, side) => [
      ...block,
      ...values[side].map((value, k) => store(variable(names[k]), value)),
    ]);
    this.statements.push({ kind: 'declare', names }, when([test], ifTrue, ifFalse));
  }

  /** Gives the node a local now, if it is still to be used. */
  private hold(node: Node): void {
    if (node.kind === 'constant' || this.locals.has(node) || !this.usesLeft.get(node)) return;
    if (node.kind === 'outcome') return this.holdBranch(node.branch);
    const value = this.expressionOf(node);
    this.statements.push(define(this.newLocal(node), value));
  }

  /** A variable is as quick to read as a local that copies it. */
  private holdAll(nodes: readonly Node[]): void {
    for (const node of nodes) if (!isVariable(node)) this.hold(node);
  }

  /** The expression for one use of the node, after any statements that it needs. */
  private take(node: Node): Node {
    const uses = this.usesLeft.get(node) ?? 0;
    if (uses > 1 || node.kind === 'outcome') this.holdAll([node]);
    this.usesLeft.set(node, uses - 1);
    const value = this.locals.get(node) ?? this.expressionOf(node);
    if (sizeOf(value) <= LARGEST_EXPRESSION) return value;
    this.statements.push(define(this.newLocal(node), value));
    return this.locals.get(node) as Node;
  }

  private scheduled(statement: Statement): Statement {
    const part = (given: Node | string): Node | string =>
      typeof given === 'string' ? given : this.take(given);
    if (typeof statement === 'string' || statement.kind === 'declare') return statement;
    if (statement.kind === 'code') {
      const parts = statement.parts.map(part);
      for (const node of statement.overwrites ?? []) this.hold(node);
      return { kind: 'code', parts };
    }
    if (statement.kind === 'define') return { ...statement, value: this.take(statement.value) };
    if (statement.kind === 'store') {
      const value = this.take(statement.value);
      for (const node of statement.overwrites) this.hold(node);
      return store(statement.place, value);
    }
    if (statement.kind === 'loop') {
      this.holdAll(invariantsOf(statement));
      return { ...statement, body: this.block(statement.body) };
    }
    if (statement.kind === 'repeat') {
      this.holdAll(statement.before);
      return { ...statement, body: this.block(statement.body) };
    }
    if (statement.kind === 'try') {
      this.holdAll(this.sharedBy(valuesIn(statement.body)));
      return { ...statement, body: this.block(statement.body), cleanup: this.block(statement.cleanup) };
    }
    const tests = statement.tests.map(part);
    if (statement.overwrites) this.holdAll(this.sharedBy(valuesIn(statement.body), statement.overwrites));
    const [body, otherwise] = [this.block(statement.body), this.block(statement.otherwise)];
    // An `if` that holds nothing but another is one with both their tests.
    const [inner] = body;
    const isAlone = body.length === 1 && typeof inner !== 'string' && inner.kind === 'if';
    const canJoin = isAlone && inner.otherwise.length + otherwise.length === 0;
    return canJoin ? when([...tests, ...inner.tests], inner.body) : when(tests, body, otherwise);
  }

  block(statements: readonly Statement[]): Statement[] {
    return this.inBlock(() => {
      for (const statement of statements) {
        const last = this.scheduled(statement);
        this.statements.push(last);
      }
    });
  }
}

/**
 * The same statements with their arithmetic in order: every value is a tree, in which no node is shared and none is the
 * outcome of a branch. A value used once stays where it is used. Any other gets a local just before its first use, which
 * keeps few values alive at a time, or before a loop in which it does not change.
 */
export function schedule(statements: readonly Statement[]): Statement[] {
  return new Scheduler(valuesIn(statements)).block(statements);
}
