import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples } from '../support/examples.js';
import { treeOf } from '../support/notation.js';

test(
  'a call needs neither receiver nor parentheses',
  examples`
    > ready?
      ~~~~~~ selector_l, expression_l
      no dot_l, begin_l, end_l, operator_l
      (Send nil ready?)

    > save! 1
      (Send nil save! (Int 1))

    > open(1, 2)
      ~~~~~~~~~~ expression_l
      ~~~~ selector_l
          ~ begin_l
               ~ end_l
      no dot_l, operator_l
      (Send nil open (Int 1) (Int 2))

    > open 1, 2
      ~~~~~~~~~ expression_l
      ~~~~ selector_l
      no dot_l, begin_l, end_l, operator_l
      (Send nil open (Int 1) (Int 2))

    > open()
      (Send nil open)

    > open(1
    > )
      (Send nil open (Int 1))

    > Integer(1)
      (Send nil Integer (Int 1))

    > Integer 1
      (Send nil Integer (Int 1))

    > ready?(1)
      (Send nil ready? (Int 1))
  `,
);

test(
  'a receiver stands before a dot, a safe dot or two colons',
  examples`
    > @io.read
      ~~~~~~~~ expression_l
         ~ dot_l
          ~~~~ selector_l
      no begin_l, end_l, operator_l
      (Send (Ivar @io) read)

    > @io&.read(1)
      ~~~~~~~~~~~~ expression_l
         ~~ dot_l
           ~~~~ selector_l
               ~ begin_l
                 ~ end_l
      no operator_l
      (CSend (Ivar @io) read (Int 1))

    > @io::read 1
      ~~~~~~~~~~~ expression_l
         ~~ dot_l
           ~~~~ selector_l
      no begin_l, end_l, operator_l
      (Send (Ivar @io) read (Int 1))

    > @io.read(1
    > ).size&.zero?
      (CSend (Send (Send (Ivar @io) read (Int 1)) size) zero?)

    > [@io::read, @io::eof?, @io::+]
      (Array (Send (Ivar @io) read) (Send (Ivar @io) eof?) (Send (Ivar @io) +))

    > [@io.Read, @io::Read(), @io::Read]
      (Array (Send (Ivar @io) Read) (Send (Ivar @io) Read) (Const (Ivar @io) Read))

    > @io::Read 1
      (Send (Ivar @io) Read (Int 1))

    > @io&.eof? 1
      (CSend (Ivar @io) eof? (Int 1))

    > @io.eof?(1)
      (Send (Ivar @io) eof? (Int 1))

    > @io.Read 1
      (Send (Ivar @io) Read (Int 1))
  `,
);

test(
  'an operator or a keyword can be called by name',
  examples`
    > 1.+(2)
        ~ selector_l
      (Send (Int 1) + (Int 2))

    > 1.+ 2
      (Send (Int 1) + (Int 2))

    > [1.-@, 1.!, 1.[](2), 1.[]=(2, 3), 1.\`(2)]
      (Array
        (Send (Int 1) -@) (Send (Int 1) !) (Send (Int 1) [] (Int 2))
        (Send (Int 1) []= (Int 2) (Int 3)) (Send (Int 1) \` (Int 2)))

    > [1.class, 1.end, 1.if, 1.nil?, 1.defined?, 1.BEGIN]
      (Array
        (Send (Int 1) class) (Send (Int 1) end) (Send (Int 1) if) (Send (Int 1) nil?) (Send (Int 1) defined?)
        (Send (Int 1) BEGIN))
  `,
);

test(
  'without a name, the method is call',
  examples`
    > @job.(1)
      ~~~~~~~~ expression_l
          ~ dot_l
           ~ begin_l
             ~ end_l
      no selector_l, operator_l
      (Send (Ivar @job) call (Int 1))

    > @job::()
      (Send (Ivar @job) call)

    > @job&.(1
    > )
      (CSend (Ivar @job) call (Int 1))
  `,
);

test(
  'brackets after a receiver index it',
  examples`
    > @grid[1, 2]
      ~~~~~~~~~~~ expression_l
           ~ begin_l
                ~ end_l
      (Index (Ivar @grid) (Int 1) (Int 2))

    > @grid[][1,]
      (Index (Index (Ivar @grid)) (Int 1))

    > @grid[1
    > ]
      (Index (Ivar @grid) (Int 1))

    > @grid[row: 1, &@block]
      (Index (Ivar @grid) (Kwargs (Pair (Sym "row") (Int 1))) (BlockPass (Ivar @block)))

    > @grid[read 1]
      (Index (Ivar @grid) (Send nil read (Int 1)))
  `,
);

test(
  'super passes on all arguments only if it is bare',
  examples`
    > super
      ~~~~~ expression_l
      (ZSuper)

    > super()
      ~~~~~~~ expression_l
      ~~~~~ keyword_l
           ~ begin_l
            ~ end_l
      (Super)

    > super(1
    > )
      (Super (Int 1))

    > super 1, 2
      ~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
      no begin_l, end_l
      (Super (Int 1) (Int 2))

    > super { 1 }
      (Block (ZSuper) nil (Int 1))

    > super 1 do end
      (Block (Super (Int 1)))
  `,
);

