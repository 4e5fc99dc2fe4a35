// A graph in Graphviz's DOT. A box is an HTML-like table, since a record's label cannot underline.

import { escape_controls } from '../../index.js';
import type { Arrow, Box, Graph, Member } from './graph.js';

const SETTINGS = [
  'rankdir=LR',
  'node [shape=plain, fontname="Helvetica", fontsize=11]',
  'edge [dir=back, arrowtail=empty, fontname="Helvetica", fontsize=10]',
];

export function toDot({ boxes, arrows }: Graph): string {
  const lines = [...SETTINGS, ...boxes.map(boxLine), ...arrows.map(arrowLine)];
  return `digraph classes {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;
}

function boxLine({ name, kind, members }: Box): string {
  const title = `${kind === 'class' ? '' : `«${kind}»<br/>`}<b>${text(name)}</b>`;
  const attributes = members.filter(({ parameters }) => parameters === null);
  const methods = members.filter(({ parameters }) => parameters !== null);
  const rows = [attributes, methods]
    .filter((list) => list.length > 0)
    .map((list) => `<tr><td align="left">${list.map(memberLine).join('')}</td></tr>`);
  const table = '<table border="0" cellborder="1" cellspacing="0" cellpadding="4">';
  return `${idOf(name)} [label=<${table}<tr><td>${title}</td></tr>${rows.join('')}</table>>]`;
}

/** Graphviz drops the line break, but would draw spaces after it. */
function memberLine({ sign, name, singleton, parameters }: Member): string {
  const line = text(sign + name + (parameters === null ? '' : `(${parameters.join(', ')})`));
  return `\n${singleton ? `<u>${line}</u>` : line}<br align="left"/>`;
}

/** From the parent, so that it is laid out first. */
function arrowLine({ kind, from, to }: Arrow): string {
  return `${idOf(to)} -> ${idOf(from)}${kind === 'superclass' ? '' : ` [style=dashed, label="${kind}"]`}`;
}

function idOf(name: string): string {
  return `"${escape_controls(name)}"`;
}

/** Graphviz reads `\N` as the node's name, even in a table. */
function text(name: string): string {
  return escape_controls(name)
    .replaceAll('\\', '\\\\')
    .replace(/[&<>"[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
}
