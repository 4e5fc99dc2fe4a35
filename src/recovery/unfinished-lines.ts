// Most mistakes of an edit in progress are one unfinished line: `user.`, `go(a,` or `puts "hi`. Ruby reads on into the
// next line, and the error shows somewhere else, often many times. This reads a line as if the file ended with it.

import { TokenType } from '../../generated/tokens.js';
import type { Lexer } from '../lexer/lexer.js';
import { Mode } from '../lexer/mode.js';
import { nextToken } from '../lexer/next-token.js';
import type { Loc } from '../source/loc.js';
import { ALL_ENDINGS, fillUpTo } from './insertion.js';
import { openerOf } from './opener.js';
import type { Simulation } from './simulation.js';

/** After a dot on the line above these are method names, but more likely the dot has no name yet. */
const STATEMENT_KEYWORD =
  /^(end|def|class|module|if|unless|else|elsif|case|when|while|until|begin|rescue|ensure|return)$/;

export class UnfinishedLines {
  /** Offsets on lines that may be unfinished although they gave no error, in order. */
  readonly suspects: number[] = [];
  /** The line whose break was the last token, if it is one of them. */
  justEnded: Loc | null = null;
  private readonly lexer: Lexer;
  private readonly lines: readonly Loc[];
  private passed = 0;
  private restore: (() => void) | null = null;
  private dot = -1;

  /** `lines` are in order, each without its line break. */
  constructor(lexer: Lexer, lines: readonly Loc[]) {
    this.lexer = lexer;
    this.lines = lines;
  }

  read(): TokenType {
    const { lexer } = this;
    const line = this.lines.at(this.passed);
    if (line !== undefined && this.restore === null && lexer.position >= line.begin) {
      const isPlainCode = lexer.position <= line.end && lexer.interpolation === null && !lexer.literal?.heredoc;
      if (isPlainCode) this.restore = lexer.input.cutShort(line.end);
      else this.passed++;
    }
    const token = nextToken(lexer);
    this.justEnded = null;
    this.noteSuspect(token);
    if (line === undefined || this.restore === null || token !== TokenType.EOF) return token;
    this.finish();
    this.passed++;
    this.justEnded = line;
    lexer.place(line.end, line.end + 1);
    lexer.position = lexer.nextLine(lexer.lineEnd(line.end));
    lexer.endOfInput = lexer.input.length;
    lexer.mode = Mode.Statement;
    return TokenType.tNL;
  }

  /** Puts the input back as it was. */
  finish(): void {
    this.restore?.();
    this.restore = null;
  }

  private noteSuspect(token: TokenType): void {
    const { begin, end, literal, input } = this.lexer;
    const isText = literal?.heredoc === null && (token === TokenType.tSTRING_CONTENT || token === TokenType.tSPACE);
    if (isText && input.text.slice(begin, end).includes('\n')) this.suspects.push(begin);
    const isAfterBreak = this.dot !== -1 && input.text.slice(this.dot, begin).includes('\n');
    if (isAfterBreak && STATEMENT_KEYWORD.test(input.text.slice(begin, end))) this.suspects.push(this.dot);
    this.dot = token === TokenType.tDOT || token === TokenType.tANDDOT || token === TokenType.kDEF ? begin : -1;
  }
}

/** The tokens that close the brackets and literals opened on `line`, and let its statement end. */
export function finishing(start: Simulation, line: Loc): TokenType[] {
  const inserted: TokenType[] = [];
  let parser = start;
  for (;;) {
    const closing = fillUpTo(parser, ALL_ENDINGS);
    const closer = closing?.tokens.at(-1);
    if (closing === null || closer === TokenType.kEND || closer === TokenType.EOF) break;
    // The last line of a longer list lacks only the closer.
    const endsList = inserted.length === 0 && closing.tokens.length === 1 && !parser.accepts(TokenType.tSEMI);
    const isOnLine = closer === TokenType.tCOLON || (openerOf(closing.parser)?.begin ?? line.begin) >= line.begin;
    if (!isOnLine && !endsList) break;
    inserted.push(...closing.tokens);
    parser = closing.parser;
  }
  return inserted.concat(fillUpTo(parser, [TokenType.tNL])?.tokens.slice(0, -1) ?? []);
}
