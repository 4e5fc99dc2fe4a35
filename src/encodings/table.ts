// The character for each code of a legacy encoding. The large tables are the runtime's, through `TextDecoder`, so
// that the package need not carry them; ours are only the places where Ruby's differ.

import type { Charset } from './charsets.js';

/** Takes a character's bytes as one big-endian number, and gives `null` if Unicode has no such character. */
export type Table = (code: number) => string | null;

/** `null` if this runtime's `TextDecoder` lacks the table that `charset` builds on. */
export function loadTable({ base, corrections = {}, extendedHangul }: Charset): Table | null {
  const baseTable = base === undefined ? String.fromCharCode : loadWebTable(base);
  if (baseTable === null) return null;
  const own = extendedHangul ? listExtendedHangul(baseTable) : new Map<number, string>();
  for (const [first, run] of Object.entries(corrections)) {
    for (const [index, character] of [...run].entries()) own.set(Number(first) + index, character);
  }
  return (code) => own.get(code) ?? baseTable(code);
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

/** CP949 puts the Hangul syllables that EUC-KR lacks, in Unicode's order, on the codes that EUC-KR leaves free. */
function listExtendedHangul(eucKr: Table): Map<number, string> {
  const inEucKr = new Set<string | null>();
  for (let code = 0xb0a1; code <= 0xc8fe; code++) {
    if (isEucTrail(code & 0xff)) inEucKr.add(eucKr(code));
  }
  const extension = new Map<number, string>();
  let code = 0x8141;
  for (let point = 0xac00; point <= 0xd7a3; point++) {
    const syllable = String.fromCharCode(point);
    if (inEucKr.has(syllable)) continue;
    while (!isExtensionCode(code)) code++;
    extension.set(code++, syllable);
  }
  return extension;
}

function isExtensionCode(code: number): boolean {
  const trail = code & 0xff;
  if (isEucTrail(trail)) return code < 0xa100;
  return /[A-Za-z\x81-\xa0]/.test(String.fromCharCode(trail));
}

function isEucTrail(byte: number): boolean {
  return byte >= 0xa1 && byte <= 0xfe;
}
