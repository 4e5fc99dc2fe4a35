// What the grammar's actions know besides their own symbols. They get it as `p`.

import type { Message } from '../../generated/messages.js';
import type { Node } from '../../generated/nodes.js';
import type { Reporter, Version } from '../base/diagnostics/reporter.js';
import type { Loc } from '../base/source/loc.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Name } from '../lexer/name-table.js';
import type { Settings } from '../options.js';
import { PendingJumps } from './pending-jumps.js';
import { Piece, type Word } from './piece.js';
import { Scopes } from './scope.js';

/** The pattern being read. Patterns nest through `^(expression)`. */
export interface PatternScope {
  readonly captured: Set<Name>;
  /** The lexer's `bareLabelNesting` outside it. */
  readonly bareLabelNesting: number;
  /** Its captures that could be part of an alternative, in order. */
  readonly captures: Loc[];
}

export class Parser {
  readonly lexer: Lexer;
  readonly report: Reporter;
  readonly version: Version;
  readonly scopes: Scopes;
  readonly jumps: PendingJumps;
  /** The definitions read so far, which recovery takes over instead of reading them again. */
  readonly methods: Node[] = [];
  pattern: PatternScope | null = null;

  constructor(lexer: Lexer, { wholeFile, locals }: Settings) {
    this.lexer = lexer;
    this.report = lexer.report;
    this.version = lexer.report.version;
    this.scopes = new Scopes(lexer);
    this.jumps = new PendingJumps(lexer.report, wholeFile);
    for (const local of locals) this.scopes.declare(lexer.names.ofText(local));
  }

  error(message: Message, loc: Loc): void {
    this.report.error(message, loc);
  }

  /** The source of a token that is all ASCII. */
  text({ begin, end }: Loc): string {
    return this.lexer.input.text.slice(begin, end);
  }

  /** The source at `loc` as a name. */
  word(loc: Loc): Word {
    return new Piece(this.lexer.names.of(this.lexer.bytes, loc.begin, loc.end), loc);
  }
}
