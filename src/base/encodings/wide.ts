// Ruby cannot read source in UTF-16 or UTF-32. Worse, it takes the first zero byte for the end of the program, so
// such a file without a byte order mark would pass for a program of one letter.

const SAMPLE_LENGTH = 256;

/** `M` stands for a byte of a byte order mark, `0` for a zero byte and `x` for any other. */
const UTF_32 = /^(?:MM00|00MM|x000x000|000x000x)/;
const UTF_16 = /^(?:MM|x0(?:..)*x0|0x(?:..)*0x)/;

/** The name of the encoding, if `input` is UTF-16 or UTF-32, or a string made by reading either as UTF-8. */
export function detectWideEncoding(input: string | Uint8Array): 'UTF-16' | 'UTF-32' | null {
  if (kindAt(input, 0) === 'x' && kindAt(input, 1) === 'x') return null;
  // The two bytes of a mark differ.
  if (typeof input !== 'string' && input[0] !== 0 && input[0] === input[1]) return null;
  const shape = Array.from({ length: Math.min(input.length, SAMPLE_LENGTH) }, (_, at) => kindAt(input, at)).join('');
  // In a string, the mark has become two U+FFFD, and those alone could be the start of a name.
  if (typeof input === 'string' && !shape.includes('0')) return null;
  return UTF_32.test(shape) ? 'UTF-32' : UTF_16.test(shape) ? 'UTF-16' : null;
}

function kindAt(input: string | Uint8Array, at: number): 'M' | '0' | 'x' {
  const unit = typeof input === 'string' ? input.charCodeAt(at) : input[at];
  return unit === 0 ? '0' : unit === 0xfe || unit === 0xff || unit === 0xfffd ? 'M' : 'x';
}
