// The stages of generation, from grammar/ to the text of each generated file. Nothing is written here.

import { generateCodePages } from './code-pages.js';
import { emitKeywords } from './emit/keywords.js';
import { emitReadings } from './emit/readings.js';
import { emitReducer } from './emit/reducer.js';
import { emitScanner } from './emit/scanner.js';
import { emitActionList, emitTables } from './emit/tables.js';
import { emitTokens } from './emit/tokens.js';
import { refuseConflicts, refuseOverruled } from './lalr/conflicts.js';
import { NumberedGrammar } from './lalr/numbering.js';
import { takeShortcuts } from './lalr/shortcuts.js';
import { buildTable, type Table } from './lalr/table.js';
import { generatePropertyFilter } from './regexp-properties.js';
import { checkLexemes, shortestLengths } from './scanner/check-lexemes.js';
import { checkReadings } from './scanner/check-readings.js';
import { checkTokens, refuseUnusedTokens } from './scanner/check-tokens.js';
import { buildDfa } from './scanner/dfa.js';
import { loadTokenRules, placeFinder } from './scanner/load.js';
import { describeTokens, type TokenDescription } from './scanner/rules.js';
import { generateSchemaFiles } from './schema/generate.js';
import type { Grammar } from './syntax/grammar.js';
import { readSyntax } from './syntax/read.js';
import { resolveGrammar } from './syntax/resolve.js';

export interface Generation {
  /** The content of each generated file, by its path from the root. */
  readonly files: Map<string, string>;
  readonly grammar: NumberedGrammar;
  /** Before any shortcut is taken. */
  readonly table: Table;
}

/** The content of each generated file, by its path from `root`. */
export async function generate(root: string): Promise<Map<string, string>> {
  return (await runStages(root)).files;
}

/** `rewrite` may change the grammar once it is read. */
export async function runStages(root: string, rewrite = (grammar: Grammar): Grammar => grammar): Promise<Generation> {
  const rules = await loadTokenRules(root);
  const [inLexemes, inReadings] = [placeFinder(root, 'lexemes'), placeFinder(root, 'readings')];
  const dfa = buildDfa(rules.lexemes, inLexemes);
  checkLexemes(rules.lexemes, dfa, inLexemes);
  checkReadings(root, rules.readings, shortestLengths(rules.lexemes, dfa), inReadings);
  const tokens = describeTokens(rules);
  const placeOfToken = (name: string): string =>
    (name in rules.tokens ? placeFinder(root, 'tokens') : inReadings)(name);
  checkTokens(tokens, placeOfToken);
  const readings = emitReadings(rules, [...tokens.keys()], inReadings);

  const syntax = readSyntax(root, 'grammar/ruby.ne');
  const grammar = resolveGrammar(syntax, [...tokens.keys()]);
  refuseUnusedTokens(grammar, placeOfToken);
  const parser = generateParser(rewrite(grammar), tokens, syntax.preambles);
  const files = new Map([
    ...generateSchemaFiles(root),
    ...generatePropertyFilter(root),
    ...generateCodePages(),
    ['generated/tokens.ts', emitTokens(tokens)],
    ...emitKeywords(grammar, tokens, rules.lexemes.keywords),
    ['generated/scanner.ts', emitScanner(dfa)],
    ['generated/readings.ts', readings],
    ...parser.files,
  ]);
  return { ...parser, files };
}

/** The parse table and the actions. */
export function generateParser(
  grammar: Grammar,
  tokens: ReadonlyMap<string, TokenDescription>,
  preambles: ReadonlyMap<string, string>,
): Generation {
  const numbered = new NumberedGrammar(grammar);
  const table = buildTable(numbered);
  refuseConflicts(numbered, table, (token) => tokens.get(token)?.sample ?? token);
  refuseOverruled(numbered, table);
  const { files, functions } = emitReducer(grammar, tokens, preambles);
  const rows = takeShortcuts(
    table.rows,
    numbered.terminalCount,
    (rule) => rule.symbols.length === 1 && !functions.has(rule.production),
  );
  const all = new Map([
    ['generated/tables.ts', emitTables(numbered, rows)],
    ['generated/reducer.ts', emitActionList(numbered, functions)],
    ...files,
  ]);
  return { files: all, grammar: numbered, table };
}
