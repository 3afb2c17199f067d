import { join } from 'node:path';
import type { Observer } from '../kernels/sources/disk.js';
import { earlierFiles, removeLeftovers, requireOwnership, writeTogether } from './folder.js';
import { planOf } from './plan.js';
import { requestOf } from './request.js';
import type { GeneratedFile, GenerateOptions, GenerateResult } from './types.js';

/** Does what `orthant generate` does. It rejects with a `GenerateError` or a `KernelError` before any file changes. */
export function generate(options: GenerateOptions): Promise<GenerateResult> {
  return generateObserved(options);
}

/** `generate`, which tells `observe` of each path that the sources lead it to. */
export async function generateObserved(
  options: GenerateOptions,
  observe?: Observer,
): Promise<GenerateResult> {
  const request = requestOf(options);
  const { out, check } = request;
  const earlier = earlierFiles(out);
  const plan = planOf(request, earlier);
  requireOwnership(out, plan.fileNames);

  // It takes most of a second to load, which a refusal should not wait for.
  const { classDrafts, indexDraft, kernelDrafts } = await import('./drafts.js');
  const classes = classDrafts(plan);
  const { drafts: kernels, stale, diagnostics, dependencies } = await kernelDrafts(plan, observe);
  const index = await indexDraft(
    plan,
    kernels.map(({ name }) => name),
  );

  const changed = new Map<string, string>();
  const files: GeneratedFile[] = [];
  for (const { name, text, description } of [...classes, ...kernels, index]) {
    if (earlier.get(name)?.text !== text) changed.set(name, text);
    const fault = earlier.has(name) ? 'drifted' : 'missing';
    const status = !changed.has(name) ? 'unchanged' : check ? fault : 'written';
    files.push({ path: join(out, name), status, description });
  }
  if (!check) removeLeftovers(out);
  if (!check && changed.size > 0) {
    // A file may have appeared in the meantime.
    requireOwnership(out, plan.fileNames);
    await writeTogether(out, changed);
  }
  const isCurrent = !check || changed.size + stale.length === 0;
  return { files, isCurrent, orphans: plan.orphans, diagnostics, dependencies };
}
