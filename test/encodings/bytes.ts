/** The bytes of a file, written with one character for each: `'caf\xe9'` is four bytes. */
export function file(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
