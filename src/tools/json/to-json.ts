// `JSON.stringify` overflows the stack on a chain of a few thousand operators or calls, and makes an object for each
// node on the way. This writes the same text straight into a buffer.

import type { Node } from '../../../generated/nodes.js';
import { checkTree } from '../../base/argument-checks/nodes.js';
import { type Field, fields_of } from '../../base/schema/fields.js';
import { fieldForm } from '../../base/schema/json-form.js';
import { isNode, tagOf } from '../../base/schema/node-types.js';
import { Byte } from '../../base/source/ascii.js';
import { Loc } from '../../base/source/loc.js';
import { joinChunks, printChunks } from '../printing/print.js';
import { JsonText, type Packed, pack } from './text.js';

/** How deep one `layOut` recurses, before it leaves the nodes below to `printChunks`. */
const LEVELS_AT_ONCE = 100;

/** The text that all nodes of a type have in common. */
interface Layout {
  readonly opener: Packed;
  readonly fields: readonly (Pick<Field, 'name' | 'kind'> & { readonly key: Packed; readonly absent: Packed })[];
}

const layouts: Layout[] = [];

/** The same text as `JSON.stringify(ast)`, for a tree of any depth. */
export function to_json(ast: Node | null): string {
  checkTree(ast);
  return ast === null ? 'null' : joinChunks(printChunks(ast, layOut));
}

function layOut(node: Node): (string | Node)[] {
  const pieces: (string | Node)[] = [];
  const text = new JsonText();
  writeNode(node, text, pieces, LEVELS_AT_ONCE);
  pieces.push(text.take());
  return pieces;
}

function layoutOf({ type }: Node): Layout {
  return {
    opener: pack(`{"type":"${type}"`),
    fields: fields_of(type).map(({ name, kind }) => ({
      name,
      kind,
      key: pack(`,"${name}":`),
      absent: pack(`,"${name}":null`),
    })),
  };
}

function writeNode<Written extends Node>(
  node: Written,
  text: JsonText,
  pieces: (string | Node)[],
  levels: number,
): void {
  if (levels === 0) {
    pieces.push(text.take(), node);
    return;
  }
  const tag = tagOf(node);
  layouts[tag] ??= layoutOf(node);
  const { opener, fields } = layouts[tag];
  text.packed(opener);
  let at = 0;
  // V8 reads the fields of so many classes far faster in `for ... in` than by names from a table.
  for (const name in node) {
    const value: unknown = node[name];
    if (at === fields.length || fields[at].name !== name) {
      if (Object.hasOwn(node, name)) writeAdded(name, value, text);
      continue;
    }
    const { kind, key, absent } = fields[at++];
    text.packed(value === null ? absent : key);
    if (value === null) continue;
    if (kind === 'node' && isNode(value)) writeNode(value, text, pieces, levels - 1);
    else if (kind === 'nodes' && Array.isArray(value)) writeList(value, text, pieces, levels - 1);
    else if (!writeCommon(value, text)) text.verbatim(JSON.stringify(fieldForm(value)));
  }
  text.byte(Byte.CloseBrace);
}

function writeList(list: Node[], text: JsonText, pieces: (string | Node)[], levels: number): void {
  text.byte(Byte.OpenBracket);
  for (let at = 0; at < list.length; at++) {
    if (at > 0) text.byte(Byte.Comma);
    writeNode(list[at], text, pieces, levels);
  }
  text.byte(Byte.CloseBracket);
}

function writeCommon(value: unknown, text: JsonText): boolean {
  if (value instanceof Loc) return text.range(value.begin, value.end);
  return (typeof value === 'string' || value instanceof Uint8Array) && text.quoted(value);
}

/** A property that a program has added to a node. */
function writeAdded(name: string, value: unknown, text: JsonText): void {
  text.flush();
  const member = JSON.stringify({ [name]: fieldForm(value) }).slice(1, -1);
  if (member !== '') text.verbatim(`,${member}`);
}
