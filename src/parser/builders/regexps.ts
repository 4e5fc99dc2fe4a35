// Regexp literals, which Ruby compiles as it parses.

import { RegexError } from '../../../generated/messages.js';
import { Begin, type Node, Regexp, RegOpt, Str } from '../../../generated/nodes.js';
import { checkRegexp, checkRegexpFragment } from '../../base/regexp/check.js';
import { Loc } from '../../base/source/loc.js';
import { isLocalName } from '../../base/source/names.js';
import type { Parser } from '../parser.js';
import { Piece } from '../piece.js';
import { refuseNumbered } from './implicit-parameters.js';
import { join } from './locations.js';

/** `closer` is the delimiter and the flags after it. */
export function regexp(p: Parser, open: Loc, parts: Node[], closer: Loc): Node {
  const close = new Loc(closer.begin, Math.min(closer.begin + 1, closer.end));
  const flagsLoc = new Loc(close.end, closer.end);
  const flags = p.text(flagsLoc).trim();
  const options = flags === '' ? null : new RegOpt([...new Set(flags)].sort().join(''), flagsLoc);
  const node = new Regexp(parts, options, open, close, join(open, closer));
  const error = close.end > close.begin ? faultOf(p, parts, flags) : null;
  if (error !== null) p.error(new RegexError(error), node.expression_l);
  return node;
}

function faultOf(p: Parser, parts: readonly Node[], flags: string): string | null {
  const {
    lexer: { encoding },
    version,
  } = p;
  const pattern = staticText(p, parts);
  if (pattern !== null) return checkRegexp(pattern, flags, encoding, version).error;
  for (const part of parts) {
    const error = part instanceof Str ? checkRegexpFragment(part.value, flags, encoding, version) : null;
    if (error !== null) return error;
  }
  return null;
}

/** If the pattern is known without running the code, declares its named groups and returns true. */
export function declareCaptures(p: Parser, { parts, options, expression_l }: Regexp): boolean {
  const pattern = staticText(p, parts);
  if (pattern === null) return false;
  const flags = options === null ? '' : p.text(options.expression_l);
  for (const text of checkRegexp(pattern, flags, p.lexer.encoding, p.version).names) {
    if (!isLocalName(text, p.lexer.input.declared)) continue;
    const name = p.lexer.names.ofText(text);
    refuseNumbered(p, new Piece(name, expression_l));
    p.scopes.assign(name);
  }
  return true;
}

/** Before 3.3, an interpolated plain string counted as part of the pattern. */
function staticText({ lexer: { buffer }, version }: Parser, parts: readonly Node[]): Uint8Array | null {
  if (parts.length === 1 && parts[0] instanceof Str) return parts[0].value;
  const texts: Uint8Array[] = [];
  for (let part of parts) {
    while (version < 33 && part instanceof Begin && part.statements.length === 1) part = part.statements[0];
    if (!(part instanceof Str)) return null;
    texts.push(part.value);
  }
  for (const text of texts) buffer.append(text, 0, text.length);
  return buffer.take();
}
