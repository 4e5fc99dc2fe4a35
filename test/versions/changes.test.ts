// Each change to Ruby's syntax since 3.1, in the versions on both sides of it.

import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  '3.2 passes on an anonymous rest parameter',
  examples`
    > def log(*) = write(1, *)
    [3.1]
                            ~ error RubyVersionTooLow needed=3.2 chosen=3.1
    [3.2-4.1]
                            ~ ForwardedRestarg
      (Def log (Args (Restarg)) (Send nil write (Int 1) (ForwardedRestarg)))

    > def log(*) = [*, @a[*]]
    [3.2-4.1]
      (Def log (Args (Restarg)) (Array (ForwardedRestarg) (Index (Ivar @a) (ForwardedRestarg))))

    > def log(*a) = write(*)
    [3.2-4.1]
                          ~ error NoAnonymousRestarg
  `,
);

test(
  '3.2 passes on anonymous keywords',
  examples`
    > def log(**) = write(a: 1, **)
    [3.1]
                                ~~ error RubyVersionTooLow needed=3.2
    [3.2-4.1]
                                ~~ ForwardedKwrestarg
      (Def log (Args (Kwrestarg)) (Send nil write (Kwargs (Pair (Sym "a") (Int 1)) (ForwardedKwrestarg))))

    > def log(**) = { ** }
    [3.2-4.1]
      (Def log (Args (Kwrestarg)) (Hash (ForwardedKwrestarg)))

    > def log(**a) = write(**)
    [3.2-4.1]
                           ~~ error NoAnonymousKwrestarg
  `,
);

test(
  'three dots supply no anonymous star, and neither does the top level',
  examples`
    > def log(...) = write(*)
    [3.1]
                           ~ error RubyVersionTooLow
    [3.2-4.1]
                           ~ error NoAnonymousRestarg

    > def log(...) = write(**)
    [3.1]
                           ~~ error RubyVersionTooLow
    [3.2-4.1]
                           ~~ error NoAnonymousKwrestarg

    > all = *
             | error UnexpectedToken

    > def log(*) = case 1 when * then 2 end
                                 ~~~~ error UnexpectedToken
  `,
);

test(
  '3.2 allows a line break at the end of a pinned expression',
  examples`
    [3.1]
    > 1 in ^(2
              ~ error RubyVersionTooLow needed=3.2
    > )

    [3.2-4.1]
    > 1 in ^(2
    > )
      (MatchPatternP (Int 1) (Pin (Begin (Int 2))))
  `,
);

test(
  '3.2 reads a numbered parameter as a variable from its first use',
  examples`
    > map { _1 *3 }
    [3.1]
               ~ warning StarInterpretedAsArgPrefix
      (Block (Send nil map) nil (Send nil _1 (Splat (Int 3))))
    [3.2-4.1]
               ~ warning AmbiguousOperator
      (Numblock (Send nil map) 1 (Send (Lvar _1) * (Int 3)))

    > map { _2 [0] }
    [3.1]
      (Block (Send nil map) nil (Send nil _2 (Array (Int 0))))
    [3.2-4.1]
      (Numblock (Send nil map) 2 (Index (Lvar _2) (Int 0)))
  `,
);

test(
  'a line break ends a bare key in a pattern without braces, and from 3.2 on a quoted one too',
  examples`
    > case 1
    > in size:
    > 2
    > end
      (CaseMatch (Int 1) [(InPattern (HashPattern (MatchVar size)) nil (Int 2))])

    > case 1
    > in "size":
    > 2
    > end
    [3.1]
      (CaseMatch (Int 1) [(InPattern (HashPattern (Pair (Sym "size") (Int 2))))])
    [3.2-4.1]
      (CaseMatch (Int 1) [(InPattern (HashPattern (MatchVar size)) nil (Int 2))])
  `,
);

test(
  '3.2 lets a keyword start the path of a class',
  examples`
    > class if 1 then A end::B; end
    [3.1]
            ~~ error RubyVersionTooLow needed=3.2
    [3.2-4.1]
      (Class (Const (If (Int 1) (Const nil A)) B))

    > module while 1 do end::B; end
    [3.2-4.1]
      (Module (Const (While (Int 1)) B))
  `,
);

