import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'values come first, then keywords, then a block',
  examples`
    > draw(1, *@more, 2)
              ~~~~~~ Splat
              ~ Splat.operator_l
      (Send nil draw (Int 1) (Splat (Ivar @more)) (Int 2))

    > draw(1, size: 2, 3 => 4, **@style)
              ~~~~~~~~~~~~~~~~~~~~~~~~~ Kwargs
      (Send nil draw (Int 1) (Kwargs (Pair (Sym "size") (Int 2)) (Pair (Int 3) (Int 4)) (Kwsplat (Ivar @style))))

    > draw(&@pen)
           ~~~~~ BlockPass
           ~ BlockPass.operator_l
      (Send nil draw (BlockPass (Ivar @pen)))

    > draw(1, &:up)
      (Send nil draw (Int 1) (BlockPass (Sym "up")))

    > draw(size: 1, &@pen)
      (Send nil draw (Kwargs (Pair (Sym "size") (Int 1))) (BlockPass (Ivar @pen)))

    > draw 1, size: 2, &@pen
      (Send nil draw (Int 1) (Kwargs (Pair (Sym "size") (Int 2))) (BlockPass (Ivar @pen)))

    > draw *@more, **@style
           ~ warning StarInterpretedAsArgPrefix
      (Send nil draw (Splat (Ivar @more)) (Kwargs (Kwsplat (Ivar @style))))

    > draw(size: 1, 2)
                     ~ error UnexpectedToken

    > draw(&@pen, 1)
                ~ error UnexpectedToken
  `,
);

test(
  'keywords in braces are an ordinary value',
  examples`
    > draw({ size: 1 })
           ~~~~~~~~~~~ Hash
           ~ Hash.begin_l
                     ~ Hash.end_l
      (Send nil draw (Hash (Pair (Sym "size") (Int 1))))

    > draw 1, {}
      (Send nil draw (Int 1) (Hash))
  `,
);

test(
  'a comma may end the arguments in parentheses, unless a block does',
  examples`
    > draw(1,)
      (Send nil draw (Int 1))

    > draw(size: 1,
    > )
      (Send nil draw (Kwargs (Pair (Sym "size") (Int 1))))

    > draw(1, size: 2,)
      (Send nil draw (Int 1) (Kwargs (Pair (Sym "size") (Int 2))))

    > draw(&@pen,)
                ~ error UnexpectedToken

    > draw(,)
           ~ error UnexpectedToken
  `,
);

test(
  'an argument is an operand, and not a statement',
  examples`
    > draw(a = 1, 2 ? 3 : 4, 5..6)
      (Send nil draw (Lvasgn a (Int 1)) (IfTernary (Int 2) (Int 3) (Int 4)) (Irange (Int 5) (Int 6)))

    > draw((1 and 2))
      (Send nil draw (Begin (And (Int 1) (Int 2))))

    > draw(1 and 2)
             ~~~ error UnexpectedToken

    > draw(1 if 2)
             ~~ error UnexpectedToken
  `,
);

test(
  'three dots pass on all arguments',
  examples`
    > def log(...) write(...) end
                         ~~~ ForwardedArgs
      (Def log (Args (ForwardArg)) (Send nil write (ForwardedArgs)))

    > def log(level, ...) @io.write(level, 1, ...) end
      (Def log (Args (Arg level) (ForwardArg)) (Send (Ivar @io) write (Lvar level) (Int 1) (ForwardedArgs)))

    > def log(...) tap { super(...) } end
      (Def log (Args (ForwardArg)) (Block (Send nil tap) nil (Super (ForwardedArgs))))

    > def log(*) write(...) end
                       ~~~ error UnexpectedToken

    > def log(...) write(...) {} end
                         ~~~ error BlockAndBlockArgGiven
  `,
);

test(
  'a bare ampersand passes on the anonymous block',
  examples`
    > def each(&) @list.each(1, &) end
                                ~ BlockPass.operator_l, BlockPass
      (Def each (Args (Blockarg)) (Send (Ivar @list) each (Int 1) (BlockPass)))

    > def each(&block) @list.each(&) end
                                  ~ error NoAnonymousBlockarg
  `,
);

test(
  'an argument needs a value',
  examples`
    > draw(return)
           ~~~~~~ error VoidValueExpression

    > draw 1, *(next)
                ~~~~ error VoidValueExpression

    > draw(size: break)
                 ~~~~~ error VoidValueExpression
  `,
);

test.run();
