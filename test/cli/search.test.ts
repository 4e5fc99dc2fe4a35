import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { applyPatch } from 'diff';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD, Project } from './project.js';

const REWRITE = ['search', '$X.nil?', '--rewrite', '$X == nil'];

test('a match is shown with its place and its line, and the status is as of grep', () => {
  const project = new Project({
    'a.rb': '\nreturn if "é".nil?\n',
    'b.rb': '1',
    'tmp/c.rb': 'c.nil?',
    '.gitignore': 'tmp',
  });
  const stdout = 'a.rb:2:11:\n  2 | return if "é".nil?\n    |           ^~~~~~~~\n\n';
  assert.equal(project.run(['search', '$X.nil?']), { status: 0, stdout, stderr: '' });
  assert.equal(project.run(['search', '$X.nil?', 'b.rb']), { status: 1, stdout: '', stderr: '' });
  assert.is(project.run(['search', '$X.nil?', 'a.rb', 'no.rb']).status, 2);
  assert.match(project.run(['search', '$X.nil?', '-'], { input: 'b.nil?' }).stdout, /^-:1:1:\n/);
});

test('a wrong call or pattern exits with 2, before anything is read', () => {
  const project = new Project({ 'a.rb': 'a.nil?' });
  const calls: [string[], string][] = [
    [['search', 'f($X,, 1)', '-f', 'json'], 'f($X,, 1)\n'],
    [['search', '$X.nil?', '-r', '$Y', '--write'], '$Y'],
    [['search', '$X.nil?', '--write'], '--write needs --rewrite'],
    [[...REWRITE, '--write', '-'], 'not standard input'],
  ];
  for (const [args, cause] of calls) {
    const { status, stdout, stderr } = project.run(args);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, cause);
  }
});

test('a likely slip is named, but only if nothing is found', () => {
  const project = new Project({ 'a.rb': 'a.nil?; a.each { |b| b }; a.map { |b| b }', 'b.rb': 'a.map { 1 }' });
  assert.match(project.run(['search', '$x.nil?']).stderr, /^hint: .*`\$X`\n$/);
  assert.match(project.run(['search', '$X.each { $$$BODY }', '-j', '2']).stderr, /^hint: .*\|\$\$\$\|.*\n$/);
  assert.is(project.run(['search', '$X.map { $$$BODY }']).stderr, '');
});

test('a likely slip in a template is named first, and nothing is written', () => {
  const project = new Project({ 'a.rb': 'a.nil?\n' });
  const shown = project.run(['search', '$X.nil?', '-r', '$x == nil']);
  assert.match(shown.stderr, /^hint: the template has `\$x` where the pattern has `\$X`/);
  assert.match(shown.stdout, '+$x == nil');
  const written = project.run(['search', '$X.nil?', '-r', 'X == nil', '--write']);
  assert.match(written.stderr, /nothing is written: the template has `X`/);
  assert.equal([written.status, project.read('a.rb')], [2, 'a.nil?\n']);
});

test('the summary counts the renamed calls that keep a block, and names &nil', () => {
  const project = new Project({ 'a.rb': 'a.count\nb.count { 1 }\n', 'b.rb': 'c.count do 2 end\n' });
  const rename = (pattern: string, ...flags: string[]) => project.run(['search', pattern, '-r', '$X.size', ...flags]);
  assert.match(rename('$X.count').stderr, /3 to rewrite.*\nnote: 2 renamed calls keep a block .*`&nil`\n$/);
  const { files, summary } = JSON.parse(rename('$X.count', '-f', 'json', '-j', '2').stdout);
  assert.equal([summary.kept_blocks, files[0].matches.map(({ kept_block }) => kept_block)], [2, [undefined, true]]);
  assert.is(rename('$X.count(&nil)').stderr, 'Searched 2 files: 1 match in 1 file, 1 to rewrite with --write.\n');
});

