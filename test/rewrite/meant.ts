// Edits of one statement, each with the tree that it is meant to give.

import { isNode } from '../../src/base/schema/node-types.js';
import { type Node, type ParserResult, parse, Rewriter } from '../../src/index.js';

/** For some nodes, the list that stands in their place. `self` is the node's own shape. */
type Changes = Map<Node, (self: unknown[]) => unknown[]>;

/** The tree without locations, where every place for a node holds a list, so that one statement is like several. */
export function shape(value: unknown, changes: Changes = new Map()): unknown[] {
  if (value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => shape(item, changes));
  if (!isNode(value)) return [value instanceof Uint8Array ? Buffer.from(value).toString('latin1') : value];
  const self = ownShape(value, changes);
  return changes.get(value)?.(self) ?? self;
}

function ownShape(node: Node, changes: Changes): unknown[] {
  if (node.type === 'Begin' && node.begin_l === null) return shape(node.statements, changes);
  // Whether a name is a variable depends on the statements above it.
  if (node.type === 'Lvar') return [{ name: node.name }];
  if (node.type === 'Send' && node.recv === null && node.args.length === 0) return [{ name: node.method_name }];
  const fields = Object.entries(node).filter(([name]) => !name.endsWith('_l'));
  return [{ type: node.type, ...Object.fromEntries(fields.map(([name, field]) => [name, shape(field, changes)])) }];
}

export const EDITS = [
  'remove',
  'remove_with_line',
  'replace',
  'insert_before',
  'insert_after',
  'wrap',
  'copy',
  'text_of',
  'old_text',
  'move_before',
  'move_after',
] as const;

/** Makes the edit, with `text` or the statement `other` as what is new, and returns the file and its intended shape. */
export function editStatement(
  result: ParserResult,
  edit: (typeof EDITS)[number],
  node: Node,
  other: Node,
  text: string,
): { bytes: Uint8Array; meant: unknown[] } {
  const rewriter = new Rewriter(result);
  const added = shape(parse(text).ast);
  const changes: Changes = new Map();
  if (edit === 'remove' || edit === 'remove_with_line') {
    rewriter[edit](node);
    changes.set(node, () => []);
  } else if (edit === 'replace') {
    rewriter.replace(node, text);
    changes.set(node, () => added);
  } else if (edit === 'insert_before') {
    rewriter.insert_before(node, `${text}\n`);
    changes.set(node, (self) => [...added, ...self]);
  } else if (edit === 'insert_after') {
    rewriter.insert_after(node, `\n${text}`);
    changes.set(node, (self) => [...self, ...added]);
  } else if (edit === 'wrap') {
    rewriter.wrap(node, '(\n', '\n)');
    changes.set(node, (statements) => [{ type: 'Begin', statements }]);
  } else if (edit === 'copy' || edit === 'text_of') {
    rewriter.replace(node, edit === 'copy' ? other : rewriter.text_of(other));
    changes.set(node, () => shape(other));
  } else if (edit === 'old_text') {
    rewriter.replace(node, `${text}\n${result.source.text(node.expression_l)}`);
    changes.set(node, (self) => [...added, ...self]);
  } else {
    rewriter[edit](node, other);
    const moved = shape(node);
    changes.set(node, () => []);
    if (other === node) changes.clear();
    else changes.set(other, (self) => (edit === 'move_before' ? [...moved, ...self] : [...self, ...moved]));
  }
  return { bytes: rewriter.to_bytes(), edits: rewriter.edits(), meant: shape(result.ast, changes) };
}
