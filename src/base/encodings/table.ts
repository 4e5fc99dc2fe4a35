// The character for each code of a legacy encoding. The large tables are the runtime's, through `TextDecoder`, so
// that the package need not carry them; ours are only the places where Ruby's differ.

import type { Charset } from './charsets.js';
import type { Table } from './extensions.js';

/** `null` if this runtime's `TextDecoder` lacks the table that `charset` builds on. */
export function loadTable({ base, corrections = {}, extension, read }: Charset): Table | null {
  const baseTable = base === undefined ? String.fromCharCode : loadWebTable(base);
  if (baseTable === null) return null;
  const own = extension?.(baseTable) ?? new Map<number, string>();
  for (const [first, run] of Object.entries(corrections)) {
    for (const [index, character] of [...run].entries()) own.set(Number(first) + index, character);
  }
  return (code) => own.get(code) ?? (read ? read(code, baseTable) : baseTable(code));
}

function loadWebTable(label: string): Table | null {
  try {
    const decoder = new TextDecoder(label);
    return (code) => {
      const bytes = [code >>> 24, (code >>> 16) & 0xff, (code >>> 8) & 0xff, code & 0xff].filter((byte) => byte !== 0);
      const text = decoder.decode(Uint8Array.from(bytes));
      // A decoder that does not know a pair may give up on its first byte alone, and read the second as ASCII.
      return /^[^\0-\x7f\ufffd]$/u.test(text) ? text : null;
    };
  } catch {
    return null;
  }
}
