// Wording for the TypeErrors that a wrong call gets.

/** What `value` is, to follow "must be a string, not ...". */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const kind = typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value;
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describeType(value)}`);
}

/** For the functions that read a whole result; the likely slip is to pass the source, or the tree alone. */
export function checkResult(result: unknown): void {
  if (typeof result === 'object' && result !== null && 'ast' in result && 'comments' in result && 'source' in result)
    return;
  throw wrongType('result', 'what parse returns', result);
}

export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}
