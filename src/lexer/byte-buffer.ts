// Holds the text of literals that differs from their source, as after an escape. The texts share one buffer,
// because a buffer of its own for each would cost more than lexing it.

export class ByteBuffer {
  #bytes: Uint8Array | null = null;
  #begin = 0;
  #end = 0;
  /** How many of the bytes beyond ASCII that were added since the last `take` came from `\u` escapes. */
  unicodeLength = 0;

  get isEmpty(): boolean {
    return this.#begin === this.#end;
  }

  push(byte: number): void {
    this.#reserve(1)[this.#end++] = byte;
  }

  append(source: Uint8Array, begin: number, end: number): void {
    const bytes = this.#reserve(end - begin);
    for (let i = begin; i < end; i++) bytes[this.#end++] = source[i];
  }

  pushCodePoint(codePoint: number): void {
    const tail = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    if (tail > 0) this.unicodeLength += tail + 1;
    this.push([0, 0xc0, 0xe0, 0xf0][tail] | (codePoint >> (6 * tail)));
    for (let i = tail - 1; i >= 0; i--) this.push(0x80 | ((codePoint >> (6 * i)) & 0x3f));
  }

  /** All that was added since the last call. */
  take(): Uint8Array {
    const text = this.#reserve(0).subarray(this.#begin, this.#end);
    this.#begin = this.#end;
    this.unicodeLength = 0;
    return text;
  }

  #reserve(count: number): Uint8Array {
    if (this.#bytes !== null && this.#end + count <= this.#bytes.length) return this.#bytes;
    const used = this.#end - this.#begin;
    const bytes = new Uint8Array(Math.max(256, 2 * (used + count)));
    if (this.#bytes !== null) bytes.set(this.#bytes.subarray(this.#begin, this.#end));
    this.#bytes = bytes;
    this.#begin = 0;
    this.#end = used;
    return bytes;
  }
}
