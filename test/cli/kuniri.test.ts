import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from './project.js';

const CLASS = 'class A; end';
const HEADER = '<?xml version="1.0" encoding="UTF-8"?>\n';
const XML = `${HEADER}<kuniri>\n  <classData name="A" visibility="public">\n  </classData>\n</kuniri>\n`;

test('a file goes to outputKuniri.xml, to -o, or to standard output', () => {
  const project = new Project({ 'a.rb': CLASS });
  assert.equal(project.run(['kuniri', 'a.rb']), { status: 0, stdout: '', stderr: '' });
  assert.is(project.run(['kuniri', '-V', '-o', 'b.xml', 'a.rb']).stdout, 'a.rb -> b.xml (1 class, 0 methods)\n');
  assert.equal(project.run(['kuniri', '-', '-vo', '-'], { input: CLASS }), {
    status: 0,
    stdout: XML,
    stderr: '- -> standard output\n',
  });
  assert.equal(project.written(), ['b.xml', 'outputKuniri.xml']);
  assert.is(project.read('outputKuniri.xml'), XML);
});

test('a folder is mirrored, without dot files, and -O 1 holds for every file', () => {
  const project = new Project({ 'src/a.rb': CLASS, 'src/sub/b.rb': CLASS, 'src/.c.rb': CLASS, 'src/.d/e.rb': CLASS });
  assert.is(project.run(['kuniri', '-O', '1', '-l', 'ruby', 'src']).status, 0);
  assert.equal(project.written(), ['outputKuniri/src/a.xml', 'outputKuniri/src/sub/b.xml']);
  for (const name of project.written())
    assert.is(project.read(name), `${HEADER}<kr>\n<cl n="A" v="public">\n</cl>\n</kr>\n`);
  assert.is(project.run(['kuniri', 'src', '-O2', '-o', '-']).stdout, XML + XML);
});

test('aggregations are found across files, with workers too', () => {
  const project = new Project({ 'a.rb': 'class A; def m = [Z.new, Array.new]; end', 'z.rb': 'class N::Z; A.new; end' });
  for (const jobs of ['1', '2']) {
    const { stdout } = project.run(['kuniri', '.', '-o', '-', '-j', jobs]);
    assert.equal(stdout.match(/<aggregationData.*/g), ['<aggregationData name="Z"/>', '<aggregationData name="A"/>']);
  }
});

test('a broken file is reported and leaves its old output; the rest go on', () => {
  const project = new Project({ 'a.rb': 'class', 'b.rb': CLASS, 'out/a.xml': 'old' });
  const { status, stderr } = project.run(['kuniri', '.', '-o', 'out']);
  assert.is(status, 1);
  assert.match(stderr, /^a\.rb:1:\d+: error: /);
  assert.equal(
    project.written().map((name) => project.read(name)),
    ['old', XML],
  );
});

test('nothing is written outside the output folder', () => {
  const project = new Project({
    'src/a.rb': CLASS,
    'src/sub/b.rb': CLASS,
    'else/kept': 'kept',
    'work/out/src/a.xml': { link: '../../../else/kept' },
    'work/out/src/sub': { link: '../../../else' },
  });
  const { status, stderr } = project.run(['kuniri', '../src', '-o', 'out'], { cwd: 'work' });
  assert.is(status, 2);
  assert.match(stderr, 'cannot write out/src/sub/b.xml: sub is a symbolic link that leads out of the output folder');
  assert.match(stderr, 'cannot write out/src/a.xml: a.xml is a symbolic link that leads out of the output folder');
  assert.equal(project.written(), ['else/kept']);
  assert.is(project.read('else/kept'), 'kept');
});

test('two inputs never share an output', () => {
  const project = new Project({ 'work/src/a.rb': CLASS, 'src/a.rb': 'class B; end' });
  const { status, stderr } = project.run(['kuniri', 'src', '../src', '-o', 'out'], { cwd: 'work' });
  assert.is(status, 2);
  assert.match(stderr, 'cannot write out/src/a.xml: it already holds src/a.rb');
  assert.is(project.read('work/out/src/a.xml'), XML);
});

test('wrong calls exit with 2, and leave nothing behind', () => {
  const project = new Project({ 'a.rb': CLASS, 'empty/.b.rb': '', 'out/a.xml/c.rb': '' });
  const calls: [string[], string][] = [
    [['no.rb'], 'cannot read no.rb: no such file'],
    [['empty'], 'there are no *.rb files in empty'],
    [['a.rb', '-l', 'python'], 'Allowed choices are ruby'],
    [['a.rb', '-e'], "unknown option '-e'"],
    [['a.rb', '-o', 'no/a.xml'], 'cannot write no/a.xml: no such file'],
    [['a.rb', '-o', './a.rb'], 'it is the input'],
    [['a.rb', 'empty', '-o', 'out'], 'cannot write out/a.xml: '],
    [['.', '-o', 'a.rb'], 'cannot write a.rb: '],
  ];
  for (const [args, cause] of calls) {
    const { status, stderr } = project.run(['kuniri', ...args]);
    assert.is(status, 2);
    assert.match(stderr, cause);
  }
  assert.equal([project.written(), project.read('a.rb')], [[], CLASS]);
});

