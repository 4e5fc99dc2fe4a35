// Wording for the TypeErrors that a wrong call gets.

/** What `value` is, to follow "must be a string, not ...". */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const kind = typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value;
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}
