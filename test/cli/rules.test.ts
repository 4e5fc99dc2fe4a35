import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD, Project } from './project.js';

const SEARCH = ['search', '--rules', 'rules.yml'];
const CHECK = ['check', '.', '--rules', 'rules.yml'];

/** The matches in the JSON, and the file after `--write`. */
function run(rules: string | Uint8Array, code: string) {
  const project = new Project({ 'rules.yml': rules, 'a.rb': code });
  const { stdout, stderr } = project.run([...SEARCH, '--write', '-f', 'json']);
  assert.is(stderr, '');
  return { matches: JSON.parse(stdout).files[0]?.matches ?? [], after: project.read('a.rb') };
}

test('a rule file of the first release means what it did, however it is saved', () => {
  const rules = readFileSync('test/cli/stored/rules-1.yml', 'utf8');
  const lines = [
    ['puts("top")'],
    ['def go'],
    ['  puts("a")', '  logger.info("a")'],
    ['  $stdout.puts("b#{1}")', '  logger.info("b#{1}")'],
    ['  puts("DEBUG"); puts(c); silence { puts("d"); User.find(1) }'],
    ['  binding.pry', null],
    ['  User.find(2); User.find(id); User.find(nil); User.new(3); A::B.find(4); user.find(5)'],
    ['end'],
  ];
  const text = (side: number): string => lines.flatMap((line) => line.at(side) ?? []).join('\n');
  const windows = `\ufeff${rules.replaceAll('\n', '\r\n')}`;
  for (const saved of [rules, windows, Buffer.from(windows, 'utf16le')]) {
    const { matches, after } = run(saved, text(0));
    assert.is(after, text(-1));
    assert.equal(
      matches.map(({ rule, line, message }) => [rule, line, message]),
      [
        ['no-puts-in-methods', 3, 'Use the logger.'],
        ['no-puts-in-methods', 4, 'Use the logger.'],
        ['rules.yml:14', 6, 'this matches `binding.pry`'],
        ['finders', 7, 'Do not look up a fixed record.'],
      ],
    );
  }
});

test('each rule works on the outcome of those before it, and places are those of the file as it was read', () => {
  const rules = `
    - { pattern: old($X), rewrite: "setup\\nmiddle($X)" }
    - { pattern: middle($X), rewrite: 新($X) }
    - { name: last, pattern: last($Y) }`;
  const { matches, after } = run(rules, 'old(1)\né; last(2)\n');
  assert.is(after, 'setup\n新(1)\né; last(2)\n');
  const { line, column, loc, text, captures } = matches.at(-1);
  assert.equal([matches.length, line, column, loc, text, captures.Y.loc], [3, 2, 4, [11, 18], 'last(2)', [16, 17]]);
});

test('a match between two rewrites keeps its own place', () => {
  const rules = '- { pattern: old($X), rewrite: renewed($X) }\n- { name: nap, pattern: sleep($X) }';
  const { matches } = run(rules, 'old(1)\n  sleep(2)\nold(3)\n');
  const { line, column, loc } = matches.find(({ rule }) => rule === 'nap');
  assert.equal([line, column, loc], [2, 3, [9, 17]]);
});

test("a rule's second pattern is rewritten between two matches of its first", () => {
  const rules = '- { pattern: [one($X), two($X)], rewrite: three($X) }';
  assert.is(run(rules, 'one(1)\ntwo(2)\none(3)\n').after, 'three(1)\nthree(2)\nthree(3)\n');
});

test('a rule can follow one that has moved bytes which are no text', () => {
  const binary = (code: string): Buffer => Buffer.from(`# coding: binary\n${code}\n`, 'latin1');
  const rules = `- { pattern: 'swap($A, $B)', rewrite: 'swap($B, $A)' }\n- { pattern: stop, rewrite: halt }`;
  const project = new Project({ 'rules.yml': rules, 'a.rb': binary('swap("\xfe", "\xff"); stop') });
  assert.is(project.run([...SEARCH, '--write']).status, 0);
  assert.equal(readFileSync(project.path('a.rb')), binary('swap("\xff", "\xfe"); halt'));
});