test('JSON has places, text and captures', () => {
  const project = new Project({ 'a.rb': '"é"; x.f(\n)', 'b.rb': '1' });
  const { files, summary } = JSON.parse(project.run(['search', '$X.f($$$ARGS)', '.', 'no.rb', '-f', 'json']).stdout);
  const X = { line: 1, column: 6, end_line: 1, end_column: 7, loc: [6, 7], text: 'x' };
  const captures = { X, ARGS: { loc: null, text: '' } };
  const match = { line: 1, column: 6, end_line: 2, end_column: 2, loc: [6, 12], text: 'x.f(\n)', captures };
  assert.equal(files, [
    { path: 'a.rb', matches: [match], diagnostics: [] },
    { path: 'no.rb', failure: 'cannot read no.rb: no such file or directory', matches: [], diagnostics: [] },
  ]);
  assert.equal([summary.files, summary.files_with_matches, summary.matches, summary.failures], [2, 1, 1, 1]);
});

test('matches whose texts are out of all proportion are refused in JSON', () => {
  const project = new Project({ 'a.rb': `a${'.nil?'.repeat(10_000)}` });
  const { status, stdout } = project.run(['search', '$X.nil?', '-f', 'json']);
  assert.is(status, 2);
  assert.match(JSON.parse(stdout).files[0].failure, 'the limit in JSON is 134217728');
});

test('--rewrite prints a diff, and writes nothing', () => {
  const project = new Project({ 'lib/a.rb': 'one\n!a.nil?\n' });
  const diff = '--- a/lib/a.rb\n+++ b/lib/a.rb\n@@ -1,2 +1,2 @@\n one\n-!a.nil?\n+!(a == nil)\n';
  const stderr = 'Searched 1 file: 1 match in 1 file, 1 to rewrite with --write.\n';
  assert.equal(project.run(REWRITE), { status: 0, stdout: diff, stderr });
  assert.is(JSON.parse(project.run([...REWRITE, project.root, '-f', 'json']).stdout).files[0].diff, diff);
  assert.is(project.read('lib/a.rb'), 'one\n!a.nil?\n');
});

test('a diff names a file as patch needs it', () => {
  const project = new Project({ 'a.rb': { link: 'b c.rb' }, 'b c.rb': 'a.nil?' });
  assert.match(project.run(REWRITE).stdout, /^--- a\/b c\.rb\t\n\+\+\+ b\/b c\.rb\t\n@@/);
});

test('a diff that leaves the current folder names its files from a folder that holds them all', () => {
  const project = new Project({ 'app/a.rb': 'a.nil?', 'lib/b.rb': 'b.nil?' });
  const { stdout, stderr } = project.run([...REWRITE, '.', '../lib/b.rb'], { cwd: 'app' });
  assert.equal(stdout.match(/^--- .*/gm), ['--- a/app/a.rb', '--- a/lib/b.rb']);
  assert.match(stderr, `Apply the diff in ${project.root}.`);
});

test('a diff in colour shows control characters', () => {
  const { stdout } = new Project({ 'a.rb': '\t"\x1b[2J".nil?\r\n' }).run(REWRITE, { env: { FORCE_COLOR: '1' } });
  assert.match(stdout, '\x1b[31m-\t"\\e[2J".nil?\x1b[0m\n\x1b[32m+\t"\\e[2J" == nil\x1b[0m\n');
});

const AS_SAVED = {
  'bom.rb': '\xef\xbb\xbfa.nil?',
  'crlf.rb': 'if a.nil?\r\n\tb\r\nend\r\n',
  'long.rb': `${'a.nil?\n'.repeat(2000)}b`,
  'sjis.rb': '# encoding: Shift_JIS\n"\x95\x5c".nil? # \x82\xa0\n',
};

