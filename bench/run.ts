// Usage: npm run bench -- [suite…] [--rows pattern] [--rounds 3] [--browser] [--all] [--save]

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromiumHost } from './harness/chromium-host.js';
import { runSuite } from './harness/measure.js';
import { nodeHost } from './harness/node-host.js';
import { report } from './harness/report.js';
import { importTimeReport } from './import-time.js';
import { IN_CHROMIUM, save } from './page.js';
import { batchSuites } from './suites/batches.js';
import { bufferSuite } from './suites/buffers.js';
import { complexSuites } from './suites/complex.js';
import { denseKernelSuite } from './suites/dense-kernels.js';
import { eigenvalueSuite } from './suites/eigenvalues.js';
import { expressionSuite } from './suites/expressions.js';
import { fixedSuites } from './suites/fixed.js';
import { geometrySuites } from './suites/geometry.js';
import { kernelSuite } from './suites/kernels.js';
import { largeSuites } from './suites/large.js';
import { productSuite } from './suites/products.js';
import { programSuites } from './suites/programs.js';
import { sceneSuite } from './suites/scene.js';
import { shapeSuite } from './suites/shapes.js';
import { sizeSuite } from './suites/sizes.js';
import { solverSuites } from './suites/solvers.js';
import { sparseSuites } from './suites/sparse.js';
import { viewSuites } from './suites/views.js';
import { surveyReport } from './survey/report.js';

const suites = [
  ...fixedSuites,
  ...geometrySuites,
  sceneSuite,
  ...batchSuites,
  kernelSuite,
  denseKernelSuite,
  bufferSuite,
  expressionSuite,
  ...programSuites,
  ...viewSuites,
  ...largeSuites,
  productSuite,
  ...solverSuites,
  ...complexSuites,
  eigenvalueSuite,
  ...sparseSuites,
  shapeSuite,
  sizeSuite,
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: 'string' },
    rounds: { type: 'string', default: '3' },
    browser: { type: 'boolean' },
    all: { type: 'boolean', default: false },
    save: { type: 'boolean' },
  },
});
// A page cannot start a process, as the C++ peer, the survey and the timing of imports do.
const runnable = suites.filter(({ subjects }) => !values.browser || !subjects.some(({ prepare }) => prepare));
const known = [...new Set(runnable.map(({ name }) => name)), ...(values.browser ? [] : ['survey', 'import'])];
const chosen = positionals.length > 0 ? positionals : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  const where = values.browser ? ' for a browser' : '';
  console.error(`There is no suite "${unknown}"${where}. The suites are: ${known.join(', ')}.`);
  process.exit(2);
}

if (values.save && values.rows) {
  console.error('--save needs whole suites, so it does not go with --rows.');
  process.exit(2);
}

async function publish(text: string): Promise<void> {
  console.log(text);
  if (values.save) await save(values.browser ? text.replace(/^## /, IN_CHROMIUM) : text);
}

const rows = new RegExp(values.rows ?? '');
const host = values.browser ? await chromiumHost() : nodeHost;
try {
  console.log(`${host.name}, ${cpus()[0].model.trim()}, ${cpus().length} cores\n`);
  for (const suite of runnable.filter(({ name }) => chosen.includes(name))) {
    if (!Object.keys(suite.subjects[0].cases).some((row) => rows.test(row))) continue;
    await publish(report(suite, await runSuite(host, suite, rows, Number(values.rounds))));
  }
} finally {
  await host.close();
}
if (chosen.includes('survey')) await publish(surveyReport(rows, values.all));
if (chosen.includes('import')) await publish(importTimeReport());
