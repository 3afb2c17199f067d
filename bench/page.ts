import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { chartOf } from './chart.js';

const PAGE = 'docs/benchmarks.md';
const CHART = 'docs/benchmarks.svg';

function headingOf(section: string): string {
  return section.slice(0, section.indexOf('\n'));
}

/** What starts the heading of a report from a browser. Those stand last on the page. */
export const IN_CHROMIUM = '## In Chromium: ';

/** Puts a report in place of the section with its heading, or adds it, and draws the chart again from the page. */
export async function save(report: string): Promise<void> {
  const sections = readFileSync(PAGE, 'utf8').split(/^(?=## )/m);
  const place = sections.findIndex((section) => headingOf(section) === headingOf(report));
  const firstInChromium = sections.findIndex((section) => section.startsWith(IN_CHROMIUM));
  if (place >= 0) sections[place] = report;
  else if (firstInChromium < 0 || report.startsWith(IN_CHROMIUM)) sections.push(report);
  else sections.splice(firstInChromium, 0, report);
  const page = await format(sections.join('\n'), { ...(await resolveConfig(PAGE)), parser: 'markdown' });
  writeFileSync(PAGE, page);
  writeFileSync(CHART, chartOf(page));
}
