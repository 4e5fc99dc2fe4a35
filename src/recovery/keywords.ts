// Recovery looks ahead at lines that the lexer has not read yet, so it must know keywords by their text. These patterns
// are made from the grammar's keywords, and so take in a new block construct by themselves. All are for `Lines.has`.

import { BLOCK_CLOSERS, BLOCK_OPENERS, CLAUSES, KEYWORD_TEXT, WORD_OPERATORS } from '../../generated/keywords.js';
import { TokenType } from '../../generated/tokens.js';

const sticky = (source: string): RegExp => new RegExp(source, 'y');

/** One of `tokens` as a keyword: `end`, but not the start of `end_time`, `end?` or `end: 1`. */
function anyOf(...tokens: TokenType[]): string {
  return `(${tokens.map((token) => KEYWORD_TEXT.get(token)).join('|')})(?![\\w?!:])`;
}

const END = anyOf(...BLOCK_CLOSERS);
const DO = anyOf(TokenType.kDO);
/** The `do` of `while ready do` is a clause, but by its text it may as well open a block. */
const CLAUSE = `(?!${anyOf(...BLOCK_OPENERS)})${anyOf(...CLAUSES)}`;

/** What is written level with the opener of its construct: `end`, `else`, `when`, `)`. */
export const CLOSER_OR_CLAUSE: RegExp = sticky(`[)\\]}]|${END}|${CLAUSE}`);

/** Any keyword of a block construct: `def`, `if`, `else`, `end`. */
export const BLOCK_KEYWORD: RegExp = sticky(anyOf(...BLOCK_OPENERS, ...CLAUSES, ...BLOCK_CLOSERS));

/** An `end` with no code after it on its line. */
export const BARE_END: RegExp = sticky(`${END}[ \\t]*(#|\\r?\\n|$)`);

/** The `end` of a block inside a list: `end,` or `end)`. */
export const END_OF_ARGUMENT: RegExp = sticky(`${END} *[,)\\]}]`);

/** What can follow the statements of a `do` block. */
export const AFTER_DO_BODY: RegExp = sticky(anyOf(TokenType.kEND, TokenType.kRESCUE, TokenType.kENSURE));

export const CLASS_OR_MODULE: RegExp = sticky(anyOf(TokenType.kCLASS, TokenType.kMODULE));

/** A line whose body is likely to hold methods or examples: `class Shop`, `describe Shop do`. */
export const CONTAINER: RegExp = sticky(`${CLASS_OR_MODULE.source}|(?!${anyOf(TokenType.kDEF)}).{0,200}\\b${DO}`);

/** The start of a line that the lexer may join to the one above: `.size`, `&& ready`, `or fail`. */
export const MAY_GO_ON: RegExp = sticky(`[.&|\\s]|${anyOf(...WORD_OPERATORS)}`);
