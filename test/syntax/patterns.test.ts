import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'case takes clauses of patterns',
  examples`
    > case 1; in 2 then 3 end
      ~~~~~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~~ keyword_l
              ~~~~~~~~~~~ InPattern
              ~~ InPattern.keyword_l
                   ~~~~ InPattern.begin_l
                          ~~~ end_l
      no else_l
      (CaseMatch (Int 1) [(InPattern (Int 2) nil (Int 3))])

    > case 1
    > in 2
      ~~~> InPattern
    >   3
      <~~ InPattern
    > in 4
      ~~~~ InPattern
    > end
      (CaseMatch (Int 1) [(InPattern (Int 2) nil (Int 3)) (InPattern (Int 4))])

    > case 1; in 2; else 3 end
                    ~~~~ else_l
      (CaseMatch (Int 1) [(InPattern (Int 2))] (Int 3))

    > case 1; in 2; else end
                    ~~~~ EmptyElse
      (CaseMatch (Int 1) [(InPattern (Int 2))] (EmptyElse))

    > case 1; in 2; when 3; end
                    ~~~~ error UnexpectedToken
  `,
);

test(
  'else is kept after several clauses',
  examples`
    > case 1; in 2; in 3; else 4 end
                          ~~~~ else_l
      (CaseMatch (Int 1) [(InPattern (Int 2)) (InPattern (Int 3))] (Int 4))
  `,
);

test(
  'a clause can have a guard',
  examples`
    > case 1; in a if a then end
                   ~~~~ IfGuard
                   ~~ IfGuard.keyword_l
      (CaseMatch (Int 1) [(InPattern (MatchVar a) (IfGuard (Lvar a)))])

    > case 1; in a unless ok? a then end
                   ~~~~~~~~~~~~ UnlessGuard
                   ~~~~~~ UnlessGuard.keyword_l
      (CaseMatch (Int 1) [(InPattern (MatchVar a) (UnlessGuard (Send nil ok? (Lvar a))))])
  `,
);

test(
  'a match can stand on one line',
  examples`
    > 1 => a
      ~~~~~~ expression_l
        ~~ operator_l
           ~ MatchVar.name_l, MatchVar
      (MatchPattern (Int 1) (MatchVar a))

    > 1 in a
      ~~~~~~ expression_l
        ~~ operator_l
      (MatchPatternP (Int 1) (MatchVar a))

    > 1 + 2 in a and a
      (And (MatchPatternP (Send (Int 1) + (Int 2)) (MatchVar a)) (Lvar a))

    > a = 1 in b
      (MatchPatternP (Lvasgn a (Int 1)) (MatchVar b))

    > a = (1 => b)
           ~~~~~~ error VoidValueExpression
  `,
);

test(
  'a literal matches by its value',
  examples`
    > 1 in [-2, 2.5, "a" "b", ?c, \`d\`, :e, /f/]
      (MatchPatternP
        (Int 1)
        (ArrayPattern
          (Int -2) (Float 2.5) (Dstr (Str "a") (Str "b")) (Str "c") (Xstr (Str "d")) (Sym "e")
          (Regexp [(Str "f")])))

    > 1 in [%w[a], %i[b], nil, self, __FILE__, -> { 2 }]
      (MatchPatternP
        (Int 1)
        (ArrayPattern (Array (Str "a")) (Array (Sym "b")) (Nil) (Self_) (File) (Block (Lambda) nil (Int 2))))

    > 1 in [1..2, 1...2, 1.., ..2, ...2]
      (MatchPatternP
        (Int 1)
        (ArrayPattern
          (Irange (Int 1) (Int 2)) (Erange (Int 1) (Int 2)) (Irange (Int 1)) (Irange nil (Int 2))
          (Erange nil (Int 2))))

    > 1 in [Set, ::Set, Net::HTTP]
      (MatchPatternP (Int 1) (ArrayPattern (Const nil Set) (Const (Cbase) Set) (Const (Const nil Net) HTTP)))

    > 1 in 2 + 3
             ~ error UnexpectedToken

    > 1 in @a
           ~~ error UnexpectedToken
  `,
);

test(
  'patterns can be alternatives, named and grouped',
  examples`
    > 1 in 2 | 3 | 4
           ~~~~~~~~~ MatchAlt
                 ~ MatchAlt.operator_l
      (MatchPatternP (Int 1) (MatchAlt (MatchAlt (Int 2) (Int 3)) (Int 4)))

    > 1 in 2 | 3 => a
           ~~~~~~~~~~ MatchAs
                 ~~ MatchAs.operator_l
      (MatchPatternP (Int 1) (MatchAs (MatchAlt (Int 2) (Int 3)) (MatchVar a)))

    > 1 in 2 => a => b
      (MatchPatternP (Int 1) (MatchAs (MatchAs (Int 2) (MatchVar a)) (MatchVar b)))

    > 1 in (2 | 3)
           ~~~~~~~ Begin
           ~ Begin.begin_l
                 ~ Begin.end_l
      (MatchPatternP (Int 1) (Begin (MatchAlt (Int 2) (Int 3))))

    > 1 in (2
    > )
      (MatchPatternP (Int 1) (Begin (Int 2)))
  `,
);

