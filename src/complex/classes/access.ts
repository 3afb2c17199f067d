import { locate } from '../../core/classes/access.js';
import type { Dense } from '../../core/classes/dense.js';
import { writable } from '../../core/classes/results.js';
import { label } from '../../core/shape.js';
import { format, preview, type CellWriter } from '../../core/text/format.js';
import { encodeJson } from '../../core/text/json.js';
import { checkComplex, Complex, formatComplex } from '../number/complex.js';
import { setCoefficient } from '../ops/parts.js';
import { ComplexDense } from './dense.js';

function cellsOf(value: ComplexAccess): CellWriter {
  return (row, col, digits) => formatComplex(value.coeff(row, col), digits);
}

function joined(re: number | boolean, im: number | boolean): Complex {
  return new Complex(re as number, im as number);
}

/** Reading and writing single coefficients, and getting them all out. */
export abstract class ComplexAccess extends ComplexDense {
  real(): Dense {
    return this._re.real();
  }

  imag(): Dense {
    return this._im.real();
  }

  at(i: unknown, j?: unknown): Complex {
    return this.coeff(...locate('at', this._re._store(), i, j, arguments.length < 2));
  }

  setAt(i: unknown, j: unknown, value?: unknown): this {
    const isLinear = arguments.length < 3;
    const [row, col] = locate('setAt', writable('setAt', this._re), i, j, isLinear);
    setCoefficient(this._parts(), row, col, checkComplex('setAt', isLinear ? j : value));
    return this;
  }

  coeff(i: number, j?: number): Complex {
    return joined(this._re.coeff(i, j), this._im.coeff(i, j));
  }

  setCoeff(i: number, j: unknown, value?: unknown): this {
    const { re, im } = checkComplex('setCoeff', value ?? j);
    const [row, col] = value === undefined ? [i % this.rows, (i / this.rows) | 0] : [i, j as number];
    this._re.setCoeff(row, col, re);
    this._im.setCoeff(row, col, im);
    return this;
  }

  toRows(): Complex[][] {
    const im = this._im.toRows();
    return this._re.toRows().map((row, i) => row.map((re, j) => joined(re, im[i][j])));
  }

  toArray(): Complex[] {
    return [...this];
  }

  *[Symbol.iterator](): Generator<Complex> {
    for (let index = 0; index < this.size; index++) yield this.coeff(index);
  }

  format(options?: unknown): string {
    return format(this._re._store(), options, cellsOf(this));
  }

  override toString(): string {
    return this.format();
  }

  toJSON(): object {
    const parts = this._parts();
    const { data, ...shape } = encodeJson(parts.re);
    return { ...shape, re: data, im: encodeJson(parts.im).data };
  }

  _preview(): string {
    const heading = `${label(this)} complex ${this.scalar} ${this._denseKind.real.name}`;
    return preview(heading, () => this._re._store(), cellsOf(this));
  }
}
