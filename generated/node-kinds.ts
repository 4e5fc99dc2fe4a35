// Generated from grammar/nodes.yaml by `npm run generate`. Do not edit.

import type * as nodes from './nodes.js';

/** The class of each `type`. */
export interface NodeByType {
  Alias: nodes.Alias;
  And: nodes.And;
  AndAsgn: nodes.AndAsgn;
  Arg: nodes.Arg;
  Args: nodes.Args;
  Array: nodes.Array;
  ArrayPattern: nodes.ArrayPattern;
  ArrayPatternWithTail: nodes.ArrayPatternWithTail;
  BackRef: nodes.BackRef;
  Begin: nodes.Begin;
  Block: nodes.Block;
  Blockarg: nodes.Blockarg;
  Blocknilarg: nodes.Blocknilarg;
  BlockPass: nodes.BlockPass;
  Break: nodes.Break;
  Case: nodes.Case;
  CaseMatch: nodes.CaseMatch;
  Casgn: nodes.Casgn;
  Cbase: nodes.Cbase;
  Class: nodes.Class;
  Complex: nodes.Complex;
  Const: nodes.Const;
  ConstPattern: nodes.ConstPattern;
  CSend: nodes.CSend;
  Cvar: nodes.Cvar;
  Cvasgn: nodes.Cvasgn;
  Def: nodes.Def;
  Defined: nodes.Defined;
  Defs: nodes.Defs;
  Dstr: nodes.Dstr;
  Dsym: nodes.Dsym;
  EFlipFlop: nodes.EFlipFlop;
  EmptyElse: nodes.EmptyElse;
  Encoding: nodes.Encoding;
  Ensure: nodes.Ensure;
  Erange: nodes.Erange;
  False: nodes.False;
  File: nodes.File;
  FindPattern: nodes.FindPattern;
  Float: nodes.Float;
  For: nodes.For;
  ForwardArg: nodes.ForwardArg;
  ForwardedArgs: nodes.ForwardedArgs;
  ForwardedKwrestarg: nodes.ForwardedKwrestarg;
  ForwardedRestarg: nodes.ForwardedRestarg;
  Gvar: nodes.Gvar;
  Gvasgn: nodes.Gvasgn;
  Hash: nodes.Hash;
  HashPattern: nodes.HashPattern;
  Heredoc: nodes.Heredoc;
  If: nodes.If;
  IfGuard: nodes.IfGuard;
  IFlipFlop: nodes.IFlipFlop;
  IfMod: nodes.IfMod;
  IfTernary: nodes.IfTernary;
  Index: nodes.Index;
  IndexAsgn: nodes.IndexAsgn;
  InPattern: nodes.InPattern;
  Int: nodes.Int;
  Irange: nodes.Irange;
  Itblock: nodes.Itblock;
  Ivar: nodes.Ivar;
  Ivasgn: nodes.Ivasgn;
  Kwarg: nodes.Kwarg;
  Kwargs: nodes.Kwargs;
  KwBegin: nodes.KwBegin;
  Kwnilarg: nodes.Kwnilarg;
  Kwoptarg: nodes.Kwoptarg;
  Kwrestarg: nodes.Kwrestarg;
  Kwsplat: nodes.Kwsplat;
  Lambda: nodes.Lambda;
  Line: nodes.Line;
  Lvar: nodes.Lvar;
  Lvasgn: nodes.Lvasgn;
  Masgn: nodes.Masgn;
  MatchAlt: nodes.MatchAlt;
  MatchAs: nodes.MatchAs;
  MatchCurrentLine: nodes.MatchCurrentLine;
  MatchNilPattern: nodes.MatchNilPattern;
  MatchPattern: nodes.MatchPattern;
  MatchPatternP: nodes.MatchPatternP;
  MatchRest: nodes.MatchRest;
  MatchVar: nodes.MatchVar;
  MatchWithLvasgn: nodes.MatchWithLvasgn;
  Missing: nodes.Missing;
  Mlhs: nodes.Mlhs;
  Module: nodes.Module;
  Next: nodes.Next;
  Nil: nodes.Nil;
  NthRef: nodes.NthRef;
  Numblock: nodes.Numblock;
  OpAsgn: nodes.OpAsgn;
  Optarg: nodes.Optarg;
  Or: nodes.Or;
  OrAsgn: nodes.OrAsgn;
  Pair: nodes.Pair;
  Pin: nodes.Pin;
  Postexe: nodes.Postexe;
  Preexe: nodes.Preexe;
  Procarg0: nodes.Procarg0;
  Rational: nodes.Rational;
  Redo: nodes.Redo;
  Regexp: nodes.Regexp;
  RegOpt: nodes.RegOpt;
  Rescue: nodes.Rescue;
  RescueBody: nodes.RescueBody;
  Restarg: nodes.Restarg;
  Retry: nodes.Retry;
  Return: nodes.Return;
  SClass: nodes.SClass;
  Self_: nodes.Self_;
  Send: nodes.Send;
  Shadowarg: nodes.Shadowarg;
  Skipped: nodes.Skipped;
  Splat: nodes.Splat;
  Str: nodes.Str;
  Super: nodes.Super;
  Sym: nodes.Sym;
  True: nodes.True;
  Undef: nodes.Undef;
  UnlessGuard: nodes.UnlessGuard;
  Until: nodes.Until;
  UntilPost: nodes.UntilPost;
  When: nodes.When;
  While: nodes.While;
  WhilePost: nodes.WhilePost;
  XHeredoc: nodes.XHeredoc;
  Xstr: nodes.Xstr;
  Yield: nodes.Yield;
  ZSuper: nodes.ZSuper;
}

