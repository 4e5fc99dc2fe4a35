// Blocks and lambdas.

import { BlockAndBlockArgGiven, BlockGivenToYield, UnexpectedToken } from '../../../generated/messages.js';
import { Block, Itblock, Lambda, Missing, type Node, Numblock } from '../../../generated/nodes.js';
import { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import { Needs } from '../pending-jumps.js';
import { ScopeKind } from '../scope.js';
import { extendCommand, holdsCommand } from './held-commands.js';
import { join } from './locations.js';
import { sequence } from './statements.js';
import type { BlockLiteral } from './values.js';

export function openBraces(p: Parser, open: Loc): Loc {
  p.scopes.open(ScopeKind.Block);
  return open;
}

export function closeBraces(
  p: Parser,
  open: Loc,
  parameters: Node | null,
  body: Node | null,
  close: Loc,
): BlockLiteral {
  const { numbered, usesIt } = p.scopes.close();
  p.jumps.claim(Needs.Loop, open);
  p.jumps.bar(Needs.Rescue, open);
  return { open, parameters, body, close, numbered, usesIt };
}

export function openDo(p: Parser, open: Loc): Loc {
  p.lexer.inCommandArguments.push(false);
  return openBraces(p, open);
}

export function closeDo(p: Parser, open: Loc, parameters: Node | null, body: Node | null, close: Loc): BlockLiteral {
  p.lexer.inCommandArguments.pop();
  return closeBraces(p, open, parameters, body, close);
}

export function openLambda(p: Parser, arrow: Loc): Loc {
  openDo(p, arrow);
  p.lexer.lambdaNesting = p.lexer.nesting;
  return arrow;
}

export function lambda(p: Parser, arrow: Loc, parameters: Node | null, open: Loc, body: Node | null, close: Loc): Node {
  p.jumps.bar(Needs.Rescue, arrow);
  return blockNode(new Lambda(arrow), closeDo(p, open, parameters, body, close));
}

export function attachBlock(p: Parser, call: Node, block: BlockLiteral): Node {
  switch (call.type) {
    case 'Send':
    case 'CSend':
    case 'Super':
      refuseSecondBlock(p, call.args.at(-1), call.type === 'Super' && p.version === 33);
      break;
    case 'Index':
      refuseSecondBlock(p, call.indexes.at(-1), false);
      break;
    case 'Yield':
      p.error(new BlockGivenToYield(), call.keyword_l);
      break;
    case 'ZSuper':
      break;
    default:
      return attachInside(p, call, block);
  }
  return blockNode(call, block);
}

function attachInside(p: Parser, outer: Node, block: BlockLiteral): Node {
  if (holdsCommand(outer)) return extendCommand(outer, block.close, (call) => attachBlock(p, call, block));
  p.error(new UnexpectedToken('kDO_BLOCK', '`do` after what is not a call', [], null), block.open);
  return sequence([outer, blockNode(new Missing(new Loc(block.open.begin, block.open.begin)), block)]);
}

function refuseSecondBlock(p: Parser, lastArgument: Node | undefined, allowsDots: boolean): void {
  if (lastArgument?.type === 'BlockPass' || (lastArgument?.type === 'ForwardedArgs' && !allowsDots)) {
    p.error(new BlockAndBlockArgGiven(), lastArgument.expression_l);
  }
}

function blockNode(call: Node, { open, parameters, body, close, numbered, usesIt }: BlockLiteral): Node {
  const whole = join(call.expression_l, close);
  if (body !== null && parameters === null) {
    if (numbered > 0) return new Numblock(call, numbered, body, open, close, whole);
    if (usesIt) return new Itblock(call, body, open, close, whole);
  }
  return new Block(call, parameters, body, open, close, whole);
}
