// Makes one grammar of the files, and refuses names that mean nothing and rules that nothing uses.

import { GrammarError } from '../grammar-error.js';
import type { Grammar, Production } from './grammar.js';
import { inlineRules, writtenOf } from './inline.js';
import type { SyntaxFiles } from './read.js';

export function resolveGrammar(files: SyntaxFiles, terminals: readonly string[]): Grammar {
  const productions = inlineRules(files.rules);
  const types = new Map<string, string>();
  for (const rule of files.rules) {
    const written = writtenOf(rule);
    if (written && !written.inline) types.set(rule.name, written.type);
  }
  checkSymbols(files, terminals);
  checkPrecedences(files, productions, terminals);
  checkUse(files, productions);
  return {
    terminals,
    types,
    precedences: files.precedences,
    productions: productions.map((rule) => ({ ...rule, symbols: rule.symbols.map((name) => name.replace('%', '')) })),
  };
}

function checkSymbols({ rules }: SyntaxFiles, terminals: readonly string[]): void {
  const names = new Set(rules.map((rule) => rule.name));
  // The rules that nearley makes for groups come just before the alternative that holds them.
  let where = '';
  for (const rule of rules.toReversed()) {
    where = writtenOf(rule)?.where ?? where;
    for (const symbol of rule.symbols) {
      if (typeof symbol === 'string') {
        if (names.has(symbol)) continue;
        const cure = terminals.includes(symbol) ? `A token is written %${symbol}.` : 'Define it, or mend the spelling.';
        throw new GrammarError(where, `There is no rule ${symbol}. ${cure}`);
      }
      if (symbol.token === undefined) {
        throw new GrammarError(
          where,
          'Text cannot stand in a rule. Name its token from grammar/tokens.ts, like %kEND.',
        );
      }
      if (!terminals.includes(symbol.token)) {
        throw new GrammarError(
          where,
          `There is no token %${symbol.token}. Add it to grammar/tokens.ts, or mend the spelling.`,
        );
      }
    }
  }
}

function checkPrecedences(
  { precedences }: SyntaxFiles,
  productions: readonly Production[],
  terminals: readonly string[],
): void {
  for (const { precedence, where } of productions) {
    if (precedence !== null && !precedences.has(precedence)) {
      throw new GrammarError(
        where,
        `${precedence} has no precedence. Add it to a \`#: left\`, \`#: right\` or \`#: nonassoc\` line.`,
      );
    }
  }
  for (const [name, { where }] of precedences) {
    if (!terminals.includes(name) && !productions.some(({ precedence }) => precedence === name)) {
      throw new GrammarError(
        where,
        `${name} is not a token, and no \`prec\` comment names it. Remove it, or mend the spelling.`,
      );
    }
  }
}

function checkUse({ rules }: SyntaxFiles, productions: readonly Production[]): void {
  const reached = new Set([productions[0].name]);
  for (const name of reached) {
    for (const rule of rules) {
      if (rule.name === name) for (const symbol of rule.symbols) if (typeof symbol === 'string') reached.add(symbol);
    }
  }
  for (const rule of rules) {
    const where = writtenOf(rule)?.where;
    if (where && !reached.has(rule.name) && !rule.name.includes('$')) {
      throw new GrammarError(where, `Nothing uses the rule ${rule.name}. Use it in another rule, or remove it.`);
    }
  }
}
