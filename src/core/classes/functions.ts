import { checkFactor, checkList, wrongType } from '../checks.js';
import { ShapeError } from '../errors.js';
import { constantStore } from '../ops/coefficient-wise.js';
import type { Store } from '../storage/store.js';
import { joined } from '../views/joins.js';
import { applyToStores } from './apply.js';
import { ARRAYS } from './dense-kinds.js';
import { isDense, type Dense } from './dense.js';
import { operand } from './results.js';

// The free functions, as the run time sees them.

function join(op: string, parts: ArrayLike<unknown>, sideways: boolean): Dense {
  const first = parts[0];
  if (parts.length === 0) throw new ShapeError(`${op}: nothing to join`);
  if (!isDense(first)) throw wrongType(op, 'a matrix or an array', first);
  const { _denseKind: denseKind, scalar } = first;
  const stores = new Array<Store>(parts.length);
  for (let k = 0; k < parts.length; k++) stores[k] = operand(op, denseKind, scalar, parts[k]);
  return denseKind.wrap(joined(op, stores, sideways));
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
  const given = checkList('blocks', grid);
  const rows = new Array<Dense>(given.length);
  for (let k = 0; k < given.length; k++) rows[k] = join('blocks', checkList('blocks', given[k]), true);
  return join('blocks', rows, false);
}

export function pow(base: unknown, exponents: unknown, out?: unknown): Dense {
  const b = operand('pow', ARRAYS, (exponents as Dense | undefined)?.scalar ?? 'f64', exponents);
  return applyToStores('pow', 'pow', ARRAYS, constantStore(b, checkFactor('pow', b.scalar, base)), b, out);
}
