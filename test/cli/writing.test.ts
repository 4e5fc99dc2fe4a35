// What can happen while files are being written: a signal, another writer, a file that is read-only.

import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hasProgram, Project } from './project.js';

const WRITE = ['search', '$X.nil?', '--rewrite', '$X == nil', '--write'];
const [BEFORE, AFTER] = ['a.nil?', 'a == nil'];

/** The environment in which the command runs `action` right after it calls `fs[name]` with the path of `file`. */
function after(name: string, file: string, action: string): { NODE_OPTIONS: string } {
  const hook = `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const original = fs.${name};
    fs.${name} = (...args) => {
      const result = original(...args);
      if (args.some((path) => String(path).endsWith('${file}'))) { ${action} }
      return result;
    };
    syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--import=${pathToFileURL(new Project({ 'hook.mjs': hook }).path('hook.mjs'))}` };
}

function contents(project: Project): string[] {
  return readdirSync(project.root).map((name) => project.read(name));
}

for (const [moment, call, file, signal, expected] of [
  ['while the next file is read', 'openSync', 'b.rb', 'SIGINT', [AFTER, BEFORE, BEFORE]],
  ['while a draft is open', 'openSync', '.tmp', 'SIGTERM', [AFTER, BEFORE, BEFORE]],
  ['in the last write', 'renameSync', 'c.rb', 'SIGINT', [AFTER, AFTER, AFTER]],
]) {
  test(`a signal ${moment} ends the command, after the write under way and no other`, async () => {
    const project = new Project({ 'a.rb': BEFORE, 'b.rb': BEFORE, 'c.rb': BEFORE });
    const child = project.start(WRITE, 'ignore', after(call, file, `process.kill(process.pid, '${signal}')`));
    assert.equal([await once(child, 'close'), contents(project)], [[null, signal], expected]);
  });
}

test('so does one in the last write of an export', async () => {
  const project = new Project({ 'a.rb': BEFORE });
  const env = after('renameSync', 'a.xml', "process.kill(process.pid, 'SIGINT')");
  assert.equal(await once(project.start(['kuniri', 'a.rb', '-o', 'a.xml'], 'ignore', env), 'close'), [null, 'SIGINT']);
  assert.equal(project.written(), ['a.xml']);
});

/** A process that has ended stays in the table until someone asks for its status. */
function isRunning(pid: string): boolean {
  return existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
}

(process.platform === 'linux' ? test : test.skip)('a slow file does not keep a signal waiting', async () => {
  const slow = `${BEFORE}\n`.repeat(50_000);
  const project = new Project({ 'a.rb': BEFORE, 'b.rb': slow, 'c.rb': BEFORE });
  const notes = new Project();
  const hang = `fs.writeFileSync('${notes.path('pid')}', String(process.pid));
    process.kill(process.send ? process.ppid : process.pid, 'SIGINT');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);`;
  const env = after('openSync', 'b.rb', hang);
  assert.equal(await once(project.start(WRITE, 'ignore', env), 'close'), [null, 'SIGINT']);
  assert.equal(contents(project), [AFTER, slow, BEFORE]);
  for (let tries = 0; tries < 500 && isRunning(notes.read('pid')); tries++) await setTimeout(10);
  assert.not(isRunning(notes.read('pid')));
});

test('a file that has changed since it was read is not written', () => {
  const project = new Project({ 'a.rb': BEFORE, 'b.rb': BEFORE });
  const edit = "fs.writeFileSync('new', 'b.nil?'); fs.renameSync('new', 'a.rb');";
  const { status, stderr } = project.run(WRITE, { env: after('openSync', 'a.rb', edit) });
  assert.match(stderr, /^error: cannot write a\.rb: it has changed since it was read\n.*1 rewritten, 1 path failed/);
  assert.equal([status, contents(project)], [2, ['b.nil?', AFTER]]);
});

// Root may write any file, unless it gives that up.
const AS_USER = process.getuid?.() === 0 ? 'setpriv --bounding-set=-dac_override --inh-caps=-dac_override' : '';

(!AS_USER || hasProgram('setpriv') ? test : test.skip)('a read-only output is replaced, but not a source', () => {
  const project = new Project({ 'a.rb': BEFORE, 'a.xml': '', 'out/a.xml': '' });
  for (const name of ['a.rb', 'a.xml', 'out/a.xml']) chmodSync(project.path(name), 0o444);
  const run = (args: string) => project.shell(`${AS_USER} "$NODE" "$BINARY" ${args}`);
  assert.equal([run('kuniri a.rb -o a.xml').status, run('kuniri . -o out').status], [0, 0]);
  for (const name of ['a.xml', 'out/a.xml']) assert.match(project.read(name), '<kuniri');
  assert.match(run(`search '$X.nil?' -r '$X == nil' --write`).stderr, 'cannot write a.rb: permission denied');
  assert.is(project.read('a.rb'), BEFORE);
});

test.run();
