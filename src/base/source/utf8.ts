// What counts as UTF-8: no overlong form, no surrogate and nothing past U+10FFFF.

/** The length of the character at `at`, or 0 if the bytes there are not one. */
export function characterLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  const second = bytes[at + 1];
  if (second < (first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf)) return 0;
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

export function isUtf8(bytes: Uint8Array): boolean {
  for (let at = 0, length = 0; at < bytes.length; at += length) {
    length = characterLength(bytes, at);
    if (length === 0) return false;
  }
  return true;
}
