import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a program without code has no tree',
  examples`
    >
      nil

    > ;;
    >
    > ;
      nil
  `,
);

test(
  'line breaks and semicolons part statements',
  examples`
    > 1
      > expression_l
    > 2; 3
      <~~~ expression_l
      no begin_l, end_l
      (Begin (Int 1) (Int 2) (Int 3))

    > ;
    > 1;;
      ~~> expression_l
    > ;2;
      <~ expression_l
    >
      (Begin (Int 1) (Int 2))

    > 1 2
        ~ error UnexpectedToken
  `,
);

test(
  'parentheses group any number of statements',
  examples`
    > ()
      ~~ expression_l
      ~ begin_l
       ~ end_l
      (Begin)

    > (;)
      (Begin)

    > (1)
      ~~~ expression_l
      ~ begin_l
        ~ end_l
      (Begin (Int 1))

    > (;1; 2
      ~~~~~> expression_l
    > )
      < expression_l
      (Begin (Int 1) (Int 2))

    > ((1))
      ~~~~~ Begin
       ~~~ Begin
      (Begin (Begin (Int 1)))

    > ((1; 2); 3)
      (Begin (Begin (Int 1) (Int 2)) (Int 3))

    > (1 if 2).abs
      (Send (Begin (IfMod (Int 2) (Int 1))) abs)

    > (1
        | error UnexpectedToken
  `,
);

test(
  'parentheses after a space hold the first argument',
  examples`
    > sleep (1)
            ~~~ Begin
            ~ Begin.begin_l
              ~ Begin.end_l
      no begin_l
      (Send nil sleep (Begin (Int 1)))

    > sleep ()
      (Send nil sleep (Begin))

    > sleep (1).abs, 2
      (Send nil sleep (Send (Begin (Int 1)) abs) (Int 2))

    > sleep (1 + 2) * 3
      (Send nil sleep (Send (Begin (Send (Int 1) + (Int 2))) * (Int 3)))

    > sleep (wait 1
    > )
      (Send nil sleep (Begin (Send nil wait (Int 1))))
  `,
);

test(
  'BEGIN stands only at the top level',
  examples`
    > BEGIN { 1; 2 }
      ~~~~~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
            ~ begin_l
                   ~ end_l
      (Preexe (Begin (Int 1) (Int 2)))

    > 1; BEGIN {}
      (Begin (Int 1) (Preexe))

    > ; BEGIN { BEGIN { 1 } }
      (Preexe (Preexe (Int 1)))

    > def boot; BEGIN { 1 }; end
                ~~~~~ error BeginNotAtTopLevel

    > (BEGIN { 1 })
       ~~~~~ error BeginNotAtTopLevel

    > if 1 then 2; BEGIN {} end
                   ~~~~~ error BeginNotAtTopLevel
  `,
);

test(
  'END stands anywhere, with a warning in a method',
  examples`
    > END { 1 }
      ~~~~~~~~~ expression_l
      ~~~ keyword_l
          ~ begin_l
              ~ end_l
      (Postexe (Int 1))

    > END {} if 1
      (IfMod (Int 1) (Postexe))

    > def boot; END { 1 }; end
                ~~~ warning EndInMethod
      (Def boot nil (Postexe (Int 1)))
  `,
);

test(
  'modifiers apply from left to right',
  examples`
    > 1 if 2 unless 3 while 4 until 5
      (Until (Int 5) (While (Int 4) (IfMod (Int 3) nil (IfMod (Int 2) (Int 1)))))

    > 1 rescue 2 if 3
      (IfMod (Int 3) (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > 1 if 2 rescue 3
      (Rescue (IfMod (Int 2) (Int 1)) [(RescueBody nil nil (Int 3))])
  `,
);

test(
  'recovery puts nodes in the place of what is missing or cannot be read',
  examples`
    > [1 + ]
    [3.1-4.1 recover]
           ~ error UnexpectedToken
      (Array (Send (Int 1) + (Missing)))

    [3.1-4.1 recover]
    > 1
    > ]
      ~ error UnexpectedToken, Skipped
    > 2
      (Begin (Int 1) (Skipped) (Int 2))

    > 1 in [2 | ]
    [3.1-4.1 recover]
                ~ error UnexpectedToken
      (MatchPatternP (Int 1) (ArrayPattern (MatchAlt (Int 2) (Missing))))
  `,
);

test.run();
