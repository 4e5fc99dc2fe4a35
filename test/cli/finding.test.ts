import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD, badFiles, checked, Project } from './project.js';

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
  const project = new Project({ ...badFiles(...skipped, ...found), 'a.erb': `<% ${BAD} %>` });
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

test('the usual names and endings', () => {
  const found = ['.irbrc', 'Brewfile', 'Podfile', 'Vagrantfile', 'a.builder', 'a.json.jbuilder', 'a.podspec', 'a.rbi'];
  assert.equal(
    checked(new Project(badFiles(...found, 'Podfile.lock', 'Makefile', 'a.rbs', 'a.spec', '.ruby')), '.'),
    found,
  );
});

test('an ending that names a variant of another kind of file is not Ruby', () => {
  const found = ['Dockerfile.rb', 'dockerfile.rake', 'license.xml.builder', 'makefile.json.jbuilder', 'show.html.ruby'];
  const others = ['.env.ruby', 'Containerfile.ruby', 'Dockerfile-ci.builder', 'Dockerfile.builder', 'Dockerfile.rbx'];
  others.push('Dockerfile.dev.ruby', 'Makefile.ruby', 'README.ru', 'api.Dockerfile.builder', 'dockerfile.ruby');
  assert.equal(checked(new Project(badFiles(...found, ...others)), '.'), found);
});

test('scripts are found by their shebang', () => {
  const ruby = ['/usr/bin/ruby3.1 -w', ' /usr/bin/env ruby\r', '/usr/bin/env -S bundle exec ruby', '/opt/bin/jruby'];
  const other = ['/bin/sh', '/opt/ruby/bin/python', '/usr/bin/env ruby-build', '/bin/sh\n# ruby', '/bin/echo ruby'];
  const scripts = [...ruby, ...other].map((line, at) => [`bin/${at}`, `#!${line}\n${BAD}`]);
  const script = `#!/usr/bin/env ruby\n${BAD}`;
  const project = new Project({
    ...Object.fromEntries(scripts),
    'bin/bom': `\ufeff${script}`,
    'bin/empty': '',
    'bin/notes.txt': script,
    'bin/rails.tt': script,
    'bin/run.cgi': script,
  });
  for (const name of ['bin/rails.tt', 'bin/run.cgi']) chmodSync(project.path(name), 0o755);
  assert.equal(checked(project, '.'), ['bin/0', 'bin/1', 'bin/2', 'bin/3', 'bin/bom', 'bin/run.cgi']);
});

test('--include adds files, and --exclude wins', () => {
  const project = new Project(badFiles('a.rb', 'b.dsl', 'c.txt', 'old/d.dsl', 'tasks/e'));
  const found = checked(project, '.', '--include', '*.dsl', '--include', 'tasks', '--exclude', 'old');
  assert.equal(found, ['a.rb', 'b.dsl', 'tasks/e']);
});

test('--exclude skips a named file as it would in a folder', () => {
  const project = new Project(badFiles('db/migrate/f.rb', 'db/migrate/script', 'db/seeds.rb'));
  const named = ['db/migrate/f.rb', './db/migrate/script', project.path('db/migrate/f.rb'), 'db/seeds.rb'];
  assert.equal(checked(project, ...named, '--exclude', 'migrate'), ['db/seeds.rb']);
  assert.equal(checked(project, 'db/migrate/script', '--exclude', 'script'), []);
  assert.is(project.run(['check', '../seeds.rb', '--exclude', 'seeds.rb'], { cwd: 'db/migrate' }).status, 0);
});

test('.gitignore is followed, with the files above and below', () => {
  const kept = ['TMP/a.rb', 'a.rb', 'keep.gen.rb', 'lib/b[1]/build/d.rb', 'lib/top.rb'];
  const hidden = [
    'a.gen.rb',
    'lib/b[1]/build/e.gen.rb',
    'lib/c.gen.rb',
    'lib/mine.rb',
    'lib/old.rb',
    'tmp/a.rb',
    'top.rb',
  ];
  const project = new Project({
    ...badFiles(...kept, ...hidden),
    '.git/info/exclude': 'mine.rb',
    '.gitignore': '\ufefftmp/\r\n/top.rb\r\n*.gen.rb\r\n!keep.gen.rb\r\nbuild\r\n',
    'lib/.gitignore': '/old.rb\n!build',
  });
  assert.equal(checked(project, '.'), kept);
  assert.equal(checked(project, 'lib/b[1]'), ['lib/b[1]/build/d.rb']);
  assert.match(project.run(['check', '.'], { cwd: 'lib' }).stdout, 'Checked 2 files');
  assert.equal(checked(project, 'tmp', 'top.rb'), ['tmp/a.rb', 'top.rb']);
  assert.equal(checked(project, '.', '--no-gitignore').sort(), [...kept, ...hidden].sort());
});

test('.gitignore counts without a repository too', () => {
  const project = new Project({ ...badFiles('lib/a.rb', 'lib/b.rb'), '.gitignore': 'lib/b.rb' });
  for (const folder of ['.', 'lib']) assert.equal(checked(project, folder), ['lib/a.rb']);
});

test("an editor's lock file is no failure", () => {
  const project = new Project({ 'a.rb': '1', '.#a.rb': { link: 'user@host.123' } });
  for (const paths of [['.'], ['a.rb', '.#a.rb']]) {
    assert.equal(project.run(['check', ...paths]), { status: 0, stdout: 'Checked 1 file: no errors.\n', stderr: '' });
  }
});

// The file systems of macOS and Windows have no such names.
(process.platform === 'linux' ? test : test.skip)('a name that is not UTF-8 is read, found or named', () => {
  const project = new Project();
  const bytes = (name: string): Buffer => Buffer.from(project.path(name), 'latin1');
  mkdirSync(bytes('d\xff'));
  for (const name of ['d\xff/caf\xe8.rb', 'd\xff/caf\xe9.rb', 'd\xff/\xf0\x9f\x92\x80.rb'])
    writeFileSync(bytes(name), BAD);
  const names = ['d\\xFF/caf\\xE8.rb', 'd\\xFF/caf\\xE9.rb', 'd\\xFF/💀.rb'];
  assert.equal(checked(project, '.'), names);
  assert.equal(checked(project, '.', '-j', '2'), names);
  assert.match(project.shell('command check */*.rb').stdout, /^d\\xFF\/caf\\xE8\.rb:1:5: .*Checked 3 files: 3 errors/s);
  writeFileSync(bytes('d\xff/ok\xe9.rb'), 'class A; end');
  assert.match(
    project.shell('command kuniri */ok*.rb */ok*.rb -o xml; cat xml/*/ok*.xml').stdout,
    '<classData name="A"',
  );
});

test.run();