test(
  '3.2 leaves the escapes in a regexp comment unchecked',
  examples`
    > /a(?#C:\users)/
    [3.1]
      ~~~~~~~~~~~~~~~ error RegexError
    [3.2-4.1]
      (Regexp [(Str "a(?#C:\\users)")])

    > /a # C:\users/x
    [3.1]
      ~~~~~~~~~~~~~~~ error RegexError
    [3.2-4.1]
      (Regexp [(Str "a # C:\\users")] (RegOpt x))
  `,
);

test(
  '3.3 makes a scoped constant with a block a call',
  examples`
    > Kit::Box { 1 }
    [3.1-3.2]
           ~~~ error RubyVersionTooLow needed=3.3
    [3.3-4.1]
           ~~~ Send.selector_l
      (Block (Send (Const nil Kit) Box) nil (Int 1))

    > Kit::Box { }.open
    [3.3]
               ~ error RubyVersionTooLow needed=3.4
    [3.4-4.0]
      (Send (Block (Send (Const nil Kit) Box)) open)
    [4.1]
               ~ error RubyVersionTooHigh

    > pack 1, Kit::Box { }
    [3.3-4.1]
                       ~ error UnexpectedToken
  `,
);

test(
  '3.3 and 4.1 end a word list at the line break that it starts with',
  examples`
    > %i␍
    > up down ␍
    > .size
    [3.3]
      (Send (Array (Sym "up") (Sym "down")) size)
    [4.1]
      (Send (Array (Sym "up") (Sym "down")) size)
  `,
);

test(
  '3.3 allows several statements in the parentheses of a first argument',
  examples`
    > show (3; 4)
    [3.1-3.2]
           ~~~~~~ error RubyVersionTooLow needed=3.3
    [3.3-4.1]
      (Send nil show (Begin (Int 3) (Int 4)))

    > show (3;)
    [3.1-3.2]
           ~~~~ error RubyVersionTooLow needed=3.3
    [3.3-4.1]
      (Send nil show (Begin (Int 3)))
  `,
);

test(
  '3.3 allows not as the body of an endless method',
  examples`
    > def off? = not @on
    [3.1-3.2]
                 ~~~ error RubyVersionTooLow needed=3.3
    [3.3-4.1]
      (Def off? nil (Send (Ivar @on) !))

    > def off? = not on? 1
    [3.1-3.2]
                 ~~~ error RubyVersionTooLow needed=3.3
    [3.3-4.1]
      (Def off? nil (Send (Send nil on? (Int 1)) !))

    > def off? = not
    > @on
    [3.3-4.1]
      (Def off? nil (Send (Ivar @on) !))

    > def off? = not
    > on? 1
    [3.3-4.1]
      (Def off? nil (Send (Send nil on? (Int 1)) !))
  `,
);

test(
  '3.3 gives an endless method every rescue modifier after it',
  examples`
    > def get = 1 rescue 2 rescue 3
    [3.1-3.2]
      ~~~~~~~~~~~~~~~~~~~~ Def
      (Rescue (Def get nil (Rescue (Int 1) [(RescueBody nil nil (Int 2))])) [(RescueBody nil nil (Int 3))])
    [3.3-4.1]
      ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ Def
      (Def get nil (Rescue (Rescue (Int 1) [(RescueBody nil nil (Int 2))]) [(RescueBody nil nil (Int 3))]))
  `,
);

test(
  '3.3 allows an indentable heredoc whose name starts with a space',
  examples`
    [3.1-3.2]
    > <<~'  END'
          ~~~~~ error RubyVersionTooLow needed=3.3
    >   one
    >     END

    [3.3-4.1]
    > <<~'  END'
    >   one
    >     END
      (Heredoc (Str "one\n"))
  `,
);

