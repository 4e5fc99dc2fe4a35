// Finds the tokens that broken code lacks, by trying them on the tables, fewest first.

import { TokenType } from '../../generated/tokens.js';
import type { Simulation } from './simulation.js';

/** The tokens that end a construct in code, and those that end one in a literal. */
export const CLOSERS: readonly TokenType[] = [TokenType.kEND, TokenType.tRPAREN, TokenType.tRBRACK, TokenType.tRCURLY];
export const LITERAL_CLOSERS: readonly TokenType[] = [
  TokenType.tSTRING_END,
  TokenType.tREGEXP_END,
  TokenType.tLABEL_END,
];
export const ALL_CLOSERS: readonly TokenType[] = [
  ...CLOSERS,
  TokenType.tSTRING_DEND,
  ...LITERAL_CLOSERS,
  TokenType.EOF,
];

/** They end one part of a construct and start the next. */
export const CLAUSES: readonly TokenType[] = [
  TokenType.kELSE,
  TokenType.kELSIF,
  TokenType.kWHEN,
  TokenType.kIN,
  TokenType.kRESCUE,
  TokenType.kENSURE,
];

/** The `:` of a ternary closes nothing, but any number of them can be due before something else does. */
export const ALL_ENDINGS: readonly TokenType[] = [...ALL_CLOSERS, TokenType.tCOLON];

/** Enough to bring any construct to where it can close, likeliest first. */
const FILLERS: readonly TokenType[] = [
  TokenType.tNL,
  TokenType.tCOMMA,
  TokenType.tMISSING,
  TokenType.tIDENTIFIER,
  TokenType.tCONSTANT,
  TokenType.tCOLON,
  TokenType.tASSOC,
  TokenType.tEQL,
  TokenType.kWHEN,
  TokenType.kIN,
  TokenType.tPIPE,
  TokenType.tLAMBEG,
  TokenType.tCOLON2,
  TokenType.tSPACE,
  TokenType.tGVAR,
];

const OPENERS = [TokenType.tLCURLY, TokenType.tLPAREN2];

/** `for 1` needs the most: `::`, a name, `in`, a value and a line break. */
const MOST_FILLERS = 6;

interface Insertion {
  readonly tokens: readonly TokenType[];
  readonly parser: Simulation;
}

/** The fewest fillers, up to `most`, after which one of `goals` fits; the goal is the last token. */
export function fillUpTo(
  start: Simulation,
  goals: readonly TokenType[],
  most: number = MOST_FILLERS,
): Insertion | null {
  const tried = new Set<string>();
  const attempts: Insertion[] = [{ tokens: [], parser: start }];
  for (const { tokens, parser } of attempts) {
    for (const goal of goals) {
      const next = parser.after(goal);
      if (next !== null) return { tokens: [...tokens, goal], parser: next };
    }
    if (tokens.length === most) continue;
    // Opening a bracket is the last resort, for `BEGIN` and `not`, which can be followed by nothing else.
    const fitting = FILLERS.filter((filler) => parser.accepts(filler));
    for (const filler of fitting.length > 0 ? fitting : OPENERS) {
      const next = parser.after(filler);
      if (next === null || tried.has(next.key)) continue;
      tried.add(next.key);
      attempts.push({ tokens: [...tokens, filler], parser: next });
    }
  }
  return null;
}

/** The tokens after which `token` fits, closing at most `mostClosed` constructs with `closers`. */
export function insertionBefore(
  start: Simulation,
  token: TokenType,
  mostFillers: number,
  closers: readonly TokenType[],
  mostClosed: number,
): TokenType[] | null {
  const inserted: TokenType[] = [];
  let parser = start;
  for (let closed = 0; ; closed++) {
    const direct = fillUpTo(parser, [token], mostFillers);
    if (direct !== null) return inserted.concat(direct.tokens.slice(0, -1));
    const closing = closed < mostClosed ? fillUpTo(parser, ALL_ENDINGS) : null;
    const closer = closing?.tokens.at(-1) ?? TokenType.EOF;
    if (closing !== null && closer === token) return inserted.concat(closing.tokens.slice(0, -1));
    if (closing === null || closer === TokenType.EOF || !(closers.includes(closer) || closer === TokenType.tCOLON))
      return null;
    inserted.push(...closing.tokens);
    parser = closing.parser;
  }
}
