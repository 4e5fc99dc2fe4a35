import type { NumberedGrammar } from './numbering.js';
import type { Table } from './table.js';
export function closingTokens(_grammar: NumberedGrammar, table: Table): number[] {
  return table.rows.map(() => 0);
}
