import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findChromium, launchChromium, NO_CHROMIUM } from '../../bench/harness/chromium.js';
import { bundle } from '../../examples/webgl/bundle.js';
import type { Pixel } from '../../examples/webgl/page/pick.js';
import { pageFiles, POLICY, STRICT_POLICY } from '../../examples/webgl/site.js';
import { serveFiles, type Site } from '../../examples/webgl/static-server.js';
import { expectClose } from '../support/close.js';
import { leftAt, pointCoordinates, rightAt, SIZE, TRANSFORM_ROWS } from './probe-inputs.js';
import type { Findings } from './probe.js';
import { surfaceAt, swarmPixels, VIEWPORT, type Surface } from './reference.js';
import { capture, subjectOf, type Screen } from './screen.js';

/** WebGL on the CPU, so that every machine draws alike. */
const SOFTWARE_GL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
const ANGLES = [20, 135, 250];
const NO_PICK = 'Point at the bunny';

const hasBrowser = findChromium() !== undefined;
// Vitest may hide the console of a file in which no test runs.
if (!hasBrowser)
  process.stderr.write(`\nSKIPPED: the WebGL page's test needs Chromium, but ${NO_CHROMIUM}.\n`);

/** Pixels all over the bunny and around it, clear of the text. */
function grid(step: number): Pixel[] {
  const pixels: Pixel[] = [];
  for (let y = 30; y < 540; y += step) for (let x = 190; x < 660; x += step) pixels.push({ x, y });
  return pixels;
}

function surfaceShownAt({ x, y }: Pixel, degrees: number): Surface | undefined {
  return surfaceAt({ x: x + 0.5, y: y + 0.5 }, degrees);
}

/** The share of pixels that show the bunny where three.js finds none, or the reverse. */
function outlineError(screen: Screen, degrees: number): number {
  const pixels = grid(15);
  const wrong = pixels.filter(
    (pixel) => subjectOf(screen(pixel)) !== (surfaceShownAt(pixel, degrees) ? 'bunny' : 'background'),
  );
  return wrong.length / pixels.length;
}

