import { existsSync, readFileSync } from 'node:fs';

/** UTF-8, or UTF-16 either way round, with or without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  const isLittle = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  return isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8';
}

export function readText(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function isUtf16(path: string): boolean {
  return existsSync(path) && encodingOf(readFileSync(path)) !== 'utf-8';
}
