/**
 * Whether rounding the `terms` |A| |x| would take a hundredth of `b`, so that x says little of it. Rows in unlike
 * units look so too, and are excused if half the digits of b are left once each is divided by its size, its sum in |A|.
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
  return 100 * epsilon * growth() > 1 && Math.sqrt(epsilon) * growth(rowSizes()) > 1;
}
