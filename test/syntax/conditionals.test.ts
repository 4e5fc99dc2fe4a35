import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'if has a condition, a body and other branches',
  examples`
    > if 1 then 2 end
      ~~~~~~~~~~~~~~~ expression_l
      ~~ keyword_l
           ~~~~ begin_l
                  ~~~ end_l
      no else_l
      (If (Int 1) (Int 2))

    > if 1; 2 else 3 end
      ~~~~~~~~~~~~~~~~~~ expression_l
      ~~ keyword_l
          ~ begin_l
              ~~~~ else_l
                     ~~~ end_l
      (If (Int 1) (Int 2) (Int 3))

    > if 1
          ~ begin_l
    >   2
    > end
      (If (Int 1) (Int 2))

    > if 1
    > then 2 end
      ~~~~ begin_l
      (If (Int 1) (Int 2))

    > if 1; then else end
      (If (Int 1))

    > if ready? 1 then end
      (If (Send nil ready? (Int 1)))
  `,
);

test(
  'elsif is an if without an end',
  examples`
    > if 1 then 2 elsif 3 then 4 end
      ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ If
                  ~~~~~~~~~~~~~~ If
                  ~~~~~ else_l
                                 ~~~ If.end_l
      no If.end_l
      (If (Int 1) (Int 2) (If (Int 3) (Int 4)))

    > if 1 then 2 elsif 3; elsif 5 then 6 else 7 end
      ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ If
                  ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ If
                           ~~~~~~~~~~~~~~~~~~~~~ If
      (If (Int 1) (Int 2) (If (Int 3) nil (If (Int 5) (Int 6) (Int 7))))

    > if 1; elsif 2; else end
      ~~~~~~~~~~~~~~~~~~~~~~~ If
            ~~~~~~~~~~~~~ If
      (If (Int 1) nil (If (Int 2)))
  `,
);

test(
  'unless swaps the branches',
  examples`
    > unless 1 then 2 end
      ~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~~~~ keyword_l
               ~~~~ begin_l
                      ~~~ end_l
      no else_l
      (If (Int 1) nil (Int 2))

    > unless 1; 2 else 3 end
      (If (Int 1) (Int 3) (Int 2))

    > unless 1; 2 elsif 3; end
                  ~~~~~ error UnexpectedToken
  `,
);

test(
  'a modifier follows its statement',
  examples`
    > 1 if 2
      ~~~~~~ expression_l
        ~~ keyword_l
      (IfMod (Int 2) (Int 1))

    > 1 unless 2
      ~~~~~~~~~~ expression_l
        ~~~~~~ keyword_l
      (IfMod (Int 2) nil (Int 1))

    > 1 if
    > 2
      (IfMod (Int 2) (Int 1))
  `,
);

test(
  'the ternary nests to the right',
  examples`
    > 1 ? 2 : 3
      ~~~~~~~~~ expression_l
        ~ question_l
            ~ colon_l
      (IfTernary (Int 1) (Int 2) (Int 3))

    > 1 ? 2 : 3 ? 4 : 5
      (IfTernary (Int 1) (Int 2) (IfTernary (Int 3) (Int 4) (Int 5)))

    > 1 ? 2 ? 3 : 4 : 5
      (IfTernary (Int 1) (IfTernary (Int 2) (Int 3) (Int 4)) (Int 5))

    > 1 ?
    > 2
    > :
    > 3
      (IfTernary (Int 1) (Int 2) (Int 3))

    > 1 || 2 ? a = 3 : b = 4
      (IfTernary (Or (Int 1) (Int 2)) (Lvasgn a (Int 3)) (Lvasgn b (Int 4)))

    > 1 ? 2
           | error UnexpectedToken
  `,
);

