// A Ruby string may hold bytes that are no text. What writes a tree or a file out must not turn those into U+FFFD.

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** `bytes` as text, or `null` if they are not valid UTF-8. */
export function exactText(bytes: Uint8Array): string | null {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch (error) {
    if (error instanceof Error && error.name !== 'TypeError') throw error;
    return null;
  }
}

export function hexByte(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

/** A byte as Ruby escapes it: `\xE9`. */
export function hexEscape(byte: number): string {
  return `\\x${hexByte(byte).toUpperCase()}`;
}
