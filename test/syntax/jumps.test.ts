import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'return, break and next take values',
  examples`
    > return
      ~~~~~~ keyword_l, expression_l
      (Return)

    > return 1, *2
      ~~~~~~~~~~~~ expression_l
      ~~~~~~ keyword_l
      (Return (Int 1) (Splat (Int 2)))

    > break
      ~~~~~ keyword_l, expression_l
      (Break)

    > break 1, 2
      ~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
      (Break (Int 1) (Int 2))

    > next
      ~~~~ keyword_l, expression_l
      (Next)

    > next(1)
      ~~~~~~~ expression_l
      ~~~~ keyword_l
          ~~~ Begin
      (Next (Begin (Int 1)))

    > return()
      (Return (Begin))

    > return [1]
      (Return (Array (Int 1)))

    > return -1
      (Return (Int -1))

    > return fetch 1
      (Return (Send nil fetch (Int 1)))
  `,
);

test(
  'keywords after a jump are a hash',
  examples`
    > return 1, size: 2
                ~~~~~~~ Hash
      no Hash.begin_l, Hash.end_l
      (Return (Int 1) (Hash (Pair (Sym "size") (Int 2))))

    > next 1 => 2
      (Next (Hash (Pair (Int 1) (Int 2))))
  `,
);

test(
  'redo and retry take no value',
  examples`
    > redo
      ~~~~ expression_l
      (Redo)

    > begin; rescue; retry; end
                     ~~~~~ Retry
      (KwBegin (Rescue nil [(RescueBody nil nil (Retry))]))

    > redo 1
           ~ error UnexpectedToken
  `,
);

test(
  'a line break or a modifier ends a jump',
  examples`
    > return
    > 1
      (Begin (Return) (Int 1))

    > return if 1
      (IfMod (Int 1) (Return))

    > break unless 1
      (IfMod (Int 1) nil (Break))

    > next rescue 1
      (Rescue (Next) [(RescueBody nil nil (Int 1))])
  `,
);

test(
  'a jump takes no block',
  examples`
    > return &@block
             ~~~~~~~ error BlockGivenToJump

    > break 1, &@block
    [3.1-3.3]
               ~~~~~~~ error BlockGivenToJump
  `,
);

test(
  'code that always jumps has no value',
  examples`
    > a = return
          ~~~~~~ error VoidValueExpression

    > a = (1; next)
              ~~~~ error VoidValueExpression

    > a = begin break end
                ~~~~~ error VoidValueExpression

    > a = if 1 then return else next end
                    ~~~~~~ error VoidValueExpression

    > a = 1 ? redo : return
              ~~~~ error VoidValueExpression

    > a, b = return
             ~~~~~~ error VoidValueExpression

    > a += return
           ~~~~~~ error VoidValueExpression

    > [return]
       ~~~~~~ error VoidValueExpression

    > (return) + 1
       ~~~~~~ error VoidValueExpression

    > (return).size
       ~~~~~~ error VoidValueExpression

    > (return) && 1
       ~~~~~~ error VoidValueExpression
  `,
);

test(
  'code that may not jump has a value',
  examples`
    > a = (1 or return)
      (Lvasgn a (Begin (Or (Int 1) (Return))))

    > a = if 1 then return end
      (Lvasgn a (If (Int 1) (Return)))

    > a = 1 ? return : 2
      (Lvasgn a (IfTernary (Int 1) (Return) (Int 2)))

    > a = -> { return }
      (Lvasgn a (Block (Lambda) nil (Return)))

    > defined?(return)
      (Defined (Return))
  `,
);

test.run();
