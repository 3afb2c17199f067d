// Spells statements as TypeScript.

import {
  isBoolean,
  isMadeBy,
  valueOfConstant,
  type Node,
  type Operation,
  type Place,
} from '../graph/nodes.js';
import { isLoad } from '../graph/effects.js';
import type { Operator } from '../graph/operators.js';
import { schedule } from '../graph/schedule.js';
import { flattened, valuesIn, type Statement } from '../graph/statements.js';

export interface PrintOptions {
  /** What `Math.fround` is called here. */
  readonly fround?: string;
  /** Whether each element that is loaded gets a `!`, for those who compile with `noUncheckedIndexedAccess`. */
  readonly assertsElements?: boolean;
}

/** Source text, and how tightly it binds. */
type Expression = readonly [text: string, precedence: number];

const [CONDITIONAL, OR, AND, BITWISE, COMPARISON, ADDITIVE, MULTIPLICATIVE, UNARY, ATOM] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

const INFIX: Partial<Record<Operator, Expression>> = {
  ...{ or: ['||', OR], and: ['&&', AND], add: ['+', ADDITIVE], sub: ['-', ADDITIVE] },
  ...{ mul: ['*', MULTIPLICATIVE], div: ['/', MULTIPLICATIVE], remainder: ['%', MULTIPLICATIVE] },
  ...{ lt: ['<', COMPARISON], le: ['<=', COMPARISON], gt: ['>', COMPARISON], ge: ['>=', COMPARISON] },
  ...{ eq: ['===', COMPARISON], ne: ['!==', COMPARISON], bitAnd: ['&', BITWISE], bitOr: ['|', BITWISE] },
  ...{
    bitXor: ['^', BITWISE],
    shiftLeft: ['<<', BITWISE],
    shiftRight: ['>>', BITWISE],
    shiftRightUnsigned: ['>>>', BITWISE],
  },
};

/** The shortest text that reads back as exactly this number. */
export function literal(value: number): string {
  if (Object.is(value, -0)) return '-0';
  const [plain, scientific] = [String(value), value.toExponential().replace('e+', 'e')];
  return Number.isFinite(value) && scientific.length < plain.length ? scientific : plain;
}

export function placeText(place: Place): string {
  if (place.kind !== 'element') return place.kind === 'field' ? `${place.object}.${place.field}` : place.name;
  const { array, start, offset } = place;
  // The `| 0` spares V8 a check for overflow.
  return `${array}[${start === undefined ? offset : offset === 0 ? start : `(${start} + ${offset}) | 0`}]`;
}

function within(precedence: number, [text, own]: Expression): string {
  return own < precedence ? `(${text})` : text;
}

/** The variables that a tree tests for equality with another value, once for each such test. */
function equated(node: Node): string[] {
  if (node.kind !== 'operation') return [];
  const sides =
    isMadeBy(node, 'eq', 'ne') && node.operands[0].id !== node.operands[1].id ? node.operands : [];
  const names = sides.flatMap((side) =>
    side.kind === 'input' && side.place.kind === 'variable' ? side.place.name : [],
  );
  return [...names, ...node.operands.flatMap(equated)];
}

/** The `x` of a statement `if (!x) break`. */
function exitTestOf(statement: Statement): Node | undefined {
  if (typeof statement === 'string' || statement.kind !== 'if') return undefined;
  const { tests, body, otherwise } = statement;
  const [test] = tests;
  const isBreak = tests.length === 1 && body.length + otherwise.length === 1 && body[0] === 'break;';
  return isBreak && typeof test !== 'string' && isMadeBy(test, 'not') ? test.operands[0] : undefined;
}

class Printer {
  private readonly assigned: ReadonlySet<string>;
  /** After `x === 1` the compiler takes `x` for that literal, and would reject `x === 2`. These variables need a cast. */
  private readonly narrowed = new Set<string>();
  private readonly hasRepeat: boolean;

  constructor(
    statements: readonly Statement[],
    private readonly options: PrintOptions,
  ) {
    const places = flattened(statements).flatMap((statement) =>
      statement.kind === 'store' ? statement.place : [],
    );
    this.assigned = new Set(places.map(placeText));
    this.hasRepeat = flattened(statements).some(({ kind }) => kind === 'repeat');
    const seen = new Set<string>();
    for (const name of valuesIn(statements).flatMap(equated))
      (seen.has(name) ? this.narrowed : seen).add(name);
  }

  /** An operation in doubles. `i32` sums need no wrapping on the way, since doubles hold them exactly. */
  private inDoubles(node: Operation): Expression {
    const { operator, type } = node;
    const wrapsLater = type === 'i32' && ['add', 'sub', 'neg', 'mul', 'bitOr'].includes(operator);
    const operands = node.operands.map((operand): Expression => {
      const [text] = operand.kind === 'input' ? [placeText(operand.place)] : [''];
      if (this.narrowed.has(text) && isMadeBy(node, 'eq', 'ne'))
        return [`(${text} as ${isBoolean(operand) ? 'boolean' : 'number'})`, ATOM];
      const isSum = isMadeBy(operand, 'add', 'sub', 'neg') && operand.type === 'i32';
      return wrapsLater && isSum ? this.inDoubles(operand) : this.expression(operand);
    });
    const [a, b, c] = operands;
    if (operator === 'neg' || operator === 'not')
      return [`${operator === 'neg' ? '-' : '!'}${within(ATOM, a)}`, UNARY];
    if (operator === 'defined') return [`${within(UNARY, a)} !== undefined`, COMPARISON];
    if (operator === 'select') return [`${within(OR, a)} ? ${within(OR, b)} : ${c[0]}`, CONDITIONAL];
    const name = type === 'i32' && operator === 'mul' ? 'imul' : operator;
    const [symbol, precedence] = INFIX[name] ?? [];
    if (precedence === BITWISE) return [`${within(UNARY, a)} ${symbol} ${within(UNARY, b)}`, BITWISE];
    // Floating-point operators do not associate, so a right operand of equal precedence keeps its brackets.
    if (precedence) return [`${within(precedence, a)} ${symbol} ${within(precedence + 1, b)}`, precedence];
    const callee = (name === 'fround' && this.options.fround) || `Math.${name}`;
    return [`${callee}(${operands.map(([text]) => text).join(', ')})`, ATOM];
  }

