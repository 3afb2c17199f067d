/**
 * Whether `given` is an object literal with `count` properties. If that many known ones are well formed, it has no stray
 * name, and needs none of the slow checks that say what is wrong.
 */
export function isLiteralOf(given: object, count: number): boolean {
  return given.constructor === Object && Object.keys(given).length === count;
}
