// Generated from grammar/nodes.yaml by `npm run generate`. Do not edit.

import type { NodeByGroup, NodeByType } from './node-kinds.js';

export const GROUPS: { readonly [Group in keyof NodeByGroup]: readonly NodeByGroup[Group]['type'][] } = {
  Call: ['Send', 'CSend'],
  AnyBlock: ['Block', 'Numblock', 'Itblock'],
  Definition: ['Def', 'Defs', 'Class', 'SClass', 'Module'],
  Parameter: ['Arg', 'Optarg', 'Restarg', 'Kwarg', 'Kwoptarg', 'Kwrestarg', 'Kwnilarg', 'Blockarg', 'Blocknilarg', 'ForwardArg', 'Shadowarg'],
  Literal: ['Nil', 'True', 'False', 'Int', 'Float', 'Rational', 'Complex', 'Str', 'Dstr', 'Heredoc', 'Xstr', 'XHeredoc', 'Sym', 'Dsym', 'Regexp', 'Array', 'Hash', 'Irange', 'Erange'],
  Assignment: ['Lvasgn', 'Ivasgn', 'Cvasgn', 'Gvasgn', 'Casgn', 'IndexAsgn', 'Masgn', 'OpAsgn', 'AndAsgn', 'OrAsgn'],
  Loop: ['While', 'Until', 'WhilePost', 'UntilPost', 'For'],
};

export type ChildField =
  | 'to'
  | 'from'
  | 'lhs'
  | 'rhs'
  | 'recv'
  | 'value'
  | 'args'
  | 'elements'
  | 'statements'
  | 'call'
  | 'body'
  | 'expr'
  | 'when_bodies'
  | 'else_body'
  | 'in_bodies'
  | 'scope'
  | 'name'
  | 'superclass'
  | 'const'
  | 'pattern'
  | 'definee'
  | 'parts'
  | 'left'
  | 'right'
  | 'ensure'
  | 'iterator'
  | 'iteratee'
  | 'pairs'
  | 'cond'
  | 'if_true'
  | 'if_false'
  | 'indexes'
  | 'guard'
  | 'default'
  | 'as'
  | 're'
  | 'items'
  | 'key'
  | 'var'
  | 'options'
  | 'rescue_bodies'
  | 'else'
  | 'exc_list'
  | 'exc_var'
  | 'names'
  | 'patterns'
;

