// The same characters are different tokens by what stands before them, and by the spaces around them.

import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'after a method, an operator with a space before it and none after starts an argument',
  examples`
    > go -1
         ~ warning AmbiguousFirstArgument, token tUMINUS_NUM
      (Send nil go (Int -1))

    > go -@a
         ~ warning AmbiguousFirstArgument, token tUMINUS
      (Send nil go (Send (Ivar @a) -@))

    > go +1
         ~~ token tINTEGER
         ~ warning AmbiguousFirstArgument
      (Send nil go (Int +1))

    > go +@a
         ~ warning AmbiguousFirstArgument, token tUPLUS
      (Send nil go (Send (Ivar @a) +@))

    > go *@a
         ~ warning StarInterpretedAsArgPrefix, token tSTAR
      (Send nil go (Splat (Ivar @a)))

    > go **@a
         ~~ warning DStarInterpretedAsArgPrefix, token tDSTAR
      (Send nil go (Kwargs (Kwsplat (Ivar @a))))

    > go &@a
         ~ warning AmpersandInterpretedAsArgPrefix, token tAMPER
      (Send nil go (BlockPass (Ivar @a)))

    > go /a/
    [3.1-4.0]
         ~ warning AmbiguousRegexp, token tREGEXP_BEG
      (Send nil go (Regexp [(Str "a")]))
    [4.1]
      (Send nil go (Regexp [(Str "a")]))

    > go &:stop
         ~ token tAMPER
      (Send nil go (BlockPass (Sym "stop")))

    > go &:"stop it"
      (Send nil go (BlockPass (Sym "stop it")))

    > go &:+
         ~ warning AmpersandInterpretedAsArgPrefix
      (Send nil go (BlockPass (Sym "+")))

    > go %w[a]
      (Send nil go (Array (Str "a")))

    > go ::A
         ~~ token tCOLON3
      (Send nil go (Const (Cbase) A))

    > go [1]
         ~ token tLBRACK
      (Send nil go (Array (Int 1)))

    > @a.go -1
            ~ warning AmbiguousFirstArgument
      (Send (Ivar @a) go (Int -1))

    > Go -1
         ~ warning AmbiguousFirstArgument
      (Send nil Go (Int -1))
  `,
);

test(
  'with any other spacing it is binary',
  examples`
    > [go - 1, go-1, go- 1]
          ~ token tMINUS
                 ~ token tMINUS
                       ~ token tMINUS
      (Array (Send (Send nil go) - (Int 1)) (Send (Send nil go) - (Int 1)) (Send (Send nil go) - (Int 1)))

    > [go + 1, go+1]
      (Array (Send (Send nil go) + (Int 1)) (Send (Send nil go) + (Int 1)))

    > [go * 1, go*1, go ** 1, go**1]
      (Array
        (Send (Send nil go) * (Int 1)) (Send (Send nil go) * (Int 1)) (Send (Send nil go) ** (Int 1))
        (Send (Send nil go) ** (Int 1)))

    > [go & 1, go&1]
      (Array (Send (Send nil go) & (Int 1)) (Send (Send nil go) & (Int 1)))

    > [go / 1, go/1, go % 1, go%1]
      (Array
        (Send (Send nil go) / (Int 1)) (Send (Send nil go) / (Int 1)) (Send (Send nil go) % (Int 1))
        (Send (Send nil go) % (Int 1)))

    > [go << A, go<<A]
      (Array (Send (Send nil go) << (Const nil A)) (Send (Send nil go) << (Const nil A)))

    > go::A
        ~~ token tCOLON2
      (Const (Send nil go) A)

    > go[1]
        ~ token tLBRACK2
      (Index (Send nil go) (Int 1))
  `,
);

test(
  'after a variable or a literal it is always binary',
  examples`
    > a = 1; a -1
               ~ warning AmbiguousOperator, token tMINUS
      (Begin (Lvasgn a (Int 1)) (Send (Lvar a) - (Int 1)))

    > a = 1; a +1
               ~ warning AmbiguousOperator, token tPLUS
      (Begin (Lvasgn a (Int 1)) (Send (Lvar a) + (Int 1)))

    > a = 1; a *2
               ~ warning AmbiguousOperator, token tSTAR2
      (Begin (Lvasgn a (Int 1)) (Send (Lvar a) * (Int 2)))

    > a = 1; a **2
               ~~ warning AmbiguousOperator, token tPOW
      (Begin (Lvasgn a (Int 1)) (Send (Lvar a) ** (Int 2)))

    > a = 1; a &2
               ~ warning AmbiguousOperator, token tAMPER2
      (Begin (Lvasgn a (Int 1)) (Send (Lvar a) & (Int 2)))

    > a = 1; a /2/ 3
               ~ warning AmbiguousOperator, token tDIVIDE
                 ~ token tDIVIDE
      (Begin (Lvasgn a (Int 1)) (Send (Send (Lvar a) / (Int 2)) / (Int 3)))

    > a = 1; a %w[2]
               ~ warning AmbiguousOperator, token tPERCENT
      (Begin (Lvasgn a (Int 1)) (Send (Lvar a) % (Index (Send nil w) (Int 2))))

    > a = 1; a <<B
               ~~ warning AmbiguousOperator, token tLSHFT
      (Begin (Lvasgn a (Int 1)) (Send (Lvar a) << (Const nil B)))

    > a = 1; a [2]
               ~ token tLBRACK2
      (Begin (Lvasgn a (Int 1)) (Index (Lvar a) (Int 2)))

    > a = 1; a ::B
      (Begin (Lvasgn a (Int 1)) (Const (Lvar a) B))

    > @a -1
         ~ warning AmbiguousOperator
      (Send (Ivar @a) - (Int 1))

    > go() -1
      (Send (Send nil go) - (Int 1))
  `,
);

