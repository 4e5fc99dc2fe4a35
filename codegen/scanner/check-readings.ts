// Refuses readings that name what does not exist. The compiler sees only strings there, and would report a handler
// or a message in generated/, far from the mistake.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { GrammarError } from '../grammar-error.js';
import { MOST_HANDLERS } from '../limits.js';
import { DIAGNOSTICS_PATH, type MessageSchema, readMessages } from '../schema/diagnostics.js';
import { parseTypeScript } from '../syntax/typescript.js';
import type { PlaceFinder } from './load.js';
import type { Reading, Readings } from './rules.js';

const HANDLERS_PATH = 'src/lexer/handlers.ts';
const KEYS = ['in', 'spaces', 'token', 'next', 'by', 'warning', 'shorten'];
const SPACES = [undefined, 'before', 'after', 'before only'];

/** `lengths` has the shortest length of each lexeme. */
export function checkReadings(
  root: string,
  readings: Readings,
  lengths: ReadonlyMap<string, number>,
  placeOf: PlaceFinder,
): void {
  const read = (file: string): string => readFileSync(path.join(root, file), 'utf8');
  // The handlers import generated/, which may not be there yet, so their names are read and not imported.
  const handlers = parseTypeScript(read(HANDLERS_PATH))
    .getExportDeclarations()
    .flatMap((declaration) =>
      declaration.getNamedExports().map((name) => (name.getAliasNode() ?? name.getNameNode()).getText()),
    );
  const messages = readMessages(read(DIAGNOSTICS_PATH));
  const usedHandlers = new Set(['shorten', 'strayByte']);
  function refuse(name: string, message: string): never {
    throw new GrammarError(placeOf(name), message);
  }

  for (const [lexeme, choices] of Object.entries(readings)) {
    const length = lengths.get(lexeme) ?? refuse(lexeme, `There is no lexeme ${lexeme}. Add it to grammar/lexemes.ts.`);
    if (!Array.isArray(choices)) refuse(lexeme, `The readings of ${lexeme} are not a list. Put them in [ ].`);
    for (const reading of choices) {
      const { by, warning } = reading;
      const fault = shapeFault(reading, length) ?? (warning && fieldsFault(warning, messages));
      if (fault) refuse(lexeme, `A reading of ${lexeme} ${fault}`);
      if (by && !handlers.includes(by))
        refuse(by, `There is no handler ${by}. Export it from ${HANDLERS_PATH}, or mend the spelling.`);
      if (warning && !messages.some(({ name }) => name === warning[0])) {
        refuse(warning[0], `There is no message ${warning[0]}. Add it to ${DIAGNOSTICS_PATH}, or mend the spelling.`);
      }
      if (by ?? warning) usedHandlers.add(`${by ?? ''}${warning ?? ''}`);
      if (usedHandlers.size > MOST_HANDLERS) {
        refuse(lexeme, `The table has room for ${MOST_HANDLERS} handlers and warnings. Share one.`);
      }
    }
  }
  const unread = [...lengths.keys()].find((lexeme) => !Object.hasOwn(readings, lexeme));
  if (unread) refuse(unread, `The lexeme ${unread} has no readings. Add \`'${unread}': [{ token: ..., next: ... }]\`.`);
}

function shapeFault(reading: Reading, length: number): string | null {
  const { in: modes, next, spaces, token, shorten } = reading;
  const unknown = Object.keys(reading).find((key) => !KEYS.includes(key));
  if (unknown) return `has the unknown key \`${unknown}\`. Use ${KEYS.join(', ')}.`;
  const named = [
    ...('in' in reading ? (Array.isArray(modes) ? modes : [null]) : []),
    ...('next' in reading ? [next] : []),
  ];
  if (!named.every(Number.isInteger))
    return 'names an unknown mode. `in` lists modes of src/lexer/mode.ts, and `next` is one.';
  if (!SPACES.includes(spaces)) return `has \`spaces: '${spaces}'\`. Use 'before', 'after' or 'before only'.`;
  if ((token === undefined) === (shorten === undefined))
    return 'needs either `token` or `shorten`. Give it one of them.';
  if (shorten === undefined || (shorten >= 1 && shorten < length)) return null;
  return `would be read again for ever. Make \`shorten\` at least 1 and less than ${length}, the lexeme's shortest length.`;
}

function fieldsFault(
  [name, ...values]: NonNullable<Reading['warning']>,
  messages: readonly MessageSchema[],
): string | null {
  const fields = messages.find((message) => message.name === name)?.fields;
  const types = fields?.map(({ type }) => (type === 'byte' ? 'number' : type));
  if (!fields || String(types) === String(values.map((value) => typeof value))) return null;
  const wanted = [`'${name}'`, ...fields.map((field) => `${field.name}: ${field.type}`)];
  return `gives its warning the wrong fields. Write [${wanted.join(', ')}].`;
}