test('with no input, .kuniri.yml decides, and flags override it', () => {
  const config = '\ufefflanguage: ruby\r\nsource: 2024\r\noutput: xml\r\n';
  const project = new Project({ '2024/a.rb': CLASS, 'b.rb': CLASS, '.kuniri.yml': Buffer.from(config, 'utf16le') });
  project.run(['kuniri']);
  project.run(['kuniri', '-o', 'other']);
  project.run(['kuniri', 'b.rb']);
  assert.equal(project.written(), ['other/2024/a.xml', 'outputKuniri.xml', 'xml/2024/a.xml']);
});

test('with no .kuniri.yml, the source and output are ./', () => {
  const project = new Project({ 'lib/a.rb': CLASS });
  assert.is(project.run(['kuniri']).status, 0);
  assert.equal(project.written(), ['lib/a.xml']);
});

test('a faulty .kuniri.yml is explained', () => {
  const configs = [
    ['language: ruby\nsource: .', 'needs a line "output: ..."'],
    ['language: python\nsource: .\noutput: .', 'only ruby can be read'],
    ['language: ruby\nsource: no\noutput: .', 'the source no does not exist'],
    ['language: [', 'is not valid YAML'],
    ['language: ruby\nsource: caf\xe9\noutput: .', 'line 2 has bytes of another encoding; save the file as UTF-8'],
    ['language: ruby\nsource: .\noutput: ~nobody/xml', 'cannot tell where ~nobody is'],
  ];
  for (const [config, cause] of configs) {
    const { status, stderr } = new Project({ '.kuniri.yml': Buffer.from(config, 'latin1') }).run(['kuniri']);
    assert.is(status, 2);
    assert.match(stderr, cause);
  }
});

test('the language has any letter case, and ~ is the home folder', () => {
  const project = new Project({ 'home/a.rb': CLASS, '.kuniri.yml': 'language: Ruby\nsource: ~/a.rb\noutput: ~/a.xml' });
  const env = { HOME: project.path('home') };
  assert.is(project.run(['kuniri'], { env }).status, 0);
  assert.is(project.run(['kuniri', 'home', '-l', 'RUBY', '--output=~/xml'], { env }).status, 0);
  assert.equal(project.written(), ['home/a.xml', 'home/xml/home/a.xml']);
});

test('an output keeps its mode, and a link stays a link', () => {
  const project = new Project({
    'a.rb': CLASS,
    'b.rb': CLASS,
    'out/kept': 'old',
    'out/a.xml': { link: 'kept' },
    'out/b.xml': { link: '../out/kept.rb' },
    'dangling.xml': { link: 'out/new' },
  });
  chmodSync(project.path('out/kept'), 0o600);
  assert.match(
    project.run(['kuniri', '.', '-o', 'out']).stderr,
    /^error: cannot write out\/b\.xml: .* link to a Ruby file\n$/,
  );
  assert.is(project.read('out/kept'), XML);
  for (const link of ['out/a.xml', 'dangling.xml']) {
    assert.is(project.run(['kuniri', 'a.rb', '-o', link]).status, 0);
    assert.ok(lstatSync(project.path(link)).isSymbolicLink());
  }
  assert.equal([project.written(), statSync(project.path('out/kept')).mode & 0o777], [['out/kept', 'out/new'], 0o600]);
});

test('a file that the shell has opened is added to', () => {
  const project = new Project({ 'a.rb': CLASS, log: 'old\n', alias: { link: '/dev/stdout' } });
  const calls = ['/dev/stdout >>log', 'alias >>log', '/dev/stderr 2>>log', '/dev/fd/5 5>>log'];
  project.shell(calls.map((call) => `command kuniri a.rb -o ${call}`).join('; '));
  assert.is(project.read('log'), `old\n${XML.repeat(4)}`);
});

test('Ctrl-C ends the export, and leaves only whole documents', async () => {
  const project = new Project(Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`a${n}.rb`, CLASS])));
  const child = project.start(['kuniri', '.', '-o', 'out']);
  while (!existsSync(project.path('out/a0.xml')) && child.exitCode === null) await setTimeout(1);
  child.kill('SIGINT');
  assert.equal(await once(child, 'close'), [null, 'SIGINT']);
  for (const name of project.written()) assert.equal([name.slice(-4), project.read(name)], ['.xml', XML]);
});

test('a closed log does not stop the export', async () => {
  const project = new Project({ 'a.rb': CLASS, 'b.rb': CLASS, 'c.rb': CLASS });
  assert.equal(await project.runUnread(['kuniri', '.', '-v', '-o', '.']), { status: 0, stderr: '' });
  assert.equal(project.written(), ['a.xml', 'b.xml', 'c.xml']);
});

test.run();
