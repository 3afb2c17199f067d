// What the binary of a loop agrees on with the run time. Generated files hold such binaries, so none of this changes.
//
// A binary imports `host.memory`, and exports `run(from, to)`, which does the turns from `from` up to `to`, four at a
// time. It stops before the first four that it cannot do, having stored nothing of them, and returns the turn it is at.

/** The doubles that a loop is given and gives back. */
export const NUMBERS_AT = 0;
export const MOST_NUMBERS = 1024;

/** Two `i32` for each stream: the address of its window in turn 0, which may have wrapped, and its step in bytes. */
export const STREAMS_AT = 8192;
export const MOST_STREAMS = 128;

/** 4,096 bytes that a binary may use as it likes during one call. */
export const SPARE_AT = 12288;

/** A binary may load this many bytes past a window or a table, and ignore them. */
export const READ_AHEAD = 262144;

/** The turns in a group. */
export const LANES = 4;

/**
 * What a turn does with its window of a stream. It only reads it (`r`), or does so before any store (`e`); or it writes
 * some of it (`w`), or all of it and reads none (`o`).
 */
export type Role = 'r' | 'e' | 'w' | 'o';
