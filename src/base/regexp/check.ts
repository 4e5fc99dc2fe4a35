// Ruby compiles a regexp literal while it parses, so a bad one is a syntax error, and its named groups can declare
// local variables. The rule for every check in this folder: never refuse what Ruby accepts; when unsure, accept.
//
// So these pass:
// - A property name that only a later Ruby knows, and about one unknown name in a hundred (name-filter.ts).
// - In a legacy encoding: escaped bytes that form no character, the order of a range beyond ASCII, Unicode property
//   names, and an `e` or `s` flag that names another encoding.
// - A look-behind whose length depends on a call or on case folding, or with uneven alternatives beyond ASCII.
// - Recursion that is endless only because a call or a back-reference can match nothing.
// - Oddities on which Ruby's versions disagree, such as `/\M-\777/`, `/[]a]/` and, in 3.4, `/\M-\101/`.

import type { SourceEncoding } from '../encodings/source-encoding.js';
import { binaryTextAsUtf8 } from './encodings.js';
import { RegexpFault } from './fault.js';
import { isOrdinary, isOrdinaryPiece } from './ordinary.js';
import { preprocess } from './preprocess.js';
import { SyntaxReader } from './syntax.js';

export interface RegexpCheck {
  error: string | null;
  /** The named groups, in order, each once. */
  names: readonly string[];
}

const VALID: RegexpCheck = { error: null, names: [] };

/**
 * Checks a literal without interpolation. `pattern` has its escapes still in place, `flags` are the letters after
 * the literal, and `version` is Ruby's without the dot, such as 34.
 */
export function checkRegexp(
  pattern: Uint8Array,
  flags: string,
  sourceEncoding: SourceEncoding,
  version: number,
): RegexpCheck {
  const extended = flags.includes('x');
  if (isOrdinary(pattern, extended)) return VALID;
  try {
    const preprocessed = preprocess({ pattern, flags, source: sourceEncoding, version, interpolated: false });
    const names = new SyntaxReader(preprocessed).read(extended);
    return { error: null, names: sourceEncoding === 'binary' ? names.map(binaryTextAsUtf8) : names };
  } catch (thrown) {
    return { error: reasonOf(thrown), names: [] };
  }
}

/** Checks one static piece of an interpolated literal, which need not be a whole pattern. Returns the error. */
export function checkRegexpFragment(
  pattern: Uint8Array,
  flags: string,
  sourceEncoding: SourceEncoding,
  version: number,
): string | null {
  if (isOrdinaryPiece(pattern)) return null;
  try {
    preprocess({ pattern, flags, source: sourceEncoding, version, interpolated: true });
    return null;
  } catch (thrown) {
    return reasonOf(thrown);
  }
}

function reasonOf(thrown: unknown): string {
  if (thrown instanceof RegexpFault) return thrown.message;
  throw thrown;
}