/** By tag: the fields that hold nodes. */
export const CHILD_FIELDS: readonly (readonly ChildField[])[] = [
  ['to', 'from'], // Alias
  ['lhs', 'rhs'], // And
  ['recv', 'value'], // AndAsgn
  [], // Arg
  ['args'], // Args
  ['elements'], // Array
  ['elements'], // ArrayPattern
  ['elements'], // ArrayPatternWithTail
  [], // BackRef
  ['statements'], // Begin
  ['call', 'args', 'body'], // Block
  [], // Blockarg
  [], // Blocknilarg
  ['value'], // BlockPass
  ['args'], // Break
  ['expr', 'when_bodies', 'else_body'], // Case
  ['expr', 'in_bodies', 'else_body'], // CaseMatch
  ['scope', 'value'], // Casgn
  [], // Cbase
  ['name', 'superclass', 'body'], // Class
  [], // Complex
  ['scope'], // Const
  ['const', 'pattern'], // ConstPattern
  ['recv', 'args'], // CSend
  [], // Cvar
  ['value'], // Cvasgn
  ['args', 'body'], // Def
  ['value'], // Defined
  ['definee', 'args', 'body'], // Defs
  ['parts'], // Dstr
  ['parts'], // Dsym
  ['left', 'right'], // EFlipFlop
  [], // EmptyElse
  [], // Encoding
  ['body', 'ensure'], // Ensure
  ['left', 'right'], // Erange
  [], // False
  [], // File
  ['elements'], // FindPattern
  [], // Float
  ['iterator', 'iteratee', 'body'], // For
  [], // ForwardArg
  [], // ForwardedArgs
  [], // ForwardedKwrestarg
  [], // ForwardedRestarg
  [], // Gvar
  ['value'], // Gvasgn
  ['pairs'], // Hash
  ['elements'], // HashPattern
  ['parts'], // Heredoc
  ['cond', 'if_true', 'if_false'], // If
  ['cond'], // IfGuard
  ['left', 'right'], // IFlipFlop
  ['cond', 'if_true', 'if_false'], // IfMod
  ['cond', 'if_true', 'if_false'], // IfTernary
  ['recv', 'indexes'], // Index
  ['recv', 'indexes', 'value'], // IndexAsgn
  ['pattern', 'guard', 'body'], // InPattern
  [], // Int
  ['left', 'right'], // Irange
  ['call', 'body'], // Itblock
  [], // Ivar
  ['value'], // Ivasgn
  [], // Kwarg
  ['pairs'], // Kwargs
  ['statements'], // KwBegin
  [], // Kwnilarg
  ['default'], // Kwoptarg
  [], // Kwrestarg
  ['value'], // Kwsplat
  [], // Lambda
  [], // Line
  [], // Lvar
  ['value'], // Lvasgn
  ['lhs', 'rhs'], // Masgn
  ['lhs', 'rhs'], // MatchAlt
  ['value', 'as'], // MatchAs
  ['re'], // MatchCurrentLine
  [], // MatchNilPattern
  ['value', 'pattern'], // MatchPattern
  ['value', 'pattern'], // MatchPatternP
  ['name'], // MatchRest
  [], // MatchVar
  ['re', 'value'], // MatchWithLvasgn
  [], // Missing
  ['items'], // Mlhs
  ['name', 'body'], // Module
  ['args'], // Next
  [], // Nil
  [], // NthRef
  ['call', 'body'], // Numblock
  ['recv', 'value'], // OpAsgn
  ['default'], // Optarg
  ['lhs', 'rhs'], // Or
  ['recv', 'value'], // OrAsgn
  ['key', 'value'], // Pair
  ['var'], // Pin
  ['body'], // Postexe
  ['body'], // Preexe
  ['args'], // Procarg0
  [], // Rational
  [], // Redo
  ['parts', 'options'], // Regexp
  [], // RegOpt
  ['body', 'rescue_bodies', 'else'], // Rescue
  ['exc_list', 'exc_var', 'body'], // RescueBody
  [], // Restarg
  [], // Retry
  ['args'], // Return
  ['expr', 'body'], // SClass
  [], // Self_
  ['recv', 'args'], // Send
  [], // Shadowarg
  [], // Skipped
  ['value'], // Splat
  [], // Str
  ['args'], // Super
  [], // Sym
  [], // True
  ['names'], // Undef
  ['cond'], // UnlessGuard
  ['cond', 'body'], // Until
  ['cond', 'body'], // UntilPost
  ['patterns', 'body'], // When
  ['cond', 'body'], // While
  ['cond', 'body'], // WhilePost
  ['parts'], // XHeredoc
  ['parts'], // Xstr
  ['args'], // Yield
  [], // ZSuper
];

/** The fields that hold statements. */
export const BODY_FIELDS: { readonly [Type in keyof NodeByType]?: readonly ChildField[] } = {
  Begin: ['statements'],
  Block: ['body'],
  Case: ['else_body'],
  CaseMatch: ['else_body'],
  Class: ['body'],
  Def: ['body'],
  Defs: ['body'],
  Ensure: ['body', 'ensure'],
  For: ['body'],
  If: ['if_true', 'if_false'],
  IfMod: ['if_true', 'if_false'],
  InPattern: ['body'],
  Itblock: ['body'],
  KwBegin: ['statements'],
  Module: ['body'],
  Numblock: ['body'],
  Postexe: ['body'],
  Preexe: ['body'],
  Rescue: ['body', 'else'],
  RescueBody: ['body'],
  SClass: ['body'],
  Until: ['body'],
  When: ['body'],
  While: ['body'],
};

/** The types whose children can stand in another order than their fields. */
export const REORDERED: readonly (keyof NodeByType)[] = [
  'If',
  'IfMod',
  'Until',
  'UntilPost',
  'While',
  'WhilePost',
];

