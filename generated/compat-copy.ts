// Generated from grammar/nodes.yaml and grammar/diagnostics.yaml by `npm run generate`. Do not edit.

import { copyLoc, type Message, type Node } from '../src/addons/compat/classes.js';
import type * as core from '../src/index.js';
import * as messages from './compat-messages.js';
import * as nodes from './compat-nodes.js';

/** `copyOf` gives the finished copy of a node directly below `from`. */
export function copyNode(from: core.Node, copyOf: (child: core.Node) => Node): Node {
  switch (from.type) {
    case 'Alias':
      return new nodes.Alias(copyOf(from.to), copyOf(from.from), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'And':
      return new nodes.And(copyOf(from.lhs), copyOf(from.rhs), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'AndAsgn':
      return new nodes.AndAsgn(copyOf(from.recv), copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Arg':
      return new nodes.Arg(from.name, copyLoc(from.expression_l));
    case 'Args':
      return new nodes.Args(from.args.map(copyOf), copyLoc(from.expression_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l));
    case 'Array':
      return new nodes.Array(from.elements.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'ArrayPattern':
      return new nodes.ArrayPattern(from.elements.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'ArrayPatternWithTail':
      return new nodes.ArrayPatternWithTail(from.elements.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'BackRef':
      return new nodes.BackRef(from.name, copyLoc(from.expression_l));
    case 'Begin':
      return new nodes.Begin(from.statements.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Block':
      return new nodes.Block(copyOf(from.call), from.args && copyOf(from.args), from.body && copyOf(from.body), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Blockarg':
      return new nodes.Blockarg(from.name, copyLoc(from.operator_l), from.name_l && copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'Blocknilarg':
      return new nodes.Blocknilarg(copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'BlockPass':
      return new nodes.BlockPass(from.value && copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Break':
      return new nodes.Break(from.args.map(copyOf), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'Case':
      return new nodes.Case(from.expr && copyOf(from.expr), from.when_bodies.map(copyOf), from.else_body && copyOf(from.else_body), copyLoc(from.keyword_l), from.else_l && copyLoc(from.else_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'CaseMatch':
      return new nodes.CaseMatch(copyOf(from.expr), from.in_bodies.map(copyOf), from.else_body && copyOf(from.else_body), copyLoc(from.keyword_l), from.else_l && copyLoc(from.else_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Casgn':
      return new nodes.Casgn(from.scope && copyOf(from.scope), from.name, from.value && copyOf(from.value), from.double_colon_l && copyLoc(from.double_colon_l), copyLoc(from.name_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Cbase':
      return new nodes.Cbase(copyLoc(from.expression_l));
    case 'Class':
      return new nodes.Class(copyOf(from.name), from.superclass && copyOf(from.superclass), from.body && copyOf(from.body), copyLoc(from.keyword_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Complex':
      return new nodes.Complex(from.value, from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Const':
      return new nodes.Const(from.scope && copyOf(from.scope), from.name, from.double_colon_l && copyLoc(from.double_colon_l), copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'ConstPattern':
      return new nodes.ConstPattern(copyOf(from.const), copyOf(from.pattern), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'CSend':
      return new nodes.CSend(copyOf(from.recv), from.method_name, from.args.map(copyOf), copyLoc(from.dot_l), from.selector_l && copyLoc(from.selector_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Cvar':
      return new nodes.Cvar(from.name, copyLoc(from.expression_l));
    case 'Cvasgn':
      return new nodes.Cvasgn(from.name, from.value && copyOf(from.value), copyLoc(from.name_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Def':
      return new nodes.Def(from.name, from.args && copyOf(from.args), from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.name_l), from.end_l && copyLoc(from.end_l), from.assignment_l && copyLoc(from.assignment_l), copyLoc(from.expression_l));
    case 'Defined':
      return new nodes.Defined(copyOf(from.value), copyLoc(from.keyword_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Defs':
      return new nodes.Defs(copyOf(from.definee), from.name, from.args && copyOf(from.args), from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.operator_l), copyLoc(from.name_l), from.assignment_l && copyLoc(from.assignment_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Dstr':
      return new nodes.Dstr(from.parts.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Dsym':
      return new nodes.Dsym(from.parts.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'EFlipFlop':
      return new nodes.EFlipFlop(from.left && copyOf(from.left), from.right && copyOf(from.right), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'EmptyElse':
      return new nodes.EmptyElse(copyLoc(from.expression_l));
    case 'Encoding':
      return new nodes.Encoding(copyLoc(from.expression_l));
    case 'Ensure':
      return new nodes.Ensure(from.body && copyOf(from.body), from.ensure && copyOf(from.ensure), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'Erange':
      return new nodes.Erange(from.left && copyOf(from.left), from.right && copyOf(from.right), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'False':
      return new nodes.False(copyLoc(from.expression_l));
    case 'File':
      return new nodes.File(copyLoc(from.expression_l));
    case 'FindPattern':
      return new nodes.FindPattern(from.elements.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Float':
      return new nodes.Float(from.value, from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'For':
      return new nodes.For(copyOf(from.iterator), copyOf(from.iteratee), from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.operator_l), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'ForwardArg':
      return new nodes.ForwardArg(copyLoc(from.expression_l));
    case 'ForwardedArgs':
      return new nodes.ForwardedArgs(copyLoc(from.expression_l));
    case 'ForwardedKwrestarg':
      return new nodes.ForwardedKwrestarg(copyLoc(from.expression_l));
    case 'ForwardedRestarg':
      return new nodes.ForwardedRestarg(copyLoc(from.expression_l));
    case 'Gvar':
      return new nodes.Gvar(from.name, copyLoc(from.expression_l));
    case 'Gvasgn':
      return new nodes.Gvasgn(from.name, from.value && copyOf(from.value), copyLoc(from.name_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Hash':
      return new nodes.Hash(from.pairs.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'HashPattern':
      return new nodes.HashPattern(from.elements.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Heredoc':
      return new nodes.Heredoc(from.parts.map(copyOf), copyLoc(from.heredoc_body_l), copyLoc(from.heredoc_end_l), copyLoc(from.expression_l));
    case 'If':
      return new nodes.If(copyOf(from.cond), from.if_true && copyOf(from.if_true), from.if_false && copyOf(from.if_false), copyLoc(from.keyword_l), copyLoc(from.begin_l), from.else_l && copyLoc(from.else_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'IfGuard':
      return new nodes.IfGuard(copyOf(from.cond), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'IFlipFlop':
      return new nodes.IFlipFlop(from.left && copyOf(from.left), from.right && copyOf(from.right), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'IfMod':
      return new nodes.IfMod(copyOf(from.cond), from.if_true && copyOf(from.if_true), from.if_false && copyOf(from.if_false), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'IfTernary':
      return new nodes.IfTernary(copyOf(from.cond), copyOf(from.if_true), copyOf(from.if_false), copyLoc(from.question_l), copyLoc(from.colon_l), copyLoc(from.expression_l));
    case 'Index':
      return new nodes.Index(copyOf(from.recv), from.indexes.map(copyOf), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'IndexAsgn':
      return new nodes.IndexAsgn(copyOf(from.recv), from.indexes.map(copyOf), from.value && copyOf(from.value), copyLoc(from.begin_l), copyLoc(from.end_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'InPattern':
      return new nodes.InPattern(copyOf(from.pattern), from.guard && copyOf(from.guard), from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.begin_l), copyLoc(from.expression_l));
    case 'Int':
      return new nodes.Int(from.value, from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Irange':
      return new nodes.Irange(from.left && copyOf(from.left), from.right && copyOf(from.right), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Itblock':
      return new nodes.Itblock(copyOf(from.call), copyOf(from.body), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Ivar':
      return new nodes.Ivar(from.name, copyLoc(from.expression_l));
    case 'Ivasgn':
      return new nodes.Ivasgn(from.name, from.value && copyOf(from.value), copyLoc(from.name_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Kwarg':
      return new nodes.Kwarg(from.name, copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'Kwargs':
      return new nodes.Kwargs(from.pairs.map(copyOf), copyLoc(from.expression_l));
    case 'KwBegin':
      return new nodes.KwBegin(from.statements.map(copyOf), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Kwnilarg':
      return new nodes.Kwnilarg(copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'Kwoptarg':
      return new nodes.Kwoptarg(from.name, copyOf(from.default), copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'Kwrestarg':
      return new nodes.Kwrestarg(from.name, copyLoc(from.operator_l), from.name_l && copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'Kwsplat':
      return new nodes.Kwsplat(copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Lambda':
      return new nodes.Lambda(copyLoc(from.expression_l));
    case 'Line':
      return new nodes.Line(copyLoc(from.expression_l));
    case 'Lvar':
      return new nodes.Lvar(from.name, copyLoc(from.expression_l));
    case 'Lvasgn':
      return new nodes.Lvasgn(from.name, from.value && copyOf(from.value), copyLoc(from.name_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Masgn':
      return new nodes.Masgn(copyOf(from.lhs), copyOf(from.rhs), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'MatchAlt':
      return new nodes.MatchAlt(copyOf(from.lhs), copyOf(from.rhs), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'MatchAs':
      return new nodes.MatchAs(copyOf(from.value), copyOf(from.as), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'MatchCurrentLine':
      return new nodes.MatchCurrentLine(copyOf(from.re), copyLoc(from.expression_l));
    case 'MatchNilPattern':
      return new nodes.MatchNilPattern(copyLoc(from.operator_l), copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'MatchPattern':
      return new nodes.MatchPattern(copyOf(from.value), copyOf(from.pattern), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'MatchPatternP':
      return new nodes.MatchPatternP(copyOf(from.value), copyOf(from.pattern), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'MatchRest':
      return new nodes.MatchRest(from.name && copyOf(from.name), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'MatchVar':
      return new nodes.MatchVar(from.name, copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'MatchWithLvasgn':
      return new nodes.MatchWithLvasgn(copyOf(from.re), copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Missing':
      return new nodes.Missing(copyLoc(from.expression_l));
    case 'Mlhs':
      return new nodes.Mlhs(from.items.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Module':
      return new nodes.Module(copyOf(from.name), from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Next':
      return new nodes.Next(from.args.map(copyOf), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'Nil':
      return new nodes.Nil(copyLoc(from.expression_l));
    case 'NthRef':
      return new nodes.NthRef(from.name, copyLoc(from.expression_l));
    case 'Numblock':
      return new nodes.Numblock(copyOf(from.call), from.numargs, copyOf(from.body), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'OpAsgn':
      return new nodes.OpAsgn(copyOf(from.recv), from.operator, copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Optarg':
      return new nodes.Optarg(from.name, copyOf(from.default), copyLoc(from.name_l), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Or':
      return new nodes.Or(copyOf(from.lhs), copyOf(from.rhs), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'OrAsgn':
      return new nodes.OrAsgn(copyOf(from.recv), copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Pair':
      return new nodes.Pair(copyOf(from.key), copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Pin':
      return new nodes.Pin(copyOf(from.var), copyLoc(from.selector_l), copyLoc(from.expression_l));
    case 'Postexe':
      return new nodes.Postexe(from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Preexe':
      return new nodes.Preexe(from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Procarg0':
      return new nodes.Procarg0(from.args.map(copyOf), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Rational':
      return new nodes.Rational(from.value, from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Redo':
      return new nodes.Redo(copyLoc(from.expression_l));
    case 'Regexp':
      return new nodes.Regexp(from.parts.map(copyOf), from.options && copyOf(from.options), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'RegOpt':
      return new nodes.RegOpt(from.options, copyLoc(from.expression_l));
    case 'Rescue':
      return new nodes.Rescue(from.body && copyOf(from.body), from.rescue_bodies.map(copyOf), from.else && copyOf(from.else), from.else_l && copyLoc(from.else_l), copyLoc(from.expression_l));
    case 'RescueBody':
      return new nodes.RescueBody(from.exc_list && copyOf(from.exc_list), from.exc_var && copyOf(from.exc_var), from.body && copyOf(from.body), copyLoc(from.keyword_l), from.assoc_l && copyLoc(from.assoc_l), from.begin_l && copyLoc(from.begin_l), copyLoc(from.expression_l));
    case 'Restarg':
      return new nodes.Restarg(from.name, copyLoc(from.operator_l), from.name_l && copyLoc(from.name_l), copyLoc(from.expression_l));
    case 'Retry':
      return new nodes.Retry(copyLoc(from.expression_l));
    case 'Return':
      return new nodes.Return(from.args.map(copyOf), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'SClass':
      return new nodes.SClass(copyOf(from.expr), from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.operator_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Self_':
      return new nodes.Self_(copyLoc(from.expression_l));
    case 'Send':
      return new nodes.Send(from.recv && copyOf(from.recv), from.method_name, from.args.map(copyOf), from.dot_l && copyLoc(from.dot_l), from.selector_l && copyLoc(from.selector_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), from.operator_l && copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Shadowarg':
      return new nodes.Shadowarg(from.name, copyLoc(from.expression_l));
    case 'Skipped':
      return new nodes.Skipped(copyLoc(from.expression_l));
    case 'Splat':
      return new nodes.Splat(from.value && copyOf(from.value), copyLoc(from.operator_l), copyLoc(from.expression_l));
    case 'Str':
      return new nodes.Str(from.value.slice(), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Super':
      return new nodes.Super(from.args.map(copyOf), copyLoc(from.keyword_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Sym':
      return new nodes.Sym(from.name.slice(), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'True':
      return new nodes.True(copyLoc(from.expression_l));
    case 'Undef':
      return new nodes.Undef(from.names.map(copyOf), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'UnlessGuard':
      return new nodes.UnlessGuard(copyOf(from.cond), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'Until':
      return new nodes.Until(copyOf(from.cond), from.body && copyOf(from.body), copyLoc(from.keyword_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'UntilPost':
      return new nodes.UntilPost(copyOf(from.cond), copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'When':
      return new nodes.When(from.patterns.map(copyOf), from.body && copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.begin_l), copyLoc(from.expression_l));
    case 'While':
      return new nodes.While(copyOf(from.cond), from.body && copyOf(from.body), copyLoc(from.keyword_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'WhilePost':
      return new nodes.WhilePost(copyOf(from.cond), copyOf(from.body), copyLoc(from.keyword_l), copyLoc(from.expression_l));
    case 'XHeredoc':
      return new nodes.XHeredoc(from.parts.map(copyOf), copyLoc(from.heredoc_body_l), copyLoc(from.heredoc_end_l), copyLoc(from.expression_l));
    case 'Xstr':
      return new nodes.Xstr(from.parts.map(copyOf), copyLoc(from.begin_l), copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'Yield':
      return new nodes.Yield(from.args.map(copyOf), copyLoc(from.keyword_l), from.begin_l && copyLoc(from.begin_l), from.end_l && copyLoc(from.end_l), copyLoc(from.expression_l));
    case 'ZSuper':
      return new nodes.ZSuper(copyLoc(from.expression_l));
  }
}

export function copyMessage(from: core.Message): Message {
  switch (from.type) {
    case 'FractionAfterNumeric':
      return new messages.FractionAfterNumeric();
    case 'NoDigitsAfterDot':
      return new messages.NoDigitsAfterDot();
    case 'NumericLiteralWithoutDigits':
      return new messages.NumericLiteralWithoutDigits();
    case 'InvalidOctalDigit':
      return new messages.InvalidOctalDigit();
    case 'TrailingCharInNumber':
      return new messages.TrailingCharInNumber(from.c);
    case 'UnknownTypeOfPercentString':
      return new messages.UnknownTypeOfPercentString();
    case 'UnterminatedList':
      return new messages.UnterminatedList();
    case 'UnterminatedRegexp':
      return new messages.UnterminatedRegexp();
    case 'UnterminatedString':
      return new messages.UnterminatedString();
    case 'UnterminatedQuotedString':
      return new messages.UnterminatedQuotedString();
    case 'UnterminatedHeredoc':
      return new messages.UnterminatedHeredoc(from.heredoc_id);
    case 'UnterminatedHeredocId':
      return new messages.UnterminatedHeredocId();
    case 'InvalidUnicodeEscape':
      return new messages.InvalidUnicodeEscape();
    case 'TooLargeUnicodeCodepoint':
      return new messages.TooLargeUnicodeCodepoint();
    case 'InvalidUnicodeCodepoint':
      return new messages.InvalidUnicodeCodepoint();
    case 'UnterminatedUnicodeEscape':
      return new messages.UnterminatedUnicodeEscape();
    case 'MultipleCodepointAtSingleChar':
      return new messages.MultipleCodepointAtSingleChar();
    case 'InvalidEscapeCharacter':
      return new messages.InvalidEscapeCharacter();
    case 'InvalidHexEscape':
      return new messages.InvalidHexEscape();
    case 'InvalidCharacterSyntax':
      return new messages.InvalidCharacterSyntax(from.suggestion);
    case 'IncompleteCharacterSyntax':
      return new messages.IncompleteCharacterSyntax();
    case 'InvalidSymbol':
      return new messages.InvalidSymbol(from.symbol);
    case 'UnknownRegexOptions':
      return new messages.UnknownRegexOptions(from.options);
    case 'RegexError':
      return new messages.RegexError(from.error);
    case 'EncodingError':
      return new messages.EncodingError(from.error);
    case 'InvalidMultibyteChar':
      return new messages.InvalidMultibyteChar();
    case 'MixedEncodings':
      return new messages.MixedEncodings();
    case 'InvalidChar':
      return new messages.InvalidChar(from.c);
    case 'SlashRAtMiddleOfLine':
      return new messages.SlashRAtMiddleOfLine();
    case 'EmbeddedDocumentMeetsEof':
      return new messages.EmbeddedDocumentMeetsEof();
    case 'InputTooLarge':
      return new messages.InputTooLarge(from.size, from.limit);
    case 'InputTooDense':
      return new messages.InputTooDense(from.limit, from.unit);
    case 'NestingTooDeep':
      return new messages.NestingTooDeep(from.limit);
    case 'UnexpectedToken':
      return new messages.UnexpectedToken(from.token_name);
    case 'RubyVersionTooLow':
      return new messages.RubyVersionTooLow(from.feature, from.needed, from.chosen);
    case 'RubyVersionTooHigh':
      return new messages.RubyVersionTooHigh(from.feature, from.chosen);
    case 'TokAtEolWithoutExpression':
      return new messages.TokAtEolWithoutExpression(from.token_name);
    case 'ElseWithoutRescue':
      return new messages.ElseWithoutRescue();
    case 'BeginNotAtTopLevel':
      return new messages.BeginNotAtTopLevel();
    case 'EndInMethod':
      return new messages.EndInMethod();
    case 'VoidValueExpression':
      return new messages.VoidValueExpression();
    case 'DStarInterpretedAsArgPrefix':
      return new messages.DStarInterpretedAsArgPrefix();
    case 'StarInterpretedAsArgPrefix':
      return new messages.StarInterpretedAsArgPrefix();
    case 'AmpersandInterpretedAsArgPrefix':
      return new messages.AmpersandInterpretedAsArgPrefix();
    case 'TripleDotAtEol':
      return new messages.TripleDotAtEol();
    case 'ParenthesesIterpretedAsArglist':
      return new messages.ParenthesesIterpretedAsArglist();
    case 'AmbiguousFirstArgument':
      return new messages.AmbiguousFirstArgument(from.operator);
    case 'AmbiguousOperator':
      return new messages.AmbiguousOperator(from.operator, from.interpreted_as);
    case 'AmbiguousTernaryOperator':
      return new messages.AmbiguousTernaryOperator(from.condition);
    case 'AmbiguousRegexp':
      return new messages.AmbiguousRegexp();
    case 'ComparisonAfterComparison':
      return new messages.ComparisonAfterComparison(from.comparison);
    case 'GvarWithoutId':
      return new messages.GvarWithoutId();
    case 'InvalidGvarName':
      return new messages.InvalidGvarName(from.c);
    case 'IvarWithoutId':
      return new messages.IvarWithoutId();
    case 'InvalidIvarName':
      return new messages.InvalidIvarName(from.c);
    case 'CvarWithoutId':
      return new messages.CvarWithoutId();
    case 'InvalidCvarName':
      return new messages.InvalidCvarName(from.c);
    case 'NthRefIsTooBig':
      return new messages.NthRefIsTooBig(from.nth_ref);
    case 'AliasNthRef':
      return new messages.AliasNthRef();
    case 'CsendInsideMasgn':
      return new messages.CsendInsideMasgn();
    case 'DynamicConstantAssignment':
      return new messages.DynamicConstantAssignment();
    case 'CantAssignToSelf':
      return new messages.CantAssignToSelf();
    case 'CantAssignToNil':
      return new messages.CantAssignToNil();
    case 'CantAssignToTrue':
      return new messages.CantAssignToTrue();
    case 'CantAssignToFalse':
      return new messages.CantAssignToFalse();
    case 'CantAssignToFile':
      return new messages.CantAssignToFile();
    case 'CantAssignToLine':
      return new messages.CantAssignToLine();
    case 'CantAssignToEncoding':
      return new messages.CantAssignToEncoding();
    case 'CantSetVariable':
      return new messages.CantSetVariable(from.var_name);
    case 'BlockGivenToYield':
      return new messages.BlockGivenToYield();
    case 'BlockAndBlockArgGiven':
      return new messages.BlockAndBlockArgGiven();
    case 'NoAnonymousBlockarg':
      return new messages.NoAnonymousBlockarg();
    case 'InvalidIdToGet':
      return new messages.InvalidIdToGet(from.identifier);
    case 'DuplicateHashKey':
      return new messages.DuplicateHashKey();
    case 'ClassOrModuleNameMustBeConstant':
      return new messages.ClassOrModuleNameMustBeConstant();
    case 'ClassDefinitionInMethodBody':
      return new messages.ClassDefinitionInMethodBody();
    case 'ModuleDefinitionInMethodBody':
      return new messages.ModuleDefinitionInMethodBody();
    case 'InvalidReturnInClassOrModuleBody':
      return new messages.InvalidReturnInClassOrModuleBody();
    case 'EndlessSetterDefinition':
      return new messages.EndlessSetterDefinition();
    case 'SingletonLiteral':
      return new messages.SingletonLiteral();
    case 'ConstArgument':
      return new messages.ConstArgument();
    case 'IvarArgument':
      return new messages.IvarArgument();
    case 'GvarArgument':
      return new messages.GvarArgument();
    case 'CvarArgument':
      return new messages.CvarArgument();
    case 'DuplicatedArgumentName':
      return new messages.DuplicatedArgumentName();
    case 'CircularArgumentReference':
      return new messages.CircularArgumentReference(from.arg_name);
    case 'ForwardArgAfterRestarg':
      return new messages.ForwardArgAfterRestarg();
    case 'OrdinaryParamDefined':
      return new messages.OrdinaryParamDefined();
    case 'NumparamUsed':
      return new messages.NumparamUsed();
    case 'CantAssignToNumparam':
      return new messages.CantAssignToNumparam(from.numparam);
    case 'ReservedForNumparam':
      return new messages.ReservedForNumparam(from.numparam);
    case 'NoSuchLocalVariable':
      return new messages.NoSuchLocalVariable(from.var_name);
    case 'SymbolLiteralWithInterpolation':
      return new messages.SymbolLiteralWithInterpolation();
    case 'KeyMustBeValidAsLocalVariable':
      return new messages.KeyMustBeValidAsLocalVariable();
    case 'DuplicateVariableName':
      return new messages.DuplicateVariableName();
    case 'DuplicateKeyName':
      return new messages.DuplicateKeyName();
    case 'MisplacedParameter':
      return new messages.MisplacedParameter(from.parameter, from.earlier);
    case 'InvalidParameterName':
      return new messages.InvalidParameterName(from.name);
    case 'InvalidJump':
      return new messages.InvalidJump(from.keyword, from.place);
    case 'BlockGivenToJump':
      return new messages.BlockGivenToJump(from.keyword);
    case 'NoAnonymousRestarg':
      return new messages.NoAnonymousRestarg();
    case 'NoAnonymousKwrestarg':
      return new messages.NoAnonymousKwrestarg();
    case 'AmbiguousAnonymousArgument':
      return new messages.AmbiguousAnonymousArgument(from.marker);
    case 'ItWillBeParameter':
      return new messages.ItWillBeParameter();
    case 'ItWithOrdinaryParam':
      return new messages.ItWithOrdinaryParam();
    case 'ItWithNumparam':
      return new messages.ItWithNumparam();
    case 'KeywordsInIndexAssignment':
      return new messages.KeywordsInIndexAssignment();
    case 'BlockInIndexAssignment':
      return new messages.BlockInIndexAssignment();
    case 'CaptureInAlternativePattern':
      return new messages.CaptureInAlternativePattern();
    case 'CommentHidesTagEnd':
      return new messages.CommentHidesTagEnd();
    default:
      throw new TypeError('only a message that parse gives can be copied');
  }
}
