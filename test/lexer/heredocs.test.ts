import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a heredoc stands for the lines below it',
  examples`
    > <<TEXT
      ~~~~~~ expression_l
    > one
      ~~> heredoc_body_l
    > two
      <~~~ heredoc_body_l
    > TEXT
      ~~~~ heredoc_end_l
    >
      (Heredoc (Str "one\ntwo\n"))

    > <<TEXT
      ~~~~~~ expression_l
    > TEXT
      | heredoc_body_l
      ~~~~ heredoc_end_l
      (Heredoc)

    > <<TEXT.size + 1
    > one
    > TEXT
    > 2
      (Begin (Send (Send (Heredoc (Str "one\n")) size) + (Int 1)) (Int 2))

    > <<end
    > one
    > end
      (Heredoc (Str "one\n"))
  `,
);

test(
  'the terminator is a whole line, indented only after a dash or a tilde',
  examples`
    > <<A
    >  A
    > A␠
    > AB
    > A
      (Heredoc (Str " A\nA \nAB\n"))

    > <<-A
    >   one
      ~~~~~~ heredoc_body_l
    >   A
      ~~~ heredoc_end_l
      (Heredoc (Str "  one\n"))

    > <<-A
    > one
    > ␉A
      (Heredoc (Str "one\n"))
  `,
);

test(
  'quotes around the name say how the body is read',
  examples`
    > <<A
    > \t#{1} #@b
        ~~~~ Begin
    > A
      (Heredoc (Str "\t") (Begin (Int 1)) (Str " ") (Ivar @b) (Str "\n"))

    > <<"A B"
    > \t#{1}
    > A B
      (Heredoc (Str "\t") (Begin (Int 1)) (Str "\n"))

    > <<'A'
      ~~~~~ expression_l
    > \t#{1}\\
      ~~~~~~~~~ heredoc_body_l
    > A
      ~ heredoc_end_l
    >
      (Heredoc (Str "\\t\#{1}\\\\\n"))

    > <<\`A\`
      ~~~~~~~ expression_l
    > ls #{1}
      ~~~~~~~~ heredoc_body_l
    > A
      ~ heredoc_end_l
      (XHeredoc (Str "ls ") (Begin (Int 1)) (Str "\n"))

    > <<""
    > one
    >
    > 1
      (Begin (Heredoc (Str "one\n")) (Int 1))
  `,
);

test(
  'a backslash joins lines, and hides a terminator',
  examples`
    > <<A
    > one\
    > A
    > A
      (Heredoc (Str "oneA\n"))

    > <<'A'
    > one\
    > A
      (Heredoc (Str "one\\\n"))
  `,
);

test(
  'several heredocs on a line take their bodies in turn',
  examples`
    > go(<<A, <<B)
    > one
      ~~~~ Heredoc.heredoc_body_l
    > A
      ~ Heredoc.heredoc_end_l
    > two
      ~~~~ Heredoc.heredoc_body_l
    > B
      ~ Heredoc.heredoc_end_l
    >
      (Send nil go (Heredoc (Str "one\n")) (Heredoc (Str "two\n")))

    > <<A + <<A
    > one
    > A
    > two
    > A
      (Send (Heredoc (Str "one\n")) + (Heredoc (Str "two\n")))
  `,
);

test(
  'whatever goes on past the line of the opener goes on after the body',
  examples`
    > go(<<A,
    > one
    > A
    > 2)
      (Send nil go (Heredoc (Str "one\n")) (Int 2))

    > <<A
    > one
    > A
    >   .size
      (Send (Heredoc (Str "one\n")) size)

    > <<A + "two
    > one
    > A
    > three"
      (Send (Heredoc (Str "one\n")) + (Str "two\nthree"))

    > [<<A, %w[two
    > one
    > A
    > three]]
      (Array (Heredoc (Str "one\n")) (Array (Str "two") (Str "three")))

    > <<A \
    > one
    > A
    > "two"
      (Dstr (Heredoc (Str "one\n")) (Str "two"))

    > <<A # note
          ~~~~~~~ comment inline
    > one
    > A
      (Heredoc (Str "one\n"))
  `,
);

