// What the suites hold their results to, and how they say whether it was met.

import { figure, verdict } from './report.js';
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
