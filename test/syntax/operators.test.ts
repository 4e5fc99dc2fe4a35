import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples } from '../support/examples.js';
import { treeOf } from '../support/notation.js';

/** The binary operators that are method calls, tightest first. */
const LEVELS = ['**', '* / %', '+ -', '<< >>', '&', '| ^', '< <= > >=', '<=> == === != =~ !~'].map((level) =>
  level.split(' '),
);

test('an operator binds tighter than those of the levels below it', () => {
  for (const [i, level] of LEVELS.entries()) {
    for (const tight of level) {
      for (const loose of LEVELS.slice(i + 1).flat()) {
        assert.is(treeOf(`1 ${tight} 2 ${loose} 3`), `(Send (Send (Int 1) ${tight} (Int 2)) ${loose} (Int 3))`);
        assert.is(treeOf(`1 ${loose} 2 ${tight} 3`), `(Send (Int 1) ${loose} (Send (Int 2) ${tight} (Int 3)))`);
      }
    }
  }
});

test('on one level, operators apply from the left, but those of equality do not chain', () => {
  for (const level of LEVELS.slice(1)) {
    for (const [first, second] of level.flatMap((one) => level.map((other) => [one, other]))) {
      const chain = `(Send (Send (Int 1) ${first} (Int 2)) ${second} (Int 3))`;
      assert.is(treeOf(`1 ${first} 2 ${second} 3`), level.includes('==') ? 'UnexpectedToken' : chain);
    }
  }
});

test(
  'a binary operator is a call',
  examples`
    > 1 + 2
      ~~~~~ expression_l
        ~ selector_l
      no dot_l, begin_l, end_l, operator_l
      (Send (Int 1) + (Int 2))

    > 1 +
    > 2
      (Send (Int 1) + (Int 2))

    > 1 ** 2 ** 3
      (Send (Int 1) ** (Send (Int 2) ** (Int 3)))
  `,
);

test(
  'a unary operator is a call without arguments',
  examples`
    > -@a
      ~~~ expression_l
      ~ selector_l
      no dot_l, begin_l, end_l, operator_l
      (Send (Ivar @a) -@)

    > [+@a, ~@a, !@a, !!@a, - 1]
      (Array (Send (Ivar @a) +@) (Send (Ivar @a) ~) (Send (Ivar @a) !) (Send (Send (Ivar @a) !) !) (Send (Int 1) -@))

    > -@a * 2
      (Send (Send (Ivar @a) -@) * (Int 2))

    > !@a == 1
      (Send (Send (Ivar @a) !) == (Int 1))

    > ~@a ** 2
      (Send (Send (Ivar @a) ~) ** (Int 2))
  `,
);

test(
  'a power binds tighter than a minus, even that of a number',
  examples`
    > -@a ** 2
      (Send (Send (Ivar @a) ** (Int 2)) -@)

    > -2 ** 3
      ~ selector_l
       ~ Int
            ~ Int
      (Send (Send (Int 2) ** (Int 3)) -@)

    > -2.5 ** 3
      (Send (Send (Float 2.5) ** (Int 3)) -@)

    > +2 ** 3
      (Send (Int +2) ** (Int 3))

    > 2 ** -3
      (Send (Int 2) ** (Int -3))

    > -2.abs
      (Send (Int -2) abs)
  `,
);

test(
  'the logical operators have nodes of their own',
  examples`
    > 1 && 2
      ~~~~~~ expression_l
        ~~ operator_l
      (And (Int 1) (Int 2))

    > 1 or 2
      ~~~~~~ expression_l
        ~~ operator_l
      (Or (Int 1) (Int 2))

    > 1 || 2 && 3 == 4
      (Or (Int 1) (And (Int 2) (Send (Int 3) == (Int 4))))

    > 1 && 2 && 3
      (And (And (Int 1) (Int 2)) (Int 3))

    > 1 or 2 and 3
      (And (Or (Int 1) (Int 2)) (Int 3))

    > 1 || 2 and 3 || 4
      (And (Or (Int 1) (Int 2)) (Or (Int 3) (Int 4)))

    > ready? 1 and go 2
      (And (Send nil ready? (Int 1)) (Send nil go (Int 2)))
  `,
);

