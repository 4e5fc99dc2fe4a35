// Past these limits, `parse` gives a diagnostic at once instead of running out of memory. docs/limits.md explains them.

/** The most symbols that the parser holds open: one less than a power of two, since its stack grows by doubling. */
export const MAX_STACK_DEPTH: number = 2 ** 19 - 1;

/** The nesting that always fits in that stack, since one level takes at most ten symbols. */
export const MAX_NESTING = 50_000;

export const MAX_INPUT_BYTES: number = 64 * 1024 * 1024;
