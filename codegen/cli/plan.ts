// Decides which files a run makes. A folder adds up its runs: earlier classes are made again, to gain products
// with the new ones, and so are earlier kernel files, so that the index never exports a stale twin.

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { nameOf, type ClassShape, type Extent } from '../classes/shapes.js';
import { shapeNamed } from './class-names.js';
import type { EarlierFiles } from './folder.js';
import { GenerateError } from './generate-error.js';
import { INDEX, outputNameOf, shown, unloadableIn } from './paths.js';
import type { Request } from './request.js';

export interface Plan {
  readonly out: string;
  /** Shapes by class name, in the order of the names. */
  readonly classes: ReadonlyMap<string, ClassShape<Extent>>;
  readonly sources: readonly string[];
  /** The sources of earlier kernel files, other than those that this run names. */
  readonly earlierSources: readonly string[];
  /** Earlier kernel files whose source is gone. */
  readonly orphans: readonly string[];
  /** The names of the files to write. */
  readonly fileNames: readonly string[];
}

/** Another spelling, such as `Matrix6x6d`, brings the class that it stands for. */
function classesOf(request: Request, earlier: EarlierFiles): Plan['classes'] {
  const earlierNames = [...earlier.values()].flatMap(({ origin }) =>
    origin.kind === 'class' ? origin.name : [],
  );
  const named = [...request.names, ...earlierNames].flatMap((name) => {
    const shape = shapeNamed(name) as ClassShape<Extent>;
    return [name, nameOf(shape)].map((spelling) => [spelling, shape] as const);
  });
  return new Map(named.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Names are compared without case, as macOS and Windows compare them. */
function requireDistinct(out: string, claims: readonly (readonly [file: string, claimant: string])[]): void {
  const claimants = new Map<string, string>();
  for (const [file, claimant] of claims) {
    const rival = claimants.get(file.toLowerCase());
    if (rival !== undefined) {
      throw new GenerateError(
        `Both ${rival} and ${claimant} would be written to ${shown(join(out, file))}. Rename the source, or give it a folder of its own.`,
      );
    }
    claimants.set(file.toLowerCase(), claimant);
  }
}

export function planOf(request: Request, earlier: EarlierFiles): Plan {
  const { sources, out } = request;
  const overwritten = sources.find((source) => source === join(out, outputNameOf(source)));
  if (overwritten) {
    throw new GenerateError(
      `The output of ${shown(overwritten)} would overwrite it. Choose a folder other than its own.`,
    );
  }
  for (const source of sources) {
    const character = unloadableIn(out, source);
    if (!character) continue;
    throw new GenerateError(
      `A twin could not import ${shown(source)}, since Node and tsc read the ${character} in its path differently. Rename that file or folder.`,
    );
  }
  const classes = classesOf(request, earlier);
  const claims = [
    [INDEX, 'the index'] as const,
    ...[...classes.keys()].map((name) => [`${name}.ts`, `the class ${name}`] as const),
    ...sources.map((source) => [outputNameOf(source), shown(source)] as const),
  ];
  const fileNames = claims.map(([file]) => file);
  const earlierSources: string[] = [];
  const orphans: string[] = [];
  for (const [file, { origin }] of earlier) {
    if (origin.kind !== 'source') continue;
    const source = resolve(out, origin.path);
    if (sources.includes(source)) continue;
    if (existsSync(source)) {
      earlierSources.push(source);
      claims.push([file, `${shown(source)}, of an earlier run,`]);
    } else if (!fileNames.includes(file)) orphans.push(join(out, file));
  }
  requireDistinct(out, claims);
  return { out, classes, sources, earlierSources, orphans, fileNames: claims.map(([file]) => file) };
}