for (const [name, before] of Object.entries(AS_SAVED)) {
  test(`the diff and --write keep the bytes of ${name}`, () => {
    const project = new Project({ [name]: Buffer.from(before, 'latin1') });
    const read = (file: string): string => readFileSync(project.path(file), 'latin1');
    const after = before.replaceAll('.nil?', ' == nil');
    project.shell(`command search '$X.nil?' -r '$X == nil' > patch`);
    assert.is(applyPatch(before, read('patch'), { autoConvertLineEndings: false }), after);
    assert.is(project.run([...REWRITE, '--write']).status, 0);
    assert.is(read(name), after);
  });
}

test('--write keeps the mode and the link, and rewrites a file once', () => {
  const project = new Project({ 'a.rb': { link: 'b.rb' }, 'b.rb': 'x + y' });
  chmodSync(project.path('b.rb'), 0o750);
  assert.is(project.run(['search', '$A + $B', '-r', '$B + $A', '--write']).stdout, 'a.rb: 1 match rewritten\n');
  assert.equal([project.read('b.rb'), statSync(project.path('b.rb')).mode & 0o777], ['y + x', 0o750]);
  assert.ok(lstatSync(project.path('a.rb')).isSymbolicLink());
});

test('a file with an error is reported, searched, and never written', () => {
  const project = new Project({ 'a.rb': `a.nil?\n${BAD}`, 'b.rb': 'b.nil?' });
  const { status, stderr } = project.run([...REWRITE, '--write']);
  assert.equal([status, project.read('a.rb'), project.read('b.rb')], [0, `a.nil?\n${BAD}`, 'b == nil']);
  assert.match(stderr, /^a\.rb:2:5: error: .*\na\.rb:1:1: not rewritten: the file has a syntax error\n/s);
  assert.match(stderr, '2 matches in 2 files, 1 rewritten, 1 skipped, 1 file with errors.');
});

test('a file in UTF-16 is reported, though no name is found in it', () => {
  for (const text of ['\ufeffa.nil?', 'a.nil?']) {
    for (const bytes of [Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      const { status, stderr } = new Project({ 'a.rb': bytes }).run(['search', '$X.nil?']);
      assert.is(status, 1);
      assert.match(stderr, /^a\.rb:1:1: error: .*UTF-16/);
    }
  }
});

test('text that the encoding lacks is not written', () => {
  const before = Buffer.from('# encoding: iso-8859-1\nf("\xe9")\n', 'latin1');
  const project = new Project({ 'a.rb': before });
  const [file] = JSON.parse(
    project.run(['search', 'f($X)', '-r', 'f($X, "あ")', '--write', '-f', 'json']).stdout,
  ).files;
  assert.match(file.matches[0].skipped, 'あ');
  assert.equal([file.written, readFileSync(project.path('a.rb'))], [false, before]);
});

test('a write that fails leaves the file as it was, and no draft', () => {
  const before = `a.nil?\n#${'x'.repeat(5000)}`;
  const project = new Project({ 'a.rb': before, 'b.rb': 'b.nil?' });
  const { status, stderr } = project.shell(`ulimit -f 2; command search '$X.nil?' -r '$X == nil' --write`);
  assert.match(stderr, /^error: cannot write a\.rb: file too large\n.*1 rewritten, 1 path failed/);
  assert.equal([status, project.read('a.rb'), readdirSync(project.root)], [2, before, ['a.rb', 'b.rb']]);
});

function manyFiles(count: number): Project {
  return new Project(Object.fromEntries(Array.from({ length: count }, (_, n) => [`a${n}.rb`, 'a.nil?'])));
}

test('workers give the same as one thread, and a closed pipe does not stop the writing', async () => {
  const project = manyFiles(100);
  assert.equal(project.run([...REWRITE, '-j', '2']), project.run([...REWRITE, '-j', '1']));
  assert.is((await project.runUnread([...REWRITE, '--write', '-j', '2'])).status, 0);
  assert.is(project.run(['search', '$X.nil?']).status, 1);
});

test.run();
