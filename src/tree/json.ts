// `JSON.stringify` recurses, and overflows the stack on a chain of a few thousand operators or calls. This does not.

import type { Node } from '../../generated/nodes.js';
import { jsonForm } from '../json-form.js';
import { checkTree, isNode } from './node-argument.js';
import { print } from './print.js';

/** The same text as `JSON.stringify(ast)`, for a tree of any depth. */
export function to_json(ast: Node | null): string {
  checkTree(ast);
  return ast === null ? 'null' : print(ast, layOut);
}

function layOut(node: Node): (string | Node)[] {
  const pieces: (string | Node)[] = [];
  for (const [name, value] of Object.entries(jsonForm.call(node))) {
    pieces.push(`${pieces.length === 0 ? '{' : ','}"${name}":`);
    if (Array.isArray(value) && isNode(value[0])) {
      for (const [index, child] of value.entries()) pieces.push(index === 0 ? '[' : ',', child);
      pieces.push(']');
    } else {
      pieces.push(isNode(value) ? value : JSON.stringify(value));
    }
  }
  pieces.push('}');
  return pieces;
}
