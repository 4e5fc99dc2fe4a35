// One deterministic automaton for all lexemes, keywords included, so that the scanner looks at each byte once.

import { GrammarError } from '../grammar-error.js';
import { addPattern, NfaState, UnsupportedPattern } from './nfa.js';
import { type Lexemes, lexemeNames } from './rules.js';

export interface Dfa {
  /** Bytes that every state treats alike share a class. Classes count from 1. */
  readonly classOfByte: readonly number[];
  /**
   * A row for each state: the lexeme that ends there, counted from 1 with 0 for none, then the next state for each
   * class. State 0 is the dead end and state 1 the start.
   */
  readonly rows: readonly (readonly number[])[];
}

export function buildDfa(lexemes: Lexemes, placeOf: (lexeme: string) => string): Dfa {
  const start = new NfaState();
  lexemeNames(lexemes).forEach((name, i) => {
    try {
      addPattern(start, Object.hasOwn(lexemes.patterns, name) ? lexemes.patterns[name] : name).lexeme = i + 1;
    } catch (error) {
      if (!(error instanceof UnsupportedPattern)) throw error;
      const cure =
        'Use ASCII, bytes like \\xc3, classes, (?:groups), |, ?, * and +, without flags. Look around in a handler.';
      throw new GrammarError(placeOf(name), `The scanner cannot match \`${error.message}\`. ${cure}`);
    }
  });
  return mergeColumns(mergeStates(determinise(start)));
}

/** Rows with a column for each byte. */
function determinise(start: NfaState): number[][] {
  const numbers = new Map<NfaState, number>();
  const ids = new Map<string, number>();
  const subsets: NfaState[][] = [];

  function idOf(states: readonly NfaState[]): number {
    const subset = new Set(states);
    for (const state of subset) {
      if (!numbers.has(state)) numbers.set(state, numbers.size);
      for (const next of state.free) subset.add(next);
    }
    const key = [...subset]
      .map((state) => numbers.get(state))
      .sort()
      .join();
    if (!ids.has(key)) ids.set(key, subsets.push([...subset]) - 1);
    return ids.get(key) ?? 0;
  }

  idOf([]);
  idOf([start]);
  const rows: number[][] = [];
  for (const subset of subsets) {
    const lexeme = Math.min(...subset.map((state) => state.lexeme));
    const edges = subset.flatMap((state) => state.onByte);
    const targets = Array.from({ length: 256 }, (): NfaState[] => []);
    for (const [bytes, next] of edges) for (const byte of bytes) targets[byte].push(next);
    rows.push([
      Number.isFinite(lexeme) ? lexeme : 0,
      ...targets.map((states) => (states.length === 0 ? 0 : idOf(states))),
    ]);
  }
  return rows;
}

function mergeStates(rows: number[][]): number[][] {
  const { groupOf, firsts } = groupEqual(rows);
  if (firsts.length === rows.length) return rows;
  return mergeStates(firsts.map(([lexeme, ...targets]) => [lexeme, ...targets.map((state) => groupOf[state])]));
}

function mergeColumns(rows: readonly number[][]): Dfa {
  const { groupOf, firsts } = groupEqual(Array.from({ length: 256 }, (_, byte) => rows.map((row) => row[byte + 1])));
  return {
    classOfByte: groupOf.map((group) => group + 1),
    rows: rows.map(([lexeme], state) => [lexeme, ...firsts.map((column) => column[state])]),
  };
}

function groupEqual(lists: readonly number[][]): { groupOf: number[]; firsts: number[][] } {
  const groups = new Map<string, number>();
  const firsts: number[][] = [];
  const groupOf = lists.map((list) => {
    const key = list.join();
    if (!groups.has(key)) groups.set(key, firsts.push(list) - 1);
    return groups.get(key) ?? 0;
  });
  return { groupOf, firsts };
}
