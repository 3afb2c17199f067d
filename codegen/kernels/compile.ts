import { relative, sep } from 'node:path';
import { ts } from 'ts-morph';
import { literal } from '../graph/schedule.js';
import { capitalised } from '../graph/syntax.js';
import { kernelsIn, type KernelSource } from './discovery.js';
import { embedded } from './embedding.js';
import { fusedFunction } from './emit/fused.js';
import { ModuleText } from './emit/module.js';
import { twinFunction, type Parameter } from './emit/twin.js';
import { isUtf16 } from './encoding.js';
import { nodesIn } from './language/constructs.js';
import { KernelInterpreter } from './language/interpreter.js';
import { Names } from './names.js';
import { Program } from './program.js';
import { located, Refusal, refusal } from './refusal.js';
import { hasOpenResult, layoutOf } from './signature.js';
import { Tracer } from './trace.js';
import { isNode } from './values.js';

export interface KernelRequest {
  /** Absolute paths. */
  readonly sources: readonly string[];
  /** The folder that the twins go to. */
  readonly out: string;
  /** The text of files that are about to be written, which sources may import, by absolute path. */
  readonly pending: ReadonlyMap<string, string>;
}

export interface CompiledSource {
  readonly source: string;
  /** A line for each kernel. */
  readonly summary: string[];
  /** Imports and code, not formatted. */
  readonly text: string;
  readonly kernels: { name: string; operations: number }[];
  /** The user's files that were read. */
  readonly dependencies: string[];
}

function specifierOf(source: string, out: string): string {
  const path = relative(out, source)
    .split(sep)
    .join('/')
    .replace(/\.([cm]?)tsx?$/, '.$1js');
  return path.startsWith('../') ? path : `./${path}`;
}

function parameterOf(node: ts.ParameterDeclaration, name: string, interpreter: KernelInterpreter): Parameter {
  const { checker, machine, moduleScope } = interpreter;
  if (node.dotDotDotToken) throw refusal('a rest parameter', 'name each one, or take a tuple');
  if (node.name.getText() === 'this')
    throw refusal('a `this` parameter', 'pass the object as an ordinary one');
  if (node.questionToken)
    throw refusal(`\`${name}\` is optional`, 'require it, or give a number a constant default');
  const type = node.type ? checker.getTypeFromTypeNode(node.type) : checker.getTypeAtLocation(node);
  const layout = layoutOf(checker, type, name);
  if (layout.sort === 'other') throw new Refusal(layout.reason);
  const isSimple = layout.sort === 'grid' || (layout.sort !== 'fields' && !layout.isNarrow);
  const { initializer } = node;
  if (!initializer) return { name, layout, isSimple };
  const isParameter = (part: ts.Node): boolean =>
    ts.isIdentifier(part) &&
    ts.findAncestor(interpreter.symbolOf(part)?.valueDeclaration, ts.isParameter)?.parent === node.parent;
  const value = nodesIn(initializer).some(isParameter)
    ? undefined
    : machine.constant(name, () => moduleScope.evaluate(initializer));
  if (!isNode(value) || value.kind !== 'constant')
    throw refusal(`the default of \`${name}\` is not a constant number`, 'require the argument');
  return {
    name,
    layout,
    isSimple,
    initializer: value.isBoolean ? String(value.value === 1) : literal(value.value),
  };
}

function compileKernel(
  kernel: KernelSource,
  parameterNames: readonly string[],
  program: Program,
  module: ModuleText,
): { text: string; operations: number } {
  const { name, node, summary } = kernel;
  const interpreter = new KernelInterpreter(program);
  const parameters = node.parameters.map((parameter, k) =>
    located(parameter, () => parameterOf(parameter, parameterNames[k], interpreter)),
  );
  const [fusedName, spill] = [`fused${capitalised(name)}`, `${name}Spill`].map((wanted) =>
    module.names.pick(wanted),
  );
  const own = module.locals(parameterNames);
  const [out, result] = [own.pick('out'), own.pick('result')];
  const tracer = new Tracer(interpreter.machine, module.locals(), module.numbers);
  const trace = tracer.trace(interpreter.closure(node, interpreter.moduleScope), parameters, result);
  const fused = fusedFunction(fusedName, spill, trace, module);
  const isOpen = interpreter.machine.mayFail && hasOpenResult(program.checker, node);
  const signature = {
    name,
    summary: summary || `The fused twin of \`${name}\`.`,
    parameters,
    out,
    result,
    isOpen,
  };
  return {
    text: `${twinFunction(signature, trace, fused, module)}\n\n${fused.text}`,
    operations: fused.operations,
  };
}

function parameterNamesOf({ node }: KernelSource): string[] {
  const names = new Names();
  return node.parameters.map(({ name }, k) =>
    names.pick(ts.isIdentifier(name) ? name.text : `argument${k + 1}`),
  );
}

export function compileSource(source: string, out: string, program: Program): CompiledSource {
  const kernels = kernelsIn(program.file(source), program.checker);
  const parameterNames = kernels.map(parameterNamesOf);
  const copy = isUtf16(source) ? embedded(program.file(source), (path) => specifierOf(path, out)) : undefined;
  const module = new ModuleText(
    copy ?? specifierOf(source, out),
    kernels.map(({ name }) => name),
    parameterNames.flat(),
  );
  const compiled = kernels.map((kernel, k) => ({
    name: kernel.name,
    ...located(kernel.nameNode, () => compileKernel(kernel, parameterNames[k], program, module)),
  }));
  return {
    source,
    summary: compiled.map(
      ({ name, operations }) => `${name}: ${operations} operation${operations === 1 ? '' : 's'}`,
    ),
    text: module.text(compiled.map(({ text }) => text)),
    kernels: compiled.map(({ name, operations }) => ({ name, operations })),
    dependencies: program.userFiles.map(({ fileName }) => fileName),
  };
}

/** The fused twins of the kernels in each source. Throws `KernelError` at the first construct that cannot be fused. */
export function compileKernels({ sources, out, pending }: KernelRequest): CompiledSource[] {
  const program = new Program(sources, pending);
  return sources.map((source) => compileSource(source, out, program));
}