describe.runIf(hasBrowser)('the WebGL page, in Chromium', () => {
  let browser: Browser;
  let strict: Site;
  let lax: Site;
  let served: Site;
  const complaints: string[] = [];

  beforeAll(async () => {
    const probe = await bundle(new URL('probe.ts', import.meta.url));
    const files = new Map(await pageFiles()).set('/probe.js', probe);
    strict = await serveFiles(files, STRICT_POLICY);
    lax = await serveFiles(files, {});
    served = await serveFiles(files, POLICY);
    browser = await launchChromium(SOFTWARE_GL);
  });

  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  afterAll(async () => {
    strict?.close();
    lax?.close();
    served?.close();
    await browser?.close();
  });

  async function open(url: string): Promise<Page> {
    const page = await browser.newPage({ viewport: VIEWPORT });
    onTestFinished(() => page.close());
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' || message.text().includes('INVALID_')) complaints.push(message.text());
    });
    await page.goto(url);
    return page;
  }

  const openStill = (degrees: number): Promise<Page> => open(`${strict.url}?degrees=${degrees}`);

  async function probe(site: Site): Promise<Findings> {
    const page = await open(`${site.url}?degrees=0`);
    await page.addScriptTag({ url: '/probe.js', type: 'module' });
    return page.evaluate("import('/probe.js').then((probe) => probe.findings)");
  }

  describe('its policy', () => {
    it('forbids eval and WebAssembly', async () => {
      const { outcomes } = await probe(strict);
      expect(outcomes).toEqual({ eval: 'EvalError', Function: 'EvalError', WebAssembly: 'CompileError' });
    });

    it('is what forbids them', async () => {
      const { outcomes } = await probe(lax);
      expect(outcomes).toEqual({ eval: 'allowed', Function: 'allowed', WebAssembly: 'allowed' });
    });

    it.each(['forbidden', 'allowed'])('leaves a product and a batch right, with SIMD %s', async (simd) => {
      const { compilations, product, points } = await probe(simd === 'forbidden' ? strict : lax);
      expect(compilations).toBeGreaterThan(0);

      const indices = [...Array(SIZE).keys()];
      const productAt = (i: number, j: number): number =>
        indices.reduce((sum, k) => sum + leftAt(i, k) * rightAt(k, j), 0);
      expectClose(
        product,
        indices.map((i) => indices.map((j) => productAt(i, j))),
        0,
      );

      const moved = pointCoordinates().map((_, k, all) => {
        const [a, b, c, d] = TRANSFORM_ROWS[k % 3];
        const [x, y, z] = all.subarray(k - (k % 3));
        return a * x + b * y + c * z + d;
      });
      expectClose(points, moved, 0);
    });
  });

  describe('its pixels', () => {
    it.each(ANGLES)('show the outline that three.js finds at %d°', async (degrees) => {
      expect(outlineError(await capture(await openStill(degrees)), degrees)).toBeLessThan(0.01);
    });

    it.each(ANGLES)('brighten as the surface faces the light at %d°', async (degrees) => {
      const screen = await capture(await openStill(degrees));
      const samples = grid(11).map((pixel) => ({
        red: screen(pixel)[0],
        facing: surfaceShownAt(pixel, degrees)?.facingLight ?? NaN,
      }));
      const medians = [
        [-1, 0],
        [0.2, 0.4],
        [0.5, 0.7],
        [0.8, 1],
      ].map(([low, high]) => {
        const reds = samples.filter(({ facing }) => facing > low && facing < high).map(({ red }) => red);
        return reds.sort((a, b) => a - b)[reds.length >> 1];
      });
      for (const band of [1, 2, 3]) expect(medians[band] - medians[band - 1]).toBeGreaterThan(25);
    });

    it('follow the slider', async () => {
      const page = await openStill(20);
      await page.getByRole('slider').fill('135');
      const screen = await capture(page);
      expect(outlineError(screen, 135)).toBeLessThan(0.01);
      expect(outlineError(screen, 20)).toBeGreaterThan(0.1);
    });

    it('turn by themselves, until stopped', async () => {
      const page = await open(strict.url);
      const angle = async (): Promise<number> => Number(await page.getByRole('slider').inputValue());
      await expect.poll(angle, { timeout: 60_000 }).toBeGreaterThan(20);
      await page.getByLabel('Turn').uncheck();
      const stoppedAt = await angle();
      expect(outlineError(await capture(page), stoppedAt)).toBeLessThan(0.01);
      expect(await angle()).toBe(stoppedAt);
    });
  });

  describe('its particles', () => {
    const STEPS = 40;

    it.each([
      ['in lanes', () => `${served.url}particles?steps=${STEPS}`],
      ['where WebAssembly is forbidden', () => `${strict.url}particles?steps=${STEPS}`],
      ['by the plain function', () => `${served.url}particles?steps=${STEPS}&plain`],
    ])('move %s to where three.js puts them', async (_, url) => {
      const screen = await capture(await open(url()));
      // Chromium logs the refusal of WebAssembly, which the library catches.
      complaints.splice(0, complaints.length, ...complaints.filter((text) => !text.includes('WebAssembly')));
      const background = screen({ x: 700, y: 30 });
      const litShare = (pixels: Pixel[]): number =>
        pixels.filter((pixel) => screen(pixel)[1] > background[1] + 20).length / pixels.length;
      expect(litShare(swarmPixels(STEPS, 100))).toBeGreaterThan(0.98);
      expect(litShare(swarmPixels(0, 100))).toBeLessThan(0.8);
      expect(litShare(grid(15))).toBeLessThan(0.4);
    });

    it('show the time of a step and of a frame, fused and then plain', async () => {
      const page = await open(`${served.url}particles`);
      for (const way of ['fused', 'plain']) {
        await page.getByLabel('Fused').setChecked(way === 'fused');
        const text = new RegExp(
          `^100,000 particles, ${way}\\s+Step: \\d+\\.\\d+ ms\\s+Frame: \\d+\\.\\d+ ms$`,
        );
        await page.getByText(text).waitFor({ timeout: 100_000 });
        expect(await page.locator('#status').textContent()).toMatch(text);
      }
    });
  });

  describe('its pick', () => {
    async function pointAt(page: Page, { x, y }: Pixel): Promise<string> {
      await page.mouse.move(x, y);
      return (await page.locator('#status').textContent()) ?? '';
    }

    it.each(ANGLES)("is that of three.js's Raycaster at %d°", async (degrees) => {
      const page = await openStill(degrees);
      const counts = { hits: 0, misses: 0 };
      for (const pixel of grid(75)) {
        const surface = surfaceAt(pixel, degrees);
        const status = await pointAt(page, pixel);
        counts[surface ? 'hits' : 'misses']++;
        if (surface) {
          const [triangle, ...point] = status.match(/-?[\d.]+/g)?.map(Number) ?? [];
          expect(triangle).toBe(surface.triangle);
          expectClose(point, surface.point, 0.006, 1);
        } else {
          expect(status).toBe(NO_PICK);
        }
      }
      expect(Math.min(counts.hits, counts.misses)).toBeGreaterThan(10);
    });

    it('highlights that triangle alone, and none from the background', async () => {
      const page = await openStill(20);
      const [pointer] = grid(9).filter(
        (pixel) => pixel.y > 330 && pixel.x > 400 && (surfaceAt(pixel, 20)?.inset ?? 0) > 0.25,
      );
      const highlighted = async (): Promise<Pixel[]> => {
        const screen = await capture(page);
        return grid(1).filter((pixel) => subjectOf(screen(pixel)) === 'highlight');
      };

      await pointAt(page, pointer);
      const pixels = await highlighted();
      expect(pixels).toContainEqual(pointer);
      const triangles = new Set(pixels.map((pixel) => surfaceShownAt(pixel, 20)?.triangle));
      expect([...triangles]).toEqual([surfaceAt(pointer, 20)?.triangle]);

      expect(await pointAt(page, { x: 750, y: 40 })).toBe(NO_PICK);
      expect(await highlighted()).toEqual([]);
    });
  });
});
