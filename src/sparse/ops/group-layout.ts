// How a matrix is laid out for its WebAssembly product. The generator and the run time both read this.

/**
 * Rows are taken this many at a time, with their entries interleaved and padded to the longest of them.
 * That gives as many independent sums, and one loop where there would be several.
 */
export const GROUP_ROWS = 4;

/**
 * Writes each group's sums from `y` on. Every argument is an address. From `ends` to `last` stands the end of each
 * group's `places`, and each of those is the address of the factor that goes with one of `values`.
 */
export type GroupKernel = (ends: number, last: number, places: number, values: number, y: number) => void;
