# Every kind of node. The classes, their types, the walk and docs/nodes.md are generated from this file.
#
#   doc        what the node stands for
#   example    Ruby that holds the node; the tests parse it and check every field of the first such node
#   recover    true if the example must be parsed with that option
#   ruby_version  the version to parse the example as, if the default is too old
#   reordered  true if the source can have the children in another order than the fields
#   fields     in the constructor's order, each with
#     type     Loc or string (each also with "| null"), Uint8Array, number, or the nodes that it can hold, in a recovered
#              tree too: Args | null, When[], (Sym | Dsym)[]. Node stands where any expression can.
#     statements  true if it holds statements, as a body does. Search, rewriting and the warnings go by this.
#     doc      what the field holds
#     is       its value in the example; for a node or a Loc, the source text that it covers
#
# An entry with `group` or `union` in place of fields names a set of nodes, for use in a type or a later set. A group
# says what a node is wherever it stands, so `walk` and `find_all` take it too. A union only says what a place can hold.

Call:
  doc: A call of a method by its name or operator. `Index`, `Super` and `Yield` are not among them.
  group: Send | CSend

AnyBlock:
  doc: A call with its literal block, or a `->` lambda, however it names its parameters.
  group: Block | Numblock | Itblock

Definition:
  doc: A definition of a method, class or module.
  group: Def | Defs | Class | SClass | Module

Parameter:
  doc: One entry of a parameter list. `Procarg0` and `Mlhs` only hold such entries, and are not among them.
  group: Arg | Optarg | Restarg | Kwarg | Kwoptarg | Kwrestarg | Kwnilarg | Blockarg | Blocknilarg
    | ForwardArg | Shadowarg

Literal:
  doc: A value in a notation of its own. Its parts can be any code, and a piece of text in a longer literal is a `Str`.
  group: Nil | True | False | Int | Float | Rational | Complex | Str | Dstr | Heredoc | Xstr | XHeredoc | Sym | Dsym
    | Regexp | Array | Hash | Irange | Erange

Assignment:
  doc: An assignment, or a target whose parent supplies the value. `a.b = 1` is a `Call`.
  group: Lvasgn | Ivasgn | Cvasgn | Gvasgn | Casgn | IndexAsgn | Masgn | OpAsgn | AndAsgn | OrAsgn

Loop:
  doc: A loop with a keyword of its own. `loop do` is a call with a block.
  group: While | Until | WhilePost | UntilPost | For

BlockOwner:
  doc: What a block belongs to. Only a recovered tree has a `Yield` or a `Missing` there.
  union: Call | Index | Super | ZSuper | Lambda | Yield | Missing

Pattern:
  doc: What a value is matched against. A `Begin` is a pattern in parentheses, and a block a `->` lambda.
  union: ArrayPattern | ArrayPatternWithTail | FindPattern | HashPattern | ConstPattern | MatchAlt | MatchAs | MatchVar
    | Pin | Begin | Const | Literal | Self_ | File | Line | Encoding | AnyBlock | Missing | Skipped

StringPart:
  doc: A piece of text, an interpolation in braces, or a variable after a bare `#`.
  union: Str | Begin | Ivar | Cvar | Gvar | NthRef | BackRef

Target:
  doc: What is assigned to. Only a recovered tree has the read-only ones, from `Nil` on.
  union:
    Lvasgn | Ivasgn | Cvasgn | Gvasgn | Casgn | IndexAsgn | Call | Nil | True | False | Self_ | File | Line | Encoding
    | NthRef | BackRef

Alias:
  doc: A second name for a method or a global variable.
  example: alias size length
  fields:
    to: { type: Sym | Dsym | Gvar, doc: The new name., is: size }
    from: { type: Sym | Dsym | Gvar | BackRef | NthRef, doc: The existing name., is: length }
    keyword_l: { type: Loc, doc: The keyword., is: alias }
    expression_l: { type: Loc, doc: The whole node., is: alias size length }

And:
  doc: A conjunction, with `&&` or `and`.
  example: open && ready
  fields:
    lhs: { type: Node, doc: The operand that always runs., is: open }
    rhs: { type: Node, doc: The operand that runs if the first is truthy., is: ready }
    operator_l: { type: Loc, doc: The operator., is: "&&" }
    expression_l: { type: Loc, doc: The whole node., is: open && ready }

AndAsgn:
  doc: An assignment made only if the target is truthy.
  example: name &&= clean
  fields:
    recv: { type: Target, doc: "The target, without a value of its own.", is: name }
    value: { type: Node, doc: What is assigned., is: clean }
    operator_l: { type: Loc, doc: The operator., is: "&&=" }
    expression_l: { type: Loc, doc: The whole node., is: name &&= clean }

Arg:
  doc: A required positional parameter.
  example: def greet(name) end
  fields:
    name: { type: string, doc: Its name., is: name }
    expression_l: { type: Loc, doc: The whole node., is: name }

Args:
  doc: The parameter list of a method, block or lambda.
  example: def move(x, y = 0) end
  fields:
    args: { type: "(Parameter | Procarg0 | Mlhs)[]", doc: The parameters., is: [x, y = 0] }
    expression_l: { type: Loc, doc: "The whole list, with its delimiters.", is: "(x, y = 0)" }
    begin_l: { type: Loc | null, doc: The opening `(` or `|`; null in a bare list., is: ( }
    end_l: { type: Loc | null, doc: The closing `)` or `|`; null in a bare list., is: ) }

Array:
  doc: An array literal, a `%w` or `%i` list, or a bare list such as the right side of `a = 1, 2`.
  example: "[low, high]"
  fields:
    elements: { type: "Node[]", doc: The elements., is: [low, high] }
    begin_l: { type: Loc | null, doc: "The opener, such as `[` or `%w(`; null in a bare list.", is: "[" }
    end_l: { type: Loc | null, doc: The closer; null in a bare list., is: "]" }
    expression_l: { type: Loc, doc: The whole node., is: "[low, high]" }

ArrayPattern:
  doc: A pattern that matches a sequence element by element.
  example: point in [x, y]
  fields:
    elements: { type: "(Pattern | MatchRest)[]", doc: The pattern for each element., is: [x, y] }
    begin_l: { type: Loc | null, doc: "The opening bracket, if any.", is: "[" }
    end_l: { type: Loc | null, doc: "The closing bracket, if any.", is: "]" }
    expression_l: { type: Loc, doc: The whole node., is: "[x, y]" }

ArrayPatternWithTail:
  doc: An array pattern that ends in a comma, and so allows further elements.
  example: row in [id, name,]
  fields:
    elements: { type: "Pattern[]", doc: The patterns for the first elements., is: [id, name] }
    begin_l: { type: Loc | null, doc: "The opening bracket, if any.", is: "[" }
    end_l: { type: Loc | null, doc: "The closing bracket, if any.", is: "]" }
    expression_l: { type: Loc, doc: The whole node., is: "[id, name,]" }

BackRef:
  doc: "A part of the last regexp match: `$&`, `$+`, `$'` or `` $` ``."
  example: $&
  fields:
    name: { type: string, doc: "The name, with its `$`.", is: $& }
    expression_l: { type: Loc, doc: The whole node., is: $& }

