// Calls a kernel on symbolic arguments.

import { ts } from 'ts-morph';
import { isBoolean, isConstant, valueOfConstant, type Node } from '../graph/nodes.js';
import { LargeKernel, type Methods } from './dense/methods.js';
import { Workspace } from './dense/workspace.js';
import type { ModuleText } from './emit/module.js';
import type { KernelGraph } from './folding.js';
import { Inputs } from './inputs.js';
import { nodesIn } from './language/constructs.js';
import { KernelInterpreter } from './language/interpreter.js';
import { checkCount } from './limits.js';
import { DeadEnd, Machine } from './machine.js';
import { isRefusal, located, refusal } from './refusal.js';
import { ResultReader, type Result } from './results.js';
import type { Parameter } from './signature.js';
import type { Program } from './sources/program.js';
import type { Import } from './sources/specifiers.js';
import type { ModuleConstants } from './state/constants.js';
import type { Pins } from './state/run-time.js';
import { invoke, isNode, Unusable, type Value } from './values.js';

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

function tracedOnce(request: TraceRequest, pins: Pins, isLarge: boolean): Trace {
  const { program, node, parameters, out, module } = request;
  const machine = new Machine();
  const { graph } = machine;
  const workspace = isLarge
    ? new Workspace(graph, () => machine.reach, module.workspace, module.workspaceSize)
    : undefined;
  Object.assign(machine.methods, { workspace, mayGrow: true });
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
    const result = value === undefined ? undefined : reader.read([request.result], value);
    const isShared = reader.isShared();
    const mayShare = !isConstant(isShared, 0);
    if (mayShare || reader.gaps.length > 0) {
      const hasGap = graph.reduce('or', [graph.constant(false), ...reader.gaps]);
      machine.requireAlways(graph.apply('not', graph.select(inputs.isMissing(out), isShared, hasGap)));
    }
    checkCount(inputs.count, `a total of ${inputs.count} numbers in the parameters and the result`);
    inputs.finish();
    const [conditions, { mayFail }, { hasOpaqueFields, varies }] = [machine.conditions(), machine, reader];
    return {
      graph,
      inputs,
      constants,
      defaults,
      result,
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

function traced(request: TraceRequest, pins: Pins): Trace {
  try {
    return tracedOnce(request, pins, false);
  } catch (error) {
    if (error instanceof LargeKernel) return tracedOnce(request, pins, true);
    throw error;
  }
}

/**
 * Traces a kernel with all the module state that may change as run-time values. Where that fails, as it does if a loop
 * ends at one of them, it pins them all, and then frees each that the kernel can do without knowing.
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
