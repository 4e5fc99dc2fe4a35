// Each way of using the package, after each way of installing it.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { projects, run, tool } from './install.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const PROGRAM = `
const result = core.parse('class Tea; end');
const old = compat.parse('brew', 'a.rb', (_encoding, bytes) => bytes);
console.log(result.ast instanceof core.Class, kuniri.to_kuniri(result).includes('"Tea"'), old.ast.method_name);`;

const ENTRIES = Object.entries({ core: 'ruby-syntax', kuniri: 'ruby-syntax/kuniri', compat: 'ruby-syntax/compat' });

/** The expected errors show that the types have not decayed to `any`. */
const TYPED_PROGRAM = `
import { type Node, parse, walk } from 'ruby-syntax';
import * as compat from 'ruby-syntax/compat';
import { to_kuniri } from 'ruby-syntax/kuniri';

const result = parse('brew', { ruby_version: '3.3' });
const ast: Node | null = result.ast;
export const names: string[] = ast?.type === 'Send' ? [ast.method_name] : [];
walk(ast, { Def: (node, path) => names.push(node.name.repeat(path.depth)) });
export const xml: string = to_kuniri(result);
export const token: string | undefined = compat.parse('brew', 'a.rb', (_encoding, bytes) => bytes).tokens[0]?.name();

// @ts-expect-error
parse('brew', { ruby_version: '2.7' });
// @ts-expect-error
walk(ast, { Int: (node) => node.method_name });
// @ts-expect-error
to_kuniri('brew');
// @ts-expect-error
compat.parse(1);
`;

const RESOLUTIONS = {
  nodenext: { module: 'nodenext', files: ['typed.mts', 'typed.cts'] },
  bundler: { module: 'preserve', files: ['typed.ts'] },
};

for (const [source, project] of Object.entries(projects)) {
  const test = suite(`from ${source}`);
  const write = (name: string, text: string): void => writeFileSync(join(project(), name), text);
  const command = (...args: string[]): string => run(project(), './node_modules/.bin/ruby-syntax', ...args);

  test('import', () => {
    write('use.mjs', ENTRIES.map(([name, entry]) => `import * as ${name} from '${entry}';`).join('') + PROGRAM);
    assert.is(run(project(), process.execPath, 'use.mjs'), 'true true brew');
  });

  test('require', () => {
    write('use.cjs', ENTRIES.map(([name, entry]) => `const ${name} = require('${entry}');`).join('') + PROGRAM);
    assert.is(run(project(), process.execPath, 'use.cjs'), 'true true brew');
  });

  test('import and require give the same classes', () => {
    write('both.cjs', "import('ruby-syntax').then(({ Send }) => console.log(Send === require('ruby-syntax').Send));");
    assert.is(run(project(), process.execPath, 'both.cjs'), 'true');
  });

  for (const [moduleResolution, { module, files }] of Object.entries(RESOLUTIONS)) {
    test(`types under ${moduleResolution}, without Node's or the DOM's`, () => {
      const strictness = { strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
      const platform = { target: 'es2022', lib: ['es2022'], types: [], module, moduleResolution };
      const compilerOptions = { ...strictness, ...platform, skipLibCheck: false, noEmit: true };
      for (const file of files) write(file, TYPED_PROGRAM);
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
    assert.match(command('kuniri', 'a.rb', '-o', '-'), '<classData name="Tea"');
  });

  test.run();
}
