// The JSON form of one node, as docs/json.md fixes it. Users store it: a change here breaks their data.

import { isBytes } from '../source/bytes.js';
import { exactText, hexByte } from '../source/exact-text.js';

/** The `toJSON` of every node and message. The nodes below are left as they are, for the caller to convert in its turn. */
export function jsonForm(this: { type: string }): Record<string, unknown> {
  const form: Record<string, unknown> = { type: this.type };
  for (const [name, value] of Object.entries<unknown>(this)) form[name] = fieldForm(value);
  return form;
}

export function fieldForm(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('begin' in value && 'end' in value) return [value.begin, value.end];
  return isBytes(value) ? (exactText(value) ?? { hex: Array.from(value, hexByte).join('') }) : value;
}
