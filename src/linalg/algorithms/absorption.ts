/**
 * Whether rounding the `terms` |A| |x|, to doubles or to a scalar with this `epsilon`, would absorb `b`: then x says
 * nothing of b. Rows in unlike units can look so too, but not once each is divided by its size, the row's sum in |A|.
 */
export function absorbs(
  terms: Float64Array,
  b: Float64Array,
  epsilon: number,
  rowSizes: () => Float64Array,
): boolean {
  const share = Math.max(100 * Number.EPSILON, 2 * epsilon);
  const holdsFor = (sizes?: Float64Array): boolean => {
    let [mostTerms, mostGiven] = [0, 0];
    for (let i = 0; i < b.length; i++) {
      const size = sizes ? sizes[i] || Infinity : 1;
      mostTerms = Math.max(mostTerms, terms[i] / size);
      mostGiven = Math.max(mostGiven, Math.abs(b[i]) / size);
    }
    return share * mostTerms > mostGiven;
  };
  return holdsFor() && holdsFor(rowSizes());
}
