// How the WebAssembly memory is divided, in bytes. The generator and the run time both read this.
// Addresses are literals, here and in simd-batch.ts: a bundler keeps a sum of constants even where nothing uses it.

/** The rows and the depth of the block of the left factor that is packed at a time. It stays in the second-level cache. */
export const PACKED_ROWS = 192;
export const PACKED_DEPTH = 256;

/** The kernels' own space comes first: one tile, one packed panel of the right factor, and the packed block. */
export const TILE_AT = 0;
export const PANEL_AT = 1024;
export const BLOCK_AT = 32768;

/**
 * A stage starts this far into a page of 4,096 bytes. A large typed array starts 16 bytes into one, and on AMD Zen 3
 * a copy to a place 1 to 31 bytes further into its page takes twenty times as long.
 */
export const STAGE_SKEW = 1024;

/** Operands that live outside the memory are copied in, in blocks with at most this many rows and columns. */
export const STAGE_SIDE = 512;
export const STAGE_BYTES = 2097152;
export const STAGES_AT = 525312;

/** The rest is lent to factorisations. */
export const SCRATCH_AT = 7340032;

/** 32 MiB. It never grows, and pages that are never touched cost nothing. */
export const MEMORY_BYTES = 33554432;
