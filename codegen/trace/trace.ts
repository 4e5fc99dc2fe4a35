// `npm run trace`: prints each shift and reduction for one input.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command, Option } from 'commander';
import { type RubyVersion, ruby_versions } from '../../src/base/versions.js';
import { reasonOf } from '../../src/cli/failure.js';
import type { Token } from '../../src/index.js';
import { loadFreshParser } from './load.js';
import { replay, type Step } from './replay.js';
import { spell } from './spelling.js';

const command = new Command('npm run trace --')
  .description("Prints the parser's shifts and reductions for one input, by the grammar as it is now written.")
  .argument('[file]', 'a Ruby file')
  .option('-e <code>', 'Ruby code, in place of a file')
  .addOption(new Option('--ruby-version <version>', 'the Ruby to read it as').choices(ruby_versions))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const [file] = command.args;
const { e: code, rubyVersion } = command.opts<{ e?: string; rubyVersion?: RubyVersion }>();
if ((file === undefined) === (code === undefined)) command.error('error: give either a file or -e CODE');
const input = code ?? readInput();

const { grammar, table } = await loadFreshParser();
const { escape_controls, parse, render } = await import('../../src/index.js');
const { tokens, diagnostics, source } = parse(input, {
  buffer_name: file ?? '-e',
  record_tokens: true,
  ruby_version: rubyVersion,
});
for (const step of replay(grammar, table, tokens)) console.log(`${step.kind.padEnd(6)}  ${describe(step)}`);
for (const diagnostic of diagnostics) console.error(render(diagnostic, source));
process.exitCode = diagnostics.some(({ level }) => level === 'error') ? 1 : 0;

function readInput(): Uint8Array {
  try {
    // npm runs a script in the package's folder, and says where it was called.
    return readFileSync(path.resolve(process.env.INIT_CWD ?? '.', file));
  } catch (error) {
    return command.error(`error: cannot read ${file}: ${reasonOf(error)}`);
  }
}

function describe(step: Step<Token>): string {
  if (step.kind === 'reduce') return inColumns(spell(step.rule.production), step.rule.production.where);
  const { name, loc } = step.token;
  const { line, column } = source.position(loc.begin);
  const token = inColumns(`${name} ${escape_controls(JSON.stringify(source.text(loc)))}`, `${line}:${column + 1}`);
  return step.kind === 'error' ? `${token}\n${'after'.padEnd(6)}  ${step.stack.join(' ') || 'nothing'}` : token;
}

function inColumns(what: string, where: string): string {
  return `${what.padEnd(64)}  ${where}`;
}
