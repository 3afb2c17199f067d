// These use dist/, which `npm test` builds first.

import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';

/** What the README promises. */
const MOST_GZIPPED_BYTES = 40_000;

const ENTRY = resolve('.cache/bundles/game.js');

/** The three classes with no program, for their size. */
const BARE_ENTRY = resolve('.cache/bundles/classes.js');

// `_store` is where every generic method starts, so a call of it shows that unrolled code was not used.
const GAME = `
  import { Matrix4f, Quaternionf, Vector3f } from '../../dist/index.js';
  let genericCalls = 0;
  for (const { prototype } of [Matrix4f, Vector3f]) {
    const { _store } = prototype;
    Object.defineProperty(prototype, '_store', { value() { genericCalls++; return _store.call(this); } });
  }
  const moved = new Matrix4f(1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1);
  const turned = Quaternionf.fromXYZW(0, 0, 1, 0).rotate(new Vector3f(1, 2, 3).add(Vector3f.unitX()));
  const point = moved.mul(moved).inverse().transformPoint(turned);
  console.log(point.toArray().join(' '), genericCalls, moved.col(3).maxCoeff(), genericCalls > 0);`;

mkdirSync(resolve(ENTRY, '..'), { recursive: true });
writeFileSync(ENTRY, GAME);
writeFileSync(
  BARE_ENTRY,
  "import { Matrix4f, Quaternionf, Vector3f } from '../../dist/index.js'; console.log(Matrix4f, Quaternionf, Vector3f);",
);

const BUNDLERS = {
  esbuild: (entry) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false })
      .outputFiles[0].text,
  async Vite(entry) {
    const options = { write: false, modulePreload: false, rolldownOptions: { input: entry } };
    return (await build({ configFile: false, logLevel: 'silent', build: options })).output[0].code;
  },
};

describe.each(Object.keys(BUNDLERS))('Vector3f, Matrix4f and Quaternionf, bundled by %s', async (name) => {
  const text = await BUNDLERS[name](ENTRY);

  it('run on the unrolled paths', () => {
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      input: text,
      encoding: 'utf8',
    });
    expect(printed).toBe('-4 -6 -3 0 3 true\n');
  });

  it('bring no other class, decomposition or generator', () => {
    expect(
      text
        .match(/name:.(Row)?(Matrix|Vector|Array)\w+/g)
        .map((found) => found.slice(6))
        .sort(),
    ).toEqual(['Matrix4f', 'Vector3f']);
    expect(
      text.match(
        /Svd|olderQr|EigenSolver|Complex|[sS]parse|Frustum|Isometry|WebAssembly|ts-morph|fromParts/g,
      ),
    ).toBe(null);
  });

  it('stay small', async () => {
    expect(gzipSync(await BUNDLERS[name](BARE_ENTRY)).length).toBeLessThan(MOST_GZIPPED_BYTES);
  });
});