/** The union of each group. */
export interface NodeByGroup {
  Call: nodes.Call;
  AnyBlock: nodes.AnyBlock;
  Definition: nodes.Definition;
  Parameter: nodes.Parameter;
  Literal: nodes.Literal;
  Assignment: nodes.Assignment;
  Loop: nodes.Loop;
}

/** The nodes directly below `node`, in the order of its fields, with `null` for an absent one. */
export function childSlots(node: nodes.Node): (nodes.Node | null)[] {
  switch (node.type) {
    case 'Alias':
      return [node.to, node.from];
    case 'And':
      return [node.lhs, node.rhs];
    case 'AndAsgn':
      return [node.recv, node.value];
    case 'Args':
      return [...node.args];
    case 'Array':
      return [...node.elements];
    case 'ArrayPattern':
      return [...node.elements];
    case 'ArrayPatternWithTail':
      return [...node.elements];
    case 'Begin':
      return [...node.statements];
    case 'Block':
      return [node.call, node.args, node.body];
    case 'BlockPass':
      return [node.value];
    case 'Break':
      return [...node.args];
    case 'Case':
      return [node.expr, ...node.when_bodies, node.else_body];
    case 'CaseMatch':
      return [node.expr, ...node.in_bodies, node.else_body];
    case 'Casgn':
      return [node.scope, node.value];
    case 'Class':
      return [node.name, node.superclass, node.body];
    case 'Const':
      return [node.scope];
    case 'ConstPattern':
      return [node.const, node.pattern];
    case 'CSend':
      return [node.recv, ...node.args];
    case 'Cvasgn':
      return [node.value];
    case 'Def':
      return [node.args, node.body];
    case 'Defined':
      return [node.value];
    case 'Defs':
      return [node.definee, node.args, node.body];
    case 'Dstr':
      return [...node.parts];
    case 'Dsym':
      return [...node.parts];
    case 'EFlipFlop':
      return [node.left, node.right];
    case 'Ensure':
      return [node.body, node.ensure];
    case 'Erange':
      return [node.left, node.right];
    case 'FindPattern':
      return [...node.elements];
    case 'For':
      return [node.iterator, node.iteratee, node.body];
    case 'Gvasgn':
      return [node.value];
    case 'Hash':
      return [...node.pairs];
    case 'HashPattern':
      return [...node.elements];
    case 'Heredoc':
      return [...node.parts];
    case 'If':
      return [node.cond, node.if_true, node.if_false];
    case 'IfGuard':
      return [node.cond];
    case 'IFlipFlop':
      return [node.left, node.right];
    case 'IfMod':
      return [node.cond, node.if_true, node.if_false];
    case 'IfTernary':
      return [node.cond, node.if_true, node.if_false];
    case 'Index':
      return [node.recv, ...node.indexes];
    case 'IndexAsgn':
      return [node.recv, ...node.indexes, node.value];
    case 'InPattern':
      return [node.pattern, node.guard, node.body];
    case 'Irange':
      return [node.left, node.right];
    case 'Itblock':
      return [node.call, node.body];
    case 'Ivasgn':
      return [node.value];
    case 'Kwargs':
      return [...node.pairs];
    case 'KwBegin':
      return [...node.statements];
    case 'Kwoptarg':
      return [node.default];
    case 'Kwsplat':
      return [node.value];
    case 'Lvasgn':
      return [node.value];
    case 'Masgn':
      return [node.lhs, node.rhs];
    case 'MatchAlt':
      return [node.lhs, node.rhs];
    case 'MatchAs':
      return [node.value, node.as];
    case 'MatchCurrentLine':
      return [node.re];
    case 'MatchPattern':
      return [node.value, node.pattern];
    case 'MatchPatternP':
      return [node.value, node.pattern];
    case 'MatchRest':
      return [node.name];
    case 'MatchWithLvasgn':
      return [node.re, node.value];
    case 'Mlhs':
      return [...node.items];
    case 'Module':
      return [node.name, node.body];
    case 'Next':
      return [...node.args];
    case 'Numblock':
      return [node.call, node.body];
    case 'OpAsgn':
      return [node.recv, node.value];
    case 'Optarg':
      return [node.default];
    case 'Or':
      return [node.lhs, node.rhs];
    case 'OrAsgn':
      return [node.recv, node.value];
    case 'Pair':
      return [node.key, node.value];
    case 'Pin':
      return [node.var];
    case 'Postexe':
      return [node.body];
    case 'Preexe':
      return [node.body];
    case 'Procarg0':
      return [...node.args];
    case 'Regexp':
      return [...node.parts, node.options];
    case 'Rescue':
      return [node.body, ...node.rescue_bodies, node.else];
    case 'RescueBody':
      return [node.exc_list, node.exc_var, node.body];
    case 'Return':
      return [...node.args];
    case 'SClass':
      return [node.expr, node.body];
    case 'Send':
      return [node.recv, ...node.args];
    case 'Splat':
      return [node.value];
    case 'Super':
      return [...node.args];
    case 'Undef':
      return [...node.names];
    case 'UnlessGuard':
      return [node.cond];
    case 'Until':
      return [node.cond, node.body];
    case 'UntilPost':
      return [node.cond, node.body];
    case 'When':
      return [...node.patterns, node.body];
    case 'While':
      return [node.cond, node.body];
    case 'WhilePost':
      return [node.cond, node.body];
    case 'XHeredoc':
      return [...node.parts];
    case 'Xstr':
      return [...node.parts];
    case 'Yield':
      return [...node.args];
    default:
      return [];
  }
}
