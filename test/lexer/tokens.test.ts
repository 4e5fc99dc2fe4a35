import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bytes_to_utf8_lossy, parse } from '../../src/index.js';
import { examples } from '../support/examples.js';

test(
  'tokens have the names and places that lib-ruby-parser gives them',
  examples`
    > def go(a, b: 1.5) @c ||= A::B end
      ~~~ token kDEF
          ~~ token tIDENTIFIER
            ~ token tLPAREN2
             ~ token tIDENTIFIER
              ~ token tCOMMA
                ~~ token tLABEL
                   ~~~ token tFLOAT
                      ~ token tRPAREN
                        ~~ token tIVAR
                           ~~~ token tOP_ASGN
                               ~ token tCONSTANT
                                ~~ token tCOLON2
                                  ~ token tCONSTANT
                                    ~~~ token kEND
      (Def go (Args (Arg a) (Kwoptarg b (Float 1.5))) (OrAsgn (Ivasgn @c) (Const (Const nil A) B)))

    > "a#{1}#@b" + :c
      ~ token tSTRING_BEG
       ~ token tSTRING_CONTENT
        ~~ token tSTRING_DBEG
          ~ token tINTEGER
           ~ token tSTRING_DEND
            ~ token tSTRING_DVAR
             ~~ token tIVAR
               ~ token tSTRING_END
                 ~ token tPLUS
                   ~ token tSYMBEG
                    ~ token tIDENTIFIER
      (Send (Dstr (Str "a") (Begin (Int 1)) (Ivar @b)) + (Sym "c"))

    > %w[a b] << /c/i
      ~~~ token tQWORDS_BEG
         | token tSPACE
         ~ token tSTRING_CONTENT
          ~ token tSPACE
           ~ token tSTRING_CONTENT
            | token tSPACE
            ~ token tSTRING_END
              ~~ token tLSHFT
                 ~ token tREGEXP_BEG
                  ~ token tSTRING_CONTENT
                   ~~ token tREGEXP_END
      (Send (Array (Str "a") (Str "b")) << (Regexp [(Str "c")] (RegOpt i)))

    > -> { ?a }
      ~~ token tLAMBDA
         ~ token tLAMBEG
           ~~ token tCHAR
              ~ token tRCURLY
      (Block (Lambda) nil (Str "a"))

    > { "a": -1 }
      ~ token tLBRACE
        ~ token tSTRING_BEG
         ~ token tSTRING_CONTENT
          ~~ token tLABEL_END
             ~ token tUMINUS_NUM
              ~ token tINTEGER
                ~ token tRCURLY
      (Hash (Pair (Sym "a") (Int -1)))

    > [$a, $1, $&, @@a, a?, 1r, 1i]
       ~~ token tGVAR
           ~~ token tNTH_REF
               ~~ token tBACK_REF
                   ~~~ token tCVAR
                        ~~ token tFID
                            ~~ token tRATIONAL
                                ~~ token tIMAGINARY
      (Array (Gvar $a) (NthRef 1) (BackRef $&) (Cvar @@a) (Send nil a?) (Rational 1r) (Complex 1i))
  `,
);

test(
  'only a line break that ends a statement is a token',
  examples`
    > 1 +
    > 2
       ~ token tNL
    >
    > 3; 4
       ~ token tSEMI
          | token EOF
      (Begin (Send (Int 1) + (Int 2)) (Int 3) (Int 4))
  `,
);

function tokensOf(source: string): string[] {
  return parse(source, { record_tokens: true }).tokens.map(
    ({ name, value }) => `${name} ${bytes_to_utf8_lossy(value)}`,
  );
}

test('the value of a token is its source, but for text and labels', () => {
  assert.equal(tokensOf('go é: "\\x41"\r\n'), [
    'tIDENTIFIER go',
    'tLABEL é',
    'tSTRING_BEG "',
    'tSTRING_CONTENT A',
    'tSTRING_END "',
    'tNL \n',
    'EOF ',
  ]);
});

test('the tokens of a heredoc come before the rest of its line', () => {
  assert.equal(tokensOf('<<-A + 1\ntea\n  A\n'), [
    'tSTRING_BEG <<-A',
    'tSTRING_CONTENT tea\n',
    'tSTRING_END A',
    'tPLUS +',
    'tINTEGER 1',
    'tNL \n',
    'EOF ',
  ]);
});

test('no tokens are recorded unless they are asked for', () => {
  assert.equal(parse('1 + 2').tokens, []);
});

test(
  'a name may hold any letter, and is a constant if it starts with a capital',
  examples`
    > [été, Été, 数, _A, ifs, end_]
      (Array (Send nil été) (Const nil Été) (Send nil 数) (Send nil _A) (Send nil ifs) (Send nil end_))

    > Ωmega = ωmega = 1
      ~~~~~ Casgn.name_l
              ~~~~~ Lvasgn.name_l
      (Casgn nil Ωmega (Lvasgn ωmega (Int 1)))
  `,
);

test(
  'a question mark or a bang ends a name, unless an equals sign follows',
  examples`
    > a!=1
      (Send (Send nil a) != (Int 1))

    > a! == 1
      (Send (Send nil a!) == (Int 1))

    > @a?1:2
      (IfTernary (Ivar @a) (Int 1) (Int 2))
  `,
);

test(
  'a control character is no token',
  examples`
    > 1 ␁+ 2
        ~ error InvalidChar

    > 1 \ 2
        ~~ error UnexpectedToken
  `,
);

test.run();
