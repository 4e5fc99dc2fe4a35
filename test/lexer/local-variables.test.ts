// A name is read as a variable only where one has been declared, and that changes how the text after it is cut.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples } from '../support/examples.js';
import { treeOf } from '../support/notation.js';

test(
  'a variable exists from its assignment on, whether or not that runs',
  examples`
    > a; a = 1; a
      (Begin (Send nil a) (Lvasgn a (Int 1)) (Lvar a))

    > a = a
      (Lvasgn a (Lvar a))

    > a if a = 1
      (IfMod (Lvasgn a (Int 1)) (Send nil a))

    > a = 1 if false; a
      (Begin (IfMod (False) (Lvasgn a (Int 1))) (Lvar a))

    > a += 1; a
      (Begin (OpAsgn (Lvasgn a) + (Int 1)) (Lvar a))
  `,
);

test(
  'every kind of target declares one',
  examples`
    > a, (b, *c) = 1; [a, b, c]
      (Begin
        (Masgn (Mlhs (Lvasgn a) (Mlhs (Lvasgn b) (Splat (Lvasgn c)))) (Int 1))
        (Array (Lvar a) (Lvar b) (Lvar c)))

    > for a in 1 do b = 2 end; [a, b]
      (Begin (For (Lvasgn a) (Int 1) (Lvasgn b (Int 2))) (Array (Lvar a) (Lvar b)))

    > begin rescue => a; end; a
      (Begin (KwBegin (Rescue nil [(RescueBody nil (Lvasgn a))])) (Lvar a))

    > 1 => [a, { b:, **c }, *d] => e; [a, b, c, d, e]
      (Begin
        (MatchPattern
          (Int 1)
          (MatchAs
            (ArrayPattern (MatchVar a) (HashPattern (MatchVar b) (MatchRest (MatchVar c))) (MatchRest (MatchVar d)))
            (MatchVar e)))
        (Array (Lvar a) (Lvar b) (Lvar c) (Lvar d) (Lvar e)))

    > def m(a, (b), *c, d:, **e, &f) [a, b, c, d, e, f] end
      (Def m
        (Args (Arg a) (Mlhs (Arg b)) (Restarg c) (Kwarg d) (Kwrestarg e) (Blockarg f))
        (Array (Lvar a) (Lvar b) (Lvar c) (Lvar d) (Lvar e) (Lvar f)))
  `,
);

test(
  'a block sees the variables outside it, and keeps its own',
  examples`
    > a = 1; tap { b = a; b }; b
      (Begin (Lvasgn a (Int 1)) (Block (Send nil tap) nil (Begin (Lvasgn b (Lvar a)) (Lvar b))) (Send nil b))

    > tap { |a; b| tap { [a, b] } }; a
      (Begin
        (Block
          (Send nil tap)
          (Args (Procarg0 (Arg a)) (Shadowarg b))
          (Block (Send nil tap) nil (Array (Lvar a) (Lvar b))))
        (Send nil a))

    > ->(a) { a }; a
      (Begin (Block (Lambda) (Args (Arg a)) (Lvar a)) (Send nil a))

    > a = 1; tap { |a| }; a
      (Begin (Lvasgn a (Int 1)) (Block (Send nil tap) (Args (Procarg0 (Arg a)))) (Lvar a))
  `,
);

test(
  'a method, a class and a module see none',
  examples`
    > a = 1; def m; a; b = 2 end; [a, b]
      (Begin (Lvasgn a (Int 1)) (Def m nil (Begin (Send nil a) (Lvasgn b (Int 2)))) (Array (Lvar a) (Send nil b)))

    > a = 1; def m(b = a) end
      (Begin (Lvasgn a (Int 1)) (Def m (Args (Optarg b (Send nil a)))))

    > a = 1; class B < a; a end
      (Begin (Lvasgn a (Int 1)) (Class (Const nil B) (Lvar a) (Send nil a)))

    > a = 1; class << a; a end
      (Begin (Lvasgn a (Int 1)) (SClass (Lvar a) (Send nil a)))

    > a = 1; module B; a end; a
      (Begin (Lvasgn a (Int 1)) (Module (Const nil B) (Send nil a)) (Lvar a))
  `,
);

test(
  'other constructs share the scope around them',
  examples`
    > if 1 then a = 2 end; while 1 do b = 2 end; "#{c = 1}"; [a, b, c]
      (Begin
        (If (Int 1) (Lvasgn a (Int 2)))
        (While (Int 1) (Lvasgn b (Int 2))) (Dstr (Begin (Lvasgn c (Int 1))))
        (Array (Lvar a) (Lvar b) (Lvar c)))
  `,
);

test(
  'a variable does not hide a method that is clearly called',
  examples`
    > a = 1; [a(), self.a, a {}]
      (Begin (Lvasgn a (Int 1)) (Array (Send nil a) (Send (Self_) a) (Block (Send nil a))))

    > a = 1; a 2
      (Begin (Lvasgn a (Int 1)) (Send nil a (Int 2)))

    > a = 1; self.a -2
                    ~ warning AmbiguousFirstArgument
      (Begin (Lvasgn a (Int 1)) (Send (Self_) a (Int -2)))
  `,
);

test(
  'the named groups of a regexp on the left of a match are variables',
  examples`
    > /(?<a>.)(?'b'.)/ =~ ""; [a, b]
      (Begin (MatchWithLvasgn (Regexp [(Str "(?<a>.)(?'b'.)")]) (Str "")) (Array (Lvar a) (Lvar b)))

    > /(?<a>.)/ =~ ""; a - 1; a [2]
      (Begin (MatchWithLvasgn (Regexp [(Str "(?<a>.)")]) (Str "")) (Send (Lvar a) - (Int 1)) (Index (Lvar a) (Int 2)))

    > /(?<é>.)/ =~ é; é
      (Begin (MatchWithLvasgn (Regexp [(Str "(?<é>.)")]) (Send nil é)) (Lvar é))

    > /(?<_1>.)/ =~ ""
      ~~~~~~~~~~ error ReservedForNumparam
  `,
);

test('no other named group is a variable', () => {
  for (const code of [
    '"" =~ /(?<a>.)/',
    '/(?<a>.)/.match("")',
    '/(?<a>.)#{1}/ =~ ""',
    '/\\(?<a>.\\)/ =~ ""',
    '/[(?<a>.)]/ =~ ""',
    '/# (?<a>.)/x =~ ""',
    'tap { /(?<a>.)/ =~ "" }',
  ]) {
    assert.is(treeOf(`${code}; a`), `(Begin ${treeOf(code)} (Send nil a))`);
  }
});

test.run();
