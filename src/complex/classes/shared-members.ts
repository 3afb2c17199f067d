import { Arithmetic } from '../../core/classes/arithmetic.js';
import type { Dense } from '../../core/classes/dense.js';
import { withMethods, type Extended } from '../../core/classes/with-methods.js';
import { showByPreview } from '../../core/text/console.js';
import type { Complex } from '../number/complex.js';
import { ComplexCopying } from './copying.js';
import type { ComplexDense } from './dense.js';

/** Each takes the real view of the same name from both parts. */
// prettier-ignore
const VIEWS = [
  'row', 'col', 'block', 'topLeftCorner', 'topRightCorner', 'bottomLeftCorner', 'bottomRightCorner',
  'topRows', 'bottomRows', 'middleRows', 'leftCols', 'rightCols', 'middleCols', 'head', 'tail', 'segment',
  'diagonal', 'reshaped', 'transposeView', 'reverse', 'slice', 'replicate',
] as const;

/** These only call other public members, so the real ones serve as they are. */
// prettier-ignore
const SHORTHANDS = [
  'hasShape', 'value', 'x', 'y', 'z', 'w', 'setUnitX', 'setUnitY', 'setUnitZ', 'setUnitW',
  'addInPlace', 'subInPlace', 'mulInPlace', 'divInPlace', 'scaleInPlace',
] as const;

function memberOf(prototype: object, name: string): PropertyDescriptor {
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ??
    memberOf(Object.getPrototypeOf(prototype) as object, name)
  );
}

type ComplexResult<T> = [T] extends [Dense] ? ComplexDense : [T] extends [boolean] ? T : Complex;

/** The members above with their real parameters, and with complex values and coefficients as results. */
type SharedMembers = {
  [Name in (typeof VIEWS | typeof SHORTHANDS)[number]]: Arithmetic[Name] extends (...args: infer A) => infer T
    ? (...args: A) => ComplexResult<T>
    : ComplexResult<Arithmetic[Name]>;
};

function viewOfBoth(name: (typeof VIEWS)[number]): (...args: unknown[]) => ComplexDense {
  return function (this: ComplexDense, ...args) {
    const take = this._re[name] as (...args: unknown[]) => Dense;
    return this._denseKind.wrap({
      re: take.apply(this._re, args)._store(),
      im: take.apply(this._im, args)._store(),
    });
  };
}

function withSharedMembers(): Extended<typeof ComplexCopying, SharedMembers> {
  abstract class Shared extends ComplexCopying {}
  for (const name of SHORTHANDS)
    Object.defineProperty(Shared.prototype, name, memberOf(Arithmetic.prototype, name));
  showByPreview(Shared.prototype);
  return withMethods(Shared, VIEWS, viewOfBoth) as never;
}

/** Adds the members that are written once, in the real classes. */
export const ComplexShared = /* @__PURE__ */ withSharedMembers();
