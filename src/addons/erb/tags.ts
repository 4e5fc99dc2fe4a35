// Cuts a template into tags and text, by the rules of Erubi, on which Rails builds.

import type { Tag, TagKind, Template } from '../../base/source/template.js';
import { Loc } from '../../index.js';

/** A tag takes a few hundred bytes of memory, and can be written in four. */
export const MAX_TAGS = 1_000_000;

const OPENING_MARK = /<%(?:==?|[-#%])?/y;
const REST_OF_LINE = /[ \t]*\r?\n/y;
const KINDS: Readonly<Record<string, TagKind>> = { '<%=': 'output', '<%==': 'output', '<%#': 'comment' };

export interface Cut extends Template {
  /** The code and comment tags that have a line to themselves. Their line break is Ruby's, and no text. */
  readonly alone: ReadonlySet<Tag>;
}

/** `text` has one character for each byte, and starts at `start`, after a byte order mark. Stops past `MAX_TAGS`. */
export function cutTemplate(text: string, start: number): Cut {
  const tags: Tag[] = [];
  const texts: Loc[] = [];
  const alone = new Set<Tag>();
  let textBegin = start;
  for (let tag = nextTag(text, start); tag !== null && tags.length <= MAX_TAGS; tag = nextTag(text, tag.loc.end)) {
    const { kind, loc, code_l } = tag;
    const lineBegin = blanksBefore(text, loc.begin);
    const lineEnd = loc.end + matchAt(REST_OF_LINE, text, loc.end).length;
    const isAlone = kind !== 'output' && lineEnd > loc.end && (lineBegin === start || text[lineBegin - 1] === '\n');
    // `<%= total -%>` prints no line break.
    const isTrimmed = kind === 'output' && code_l.end < loc.end - '%>'.length;
    const textEnd = isAlone ? lineBegin : loc.begin;
    if (textBegin < textEnd) texts.push(new Loc(textBegin, textEnd));
    textBegin = isAlone || isTrimmed ? lineEnd : loc.end;
    tags.push(tag);
    if (isAlone) alone.add(tag);
  }
  if (textBegin < text.length) texts.push(new Loc(textBegin, text.length));
  return { tags, texts, alone };
}

/** The first `%>` ends a tag, even inside a string. `<%% ... %>` is text, and so is a `<%` that is never closed. */
function nextTag(text: string, from: number): Tag | null {
  for (let begin = text.indexOf('<%', from); begin !== -1; ) {
    const mark = matchAt(OPENING_MARK, text, begin);
    const codeBegin = begin + mark.length;
    const closer = text.indexOf('%>', codeBegin);
    if (closer === -1) break;
    if (mark !== '<%%') {
      const codeEnd = closer > codeBegin && '-='.includes(text[closer - 1]) ? closer - 1 : closer;
      return { kind: KINDS[mark] ?? 'code', loc: new Loc(begin, closer + 2), code_l: new Loc(codeBegin, codeEnd) };
    }
    begin = text.indexOf('<%', closer + 2);
  }
  return null;
}

function blanksBefore(text: string, offset: number): number {
  let at = offset;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at;
}

/** What the sticky `pattern` matches at `offset`, which may be nothing. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}
