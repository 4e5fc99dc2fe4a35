import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { find_all, parse } from '../../src/index.js';
import { examples } from '../support/examples.js';

test(
  'an array holds values and splats',
  examples`
    > []
      ~~ expression_l
      ~ begin_l
       ~ end_l
      (Array)

    > [1, *2, [3]]
      ~~~~~~~~~~~~ expression_l
      ~ begin_l
                 ~ end_l
      (Array (Int 1) (Splat (Int 2)) (Array (Int 3)))

    > [1,]
      (Array (Int 1))

    > [
    > 1,
    > 2
    > ]
      (Array (Int 1) (Int 2))

    > [1 2]
         ~ error UnexpectedToken

    > [,]
       ~ error UnexpectedToken

    > [&@block]
       ~ error UnexpectedToken
  `,
);

test(
  'pairs at the end of an array are one hash',
  examples`
    > [a: 1, 2 => 3]
       ~~~~~~~~~~~~ Hash
      no Hash.begin_l, Hash.end_l
      (Array (Hash (Pair (Sym "a") (Int 1)) (Pair (Int 2) (Int 3))))

    > [1, **@more,]
      (Array (Int 1) (Hash (Kwsplat (Ivar @more))))
  `,
);

test(
  'a hash holds pairs',
  examples`
    > {}
      ~~ expression_l
      ~ begin_l
       ~ end_l
      (Hash)

    > { 1 => 2, 3 => 4, }
      ~~~~~~~~~~~~~~~~~~~ expression_l
      ~ begin_l
        ~~~~~~ Pair
          ~~ Pair.operator_l
                        ~ end_l
      (Hash (Pair (Int 1) (Int 2)) (Pair (Int 3) (Int 4)))

    > {
    > 1 =>
    > 2
    > }
      (Hash (Pair (Int 1) (Int 2)))

    > { **@more, 1 => 2 }
        ~~~~~~~ Kwsplat
        ~~ Kwsplat.operator_l
      (Hash (Kwsplat (Ivar @more)) (Pair (Int 1) (Int 2)))

    > { 1, 2 }
         ~ error UnexpectedToken
  `,
);

test(
  'a label is a symbol as a key',
  examples`
    > { size: 1 }
        ~~~~~~~ Pair
        ~~~~ Sym
            ~ Pair.operator_l
      no Sym.begin_l, Sym.end_l
      (Hash (Pair (Sym "size") (Int 1)))

    > { Size: 1, if: 2, ok?: 3, go!: 4 }
      (Hash
        (Pair (Sym "Size") (Int 1)) (Pair (Sym "if") (Int 2)) (Pair (Sym "ok?") (Int 3))
        (Pair (Sym "go!") (Int 4)))

    > { size:
    > 1 }
      (Hash (Pair (Sym "size") (Int 1)))

    > { a: :b, c:d }
      (Hash (Pair (Sym "a") (Sym "b")) (Pair (Sym "c") (Send nil d)))
  `,
);

test(
  'a label can be quoted',
  examples`
    > { "a b": 1 }
        ~~~~~~~~ Pair
        ~~~~~ Sym
        ~ Sym.begin_l
            ~ Sym.end_l
             ~ Pair.operator_l
      (Hash (Pair (Sym "a b") (Int 1)))

    > { 'a': 1, "": 2 }
      (Hash (Pair (Sym "a") (Int 1)) (Pair (Dsym) (Int 2)))

    > { "a#{1}": 2 }
        ~~~~~~~ Dsym
        ~ Dsym.begin_l
              ~ Dsym.end_l
      (Hash (Pair (Dsym (Str "a") (Begin (Int 1))) (Int 2)))

    > { "a": }
             ~ error UnexpectedToken
  `,
);

test(
  'a label without a value reads its own name',
  examples`
    > { size: }
        ~~~~~ Pair
        ~~~~ Send
            ~ Pair.operator_l
      (Hash (Pair (Sym "size") (Send nil size)))

    > a = 1; { a:, B:, self: }
      (Begin
        (Lvasgn a (Int 1))
        (Hash (Pair (Sym "a") (Lvar a)) (Pair (Sym "B") (Const nil B)) (Pair (Sym "self") (Send nil self))))

    > draw(size:, color:)
      (Send nil draw (Kwargs (Pair (Sym "size") (Send nil size)) (Pair (Sym "color") (Send nil color))))

    > { ok?: }
        ~~~ error InvalidIdToGet
  `,
);

