// The tree, tokens, diagnostics and matches as numbered items. An item is described only when it is on the screen.

import {
  type Diagnostic,
  type Loc,
  type Node,
  node_at,
  type Path,
  render,
  type Source,
  type Token,
  walk,
} from '../../src/index.js';
import { excerpt, excerptAt } from './places.js';
import type { Row } from './protocol.js';
import { placeOf, type Search } from './search.js';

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

export function diagnosticListing(diagnostics: Diagnostic[], source: Source): Listing {
  return flatListing(diagnostics, (diagnostic) => {
    const { level, message, loc } = diagnostic;
    return {
      cells: [
        [`level ${level}`, level],
        ['message', excerpt(message.text)],
      ],
      locs: 'opener' in message && message.opener !== null ? [loc, message.opener] : [loc],
      heading: `${message.type}\n${render(diagnostic, source)}`,
      fields: { loc, ...message },
    };
  });
}

export function matchListing({ matches, reasons }: Search, source: Source): Listing {
  return flatListing(matches, (match) => {
    const { node, loc, captures } = match;
    const reason = reasons.get(placeOf(match));
    return {
      cells: [
        ['level warning', reason === undefined ? '' : 'left'],
        ['message', excerptAt(loc, source)],
      ],
      locs: [loc],
      heading: reason === undefined ? node.type : `${node.type}\nLeft as it is: ${reason}`,
      fields: Object.fromEntries(Object.entries(captures).map(([name, capture]) => [`$${name}`, capture.loc])),
    };
  });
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
