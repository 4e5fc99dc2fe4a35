// Turns the pattern of a lexeme into a nondeterministic automaton over bytes.

import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';

export class NfaState {
  readonly onByte: [bytes: readonly number[], next: NfaState][] = [];
  readonly free: NfaState[] = [];
  /** The lexeme that ends here. Of two, the lower number wins. */
  lexeme: number = Number.POSITIVE_INFINITY;
}

export class UnsupportedPattern extends Error {}

/** Adds a path for `pattern` from `start`, and returns the state at its end. */
export function addPattern(start: NfaState, pattern: RegExp | string): NfaState {
  const source = typeof pattern === 'string' ? pattern : pattern.source;
  const [wide] = /[^\0-\x7f]|(?<!\\)\\u(?!00)\w{4}/u.exec(source) ?? [];
  if (wide) throw new UnsupportedPattern(wide);
  if (typeof pattern === 'string')
    return [...pattern].reduce((state, character) => addBytes(state, [character.charCodeAt(0)]), start);
  if (pattern.flags) throw new UnsupportedPattern(`/${pattern.flags}`);
  return addAlternatives(start, parseRegExpLiteral(pattern).pattern.alternatives);
}

function addAlternatives(start: NfaState, alternatives: readonly AST.Alternative[]): NfaState {
  const end = new NfaState();
  for (const { elements } of alternatives) elements.reduce(addElement, start).free.push(end);
  return end;
}

function addElement(start: NfaState, element: AST.Element): NfaState {
  if (element.type === 'Group') return addAlternatives(start, element.alternatives);
  if (element.type !== 'Quantifier') return addBytes(start, bytesOf(element));
  const isBounded = element.max !== Number.POSITIVE_INFINITY;
  if (!element.greedy || element.min > 1 || (isBounded && element.max > 1)) throw new UnsupportedPattern(element.raw);
  const [entry, end] = [new NfaState(), new NfaState()];
  start.free.push(entry, ...(element.min === 0 ? [end] : []));
  addElement(entry, element.element).free.push(end, ...(isBounded ? [] : [entry]));
  return end;
}

function addBytes(start: NfaState, bytes: readonly number[]): NfaState {
  const next = new NfaState();
  start.onByte.push([bytes, next]);
  return next;
}

function bytesOf(element: AST.Element): number[] {
  if (element.type !== 'Character' && element.type !== 'CharacterClass' && element.type !== 'CharacterSet') {
    throw new UnsupportedPattern(element.raw);
  }
  const matcher = new RegExp(element.raw);
  return Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => matcher.test(String.fromCharCode(byte)));
}
