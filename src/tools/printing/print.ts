// Writes a tree as text without recursion, for formats that only say how one node is laid out.

import type { Node } from '../../../generated/nodes.js';

/** Joining as we go keeps a large tree from being held as millions of small strings. */
const PIECES_PER_CHUNK = 4096;

/** Gives a node's own text, with each child standing where its text belongs. */
type LayOut = (node: Node, depth: number) => (string | Node)[];

export function* printChunks(root: Node, layOut: LayOut): Generator<string> {
  const open = [layOut(root, 0).reverse()];
  const chunk: string[] = [];
  while (open.length > 0) {
    const piece = open[open.length - 1].pop();
    if (piece === undefined) open.pop();
    else if (typeof piece !== 'string') open.push(layOut(piece, open.length).reverse());
    else if (chunk.push(piece) === PIECES_PER_CHUNK) yield chunk.splice(0).join('');
  }
  yield chunk.join('');
}

export function joinChunks(chunks: Iterable<string>): string {
  let text = '';
  try {
    for (const chunk of chunks) text += chunk;
  } catch (cause) {
    if (!(cause instanceof RangeError) || !/string length/i.test(cause.message)) throw cause;
    throw new RangeError('The text of this tree is longer than a string may be: write it in parts', { cause });
  }
  return text;
}
