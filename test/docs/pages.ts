// The README and the manual, read as Markdown.

import { readdirSync, readFileSync } from 'node:fs';
import { marked, type Token } from 'marked';

export const pages: string[] = [
  ...readdirSync('.').filter((name) => name === 'README.md'),
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const read = new Map<string, Token[]>();

/** Everything on a page in reading order, what is nested in lists and tables included. */
export function tokensOf(page: string): Token[] {
  const known = read.get(page);
  if (known) return known;
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => {
    if (token.type !== 'space') tokens.push(token);
  });
  read.set(page, tokens);
  return tokens;
}
