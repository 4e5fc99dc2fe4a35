// Past these limits, `parse` gives a diagnostic at once instead of running out of memory. docs/limits.md explains them.

/** The nesting that always fits on the parser's stack. */
export const MAX_NESTING = 50_000;

/** The most symbols on that stack. One level takes from one to ten. */
export const MAX_STACK_DEPTH = 500_100;

export const MAX_INPUT_BYTES: number = 64 * 1024 * 1024;

/** By the estimate of src/lexer/memory-meter.ts. Node's default heap holds 4,300 on a machine with 16 GB or more. */
export const MAX_RESULT_MEGABYTES = 3300;

/** One literal can hold an error for every other byte. */
export const MAX_DIAGNOSTICS = 1_000_000;
