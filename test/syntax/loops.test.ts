import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'while and until have a condition and a body',
  examples`
    > while 1 do 2 end
      ~~~~~~~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
              ~~ begin_l
                   ~~~ end_l
      (While (Int 1) (Int 2))

    > until 1; 2; 3 end
      ~~~~~~~~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
             ~ begin_l
                    ~~~ end_l
      (Until (Int 1) (Begin (Int 2) (Int 3)))

    > while 1
             ~ begin_l
    > end
      (While (Int 1))
  `,
);

test(
  'a modifier tests first, unless it follows begin and end',
  examples`
    > 1 while 2
      ~~~~~~~~~ expression_l
        ~~~~~ keyword_l
      no begin_l, end_l
      (While (Int 2) (Int 1))

    > 1 until 2
      (Until (Int 2) (Int 1))

    > begin 1 end while 2
      ~~~~~~~~~~~~~~~~~~~ expression_l
                  ~~~~~ keyword_l
      (WhilePost (Int 2) (KwBegin (Int 1)))

    > begin 1 end until 2
      ~~~~~~~~~~~~~~~~~~~ expression_l
                  ~~~~~ keyword_l
      (UntilPost (Int 2) (KwBegin (Int 1)))

    > (begin 1 end) while 2
      (While (Int 2) (Begin (KwBegin (Int 1))))
  `,
);

test(
  'for assigns to any target',
  examples`
    > for item in 1..2 do item end
      ~~~~~~~~~~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~ keyword_l
               ~~ operator_l
                       ~~ begin_l
                               ~~~ end_l
      (For (Lvasgn item) (Irange (Int 1) (Int 2)) (Lvar item))

    > for a, (b, *c) in 1; end
      (For (Mlhs (Lvasgn a) (Mlhs (Lvasgn b) (Splat (Lvasgn c)))) (Int 1))

    > for a, in 1
    > end
      (For (Mlhs (Lvasgn a)) (Int 1))

    > for *a in 1 do end
      (For (Mlhs (Splat (Lvasgn a))) (Int 1))

    > for @box.item in 1 do end
      (For (Send (Ivar @box) item=) (Int 1))

    > for @grid[1] in 2 do end
      (For (IndexAsgn (Ivar @grid) [(Int 1)]) (Int 2))

    > for self in 1 do end
          ~~~~ error CantAssignToSelf
  `,
);

test(
  'a do in the head belongs to the loop, unless something encloses it',
  examples`
    > while ready? do 1 end
      (While (Send nil ready?) (Int 1))

    > until @queue.pop 1 do 2 end
      (Until (Send (Ivar @queue) pop (Int 1)) (Int 2))

    > for a in list 1 do end
      (For (Lvasgn a) (Send nil list (Int 1)))

    > while (tap do end) do end
      (While (Begin (Block (Send nil tap))))

    > while ready?(tap do end) do end
      (While (Send nil ready? (Block (Send nil tap))))

    > while tap { tap do end } do end
      (While (Block (Send nil tap) nil (Block (Send nil tap))))

    > while def a; tap do end end do end
      (While (Def a nil (Block (Send nil tap))))

    > while 1 do tap do end end
      (While (Int 1) (Block (Send nil tap)))

    > 0 while tap do end
      (While (Block (Send nil tap)) (Int 0))
  `,
);

test(
  'the head needs a value',
  examples`
    > while break do end
            ~~~~~ error VoidValueExpression

    > for a in return do end
               ~~~~~~ error VoidValueExpression
  `,
);

test.run();
