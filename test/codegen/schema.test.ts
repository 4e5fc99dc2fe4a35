// A mistake in nodes.yaml or diagnostics.yaml is reported with its line and its cure.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { GrammarError } from '../../codegen/grammar-error.js';
import { readMessages } from '../../codegen/schema/diagnostics.js';
import { generateSchemaFiles } from '../../codegen/schema/generate.js';
import { readNodes } from '../../codegen/schema/nodes.js';

const NODE = `Twice:
  doc: A doubling.
  example: twice 1
  fields:
    value: { type: Node, doc: The operand., is: '1' }
    expression_l: { type: Loc, doc: All of it., is: twice 1 }
`;

const MESSAGE = `TooOdd:
  doc: An odd number.
  text: odd {{count}}
  example: twice 1
  fields:
    count: { type: number, doc: The number. }
`;

type Mistake = [right: string, wrong: string, line: number, cure: RegExp];

function testMistakes(file: string, read: (yaml: string) => unknown, yaml: string, mistakes: Mistake[]): void {
  for (const [right, wrong, line, cure] of mistakes) {
    test(`${file}: ${JSON.stringify(wrong)} for ${JSON.stringify(right)}`, () => {
      assert.throws(
        () => read(yaml.replace(right, wrong)),
        (error: Error) =>
          error instanceof GrammarError && error.where === `grammar/${file}:${line}` && cure.test(error.message),
      );
    });
  }
}

testMistakes('nodes.yaml', readNodes, NODE, [
  ['A doubling.', '`twice`', 2, /in quotes/],
  ['Twice', 'twice', 1, /cannot name a class/],
  ['Twice', 'Loc', 1, /is taken/],
  ['  doc: A doubling.\n', '', 1, /has no `doc`. Add one/],
  ['example', 'sample', 3, /unknown key `sample`. Use doc, example/],
  ['example: twice 1', 'example: 1', 3, /must be text/],
  ['  fields', '  recover: maybe\n  fields', 4, /true or false/],
  ['The operand.', 'One, or more.', 5, /unknown key `or more.`.*in quotes/],
  ['type: Node', 'type: int', 5, /must be one of 'Loc', .* or name nodes/],
  ['type: Node', 'type: Twice | Int', 5, /`Int` is no node/],
  ['type: Node', 'type: Twice | Twice', 5, /`Twice` is in `type` twice/],
  ['Twice:', 'Some:\n  doc: A set.\n  union: Twice | Some\nTwice:', 3, /`Some` is no node, nor a group or union above/],
  ['type: Node', "type: 'Node[]'", 5, /must list the text of each node/],
  ['type: Node', 'type: number', 5, /must be a number/],
  ['  fields:', "  reordered: true\n  fields:\n    all: { type: 'Node[]', doc: All., is: [] }", 1, /never sorts/],
  ['value', 'type', 5, /is taken/],
  ['value', 'myValue', 5, /cannot name a field/],
  ['value', 'value_l', 5, /end in `_l`/],
  ["'1'", 'null', 5, /must be text for a field of type Node/],
  ["'1'", "'2'", 5, /does not hold `2`/],
  ['expression_l', 'value', 6, /defined twice/],
  ['expression_l', 'all_l', 1, /Add a field `expression_l`/],
]);

testMistakes('diagnostics.yaml', readMessages, MESSAGE, [
  ['{{count}}', '{{size}}', 3, /`size`, which is not a field/],
  ['{{count}}', '{{count}', 3, /stray `\{\{`/],
  ['{{count}}', '{{#if count}}one{{/if}}', 3, /only text or a list/],
  ['type: number', 'type: Loc | null', 3, /location cannot be printed/],
  ['  fields', '  ruby_version: 3.1\n  fields', 5, /one of '3.1'/],
  ['  fields', '  repeat: 0\n  fields', 5, /whole number/],
]);

test('punctuation in a text stays text', () => {
  const [{ textCode }] = readMessages(MESSAGE.replace('odd {{count}}', () => `a \`\\n\` \${b} \${{count}}`));
  assert.is(new Function(`return ${textCode}`).call({ count: 3 }), `a \`\\n\` \${b} $3`);
});

test('the committed files are those that the schema gives', () => {
  for (const [path, content] of generateSchemaFiles('.')) {
    assert.ok(readFileSync(path, 'utf8') === content, `${path} is stale: run \`npm run generate\``);
  }
});

test.run();