test(
  'an equals sign after a slash or a percent sign assigns, unless an operand must start',
  examples`
    > a /= 2
      (OpAsgn (Lvasgn a) / (Int 2))

    > go(/=/)
      (Send nil go (Regexp [(Str "=")]))

    > a %= 2
      (OpAsgn (Lvasgn a) % (Int 2))

    > go(%=a=)
      (Send nil go (Str "a"))
  `,
);

test(
  'a parenthesis groups, holds arguments, or starts the first',
  examples`
    > (1)
      ~ token tLPAREN
      (Begin (Int 1))

    > go(1)
        ~ token tLPAREN2
      (Send nil go (Int 1))

    > go (1)
         ~ token tLPAREN_ARG
      (Send nil go (Begin (Int 1)))

    > go (1, 2)
           ~ error UnexpectedToken
  `,
);

test(
  'a brace opens a hash, a block or the body of a lambda',
  examples`
    > go({})
         ~ token tLBRACE
      (Send nil go (Hash))

    > go {}
         ~ token tLCURLY
      (Block (Send nil go))

    > go (1) {}
             ~ token tLBRACE_ARG
      (Block (Send nil go (Begin (Int 1))))

    > -> {}
         ~ token tLAMBEG
      (Block (Lambda))

    > go a: {}
      (Send nil go (Kwargs (Pair (Sym "a") (Hash))))

    > return {}
      (Return (Hash))
  `,
);

test(
  'do has a token for each thing that it can belong to',
  examples`
    > go do end
         ~~ token kDO
      (Block (Send nil go))

    > go 1 do end
           ~~ token kDO_BLOCK
      (Block (Send nil go (Int 1)))

    > while go do end
               ~~ token kDO_COND
      (While (Send nil go))

    > -> do end
         ~~ token kDO_LAMBDA
      (Block (Lambda))
  `,
);

test(
  'a keyword after a complete statement is a modifier',
  examples`
    > if 1 then 2 end if 3
      ~~ token kIF
                      ~~ token kIF_MOD
      (IfMod (Int 3) (If (Int 1) (Int 2)))

    > a = while 1 do end while 2
          ~~~~~ token kWHILE
                         ~~~~~ token kWHILE_MOD
      (While (Int 2) (Lvasgn a (While (Int 1))))

    > go unless 1
         ~~~~~~ token kUNLESS_MOD
      (IfMod (Int 1) nil (Send nil go))

    > go(unless 1 then end)
         ~~~~~~ token kUNLESS
      (Send nil go (If (Int 1)))
  `,
);

test(
  'a question mark starts a character or a ternary',
  examples`
    > go ?a
         ~~ token tCHAR
      (Send nil go (Str "a"))

    > go ? 1 : 2
         ~ token tEH
      (IfTernary (Send nil go) (Int 1) (Int 2))

    > a = 1; a ?b : 2
               ~ token tEH
      (Begin (Lvasgn a (Int 1)) (IfTernary (Lvar a) (Send nil b) (Int 2)))

    > go ?bc : 2
    [3.1-3.3]
         ~ warning AmbiguousTernaryOperator
      (IfTernary (Send nil go) (Send nil bc) (Int 2))
    [3.4-4.1]
      (IfTernary (Send nil go) (Send nil bc) (Int 2))

    > 1 ?2:3
      (IfTernary (Int 1) (Int 2) (Int 3))

    > a = ? 1
          ~~ warning InvalidCharacterSyntax
          ~ error UnexpectedToken
  `,
);

test(
  'a colon ends a label, starts a symbol or parts a ternary',
  examples`
    > go a: 1
         ~~ token tLABEL
      (Send nil go (Kwargs (Pair (Sym "a") (Int 1))))

    > go a :b
      (Send nil go (Send nil a (Sym "b")))

    > go :a
         ~ token tSYMBEG
      (Send nil go (Sym "a"))

    > 1 ? a : b
            ~ token tCOLON
      (IfTernary (Int 1) (Send nil a) (Send nil b))

    > 1 ? 2 :b
            ~ warning AmbiguousOperator
      (IfTernary (Int 1) (Int 2) (Send nil b))

    > 1 ? "a": 2
      (IfTernary (Int 1) (Str "a") (Int 2))

    > 1 ? :a : :b
      (IfTernary (Int 1) (Sym "a") (Sym "b"))

    > 1 ? go(a: 2) : 3
      (IfTernary (Int 1) (Send nil go (Kwargs (Pair (Sym "a") (Int 2)))) (Int 3))

    > go a::B
      (Send nil go (Const (Send nil a) B))

    > go if: 1, do: 2
      (Send nil go (Kwargs (Pair (Sym "if") (Int 1)) (Pair (Sym "do") (Int 2))))
  `,
);

test(
  'two bars are an operator, or no parameters',
  examples`
    > go || 1
         ~~ token tOROP
      (Or (Send nil go) (Int 1))

    > go { || 1 }
           ~ token tPIPE
            ~ token tPIPE
      (Block (Send nil go) (Args) (Int 1))
  `,
);

test(
  'two dots start a range only where an operand must',
  examples`
    > go ..1
         ~~ token tDOT2
      (Irange (Send nil go) (Int 1))

    > go(..1)
         ~~ token tBDOT2
      (Send nil go (Irange nil (Int 1)))
  `,
);

test(
  'an operator with an at sign or brackets is one token only as a name',
  examples`
    > 1+@a
      (Send (Int 1) + (Ivar @a))

    > def +@; end
          ~~ token tUPLUS
      (Def +@)

    > go[]=1
      (IndexAsgn (Send nil go) [] (Int 1))

    > def []=(a) end
          ~~~ token tASET
      (Def []= (Args (Arg a)))
  `,
);

test.run();
