#!/usr/bin/env node
// The `ruby-syntax` command: its subcommands, flags and help. The work of each subcommand is in a file of its own,
// which is loaded only when it is called.

import { Command, CommanderError, Option } from 'commander';
import { ALSO_NAMES } from '../addons/search/also.js';
import { escape_controls, ruby_versions } from '../index.js';
import { Failure, raiseStatus, Status } from './failure.js';
import { addAlso, addLine, addValue, language, rubyVersion, wholeNumberFrom } from './flag-values.js';
import { loadPackage } from './packages.js';
import { complain, watchStreams } from './terminal.js';

const { version } = loadPackage('ruby-syntax/package.json');

const FOUND_FILES =
  'Folders are searched for *.rb, the other usual names (Gemfile, *.rake, *.jbuilder, ...) and scripts with a Ruby ' +
  'shebang. .git, node_modules, vendor/bundle, nested worktrees and clones, and what .gitignore lists are ' +
  'skipped unless you name them.';

const program = new Command('ruby-syntax')
  .description('Parse, check, search, draw and outline Ruby code, without Ruby.')
  .option(
    '--ruby-version <version>',
    `the syntax to read: ${ruby_versions.join(', ')}, or as in .ruby-version`,
    rubyVersion,
    '4.0',
  )
  .version(version, '--version', 'show the version of this command')
  .helpOption('-h, --help', 'show this help')
  .helpCommand('help [command]', 'show the help of a command')
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(escape_controls).join('\n')) })
  .showHelpAfterError('Add --help to see how to call it.')
  .exitOverride()
  .addHelpText(
    'afterAll',
    '\nExit status: 0 for success, 1 for errors in the Ruby (search: for no match),\n2 for a wrong call or a path that cannot be read or written.',
  );

oneSource('parse', 'tree', 'print the syntax tree of one file')
  .addOption(format('outline', 'json', 'sexp'))
  .addHelpText('after', examples('parse app.rb', "parse -e 'puts 1 + 2' --format sexp"));

oneSource('tokens', 'tokens', 'print the tokens of one file')
  .addOption(format('table', 'json'))
  .addHelpText('after', examples('tokens app.rb', "tokens -e 'a ? b : c' --format json"));

const check = program
  .command('check')
  .summary('check the syntax of a whole project')
  .description(`Check syntax as \`ruby -c\` does. ${FOUND_FILES}`)
  .argument('<path...>', 'files and folders, or - for standard input')
  .addOption(format('text', 'json', 'github'))
  .option('-w, --warnings', 'add the warnings of `ruby -wc`: unused variables and the like')
  .option('--rules <file>', 'report each match of the rules in this YAML file; can be repeated', addValue)
  .option('--max-warnings <count>', 'exit with 1 if there are more warnings than this', wholeNumberFrom(0))
  .option('-q, --quiet', 'leave out warnings')
  .addOption(erb())
  .addHelpText(
    'after',
    examples(
      'check .',
      'check . --erb --rules lint.yml',
      'check . -w --max-warnings 0 --format github',
      "check app lib --exclude 'templates' --ruby-version 3.2 --format json",
    ),
  )
  .action(async (paths, _, command) => (await import('./check/check.js')).check(paths, command.optsWithGlobals()));
addRuleOption(check);
addFileOptions(check);

const search = program
  .command('search')
  .summary('find code by pattern, and rewrite it')
  .description(
    'Find code that matches a pattern: Ruby with holes. $NAME is one node or name, $$$NAME any number of them, and ' +
      `$_ and $$$ capture nothing. ${FOUND_FILES}`,
  )
  .argument('[pattern]', 'in single quotes, so that the shell leaves its $ alone; none with --rules')
  .argument('[path...]', 'files and folders, or - for standard input (default: .)')
  .option('-r, --rewrite <template>', "show a diff that replaces each match by this Ruby, with the pattern's holes")
  .option('--also <spelling>', `match another spelling too: ${ALSO_NAMES.join(', ')}; can be repeated`, addAlso)
  .addOption(
    new Option('--rules <file>', 'run the rules in this YAML file instead of one pattern; can be repeated')
      .argParser(addValue)
      .conflicts(['rewrite', 'also']),
  )
  .option('--write', 'change the files, instead of showing the diff')
  .addOption(erb())
  .addOption(format('text', 'json'))
  .addHelpText(
    'after',
    examples(
      "search '$X.select { |$$$| $$$ }.first' app lib",
      "search '$X.nil?' --rewrite '$X == nil' --write",
      'search --rules upgrade.yml --erb app',
    ),
  )
  .action(async (pattern, _paths, { rules }, command) => {
    if (pattern === undefined && !rules) command.error("error: missing required argument 'pattern', or --rules");
    await (await import('./search/search.js')).search(command.args, command.optsWithGlobals());
  });
