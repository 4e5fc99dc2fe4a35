// The arguments of a call.

import * as messages from '../../../generated/messages.js';
import {
  BlockPass,
  ForwardedArgs,
  ForwardedRestarg,
  Hash,
  Kwargs,
  type Node,
  Splat,
} from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Lexer } from '../../lexer/lexer.js';
import type { Parser } from '../parser.js';
import { Anonymous, ScopeKind } from '../scope.js';
import { warnOfDuplicateKeys } from './duplicate-keys.js';
import { around, upTo } from './locations.js';

export { needValue as value } from './void-values.js';

export function keywords(p: Parser, pairs: Node[]): Node {
  warnOfDuplicateKeys(p, pairs);
  return new Kwargs(pairs, around(pairs));
}

/** Where no method is called, as in an array, pairs without braces are a plain hash. */
export function bareHash(p: Parser, pairs: Node[]): Node {
  warnOfDuplicateKeys(p, pairs);
  return new Hash(pairs, null, null, around(pairs));
}

/** The same for arguments that turn out to be no call's, as after `return`. */
export function keywordsAsHash(values: Node[]): Node[] {
  for (let i = Math.max(0, values.length - 2); i < values.length; i++) {
    const node = values[i];
    if (node instanceof Kwargs) values[i] = new Hash(node.pairs, null, null, node.expression_l);
  }
  return values;
}

export function splat(star: Loc, value: Node): Node {
  return new Splat(value, star, upTo(star, value));
}

export function anonymousSplat(p: Parser, star: Loc): Node {
  p.report.require(32, 'passing on an anonymous `*`', star);
  if (p.version >= 32) passOn(p, Anonymous.Rest, star, new messages.NoAnonymousRestarg());
  return new ForwardedRestarg(star);
}

export function blockPass(p: Parser, ampersand: Loc, value: Node | null): Node {
  const comesFromDots = p.version < 34 && (p.scopes.current.home.anonymous & Anonymous.Forwarding) !== 0;
  if (value === null && !comesFromDots) passOn(p, Anonymous.Block, ampersand, new messages.NoAnonymousBlockarg());
  return new BlockPass(value, ampersand, upTo(ampersand, value));
}

export function forwarded(p: Parser, dots: Loc): Node {
  passOn(
    p,
    Anonymous.Forwarding,
    dots,
    new messages.UnexpectedToken('tBDOT3', '`...` in a method that has no `...` parameter', [], null),
  );
  return new ForwardedArgs(dots);
}

/** Checks that the method has the anonymous parameter `kind`, and that no block between has one too. */
export function passOn(p: Parser, kind: Anonymous, marker: Loc, ifAbsent: messages.Message): void {
  const scope = p.scopes.current;
  if (!(scope.home.anonymous & kind)) p.error(ifAbsent, marker);
  else if (p.version >= 33 && scope.kind === ScopeKind.Block && scope.anonymous & kind) {
    p.error(new messages.AmbiguousAnonymousArgument(p.text(marker)), marker);
  }
}

/** The only argument in brackets, of a kind that most versions take only in parentheses of its own. */
export function looseArgument(p: Parser, argument: Node, kind: string): Node {
  p.report.requireLenient(`${kind} as an argument without parentheses of its own`, argument.expression_l);
  return argument;
}

export function endlessCommand(p: Parser, method: Node): Node {
  p.report.require(40, 'an endless method with a command as its body, as an argument', method.expression_l);
  return method;
}

// Both ends of a command's arguments are known only by the token after. If that opens a bracket, the lexer has already
// pushed for it, and the command's entry belongs underneath.

export function openCommand({ lexer }: Parser): void {
  const isBracket = opensBracket(lexer);
  if (isBracket) lexer.inCommandArguments.pop();
  lexer.inCommandArguments.push(true);
  if (isBracket) lexer.inCommandArguments.push(false);
}

export function closeCommand({ lexer }: Parser, args: Node[]): Node[] {
  lexer.inCommandArguments.pop();
  if (opensBracket(lexer)) lexer.inCommandArguments[lexer.inCommandArguments.length - 1] = false;
  return args;
}

function opensBracket({ begin, lastBracket }: Lexer): boolean {
  return begin === lastBracket;
}
