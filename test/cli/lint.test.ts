import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD, Project } from './project.js';

const RULES = `version: 2
rules:
  - { name: nap, pattern: sleep($N), severity: error, message: Do not sleep $N., paths: app }
  - name: old
    pattern: $X.old
    rewrite: $X.new
    examples:
      good: [a.new]
      fixed: { a.old: a.new }
`;

function remarks({ stdout }): string[] {
  return JSON.parse(stdout).files.flatMap(({ path, diagnostics }) =>
    diagnostics.map(({ line, level, rule, type }) => `${path}:${line} ${level} ${rule ?? type}`),
  );
}

test('an error fails the build whatever --max-warnings says, and --quiet still shows it', () => {
  const project = new Project({ 'lint.yml': RULES, 'app/a.rb': 'sleep 1\na.old\n' });
  assert.equal(project.run(['check', '.', '--rules', 'lint.yml', '-q', '--max-warnings', '9']), {
    status: 1,
    stdout:
      'app/a.rb:1:1: error: Do not sleep 1. [nap]\n  1 | sleep 1\n    | ^~~~~~~\n\nChecked 1 file: 1 error in 1 file, 1 warning.\n',
    stderr: '',
  });
  const onlyOld = project.run(['check', '.', '--rules', 'lint.yml', '--rule', 'old', '-f', 'json', '-j', '2']);
  assert.equal([onlyOld.status, remarks(onlyOld)], [0, ['app/a.rb:2 warning old']]);
});

test("paths start at the root of the file's repository, or else at the current folder", () => {
  const files = { 'lint.yml': RULES, 'shop/.git/HEAD': '', 'shop/app/a.rb': 'sleep 1', 'shop/lib/app/b.rb': 'sleep 1' };
  const project = new Project({ ...files, 'app/c.rb': 'sleep 1', 'other/app/d.rb': 'sleep 1' });
  const found = (cwd: string): string[] =>
    remarks(project.run(['check', '.', '--rules', project.path('lint.yml'), '-f', 'json'], { cwd }));
  assert.equal(found('.'), ['app/c.rb:1 error nap', 'shop/app/a.rb:1 error nap']);
  assert.equal(found('shop/app'), ['a.rb:1 error nap']);
  assert.equal(found('shop/lib'), []);
});

test('a comment silences warnings by their type, with or without rules, and never a syntax error', () => {
  const unused = 'def a\n  b = 1 # ruby-syntax:disable UnusedVariable\n  c = d.old\n  nil\nend\n';
  const project = new Project({ 'lint.yml': RULES, 'a.rb': unused, 'b.rb': `# ruby-syntax:disable\n${BAD}` });
  const check = (...flags: string[]): string[] => remarks(project.run(['check', '.', '-w', '-f', 'json', ...flags]));
  const [warning, error] = ['a.rb:3 warning UnusedVariable', 'b.rb:2 error UnexpectedToken'];
  assert.equal(check(), [warning, error]);
  assert.equal(check('--rules', 'lint.yml'), [warning, 'a.rb:3 warning old', error]);
});

test('test-rules names each example that fails, with its line', () => {
  const project = new Project({ 'lint.yml': RULES, 'bad.yml': RULES.replace('[a.new]', '[a.old]') });
  assert.equal(project.run(['test-rules', 'lint.yml']), {
    status: 0,
    stdout: 'Tried 2 examples: none failed. 1 rule has no examples.\n',
    stderr: '',
  });
  const { status, stdout } = project.run(['test-rules', 'lint.yml', 'bad.yml']);
  assert.is(status, 1);
  assert.match(
    stdout,
    /^bad\.yml:8: `a\.old` is good, but the rule finds `a\.old` \[old\]\nTried 4 examples: 1 failed\./,
  );
});

test('a search counts the calls with &. that it passes over, and --also takes them', () => {
  const project = new Project({ 'lint.yml': RULES, 'a.rb': 'a.old; b&.old; old\n' });
  assert.match(
    project.run(['search', '$X.old']).stderr,
    /^note: passed over 1 call with `&\.`.* --also safe_navigation\n$/,
  );
  assert.match(project.run(['search', '--rules', 'lint.yml']).stderr, '`also: safe_navigation`');
  const { stderr } = project.run([
    'search',
    '$X.old',
    '-r',
    '$X.new',
    '--also',
    'safe_navigation,no_receiver',
    '--write',
  ]);
  assert.equal([stderr.includes('note'), project.read('a.rb')], [false, 'a.new; b&.new; new\n']);
});

test('a search counts the % lines of templates that may match', () => {
  const template = '% a.old\n%% b.old\n% c.new\n % d.old\n<% e = 1 \\\n% f.old\n%>old\n%g.old';
  const { stderr } = new Project({ 'a.erb': template }).run(['search', '$X.old', '--erb']);
  assert.match(stderr, /^note: passed over 2 template lines that start with `%`/);
});

test('a wrong call exits with 2', () => {
  const project = new Project({ 'lint.yml': RULES });
  for (const [args, cause] of [
    [['check', '.', '--rules', 'lint.yml', '--rule', 'olt'], 'there is no rule olt, only nap, old'],
    [['search', 'a', '--rule', 'old'], 'it needs --rules FILE'],
    [['search', 'a', '--also', 'safe'], 'Allowed choices are safe_navigation'],
  ]) {
    const { status, stderr } = project.run(args);
    assert.is(status, 2);
    assert.match(stderr, cause);
  }
});

test.run();
