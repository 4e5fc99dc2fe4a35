// `parse` and `tokens`: one piece of source, shown on standard output, with its diagnostics on standard error.

import { escape_controls, type ParserResult, type RubyVersion, render, to_json, to_sexp } from '../index.js';
import { Failure, raiseStatus, Status } from './failure.js';
import { hasErrors, type Input, parseInput, STANDARD_STREAM, standardInput } from './input.js';
import { tokenJson, tokenTable, treeOutline } from './listings.js';
import { printError, printLines, terminalSafeJson, usesColor } from './terminal.js';

interface Flags<Format> {
  readonly format: Format;
  readonly rubyVersion: RubyVersion;
  readonly eval?: string;
  readonly recover?: boolean;
}

export async function printTree(file: string | undefined, flags: Flags<'outline' | 'json' | 'sexp'>): Promise<void> {
  const result = await read(file, flags, false);
  const { ast, source } = result;
  if (!ast && hasErrors(result)) return;
  if (flags.format === 'json') await printLines([terminalSafeJson(to_json(ast))]);
  else if (flags.format === 'sexp') await printLines(to_sexp(ast, source).split('\n').map(escape_controls));
  else await printLines(treeOutline(ast, source));
}

export async function printTokens(file: string | undefined, flags: Flags<'table' | 'json'>): Promise<void> {
  const { tokens, source } = await read(file, flags, true);
  await printLines(flags.format === 'json' ? tokenJson(tokens, source) : tokenTable(tokens, source));
}

async function read(file: string | undefined, flags: Flags<string>, record_tokens: boolean): Promise<ParserResult> {
  const { rubyVersion: ruby_version, recover = false } = flags;
  const result = parseInput(await chosenInput(file, flags.eval), { ruby_version, recover, record_tokens });
  const color = usesColor(process.stderr);
  for (const diagnostic of result.diagnostics) printError(`${render(diagnostic, result.source, { color })}\n`);
  if (hasErrors(result)) raiseStatus(Status.badRuby);
  return result;
}

async function chosenInput(file: string | undefined, code: string | undefined): Promise<Input> {
  if (file !== undefined && code !== undefined) throw new Failure('give a file or -e CODE, not both');
  if (code !== undefined) return { path: '-e', code };
  if (file === undefined) throw new Failure('give a file, - for standard input, or -e CODE');
  return file === STANDARD_STREAM ? standardInput() : { path: file };
}