test(
  '3.3 declares no named groups once a regexp has any interpolation',
  examples`
    > /(?<id>.)#{"-"}/ =~ @a; id
    [3.1-3.2]
      (Begin (MatchWithLvasgn (Regexp [(Str "(?<id>.)") (Begin (Str "-"))]) (Ivar @a)) (Lvar id))
    [3.3-4.1]
      (Begin (Send (Regexp [(Str "(?<id>.)") (Begin (Str "-"))]) =~ (Ivar @a)) (Send nil id))
  `,
);

test(
  '3.3 refuses an anonymous argument in a block that declares the same one',
  examples`
    > def run(&) = tap { |&| go(&) }
    [3.1-3.2]
      (Def run (Args (Blockarg)) (Block (Send nil tap) (Args (Blockarg)) (Send nil go (BlockPass))))
    [3.3-4.1]
                                ~ error AmbiguousAnonymousArgument

    > def run(*) = tap { |*| go(*) }
    [3.2]
      (Def run (Args (Restarg)) (Block (Send nil tap) (Args (Restarg)) (Send nil go (ForwardedRestarg))))
    [3.3-4.1]
                                ~ error AmbiguousAnonymousArgument

    > def run(**) = ->(**) { go(**) }
    [3.2]
      (Def run (Args (Kwrestarg)) (Block (Lambda) (Args (Kwrestarg)) (Send nil go (Kwargs (ForwardedKwrestarg)))))
    [3.3-4.1]
                                ~~ error AmbiguousAnonymousArgument

    > def run(&) = tap { |*| go(&) }
      (Def run (Args (Blockarg)) (Block (Send nil tap) (Args (Restarg)) (Send nil go (BlockPass))))
  `,
);

test(
  '3.3 refuses a symbol of a global that goes on after a zero',
  examples`
    > :$07
    [3.1-3.2]
      (Sym "$07")
    [3.3-4.1]
       ~~~ error InvalidGvarName
  `,
);

test(
  '3.3 refuses a splat that repeats a name in a pattern',
  examples`
    > 1 in [top, *top]
    [3.1-3.2]
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar top) (MatchRest (MatchVar top))))
    [3.3-4.1]
                  ~~~ error DuplicateVariableName
  `,
);

test(
  '3.3 refuses the singleton class of what has no value',
  examples`
    > class << (next); end
    [3.1-3.2]
      (SClass (Begin (Next)))
    [3.3-4.1]
                ~~~~ error VoidValueExpression
  `,
);

test(
  'a whole file holds no jump that has nowhere to go',
  examples`
    > break
    [3.1-4.1]
      (Break)
    [3.1-4.1 whole_file]
      ~~~~~ error InvalidJump keyword=break

    > def run; next 1; end
    [3.1-4.1 whole_file]
               ~~~~ error InvalidJump keyword=next

    > while 1 do def run = redo end
    [3.1-4.1 whole_file]
                           ~~~~ error InvalidJump keyword=redo

    > tap { yield }
    [3.1-4.1]
      (Block (Send nil tap) nil (Yield))
    [3.1-4.1 whole_file]
            ~~~~~ error InvalidJump keyword=yield

    > def run; class << self; yield; end; end
    [3.1-4.1 whole_file]
                              ~~~~~ error InvalidJump

    > begin; rescue; ensure retry; end
    [3.1-4.1 whole_file]
                            ~~~~~ error InvalidJump keyword=retry
  `,
);

test(
  'from 3.3 on, not even a fragment holds a retry outside a rescue',
  examples`
    > tap { retry }
    [3.1-3.2]
      (Block (Send nil tap) nil (Retry))
    [3.3-4.1]
            ~~~~~ error InvalidJump
  `,
);

test(
  'a jump has somewhere to go in a loop, a block, a method or a rescue, and needs none under defined?',
  examples`
    > begin break end until 1
    [3.1-4.1 whole_file]
      (UntilPost (Int 1) (KwBegin (Break)))

    > for a in 1 do next end
    [3.1-4.1 whole_file]
      (For (Lvasgn a) (Int 1) (Next))

    > -> { redo }
    [3.1-4.1 whole_file]
      (Block (Lambda) nil (Redo))

    > def run = tap { yield }
    [3.1-4.1 whole_file]
      (Def run nil (Block (Send nil tap) nil (Yield)))

    > 1 rescue retry
    [3.1-4.1 whole_file]
      (Rescue (Int 1) [(RescueBody nil nil (Retry))])

    > [defined?(yield), defined?(break), defined?(retry)]
    [3.1-4.1 whole_file]
      (Array (Defined (Yield)) (Defined (Break)) (Defined (Retry)))

    > return
    [3.1-4.1 whole_file]
      (Return)
  `,
);

