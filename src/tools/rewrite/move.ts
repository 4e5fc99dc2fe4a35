// Moving a statement: it goes from its line, with its comments, and comes back beside another, indented as that is.

import type { Node } from '../../../generated/nodes.js';
import { Byte } from '../../base/source/ascii.js';
import { mayRunOn, startsWith } from '../../base/source/lines.js';
import type { Span } from '../../base/source/span.js';
import { copy, type Edge, type Edit, type Segment } from './edit.js';
import type { Original } from './original.js';

/** The edits that put a copy of `node` on one `side` of `anchor`, and the comments that the copy has. */
export function placeBeside(
  original: Original,
  node: Node,
  anchor: Node,
  side: Edge['side'],
): { insertions: Edit[]; comments: Span[] } {
  const { input, lines, heredocs } = original;
  const { above, beside, indentation: oldIndentation } = lines.around(node.expression_l);
  const { top, bottom, indentation } = lines.around(anchor.expression_l);
  const { begin, end } = anchor.expression_l;
  const lineBreak: Segment = { kind: 'text', bytes: lines.lineBreak };
  const semicolon: Segment = { kind: 'text', bytes: Uint8Array.of(Byte.Semicolon) };
  const indent = copy(indentation.begin, indentation.end);
  const moved = [
    ...above.flatMap((comment) => [copy(comment.begin, comment.end), lineBreak, indent]),
    ...reindent(original, original.codeOf(node.expression_l), oldIndentation, indent),
    ...(mayRunOn(input, node.expression_l.end) ? [semicolon] : []),
    ...(beside ? [copy(node.expression_l.end, beside.end)] : []),
  ];
  const edge: Edge = { side, size: input.length + 1, node: null, layer: 0 };
  const at = (offset: number, segments: Segment[]): Edit => ({
    begin: offset,
    end: offset,
    segments,
    exact: false,
    edge,
  });
  const comments = beside ? [...above, beside] : above;
  if (side === 'before') {
    return {
      insertions: [top === -1 ? at(begin, [...moved, lineBreak, indent]) : at(top, [indent, ...moved, lineBreak])],
      comments,
    };
  }
  const insertions = mayRunOn(input, end) ? [at(end, [semicolon])] : [];
  if (bottom === -1) insertions.push(at(end, [lineBreak, indent, ...moved, ...(beside ? [lineBreak, indent] : [])]));
  else {
    const offset = heredocs.skip(bottom);
    const hasBreak = input[offset - 1] === Byte.LineFeed;
    insertions.push(at(offset, hasBreak ? [indent, ...moved, lineBreak] : [{ kind: 'line start' }, indent, ...moved]));
  }
  return { insertions, comments };
}

/** Gives the later lines of `code` the new indentation for the `old`, but for those that start inside a literal. */
function reindent({ input, lines }: Original, code: Segment[], old: Span, indent: Segment): Segment[] {
  const prefix = input.subarray(old.begin, old.end);
  return code.flatMap((segment) => {
    if (segment.kind !== 'copy') return [segment];
    const segments: Segment[] = [];
    let from = segment.begin;
    for (let line = lines.lineAt(from) + 1; lines.begins[line] < segment.end; line++) {
      if (lines.isFixed(line) || !startsWith(input, lines.begins[line], prefix)) continue;
      segments.push(copy(from, lines.begins[line]), indent);
      from = lines.begins[line] + prefix.length;
    }
    return [...segments, copy(from, segment.end)];
  });
}
