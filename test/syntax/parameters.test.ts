import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a method has parameters of seven kinds, in order',
  examples`
    > def m(a, b = 1, *c, d, e:, f: 2, **g, &h) end
           ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ Args
           ~ Args.begin_l
               ~~~~~ Optarg
               ~ Optarg.name_l
                 ~ Optarg.operator_l
                      ~~ Restarg
                      ~ Restarg.operator_l
                       ~ Restarg.name_l
                             ~~ Kwarg
                             ~ Kwarg.name_l
                                 ~~~~ Kwoptarg
                                 ~ Kwoptarg.name_l
                                       ~~~ Kwrestarg
                                       ~~ Kwrestarg.operator_l
                                         ~ Kwrestarg.name_l
                                            ~~ Blockarg
                                            ~ Blockarg.operator_l
                                             ~ Blockarg.name_l
                                              ~ Args.end_l
      (Def m
        (Args
          (Arg a) (Optarg b (Int 1)) (Restarg c) (Arg d) (Kwarg e) (Kwoptarg f (Int 2)) (Kwrestarg g) (Blockarg h)))

    > def m(a = 1, b) end
      (Def m (Args (Optarg a (Int 1)) (Arg b)))

    > def m(*, **, &) end
            ~ Restarg.operator_l, Restarg
               ~~ Kwrestarg.operator_l, Kwrestarg
                   ~ Blockarg.operator_l, Blockarg
      no Restarg.name_l, Kwrestarg.name_l, Blockarg.name_l
      (Def m (Args (Restarg) (Kwrestarg) (Blockarg)))

    > def m(a, **nil) end
               ~~~~~ Kwnilarg
                 ~~~ Kwnilarg.name_l
      (Def m (Args (Arg a) (Kwnilarg)))

    > def m(if:, class: 1) end
      (Def m (Args (Kwarg if) (Kwoptarg class (Int 1))))
  `,
);

test(
  'the parentheses are optional',
  examples`
    > def m; end
      (Def m)

    > def m() end
           ~~ Args
           ~ Args.begin_l
            ~ Args.end_l
      (Def m (Args))

    > def m(
    > a,
    > b
    > ) end
      (Def m (Args (Arg a) (Arg b)))

    > def m a, b = 1; end
            ~~~~~~~~ Args
      no Args.begin_l, Args.end_l
      (Def m (Args (Arg a) (Optarg b (Int 1))))

    > def m *a, **b, &c; end
      (Def m (Args (Restarg a) (Kwrestarg b) (Blockarg c)))

    > def m **a; end
      (Def m (Args (Kwrestarg a)))

    > def m **nil; end
      (Def m (Args (Kwnilarg)))

    > def m &a; end
      (Def m (Args (Blockarg a)))

    > def m a:
    > 1
    > end
      (Def m (Args (Kwarg a)) (Int 1))

    > def m(a:
    > 1) end
      (Def m (Args (Kwoptarg a (Int 1))))

    > def m (a) end
    [3.1-3.3]
            ~ warning ParenthesesIterpretedAsArglist
      (Def m (Args (Arg a)))
    [3.4-4.1]
      (Def m (Args (Arg a)))
  `,
);

test(
  'three dots take all other arguments',
  examples`
    > def m(...) end
            ~~~ ForwardArg
      (Def m (Args (ForwardArg)))

    > def m(a, b = 1, ...) end
      (Def m (Args (Arg a) (Optarg b (Int 1)) (ForwardArg)))

    > def m a, ...
    > end
      (Def m (Args (Arg a) (ForwardArg)))

    > def m(*a, ...) end
                ~~~ error ForwardArgAfterRestarg

    > def m(a:, ...) end
                ~~~ error MisplacedParameter

    > def m(..., a) end
                 ~ error MisplacedParameter

    > -> a, ... {}
    [3.3-4.1]
            ~~~ error UnexpectedToken
  `,
);

test(
  'parentheses take an argument apart',
  examples`
    > def m((a, b), c) end
            ~~~~~~ Mlhs
            ~ Mlhs.begin_l
                 ~ Mlhs.end_l
      (Def m (Args (Mlhs (Arg a) (Arg b)) (Arg c)))

    > def m((a, *b, (c, *))) end
      (Def m (Args (Mlhs (Arg a) (Restarg b) (Mlhs (Arg c) (Restarg)))))

    > def m((*, a
    > )) end
      (Def m (Args (Mlhs (Restarg) (Arg a))))

    > def m(((a))) end
      (Def m (Args (Mlhs (Mlhs (Arg a)))))

    > def m((*a, *b)) end
                 ~~ error MisplacedParameter
  `,
);

test(
  'a default sees the parameters before it',
  examples`
    > def m(a, b = a, c: b) end
      (Def m (Args (Arg a) (Optarg b (Lvar a)) (Kwoptarg c (Lvar b))))

    > def m(a = b, b = 1) end
      (Def m (Args (Optarg a (Send nil b)) (Optarg b (Int 1))))

    > def m(a = (b = 1)) b end
      (Def m (Args (Optarg a (Begin (Lvasgn b (Int 1))))) (Lvar b))
  `,
);

