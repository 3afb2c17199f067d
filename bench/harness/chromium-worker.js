// Answers the requests of measure.ts for one subject, in a page.

import { responder } from './responder.js';

const heapSize = () => performance.memory.usedJSHeapSize;

/** Chromium can round and cache the size, and then every call would seem to allocate nothing. */
function heapSizeIsLive() {
  const before = heapSize();
  globalThis.ballast = new Array(100).fill(0.5);
  return heapSize() !== before;
}

export function serve(cases) {
  if (!globalThis.crossOriginIsolated) throw new Error('The timer is coarse without cross-origin isolation');
  if (!heapSizeIsLive()) throw new Error('This browser does not give the exact size of its heap');
  globalThis.respond = responder(cases, heapSize);
}
