// The bunny turns until told to stop. With `?degrees=30` in the address it starts still, at that angle.

import { element } from './element.js';
import { positions } from './mesh.js';
import { firstHit, rayUnder, type Hit, type Pixel } from './pick.js';
import { createRenderer } from './renderer.js';
import { cameraMatrix, modelMatrix } from './scene.js';

const DEGREES_PER_MS = 0.02;

const canvas = element('canvas', HTMLCanvasElement);
const status = element('#status', HTMLOutputElement);
const turning = element('#turning', HTMLInputElement);
const degrees = element('#degrees', HTMLInputElement);

const gl = canvas.getContext('webgl2');
if (!gl) throw new Error((status.value = 'This page needs WebGL 2.'));
const draw = createRenderer(gl);
let pointer: Pixel | undefined;

function caption(hit: Hit | undefined): string {
  if (!hit) return 'Point at the bunny';
  const coordinates = hit.point.toArray().map((value) => value.toFixed(2));
  return `Triangle ${hit.triangle}\nat (${coordinates.join(', ')})`;
}

function render(): void {
  const viewport = { width: canvas.clientWidth, height: canvas.clientHeight };
  if (viewport.width === 0 || viewport.height === 0) return;
  const model = modelMatrix(degrees.valueAsNumber);
  const camera = cameraMatrix(viewport.width / viewport.height);
  const hit = pointer && firstHit(rayUnder(pointer, camera.mul(model), viewport), positions);
  draw(model, camera, hit);
  status.value = caption(hit);
}

function resize(): void {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  render();
}

function pointAt(pixel: Pixel | undefined): void {
  pointer = pixel;
  if (!turning.checked) render();
}

function animate(before: number, now: number): void {
  if (turning.checked) {
    degrees.valueAsNumber = (degrees.valueAsNumber + (now - before) * DEGREES_PER_MS) % 360;
    render();
  }
  requestAnimationFrame((next) => animate(now, next));
}

const startingAngle = new URLSearchParams(location.search).get('degrees');
degrees.value = startingAngle ?? '0';
turning.checked = startingAngle === null && !matchMedia('(prefers-reduced-motion)').matches;

for (const type of ['pointerdown', 'pointermove'] as const) {
  canvas.addEventListener(type, ({ clientX, clientY }) => pointAt({ x: clientX, y: clientY }));
}
canvas.addEventListener('pointerleave', () => pointAt(undefined));
degrees.addEventListener('input', render);
addEventListener('resize', resize);
resize();
requestAnimationFrame((now) => animate(now, now));
