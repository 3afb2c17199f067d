export * from './classes.js';
export { Frustum } from './frustum.js';
export type { AlignedBox, AlignedBoxClass, AlignedBoxJson, BoxCorner } from './types/aligned-box.js';
export type { FrustumApi, FrustumClass, FrustumJson, FrustumOptions } from './types/frustum.js';
export type { Hyperplane, Hyperplane2Class, Hyperplane3Class, HyperplaneJson } from './types/hyperplane.js';
export type {
  ParametrizedLine,
  ParametrizedLine2Class,
  ParametrizedLine3Class,
  ParametrizedLineJson,
  TriangleOptions,
} from './types/parametrized-line.js';
export type { Sphere, SphereClass, SphereJson } from './types/sphere.js';
