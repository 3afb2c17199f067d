// Writes each call of the survey as a loop of its own, on values and on views, and has worker.js time them.

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { EXPORTS } from './coverage.js';
import { operandsOf, type Call, type Group, type Receiver } from './group.js';

const FILE = new URL('../../.cache/bench/survey.js', import.meta.url);

/** How many sets of operands a call goes through. */
const COUNT = 16;

interface Figures {
  readonly nanoseconds: number;
  /** In its operands and its result. */
  readonly coefficients: number;
}

export interface Row extends Call {
  readonly name: string;
  readonly group: string;
  readonly onValues: Figures;
  /** Missing where no operand is a vector, a matrix or an array. */
  readonly onViews?: Figures;
}

/** A name that stands alone: not a member, a function or a string. */
const VARIABLE = /(?<![\w'])(?<![^.]\.)[a-z]\w*\b(?![(':])/gi;

/** The text of a function that sets the call up, for each form that it has. */
function setUps(receiver: Receiver, { code }: Call): [form: string, text: string][] {
  const operands = operandsOf(receiver);
  const used = [...new Set(code.match(VARIABLE))].filter((name) => name in operands);
  const body = `const T = orthant.${receiver.name}, results = [];
    ${used.map((name) => `const ${name} = Array.from({ length: ${COUNT} }, () => (${operands[name]}));`).join('\n')}
    function pass() {
      for (let i = 0; i < ${COUNT}; i++) results[i] = ${code.replace(VARIABLE, (name) => (used.includes(name) ? `${name}[i]` : name))};
    }
    return { pass, lists: [${[...used, 'results']}] };`;
  const takesViews = used.some((name) => /^dense\((?!.*\.(gt|to\w+)\([^()]*\)$)/.test(operands[name]));
  return (takesViews ? ['value', 'view'] : ['value']).map((form) => [
    form,
    `() => { const dense = ${form}; ${body} }`,
  ]);
}

function time(entries: readonly string[]): Record<string, Figures> {
  const text = entries.join(',\n');
  const words = new Set(text.match(/\b\w+\b/g));
  mkdirSync(new URL('.', FILE), { recursive: true });
  writeFileSync(
    FILE,
    `import * as orthant from '../../dist/index.js';
    import { LENS, number, value, view, VOLUME } from '../../bench/survey/operands.js';
    import { survey } from '../../bench/survey/worker.js';
    const { ${EXPORTS.filter((name) => words.has(name))} } = orthant;
    survey({\n${text}\n}, ${COUNT});`,
  );
  const output = execFileSync(process.execPath, [fileURLToPath(FILE)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output.toString()) as Record<string, Figures>;
}

/** Times the calls whose names match `chosen`. */
export function measure(groups: readonly Group[], chosen: RegExp): Row[] {
  const planned = new Map<string, [Group, Receiver, Call]>();
  for (const group of groups) {
    for (const [receivers, calls] of group.sections) {
      for (const receiver of receivers) {
        for (const call of calls) {
          const name = `${receiver.label ?? receiver.name}: \`${call.code}\``;
          if (chosen.test(name) && !planned.has(name)) planned.set(name, [group, receiver, call]);
        }
      }
    }
  }
  const figures = time(
    [...planned].flatMap(([name, [, receiver, call]]) =>
      setUps(receiver, call).map(([form, text]) => `${JSON.stringify(`${name} ${form}`)}: ${text}`),
    ),
  );
  return [...planned].map(([name, [group, , call]]) => ({
    ...call,
    name,
    group: group.name,
    onValues: figures[`${name} value`],
    onViews: figures[`${name} view`],
  }));
}
