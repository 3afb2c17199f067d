import { batchModules } from './batches/modules.js';
import { dynamicClassesModule, fixedClassModule, indexModule } from './classes/modules.js';
import { DYNAMIC_SHAPES, FIXED_SHAPES, hasFields } from './classes/shapes.js';
import { complexClassesModule } from './complex.js';
import { geometryModules } from './geometry/modules.js';
import { loopModules } from './loops/modules.js';
import { simdModule } from './simd/module.js';
import { sparseModule } from './simd/sparse.js';
import { workspaceModule } from './simd/workspace.js';
import { solverModules } from './solvers/modules.js';
import type { Module } from './source-file.js';

/** Everything in generated/. */
export function shippedModules(): Module[] {
  const classes = [
    // Vectors last: in a bundle they then lie beside the quaternions, whose code is alike, and both compress better.
    ...[...FIXED_SHAPES]
      .sort((a, b) => +hasFields(a) - +hasFields(b))
      .map((shape) => fixedClassModule(shape, FIXED_SHAPES)),
    dynamicClassesModule(DYNAMIC_SHAPES),
  ];
  return [
    ...classes,
    indexModule(classes),
    ...loopModules(),
    ...solverModules(),
    ...geometryModules(),
    complexClassesModule(),
    simdModule(),
    sparseModule(),
    workspaceModule(),
    ...batchModules(),
  ];
}
