// generated/readings.ts: for each lexeme, mode and spacing, the token that it is and what the lexer does next.

import { MODE_COUNT, type Mode, Spacing } from '../../src/lexer/mode.js';
import { GrammarError } from '../grammar-error.js';
import { lexemeNames, type Reading, type TokenRules } from '../scanner/rules.js';
import { banner } from './banner.js';
import { packTable } from './packing.js';

const SPACINGS: Record<NonNullable<Reading['spaces']>, (spacing: number) => boolean> = {
  before: (spacing) => (spacing & Spacing.Before) !== 0,
  after: (spacing) => (spacing & Spacing.After) !== 0,
  'before only': (spacing) => spacing === Spacing.Before,
};

/** A list that holds each item once. Numbers count from 1, so that 0 is none. */
class Numbering<Item> extends Map<Item, number> {
  numberOf(item: Item | undefined): number {
    if (item !== undefined && !this.has(item)) this.set(item, this.size + 1);
    return item === undefined ? 0 : (this.get(item) ?? 0);
  }
}

export function emitReadings(
  { lexemes, readings }: TokenRules,
  tokens: readonly string[],
  placeOf: (lexeme: string) => string,
): string {
  const names = lexemeNames(lexemes);
  const [outcomes, handlers] = [new Numbering<number>(), new Numbering<string>()];

  function outcomeOf(reading: Reading, mode: Mode): number {
    const { token, next, shorten } = reading;
    const handler = handlers.numberOf(handlerOf(reading));
    return outcomes.numberOf((shorten ?? tokens.indexOf(token ?? '')) | ((next ?? mode) << 8) | (handler << 16));
  }

  function rowOf(name: string): number[] {
    return Array.from({ length: MODE_COUNT * Spacing.Count }, (_, column) => {
      const [mode, spacing] = [Math.floor(column / Spacing.Count), column % Spacing.Count];
      const fits = ({ in: modes, spaces }: Reading): boolean =>
        (modes?.includes(mode) ?? true) && (!spaces || SPACINGS[spaces](spacing));
      const reading = Object.hasOwn(readings, name) ? readings[name].find(fits) : undefined;
      if (reading && (reading.token ?? reading.shorten)) return outcomeOf(reading, mode);
      throw new GrammarError(
        placeOf(name),
        `The lexeme ${name} is no token in some modes. End its readings with one that has a \`token\`, and no \`in\` or \`spaces\`.`,
      );
    });
  }

  const stray = Array.from({ length: MODE_COUNT * Spacing.Count }, () =>
    outcomeOf({ token: tokens[0], by: 'strayByte' }, 0),
  );
  const rows = packTable([stray, ...names.map(rowOf)]);
  return `${banner('grammar/readings.ts')}
import * as handlers from '../src/lexer/handlers.js';
import type { Handler } from '../src/lexer/lexer.js';
import * as messages from './messages.js';

/** For each lexeme, an index into OUTCOMES by mode and spacing. Lexeme 0 is a byte that starts none. */
export const READING_ROWS: readonly string[] = ${rows};

/** From the lowest byte up: the token, the next mode and the handler. */
export const OUTCOMES: Int32Array = new Int32Array([0, ${[...outcomes.keys()].join(', ')}]);

/** Handler 1 is the first. */
export const HANDLERS: readonly Handler[] = [
${[...handlers.keys()].map((handler) => `  ${handler},\n`).join('')}];
`;
}

/** The source text of the function that finishes a reading, if it needs one. */
function handlerOf({ by, warning, shorten }: Reading): string | undefined {
  const handler = shorten ? 'handlers.shorten' : by && `handlers.${by}`;
  if (!warning) return handler;
  const [message, ...fields] = warning;
  const make = `() => new messages.${message}(${fields.map((field) => JSON.stringify(field)).join(', ')})`;
  return `handlers.withWarning(${make}, ${handler ?? null})`;
}
