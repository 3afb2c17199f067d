import { ts } from 'ts-morph';
import { capitalised } from '../source-file.js';
import { diagnosticAt, type Diagnostic } from './diagnostics.js';
import { fusedFunction } from './emit/fused.js';
import { ModuleText } from './emit/module.js';
import { twinFunction } from './emit/twin.js';
import { LEFT_OUT, readingOn } from './language/recovery.js';
import { loopNotes, loopSummaries } from './loop-reports.js';
import { Names } from './names.js';
import { located, mapAccepted, together, type KernelError } from './refusal.js';
import { hasOpenResult, parameterOf, type Parameter } from './signature.js';
import { kernelsIn, unseenTags, type KernelSource } from './sources/discovery.js';
import { embedded, type Embedded } from './sources/embedding.js';
import { isUtf16 } from './sources/encoding.js';
import type { Program } from './sources/program.js';
import { importsFor, relativeSpecifier } from './sources/specifiers.js';
import type { Constant } from './state/constants.js';
import { stateReports } from './state/reports.js';
import { traceKernel, type TraceRequest } from './trace.js';

export interface CompiledSource {
  readonly source: string;
  /** A line for each kernel. */
  readonly summary: string[];
  /** Imports and code, not formatted. */
  readonly text: string;
  /** A kernel that is not fused has no `operations`. */
  readonly kernels: { name: string; operations: number | undefined }[];
  readonly diagnostics: Diagnostic[];
  /** The user's files that were read. */
  readonly dependencies: string[];
}

interface CompiledKernel {
  readonly name: string;
  readonly text: string;
  readonly operations: number | undefined;
  readonly routines: number;
  /** A clause for each loop. */
  readonly loops: string[];
  readonly diagnostics: Diagnostic[];
  /** The module state that it uses and that may change. */
  readonly state: Constant[];
}

function compileKernel(
  { name, nameNode, node, summary }: KernelSource,
  parameterNames: readonly string[],
  { program, importOf }: Pick<TraceRequest, 'program' | 'importOf'>,
  module: ModuleText,
): CompiledKernel {
  const refusals: KernelError[] = [];
  const parameters = node.parameters.map((parameter, k): Parameter => {
    const [accepted] = mapAccepted([parameter], refusals, () =>
      located(parameter, () => parameterOf(program.checker, parameter, parameterNames[k])),
    );
    const layout = { sort: 'other', reason: LEFT_OUT.reason } as const;
    return accepted ?? { name: parameterNames[k], layout, isSimple: false, hasDefault: false };
  });
  const [fusedName, spill] = [`fused${capitalised(name)}`, `${name}Spill`].map((wanted) =>
    module.names.pick(wanted),
  );
  const own = module.locals(parameterNames);
  const [out, result] = [own.pick('out'), own.pick('result')];
  const request = { program, node, parameters, out, result, module, importOf };
  const trace = readingOn(
    (leftOut) => located(nameNode, () => traceKernel({ ...request, leftOut })),
    refusals,
  );
  const { unreadable, runTime } = trace.constants;
  const outcome = unreadable.size === 0 ? fusedFunction(fusedName, spill, trace, module) : undefined;
  const fused = typeof outcome === 'string' ? undefined : outcome;
  const isOpen =
    trace.hasOpaqueFields ||
    trace.varies ||
    trace.returnedBuffer !== undefined ||
    (trace.mayFail && hasOpenResult(program.checker, node));
  const signature = { name, summary, parameters, out, result, isOpen };
  const diagnostics = stateReports(name, trace.constants);
  if (typeof outcome === 'string') {
    const message = `\`${name}\` is not fused, and calls the plain function: ${outcome}. Fuse only its small or sparse parts, as kernels of their own.`;
    diagnostics.push(diagnosticAt(node.getSourceFile(), nameNode.getStart(), 'note', message));
  }
  if (fused && trace.mayShare) {
    const message =
      `\`${name}\` calls the plain function where its result shares coefficients, with an argument or within itself, in a way that a twin cannot make again. ` +
      'To get the speed back, return a `clone()` or pass an `out`.';
    diagnostics.push(diagnosticAt(node.getSourceFile(), nameNode.getStart(), 'warning', message));
  }
  diagnostics.push(...loopNotes(name, fused?.loops ?? []));
  return {
    name,
    text: [twinFunction(signature, trace, fused, module), ...(fused ? [fused.text] : [])].join('\n\n'),
    operations: fused?.operations,
    routines: fused?.routines ?? 0,
    loops: loopSummaries(fused?.loops ?? []),
    diagnostics,
    state: [...unreadable, ...runTime.reads.map(({ owner }) => owner as Constant)],
  };
}

function parameterNamesOf({ node }: KernelSource): string[] {
  const names = new Names();
  return node.parameters.map(({ name }, k) =>
    names.pick(ts.isIdentifier(name) ? name.text : `argument${k + 1}`),
  );
}

function summaryOf({ name, operations, routines, loops }: CompiledKernel): string {
  if (operations === undefined) return `${name}: not fused`;
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const parts = [
    counted(operations, 'operation'),
    ...(routines > 0 ? [counted(routines, 'routine')] : []),
    ...loops,
  ];
  return `${name}: ${parts.join(', ')}`;
}

/** The fused twins of the kernels in a source. Throws one `KernelError` for all that cannot be fused. */
export function compileSource(source: string, out: string, program: Program): CompiledSource {
  const file = program.file(source);
  const files = program.filesOf(file);
  const refusals: KernelError[] = [];
  const kernels = kernelsIn(file, program.checker, refusals);
  const parameterNames = kernels.map(parameterNamesOf);
  const context = { program, importOf: importsFor(program, file, out) };
  const compileAll = (plain: string | Embedded): [ModuleText, CompiledKernel[]] => {
    const module = new ModuleText(
      plain,
      kernels.map(({ name }) => name),
      parameterNames.flat(),
    );
    const compile = (kernel: KernelSource, k: number): CompiledKernel =>
      located(kernel.nameNode, () => compileKernel(kernel, parameterNames[k], context, module));
    const accepted = mapAccepted(kernels, refusals, compile);
    if (refusals.length > 0) throw together(refusals);
    return [module, accepted];
  };
  let [module, compiled] = compileAll(relativeSpecifier(source, out));
  // A copy of the source would have module state of its own.
  const mayCopy = isUtf16(source) && compiled.every(({ state }) => state.length === 0);
  const copy = mayCopy && embedded(file, (path) => relativeSpecifier(path, out));
  if (copy) [module, compiled] = compileAll(copy);
  return {
    source,
    summary: compiled.map(summaryOf),
    text: module.text(compiled.map(({ text }) => text)),
    kernels: compiled.map(({ name, operations }) => ({ name, operations })),
    diagnostics: [
      ...files.flatMap((read) => program.configFaultsOf(read)),
      ...unseenTags(file),
      ...compiled.flatMap(({ diagnostics }) => diagnostics),
    ],
    dependencies: files.map(({ fileName }) => fileName),
  };
}
