// The stages of generation, from grammar/ to the text of each generated file. Nothing is written here.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { emitReadings } from './emit/readings.js';
import { emitReducer } from './emit/reducer.js';
import { emitScanner } from './emit/scanner.js';
import { emitActionList, emitTables } from './emit/tables.js';
import { emitTokens } from './emit/tokens.js';
import { refuseConflicts } from './lalr/conflicts.js';
import { NumberedGrammar } from './lalr/numbering.js';
import { takeShortcuts } from './lalr/shortcuts.js';
import { buildTable, type Table } from './lalr/table.js';
import { generatePropertyFilter } from './regexp-properties.js';
import { buildDfa } from './scanner/dfa.js';
import { describeTokens, type TokenRules } from './scanner/rules.js';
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
  const rules = await readTokenRules(root);
  const tokens = describeTokens(rules);
  const syntax = readSyntax(root, 'grammar/ruby.ne');
  const grammar = rewrite(resolveGrammar(syntax, [...tokens.keys()]));
  const numbered = new NumberedGrammar(grammar);
  const table = buildTable(numbered);
  refuseConflicts(numbered, table, (token) => tokens.get(token)?.sample ?? token);
  const { files, functions } = emitReducer(grammar, tokens, syntax.preambles);
  const rows = takeShortcuts(table.rows, (rule) => rule.symbols.length === 1 && !functions.has(rule.production));
  const all = new Map([
    ...generateSchemaFiles(root),
    ...generatePropertyFilter(root),
    ['generated/tokens.ts', emitTokens(tokens)],
    ['generated/scanner.ts', emitScanner(buildDfa(rules.lexemes, placeFinder(root, 'grammar/lexemes.ts')))],
    ['generated/readings.ts', emitReadings(rules, grammar.terminals, placeFinder(root, 'grammar/readings.ts'))],
    ['generated/tables.ts', emitTables(numbered, rows)],
    ['generated/reducer.ts', emitActionList(numbered, functions)],
    ...files,
  ]);
  return { files: all, grammar: numbered, table };
}

async function readTokenRules(root: string): Promise<TokenRules> {
  const load = (file: string): Promise<TokenRules> => import(pathToFileURL(path.resolve(root, 'grammar', file)).href);
  const [{ lexemes }, { readings }, { tokens }] = await Promise.all(
    ['lexemes.ts', 'readings.ts', 'tokens.ts'].map(load),
  );
  return { lexemes, readings, tokens };
}

/** Gives the file and line at which a key of one of the token files is written. */
function placeFinder(root: string, file: string): (key: string) => string {
  return (key) => {
    const lines = readFileSync(path.join(root, file), 'utf8').split('\n');
    const index = lines.findIndex((line) =>
      [`${key}:`, `'${key}':`].some((start) => line.trimStart().startsWith(start)),
    );
    return `${file}:${index === -1 ? lines.length - 1 : index + 1}`;
  };
}
