import { EMPTY_LOOP, type Ratio, type Results, type Suite } from './suite.js';

const NANOSECONDS_IN = { ns: 1, µs: 1e3, ms: 1e6 };

export function figure(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return '';
  return value >= 100
    ? value.toFixed(0)
    : value >= 10
      ? value.toFixed(1)
      : value >= 0.1
        ? value.toFixed(2)
        : value.toPrecision(2);
}

export function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'MISSED';
}

export function table(cells: string[][]): string {
  const widths = cells[0].map((_, col) => Math.max(3, ...cells.map((row) => row[col].length)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, col) => (col ? cell.padStart(widths[col]) : cell.padEnd(widths[col]))).join(' | ')} |`;
  const rule = widths.map((width, col) => (col ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width)));
  return [cells[0], rule, ...cells.slice(1)].map(line).join('\n');
}

export function ratioIn(results: Results, row: string, { numerator, denominator }: Ratio): number {
  const timeOf = (name: string): number => results.get(row)?.get(name)?.nanoseconds ?? NaN;
  return row === EMPTY_LOOP ? NaN : timeOf(numerator) / timeOf(denominator);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function summary(results: Results, ratio: Ratio): string[] {
  const rows = [...results.keys()].filter((row) => ratioIn(results, row, ratio) > 0);
  if (rows.length === 0) return [];
  const values = rows.map((row) => ratioIn(results, row, ratio));
  const mean = geometricMean(values);
  const worst = Math.max(...values);
  const against = (value: number, most?: number): string =>
    most === undefined ? '' : ` (target ${most}: ${verdict(value <= most)})`;
  return [
    `- ${ratio.numerator} over ${ratio.denominator}: geometric mean ${figure(mean)}${against(mean, ratio.mostOnAverage)}; ` +
      `highest ${figure(worst)}, ${rows[values.indexOf(worst)]}${against(worst, ratio.mostInAnyRow)}`,
  ];
}

/** The results as Markdown. Each ratio follows the time that it divides by, in brackets. */
export function report(suite: Suite, results: Results): string {
  const names = suite.subjects.map(({ name }) => name);
  const cell = (row: string, name: string): string => {
    const time = figure((results.get(row)?.get(name)?.nanoseconds ?? NaN) / NANOSECONDS_IN[suite.unit]);
    const ratio = suite.ratios.find(({ denominator }) => denominator === name);
    const quotient = ratio ? figure(ratioIn(results, row, ratio)) : '';
    return quotient ? `${time} (${quotient})` : time;
  };
  const rows = [...results.keys()].map((row) => [row, ...names.map((name) => cell(row, name))]);
  const lines = [
    ...suite.ratios.flatMap((ratio) => summary(results, ratio)),
    ...(suite.remarks?.(results) ?? []),
  ];
  return (
    [`## ${suite.title}`, table([[suite.unit, ...names], ...rows]), lines.join('\n')].join('\n\n') + '\n'
  );
}
