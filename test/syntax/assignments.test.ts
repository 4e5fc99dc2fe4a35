import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'variables and constants are assigned by nodes of their own',
  examples`
    > size = 1
      ~~~~~~~~ expression_l
      ~~~~ name_l
           ~ operator_l
      (Lvasgn size (Int 1))

    > @size = 1
      ~~~~~~~~~ expression_l
      ~~~~~ name_l
            ~ operator_l
      (Ivasgn @size (Int 1))

    > @@size = 1
      ~~~~~~~~~~ expression_l
      ~~~~~~ name_l
             ~ operator_l
      (Cvasgn @@size (Int 1))

    > $size = 1
      ~~~~~~~~~ expression_l
      ~~~~~ name_l
            ~ operator_l
      (Gvasgn $size (Int 1))

    > SIZE = 1
      ~~~~~~~~ expression_l
      ~~~~ name_l
           ~ operator_l
      no double_colon_l
      (Casgn nil SIZE (Int 1))

    > Box::SIZE = 1
      ~~~~~~~~~~~~~ expression_l
         ~~ double_colon_l
           ~~~~ name_l
                ~ operator_l
      (Casgn (Const nil Box) SIZE (Int 1))

    > ::SIZE = 1
      ~~~~~~~~~~ expression_l
      ~~ double_colon_l
        ~~~~ name_l
             ~ operator_l
      (Casgn (Cbase) SIZE (Int 1))
  `,
);

test(
  'an attribute is assigned by a call of its writer',
  examples`
    > @box.size = 1
      ~~~~~~~~~~~~~ expression_l
          ~ dot_l
           ~~~~ selector_l
                ~ operator_l
      no begin_l, end_l
      (Send (Ivar @box) size= (Int 1))

    > @box&.size = 1
      ~~~~~~~~~~~~~~ expression_l
          ~~ dot_l
            ~~~~ selector_l
                 ~ operator_l
      no begin_l, end_l
      (CSend (Ivar @box) size= (Int 1))

    > @box::size = 1
      (Send (Ivar @box) size= (Int 1))

    > @box.Size = 1
      (Send (Ivar @box) Size= (Int 1))

    > @box&.Size = 1
      (CSend (Ivar @box) Size= (Int 1))

    > @box.full? = 1
                 ~ error UnexpectedToken
  `,
);

test(
  'an index is assigned',
  examples`
    > @grid[1, 2] = 3
      ~~~~~~~~~~~~~~~ expression_l
           ~ begin_l
                ~ end_l
                  ~ operator_l
      (IndexAsgn (Ivar @grid) [(Int 1) (Int 2)] (Int 3))

    > @grid[] = 1
      (IndexAsgn (Ivar @grid) [] (Int 1))

    > @grid[*@at,] = 1
      (IndexAsgn (Ivar @grid) [(Splat (Ivar @at))] (Int 1))

    > @grid[1
    > ] = 2
      (IndexAsgn (Ivar @grid) [(Int 1)] (Int 2))
  `,
);

test(
  'assignment nests to the right, and takes the operand before it alone',
  examples`
    > a = b = 1
      (Lvasgn a (Lvasgn b (Int 1)))

    > 1 + a = 2 + 3
      (Send (Int 1) + (Lvasgn a (Send (Int 2) + (Int 3))))

    > a = 1 and 2
      (And (Lvasgn a (Int 1)) (Int 2))

    > a =
    > 1
      (Lvasgn a (Int 1))
  `,
);

