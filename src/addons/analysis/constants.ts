// The names of constants. A path is a chain of nodes that starts at its last segment, and may start from any value.

import type { Node } from '../../index.js';
import { checkOptionalNode } from './node-argument.js';

/**
 * The path of a `Const` or `Casgn` as written, such as `A::B` or `::A`. Null for any other node, and for a path that
 * starts from a value, as `model::LIMIT` does.
 */
export function constant_name(node: Node | null | undefined): string | null {
  checkOptionalNode(node);
  if (node?.type !== 'Const' && node?.type !== 'Casgn') return null;
  let { name, scope } = node;
  for (; scope?.type === 'Const'; scope = scope.scope) name = `${scope.name}::${name}`;
  if (scope === null) return name;
  return scope.type === 'Cbase' ? `::${name}` : null;
}

/** The full name of a class or module that is written as `name` inside the one called `enclosing`. */
export function fullName(enclosing: string | null, name: string): string {
  if (name.startsWith('::')) return name.slice('::'.length);
  return enclosing === null ? name : `${enclosing}::${name}`;
}