Begin:
  doc: Several statements in a row, or any number in parentheses or in an interpolation. See `KwBegin` for the keyword.
  example: (load; run)
  fields:
    statements: { type: "Node[]", statements: true, doc: The statements., is: [load, run] }
    begin_l: { type: Loc | null, doc: "The `(` or `#{`; null in a bare sequence.", is: ( }
    end_l: { type: Loc | null, doc: "The `)` or `}`; null in a bare sequence.", is: ) }
    expression_l: { type: Loc, doc: The whole node., is: (load; run) }

Block:
  doc: A call together with its literal block, or a `->` lambda.
  example: items.each { |item| show item }
  fields:
    call: { type: BlockOwner, doc: "The call that gets the block, or a `Lambda`.", is: items.each }
    args: { type: Args | null, doc: The parameters; null if there is no list., is: "|item|" }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: show item }
    begin_l: { type: Loc, doc: "The `{` or `do`.", is: "{" }
    end_l: { type: Loc, doc: "The `}` or `end`.", is: "}" }
    expression_l: { type: Loc, doc: The whole node., is: "items.each { |item| show item }" }

Blockarg:
  doc: A parameter that receives the block. See `BlockPass` for the argument.
  example: def each(&action) end
  fields:
    name: { type: string | null, doc: Its name; null for a bare `&`., is: action }
    operator_l: { type: Loc, doc: The ampersand., is: "&" }
    name_l: { type: Loc | null, doc: The name; null for a bare `&`., is: action }
    expression_l: { type: Loc, doc: The whole node., is: "&action" }

Blocknilarg:
  doc: The parameter `&nil` of Ruby 4.1, which refuses a block.
  example: def run(&nil) end
  ruby_version: "4.1"
  fields:
    name_l: { type: Loc, doc: The `nil`., is: nil }
    expression_l: { type: Loc, doc: The whole node., is: "&nil" }

BlockPass:
  doc: An argument that is passed as the block. See `Blockarg` for the parameter.
  example: each(&printer)
  fields:
    value: { type: Node | null, doc: What becomes the block; null for a bare `&`., is: printer }
    operator_l: { type: Loc, doc: The ampersand., is: "&" }
    expression_l: { type: Loc, doc: The whole node., is: "&printer" }

Break:
  doc: A jump out of a loop or block.
  example: loop { break found }
  fields:
    args: { type: "Node[]", doc: The values that the loop ends with., is: [found] }
    keyword_l: { type: Loc, doc: The keyword., is: break }
    expression_l: { type: Loc, doc: The whole node., is: break found }

Case:
  doc: A `case` with `when` branches.
  example: case size when 0 then none else some end
  fields:
    expr: { type: Node | null, doc: The subject; null if each branch is a condition by itself., is: size }
    when_bodies: { type: "When[]", doc: The branches., is: [when 0 then none] }
    else_body: { type: Node | null, statements: true, doc: The code after `else`; null if absent or empty., is: some }
    keyword_l: { type: Loc, doc: The keyword., is: case }
    else_l: { type: Loc | null, doc: "The `else`, if any.", is: else }
    end_l: { type: Loc, doc: The closing keyword., is: end }
    expression_l: { type: Loc, doc: The whole node., is: case size when 0 then none else some end }

CaseMatch:
  doc: A `case` with `in` branches.
  example: case reply; in [code] then code else fail end
  fields:
    expr: { type: Node, doc: The subject., is: reply }
    in_bodies: { type: "InPattern[]", doc: The branches., is: ["in [code] then code"] }
    else_body:
      {
        type: Node | null,
        statements: true,
        doc: "The code after `else`, or an `EmptyElse`; null without `else`.",
        is: fail,
      }
    keyword_l: { type: Loc, doc: The keyword., is: case }
    else_l: { type: Loc | null, doc: "The `else`, if any.", is: else }
    end_l: { type: Loc, doc: The closing keyword., is: end }
    expression_l: { type: Loc, doc: The whole node., is: "case reply; in [code] then code else fail end" }

Casgn:
  doc: An assignment to a constant.
  example: Config::LIMIT = 10
  fields:
    scope:
      type: Node | null
      doc: What stands before `::` (a `Cbase` if nothing does); null without `::`.
      is: Config
    name: { type: string, doc: The name of the constant., is: LIMIT }
    value:
      type: Node | null
      doc: What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`).
      is: "10"
    double_colon_l: { type: Loc | null, doc: "The `::`, if any.", is: "::" }
    name_l: { type: Loc, doc: The name., is: LIMIT }
    operator_l: { type: Loc | null, doc: The equals sign; null if there is no `value`., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: Config::LIMIT = 10 }

Cbase:
  doc: The top-level scope, written as a leading `::`.
  example: ::Kernel
  fields:
    expression_l: { type: Loc, doc: The whole node., is: "::" }

Class:
  doc: A class definition.
  example: class Dog < Animal; bark end
  fields:
    name: { type: Const, doc: The constant that names it., is: Dog }
    superclass: { type: Node | null, doc: "The expression after `<`, if any.", is: Animal }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: bark }
    keyword_l: { type: Loc, doc: The keyword., is: class }
    operator_l: { type: Loc | null, doc: "The `<`, if any.", is: "<" }
    end_l: { type: Loc, doc: The closing keyword., is: end }
    expression_l: { type: Loc, doc: The whole node., is: class Dog < Animal; bark end }

Complex:
  doc: An imaginary number.
  example: -2i
  fields:
    value: { type: string, doc: "The number as written, with its sign.", is: -2i }
    operator_l: { type: Loc | null, doc: "The sign, if any.", is: "-" }
    expression_l: { type: Loc, doc: The whole node., is: -2i }

Const:
  doc: A read of a constant.
  example: Math::PI
  fields:
    scope: { type: Node | null, doc: What stands before `::` (a `Cbase` if nothing does); null without `::`., is: Math }
    name: { type: string, doc: The name of the constant., is: PI }
    double_colon_l: { type: Loc | null, doc: "The `::`, if any.", is: "::" }
    name_l: { type: Loc, doc: The name., is: PI }
    expression_l: { type: Loc, doc: The whole node., is: Math::PI }

ConstPattern:
  doc: A pattern that checks a class and then the contents.
  example: shape in Point(x, y)
  fields:
    const: { type: Const, doc: The constant., is: Point }
    pattern:
      type: ArrayPattern | ArrayPatternWithTail | FindPattern | HashPattern
      doc: "The array, find or hash pattern inside the delimiters."
      is: "x, y"
    begin_l: { type: Loc, doc: "The `(` or `[`.", is: ( }
    end_l: { type: Loc, doc: "The `)` or `]`.", is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "Point(x, y)" }

CSend:
  doc: A method call with `&.`, which is skipped on `nil`.
  example: user&.greet(name)
  fields:
    recv: { type: Node, doc: The receiver., is: user }
    method_name: { type: string, doc: The method; a setter's name ends in `=`., is: greet }
    args: { type: "Node[]", doc: "The arguments; for a setter, the assigned value.", is: [name] }
    dot_l: { type: Loc, doc: The `&.`., is: "&." }
    selector_l: { type: Loc | null, doc: The name; null in `callable&.()`., is: greet }
    begin_l: { type: Loc | null, doc: "The opening parenthesis, if any.", is: ( }
    end_l: { type: Loc | null, doc: "The closing parenthesis, if any.", is: ) }
    operator_l: { type: Loc | null, doc: The `=` of a setter call; otherwise null., is: null }
    expression_l: { type: Loc, doc: The whole node., is: user&.greet(name) }

Cvar:
  doc: A read of a class variable.
  example: "@@count"
  fields:
    name: { type: string, doc: "The name, with its `@@`.", is: "@@count" }
    expression_l: { type: Loc, doc: The whole node., is: "@@count" }

Cvasgn:
  doc: An assignment to a class variable.
  example: "@@count = 0"
  fields:
    name: { type: string, doc: "The name, with its `@@`.", is: "@@count" }
    value:
      type: Node | null
      doc: What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`).
      is: "0"
    name_l: { type: Loc, doc: The name., is: "@@count" }
    operator_l: { type: Loc | null, doc: The equals sign; null if there is no `value`., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: "@@count = 0" }

