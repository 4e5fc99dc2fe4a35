// nearley's parser drops comments and line numbers. This reads both back from its lexer: the place of each
// alternative, and the declarations that are written as `#:` comments.

import type { Token } from 'moo';
import language from 'nearley/lib/nearley-language-bootstrapped.js';
import { GrammarError } from '../grammar-error.js';
import type { Associativity } from './grammar.js';

export interface RuleLayout {
  readonly where: string;
  /** The `#:` comment above the rule. */
  readonly declaration: Declaration | null;
  readonly alternatives: string[];
}

export interface Declaration {
  readonly text: string;
  readonly where: string;
}

export interface PrecedenceLevel {
  readonly associativity: Associativity;
  readonly names: readonly string[];
  readonly where: string;
}

interface Layout {
  readonly rules: RuleLayout[];
  readonly levels: PrecedenceLevel[];
  /** The place of each `@include`. */
  readonly includes: string[];
  /** The line on which each `@{% %}` starts. */
  readonly preambles: number[];
}

const ASSOCIATIVITIES: readonly Associativity[] = ['left', 'right', 'nonassoc'];

/** `text` is known to be in nearley's notation. */
export function readLayout(file: string, text: string): Layout {
  const layout: Layout = { rules: [], levels: [], includes: [], preambles: [] };
  let declaration: Declaration | null = null;
  let depth = 0;
  let previous: string | undefined;
  language.Lexer.reset(text);
  for (const token of language.Lexer) {
    const { type } = token;
    const where = `${file}:${token.line}`;
    const declared = type === 'comment' ? readComment(token, where, layout.levels) : null;
    if (declared) {
      refuseStray(declaration);
      declaration = declared;
    }
    if (type === 'comment' || type === 'ws') continue;
    if (type === '@builtin' || (previous === '@' && type !== 'js')) {
      throw new GrammarError(where, 'The generator reads no directive but `@include` and `@{% %}`. Remove this one.');
    }
    if (type === 'js' && token.text.includes('{%', 2)) {
      throw new GrammarError(where, 'This `{%` is still open at the next one. Close it with `%}`.');
    }
    if (type === '@include') layout.includes.push(where);
    if (previous === '@') layout.preambles.push(token.line);
    if (previous === 'arrow' || (previous === '|' && depth === 0)) layout.rules.at(-1)?.alternatives.push(where);
    if (type === '(' || type === '[') depth += 1;
    if (type === ')' || type === ']') depth -= 1;
    if (type === 'arrow') {
      layout.rules.push({ where, declaration, alternatives: [] });
      declaration = null;
    }
    previous = type;
  }
  refuseStray(declaration);
  return layout;
}

/** Adds a precedence level to `levels`, or returns any other declaration. */
function readComment(comment: Token, where: string, levels: PrecedenceLevel[]): Declaration | null {
  if (!comment.text.startsWith('#:')) return null;
  const text = comment.text.slice(2).trim();
  const [first, ...names] = text.split(/\s+/);
  const associativity = ASSOCIATIVITIES.find((word) => word === first);
  if (!associativity) return { text, where };
  levels.push({ associativity, names, where });
  return null;
}

function refuseStray(declaration: Declaration | null): void {
  if (declaration === null) return;
  throw new GrammarError(
    declaration.where,
    `No rule follows \`#: ${declaration.text}\`. Put a result type just above its rule, ` +
      'and start a precedence line with `left`, `right` or `nonassoc`.',
  );
}
