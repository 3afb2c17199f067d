import { wrongType } from '../core/checks.js';
import { Dense } from '../core/classes/dense.js';

/** A matrix as it is, or the matrix of a transform. */
export function matrixOf(op: string, transform: unknown): unknown {
  if (transform instanceof Dense) return transform;
  const holder = transform as { matrix?: unknown } | undefined;
  if (typeof holder?.matrix !== 'function') throw wrongType(op, 'a matrix or a transform', transform);
  return holder.matrix();
}
