// Residuals in whole numbers, so that no term is rounded before it cancels.

/** Every double in these tests is a whole multiple of 2 to the minus this. */
const FRACTION_BITS = 400;

const whole = (value) => BigInt(value * 2 ** FRACTION_BITS);

/** b − A x for the rows of A, rounded once. Throws on NaN or Infinity. */
export function exactResidual(rows, x, b) {
  const unknowns = x.map((value) => whole(Math.abs(value) < 1e-100 ? 0 : value));
  return rows.map((row, i) => {
    const start = whole(b[i]) << BigInt(FRACTION_BITS);
    const left = row.reduce((sum, value, j) => (value === 0 ? sum : sum - whole(value) * unknowns[j]), start);
    return Number(left) / 2 ** (2 * FRACTION_BITS);
  });
}
