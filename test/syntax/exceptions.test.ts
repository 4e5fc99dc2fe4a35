import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'begin groups statements',
  examples`
    > begin end
      ~~~~~~~~~ expression_l
      ~~~~~ begin_l
            ~~~ end_l
      (KwBegin)

    > begin 1; 2 end
      ~~~~~~~~~~~~~~ expression_l
      ~~~~~ begin_l
                 ~~~ end_l
      (KwBegin (Int 1) (Int 2))
  `,
);

test(
  'rescue names classes and a variable',
  examples`
    > begin 1; rescue; 2 end
            ~~~~~~~~~~~~ Rescue
               ~~~~~~~~~ RescueBody
               ~~~~~~ RescueBody.keyword_l
                     ~ RescueBody.begin_l
      no Rescue.else_l, RescueBody.assoc_l
      (KwBegin (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > begin rescue IOError, *@more then 1 end
            ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ RescueBody
            ~~~~~~ RescueBody.keyword_l
                   ~~~~~~~~~~~~~~~ Array
                                   ~~~~ RescueBody.begin_l
      no RescueBody.assoc_l, Array.begin_l, Array.end_l
      (KwBegin (Rescue nil [(RescueBody (Array (Const nil IOError) (Splat (Ivar @more))) nil (Int 1))]))

    > begin rescue => error; error end
            ~~~~~~~~~~~~~~~~~~~~~~ RescueBody
            ~~~~~~ RescueBody.keyword_l
                   ~~ RescueBody.assoc_l
                           ~ RescueBody.begin_l
      (KwBegin (Rescue nil [(RescueBody nil (Lvasgn error) (Lvar error))]))

    > begin rescue IOError => @error then end
      (KwBegin (Rescue nil [(RescueBody (Array (Const nil IOError)) (Ivasgn @error))]))

    > begin rescue => @log.error; rescue => @log[1]; end
      (KwBegin
        (Rescue nil [(RescueBody nil (Send (Ivar @log) error=)) (RescueBody nil (IndexAsgn (Ivar @log) [(Int 1)]))]))

    > begin
    > rescue IOError
      ~~~~~~~~~~~~~> Rescue
    > rescue KeyError
    >   1
      <~~ Rescue
    > end
      (KwBegin
        (Rescue nil [(RescueBody (Array (Const nil IOError))) (RescueBody (Array (Const nil KeyError)) nil (Int 1))]))
  `,
);

test(
  'else runs if nothing was rescued',
  examples`
    > begin 1; rescue; 2; else 3 end
            ~~~~~~~~~~~~~~~~~~~~ Rescue
                          ~~~~ Rescue.else_l
      (KwBegin (Rescue (Int 1) [(RescueBody nil nil (Int 2))] (Int 3)))

    > begin rescue; else end
            ~~~~~~~~~~~~ Rescue
      (KwBegin (Rescue nil [(RescueBody)]))

    > begin 1; else 2 end
               ~~~~ error ElseWithoutRescue

    > def run; 1; else 2; ensure 3 end
                  ~~~~ error ElseWithoutRescue
  `,
);

test(
  'ensure comes last, and holds all the rest',
  examples`
    > begin 1; ensure 2 end
            ~~~~~~~~~~~ Ensure
               ~~~~~~ Ensure.keyword_l
      (KwBegin (Ensure (Int 1) (Int 2)))

    > begin ensure end
            ~~~~~~ Ensure
      (KwBegin (Ensure))

    > begin 1; rescue; 2; else 3; ensure 4 end
      (KwBegin (Ensure (Rescue (Int 1) [(RescueBody nil nil (Int 2))] (Int 3)) (Int 4)))

    > begin ensure 1; rescue; end
                      ~~~~~~ error UnexpectedToken
  `,
);

test(
  'the modifier rescues the statement before it',
  examples`
    > 1 rescue 2
      ~~~~~~~~~~ expression_l
        ~~~~~~~~ RescueBody
        ~~~~~~ RescueBody.keyword_l
      no else_l, RescueBody.assoc_l, RescueBody.begin_l
      (Rescue (Int 1) [(RescueBody nil nil (Int 2))])

    > 1 rescue 2 rescue 3
      (Rescue (Rescue (Int 1) [(RescueBody nil nil (Int 2))]) [(RescueBody nil nil (Int 3))])

    > fetch 1 rescue warn 2
      (Rescue (Send nil fetch (Int 1)) [(RescueBody nil nil (Send nil warn (Int 2)))])

    > 1 and 2 rescue 3
      (Rescue (And (Int 1) (Int 2)) [(RescueBody nil nil (Int 3))])

    > 1 rescue
    > 2
      (Rescue (Int 1) [(RescueBody nil nil (Int 2))])

    > fetch(1 rescue 2)
              ~~~~~~ error UnexpectedToken
  `,
);

test(
  'a clause with no body ends at its last token',
  examples`
    > begin
    >   save
    > rescue Busy => e # later
      ~~~~~~~~~~~~~~~~ RescueBody
    >   # never mind
    > end
      (KwBegin (Rescue (Send nil save) [(RescueBody (Array (Const nil Busy)) (Lvasgn e))]))

    > begin␍
    > rescue␍
      ~~~~~~ RescueBody, Rescue
    > end
      (KwBegin (Rescue nil [(RescueBody)]))

    > begin rescue Busy then end
            ~~~~~~~~~~~~~~~~ RescueBody
      (KwBegin (Rescue nil [(RescueBody (Array (Const nil Busy)))]))

    > if 1 then 2
    > elsif 3 # soon
      ~~~~~~~ If
    > end
      (If (Int 1) (Int 2) (If (Int 3)))
  `,
);

test.run();
