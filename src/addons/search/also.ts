// The other spellings that a pattern can be asked to match. matcher.ts accepts them, and respell/ keeps them in a
// rewrite.

export const ALSO_NAMES = ['safe_navigation', 'no_receiver', 'root_scope', 'any_order'] as const;

/**
 * - `safe_navigation`: `user&.name` for `$X.name`
 * - `no_receiver`: `name(1)` for `$X.name($A)`
 * - `root_scope`: `::File` for `File`
 * - `any_order`: `go(b: 2, a: 1)` for `go(a: 1, b: 2)`
 */
export type Also = (typeof ALSO_NAMES)[number];

export function isAlso(name: unknown): name is Also {
  return ALSO_NAMES.some((known) => known === name);
}
