// The lexer only ever reads UTF-8, but what a byte above 0x7F means depends on what the file declared.

/** `'other'` is a declared legacy encoding, already transcoded to UTF-8. */
export type SourceEncoding = 'utf-8' | 'binary' | 'us-ascii' | 'other';
