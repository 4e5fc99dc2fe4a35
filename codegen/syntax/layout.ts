// nearley's parser drops comments and line numbers. This reads both back from its lexer: the line of each
// alternative, and the declarations that are written as `#:` comments.

import type { Token } from 'moo';
import language from 'nearley/lib/nearley-language-bootstrapped.js';
import type { Associativity } from './grammar.js';

export interface RuleLayout {
  readonly line: number;
  /** What follows `#:` above the rule. */
  readonly declaration: string | null;
  readonly alternativeLines: number[];
}

export interface PrecedenceLevel {
  readonly associativity: Associativity;
  readonly names: readonly string[];
  readonly line: number;
}

export interface Layout {
  readonly rules: RuleLayout[];
  readonly levels: PrecedenceLevel[];
}

const ASSOCIATIVITIES: readonly Associativity[] = ['left', 'right', 'nonassoc'];

export function readLayout(text: string): Layout {
  const layout: Layout = { rules: [], levels: [] };
  let declaration: string | null = null;
  let depth = 0;
  let startsAlternative = false;
  language.Lexer.reset(text);
  for (const token of language.Lexer) {
    if (token.type === 'comment') declaration = readComment(token, layout.levels) ?? declaration;
    if (token.type === 'comment' || token.type === 'ws') continue;
    if (startsAlternative) layout.rules.at(-1)?.alternativeLines.push(token.line);
    if (token.type === '(' || token.type === '[') depth += 1;
    if (token.type === ')' || token.type === ']') depth -= 1;
    if (token.type === 'arrow') {
      layout.rules.push({ line: token.line, declaration, alternativeLines: [] });
      declaration = null;
    }
    startsAlternative = token.type === 'arrow' || (token.type === '|' && depth === 0);
  }
  return layout;
}

/** Adds a precedence level to `levels`, or returns any other declaration. */
function readComment({ text, line }: Token, levels: PrecedenceLevel[]): string | null {
  if (!text.startsWith('#:')) return null;
  const declaration = text.slice(2).trim();
  const [first, ...names] = declaration.split(/\s+/);
  const associativity = ASSOCIATIVITIES.find((word) => word === first);
  if (!associativity) return declaration;
  levels.push({ associativity, names, line });
  return null;
}
