// JavaScript cannot catch a full heap: it ends the process. The size of the input says little about that of its result,
// so a large one is metered by its tokens, each at about the most that it can add. Ordinary files never come here.

import { TokenType } from '../../generated/tokens.js';
import { MAX_RESULT_MEGABYTES } from '../base/limits.js';
import type { Lexer } from './lexer.js';
import { lexAhead } from './look-ahead.js';

/** No input up to this many bytes can reach the limit. */
export const METERED_ABOVE: number = 4 * 1024 * 1024;

const LIMIT = MAX_RESULT_MEGABYTES * 1e6;
/** Building a tree up to the limit takes half a minute. So the meter looks ahead here, and each time it has doubled. */
const FIRST_LOOK = 25e6;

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
  #lastLook = { bytes: 0, position: 0 };
  #nextLook = FIRST_LOOK;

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
    const lexer = this.#lexer;
    this.#bytes += this.#costOf(token, lexer);
    const bytes = this.#bytes + besideTokens(lexer);
    if (bytes > LIMIT) throw new ResultTooLarge();
    // A second lexer can start only in plain code.
    if (bytes > this.#nextLook && !lexer.literal && !lexer.interpolation && lexer.afterHeredocs === 0)
      this.#look(bytes);
  }

  /** Meters the rest of the input without the parser, if at the latest rate it would pass the limit. */
  #look(bytes: number): void {
    const { position, input } = this.#lexer;
    const rate = (bytes - this.#lastLook.bytes) / (position - this.#lastLook.position);
    this.#lastLook = { bytes, position };
    this.#nextLook = 2 * bytes;
    if (bytes + rate * (input.length - position) <= LIMIT) return;
    let total = bytes;
    lexAhead(this.#lexer, (token, ahead) => {
      total += this.#costOf(token, ahead);
      if (total + besideTokens(ahead) > LIMIT) throw new ResultTooLarge();
    });
  }

  #costOf(token: TokenType, { begin, end }: Lexer): number {
    if (!this.#recordsTokens) return this.#costs[token];
    return this.#costs[token] + RECORDED_TOKEN + (end - begin === 1 ? 0 : VIEW);
  }
}

function besideTokens({ comments, magicComments, report }: Lexer): number {
  return (comments.length + 2 * magicComments.length) * COMMENT + report.diagnostics.length * DIAGNOSTIC;
}