  private expression(node: Node): Expression {
    if (node.kind === 'constant') {
      const value = valueOfConstant(node);
      return typeof value === 'boolean'
        ? [String(value), ATOM]
        : [literal(value), value < 0 || 1 / value < 0 ? UNARY : ATOM];
    }
    if (node.kind === 'input') {
      const isElement = node.place.kind === 'element';
      const text = placeText(node.place) + (isElement && this.options.assertsElements ? '!' : '');
      // Arrays hold booleans as 0 and 1.
      return isElement && isBoolean(node) ? [`${text} !== 0`, COMPARISON] : [text, ATOM];
    }
    if (isLoad(node)) return [`${node.address.buffer.array}[${this.expression(node.operands[0])[0]}]!`, ATOM];
    const { operator, type } = node as Operation;
    const value = this.inDoubles(node as Operation);
    if (type === 'f32' && operator !== 'fround' && operator !== 'select')
      return [`${this.options.fround ?? 'Math.fround'}(${value[0]})`, ATOM];
    const isWrapped = value[1] === BITWISE || ['mul', 'imul', 'clz32', 'select'].includes(operator);
    return type === 'i32' && !isWrapped ? [`${within(UNARY, value)} | 0`, BITWISE] : value;
  }

  private block(head: string, body: readonly Statement[], tail: string[] = ['}']): string[] {
    return [`${head} {`, ...this.lines(body).map((line) => `  ${line}`), ...tail];
  }

  /** A statement with a body, on one line if that is a single assignment or line of code. */
  private compound(head: string, body: readonly Statement[]): string[] {
    const [only] = body;
    const isShort =
      body.length === 1 && (typeof only === 'string' || only.kind === 'store' || only.kind === 'code');
    return isShort ? [`${head} ${this.lines(body)[0]}`] : this.block(head, body);
  }

  private statement(statement: Statement): string[] {
    if (typeof statement === 'string') return [statement];
    switch (statement.kind) {
      case 'declare':
        return [`let ${statement.names.join(', ')};`];
      case 'define': {
        const { name, value } = statement;
        // A choice of two literals would get a type that the compiler will not compare with other numbers.
        const isOfLiterals =
          isMadeBy(value, 'select') && value.operands.slice(1).every(({ kind }) => kind === 'constant');
        // Nor could it infer the type of a variable that a loop computes from itself.
        const isOpen = this.hasRepeat && (isBoolean(value) || isMadeBy(value, 'select'));
        const type =
          (isOfLiterals && !isBoolean(value)) || isOpen ? `: ${isBoolean(value) ? 'boolean' : 'number'}` : '';
        return [
          `${this.assigned.has(name) ? 'let' : 'const'} ${name}${type} = ${this.expression(value)[0]};`,
        ];
      }
      case 'store': {
        const [{ place, value }, expression] = [statement, this.expression(statement.value)];
        const isFlag = isBoolean(value) && place.kind !== 'variable';
        return [`${placeText(place)} = ${isFlag ? `${within(OR, expression)} ? 1 : 0` : expression[0]};`];
      }
      case 'code':
        return [
          statement.parts
            .map((part) => (typeof part === 'string' ? part : this.expression(part)[0]))
            .join(''),
        ];
      case 'loop': {
        const { counter, start, end, step, body } = statement;
        return this.compound(
          `for (let ${counter} = ${start}; ${counter} < ${end}; ${counter}${step === 1 ? '++' : ` += ${step}`})`,
          body,
        );
      }
      case 'repeat': {
        const [first, ...rest] = statement.body;
        const test = exitTestOf(first);
        const label = statement.label ? `${statement.label}: ` : '';
        if (!test) return this.block(`${label}for (;;)`, statement.body);
        return this.block(`${label}while (${this.expression(test)[0]})`, rest);
      }
      case 'try':
        return this.block(
          'try',
          statement.body,
          this.block('} catch (error)', [...statement.cleanup, 'throw error;']),
        );
      case 'if': {
        const { tests, body, otherwise } = statement;
        const texts = tests.map((test) =>
          typeof test === 'string' ? test : within(tests.length > 1 ? AND : OR, this.expression(test)),
        );
        const head = `if (${texts.join(' && ')})`;
        return otherwise.length > 0
          ? this.block(head, body, this.block('} else', otherwise))
          : this.compound(head, body);
      }
    }
  }

  lines(statements: readonly Statement[]): string[] {
    return statements.flatMap((statement) => this.statement(statement));
  }
}

/** Schedules the statements, and gives their lines. */
export function typeScriptOf(statements: readonly Statement[], options: PrintOptions = {}): string[] {
  const scheduled = schedule(statements);
  return new Printer(scheduled, options).lines(scheduled);
}
