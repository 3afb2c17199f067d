// What the suites hold their results to, and how they say whether it was met.

import { figure, geometricMean, ratioIn, verdict } from './report.js';
import type { Ratio, Results } from './suite.js';

type Limits = Pick<Ratio, 'mostInAnyRow' | 'mostOnAverage'>;

/** What small values are held to: no row much slower than a peer's, and no slower on average. */
export const LEVEL_WITH_PEER: Limits = { mostInAnyRow: 1.25, mostOnAverage: 1 };

/** The ratios of one implementation's time to each of its peers'. */
export function ratiosOf(numerator: string, peers: (string | { name: string })[], limits?: Limits): Ratio[] {
  return peers.map((peer) => ({
    numerator,
    denominator: typeof peer === 'string' ? peer : peer.name,
    ...limits,
  }));
}

export function timesAsFast(lead: number, peer: string, target: number): string {
  return `${figure(lead)} times as fast as ${peer} (target ${target}: ${verdict(lead >= target)})`;
}

/** A ratio over the rows with `out` and over those that allocate, since a mean of both hides a loss in one. */
export function outAndNewRemarks(results: Results, ratio: Ratio): string[] {
  return Object.entries({ ', out': 'with `out`', ', new': 'allocating' }).flatMap(([ending, label]) => {
    const rows = [...results.keys()].filter((row) => row.endsWith(ending));
    const values = rows.map((row) => ratioIn(results, row, ratio)).filter((value) => value > 0);
    if (values.length === 0) return [];
    const losses = values.filter((value) => value > 1).length;
    return `- ${ratio.numerator} over ${ratio.denominator}, ${label}: geometric mean ${figure(geometricMean(values))}; slower in ${losses} of ${values.length}`;
  });
}

/** The most bytes that one of these implementations allocates in any of the chosen rows. */
export function mostBytes(
  results: Results,
  names: string[],
  isChosen: (row: string) => boolean = () => true,
): number {
  const rows = [...results].filter(([row]) => isChosen(row));
  return Math.max(0, ...rows.flatMap(([, timings]) => names.map((name) => timings.get(name)?.bytes ?? 0)));
}

export function zeroBytesRemark(what: string, bytes: number): string {
  return `- ${what}: ${bytes.toFixed(0)} (target 0: ${verdict(bytes < 0.5)})`;
}

export function allocationRemark(results: Results, names: string[]): string {
  const bytes = mostBytes(results, names, (row) => row.endsWith(', out'));
  return zeroBytesRemark('Most bytes allocated by a call with `out`', bytes);
}
