import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples } from '../support/examples.js';
import { treeOf } from '../support/notation.js';

test(
  'the letter after a percent sign gives the kind of literal',
  examples`
    > %(a\t#{1})
      ~~~~~~~~~~ expression_l
      ~~ begin_l
               ~ end_l
      (Dstr (Str "a\t") (Begin (Int 1)))

    > %Q(a\t#{1})
      ~~~ begin_l
      (Dstr (Str "a\t") (Begin (Int 1)))

    > %q(a\t#{1})
      ~~~~~~~~~~~ expression_l
      ~~~ begin_l
                ~ end_l
      (Str "a\\t\#{1}")

    > %s(a\t#{1})
      ~~~~~~~~~~~ expression_l
      ~~~ begin_l
                ~ end_l
      (Sym "a\\t\#{1}")

    > %x(a\t#{1})
      ~~~~~~~~~~~ expression_l
      ~~~ begin_l
                ~ end_l
      (Xstr (Str "a\t") (Begin (Int 1)))

    > %r(a\t#{1})i
      ~~~~~~~~~~~~ expression_l
      ~~~ begin_l
                ~ end_l
      (Regexp [(Str "a\\t") (Begin (Int 1))] (RegOpt i))

    > %y(a)
      ~~ error UnknownTypeOfPercentString
  `,
);

test('any punctuation can be the delimiter', () => {
  for (const mark of '!"#$%&\'*+,-./:;=?@\\^_`|~)]}>') assert.is(treeOf(`%q${mark}tea${mark}`), '(Str "tea")', mark);
});

test('brackets nest, unless they are escaped', () => {
  for (const [open, close] of ['()', '[]', '{}', '<>']) {
    for (const kind of 'qQ') {
      assert.is(treeOf(`%${kind}${open}a${open}b${close}c${close}`), `(Str "a${open}b${close}c")`);
      assert.is(treeOf(`%${kind}${open}\\${close}\\${open}${close}`), `(Str "${close}${open}")`);
    }
  }
});

test(
  'white space can be the delimiter',
  examples`
    > a = % tea ; 1
      (Begin (Lvasgn a (Str "tea")) (Int 1))

    > a = %
    > tea
    >
      (Lvasgn a (Str "tea"))
  `,
);

test(
  'a list is cut at white space',
  examples`
    > %w[a b]
      ~~~~~~~ expression_l
      ~~~ begin_l
         ~ Str
           ~ Str
            ~ end_l
      (Array (Str "a") (Str "b"))

    > %w[]
      (Array)

    > %w[
    >  ]
      (Array)

    > %w[ a␉b
    >   c␍
    > ]
      (Array (Str "a") (Str "b") (Str "c"))

    > %w[a\ b c\
    > d \n #{1}]
      (Array (Str "a b") (Str "c\nd") (Str "\\n") (Str "\#{1}"))

    > %w[a[b c] \]]
      (Array (Str "a[b") (Str "c]") (Str "]"))

    > %i[a b]
      ~~~~~~~ expression_l
      ~~~ begin_l
         ~ Sym
            ~ end_l
      no Sym.begin_l, Sym.end_l
      (Array (Sym "a") (Sym "b"))

    > %i[#{1}]
      (Array (Sym "\#{1}"))
  `,
);

test(
  'a capital letter allows escapes and interpolation',
  examples`
    > %W[a\tb c\ d]
      (Array (Str "a\tb") (Str "c d"))

    > %W[a#{1}b #{2} #@c]
         ~~~~~~ Dstr
                ~~~~ Dstr
                      ~~ Dstr
      (Array (Dstr (Str "a") (Begin (Int 1)) (Str "b")) (Dstr (Begin (Int 2))) (Dstr (Ivar @c)))

    > %I[a\tb c#{1} #{2}]
              ~~~~~ Dsym
                    ~~~~ Dsym
      (Array (Sym "a\tb") (Dsym (Str "c") (Begin (Int 1))) (Dsym (Begin (Int 2))))

    > %W[]
      (Array)

    > %I[]
      (Array)
  `,
);

test(
  'a literal must be closed',
  examples`
    > %w[a b
            | error UnterminatedList

    > %q(a (b)
              | error UnterminatedString

    > %r{a
          | error UnterminatedRegexp

    > a = %w
          ~~ error UnterminatedQuotedString

    > a = %
          ~ error UnterminatedQuotedString
  `,
);

test.run();