test(
  'the parameters of a block stand between bars',
  examples`
    > tap { || }
            ~~ Args
            ~ Args.begin_l
             ~ Args.end_l
      (Block (Send nil tap) (Args))

    > tap { | | }
      (Block (Send nil tap) (Args))

    > tap { |a, b = 1, *c, d, e:, f: 2, **g, &h| }
      (Block
        (Send nil tap)
        (Args
          (Arg a) (Optarg b (Int 1)) (Restarg c) (Arg d) (Kwarg e) (Kwoptarg f (Int 2)) (Kwrestarg g) (Blockarg h)))

    > tap { |(a, b), *, **nil| }
      (Block (Send nil tap) (Args (Mlhs (Arg a) (Arg b)) (Restarg) (Kwnilarg)))

    > tap { |a = 1| 2 }
      (Block (Send nil tap) (Args (Optarg a (Int 1))) (Int 2))

    > tap { |a: 1| 2 }
      (Block (Send nil tap) (Args (Kwoptarg a (Int 1))) (Int 2))

    > tap { |a:| }
      (Block (Send nil tap) (Args (Kwarg a)))

    > tap { |**| }
      (Block (Send nil tap) (Args (Kwrestarg)))

    > tap { |a,
    > b
    > | }
      (Block (Send nil tap) (Args (Arg a) (Arg b)))

    > tap { |a = 1 + 2| }
                   ~ error UnexpectedToken
  `,
);

test(
  'a sole parameter of a block differs from one with a comma after it',
  examples`
    > tap { |a| }
             ~ Procarg0
      no Procarg0.begin_l, Procarg0.end_l
      (Block (Send nil tap) (Args (Procarg0 (Arg a))))

    > tap { |(a, b)| }
             ~~~~~~ Procarg0
             ~ Procarg0.begin_l
                  ~ Procarg0.end_l
      (Block (Send nil tap) (Args (Procarg0 (Arg a) (Arg b))))

    > tap { |a,| }
      (Block (Send nil tap) (Args (Arg a)))

    > tap { |a, b,| }
      (Block (Send nil tap) (Args (Arg a) (Arg b)))

    > tap { |*a,| }
               ~ error UnexpectedToken
  `,
);

test(
  'a semicolon starts the variables of a block',
  examples`
    > tap { |a; b, c| }
                ~ Shadowarg
                   ~ Shadowarg
      (Block (Send nil tap) (Args (Procarg0 (Arg a)) (Shadowarg b) (Shadowarg c)))

    > tap { |; a| a }
      (Block (Send nil tap) (Args (Shadowarg a)) (Lvar a))

    > tap { |a
    > ; b
    > | }
      (Block (Send nil tap) (Args (Procarg0 (Arg a)) (Shadowarg b)))

    > ->(a; b) {}
      (Block (Lambda) (Args (Arg a) (Shadowarg b)))

    > ->(; a) {}
      (Block (Lambda) (Args (Shadowarg a)))

    > ->() {}
      (Block (Lambda) (Args))

    > ->(a
    > ) {}
      (Block (Lambda) (Args (Arg a)))
  `,
);

test(
  'a parameter out of order is reported',
  examples`
    > def m(*a, b = 1) end
                ~~~~~ error MisplacedParameter

    > def m(*a, *b) end
                ~~ error MisplacedParameter

    > def m(a = 1, b, c = 2) end
                      ~~~~~ error MisplacedParameter

    > def m(a = 1, b, *c) end
                      ~~ error MisplacedParameter

    > def m(a:, b) end
                ~ error MisplacedParameter

    > def m(**a, b:) end
                 ~~ error MisplacedParameter

    > tap { |&a, b| }
                 ~ error MisplacedParameter
  `,
);

test(
  'a parameter is a local variable',
  examples`
    > def m(Size) end
            ~~~~ error ConstArgument

    > def m(@size) end
            ~~~~~ error IvarArgument

    > def m($size) end
            ~~~~~ error GvarArgument

    > tap { |a; @@size| }
                ~~~~~~ error CvarArgument

    > def m(Size:) end
            ~~~~~ error ConstArgument

    > def m(big?:) end
            ~~~~~ error InvalidParameterName
  `,
);

test(
  'only names that start with an underscore can repeat',
  examples`
    > def m(a, a) end
               ~ error DuplicatedArgumentName

    > def m(a, *a) end
                ~ error DuplicatedArgumentName

    > def m(a, a: 1) end
               ~ error DuplicatedArgumentName

    > def m(a, (b, a)) end
                   ~ error DuplicatedArgumentName

    > tap { |a; a| }
                ~ error DuplicatedArgumentName

    > def m(_, _, _a, _a) end
      (Def m (Args (Arg _) (Arg _) (Arg _a) (Arg _a)))

    > def m(a) tap { |a| } end
      (Def m (Args (Arg a)) (Block (Send nil tap) (Args (Procarg0 (Arg a)))))
  `,
);

test.run();
