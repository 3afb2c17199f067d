/** The method by which Node's console shows an object. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

interface Previewed {
  _preview(): string;
  [INSPECT]?: () => string;
}

function show(this: Previewed): string {
  return this._preview();
}

/** Has the console show a class's values by `_preview`. A method with a computed name would keep the class in every bundle. */
export function showByPreview(prototype: Previewed): void {
  prototype[INSPECT] ??= show;
}