Def:
  doc: A method definition. See `Defs` for one with a receiver.
  example: def double(n) n * 2 end
  fields:
    name: { type: string, doc: The name of the method., is: double }
    args: { type: Args | null, doc: The parameters; null if there is no list., is: (n) }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: n * 2 }
    keyword_l: { type: Loc, doc: The keyword., is: def }
    name_l: { type: Loc, doc: The name., is: double }
    end_l: { type: Loc | null, doc: The `end`; null in an endless method., is: end }
    assignment_l: { type: Loc | null, doc: The `=` of an endless method; otherwise null., is: null }
    expression_l: { type: Loc, doc: The whole node., is: def double(n) n * 2 end }

Defined:
  doc: A `defined?` test.
  example: defined?(Rails)
  fields:
    value: { type: Node, doc: The expression in question., is: Rails }
    keyword_l: { type: Loc, doc: The keyword., is: defined? }
    begin_l: { type: Loc | null, doc: "The opening parenthesis, if any.", is: ( }
    end_l: { type: Loc | null, doc: "The closing parenthesis, if any.", is: ) }
    expression_l: { type: Loc, doc: The whole node., is: defined?(Rails) }

Defs:
  doc: A definition of a method on one object.
  example: def self.build(size) = new(size)
  fields:
    definee: { type: Node, doc: The object that gets the method., is: self }
    name: { type: string, doc: The name of the method., is: build }
    args: { type: Args | null, doc: The parameters; null if there is no list., is: (size) }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: new(size) }
    keyword_l: { type: Loc, doc: The keyword., is: def }
    operator_l: { type: Loc, doc: The `.` or `::`., is: "." }
    name_l: { type: Loc, doc: The name., is: build }
    assignment_l: { type: Loc | null, doc: The `=` of an endless method; otherwise null., is: "=" }
    end_l: { type: Loc | null, doc: The `end`; null in an endless method., is: null }
    expression_l: { type: Loc, doc: The whole node., is: def self.build(size) = new(size) }

Dstr:
  doc: A string in several parts, from interpolation or adjacent literals.
  example: "%(Hi #{name})"
  fields:
    parts:
      type: "(StringPart | Dstr | Heredoc)[]"
      doc: The pieces of text and the interpolations.
      is: ["Hi ", "#{name}"]
    begin_l: { type: Loc | null, doc: The opening quote; null for adjacent literals and inside `%W`., is: "%(" }
    end_l: { type: Loc | null, doc: The closing quote; null where there is no opening one., is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "%(Hi #{name})" }

Dsym:
  doc: A symbol in several parts.
  example: :"get_#{field}"
  fields:
    parts: { type: "StringPart[]", doc: The pieces of text and the interpolations., is: [get_, "#{field}"] }
    begin_l: { type: Loc | null, doc: The opening quote; null inside `%I`., is: ':"' }
    end_l: { type: Loc | null, doc: The closing quote; null inside `%I`., is: '"' }
    expression_l: { type: Loc, doc: The whole node., is: ':"get_#{field}"' }

EFlipFlop:
  doc: A `...` in a condition. It turns on at its left side and, from the next test on, off at its right.
  example: show if first...last
  fields:
    left: { type: Node | null, doc: "The condition that turns it on, if any.", is: first }
    right: { type: Node | null, doc: "The condition that turns it off, if any.", is: last }
    operator_l: { type: Loc, doc: The dots., is: "..." }
    expression_l: { type: Loc, doc: The whole node., is: first...last }

EmptyElse:
  doc: An `else` without code in a `CaseMatch`. It matters, as it keeps a failed match from raising.
  example: case n; in 0 then zero else end
  fields:
    expression_l: { type: Loc, doc: The whole node., is: else }

Encoding:
  doc: The keyword for the encoding of the file.
  example: __ENCODING__
  fields:
    expression_l: { type: Loc, doc: The whole node., is: __ENCODING__ }

Ensure:
  doc: Code with an `ensure` clause. The `begin` and `end` belong to the parent.
  example: begin work ensure close end
  fields:
    body:
      {
        type: Node | null,
        statements: true,
        doc: "The guarded code, a `Rescue` if it has such clauses; null if empty.",
        is: work,
      }
    ensure: { type: Node | null, statements: true, doc: The code that always runs; null if empty., is: close }
    keyword_l: { type: Loc, doc: The keyword., is: ensure }
    expression_l: { type: Loc, doc: The whole node., is: work ensure close }

Erange:
  doc: A range that leaves out its end.
  example: 0...size
  fields:
    left: { type: Node | null, doc: The start; null in a beginless range., is: "0" }
    right: { type: Node | null, doc: The end; null in an endless range., is: size }
    operator_l: { type: Loc, doc: The dots., is: "..." }
    expression_l: { type: Loc, doc: The whole node., is: 0...size }

"False":
  doc: The value `false`.
  example: "false"
  fields:
    expression_l: { type: Loc, doc: The whole node., is: "false" }

File:
  doc: The keyword for the name of the file.
  example: __FILE__
  fields:
    expression_l: { type: Loc, doc: The whole node., is: __FILE__ }

FindPattern:
  doc: A pattern that searches a sequence, with a splat at each end.
  example: list in [*, 0, *rest]
  fields:
    elements: { type: "(Pattern | MatchRest)[]", doc: "The patterns, both splats included.", is: ["*", "0", "*rest"] }
    begin_l: { type: Loc | null, doc: "The opening bracket, if any.", is: "[" }
    end_l: { type: Loc | null, doc: "The closing bracket, if any.", is: "]" }
    expression_l: { type: Loc, doc: The whole node., is: "[*, 0, *rest]" }

Float:
  doc: A floating-point number.
  example: "-1.5e3"
  fields:
    value: { type: string, doc: "The number as written, with its sign.", is: "-1.5e3" }
    operator_l: { type: Loc | null, doc: "The sign, if any.", is: "-" }
    expression_l: { type: Loc, doc: The whole node., is: "-1.5e3" }

For:
  doc: A `for` loop.
  example: for row in table do show row end
  fields:
    iterator: { type: Target | Mlhs, doc: The target that gets each element., is: row }
    iteratee: { type: Node, doc: The collection., is: table }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: show row }
    keyword_l: { type: Loc, doc: The keyword., is: for }
    operator_l: { type: Loc, doc: The `in`., is: in }
    begin_l: { type: Loc, doc: "The `do`, or the `;` or line break in its place.", is: do }
    end_l: { type: Loc, doc: The closing keyword., is: end }
    expression_l: { type: Loc, doc: The whole node., is: for row in table do show row end }

