// Generated from grammar/nodes.yaml by `npm run generate`. Do not edit.

import { type Loc, Node } from '../src/addons/compat/classes.js';

/** A second name for a method or a global variable. */
export class Alias extends Node {
  /** The new name. */
  declare to: Node;
  /** The existing name. */
  declare from: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(to: Node, from: Node, keyword_l: Loc, expression_l: Loc) {
    super();
    this.to = to;
    this.from = from;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A conjunction, with `&&` or `and`. */
export class And extends Node {
  /** The operand that always runs. */
  declare lhs: Node;
  /** The operand that runs if the first is truthy. */
  declare rhs: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An assignment made only if the target is truthy. */
export class AndAsgn extends Node {
  /** The target, without a value of its own. */
  declare recv: Node;
  /** What is assigned. */
  declare value: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, value: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.recv = recv;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A required positional parameter. */
export class Arg extends Node {
  /** Its name. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** The parameter list of a method, block or lambda. */
export class Args extends Node {
  /** The parameters. */
  declare args: Node[];
  /** The whole list, with its delimiters. */
  declare expression_l: Loc;
  /** The opening `(` or `|`; null in a bare list. */
  declare begin_l: Loc | null;
  /** The closing `)` or `|`; null in a bare list. */
  declare end_l: Loc | null;

  constructor(args: Node[], expression_l: Loc, begin_l: Loc | null, end_l: Loc | null) {
    super();
    this.args = args;
    this.expression_l = expression_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
  }
}

/** An array literal, a `%w` or `%i` list, or a bare list such as the right side of `a = 1, 2`. */
export class Array extends Node {
  /** The elements. */
  declare elements: Node[];
  /** The opener, such as `[` or `%w(`; null in a bare list. */
  declare begin_l: Loc | null;
  /** The closer; null in a bare list. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A pattern that matches a sequence element by element. */
export class ArrayPattern extends Node {
  /** The pattern for each element. */
  declare elements: Node[];
  /** The opening bracket, if any. */
  declare begin_l: Loc | null;
  /** The closing bracket, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** An array pattern that ends in a comma, and so allows further elements. */
export class ArrayPatternWithTail extends Node {
  /** The patterns for the first elements. */
  declare elements: Node[];
  /** The opening bracket, if any. */
  declare begin_l: Loc | null;
  /** The closing bracket, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A part of the last regexp match: `$&`, `$+`, `$'` or `` $` ``. */
export class BackRef extends Node {
  /** The name, with its `$`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** Several statements in a row, or any number in parentheses or in an interpolation. See `KwBegin` for the keyword. */
export class Begin extends Node {
  /** The statements. */
  declare statements: Node[];
  /** The `(` or `#{`; null in a bare sequence. */
  declare begin_l: Loc | null;
  /** The `)` or `}`; null in a bare sequence. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(statements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.statements = statements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A call together with its literal block, or a `->` lambda. */
export class Block extends Node {
  /** The call that gets the block, or a `Lambda`. */
  declare call: Node;
  /** The parameters; null if there is no list. */
  declare args: Node | null;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The `{` or `do`. */
  declare begin_l: Loc;
  /** The `}` or `end`. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(call: Node, args: Node | null, body: Node | null, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.call = call;
    this.args = args;
    this.body = body;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A parameter that receives the block. See `BlockPass` for the argument. */
export class Blockarg extends Node {
  /** Its name; null for a bare `&`. */
  declare name: string | null;
  /** The ampersand. */
  declare operator_l: Loc;
  /** The name; null for a bare `&`. */
  declare name_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string | null, operator_l: Loc, name_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** The parameter `&nil` of Ruby 4.1, which refuses a block. */
export class Blocknilarg extends Node {
  /** The `nil`. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name_l: Loc, expression_l: Loc) {
    super();
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** An argument that is passed as the block. See `Blockarg` for the parameter. */
export class BlockPass extends Node {
  /** What becomes the block; null for a bare `&`. */
  declare value: Node | null;
  /** The ampersand. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node | null, operator_l: Loc, expression_l: Loc) {
    super();
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A jump out of a loop or block. */
export class Break extends Node {
  /** The values that the loop ends with. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, expression_l: Loc) {
    super();
    this.args = args;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A `case` with `when` branches. */
export class Case extends Node {
  /** The subject; null if each branch is a condition by itself. */
  declare expr: Node | null;
  /** The branches. */
  declare when_bodies: Node[];
  /** The code after `else`; null if absent or empty. */
  declare else_body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `else`, if any. */
  declare else_l: Loc | null;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expr: Node | null, when_bodies: Node[], else_body: Node | null, keyword_l: Loc, else_l: Loc | null, end_l: Loc, expression_l: Loc) {
    super();
    this.expr = expr;
    this.when_bodies = when_bodies;
    this.else_body = else_body;
    this.keyword_l = keyword_l;
    this.else_l = else_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `case` with `in` branches. */
export class CaseMatch extends Node {
  /** The subject. */
  declare expr: Node;
  /** The branches. */
  declare in_bodies: Node[];
  /** The code after `else`, or an `EmptyElse`; null without `else`. */
  declare else_body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `else`, if any. */
  declare else_l: Loc | null;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expr: Node, in_bodies: Node[], else_body: Node | null, keyword_l: Loc, else_l: Loc | null, end_l: Loc, expression_l: Loc) {
    super();
    this.expr = expr;
    this.in_bodies = in_bodies;
    this.else_body = else_body;
    this.keyword_l = keyword_l;
    this.else_l = else_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** An assignment to a constant. */
export class Casgn extends Node {
  /** What stands before `::` (a `Cbase` if nothing does); null without `::`. */
  declare scope: Node | null;
  /** The name of the constant. */
  declare name: string;
  /** What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`). */
  declare value: Node | null;
  /** The `::`, if any. */
  declare double_colon_l: Loc | null;
  /** The name. */
  declare name_l: Loc;
  /** The equals sign; null if there is no `value`. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(scope: Node | null, name: string, value: Node | null, double_colon_l: Loc | null, name_l: Loc, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.scope = scope;
    this.name = name;
    this.value = value;
    this.double_colon_l = double_colon_l;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** The top-level scope, written as a leading `::`. */
export class Cbase extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A class definition. */
export class Class extends Node {
  /** The constant that names it. */
  declare name: Node;
  /** The expression after `<`, if any. */
  declare superclass: Node | null;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `<`, if any. */
  declare operator_l: Loc | null;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: Node, superclass: Node | null, body: Node | null, keyword_l: Loc, operator_l: Loc | null, end_l: Loc, expression_l: Loc) {
    super();
    this.name = name;
    this.superclass = superclass;
    this.body = body;
    this.keyword_l = keyword_l;
    this.operator_l = operator_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** An imaginary number. */
export class Complex extends Node {
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A read of a constant. */
export class Const extends Node {
  /** What stands before `::` (a `Cbase` if nothing does); null without `::`. */
  declare scope: Node | null;
  /** The name of the constant. */
  declare name: string;
  /** The `::`, if any. */
  declare double_colon_l: Loc | null;
  /** The name. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(scope: Node | null, name: string, double_colon_l: Loc | null, name_l: Loc, expression_l: Loc) {
    super();
    this.scope = scope;
    this.name = name;
    this.double_colon_l = double_colon_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A pattern that checks a class and then the contents. */
export class ConstPattern extends Node {
  /** The constant. */
  declare const_: Node;
  /** The array, find or hash pattern inside the delimiters. */
  declare pattern: Node;
  /** The `(` or `[`. */
  declare begin_l: Loc;
  /** The `)` or `]`. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(const_: Node, pattern: Node, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.const_ = const_;
    this.pattern = pattern;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A method call with `&.`, which is skipped on `nil`. */
export class CSend extends Node {
  /** The receiver. */
  declare recv: Node;
  /** The method; a setter's name ends in `=`. */
  declare method_name: string;
  /** The arguments; for a setter, the assigned value. */
  declare args: Node[];
  /** The `&.`. */
  declare dot_l: Loc;
  /** The name; null in `callable&.()`. */
  declare selector_l: Loc | null;
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The `=` of a setter call; otherwise null. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, method_name: string, args: Node[], dot_l: Loc, selector_l: Loc | null, begin_l: Loc | null, end_l: Loc | null, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.recv = recv;
    this.method_name = method_name;
    this.args = args;
    this.dot_l = dot_l;
    this.selector_l = selector_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A read of a class variable. */
export class Cvar extends Node {
  /** The name, with its `@@`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to a class variable. */
export class Cvasgn extends Node {
  /** The name, with its `@@`. */
  declare name: string;
  /** What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`). */
  declare value: Node | null;
  /** The name. */
  declare name_l: Loc;
  /** The equals sign; null if there is no `value`. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, value: Node | null, name_l: Loc, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A method definition. See `Defs` for one with a receiver. */
export class Def extends Node {
  /** The name of the method. */
  declare name: string;
  /** The parameters; null if there is no list. */
  declare args: Node | null;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The name. */
  declare name_l: Loc;
  /** The `end`; null in an endless method. */
  declare end_l: Loc | null;
  /** The `=` of an endless method; otherwise null. */
  declare assignment_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, args: Node | null, body: Node | null, keyword_l: Loc, name_l: Loc, end_l: Loc | null, assignment_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.args = args;
    this.body = body;
    this.keyword_l = keyword_l;
    this.name_l = name_l;
    this.end_l = end_l;
    this.assignment_l = assignment_l;
    this.expression_l = expression_l;
  }
}

/** A `defined?` test. */
export class Defined extends Node {
  /** The expression in question. */
  declare value: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, keyword_l: Loc, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.value = value;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A definition of a method on one object. */
export class Defs extends Node {
  /** The object that gets the method. */
  declare definee: Node;
  /** The name of the method. */
  declare name: string;
  /** The parameters; null if there is no list. */
  declare args: Node | null;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `.` or `::`. */
  declare operator_l: Loc;
  /** The name. */
  declare name_l: Loc;
  /** The `=` of an endless method; otherwise null. */
  declare assignment_l: Loc | null;
  /** The `end`; null in an endless method. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(definee: Node, name: string, args: Node | null, body: Node | null, keyword_l: Loc, operator_l: Loc, name_l: Loc, assignment_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.definee = definee;
    this.name = name;
    this.args = args;
    this.body = body;
    this.keyword_l = keyword_l;
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.assignment_l = assignment_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A string in several parts, from interpolation or adjacent literals. */
export class Dstr extends Node {
  /** The pieces of text and the interpolations. */
  declare parts: Node[];
  /** The opening quote; null for adjacent literals and inside `%W`. */
  declare begin_l: Loc | null;
  /** The closing quote; null where there is no opening one. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.parts = parts;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A symbol in several parts. */
export class Dsym extends Node {
  /** The pieces of text and the interpolations. */
  declare parts: Node[];
  /** The opening quote; null inside `%I`. */
  declare begin_l: Loc | null;
  /** The closing quote; null inside `%I`. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.parts = parts;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `...` in a condition. It turns on at its left side and, from the next test on, off at its right. */
export class EFlipFlop extends Node {
  /** The condition that turns it on, if any. */
  declare left: Node | null;
  /** The condition that turns it off, if any. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    super();
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An `else` without code in a `CaseMatch`. It matters, as it keeps a failed match from raising. */
export class EmptyElse extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** The keyword for the encoding of the file. */
export class Encoding extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** Code with an `ensure` clause. The `begin` and `end` belong to the parent. */
export class Ensure extends Node {
  /** The guarded code, a `Rescue` if it has such clauses; null if empty. */
  declare body: Node | null;
  /** The code that always runs; null if empty. */
  declare ensure: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(body: Node | null, ensure: Node | null, keyword_l: Loc, expression_l: Loc) {
    super();
    this.body = body;
    this.ensure = ensure;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A range that leaves out its end. */
export class Erange extends Node {
  /** The start; null in a beginless range. */
  declare left: Node | null;
  /** The end; null in an endless range. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    super();
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** The value `false`. */
export class False extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** The keyword for the name of the file. */
export class File extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A pattern that searches a sequence, with a splat at each end. */
export class FindPattern extends Node {
  /** The patterns, both splats included. */
  declare elements: Node[];
  /** The opening bracket, if any. */
  declare begin_l: Loc | null;
  /** The closing bracket, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A floating-point number. */
export class Float extends Node {
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A `for` loop. */
export class For extends Node {
  /** The target that gets each element. */
  declare iterator: Node;
  /** The collection. */
  declare iteratee: Node;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `in`. */
  declare operator_l: Loc;
  /** The `do`, or the `;` or line break in its place. */
  declare begin_l: Loc;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(iterator: Node, iteratee: Node, body: Node | null, keyword_l: Loc, operator_l: Loc, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.iterator = iterator;
    this.iteratee = iteratee;
    this.body = body;
    this.keyword_l = keyword_l;
    this.operator_l = operator_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The parameter `...`, which takes all arguments to pass them on. */
export class ForwardArg extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** The argument `...`, which passes on what a `ForwardArg` took. */
export class ForwardedArgs extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A bare `**` that passes on the anonymous keyword parameters. Since Ruby 3.2. */
export class ForwardedKwrestarg extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A bare `*` that passes on the anonymous rest parameter. Since Ruby 3.2. */
export class ForwardedRestarg extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A read of a global variable. */
export class Gvar extends Node {
  /** The name, with its `$`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to a global variable. */
export class Gvasgn extends Node {
  /** The name, with its `$`. */
  declare name: string;
  /** What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`). */
  declare value: Node | null;
  /** The name. */
  declare name_l: Loc;
  /** The equals sign; null if there is no `value`. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, value: Node | null, name_l: Loc, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A hash literal. See `Kwargs` for keyword arguments. */
export class Hash extends Node {
  /** The pairs and double splats. */
  declare pairs: Node[];
  /** The opening brace, if any. */
  declare begin_l: Loc | null;
  /** The closing brace, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(pairs: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.pairs = pairs;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A pattern that matches by key. */
export class HashPattern extends Node {
  /** The pairs, the bare keys and the rest. */
  declare elements: Node[];
  /** The opening brace, if any. */
  declare begin_l: Loc | null;
  /** The closing brace, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A here document. Its text lies outside its `expression_l`, on the lines below. */
export class Heredoc extends Node {
  /** The pieces of text and the interpolations. */
  declare parts: Node[];
  /** The lines of text, without the terminator. */
  declare heredoc_body_l: Loc;
  /** The terminator. */
  declare heredoc_end_l: Loc;
  /** The opener alone. */
  declare expression_l: Loc;

  constructor(parts: Node[], heredoc_body_l: Loc, heredoc_end_l: Loc, expression_l: Loc) {
    super();
    this.parts = parts;
    this.heredoc_body_l = heredoc_body_l;
    this.heredoc_end_l = heredoc_end_l;
    this.expression_l = expression_l;
  }
}

/** An `if`, `unless` or `elsif` with its branches. */
export class If extends Node {
  /** The condition. */
  declare cond: Node;
  /** The code for a truthy condition (in `unless`, the `else` branch); null if empty. */
  declare if_true: Node | null;
  /** The code for a falsy condition, another `If` for `elsif`; null if empty. */
  declare if_false: Node | null;
  /** The `if`, `unless` or `elsif`. */
  declare keyword_l: Loc;
  /** The `then`, or the `;` or line break in its place. */
  declare begin_l: Loc;
  /** The `else` or `elsif` that follows, if any. */
  declare else_l: Loc | null;
  /** The `end`; null in an `elsif`. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, if_true: Node | null, if_false: Node | null, keyword_l: Loc, begin_l: Loc, else_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.cond = cond;
    this.if_true = if_true;
    this.if_false = if_false;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.else_l = else_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** An `if` after the pattern of an `in` branch. */
export class IfGuard extends Node {
  /** What must be truthy for the branch to match. */
  declare cond: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, keyword_l: Loc, expression_l: Loc) {
    super();
    this.cond = cond;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A `..` in a condition. It turns on at its left side and off at its right, even in the same test. */
export class IFlipFlop extends Node {
  /** The condition that turns it on, if any. */
  declare left: Node | null;
  /** The condition that turns it off, if any. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    super();
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A statement followed by `if` or `unless`. */
export class IfMod extends Node {
  /** The condition. */
  declare cond: Node;
  /** The statement before `if`; null for `unless`. */
  declare if_true: Node | null;
  /** The statement before `unless`; null for `if`. */
  declare if_false: Node | null;
  /** The `if` or `unless`. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, if_true: Node | null, if_false: Node | null, keyword_l: Loc, expression_l: Loc) {
    super();
    this.cond = cond;
    this.if_true = if_true;
    this.if_false = if_false;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** The conditional operator. */
export class IfTernary extends Node {
  /** The condition. */
  declare cond: Node;
  /** The value for a truthy condition. */
  declare if_true: Node;
  /** The value for a falsy condition. */
  declare if_false: Node;
  /** The question mark. */
  declare question_l: Loc;
  /** The colon. */
  declare colon_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, if_true: Node, if_false: Node, question_l: Loc, colon_l: Loc, expression_l: Loc) {
    super();
    this.cond = cond;
    this.if_true = if_true;
    this.if_false = if_false;
    this.question_l = question_l;
    this.colon_l = colon_l;
    this.expression_l = expression_l;
  }
}

/** A read with square brackets. */
export class Index extends Node {
  /** What is indexed. */
  declare recv: Node;
  /** The arguments in the brackets. */
  declare indexes: Node[];
  /** The opening bracket. */
  declare begin_l: Loc;
  /** The closing bracket. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, indexes: Node[], begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.recv = recv;
    this.indexes = indexes;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** An assignment with square brackets. */
export class IndexAsgn extends Node {
  /** What is indexed. */
  declare recv: Node;
  /** The arguments in the brackets. */
  declare indexes: Node[];
  /** What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`). */
  declare value: Node | null;
  /** The opening bracket. */
  declare begin_l: Loc;
  /** The closing bracket. */
  declare end_l: Loc;
  /** The equals sign; null if there is no `value`. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, indexes: Node[], value: Node | null, begin_l: Loc, end_l: Loc, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.recv = recv;
    this.indexes = indexes;
    this.value = value;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** One `in` branch of a `CaseMatch`. */
export class InPattern extends Node {
  /** The pattern. */
  declare pattern: Node;
  /** The condition after the pattern, if any. */
  declare guard: Node | null;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `then`, or the `;` or line break in its place. */
  declare begin_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(pattern: Node, guard: Node | null, body: Node | null, keyword_l: Loc, begin_l: Loc, expression_l: Loc) {
    super();
    this.pattern = pattern;
    this.guard = guard;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.expression_l = expression_l;
  }
}

/** An integer. */
export class Int extends Node {
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A range that includes its end. */
export class Irange extends Node {
  /** The start; null in a beginless range. */
  declare left: Node | null;
  /** The end; null in an endless range. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    super();
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A call with a block that uses the implicit parameter `it`. Since Ruby 3.4. */
export class Itblock extends Node {
  /** The call that gets the block, or a `Lambda`. */
  declare call: Node;
  /** The code, in which `it` is an `Lvar`. */
  declare body: Node;
  /** The `{` or `do`. */
  declare begin_l: Loc;
  /** The `}` or `end`. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(call: Node, body: Node, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.call = call;
    this.body = body;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A read of an instance variable. */
export class Ivar extends Node {
  /** The name, with its `@`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to an instance variable. */
export class Ivasgn extends Node {
  /** The name, with its `@`. */
  declare name: string;
  /** What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`). */
  declare value: Node | null;
  /** The name. */
  declare name_l: Loc;
  /** The equals sign; null if there is no `value`. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, value: Node | null, name_l: Loc, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A required keyword parameter. */
export class Kwarg extends Node {
  /** Its name. */
  declare name: string;
  /** The name, without the colon. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, name_l: Loc, expression_l: Loc) {
    super();
    this.name = name;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** The keyword arguments of a call, written without braces. */
export class Kwargs extends Node {
  /** The pairs and double splats. */
  declare pairs: Node[];
  /** The whole node. */
  declare expression_l: Loc;

  constructor(pairs: Node[], expression_l: Loc) {
    super();
    this.pairs = pairs;
    this.expression_l = expression_l;
  }
}

/** A `begin` ... `end` block. */
export class KwBegin extends Node {
  /** The statements, or one `Rescue` or `Ensure` that holds them. */
  declare statements: Node[];
  /** The keyword. */
  declare begin_l: Loc;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(statements: Node[], begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.statements = statements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The parameter `**nil`, which refuses keywords. */
export class Kwnilarg extends Node {
  /** The `nil`. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name_l: Loc, expression_l: Loc) {
    super();
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A keyword parameter with a default. */
export class Kwoptarg extends Node {
  /** Its name. */
  declare name: string;
  /** The value when the caller gives none. */
  declare default_: Node;
  /** The name, without the colon. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, default_: Node, name_l: Loc, expression_l: Loc) {
    super();
    this.name = name;
    this.default_ = default_;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A parameter that collects the remaining keywords. */
export class Kwrestarg extends Node {
  /** Its name; null for a bare `**`. */
  declare name: string | null;
  /** The two stars. */
  declare operator_l: Loc;
  /** The name; null for a bare `**`. */
  declare name_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string | null, operator_l: Loc, name_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A hash spread into another hash or into keyword arguments. */
export class Kwsplat extends Node {
  /** What is spread. */
  declare value: Node;
  /** The two stars. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** The arrow of a lambda. It stands as the `call` of a block node. */
export class Lambda extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** The keyword for the current line number. */
export class Line extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A read of a local variable. A name that nothing above it declares is a `Send`. */
export class Lvar extends Node {
  /** The name. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to a local variable. */
export class Lvasgn extends Node {
  /** The name. */
  declare name: string;
  /** What is assigned; null if the parent supplies it (`+=`, `Masgn`, `for`, `rescue`). */
  declare value: Node | null;
  /** The name. */
  declare name_l: Loc;
  /** The equals sign; null if there is no `value`. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, value: Node | null, name_l: Loc, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An assignment to several targets at once. */
export class Masgn extends Node {
  /** The targets. */
  declare lhs: Node;
  /** The value; an `Array` if several are listed. */
  declare rhs: Node;
  /** The equals sign. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A pattern with two alternatives. */
export class MatchAlt extends Node {
  /** The pattern tried first. */
  declare lhs: Node;
  /** The pattern tried next. */
  declare rhs: Node;
  /** The bar. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A pattern whose match is given a name. */
export class MatchAs extends Node {
  /** The pattern. */
  declare value: Node;
  /** The variable that gets the match. */
  declare as: Node;
  /** The arrow. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, as: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.value = value;
    this.as = as;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A regexp literal as a condition, which tests the last line read (`$_`). */
export class MatchCurrentLine extends Node {
  /** The regexp. */
  declare re: Node;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(re: Node, expression_l: Loc) {
    super();
    this.re = re;
    this.expression_l = expression_l;
  }
}

/** The `**nil` of a hash pattern, which refuses other keys. */
export class MatchNilPattern extends Node {
  /** The two stars. */
  declare operator_l: Loc;
  /** The `nil`. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(operator_l: Loc, name_l: Loc, expression_l: Loc) {
    super();
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A one-line match that raises if it fails. */
export class MatchPattern extends Node {
  /** The subject. */
  declare value: Node;
  /** The pattern. */
  declare pattern: Node;
  /** The arrow. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, pattern: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.value = value;
    this.pattern = pattern;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A one-line match that gives true or false. */
export class MatchPatternP extends Node {
  /** The subject. */
  declare value: Node;
  /** The pattern. */
  declare pattern: Node;
  /** The keyword. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, pattern: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.value = value;
    this.pattern = pattern;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** The part of a pattern that takes what remains, with `*` or `**`. */
export class MatchRest extends Node {
  /** The variable that gets it; null for a bare splat. */
  declare name: Node | null;
  /** The `*` or `**`. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: Node | null, operator_l: Loc, expression_l: Loc) {
    super();
    this.name = name;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A variable that a pattern binds. */
export class MatchVar extends Node {
  /** The name. */
  declare name: string;
  /** The name, without the colon or quotes of a key. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, name_l: Loc, expression_l: Loc) {
    super();
    this.name = name;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A match with a regexp literal, free of dynamic parts, on the left. Its named groups become local variables. */
export class MatchWithLvasgn extends Node {
  /** The regexp. */
  declare re: Node;
  /** What is searched. */
  declare value: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(re: Node, value: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.re = re;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An expression that should be there and is not. Only in trees parsed with `recover`. */
export class Missing extends Node {
  /** The empty range where it belongs. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A list of targets, or a parameter that takes its argument apart. */
export class Mlhs extends Node {
  /** The targets. */
  declare items: Node[];
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(items: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.items = items;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A module definition. */
export class Module extends Node {
  /** The constant that names it. */
  declare name: Node;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: Node, body: Node | null, keyword_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.name = name;
    this.body = body;
    this.keyword_l = keyword_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A jump to the next turn of a loop or block. */
export class Next extends Node {
  /** The values that this turn ends with. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, expression_l: Loc) {
    super();
    this.args = args;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** The value `nil`. */
export class Nil extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A numbered group of the last regexp match. */
export class NthRef extends Node {
  /** The digits, without the `$`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** A call with a block that uses the numbered parameters `_1` to `_9`. */
export class Numblock extends Node {
  /** The call that gets the block, or a `Lambda`. */
  declare call: Node;
  /** The highest number used. */
  declare numargs: number;
  /** The code. */
  declare body: Node;
  /** The `{` or `do`. */
  declare begin_l: Loc;
  /** The `}` or `end`. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(call: Node, numargs: number, body: Node, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.call = call;
    this.numargs = numargs;
    this.body = body;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** An assignment combined with a binary operator. See `AndAsgn` and `OrAsgn` for the logical ones. */
export class OpAsgn extends Node {
  /** The target, without a value of its own. */
  declare recv: Node;
  /** The operator, without the `=`. */
  declare operator: string;
  /** The right operand. */
  declare value: Node;
  /** The operator, with the `=`. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, operator: string, value: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.recv = recv;
    this.operator = operator;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A positional parameter with a default. */
export class Optarg extends Node {
  /** Its name. */
  declare name: string;
  /** The value when the caller gives none. */
  declare default_: Node;
  /** The name. */
  declare name_l: Loc;
  /** The equals sign. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, default_: Node, name_l: Loc, operator_l: Loc, expression_l: Loc) {
    super();
    this.name = name;
    this.default_ = default_;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A disjunction, with `||` or `or`. */
export class Or extends Node {
  /** The operand that always runs. */
  declare lhs: Node;
  /** The operand that runs if the first is falsy. */
  declare rhs: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An assignment made only if the target is falsy or unset. */
export class OrAsgn extends Node {
  /** The target, without a value of its own. */
  declare recv: Node;
  /** What is assigned. */
  declare value: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, value: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.recv = recv;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A key and its value, in a hash, keyword arguments or a hash pattern. */
export class Pair extends Node {
  /** The key; a symbol for `key:`. */
  declare key: Node;
  /** The value. If it is left out, as in `{ id: }`, the variable or call that the key names. */
  declare value: Node;
  /** The `=>`, or the colon after the key. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(key: Node, value: Node, operator_l: Loc, expression_l: Loc) {
    super();
    this.key = key;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A pattern that compares with a value instead of binding a name. */
export class Pin extends Node {
  /** The variable, or an expression in parentheses. A recovered tree has a `Send` for an unknown name. */
  declare var_: Node;
  /** The caret. */
  declare selector_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(var_: Node, selector_l: Loc, expression_l: Loc) {
    super();
    this.var_ = var_;
    this.selector_l = selector_l;
    this.expression_l = expression_l;
  }
}

/** An `END` block, which runs when the program exits. */
export class Postexe extends Node {
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The opening brace. */
  declare begin_l: Loc;
  /** The closing brace. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(body: Node | null, keyword_l: Loc, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `BEGIN` block, which runs before the rest of the file. */
export class Preexe extends Node {
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The opening brace. */
  declare begin_l: Loc;
  /** The closing brace. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(body: Node | null, keyword_l: Loc, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The only parameter of a block, if it is a required one without a trailing comma. */
export class Procarg0 extends Node {
  /** The `Arg`, or the parameters in the parentheses. */
  declare args: Node[];
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.args = args;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A rational number. */
export class Rational extends Node {
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A jump back to the start of this turn of a loop or block. */
export class Redo extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A regular expression literal. */
export class Regexp extends Node {
  /** The pieces of text and the interpolations. */
  declare parts: Node[];
  /** The flags; null if there are none. */
  declare options: Node | null;
  /** The opening delimiter. */
  declare begin_l: Loc;
  /** The closing delimiter, without the flags. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], options: Node | null, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.parts = parts;
    this.options = options;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The flags after a regexp literal. */
export class RegOpt extends Node {
  /** The letters, sorted, each once. */
  declare options: string | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(options: string | null, expression_l: Loc) {
    super();
    this.options = options;
    this.expression_l = expression_l;
  }
}

/** Code with `rescue` clauses, or with a `rescue` modifier. */
export class Rescue extends Node {
  /** The guarded code; null if empty. */
  declare body: Node | null;
  /** The clauses. */
  declare rescue_bodies: Node[];
  /** The code that runs if nothing was raised; null if absent or empty. */
  declare else_: Node | null;
  /** The `else`, if any. */
  declare else_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(body: Node | null, rescue_bodies: Node[], else_: Node | null, else_l: Loc | null, expression_l: Loc) {
    super();
    this.body = body;
    this.rescue_bodies = rescue_bodies;
    this.else_ = else_;
    this.else_l = else_l;
    this.expression_l = expression_l;
  }
}

/** One `rescue` clause. */
export class RescueBody extends Node {
  /** The classes to catch; null if none is named. */
  declare exc_list: Node | null;
  /** The target that gets the exception, if any. */
  declare exc_var: Node | null;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `=>`, if any. */
  declare assoc_l: Loc | null;
  /** The `then`, or the `;` or line break in its place; null for a modifier. */
  declare begin_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(exc_list: Node | null, exc_var: Node | null, body: Node | null, keyword_l: Loc, assoc_l: Loc | null, begin_l: Loc | null, expression_l: Loc) {
    super();
    this.exc_list = exc_list;
    this.exc_var = exc_var;
    this.body = body;
    this.keyword_l = keyword_l;
    this.assoc_l = assoc_l;
    this.begin_l = begin_l;
    this.expression_l = expression_l;
  }
}

/** A parameter that collects the remaining positional arguments. */
export class Restarg extends Node {
  /** Its name; null for a bare `*`. */
  declare name: string | null;
  /** The star. */
  declare operator_l: Loc;
  /** The name; null for a bare `*`. */
  declare name_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string | null, operator_l: Loc, name_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A jump from a `rescue` clause back to the guarded code. */
export class Retry extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A jump out of a method. */
export class Return extends Node {
  /** The values returned. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, expression_l: Loc) {
    super();
    this.args = args;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** The body of an object's singleton class. */
export class SClass extends Node {
  /** The object. */
  declare expr: Node;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `<<`. */
  declare operator_l: Loc;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expr: Node, body: Node | null, keyword_l: Loc, operator_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.expr = expr;
    this.body = body;
    this.keyword_l = keyword_l;
    this.operator_l = operator_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The current object. */
export class Self_ extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A method call. Operators and attribute assignments are calls too. */
export class Send extends Node {
  /** The receiver; null if none is written. */
  declare recv: Node | null;
  /** The method. A setter's name ends in `=`, that of a unary plus or minus in `@`. */
  declare method_name: string;
  /** The arguments; for a setter, the assigned value. */
  declare args: Node[];
  /** The `.` or `::`, if any. */
  declare dot_l: Loc | null;
  /** The name or operator; null in `callable.()`. */
  declare selector_l: Loc | null;
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The `=` of a setter call; otherwise null. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node | null, method_name: string, args: Node[], dot_l: Loc | null, selector_l: Loc | null, begin_l: Loc | null, end_l: Loc | null, operator_l: Loc | null, expression_l: Loc) {
    super();
    this.recv = recv;
    this.method_name = method_name;
    this.args = args;
    this.dot_l = dot_l;
    this.selector_l = selector_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A variable local to a block, declared after `;` in its parameters. */
export class Shadowarg extends Node {
  /** Its name. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    super();
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** Source that could not be read, standing as a statement. Only in trees parsed with `recover`. */
export class Skipped extends Node {
  /** The source that was passed over. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A list spread into arguments or elements, or the target that takes the remaining values. */
export class Splat extends Node {
  /** What is spread or assigned to; null for a bare `*` among targets. */
  declare value: Node | null;
  /** The star. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node | null, operator_l: Loc, expression_l: Loc) {
    super();
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A plain string, a character literal, or one piece of text in a longer literal. */
export class Str extends Node {
  /** The bytes, with escapes resolved. They need not be valid UTF-8. */
  declare value: Uint8Array;
  /** The opening quote, or the `?` of a character; null for a piece. */
  declare begin_l: Loc | null;
  /** The closing quote; null for a character or a piece. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Uint8Array, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.value = value;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A call of the inherited method with explicit arguments. See `ZSuper` for the bare keyword. */
export class Super extends Node {
  /** The arguments. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.args = args;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A plain symbol, a hash key with a colon, or a method name after `alias` or `undef`. */
export class Sym extends Node {
  /** The bytes, with escapes resolved. */
  declare name: Uint8Array;
  /** The leading colon or the opening quote, if any. */
  declare begin_l: Loc | null;
  /** The closing quote, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: Uint8Array, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.name = name;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The value `true`. */
export class True extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

/** A removal of methods. */
export class Undef extends Node {
  /** The methods, as symbols. */
  declare names: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(names: Node[], keyword_l: Loc, expression_l: Loc) {
    super();
    this.names = names;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** An `unless` after the pattern of an `in` branch. */
export class UnlessGuard extends Node {
  /** What must be falsy for the branch to match. */
  declare cond: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, keyword_l: Loc, expression_l: Loc) {
    super();
    this.cond = cond;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A loop that checks its condition first, and runs while it is falsy. */
export class Until extends Node {
  /** The condition. */
  declare cond: Node;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `do`, or the `;` or line break in its place; null for a modifier. */
  declare begin_l: Loc | null;
  /** The `end`; null for a modifier. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, body: Node | null, keyword_l: Loc, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `begin` block followed by `until`, which runs once before the first check. */
export class UntilPost extends Node {
  /** The condition. */
  declare cond: Node;
  /** The code. */
  declare body: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, body: Node, keyword_l: Loc, expression_l: Loc) {
    super();
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** One `when` branch of a `Case`. */
export class When extends Node {
  /** What the subject is compared with. */
  declare patterns: Node[];
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `then`, or the `;` or line break in its place. */
  declare begin_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(patterns: Node[], body: Node | null, keyword_l: Loc, begin_l: Loc, expression_l: Loc) {
    super();
    this.patterns = patterns;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.expression_l = expression_l;
  }
}

/** A loop that checks its condition first, and runs while it is truthy. */
export class While extends Node {
  /** The condition. */
  declare cond: Node;
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `do`, or the `;` or line break in its place; null for a modifier. */
  declare begin_l: Loc | null;
  /** The `end`; null for a modifier. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, body: Node | null, keyword_l: Loc, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `begin` block followed by `while`, which runs once before the first check. */
export class WhilePost extends Node {
  /** The condition. */
  declare cond: Node;
  /** The code. */
  declare body: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, body: Node, keyword_l: Loc, expression_l: Loc) {
    super();
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A here document that is run as a shell command. Its text lies outside its `expression_l`. */
export class XHeredoc extends Node {
  /** The pieces of text and the interpolations. */
  declare parts: Node[];
  /** The lines of text, without the terminator. */
  declare heredoc_body_l: Loc;
  /** The terminator. */
  declare heredoc_end_l: Loc;
  /** The opener alone. */
  declare expression_l: Loc;

  constructor(parts: Node[], heredoc_body_l: Loc, heredoc_end_l: Loc, expression_l: Loc) {
    super();
    this.parts = parts;
    this.heredoc_body_l = heredoc_body_l;
    this.heredoc_end_l = heredoc_end_l;
    this.expression_l = expression_l;
  }
}

/** A shell command, in backticks or `%x`. */
export class Xstr extends Node {
  /** The pieces of text and the interpolations. */
  declare parts: Node[];
  /** The opening delimiter. */
  declare begin_l: Loc;
  /** The closing delimiter. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], begin_l: Loc, end_l: Loc, expression_l: Loc) {
    super();
    this.parts = parts;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A call of the method's block. */
export class Yield extends Node {
  /** The arguments. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    super();
    this.args = args;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A bare `super`, which passes on the method's own arguments. */
export class ZSuper extends Node {
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    super();
    this.expression_l = expression_l;
  }
}

