// JavaScript cannot catch a full heap: it ends the process. The size of the input says little about that of its result,
// so a large one is metered by its tokens, each at about the most that it can add. Ordinary files never come here.

import { TokenType } from '../../generated/tokens.js';
import type { Lexer } from '../lexer/lexer.js';
import { MAX_RESULT_MEGABYTES } from './limits.js';

/** No input up to this many bytes can reach the limit. */
export const METERED_ABOVE: number = 4 * 1024 * 1024;

// In bytes of V8's heap. Most tokens can make a node, with its locations and a list or a view of its text.
const NODE = 200;
const PUNCTUATION = 50;
const COMMENT = 100;
const DIAGNOSTIC = 200;
const RECORDED_TOKEN = 96;
const VIEW = 96;

/** These add a location or a place in a list, and never a node. */
const PUNCTUATION_TOKENS: readonly TokenType[] = [
  TokenType.tNL,
  TokenType.tSEMI,
  TokenType.tSPACE,
  TokenType.tCOMMA,
  TokenType.tDOT,
  TokenType.tCOLON2,
  TokenType.tEQL,

  TokenType.tRPAREN,
  TokenType.tRBRACK,
  TokenType.tRCURLY,
  TokenType.kEND,
  TokenType.tSTRING_END,
  TokenType.tSTRING_DEND,
  TokenType.tSYMBEG,
];

/** Thrown to leave the parse, however deep in it the limit is reached. */
export class ResultTooLarge extends Error {}

export class MemoryMeter {
  readonly #lexer: Lexer;
  readonly #recordsTokens: boolean;
  readonly #costs = new Uint16Array(256).fill(NODE);
  #bytes = 0;

  constructor(lexer: Lexer, recordsTokens: boolean) {
    this.#lexer = lexer;
    this.#recordsTokens = recordsTokens;
    for (const token of PUNCTUATION_TOKENS) this.#costs[token] = PUNCTUATION;
    // `size:` is a pair, its key and its value, and a `rescue` is a clause and the node that holds it.
    this.#costs[TokenType.kRESCUE_MOD] = 2 * NODE;
    this.#costs[TokenType.kRESCUE] = 2 * NODE;
    this.#costs[TokenType.tLABEL] = 2 * NODE;
  }

  /** For the token that the lexer has just read. */
  count(token: TokenType): void {
    const { begin, end, comments, magicComments, report } = this.#lexer;
    this.#bytes += this.#costs[token];
    if (this.#recordsTokens) this.#bytes += RECORDED_TOKEN + (end - begin === 1 ? 0 : VIEW);
    const others = (comments.length + 2 * magicComments.length) * COMMENT + report.diagnostics.length * DIAGNOSTIC;
    if (this.#bytes + others > MAX_RESULT_MEGABYTES * 1e6) throw new ResultTooLarge();
  }
}
