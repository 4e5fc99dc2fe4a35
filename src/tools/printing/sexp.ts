// The notation of the `parser` gem, which `ruby-parse` prints. A node is its type in lower case and its fields, less
// the locations, so only the nodes that the gem spells otherwise are listed here.
//
// Where the text is not the gem's: `\\` in `<<'A'` stays two backslashes, as in Ruby; a string that is not UTF-8 is
// escaped and not refused; valid UTF-8 in a binary file is printed as in any other; and an empty program is `nil`.

import type { Node } from '../../../generated/nodes.js';
import { checkTree } from '../../base/argument-checks/nodes.js';
import { wrongType } from '../../base/argument-checks/types.js';
import { isNode, type NodeType } from '../../base/schema/node-types.js';
import { isBytes } from '../../base/source/bytes.js';
import type { Source } from '../../base/source/source.js';
import { inspectNumber } from './inspect-number.js';
import { inspectString, inspectSymbol } from './inspect-text.js';
import { joinChunks, printChunks } from './print.js';

/** A name, then what follows it: printed values, children, and `null` for `nil`. */
type Form = [name: string, ...items: (string | Node | null)[]];

/** Indenting every level would make the text of a long chain of calls quadratic in size. */
const MOST_INDENTED_LEVELS = 100;

const NAMES: Partial<Record<NodeType, string>> = {
  CSend: 'csend',
  Defined: 'defined?',
  EFlipFlop: 'eflipflop',
  Encoding: '--ENCODING--',
  File: '--FILE--',
  Heredoc: 'dstr',
  IFlipFlop: 'iflipflop',
  IfMod: 'if',
  IfTernary: 'if',
  IndexAsgn: 'indexasgn',
  KwBegin: 'kwbegin',
  Line: '--LINE--',
  RegOpt: 'regopt',
  RescueBody: 'resbody',
  SClass: 'sclass',
  Self_: 'self',
  XHeredoc: 'xstr',
  ZSuper: 'zsuper',
};

/** With `source`, `__FILE__` and `__LINE__` are printed as their values, as `ruby-parse` prints them. */
export function to_sexp(ast: Node | null, source?: Source): string {
  checkTree(ast);
  if (source !== undefined && typeof source?.position !== 'function') {
    throw wrongType('source', "a result's source", source);
  }
  return joinChunks(sexpChunks(ast, source));
}

/** The same text in pieces: that of a huge tree is longer than a string may be. */
export function sexpChunks(ast: Node | null, source?: Source): Iterable<string> {
  return ast === null ? ['nil'] : printChunks(ast, (node, depth) => layOut(formOf(node, source), depth));
}

function layOut([name, ...items]: Form, depth: number): (string | Node)[] {
  const lineBreak = `\n${'  '.repeat(Math.min(depth + 1, MOST_INDENTED_LEVELS))}`;
  const pieces: (string | Node)[] = [`(${name}`];
  for (const item of items) {
    const startsLine = typeof item === 'string' ? /^\([a-z]/.test(item) : item !== null;
    pieces.push(startsLine ? lineBreak : ' ', item ?? 'nil');
  }
  pieces.push(')');
  return pieces;
}

function formOf(node: Node, source: Source | undefined): Form {
  const name = NAMES[node.type] ?? node.type.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  switch (node.type) {
    case 'Int':
    case 'Float':
    case 'Rational':
    case 'Complex':
      return [name, inspectNumber(node.value)];
    case 'Str':
      return [name, inspectString(node.value)];
    case 'Heredoc':
      if (node.parts.length === 1 && node.parts[0].type === 'Str') return formOf(node.parts[0], source);
      return [name, ...node.parts];
    case 'Regexp':
      return [name, ...node.parts, node.options ?? '(regopt)'];
    case 'RegOpt':
      return [name, ...Array.from(node.options ?? '', inspectSymbol)];
    case 'NthRef':
      return [name, node.name];
    case 'File':
      return source ? ['str', inspectString(source.name)] : [name];
    case 'Line':
      return source ? ['int', String(source.position(node.expression_l.begin).line)] : [name];
    case 'Def':
      return [name, inspectSymbol(node.name), node.args ?? '(args)', node.body];
    case 'Defs':
      return [name, node.definee, inspectSymbol(node.name), node.args ?? '(args)', node.body];
    case 'Block':
      return [name, node.call, node.args ?? '(args)', node.body];
    case 'Itblock':
      return [name, node.call, ':it', node.body];
    // These leave out an absent last field, where the others print `nil`.
    case 'Casgn':
    case 'Cvasgn':
    case 'Gvasgn':
    case 'IndexAsgn':
    case 'Ivasgn':
    case 'Kwrestarg':
    case 'Lvasgn':
    case 'MatchRest':
    case 'Restarg':
    case 'Splat': {
      const items = itemsOf(node);
      return [name, ...(items.at(-1) === null ? items.slice(0, -1) : items)];
    }
    default:
      return [name, ...itemsOf(node)];
  }
}

function itemsOf(node: Node): (string | Node | null)[] {
  return Object.entries(node)
    .flatMap(([field, value]): unknown => (field.endsWith('_l') ? [] : value))
    .map((value) => {
      if (value === null || isNode(value)) return value;
      return typeof value === 'string' || isBytes(value) ? inspectSymbol(value) : String(value);
    });
}