test(
  'a name that starts with an underscore is no constant',
  examples`
    > { _size: }
      (Hash (Pair (Sym "_size") (Send nil _size)))

    > _size = 1; { _size: }
      (Begin (Lvasgn _size (Int 1)) (Hash (Pair (Sym "_size") (Lvar _size))))
  `,
);

test(
  'a literal key that repeats gets a warning',
  examples`
    > { a: 1, b: 2, :a => 3 }
                    ~~ warning DuplicateHashKey
      (Hash (Pair (Sym "a") (Int 1)) (Pair (Sym "b") (Int 2)) (Pair (Sym "a") (Int 3)))

    > { "a" => 1, 'a' => 2 }
                  ~~~ warning DuplicateHashKey
      (Hash (Pair (Str "a") (Int 1)) (Pair (Str "a") (Int 2)))

    > { 1 => 1, 1.0 => 2, 1 => 3 }
                          ~ warning DuplicateHashKey
      (Hash (Pair (Int 1) (Int 1)) (Pair (Float 1.0) (Int 2)) (Pair (Int 1) (Int 3)))

    > draw(a: 1, a: 2)
                 ~ warning DuplicateHashKey
      (Send nil draw (Kwargs (Pair (Sym "a") (Int 1)) (Pair (Sym "a") (Int 2))))

    > { a: 1, "a" => 2, @a => 3, @a => 4 }
      (Hash (Pair (Sym "a") (Int 1)) (Pair (Str "a") (Int 2)) (Pair (Ivar @a) (Int 3)) (Pair (Ivar @a) (Int 4)))
  `,
);

test('a repeated key is found among many', () => {
  const source = `{ ${Array.from({ length: 40 }, (_, i) => `k${i}: 0, `).join('')}k7: 1 }`;
  const found = parse(source).diagnostics.map(({ message, loc }) => [message.type, loc.begin]);
  assert.equal(found, [['DuplicateHashKey', source.lastIndexOf('k7')]]);
});

test('arrays nest a thousand deep', () => {
  const { ast, diagnostics } = parse(`${'['.repeat(1000)}${']'.repeat(1000)}`);
  assert.equal(diagnostics, []);
  assert.is(find_all(ast, 'Array').length, 1000);
});

test(
  'a key without a value never makes `it` a parameter, nor from 3.4 on `_1`',
  examples`
    > go { |a| { it: } }
      (Block (Send nil go) (Args (Procarg0 (Arg a))) (Hash (Pair (Sym "it") (Send nil it))))

    > go { it = 1; { it: } }
      (Block (Send nil go) nil (Begin (Lvasgn it (Int 1)) (Hash (Pair (Sym "it") (Lvar it)))))

    > go { { _1: } }
    [3.1-3.3]
      (Numblock (Send nil go) 1 (Hash (Pair (Sym "_1") (Lvar _1))))
    [3.4-4.1]
      (Block (Send nil go) nil (Hash (Pair (Sym "_1") (Send nil _1))))

    > go { [_2, { _1: }] }
      (Numblock (Send nil go) 2 (Array (Lvar _2) (Hash (Pair (Sym "_1") (Lvar _1)))))
  `,
);

test(
  'a key is repeated also through a splatted literal, and in another spelling of its number',
  examples`
    > { w: 1, **{ **{ w: 2 } } }
                      ~ warning DuplicateHashKey
      (Hash (Pair (Sym "w") (Int 1)) (Kwsplat (Hash (Kwsplat (Hash (Pair (Sym "w") (Int 2)))))))

    > { h: 0, **{ w: 1, w: 2 } }
                        ~ warning DuplicateHashKey
      (Hash (Pair (Sym "h") (Int 0)) (Kwsplat (Hash (Pair (Sym "w") (Int 1)) (Pair (Sym "w") (Int 2)))))

    > { 8 => 0, 8.0 => 0, 010 => 0, 0.5 => 0, 5e-1 => 0 }
                          ~~~ warning DuplicateHashKey
                                              ~~~~ warning DuplicateHashKey
      (Hash (Pair (Int 8) (Int 0)) (Pair (Float 8.0) (Int 0)) (Pair (Int 010) (Int 0)) (Pair (Float 0.5) (Int 0))
        (Pair (Float 5e-1) (Int 0)))

    > { 9007199254740992 => 0, 9007199254740993 => 0 }
      (Hash (Pair (Int 9007199254740992) (Int 0)) (Pair (Int 9007199254740993) (Int 0)))
  `,
);

test.run();
