// The swarm moves until told to stop. With `?steps=40` in the address it starts still, after that many steps, and with
// `&plain` those are taken by the plain function.

import { moveParticles as fused } from '../../kernels/generated/particles.js';
import { moveParticles as plain } from '../../kernels/particles.js';
import { element } from './element.js';
import { createPointRenderer } from './points.js';
import { cameraMatrix } from './scene.js';
import { attractorAt, COUNT, positions, STRIDE, velocities, vertices } from './swarm.js';

const DT = 1 / 60;
const MOST_FIRST_STEPS = 600;

/** The times shown are means over this many frames, since a browser's clock is coarse. */
const FRAMES_A_REPORT = 10;

const canvas = element('canvas', HTMLCanvasElement);
const status = element('#status', HTMLOutputElement);
const moving = element('#moving', HTMLInputElement);
const fusing = element('#fusing', HTMLInputElement);

const gl = canvas.getContext('webgl2');
if (!gl) throw new Error((status.value = 'This page needs WebGL 2.'));
const draw = createPointRenderer(gl, vertices, STRIDE);
let steps = 0;
let spent = { frames: 0, inSteps: 0, inFrames: 0 };

function step(): void {
  (fusing.checked ? fused : plain)(positions, velocities, attractorAt(steps++ * DT), DT);
}

function render(): void {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) =>
    Math.round(size * devicePixelRatio),
  );
  if (width === 0 || height === 0) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  draw(cameraMatrix(width / height));
}

function report(...lines: string[]): void {
  status.value = [
    `${COUNT.toLocaleString('en')} particles, ${fusing.checked ? 'fused' : 'plain'}`,
    ...lines,
  ].join('\n');
  spent = { frames: 0, inSteps: 0, inFrames: 0 };
}

function animate(before: number, now: number): void {
  if (moving.checked) {
    const start = performance.now();
    step();
    spent.inSteps += performance.now() - start;
    spent.inFrames += now - before;
    render();
    const mean = (total: number): string => (total / FRAMES_A_REPORT).toFixed(2);
    if (++spent.frames === FRAMES_A_REPORT)
      report(`Step: ${mean(spent.inSteps)} ms`, `Frame: ${mean(spent.inFrames)} ms`);
  }
  requestAnimationFrame((next) => animate(now, next));
}

const query = new URLSearchParams(location.search);
fusing.checked = !query.has('plain');
moving.checked = !query.has('steps') && !matchMedia('(prefers-reduced-motion)').matches;
while (steps < Math.min(Number(query.get('steps')), MOST_FIRST_STEPS)) step();

fusing.addEventListener('change', () => report());
addEventListener('resize', render);
report();
render();
requestAnimationFrame((now) => animate(now, now));
