import { mkdirSync, writeFileSync } from 'node:fs';
import type { Host, Runner } from './host.js';
import type { Subject, Results, Suite, Timing } from './suite.js';

const FOLDER = new URL('../../.cache/bench/', import.meta.url);

const WARM_UP_MS = 80;
const TURNS = 8;

function moduleText({ prelude, cases }: Subject, count: number, worker: string): string {
  const entries = Object.entries(cases).flatMap(([row, entry]) => {
    if (!entry) return [];
    const pass = `function pass() { for (let i = 0; i < ${count}; i++) { ${entry.run} } }`;
    return `${JSON.stringify(row)}() {\n${entry.setup}\n${pass}\nreturn { pass, check: () => ${entry.check}, timer: ${entry.timer && `() => ${entry.timer}`} };\n}`;
  });
  return [
    `import { serve } from '../../bench/harness/${worker}';`,
    "import * as inputs from '../../bench/suites/inputs.js';",
    prelude,
    `serve({\n${entries.join(',\n')}\n});`,
  ].join('\n');
}

function start(host: Host, suite: Suite, subject: Subject): Promise<Runner> {
  subject.prepare?.();
  mkdirSync(FOLDER, { recursive: true });
  const file = new URL(`${suite.name}-${subject.name.replace(/\W+/g, '-')}.js`, FOLDER);
  writeFileSync(file, moduleText(subject, suite.count, host.worker));
  return host.start(file);
}

function requireAgreement(row: string, tolerance: number, answers: [name: string, values: number[]][]): void {
  const [[firstName, expected]] = answers;
  const scale = Math.max(...expected.map(Math.abs), Number.MIN_VALUE);
  for (const [name, values] of answers) {
    const isClose = values.every((value, k) => Math.abs(value - expected[k]) <= tolerance * scale);
    if (values.length === 0 || values.length !== expected.length || !isClose) {
      throw new Error(
        `${row}: ${name} gives ${values.slice(0, 8)} but ${firstName} gives ${expected.slice(0, 8)}`,
      );
    }
  }
}

async function timeRow(suite: Suite, row: string, runners: [string, Runner][]): Promise<Map<string, Timing>> {
  const answers: [string, number[]][] = [];
  for (const [name, runner] of runners) answers.push([name, await runner.ask('prepare', row)]);
  requireAgreement(row, suite.tolerance, answers);
  for (const [, runner] of runners) await runner.ask('warmUp', suite.warmUp ?? WARM_UP_MS);
  const best = runners.map(() => Infinity);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [k, [, runner]] of runners.entries()) {
      // Three turns say enough about an operation that takes a tenth of a second.
      if (turn < 3 || best[k] < 100) best[k] = Math.min(best[k], await runner.ask<number>('turn'));
    }
  }
  const [timings, count] = [new Map<string, Timing>(), suite.count * (suite.itemsIn?.(row) ?? 1)];
  for (const [k, [name, runner]] of runners.entries()) {
    const bytes = suite.unit === 'ns' ? (await runner.ask<number>('allocation')) / count : NaN;
    timings.set(name, { nanoseconds: (best[k] * 1e6) / count, bytes });
  }
  return timings;
}

/** Checks that the subjects agree on each chosen row, then times them in turns, one process at a time. */
async function runRound(host: Host, suite: Suite, chosen: RegExp): Promise<Results> {
  const started: Runner[] = [];
  const results: Results = new Map();
  try {
    for (const subject of suite.subjects) started.push(await start(host, suite, subject));
    for (const row of Object.keys(suite.subjects[0].cases).filter((name) => chosen.test(name))) {
      const runners = suite.subjects.flatMap(({ name, cases }, k): [string, Runner][] =>
        cases[row] ? [[name, started[k]]] : [],
      );
      results.set(row, await timeRow(suite, row, runners));
    }
  } finally {
    for (const runner of started) await runner.stop();
  }
  return results;
}

/** The best of several rounds, each in new processes, since the layout of code and heap differs from one to the next. */
export async function runSuite(host: Host, suite: Suite, chosen: RegExp, rounds: number): Promise<Results> {
  const best = await runRound(host, suite, chosen);
  for (let round = 1; round < rounds; round++) {
    for (const [row, timings] of await runRound(host, suite, chosen)) {
      for (const [name, { nanoseconds, bytes }] of timings) {
        const earlier = best.get(row)?.get(name) as Timing;
        best.get(row)?.set(name, {
          nanoseconds: Math.min(earlier.nanoseconds, nanoseconds),
          bytes: Math.max(earlier.bytes, bytes),
        });
      }
    }
  }
  return best;
}