ForwardArg:
  doc: The parameter `...`, which takes all arguments to pass them on.
  example: def log(...) end
  fields:
    expression_l: { type: Loc, doc: The whole node., is: "..." }

ForwardedArgs:
  doc: The argument `...`, which passes on what a `ForwardArg` took.
  example: def log(...) = write(...)
  fields:
    expression_l: { type: Loc, doc: The whole node., is: "..." }

ForwardedKwrestarg:
  doc: A bare `**` that passes on the anonymous keyword parameters. Since Ruby 3.2.
  example: def log(**) = write(**)
  fields:
    expression_l: { type: Loc, doc: The whole node., is: "**" }

ForwardedRestarg:
  doc: A bare `*` that passes on the anonymous rest parameter. Since Ruby 3.2.
  example: def log(*) = write(*)
  fields:
    expression_l: { type: Loc, doc: The whole node., is: "*" }

Gvar:
  doc: A read of a global variable.
  example: $stdout
  fields:
    name: { type: string, doc: "The name, with its `$`.", is: $stdout }
    expression_l: { type: Loc, doc: The whole node., is: $stdout }

Gvasgn:
  doc: An assignment to a global variable.
  example: $debug = true
  fields:
    name: { type: string, doc: "The name, with its `$`.", is: $debug }
    value:
      type: Node | null
      doc: What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`).
      is: "true"
    name_l: { type: Loc, doc: The name., is: $debug }
    operator_l: { type: Loc | null, doc: The equals sign; null if there is no `value`., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: $debug = true }

Hash:
  doc: A hash literal. See `Kwargs` for keyword arguments.
  example: "{ id: 7, **rest }"
  fields:
    pairs:
      type: "(Pair | Kwsplat | ForwardedKwrestarg)[]"
      doc: The pairs and double splats.
      is: ["id: 7", "**rest"]
    begin_l: { type: Loc | null, doc: "The opening brace, if any.", is: "{" }
    end_l: { type: Loc | null, doc: "The closing brace, if any.", is: "}" }
    expression_l: { type: Loc, doc: The whole node., is: "{ id: 7, **rest }" }

HashPattern:
  doc: A pattern that matches by key.
  example: "user in { age: 18, name: }"
  fields:
    elements:
      type: "(Pair | MatchVar | MatchRest | MatchNilPattern)[]"
      doc: "The pairs, the bare keys and the rest."
      is: ["age: 18", "name:"]
    begin_l: { type: Loc | null, doc: "The opening brace, if any.", is: "{" }
    end_l: { type: Loc | null, doc: "The closing brace, if any.", is: "}" }
    expression_l: { type: Loc, doc: The whole node., is: "{ age: 18, name: }" }

Heredoc:
  doc: A here document. Its text lies outside its `expression_l`, on the lines below.
  example: "<<~TEXT\n  Hello\nTEXT\n"
  fields:
    parts: { type: "StringPart[]", doc: The pieces of text and the interpolations., is: ["  Hello\n"] }
    heredoc_body_l: { type: Loc, doc: "The lines of text, without the terminator.", is: "  Hello\n" }
    heredoc_end_l: { type: Loc, doc: The terminator., is: TEXT }
    expression_l: { type: Loc, doc: The opener alone., is: "<<~TEXT" }

If:
  doc: An `if`, `unless` or `elsif` with its branches.
  example: if ready then go else wait end
  reordered: true
  fields:
    cond: { type: Node, doc: The condition., is: ready }
    if_true:
      type: Node | null
      statements: true
      doc: The code for a truthy condition (in `unless`, the `else` branch); null if empty.
      is: go
    if_false:
      type: Node | null
      statements: true
      doc: The code for a falsy condition, another `If` for `elsif`; null if empty.
      is: wait
    keyword_l: { type: Loc, doc: "The `if`, `unless` or `elsif`.", is: if }
    begin_l: { type: Loc, doc: "The `then`, or the `;` or line break in its place.", is: then }
    else_l: { type: Loc | null, doc: "The `else` or `elsif` that follows, if any.", is: else }
    end_l: { type: Loc | null, doc: The `end`; null in an `elsif`., is: end }
    expression_l: { type: Loc, doc: The whole node., is: if ready then go else wait end }

IfGuard:
  doc: An `if` after the pattern of an `in` branch.
  example: case n; in x if x > 0 then x end
  fields:
    cond: { type: Node, doc: What must be truthy for the branch to match., is: x > 0 }
    keyword_l: { type: Loc, doc: The keyword., is: if }
    expression_l: { type: Loc, doc: The whole node., is: if x > 0 }

IFlipFlop:
  doc: A `..` in a condition. It turns on at its left side and off at its right, even in the same test.
  example: show if first..last
  fields:
    left: { type: Node | null, doc: "The condition that turns it on, if any.", is: first }
    right: { type: Node | null, doc: "The condition that turns it off, if any.", is: last }
    operator_l: { type: Loc, doc: The dots., is: ".." }
    expression_l: { type: Loc, doc: The whole node., is: first..last }

IfMod:
  doc: A statement followed by `if` or `unless`.
  example: save if valid
  reordered: true
  fields:
    cond: { type: Node, doc: The condition., is: valid }
    if_true: { type: Node | null, statements: true, doc: The statement before `if`; null for `unless`., is: save }
    if_false: { type: Node | null, statements: true, doc: The statement before `unless`; null for `if`., is: null }
    keyword_l: { type: Loc, doc: The `if` or `unless`., is: if }
    expression_l: { type: Loc, doc: The whole node., is: save if valid }

IfTernary:
  doc: The conditional operator.
  example: "done ? stop : go"
  fields:
    cond: { type: Node, doc: The condition., is: done }
    if_true: { type: Node, doc: The value for a truthy condition., is: stop }
    if_false: { type: Node, doc: The value for a falsy condition., is: go }
    question_l: { type: Loc, doc: The question mark., is: "?" }
    colon_l: { type: Loc, doc: The colon., is: ":" }
    expression_l: { type: Loc, doc: The whole node., is: "done ? stop : go" }

Index:
  doc: A read with square brackets.
  example: grid[row, col]
  fields:
    recv: { type: Node, doc: What is indexed., is: grid }
    indexes: { type: "Node[]", doc: The arguments in the brackets., is: [row, col] }
    begin_l: { type: Loc, doc: The opening bracket., is: "[" }
    end_l: { type: Loc, doc: The closing bracket., is: "]" }
    expression_l: { type: Loc, doc: The whole node., is: "grid[row, col]" }

IndexAsgn:
  doc: An assignment with square brackets.
  example: cache[key] = 1
  fields:
    recv: { type: Node, doc: What is indexed., is: cache }
    indexes: { type: "Node[]", doc: The arguments in the brackets., is: [key] }
    value:
      type: Node | null
      doc: What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`).
      is: "1"
    begin_l: { type: Loc, doc: The opening bracket., is: "[" }
    end_l: { type: Loc, doc: The closing bracket., is: "]" }
    operator_l: { type: Loc | null, doc: The equals sign; null if there is no `value`., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: "cache[key] = 1" }

