import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a regexp has parts and flags',
  examples`
    > /a+/
      ~~~~ expression_l
      ~ begin_l
         ~ end_l
      (Regexp [(Str "a+")])

    > //
      (Regexp [])

    > /a/xmi
      ~~~~~~ expression_l
      ~ begin_l
        ~ end_l
         ~~~ RegOpt
      (Regexp [(Str "a")] (RegOpt imx))

    > /a/ii
      (Regexp [(Str "a")] (RegOpt i))

    > /a#{1}b#@c/o
      (Regexp [(Str "a") (Begin (Int 1)) (Str "b") (Ivar @c)] (RegOpt o))

    > /a
    > b/x
      (Regexp [(Str "a\nb")] (RegOpt x))

    > /a/iqz
        ~~~~ error UnknownRegexOptions

    > /a
        | error UnterminatedRegexp
  `,
);

test(
  'escapes are kept for the regexp engine, but for that of the delimiter',
  examples`
    > /\d\n\\\x41\u00e9/
      (Regexp [(Str "\\d\\n\\\\\\x41\\u00e9")])

    > /a\/b/
      (Regexp [(Str "a/b")])

    > %r!a\!b!
      (Regexp [(Str "a!b")])

    > %r{a\}b}
      (Regexp [(Str "a\\}b")])

    > %r|a\|b|
      (Regexp [(Str "a\\|b")])

    > /a\
    > b/
      (Regexp [(Str "ab")])

    > /\#{1}/
      (Regexp [(Str "\\\#{1}")])
  `,
);

test(
  'a pattern without interpolation is checked',
  examples`
    > /?/
      ~~~ error RegexError

    > a = /(b/i
          ~~~~~ error RegexError

    > /(#{1}/
      (Regexp [(Str "(") (Begin (Int 1))])
  `,
);

test(
  'a match can assign variables if a pattern without interpolation is on its left',
  examples`
    > /a/ =~ @line
      ~~~~~~~~~~~~ expression_l
          ~~ operator_l
      (MatchWithLvasgn (Regexp [(Str "a")]) (Ivar @line))

    > @line =~ /a/
      (Send (Ivar @line) =~ (Regexp [(Str "a")]))

    > /a#{1}/ =~ @line
      (Send (Regexp [(Str "a") (Begin (Int 1))]) =~ (Ivar @line))

    > /a/ !~ @line
      (Send (Regexp [(Str "a")]) !~ (Ivar @line))

    > /a/.=~(@line)
      (Send (Regexp [(Str "a")]) =~ (Ivar @line))
  `,
);

test.run();
