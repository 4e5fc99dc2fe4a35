// The named groups of `/(?<year>\d+)/ =~ text` are local variables, but the tree has no node for them. What looks
// like a group is none after a backslash, in a character class or in a comment.

import { bytes_to_utf8_lossy, Loc, type Node, type Regexp } from '../index.js';
import { isLocalName } from '../lexer/names.js';

export interface Capture {
  readonly name: string;
  readonly loc: Loc;
  /** Such a group sets a variable only if a keyword parameter has declared it. */
  readonly isKeyword: boolean;
}

const KEYWORDS = new Set(
  `__ENCODING__ __FILE__ __LINE__ alias and begin break case class def do else elsif end ensure false for if in module
  next nil not or redo rescue retry return self super then true undef unless until when while yield`.split(/\s+/),
);

const NAMED_GROUP = /\(\?(?:<((?:[^>)=!\\]|\\\r?\n)+)>|'([^')]+)')/y;
const COMMENT_GROUP = /\(\?#(?:[^\\)]|\\.)*\)/sy;
const OPTIONS = /\(\?([a-z]*)(?:-([a-z]*))?([:)])/y;
/** A `]` that comes first in a class is one of its members. */
const CLASS_OPENER = /\[\^?\]?/y;

export function capturesOf(regexp: Regexp, input: Uint8Array): Capture[] {
  const offsets = textOffsets(regexp.parts);
  const bytes = Uint8Array.from(offsets, (offset) => input[offset]);
  const isExtended = regexp.options?.options?.includes('x') ?? false;
  return groupNames(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''), isExtended)
    .map(({ begin, end }) => {
      const name = bytes_to_utf8_lossy(bytes.subarray(begin, end)).replace(/\\\r?\n/g, '');
      return { name, loc: new Loc(offsets[begin], offsets[end - 1] + 1), isKeyword: KEYWORDS.has(name) };
    })
    .filter(({ name }) => isLocalName(name));
}

/** Where each byte of the pattern is. A heredoc's body can part them, and before Ruby 3.3 so can `#{"text"}`. */
function textOffsets(parts: readonly Node[]): number[] {
  const offsets: number[] = [];
  for (let part of parts) {
    while (part.type === 'Begin' && part.statements.length === 1) part = part.statements[0];
    if (part.type !== 'Str') continue;
    const end = part.end_l?.begin ?? part.expression_l.end;
    for (let at = part.begin_l?.end ?? part.expression_l.begin; at < end; at++) offsets.push(at);
  }
  return offsets;
}

/** Where the names are in `pattern`, which has one character for each byte. */
function groupNames(pattern: string, isExtended: boolean): Loc[] {
  const names: Loc[] = [];
  /** For each open group, whether `#` starts a comment in it. */
  const extended = [isExtended];
  let openClasses = 0;
  let at = 0;

  function take(piece: RegExp): RegExpExecArray | null {
    piece.lastIndex = at;
    const found = piece.exec(pattern);
    if (found) at = piece.lastIndex;
    return found;
  }

  function openGroup(): void {
    const outer = extended[extended.length - 1];
    const options = take(OPTIONS);
    if (options) {
      const [, on, off = '', closer] = options;
      if (closer === ')') extended.pop();
      extended.push(!off.includes('x') && (outer || on.includes('x')));
      return;
    }
    extended.push(outer);
    const named = take(NAMED_GROUP);
    if (named) names.push(new Loc(named.index + '(?<'.length, at - 1));
    else at++;
  }

  while (at < pattern.length) {
    const character = pattern[at];
    if (character === '\\') at += 2;
    else if (take(CLASS_OPENER)) openClasses++;
    else if (openClasses > 0) openClasses -= pattern[at++] === ']' ? 1 : 0;
    else if (character === '#' && extended.at(-1)) at = pattern.indexOf('\n', at) + 1 || pattern.length;
    else if (character !== '(') {
      if (character === ')' && extended.length > 1) extended.pop();
      at++;
    } else if (!take(COMMENT_GROUP)) openGroup();
  }
  return names;
}
