// generated/keywords.ts: the keywords of block constructs, by what they do there, for error recovery.

import type { TokenDescription } from '../scanner/rules.js';
import type { Grammar } from '../syntax/grammar.js';
import { findKeywordRoles } from '../syntax/keyword-roles.js';
import { banner } from './banner.js';

export function emitKeywords(
  grammar: Grammar,
  tokens: ReadonlyMap<string, TokenDescription>,
  keywords: readonly string[],
): string {
  const words = new Map<string, string>();
  for (const [token, { sample }] of tokens) if (keywords.includes(sample)) words.set(token, sample);
  const { openers, closers, operators, clauses } = findKeywordRoles(grammar, words);
  const list = (names: readonly string[]): string => names.map((name) => `TokenType.${name}`).join(', ');
  const entry = (name: string): string => `  [TokenType.${name}, ${JSON.stringify(words.get(name))}],\n`;
  return `${banner('grammar/*.ne and grammar/lexemes.ts')}
import { TokenType } from './tokens.js';

export const BLOCK_OPENERS: readonly TokenType[] = [${list(openers)}];
export const BLOCK_CLOSERS: readonly TokenType[] = [${list(closers)}];

/** They end one part of a construct and start the next. */
export const CLAUSES: readonly TokenType[] = [${list(clauses)}];
export const WORD_OPERATORS: readonly TokenType[] = [${list(operators)}];

/** How each of the above is spelled. */
export const KEYWORD_TEXT: ReadonlyMap<TokenType, string> = new Map([
${[...openers, ...closers, ...clauses, ...operators].map(entry).join('')}]);
`;
}
