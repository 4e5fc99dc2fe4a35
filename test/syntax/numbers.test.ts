import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples } from '../support/examples.js';
import { treeOf } from '../support/notation.js';

const SPELLINGS = {
  Int: '0 42 1_000_000 0x1F 0XaB_c 0b10_1 0B1 017 0o17 0O17 0_17 0d19 0D19 123456789012345678901234567890',
  Float: '0.5 1_0.2_5 1e3 1E3 2.5e-3 2e+1_0',
  Rational: '3r 1.5r 0x1Fr',
  Complex: '2i 1.5i 1e3i 3ri 1.5ri 0b1i',
};

for (const [type, spellings] of Object.entries(SPELLINGS)) {
  test(`${type} keeps its spelling as its value`, () => {
    for (const number of spellings.split(' ')) {
      assert.is(treeOf(number), `(${type} ${number})`);
      assert.is(treeOf(`-${number}`), `(${type} -${number})`);
    }
  });
}

test(
  'a sign right before the digits is part of the number',
  examples`
    > -7
      ~~ expression_l
      ~ operator_l
      (Int -7)

    > +7
      ~~ expression_l
      no operator_l
      (Int +7)

    > [+1.5, +2r, +3i]
      (Array (Float +1.5) (Rational +2r) (Complex +3i))

    > --7
      (Send (Int -7) -@)
  `,
);

test(
  'a number ends where its spelling does',
  examples`
    > 1.e3
      (Send (Int 1) e3)

    > 1..2
      (Irange (Int 1) (Int 2))

    > 1.5.floor
      (Send (Float 1.5) floor)

    > 1if 2
      (IfMod (Int 2) (Int 1))

    > 1rescue 2
      (Rescue (Int 1) [(RescueBody nil nil (Int 2))])

    > 1e3r
         ~ error UnexpectedToken
  `,
);

test(
  'a malformed number is reported',
  examples`
    > 0x
      ~~ error NumericLiteralWithoutDigits

    > 0b2
      ~~ error NumericLiteralWithoutDigits

    > 0o
      ~~ error NumericLiteralWithoutDigits

    > 0d_1
      ~~ error NumericLiteralWithoutDigits

    > 078
      ~~~ error InvalidOctalDigit

    > 1__0
       ~ error TrailingCharInNumber

    > 1_
       ~ error TrailingCharInNumber

    > 1.5_
         ~ error TrailingCharInNumber

    > 1e+
        ~ error TrailingCharInNumber

    > .25
      ~~~ error NoDigitsAfterDot

    > 1.5.5
         ~~ error FractionAfterNumeric

    > 0x1.5
         ~~ error FractionAfterNumeric
  `,
);

test.run();
