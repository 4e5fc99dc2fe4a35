// The lexer only ever reads UTF-8, but what a byte above 0x7F means depends on what the file declared.

/** `'other'` is a declared legacy encoding, already transcoded to UTF-8. */
export type SourceEncoding = 'utf-8' | 'binary' | 'us-ascii' | 'other';

export interface FileEncoding {
  /** Ruby's own, whatever alias the file has. */
  readonly name: string;
  /** Matches a name whose first character is a capital beyond ASCII; `null` if the encoding has none. */
  readonly capitals: RegExp | null;
}

export const UTF_8: FileEncoding = { name: 'UTF-8', capitals: /^[\p{Uppercase}\p{Lt}]/u };
