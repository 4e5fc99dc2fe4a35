// A tree on one line, in the names of our own nodes. `to_sexp` would hide what the tests must tell apart, such as
// `If` from `IfMod` and a heredoc from a string.

import type { Node, ParserOptions } from '../../src/index.js';
import { parse } from '../../src/index.js';
import { inspectString } from '../../src/tools/printing/inspect-text.js';

type Field = Node | Node[] | Uint8Array | string | number | null;

/**
 * `(Type field field ...)`, without the locations. An absent field is `nil`, and left out at the end.
 * A list stands in brackets, unless it is the last field. Bytes are written as Ruby's `inspect` writes them.
 */
export function notation(value: Field): string {
  if (value === null) return 'nil';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Uint8Array) return inspectString(value);
  if (Array.isArray(value)) return `[${value.map(notation).join(' ')}]`;
  const fields: Field[] = Object.entries(value).flatMap(([name, field]) => (name.endsWith('_l') ? [] : [field]));
  const items = [...fields.slice(0, -1), ...fields.slice(-1).flat()];
  while (items.at(-1) === null) items.pop();
  return `(${[value.type, ...items.map(notation)].join(' ')})`;
}

/** For tables of inputs: the tree or, if there is an error, its type. */
export function treeOf(source: string | Uint8Array, options?: ParserOptions): string {
  const { ast, diagnostics } = parse(source, options);
  return diagnostics.find(({ level }) => level === 'error')?.message.type ?? notation(ast);
}
