// Explains a conflict to the person who wrote the rules: both of them, and the shortest text on which they part.

import { GrammarError } from '../grammar-error.js';
import { closure, type Item, type State } from './automaton.js';
import type { NumberedGrammar, Rule } from './numbering.js';
import type { Conflict, Table } from './table.js';

const MOST_SHOWN = 5;

/** Throws unless precedence settled everything. `spell` gives a sample of a token in Ruby. */
export function refuseConflicts(grammar: NumberedGrammar, table: Table, spell: (token: string) => string): void {
  if (table.conflicts.length === 0) return;
  const prefixes = shortestPrefixes(grammar, table.states);
  const length = ({ state }: Conflict): number => prefixes[state.id].length;
  const reports = new Map<string, string>();
  const conflicts = table.conflicts.toSorted((a, b) => length(a) - length(b));
  for (const conflict of conflicts) {
    const { state, terminal, reduction } = conflict;
    const rival = rivalItem(grammar, conflict);
    const pair = `${reduction.production.where} ${rival.rule.production.where}`;
    if (reports.has(pair)) continue;
    const words = (symbols: readonly number[]): string[] => symbols.map((symbol) => spell(grammar.names[symbol]));
    const example = [...words(prefixes[state.id]), '•', ...words([terminal])].join(' ');
    reports.set(
      pair,
      `After the dot in \`${example}\`, the parser could\n` +
        `  end   ${describe(grammar, finished(reduction))}\n` +
        `  ${conflict.rival ? 'end  ' : 'go on'} ${describe(grammar, rival)}`,
    );
  }
  throw new GrammarError(
    conflicts[0].reduction.production.where,
    [
      `${reports.size} conflict(s).`,
      ...[...reports.values()].slice(0, MOST_SHOWN),
      'Make the rules differ by that token, make the shorter one `inline`, or give the rule and the token a precedence.',
    ].join('\n\n'),
  );
}

function finished(rule: Rule): Item {
  return { rule, dot: rule.symbols.length };
}

function rivalItem(grammar: NumberedGrammar, { state, terminal, reduction, rival }: Conflict): Item {
  const shifting = closure(grammar, state).find(({ rule, dot }) => rule.symbols[dot] === terminal);
  return rival ? finished(rival) : (shifting ?? finished(reduction));
}

function describe(grammar: NumberedGrammar, { rule, dot }: Item): string {
  const names = rule.symbols.map((symbol) => (grammar.isTerminal(symbol) ? '%' : '') + grammar.names[symbol]);
  return `${rule.production.where}: ${rule.production.name} -> ${names.toSpliced(dot, 0, '•').join(' ')}`;
}

/** For each state, the fewest terminals that lead there. */
function shortestPrefixes(grammar: NumberedGrammar, states: readonly State[]): number[][] {
  const prefixes: number[][] = [[]];
  const pending = [states[0]];
  for (const state of pending) {
    for (const [symbol, next] of state.transitions) {
      const prefix = [...prefixes[state.id], ...grammar.shortest[symbol]];
      if (next.id in prefixes && prefixes[next.id].length <= prefix.length) continue;
      prefixes[next.id] = prefix;
      pending.push(next);
    }
  }
  return prefixes;
}
