// The page's scene, worked out by three.js alone. Only the constants are shared.

import bunny from 'bunny';
import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  Mesh,
  MeshBasicMaterial,
  PerspectiveCamera,
  Raycaster,
  Vector2,
  Vector3,
} from 'three';
import type { Pixel } from '../../examples/webgl/page/pick.js';
import { EYE, LENS, MODEL_SCALE, TARGET, TO_LIGHT } from '../../examples/webgl/page/scene.js';
import { attractorAt, COUNT, STRIDE, vertices } from '../../examples/webgl/page/swarm.js';

export const VIEWPORT = { width: 800, height: 600 };

export interface Surface {
  readonly triangle: number;
  /** In the mesh's own coordinates. */
  readonly point: number[];
  /** The least barycentric coordinate: 0 on an edge, and a third in the middle. */
  readonly inset: number;
  /** The cosine of the angle between the normal and the light. */
  readonly facingLight: number;
}

const geometry = new BufferGeometry()
  .setAttribute('position', new Float32BufferAttribute(bunny.positions.flat(), 3))
  .setIndex(bunny.cells.flat());
geometry.computeVertexNormals();
const mesh = new Mesh(geometry, new MeshBasicMaterial({ side: DoubleSide }));
mesh.scale.setScalar(MODEL_SCALE);

const camera = new PerspectiveCamera((LENS.fovY * 180) / Math.PI, VIEWPORT.width / VIEWPORT.height);
camera.position.copy(EYE);
camera.lookAt(new Vector3().copy(TARGET));
camera.updateMatrixWorld();

export function surfaceAt({ x, y }: Pixel, degrees: number): Surface | undefined {
  mesh.rotation.y = (degrees * Math.PI) / 180;
  mesh.updateMatrixWorld();
  const raycaster = new Raycaster();
  raycaster.setFromCamera(new Vector2((2 * x) / VIEWPORT.width - 1, 1 - (2 * y) / VIEWPORT.height), camera);
  const [hit] = raycaster.intersectObject(mesh);
  return (
    hit && {
      triangle: hit.faceIndex,
      point: mesh.worldToLocal(hit.point).toArray(),
      inset: Math.min(...hit.barycoord.toArray()),
      facingLight: hit.normal.transformDirection(mesh.matrixWorld).dot(TO_LIGHT),
    }
  );
}

/** The pixels of every `every`th particle of the swarm after `steps`, by the same laws in doubles. */
export function swarmPixels(steps: number, every: number): Pixel[] {
  const dt = 1 / 60;
  return Array.from({ length: COUNT / every }, (_, k) => {
    const [position, velocity] = [0, 3].map((at) =>
      new Vector3().fromArray(vertices, STRIDE * every * k + at),
    );
    for (let step = 0; step < steps; step++) {
      const toward = new Vector3().copy(attractorAt(step * dt)).sub(position);
      velocity.addScaledVector(toward, dt * (toward.lengthSq() + 0.1) ** -1.5).y -= 0.4 * dt;
      if (position.addScaledVector(velocity, dt).y < 0) velocity.y = Math.abs(velocity.y);
    }
    const { x, y } = position.project(camera);
    return { x: Math.floor(((x + 1) * VIEWPORT.width) / 2), y: Math.floor(((1 - y) * VIEWPORT.height) / 2) };
  });
}
