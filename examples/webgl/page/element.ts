export function element<T extends Element>(selector: string, Type: new () => T): T {
  const found = document.querySelector(selector);
  if (!(found instanceof Type)) throw new Error(`The page has no ${selector}`);
  return found;
}