test('several rules keep an encoding, and leave a file with an error', () => {
  const latin = (name: string): Buffer => Buffer.from(`# coding: iso-8859-1\n${name}("\xe9")\n`, 'latin1');
  const rules = '- { pattern: a($X), rewrite: b($X) }\n- { name: on, pattern: b($X), rewrite: c($X) }';
  const project = new Project({ 'rules.yml': rules, 'a.rb': latin('a'), 'b.rb': `b(1)\n${BAD}` });
  const { stdout, stderr } = project.run([...SEARCH, '--write', '-j', '2']);
  assert.equal([stdout, readFileSync(project.path('a.rb'))], ['a.rb: 2 matches rewritten\n', latin('c')]);
  assert.match(stderr, 'b.rb:1:1: not rewritten: the file has a syntax error [on]\n');
});

const LINT =
  '- { name: no-sleep, pattern: sleep($X), rewrite: wait($X), message: "100% \\e[2Jslow" }\n- pattern: wait($X)';

test('check reports each match as a warning, in every format, and rewrites nothing', () => {
  const project = new Project({ 'rules.yml': LINT, 'a.rb': 'go\n  sleep 1\n' });
  const stdout = 'a.rb:2:3: warning: 100% \\e[2Jslow [no-sleep]\n  2 |   sleep 1\n    |   ^~~~~~~\n\n';
  assert.equal(project.run(CHECK), {
    status: 0,
    stdout: `${stdout}Checked 1 file: no errors, 1 warning.\n`,
    stderr: '',
  });
  const [{ level, type, rule, loc }] = JSON.parse(project.run([...CHECK, '-f', 'json']).stdout).files[0].diagnostics;
  assert.equal([level, type, rule, loc], ['warning', 'RuleMatch', 'no-sleep', [5, 12]]);
  assert.match(
    project.run([...CHECK, '-f', 'github']).stdout,
    '::warning file=a.rb,line=2,endLine=2,col=3,endColumn=10,title=no-sleep::a.rb:2:3: 100%25 \\e[2Jslow [no-sleep]\n',
  );
  assert.is(project.run([...CHECK, '-q', '--max-warnings', '0']).status, 1);
});

test('workers give the same as one thread, and --rules can be repeated', () => {
  const more = '- { pattern: go($X), where: { X: { text: "^1" } } }';
  const project = new Project({ 'rules.yml': LINT, 'more.yml': more, 'a.rb': 'sleep 1', 'b.rb': 'go 1; go 2' });
  for (const call of [SEARCH, CHECK]) {
    const alone = project.run([...call, '--rules', 'more.yml']);
    assert.match(alone.stdout, /b\.rb:1:1: .*\[more\.yml:1\]/);
    assert.equal(project.run([...call, '--rules', 'more.yml', '-j', '2']), alone);
  }
});

test('a mistake is refused with its line before any Ruby is read, and a note is printed first', () => {
  const project = new Project({ 'rules.yml': '- pattern: a\n  rewite: b', 'a.rb': BAD });
  const { status, stdout, stderr } = project.run(CHECK);
  assert.equal([status, stdout], [2, '']);
  assert.match(stderr, /^error: rules\.yml:2: a rule has no `rewite`/);
  const slip = new Project({ 'rules.yml': '- pattern: a($X)\n  rewrite: b($x)', 'a.rb': 'a(1)' });
  assert.match(slip.run(SEARCH).stderr, /^note: rules\.yml:2: the template has `\$x`/);
});

test('a wrong call exits with 2', () => {
  const project = new Project({ 'rules.yml': LINT });
  for (const [args, cause] of [
    [['search'], "'pattern', or --rules"],
    [[...SEARCH, '-r', 'a'], 'cannot be used with'],
    [['search', '--rules', 'none.yml'], 'cannot read none.yml: no such file'],
  ]) {
    const { status, stderr } = project.run(args);
    assert.is(status, 2);
    assert.match(stderr, cause);
  }
});

test.run();