test(
  'only `and` and `or` are looser than `not`',
  examples`
    > not 1 == 2
      ~~~~~~~~~~ expression_l
      ~~~ selector_l
      no dot_l, begin_l, end_l, operator_l
      (Send (Send (Int 1) == (Int 2)) !)

    > not 1 and 2
      (And (Send (Int 1) !) (Int 2))

    > not not 1
      (Send (Send (Int 1) !) !)

    > not
    > 1
      (Send (Int 1) !)

    > not ready? 1
      (Send (Send nil ready? (Int 1)) !)

    > ! ready? 1
      (Send (Send nil ready? (Int 1)) !)
  `,
);

test(
  'with a parenthesis right after it, not is like a call',
  examples`
    > not(1)
      ~~~~~~ expression_l
      ~~~ selector_l
         ~ begin_l
           ~ end_l
      no dot_l, operator_l
      (Send (Int 1) !)

    > not(1
    > ).size
      (Send (Send (Int 1) !) size)

    > not()
      ~~~~~ expression_l
      ~~~ selector_l
         ~~ Begin
      no dot_l, begin_l, end_l, operator_l
      (Send (Begin) !)

    > not (1).size
      (Send (Send (Begin (Int 1)) size) !)
  `,
);

test(
  'defined? takes an operand, or what its parentheses hold',
  examples`
    > defined? @a && 1
      ~~~~~~~~~~~~~~~~ expression_l
      ~~~~~~~~ keyword_l
      no begin_l, end_l
      (Defined (And (Ivar @a) (Int 1)))

    > defined?(@a) && 1
      ~~~~~~~~~~~~ Defined
      ~~~~~~~~ Defined.keyword_l
              ~ Defined.begin_l
                 ~ Defined.end_l
      (And (Defined (Ivar @a)) (Int 1))

    > defined? (@a)
      no begin_l
      (Defined (Begin (Ivar @a)))

    > defined? @a and 1
      (And (Defined (Ivar @a)) (Int 1))

    > defined?(1 and 2
    > )
      (Defined (And (Int 1) (Int 2)))

    > defined? a = 1
      (Defined (Lvasgn a (Int 1)))

    > defined?
    > @a
      (Defined (Ivar @a))
  `,
);

test(
  'a range may lack either end',
  examples`
    > 1..2
      ~~~~ expression_l
       ~~ operator_l
      (Irange (Int 1) (Int 2))

    > 1...2
      ~~~~~ expression_l
       ~~~ operator_l
      (Erange (Int 1) (Int 2))

    > (1..)
       ~~~ Irange
      (Begin (Irange (Int 1)))

    > [1..., ..2, ...3]
       ~~~~ Erange
                  ~~~~ Erange
      (Array (Erange (Int 1)) (Irange nil (Int 2)) (Erange nil (Int 3)))

    > 1 || 2..3 + 4
      (Irange (Or (Int 1) (Int 2)) (Send (Int 3) + (Int 4)))

    > 1..
    > 2
      (Irange (Int 1) (Int 2))

    > 1...
       ~~~ warning TripleDotAtEol
    > 2
      (Erange (Int 1) (Int 2))

    > 1..2..3
          ~~ error UnexpectedToken
  `,
);

test(
  'a comparison of a comparison gets a warning',
  examples`
    > 1 < 2 <= 3
            ~~ warning ComparisonAfterComparison
      (Send (Send (Int 1) < (Int 2)) <= (Int 3))

    > (1 < 2) <= 3
      (Send (Begin (Send (Int 1) < (Int 2))) <= (Int 3))
  `,
);

test.run();
