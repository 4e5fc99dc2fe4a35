// Symbols.

import { InvalidSymbol } from '../../../generated/messages.js';
import { Dsym, type Node, Str, Sym } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import { isUtf8 } from '../../base/source/utf8.js';
import { Mode } from '../../lexer/mode.js';
import type { Name } from '../../lexer/name-table.js';
import type { Parser } from '../parser.js';
import type { Word } from '../piece.js';
import { join } from './locations.js';

/** Symbols of one name share their bytes. The name of `:!@` is shorter than its spelling. */
function bytesOf({ lexer: { input } }: Parser, name: Name, { begin, end }: Loc): Uint8Array {
  name.symbol ??= input.view(begin, name.isPlain ? begin + name.text.length : end);
  return name.symbol;
}

export function symbol(p: Parser, colon: Loc, { value: name, loc }: Word): Node {
  p.lexer.mode = Mode.Operator;
  return new Sym(bytesOf(p, name, loc), colon, null, join(colon, loc));
}

/** A label, or a name after `alias` or `undef`. */
export function bareSymbol(p: Parser, name: Name, loc: Loc): Node {
  return new Sym(bytesOf(p, name, loc), null, null, loc);
}

export function quotedSymbol(p: Parser, open: Loc, parts: Node[], close: Loc): Node {
  const whole = join(open, close);
  if (parts.length === 1 && parts[0] instanceof Str) return symbolOfText(p, parts[0].value, open, close, whole);
  return new Dsym(parts, open, close, whole);
}

/** Unlike a string, a symbol must be valid in its encoding. */
export function symbolOfText(p: Parser, name: Uint8Array, open: Loc | null, close: Loc | null, whole: Loc): Node {
  if (p.lexer.encoding === 'utf-8' && !isUtf8(name)) p.error(new InvalidSymbol('UTF-8'), whole);
  return new Sym(name, open, close, whole);
}