test(
  '3.3 warns of a bare it in a block, and 3.4 makes it the parameter',
  examples`
    > map { it }
    [3.1-3.2]
      (Block (Send nil map) nil (Send nil it))
    [3.3]
            ~~ warning ItWillBeParameter
      (Block (Send nil map) nil (Send nil it))
    [3.4-4.1]
          ~ begin_l
            ~~ Lvar
               ~ end_l
      (Itblock (Send nil map) (Lvar it))

    > -> do it.map { it } end
    [3.4-4.1]
      (Itblock (Lambda) (Itblock (Send (Lvar it) map) (Lvar it)))

    > map { 1 in ^it }
    [3.1-3.2]
                  ~~ error NoSuchLocalVariable
    [3.4-4.1]
      (Itblock (Send nil map) (MatchPatternP (Int 1) (Pin (Lvar it))))

    > map { _1.map { it } }
    [3.4-4.1]
      (Numblock (Send nil map) 1 (Itblock (Send (Lvar _1) map) (Lvar it)))
  `,
);

test(
  'it stays a method with arguments, with a block or outside a block, and can be a plain variable',
  examples`
    > map { it -2 }
               ~ warning AmbiguousFirstArgument
      (Block (Send nil map) nil (Send nil it (Int -2)))

    > map { it [2] }
      (Block (Send nil map) nil (Send nil it (Array (Int 2))))

    > map { it(); it { 1 } }
      (Block (Send nil map) nil (Begin (Send nil it) (Block (Send nil it) nil (Int 1))))

    > it
      (Send nil it)

    > map { it = 2; it }
      (Block (Send nil map) nil (Begin (Lvasgn it (Int 2)) (Lvar it)))

    > map { it += 2 }
      (Block (Send nil map) nil (OpAsgn (Lvasgn it) + (Int 2)))

    > it = 2; map { it }
      (Begin (Lvasgn it (Int 2)) (Block (Send nil map) nil (Lvar it)))
  `,
);

test(
  '3.4 refuses it beside other parameters',
  examples`
    > map { |row| it }
    [3.1-3.3]
      (Block (Send nil map) (Args (Procarg0 (Arg row))) (Send nil it))
    [3.4-4.1]
                  ~~ error ItWithOrdinaryParam

    > map { || it }
    [3.1-3.3]
      (Block (Send nil map) (Args) (Send nil it))
    [3.4-4.1]
               ~~ error ItWithOrdinaryParam

    > map { _2 + it }
    [3.1-3.3]
      (Numblock (Send nil map) 2 (Send (Lvar _2) + (Send nil it)))
    [3.4-4.1]
                 ~~ error ItWithNumparam

    > map { it + _2 }
    [3.4-4.1]
                 ~~ error ItWithNumparam
  `,
);

test(
  '3.4 refuses keywords in an index that is assigned',
  examples`
    > @a[ttl: 1] = 2
    [3.1-3.3]
      (IndexAsgn (Ivar @a) [(Hash (Pair (Sym "ttl") (Int 1)))] (Int 2))
    [3.4-4.1]
         ~~~~~~ error KeywordsInIndexAssignment

    > @a[0, **@b] += 2
    [3.4-4.1]
            ~~~~ error KeywordsInIndexAssignment

    > @a[ttl: 1], b = 2
    [3.1-3.3]
      (Masgn (Mlhs (IndexAsgn (Ivar @a) [(Hash (Pair (Sym "ttl") (Int 1)))]) (Lvasgn b)) (Int 2))
    [3.4-4.1]
         ~~~~~~ error KeywordsInIndexAssignment

    > @a[{ ttl: 1 }] = @a[ttl: 1]
      (IndexAsgn (Ivar @a) [(Hash (Pair (Sym "ttl") (Int 1)))] (Index (Ivar @a) (Kwargs (Pair (Sym "ttl") (Int 1)))))
  `,
);

