import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

/** The package ships as one module, where a bundler cannot drop whole files, only statements without effects. */
const AS_ONE_MODULE = {
  name: 'one module',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\.js$/, '.ts')),
      sideEffects: true,
    })),
};

/** Bundles and runs a program of one expression: its result, its code, and the source files that have code in it. */
export async function bundled(names, expression) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `import { ${names} } from './index.ts'; report(${expression});`,
      resolveDir: fileURLToPath(new URL('../../src', import.meta.url)),
    },
    bundle: true,
    metafile: true,
    write: false,
    plugins: [AS_ONE_MODULE],
  });
  const [{ text }] = outputFiles;
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
  let result;
  runInNewContext(text, { report: (value) => (result = value) });
  // The bundler's comments name files, even those of which it kept nothing.
  return { result, files, code: text.replace(/^ *\/\/.*$/gm, '') };
}