test(
  'yield takes arguments, but no block',
  examples`
    > def each; yield; end
                ~~~~~ Yield.keyword_l, Yield
      no Yield.begin_l, Yield.end_l
      (Def each nil (Yield))

    > def each; yield(1, 2); end
                ~~~~~~~~~~~ Yield
                ~~~~~ Yield.keyword_l
                     ~ Yield.begin_l
                          ~ Yield.end_l
      (Def each nil (Yield (Int 1) (Int 2)))

    > def each; yield 1, a: 2; end
                ~~~~~~~~~~~~~ Yield
      (Def each nil (Yield (Int 1) (Kwargs (Pair (Sym "a") (Int 2)))))

    > def each; yield(); yield(1
    > ); end
      (Def each nil (Begin (Yield) (Yield (Int 1))))

    > def each; yield[1]; yield [1]; end
      (Def each nil (Begin (Index (Yield) (Int 1)) (Yield (Array (Int 1)))))

    > def each; yield 1 do end; end
                ~~~~~ error BlockGivenToYield

    > def each; yield 1, &@block; end
                ~~~~~ error BlockGivenToYield
  `,
);

test(
  'a command takes all that follows, so it cannot stand in a list',
  examples`
    > puts format 1, 2
      (Send nil puts (Send nil format (Int 1) (Int 2)))

    > puts(format 1, 2)
      (Send nil puts (Send nil format (Int 1) (Int 2)))

    > puts 1, format 2
                     ~ error UnexpectedToken

    > [format 1]
              ~ error UnexpectedToken

    > 1 + format 2
                 ~ error UnexpectedToken
  `,
);

test(
  'braces bind to the nearest call, and do to the outermost command',
  examples`
    > puts list { 1 }
      (Send nil puts (Block (Send nil list) nil (Int 1)))

    > puts list do 1 end
      (Block (Send nil puts (Send nil list)) nil (Int 1))

    > puts @io.list(1) do end
      (Block (Send nil puts (Send (Ivar @io) list (Int 1))))

    > puts format list do end
      (Block (Send nil puts (Send nil format (Send nil list))))

    > puts(list do end)
      (Send nil puts (Block (Send nil list)))

    > puts [list do end]
      (Send nil puts (Array (Block (Send nil list))))

    > puts 1, (list do end)
      (Send nil puts (Int 1) (Begin (Block (Send nil list))))

    > puts begin list do end end
      (Send nil puts (KwBegin (Block (Send nil list))))

    > puts "#{list do end}"
      (Send nil puts (Dstr (Begin (Block (Send nil list)))))

    > puts 1 { 2 }
             ~ error UnexpectedToken
  `,
);

test(
  'braces after an argument in parentheses bind to the command',
  examples`
    > retrying (3) { 1 }
                   ~ begin_l
      (Block (Send nil retrying (Begin (Int 3))) nil (Int 1))

    > @job.retrying (3) { |n| n }
      (Block (Send (Ivar @job) retrying (Begin (Int 3))) (Args (Procarg0 (Arg n))) (Lvar n))
  `,
);

test(
  'calls chain on to a command with a do block',
  examples`
    > fetch 1 do end.size
      ~~~~~~~~~~~~~~~~~~~ expression_l
                    ~ dot_l
                     ~~~~ selector_l
      no begin_l, end_l, operator_l
      (Send (Block (Send nil fetch (Int 1))) size)

    > fetch 1 do end&.at(2)::Size
      (Send (CSend (Block (Send nil fetch (Int 1))) at (Int 2)) Size)

    > fetch 1 do end.at(2
    > ).ok?.+
      (Send (Send (Send (Block (Send nil fetch (Int 1))) at (Int 2)) ok?) +)

    > fetch 1 do end.(2)
    [3.4-4.1]
      (Send (Block (Send nil fetch (Int 1))) call (Int 2))

    > fetch 1 do end.map { 2 }.each do end
      (Block (Send (Block (Send (Block (Send nil fetch (Int 1))) map) nil (Int 2)) each))

    > fetch 1 do end&.size
      (CSend (Block (Send nil fetch (Int 1))) size)

    > fetch 1 do end.push 2
      (Send (Block (Send nil fetch (Int 1))) push (Int 2))

    > fetch 1 do end.push 2 do end
      (Block (Send (Block (Send nil fetch (Int 1))) push (Int 2)))
  `,
);

test('every kind of dot and name can follow a do block', () => {
  const block = treeOf('fetch 1 do end');
  for (const [dot, type] of [
    ['.', 'Send'],
    ['::', 'Send'],
    ['&.', 'CSend'],
  ]) {
    for (const name of ['push', 'Push', 'push!', '<<']) {
      const call = `(${type} ${block} ${name} (Int 2))`;
      assert.is(treeOf(`fetch 1 do end${dot}${name}(2)`), call);
      assert.is(treeOf(`fetch 1 do end${dot}${name} 2`), call);
      assert.is(treeOf(`fetch 1 do end${dot}${name} 2 do end`), `(Block ${call})`);
    }
  }
});

test(
  '`!@` and `~@` are other spellings of `!` and `~`',
  examples`
    > @lamp.!@
            ~~ selector_l
      (Send (Ivar @lamp) !)

    > def ~@() end
          ~~ name_l
      (Def ~ (Args))

    > [:!@, :!, :+@, :$@]
      (Array (Sym "!") (Sym "!") (Sym "+@") (Sym "$@"))
  `,
);

test(
  'from 3.4 on, a call after the block of a returned command is returned too',
  examples`
    > return sum 1 do end.abs.times { }
    [3.1-3.3]
      (Block (Send (Send (Return (Block (Send nil sum (Int 1)))) abs) times))
    [3.4-4.1]
      ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ Return
      (Return (Block (Send (Send (Block (Send nil sum (Int 1))) abs) times)))

    > next sum 1 do end&.round 2
    [3.4-4.1]
      ~~~~~~~~~~~~~~~~~~~~~~~~~~ Next
      (Next (CSend (Block (Send nil sum (Int 1))) round (Int 2)))
  `,
);

test.run();
