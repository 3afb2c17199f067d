// The survey: every public call on the small classes, timed, and held against the work that it does.

import { figure, table, verdict } from '../harness/report.js';
import { unsurveyed } from './coverage.js';
import { DENSE, SOLVER_GROUPS, STRUCTURED, VECTORWISE } from './dense-calls.js';
import { GEOMETRY_GROUPS } from './geometry-calls.js';
import { measure, type Row } from './measure.js';

export const GROUPS = [DENSE, VECTORWISE, STRUCTURED, ...GEOMETRY_GROUPS, ...SOLVER_GROUPS];

/** The nanoseconds that any call may take. One with more work may take a nanosecond for each unit of it. */
const LIMIT = 150;

const SLOWEST_SHOWN = 25;

function workOf({ operations = 0, onValues }: Row): number {
  return operations + onValues.coefficients;
}

function timesOf({ onValues, onViews }: Row): number[] {
  return onViews ? [onValues.nanoseconds, onViews.nanoseconds] : [onValues.nanoseconds];
}

/** Each time over the row's limit, or nothing where it has none. */
function excessesOf(row: Row): number[] {
  return row.excuse ? [] : timesOf(row).map((time) => time / Math.max(LIMIT, workOf(row)));
}

function worstOf(row: Row): number {
  return Math.max(0, ...excessesOf(row));
}

function countOverLimit(rows: readonly Row[]): number {
  return rows.flatMap(excessesOf).filter((excess) => excess > 1).length;
}

function summary(name: string, rows: readonly Row[]): string[] {
  const times = rows.flatMap(timesOf).sort((a, b) => a - b);
  const slow = times.filter((time) => time > LIMIT).length;
  return [name, `${times.length}`, figure(times[times.length >> 1]), `${slow}`, `${countOverLimit(rows)}`];
}

function line(row: Row): string[] {
  const { name, onValues, onViews, excuse } = row;
  const judged = excuse ? [excuse, ''] : [`${workOf(row)}`, figure(worstOf(row))];
  return [name, figure(onValues.nanoseconds), figure(onViews?.nanoseconds), ...judged];
}

/** The report as Markdown, with the slowest of the chosen rows or with all of them. */
export function surveyReport(chosen: RegExp, showsAll: boolean): string {
  const missing = unsurveyed(GROUPS);
  if (missing.length > 0)
    throw new Error(
      `Give each of these a call in bench/survey, or a reason in its coverage.ts: ${missing.join(', ')}`,
    );
  const rows = measure(GROUPS, chosen);
  const summaries = [...new Set(rows.map(({ group }) => group))].map((name) =>
    summary(
      name,
      rows.filter(({ group }) => group === name),
    ),
  );
  const slowest = [...rows]
    .sort((a, b) => worstOf(b) - worstOf(a))
    .slice(0, showsAll ? Infinity : SLOWEST_SHOWN);
  const count = countOverLimit(rows);
  return [
    '## A survey of every small call',
    table([['Calls on', 'timed', 'median ns', `over ${LIMIT} ns`, 'unexplained'], ...summaries]),
    table([['ns, the slowest first', 'values', 'views', 'work', 'times its limit'], ...slowest.map(line)]),
    `- Over ${LIMIT} ns, and not for their arithmetic, text or callbacks: ${count} of ${rows.flatMap(timesOf).length} (target 0: ${verdict(count === 0)})\n`,
  ].join('\n\n');
}
