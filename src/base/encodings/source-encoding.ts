// The lexer only ever reads UTF-8, but what a byte above 0x7F means depends on what the file declared.

/** `'other'` is a declared legacy encoding, already transcoded to UTF-8. */
export type SourceEncoding = 'utf-8' | 'binary' | 'us-ascii' | 'other';

export interface FileEncoding {
  /** Ruby's own, whatever alias the file has. */
  readonly name: string;
  /**
   * A regexp's class of its capitals beyond ASCII; `null` if it has none. It is text, since V8 looks up the Unicode
   * properties of a regexp literal while the package loads.
   */
  readonly capitals: string | null;
}

export const UTF_8: FileEncoding = { name: 'UTF-8', capitals: '[\\p{Uppercase}\\p{Lt}]' };
