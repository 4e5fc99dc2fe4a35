// Generated from grammar/nodes.yaml by `npm run generate`. Do not edit.

import type { Loc } from '../src/base/source/loc.js';
import { TAG, tagClasses } from '../src/base/schema/tagged-class.js';
import { jsonForm } from '../src/base/schema/json-form.js';
import type { NodeArray } from '../src/base/schema/node-array.js';

/** A second name for a method or a global variable. */
export class Alias {
  declare readonly type: 'Alias';
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(to: Node, from: Node, keyword_l: Loc, expression_l: Loc);
  constructor(to: Sym | Dsym | Gvar, from: Sym | Dsym | Gvar | BackRef | NthRef, keyword_l: Loc, expression_l: Loc) {
    this.to = to;
    this.from = from;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

export interface Alias {
  /** The new name. */
  get to(): Sym | Dsym | Gvar;
  set to(value: Node);
  /** The existing name. */
  get from(): Sym | Dsym | Gvar | BackRef | NthRef;
  set from(value: Node);
}

/** A conjunction, with `&&` or `and`. */
export class And {
  declare readonly type: 'And';
  /** The operand that always runs. */
  declare lhs: Node;
  /** The operand that runs if the first is truthy. */
  declare rhs: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc) {
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An assignment made only if the target is truthy. */
export class AndAsgn {
  declare readonly type: 'AndAsgn';
  /** What is assigned. */
  declare value: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, value: Node, operator_l: Loc, expression_l: Loc);
  constructor(recv: Target, value: Node, operator_l: Loc, expression_l: Loc) {
    this.recv = recv;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface AndAsgn {
  /** The target, without a value of its own. */
  get recv(): Target;
  set recv(value: Node);
}

/** A required positional parameter. */
export class Arg {
  declare readonly type: 'Arg';
  /** Its name. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** The parameter list of a method, block or lambda. */
export class Args {
  declare readonly type: 'Args';
  /** The whole list, with its delimiters. */
  declare expression_l: Loc;
  /** The opening `(` or `|`; null in a bare list. */
  declare begin_l: Loc | null;
  /** The closing `)` or `|`; null in a bare list. */
  declare end_l: Loc | null;

  constructor(args: Node[], expression_l: Loc, begin_l: Loc | null, end_l: Loc | null);
  constructor(args: NodeArray<Parameter | Procarg0 | Mlhs>, expression_l: Loc, begin_l: Loc | null, end_l: Loc | null) {
    this.args = args;
    this.expression_l = expression_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
  }
}

export interface Args {
  /** The parameters. */
  get args(): NodeArray<Parameter | Procarg0 | Mlhs>;
  set args(value: Node[]);
}

/** An array literal, a `%w` or `%i` list, or a bare list such as the right side of `a = 1, 2`. */
export class Array {
  declare readonly type: 'Array';
  /** The elements. */
  declare elements: Node[];
  /** The opener, such as `[` or `%w(`; null in a bare list. */
  declare begin_l: Loc | null;
  /** The closer; null in a bare list. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A pattern that matches a sequence element by element. */
export class ArrayPattern {
  declare readonly type: 'ArrayPattern';
  /** The opening bracket, if any. */
  declare begin_l: Loc | null;
  /** The closing bracket, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(elements: NodeArray<Pattern | MatchRest>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface ArrayPattern {
  /** The pattern for each element. */
  get elements(): NodeArray<Pattern | MatchRest>;
  set elements(value: Node[]);
}

/** An array pattern that ends in a comma, and so allows further elements. */
export class ArrayPatternWithTail {
  declare readonly type: 'ArrayPatternWithTail';
  /** The opening bracket, if any. */
  declare begin_l: Loc | null;
  /** The closing bracket, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(elements: NodeArray<Pattern>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface ArrayPatternWithTail {
  /** The patterns for the first elements. */
  get elements(): NodeArray<Pattern>;
  set elements(value: Node[]);
}

/** A part of the last regexp match: `$&`, `$+`, `$'` or `` $` ``. */
export class BackRef {
  declare readonly type: 'BackRef';
  /** The name, with its `$`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** Several statements in a row, or any number in parentheses or in an interpolation. See `KwBegin` for the keyword. */
export class Begin {
  declare readonly type: 'Begin';
  /** The statements. */
  declare statements: Node[];
  /** The `(` or `#{`; null in a bare sequence. */
  declare begin_l: Loc | null;
  /** The `)` or `}`; null in a bare sequence. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(statements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.statements = statements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A call together with its literal block, or a `->` lambda. */
export class Block {
  declare readonly type: 'Block';
  /** The code; null if empty. */
  declare body: Node | null;
  /** The `{` or `do`. */
  declare begin_l: Loc;
  /** The `}` or `end`. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(call: Node, args: Node | null, body: Node | null, begin_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(call: BlockOwner, args: Args | null, body: Node | null, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    this.call = call;
    this.args = args;
    this.body = body;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Block {
  /** The call that gets the block, or a `Lambda`. */
  get call(): BlockOwner;
  set call(value: Node);
  /** The parameters; null if there is no list. */
  get args(): Args | null;
  set args(value: Node | null);
}

/** A parameter that receives the block. See `BlockPass` for the argument. */
export class Blockarg {
  declare readonly type: 'Blockarg';
  /** Its name; null for a bare `&`. */
  declare name: string | null;
  /** The ampersand. */
  declare operator_l: Loc;
  /** The name; null for a bare `&`. */
  declare name_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string | null, operator_l: Loc, name_l: Loc | null, expression_l: Loc) {
    this.name = name;
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** The parameter `&nil` of Ruby 4.1, which refuses a block. */
export class Blocknilarg {
  declare readonly type: 'Blocknilarg';
  /** The `nil`. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name_l: Loc, expression_l: Loc) {
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** An argument that is passed as the block. See `Blockarg` for the parameter. */
export class BlockPass {
  declare readonly type: 'BlockPass';
  /** What becomes the block; null for a bare `&`. */
  declare value: Node | null;
  /** The ampersand. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node | null, operator_l: Loc, expression_l: Loc) {
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A jump out of a loop or block. */
export class Break {
  declare readonly type: 'Break';
  /** The values that the loop ends with. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, expression_l: Loc) {
    this.args = args;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A `case` with `when` branches. */
export class Case {
  declare readonly type: 'Case';
  /** The subject; null if each branch is a condition by itself. */
  declare expr: Node | null;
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

  constructor(expr: Node | null, when_bodies: Node[], else_body: Node | null, keyword_l: Loc, else_l: Loc | null, end_l: Loc, expression_l: Loc);
  constructor(expr: Node | null, when_bodies: NodeArray<When>, else_body: Node | null, keyword_l: Loc, else_l: Loc | null, end_l: Loc, expression_l: Loc) {
    this.expr = expr;
    this.when_bodies = when_bodies;
    this.else_body = else_body;
    this.keyword_l = keyword_l;
    this.else_l = else_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Case {
  /** The branches. */
  get when_bodies(): NodeArray<When>;
  set when_bodies(value: Node[]);
}

/** A `case` with `in` branches. */
export class CaseMatch {
  declare readonly type: 'CaseMatch';
  /** The subject. */
  declare expr: Node;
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

  constructor(expr: Node, in_bodies: Node[], else_body: Node | null, keyword_l: Loc, else_l: Loc | null, end_l: Loc, expression_l: Loc);
  constructor(expr: Node, in_bodies: NodeArray<InPattern>, else_body: Node | null, keyword_l: Loc, else_l: Loc | null, end_l: Loc, expression_l: Loc) {
    this.expr = expr;
    this.in_bodies = in_bodies;
    this.else_body = else_body;
    this.keyword_l = keyword_l;
    this.else_l = else_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface CaseMatch {
  /** The branches. */
  get in_bodies(): NodeArray<InPattern>;
  set in_bodies(value: Node[]);
}

/** An assignment to a constant. */
export class Casgn {
  declare readonly type: 'Casgn';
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
export class Cbase {
  declare readonly type: 'Cbase';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A class definition. */
export class Class {
  declare readonly type: 'Class';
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

  constructor(name: Node, superclass: Node | null, body: Node | null, keyword_l: Loc, operator_l: Loc | null, end_l: Loc, expression_l: Loc);
  constructor(name: Const, superclass: Node | null, body: Node | null, keyword_l: Loc, operator_l: Loc | null, end_l: Loc, expression_l: Loc) {
    this.name = name;
    this.superclass = superclass;
    this.body = body;
    this.keyword_l = keyword_l;
    this.operator_l = operator_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Class {
  /** The constant that names it. */
  get name(): Const;
  set name(value: Node);
}

/** An imaginary number. */
export class Complex {
  declare readonly type: 'Complex';
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A read of a constant. */
export class Const {
  declare readonly type: 'Const';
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
    this.scope = scope;
    this.name = name;
    this.double_colon_l = double_colon_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A pattern that checks a class and then the contents. */
export class ConstPattern {
  declare readonly type: 'ConstPattern';
  /** The `(` or `[`. */
  declare begin_l: Loc;
  /** The `)` or `]`. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(const_: Node, pattern: Node, begin_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(const_: Const, pattern: ArrayPattern | ArrayPatternWithTail | FindPattern | HashPattern, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    this.const = const_;
    this.pattern = pattern;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface ConstPattern {
  /** The constant. */
  get const(): Const;
  set const(value: Node);
  /** The array, find or hash pattern inside the delimiters. */
  get pattern(): ArrayPattern | ArrayPatternWithTail | FindPattern | HashPattern;
  set pattern(value: Node);
}

/** A method call with `&.`, which is skipped on `nil`. */
export class CSend {
  declare readonly type: 'CSend';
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
export class Cvar {
  declare readonly type: 'Cvar';
  /** The name, with its `@@`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to a class variable. */
export class Cvasgn {
  declare readonly type: 'Cvasgn';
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
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A method definition. See `Defs` for one with a receiver. */
export class Def {
  declare readonly type: 'Def';
  /** The name of the method. */
  declare name: string;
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

  constructor(name: string, args: Node | null, body: Node | null, keyword_l: Loc, name_l: Loc, end_l: Loc | null, assignment_l: Loc | null, expression_l: Loc);
  constructor(name: string, args: Args | null, body: Node | null, keyword_l: Loc, name_l: Loc, end_l: Loc | null, assignment_l: Loc | null, expression_l: Loc) {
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

export interface Def {
  /** The parameters; null if there is no list. */
  get args(): Args | null;
  set args(value: Node | null);
}

/** A `defined?` test. */
export class Defined {
  declare readonly type: 'Defined';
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
    this.value = value;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A definition of a method on one object. */
export class Defs {
  declare readonly type: 'Defs';
  /** The object that gets the method. */
  declare definee: Node;
  /** The name of the method. */
  declare name: string;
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

  constructor(definee: Node, name: string, args: Node | null, body: Node | null, keyword_l: Loc, operator_l: Loc, name_l: Loc, assignment_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(definee: Node, name: string, args: Args | null, body: Node | null, keyword_l: Loc, operator_l: Loc, name_l: Loc, assignment_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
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

export interface Defs {
  /** The parameters; null if there is no list. */
  get args(): Args | null;
  set args(value: Node | null);
}

/** A string in several parts, from interpolation or adjacent literals. */
export class Dstr {
  declare readonly type: 'Dstr';
  /** The opening quote; null for adjacent literals and inside `%W`. */
  declare begin_l: Loc | null;
  /** The closing quote; null where there is no opening one. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(parts: NodeArray<StringPart | Dstr | Heredoc>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.parts = parts;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Dstr {
  /** The pieces of text and the interpolations. */
  get parts(): NodeArray<StringPart | Dstr | Heredoc>;
  set parts(value: Node[]);
}

/** A symbol in several parts. */
export class Dsym {
  declare readonly type: 'Dsym';
  /** The opening quote; null inside `%I`. */
  declare begin_l: Loc | null;
  /** The closing quote; null inside `%I`. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(parts: NodeArray<StringPart>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.parts = parts;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Dsym {
  /** The pieces of text and the interpolations. */
  get parts(): NodeArray<StringPart>;
  set parts(value: Node[]);
}

/** A `...` in a condition. It turns on at its left side and, from the next test on, off at its right. */
export class EFlipFlop {
  declare readonly type: 'EFlipFlop';
  /** The condition that turns it on, if any. */
  declare left: Node | null;
  /** The condition that turns it off, if any. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An `else` without code in a `CaseMatch`. It matters, as it keeps a failed match from raising. */
export class EmptyElse {
  declare readonly type: 'EmptyElse';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** The keyword for the encoding of the file. */
export class Encoding {
  declare readonly type: 'Encoding';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** Code with an `ensure` clause. The `begin` and `end` belong to the parent. */
export class Ensure {
  declare readonly type: 'Ensure';
  /** The guarded code, a `Rescue` if it has such clauses; null if empty. */
  declare body: Node | null;
  /** The code that always runs; null if empty. */
  declare ensure: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(body: Node | null, ensure: Node | null, keyword_l: Loc, expression_l: Loc) {
    this.body = body;
    this.ensure = ensure;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A range that leaves out its end. */
export class Erange {
  declare readonly type: 'Erange';
  /** The start; null in a beginless range. */
  declare left: Node | null;
  /** The end; null in an endless range. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** The value `false`. */
export class False {
  declare readonly type: 'False';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** The keyword for the name of the file. */
export class File {
  declare readonly type: 'File';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A pattern that searches a sequence, with a splat at each end. */
export class FindPattern {
  declare readonly type: 'FindPattern';
  /** The opening bracket, if any. */
  declare begin_l: Loc | null;
  /** The closing bracket, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(elements: NodeArray<Pattern | MatchRest>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface FindPattern {
  /** The patterns, both splats included. */
  get elements(): NodeArray<Pattern | MatchRest>;
  set elements(value: Node[]);
}

/** A floating-point number. */
export class Float {
  declare readonly type: 'Float';
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A `for` loop. */
export class For {
  declare readonly type: 'For';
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

  constructor(iterator: Node, iteratee: Node, body: Node | null, keyword_l: Loc, operator_l: Loc, begin_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(iterator: Target | Mlhs, iteratee: Node, body: Node | null, keyword_l: Loc, operator_l: Loc, begin_l: Loc, end_l: Loc, expression_l: Loc) {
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

export interface For {
  /** The target that gets each element. */
  get iterator(): Target | Mlhs;
  set iterator(value: Node);
}

/** The parameter `...`, which takes all arguments to pass them on. */
export class ForwardArg {
  declare readonly type: 'ForwardArg';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** The argument `...`, which passes on what a `ForwardArg` took. */
export class ForwardedArgs {
  declare readonly type: 'ForwardedArgs';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A bare `**` that passes on the anonymous keyword parameters. Since Ruby 3.2. */
export class ForwardedKwrestarg {
  declare readonly type: 'ForwardedKwrestarg';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A bare `*` that passes on the anonymous rest parameter. Since Ruby 3.2. */
export class ForwardedRestarg {
  declare readonly type: 'ForwardedRestarg';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A read of a global variable. */
export class Gvar {
  declare readonly type: 'Gvar';
  /** The name, with its `$`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to a global variable. */
export class Gvasgn {
  declare readonly type: 'Gvasgn';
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
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A hash literal. See `Kwargs` for keyword arguments. */
export class Hash {
  declare readonly type: 'Hash';
  /** The opening brace, if any. */
  declare begin_l: Loc | null;
  /** The closing brace, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(pairs: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(pairs: NodeArray<Pair | Kwsplat | ForwardedKwrestarg>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.pairs = pairs;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Hash {
  /** The pairs and double splats. */
  get pairs(): NodeArray<Pair | Kwsplat | ForwardedKwrestarg>;
  set pairs(value: Node[]);
}

/** A pattern that matches by key. */
export class HashPattern {
  declare readonly type: 'HashPattern';
  /** The opening brace, if any. */
  declare begin_l: Loc | null;
  /** The closing brace, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(elements: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(elements: NodeArray<Pair | MatchVar | MatchRest | MatchNilPattern>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.elements = elements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface HashPattern {
  /** The pairs, the bare keys and the rest. */
  get elements(): NodeArray<Pair | MatchVar | MatchRest | MatchNilPattern>;
  set elements(value: Node[]);
}

/** A here document. Its text lies outside its `expression_l`, on the lines below. */
export class Heredoc {
  declare readonly type: 'Heredoc';
  /** The lines of text, without the terminator. */
  declare heredoc_body_l: Loc;
  /** The terminator. */
  declare heredoc_end_l: Loc;
  /** The opener alone. */
  declare expression_l: Loc;

  constructor(parts: Node[], heredoc_body_l: Loc, heredoc_end_l: Loc, expression_l: Loc);
  constructor(parts: NodeArray<StringPart>, heredoc_body_l: Loc, heredoc_end_l: Loc, expression_l: Loc) {
    this.parts = parts;
    this.heredoc_body_l = heredoc_body_l;
    this.heredoc_end_l = heredoc_end_l;
    this.expression_l = expression_l;
  }
}

export interface Heredoc {
  /** The pieces of text and the interpolations. */
  get parts(): NodeArray<StringPart>;
  set parts(value: Node[]);
}

/** An `if`, `unless` or `elsif` with its branches. */
export class If {
  declare readonly type: 'If';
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
export class IfGuard {
  declare readonly type: 'IfGuard';
  /** What must be truthy for the branch to match. */
  declare cond: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, keyword_l: Loc, expression_l: Loc) {
    this.cond = cond;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A `..` in a condition. It turns on at its left side and off at its right, even in the same test. */
export class IFlipFlop {
  declare readonly type: 'IFlipFlop';
  /** The condition that turns it on, if any. */
  declare left: Node | null;
  /** The condition that turns it off, if any. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A statement followed by `if` or `unless`. */
export class IfMod {
  declare readonly type: 'IfMod';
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
    this.cond = cond;
    this.if_true = if_true;
    this.if_false = if_false;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** The conditional operator. */
export class IfTernary {
  declare readonly type: 'IfTernary';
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
    this.cond = cond;
    this.if_true = if_true;
    this.if_false = if_false;
    this.question_l = question_l;
    this.colon_l = colon_l;
    this.expression_l = expression_l;
  }
}

/** A read with square brackets. */
export class Index {
  declare readonly type: 'Index';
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
    this.recv = recv;
    this.indexes = indexes;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** An assignment with square brackets. */
export class IndexAsgn {
  declare readonly type: 'IndexAsgn';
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
export class InPattern {
  declare readonly type: 'InPattern';
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The `then`, or the `;` or line break in its place. */
  declare begin_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(pattern: Node, guard: Node | null, body: Node | null, keyword_l: Loc, begin_l: Loc, expression_l: Loc);
  constructor(pattern: Pattern, guard: IfGuard | UnlessGuard | null, body: Node | null, keyword_l: Loc, begin_l: Loc, expression_l: Loc) {
    this.pattern = pattern;
    this.guard = guard;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.expression_l = expression_l;
  }
}

export interface InPattern {
  /** The pattern. */
  get pattern(): Pattern;
  set pattern(value: Node);
  /** The condition after the pattern, if any. */
  get guard(): IfGuard | UnlessGuard | null;
  set guard(value: Node | null);
}

/** An integer. */
export class Int {
  declare readonly type: 'Int';
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A range that includes its end. */
export class Irange {
  declare readonly type: 'Irange';
  /** The start; null in a beginless range. */
  declare left: Node | null;
  /** The end; null in an endless range. */
  declare right: Node | null;
  /** The dots. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(left: Node | null, right: Node | null, operator_l: Loc, expression_l: Loc) {
    this.left = left;
    this.right = right;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A call with a block that uses the implicit parameter `it`. Since Ruby 3.4. */
export class Itblock {
  declare readonly type: 'Itblock';
  /** The code, in which `it` is an `Lvar`. */
  declare body: Node;
  /** The `{` or `do`. */
  declare begin_l: Loc;
  /** The `}` or `end`. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(call: Node, body: Node, begin_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(call: BlockOwner, body: Node, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    this.call = call;
    this.body = body;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Itblock {
  /** The call that gets the block, or a `Lambda`. */
  get call(): BlockOwner;
  set call(value: Node);
}

/** A read of an instance variable. */
export class Ivar {
  declare readonly type: 'Ivar';
  /** The name, with its `@`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to an instance variable. */
export class Ivasgn {
  declare readonly type: 'Ivasgn';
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
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A required keyword parameter. */
export class Kwarg {
  declare readonly type: 'Kwarg';
  /** Its name. */
  declare name: string;
  /** The name, without the colon. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, name_l: Loc, expression_l: Loc) {
    this.name = name;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** The keyword arguments of a call, written without braces. */
export class Kwargs {
  declare readonly type: 'Kwargs';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(pairs: Node[], expression_l: Loc);
  constructor(pairs: NodeArray<Pair | Kwsplat | ForwardedKwrestarg>, expression_l: Loc) {
    this.pairs = pairs;
    this.expression_l = expression_l;
  }
}

export interface Kwargs {
  /** The pairs and double splats. */
  get pairs(): NodeArray<Pair | Kwsplat | ForwardedKwrestarg>;
  set pairs(value: Node[]);
}

/** A `begin` ... `end` block. */
export class KwBegin {
  declare readonly type: 'KwBegin';
  /** The statements, or one `Rescue` or `Ensure` that holds them. */
  declare statements: Node[];
  /** The keyword. */
  declare begin_l: Loc;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(statements: Node[], begin_l: Loc, end_l: Loc, expression_l: Loc) {
    this.statements = statements;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The parameter `**nil`, which refuses keywords. */
export class Kwnilarg {
  declare readonly type: 'Kwnilarg';
  /** The `nil`. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name_l: Loc, expression_l: Loc) {
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A keyword parameter with a default. */
export class Kwoptarg {
  declare readonly type: 'Kwoptarg';
  /** Its name. */
  declare name: string;
  /** The value when the caller gives none. */
  declare default: Node;
  /** The name, without the colon. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, default_: Node, name_l: Loc, expression_l: Loc) {
    this.name = name;
    this.default = default_;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A parameter that collects the remaining keywords. */
export class Kwrestarg {
  declare readonly type: 'Kwrestarg';
  /** Its name; null for a bare `**`. */
  declare name: string | null;
  /** The two stars. */
  declare operator_l: Loc;
  /** The name; null for a bare `**`. */
  declare name_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string | null, operator_l: Loc, name_l: Loc | null, expression_l: Loc) {
    this.name = name;
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A hash spread into another hash or into keyword arguments. */
export class Kwsplat {
  declare readonly type: 'Kwsplat';
  /** What is spread. */
  declare value: Node;
  /** The two stars. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, operator_l: Loc, expression_l: Loc) {
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** The arrow of a lambda. It stands as the `call` of a block node. */
export class Lambda {
  declare readonly type: 'Lambda';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** The keyword for the current line number. */
export class Line {
  declare readonly type: 'Line';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A read of a local variable. A name that nothing above it declares is a `Send`. */
export class Lvar {
  declare readonly type: 'Lvar';
  /** The name. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** An assignment to a local variable. */
export class Lvasgn {
  declare readonly type: 'Lvasgn';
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
    this.name = name;
    this.value = value;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An assignment to several targets at once. */
export class Masgn {
  declare readonly type: 'Masgn';
  /** The value; an `Array` if several are listed. */
  declare rhs: Node;
  /** The equals sign. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc);
  constructor(lhs: Mlhs, rhs: Node, operator_l: Loc, expression_l: Loc) {
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface Masgn {
  /** The targets. */
  get lhs(): Mlhs;
  set lhs(value: Node);
}

/** A pattern with two alternatives. */
export class MatchAlt {
  declare readonly type: 'MatchAlt';
  /** The bar. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc);
  constructor(lhs: Pattern, rhs: Pattern, operator_l: Loc, expression_l: Loc) {
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface MatchAlt {
  /** The pattern tried first. */
  get lhs(): Pattern;
  set lhs(value: Node);
  /** The pattern tried next. */
  get rhs(): Pattern;
  set rhs(value: Node);
}

/** A pattern whose match is given a name. */
export class MatchAs {
  declare readonly type: 'MatchAs';
  /** The arrow. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, as: Node, operator_l: Loc, expression_l: Loc);
  constructor(value: Pattern, as: MatchVar, operator_l: Loc, expression_l: Loc) {
    this.value = value;
    this.as = as;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface MatchAs {
  /** The pattern. */
  get value(): Pattern;
  set value(value: Node);
  /** The variable that gets the match. */
  get as(): MatchVar;
  set as(value: Node);
}

/** A regexp literal as a condition, which tests the last line read (`$_`). */
export class MatchCurrentLine {
  declare readonly type: 'MatchCurrentLine';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(re: Node, expression_l: Loc);
  constructor(re: Regexp, expression_l: Loc) {
    this.re = re;
    this.expression_l = expression_l;
  }
}

export interface MatchCurrentLine {
  /** The regexp. */
  get re(): Regexp;
  set re(value: Node);
}

/** The `**nil` of a hash pattern, which refuses other keys. */
export class MatchNilPattern {
  declare readonly type: 'MatchNilPattern';
  /** The two stars. */
  declare operator_l: Loc;
  /** The `nil`. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(operator_l: Loc, name_l: Loc, expression_l: Loc) {
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A one-line match that raises if it fails. */
export class MatchPattern {
  declare readonly type: 'MatchPattern';
  /** The subject. */
  declare value: Node;
  /** The arrow. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, pattern: Node, operator_l: Loc, expression_l: Loc);
  constructor(value: Node, pattern: Pattern, operator_l: Loc, expression_l: Loc) {
    this.value = value;
    this.pattern = pattern;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface MatchPattern {
  /** The pattern. */
  get pattern(): Pattern;
  set pattern(value: Node);
}

/** A one-line match that gives true or false. */
export class MatchPatternP {
  declare readonly type: 'MatchPatternP';
  /** The subject. */
  declare value: Node;
  /** The keyword. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node, pattern: Node, operator_l: Loc, expression_l: Loc);
  constructor(value: Node, pattern: Pattern, operator_l: Loc, expression_l: Loc) {
    this.value = value;
    this.pattern = pattern;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface MatchPatternP {
  /** The pattern. */
  get pattern(): Pattern;
  set pattern(value: Node);
}

/** The part of a pattern that takes what remains, with `*` or `**`. */
export class MatchRest {
  declare readonly type: 'MatchRest';
  /** The `*` or `**`. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: Node | null, operator_l: Loc, expression_l: Loc);
  constructor(name: MatchVar | null, operator_l: Loc, expression_l: Loc) {
    this.name = name;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface MatchRest {
  /** The variable that gets it; null for a bare splat. */
  get name(): MatchVar | null;
  set name(value: Node | null);
}

/** A variable that a pattern binds. */
export class MatchVar {
  declare readonly type: 'MatchVar';
  /** The name. */
  declare name: string;
  /** The name, without the colon or quotes of a key. */
  declare name_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, name_l: Loc, expression_l: Loc) {
    this.name = name;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A match with a regexp literal, free of dynamic parts, on the left. Its named groups become local variables. */
export class MatchWithLvasgn {
  declare readonly type: 'MatchWithLvasgn';
  /** What is searched. */
  declare value: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(re: Node, value: Node, operator_l: Loc, expression_l: Loc);
  constructor(re: Regexp, value: Node, operator_l: Loc, expression_l: Loc) {
    this.re = re;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface MatchWithLvasgn {
  /** The regexp. */
  get re(): Regexp;
  set re(value: Node);
}

/** An expression that should be there and is not. Only in trees parsed with `recover`. */
export class Missing {
  declare readonly type: 'Missing';
  /** The empty range where it belongs. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A list of targets, or a parameter that takes its argument apart. */
export class Mlhs {
  declare readonly type: 'Mlhs';
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(items: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(items: NodeArray<Target | Splat | Mlhs | Arg | Restarg>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.items = items;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Mlhs {
  /** The targets. */
  get items(): NodeArray<Target | Splat | Mlhs | Arg | Restarg>;
  set items(value: Node[]);
}

/** A module definition. */
export class Module {
  declare readonly type: 'Module';
  /** The code; null if empty. */
  declare body: Node | null;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The closing keyword. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: Node, body: Node | null, keyword_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(name: Const, body: Node | null, keyword_l: Loc, end_l: Loc, expression_l: Loc) {
    this.name = name;
    this.body = body;
    this.keyword_l = keyword_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Module {
  /** The constant that names it. */
  get name(): Const;
  set name(value: Node);
}

/** A jump to the next turn of a loop or block. */
export class Next {
  declare readonly type: 'Next';
  /** The values that this turn ends with. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, expression_l: Loc) {
    this.args = args;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** The value `nil`. */
export class Nil {
  declare readonly type: 'Nil';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A numbered group of the last regexp match. */
export class NthRef {
  declare readonly type: 'NthRef';
  /** The digits, without the `$`. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** A call with a block that uses the numbered parameters `_1` to `_9`. */
export class Numblock {
  declare readonly type: 'Numblock';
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

  constructor(call: Node, numargs: number, body: Node, begin_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(call: BlockOwner, numargs: number, body: Node, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    this.call = call;
    this.numargs = numargs;
    this.body = body;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Numblock {
  /** The call that gets the block, or a `Lambda`. */
  get call(): BlockOwner;
  set call(value: Node);
}

/** An assignment combined with a binary operator. See `AndAsgn` and `OrAsgn` for the logical ones. */
export class OpAsgn {
  declare readonly type: 'OpAsgn';
  /** The operator, without the `=`. */
  declare operator: string;
  /** The right operand. */
  declare value: Node;
  /** The operator, with the `=`. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, operator: string, value: Node, operator_l: Loc, expression_l: Loc);
  constructor(recv: Target, operator: string, value: Node, operator_l: Loc, expression_l: Loc) {
    this.recv = recv;
    this.operator = operator;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface OpAsgn {
  /** The target, without a value of its own. */
  get recv(): Target;
  set recv(value: Node);
}

/** A positional parameter with a default. */
export class Optarg {
  declare readonly type: 'Optarg';
  /** Its name. */
  declare name: string;
  /** The value when the caller gives none. */
  declare default: Node;
  /** The name. */
  declare name_l: Loc;
  /** The equals sign. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, default_: Node, name_l: Loc, operator_l: Loc, expression_l: Loc) {
    this.name = name;
    this.default = default_;
    this.name_l = name_l;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A disjunction, with `||` or `or`. */
export class Or {
  declare readonly type: 'Or';
  /** The operand that always runs. */
  declare lhs: Node;
  /** The operand that runs if the first is falsy. */
  declare rhs: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(lhs: Node, rhs: Node, operator_l: Loc, expression_l: Loc) {
    this.lhs = lhs;
    this.rhs = rhs;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** An assignment made only if the target is falsy or unset. */
export class OrAsgn {
  declare readonly type: 'OrAsgn';
  /** What is assigned. */
  declare value: Node;
  /** The operator. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(recv: Node, value: Node, operator_l: Loc, expression_l: Loc);
  constructor(recv: Target, value: Node, operator_l: Loc, expression_l: Loc) {
    this.recv = recv;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

export interface OrAsgn {
  /** The target, without a value of its own. */
  get recv(): Target;
  set recv(value: Node);
}

/** A key and its value, in a hash, keyword arguments or a hash pattern. */
export class Pair {
  declare readonly type: 'Pair';
  /** The key; a symbol for `key:`. */
  declare key: Node;
  /** The value. If it is left out, as in `{ id: }`, the variable or call that the key names. */
  declare value: Node;
  /** The `=>`, or the colon after the key. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(key: Node, value: Node, operator_l: Loc, expression_l: Loc) {
    this.key = key;
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A pattern that compares with a value instead of binding a name. */
export class Pin {
  declare readonly type: 'Pin';
  /** The caret. */
  declare selector_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(var_: Node, selector_l: Loc, expression_l: Loc);
  constructor(var_: Lvar | Ivar | Cvar | Gvar | Begin | Send, selector_l: Loc, expression_l: Loc) {
    this.var = var_;
    this.selector_l = selector_l;
    this.expression_l = expression_l;
  }
}

export interface Pin {
  /** The variable, or an expression in parentheses. A recovered tree has a `Send` for an unknown name. */
  get var(): Lvar | Ivar | Cvar | Gvar | Begin | Send;
  set var(value: Node);
}

/** An `END` block, which runs when the program exits. */
export class Postexe {
  declare readonly type: 'Postexe';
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
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `BEGIN` block, which runs before the rest of the file. */
export class Preexe {
  declare readonly type: 'Preexe';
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
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The only parameter of a block, if it is a required one without a trailing comma. */
export class Procarg0 {
  declare readonly type: 'Procarg0';
  /** The opening parenthesis, if any. */
  declare begin_l: Loc | null;
  /** The closing parenthesis, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], begin_l: Loc | null, end_l: Loc | null, expression_l: Loc);
  constructor(args: NodeArray<Arg | Restarg | Mlhs>, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.args = args;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Procarg0 {
  /** The `Arg`, or the parameters in the parentheses. */
  get args(): NodeArray<Arg | Restarg | Mlhs>;
  set args(value: Node[]);
}

/** A rational number. */
export class Rational {
  declare readonly type: 'Rational';
  /** The number as written, with its sign. */
  declare value: string;
  /** The sign, if any. */
  declare operator_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: string, operator_l: Loc | null, expression_l: Loc) {
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A jump back to the start of this turn of a loop or block. */
export class Redo {
  declare readonly type: 'Redo';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A regular expression literal. */
export class Regexp {
  declare readonly type: 'Regexp';
  /** The opening delimiter. */
  declare begin_l: Loc;
  /** The closing delimiter, without the flags. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], options: Node | null, begin_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(parts: NodeArray<StringPart>, options: RegOpt | null, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    this.parts = parts;
    this.options = options;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Regexp {
  /** The pieces of text and the interpolations. */
  get parts(): NodeArray<StringPart>;
  set parts(value: Node[]);
  /** The flags; null if there are none. */
  get options(): RegOpt | null;
  set options(value: Node | null);
}

/** The flags after a regexp literal. */
export class RegOpt {
  declare readonly type: 'RegOpt';
  /** The letters, sorted, each once. */
  declare options: string | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(options: string | null, expression_l: Loc) {
    this.options = options;
    this.expression_l = expression_l;
  }
}

/** Code with `rescue` clauses, or with a `rescue` modifier. */
export class Rescue {
  declare readonly type: 'Rescue';
  /** The guarded code; null if empty. */
  declare body: Node | null;
  /** The code that runs if nothing was raised; null if absent or empty. */
  declare else: Node | null;
  /** The `else`, if any. */
  declare else_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(body: Node | null, rescue_bodies: Node[], else_: Node | null, else_l: Loc | null, expression_l: Loc);
  constructor(body: Node | null, rescue_bodies: NodeArray<RescueBody>, else_: Node | null, else_l: Loc | null, expression_l: Loc) {
    this.body = body;
    this.rescue_bodies = rescue_bodies;
    this.else = else_;
    this.else_l = else_l;
    this.expression_l = expression_l;
  }
}

export interface Rescue {
  /** The clauses. */
  get rescue_bodies(): NodeArray<RescueBody>;
  set rescue_bodies(value: Node[]);
}

/** One `rescue` clause. */
export class RescueBody {
  declare readonly type: 'RescueBody';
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

  constructor(exc_list: Node | null, exc_var: Node | null, body: Node | null, keyword_l: Loc, assoc_l: Loc | null, begin_l: Loc | null, expression_l: Loc);
  constructor(exc_list: Array | null, exc_var: Target | null, body: Node | null, keyword_l: Loc, assoc_l: Loc | null, begin_l: Loc | null, expression_l: Loc) {
    this.exc_list = exc_list;
    this.exc_var = exc_var;
    this.body = body;
    this.keyword_l = keyword_l;
    this.assoc_l = assoc_l;
    this.begin_l = begin_l;
    this.expression_l = expression_l;
  }
}

export interface RescueBody {
  /** The classes to catch; null if none is named. */
  get exc_list(): Array | null;
  set exc_list(value: Node | null);
  /** The target that gets the exception, if any. */
  get exc_var(): Target | null;
  set exc_var(value: Node | null);
}

/** A parameter that collects the remaining positional arguments. */
export class Restarg {
  declare readonly type: 'Restarg';
  /** Its name; null for a bare `*`. */
  declare name: string | null;
  /** The star. */
  declare operator_l: Loc;
  /** The name; null for a bare `*`. */
  declare name_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string | null, operator_l: Loc, name_l: Loc | null, expression_l: Loc) {
    this.name = name;
    this.operator_l = operator_l;
    this.name_l = name_l;
    this.expression_l = expression_l;
  }
}

/** A jump from a `rescue` clause back to the guarded code. */
export class Retry {
  declare readonly type: 'Retry';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A jump out of a method. */
export class Return {
  declare readonly type: 'Return';
  /** The values returned. */
  declare args: Node[];
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(args: Node[], keyword_l: Loc, expression_l: Loc) {
    this.args = args;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** The body of an object's singleton class. */
export class SClass {
  declare readonly type: 'SClass';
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
    this.expr = expr;
    this.body = body;
    this.keyword_l = keyword_l;
    this.operator_l = operator_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The current object. */
export class Self_ {
  declare readonly type: 'Self_';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A method call. Operators and attribute assignments are calls too. */
export class Send {
  declare readonly type: 'Send';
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
export class Shadowarg {
  declare readonly type: 'Shadowarg';
  /** Its name. */
  declare name: string;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: string, expression_l: Loc) {
    this.name = name;
    this.expression_l = expression_l;
  }
}

/** Source that could not be read, standing as a statement. Only in trees parsed with `recover`. */
export class Skipped {
  declare readonly type: 'Skipped';
  /** The source that was passed over. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A list spread into arguments or elements, or the target that takes the remaining values. */
export class Splat {
  declare readonly type: 'Splat';
  /** What is spread or assigned to; null for a bare `*` among targets. */
  declare value: Node | null;
  /** The star. */
  declare operator_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Node | null, operator_l: Loc, expression_l: Loc) {
    this.value = value;
    this.operator_l = operator_l;
    this.expression_l = expression_l;
  }
}

/** A plain string, a character literal, or one piece of text in a longer literal. */
export class Str {
  declare readonly type: 'Str';
  /** The bytes, with escapes resolved. They need not be valid UTF-8. */
  declare value: Uint8Array;
  /** The opening quote, or the `?` of a character; null for a piece. */
  declare begin_l: Loc | null;
  /** The closing quote; null for a character or a piece. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(value: Uint8Array, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.value = value;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A call of the inherited method with explicit arguments. See `ZSuper` for the bare keyword. */
export class Super {
  declare readonly type: 'Super';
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
    this.args = args;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A plain symbol, a hash key with a colon, or a method name after `alias` or `undef`. */
export class Sym {
  declare readonly type: 'Sym';
  /** The bytes, with escapes resolved. */
  declare name: Uint8Array;
  /** The leading colon or the opening quote, if any. */
  declare begin_l: Loc | null;
  /** The closing quote, if any. */
  declare end_l: Loc | null;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(name: Uint8Array, begin_l: Loc | null, end_l: Loc | null, expression_l: Loc) {
    this.name = name;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** The value `true`. */
export class True {
  declare readonly type: 'True';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** A removal of methods. */
export class Undef {
  declare readonly type: 'Undef';
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(names: Node[], keyword_l: Loc, expression_l: Loc);
  constructor(names: NodeArray<Sym | Dsym>, keyword_l: Loc, expression_l: Loc) {
    this.names = names;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

export interface Undef {
  /** The methods, as symbols. */
  get names(): NodeArray<Sym | Dsym>;
  set names(value: Node[]);
}

/** An `unless` after the pattern of an `in` branch. */
export class UnlessGuard {
  declare readonly type: 'UnlessGuard';
  /** What must be falsy for the branch to match. */
  declare cond: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, keyword_l: Loc, expression_l: Loc) {
    this.cond = cond;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

/** A loop that checks its condition first, and runs while it is falsy. */
export class Until {
  declare readonly type: 'Until';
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
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `begin` block followed by `until`, which runs once before the first check. */
export class UntilPost {
  declare readonly type: 'UntilPost';
  /** The condition. */
  declare cond: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, body: Node, keyword_l: Loc, expression_l: Loc);
  constructor(cond: Node, body: KwBegin, keyword_l: Loc, expression_l: Loc) {
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

export interface UntilPost {
  /** The code. */
  get body(): KwBegin;
  set body(value: Node);
}

/** One `when` branch of a `Case`. */
export class When {
  declare readonly type: 'When';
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
    this.patterns = patterns;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.expression_l = expression_l;
  }
}

/** A loop that checks its condition first, and runs while it is truthy. */
export class While {
  declare readonly type: 'While';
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
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A `begin` block followed by `while`, which runs once before the first check. */
export class WhilePost {
  declare readonly type: 'WhilePost';
  /** The condition. */
  declare cond: Node;
  /** The keyword. */
  declare keyword_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(cond: Node, body: Node, keyword_l: Loc, expression_l: Loc);
  constructor(cond: Node, body: KwBegin, keyword_l: Loc, expression_l: Loc) {
    this.cond = cond;
    this.body = body;
    this.keyword_l = keyword_l;
    this.expression_l = expression_l;
  }
}

export interface WhilePost {
  /** The code. */
  get body(): KwBegin;
  set body(value: Node);
}

/** A here document that is run as a shell command. Its text lies outside its `expression_l`. */
export class XHeredoc {
  declare readonly type: 'XHeredoc';
  /** The lines of text, without the terminator. */
  declare heredoc_body_l: Loc;
  /** The terminator. */
  declare heredoc_end_l: Loc;
  /** The opener alone. */
  declare expression_l: Loc;

  constructor(parts: Node[], heredoc_body_l: Loc, heredoc_end_l: Loc, expression_l: Loc);
  constructor(parts: NodeArray<StringPart>, heredoc_body_l: Loc, heredoc_end_l: Loc, expression_l: Loc) {
    this.parts = parts;
    this.heredoc_body_l = heredoc_body_l;
    this.heredoc_end_l = heredoc_end_l;
    this.expression_l = expression_l;
  }
}

export interface XHeredoc {
  /** The pieces of text and the interpolations. */
  get parts(): NodeArray<StringPart>;
  set parts(value: Node[]);
}

/** A shell command, in backticks or `%x`. */
export class Xstr {
  declare readonly type: 'Xstr';
  /** The opening delimiter. */
  declare begin_l: Loc;
  /** The closing delimiter. */
  declare end_l: Loc;
  /** The whole node. */
  declare expression_l: Loc;

  constructor(parts: Node[], begin_l: Loc, end_l: Loc, expression_l: Loc);
  constructor(parts: NodeArray<StringPart>, begin_l: Loc, end_l: Loc, expression_l: Loc) {
    this.parts = parts;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

export interface Xstr {
  /** The pieces of text and the interpolations. */
  get parts(): NodeArray<StringPart>;
  set parts(value: Node[]);
}

/** A call of the method's block. */
export class Yield {
  declare readonly type: 'Yield';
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
    this.args = args;
    this.keyword_l = keyword_l;
    this.begin_l = begin_l;
    this.end_l = end_l;
    this.expression_l = expression_l;
  }
}

/** A bare `super`, which passes on the method's own arguments. */
export class ZSuper {
  declare readonly type: 'ZSuper';
  /** The whole node. */
  declare expression_l: Loc;

  constructor(expression_l: Loc) {
    this.expression_l = expression_l;
  }
}

/** Any node. Its `type` tells which. */
export type Node =
  | Alias
  | And
  | AndAsgn
  | Arg
  | Args
  | Array
  | ArrayPattern
  | ArrayPatternWithTail
  | BackRef
  | Begin
  | Block
  | Blockarg
  | Blocknilarg
  | BlockPass
  | Break
  | Case
  | CaseMatch
  | Casgn
  | Cbase
  | Class
  | Complex
  | Const
  | ConstPattern
  | CSend
  | Cvar
  | Cvasgn
  | Def
  | Defined
  | Defs
  | Dstr
  | Dsym
  | EFlipFlop
  | EmptyElse
  | Encoding
  | Ensure
  | Erange
  | False
  | File
  | FindPattern
  | Float
  | For
  | ForwardArg
  | ForwardedArgs
  | ForwardedKwrestarg
  | ForwardedRestarg
  | Gvar
  | Gvasgn
  | Hash
  | HashPattern
  | Heredoc
  | If
  | IfGuard
  | IFlipFlop
  | IfMod
  | IfTernary
  | Index
  | IndexAsgn
  | InPattern
  | Int
  | Irange
  | Itblock
  | Ivar
  | Ivasgn
  | Kwarg
  | Kwargs
  | KwBegin
  | Kwnilarg
  | Kwoptarg
  | Kwrestarg
  | Kwsplat
  | Lambda
  | Line
  | Lvar
  | Lvasgn
  | Masgn
  | MatchAlt
  | MatchAs
  | MatchCurrentLine
  | MatchNilPattern
  | MatchPattern
  | MatchPatternP
  | MatchRest
  | MatchVar
  | MatchWithLvasgn
  | Missing
  | Mlhs
  | Module
  | Next
  | Nil
  | NthRef
  | Numblock
  | OpAsgn
  | Optarg
  | Or
  | OrAsgn
  | Pair
  | Pin
  | Postexe
  | Preexe
  | Procarg0
  | Rational
  | Redo
  | Regexp
  | RegOpt
  | Rescue
  | RescueBody
  | Restarg
  | Retry
  | Return
  | SClass
  | Self_
  | Send
  | Shadowarg
  | Skipped
  | Splat
  | Str
  | Super
  | Sym
  | True
  | Undef
  | UnlessGuard
  | Until
  | UntilPost
  | When
  | While
  | WhilePost
  | XHeredoc
  | Xstr
  | Yield
  | ZSuper;

/** A call of a method by its name or operator. `Index`, `Super` and `Yield` are not among them. */
export type Call = Send | CSend;

/** A call with its literal block, or a `->` lambda, however it names its parameters. */
export type AnyBlock = Block | Numblock | Itblock;

/** A definition of a method, class or module. */
export type Definition = Def | Defs | Class | SClass | Module;

/** One entry of a parameter list. `Procarg0` and `Mlhs` only hold such entries, and are not among them. */
export type Parameter = Arg | Optarg | Restarg | Kwarg | Kwoptarg | Kwrestarg | Kwnilarg | Blockarg | Blocknilarg | ForwardArg | Shadowarg;

/** A value in a notation of its own. Its parts can be any code, and a piece of text in a longer literal is a `Str`. */
export type Literal = Nil | True | False | Int | Float | Rational | Complex | Str | Dstr | Heredoc | Xstr | XHeredoc | Sym | Dsym | Regexp | Array | Hash | Irange | Erange;

/** An assignment, or a target whose parent supplies the value. `a.b = 1` is a `Call`. */
export type Assignment = Lvasgn | Ivasgn | Cvasgn | Gvasgn | Casgn | IndexAsgn | Masgn | OpAsgn | AndAsgn | OrAsgn;

/** A loop with a keyword of its own. `loop do` is a call with a block. */
export type Loop = While | Until | WhilePost | UntilPost | For;

/** What a block belongs to. Only a recovered tree has a `Yield` or a `Missing` there. */
export type BlockOwner = Call | Index | Super | ZSuper | Lambda | Yield | Missing;

/** What a value is matched against. A `Begin` is a pattern in parentheses, and a block a `->` lambda. */
export type Pattern = ArrayPattern | ArrayPatternWithTail | FindPattern | HashPattern | ConstPattern | MatchAlt | MatchAs | MatchVar | Pin | Begin | Const | Literal | Self_ | File | Line | Encoding | AnyBlock | Missing | Skipped;

/** A piece of text, an interpolation in braces, or a variable after a bare `#`. */
export type StringPart = Str | Begin | Ivar | Cvar | Gvar | NthRef | BackRef;

/** What is assigned to. Only a recovered tree has the read-only ones, from `Nil` on. */
export type Target = Lvasgn | Ivasgn | Cvasgn | Gvasgn | Casgn | IndexAsgn | Call | Nil | True | False | Self_ | File | Line | Encoding | NthRef | BackRef;

tagClasses(jsonForm, {
  Alias,
  And,
  AndAsgn,
  Arg,
  Args,
  Array,
  ArrayPattern,
  ArrayPatternWithTail,
  BackRef,
  Begin,
  Block,
  Blockarg,
  Blocknilarg,
  BlockPass,
  Break,
  Case,
  CaseMatch,
  Casgn,
  Cbase,
  Class,
  Complex,
  Const,
  ConstPattern,
  CSend,
  Cvar,
  Cvasgn,
  Def,
  Defined,
  Defs,
  Dstr,
  Dsym,
  EFlipFlop,
  EmptyElse,
  Encoding,
  Ensure,
  Erange,
  False,
  File,
  FindPattern,
  Float,
  For,
  ForwardArg,
  ForwardedArgs,
  ForwardedKwrestarg,
  ForwardedRestarg,
  Gvar,
  Gvasgn,
  Hash,
  HashPattern,
  Heredoc,
  If,
  IfGuard,
  IFlipFlop,
  IfMod,
  IfTernary,
  Index,
  IndexAsgn,
  InPattern,
  Int,
  Irange,
  Itblock,
  Ivar,
  Ivasgn,
  Kwarg,
  Kwargs,
  KwBegin,
  Kwnilarg,
  Kwoptarg,
  Kwrestarg,
  Kwsplat,
  Lambda,
  Line,
  Lvar,
  Lvasgn,
  Masgn,
  MatchAlt,
  MatchAs,
  MatchCurrentLine,
  MatchNilPattern,
  MatchPattern,
  MatchPatternP,
  MatchRest,
  MatchVar,
  MatchWithLvasgn,
  Missing,
  Mlhs,
  Module,
  Next,
  Nil,
  NthRef,
  Numblock,
  OpAsgn,
  Optarg,
  Or,
  OrAsgn,
  Pair,
  Pin,
  Postexe,
  Preexe,
  Procarg0,
  Rational,
  Redo,
  Regexp,
  RegOpt,
  Rescue,
  RescueBody,
  Restarg,
  Retry,
  Return,
  SClass,
  Self_,
  Send,
  Shadowarg,
  Skipped,
  Splat,
  Str,
  Super,
  Sym,
  True,
  Undef,
  UnlessGuard,
  Until,
  UntilPost,
  When,
  While,
  WhilePost,
  XHeredoc,
  Xstr,
  Yield,
  ZSuper,
}, TAG);