InPattern:
  doc: One `in` branch of a `CaseMatch`.
  example: case pair; in [a, b] if a then b end
  fields:
    pattern: { type: Pattern, doc: The pattern., is: "[a, b]" }
    guard: { type: IfGuard | UnlessGuard | null, doc: "The condition after the pattern, if any.", is: if a }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: b }
    keyword_l: { type: Loc, doc: The keyword., is: in }
    begin_l: { type: Loc, doc: "The `then`, or the `;` or line break in its place.", is: then }
    expression_l: { type: Loc, doc: The whole node., is: "in [a, b] if a then b" }

Int:
  doc: An integer.
  example: "-42"
  fields:
    value: { type: string, doc: "The number as written, with its sign.", is: "-42" }
    operator_l: { type: Loc | null, doc: "The sign, if any.", is: "-" }
    expression_l: { type: Loc, doc: The whole node., is: "-42" }

Irange:
  doc: A range that includes its end.
  example: 1..last
  fields:
    left: { type: Node | null, doc: The start; null in a beginless range., is: "1" }
    right: { type: Node | null, doc: The end; null in an endless range., is: last }
    operator_l: { type: Loc, doc: The dots., is: ".." }
    expression_l: { type: Loc, doc: The whole node., is: 1..last }

Itblock:
  doc: A call with a block that uses the implicit parameter `it`. Since Ruby 3.4.
  example: names.map { it.upcase }
  fields:
    call: { type: BlockOwner, doc: "The call that gets the block, or a `Lambda`.", is: names.map }
    body: { type: Node, statements: true, doc: "The code, in which `it` is an `Lvar`.", is: it.upcase }
    begin_l: { type: Loc, doc: "The `{` or `do`.", is: "{" }
    end_l: { type: Loc, doc: "The `}` or `end`.", is: "}" }
    expression_l: { type: Loc, doc: The whole node., is: "names.map { it.upcase }" }

Ivar:
  doc: A read of an instance variable.
  example: "@name"
  fields:
    name: { type: string, doc: "The name, with its `@`.", is: "@name" }
    expression_l: { type: Loc, doc: The whole node., is: "@name" }

Ivasgn:
  doc: An assignment to an instance variable.
  example: "@size = 3"
  fields:
    name: { type: string, doc: "The name, with its `@`.", is: "@size" }
    value:
      type: Node | null
      doc: What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`).
      is: "3"
    name_l: { type: Loc, doc: The name., is: "@size" }
    operator_l: { type: Loc | null, doc: The equals sign; null if there is no `value`., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: "@size = 3" }

Kwarg:
  doc: A required keyword parameter.
  example: def open(path:) end
  fields:
    name: { type: string, doc: Its name., is: path }
    name_l: { type: Loc, doc: "The name, without the colon.", is: path }
    expression_l: { type: Loc, doc: The whole node., is: "path:" }

Kwargs:
  doc: The keyword arguments of a call, written without braces.
  example: "open(mode: 1, **rest)"
  fields:
    pairs:
      type: "(Pair | Kwsplat | ForwardedKwrestarg)[]"
      doc: The pairs and double splats.
      is: ["mode: 1", "**rest"]
    expression_l: { type: Loc, doc: The whole node., is: "mode: 1, **rest" }

KwBegin:
  doc: A `begin` ... `end` block.
  example: begin load; run end
  fields:
    statements:
      {
        type: "Node[]",
        statements: true,
        doc: "The statements, or one `Rescue` or `Ensure` that holds them.",
        is: [load, run],
      }
    begin_l: { type: Loc, doc: The keyword., is: begin }
    end_l: { type: Loc, doc: The closing keyword., is: end }
    expression_l: { type: Loc, doc: The whole node., is: begin load; run end }

Kwnilarg:
  doc: The parameter `**nil`, which refuses keywords.
  example: def add(**nil) end
  fields:
    name_l: { type: Loc, doc: The `nil`., is: nil }
    expression_l: { type: Loc, doc: The whole node., is: "**nil" }

Kwoptarg:
  doc: A keyword parameter with a default.
  example: "def fetch(tries: 3) end"
  fields:
    name: { type: string, doc: Its name., is: tries }
    default: { type: Node, doc: The value when the caller gives none., is: "3" }
    name_l: { type: Loc, doc: "The name, without the colon.", is: tries }
    expression_l: { type: Loc, doc: The whole node., is: "tries: 3" }

Kwrestarg:
  doc: A parameter that collects the remaining keywords.
  example: def tag(**options) end
  fields:
    name: { type: string | null, doc: Its name; null for a bare `**`., is: options }
    operator_l: { type: Loc, doc: The two stars., is: "**" }
    name_l: { type: Loc | null, doc: The name; null for a bare `**`., is: options }
    expression_l: { type: Loc, doc: The whole node., is: "**options" }

Kwsplat:
  doc: A hash spread into another hash or into keyword arguments.
  example: tag(**options)
  fields:
    value: { type: Node, doc: What is spread., is: options }
    operator_l: { type: Loc, doc: The two stars., is: "**" }
    expression_l: { type: Loc, doc: The whole node., is: "**options" }

Lambda:
  doc: The arrow of a lambda. It stands as the `call` of a block node.
  example: ->(n) { n + 1 }
  fields:
    expression_l: { type: Loc, doc: The whole node., is: -> }

Line:
  doc: The keyword for the current line number.
  example: __LINE__
  fields:
    expression_l: { type: Loc, doc: The whole node., is: __LINE__ }

Lvar:
  doc: A read of a local variable. A name that nothing above it declares is a `Send`.
  example: total = 0; total
  fields:
    name: { type: string, doc: The name., is: total }
    expression_l: { type: Loc, doc: The whole node., is: total }

Lvasgn:
  doc: An assignment to a local variable.
  example: total = 0
  fields:
    name: { type: string, doc: The name., is: total }
    value:
      type: Node | null
      doc: What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`).
      is: "0"
    name_l: { type: Loc, doc: The name., is: total }
    operator_l: { type: Loc | null, doc: The equals sign; null if there is no `value`., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: total = 0 }

Masgn:
  doc: An assignment to several targets at once.
  example: head, tail = 1, 2
  fields:
    lhs: { type: Mlhs, doc: The targets., is: "head, tail" }
    rhs: { type: Node, doc: The value; an `Array` if several are listed., is: "1, 2" }
    operator_l: { type: Loc, doc: The equals sign., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: "head, tail = 1, 2" }

MatchAlt:
  doc: A pattern with two alternatives.
  example: code in 200 | 204
  fields:
    lhs: { type: Pattern, doc: The pattern tried first., is: "200" }
    rhs: { type: Pattern, doc: The pattern tried next., is: "204" }
    operator_l: { type: Loc, doc: The bar., is: "|" }
    expression_l: { type: Loc, doc: The whole node., is: 200 | 204 }

MatchAs:
  doc: A pattern whose match is given a name.
  example: id in Integer => number
  fields:
    value: { type: Pattern, doc: The pattern., is: Integer }
    as: { type: MatchVar, doc: The variable that gets the match., is: number }
    operator_l: { type: Loc, doc: The arrow., is: "=>" }
    expression_l: { type: Loc, doc: The whole node., is: Integer => number }

