/** The longest search: over eleven days, and still within what a timer can count. */
export const MAX_SECONDS = 1_000_000;
export const MAX_THREADS = 256;
export const MAX_SEED = 2 ** 32 - 1;
