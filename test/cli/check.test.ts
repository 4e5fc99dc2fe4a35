import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from './project.js';

const BAD = 'a = )\n';

function badFiles(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, BAD]));
}

/** Every Ruby file in these projects is broken, so the report tells which were read. */
function checked(project: Project, ...args: string[]): string[] {
  const report = JSON.parse(project.run(['check', '--format', 'json', ...args]).stdout);
  return report.files.map(({ path }: { path: string }) => path);
}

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
  const project = new Project({ 'a.rb': 'p({ a: 1, a: 2 })' });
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
  assert.equal(place, { level: 'error', type: 'UnexpectedToken', line: 1, column: 5, loc: [5, 6] });
  assert.equal(summary, { files: 2, files_with_errors: 1, errors: 1, warnings: 0, unreadable: 1 });
});

test('which files are found', () => {
  const found = [
    '.hidden/a.rb',
    'Gemfile',
    'Rakefile',
    'a.gemspec',
    'a.rake',
    'bundle/a.rb',
    'config.ru',
    'vendor/a.rb',
  ];
  const skipped = ['.git/a.rb', 'a.erb', 'Gemfile.lock', 'web/node_modules/a.rb', 'vendor/bundle/a.rb'];
  const project = new Project(badFiles(...skipped, ...found));
  assert.equal(checked(project, '.'), found);
  assert.equal(checked(project, 'vendor', 'vendor/', './vendor/a.rb'), ['./vendor/a.rb']);
  assert.equal(checked(project, '.git', 'a.erb', 'Gemfile.lock', 'web/node_modules', 'vendor/bundle'), skipped);
});

test('--exclude', () => {
  const project = new Project(badFiles('a.rb', 'gen/b.rb', 'lib/c_spec.rb', 'lib/d.rb', 'lib/gen/e.rb'));
  assert.equal(checked(project, '.', '--exclude', 'gen/', '--exclude', '*_spec.rb'), ['a.rb', 'lib/d.rb']);
  assert.equal(checked(project, '.', '--exclude', './gen', '--exclude', 'lib/*.rb'), ['a.rb', 'lib/gen/e.rb']);
  assert.equal(checked(project, 'a.rb', 'gen/b.rb', 'lib', '--exclude', '{gen,lib}/**'), ['a.rb']);
  const above = project.root.split('/').at(-2) ?? '';
  for (const glob of [above, `**/${above}/**`, '.*'])
    assert.is(checked(project, project.root, '--exclude', glob).length, 5);
  assert.equal(checked(project, '.', '--exclude', `${project.root}/*/*`), ['a.rb']);
});

test('symbolic links are followed, but not in circles', () => {
  const project = new Project({
    ...badFiles('app/z/a.rb', 'shared/b.rb', 'unrelated.rb'),
    'app/alias': { link: 'z' },
    'app/knot': { link: 'knot' },
    'app/shared': { link: '../shared' },
    'app/z/up': { link: '../..' },
    'shared/self': { link: '.' },
    'broken/gone.rb': { link: 'nowhere' },
  });
  assert.equal(checked(project, 'app'), ['app/shared/b.rb', 'app/z/a.rb']);
  const { status, stderr } = project.run(['check', 'broken', 'app/knot']);
  assert.is(status, 2);
  assert.match(
    stderr,
    /cannot read broken\/gone\.rb: no such file.*\n.*cannot read app\/knot: too many symbolic links/,
  );
});

test('workers give the same report as one thread', () => {
  const files = Array.from({ length: 300 }, (_, n) => [`d${n % 7}/${n}.rb`, 'x\n'.repeat(n % 50 ? 1 : 5000) + BAD]);
  const project = new Project(Object.fromEntries(files));
  const alone = project.run(['check', '.', 'no.rb', '--jobs', '1']);
  assert.match(alone.stdout, 'Checked 300 files: 300 errors in 300 files, 1 path could not be read.');
  assert.equal(project.run(['check', '.', 'no.rb', '--jobs', '3']), alone);
});

test('a file that exhausts a worker is reported alone', () => {
  const small = Array.from({ length: 20 }, (_, n) => [`b${n}.rb`, '1']);
  const project = new Project({ 'a.rb': 'a.b\n'.repeat(1_000_000), ...Object.fromEntries(small) });
  const { status, stdout, stderr } = project.run(['check', '.', '-j', '2'], {
    env: { NODE_OPTIONS: '--max-old-space-size=48' },
  });
  assert.equal([status, stdout], [2, 'Checked 20 files: no errors, 1 path could not be read.\n']);
  assert.match(stderr, /^error: cannot parse a\.rb: .*memory/);
});

test('colour is off in a pipe, and NO_COLOR beats FORCE_COLOR', () => {
  const project = new Project({ '\x1b[1m.rb': `"\x1b[1m" )` });
  const hasEscape = (env: object): boolean => project.run(['check', '.'], { env }).stdout.includes('\x1b');
  assert.equal([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasEscape), [false, true, false]);
});

test('a closed pipe does not hide the verdict', async () => {
  const project = new Project({ 'a.rb': 'p({ a: 1, a: 2 })', ...badFiles('b.rb', 'c.rb', 'd.rb') });
  for (const jobs of ['1', '2']) {
    assert.equal(await project.runUnread(['check', '.', '-j', jobs]), { status: 1, stderr: '' });
  }
});

test.run();