MatchCurrentLine:
  doc: A regexp literal as a condition, which tests the last line read (`$_`).
  example: show if /todo/
  fields:
    re: { type: Regexp, doc: The regexp., is: /todo/ }
    expression_l: { type: Loc, doc: The whole node., is: /todo/ }

MatchNilPattern:
  doc: The `**nil` of a hash pattern, which refuses other keys.
  example: user in { id:, **nil }
  fields:
    operator_l: { type: Loc, doc: The two stars., is: "**" }
    name_l: { type: Loc, doc: The `nil`., is: nil }
    expression_l: { type: Loc, doc: The whole node., is: "**nil" }

MatchPattern:
  doc: A one-line match that raises if it fails.
  example: pair => [a, b]
  fields:
    value: { type: Node, doc: The subject., is: pair }
    pattern: { type: Pattern, doc: The pattern., is: "[a, b]" }
    operator_l: { type: Loc, doc: The arrow., is: "=>" }
    expression_l: { type: Loc, doc: The whole node., is: "pair => [a, b]" }

MatchPatternP:
  doc: A one-line match that gives true or false.
  example: pair in [a, b]
  fields:
    value: { type: Node, doc: The subject., is: pair }
    pattern: { type: Pattern, doc: The pattern., is: "[a, b]" }
    operator_l: { type: Loc, doc: The keyword., is: in }
    expression_l: { type: Loc, doc: The whole node., is: "pair in [a, b]" }

MatchRest:
  doc: The part of a pattern that takes what remains, with `*` or `**`.
  example: list in [first, *others]
  fields:
    name: { type: MatchVar | null, doc: The variable that gets it; null for a bare splat., is: others }
    operator_l: { type: Loc, doc: The `*` or `**`., is: "*" }
    expression_l: { type: Loc, doc: The whole node., is: "*others" }

MatchVar:
  doc: A variable that a pattern binds.
  example: "user in { name: }"
  fields:
    name: { type: string, doc: The name., is: name }
    name_l: { type: Loc, doc: "The name, without the colon or quotes of a key.", is: name }
    expression_l: { type: Loc, doc: The whole node., is: "name:" }

MatchWithLvasgn:
  doc: A match with a regexp literal, free of dynamic parts, on the left. Its named groups become local variables.
  example: /(?<year>\d+)/ =~ date
  fields:
    re: { type: Regexp, doc: The regexp., is: /(?<year>\d+)/ }
    value: { type: Node, doc: What is searched., is: date }
    operator_l: { type: Loc, doc: The operator., is: "=~" }
    expression_l: { type: Loc, doc: The whole node., is: /(?<year>\d+)/ =~ date }

Missing:
  doc: An expression that should be there and is not. Only in trees parsed with `recover`.
  example: "total = "
  recover: true
  fields:
    expression_l: { type: Loc, doc: The empty range where it belongs., is: "" }

Mlhs:
  doc: A list of targets, or a parameter that takes its argument apart.
  example: (key, value) = entry
  fields:
    items: { type: "(Target | Splat | Mlhs | Arg | Restarg)[]", doc: The targets., is: [key, value] }
    begin_l: { type: Loc | null, doc: "The opening parenthesis, if any.", is: ( }
    end_l: { type: Loc | null, doc: "The closing parenthesis, if any.", is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "(key, value)" }

Module:
  doc: A module definition.
  example: module Tools; setup end
  fields:
    name: { type: Const, doc: The constant that names it., is: Tools }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: setup }
    keyword_l: { type: Loc, doc: The keyword., is: module }
    end_l: { type: Loc, doc: The closing keyword., is: end }
    expression_l: { type: Loc, doc: The whole node., is: module Tools; setup end }

Next:
  doc: A jump to the next turn of a loop or block.
  example: map { next 0 }
  fields:
    args: { type: "Node[]", doc: The values that this turn ends with., is: ["0"] }
    keyword_l: { type: Loc, doc: The keyword., is: next }
    expression_l: { type: Loc, doc: The whole node., is: next 0 }

Nil:
  doc: The value `nil`.
  example: nil
  fields:
    expression_l: { type: Loc, doc: The whole node., is: nil }

NthRef:
  doc: A numbered group of the last regexp match.
  example: $2
  fields:
    name: { type: string, doc: "The digits, without the `$`.", is: "2" }
    expression_l: { type: Loc, doc: The whole node., is: $2 }

Numblock:
  doc: A call with a block that uses the numbered parameters `_1` to `_9`.
  example: sums.reduce { _1 + _2 }
  fields:
    call: { type: BlockOwner, doc: "The call that gets the block, or a `Lambda`.", is: sums.reduce }
    numargs: { type: number, doc: The highest number used., is: 2 }
    body: { type: Node, statements: true, doc: The code., is: _1 + _2 }
    begin_l: { type: Loc, doc: "The `{` or `do`.", is: "{" }
    end_l: { type: Loc, doc: "The `}` or `end`.", is: "}" }
    expression_l: { type: Loc, doc: The whole node., is: "sums.reduce { _1 + _2 }" }

OpAsgn:
  doc: An assignment combined with a binary operator. See `AndAsgn` and `OrAsgn` for the logical ones.
  example: total += price
  fields:
    recv: { type: Target, doc: "The target, without a value of its own.", is: total }
    operator: { type: string, doc: "The operator, without the `=`.", is: + }
    value: { type: Node, doc: The right operand., is: price }
    operator_l: { type: Loc, doc: "The operator, with the `=`.", is: += }
    expression_l: { type: Loc, doc: The whole node., is: total += price }

Optarg:
  doc: A positional parameter with a default.
  example: def pad(width = 8) end
  fields:
    name: { type: string, doc: Its name., is: width }
    default: { type: Node, doc: The value when the caller gives none., is: "8" }
    name_l: { type: Loc, doc: The name., is: width }
    operator_l: { type: Loc, doc: The equals sign., is: "=" }
    expression_l: { type: Loc, doc: The whole node., is: width = 8 }

Or:
  doc: A disjunction, with `||` or `or`.
  example: cached || fetch
  fields:
    lhs: { type: Node, doc: The operand that always runs., is: cached }
    rhs: { type: Node, doc: The operand that runs if the first is falsy., is: fetch }
    operator_l: { type: Loc, doc: The operator., is: "||" }
    expression_l: { type: Loc, doc: The whole node., is: cached || fetch }

OrAsgn:
  doc: An assignment made only if the target is falsy or unset.
  example: "@list ||= []"
  fields:
    recv: { type: Target, doc: "The target, without a value of its own.", is: "@list" }
    value: { type: Node, doc: What is assigned., is: "[]" }
    operator_l: { type: Loc, doc: The operator., is: "||=" }
    expression_l: { type: Loc, doc: The whole node., is: "@list ||= []" }

Pair:
  doc: A key and its value, in a hash, keyword arguments or a hash pattern.
  example: "{ :id => 7 }"
  fields:
    key: { type: Node, doc: The key; a symbol for `key:`., is: ":id" }
    value:
      type: Node
      doc: "The value. If it is left out, as in `{ id: }`, the variable or call that the key names."
      is: "7"
    operator_l: { type: Loc, doc: "The `=>`, or the colon after the key.", is: "=>" }
    expression_l: { type: Loc, doc: The whole node., is: ":id => 7" }

