// Times the survey's rows in one process, and prints the figures as JSON. The harness gives a row a fifth of a second,
// which thousands of rows cannot have. So this visits each briefly, many times over, and V8 compiles in between.

import { useEveryView } from '../suites/use-everything.js';

const VISIT_MS = 1;
const BATCH_MS = 0.05;
const MS_FOR_A_ROW = 200;
/** Counted from the start of the process. */
const DEADLINE_MS = 45000;
const LEAST_VISITS = 4;

function coefficientsIn(item) {
  if (typeof item !== 'object' || item === null) return typeof item === 'number' ? 1 : 0;
  if (item.toRows) return item.size;
  const parts = item.toJSON ? Object.values(item.toJSON()) : Array.isArray(item) ? item : [];
  return parts.reduce((sum, part) => sum + coefficientsIn(part), 0);
}

/** Times batches of passes for a moment, and keeps the best. */
function visit(row) {
  const end = performance.now() + VISIT_MS;
  for (let start = performance.now(); start < end;) {
    for (let done = 0; done < row.passes; done++) row.pass();
    const now = performance.now();
    if (now - start < BATCH_MS) row.passes *= 2;
    else row.best = Math.min(row.best, (now - start) / row.passes);
    start = now;
  }
}

/** Each of `setUps` gives a `pass` of `count` calls, and the lists of their operands and results. */
export function survey(setUps, count) {
  useEveryView();
  const failures = [];
  const rows = Object.entries(setUps).flatMap(([name, setUp]) => {
    try {
      const { pass, lists } = setUp();
      pass();
      return {
        name,
        pass,
        coefficients: coefficientsIn(lists.map((list) => list[0])),
        passes: 1,
        best: Infinity,
      };
    } catch (error) {
      failures.push(`${name}: ${error}`);
      return [];
    }
  });
  if (failures.length > 0) throw new Error(`These calls failed:\n${failures.join('\n')}`);
  const end = Math.min(DEADLINE_MS, performance.now() + MS_FOR_A_ROW * rows.length);
  for (let visits = 0; visits < LEAST_VISITS || performance.now() < end; visits++) rows.forEach(visit);
  const figures = rows.map(({ name, best, coefficients }) => [
    name,
    { nanoseconds: (best * 1e6) / count, coefficients },
  ]);
  console.log(JSON.stringify(Object.fromEntries(figures)));
}
