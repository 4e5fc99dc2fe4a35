// The named groups of `/(?<year>\d+)/ =~ text` are local variables, but the tree has no node for them. What looks
// like a group is none after a backslash, in a character class or in a comment.
// Whether a name starts with a capital, and so declares nothing, is judged as in UTF-8 whatever the file's encoding.

import { KEYWORDS } from '../../../generated/words.js';
import { isLocalName } from '../../base/source/names.js';
import { lastAtOrBelow } from '../../base/source/search.js';
import { Loc, type Node, type Regexp, type Source } from '../../index.js';
import { withoutParentheses } from './values.js';

export interface Capture {
  readonly name: string;
  readonly loc: Loc;
  /** Such a group sets a variable only if a keyword parameter has declared it. */
  readonly isKeyword: boolean;
}

const NAMED_GROUP = /\(\?(?:<((?:[^>)=!\\]|\\\r?\n)+)>|'([^')]+)')/y;
const COMMENT_GROUP = /\(\?#(?:[^\\)]|\\.)*\)/sy;
const OPTIONS = /\(\?([a-z]*)(?:-([a-z]*))?([:)])/y;
/** A `]` that comes first in a class is one of its members. */
const CLASS_OPENER = /\[\^?\]?/y;

export function capturesOf({ parts, options }: Regexp, source: Source): Capture[] {
  const pieces = parts.flatMap(textOf);
  const starts: number[] = [];
  let pattern = '';
  for (const piece of pieces) {
    starts.push(pattern.length);
    pattern += source.text(piece);
  }

  /** The offset of `index`, counted from the piece that holds the character at `within`. */
  function offsetOf(index: number, within: number): number {
    const piece = lastAtOrBelow(starts, within);
    return source.offset_of_index(source.position(pieces[piece].begin).index + index - starts[piece]);
  }

  return groupNames(pattern, options?.options?.includes('x') ?? false)
    .map(({ begin, end }) => {
      const name = pattern.slice(begin, end).replace(/\\\r?\n/g, '');
      return { name, loc: new Loc(offsetOf(begin, begin), offsetOf(end, end - 1)), isKeyword: KEYWORDS.includes(name) };
    })
    .filter(({ name }) => isLocalName(name));
}

/** A heredoc's body can part the text of a regexp, and before Ruby 3.3 so can `#{"text"}`. */
function textOf(part: Node): Loc[] {
  const text = withoutParentheses(part);
  if (text.type !== 'Str') return [];
  return [new Loc(text.begin_l?.end ?? text.expression_l.begin, text.end_l?.begin ?? text.expression_l.end)];
}

/** Where the names are in `pattern`, as indexes. */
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
    else if (character === '[' && take(CLASS_OPENER)) openClasses++;
    else if (openClasses > 0) openClasses -= pattern[at++] === ']' ? 1 : 0;
    else if (character === '#' && extended.at(-1)) at = pattern.indexOf('\n', at) + 1 || pattern.length;
    else if (character !== '(') {
      if (character === ')' && extended.length > 1) extended.pop();
      at++;
    } else if (!take(COMMENT_GROUP)) openGroup();
  }
  return names;
}