Pin:
  doc: A pattern that compares with a value instead of binding a name.
  example: id in ^@wanted
  fields:
    var:
      type: Lvar | Ivar | Cvar | Gvar | Begin | Send
      doc: "The variable, or an expression in parentheses. A recovered tree has a `Send` for an unknown name."
      is: "@wanted"
    selector_l: { type: Loc, doc: The caret., is: ^ }
    expression_l: { type: Loc, doc: The whole node., is: ^@wanted }

Postexe:
  doc: An `END` block, which runs when the program exits.
  example: END { report }
  fields:
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: report }
    keyword_l: { type: Loc, doc: The keyword., is: END }
    begin_l: { type: Loc, doc: The opening brace., is: "{" }
    end_l: { type: Loc, doc: The closing brace., is: "}" }
    expression_l: { type: Loc, doc: The whole node., is: "END { report }" }

Preexe:
  doc: A `BEGIN` block, which runs before the rest of the file.
  example: BEGIN { setup }
  fields:
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: setup }
    keyword_l: { type: Loc, doc: The keyword., is: BEGIN }
    begin_l: { type: Loc, doc: The opening brace., is: "{" }
    end_l: { type: Loc, doc: The closing brace., is: "}" }
    expression_l: { type: Loc, doc: The whole node., is: "BEGIN { setup }" }

Procarg0:
  doc: The only parameter of a block, if it is a required one without a trailing comma.
  example: each { |(key, value)| }
  fields:
    args:
      type: "(Arg | Restarg | Mlhs)[]"
      doc: "The `Arg`, or the parameters in the parentheses."
      is: [key, value]
    begin_l: { type: Loc | null, doc: "The opening parenthesis, if any.", is: ( }
    end_l: { type: Loc | null, doc: "The closing parenthesis, if any.", is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "(key, value)" }

Rational:
  doc: A rational number.
  example: -3r
  fields:
    value: { type: string, doc: "The number as written, with its sign.", is: -3r }
    operator_l: { type: Loc | null, doc: "The sign, if any.", is: "-" }
    expression_l: { type: Loc, doc: The whole node., is: -3r }

Redo:
  doc: A jump back to the start of this turn of a loop or block.
  example: loop { redo }
  fields:
    expression_l: { type: Loc, doc: The whole node., is: redo }

Regexp:
  doc: A regular expression literal.
  example: "%r[^#{word}]i"
  fields:
    parts: { type: "StringPart[]", doc: The pieces of text and the interpolations., is: [^, "#{word}"] }
    options: { type: RegOpt | null, doc: The flags; null if there are none., is: i }
    begin_l: { type: Loc, doc: The opening delimiter., is: "%r[" }
    end_l: { type: Loc, doc: "The closing delimiter, without the flags.", is: "]" }
    expression_l: { type: Loc, doc: The whole node., is: "%r[^#{word}]i" }

RegOpt:
  doc: The flags after a regexp literal.
  example: /a b/xi
  fields:
    options: { type: string | null, doc: "The letters, sorted, each once.", is: ix }
    expression_l: { type: Loc, doc: The whole node., is: xi }

Rescue:
  doc: Code with `rescue` clauses, or with a `rescue` modifier.
  example: begin work; rescue then undo else commit end
  fields:
    body: { type: Node | null, statements: true, doc: The guarded code; null if empty., is: work }
    rescue_bodies: { type: "RescueBody[]", doc: The clauses., is: [rescue then undo] }
    else:
      {
        type: Node | null,
        statements: true,
        doc: The code that runs if nothing was raised; null if absent or empty.,
        is: commit,
      }
    else_l: { type: Loc | null, doc: "The `else`, if any.", is: else }
    expression_l: { type: Loc, doc: The whole node., is: work; rescue then undo else commit }

RescueBody:
  doc: One `rescue` clause.
  example: begin; rescue IOError, Timeout => error then undo end
  fields:
    exc_list:
      type: Array | null
      doc: The classes to catch; null if none is named.
      is: "IOError, Timeout"
    exc_var: { type: Target | null, doc: "The target that gets the exception, if any.", is: error }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: undo }
    keyword_l: { type: Loc, doc: The keyword., is: rescue }
    assoc_l: { type: Loc | null, doc: "The `=>`, if any.", is: "=>" }
    begin_l:
      type: Loc | null
      doc: The `then`, or the `;` or line break in its place; null for a modifier.
      is: then
    expression_l: { type: Loc, doc: The whole node., is: "rescue IOError, Timeout => error then undo" }

Restarg:
  doc: A parameter that collects the remaining positional arguments.
  example: def sum(*terms) end
  fields:
    name: { type: string | null, doc: Its name; null for a bare `*`., is: terms }
    operator_l: { type: Loc, doc: The star., is: "*" }
    name_l: { type: Loc | null, doc: The name; null for a bare `*`., is: terms }
    expression_l: { type: Loc, doc: The whole node., is: "*terms" }

Retry:
  doc: A jump from a `rescue` clause back to the guarded code.
  example: begin connect; rescue; retry end
  fields:
    expression_l: { type: Loc, doc: The whole node., is: retry }

Return:
  doc: A jump out of a method.
  example: return sum, count
  fields:
    args: { type: "Node[]", doc: The values returned., is: [sum, count] }
    keyword_l: { type: Loc, doc: The keyword., is: return }
    expression_l: { type: Loc, doc: The whole node., is: "return sum, count" }

SClass:
  doc: The body of an object's singleton class.
  example: class << self; setup end
  fields:
    expr: { type: Node, doc: The object., is: self }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: setup }
    keyword_l: { type: Loc, doc: The keyword., is: class }
    operator_l: { type: Loc, doc: The `<<`., is: "<<" }
    end_l: { type: Loc, doc: The closing keyword., is: end }
    expression_l: { type: Loc, doc: The whole node., is: class << self; setup end }

Self_:
  doc: The current object.
  example: self
  fields:
    expression_l: { type: Loc, doc: The whole node., is: self }

Send:
  doc: A method call. Operators and attribute assignments are calls too.
  example: list.insert(0, item)
  fields:
    recv: { type: Node | null, doc: The receiver; null if none is written., is: list }
    method_name:
      type: string
      doc: The method. A setter's name ends in `=`, that of a unary plus or minus in `@`.
      is: insert
    args: { type: "Node[]", doc: "The arguments; for a setter, the assigned value.", is: ["0", item] }
    dot_l: { type: Loc | null, doc: "The `.` or `::`, if any.", is: "." }
    selector_l: { type: Loc | null, doc: The name or operator; null in `callable.()`., is: insert }
    begin_l: { type: Loc | null, doc: "The opening parenthesis, if any.", is: ( }
    end_l: { type: Loc | null, doc: "The closing parenthesis, if any.", is: ) }
    operator_l: { type: Loc | null, doc: The `=` of a setter call; otherwise null., is: null }
    expression_l: { type: Loc, doc: The whole node., is: "list.insert(0, item)" }

