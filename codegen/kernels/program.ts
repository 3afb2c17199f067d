import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Project, ts, type FileSystemHost } from 'ts-morph';
import { aliasesFor } from './aliases.js';
import { readText } from './encoding.js';
import { errorAt } from './refusal.js';

/** Where a file comes from: TypeScript's own declarations, this package, an earlier run, another package, or the user. */
export type Origin = 'language' | 'library' | 'generated' | 'package' | 'user';

function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder);
  return realpathSync(folder);
}

/** Shows pending files as if they were written. Each brings in the whole library, so only an import should load one. */
function overlay(host: FileSystemHost, pending: ReadonlyMap<string, string>): void {
  const [isFile, isFolder] = [host.fileExistsSync.bind(host), host.directoryExistsSync.bind(host)];
  const folders = new Set([...pending.keys()].map(dirname));
  host.fileExistsSync = (path): boolean => pending.has(resolve(path)) || isFile(path);
  host.directoryExistsSync = (path): boolean => folders.has(resolve(path)) || isFolder(path);
  host.readFileSync = (path): string => pending.get(resolve(path)) ?? readText(path);
}

/** The sources, all that they import, and their types. */
export class Program {
  readonly checker: ts.TypeChecker;
  readonly userFiles: readonly ts.SourceFile[];
  private readonly compiled: ts.Program;
  private readonly root = packageRoot();

  constructor(sources: readonly string[], pending: ReadonlyMap<string, string>) {
    // Declarations are much quicker to read, but only a built generator is sure to have them.
    const isBuilt = !import.meta.url.endsWith('.ts');
    const entry = (name: string): string[] => [
      join(this.root, isBuilt ? `dist/src/${name}.d.ts` : `src/${name}.ts`),
    ];
    const { paths, baseUrl } = aliasesFor(sources[0]);
    const compilerOptions: ts.CompilerOptions = {
      strict: true,
      allowJs: true,
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2022.d.ts'],
      types: [],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      baseUrl,
      paths: { ...paths, orthant: entry('index'), 'orthant/runtime': entry('runtime/index') },
    };
    const project = new Project({ compilerOptions });
    overlay(project.getFileSystem(), pending);
    for (const path of sources) project.addSourceFileAtPath(path);
    this.compiled = project.getProgram().compilerObject;
    this.checker = this.compiled.getTypeChecker();
    this.userFiles = this.compiled.getSourceFiles().filter((file) => this.originOf(file) === 'user');
    for (const file of this.userFiles) {
      const [fault] = this.compiled.getSyntacticDiagnostics(file);
      if (fault)
        throw errorAt(
          file,
          fault.start,
          `${ts.flattenDiagnosticMessageText(fault.messageText, ' ')} Mend the syntax.`,
        );
    }
  }

  file(path: string): ts.SourceFile {
    return this.compiled.getSourceFile(path) as ts.SourceFile;
  }

  originOf(file: ts.SourceFile): Origin {
    if (/(^|\/)typescript\/lib\/lib\.[^/]*$/.test(file.fileName)) return 'language';
    if (/^(dist|src|generated)[\\/]/.test(relative(this.root, file.fileName))) return 'library';
    if (/^\/\/ Generated .*orthant generate/.test(file.text)) return 'generated';
    return file.isDeclarationFile ? 'package' : 'user';
  }
}