addRuleOption(search);
addFileOptions(search);

program
  .command('test-rules')
  .summary('try the examples of rule files')
  .description('Try the good, bad and fixed examples of each rule. The exit status is 1 if one of them fails.')
  .argument('<file...>', 'rule files')
  .addHelpText('after', examples('test-rules lint.yml'))
  .action(async (files, _, command) =>
    (await import('./rules/test-rules.js')).testRules(files, command.optsWithGlobals()),
  );

const diagram = program
  .command('diagram')
  .summary('draw classes and modules, for Mermaid or Graphviz')
  .description(`Print a class diagram with inheritance, mixins, associations, attributes and methods. ${FOUND_FILES}`)
  .argument('<path...>', 'files and folders, or - for standard input')
  .addOption(format('mermaid', 'dot'))
  .option('--class <name>', 'draw this class or module, such as Cart or Shop::Cart; can be repeated', addValue)
  .option('--namespace <name>', 'draw this class or module and all inside it; can be repeated', addValue)
  .option('--depth <arrows>', 'also draw their neighbours, up to this many arrows away', wholeNumberFrom(0), 1)
  .option('--no-members', 'leave out attributes and methods')
  .option('--no-external', 'leave out classes and modules from outside the project')
  .addHelpText(
    'after',
    examples(
      'diagram lib --class Cart > cart.mmd',
      'diagram app --namespace Admin --no-members --format dot | dot -Tsvg > admin.svg',
    ),
  )
  .action(async (paths, _, command) =>
    (await import('./diagram/diagram.js')).diagram(paths, command.optsWithGlobals()),
  );
addFileOptions(diagram);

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
  .option('-l, --language <language>', 'the language of the source: ruby', language)
  .option('-v, --verbose', 'name each file written')
  .option('-V, --very-verbose', 'also count what each file holds')
  .addOption(jobs())
  .addHelpText('after', examples('kuniri app.rb -o -', 'kuniri lib -o xml'))
  .action(async (inputs, _, command) => (await import('./kuniri/export.js')).kuniri(inputs, command.optsWithGlobals()));

function oneSource(name: string, of: 'tree' | 'tokens', description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[file]', 'a Ruby file, or - for standard input')
    .option('-e, --eval <code>', 'read this code instead of a file; each further -e adds a line', addLine)
    .option('--recover', 'go on after an error, and print all that can be read')
    .action(async (file, { format }, command) =>
      (await import('./show/show.js')).show({ of, format }, file, command.optsWithGlobals()),
    );
}

function addRuleOption(command: Command): void {
  command
    .option('--rule <name>', 'run only the rules of this name; can be repeated', addValue)
    .hook('preAction', () => {
      const { rule, rules } = command.opts();
      if (rule && !rules) command.error('error: --rule picks from the rules of a file, so it needs --rules FILE');
    });
}

function addFileOptions(command: Command): void {
  command
    .option('--include <glob>', 'also take the files that match for Ruby; can be repeated', addValue)
    .option('--exclude <glob>', 'skip the files and folders that match; can be repeated', addValue)
    .option('--no-gitignore', 'do not skip what .gitignore lists')
    .addOption(jobs());
}

function format(...choices: string[]): Option {
  return new Option('-f, --format <format>', 'what to print').choices(choices).default(choices[0]);
}

function erb(): Option {
  return new Option('--erb', 'also take *.erb and *.rhtml in folders, and read standard input as ERB');
}

function jobs(): Option {
  const description = 'how many files to read at once (default: one for each core, if the project is large)';
  return new Option('-j, --jobs <count>', description).argParser(wholeNumberFrom(1));
}

function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  ruby-syntax ${call}`).join('\n')}`;
}

watchStreams();
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) raiseStatus(error.exitCode === 0 ? Status.success : Status.failure);
  else if (error instanceof Failure) complain(error.message);
  else {
    // Node's own status for a crash is 1, which here would blame the Ruby.
    console.error(error);
    raiseStatus(Status.failure);
  }
});
