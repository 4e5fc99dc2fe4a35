// Strings, heredocs, shell commands and word lists.

import { Array as ArrayNode, Dstr, Dsym, Heredoc, type Node, Str, XHeredoc, Xstr } from '../../../generated/nodes.js';
import { Loc } from '../../base/source/loc.js';
import type { HeredocBody } from '../../lexer/literal.js';
import type { Parser } from '../parser.js';
import type { Piece, Text } from '../piece.js';
import { dedent } from './dedent.js';
import { around, join } from './locations.js';
import { symbolOfText } from './symbols.js';

type Closer = Piece<HeredocBody | null>;

export function text({ value, loc }: Text): Node {
  return new Str(value, null, null, loc);
}

export function character({ value, loc }: Text): Node {
  return new Str(value, new Loc(loc.begin, loc.begin + 1), null, loc);
}

export function string(p: Parser, open: Loc, parts: Node[], { value: body, loc: close }: Closer): Node {
  if (body !== null) return new Heredoc(dedent(p, parts, body.dedent), body.loc, close, open);
  if (parts.length === 0) return new Str(p.lexer.input.view(open.end, open.end), open, close, join(open, close));
  const only = parts[0];
  if (parts.length > 1 || !(only instanceof Str)) return new Dstr(parts, open, close, join(open, close));
  only.begin_l = open;
  only.end_l = close;
  only.expression_l = join(open, close);
  return only;
}

export function shellCommand(p: Parser, open: Loc, parts: Node[], { value: body, loc: close }: Closer): Node {
  if (body !== null) return new XHeredoc(dedent(p, parts, body.dedent), body.loc, close, open);
  return new Xstr(parts, open, close, join(open, close));
}

/** `"a" "b"`, or the parts of one word in a list. */
export function concatenation(parts: Node[]): Node {
  return new Dstr(parts, null, null, around(parts));
}

export function word(parts: Node[]): Node {
  return parts.length === 1 && parts[0] instanceof Str ? parts[0] : concatenation(parts);
}

export function wordList(open: Loc, words: Node[], close: Closer): Node {
  return new ArrayNode(words, open, close.loc, join(open, close.loc));
}

export function symbolList(p: Parser, open: Loc, words: Node[], close: Closer): Node {
  const symbols = words.map((item) => {
    if (item instanceof Str) return symbolOfText(p, item.value, null, null, item.expression_l);
    return new Dsym(item instanceof Dstr ? item.parts : [item], null, null, item.expression_l);
  });
  return wordList(open, symbols, close);
}