test(
  'an operator can be part of the assignment',
  examples`
    > size += 1
      ~~~~~~~~~ expression_l
      ~~~~ Lvasgn.name_l, Lvasgn
           ~~ operator_l
      no Lvasgn.operator_l
      (OpAsgn (Lvasgn size) + (Int 1))

    > size ||= 1
      ~~~~~~~~~~ expression_l
           ~~~ operator_l
      (OrAsgn (Lvasgn size) (Int 1))

    > size &&= 1
      ~~~~~~~~~~ expression_l
           ~~~ operator_l
      (AndAsgn (Lvasgn size) (Int 1))

    > [@a -= 1, @@a *= 1, $a /= 1, A %= 1]
      (Array
        (OpAsgn (Ivasgn @a) - (Int 1)) (OpAsgn (Cvasgn @@a) * (Int 1)) (OpAsgn (Gvasgn $a) / (Int 1))
        (OpAsgn (Casgn nil A) % (Int 1)))

    > [Box::A **= 1, ::A ||= 1]
      (Array (OpAsgn (Casgn (Const nil Box) A) ** (Int 1)) (OrAsgn (Casgn (Cbase) A) (Int 1)))

    > [@box.a |= 1, @box&.a &= 1, @box::a ^= 1, @box.A <<= 1]
      (Array
        (OpAsgn (Send (Ivar @box) a) | (Int 1))
        (OpAsgn (CSend (Ivar @box) a) & (Int 1))
        (OpAsgn (Send (Ivar @box) a) ^ (Int 1))
        (OpAsgn (Send (Ivar @box) A) << (Int 1)))

    > @grid[1] >>= 2
      ~~~~~~~~ IndexAsgn
           ~ IndexAsgn.begin_l
             ~ IndexAsgn.end_l
      no IndexAsgn.operator_l
      (OpAsgn (IndexAsgn (Ivar @grid) [(Int 1)]) >> (Int 2))

    > @grid[1
    > ] ||= 2
      (OrAsgn (IndexAsgn (Ivar @grid) [(Int 1)]) (Int 2))
  `,
);

test(
  'the value can be a command',
  examples`
    > text = read 1, 2
      (Lvasgn text (Send nil read (Int 1) (Int 2)))

    > a = b = read 1
      (Lvasgn a (Lvasgn b (Send nil read (Int 1))))

    > a += b ||= read 1
      (OpAsgn (Lvasgn a) + (OrAsgn (Lvasgn b) (Send nil read (Int 1))))

    > lines = read 1 do end
      (Lvasgn lines (Block (Send nil read (Int 1))))

    > name = def run() = read 1
      (Lvasgn name (Def run (Args) (Send nil read (Int 1))))
  `,
);

test(
  'a rescue modifier covers the value alone',
  examples`
    > a = 1 rescue 2
          ~~~~~~~~~~ Rescue
      (Lvasgn a (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > a += 1 rescue 2
      (OpAsgn (Lvasgn a) + (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > a = read 1 rescue warn 2
      (Lvasgn a (Rescue (Send nil read (Int 1)) [(RescueBody nil nil (Send nil warn (Int 2)))]))

    > a, b = 1 rescue 2
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > a, b = 1, 2 rescue 3
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Rescue (Array (Int 1) (Int 2)) [(RescueBody nil nil (Int 3))]))

    > a, b = read 1 rescue 2
      (Rescue (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Send nil read (Int 1))) [(RescueBody nil nil (Int 2))])
  `,
);

test(
  'several values, or a splat, make an array',
  examples`
    > a = 1, 2
          ~~~~ Array
      no Array.begin_l, Array.end_l
      (Lvasgn a (Array (Int 1) (Int 2)))

    > a = *1
      (Lvasgn a (Array (Splat (Int 1))))

    > a = *1, 2, *3
      (Lvasgn a (Array (Splat (Int 1)) (Int 2) (Splat (Int 3))))

    > a = b = 1, 2
      (Lvasgn a (Array (Lvasgn b (Int 1)) (Int 2)))

    > a += 1, 2
            ~ error UnexpectedToken
  `,
);

test(
  'several targets make a multiple assignment',
  examples`
    > a, b = 1, 2
      ~~~~~~~~~~~ expression_l
      ~~~~ Mlhs
           ~ operator_l
      no Mlhs.begin_l, Mlhs.end_l
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Array (Int 1) (Int 2)))

    > a, = 1
      ~ Mlhs
      (Masgn (Mlhs (Lvasgn a)) (Int 1))

    > a, b, = 1
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Int 1))

    > a, b = read 1
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Send nil read (Int 1)))

    > a, b = c = 1
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Lvasgn c (Int 1)))

    > @a, @@b, $c, D, E::F, ::G = 1
      (Masgn
        (Mlhs (Ivasgn @a) (Cvasgn @@b) (Gvasgn $c) (Casgn nil D) (Casgn (Const nil E) F) (Casgn (Cbase) G))
        (Int 1))

    > @box.a, @box::b, @box.C, @grid[1] = 2
      (Masgn
        (Mlhs (Send (Ivar @box) a=) (Send (Ivar @box) b=) (Send (Ivar @box) C=) (IndexAsgn (Ivar @grid) [(Int 1)]))
        (Int 2))

    > @grid[1
    > ], a = 2
      (Masgn (Mlhs (IndexAsgn (Ivar @grid) [(Int 1)]) (Lvasgn a)) (Int 2))
  `,
);

