// Git itself makes these repositories, and judges. The command is then run without it.

import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { test as always } from 'uvu';
import * as assert from 'uvu/assert';
import { badFiles, checked, hasProgram, Project } from './project.js';

const test = hasProgram('git') ? always : always.skip;
const COMMIT = 'git -c user.name=test -c user.email=test@example.com commit -qm files';

function prepare(project: Project, script: string): void {
  const { status, stderr } = project.shell(`set -e; ${script}`);
  assert.is(status, 0, stderr);
}

const FILLERS = Array.from({ length: 200 }, (_, n) => `old/${n}.rb`);
const TRACKED = ['gen/é.rb', `vendor/${'far'.repeat(60)}/a.rb`, 'vendor/kept/b.rb', 'z.gen.rb'];
const IGNORED = ['b.gen.rb', 'gen/c.rb', 'vendor/d.rb', 'vendor/kept/e.rb', 'vendor/other/f.rb', ...FILLERS];

for (const [form, [options, change]] of Object.entries({
  'an ordinary index': ['', 'true'],
  'version 3': ['', 'git update-index --skip-worktree gen/é.rb'],
  'version 4': ['', 'git update-index --index-version 4'],
  'a split index': ['', 'git config splitIndex.maxPercentChange 100; git update-index --split-index'],
  'SHA-256': ['--object-format=sha256', 'true'],
})) {
  test(`what Git tracks is never ignored, with ${form}`, () => {
    const project = new Project({
      ...badFiles('a.rb', ...TRACKED, ...IGNORED),
      '.gitignore': 'vendor/\n/gen/*\n*.gen.rb\nold',
      'vendor/kept/.gitignore': '!e.rb',
    });
    prepare(project, `git init -q ${options}; git add -f old b.gen.rb ${TRACKED.slice(0, -1).join(' ')}; ${change}`);
    prepare(project, 'git rm -qr --cached old b.gen.rb; git add -f z.gen.rb');
    assert.equal(checked(project, '.'), ['a.rb', ...TRACKED]);
    assert.equal(checked(project, 'gen'), ['gen/é.rb']);
    const byGit = project.shell(`git ls-files -z -co --exclude-standard '*.rb'`).stdout;
    assert.equal(byGit.split('\0').slice(0, -1).sort(), ['a.rb', ...TRACKED]);
  });
}

test('an index that is cut short leaves it to the rules', () => {
  const project = new Project({ ...badFiles('a.rb', 'b.rb'), '.gitignore': 'b.rb' });
  prepare(project, 'git init -q; git add -f a.rb b.rb');
  for (const length of [139, 80, 10, 0]) {
    truncateSync(project.path('.git/index'), length);
    assert.equal(checked(project, '.'), ['a.rb']);
  }
});

test('a linked worktree has its own index, and the shared info/exclude', () => {
  const project = new Project(badFiles('main/a.rb'));
  prepare(project, `cd main; git init -q; git add .; ${COMMIT}; git worktree add -q ../linked`);
  writeFileSync(project.path('main/.git/info/exclude'), 'my_*\n');
  prepare(project, 'cd linked; cp a.rb my_a.rb; cp a.rb my_b.rb; git add -f my_b.rb');
  assert.equal(checked(project, 'linked'), ['linked/a.rb', 'linked/my_b.rb']);
});

test('a submodule is entered, also in an ignored folder, and has its own rules', () => {
  const project = new Project({ ...badFiles('deps/sub/a.rb', 'deps/sub/b.rb', 'deps/c.rb'), '.gitignore': 'deps' });
  prepare(project, `cd deps/sub; git init -q; echo b.rb > .gitignore; git add .; ${COMMIT}`);
  prepare(project, 'git init -q; git add -f deps/sub');
  assert.equal(checked(project, '.'), ['deps/sub/a.rb']);
});

