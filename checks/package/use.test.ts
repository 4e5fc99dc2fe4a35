// Each way of using the package, after each way of installing it.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { projects, run, tool } from './install.js';
import { ENTRIES, IMPORTING, OUTPUT, REQUIRING, TYPED } from './programs.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const BOTH = `
import { createRequire } from 'node:module';
let same = true;
for (const entry of ${JSON.stringify(Object.values(ENTRIES))}) {
  const required = createRequire(import.meta.url)(entry);
  for (const [name, value] of Object.entries(await import(entry))) same &&= required[name] === value;
}
console.log(same);`;

const RESOLUTIONS = {
  nodenext: { module: 'nodenext', files: ['typed.mts', 'typed.cts'] },
  bundler: { module: 'preserve', files: ['typed.ts'] },
};

for (const [source, project] of Object.entries(projects)) {
  const test = suite(`from ${source}`);
  const write = (name: string, text: string): void => writeFileSync(join(project(), name), text);
  const command = (...args: string[]): string => run(project(), './node_modules/.bin/ruby-syntax', ...args);

  test('import', () => {
    write('use.mjs', `${IMPORTING} console.log(output);`);
    assert.is(run(project(), process.execPath, 'use.mjs'), OUTPUT);
  });

  test('require', () => {
    write('use.cjs', `${REQUIRING} console.log(output);`);
    assert.is(run(project(), process.execPath, 'use.cjs'), OUTPUT);
  });

  test('import and require give the same classes', () => {
    write('both.mjs', BOTH);
    assert.is(run(project(), process.execPath, 'both.mjs'), 'true');
  });

  for (const [moduleResolution, { module, files }] of Object.entries(RESOLUTIONS)) {
    test(`types under ${moduleResolution}, without Node's or the DOM's`, () => {
      const strictness = { strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
      const platform = { target: 'es2022', lib: ['es2022'], types: [], module, moduleResolution };
      const compilerOptions = { ...strictness, ...platform, skipLibCheck: false, noEmit: true };
      for (const file of files) write(file, TYPED);
      write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
      assert.is(run(project(), tool('tsc')), '');
    });
  }

  test('the command, its workers included', () => {
    write('a.rb', 'class Tea; end');
    write('b.rb', 'brew 2');
    assert.is(command('--version'), version);
    assert.match(command('parse', 'b.rb', '--format', 'sexp'), /^\(send nil :brew\s+\(int 2\)\)$/);
    assert.match(command('check', '--jobs', '2', '.'), '2 files');
    assert.match(command('diagram', '--jobs', '2', 'a.rb', 'b.rb'), 'class Tea');
    assert.match(command('kuniri', 'a.rb', '-o', '-'), '<classData name="Tea"');
  });

  test.run();
}
