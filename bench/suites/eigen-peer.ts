import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Case, Subject } from '../harness/suite.js';

const HEADERS = '/usr/include/eigen3';

export const EIGEN = 'Eigen -O2';
export const EIGEN_NATIVE = 'Eigen -O3 -march=native';

function beside(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

function compile(source: string, program: string, flags: string[]): void {
  const changed = Math.max(statSync(source).mtimeMs, statSync(beside('eigen-peer.h')).mtimeMs);
  if (existsSync(program) && statSync(program).mtimeMs > changed) return;
  console.error('Compiling an Eigen peer, which may take a minute or two');
  mkdirSync(dirname(program), { recursive: true });
  execFileSync('g++', ['-std=c++17', ...flags, '-DNDEBUG', `-I${HEADERS}`, source, '-o', program], {
    stdio: 'inherit',
  });
}

/** C++ Eigen on these rows, each an operation and a size. Nothing where g++ or Eigen's headers are missing. */
export function eigenSubject(
  rows: [row: string, operation: string, n: number][],
  peer = 'eigen-peer',
  name = EIGEN,
): Subject[] {
  if (!existsSync(HEADERS) || spawnSync('g++', ['--version']).status !== 0) return [];
  const flags = name.split(' ').slice(1);
  const program = beside(`../../.cache/bench/${peer}${flags[0]}`);
  const prelude = `import { execFileSync } from 'node:child_process';
    const eigen = (...args) => execFileSync(${JSON.stringify(program)}, args, { encoding: 'utf8' }).trim().split(' ').map(Number);`;
  const cases = rows.map(([row, operation, n]): [string, Case] => [
    row,
    {
      setup: '',
      run: '',
      check: `eigen('${operation}', '${n}', 'check')`,
      timer: `eigen('${operation}', '${n}', 'time')[0]`,
    },
  ]);
  return [
    {
      name,
      prelude,
      cases: Object.fromEntries(cases),
      prepare: () => compile(beside(`${peer}.cpp`), program, flags),
    },
  ];
}
