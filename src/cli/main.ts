#!/usr/bin/env node
// The `ruby-syntax` command: its subcommands, flags and help. The work of each subcommand is in a file of its own.

import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { escape_controls, ruby_versions } from '../index.js';
import { check } from './check.js';
import { Failure, raiseStatus, Status } from './failure.js';
import { kuniri } from './kuniri/export.js';
import { printTokens, printTree } from './show.js';
import { complain, watchStreams } from './terminal.js';

const { version } = createRequire(import.meta.url)('ruby-syntax/package.json');

const program = new Command('ruby-syntax')
  .description('Parse, check and outline Ruby code, without Ruby.')
  .addOption(new Option('--ruby-version <version>', 'the syntax to read').choices(ruby_versions).default('4.0'))
  .version(version, '--version', 'show the version of this command')
  .helpOption('-h, --help', 'show this help')
  .helpCommand('help [command]', 'show the help of a command')
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(escape_controls).join('\n')) })
  .showHelpAfterError('Add --help to see how to call it.')
  .exitOverride()
  .addHelpText(
    'afterAll',
    '\nExit status: 0 for success, 1 for errors in the Ruby, 2 for a wrong call or a\npath that cannot be read or written.',
  );

oneSource('parse', 'print the syntax tree of one file')
  .addOption(format('outline', 'json', 'sexp'))
  .addHelpText('after', examples('parse app.rb', "parse -e 'puts 1 + 2' --format sexp"))
  .action((file, _, command) => printTree(file, command.optsWithGlobals()));

oneSource('tokens', 'print the tokens of one file')
  .addOption(format('table', 'json'))
  .addHelpText('after', examples('tokens app.rb', "tokens -e 'a ? b : c' --format json"))
  .action((file, _, command) => printTokens(file, command.optsWithGlobals()));

program
  .command('check')
  .summary('check the syntax of a whole project')
  .description(
    'Check syntax as `ruby -c` does. Folders are searched for *.rb, *.rake, *.gemspec, *.ru, Gemfile and Rakefile. ' +
      '.git, node_modules and vendor/bundle are skipped unless you name them.',
  )
  .argument('<path...>', 'files and folders, or - for standard input')
  .addOption(format('text', 'json'))
  .option('--exclude <glob>', 'skip the files and folders that match; can be repeated', addGlob)
  .option('-q, --quiet', 'leave out warnings')
  .addOption(jobs())
  .addHelpText('after', examples('check .', "check app lib --exclude 'templates' --ruby-version 3.2 --format json"))
  .action((paths, _, command) => check(paths, command.optsWithGlobals()));

program
  .command('kuniri')
  .summary("export classes, methods and flow as Kuniri's XML")
  .description(
    "Export Kuniri's XML: one document for each Ruby file. Folders are searched for *.rb, skipping dot files. " +
      'With no input, the source and output are read from .kuniri.yml, or are both ./ if there is none.',
  )
  .argument('[input...]', 'a file or folder, or - for standard input')
  .option(
    '-o, --output <path>',
    'the file (default: outputKuniri.xml) or, for a folder, the folder (default: outputKuniri/); - for standard output',
  )
  .option('-O, --optimization <level>', '1 for short names and no indentation', wholeNumberFrom(0), 0)
  .addOption(new Option('-l, --language <language>', 'the language of the source').choices(['ruby']))
  .option('-v, --verbose', 'name each file written')
  .option('-V, --very-verbose', 'also count what each file holds')
  .addOption(jobs())
  .addHelpText('after', examples('kuniri app.rb -o -', 'kuniri lib -o xml'))
  .action((inputs, _, command) => kuniri(inputs, command.optsWithGlobals()));

function oneSource(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[file]', 'a Ruby file, or - for standard input')
    .option('-e, --eval <code>', 'read this code instead of a file; each further -e adds a line', addLine)
    .option('--recover', 'go on after an error, and print all that can be read');
}

function format(...choices: string[]): Option {
  return new Option('-f, --format <format>', 'what to print').choices(choices).default(choices[0]);
}

function jobs(): Option {
  const description = 'how many files to read at once (default: one for each core, if the project is large)';
  return new Option('-j, --jobs <count>', description).argParser(wholeNumberFrom(1));
}

function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  ruby-syntax ${call}`).join('\n')}`;
}

function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

function addGlob(glob: string, earlier: string[] = []): string[] {
  if (glob === '') throw new InvalidArgumentError('It must not be empty.');
  return [...earlier, glob];
}

function addLine(line: string, earlier: string | undefined): string {
  return earlier === undefined ? line : `${earlier}\n${line}`;
}

watchStreams();
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) raiseStatus(error.exitCode === 0 ? Status.success : Status.failure);
  else if (error instanceof Failure) complain(error.message);
  else {
    // Node's own status for a crash is 1, which here would blame the Ruby.
    console.error(error);
    raiseStatus(Status.failure);
  }
}
