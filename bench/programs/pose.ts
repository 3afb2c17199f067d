// Samples a glTF animation, and fills the matrices that a skinning shader reads.

import { composeTransform, Matrix4f, Quaternionf, Vector3f } from 'orthant';
import type { Clip } from './clip.js';

function sampleVector(keyframes: Float32Array, frame: number, t: number): Vector3f {
  const before = Vector3f.map(keyframes, { offset: 3 * frame });
  const after = Vector3f.map(keyframes, { offset: 3 * frame + 3 });
  return before.lerp(after, t);
}

function sampleRotation(keyframes: Float32Array, frame: number, t: number): Quaternionf {
  const before = Quaternionf.fromArray(keyframes, 4 * frame);
  const after = Quaternionf.fromArray(keyframes, 4 * frame + 4);
  return before.slerp(after, t);
}

export function samplePose(clip: Clip, time: number, palette: Float32Array): void {
  const frame = Math.floor(time * clip.framesPerSecond);
  const t = time * clip.framesPerSecond - frame;
  const worlds: Matrix4f[] = [];
  for (let k = 0; k < clip.joints.length; k++) {
    const { parent, translations, rotations, scales } = clip.joints[k];
    const local = composeTransform(
      sampleVector(translations, frame, t),
      sampleRotation(rotations, frame, t),
      sampleVector(scales, frame, t),
    );
    const world = parent < 0 ? local : worlds[parent].mul(local);
    worlds.push(world);
    const inverseBind = Matrix4f.map(clip.inverseBindMatrices, { offset: 16 * k });
    world.mul(inverseBind).toArray(palette, 16 * k);
  }
}
