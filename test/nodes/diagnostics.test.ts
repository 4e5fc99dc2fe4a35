// Every example in grammar/diagnostics.yaml must provoke its diagnostic.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DIAGNOSTICS_PATH, readMessages } from '../../codegen/schema/diagnostics.js';
import { warnings_of } from '../../src/addons/analysis/index.js';
import { parse_erb } from '../../src/addons/erb/index.js';
import { messages, parse } from '../../src/index.js';

for (const schema of readMessages(readFileSync(DIAGNOSTICS_PATH, 'utf8'))) {
  test(`${schema.name}: ${JSON.stringify(schema.example)}`, () => {
    const once = Buffer.from(schema.example, schema.latin1 ? 'latin1' : 'utf8');
    const input = Buffer.alloc(once.length * (schema.repeat ?? 1), once);
    const read = schema.example.startsWith('<%') ? parse_erb : parse;
    const result = read(input, { ruby_version: schema.rubyVersion, whole_file: schema.wholeFile });
    const diagnostics = schema.analysis ? warnings_of(result) : result.diagnostics;
    const found = diagnostics.find(({ message }) => message.type === schema.name);
    assert.ok(found, `got ${diagnostics.map(({ message }) => message.type).join(', ') || 'no diagnostic'}`);
    assert.equal(
      Object.keys(found.message),
      schema.fields.map(({ name }) => name),
    );
    assert.not.match(found.message.text, /undefined|\[object|\{\{/);
  });
}

test('a text prints bytes as characters and lists as alternatives', () => {
  assert.is(new messages.TrailingCharInNumber(0x5f).text, 'a number cannot end in `_`');
  assert.match(new messages.InvalidChar(0x1b).text, '`\\x1B`');
  const unexpected = (...expected: string[]): string =>
    new messages.UnexpectedToken('kEND', '`end`', expected, null).text;
  assert.is(unexpected(), 'unexpected `end`');
  assert.is(unexpected('`)`'), 'unexpected `end`; expected `)`');
  assert.is(unexpected('`)`', '`,`', 'a name'), 'unexpected `end`; expected `)`, `,` or a name');
});

test.run();
