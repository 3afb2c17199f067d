// Usage: node scripts/side-by-side.js a,b c,d
// Runs each list of npm scripts in order, and the lists at the same time. Each prints when it ends, so output never mixes.

import { exec } from 'node:child_process';

/** Compilers and linters spend a seventh of their time on small collections, at the default size. */
const env = { ...process.env, NODE_OPTIONS: `--max-semi-space-size=128 ${process.env.NODE_OPTIONS ?? ''}` };

function run(script) {
  const start = performance.now();
  return new Promise((resolve) => {
    exec(`npm run --silent ${script}`, { env, maxBuffer: Infinity }, (error, output, complaints) => {
      const seconds = Math.round((performance.now() - start) / 1000);
      console.log(`${output}${complaints}${script} ${error ? 'FAILED' : 'passed'} in ${seconds} s\n`);
      resolve(!error);
    });
  });
}

await Promise.all(
  process.argv.slice(2).map(async (list) => {
    for (const script of list.split(',')) {
      if (!(await run(script))) return (process.exitCode = 1);
    }
  }),
);
