import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a block stands in braces, or between do and end',
  examples`
    > tap {}
      ~~~~~~ expression_l
          ~ begin_l
           ~ end_l
      (Block (Send nil tap))

    > tap do 1; 2 end
      ~~~~~~~~~~~~~~~ expression_l
          ~~ begin_l
                  ~~~ end_l
      (Block (Send nil tap) nil (Begin (Int 1) (Int 2)))

    > @list.each(1) { |item| item }
      (Block (Send (Ivar @list) each (Int 1)) (Args (Procarg0 (Arg item))) (Lvar item))

    > @list&.each do |item| item end
      (Block (CSend (Ivar @list) each) (Args (Procarg0 (Arg item))) (Lvar item))

    > Struct { 1 }
      (Block (Send nil Struct) nil (Int 1))

    > ready? { 1 }
      (Block (Send nil ready?) nil (Int 1))

    > @grid[1] { 2 }
      (Block (Index (Ivar @grid) (Int 1)) nil (Int 2))

    > each 1 do |item| item end
      (Block (Send nil each (Int 1)) (Args (Procarg0 (Arg item))) (Lvar item))

    > each 1 do end
      (Block (Send nil each (Int 1)))
  `,
);

test(
  'only a do block can rescue',
  examples`
    > tap do 1; rescue; 2; ensure 3 end
      (Block (Send nil tap) nil (Ensure (Rescue (Int 1) [(RescueBody nil nil (Int 2))]) (Int 3)))

    > tap { 1; rescue; 2 }
               ~~~~~~ error UnexpectedToken
  `,
);

test(
  'a call takes one block',
  examples`
    > each(&@printer) { 1 }
           ~~~~~~~~~ error BlockAndBlockArgGiven

    > each 1, &@printer do end
              ~~~~~~~~~ error BlockAndBlockArgGiven

    > super(&@printer) {}
            ~~~~~~~~~ error BlockAndBlockArgGiven

    > @grid[&@printer] {}
            ~~~~~~~~~ error BlockAndBlockArgGiven
  `,
);

test(
  'a block after the command in a jump belongs to the command',
  examples`
    > return fetch 1 do 2 end
      ~~~~~~~~~~~~~~~~~~~~~~~ expression_l
             ~~~~~~~~~~~~~~~~ Block
      (Return (Block (Send nil fetch (Int 1)) nil (Int 2)))

    > next fetch 1 do end
      (Next (Block (Send nil fetch (Int 1))))

    > break fetch 1 do end
      (Break (Block (Send nil fetch (Int 1))))
  `,
);

test(
  'a lambda is a block on an arrow',
  examples`
    > -> { 1 }
      ~~~~~~~~ expression_l
      ~~ Lambda
         ~ begin_l
             ~ end_l
      (Block (Lambda) nil (Int 1))

    > -> do 1; rescue; end
         ~~ begin_l
                       ~~~ end_l
      (Block (Lambda) nil (Rescue (Int 1) [(RescueBody)]))

    > ->(a) { a }
        ~~~ Args
        ~ Args.begin_l
          ~ Args.end_l
      (Block (Lambda) (Args (Arg a)) (Lvar a))

    > -> (a) do a end
      (Block (Lambda) (Args (Arg a)) (Lvar a))

    > -> a, b = 1 { a }
         ~~~~~~~~ Args
      no Args.begin_l, Args.end_l
      (Block (Lambda) (Args (Arg a) (Optarg b (Int 1))) (Lvar a))

    > -> a: 1 {}
      (Block (Lambda) (Args (Kwoptarg a (Int 1))))

    > ->(a = -> {}) {}
      (Block (Lambda) (Args (Optarg a (Block (Lambda)))))

    > -> {}.()
      (Send (Block (Lambda)) call)
  `,
);

test(
  'the body of a lambda is its own, even in a command or a loop',
  examples`
    > run -> do 1 end do 2 end
      (Block (Send nil run (Block (Lambda) nil (Int 1))) nil (Int 2))

    > run -> { tap do end }
      (Send nil run (Block (Lambda) nil (Block (Send nil tap))))

    > while -> do 1 end do 2 end
      (While (Block (Lambda) nil (Int 1)) (Int 2))
  `,
);

test(
  'numbered parameters make a block of their own kind',
  examples`
    > map { _1 }
      ~~~~~~~~~~ expression_l
          ~ begin_l
               ~ end_l
      (Numblock (Send nil map) 1 (Lvar _1))

    > map do _1 + _3 end
      (Numblock (Send nil map) 3 (Send (Lvar _1) + (Lvar _3)))

    > -> { _9 }
      (Numblock (Lambda) 9 (Lvar _9))

    > map { _1 }.each { _2 }
      (Numblock (Send (Numblock (Send nil map) 1 (Lvar _1)) each) 2 (Lvar _2))

    > map { |row| row.map { _1 } }
      (Block (Send nil map) (Args (Procarg0 (Arg row))) (Numblock (Send (Lvar row) map) 1 (Lvar _1)))

    > map { [_0, _10] }
      (Block (Send nil map) nil (Array (Send nil _0) (Send nil _10)))

    > _1
      (Send nil _1)

    > map { def run() = _1 }
      (Block (Send nil map) nil (Def run (Args) (Send nil _1)))
  `,
);

test(
  'numbered parameters do not mix or nest',
  examples`
    > map { |row| _1 }
                  ~~ error OrdinaryParamDefined

    > map { || _1 }
               ~~ error OrdinaryParamDefined

    > ->() { _1 }
             ~~ error OrdinaryParamDefined

    > map { _1; map { _2 } }
                      ~~ error NumparamUsed

    > map { map { _1 }; _1 }
                        ~~ error NumparamUsed
  `,
);

test(
  'the names of numbered parameters are reserved',
  examples`
    > _1 = 0
      ~~ error ReservedForNumparam

    > map { _1; _1 = 0 }
                ~~ error CantAssignToNumparam

    > map { |_2| }
             ~~ error ReservedForNumparam

    > def _3; end
          ~~ error ReservedForNumparam

    > def run(_4:) end
              ~~~ error ReservedForNumparam

    > 1 => _5
           ~~ error ReservedForNumparam
  `,
);

test.run();
