import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { examples } from '../support/examples.js';
import { treeOf } from '../support/notation.js';

test(
  'a method has a name, parameters and a body',
  examples`
    > def run(a) 1; 2 end
      ~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~ keyword_l
          ~~~ name_l
                      ~~~ end_l
      no assignment_l
      (Def run (Args (Arg a)) (Begin (Int 1) (Int 2)))

    > def run
    >   1
    > end
      (Def run nil (Int 1))

    > def run; 1; rescue; 2; end
      (Def run nil (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > def
    > run; end
      (Def run)
  `,
);

test(
  'a name can be a constant, a predicate or a setter',
  examples`
    > def Run; end
      (Def Run)

    > def ready?; end
      (Def ready?)

    > def save!; end
      (Def save!)

    > def size=(a) end
          ~~~~~ name_l
      (Def size= (Args (Arg a)))

    > def Size= a; end
      (Def Size= (Args (Arg a)))

    > def end=(a) end
      (Def end= (Args (Arg a)))
  `,
);

const KEYWORDS = `__ENCODING__ __FILE__ __LINE__ BEGIN END alias and begin break case class def defined? do else elsif end
  ensure false for if in module next nil not or redo rescue retry return self super then true undef unless until when
  while yield`;
const OPERATORS = '+ - * / % ** | ^ & << >> <=> == === != !~ =~ > >= < <= ! ~ +@ -@ [] []= `';

test('any keyword or operator can name a method', () => {
  for (const name of `${KEYWORDS} ${OPERATORS}`.split(/\s+/)) {
    assert.is(treeOf(`def ${name}(a) end`), `(Def ${name} (Args (Arg a)))`);
    assert.is(treeOf(`def self.${name}; end`), `(Defs (Self_) ${name})`);
    assert.is(treeOf(`undef ${name}`), `(Undef (Sym "${name}"))`);
  }
});

test(
  'a singleton method names its object first',
  examples`
    > def self.build(a) 1 end
      ~~~~~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~ keyword_l
              ~ operator_l
               ~~~~~ name_l
                          ~~~ end_l
      no assignment_l
      (Defs (Self_) build (Args (Arg a)) (Int 1))

    > def Car::build; end
             ~~ operator_l
      (Defs (Const nil Car) build)

    > def car.honk; end
      (Defs (Send nil car) honk)

    > car = 1; def car.honk; end
      (Begin (Lvasgn car (Int 1)) (Defs (Lvar car) honk))

    > def @car.size=(a) end
      (Defs (Ivar @car) size= (Args (Arg a)))

    > def nil.honk; end
      (Defs (Nil) honk)

    > def (@cars.first).honk; end
      ~~~~~~~~~~~~~~~~~~~~~~~~~~~ expression_l
      (Defs (Send (Ivar @cars) first) honk)

    > def (@car
    > ).honk; end
      (Defs (Ivar @car) honk)
  `,
);

test(
  'a literal has no singleton methods',
  examples`
    > def (1).honk; end
           ~ error SingletonLiteral

    > def ("car").honk; end
           ~~~~~ error SingletonLiteral

    > def (:car).honk; end
           ~~~~ error SingletonLiteral

    > def ([]).honk; end
           ~~ error SingletonLiteral

    > def (/car/).honk; end
           ~~~~~ error SingletonLiteral

    > def (return).honk; end
           ~~~~~~ error VoidValueExpression
  `,
);

test(
  'an endless method has one expression as its body',
  examples`
    > def size = 1
      ~~~~~~~~~~~~ expression_l
      ~~~ keyword_l
          ~~~~ name_l
               ~ assignment_l
      no end_l
      (Def size nil (Int 1))

    > def self.add(a, b) = a + b
      ~~~~~~~~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~ keyword_l
              ~ operator_l
               ~~~ name_l
                         ~ assignment_l
      no end_l
      (Defs (Self_) add (Args (Arg a) (Arg b)) (Send (Lvar a) + (Lvar b)))

    > def size() =
    > 1
      (Def size (Args) (Int 1))

    > def size = 1 rescue 2
      (Def size nil (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > def show = puts 1
      (Def show nil (Send nil puts (Int 1)))

    > def show(a) = puts a rescue 2
      (Def show (Args (Arg a)) (Rescue (Send nil puts (Lvar a)) [(RescueBody nil nil (Int 2))]))

    > def size = 1 and 2
      (And (Def size nil (Int 1)) (Int 2))

    > def size = 1 if 2
      (IfMod (Int 2) (Def size nil (Int 1)))

    > private def size = 1
      (Send nil private (Def size nil (Int 1)))

    > def range() = ...1
      (Def range (Args) (Erange nil (Int 1)))
  `,
);

test(
  'a setter cannot be endless, but a comparison can',
  examples`
    > def size=(a) = 1
          ~~~~~ error EndlessSetterDefinition

    > def self.[]=(a, b) = 1
               ~~~ error EndlessSetterDefinition

    > def ==(a) = 1
      (Def == (Args (Arg a)) (Int 1))

    > def <=(a) = 1
      (Def <= (Args (Arg a)) (Int 1))

    > def !=(a) = 1
      (Def != (Args (Arg a)) (Int 1))
  `,
);

test(
  'alias takes two names or symbols',
  examples`
    > alias length size
      ~~~~~~~~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
            ~~~~~~ Sym.expression_l
                   ~~~~ Sym.expression_l
      (Alias (Sym "length") (Sym "size"))

    > alias :length :"si#{1}"
      (Alias (Sym "length") (Dsym (Str "si") (Begin (Int 1))))

    > alias + -
      (Alias (Sym "+") (Sym "-"))

    > alias if end
      (Alias (Sym "if") (Sym "end"))

    > alias size= []=
      (Alias (Sym "size=") (Sym "[]="))

    > alias %s(length) %s(size)
      (Alias (Sym "length") (Sym "size"))

    > alias length
    > size
      (Alias (Sym "length") (Sym "size"))
  `,
);

test(
  'alias takes two global variables',
  examples`
    > alias $out $stdout
            ~~~~ Gvar
                 ~~~~~~~ Gvar
      (Alias (Gvar $out) (Gvar $stdout))

    > alias $match $&
      (Alias (Gvar $match) (BackRef $&))

    > alias $first $1
                   ~~ error AliasNthRef

    > alias $out size
                 ~~~~ error UnexpectedToken
  `,
);

test(
  'undef takes a list of names or symbols',
  examples`
    > undef size
      ~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
      (Undef (Sym "size"))

    > undef size, :length, ==, if, :"a#{1}"
      (Undef (Sym "size") (Sym "length") (Sym "==") (Sym "if") (Dsym (Str "a") (Begin (Int 1))))

    > undef size,
    > length=
      (Undef (Sym "size") (Sym "length="))
  `,
);

test.run();
