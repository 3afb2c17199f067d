// Draws how many times as fast as each peer the library is, from the tables of the benchmark page.

import { geometricMean } from './harness/report.js';

/** A label, the start of a section's heading, our column, the peer's, and which rows. */
type Comparison = readonly [label: string, section: string, ours: string, peer: string, rows?: RegExp];

function outAndNew(section: string, peer: string): Comparison[] {
  return [
    [`${section}, into out`, section, 'orthant', peer, /, out$/],
    [`${section}, allocating`, section, 'orthant', peer, /, new$/],
  ];
}

const COMPARISONS: readonly Comparison[] = [
  ['Fused Kalman step', 'Fused kernels', 'fused', 'ml-matrix', /step$/],
  ['Fused Kalman step', 'Fused kernels', 'fused', 'Eigen -O2', /step$/],
  ['Fused Kalman step', 'Fused kernels', 'fused', 'Eigen -O2, by blocks', /step$/],
  ['The same, no known zeros', 'Fused kernels', 'fused', 'Eigen -O2', /zeros/],
  ['Kernels over f32 buffers', 'Kernels over buffers', 'fused', 'gl-matrix, plain arrays', /^[a-z ]+$/],
  ['Kernels over f32 buffers', 'Kernels over buffers', 'fused', 'Eigen -O2', /^(particles|rigid bodies)$/],
  ...outAndNew('Fixed sizes, f32', 'gl-matrix'),
  ...outAndNew('Fixed sizes, f32', 'wgpu-matrix'),
  ...outAndNew('Fixed sizes, f64', 'three'),
  ...outAndNew('Fixed sizes, f64', 'mathcat'),
  ['Geometry, f32', 'Geometry, f32', 'orthant', 'gl-matrix'],
  ['Geometry, f64', 'Geometry, f64', 'orthant', 'three'],
  ['Geometry, f64', 'Geometry, f64', 'orthant', 'mathcat'],
  ['glTF pose, with views', 'Sampling a glTF', 'orthant', 'gl-matrix'],
  ['Oriented boxes, with views', 'Whether two oriented', 'orthant', 'three'],
  ['Arm kinematics, with views', 'The kinematics of', 'orthant', 'Eigen -O2'],
  ['15-state filter, with views', 'An error-state filter', 'orthant', 'Eigen -O2'],
  ['Batches of products', 'multiplyEach', 'orthant', 'gl-matrix'],
  ['Large coefficient-wise work', 'Coefficient-wise', 'orthant', 'plain loop'],
  ['Products, 64 to 1024', 'Dynamic products', 'orthant', 'numpy-ts', /^(64|\d{3}|1024)x/],
  ['Products, 64 to 1024', 'Dynamic products', 'orthant', 'Eigen -O2', /^(64|\d{3}|1024)x/],
  ['Products, 8 to 32', 'Dynamic products', 'orthant', 'Eigen -O2', /^(8|16|32)x/],
  ['Decompositions, 256', 'Decompositions of 256', 'orthant', 'ml-matrix'],
  ['Decompositions, 256', 'Decompositions of 256', 'orthant', 'Eigen -O2'],
  ['Sparse times vector', 'The Laplacian of a grid times', 'orthant', 'mathjs'],
  ['Sparse times vector', 'The Laplacian of a grid times', 'orthant', 'Eigen -O2'],
];

const [WIDTH, LEFT, TOP, LINE] = [910, 380, 56, 24];
const [LEAST, MOST] = [1 / 8, 256];
const [AHEAD, BEHIND] = ['#1a7f64', '#c2410c'];

/** The peer's time over ours, for each row. */
function leadsOf(page: string, [, heading, ours, peer, rows = /^(?!empty loop)/]: Comparison): number[] {
  const section = page.split(/^## /m).find((text) => text.startsWith(heading)) ?? '';
  const [names, , ...table] = (section.match(/^\|.+/gm) ?? []).map((line) =>
    line
      .split('|')
      .slice(1)
      .map((cell) => cell.trim()),
  );
  const leads = table
    .filter(([row]) => rows.test(row))
    .map((cells) => parseFloat(cells[names.indexOf(peer)]) / parseFloat(cells[names.indexOf(ours)]));
  return leads.filter((lead) => lead > 0);
}

function across(lead: number): string {
  const share = Math.log(Math.min(Math.max(lead, LEAST), MOST) / LEAST) / Math.log(MOST / LEAST);
  return (LEFT + share * (WIDTH - LEFT - 24)).toFixed(1);
}

function lineOf([label, , , peer]: Comparison, leads: readonly number[], y: number): string[] {
  const mean = geometricMean(leads);
  const colour = (lead: number): string => (lead >= 1 ? AHEAD : BEHIND);
  return [
    `<text x="12" y="${y + 4}">${label}</text>`,
    `<text x="200" y="${y + 4}" fill="#57606a">${peer}</text>`,
    `<text x="${LEFT - 8}" y="${y + 4}" text-anchor="end" font-weight="bold" fill="${colour(mean)}">${mean.toPrecision(mean < 100 ? 2 : 3)}×</text>`,
    `<path d="M${across(1)} ${y}H${across(mean)}" stroke="${colour(mean)}" stroke-width="12" opacity="0.3"/>`,
    ...leads.map((lead) => `<circle cx="${across(lead)}" cy="${y}" r="2.5" fill="${colour(lead)}"/>`),
  ];
}

export function chartOf(page: string): string {
  const measured = COMPARISONS.map((comparison) => [comparison, leadsOf(page, comparison)] as const).filter(
    ([, leads]) => leads.length > 0,
  );
  const height = TOP + LINE * measured.length;
  const grid = [1 / 4, 1, 4, 16, 64].flatMap((lead) => [
    `<path d="M${across(lead)} ${TOP - 12}V${height - 10}" stroke="${lead === 1 ? '#24292f' : '#d0d7de'}"/>`,
    `<text x="${across(lead)}" y="${TOP - 17}" text-anchor="middle" fill="#57606a">${lead}×</text>`,
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12" fill="#24292f">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="18" font-weight="bold">Times as fast as each peer. A dot is one row of a table, and a bar their geometric mean.</text>',
    ...grid,
    ...measured.flatMap(([comparison, leads], k) => lineOf(comparison, leads, TOP + LINE * k)),
    '</svg>\n',
  ].join('\n');
}
