/**
 * Whether rounding the `terms` |A| |x| would take a hundredth of `b`, so that x says little of it. A row in large
 * units whose b is zero looks so too. It is excused if half the digits of b are left once each row is divided by its sum in |A|.
 */
export function absorbs(
  terms: Float64Array,
  b: Float64Array,
  rowSizes: () => Float64Array,
  epsilon: number,
): boolean {
  const growth = (sizes?: Float64Array): number => {
    let [mostTerms, mostGiven] = [0, 0];
    for (let i = 0; i < b.length; i++) {
      const size = sizes ? sizes[i] || Infinity : 1;
      mostTerms = Math.max(mostTerms, terms[i] / size);
      mostGiven = Math.max(mostGiven, Math.abs(b[i]) / size);
    }
    return mostTerms / mostGiven;
  };
  if (!(100 * epsilon * growth() > 1)) return false;
  const given = b.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const isAnyLost = b.some((value, i) => value !== 0 && 100 * epsilon * terms[i] > given);
  return isAnyLost || Math.sqrt(epsilon) * growth(rowSizes()) > 1;
}
