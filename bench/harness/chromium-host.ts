import { basename } from 'node:path';
import { bundle } from '../../examples/webgl/bundle.js';
import { serveFiles } from '../../examples/webgl/static-server.js';
import { launchChromium } from './chromium.js';
import type { Host } from './host.js';

/** These make `performance.now()` step by 5 µs instead of 100. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const FLAGS = ['--disable-gpu', '--js-flags=--expose-gc', '--enable-precise-memory-info'];

/** Runs each subject, bundled, in a page with a browser context of its own, and so in a process of its own. */
export async function chromiumHost(): Promise<Host> {
  const browser = await launchChromium(FLAGS);
  const files = new Map([['/', '<!doctype html><title>Benchmark</title>']]);
  const site = await serveFiles(files, ISOLATION);
  return {
    name: `Chromium ${browser.version()}`,
    worker: 'chromium-worker.js',
    async start(module) {
      const path = `/${basename(module.pathname)}`;
      files.set(path, await bundle(module));
      const page = await browser.newPage();
      await page.goto(site.url);
      await page.evaluate(`import(${JSON.stringify(path)})`);
      return {
        ask: (request, argument) =>
          page.evaluate(`respond(${JSON.stringify(request)}, ${JSON.stringify(argument)})`),
        stop: () => page.close(),
      };
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
