import { Arithmetic } from '../../core/classes/arithmetic.js';
import type { Dense } from '../../core/classes/dense.js';
import { showByPreview } from '../../core/text/console.js';
import { ComplexCopying } from './copying.js';
import type { ComplexDense } from './dense.js';

/** Each is the same view of both parts. */
// prettier-ignore
const VIEWS = [
  'row', 'col', 'block', 'topLeftCorner', 'topRightCorner', 'bottomLeftCorner', 'bottomRightCorner',
  'topRows', 'bottomRows', 'middleRows', 'leftCols', 'rightCols', 'middleCols', 'head', 'tail', 'segment',
  'diagonal', 'reshaped', 'transposeView', 'reverse', 'slice', 'replicate',
] as const;

/** These only call other public members, so the real ones serve as they are. */
// prettier-ignore
const SHORTHANDS = [
  'hasShape', 'x', 'y', 'z', 'w', 'setUnitX', 'setUnitY', 'setUnitZ', 'setUnitW',
  'addInPlace', 'subInPlace', 'mulInPlace', 'divInPlace', 'scaleInPlace',
] as const;

function memberOf(prototype: object, name: string): PropertyDescriptor {
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ??
    memberOf(Object.getPrototypeOf(prototype) as object, name)
  );
}

function withBorrowed(): typeof ComplexCopying {
  abstract class Borrowing extends ComplexCopying {}
  for (const name of VIEWS) {
    function view(this: ComplexDense, ...args: unknown[]): ComplexDense {
      const take = this._re[name] as (...args: unknown[]) => Dense;
      return this._denseKind.wrap({
        re: take.apply(this._re, args)._store(),
        im: take.apply(this._im, args)._store(),
      });
    }
    Object.defineProperty(Borrowing.prototype, name, { value: view, writable: true, configurable: true });
  }
  for (const name of SHORTHANDS)
    Object.defineProperty(Borrowing.prototype, name, memberOf(Arithmetic.prototype, name));
  showByPreview(Borrowing.prototype);
  return Borrowing;
}

/** Adds the members that the real classes already define. */
export const ComplexBorrowing = /* @__PURE__ */ withBorrowed();
