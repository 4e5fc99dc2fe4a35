// `A::B { }` is a call from Ruby 3.3 on, but only where a command such as `puts 1` could start: `[A::B { }]` is an
// error. Ruby 3.4 and 4.0 also take `A::B { }.size`, so the grammar has to read it as a primary, which fits anywhere.
// Where each one stands is checked once the tree is whole, and only in a file that has one. A few places that Ruby
// refuses pass, such as `x = 1 rescue A::B { }`.

import { UnexpectedToken } from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import type { Parser } from '../parser.js';
import type { Word } from '../piece.js';
import { attachBlock } from './blocks.js';
import { call } from './calls.js';
import type { BlockLiteral } from './values.js';

/** Where a node stands. */
const enum Place {
  /** Takes `x = A::B { }`. */
  Statement,
  /** Takes `!A::B { }`, as a condition does. */
  Expression,
  /** Takes `A::B { }`, as the only argument does. */
  Command,
  /** `show A::B { }, 1` and `if x += A::B { }`, which need 3.4. */
  Unenclosed,
  /** `A::B { }.size`, `A::B { } + 1` */
  Receiver,
  /** `[A::B { }]`, `1 + A::B { }` */
  Operand,
}

/** Each call whose place is not checked yet, with its `{`. */
const unchecked = new WeakMap<Parser, Map<Node, Loc>>();

export function constantWithBlock(p: Parser, receiver: Node, colons: Loc, name: Word, block: BlockLiteral): Node {
  p.report.require(33, 'a block right after a scoped constant', name.loc);
  const node = attachBlock(p, call(p, receiver, colons, name, null, [], null), block);
  if (p.version >= 33) unchecked.set(p, (unchecked.get(p) ?? new Map<Node, Loc>()).set(node, block.open));
  return node;
}

/** Returns `root`, after reporting each such call in it that is out of place. */
export function checkConstantBlocks(p: Parser, root: Node | null): Node | null {
  const calls = unchecked.get(p);
  if (calls === undefined || root === null) return root;
  const pending: [Node, Place][] = [[root, Place.Statement]];
  for (let next = pending.pop(); next && calls.size > 0; next = pending.pop()) {
    const [node, place] = next;
    const brace = calls.get(node);
    if (brace) refuseAt(p, place, brace);
    calls.delete(node);
    for (const child of Object.values(node).flat().filter(isNode).reverse()) {
      pending.push([child, placeOf(child, node, place, p)]);
    }
  }
  return root;
}

function isNode(field: unknown): field is Node {
  return typeof field === 'object' && field !== null && 'expression_l' in field;
}

function refuseAt(p: Parser, place: Place, brace: Loc): void {
  if (place === Place.Unenclosed) p.report.require(34, '`A::B { }` inside a list or an expression', brace);
  if (place === Place.Receiver) p.report.requireLenient('`A::B { }` as a receiver or a left operand', brace);
  if (place !== Place.Operand) return;
  p.error(new UnexpectedToken('tLCURLY', '`{` after a scoped constant; write `()` before it', [], null), brace);
}

/** `outer` is the place of `parent`. */
function placeOf(child: Node, parent: Node, outer: Place, p: Parser): Place {
  const startsParent = child.expression_l.begin === parent.expression_l.begin;
  const operand = startsParent && outer !== Place.Operand ? Place.Receiver : Place.Operand;
  const assigned = placeAfterEquals(outer);
  switch (parent.type) {
    case 'Send':
    case 'CSend':
      if (startsParent) return operand;
      if (parent.method_name === '!' && parent.dot_l === null) return parent.begin_l ? Place.Expression : outer;
      if (parent.recv !== null && parent.dot_l === null) return Place.Operand;
      return parent.operator_l ? assigned : placeAmong(parent.args, child);
    case 'Index':
    case 'IndexAsgn':
      if (startsParent) return operand;
      return parent.type === 'IndexAsgn' && child === parent.value ? assigned : placeAmong(parent.indexes, child);
    case 'Super':
    case 'Yield':
    case 'Return':
    case 'Break':
    case 'Next':
      return placeAmong(parent.args, child);
    case 'Array':
      // `x = A::B { }, 1`
      return startsParent && outer !== Place.Operand ? Place.Unenclosed : Place.Operand;
    case 'And':
    case 'Or':
      return /^(?:and|or)$/.test(p.text(parent.operator_l)) ? Place.Expression : operand;
    case 'Def':
    case 'Defs':
      return parent.end_l === null && child === parent.body ? outer : Place.Statement;
    case 'Defined':
      return parent.begin_l ? Place.Expression : Place.Operand;
    case 'When':
    case 'RescueBody':
      return child === parent.body ? Place.Statement : Place.Operand;
    case 'Hash':
    case 'Kwargs':
    case 'Pair':
    case 'Splat':
    case 'Kwsplat':
    case 'BlockPass':
    case 'Optarg':
    case 'Kwoptarg':
    case 'Const':
    case 'Mlhs':
    case 'IfTernary':
    case 'Irange':
    case 'Erange':
    case 'IFlipFlop':
    case 'EFlipFlop':
    case 'MatchWithLvasgn':
    case 'MatchPattern':
    case 'MatchPatternP':
      return operand;
    default:
      if (parent.type.toLowerCase().endsWith('asgn')) return startsParent ? operand : assigned;
      if (startsParent) return outer;
      return 'cond' in parent && child === parent.cond ? Place.Expression : Place.Statement;
  }
}

function placeAfterEquals(assignment: Place): Place {
  if (assignment === Place.Expression) return Place.Unenclosed;
  return assignment === Place.Command ? Place.Operand : assignment;
}

function placeAmong(args: readonly Node[], child: Node): Place {
  if (child !== args[0]) return Place.Operand;
  return args.length === 1 ? Place.Command : Place.Unenclosed;
}
