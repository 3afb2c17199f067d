// What the command says of a twin that could not fold all the module state that it uses.

import { ts } from 'ts-morph';
import { diagnosticAt, type Diagnostic } from '../diagnostics.js';
import type { Constant, ModuleConstants } from './constants.js';

const FOLD = "declare it in the kernel's file, unexported, and only read it there";

function at({ node }: Constant, severity: Diagnostic['severity'], message: string): Diagnostic {
  const name = ts.getNameOfDeclaration(node) ?? node;
  return diagnosticAt(node.getSourceFile(), name.getStart(), severity, message);
}

export function stateReports(kernel: string, { unreadable, runTime }: ModuleConstants): Diagnostic[] {
  if (unreadable.size > 0) {
    return [...unreadable].map((constant) => {
      const [obstacle, advice] = constant.holdsCode
        ? ['holds a function or a structured view', 'export its numbers and matrices apart from those']
        : [
            `the twin cannot import \`${constant.reachedBy ?? constant.name}\`, by which it is reached`,
            'export that, so that the twin reads it at run time',
          ];
      const cause = `\`${constant.name}\` cannot be folded, since ${constant.isUnsure ?? constant.changes}, and ${obstacle}`;
      const message = `\`${kernel}\` is not fused, and calls the plain function: ${cause}. To get the speed back, ${advice}; or pass it as a parameter.`;
      return at(constant, 'warning', message);
    });
  }
  return runTime.reads.map(({ owner, name, assumed }) => {
    const constant = owner as Constant;
    const parts = assumed.slice(0, 5).map((part) => `\`${part}\``);
    const condition = `It calls the plain function once ${parts.join(' or ')}${assumed.length > 5 ? ' or another part' : ''} has changed. `;
    return at(
      constant,
      'note',
      `\`${kernel}\` reads \`${name}\` at run time, since ${constant.isUnsure ?? constant.changes}. ` +
        `${assumed.length > 0 ? condition : ''}To have it folded, which drops its zeros and ones, ${FOLD}.`,
    );
  });
}