test(
  'a pin matches by the value of a variable or an expression',
  examples`
    > a = 1; 2 in ^a
                  ~~ Pin
                  ~ Pin.selector_l
      (Begin (Lvasgn a (Int 1)) (MatchPatternP (Int 2) (Pin (Lvar a))))

    > 1 in [^@a, ^@@b, ^$c]
      (MatchPatternP (Int 1) (ArrayPattern (Pin (Ivar @a)) (Pin (Cvar @@b)) (Pin (Gvar $c))))

    > 1 in ^(2 + 3)
           ~~~~~~~~ Pin
            ~~~~~~~ Begin
            ~ Begin.begin_l
                  ~ Begin.end_l
      (MatchPatternP (Int 1) (Pin (Begin (Send (Int 2) + (Int 3)))))

    > 1 in [a, ^a]
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar a) (Pin (Lvar a))))

    > 1 in ^a
            ~ error NoSuchLocalVariable
  `,
);

test(
  'a numbered parameter can be pinned',
  examples`
    > tap { 1 in ^_1 }
      (Numblock (Send nil tap) 1 (MatchPatternP (Int 1) (Pin (Lvar _1))))
  `,
);

test(
  'an array pattern needs no brackets at the top',
  examples`
    > 1 in []
           ~~ ArrayPattern
           ~ ArrayPattern.begin_l
            ~ ArrayPattern.end_l
      (MatchPatternP (Int 1) (ArrayPattern))

    > 1 in a, b
           ~~~~ ArrayPattern
      no ArrayPattern.begin_l, ArrayPattern.end_l
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar a) (MatchVar b)))

    > 1 in [a, [b]
    > ]
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar a) (ArrayPattern (MatchVar b))))

    > 1 in [a,]
           ~~~~ ArrayPatternWithTail
      (MatchPatternP (Int 1) (ArrayPatternWithTail (MatchVar a)))

    > case 1; in a, then end
                 ~~ ArrayPatternWithTail
      (CaseMatch (Int 1) [(InPattern (ArrayPatternWithTail (MatchVar a)))])

    > 1 in *a
           ~~ MatchRest
           ~ MatchRest.operator_l
      (MatchPatternP (Int 1) (ArrayPattern (MatchRest (MatchVar a))))

    > 1 in [*, a, b]
      (MatchPatternP (Int 1) (ArrayPattern (MatchRest) (MatchVar a) (MatchVar b)))

    > 1 in [a, *]
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar a) (MatchRest)))

    > 1 in a, *b, c
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar a) (MatchRest (MatchVar b)) (MatchVar c)))
  `,
);

test(
  'two splats make a find pattern',
  examples`
    > 1 in [*, 2, *]
           ~~~~~~~~~ FindPattern
           ~ FindPattern.begin_l
                   ~ FindPattern.end_l
      (MatchPatternP (Int 1) (FindPattern (MatchRest) (Int 2) (MatchRest)))

    > 1 in *a, 2, 3, *b
           ~~~~~~~~~~~~ FindPattern
      (MatchPatternP (Int 1) (FindPattern (MatchRest (MatchVar a)) (Int 2) (Int 3) (MatchRest (MatchVar b))))

    > 1 in [*a, *b]
                ~ error UnexpectedToken

    > 1 in [2, *a, 3, *b]
                      ~ error UnexpectedToken
  `,
);

