// Makes the text of each planned file. This is the part that loads ts-morph and prettier.

import { join } from 'node:path';
import { requestedClassText, requestedTypesText } from '../classes/requested.js';
import { summaryOf } from '../classes/shapes.js';
import { formatted } from '../format.js';
import type { CompiledSource } from '../kernels/compile.js';
import type { Diagnostic } from '../kernels/diagnostics.js';
import { KernelError, together } from '../kernels/refusal.js';
import type { Observer } from '../kernels/sources/disk.js';
import { GenerateError } from './generate-error.js';
import { headerOf } from './header.js';
import { INDEX, outputNameOf, relativePath, shown } from './paths.js';
import type { Plan } from './plan.js';

/** A file before it is written. */
export interface Draft {
  readonly name: string;
  readonly text: string;
  readonly description: string;
}

export function classDrafts({ classes }: Plan): Draft[] {
  const shapes = [...classes.values()];
  return [...classes].map(([name, shape]) => ({
    name: `${name}.ts`,
    text: `${headerOf({ kind: 'class', name })}\n\n${requestedClassText(name, shape, shapes)}`,
    description: summaryOf(shape).replace(/^A/, 'a').replace(/`|\.$/g, ''),
  }));
}

/** Classes come first: a source may import the index, and use its classes as it loads. */
export async function indexDraft({ classes }: Plan, kernelFiles: readonly string[]): Promise<Draft> {
  const stems = [...classes.keys(), ...[...kernelFiles].sort().map((file) => file.replace(/\.ts$/, ''))];
  const lines = stems.map((stem) => `export * from ${JSON.stringify(`./${stem}.js`)};`);
  return {
    name: INDEX,
    text: await formatted(`${headerOf({ kind: 'index' })}\n\n${lines.join('\n')}`),
    description: `exports ${stems.length} file${stems.length === 1 ? '' : 's'}`,
  };
}

/** The index would silently export neither of two things with one name. */
function requireDistinctExports(plan: Plan, compiled: readonly CompiledSource[]): void {
  const owners = new Map([...plan.classes.keys()].map((name) => [name, 'a class']));
  for (const { source, kernels } of compiled) {
    const owner = shown(plan.sources.includes(source) ? source : join(plan.out, outputNameOf(source)));
    for (const { name } of kernels) {
      const rival = owners.get(name);
      if (rival !== undefined)
        throw new GenerateError(
          `The index cannot export ${name} from both ${rival} and ${owner}. Rename one of them.`,
        );
      owners.set(name, owner);
    }
  }
}

export interface KernelDrafts {
  readonly drafts: Draft[];
  /** Earlier kernel files whose source is now refused. */
  readonly stale: string[];
  readonly diagnostics: Diagnostic[];
  readonly dependencies: string[];
}

/** The fused twins of the sources, which may import the classes before those are written. */
export async function kernelDrafts(plan: Plan, observe?: Observer): Promise<KernelDrafts> {
  const { sources, earlierSources, out } = plan;
  const all = [...earlierSources, ...sources];
  if (all.length === 0) return { drafts: [], stale: [], diagnostics: [], dependencies: [] };
  const [{ compileSource }, { Program }] = await Promise.all([
    import('../kernels/compile.js'),
    import('../kernels/sources/program.js'),
  ]);
  const pending = new Map(
    [...plan.classes].map(([name, shape]) => [
      join(out, `${name}.ts`),
      `${headerOf({ kind: 'class', name })}\n${requestedTypesText(name, shape)}`,
    ]),
  );
  pending.set(join(out, INDEX), (await indexDraft(plan, [])).text);
  const program = new Program(all, pending, observe);
  const [stale, diagnostics, refusals] = [[] as string[], [] as Diagnostic[], [] as KernelError[]];
  const compiled = all.flatMap((source) => {
    try {
      return compileSource(source, out, program);
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      // It may need a class that a later command makes, so it must not stop a run that does not name it.
      if (sources.includes(source)) {
        refusals.push(error);
        return [];
      }
      const { file, line, column, reason } = error;
      const path = join(out, outputNameOf(source));
      const message = `${shown(path)} is stale, and is left out of the index: ${reason}`;
      stale.push(path);
      diagnostics.push({ severity: 'warning', file, line, column, message });
      return [];
    }
  });
  if (refusals.length > 0) throw together(refusals);
  requireDistinctExports(plan, compiled);
  const drafts = compiled.map(async ({ source, summary, text }) => ({
    name: outputNameOf(source),
    text: await formatted(
      `${headerOf({ kind: 'source', path: relativePath(out, source) }, summary)}\n\n${text}`,
    ),
    description: summary.join(', '),
  }));
  const read = compiled.flatMap(({ source, dependencies }) => [source, ...dependencies]);
  return {
    drafts: await Promise.all(drafts),
    stale,
    diagnostics: [...new Set([...diagnostics, ...compiled.flatMap((each) => each.diagnostics)])],
    dependencies: [...new Set(read)],
  };
}
