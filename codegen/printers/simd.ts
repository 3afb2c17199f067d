// Spells statements as WebAssembly SIMD. Every float and boolean is a vector, and every `i32` a single address or count.

import type { Node, Operation, Place } from '../graph/nodes.js';
import { schedule } from '../graph/schedule.js';
import type { Statement } from '../graph/statements.js';
import { int, less, plus, repeatWhile, type Code, type Declare, type Local } from '../simd/assembler.js';
import type { Floats } from '../simd/floats.js';

class Printer {
  private readonly scratch: Local;

  constructor(
    private readonly floats: Floats,
    private readonly variables: Map<string, Local>,
    private readonly declare: Declare,
  ) {
    this.scratch = declare('v128');
  }

  private variable(name: string, type: Node['type'] = 'i32'): Local {
    if (!this.variables.has(name)) this.variables.set(name, this.declare(type === 'i32' ? 'i32' : 'v128'));
    return this.variables.get(name) as Local;
  }

  /** All arrays lie in the one memory, so the variable that an element starts from holds an address in bytes. */
  private addressOf(place: Place): [address: Code, offset: number] {
    if (place.kind !== 'element') throw new Error('SIMD code cannot reach a field');
    return [place.start ? this.variable(place.start) : int(0), place.offset * this.floats.bytes];
  }

  private operation({ operator, type, operands }: Operation): Code {
    const [first, second] = operands;
    if (type === 'i32' && operator === 'add') return plus(this.integer(first), this.integer(second));
    const values = operands.map((operand) => this.expression(operand));
    if (operator === 'lane' && second.kind === 'constant')
      return [...this.scratch.set(values[0]), ...this.floats.splatLane(this.scratch, second.value)];
    const opcode = type === 'i32' ? undefined : this.floats.opcodeOf(operator);
    if (!opcode) throw new Error(`SIMD code has no ${type} ${operator}`);
    // The instruction takes its mask last.
    return [...(operator === 'select' ? [values[1], values[2], values[0]] : values).flat(), ...opcode];
  }

  private integer(node: Node): Code {
    return node.kind === 'constant' ? int(node.value) : this.expression(node);
  }

  private expression(node: Node): Code {
    const { floats } = this;
    if (node.kind === 'constant')
      return node.type === 'boolean'
        ? floats.mask(node.value === 1)
        : floats.splat(floats.constant(node.value));
    if (node.kind !== 'input') return this.operation(node as Operation);
    const { place, type } = node;
    if (place.kind === 'variable') return this.variable(place.name, type);
    return (place.kind === 'element' && place.lanes ? floats.vector.load : floats.loadSplat)(
      ...this.addressOf(place),
    );
  }

  private statement(statement: Statement): Code {
    if (typeof statement !== 'string' && statement.kind === 'loop') {
      const { counter, start, end, step, body } = statement;
      const [index, limit] = [this.variable(counter), typeof end === 'string' ? this.variable(end) : end];
      return [
        ...index.set(start),
        ...repeatWhile(less(index, limit), [...this.code(body), index.advance(step)]),
      ];
    }
    if (typeof statement === 'string' || !('value' in statement))
      throw new Error('SIMD code has no branches, and no TypeScript');
    const [{ type }, value] = [statement.value, this.expression(statement.value)];
    if (statement.kind === 'define') return this.variable(statement.name, type).set(value);
    const { place } = statement;
    if (place.kind === 'variable') return this.variable(place.name, type).set(value);
    const lanes = (place.kind === 'element' && place.lanes) || 1;
    return [
      ...this.scratch.set(value),
      ...this.floats.storeLanes(...this.addressOf(place), this.scratch, lanes),
    ];
  }

  code(statements: readonly Statement[]): Code[] {
    return statements.map((statement) => this.statement(statement));
  }
}

/** Schedules the statements, and gives their code. `parameters` are the variables that exist already. */
export function simdOf(
  statements: readonly Statement[],
  floats: Floats,
  parameters: Record<string, Local>,
  declare: Declare,
): Code[] {
  return new Printer(floats, new Map(Object.entries(parameters)), declare).code(schedule(statements));
}
