import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ts } from 'ts-morph';
import { readText } from './encoding.js';

/** The user's own aliases for modules, from the nearest tsconfig.json. */
export function aliasesFor(source: string): Pick<ts.CompilerOptions, 'paths' | 'baseUrl'> {
  const read = (path: string): string | undefined => (existsSync(path) ? readText(path) : undefined);
  const config = ts.findConfigFile(dirname(source), existsSync);
  if (!config) return {};
  const host = {
    useCaseSensitiveFileNames: true,
    readDirectory: () => [],
    fileExists: existsSync,
    readFile: read,
  };
  const json: unknown = ts.readConfigFile(config, read).config ?? {};
  const {
    paths = {},
    baseUrl,
    pathsBasePath,
  } = ts.parseJsonConfigFileContent(json, host, dirname(config)).options;
  const base = baseUrl ?? (typeof pathsBasePath === 'string' ? pathsBasePath : dirname(config));
  const entries = Object.entries(paths).map(([name, targets]) => [
    name,
    targets.map((target) => join(base, target)),
  ]);
  return { baseUrl, paths: Object.fromEntries(entries) as Record<string, string[]> };
}
