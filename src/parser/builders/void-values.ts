// `x = return` is an error: code that always jumps away has no value to use. Each version of Ruby looks further
// into the code than the one before, and not always soundly. The cases here are those that it refuses.

import { VoidValueExpression } from '../../../generated/messages.js';
import type { Node, Rescue } from '../../../generated/nodes.js';
import type { Version } from '../../base/diagnostics/reporter.js';
import type { Parser } from '../parser.js';

/** Returns `node`, after reporting it if it can have no value. */
export function needValue(p: Parser, node: Node): Node {
  // This runs for nearly every node, and most scopes hold no jump at all.
  if (p.scopes.current.hasVoid && !isPlainValue(node)) refuseVoid(p, node);
  return node;
}

/** With these out of the way, the search is too rare for V8 to copy it into each action. */
function isPlainValue({ type }: Node): boolean {
  return type === 'Send' || type === 'Lvar' || type === 'Const' || type === 'Sym' || type === 'Str';
}

/** Returns `node`, which has no value. */
export function withoutValue(p: Parser, node: Node): Node {
  p.scopes.current.hasVoid = true;
  return node;
}

/** The parts of a node that decide whether it has a value. */
interface Ways {
  /** Those not yet looked at, the next one last. */
  readonly left: (Node | null)[];
  /** Whether one part without a value is enough. Otherwise all must be so. */
  readonly needsOne: boolean;
}

function refuseVoid(p: Parser, node: Node): void {
  const jump = findJump(node, p.version);
  if (jump !== null) p.error(new VoidValueExpression(), jump.expression_l);
}

/** The first jump, if every way through `root` ends in one. */
function findJump(root: Node, version: Version): Node | null {
  let first: Node | null = null;
  let open: Ways[] | null = null;
  for (let node: Node | null = root; ; ) {
    const ways: Ways | null = node && waysThrough(node, version);
    if (ways === null) {
      const jumps = node !== null && isVoid(node);
      if (jumps) first ??= node;
      // The answer passes outwards, up to a node that it does not settle.
      let outer = open?.at(-1);
      for (; outer && (outer.needsOne === jumps || outer.left.length === 0); outer = open?.at(-1)) open?.pop();
      if (outer === undefined) return jumps ? first : null;
      node = outer.left.pop() ?? null;
    } else {
      open ??= [];
      open.push(ways);
      node = ways.left.pop() ?? null;
    }
  }
}

function isVoid({ type }: Node): boolean {
  return (
    type === 'Return' ||
    type === 'Break' ||
    type === 'Next' ||
    type === 'Redo' ||
    type === 'Retry' ||
    type === 'MatchPattern'
  );
}

function allOf(parts: (Node | null)[]): Ways {
  return { left: parts.reverse(), needsOne: false };
}

function waysThrough(node: Node, version: Version): Ways | null {
  switch (node.type) {
    case 'Begin':
    case 'KwBegin':
      return allOf([(version >= 41 && node.statements.find(isVoid)) || (node.statements.at(-1) ?? null)]);
    case 'If':
    case 'IfTernary':
      return allOf([node.if_true, node.if_false]);
    case 'Case':
      return version < 41 ? null : allOf([...node.when_bodies.map(({ body }) => body), node.else_body]);
    case 'CaseMatch':
      return version < 41 ? null : allOf([...node.in_bodies.map(({ body }) => body), node.else_body]);
    case 'Ensure':
      if (version < 34) return null;
      return { left: [node.ensure, node.body?.type === 'Rescue' ? node.body.body : node.body], needsOne: true };
    case 'Rescue':
      return version < 34 ? null : throughRescue(node, version);
    default:
      return null;
  }
}

function throughRescue({ body, rescue_bodies, else: other, else_l }: Rescue, version: Version): Ways | null {
  // Only a clause has a `begin_l`. The modifier is never looked into.
  if (rescue_bodies[0].begin_l === null) return null;
  const handlers = rescue_bodies.map((handler) => handler.body);
  if (else_l === null) return allOf([body, ...handlers]);
  return allOf(version < 41 ? [body, other] : [...handlers, other]);
}
