// The installed library and command on Deno and on Bun, called as the manual says.

import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { attempt, runtimesProject as project, run } from './install.js';
import { IMPORTING, OUTPUT } from './programs.js';

const RUNTIMES = {
  deno: { script: ['run'], command: ['run', '-A', 'node_modules/ruby-syntax/dist/cli.js'] },
  bun: { script: ['--no-install'], command: ['--bun', 'ruby-syntax'] },
};

const BAD = 'a = )\n';

/** Makes a folder in the project, and returns its name. Each character of a file's name is one byte. */
function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(project(), 'files-'));
  for (const [name, code] of Object.entries(files)) {
    writeFileSync(Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(name, 'latin1')]), code);
  }
  return basename(folder);
}

const read = (path: string): string => readFileSync(join(project(), path), 'utf8');

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const test = suite(name);
  const program = `./node_modules/.bin/${name}`;
  const command = (...args: string[]): string => run(project(), program, ...runtime.command, ...args);
  const failing = (...args: string[]): string => attempt(project(), program, [...runtime.command, ...args]).stdout;

  test('every entry point of the library', () => {
    writeFileSync(join(project(), 'use.mjs'), `${IMPORTING} console.log(output);`);
    assert.is(run(project(), program, ...runtime.script, 'use.mjs'), OUTPUT);
  });

  test('standard input, and the exit status', () => {
    const { status, stdout } = attempt(project(), program, [...runtime.command, 'check', '-'], BAD);
    assert.equal([status, stdout.split('\n')[0]], [1, '-:1:5: error: unexpected `)`; expected an expression']);
  });

  test('workers that get several batches each', () => {
    const files = Array.from({ length: 50 }, (_, n) => [`${n}.rb`, `class Tea${n}; brew.nil?; end\n`]);
    const folder = folderWith(Object.fromEntries(files));
    assert.is(command('check', '--jobs', '2', folder), 'Checked 50 files: no errors.');
    assert.match(command('diagram', '--jobs', '2', folder), 'class Tea49');
    command('search', '$X.nil?', '--rewrite', '!$X', '--write', '--jobs', '2', folder);
    assert.is(read(`${folder}/49.rb`), 'class Tea49; !brew; end\n');
  });

  test('a file so large that it gets a process of its own', () => {
    const folder = folderWith({ 'large.rb': `#${' '.repeat(20_000_000)}\n${BAD}` });
    assert.match(failing('check', folder), 'large.rb:2:5: error');
  });

  test('writing through a symbolic link', () => {
    const folder = folderWith({ 'a.rb': 'class Tea; end' });
    mkdirSync(join(project(), folder, 'docs'));
    symlinkSync('docs/tea.xml', join(project(), folder, 'link.xml'));
    command('kuniri', `${folder}/a.rb`, '-o', `${folder}/link.xml`);
    assert.match(read(`${folder}/docs/tea.xml`), '<classData name="Tea"');
  });

  // The file systems of macOS and Windows have no such names.
  (process.platform === 'linux' ? test : test.skip)('a name that is not UTF-8 does not cost the others', () => {
    const { summary } = JSON.parse(failing('check', '-f', 'json', folderWith({ 'a.rb': BAD, 'caf\xe9.rb': BAD })));
    assert.equal([summary.errors, summary.unreadable], name === 'deno' ? [1, 1] : [2, 0]);
  });

  test.run();
}