test(
  '3.4 refuses a block in an index that is assigned',
  examples`
    > @a[1, &@b] = 2
    [3.1-3.3]
      (IndexAsgn (Ivar @a) [(Int 1) (BlockPass (Ivar @b))] (Int 2))
    [3.4-4.1]
            ~~~ error BlockInIndexAssignment

    > @a[&@b] ||= 2
    [3.1-3.3]
      (OrAsgn (IndexAsgn (Ivar @a) [(BlockPass (Ivar @b))]) (Int 2))
    [3.4-4.1]
         ~~~ error BlockInIndexAssignment
  `,
);

test(
  '3.4 refuses return in a singleton class outside any method',
  examples`
    > class << self; return; end
    [3.1-3.3]
      (SClass (Self_) (Return))
    [3.4-4.1]
                     ~~~~~~ error InvalidReturnInClassOrModuleBody

    > def run; class << self; return; end; end
      (Def run nil (SClass (Self_) (Return)))
  `,
);

test(
  '3.4 takes no anonymous block from three dots',
  examples`
    > def log(...) = write(&)
    [3.1-3.2]
      (Def log (Args (ForwardArg)) (Send nil write (BlockPass)))
    [3.4-4.1]
                           ~ error NoAnonymousBlockarg
  `,
);

test(
  'only 3.3 allows a block after super with three dots',
  examples`
    > def log(...) = super(...) { 1 }
    [3.1-3.2]
                           ~~~ error BlockAndBlockArgGiven
    [3.3]
      (Def log (Args (ForwardArg)) (Block (Super (ForwardedArgs)) nil (Int 1)))
    [3.4-4.1]
                           ~~~ error BlockAndBlockArgGiven
  `,
);

test(
  '3.4 lets a default read its own parameter',
  examples`
    > def pad(n = n) end
    [3.1-3.3]
                  ~ error CircularArgumentReference
    [3.4-4.1]
      (Def pad (Args (Optarg n (Lvar n))))

    > tap { |n: n| }
    [3.1-3.3]
                ~ error CircularArgumentReference
    [3.4-4.1]
      (Block (Send nil tap) (Args (Kwoptarg n (Lvar n))))
  `,
);

test(
  '4.0 goes on with a line after a logical operator at the start of the next',
  examples`
    > 1
    >   && 2
    [3.1-3.4]
        ~~ error RubyVersionTooLow needed=4.0
    [4.0-4.1]
        ~~ operator_l
      (And (Int 1) (Int 2))

    > 1
    >   or 2
    [3.1-3.4]
        ~~ error RubyVersionTooLow needed=4.0
    [4.0-4.1]
      (Or (Int 1) (Int 2))

    > 1 # one
    >   # two
    >   || 2
    >   and 3
    [4.0-4.1]
      (And (Or (Int 1) (Int 2)) (Int 3))

    > 1
    >
    >   and 2
        ~~~ error UnexpectedToken
  `,
);

test(
  'a name that starts like one is no such operator',
  examples`
    > 1
    > and?
    > or!
    > order
    > android
      (Begin (Int 1) (Send nil and?) (Send nil or!) (Send nil order) (Send nil android))
  `,
);

test(
  '4.0 allows an endless method with a command as an argument',
  examples`
    > private def show = puts 2
    [3.1-3.4]
              ~~~~~~~~~~~~~~~~~ error RubyVersionTooLow needed=4.0
    [4.0-4.1]
      (Send nil private (Def show nil (Send nil puts (Int 2))))
  `,
);

