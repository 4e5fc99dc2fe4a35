// Past these limits, `parse` gives a diagnostic at once instead of running out of memory. docs/limits.md explains them.

/** The most symbols that the parser holds open. A level of nesting takes from one to seven. */
export const MAX_STACK_DEPTH: number = 2 ** 19 - 1;

export const MAX_INPUT_BYTES: number = 64 * 1024 * 1024;
