import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a string without interpolation is one node',
  examples`
    > "tea"
      ~~~~~ expression_l
      ~ begin_l
          ~ end_l
      (Str "tea")

    > 'tea'
      ~~~~~ expression_l
      ~ begin_l
          ~ end_l
      (Str "tea")

    > ""
      ~~ expression_l
      ~ begin_l
       ~ end_l
      (Str "")

    > "green
    > tea"
         ~ end_l
      (Str "green\ntea")

    > "thé 🍵"
            ~ end_l
      (Str "thé 🍵")
  `,
);

test(
  'interpolation makes a list of parts',
  examples`
    > "a#{1}b"
      ~~~~~~~~ expression_l
      ~ begin_l
       ~ Str
        ~~~~ Begin
        ~~ Begin.begin_l
           ~ Begin.end_l
            ~ Str
             ~ end_l
      (Dstr (Str "a") (Begin (Int 1)) (Str "b"))

    > "#{}"
      (Dstr (Begin))

    > "#{1; 2}#{3}"
      (Dstr (Begin (Int 1) (Int 2)) (Begin (Int 3)))

    > "#{"a#{{ 1 => 2 }}"}"
      (Dstr (Begin (Dstr (Str "a") (Begin (Hash (Pair (Int 1) (Int 2)))))))

    > "#{1 # }
           ~~~~ comment inline
    > }"
      (Dstr (Begin (Int 1)))

    > 'a#{1}'
      (Str "a\#{1}")
  `,
);

test(
  'a variable with a sigil needs no braces',
  examples`
    > "#@a #@@b #$c.d"
        ~~ Ivar
      (Dstr (Ivar @a) (Str " ") (Cvar @@b) (Str " ") (Gvar $c) (Str ".d"))

    > "#$1#$&#$!#$-w"
      (Dstr (NthRef 1) (BackRef $&) (Gvar $!) (Gvar $-w))

    > "# #a #"
      (Str "# #a #")

    > "a#@ b#@1 c#$ d#@@"
      (Dstr (Str "a") (Str "\#@ b") (Str "\#@1 c") (Str "\#$ d") (Str "\#@@"))
  `,
);

test(
  'strings side by side are joined',
  examples`
    > "a" 'b'
      ~~~~~~~ expression_l
      ~ Str.begin_l
          ~ Str.begin_l
      no begin_l, end_l
      (Dstr (Str "a") (Str "b"))

    > "a" "#{1}" "c"
      (Dstr (Str "a") (Dstr (Begin (Int 1))) (Str "c"))

    > "a" \
    > "b"
      (Dstr (Str "a") (Str "b"))

    > ?a "b"
      (Dstr (Str "a") (Str "b"))
  `,
);

test(
  'a question mark makes a string of one character',
  examples`
    > ?a
      ~~ expression_l
      ~ begin_l
      no end_l
      (Str "a")

    > [?é, ?1, ??, ?", ?#]
      (Array (Str "é") (Str "1") (Str "?") (Str "\"") (Str "#"))

    > ?\n
      ~~~ expression_l
      ~ begin_l
      no end_l
      (Str "\n")

    > ?\u00e9
      ~~~~~~~ expression_l
      (Str "é")

    > ?\u001b
      ~~~~~~~ expression_l
      (Str "\e")

    > ?\u{61 62}
             ~~ error MultipleCodepointAtSingleChar

    > ?
      ~ error IncompleteCharacterSyntax
  `,
);

test(
  'backticks make a shell command',
  examples`
    > \`ls\`
      ~~~~~~ expression_l
      ~~ begin_l
          ~~ end_l
      (Xstr (Str "ls"))

    > \`\`
      (Xstr)

    > \`ls #{1}\n\`
      (Xstr (Str "ls ") (Begin (Int 1)) (Str "\n"))
  `,
);

test(
  'a string must be closed',
  examples`
    > "tea
          | error UnterminatedString

    > 'tea\'
            | error UnterminatedString

    > \`ls
          | error UnterminatedString

    > "#{1
          | error UnexpectedToken
  `,
);

test.run();
