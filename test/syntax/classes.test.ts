import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a class has a path, a superclass and a body',
  examples`
    > class Car; end
      ~~~~~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
                 ~~~ end_l
      no operator_l
      (Class (Const nil Car))

    > class Car < Vehicle; 1; 2 end
      ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
                ~ operator_l
                                ~~~ end_l
      (Class (Const nil Car) (Const nil Vehicle) (Begin (Int 1) (Int 2)))

    > class Car 1 end
      (Class (Const nil Car) nil (Int 1))

    > class Car < Struct.new :a
    > end
      (Class (Const nil Car) (Send (Const nil Struct) new (Sym "a")))

    > class Car <Vehicle; end
      (Class (Const nil Car) (Const nil Vehicle))

    > class Car; 1; rescue; 2; end
      (Class (Const nil Car) nil (Rescue (Int 1) [(RescueBody nil nil (Int 2))]))

    > class Car < Vehicle end
                          ~~~ error UnexpectedToken
  `,
);

test(
  'a path can have any scope',
  examples`
    > class ::Car; end
      (Class (Const (Cbase) Car))

    > class Fleet::Car; end
      (Class (Const (Const nil Fleet) Car))

    > class fleet::Car; end
      (Class (Const (Send nil fleet) Car))

    > module self::Parts end
      (Module (Const (Self_) Parts))
  `,
);

test(
  'a module has no superclass',
  examples`
    > module Parts; 1 end
      ~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~~~~ keyword_l
                      ~~~ end_l
      (Module (Const nil Parts) (Int 1))

    > module Parts; ensure 1 end
      (Module (Const nil Parts) (Ensure nil (Int 1)))

    > module Parts < Car; end
                   ~ error UnexpectedToken
  `,
);

test(
  'a singleton class opens an object',
  examples`
    > class << self; 1 end
      ~~~~~~~~~~~~~~~~~~~~ expression_l
      ~~~~~ keyword_l
            ~~ operator_l
                       ~~~ end_l
      (SClass (Self_) (Int 1))

    > class <<self
    > end
      (SClass (Self_))

    > class << fetch 1; end
      (SClass (Send nil fetch (Int 1)))

    > def build; class << self; end; end
      (Def build nil (SClass (Self_)))
  `,
);

test(
  'the name must be a constant',
  examples`
    > class car; end
            ~~~ error ClassOrModuleNameMustBeConstant

    > module Fleet::parts; end
                    ~~~~~ error ClassOrModuleNameMustBeConstant

    > class ::car; end
              ~~~ error ClassOrModuleNameMustBeConstant
  `,
);

test(
  'a method holds no class or module, except through a singleton class',
  examples`
    > def build; class Car; end; end
                 ~~~~~ error ClassDefinitionInMethodBody

    > def build; tap { module Parts; end }; end
                       ~~~~~~ error ModuleDefinitionInMethodBody

    > def build; class << self; class Car; end; end; end
      (Def build nil (SClass (Self_) (Class (Const nil Car))))
  `,
);

test(
  'a class or module holds no return, except in a block or method',
  examples`
    > class Car; return; end
                 ~~~~~~ error InvalidReturnInClassOrModuleBody

    > module Parts; return 1 if 2; end
                    ~~~~~~ error InvalidReturnInClassOrModuleBody

    > class Car; tap { return }; end
      (Class (Const nil Car) nil (Block (Send nil tap) nil (Return)))

    > class Car; def stop; return; end; end
      (Class (Const nil Car) nil (Def stop nil (Return)))
  `,
);

test.run();
