// Runs each `js` or `ts` block of the docs as a module of its own, against the built package. A comment `// => text` states
// what the `console.log` before it prints, and a `text` block right after the code states all that it prints.

import { throws } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { transformSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples, userProject } from './examples.js';

const CLAIM = /\/\/ => ?(.*)$/gm;

/** Writes a line of JSON for each call: a string for what is printed, and a number for a claim that is reached. */
const RECORDER = `import { format as $format } from 'node:util';
const $record = (event) => process.stdout.write(JSON.stringify(event) + '\\n');
console.log = (...values) => $record($format(...values));`.replaceAll('\n', ' ');

/** An import that is not used must still exist. */
const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };

const project = userProject();
test.after(project.remove);

function checkExample(code: string, wholeOutput?: string): void {
  const claims: string[] = [];
  const input = RECORDER + code.replace(CLAIM, (_comment, text) => `;$record(${claims.push(text) - 1});`);
  const run = spawnSync(
    process.execPath,
    [project.write('example.mjs', transformSync(input, { loader: 'ts', tsconfigRaw }).code)],
    { encoding: 'utf8' },
  );
  assert.is(run.status, 0, run.stderr);
  const events: (string | number)[] = JSON.parse(`[${run.stdout.trimEnd().replaceAll('\n', ',')}]`);
  const printed = claims.map((_text, claim) => events[events.indexOf(claim) - 1]);
  assert.equal(printed, claims);
  if (wholeOutput !== undefined) assert.is(events.filter((event) => typeof event === 'string').join('\n'), wholeOutput);
}

for (const { name, code, output } of examples) test(name, () => checkExample(code, output));

test('finds examples, and the output that they state', () => {
  assert.ok(examples.some(({ code }) => code.match(CLAIM)));
  assert.ok(examples.some(({ output }) => output !== undefined));
});

// uvu's own `throws` lets a failed assertion through.
test('refuses an example that fails or prints something else', () => {
  throws(() => checkExample("import { absent } from 'ruby-syntax';"), /absent/);
  throws(() => checkExample('console.log(1); // => 2'));
  throws(() => checkExample('if (false) {\n  console.log(1); // => 1\n}'));
  throws(() => checkExample('console.log(1);', '2'));
});

test.run();
