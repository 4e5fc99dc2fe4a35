// A graph as Mermaid's class diagram.

import { escape_controls } from '../../index.js';
import type { Arrow, Box, Graph, Member } from './graph.js';
import { type Link, labelOf } from './links.js';

/** Mermaid's `maxTextSize`, past which it draws an error. GitHub does not raise it. */
export const MERMAID_LIMIT = 50_000;

export function toMermaid({ boxes, arrows, links }: Graph): string {
  const ids = idsOf(boxes);
  const lines = [
    ...boxes.flatMap((box) => boxLines(box, ids)),
    ...arrows.map((arrow) => arrowLine(arrow, ids)),
    ...links.map((link) => linkLine(link, ids)),
  ];
  return `classDiagram\n  direction LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** An id cannot hold `::`. It is the last segment, with a number from the second of that name on. */
function idsOf(boxes: Box[]): Map<string, string> {
  const counts = new Map<string, number>();
  const ids = new Map<string, string>();
  for (const { name } of boxes) {
    const word = /(?:^|:)([A-Z][A-Za-z\d]*)[^:]*$/.exec(name)?.[1] ?? 'C';
    const count = (counts.get(word) ?? 0) + 1;
    counts.set(word, count);
    // Mermaid would take `Redirection` above `LRUCache` for `direction LR`.
    ids.set(name, count > 1 || word.endsWith('direction') ? `${word}_${count}` : word);
  }
  return ids;
}

function boxLines({ name, kind, members }: Box, ids: Map<string, string>): string[] {
  const id = ids.get(name);
  const head = id === name ? `class ${id}` : `class ${id}["${name.split('::').map(text).join('::')}"]`;
  const body = [...(kind === 'class' ? [] : [`<<${kind}>>`]), ...members.map(memberLine)];
  return body.length === 0 ? [head] : [`${head} {`, ...body.map((line) => `  ${line}`), '}'];
}

/** `$` underlines it. */
function memberLine({ sign, name, singleton, parameters }: Member): string {
  const list = parameters === null ? '' : `(${parameters.map(text).join(', ')})`;
  return `${sign}${text(name)}${list}${singleton ? '$' : ''}`;
}

function arrowLine({ kind, from, to }: Arrow, ids: Map<string, string>): string {
  if (kind === 'superclass') return `${ids.get(to)} <|-- ${ids.get(from)}`;
  return `${ids.get(to)} <|.. ${ids.get(from)} : ${kind}`;
}

/** `Cart "1" <--> "*" Line : cart / lines` */
function linkLine(link: Link, ids: Map<string, string>): string {
  const { first, second, isIndirect } = link;
  const start = first.role ? `"${first.role.multiplicity}" <` : '';
  const end = second.role ? `> "${second.role.multiplicity}"` : '';
  return `${ids.get(first.model)} ${start}${isIndirect ? '..' : '--'}${end} ${ids.get(second.model)} : ${labelOf(link, text)}`;
}

/**
 * Mermaid reads a label as its own syntax, then as Markdown, then as HTML, and `#60;` passes all three. What needs no
 * such code: letters, digits, the `_` in `add_item` but not those of `__send__`, and the ends of `ok?` and `limit:`.
 */
function text(name: string): string {
  return escape_controls(name).replace(/(?<=[\p{L}\d])(_(?=[\p{L}\d])|[?!=:]$)|[^\p{L}\d]/gu, (character, plain) =>
    plain ? character : `#${character.codePointAt(0)};`,
  );
}