test(
  'one of the targets can be a splat',
  examples`
    > *a = 1
      ~~ Splat
      ~ Splat.operator_l
      (Masgn (Mlhs (Splat (Lvasgn a))) (Int 1))

    > * = 1
      (Masgn (Mlhs (Splat)) (Int 1))

    > a, * = 1
      (Masgn (Mlhs (Lvasgn a) (Splat)) (Int 1))

    > a, *@box.b = 1
      (Masgn (Mlhs (Lvasgn a) (Splat (Send (Ivar @box) b=))) (Int 1))

    > *a, b, c = 1
      (Masgn (Mlhs (Splat (Lvasgn a)) (Lvasgn b) (Lvasgn c)) (Int 1))

    > a, *, (b, c) = 1
      (Masgn (Mlhs (Lvasgn a) (Splat) (Mlhs (Lvasgn b) (Lvasgn c))) (Int 1))

    > a, *b, *c = 1
             ~ error UnexpectedToken
  `,
);

test(
  'targets nest in parentheses',
  examples`
    > (a, b) = 1
      ~~~~~~ Mlhs
      ~ Mlhs.begin_l
           ~ Mlhs.end_l
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Int 1))

    > (a, b
    > ) = 1
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Int 1))

    > ((a, b)) = 1
      (Masgn (Mlhs (Lvasgn a) (Lvasgn b)) (Int 1))

    > a, (b, (c, *)) = 1
      ~~~~~~~~~~~~~~ Mlhs
         ~~~~~~~~~~~ Mlhs
             ~~~~~~ Mlhs
      (Masgn (Mlhs (Lvasgn a) (Mlhs (Lvasgn b) (Mlhs (Lvasgn c) (Splat)))) (Int 1))

    > (a, b
    > ), c = 1
      (Masgn (Mlhs (Mlhs (Lvasgn a) (Lvasgn b)) (Lvasgn c)) (Int 1))
  `,
);

test(
  'some names cannot be assigned',
  examples`
    > self = 1
      ~~~~ error CantAssignToSelf

    > nil ||= 1
      ~~~ error CantAssignToNil

    > true, a = 1
      ~~~~ error CantAssignToTrue

    > a, false = 1
         ~~~~~ error CantAssignToFalse

    > __FILE__ = 1
      ~~~~~~~~ error CantAssignToFile

    > __LINE__ += 1
      ~~~~~~~~ error CantAssignToLine

    > __ENCODING__ = 1
      ~~~~~~~~~~~~ error CantAssignToEncoding

    > $2 = 1
      ~~ error CantSetVariable

    > $+ += 1
      ~~ error CantSetVariable

    > a, $1 = 1
         ~~ error CantSetVariable

    > 1 = 2
        ~ error UnexpectedToken

    > size() = 1
             ~ error UnexpectedToken
  `,
);

test(
  'a method cannot assign a constant',
  examples`
    > def set; SIZE = 1; end
               ~~~~ error DynamicConstantAssignment

    > def set; Box::SIZE = 1; end
               ~~~~~~~~~ error DynamicConstantAssignment

    > def set; ::SIZE, a = 1; end
               ~~~~~~ error DynamicConstantAssignment

    > def set; SIZE ||= 1; end
    [3.1-3.3]
               ~~~~ error DynamicConstantAssignment

    > def set; tap { SIZE = 1 }; end
                     ~~~~ error DynamicConstantAssignment

    > def set; Box::SIZE ||= 1; end
      (Def set nil (OrAsgn (Casgn (Const nil Box) SIZE) (Int 1)))

    > def set; class << self; SIZE = 1; end; end
      (Def set nil (SClass (Self_) (Casgn nil SIZE (Int 1))))
  `,
);

test(
  'a multiple assignment takes no safe navigation',
  examples`
    > a, @box&.b = 1
             ~~ error CsendInsideMasgn

    > *@box&.b = 1
           ~~ error CsendInsideMasgn
  `,
);

test.run();
