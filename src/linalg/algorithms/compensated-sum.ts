/** 2²⁷ + 1. Multiplying by it splits a double into two halves, whose products are exact. */
const SPLITTER = 134217729;

function upperHalf(value: number): number {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

/** A sum of products that carries its rounding errors along, and so has about twice the digits of a double. */
export class CompensatedSum {
  /** The sum as plain arithmetic gives it. */
  rounded = 0;
  /** What that lacks. */
  error = 0;

  reset(value: number): void {
    this.rounded = value;
    this.error = 0;
  }

  addProduct(a: number, b: number): void {
    const product = a * b;
    const aHigh = upperHalf(a);
    const bHigh = upperHalf(b);
    const aLow = a - aHigh;
    const bLow = b - bHigh;
    const productError = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    const sum = this.rounded + product;
    const added = sum - this.rounded;
    // A factor above 1e300 overflows when it is split, and its product stays rounded.
    this.error += this.rounded - (sum - added) + (product - added) + (productError || 0);
    this.rounded = sum;
  }

  total(): number {
    return this.rounded + this.error;
  }
}
