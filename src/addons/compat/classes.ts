// The plain classes of the npm package lib-ruby-parser, with its field names and its order of arguments.

import { id_to_name } from './tokens.js';

/** What every node's class extends. */
export class Node {
  declare expression_l: Loc;
}

/** What every message's class extends. */
export class Message {}

export class Loc {
  constructor(
    public begin: number,
    public end: number,
  ) {}
}

/** Our fields may share a location. Here each has its own, so that a program may change it in place. */
export function copyLoc({ begin, end }: Loc): Loc {
  return new Loc(begin, end);
}

export class Token {
  constructor(
    public token_type: number,
    public token_value: Uint8Array,
    public loc: Loc,
    /** Always `null` from `parse`: the lexer's states are not recorded. */
    public lex_state_before: number | null,
    /** Always `null` from `parse`. */
    public lex_state_after: number | null,
  ) {}

  name(): string {
    return id_to_name[this.token_type];
  }
}

export class Comment {
  constructor(
    public loc: Loc,
    public kind: string,
  ) {}
}

export class MagicComment {
  constructor(
    public kind: string,
    public key_l: Loc,
    public value_l: Loc,
  ) {}
}

export class Diagnostic {
  constructor(
    public level: 'error' | 'warning',
    public message: Message,
    public loc: Loc,
  ) {}
}

/** A line with its line break. */
export class SourceLine {
  constructor(
    public start: number,
    public end: number,
    public ends_with_eof: boolean,
  ) {}
}

export class DecodedInput {
  constructor(
    public name: string,
    public lines: SourceLine[],
    public bytes: Uint8Array,
  ) {}
}

export class ParserResult {
  constructor(
    public ast: Node | null,
    public tokens: Token[],
    public diagnostics: Diagnostic[],
    public comments: Comment[],
    public magic_comments: MagicComment[],
    public input: DecodedInput,
  ) {}
}
