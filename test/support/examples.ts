// Tests written as source, marked ranges and tree. A blank line parts one example from the next.
//
//   > total = 1                  A line of source. ␉, ␍, ␠ and their like stand for what they picture.
//     ~~~~~ name_l               A location of the root,
//             ~ Int              the whole of some node of a type,
//           ~ Lvasgn.operator_l  or a location of such a node. Commas part several labels.
//           ~ token tEQL         Also `comment inline`, `magic encoding key_l`, `warning Type` and `error Type`.
//     no Int.operator_l          A location that is null.
//     (Lvasgn total (Int 1))     The tree, in the form of notation.ts, on any number of lines.
//
// `~~>` opens a range that `<~~` closes on a later line, and `|` is an empty one. Every diagnostic and magic comment must
// be marked. A diagnostic's label may go on with some of its fields, as in `error RubyVersionTooLow needed=3.2`.
// An example holds in every version of Ruby, unless lines like `[3.1]`, `[3.2-4.1]` or `[4.0 whole_file]` head its parts.

import * as assert from 'uvu/assert';
import { type Loc, type ParserResult, parse, walk } from '../../src/index.js';
import { notation } from './notation.js';
import { type Expectation, type Mark, readExample } from './read-example.js';

const ALWAYS_MARKED = /^(error|warning|magic) /;

export function examples({ raw: [text] }: TemplateStringsArray): () => void {
  return () => {
    const indent = /^\n( *)/.exec(text)?.[1] ?? '';
    for (const paragraph of text.trim().split(/\n{2,} */)) {
      const { source, expectations } = readExample(paragraph.split(`\n${indent}`));
      for (const expectation of expectations) {
        for (const options of expectation.options) {
          const result = parse(source, { ...options, record_tokens: true });
          check(result, expectation, `${JSON.stringify(source)} with ${JSON.stringify(options)}`);
        }
      }
    }
  };
}

function check(result: ParserResult, { marks, absent, tree }: Expectation, context: string): void {
  const ranges = rangesOf(result);
  const expected = marks.map(({ label, ...loc }) => describe(result, kindOf(label), loc));
  const found = ranges.map(({ label, loc }) => describe(result, label, loc));
  const listed = (all: string[]): string[] => all.filter((range) => ALWAYS_MARKED.test(range)).sort();
  assert.equal(listed(found), listed(expected), context);
  assert.is(notation(result.ast), tree || 'nil', context);
  for (const wanted of [...expected, ...absent.map((label) => describe(result, label, null))]) {
    const alike = found.filter((range) => range.startsWith(wanted.slice(0, wanted.indexOf(': ') + 1)));
    if (!alike.includes(wanted)) assert.equal(alike, [wanted], context);
  }
  for (const mark of marks) checkFields(result, mark, context);
}

/** A label without the fields of a message. */
function kindOf(label: string): string {
  return label.replace(/ \w+=.*/, '');
}

function checkFields({ diagnostics }: ParserResult, { label, begin }: Mark, context: string): void {
  const marked = diagnostics.find(
    ({ level, message, loc }) => kindOf(label) === `${level} ${message.type}` && loc.begin === begin,
  );
  for (const [, field, value] of label.matchAll(/ (\w+)=(\S+)/g)) {
    assert.is(String(Reflect.get(marked?.message ?? {}, field)), value, `${field} in ${context}`);
  }
}

function describe({ input }: ParserResult, label: string, loc: Pick<Loc, 'begin' | 'end'> | null): string {
  if (loc === null) return `${label}: null`;
  return `${label}: ${loc.begin}..${loc.end} ${JSON.stringify(Buffer.from(input).toString('utf8', loc.begin, loc.end))}`;
}

/** Everything that an example can mark. */
function rangesOf(result: ParserResult): { label: string; loc: Loc | null }[] {
  const ranges: { label: string; loc: Loc | null }[] = [
    ...result.tokens.map(({ name, loc }) => ({ label: `token ${name}`, loc })),
    ...result.comments.map(({ kind, location }) => ({ label: `comment ${kind}`, loc: location })),
    ...result.diagnostics.map(({ level, message, loc }) => ({ label: `${level} ${message.type}`, loc })),
    ...result.magic_comments.flatMap(({ kind, key_l, value_l }) => [
      { label: `magic ${kind} key_l`, loc: key_l },
      { label: `magic ${kind} value_l`, loc: value_l },
    ]),
  ];
  walk(result.ast, {
    enter(node, { parent }): void {
      ranges.push({ label: node.type, loc: node.expression_l });
      for (const [field, loc] of Object.entries(node)) {
        if (!field.endsWith('_l')) continue;
        ranges.push({ label: `${node.type}.${field}`, loc });
        if (parent === null) ranges.push({ label: field, loc });
      }
    },
  });
  return ranges;
}
