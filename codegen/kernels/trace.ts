// Calls a kernel on symbolic arguments.

import { ts } from 'ts-morph';
import { timeOf, type Buffer, type Effect, type Exit } from '../graph/effects.js';
import { isBoolean, isConstant, valueOfConstant, type Node } from '../graph/nodes.js';
import { LargeKernel, type Methods } from './dense/methods.js';
import { Workspace } from './dense/workspace.js';
import type { ModuleText } from './emit/module.js';
import type { KernelGraph } from './folding.js';
import { Inputs } from './inputs.js';
import { nodesIn } from './language/constructs.js';
import { KernelInterpreter } from './language/interpreter.js';
import { checkCount, MOST_WITH_EFFECTS } from './limits.js';
import { withEntryChecks } from './loops/entry-checks.js';
import { Machine } from './machine.js';
import { DeadEnd } from './paths.js';
import { isRefusal, located, refusal } from './refusal.js';
import { ResultReader, type Result } from './results.js';
import type { Parameter } from './signature.js';
import type { Program } from './sources/program.js';
import type { Import } from './sources/specifiers.js';
import type { ModuleConstants } from './state/constants.js';
import type { Pins } from './state/run-time.js';
import type { ExitCode } from './timeline.js';
import { Builtin, invoke, isNode, Unusable, type Value } from './values.js';

/** A kernel, and the names that its twin is written with. */
export interface TraceRequest {
  readonly program: Program;
  readonly node: ts.FunctionLikeDeclaration;
  readonly parameters: readonly Parameter[];
  readonly out: string;
  readonly result: string;
  readonly module: ModuleText;
  /** The statements that an earlier reading has refused. */
  readonly leftOut: ReadonlySet<ts.Statement>;
  importOf(symbol: ts.Symbol): Import | undefined;
}

/** All that one call of a kernel does. */
export interface Trace {
  readonly graph: KernelGraph;
  readonly inputs: Inputs;
  readonly constants: ModuleConstants;
  /** The default of each parameter that has a constant one. */
  readonly defaults: ReadonlyMap<string, number | boolean>;
  readonly result: Result | undefined;
  /** In place of a result, the path of the typed array or dynamic matrix that it returns. */
  readonly returnedBuffer: readonly string[] | undefined;
  /** Its loops and its stores to buffers, which happen before its arguments and its result are stored. */
  readonly effects: readonly Effect[];
  readonly exits: ReadonlyMap<Exit, ExitCode>;
  /** The typed arrays that it and its module make. */
  readonly ownArrays: readonly Buffer[];
  /** Pairs of buffers that must not overlap. */
  readonly apart: Machine['apart'];
  /** What must hold for the fused code to be right. */
  readonly conditions: readonly Node[];
  /** Whether the kernel asks if something failed. The plain function may then return what the fused code never does. */
  readonly mayFail: boolean;
  /** Whether the structure of the result depends on run-time tests. */
  readonly varies: boolean;
  readonly hasOpaqueFields: boolean;
  /** Whether some calls without an `out` are left to the plain function, since parts of their result share. */
  readonly mayShare: boolean;
  /** How its products and factorisations run. */
  readonly methods: Methods;
  /** How many statements and calls were read. */
  readonly steps: number;
}

/** How many numbers and matrices of module state are tried unpinned, one trace for each. */
const MOST_TRIALS = 16;

/** What becomes of large products and solvers: the trace ends at the first, they run as routines, or they are unrolled. */
type DenseWork = 'ends' | 'routines' | 'unrolled';

