// `x = return` is an error: code that always jumps away has no value to use.

import { VoidValueExpression } from '../../generated/messages.js';
import type { Node } from '../../generated/nodes.js';
import type { Parser } from '../parser/parser.js';

/** Returns `node`, after reporting it if it can have no value. */
export function needValue(p: Parser, node: Node): Node {
  // This runs for nearly every node, and most scopes hold no jump at all.
  if (p.scopes.current.hasVoid) refuseVoid(p, node);
  return node;
}

/** Returns `node`, which has no value. */
export function withoutValue(p: Parser, node: Node): Node {
  p.scopes.current.hasVoid = true;
  return node;
}

function refuseVoid(p: Parser, node: Node): void {
  const jump = findJump(node, p.version >= 34);
  if (jump !== null) p.error(new VoidValueExpression(), jump.expression_l);
}

/** The first jump, if every way through `root` ends in one. */
function findJump(root: Node, looksIntoEnsure: boolean): Node | null {
  let first: Node | null = null;
  let otherWays: Node[] | null = null;
  for (let node: Node | null | undefined = root; ; ) {
    switch (node?.type) {
      case 'Return':
      case 'Break':
      case 'Next':
      case 'Redo':
      case 'Retry':
      case 'MatchPattern':
        first ??= node;
        node = otherWays?.pop();
        if (node === undefined) return first;
        break;
      case 'Begin':
      case 'KwBegin':
        node = node.statements.at(-1);
        break;
      case 'If':
      case 'IfTernary':
        if (node.if_false === null) return null;
        otherWays ??= [];
        otherWays.push(node.if_false);
        node = node.if_true;
        break;
      case 'Ensure':
        node = looksIntoEnsure ? node.body : null;
        break;
      default:
        return null;
    }
  }
}
