// loops.ts for gl-matrix. Scratch values and subarrays are made once, so that a pass allocates nothing.

import { mat4, quat, vec3, type vec4 } from 'gl-matrix';

function read(out: vec3, from: Float32Array, at: number): vec3 {
  return vec3.set(out, from[at], from[at + 1], from[at + 2]);
}

function write(value: vec3 | quat, to: Float32Array, at: number): void {
  to[at] = value[0];
  to[at + 1] = value[1];
  to[at + 2] = value[2];
}

const [position, velocity, toward, spin] = [vec3.create(), vec3.create(), vec3.create(), vec3.create()];
const [orientation, turn, blend] = [quat.create(), quat.create(), mat4.create()];

export function moveParticles(particles: Float32Array, attractor: vec3, dt: number): void {
  for (let at = 0; at < particles.length; at += 8) {
    vec3.sub(toward, attractor, read(position, particles, at));
    const squared = vec3.squaredLength(toward) + 0.01;
    vec3.scaleAndAdd(
      velocity,
      read(velocity, particles, at + 3),
      toward,
      dt / (squared * Math.sqrt(squared)),
    );
    vec3.scaleAndAdd(position, position, velocity, dt);
    if (position[1] < 0) velocity[1] = Math.abs(velocity[1]);
    write(position, particles, at);
    write(velocity, particles, at + 3);
  }
}

export function moveBodies(bodies: Float32Array, dt: number): void {
  for (let at = 0; at < bodies.length; at += 16) {
    write(
      vec3.scaleAndAdd(position, read(position, bodies, at), read(velocity, bodies, at + 3), dt),
      bodies,
      at,
    );
    quat.set(orientation, bodies[at + 6], bodies[at + 7], bodies[at + 8], bodies[at + 9]);
    vec3.transformQuat(spin, read(spin, bodies, at + 10), quat.conjugate(turn, orientation));
    vec3.transformQuat(spin, vec3.mul(spin, spin, read(toward, bodies, at + 13)), orientation);
    vec3.scale(spin, spin, dt / 2);
    quat.mul(orientation, quat.set(turn, spin[0], spin[1], spin[2], 1), orientation);
    write(quat.normalize(orientation, orientation), bodies, at + 6);
    bodies[at + 9] = orientation[3];
  }
}

export function skin(
  points: Float32Array,
  joints: Uint16Array,
  weights: Float32Array,
  palette: mat4[],
  out: Float32Array,
): void {
  for (let i = 0; i < points.length / 3; i++) {
    mat4.multiplyScalar(blend, palette[joints[4 * i]], weights[4 * i]);
    for (let k = 4 * i + 1; k < 4 * i + 4; k++)
      mat4.multiplyScalarAndAdd(blend, blend, palette[joints[k]], weights[k]);
    write(vec3.transformMat4(position, read(position, points, 3 * i), blend), out, 3 * i);
  }
}

export function cull(planes: vec4[], spheres: Float32Array, visible: Uint8Array): void {
  for (let i = 0; i < visible.length; i++) {
    read(position, spheres, 4 * i);
    const least = -spheres[4 * i + 3];
    let k = 0;
    while (k < 6 && vec3.dot(planes[k] as vec3, position) + planes[k][3] >= least) k++;
    visible[i] = k === 6 ? 1 : 0;
  }
}
