// All that the lexer knows. The functions of this folder move it on, one token at a time.

import type { Message } from '../../generated/messages.js';
import type { TokenType } from '../../generated/tokens.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { SourceEncoding } from '../base/encodings/source-encoding.js';
import { Byte } from '../base/source/ascii.js';
import { bomLength } from '../base/source/bytes.js';
import type { Comment } from '../base/source/comment.js';
import type { Input } from '../base/source/input.js';
import { Loc } from '../base/source/loc.js';
import type { MagicComment } from '../base/source/magic-comment.js';
import { ByteBuffer } from './byte-buffer.js';
import type { HeredocBody, Literal } from './literal.js';
import { Mode } from './mode.js';
import { type Name, NameTable } from './name-table.js';

/**
 * Finishes a token that the tables have chosen in `mode`, and returns it or another.
 * It may also return SKIPPED, or `readAgain(lexer, length)`.
 */
export type Handler = (lexer: Lexer, token: TokenType, mode: Mode) => number;

/** Reads the next token of `literal`, or returns SKIPPED where that is a token of code. */
export type Step = (lexer: Lexer, literal: Literal) => number;

/** Says which token the hole at `loc` is read as. */
export type HoleReader = (loc: Loc) => 'name' | 'constant' | 'pair' | 'global';

/** A literal that waits for the `}` of its interpolation. */
interface Interpolation {
  readonly literal: Literal;
  readonly step: Step;
  /** The braces that were open outside it. */
  readonly outerBraces: number;
  readonly outer: Interpolation | null;
}

/** No lexeme is longer. */
export const ANY_LENGTH = 0x1fffffff;

/** There was no token here: go on from `position`. Below zero, a handler gives the most that the next lexeme may take. */
export const SKIPPED = -ANY_LENGTH;

/** The lexeme is at most `length` bytes long: read it again as that. */
export function readAgain(lexer: Lexer, length: number): number {
  lexer.position = lexer.begin;
  return -length;
}

/** A value for the fields that hold a `nesting`, when they hold none. */
export const NOWHERE = -1;

const NO_STEP: Step = () => SKIPPED;

export class Lexer {
  readonly input: Input;
  readonly bytes: Uint8Array;
  readonly encoding: SourceEncoding;
  readonly report: Reporter;
  readonly names: NameTable;
  readonly buffer: ByteBuffer = new ByteBuffer();
  readonly comments: Comment[] = [];
  readonly magicComments: MagicComment[] = [];

  /** The next byte to read. */
  position: number;
  /** The place of the last token. */
  begin = 0;
  end = 0;
  /** Its name, text or heredoc, for the tokens that have one. */
  value: Name | Uint8Array | HeredocBody | null = null;
  /** The hash of the last lexeme. */
  hash = 0;

  literal: Literal | null = null;
  step: Step = NO_STEP;
  interpolation: Interpolation | null = null;
  /** Where the next line starts, if heredoc bodies stand between it and this one; otherwise 0. */
  afterHeredocs = 0;
  /** How many brackets of any kind are open. */
  nesting = 0;
  /** Where the last one opened. */
  lastBracket = -1;
  /** How many `{` are open since the last `#{`. */
  braces = 0;
  /** Where the last token stands. As in lib-ruby-parser, that is before a last comment's final byte or heredoc's body. */
  endOfInput: number;
  /** The next `-*-`, which marks an Emacs comment. */
  emacsMark = -1;
  /** Null unless the input is a search pattern. */
  holes: HoleReader | null = null;

  // The grammar's actions set the fields below: they are the only way back from the parser to the lexer.

  mode: Mode = Mode.Statement;
  /** Names declared at this depth or deeper are local variables here. */
  visibleDepth = 1;
  /** The top says whether a `do` belongs to a `while`, `until` or `for`. */
  readonly inLoopCondition: boolean[] = [false];
  /** The top says whether a `do` belongs to a call without parentheses, and not to its last argument. */
  readonly inCommandArguments: boolean[] = [false];
  /** The `nesting` at which `{` or `do` opens the body of a `->`. */
  lambdaNesting = NOWHERE;
  /** The `nesting` at which a line break after a label ends it, in patterns and bare parameter lists. */
  bareLabelNesting = NOWHERE;
  /** Whether `...` would be a parameter of a `def`. */
  inSignature = false;

  constructor(input: Input, encoding: SourceEncoding, report: Reporter) {
    this.input = input;
    this.bytes = input.bytes;
    this.encoding = encoding;
    this.report = report;
    this.names = new NameTable(input);
    this.position = bomLength(input.bytes);
    this.endOfInput = input.length;
  }

  /** Makes the token run from `begin` to `end`, and goes on after it. */
  place(begin: number, end: number): void {
    this.begin = begin;
    this.end = end;
    this.position = end;
  }

  /** Goes on inside `literal`. */
  enter(literal: Literal, step: Step): void {
    this.literal = literal;
    this.step = step;
  }

  /** Where the text goes on after a line break that ends at `at`: past the bodies of the line's heredocs. */
  nextLine(at: number): number {
    const next = this.afterHeredocs || at;
    this.afterHeredocs = 0;
    return next;
  }

  /** Just after the next line break from `at`, or the end of the input. */
  lineEnd(at: number): number {
    const { text, length } = this.input;
    return Math.min(text.indexOf('\n', at) + 1 || length, length);
  }

  startsLine(at: number): boolean {
    return at === bomLength(this.bytes) || this.bytes[at - 1] === Byte.LineFeed;
  }

  /** Starts a part in which a `do` belongs to nothing outside, such as a bracket or the body of a `def`. */
  enclose(): void {
    this.inLoopCondition.push(false);
    this.inCommandArguments.push(false);
  }

  release(): void {
    this.inLoopCondition.pop();
    this.inCommandArguments.pop();
  }

  error(message: Message, begin: number = this.begin, end: number = this.end): void {
    const { length } = this.input;
    this.report.error(message, new Loc(Math.min(begin, length), Math.min(end, length)));
  }

  warn(message: Message, begin: number = this.begin, end: number = this.end): void {
    this.report.warn(message, new Loc(begin, end));
  }
}
