import { checkFactor, checkList, wrongType } from '../checks.js';
import { ShapeError } from '../errors.js';
import { constantStore } from '../ops/coefficient-wise.js';
import { joined } from '../views/joins.js';
import { applyToStores } from './apply.js';
import { Dense } from './dense.js';
import { operand, operandFor } from './results.js';
import { ARRAYS } from './dense-kinds.js';

// The free functions, as the run time sees them.

function join(op: string, parts: readonly unknown[], sideways: boolean): Dense {
  const [first] = parts;
  if (parts.length === 0) throw new ShapeError(`${op}: nothing to join`);
  if (!(first instanceof Dense)) throw wrongType(op, 'a matrix or an array', first);
  return first._denseKind.wrap(
    joined(
      op,
      Array.from(parts, (part) => operandFor(op, first, part)),
      sideways,
    ),
  );
}

/** One list stands for its items, since spreading a long one would overflow the stack. */
function partsOf(args: unknown[]): readonly unknown[] {
  return args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
}

export function hstack(...args: unknown[]): Dense {
  return join('hstack', partsOf(args), true);
}

export function vstack(...args: unknown[]): Dense {
  return join('vstack', partsOf(args), false);
}

export function blocks(grid: unknown): Dense {
  const rows = Array.from(checkList('blocks', grid), (row) =>
    join('blocks', Array.from(checkList('blocks', row)), true),
  );
  return join('blocks', rows, false);
}

export function pow(base: unknown, exponents: unknown, out?: unknown): Dense {
  const b = operand('pow', ARRAYS, (exponents as Dense | undefined)?.scalar ?? 'f64', exponents);
  return applyToStores('pow', 'pow', ARRAYS, constantStore(b, checkFactor('pow', b.scalar, base)), b, out);
}
