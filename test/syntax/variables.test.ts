import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'each sigil makes a kind of variable',
  examples`
    > [@size, @@count, $stdout]
       ~~~~~ Ivar
              ~~~~~~~ Cvar
                       ~~~~~~~ Gvar
      (Array (Ivar @size) (Cvar @@count) (Gvar $stdout))

    > [$1, $23, $0]
       ~~ NthRef
           ~~~ NthRef
      (Array (NthRef 1) (NthRef 23) (Gvar $0))

    > [$&, $\`, $', $+]
       ~~ BackRef
           ~~~ BackRef
                ~~ BackRef
                    ~~ BackRef
      (Array (BackRef $&) (BackRef $\`) (BackRef $') (BackRef $+))

    > [$~, $*, $$, $?, $!, $@, $/, $\, $;, $,, $., $=, $:, $<, $>, $_, $-w]
      (Array
        (Gvar $~) (Gvar $*) (Gvar $$) (Gvar $?) (Gvar $!) (Gvar $@) (Gvar $/) (Gvar $\) (Gvar $;) (Gvar $,)
        (Gvar $.) (Gvar $=) (Gvar $:) (Gvar $<) (Gvar $>) (Gvar $_) (Gvar $-w))

    > $"
      (Gvar $")
  `,
);

test(
  'some keywords are values',
  examples`
    > [nil, true, false, self, __FILE__, __LINE__, __ENCODING__]
                         ~~~~ Self_
                                                   ~~~~~~~~~~~~ Encoding
      (Array (Nil) (True) (False) (Self_) (File) (Line) (Encoding))
  `,
);

test(
  'a bare name is a call until it is assigned',
  examples`
    > size
      ~~~~ selector_l, expression_l
      no dot_l, begin_l, end_l, operator_l
      (Send nil size)

    > size = 1; size
                ~~~~ Lvar
      (Begin (Lvasgn size (Int 1)) (Lvar size))
  `,
);

test(
  'constants can have a scope',
  examples`
    > Math
      ~~~~ name_l, expression_l
      no double_colon_l
      (Const nil Math)

    > Math::PI
      ~~~~~~~~ expression_l
          ~~ double_colon_l
            ~~ name_l
      (Const (Const nil Math) PI)

    > ::Math
      ~~~~~~ expression_l
      ~~ double_colon_l, Cbase
        ~~~~ name_l
      (Const (Cbase) Math)

    > ::Net::HTTP::Get
      (Const (Const (Const (Cbase) Net) HTTP) Get)

    > self.class::LIMIT
      (Const (Send (Self_) class) LIMIT)

    > Net::
    > HTTP
      (Const (Const nil Net) HTTP)
  `,
);

test(
  'a sigil needs a name',
  examples`
    > @
      ~ error IvarWithoutId

    > @1st
      ~~ error InvalidIvarName

    > @@
      ~~ error CvarWithoutId

    > @@9
      ~~~ error InvalidCvarName

    > puts $ + 1
           ~~ error GvarWithoutId

    > $^
      ~~ error InvalidGvarName
  `,
);

test(
  'a group number can be too big for any match',
  examples`
    > $1073741823
      (NthRef 1073741823)

    > $1073741824
      ~~~~~~~~~~~ warning NthRefIsTooBig
      (NthRef 1073741824)
  `,
);

test.run();
