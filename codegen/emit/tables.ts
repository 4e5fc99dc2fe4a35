// generated/tables.ts and generated/reducer.ts: the parse table, and the function of each rule.

import type { NumberedGrammar } from '../lalr/numbering.js';
import type { Row } from '../lalr/table.js';
import { MOST_SYMBOLS_IN_RULE } from '../limits.js';
import type { Production } from '../syntax/grammar.js';
import { banner } from './banner.js';
import { packTable } from './packing.js';

export function emitTables(grammar: NumberedGrammar, rows: readonly Row[]): string {
  const lengthBits = Math.log2(MOST_SYMBOLS_IN_RULE + 1);
  const width = grammar.names.length + 1;
  const noToken = width - 1;
  // Rule 0 accepts and is never reduced by, so its number is free to mean something else.
  const needsToken = rows.length;
  const cells = rows.map(({ shifts, reductions, onlyReduction }) => {
    const row = new Array<number>(width).fill(0);
    for (const [symbol, state] of shifts) row[symbol] = state;
    for (const [terminal, rule] of reductions) row[terminal] = rows.length + rule.id;
    if (onlyReduction) row.fill(rows.length + onlyReduction.id, 0, grammar.terminalCount);
    row[noToken] = onlyReduction ? rows.length + onlyReduction.id : needsToken;
    return row;
  });
  return `${banner('grammar/*.ne')}
export const enum Table {
  Terminals = ${grammar.terminalCount},
  States = ${rows.length},
  Width = ${width},
  /** The column that says what to do before any token is read: reduce, or NeedsToken. */
  NoToken = ${noToken},
  NeedsToken = ${needsToken},
  /** An entry of RULES has the rule's length in its low bits, and the symbol that it makes above them. */
  LengthMask = ${MOST_SYMBOLS_IN_RULE},
  SymbolShift = ${lengthBits},
}

/** A row for each state and a column for each symbol: 0 for an error, a state to go to, or States + a rule to reduce by. */
export const STATE_ROWS: readonly string[] = ${packTable(cells)};

/** The symbol and the length of each rule. Rule 0 accepts. */
export const RULES: Uint16Array = new Uint16Array([${grammar.rules.map(({ target, symbols }) => (target << lengthBits) + symbols.length).join(', ')}]);
`;
}

export function emitActionList(grammar: NumberedGrammar, functions: ReadonlyMap<Production, string>): string {
  const topics = new Set([...functions.values()].map((name) => name.split('.')[0]));
  const entries = grammar.rules.map(({ production }) => {
    const rule = `${production.name} -> ${production.symbols.join(' ')}`.trim();
    return `  ${functions.has(production) ? `$${functions.get(production)}` : null}, // ${rule}\n`;
  });
  return `${banner('grammar/*.ne')}
import type { Parser } from '../src/parser/parser.js';
import type { Node } from './nodes.js';
${[...topics].map((topic) => `import * as $${topic} from './actions/${topic}.js';\n`).join('')}
/** Makes a rule's value from its symbols, the first of which is at \`values[at]\`. */
type Action = (parser: Parser, values: unknown[], at: number) => unknown;

/** For each rule; null where the first symbol's value serves. */
export const ACTIONS: readonly (Action | null)[] = [
${entries.join('')}];

/** The value of the start symbol. */
export function treeAt(values: unknown[], at: number): Node | null {
  return values[at] as Node | null;
}
`;
}