test(
  '4.0 refuses a capture in an alternative, unless its name starts with an underscore',
  examples`
    > 1 in 2 | rest
    [3.1-3.4]
      (MatchPatternP (Int 1) (MatchAlt (Int 2) (MatchVar rest)))
    [4.0-4.1]
               ~~~~ error CaptureInAlternativePattern

    > 1 in { id: } | 2
    [3.1-3.4]
      (MatchPatternP (Int 1) (MatchAlt (HashPattern (MatchVar id)) (Int 2)))
    [4.0-4.1]
             ~~ error CaptureInAlternativePattern

    > 1 in _rest | 2
      (MatchPatternP (Int 1) (MatchAlt (MatchVar _rest) (Int 2)))

    > 1 in [first, 2 | 3]
      (MatchPatternP (Int 1) (ArrayPattern (MatchVar first) (MatchAlt (Int 2) (Int 3))))
  `,
);

test(
  '3.4 takes a few forms that earlier versions refuse, and 4.1 refuses most of them again',
  examples`
    > show(try 1 do end)
    [3.1-3.3]
           ~~~~~~~~~~~~ error RubyVersionTooLow needed=3.4
    [3.4-4.0]
      (Send nil show (Block (Send nil try (Int 1))))
    [4.1]
           ~~~~~~~~~~~~ error RubyVersionTooHigh chosen=4.1

    > show(not 1)
    [3.1-3.3]
           ~~~~~ error RubyVersionTooLow needed=3.4
    [3.4-4.0]
      (Send nil show (Send (Int 1) !))
    [4.1]
           ~~~~~ error RubyVersionTooHigh

    > def run = try 1 do end
    [3.1-3.3]
                ~~~~~~~~~~~~ error RubyVersionTooLow needed=3.4
    [3.4-4.0]
      (Def run nil (Block (Send nil try (Int 1))))
    [4.1]
                ~~~~~~~~~~~~ error RubyVersionTooHigh

    > try 1 do end.(2)
    [3.1-3.3]
                   ~ error RubyVersionTooLow needed=3.4
    [3.4-4.1]
      (Send (Block (Send nil try (Int 1))) call (Int 2))

    > def set = SIZE ||= 1
    [3.1-3.3]
                ~~~~ error DynamicConstantAssignment
    [3.4-4.0]
      (Def set nil (OrAsgn (Casgn nil SIZE) (Int 1)))
    [4.1]
                ~~~~ error DynamicConstantAssignment
  `,
);

test(
  'three dots supply an anonymous block until 3.4',
  examples`
    > def log(...) = write(&)
    [3.1-3.3]
                           ~ BlockPass
      (Def log (Args (ForwardArg)) (Send nil write (BlockPass)))
    [3.4-4.1]
                           ~ error NoAnonymousBlockarg
  `,
);

test(
  'some changes to the language leave its syntax as it was',
  examples`
    > go(*nil, **nil)
      (Send nil go (Splat (Nil)) (Kwargs (Kwsplat (Nil))))
  `,
);

test(
  '4.1 lets a method, block or lambda refuse a block',
  examples`
    > def ping(host, &nil) end
    [3.1-4.0]
                     ~~~~ error RubyVersionTooLow needed=4.1
    [4.1]
                     ~~~~ Blocknilarg
                      ~~~ Blocknilarg.name_l
      (Def ping (Args (Arg host) (Blocknilarg)))

    > each { |row, &nil| }
    [4.1]
      (Block (Send nil each) (Args (Arg row) (Blocknilarg)))

    > ->(&nil) { _1 }
    [4.1]
                 ~~ error OrdinaryParamDefined

    > def ping(&nil, &done) end
    [4.1]
                     ~~~~~ error MisplacedParameter

    > def ping(&nil) = send(&)
    [4.1]
                            ~ error NoAnonymousBlockarg
  `,
);

test(
  '4.1 takes a comma after the last parameter in the parentheses of a method',
  examples`
    > def ping(host, tries: 3,) end
    [3.1-4.0]
                             ~ error RubyVersionTooLow needed=4.1
    [4.1]
      (Def ping (Args (Arg host) (Kwoptarg tries (Int 3))))

    > def ping(*, **,
    > ) = 1
    [4.1]
      (Def ping (Args (Restarg) (Kwrestarg)) (Int 1))

    > def ping(&done,) end
                    ~ error UnexpectedToken

    > def ping(...,) end
                  ~ error UnexpectedToken

    > ->(host,) { }
              ~ error UnexpectedToken
  `,
);

test.run();
