/**
 * Gives the values of a class the methods of `Subclass`, which extends it, and whose `super` still reaches the methods that
 * they replace. So a class needs no code of its own for routines that a bundle may leave out.
 */
export function override({ prototype: methods }: { readonly prototype: object }): void {
  const target = Object.getPrototypeOf(methods) as object;
  const replaced = Object.create(Object.getPrototypeOf(target), Object.getOwnPropertyDescriptors(target));
  Object.setPrototypeOf(methods, replaced);
  for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(methods))) {
    if (name !== 'constructor') Object.defineProperty(target, name, method);
  }
}
