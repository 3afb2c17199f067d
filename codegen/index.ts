// `orthant/codegen`: the generator as a function.

export { GenerateError } from './cli/generate-error.js';
export { generate } from './cli/generate.js';
export type { GeneratedFile, GenerateOptions, GenerateResult } from './cli/types.js';
export type { Diagnostic } from './kernels/diagnostics.js';
export { KernelError } from './kernels/refusal.js';