test(
  'a hash pattern has labels as keys',
  examples`
    > 1 in {}
           ~~ HashPattern
           ~ HashPattern.begin_l
            ~ HashPattern.end_l
      (MatchPatternP (Int 1) (HashPattern))

    > 1 in { a: 2, b: }
           ~~~~~~~~~~~~ HashPattern
           ~ HashPattern.begin_l
                   ~~ MatchVar
                   ~ MatchVar.name_l
                      ~ HashPattern.end_l
      (MatchPatternP (Int 1) (HashPattern (Pair (Sym "a") (Int 2)) (MatchVar b)))

    > 1 in { "a": 2, "b":, }
                     ~~~~ MatchVar
                      ~ MatchVar.name_l
      (MatchPatternP (Int 1) (HashPattern (Pair (Sym "a") (Int 2)) (MatchVar b)))

    > 1 in { a:, **b }
                 ~~~ MatchRest
                 ~~ MatchRest.operator_l
      (MatchPatternP (Int 1) (HashPattern (MatchVar a) (MatchRest (MatchVar b))))

    > 1 in { a: 2, **nil }
                   ~~~~~ MatchNilPattern
                   ~~ MatchNilPattern.operator_l
                     ~~~ MatchNilPattern.name_l
      (MatchPatternP (Int 1) (HashPattern (Pair (Sym "a") (Int 2)) (MatchNilPattern)))

    > 1 in { **nil }
      (MatchPatternP (Int 1) (HashPattern (MatchNilPattern)))

    > 1 in { a:
    > 2
    > }
      (MatchPatternP (Int 1) (HashPattern (Pair (Sym "a") (Int 2))))

    > 1 in { 2 => a }
             ~ error UnexpectedToken
  `,
);

test(
  'a hash pattern needs no braces at the top',
  examples`
    > case 1; in a: 2, b: then end
                 ~~~~~~~~ HashPattern
      no HashPattern.begin_l, HashPattern.end_l
      (CaseMatch (Int 1) [(InPattern (HashPattern (Pair (Sym "a") (Int 2)) (MatchVar b)))])

    > case 1; in **a then end
      (CaseMatch (Int 1) [(InPattern (HashPattern (MatchRest (MatchVar a))))])

    > 1 in size: a
           ~~~~~~~ HashPattern
      (MatchPatternP (Int 1) (HashPattern (Pair (Sym "size") (MatchVar a))))

    > 1 => size:
      (MatchPattern (Int 1) (HashPattern (MatchVar size)))
  `,
);

test(
  'a constant can take an array or hash pattern',
  examples`
    > 1 in Point(a, b)
           ~~~~~~~~~~~ ConstPattern
                ~ ConstPattern.begin_l
                 ~~~~ ArrayPattern
                     ~ ConstPattern.end_l
      no ArrayPattern.begin_l, ArrayPattern.end_l
      (MatchPatternP (Int 1) (ConstPattern (Const nil Point) (ArrayPattern (MatchVar a) (MatchVar b))))

    > 1 in Point[x:]
           ~~~~~~~~~ ConstPattern
                ~ ConstPattern.begin_l
                   ~ ConstPattern.end_l
      (MatchPatternP (Int 1) (ConstPattern (Const nil Point) (HashPattern (MatchVar x))))

    > 1 in Point()
                ~~ ArrayPattern
                ~ ArrayPattern.begin_l
                 ~ ArrayPattern.end_l
      (MatchPatternP (Int 1) (ConstPattern (Const nil Point) (ArrayPattern)))

    > 1 in Point[]
      (MatchPatternP (Int 1) (ConstPattern (Const nil Point) (ArrayPattern)))

    > 1 in Point(x: 2
    > )
      (MatchPatternP (Int 1) (ConstPattern (Const nil Point) (HashPattern (Pair (Sym "x") (Int 2)))))

    > 1 in Point[*, 2, *
    > ]
      (MatchPatternP (Int 1) (ConstPattern (Const nil Point) (FindPattern (MatchRest) (Int 2) (MatchRest))))

    > 1 in Point[2
    > ]
      (MatchPatternP (Int 1) (ConstPattern (Const nil Point) (ArrayPattern (Int 2))))
  `,
);

test(
  'a pattern has each name and each key once',
  examples`
    > 1 in [a, a]
               ~ error DuplicateVariableName

    > 1 in { a:, b: a }
                    ~ error DuplicateVariableName

    > 1 in [_, _, _a, _a]
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar _) (MatchVar _) (MatchVar _a) (MatchVar _a)))

    > 1 in { a: 2, a: 3 }
                   ~~ error DuplicateKeyName

    > 1 in { a: 2, "a": 3 }
                   ~~~~ error DuplicateKeyName

    > case 1; in a; in a; end
      (CaseMatch (Int 1) [(InPattern (MatchVar a)) (InPattern (MatchVar a))])
  `,
);

test(
  'a key is plain text, and without a pattern the name of a variable',
  examples`
    > 1 in { "a#{2}": 3 }
             ~~~~~~~~ error SymbolLiteralWithInterpolation

    > 1 in { Size: }
             ~~~~ error KeyMustBeValidAsLocalVariable

    > 1 in { ok?: }
             ~~~ error KeyMustBeValidAsLocalVariable

    > 1 in { "a b": }
              ~~~ error KeyMustBeValidAsLocalVariable

    > 1 in { Size: 2 }
      (MatchPatternP (Int 1) (HashPattern (Pair (Sym "Size") (Int 2))))
  `,
);

test.run();
