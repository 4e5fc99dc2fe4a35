// The form of the token rules in grammar/, and their translation for moo.

import moo from 'moo';
import type { Mode } from '../../src/lexer/mode.js';

export interface Lexemes {
  /** moo rules, by the name of the lexeme. */
  readonly patterns: Readonly<Record<string, RegExp>>;
  /** Words that a pattern matches, but that are lexemes of their own, each named by its text. */
  readonly keywords: readonly string[];
  /** Fixed texts, each named by itself. */
  readonly punctuation: readonly string[];
}

export interface Reading {
  /** The modes in which it applies; all, if left out. */
  readonly in?: readonly Mode[];
  readonly spaces?: 'before' | 'after' | 'before only';
  readonly token?: string;
  /** The mode after it; the same, if left out. */
  readonly next?: Mode;
  readonly by?: string;
  /** A message of diagnostics.yaml, and its fields. */
  readonly warning?: readonly [string, ...(string | number)[]];
  /** In place of a token: the lexeme is only this many bytes long here, and is read again as that. */
  readonly shorten?: number;
}

export type Readings = Readonly<Record<string, readonly Reading[]>>;

export interface TokenDescription {
  readonly phrase: string;
  /** Its spelling in the generator's examples. These avoid a token whose sample is words in `<>`, like `<missing>`. */
  readonly sample: string;
  /** The type of what the lexer leaves in `value`. */
  readonly value?: string;
}

export type TokenDescriptions = Readonly<Record<string, TokenDescription>>;

export interface TokenRules {
  readonly lexemes: Lexemes;
  readonly readings: Readings;
  readonly tokens: TokenDescriptions;
}

export function lexemeNames({ patterns, keywords, punctuation }: Lexemes): string[] {
  return [...keywords, ...punctuation, ...Object.keys(patterns)];
}

/** The same rules as moo takes them. */
export function mooRules({ patterns, keywords, punctuation }: Lexemes): moo.Rules {
  const type = moo.keywords(Object.fromEntries(keywords.map((word) => [word, word])));
  const longestFirst = punctuation.toSorted((a, b) => b.length - a.length);
  return Object.fromEntries([
    ...Object.entries(patterns).map(([name, match]) => [name, { match, type }]),
    ...longestFirst.map((text) => [text, text]),
  ]);
}

/** Every token, with the end of input first. One that no description covers is spelled as its shortest lexeme. */
export function describeTokens({ readings, tokens }: TokenRules): Map<string, TokenDescription> {
  const described = new Map(Object.entries(tokens));
  for (const [lexeme, choices] of Object.entries(readings).sort(([a], [b]) => a.length - b.length)) {
    for (const { token } of choices) {
      if (token && !described.has(token)) described.set(token, { phrase: `\`${lexeme}\``, sample: lexeme });
    }
  }
  return described;
}
