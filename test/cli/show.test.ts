import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { manifest, Project } from './project.js';

const project = new Project({
  'a.rb': 'puts "é", 1\n',
  'latin.rb': Buffer.from('# encoding: iso-8859-1\n"\xe9"\n', 'latin1'),
  'controls.rb': '"\x1b[2J\u009b\u202e"\n',
  'chain.rb': `a${'.b'.repeat(20_000)}`,
});

test('--version and --help', () => {
  assert.equal(project.run(['--version']), { status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  const { status, stdout } = project.run(['kuniri', '-h']);
  assert.is(status, 0);
  for (const text of ['--output', '--ruby-version', 'Examples:', 'Exit status']) assert.match(stdout, text);
});

test('a wrong call exits with 2 and names the cause', () => {
  const calls: [string[], string][] = [
    [[], 'Usage:'],
    [['pares'], "unknown command 'pares'"],
    [['parse'], 'give a file, - for standard input, or -e CODE'],
    [['parse', 'a.rb', '-e', '1'], 'not both'],
    [['parse', 'a.rb', '--ruby-version', '2.7'], '3.1, 3.2, 3.3, 3.4, 4.0'],
    [['tokens', 'no\x1b.rb'], 'cannot read no\\e.rb: no such file or directory'],
    [['check', '.', '--jobs', '0'], 'whole number, 1 or more'],
  ];
  for (const [args, cause] of calls) {
    const { status, stdout, stderr } = project.run(args);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, cause);
  }
});

test('parse prints an outline of a file, standard input or -e', () => {
  const stdout = `Send method_name="puts" (1:1-1:12)
  args[0]: Str value="é" (1:6-1:9)
  args[1]: Int value="1" (1:11-1:12)
`;
  assert.equal(project.run(['parse', 'a.rb']), { status: 0, stdout, stderr: '' });
  assert.is(project.run(['parse', '-'], { input: project.read('a.rb') }).stdout, stdout);
  assert.is(project.run(['parse', '-e', 'puts "é", 1']).stdout, stdout);
});

test('parse prints JSON and S-expressions', () => {
  assert.is(JSON.parse(project.run(['parse', 'a.rb', '--format', 'json']).stdout).args[1].type, 'Int');
  assert.is(project.run(['parse', '-e', '1', '-e', '2', '--format', 'sexp']).stdout, '(begin\n  (int 1)\n  (int 2))\n');
});

test('a file is decoded as it declares, and -e is not decoded again', () => {
  assert.match(project.run(['parse', 'latin.rb']).stdout, 'value="é"');
  assert.match(project.run(['parse', '-e', '# encoding: iso-8859-1\n"é"']).stdout, 'value="é"');
});

test('bad Ruby exits with 1, and only the diagnostic is printed', () => {
  const { status, stdout, stderr } = project.run(['parse', '-e', 'a = )']);
  assert.equal([status, stdout], [1, '']);
  assert.match(stderr, /^-e:1:5: error: /);
});

test('--ruby-version counts before or after the subcommand', () => {
  const code = ['-e', 'def f(*) = g(*)'];
  assert.is(project.run(['--ruby-version', '3.1', 'parse', ...code]).status, 1);
  assert.is(project.run(['parse', ...code, '--ruby-version', '3.2']).status, 0);
});

test('--ruby-version takes what .ruby-version holds, and is 4.0 by default', () => {
  const status = (version: string): unknown =>
    project.run(['parse', '-e', 'def f(*) = g(*)', '--ruby-version', version]).status;
  assert.equal(['3.1.7', 'ruby-3.1.2-p20', '\ufeff3.2.0-preview1\r\n', 'ruby-3.3.5@app'].map(status), [1, 1, 0, 0]);
  assert.equal(['3', '3.10', '2.7.8', 'jruby-3.3.5'].map(status), [2, 2, 2, 2]);
  assert.is(project.run(['parse', '-e', 'def f(&nil); end']).status, 1);
});

test('tokens prints a table or JSON', () => {
  assert.match(project.run(['tokens', 'a.rb']).stdout, /^RANGE +TOKEN +VALUE\n1:1-1:5 +tIDENTIFIER +"puts"\n/);
  const tokens = JSON.parse(project.run(['tokens', 'a.rb', '--format', 'json']).stdout);
  assert.equal(tokens[4], { name: 'tCOMMA', value: ',', line: 1, column: 9, loc: [9, 10] });
  assert.is(tokens.at(-1).name, 'EOF');
  assert.equal(JSON.parse(project.run(['tokens', '-e', '"\\xff"', '-f', 'json']).stdout)[1].value, { hex: 'ff' });
});

test('no format lets a control character through', () => {
  for (const call of ['parse outline', 'parse json', 'parse sexp', 'tokens table', 'tokens json']) {
    const [command, format] = call.split(' ');
    const { stdout } = project.run([command, 'controls.rb', '--format', format]);
    assert.match(stdout, /\[2J\\u009b\\u202e/i, call);
    assert.match(stdout, /^[ -~\n]+$/, call);
  }
});

test('the outline of a deep tree grows with the tree, not with its square', () => {
  const lines = project.run(['parse', 'chain.rb']).stdout.trimEnd().split('\n');
  assert.is(lines.length, 20_001);
  assert.is(lines[20_000], `${' '.repeat(120)}(20000) recv: Send method_name="a" (1:1-1:2)`);
});

test('a closed pipe ends quietly', async () => {
  assert.equal(await project.runUnread(['parse', 'chain.rb']), { status: 0, stderr: '' });
});

test.run();
