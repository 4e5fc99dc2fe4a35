// The keywords, by what they do in a block construct: as tokens for error recovery, and as text for the layers above.

import type { TokenDescription } from '../scanner/rules.js';
import type { Grammar } from '../syntax/grammar.js';
import { findKeywordRoles, type KeywordRoles } from '../syntax/keyword-roles.js';
import { banner } from './banner.js';

/** The content of each file, by its path. */
export function emitKeywords(
  grammar: Grammar,
  tokens: ReadonlyMap<string, TokenDescription>,
  keywords: readonly string[],
): Map<string, string> {
  const words = new Map<string, string>();
  for (const [token, { sample }] of tokens) if (keywords.includes(sample)) words.set(token, sample);
  const roles = findKeywordRoles(grammar, words);
  return new Map([
    ['generated/keywords.ts', asTokens(roles, words)],
    ['generated/words.ts', asText(roles, words)],
  ]);
}

function asText(roles: KeywordRoles, words: ReadonlyMap<string, string>): string {
  const { closers, clauses, operators, modifiers } = roles;
  const list = (tokens: readonly string[]): string =>
    JSON.stringify([...new Set(tokens.map((token) => words.get(token)))]);
  return `${banner('grammar/*.ne and grammar/lexemes.ts')}
export const KEYWORDS: readonly string[] = ${list([...words.keys()])};

/** They end a part of a construct. */
export const CLOSING_WORDS: readonly string[] = ${list([...closers, ...clauses])};

/** They can follow a whole expression. */
export const FOLLOWING_WORDS: readonly string[] = ${list([...closers, ...clauses, ...operators, ...modifiers])};
`;
}

function asTokens({ openers, closers, operators, clauses }: KeywordRoles, words: ReadonlyMap<string, string>): string {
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
