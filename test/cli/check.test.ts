import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD, badFiles, Project } from './project.js';

const TWICE = 'p({ a: 1, a: 2 })';

test('a clean project, and one with no Ruby', () => {
  const project = new Project({ 'a.rb': '1', 'lib/b.rb': '', 'doc/c.md': '' });
  assert.equal(project.run(['check', '.']), { status: 0, stdout: 'Checked 2 files: no errors.\n', stderr: '' });
  assert.is(project.run(['check', 'doc']).stdout, 'Checked 0 files: no Ruby files were found.\n');
});

test('errors are rendered, and the rest go on', () => {
  const { status, stdout } = new Project({ 'a.rb': BAD, 'b.rb': '1', 'c.rb': '\nyield' }).run(['check', '.']);
  assert.is(status, 1);
  assert.match(stdout, /^a\.rb:1:5: error: .*\n {2}1 \| a = \)\n {4}\| {5}\^\n\nc\.rb:2:1: error: /);
  assert.match(stdout, /\nChecked 3 files: 2 errors in 2 files\.\n$/);
});

test('warnings do not fail, and --quiet hides them', () => {
  const project = new Project({ 'a.rb': TWICE });
  const { status, stdout } = project.run(['check', 'a.rb']);
  assert.is(status, 0);
  assert.match(stdout, /warning: .*no errors, 1 warning\.\n$/s);
  assert.is(project.run(['check', '--quiet', 'a.rb']).stdout, 'Checked 1 file: no errors.\n');
});

test('JSON holds diagnostics, unreadable paths and the summary', () => {
  const { status, stdout, stderr } = new Project({ 'ok.rb': '1' }).run(['check', 'no.rb', '-', 'ok.rb', '-f', 'json'], {
    input: '"é" )',
  });
  const { files, summary } = JSON.parse(stdout);
  const failure = 'cannot read no.rb: no such file or directory';
  assert.equal([status, stderr, files[0]], [2, `error: ${failure}\n`, { path: 'no.rb', failure, diagnostics: [] }]);
  const { message, ...place } = files[1].diagnostics[0];
  assert.match(message, ')');
  assert.equal(place, {
    level: 'error',
    type: 'UnexpectedToken',
    line: 1,
    column: 5,
    end_line: 1,
    end_column: 6,
    loc: [5, 6],
  });
  assert.equal(summary, { files: 2, files_with_errors: 1, errors: 1, warnings: 0, unreadable: 1 });
});

test('-w adds the warnings of the analysis, in order, but not to a file with errors', () => {
  const unused = 'def f\n  x = 1\n  nil\nend\n';
  const project = new Project({ 'a.rb': unused + TWICE, 'b.rb': unused + BAD });
  const lines = (...flags: string[]): number[][] =>
    JSON.parse(project.run(['check', '.', '-f', 'json', ...flags]).stdout).files.map(({ diagnostics }) =>
      diagnostics.map(({ line }) => line),
    );
  assert.equal(
    [lines(), lines('-w'), lines('-w', '-j', '2')],
    [
      [[5], [5]],
      [[2, 5], [5]],
      [[2, 5], [5]],
    ],
  );
  assert.match(project.run(['check', '-w', 'a.rb']).stdout, /^a\.rb:2:3: warning: .*x/);
});

test('--max-warnings fails past its number, also with --quiet', () => {
  const project = new Project({ 'a.rb': TWICE, 'b.rb': TWICE });
  assert.is(project.run(['check', '.', '--max-warnings', '2']).status, 0);
  assert.equal(project.run(['check', '.', '-q', '--max-warnings', '1']), {
    status: 1,
    stdout: 'Checked 2 files: no errors, 2 warnings.\n',
    stderr: 'error: 2 warnings, and --max-warnings allows 1\n',
  });
  assert.is(JSON.parse(project.run(['check', '.', '--max-warnings', '0', '-f', 'json']).stdout).summary.warnings, 2);
});

test('--format github prints annotations, which no name or text can break out of', () => {
  const project = new Project({
    'app/a,b:%\n::stop.rb': BAD,
    'app/c.rb': 'p({ "%\\n" => 1,\n"%\\n" => 2 })\n/(?<\x1b%\n/',
  });
  const { status, stdout, stderr } = project.run(['check', '.', 'no\n.rb', '-f', 'github'], {
    cwd: 'app',
    env: { GITHUB_WORKSPACE: project.root, FORCE_COLOR: '1' },
  });
  const lines = stdout.trimEnd().split('\n');
  assert.equal([status, stderr, lines.length], [2, '', 5]);
  assert.match(
    lines[0],
    '::error file=app/a%2Cb%3A%25%0A%3A%3Astop.rb,line=1,endLine=1,col=5,endColumn=6,title=UnexpectedToken::app/a,b:%25%0A::stop.rb:1:5: unexpected',
  );
  assert.match(lines[1], /^::warning file=app\/c\.rb,line=2,endLine=2,col=1,endColumn=6,title=\w+::app\/c\.rb:2:1: /);
  assert.match(lines[2], /^::error file=app\/c\.rb,line=3,/);
  assert.is(lines[3], '::error file=app/no%0A.rb::cannot read no%0A.rb: no such file or directory');
  assert.match(stdout, /^[ -~\n]+$/);
});

test('a template may yield at its top', () => {
  const { stdout } = new Project({ 'a.json.jbuilder': 'yield', 'b.builder': 'yield', 'c.rb': 'yield' }).run([
    'check',
    '.',
  ]);
  assert.match(stdout, /^c\.rb:1:1: .*Checked 3 files: 1 error in 1 file/s);
});

test('workers give the same report as one thread', () => {
  const files = Array.from({ length: 300 }, (_, n) => [`d${n % 7}/${n}.rb`, 'x\n'.repeat(n % 50 ? 1 : 5000) + BAD]);
  const project = new Project(Object.fromEntries(files));
  const alone = project.run(['check', '.', 'no.rb', '--jobs', '1']);
  assert.match(alone.stdout, 'Checked 300 files: 300 errors in 300 files, 1 path could not be read.');
  assert.equal(project.run(['check', '.', 'no.rb', '--jobs', '3']), alone);
});

test('colour is off in a pipe, and NO_COLOR beats FORCE_COLOR', () => {
  const project = new Project({ '\x1b[1m.rb': `"\x1b[1m" )` });
  const hasEscape = (env: object): boolean => project.run(['check', '.'], { env }).stdout.includes('\x1b');
  assert.equal([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasEscape), [false, true, false]);
});

test('a closed pipe does not hide the verdict', async () => {
  const project = new Project({ 'a.rb': TWICE, ...badFiles('b.rb', 'c.rb', 'd.rb') });
  for (const jobs of ['1', '2']) {
    assert.equal(await project.runUnread(['check', '.', '-j', jobs]), { status: 1, stderr: '' });
  }
});

test.run();
