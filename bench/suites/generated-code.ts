import { buildSync, transformSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';

/** A `prepare` step: empties `folder`, runs `orthant generate` with what `setUp` returns, and compiles the folder. */
export function generatesOnce(folder: string, setUp: () => string[]): () => void {
  let isGenerated = false;
  return () => {
    if (isGenerated) return;
    rmSync(folder, { recursive: true, force: true });
    execFileSync(process.execPath, ['dist/cli.js', 'generate', ...setUp()]);
    buildSync({ entryPoints: [`${folder}/**/*.ts`], outdir: folder, format: 'esm' });
    isGenerated = true;
  };
}

/** A file of ../programs, as JavaScript that imports the built library. */
export function compiled(program: string): string {
  const source = readFileSync(new URL(`../programs/${program}.ts`, import.meta.url), 'utf8');
  return transformSync(source, { loader: 'ts' }).code.replace('"orthant"', '"../../dist/index.js"');
}
