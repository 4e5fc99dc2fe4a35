// A graph in Graphviz's DOT. A box is an HTML-like table, since a record's label cannot underline.

import { addTo } from '../../base/groups.js';
import { escape_controls } from '../../index.js';
import type { Arrow, Box, Graph, Member } from './graph.js';
import { type Link, labelOf } from './links.js';

const SETTINGS = [
  'rankdir=LR',
  'node [shape=plain, fontname="Helvetica", fontsize=11]',
  'edge [dir=back, arrowtail=empty, fontname="Helvetica", fontsize=10]',
];

/** Associations come after the other arrows, in a colour of their own and with multiplicities clear of the arrowheads. */
const LINK_SETTINGS = [
  'nodesep=0.4',
  'ranksep=1.1',
  'edge [dir=both, color="#1f5f9f", fontcolor="#1f5f9f", arrowsize=0.7, labeldistance=2.2, labelangle=20]',
];

/** In points. A box without members is made high enough for the lines that end at it, or their multiplicities would pile up. */
const HEIGHT_FOR_A_LINK = 14;
const HIGHEST_BOX = 600;

export function toDot({ boxes, arrows, links }: Graph): string {
  const linksAt = new Map<string, Link[]>();
  for (const link of links) for (const { model } of [link.first, link.second]) addTo(linksAt, model, link);
  const lines = [
    ...SETTINGS,
    ...boxes.map((box) => boxLine(box, linksAt.get(box.name)?.length ?? 0)),
    ...arrows.map(arrowLine),
    ...(links.length === 0 ? [] : [...LINK_SETTINGS, ...links.map(linkLine)]),
  ];
  return `digraph classes {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;
}

function boxLine({ name, kind, members }: Box, linkCount: number): string {
  const title = `${kind === 'class' ? '' : `«${kind}»<br/>`}<b>${text(name)}</b>`;
  const attributes = members.filter(({ parameters }) => parameters === null);
  const methods = members.filter(({ parameters }) => parameters !== null);
  const rows = [attributes, methods]
    .filter((list) => list.length > 0)
    .map((list) => `<tr><td align="left">${list.map(memberLine).join('')}</td></tr>`);
  const height =
    linkCount > 1 && rows.length === 0 ? ` height="${Math.min(linkCount * HEIGHT_FOR_A_LINK, HIGHEST_BOX)}"` : '';
  const table = '<table border="0" cellborder="1" cellspacing="0" cellpadding="4">';
  return `${idOf(name)} [label=<${table}<tr><td${height}>${title}</td></tr>${rows.join('')}</table>>]`;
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

function linkLine(link: Link): string {
  const { first, second, isIndirect } = link;
  const settings = [
    first.role ? `arrowtail=vee, taillabel="${first.role.multiplicity}"` : 'arrowtail=none',
    second.role ? `arrowhead=vee, headlabel="${second.role.multiplicity}"` : 'arrowhead=none',
    ...(isIndirect ? ['style=dashed'] : []),
    `label=<${labelOf(link, text)}>`,
  ];
  return `${idOf(first.model)} -> ${idOf(second.model)} [${settings.join(', ')}]`;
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
