// Inputs for the property tests: random bytes, and valid programs with random edits.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse as parseYaml } from 'yaml';

const examplesOf = (file) =>
  Object.values(parseYaml(readFileSync(new URL(`../../grammar/${file}`, import.meta.url), 'utf8'))).map((entry) =>
    String(entry.example),
  );

export const examples = [...examplesOf('nodes.yaml'), ...examplesOf('diagnostics.yaml')];

const FRAGMENTS = [
  ...`def class module if unless while until for case when in then else elsif do end begin rescue ensure return yield
    super not and or alias undef defined? BEGIN END __END__ =begin =end a A a? a: "a": @a @@a $a $1 _1 it 1 1.5 0x 1e ?a
    ( ) [ ] { } , ; . &. :: : ? = += || && | & * ** - + ! ^ .. ... -> => < << <<A <<~A <<-'A' / % %w[ %i( %r{ " ' \` #
    #{ #@ #$ \\ \\u{ \\M- \\C- \\x é`.split(/\s+/),
  ...[' ', ' ', '\n', '\n', '\n  ', '\n  ', '\n    ', '\r\n', '\t', '\nA\n', '\0'],
];

const edit = fc.record({
  at: fc.nat(),
  removed: fc.constantFrom(0, 0, 1, 1, 2, 5),
  inserted: fc.oneof(
    fc.constant(''),
    fc.constantFrom(...FRAGMENTS),
    fc.constantFrom(...FRAGMENTS).map((text) => ` ${text} `),
  ),
});

function applyEdit(source, { at, removed, inserted }) {
  const index = at % (source.length + 1);
  return source.slice(0, index) + inserted + source.slice(index + removed);
}

export const mutatedPrograms = (programs = examples) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...programs), { minLength: 1, maxLength: 3 }),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
    )
    .map(([parts, edits]) => edits.reduce(applyEdit, parts.join('\n')));

export const fragmentSoup = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 30, size: 'max' })
  .chain((parts) => fc.constantFrom(parts.join(''), parts.join(' ')));

export const randomBytes = fc.oneof(
  fc.uint8Array({ maxLength: 60, size: 'max' }),
  fc.uint8Array({ maxLength: 60, max: 127, size: 'max' }),
);
