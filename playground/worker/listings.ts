// The tree, tokens, diagnostics and matches as numbered items. An item is described only when it is on the screen.

import {
  type Diagnostic,
  escape_controls,
  type Loc,
  type Node,
  node_at,
  type Path,
  type Source,
  type Token,
  walk,
} from '../../src/index.js';
import { excerpt, excerptAt, openerOf } from './places.js';
import type { Row } from './protocol.js';
import type { Hit } from './search.js';

interface Item {
  readonly cells: Row['cells'];
  /** What it covers in the source, the main part first. */
  readonly locs: Loc[];
  readonly heading: string;
  readonly messages?: string[];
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

export const NO_LISTING: Listing = tokenListing([]);

export function tokenListing(tokens: Token[]): Listing {
  return flatListing(tokens, ({ name, value, loc }) => ({
    cells: [
      ['token', name],
      ['value', excerpt(value)],
    ],
    locs: [loc],
    heading: name,
    fields: { loc },
  }));
}

export function diagnosticListing(diagnostics: Diagnostic[]): Listing {
  return flatListing(diagnostics, (diagnostic) => {
    const { level, message, loc } = diagnostic;
    const opener = openerOf(diagnostic);
    return {
      cells: [
        [`level ${level}`, level],
        ['message', excerpt(message.text)],
      ],
      locs: opener === null ? [loc] : [loc, opener],
      heading: message.type,
      messages: [escape_controls(message.text)],
      fields: { loc, ...message },
    };
  });
}

export function matchListing(hits: Hit[], source: Source): Listing {
  return flatListing(hits, ({ loc, nodeType, captures, skipped, finding }) => ({
    cells: [
      ['level warning', skipped === null ? '' : 'left'],
      [`level ${finding?.severity}`, excerpt(finding?.rule ?? '')],
      ['message', finding === null ? excerptAt(loc, source) : excerpt(finding.message)],
    ],
    locs: [loc],
    heading: nodeType,
    messages: [
      ...(finding === null ? [] : [`${finding.severity}: ${finding.message}`]),
      ...(skipped === null ? [] : [`Left as it is: ${skipped}`]),
    ],
    fields: Object.fromEntries(captures.map(([name, captured]) => [`$${name}`, captured])),
  }));
}

function flatListing<Value extends { loc: Loc }>(values: Value[], describe: (value: Value) => Item): Listing {
  return {
    depths: new Int32Array(values.length),
    item: (index) => describe(values[index]),
    indexAt: (offset) => values.findIndex(({ loc }) => loc.begin <= offset && offset < loc.end),
  };
}

export function treeListing(ast: Node | null): Listing {
  const paths: Path[] = [];
  walk(ast, { enter: (_node, path) => paths.push(path) });
  return {
    depths: Int32Array.from(paths, ({ depth }) => depth),
    item: (index) => describeNode(paths[index]),
    indexAt(offset): number {
      const node = node_at(ast, offset);
      return paths.findIndex((path) => path.node === node);
    },
  };
}

function describeNode({ node, field, index }: Path): Item {
  const isRepair = node.type === 'Missing' || node.type === 'Skipped';
  return {
    cells: [
      ['field', index === null ? (field ?? '') : `${field}[${index}]`],
      [isRepair ? 'type error' : 'type', node.type],
      ...Object.entries(node).flatMap(scalarCells),
    ],
    locs: [node.expression_l, ...('heredoc_body_l' in node ? [node.heredoc_body_l, node.heredoc_end_l] : [])],
    heading: node.type,
    fields: node,
  };
}

function scalarCells([field, value]: [string, unknown]): Row['cells'] {
  return plainValue(value).flatMap((text) => [
    ['field', `${field}:`],
    ['value', text],
  ]);
}

/** Nothing for a location or a node, which are shown elsewhere. */
function plainValue(value: unknown): string[] {
  if (value instanceof Uint8Array) return [`"${excerpt(value)}"`];
  if (Array.isArray(value)) return typeof value[0] === 'string' ? [excerpt(value.join(''))] : [];
  return typeof value === 'object' ? [] : [excerpt(String(value))];
}