test(
  'case compares a subject, or tests conditions',
  examples`
    > case 1 when 2 then 3 end
      ~~~~~~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~~ keyword_l
             ~~~~~~~~~~~~~ When
             ~~~~ When.keyword_l
                    ~~~~ When.begin_l
                           ~~~ end_l
      no else_l
      (Case (Int 1) [(When [(Int 2)] (Int 3))])

    > case 1; when 2, *3; 4; when 5; else 6 end
              ~~~~~~~~~~~~~ When
                             ~~~~~~ When
                                     ~~~~ else_l
      (Case (Int 1) [(When [(Int 2) (Splat (Int 3))] (Int 4)) (When [(Int 5)])] (Int 6))

    > case when 1 then 2 end
      (Case nil [(When [(Int 1)] (Int 2))])

    > case; when 1 then else end
      (Case nil [(When [(Int 1)])])

    > case 1
    > when 2,
    > 3
    > then 4
    > end
      (Case (Int 1) [(When [(Int 2) (Int 3)] (Int 4))])

    > case 1; else 2 end
              ~~~~ error UnexpectedToken
  `,
);

test(
  'in a condition, a range is a flip-flop',
  examples`
    > if 1..2 then end
         ~~~~ IFlipFlop
          ~~ IFlipFlop.operator_l
      (If (IFlipFlop (Int 1) (Int 2)))

    > 0 unless 1...2
      (IfMod (EFlipFlop (Int 1) (Int 2)) nil (Int 0))

    > 0 while (1..2) && (3...4)
      (While (And (Begin (IFlipFlop (Int 1) (Int 2))) (Begin (EFlipFlop (Int 3) (Int 4)))) (Int 0))

    > !(1..2)
      (Send (Begin (IFlipFlop (Int 1) (Int 2))) !)

    > (1..2) ? 3 : 4
      (IfTernary (Begin (IFlipFlop (Int 1) (Int 2))) (Int 3) (Int 4))

    > 0 if (0; 1..2)
      (IfMod (Begin (Int 0) (Irange (Int 1) (Int 2))) (Int 0))

    > 0 if [1..2]
      (IfMod (Array (Irange (Int 1) (Int 2))) (Int 0))

    > case 1..2 when 3..4 then end
      (Case (Irange (Int 1) (Int 2)) [(When [(Irange (Int 3) (Int 4))])])
  `,
);

test(
  'in a condition, a regexp matches the last line read',
  examples`
    > 0 if /a/
           ~~~ MatchCurrentLine
      (IfMod (MatchCurrentLine (Regexp [(Str "a")])) (Int 0))

    > 0 until /a/ or /b/
      (Until (Or (MatchCurrentLine (Regexp [(Str "a")])) (MatchCurrentLine (Regexp [(Str "b")]))) (Int 0))

    > 0 if /a/../b/
      (IfMod (IFlipFlop (MatchCurrentLine (Regexp [(Str "a")])) (MatchCurrentLine (Regexp [(Str "b")]))) (Int 0))

    > not /a/
    [3.1-4.0]
          ~ warning AmbiguousRegexp
      (Send (MatchCurrentLine (Regexp [(Str "a")])) !)
  `,
);

test(
  'a keyword that ends its line takes the next as its condition',
  examples`
    > if
      ~~ warning TokAtEolWithoutExpression
    > 1 then end
      (If (Int 1))

    > if 1 then elsif # why
                ~~~~~ warning TokAtEolWithoutExpression
    > 2 then end
      (If (Int 1) nil (If (Int 2)))
  `,
);

test(
  'a condition needs a value',
  examples`
    > if return then end
         ~~~~~~ error VoidValueExpression

    > 0 unless (break)
                ~~~~~ error VoidValueExpression

    > (next) ? 1 : 2
       ~~~~ error VoidValueExpression

    > case redo when 1 then end
           ~~~~ error VoidValueExpression
  `,
);

test(
  'from 3.3 on, a condition reaches into `begin`',
  examples`
    > 0 while begin @a..@b end
    [3.1-3.2]
      (While (KwBegin (Irange (Ivar @a) (Ivar @b))) (Int 0))
    [3.3-4.1]
      (While (KwBegin (IFlipFlop (Ivar @a) (Ivar @b))) (Int 0))

    > 0 if begin @a..@b ensure end
    [3.4-4.1]
      (IfMod (KwBegin (Ensure (IFlipFlop (Ivar @a) (Ivar @b)))) (Int 0))
  `,
);

test.run();
