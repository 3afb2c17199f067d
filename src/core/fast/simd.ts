import { MEMORY_BYTES } from './simd-layout.js';

/** The exports of the WebAssembly module. Addresses and steps are in bytes. */
export interface Kernels {
  readonly multiply_f32: ProductKernel;
  readonly multiply_f64: ProductKernel;
  readonly multiplySmall_f32: SmallProductKernel;
  readonly multiplySmall_f64: SmallProductKernel;
  addMultiple(length: number, x: number, y: number, factor: number): void;
  divide(length: number, x: number, divisor: number): void;
  dot(length: number, x: number, y: number): number;
  rotate(length: number, x: number, y: number, cos: number, sin: number): void;
}

type ProductKernel = (
  ...args: [
    ...[rows: number, cols: number, depth: number],
    ...[a: number, aRowStep: number, aColStep: number],
    ...[b: number, bRowStep: number, bColStep: number],
    ...[c: number, cStep: number, adds: number, alpha: number],
  ]
) => void;

type SmallProductKernel = (
  rows: number,
  cols: number,
  depth: number,
  a: number,
  b: number,
  c: number,
) => void;

/** The kernels of a running module, and their memory as each kind of float. */
export interface Simd<Exports = Kernels> {
  readonly kernels: Exports;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
}

declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE_BYTES = 65536;

/** Each module by its text, or `undefined` where it was refused. A page reports every refusal, so we ask once. */
const compiled = new Map<readonly string[], object | undefined>();

function compile(hexadecimal: readonly string[]): object | undefined {
  if (compiled.has(hexadecimal)) return compiled.get(hexadecimal);
  compiled.set(hexadecimal, undefined);
  const text = hexadecimal.join('');
  const binary = new Uint8Array(text.length / 2).map((_, k) => parseInt(text.slice(2 * k, 2 * k + 2), 16));
  const module = new WebAssembly.Module(binary);
  compiled.set(hexadecimal, module);
  return module;
}

/** Starts a module that the generator wrote, with `bytes` of memory. Gives `undefined` where it cannot run. */
export function startSimd<Exports>(hexadecimal: readonly string[], bytes: number): Simd<Exports> | undefined {
  try {
    const module = compile(hexadecimal);
    if (!module) return undefined;
    // A memory never grows: that detaches a buffer, after which V8 checks every typed array of the program for it.
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const kernels = new WebAssembly.Instance(module, { host: { memory } }).exports as Exports;
    return { kernels, f32: new Float32Array(memory.buffer), f64: new Float64Array(memory.buffer) };
  } catch {
    // WebAssembly is missing, forbidden by a Content Security Policy, without SIMD, or short of memory.
    return undefined;
  }
}

/** A running module, and the buffer of its memory. */
export interface Instance<Exports> {
  readonly kernels: Exports;
  readonly buffer: ArrayBuffer;
}

/** As `startSimd`, for modules that all have one memory. Each is started once. */
export function sharingSimd<Exports>(
  bytes: number,
): (hexadecimal: readonly string[]) => Instance<Exports> | undefined {
  const instances = new WeakMap<readonly string[], Instance<Exports> | undefined>();
  const pages = Math.ceil(bytes / PAGE_BYTES);
  let memory: { buffer: ArrayBuffer } | undefined;
  const start = (hexadecimal: readonly string[]): Instance<Exports> | undefined => {
    try {
      const module = compile(hexadecimal);
      if (!module) return undefined;
      memory ??= new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(module, { host: { memory } });
      return { kernels: exports as Exports, buffer: memory.buffer };
    } catch {
      return undefined;
    }
  };
  return (hexadecimal) => {
    if (!instances.has(hexadecimal)) instances.set(hexadecimal, start(hexadecimal));
    return instances.get(hexadecimal);
  };
}

let offered: readonly string[] | undefined;
let running: Simd | undefined;

/** Makes the kernels available, without starting them. */
export function offerSimd(hexadecimal: readonly string[]): void {
  offered = hexadecimal;
}

/** The kernels, started on first use, or `undefined` where they cannot run. */
export function simd(): Simd | undefined {
  if (offered === undefined) return running;
  running = startSimd(offered, MEMORY_BYTES);
  offered = undefined;
  return running;
}
