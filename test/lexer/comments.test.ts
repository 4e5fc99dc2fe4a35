import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../src/index.js';
import { examples } from '../support/examples.js';

test(
  'a comment runs through the end of its line',
  examples`
    > # one
      ~~~~~~ comment inline
    > 1 # two
        ~~~~~~ comment inline
    > #three
      ~~~~~~ comment inline
      (Int 1)

    > 1 # thé␍
        ~~~~~~~ comment inline
    > 2
      (Begin (Int 1) (Int 2))

    > [1, # one
          ~~~~~~ comment inline
    > 2]
      (Array (Int 1) (Int 2))

    > 1 # no joining \
    > 2
      (Begin (Int 1) (Int 2))
  `,
);

test('a hash sign in a literal or after the end of the code starts no comment', () => {
  for (const source of ['"# a"', '/ # a/x', '%w[# a]', '?#', '<<A\n# a\nA', '__END__\n# a']) {
    const { comments, diagnostics } = parse(source);
    assert.equal([comments, diagnostics], [[], []], source);
  }
});

test(
  '=begin and =end at the start of their lines enclose a document',
  examples`
    > =begin
      ~~~~~> comment document
    > ) "
    > =end
      <~~~~ comment document
    > 1
      (Int 1)

    > 1
    > =begin notes
      ~~~~~~~~~~~> comment document
    >  =end
    > =ending
    > =end of notes
      <~~~~~~~~~~~~~ comment document
    > 2
      (Begin (Int 1) (Int 2))

    > =begin␍
      ~~~~~~> comment document
    > =end␍
      <~~~~~ comment document
    > 1
      (Int 1)

    > 1 +
    > =begin
    > =end
    > 2
      (Send (Int 1) + (Int 2))

    > =begin
      ~~~~~> comment document
    > =end
      <~~~ comment document
      nil

    > a =begin 1 end
      (Lvasgn a (KwBegin (Int 1)))

    > a \
    > =beginning
      (Lvasgn a (Send nil beginning))

    > =begin
      ~~~~~~ error EmbeddedDocumentMeetsEof
    > notes
  `,
);

test(
  'a magic comment has a key and a value',
  examples`
    > # frozen_string_literal: true
        ~~~~~~~~~~~~~~~~~~~~~ magic frozen_string_literal key_l
                               ~~~~ magic frozen_string_literal value_l
      nil

    > #encoding:utf-8
       ~~~~~~~~ magic encoding key_l
                ~~~~~ magic encoding value_l
      nil

    > # coding : utf-8
        ~~~~~~ magic encoding key_l
                 ~~~~~ magic encoding value_l
      nil

    > # warn_indent: false
        ~~~~~~~~~~~ magic warn_indent key_l
                     ~~~~~ magic warn_indent value_l
      nil

    > # shareable_constant_value: literal
        ~~~~~~~~~~~~~~~~~~~~~~~~ magic shareable_constant_value key_l
                                  ~~~~~~~ magic shareable_constant_value value_l
      nil

    > # frozen-string-literal: "true"
        ~~~~~~~~~~~~~~~~~~~~~ magic frozen_string_literal key_l
                                ~~~~ magic frozen_string_literal value_l
      nil

    > #!/usr/bin/env ruby
    > # encoding: utf-8
        ~~~~~~~~ magic encoding key_l
                  ~~~~~ magic encoding value_l
      nil
  `,
);

test(
  'between Emacs marks it can have several',
  examples`
    > # -*- mode: ruby; coding: utf-8; frozen_string_literal: true -*-
                        ~~~~~~ magic encoding key_l
                                ~~~~~ magic encoding value_l
                                       ~~~~~~~~~~~~~~~~~~~~~ magic frozen_string_literal key_l
                                                              ~~~~ magic frozen_string_literal value_l
      nil
  `,
);

test(
  'other keys, and other words around, make an ordinary comment',
  examples`
    > # author: nobody
      nil

    > # set frozen_string_literal: true
      nil

    > # frozen_string_literal: true for speed
      nil

    > # -*- frozen_string_literal: true
      nil
  `,
);

test(
  'the key of a magic comment has any letter case',
  examples`
    > # Warn-Indent: true
        ~~~~~~~~~~~ magic warn_indent key_l
                     ~~~~ magic warn_indent value_l
  `,
);

test.run();
