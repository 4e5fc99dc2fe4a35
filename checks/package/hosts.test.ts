// The hosts that do not load a package as Node does: Jest, TypeScript that compiles to CommonJS, and a bundler.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { commonJsProject as project, run } from './install.js';
import { ENTRIES, IMPORTING, OUTPUT, REQUIRING, TYPED } from './programs.js';

const write = (name: string, text: string): void => writeFileSync(join(project(), name), text);
const node = (...args: string[]): string => run(project(), process.execPath, ...args);
const tsc = (config: object): string => {
  write('tsconfig.json', JSON.stringify(config));
  return node('node_modules/typescript/bin/tsc');
};

const STRICT = { strict: true, target: 'es2022', lib: ['es2022'], types: [], esModuleInterop: true };

test('Jest, with no configuration', () => {
  write('use.test.js', `${REQUIRING} test('it', () => expect(output).toBe('${OUTPUT}'));`);
  assert.is(JSON.parse(node('node_modules/jest/bin/jest.js', '--json')).numPassedTests, 1);
});

test('the CommonJS copies export what the ES modules do', () => {
  write(
    'names.cjs',
    `console.log(${JSON.stringify(Object.values(ENTRIES))}.map((entry) =>
      Object.keys(require(entry)).filter((name) => name !== '__esModule').sort()).join('\\n'));`,
  );
  assert.match(node('--no-experimental-require-module', '-p', "require.resolve('ruby-syntax')"), /\.cjs$/);
  assert.is(node('--no-experimental-require-module', 'names.cjs'), node('names.cjs'));
});

for (const [moduleResolution, module] of Object.entries({ node10: 'commonjs', node16: 'node16' })) {
  test(`CommonJS TypeScript with ${moduleResolution} compiles and runs`, () => {
    write('typed.ts', TYPED);
    assert.is(tsc({ compilerOptions: { ...STRICT, module, moduleResolution }, files: ['typed.ts'] }), '');
    assert.is(node('-p', "require('./typed.js').names.join()"), 'brew');
  });
}

test('a result that CommonJS made has the type that an ES module expects', () => {
  write('made.cts', "import { parse } from 'ruby-syntax'; export const result = parse('brew');");
  write(
    'used.mts',
    "import { to_kuniri } from 'ruby-syntax/kuniri'; import { result } from './made.cjs'; to_kuniri(result);",
  );
  assert.is(tsc({ compilerOptions: { ...STRICT, module: 'node16', noEmit: true }, files: ['used.mts'] }), '');
});

test('a bundle that imports and requires the package holds it once', () => {
  write('mixed.js', `${IMPORTING} console.log(output, core.Send === require('ruby-syntax').Send);`);
  const files = { absWorkingDir: project(), entryPoints: ['mixed.js'], outfile: 'bundle.cjs' };
  buildSync({ ...files, bundle: true, minify: true, platform: 'node' });
  assert.is(node('bundle.cjs'), `${OUTPUT} true`);
});

test.run();