/** Each field's name and a mark for its type, which src/base/schema/fields.ts unpacks. */
export function packedFields(): Record<keyof NodeByType, string> {
  return {
    Alias: 'to.from.keyword_l@expression_l@',
    And: 'lhs.rhs.operator_l@expression_l@',
    AndAsgn: 'recv.value.operator_l@expression_l@',
    Arg: 'name$expression_l@',
    Args: 'args*expression_l@begin_l@?end_l@?',
    Array: 'elements*begin_l@?end_l@?expression_l@',
    ArrayPattern: 'elements*begin_l@?end_l@?expression_l@',
    ArrayPatternWithTail: 'elements*begin_l@?end_l@?expression_l@',
    BackRef: 'name$expression_l@',
    Begin: 'statements*begin_l@?end_l@?expression_l@',
    Block: 'call.args.?body.?begin_l@end_l@expression_l@',
    Blockarg: 'name$?operator_l@name_l@?expression_l@',
    Blocknilarg: 'name_l@expression_l@',
    BlockPass: 'value.?operator_l@expression_l@',
    Break: 'args*keyword_l@expression_l@',
    Case: 'expr.?when_bodies*else_body.?keyword_l@else_l@?end_l@expression_l@',
    CaseMatch: 'expr.in_bodies*else_body.?keyword_l@else_l@?end_l@expression_l@',
    Casgn: 'scope.?name$value.?double_colon_l@?name_l@operator_l@?expression_l@',
    Cbase: 'expression_l@',
    Class: 'name.superclass.?body.?keyword_l@operator_l@?end_l@expression_l@',
    Complex: 'value$operator_l@?expression_l@',
    Const: 'scope.?name$double_colon_l@?name_l@expression_l@',
    ConstPattern: 'const.pattern.begin_l@end_l@expression_l@',
    CSend: 'recv.method_name$args*dot_l@selector_l@?begin_l@?end_l@?operator_l@?expression_l@',
    Cvar: 'name$expression_l@',
    Cvasgn: 'name$value.?name_l@operator_l@?expression_l@',
    Def: 'name$args.?body.?keyword_l@name_l@end_l@?assignment_l@?expression_l@',
    Defined: 'value.keyword_l@begin_l@?end_l@?expression_l@',
    Defs: 'definee.name$args.?body.?keyword_l@operator_l@name_l@assignment_l@?end_l@?expression_l@',
    Dstr: 'parts*begin_l@?end_l@?expression_l@',
    Dsym: 'parts*begin_l@?end_l@?expression_l@',
    EFlipFlop: 'left.?right.?operator_l@expression_l@',
    EmptyElse: 'expression_l@',
    Encoding: 'expression_l@',
    Ensure: 'body.?ensure.?keyword_l@expression_l@',
    Erange: 'left.?right.?operator_l@expression_l@',
    False: 'expression_l@',
    File: 'expression_l@',
    FindPattern: 'elements*begin_l@?end_l@?expression_l@',
    Float: 'value$operator_l@?expression_l@',
    For: 'iterator.iteratee.body.?keyword_l@operator_l@begin_l@end_l@expression_l@',
    ForwardArg: 'expression_l@',
    ForwardedArgs: 'expression_l@',
    ForwardedKwrestarg: 'expression_l@',
    ForwardedRestarg: 'expression_l@',
    Gvar: 'name$expression_l@',
    Gvasgn: 'name$value.?name_l@operator_l@?expression_l@',
    Hash: 'pairs*begin_l@?end_l@?expression_l@',
    HashPattern: 'elements*begin_l@?end_l@?expression_l@',
    Heredoc: 'parts*heredoc_body_l@heredoc_end_l@expression_l@',
    If: 'cond.if_true.?if_false.?keyword_l@begin_l@else_l@?end_l@?expression_l@',
    IfGuard: 'cond.keyword_l@expression_l@',
    IFlipFlop: 'left.?right.?operator_l@expression_l@',
    IfMod: 'cond.if_true.?if_false.?keyword_l@expression_l@',
    IfTernary: 'cond.if_true.if_false.question_l@colon_l@expression_l@',
    Index: 'recv.indexes*begin_l@end_l@expression_l@',
    IndexAsgn: 'recv.indexes*value.?begin_l@end_l@operator_l@?expression_l@',
    InPattern: 'pattern.guard.?body.?keyword_l@begin_l@expression_l@',
    Int: 'value$operator_l@?expression_l@',
    Irange: 'left.?right.?operator_l@expression_l@',
    Itblock: 'call.body.begin_l@end_l@expression_l@',
    Ivar: 'name$expression_l@',
    Ivasgn: 'name$value.?name_l@operator_l@?expression_l@',
    Kwarg: 'name$name_l@expression_l@',
    Kwargs: 'pairs*expression_l@',
    KwBegin: 'statements*begin_l@end_l@expression_l@',
    Kwnilarg: 'name_l@expression_l@',
    Kwoptarg: 'name$default.name_l@expression_l@',
    Kwrestarg: 'name$?operator_l@name_l@?expression_l@',
    Kwsplat: 'value.operator_l@expression_l@',
    Lambda: 'expression_l@',
    Line: 'expression_l@',
    Lvar: 'name$expression_l@',
    Lvasgn: 'name$value.?name_l@operator_l@?expression_l@',
    Masgn: 'lhs.rhs.operator_l@expression_l@',
    MatchAlt: 'lhs.rhs.operator_l@expression_l@',
    MatchAs: 'value.as.operator_l@expression_l@',
    MatchCurrentLine: 're.expression_l@',
    MatchNilPattern: 'operator_l@name_l@expression_l@',
    MatchPattern: 'value.pattern.operator_l@expression_l@',
    MatchPatternP: 'value.pattern.operator_l@expression_l@',
    MatchRest: 'name.?operator_l@expression_l@',
    MatchVar: 'name$name_l@expression_l@',
    MatchWithLvasgn: 're.value.operator_l@expression_l@',
    Missing: 'expression_l@',
    Mlhs: 'items*begin_l@?end_l@?expression_l@',
    Module: 'name.body.?keyword_l@end_l@expression_l@',
    Next: 'args*keyword_l@expression_l@',
    Nil: 'expression_l@',
    NthRef: 'name$expression_l@',
    Numblock: 'call.numargs#body.begin_l@end_l@expression_l@',
    OpAsgn: 'recv.operator$value.operator_l@expression_l@',
    Optarg: 'name$default.name_l@operator_l@expression_l@',
    Or: 'lhs.rhs.operator_l@expression_l@',
    OrAsgn: 'recv.value.operator_l@expression_l@',
    Pair: 'key.value.operator_l@expression_l@',
    Pin: 'var.selector_l@expression_l@',
    Postexe: 'body.?keyword_l@begin_l@end_l@expression_l@',
    Preexe: 'body.?keyword_l@begin_l@end_l@expression_l@',
    Procarg0: 'args*begin_l@?end_l@?expression_l@',
    Rational: 'value$operator_l@?expression_l@',
    Redo: 'expression_l@',
    Regexp: 'parts*options.?begin_l@end_l@expression_l@',
    RegOpt: 'options$?expression_l@',
    Rescue: 'body.?rescue_bodies*else.?else_l@?expression_l@',
    RescueBody: 'exc_list.?exc_var.?body.?keyword_l@assoc_l@?begin_l@?expression_l@',
    Restarg: 'name$?operator_l@name_l@?expression_l@',
    Retry: 'expression_l@',
    Return: 'args*keyword_l@expression_l@',
    SClass: 'expr.body.?keyword_l@operator_l@end_l@expression_l@',
    Self_: 'expression_l@',
    Send: 'recv.?method_name$args*dot_l@?selector_l@?begin_l@?end_l@?operator_l@?expression_l@',
    Shadowarg: 'name$expression_l@',
    Skipped: 'expression_l@',
    Splat: 'value.?operator_l@expression_l@',
    Str: 'value%begin_l@?end_l@?expression_l@',
    Super: 'args*keyword_l@begin_l@?end_l@?expression_l@',
    Sym: 'name%begin_l@?end_l@?expression_l@',
    True: 'expression_l@',
    Undef: 'names*keyword_l@expression_l@',
    UnlessGuard: 'cond.keyword_l@expression_l@',
    Until: 'cond.body.?keyword_l@begin_l@?end_l@?expression_l@',
    UntilPost: 'cond.body.keyword_l@expression_l@',
    When: 'patterns*body.?keyword_l@begin_l@expression_l@',
    While: 'cond.body.?keyword_l@begin_l@?end_l@?expression_l@',
    WhilePost: 'cond.body.keyword_l@expression_l@',
    XHeredoc: 'parts*heredoc_body_l@heredoc_end_l@expression_l@',
    Xstr: 'parts*begin_l@end_l@expression_l@',
    Yield: 'args*keyword_l@begin_l@?end_l@?expression_l@',
    ZSuper: 'expression_l@',
  };
}
