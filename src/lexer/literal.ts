// A string, symbol, regexp, word list or heredoc that the lexer is in the middle of.

import type { Loc } from '../base/source/loc.js';

export const enum Quoting {
  Raw = 0,
  /** Takes escapes and interpolation. */
  Expands = 1,
  Regexp = 2,
  Words = 4,
  /** A `:` after it makes it a label. */
  MayBeLabel = 8,
}

export class Literal {
  readonly quoting: number;
  /** The bracket that nests, or -1. */
  readonly open: number;
  readonly close: number;
  readonly heredoc: Heredoc | null;
  /** The place of its opener. */
  readonly begin: number;
  readonly end: number;
  /** How many `open` brackets are unclosed. */
  depth = 0;
  /** In a word list: whether nothing has been read yet, and whether the last token was part of a word. */
  isFresh = true;
  needsSeparator = false;

  constructor(
    quoting: number,
    open: number,
    close: number,
    heredoc: Heredoc | null,
    opener: { begin: number; end: number },
  ) {
    this.begin = opener.begin;
    this.end = opener.end;
    this.quoting = quoting;
    this.open = open;
    this.close = close;
    this.heredoc = heredoc;
  }
}

export interface Heredoc {
  /** The terminator's name in the opener, without quotes. */
  readonly name: Loc;
  readonly terminatorMayIndent: boolean;
  readonly isSquiggly: boolean;
  /** Where the opener's line goes on. */
  readonly resumeAt: number;
  readonly bodyBegin: number;
  /** The least indentation of the lines so far, in columns. */
  indentation: number;
  /** Whether the last line ended in a backslash, so that the next cannot be the terminator. */
  isContinued: boolean;
}

/** What the tree needs to know of a heredoc when it ends. */
export interface HeredocBody {
  readonly loc: Loc;
  /** The columns to take off each line. */
  readonly dedent: number;
}
