// Generated from the files beside it by `orthant generate`. Do not edit.

export * from './particles.js';
export * from './rigid-body.js';
export * from './skinning.js';
export * from './tracker.js';
