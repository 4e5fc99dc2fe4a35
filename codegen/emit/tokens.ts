// generated/tokens.ts: the number, name and description of each token.

import type { TokenDescription } from '../scanner/rules.js';
import { banner } from './banner.js';

export function emitTokens(tokens: ReadonlyMap<string, TokenDescription>): string {
  const list = (items: readonly string[]): string => items.map((item) => `  ${item},\n`).join('');
  const names = [...tokens.keys()];
  return `${banner('grammar/tokens.ts and grammar/readings.ts')}
export const enum TokenType {
${list(names)}}

export const TOKEN_NAMES: readonly string[] = [
${list(names.map((name) => JSON.stringify(name)))}];

/** What a syntax error calls each token. */
export const TOKEN_PHRASES: readonly string[] = [
${list([...tokens.values()].map(({ phrase }) => JSON.stringify(phrase)))}];
`;
}
