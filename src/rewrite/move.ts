// Moving a statement: it goes from its line, with its comments, and comes back beside another, indented as that is.

import type { Node } from '../../generated/nodes.js';
import { Byte } from '../source/ascii.js';
import { lastAtOrBelow } from '../source/search.js';
import { walk } from '../walking/walk.js';
import { copy, type Edge, type Edit, type Part, type Span } from './edit.js';
import { endsLine, mayRunOn, startsWith } from './lines.js';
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
  const lineBreak: Part = { kind: 'text', bytes: lines.lineBreak };
  const semicolon: Part = { kind: 'text', bytes: Uint8Array.of(Byte.Semicolon) };
  const indent = copy(indentation.begin, indentation.end);
  const moved = [
    ...above.flatMap((comment) => [copy(comment.begin, comment.end), lineBreak, indent]),
    ...reindent(input, node, original.codeOf(node.expression_l), oldIndentation, indent),
    ...(mayRunOn(input, node.expression_l.end) ? [semicolon] : []),
    ...(beside ? [copy(node.expression_l.end, beside.end)] : []),
  ];
  const edge: Edge = { side, size: input.length + 1, node: null, layer: 0 };
  const at = (offset: number, parts: Part[]): Edit => ({ begin: offset, end: offset, parts, exact: false, edge });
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
function reindent(input: Uint8Array, node: Node, code: Part[], old: Span, indent: Part): Part[] {
  const literals = literalsIn(node);
  const begins = literals.map(({ begin }) => begin);
  const prefix = input.subarray(old.begin, old.end);
  return code.flatMap((part) => {
    if (part.kind !== 'copy') return [part];
    const parts: Part[] = [];
    let from = part.begin;
    for (let at = from + 1; at < part.end; at++) {
      if (input[at - 1] !== Byte.LineFeed || endsLine(input, at) || !startsWith(input, at, prefix)) continue;
      const literal: Span | undefined = literals[lastAtOrBelow(begins, at)];
      // `=begin` and `=end` must start their lines.
      if ((literal?.begin <= at && at < literal.end) || input[at] === Byte.Equals) continue;
      parts.push(copy(from, at), indent);
      from = at + prefix.length;
    }
    return [...parts, copy(from, part.end)];
  });
}

/** In order, each running on to the end of any around it: where the white space that starts a line is text. */
function literalsIn(root: Node): Span[] {
  const literals: Span[] = [];
  walk(root, {
    enter(node): void {
      const { begin, end } = node.expression_l;
      if ('heredoc_body_l' in node) literals.push({ begin: node.heredoc_body_l.begin, end: node.heredoc_end_l.end });
      else if (/^(?:D?[sS]tr|D?[sS]ym|Xstr|Regexp)$/.test(node.type)) literals.push({ begin: begin + 1, end });
    },
  });
  let reached = 0;
  return literals
    .sort((a, b) => a.begin - b.begin)
    .map(({ begin, end }) => {
      reached = Math.max(reached, end);
      return { begin, end: reached };
    });
}
