// The core entry point as a user's bundler sees it: small, and needing nothing from Node or from another package.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projects } from './install.js';

const MOST_GZIPPED_BYTES = 125_000;
/** A bundler that does not minify indents the code again, and escapes all that is not ASCII. */
const MOST_UNMINIFIED_BYTES = 135_000;

const NODE_GLOBALS = ['Buffer', 'process', 'global', 'require', 'setImmediate', '__dirname', '__filename'];

const shipped = (): string => join(projects.tarball(), 'node_modules/ruby-syntax/dist/index.js');

/** The neutral platform has no built-ins, so importing one fails the bundle. */
function bundle(options: BuildOptions): { code: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    ...options,
    absWorkingDir: projects.tarball(),
    entryPoints: ['ruby-syntax'],
    platform: 'neutral',
    bundle: true,
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

test('imports no other package and no built-in', () => {
  const foreign = bundle({}).inputs.filter((input) => !input.startsWith('node_modules/ruby-syntax/dist/'));
  assert.equal(foreign, []);
});

test('names no global of Node', () => {
  // `define` replaces a name only where it means the global.
  const marks = NODE_GLOBALS.flatMap((name) => [name, `globalThis.${name}`].map((use) => [use, `NODE_ONLY_${name}`]));
  assert.equal(bundle({ define: Object.fromEntries(marks) }).code.match(/NODE_ONLY_\w+/g), null);
});

test('runs, minified, with only the web standards that it needs', () => {
  const { code } = bundle({ format: 'iife', globalName: 'ruby', minify: true });
  const program = `${code}; ruby.to_sexp(ruby.parse('[:é', { recover: true }).ast)`;
  assert.is(runInNewContext(program, { TextDecoder, TextEncoder, atob }), '(array\n  (sym :é))');
});

test('its classes and functions have their names, in stack traces too', async () => {
  const core = await import(pathToFileURL(shipped()).href);
  const named = Object.entries<{ name: string }>({ ...core, ...core.messages });
  const renamed = named.filter(([name, value]) => typeof value === 'function' && value.name !== name);
  assert.equal(renamed, [['Range', core.Loc]]);
  assert.throws(
    () => core.parse(1),
    ({ stack }: Error) => /at (?:\w+\.)?parse /.test(String(stack)),
  );
});

test('is under 125 KB gzipped, as shipped and minified, and under 135 KB if bundled without minifying', () => {
  const forms = [readFileSync(shipped()), ...[true, false].map((minify) => bundle({ minify }).code)];
  const sizes = forms.map((code) => gzipSync(code).length);
  const figures = sizes
    .map((bytes, at) => `${bytes / 1000} KB ${['as shipped', 'minified', 'bundled'][at]}`)
    .join(', ');
  console.log(`\nThe core entry point, gzipped: ${figures}`);
  assert.ok(Math.max(sizes[0], sizes[1]) < MOST_GZIPPED_BYTES && sizes[2] < MOST_UNMINIFIED_BYTES, figures);
});

test.run();