Shadowarg:
  doc: A variable local to a block, declared after `;` in its parameters.
  example: each { |item; scratch| }
  fields:
    name: { type: string, doc: Its name., is: scratch }
    expression_l: { type: Loc, doc: The whole node., is: scratch }

Skipped:
  doc: Source that could not be read, standing as a statement. Only in trees parsed with `recover`.
  example: "first\n]\nsecond"
  recover: true
  fields:
    expression_l: { type: Loc, doc: The source that was passed over., is: "]" }

Splat:
  doc: A list spread into arguments or elements, or the target that takes the remaining values.
  example: sum(*terms)
  fields:
    value: { type: Node | null, doc: What is spread or assigned to; null for a bare `*` among targets., is: terms }
    operator_l: { type: Loc, doc: The star., is: "*" }
    expression_l: { type: Loc, doc: The whole node., is: "*terms" }

Str:
  doc: A plain string, a character literal, or one piece of text in a longer literal.
  example: "%q(hello)"
  fields:
    value: { type: Uint8Array, doc: "The bytes, with escapes resolved. They need not be valid UTF-8.", is: hello }
    begin_l: { type: Loc | null, doc: "The opening quote, or the `?` of a character; null for a piece.", is: "%q(" }
    end_l: { type: Loc | null, doc: The closing quote; null for a character or a piece., is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "%q(hello)" }

Super:
  doc: A call of the inherited method with explicit arguments. See `ZSuper` for the bare keyword.
  example: super(name, 1)
  fields:
    args: { type: "Node[]", doc: The arguments., is: [name, "1"] }
    keyword_l: { type: Loc, doc: The keyword., is: super }
    begin_l: { type: Loc | null, doc: "The opening parenthesis, if any.", is: ( }
    end_l: { type: Loc | null, doc: "The closing parenthesis, if any.", is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "super(name, 1)" }

Sym:
  doc: A plain symbol, a hash key with a colon, or a method name after `alias` or `undef`.
  example: :"full name"
  fields:
    name: { type: Uint8Array, doc: "The bytes, with escapes resolved.", is: full name }
    begin_l: { type: Loc | null, doc: "The leading colon or the opening quote, if any.", is: ':"' }
    end_l: { type: Loc | null, doc: "The closing quote, if any.", is: '"' }
    expression_l: { type: Loc, doc: The whole node., is: ':"full name"' }

"True":
  doc: The value `true`.
  example: "true"
  fields:
    expression_l: { type: Loc, doc: The whole node., is: "true" }

Undef:
  doc: A removal of methods.
  example: undef save, :load
  fields:
    names: { type: "(Sym | Dsym)[]", doc: "The methods, as symbols.", is: [save, ":load"] }
    keyword_l: { type: Loc, doc: The keyword., is: undef }
    expression_l: { type: Loc, doc: The whole node., is: "undef save, :load" }

UnlessGuard:
  doc: An `unless` after the pattern of an `in` branch.
  example: case n; in x unless x < 0 then x end
  fields:
    cond: { type: Node, doc: What must be falsy for the branch to match., is: x < 0 }
    keyword_l: { type: Loc, doc: The keyword., is: unless }
    expression_l: { type: Loc, doc: The whole node., is: unless x < 0 }

Until:
  doc: A loop that checks its condition first, and runs while it is falsy.
  example: until empty? do work end
  reordered: true
  fields:
    cond: { type: Node, doc: The condition., is: empty? }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: work }
    keyword_l: { type: Loc, doc: The keyword., is: until }
    begin_l: { type: Loc | null, doc: "The `do`, or the `;` or line break in its place; null for a modifier.", is: do }
    end_l: { type: Loc | null, doc: The `end`; null for a modifier., is: end }
    expression_l: { type: Loc, doc: The whole node., is: until empty? do work end }

UntilPost:
  doc: A `begin` block followed by `until`, which runs once before the first check.
  example: begin work end until empty?
  reordered: true
  fields:
    cond: { type: Node, doc: The condition., is: empty? }
    body: { type: KwBegin, doc: The code., is: begin work end }
    keyword_l: { type: Loc, doc: The keyword., is: until }
    expression_l: { type: Loc, doc: The whole node., is: begin work end until empty? }

When:
  doc: One `when` branch of a `Case`.
  example: case day when 6, 7 then rest end
  fields:
    patterns: { type: "Node[]", doc: What the subject is compared with., is: ["6", "7"] }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: rest }
    keyword_l: { type: Loc, doc: The keyword., is: when }
    begin_l: { type: Loc, doc: "The `then`, or the `;` or line break in its place.", is: then }
    expression_l: { type: Loc, doc: The whole node., is: "when 6, 7 then rest" }

While:
  doc: A loop that checks its condition first, and runs while it is truthy.
  example: while ready? do work end
  reordered: true
  fields:
    cond: { type: Node, doc: The condition., is: ready? }
    body: { type: Node | null, statements: true, doc: The code; null if empty., is: work }
    keyword_l: { type: Loc, doc: The keyword., is: while }
    begin_l: { type: Loc | null, doc: "The `do`, or the `;` or line break in its place; null for a modifier.", is: do }
    end_l: { type: Loc | null, doc: The `end`; null for a modifier., is: end }
    expression_l: { type: Loc, doc: The whole node., is: while ready? do work end }

WhilePost:
  doc: A `begin` block followed by `while`, which runs once before the first check.
  example: begin work end while ready?
  reordered: true
  fields:
    cond: { type: Node, doc: The condition., is: ready? }
    body: { type: KwBegin, doc: The code., is: begin work end }
    keyword_l: { type: Loc, doc: The keyword., is: while }
    expression_l: { type: Loc, doc: The whole node., is: begin work end while ready? }

XHeredoc:
  doc: A here document that is run as a shell command. Its text lies outside its `expression_l`.
  example: "<<~`SHELL`\n  date\nSHELL\n"
  fields:
    parts: { type: "StringPart[]", doc: The pieces of text and the interpolations., is: ["  date\n"] }
    heredoc_body_l: { type: Loc, doc: "The lines of text, without the terminator.", is: "  date\n" }
    heredoc_end_l: { type: Loc, doc: The terminator., is: SHELL }
    expression_l: { type: Loc, doc: The opener alone., is: "<<~`SHELL`" }

Xstr:
  doc: A shell command, in backticks or `%x`.
  example: "%x(ls #{dir})"
  fields:
    parts: { type: "StringPart[]", doc: The pieces of text and the interpolations., is: ["ls ", "#{dir}"] }
    begin_l: { type: Loc, doc: The opening delimiter., is: "%x(" }
    end_l: { type: Loc, doc: The closing delimiter., is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "%x(ls #{dir})" }

Yield:
  doc: A call of the method's block.
  example: def each() yield(key, 1) end
  fields:
    args: { type: "Node[]", doc: The arguments., is: [key, "1"] }
    keyword_l: { type: Loc, doc: The keyword., is: yield }
    begin_l: { type: Loc | null, doc: "The opening parenthesis, if any.", is: ( }
    end_l: { type: Loc | null, doc: "The closing parenthesis, if any.", is: ) }
    expression_l: { type: Loc, doc: The whole node., is: "yield(key, 1)" }

ZSuper:
  doc: A bare `super`, which passes on the method's own arguments.
  example: super
  fields:
    expression_l: { type: Loc, doc: The whole node., is: super }
