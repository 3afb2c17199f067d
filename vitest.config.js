import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

/** These leave the library as they found it, so they can share one copy, which takes a second to load. */
const SHARING = [
  'test/{complex,eigen}/*.test.ts',
  'test/codegen/{algebra,graph}.test.ts',
  'test/core/{classes,ops,square}/*.test.ts',
  'test/core/{proxies,storage/overlap-detection}.test.ts',
  'test/examples/smooth-bunny.test.ts',
  'test/geometry/**/!(batches-*).test.ts',
  'test/sparse/!(repeated-products).test.ts',
  'test/package/public-names.test.ts',
];

const PROJECTS = [
  { name: 'alone', include: ['test/**/*.test.ts'], exclude: SHARING },
  { name: 'sharing', include: SHARING, isolate: false },
];
const FROM_GIT = [{ name: 'git', include: ['test/package/from-git.check.ts'] }];

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: {
      'orthant/runtime': local('src/runtime/index.ts'),
      'orthant/codegen': local('codegen/index.ts'),
      orthant: local('src/index.ts'),
    },
  },
  test: {
    projects: (mode === 'git' ? FROM_GIT : PROJECTS).map((test) => ({ extends: true, test })),
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
}));