test('a nested worktree or clone is left out, as Git leaves it, unless it is named', () => {
  const project = new Project({ 'app/a.rb': 'a.nil?\n', 'app/own/b.rb': 'b.nil?\n', 'app/stub/.git/note': '' });
  prepare(project, `cd app; git init -q; git add .; ${COMMIT}; git worktree add -q trees/next; git clone -q . copy`);
  prepare(project, 'cd app; git init -q own; cp a.rb stub/c.rb');
  const matched = (...args: string[]) => {
    const { stdout, stderr } = project.run(['search', '$X.nil?', '-f', 'json', ...args], { cwd: 'app' });
    return [JSON.parse(stdout).files.map(({ path }) => path), stderr.match(/^note: .*/gm)];
  };
  const own = ['a.rb', 'own/b.rb', 'stub/c.rb'];
  const byGit = project.shell(`cd app; git ls-files -co '*.rb'`).stdout;
  assert.equal(byGit.trimEnd().split('\n').sort(), own);
  const note = 'note: left out 2 nested Git worktrees or clones; name one to have it read: copy, trees/next';
  assert.equal(matched('--no-gitignore'), [own, [note]]);
  assert.equal(matched('.', 'copy', '--exclude', 'own', '--exclude', 'trees'), [
    ['a.rb', 'copy/a.rb', 'stub/c.rb'],
    null,
  ]);
  assert.equal(matched('-r', '!$X', '--write'), [own, [note]]);
  assert.equal([project.read('app/a.rb'), project.read('app/trees/next/a.rb')], ['!a\n', 'a.nil?\n']);
});

test('clones in a folder that is in no repository are all read', () => {
  const project = new Project(badFiles('one/a.rb', 'two/b.rb'));
  prepare(project, 'git init -q one; git init -q two');
  assert.equal(checked(project, '.'), ['one/a.rb', 'two/b.rb']);
});

for (const [setting, file] of [
  ['my "#1" \\ list', 'app/my "#1" \\ list'],
  ['~/ignored', 'ignored'],
]) {
  test(`core.excludesFile can be ${setting}, and the other rules overrule it`, () => {
    const project = new Project({
      ...badFiles('app/lib/a.rb', 'app/lib/my_b.rb', 'app/lib/my_c.rb', 'app/lib/my_d.rb'),
      'app/.gitignore': '!my_c.rb',
      [file]: 'lib/my_*\n',
    });
    prepare(
      project,
      `cd app; git init -q; git config core.excludesFile '${setting}'; echo '!my_d.rb' > .git/info/exclude`,
    );
    const kept = ['a.rb', 'my_c.rb', 'my_d.rb'];
    const byGit = project.shell('HOME=$PWD git -C app/lib ls-files -o --exclude-standard').stdout;
    assert.equal(byGit.trimEnd().split('\n'), kept);
    const { stdout } = project.run(['check', '.'], { cwd: 'app/lib', env: { HOME: project.root } });
    assert.equal(stdout.match(/^\w+\.rb/gm), kept);
  });
}

test('core.ignorecase is followed', () => {
  const project = new Project({ ...badFiles('TMP/a.rb', 'TMP/b.rb'), '.gitignore': 'tmp/' });
  prepare(project, 'git init -q; git config core.ignorecase false; git add TMP/b.rb; mv TMP/b.rb TMP/B.rb');
  assert.equal(checked(project, '.'), ['TMP/B.rb', 'TMP/a.rb']);
  prepare(project, 'git config core.ignoreCase yes; git config other.ignorecase false');
  assert.equal(checked(project, '.'), ['TMP/B.rb']);
});

test('no setting of the repository runs a program', () => {
  const project = new Project({ ...badFiles('a.rb'), '.gitignore': '*.rb' });
  prepare(project, `git init -q; git add -f a.rb; git config core.fsmonitor 'touch ran'`);
  assert.equal([project.shell('command check .').status, existsSync(project.path('ran'))], [1, false]);
});

test('git apply takes a diff of any name, and of files outside the current folder', () => {
  const names = ['lib/a.rb', 'lib/b "c" \\.rb', 'lib/\t.rb', 'lib/\xc3\xa9 d.rb'];
  if (process.platform === 'linux') names.push('lib/caf\xe9.rb');
  const project = new Project({ 'src/app/a.rb': 'a.nil?\n', 'src/lib/a.rb': '' });
  const paths = ['app/a.rb', ...names].map((name) => Buffer.from(project.path(`src/${name}`), 'latin1'));
  for (const path of paths) writeFileSync(path, 'a.nil?\n');
  prepare(project, `git init -q; (cd src/app; command search '$X.nil?' -r '$X == nil' . ../lib) | git apply`);
  for (const path of paths) assert.is(readFileSync(path, 'utf8'), 'a == nil\n');
});

always.run();
