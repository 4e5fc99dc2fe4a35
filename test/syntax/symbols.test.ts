import { test } from 'uvu';
import { examples } from '../support/examples.js';

test(
  'a colon and a name make a symbol',
  examples`
    > :size
      ~~~~~ expression_l
      ~ begin_l
      no end_l
      (Sym "size")

    > [:Size, :ok?, :go!, :size=, :été]
      (Array (Sym "Size") (Sym "ok?") (Sym "go!") (Sym "size=") (Sym "été"))

    > [:@a, :@@a, :$a, :$1, :$&, :$-w]
      (Array (Sym "@a") (Sym "@@a") (Sym "$a") (Sym "$1") (Sym "$&") (Sym "$-w"))

    > [:if, :end, :nil, :defined?, :__FILE__]
      (Array (Sym "if") (Sym "end") (Sym "nil") (Sym "defined?") (Sym "__FILE__"))

    > [:+, :-@, :**, :<=>, :[], :[]=, :!, :!=, :=~, :\`]
      (Array
        (Sym "+") (Sym "-@") (Sym "**") (Sym "<=>") (Sym "[]") (Sym "[]=") (Sym "!") (Sym "!=") (Sym "=~")
        (Sym "\`"))

    > :1
       ~ error UnexpectedToken
  `,
);

test(
  'the at sign of two operators is not part of their name',
  examples`
    > :!@
      ~~~ expression_l
      (Sym "!")

    > :~@
      ~~~ expression_l
      (Sym "~")
  `,
);

test(
  'an equals sign belongs to the symbol only if no operator starts with it',
  examples`
    > { :a=>1 }
      (Hash (Pair (Sym "a") (Int 1)))

    > { :a==>1 }
      (Hash (Pair (Sym "a=") (Int 1)))

    > :a==1
      (Send (Sym "a") == (Int 1))

    > :a=~1
      (Send (Sym "a") =~ (Int 1))
  `,
);

test(
  'a symbol can be quoted',
  examples`
    > :"a b\n"
      ~~~~~~~~ expression_l
      ~~ begin_l
             ~ end_l
      (Sym "a b\n")

    > :'a#{1}\n'
      (Sym "a\#{1}\\n")

    > :"a#{1}"
      ~~~~~~~~ expression_l
      ~~ begin_l
             ~ end_l
      (Dsym (Str "a") (Begin (Int 1)))

    > :""
      (Dsym)
  `,
);

test(
  'the bytes of a symbol must be valid in the encoding of the file',
  examples`
    > :"\xC3\xA9"
      (Sym "é")

    > :"\xC3"
      ~~~~~~~ error InvalidSymbol

    > { "\xFF": 1 }
        ~~~~~~ error InvalidSymbol
  `,
);

test.run();
