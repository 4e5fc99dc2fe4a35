// The parse table: one decision for each state and symbol, with precedence settling what lookahead cannot.

import { GrammarError } from '../grammar-error.js';
import { MOST_CELL_VALUES, MOST_SYMBOLS } from '../limits.js';
import { buildAutomaton, type State } from './automaton.js';
import { findLookaheads } from './lookaheads.js';
import type { NumberedGrammar, Rule } from './numbering.js';

export interface Row {
  /** The next state, for terminals and nonterminals alike. */
  readonly shifts: Map<number, number>;
  readonly reductions: Map<number, Rule>;
  /** Set where nothing else can happen. The parser then reads no token, so the action can still steer the lexer. */
  readonly onlyReduction: Rule | null;
}

export interface Conflict {
  readonly state: State;
  readonly terminal: number;
  readonly reduction: Rule;
  /** The other reduction, or null for a shift. */
  readonly rival: Rule | null;
}

export interface Table {
  readonly states: readonly State[];
  readonly rows: readonly Row[];
  readonly conflicts: readonly Conflict[];
}

export function buildTable(grammar: NumberedGrammar): Table {
  const states = buildAutomaton(grammar);
  refuseOversize(grammar, states);
  const lookaheads = findLookaheads(grammar, states);
  const conflicts: Conflict[] = [];
  const rows = states.map((state): Row => {
    const shifts = new Map([...state.transitions].map(([symbol, next]) => [symbol, next.id]));
    const reductions = new Map<number, Rule>();
    const shiftsTerminal = [...shifts.keys()].some((symbol) => grammar.isTerminal(symbol));
    if (state.reductions.length === 1 && !shiftsTerminal)
      return { shifts, reductions, onlyReduction: state.reductions[0] };
    for (const [reduction, terminals] of lookaheads[state.id]) {
      for (const terminal of terminals) {
        const winner = state.transitions.has(terminal) ? settle(grammar, reduction, terminal) : 'reduce';
        const rival = reductions.get(terminal) ?? null;
        if (winner === 'shift') continue;
        if (winner === null) conflicts.push({ state, terminal, reduction, rival: null });
        else if (rival) conflicts.push({ state, terminal, reduction, rival });
        else {
          shifts.delete(terminal);
          if (winner === 'reduce') reductions.set(terminal, reduction);
        }
      }
    }
    return { shifts, reductions, onlyReduction: null };
  });
  return { states, rows, conflicts };
}

/** Blames the alternative that has a part in the most states. */
function refuseOversize({ rules, names }: NumberedGrammar, states: readonly State[]): void {
  if (states.length + rules.length <= MOST_CELL_VALUES && names.length <= MOST_SYMBOLS) return;
  const counts = new Map<string, number>();
  for (const { kernel } of states) {
    for (const where of new Set(kernel.map(({ rule }) => rule.production.where)))
      counts.set(where, (counts.get(where) ?? 0) + 1);
  }
  const [[where, count]] = [...counts].sort(([, a], [, b]) => b - a);
  throw new GrammarError(
    where,
    `The tables have room for ${MOST_CELL_VALUES} states and rules together, and ${MOST_SYMBOLS} symbols, but the grammar ` +
      `needs ${states.length + rules.length} and ${names.length}. This alternative is the largest, with ${count} states. ` +
      'Make rules of its groups, `:?` and `inline` rules.',
  );
}

function settle(grammar: NumberedGrammar, rule: Rule, terminal: number): 'shift' | 'reduce' | 'error' | null {
  const incoming = grammar.precedenceOf(terminal);
  if (!incoming || !rule.precedence) return null;
  if (incoming.level !== rule.precedence.level) return incoming.level > rule.precedence.level ? 'shift' : 'reduce';
  return incoming.associativity === 'nonassoc' ? 'error' : incoming.associativity === 'left' ? 'reduce' : 'shift';
}
