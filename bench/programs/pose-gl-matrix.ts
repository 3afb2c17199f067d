// pose.ts for gl-matrix. Scratch values and subarrays are made once, so that a frame allocates nothing.

import { mat4, quat, vec3 } from 'gl-matrix';
import type { Clip } from './clip.js';

const [translation, scale, nextVector] = [vec3.create(), vec3.create(), vec3.create()];
const [rotation, nextRotation] = [quat.create(), quat.create()];

function sampleVector(out: vec3, keys: Float32Array, frame: number, t: number): void {
  const at = 3 * frame;
  vec3.set(out, keys[at], keys[at + 1], keys[at + 2]);
  vec3.set(nextVector, keys[at + 3], keys[at + 4], keys[at + 5]);
  vec3.lerp(out, out, nextVector, t);
}

function sampleRotation(out: quat, keys: Float32Array, frame: number, t: number): void {
  const at = 4 * frame;
  quat.set(out, keys[at], keys[at + 1], keys[at + 2], keys[at + 3]);
  quat.set(nextRotation, keys[at + 4], keys[at + 5], keys[at + 6], keys[at + 7]);
  quat.slerp(out, out, nextRotation, t);
}

export function poseSampler(clip: Clip, palette: Float32Array): (time: number) => void {
  const matricesIn = (buffer: Float32Array): mat4[] =>
    clip.joints.map((_, k) => buffer.subarray(16 * k, 16 * k + 16));
  const [inverseBinds, skins] = [matricesIn(clip.inverseBindMatrices), matricesIn(palette)];
  const worlds = matricesIn(new Float32Array(palette.length));
  return (time) => {
    const frame = Math.floor(time * clip.framesPerSecond);
    const t = time * clip.framesPerSecond - frame;
    for (let k = 0; k < clip.joints.length; k++) {
      const { parent, translations, rotations, scales } = clip.joints[k];
      sampleVector(translation, translations, frame, t);
      sampleRotation(rotation, rotations, frame, t);
      sampleVector(scale, scales, frame, t);
      const world = mat4.fromRotationTranslationScale(worlds[k], rotation, translation, scale);
      if (parent >= 0) mat4.multiply(world, worlds[parent], world);
      mat4.multiply(skins[k], world, inverseBinds[k]);
    }
  };
}
