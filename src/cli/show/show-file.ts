// Prints the tree or the tokens of one file, as fast as they are read.

import { escape_controls, type ParserResult, type RubyVersion } from '../../index.js';
import { sexpChunks } from '../../tools/printing/sexp.js';
import { errorsOf, type Input, parseInput } from '../files/input.js';
import { parserFor } from '../files/templates.js';
import { rendered } from '../reports.js';
import { chunked, printChunks, terminalSafeJson } from '../terminal.js';
import { tokenJson, tokenTable, treeJson, treeOutline } from './listings.js';

export type Listing = { of: 'tree'; format: 'outline' | 'json' | 'sexp' } | { of: 'tokens'; format: 'table' | 'json' };

export interface ShowTask {
  file: Input;
  settings: { listing: Listing; version: RubyVersion; recover: boolean; color: boolean };
  result: { diagnostics: string[]; hasErrors: boolean };
}

export async function showFile(file: Input, settings: ShowTask['settings']): Promise<ShowTask['result']> {
  const { listing, version, recover, color } = settings;
  const options = { ruby_version: version, recover, record_tokens: listing.of === 'tokens' };
  const result = parseInput(file, options, await parserFor(file, false));
  const hasErrors = errorsOf(result).length > 0;
  if (listing.of === 'tokens' || result.ast || !hasErrors) await printChunks(safeChunks(listing, result));
  return { diagnostics: rendered(result.diagnostics, result.source, color, '\n'), hasErrors };
}

function* safeChunks(listing: Listing, result: ParserResult): Generator<string> {
  for (const chunk of chunked(piecesOf(listing, result))) {
    if (listing.format === 'json') yield terminalSafeJson(chunk);
    else yield listing.format === 'sexp' ? chunk.replace(/[^\n -~]+/g, escape_controls) : chunk;
  }
}

function* piecesOf({ of, format }: Listing, { ast, tokens, source }: ParserResult): Generator<string> {
  if (of === 'tokens') yield* format === 'json' ? tokenJson(tokens, source) : tokenTable(tokens, source);
  else if (format === 'json') yield* treeJson(ast);
  else if (format === 'outline') yield* treeOutline(ast, source);
  else {
    yield* sexpChunks(ast, source);
    yield '\n';
  }
}
