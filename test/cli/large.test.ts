import { truncateSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, to_json, to_sexp } from '../../src/index.js';
import { BAD, Project } from './project.js';

const SMALL_HEAP = { env: { NODE_OPTIONS: '--max-old-space-size=48' } };
const TOO_MUCH = 'a.b\n'.repeat(1_000_000);
const NO_MEMORY = /^error: cannot parse b\.rb: it needs more memory .*max-old-space-size=MEGABYTES\n$/;

test('a file that exhausts the heap loses only itself, and the JSON is whole', () => {
  const project = new Project({
    'a.rb': BAD,
    'b.rb': TOO_MUCH,
    'c.rb': `${'a.b\n'.repeat(10_000)}${BAD}`,
    'd.rb': '1',
  });
  for (const jobs of ['1', '2']) {
    const { status, stdout, stderr } = project.run(['check', '.', '-f', 'json', '-j', jobs], SMALL_HEAP);
    const { files, summary } = JSON.parse(stdout);
    assert.equal([status, files[2].diagnostics[0].line], [2, 10_001]);
    assert.equal(summary, { files: 3, files_with_errors: 2, errors: 2, warnings: 0, unreadable: 1 });
    assert.match(stderr, NO_MEMORY);
  }
});

test('no subcommand is ended by a full heap', () => {
  const project = new Project({ 'a.rb': 'class A; end', 'b.rb': TOO_MUCH });
  for (const call of [
    ['parse', 'b.rb'],
    ['tokens', 'b.rb'],
    ['kuniri', '.'],
  ]) {
    const { status, stderr } = project.run(call, SMALL_HEAP);
    assert.is(status, 2);
    assert.match(stderr, NO_MEMORY);
  }
  assert.equal(project.written(), ['outputKuniri/a.xml']);
});

test('an outline out of all proportion is refused, and the other files are exported', () => {
  const project = new Project({ 'a.rb': `${'a='.repeat(9000)}"${'x'.repeat(9000)}"`, 'b.rb': 'class B; end' });
  const { status, stderr } = project.run(['kuniri', '.', '-o', 'out']);
  assert.equal([status, project.written()], [2, ['out/b.xml']]);
  assert.match(stderr, /^error: cannot export a\.rb: .*limit/);
});

test('a listing may be larger than the heap', () => {
  const project = new Project({ 'a.rb': `${'['.repeat(99)}${'1,'.repeat(100_000)}${']'.repeat(99)}` });
  const env = { NODE_OPTIONS: '--max-old-space-size=32' };
  const { status, stdout } = project.run(['parse', 'a.rb', '-f', 'sexp'], { env });
  assert.is(status, 0);
  assert.ok(stdout === `${to_sexp(parse(project.read('a.rb')).ast)}\n`);
});

test('JSON in pieces is that of to_json, in this process or another', () => {
  const code = `class A\n${'def f(a) = <<~X + /é/i.b("\\xff")\n  #{a}\nX\n'.repeat(600)}end\na${'.b'.repeat(9000)}`;
  const project = new Project({ 'a.rb': code });
  for (const options of [{}, SMALL_HEAP]) {
    assert.ok(project.run(['parse', 'a.rb', '-f', 'json'], options).stdout === `${to_json(parse(code).ast)}\n`);
  }
});

test('a closed pipe ends the other process too', () => {
  const project = new Project({ 'a.rb': 'a\n'.repeat(50_000) });
  const run = project.shell('set -o pipefail; NODE_OPTIONS=--max-old-space-size=48 command parse a.rb | head -1');
  assert.equal(run, { status: 0, stdout: 'Begin (1:1-50000:2)\n', stderr: '' });
});

test('a huge file, and a stream without end, are refused without being read', () => {
  const project = new Project({ 'a.rb': '' });
  truncateSync(project.path('a.rb'), 50e9);
  for (const line of [
    'command check a.rb',
    'yes | command check -',
    'command check /dev/zero',
    'command parse <(yes) 2>&1',
  ]) {
    const { status, stdout } = project.shell(line);
    assert.is(status, 1, line);
    assert.match(stdout, /error: the input has .* the limit is 67108864/);
  }
});

test.run();
