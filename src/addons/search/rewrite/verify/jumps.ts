// What a jump belongs to. With one block more or less around it, it goes elsewhere:
// `rows.each { lock { next if done? } }` is not `rows.each { next if done? }`.

import { type Node, type NodeType, node_groups, type Path, walk } from '../../../../index.js';

/** Whether a jump in the field `field` of `node` belongs to that node. */
type Owns = (node: Node, field: string | null) => boolean;

const BLOCKS: ReadonlySet<NodeType> = new Set(node_groups.AnyBlock);
const LOOPS: ReadonlySet<NodeType> = new Set(node_groups.Loop);
const DEFINITIONS: ReadonlySet<NodeType> = new Set(node_groups.Definition);

/** The methods whose block is a method's body to `return`. */
const LAMBDA_MAKERS = ['lambda', 'define_method', 'define_singleton_method'];

const isDefinition: Owns = ({ type }, field) => DEFINITIONS.has(type) && (field === 'body' || field === 'args');

/** Not for the `rows` of `rows.each { }`, nor that of `for row in rows`. */
const isBlockOrLoop: Owns = ({ type }, field) =>
  BLOCKS.has(type) ? field !== 'call' : LOOPS.has(type) && field !== 'iteratee';

const isLambda: Owns = (node, field) =>
  'call' in node &&
  field !== 'call' &&
  (node.call.type === 'Lambda' || (node.call.type === 'Send' && LAMBDA_MAKERS.includes(node.call.method_name)));

const isRescue: Owns = ({ type }, field) => type === 'RescueBody' && field === 'body';

interface JumpKind {
  readonly keyword: string;
  /** As a reason names it. */
  readonly owner: string;
  /** No jump leaves a definition, so that owns it if nothing nearer does. */
  readonly owns: Owns;
}

const IN_LOOP = { owner: 'block or loop', owns: isBlockOrLoop };
const IN_METHOD = { owner: 'method', owns: isDefinition };

export const JUMPS: { readonly [Type in NodeType]?: JumpKind } = {
  Next: { keyword: 'next', ...IN_LOOP },
  Break: { keyword: 'break', ...IN_LOOP },
  Redo: { keyword: 'redo', ...IN_LOOP },
  Return: { keyword: 'return', owner: 'method or lambda', owns: isLambda },
  Retry: { keyword: 'retry', owner: '`rescue`', owns: isRescue },
  Yield: { keyword: 'yield', ...IN_METHOD },
  ZSuper: { keyword: 'super', ...IN_METHOD },
};

/** The node that each jump belongs to, if it has one. */
export function ownersOfJumps(ast: Node | null): Map<Node, Node> {
  const owners = new Map<Node, Node>();
  const known = new Map<Owns, Map<Path, Node | null>>();
  walk(ast, {
    enter(node, path): void {
      const owns = JUMPS[node.type]?.owns;
      if (owns === undefined) return;
      const answers = known.get(owns) ?? new Map<Path, Node | null>();
      known.set(owns, answers);
      const owner = ownerAbove(path, owns, answers);
      if (owner !== null) owners.set(node, owner);
    },
  });
  return owners;
}

/** `answers` are those for the paths that have been climbed before, so that a long `a || next || …` is climbed once. */
function ownerAbove(start: Path, owns: Owns, answers: Map<Path, Node | null>): Node | null {
  const climbed: Path[] = [];
  let path = start;
  while (path.parent_path !== null && !answers.has(path)) {
    const { node } = path.parent_path;
    if (owns(node, path.field) || isDefinition(node, path.field)) answers.set(path, node);
    else {
      climbed.push(path);
      path = path.parent_path;
    }
  }
  const owner = answers.get(path) ?? null;
  for (const below of climbed) answers.set(below, owner);
  return owner;
}
