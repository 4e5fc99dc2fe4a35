// Finds the tokens that broken code lacks, by trying them on the tables, fewest first. To reach an `end`, `if total >`
// lacks an expression and a line break. Such tokens, which complete a construct without closing it, are "fillers".

import { BLOCK_CLOSERS, BLOCK_OPENERS, CLAUSES } from '../../generated/keywords.js';
import { TokenType } from '../../generated/tokens.js';
import type { Simulation } from './simulation.js';

export const BRACKET_CLOSERS: readonly TokenType[] = [TokenType.tRPAREN, TokenType.tRBRACK, TokenType.tRCURLY];
/** The tokens that end a construct in code, as opposed to a literal. */
export const CLOSERS: readonly TokenType[] = [...BLOCK_CLOSERS, ...BRACKET_CLOSERS];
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

/** The `:` of a ternary closes nothing, but `a ? b ? c` needs two, so any number can be due before a closer. */
export const ALL_ENDINGS: readonly TokenType[] = [...ALL_CLOSERS, TokenType.tCOLON];

/** With the grammar's clauses, these bring any construct to where it can close. The likeliest come first. */
const FILLERS: readonly TokenType[] = [
  TokenType.tNL,
  TokenType.tCOMMA,
  TokenType.tMISSING,
  TokenType.tIDENTIFIER,
  TokenType.tCONSTANT,
  TokenType.tCOLON,
  TokenType.tASSOC,
  TokenType.tEQL,
  TokenType.tPIPE,
  TokenType.tLAMBEG,
  TokenType.tCOLON2,
  TokenType.tSPACE,
  TokenType.tGVAR,
];

const OPENERS = [TokenType.tLCURLY, TokenType.tLPAREN2, ...BLOCK_OPENERS];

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
    for (const filler of fillersFor(parser)) {
      const next = parser.after(filler);
      if (next === null || tried.has(next.key)) continue;
      tried.add(next.key);
      attempts.push({ tokens: [...tokens, filler], parser: next });
    }
  }
  return null;
}

function fillersFor(parser: Simulation): readonly TokenType[] {
  // `case kind` cannot end without a `when`. Where an `end` fits, no clause is lacking, and none is made up.
  const lacksClause = !BLOCK_CLOSERS.some((closer) => parser.accepts(closer));
  const fitting = (lacksClause ? [...FILLERS, ...CLAUSES] : FILLERS).filter((filler) => parser.accepts(filler));
  // Opening something is the last resort, as for `BEGIN`, which can be followed by nothing but `{`.
  return fitting.length > 0 ? fitting : OPENERS;
}

/**
 * The tokens after which `token` fits, or null. They may close up to `mostClosed` constructs, with `closers`: before
 * the `}` of `each { go(1 +` they are an expression and `)`.
 */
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
