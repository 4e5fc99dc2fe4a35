// The tree, the tokens and the diagnostics as numbered items. An item is described only when it is on the screen.

import { type Loc, type Node, node_at, type ParserResult, render, walk } from '../../src/index.js';
import { excerpt } from './places.js';
import type { ListName, Row } from './protocol.js';

interface Item {
  readonly cells: Row['cells'];
  /** What it covers in the source, the main part first. */
  readonly locs: Loc[];
  readonly heading: string;
  /** Its `Loc`s are listed under the heading. */
  readonly fields: object;
}

export interface Listing {
  /** One for each item, parents before their children. */
  readonly depths: Int32Array;
  item(index: number): Item;
  /** The item that covers a byte, or -1. */
  indexAt(offset: number): number;
}

export function listingsOf(result: ParserResult): Record<ListName, Listing> {
  return {
    tree: treeListing(result.ast),
    tokens: flatListing(result.tokens, ({ name, value, loc }) => ({
      cells: [
        ['token', name],
        ['value', excerpt(value)],
      ],
      locs: [loc],
      heading: name,
      fields: { loc },
    })),
    diagnostics: flatListing(result.diagnostics, (diagnostic) => {
      const { level, message, loc } = diagnostic;
      return {
        cells: [
          [`level ${level}`, level],
          ['message', excerpt(message.text)],
        ],
        locs: 'opener' in message && message.opener !== null ? [loc, message.opener] : [loc],
        heading: `${message.type}\n${render(diagnostic, result.source)}`,
        fields: { loc, ...message },
      };
    }),
  };
}

function flatListing<Value extends { loc: Loc }>(values: Value[], describe: (value: Value) => Item): Listing {
  return {
    depths: new Int32Array(values.length),
    item: (index) => describe(values[index]),
    indexAt: (offset) => values.findIndex(({ loc }) => loc.begin <= offset && offset < loc.end),
  };
}

function treeListing(ast: Node | null): Listing {
  const nodes: Node[] = [];
  const parents: (Node | null)[] = [];
  const depths: number[] = [];
  walk(ast, {
    enter(node, { parent, depth }): void {
      nodes.push(node);
      parents.push(parent);
      depths.push(depth);
    },
  });
  return {
    depths: Int32Array.from(depths),
    item: (index) => describeNode(nodes[index], parents[index]),
    indexAt(offset): number {
      const node = node_at(ast, offset);
      return node === null ? -1 : nodes.indexOf(node);
    },
  };
}

function describeNode(node: Node, parent: Node | null): Item {
  const isRepair = node.type === 'Missing' || node.type === 'Skipped';
  return {
    cells: [
      ['field', parent === null ? '' : fieldOf(node, parent)],
      [isRepair ? 'type error' : 'type', node.type],
      ['value', Object.values(node).flatMap(plainValue).join(' ')],
    ],
    locs: [node.expression_l, ...('heredoc_body_l' in node ? [node.heredoc_body_l, node.heredoc_end_l] : [])],
    heading: node.type,
    fields: node,
  };
}

function fieldOf(node: Node, parent: Node): string {
  for (const [field, value] of Object.entries(parent)) {
    if (value === node) return field;
    const position = Array.isArray(value) ? value.indexOf(node) : -1;
    if (position !== -1) return `${field}[${position}]`;
  }
  return '';
}

/** Nothing for a location or a node, which are shown elsewhere. */
function plainValue(value: unknown): string[] {
  if (value instanceof Uint8Array) return [`"${excerpt(value)}"`];
  if (Array.isArray(value)) return typeof value[0] === 'string' ? [excerpt(value.join(''))] : [];
  return typeof value === 'object' ? [] : [excerpt(String(value))];
}
