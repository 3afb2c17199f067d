import { readFileSync } from 'node:fs';
import { bundle } from './bundle.js';
import type { Files } from './static-server.js';

function policy(scripts: string): Record<string, string> {
  return {
    'Content-Security-Policy': `default-src 'none'; script-src ${scripts}; style-src 'self'; img-src data:`,
  };
}

/** It forbids eval and WebAssembly. The pages still work, with loops in JavaScript. */
export const STRICT_POLICY = policy("'self'");

/** It allows WebAssembly, which the lanes of a kernel need, and still forbids eval. */
export const POLICY = policy("'self' 'wasm-unsafe-eval'");

export async function pageFiles(): Promise<Files> {
  const inPage = (name: string): URL => new URL(`page/${name}`, import.meta.url);
  return new Map([
    ['/', readFileSync(inPage('index.html'), 'utf8')],
    ['/style.css', readFileSync(inPage('style.css'), 'utf8')],
    ['/particles', readFileSync(inPage('particles.html'), 'utf8')],
    ['/particles.js', await bundle(inPage('particles.ts'))],
    ['/main.js', await bundle(inPage('main.ts'))],
  ]);
}