test(
  'a heredoc can start inside an interpolation',
  examples`
    > <<A
    > one #{<<B} three
    > two
    > B
    > four
    > A
      (Heredoc (Str "one ") (Begin (Heredoc (Str "two\n"))) (Str " three\nfour\n"))

    > <<A
    > #{<<A
    > one
    > A
    > }
    > A
      (Heredoc (Begin (Heredoc (Str "one\n"))) (Str "\n"))

    > "#{<<A}two"
    > one
    > A
      (Dstr (Begin (Heredoc (Str "one\n"))) (Str "two"))
  `,
);

test(
  'a tilde takes off the least indentation',
  examples`
    > <<~A
    >     one
      ~~~~~~~~ Str
    >   two
      ~~~~~~ Str
    > A
      (Heredoc (Str "  one\n") (Str "two\n"))

    > <<~A
    >   one
    > two
    > A
      (Heredoc (Str "  one\n") (Str "two\n"))

    > <<~'A'
    >   one\n
    >    two
    > A
      (Heredoc (Str "one\\n\n") (Str " two\n"))

    > <<~\`A\`
    >   ls
    > A
      (XHeredoc (Str "ls\n"))

    > <<~A
    >   one #{1}
    >     #{2}
    > A
      (Heredoc (Str "one ") (Begin (Int 1)) (Str "\n") (Str "  ") (Begin (Int 2)) (Str "\n"))

    > <<~A
    >   one\
    >   two
    > A
      (Heredoc (Str "one") (Str "two\n"))
  `,
);

test(
  'blank lines have no say in it, and an escape or an interpolation ends it',
  examples`
    > <<~A
    >   one
    >
    > ␠
    > ␠␠␠␠
    >   two
    > A
      (Heredoc (Str "one\n") (Str "\n") (Str "\n") (Str "  \n") (Str "two\n"))

    > <<~A
    >   \ one
    >    two
    > A
      (Heredoc (Str " one\n") (Str " two\n"))

    > <<~A
    > \t one
    >   two
    > A
      (Heredoc (Str "\t one\n  two\n"))

    > <<~A
    > #{1}
    >   two
    > A
      (Heredoc (Begin (Int 1)) (Str "\n  two\n"))
  `,
);

test(
  'spaces after an interpolation are not indentation',
  examples`
    > <<~A
    >   #{1}  one
    >   two
    > A
      (Heredoc (Begin (Int 1)) (Str "  one\n") (Str "two\n"))
  `,
);

test(
  'a tab reaches the next multiple of eight columns, and is never split',
  examples`
    > <<~A
    > ␉one
    >           two
    > A
      (Heredoc (Str "one\n") (Str "  two\n"))

    > <<~A
    > ␉one
    >     two
    > A
      (Heredoc (Str "\tone\n") (Str "two\n"))

    > <<~A
    >   ␉one
    > ␉␉two
    > A
      (Heredoc (Str "one\n") (Str "\ttwo\n"))
  `,
);

test(
  'the parts never overlap',
  examples`
    > <<A
    > one
      ~~~~ Str, token tSTRING_CONTENT
    > #{1}two
      ~~~~ Begin
          ~~~~ Str
    > #@b
    > A
      (Heredoc (Str "one\n") (Begin (Int 1)) (Str "two\n") (Ivar @b) (Str "\n"))
  `,
);

test(
  'CRLF is read as a line feed, and is no part of the terminator',
  examples`
    > <<A␍
    > one␍
      ~~~> heredoc_body_l
    > two␍
      <~~~~ heredoc_body_l
    > A␍
      ~ heredoc_end_l
    >
      (Heredoc (Str "one\ntwo\n"))

    > <<~'A'␍
    >   one␍
    > ␍
    >   A␍
    > 1
      (Begin (Heredoc (Str "one\n") (Str "\n")) (Int 1))
  `,
);

test(
  'a heredoc must be closed, and so must the quotes of its name',
  examples`
    > <<TEXT
        ~~~~ error UnterminatedHeredoc
    > one
    >  TEXT

    > go <<~TEXT
            ~~~~ error UnterminatedHeredoc

    > <<"TEXT
      ~~~~~~~~ error UnterminatedHeredocId
    > one
    > TEXT
  `,
);

test.run();