function tracedBy(machine: Machine, request: TraceRequest, pins: Pins, dense: DenseWork): Trace {
  const { program, node, parameters, out, module } = request;
  const { graph } = machine;
  const workspace =
    dense === 'routines'
      ? new Workspace(graph, () => machine.reach, module.workspace, module.workspaceSize)
      : undefined;
  Object.assign(machine.methods, { workspace, mayGrow: dense !== 'unrolled' });
  machine.nameArray = (wanted): string => module.names.pick(wanted);
  const twinNames = module.locals([...parameters.map(({ name }) => name), out, request.result]);
  const inputs = new Inputs(machine, module.locals(), twinNames, module.numbers);
  const interpreter = new KernelInterpreter(
    program,
    machine,
    inputs,
    request.importOf,
    pins,
    request.leftOut,
  );
  const { constants, moduleScope } = interpreter;
  const defaults = new Map<string, number | boolean>();

  const argument = ({ name, layout }: Parameter, k: number): Value => {
    const given = inputs.argument([name], layout);
    const [{ initializer }, { uses }] = [node.parameters[k], constants];
    if (!initializer || given instanceof Unusable) return given;
    const isParameter = (part: ts.Node): boolean =>
      ts.isIdentifier(part) &&
      ts.findAncestor(program.symbolOf(part)?.valueDeclaration, ts.isParameter)?.parent === node;
    const value = nodesIn(initializer).some(isParameter) ? undefined : moduleScope.evaluate(initializer);
    if (!isNode(value) || !isNode(given) || isBoolean(value) !== isBoolean(given))
      throw refusal(`the default of \`${name}\` is not a constant number`, 'require the argument');
    if (value.kind !== 'constant' || constants.uses > uses)
      return graph.select(inputs.isMissing(name), value, given);
    defaults.set(name, valueOfConstant(value));
    return given;
  };

  try {
    const args = parameters.map((parameter, k) => located(node.parameters[k], () => argument(parameter, k)));
    const value = invoke(interpreter.closure(node, moduleScope), args);
    const reader = new ResultReader(machine, inputs);
    const returnedBuffer = value instanceof Builtin ? inputs.paths.get(value) : undefined;
    const result = value === undefined || returnedBuffer ? undefined : reader.read([request.result], value);
    // What is known only after effects cannot choose the plain function, and so is taken to be true.
    const onEntry = (fault: Node): Node => (timeOf(fault) === 0 ? fault : graph.constant(true));
    const isShared = onEntry(reader.isShared());
    const mayShare = !isConstant(isShared, 0);
    if (mayShare || reader.gaps.length > 0) {
      const hasGap = onEntry(graph.reduce('or', [graph.constant(false), ...reader.gaps]));
      machine.requireAlways(graph.apply('not', graph.select(inputs.isMissing(out), isShared, hasGap)));
    }
    checkCount(inputs.count, `a total of ${inputs.count} numbers in the parameters and the result`);
    inputs.finish();
    const { timeline } = machine;
    const effects = withEntryChecks(graph, timeline.frame.effects, (check) => machine.requireAlways(check));
    const [conditions, { mayFail }, { hasOpaqueFields, varies }] = [machine.conditions(), machine, reader];
    return {
      graph,
      inputs,
      constants,
      defaults,
      result,
      returnedBuffer,
      effects,
      exits: timeline.exits,
      ownArrays: machine.ownArrays,
      apart: machine.apart,
      conditions,
      mayFail,
      varies,
      hasOpaqueFields,
      mayShare,
      methods: machine.methods,
      steps: machine.steps,
    };
  } catch (error) {
    throw error instanceof DeadEnd
      ? refusal('a kernel that always throws', 'give it a way to return')
      : error;
  }
}

/** What `work` gives, unless that is refused. */
function unlessRefused(work: () => Trace): Trace | undefined {
  try {
    return work();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** A loop that was chosen to stay one may be the cause of a later refusal, a result that shares, or too long a function. */
function tracedWithLoops(request: TraceRequest, pins: Pins, dense: DenseWork): Trace {
  const machine = new Machine();
  const unrolled = (): Trace | undefined =>
    machine.hasChosenLoop
      ? unlessRefused(() => tracedBy(new Machine(true), request, pins, dense))
      : undefined;
  try {
    const trace = tracedBy(machine, request, pins, dense);
    // With buffers it is one function either way.
    const isLong = machine.graph.operations > MOST_WITH_EFFECTS && trace.inputs.buffers.length === 0;
    const other = (trace.mayShare || isLong) && unrolled();
    return other && !other.graph.isTooLarge ? other : trace;
  } catch (error) {
    const trace = isRefusal(error) && unrolled();
    if (trace) return trace;
    throw error;
  }
}

/** Routines run only in a kernel that has no effects and no buffers. */
function traced(request: TraceRequest, pins: Pins): Trace {
  try {
    return tracedWithLoops(request, pins, 'ends');
  } catch (error) {
    if (!(error instanceof LargeKernel)) throw error;
  }
  const large = unlessRefused(() => tracedBy(new Machine(true), request, pins, 'routines'));
  const fits =
    large &&
    large.effects.length + large.inputs.buffers.length + large.ownArrays.length === 0 &&
    !large.graph.isTooLarge;
  if (fits) return large;
  const unrolled = (): Trace => tracedWithLoops(request, pins, 'unrolled');
  // One that is too large even for routines is not fused, which is better than refused.
  return large?.graph.isTooLarge ? (unlessRefused(unrolled) ?? large) : unrolled();
}

/**
 * Traces a kernel with all the module state that may change as run-time values. Where that fails, as it does if a size
 * is one of them, it pins them all, and then frees each that the kernel can do without knowing.
 */
export function traceKernel(request: TraceRequest): Trace {
  // Until a trace meets something that could be pinned, another would end in the same way.
  let canPin = false;
  const attempt = (pins: Pins): Trace | undefined => {
    try {
      const trace = traced(request, (key) => {
        canPin = true;
        return pins(key);
      });
      return canPin && trace.constants.unreadable.size > 0 ? undefined : trace;
    } catch (error) {
      if (canPin && isRefusal(error)) return undefined;
      throw error;
    }
  };
  let best = attempt(() => false);
  if (best) return best;
  best = traced(request, () => true);
  if (best.constants.unreadable.size > 0) return best;
  const free: string[] = [];
  for (const key of best.constants.runTime.keys.slice(0, MOST_TRIALS)) {
    const trial: Trace | undefined = attempt((other) => other !== key && !free.includes(other));
    if (trial) free.push(key);
    best = trial ?? best;
  }
  return best;
}
