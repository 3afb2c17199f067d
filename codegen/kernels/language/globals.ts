import { definedness } from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import type { Node } from '../../graph/nodes.js';
import { MATH_FUNCTIONS } from '../../graph/operators.js';
import { typedArrayLayout } from '../buffers/layouts.js';
import { typedArrayClass } from '../buffers/own-arrays.js';
import type { Machine } from '../machine.js';
import { coerced, computed } from '../optional.js';
import { unavailable } from '../refusal.js';
import { finite } from '../../algebra/scalars.js';
import { asNumber, callable, Cell, Fields, Builtin, type Value } from '../values.js';
import { arrayClass } from './list-methods.js';
import { numberOf } from './operators.js';

export const OUTSIDE = 'do that outside the kernel, and pass the result in';

function ofNumbers(graph: Graph, name: string, formula: (...args: Node[]) => Node, count?: number): Builtin {
  const call = (args: readonly Value[]): Value => {
    const given = count === undefined ? args : Array.from({ length: count }, (_, k) => args[k]);
    const numbers = given.map((arg) =>
      asNumber(name.startsWith('Math') ? coerced(graph, arg) : arg, `\`${name}\``),
    );
    return computed(graph, formula(...numbers));
  };
  return new Builtin(`\`${name}\``, { call, takesMissing: name.startsWith('Math') });
}

function mathFunction({ graph }: Machine, name: string): Value {
  const label = `Math.${name}`;
  if (name === 'min' || name === 'max') {
    return ofNumbers(graph, label, (...args) =>
      args.length > 0 ? graph.reduce(name, args) : graph.constant(Math[name]()),
    );
  }
  const operator = [...MATH_FUNCTIONS, 'abs' as const, 'sqrt' as const].find((known) => known === name);
  if (!operator) throw unavailable(`\`${label}\``, OUTSIDE);
  return ofNumbers(
    graph,
    label,
    (...args) => graph.apply(operator, ...args),
    operator === 'hypot' ? undefined : Math[operator].length,
  );
}

function test({ graph }: Machine, name: string): Value {
  if (name === 'isNaN') return ofNumbers(graph, name, (a) => graph.apply('ne', a, a), 1);
  if (name === 'isFinite') return ofNumbers(graph, name, (a) => finite(graph, a), 1);
  if (name === 'isInteger')
    return ofNumbers(graph, name, (a) => graph.apply('eq', graph.apply('remainder', a, 1), 0), 1);
  throw unavailable(`\`Number.${name}\``, OUTSIDE);
}

function constantOf({ graph }: Machine, holder: object, name: string): Node | undefined {
  const value: unknown = Reflect.get(holder, name);
  return typeof value === 'number' ? graph.constant(value) : undefined;
}

/** `Object.freeze`, in a module constant. An object that another constant has made may have changed before. */
function frozen(value: Value): Value {
  if (value instanceof Fields)
    value.isFrozen ||= [...value.cells.values()].some((cell) => cell instanceof Cell && !cell.owner);
  return value;
}

/** What JavaScript itself declares. */
export function globalValue(machine: Machine, name: string): Value {
  const element = typedArrayLayout(name)?.element;
  if (element)
    return typedArrayClass(machine, element, () => (arrayClass(machine) as Builtin).parts.member?.('from'));
  switch (name) {
    case 'undefined':
      return undefined;
    case 'NaN':
    case 'Infinity':
      return machine.graph.constant(Number(name));
    case 'isNaN': {
      // Unlike `Number.isNaN`, it is true of `undefined`.
      const { graph } = machine;
      return ofNumbers(
        graph,
        name,
        (a) => graph.apply('or', graph.apply('ne', a, a), graph.apply('not', definedness(graph, a))),
        1,
      );
    }
    case 'isFinite':
      return test(machine, name);
    case 'Array':
      return arrayClass(machine);
    case 'Math':
      return new Builtin('`Math`', {
        member: (key) => constantOf(machine, Math, key) ?? mathFunction(machine, key),
      });
    case 'Number':
      return new Builtin('`Number`', {
        member: (key) => constantOf(machine, Number, key) ?? test(machine, key),
        call: ([value]) => computed(machine.graph, numberOf(machine.graph, value, '`Number`')),
      });
    case 'Object':
      return new Builtin('`Object`', {
        member(key) {
          if (key !== 'freeze' || !machine.isLoading) throw unavailable(`\`Object.${key}\``, OUTSIDE);
          return callable('`Object.freeze`', ([value]) => frozen(value));
        },
      });
    default:
      throw unavailable(`\`${name}\``, OUTSIDE);
  }
}
