// Refuses lexemes that the scanner would never cut, or could not cut safely.

import { GrammarError } from '../grammar-error.js';
import { MOST_BYTE_CLASSES, MOST_CELL_VALUES } from '../limits.js';
import type { Dfa } from './dfa.js';
import type { PlaceFinder } from './load.js';
import { type Lexemes, lexemeNames } from './rules.js';

const START = 1;

export function checkLexemes(lexemes: Lexemes, dfa: Dfa, placeOf: PlaceFinder): void {
  const { rows, classOfByte } = dfa;
  const names = lexemeNames(lexemes);
  function refuse(name: string, message: string): never {
    throw new GrammarError(placeOf(name), message);
  }

  const lengths = shortestLengths(lexemes, dfa);
  for (const [i, name] of names.entries()) {
    if (names.indexOf(name) < i) refuse(name, `The lexeme ${name} is listed twice. Remove one.`);
    if (!lengths.has(name)) refuse(name, `Earlier lexemes take all that ${name} matches. Move it up, or remove it.`);
    if (lengths.get(name) === 0) refuse(name, `The lexeme ${name} matches empty text. Make it need a character.`);
  }
  const isName = (word: string): boolean =>
    Object.values(lexemes.patterns).some((pattern) => pattern.exec(word)?.[0] === word);
  const odd = lexemes.keywords.find((word) => !isName(word));
  if (odd) refuse(odd, `No pattern matches the keyword ${odd}. List it as punctuation.`);

  // The input ends in NULs, and only they stop the scanner.
  const afterNul = rows.flatMap((row, state) =>
    state === START ? rows[row[classOfByte[0]]].slice(1) : row[classOfByte[0]],
  );
  const runaway = [...distancesFrom(afterNul, dfa).keys()].map((state) => rows[state][0]).find((lexeme) => lexeme > 0);
  if (runaway) {
    const name = names[runaway - 1];
    refuse(
      name,
      `The lexeme ${name} can hold a NUL, and so run past the end of the input. Leave \\x00 out of its classes.`,
    );
  }

  const classes = Math.max(...classOfByte);
  if (classes > MOST_BYTE_CLASSES || rows.length > MOST_CELL_VALUES) {
    refuse(
      'patterns',
      `The scanner has room for ${MOST_BYTE_CLASSES} classes of bytes and ${MOST_CELL_VALUES} states, but needs ` +
        `${classes} and ${rows.length}. Make the new pattern coarser, and tell its cases apart in a handler.`,
    );
  }
}

/** For each lexeme that some text is cut as, the length of the shortest such text. */
export function shortestLengths(lexemes: Lexemes, dfa: Dfa): Map<string, number> {
  const names = lexemeNames(lexemes);
  const farthestFirst = [...distancesFrom([START], dfa)].filter(([state]) => dfa.rows[state][0] > 0).reverse();
  return new Map(farthestFirst.map(([state, length]) => [names[dfa.rows[state][0] - 1], length]));
}

/** The number of bytes to each state that can be reached, nearest first. */
function distancesFrom(states: readonly number[], { rows }: Dfa): Map<number, number> {
  const distances = new Map(states.map((state) => [state, 0]));
  for (const [state, distance] of distances) {
    for (const next of rows[state].slice(1)) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return distances;
}
