import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { find_all, parse } from '../../src/index.js';
import { examples } from '../support/examples.js';

/** The bytes that Ruby gives each escape, in hexadecimal. */
const ESCAPES = String.raw`
  \a=07 \b=08 \t=09 \n=0a \v=0b \f=0c \r=0d \e=1b \s=20 \\=5c \"=22 \'=27 \#=23 \q=71 \8=38 \é=c3a9
  \0=00 \7=07 \12=0a \101=41 \377=ff \400=00 \x7=07 \x41=41 \xfF=ff
  \u0041=41 \u00e9=c3a9 \u20AC=e282ac \u{9}=09 \u{1F375}=f09f8db5 \u{10ffff}=f48fbfbf
  \ca=01 \cA=01 \C-a=01 \c?=7f \C-?=7f \c\n=0a \M-a=e1 \M-?=bf \M-\t=89 \M-\C-a=81 \C-\M-a=81 \M-\ca=81 \c\M-a=81`;

function hexOf(source: string): string[] {
  const { ast, diagnostics } = parse(source);
  assert.equal(diagnostics, [], source);
  return find_all(ast, 'Str').map(({ value }) => Buffer.from(value).toString('hex'));
}

for (const [written, bytes] of ESCAPES.trim()
  .split(/\s+/)
  .map((entry) => entry.split('='))) {
  test(`${written} is ${bytes} in every literal that takes escapes`, () => {
    for (const source of [`"${written}"`, `?${written}`, `%(${written})`, `%W(${written})`, `%x(${written})`]) {
      assert.equal(hexOf(source), [bytes], source);
    }
    assert.equal(hexOf(`<<A\n${written}\nA`), [`${bytes}0a`]);
  });
}

test(
  'an escape takes no more digits than it can hold',
  examples`
    > "\1011 \x414 \u00414 \18"
      (Str "A1 A4 A4 \u00018")
  `,
);

test(
  'braces hold any number of code points',
  examples`
    > "\u{74 65  61}"
      (Str "tea")

    > "\u{ 74 }"
      (Str "t")

    > "a\u{}"
      (Str "a")
  `,
);

test(
  'a string keeps bytes that are no characters',
  examples`
    > "a\xFF\xC3"
      (Str "a\xFF\xC3")
  `,
);

test(
  'a backslash takes away a line break or an interpolation',
  examples`
    > "a\
    > b"
      (Str "ab")

    > "a\␍
    > b"
      (Str "ab")

    > "\#{1} \#@a"
      (Str "\#{1} \#@a")
  `,
);

test(
  'in single quotes, only a quote and a backslash are escaped',
  examples`
    > '\' \\ \n \" \u'
      (Str "' \\ \\n \\\" \\u")

    > 'a\
    > b'
      (Str "a\\\nb")
  `,
);

test(
  'a malformed escape is reported',
  examples`
    > "\xg"
       ~~ error InvalidHexEscape

    > "\u00e"
            ~ error InvalidUnicodeEscape

    > "\u{e9 g}"
             ~ error InvalidUnicodeEscape

    > "\u{1234567}"
                 ~ error InvalidUnicodeEscape

    > "\u{e9"
            ~ error UnterminatedUnicodeEscape

    > "\u{110000}"
          ~~~~~~ error TooLargeUnicodeCodepoint

    > "\ud800"
         ~~~~ error InvalidUnicodeCodepoint

    > "\u{dfff}"
          ~~~~ error InvalidUnicodeCodepoint

    > "\Ca"
       ~~~ error InvalidEscapeCharacter

    > "\Ma"
       ~~~ error InvalidEscapeCharacter

    > "\M-\M-a"
       ~~~~~ error InvalidEscapeCharacter

    > "\c\C-a"
       ~~~~~ error InvalidEscapeCharacter

    > "\M"
       ~~~ error InvalidEscapeCharacter

    > "\C-é"
       ~~~ error InvalidEscapeCharacter

    > "\M-\u0041"
       ~~~~~ error InvalidEscapeCharacter
  `,
);

test.run();
