// Makes the text of each planned file. This is the part that loads ts-morph and prettier.

import { join, relative, sep } from 'node:path';
import { declarationsIn, requestedClassText } from '../classes/requested.js';
import { summaryOf } from '../classes/shapes.js';
import { formatted } from '../format.js';
import { GenerateError } from './generate-error.js';
import { headerOf } from './header.js';
import { INDEX, outputNameOf, shown } from './paths.js';
import type { Plan } from './plan.js';

/** A file before it is written. */
export interface Draft {
  readonly name: string;
  readonly text: string;
  readonly description: string;
}

const EXPORTED_NAME = /^export (?:function|const) ([$\p{ID_Continue}]+)/gmu;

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
function requireDistinctExports(
  plan: Plan,
  kernels: readonly (readonly [name: string, owner: string])[],
): void {
  const owners = new Map([...plan.classes.keys()].map((name) => [name, 'a class']));
  const earlier = [...plan.kept].flatMap(([file, text]) =>
    [...text.matchAll(EXPORTED_NAME)].map(([, name]) => [name, shown(join(plan.out, file))] as const),
  );
  for (const [name, owner] of [...earlier, ...kernels]) {
    const rival = owners.get(name) ?? owner;
    if (rival !== owner) {
      throw new GenerateError(
        `The index cannot export ${name} from both ${rival} and ${owner}. Rename one of them.`,
      );
    }
    owners.set(name, owner);
  }
}

/** The fused twins of the sources, which may import the classes before those are written. */
export async function kernelDrafts(
  plan: Plan,
  classes: readonly Draft[],
): Promise<{ drafts: Draft[]; dependencies: string[] }> {
  const { sources, out } = plan;
  if (sources.length === 0) return { drafts: [], dependencies: [] };
  const { compileKernels } = await import('../kernels/compile.js');
  const pending = new Map(
    [...classes, await indexDraft(plan, [])].map(({ name, text }) => [join(out, name), declarationsIn(text)]),
  );
  const compiled = compileKernels({ sources, out, pending });
  requireDistinctExports(
    plan,
    compiled.flatMap(({ source, kernels }) => kernels.map(({ name }) => [name, shown(source)] as const)),
  );
  const drafts = compiled.map(async ({ source, summary, text }) => ({
    name: outputNameOf(source),
    text: await formatted(
      `${headerOf({ kind: 'source', path: relative(out, source).replaceAll(sep, '/') }, summary)}\n\n${text}`,
    ),
    description: summary.join(', '),
  }));
  const read = compiled.flatMap(({ source, dependencies }) => [source, ...dependencies]);
  return {
    drafts: await Promise.all(drafts),
    dependencies: [...new Set(read)].filter((path) => !pending.has(path)),
  };
}
