// Compiles the docs' examples, and the programs of examples/ and test/docs/typed/, strictly against the built package.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples, userProject } from './examples.js';

const programsIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.ts'))
    .map((name) => ({ name, code: readFileSync(`${folder}/${name}`, 'utf8') }));

const programs = [...examples, ...programsIn('examples'), ...programsIn('test/docs/typed')];

const BROKEN = "import { parse } from 'ruby-syntax';\nparse('').ast.type;";

/** What the compiler says of each program. JavaScript must also be TypeScript, unless it has its types in JSDoc. */
function compile(codes: string[]): string[][] {
  const project = userProject();
  const files = codes.map((code, at) => project.write(`${at}.${/\/\*\*[^/]*@/.test(code) ? 'mjs' : 'mts'}`, code));
  const compilerOptions = { strict: true, checkJs: true, noEmit: true, module: 'nodenext', types: ['node'] };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('node_modules/typescript/bin/tsc'), '--pretty', 'false'],
    {
      cwd: project.root,
      encoding: 'utf8',
    },
  );
  project.remove();
  const lines = stdout.split('\n').filter((line) => /^\S/.test(line));
  assert.equal([stderr, ...lines.filter((line) => !/^\d+\./.test(line))], ['']);
  return codes.map((_, at) => lines.filter((line) => line.startsWith(`${at}.`)));
}

const errors = compile([...programs.map(({ code }) => code), BROKEN]);

for (const [at, { name }] of programs.entries()) test(name, () => assert.equal(errors[at], []));

test('refuses a program that overlooks null', () => assert.match(errors[programs.length].join(), /possibly 'null'/));

test.run();
