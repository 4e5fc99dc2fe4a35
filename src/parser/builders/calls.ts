// Method calls, indexing, `super` and `yield`.

import { BlockGivenToYield } from '../../../generated/messages.js';
import { BlockPass, CSend, Index, type Node, Send, Super, Yield, ZSuper } from '../../../generated/nodes.js';
import { Byte } from '../../base/source/ascii.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import type { Word } from '../piece.js';
import { extendCommand, holdsCommand } from './held-commands.js';
import { last } from './lists.js';
import { join } from './locations.js';
import { needValue } from './void-values.js';

/** Where a call ends: at its `)`, its last argument, or else its name. */
function endOf(name: Loc, args: readonly Node[], close: Loc | null): Loc {
  return close ?? (args.length === 0 ? name : last(args).expression_l);
}

/** A call with no receiver and no parentheses. */
export function functionCall({ value: name, loc }: Word, args: Node[]): Node {
  return new Send(
    null,
    name.text,
    args,
    null,
    loc,
    null,
    null,
    null,
    args.length === 0 ? loc : join(loc, last(args).expression_l),
  );
}

export function enclosedFunctionCall({ value: name, loc }: Word, open: Loc, args: Node[], close: Loc): Node {
  return new Send(null, name.text, args, null, loc, open, close, null, join(loc, close));
}

/** A call on a receiver. Without a name, as in `handler.(1)`, the method is `call`. */
export function call(
  p: Parser,
  receiver: Node,
  dot: Loc,
  word: Word | null,
  open: Loc | null,
  args: Node[],
  close: Loc | null,
  needsValue = true,
): Node {
  if (needsValue) needValue(p, receiver);
  const name = word === null ? 'call' : word.value.text;
  const selector = word === null ? null : word.loc;
  const whole = join(receiver.expression_l, endOf(selector ?? dot, args, close));
  return p.lexer.bytes[dot.begin] === Byte.Ampersand
    ? new CSend(receiver, name, args, dot, selector, open, close, null, whole)
    : new Send(receiver, name, args, dot, selector, open, close, null, whole);
}

/**
 * A call after the `do` block of a command. From 3.4 on, `return sum 1 do end.to_s` returns the string. Before, the
 * receiver of `to_s` was the `return`, and so it was never called.
 */
export function chained(
  p: Parser,
  receiver: Node,
  dot: Loc,
  word: Word | null,
  open: Loc | null,
  args: Node[],
  close: Loc | null,
): Node {
  if (word === null) p.report.require(34, '`.()` after the `do` block of a call without parentheses', open ?? dot);
  const callOn = (inner: Node): Node => call(p, inner, dot, word, open, args, close, false);
  if (p.version < 34 || !holdsCommand(receiver)) return callOn(receiver);
  return extendCommand(receiver, endOf(word?.loc ?? dot, args, close), callOn);
}

export function index(p: Parser, receiver: Node, open: Loc, indexes: Node[], close: Loc): Node {
  return new Index(needValue(p, receiver), indexes, open, close, join(receiver.expression_l, close));
}

export function bareSuper(keyword: Loc): Node {
  return new ZSuper(keyword);
}

export function superCall(keyword: Loc, open: Loc | null, args: Node[], close: Loc | null): Node {
  return new Super(args, keyword, open, close, join(keyword, endOf(keyword, args, close)));
}

export function yieldCall(p: Parser, keyword: Loc, open: Loc | null, args: Node[], close: Loc | null): Node {
  if (args.at(-1) instanceof BlockPass) p.error(new BlockGivenToYield(), keyword);
  p.jumps.add(Needs.Method, 'yield', keyword);
  return new Yield(args, keyword, open, close, join(keyword, endOf(keyword, args, close)));
}
