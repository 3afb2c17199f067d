import type { Dense } from '../../core/classes/dense.js';
import { withMethods } from '../../core/classes/with-methods.js';
import { applyArrayOrFactor, applyMeasure, applyUnary, type BinaryName } from './apply.js';
import { ComplexArithmetic } from './arithmetic.js';
import type { ComplexDense } from './dense.js';

abstract class ComplexArrayArithmetic extends ComplexArithmetic {
  abs(out?: unknown): Dense {
    return applyMeasure('abs', 'abs', this, out);
  }

  abs2(out?: unknown): Dense {
    return applyMeasure('abs2', 'abs2', this, out);
  }

  arg(out?: unknown): Dense {
    return applyMeasure('arg', 'arg', this, out);
  }

  square(out?: unknown): ComplexDense {
    return applyUnary('square', this, out, (z) => z.mul(z));
  }
}

function unary(name: 'exp' | 'log' | 'sqrt' | 'inverse'): (out?: unknown) => ComplexDense {
  return function (this: ComplexDense, out) {
    return applyUnary(name, this, out, (z) => z[name]());
  };
}

function binary(name: BinaryName): (other: unknown, out?: unknown) => ComplexDense {
  return function (this: ComplexDense, other, out) {
    return applyArrayOrFactor(name, this, other, out);
  };
}

/** What only complex arrays have. Each name applies that method of `Complex` to every coefficient. */
export const ComplexArrayMethods = /* @__PURE__ */ withMethods(
  /* @__PURE__ */ withMethods(ComplexArrayArithmetic, ['exp', 'log', 'sqrt', 'inverse'], unary),
  ['add', 'sub', 'mul', 'div', 'pow'],
  binary,
);
