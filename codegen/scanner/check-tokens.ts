// Refuses tokens that cannot be written into generated/tokens.ts, and tokens that no rule takes. A reading defines its
// token by naming it, so an unused token is most often a misspelt one.

import { GrammarError } from '../grammar-error.js';
import { MOST_TOKENS } from '../limits.js';
import type { Grammar } from '../syntax/grammar.js';
import type { PlaceFinder } from './load.js';
import type { TokenDescription } from './rules.js';

/** Tokens that exist only to be named in a syntax error. */
const ALWAYS_ERRORS = ['tBACKSLASH'];

export function checkTokens(tokens: ReadonlyMap<string, TokenDescription>, placeOf: PlaceFinder): void {
  for (const [i, [name, { phrase, sample }]] of [...tokens].entries()) {
    const refuse = (message: string): never => {
      throw new GrammarError(placeOf(name), message);
    };
    if (i === 0 && name !== 'EOF') refuse(`The first token must be EOF. Move ${name} below it.`);
    if (!/^[a-z]\w*$/i.test(name)) refuse(`\`${name}\` cannot name a token. Write it like \`tCOMMA\`.`);
    if (!phrase || !sample) refuse(`The token ${name} needs a \`phrase\` and a \`sample\`. Give it both.`);
    if (i === MOST_TOKENS)
      refuse(`The tables have room for ${MOST_TOKENS} tokens. Let one token serve several lexemes.`);
  }
}

export function refuseUnusedTokens({ terminals, productions }: Grammar, placeOf: PlaceFinder): void {
  const used = new Set([terminals[0], ...ALWAYS_ERRORS, ...productions.flatMap(({ symbols }) => symbols)]);
  const unused = terminals.find((name) => !used.has(name));
  if (unused === undefined) return;
  throw new GrammarError(
    placeOf(unused),
    `No rule uses the token ${unused}. Write %${unused} in one, or mend the spelling.`,
  );
}
