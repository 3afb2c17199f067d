// A loop with lanes. They and the JavaScript loop take turns: each time the lanes stop, that runs up to a nearer end.

import type { Carried, Label, Loop } from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import { element, isBoolean, type Node } from '../../graph/nodes.js';
import { code, define, store, when, type Statement } from '../../graph/statements.js';
import type { LanePlan } from '../../lanes/plan.js';
import { hexadecimalOf } from '../../simd/binary.js';
import type { Names } from '../names.js';
import type { ModuleText } from './module.js';

export interface LoopReport {
  readonly label: Label;
  /** Why it has no lanes, if so. */
  readonly obstacle: string | undefined;
}

/** Writes the JavaScript loop. A `break` other than its own test's is to leave the statement with this label. */
export type LoopWriter = (loop: Loop, label: string | undefined) => Statement;

function startOf(
  { turns, streams, roles, budget, binary }: LanePlan,
  run: string,
  module: ModuleText,
): Statement {
  const compiled = module.constant(
    'lanes',
    `{ roles: '${roles}', budget: ${budget}, binary: ${hexadecimalOf(binary)} }`,
  );
  const given = streams.flatMap(({ buffer, start, step, width }, k) => [
    `${k > 0 ? ', ' : ''}[${buffer.array}, `,
    start,
    ', ',
    step,
    ', ',
    width,
    ']',
  ]);
  return {
    kind: 'code',
    parts: [`${run} = ${module.runtime('startLanes')}(${compiled}, `, turns, ', [', ...given, ']);'],
  };
}

/** `before` are the values that are computed ahead of the loop. */
export function loopWithLanes(
  graph: Graph,
  loop: Loop,
  plan: LanePlan,
  before: readonly Node[],
  { names, module }: { names: Names; module: ModuleText },
  write: LoopWriter,
): Statement[] {
  const [run, doneName, stopName] = ['run', 'done', 'stop'].map((wanted) => names.pick(wanted));
  const label = loop.body.slice(1).some(({ kind }) => kind === 'break') ? names.pick('items') : undefined;
  const [done, stop, pause] = [doneName, stopName, `${run}.pause`].map((name) => graph.variable(name));
  const placeOf = (node: Node): ReturnType<typeof element> =>
    element(`${run}.numbers`, plan.numbers.indexOf(node));
  const handed = (node: Node): Statement => store(placeOf(node), node);
  const received = ({ head, next }: Carried): Statement => {
    const total = graph.input(placeOf(head), isBoolean(head) ? 'boolean' : 'f64');
    return store(head.place, next.type === 'f32' ? graph.apply('fround', total) : total);
  };

  const { moving, operator, end, pace } = plan.count.test;
  const paused = graph.add(moving, graph.mul(operator.endsWith('t') ? pause : graph.sub(pause, 1), pace));
  const isRunning = `${run} !== undefined`;
  const advance = [
    ...plan.numbers.filter((node) => !plan.fixed.includes(node)).map(handed),
    `const ${doneName} = ${run}.advance();`,
    ...plan.steady.map(({ carried: { head }, step }) =>
      store(head.place, graph.add(head, graph.mul(done, step))),
    ),
    ...plan.reduced.map(received),
    store(
      { kind: 'variable', name: stopName },
      graph.select(graph.apply(operator, paused, end), paused, end),
    ),
  ];
  const [test, ...body] = loop.body;
  const inner = {
    ...loop,
    body: [{ ...test, when: graph.apply('not', graph.apply(operator, moving, stop)) }, ...body],
  };
  const [isLong, ...checks] = plan.checks;
  const start = startOf(plan, run, module);
  const handOver = plan.fixed.length > 0 ? [when([isRunning], plan.fixed.map(handed))] : [];
  return [
    `let ${run}: ${module.runtime('LaneRun')} | undefined;`,
    { ...when([isLong], [checks.length > 0 ? when(checks, [start]) : start, ...handOver]), overwrites: [] },
    define(stopName, end),
    {
      kind: 'repeat',
      before,
      label,
      body: [
        when([isRunning], advance),
        write(inner, label),
        code`if (${stop} === ${end} || ${run} === undefined) break;`,
      ],
    },
  ];
}
