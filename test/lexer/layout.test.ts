import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../src/index.js';
import { examples } from '../support/examples.js';
import { notation, treeOf } from '../support/notation.js';

test(
  'a line break ends a statement that is complete',
  examples`
    > 1
    > -2
      (Begin (Int 1) (Int -2))

    > go
    > (1)
      (Begin (Send nil go) (Begin (Int 1)))

    > go
    > [1]
      (Begin (Send nil go) (Array (Int 1)))

    > go 1,
    > 2
      (Send nil go (Int 1) (Int 2))

    > @a.
    > b
      (Send (Ivar @a) b)
  `,
);

test(
  'a backslash joins two lines',
  examples`
    > 1 \
    > + 2
      (Send (Int 1) + (Int 2))

    > go \
    > 1
      (Send nil go (Int 1))
  `,
);

test(
  'a dot at the start of a line goes on with the line above',
  examples`
    > @a
    >   .b
    >   &.c
        ~~ dot_l
      (CSend (Send (Ivar @a) b) c)

    > @a # one
    >   # two
    >   .b
      (Send (Ivar @a) b)

    > @a
    >
    >   .b
        ~ error UnexpectedToken

    > 1
    > ..2
      (Begin (Int 1) (Irange nil (Int 2)))
  `,
);

test(
  'tabs, form feeds and vertical tabs are spaces',
  examples`
    > go␉1,␌2,␋3
      (Send nil go (Int 1) (Int 2) (Int 3))
  `,
);

test(
  'CRLF is a line break, and a carriage return alone is a space',
  examples`
    > 1␍
      ~ Int
    > 2␍
      ~ Int
    >
      (Begin (Int 1) (Int 2))

    > 1 \␍
    > + 2
      (Send (Int 1) + (Int 2))

    > @a␍
    > .b
      (Send (Ivar @a) b)

    > "a␍
    > b"
      (Str "a\nb")

    > "a␍b"
      (Str "a\rb")

    > 1 +␍2
         ~ warning SlashRAtMiddleOfLine
      (Send (Int 1) + (Int 2))
  `,
);

test(
  '__END__ alone on a line ends the code',
  examples`
    > 1
    > __END__
    > ) "
      (Int 1)

    > 1␍
    > __END__␍
    > )
      (Int 1)

    > 1
    > __END__
      (Int 1)

    > __END__
    > 1
      nil

    >  __END__
      (Send nil __END__)

    > __END__ 1
      (Send nil __END__ (Int 1))

    > "
    > __END__
    > "
      (Str "\n__END__\n")
  `,
);

test(
  'NUL, ^D and ^Z end the code, outside a literal',
  examples`
    > 1␀)
      (Int 1)

    > 1␄)
      (Int 1)

    > 1␚)
      (Int 1)

    > "␀␄␚"
      (Str "\u0000\u0004\u001A")
  `,
);

const BOM = '\uFEFF';

test('a byte order mark is skipped, but counts in offsets', () => {
  for (const source of [`${BOM}size`, Buffer.from(`${BOM}size`)]) {
    const { ast } = parse(source);
    assert.is(notation(ast), '(Send nil size)');
    assert.equal([ast?.expression_l.begin, ast?.expression_l.end], [3, 7]);
  }
});

test('the first line starts after a byte order mark', () => {
  assert.is(treeOf(`${BOM}=begin\n=end\n1`), '(Int 1)');
  assert.is(treeOf(`${BOM}__END__\n1`), 'nil');
  assert.is(parse(`${BOM}# frozen_string_literal: true`).magic_comments[0].key_l.begin, 5);
});

test.run();
