// Tries a pattern at each place in a file where it could start.

import { type Node, walk } from '../index.js';
import type { Code } from './code.js';
import { bareName, isListedWriter, kindOf } from './forms.js';
import { type Found, toFound } from './match.js';
import { Matcher } from './matcher.js';
import type { Snippet } from './snippet.js';
import { List, Term } from './term.js';

/** Every match of any of `readings`, in source order, and an outer one before those that start with it. */
export function findAll(readings: readonly Snippet[], code: Code): Found[] {
  const found: Found[] = [];
  for (const reading of readings) {
    const matcher = new Matcher(reading);
    if (reading.root.items.length > 1) findRuns(matcher, reading.root.items, code, found);
    else findNodes(matcher, reading.root.items[0], code, found);
  }
  // The body of a heredoc comes after the rest of its line.
  return found.sort(({ match: a }, { match: b }) => a.loc.begin - b.loc.begin || b.loc.end - a.loc.end);
}

/** A pattern of several statements must match from the first statement of a `Begin` to its last. */
export function matchNode(reading: Snippet, code: Code, node: Node): Found | null {
  const matcher = new Matcher(reading);
  const { items } = reading.root;
  const terms = items.length > 1 ? code.statements(node).items : [code.term(node)];
  const success = isOwnCode(node, null) || items.length > 1 ? matcher.whole(items, terms) : null;
  return success && toFound(terms, success.bindings);
}

function findNodes(matcher: Matcher, wanted: Term, code: Code, found: Found[]): void {
  walk(code.result.ast, {
    enter(node, { parent }): void {
      if (!mayStart(wanted, node) || !isOwnCode(node, parent)) return;
      const terms = [code.term(node)];
      const success = matcher.whole([wanted], terms);
      if (success !== null) found.push(toFound(terms, success.bindings));
    },
  });
}

function findRuns(matcher: Matcher, wanted: readonly Term[], code: Code, found: Found[]): void {
  const search = ({ items }: List): void => {
    for (const { start, end, bindings } of matcher.runs(wanted, items))
      found.push(toFound(items.slice(start, end), bindings));
  };
  search(code.statements(code.result.ast));
  walk(code.result.ast, {
    enter(node): void {
      if (node.type === 'Begin' && node.begin_l === null) return;
      for (const part of code.term(node).parts) if (part instanceof List && part.role === 'statements') search(part);
    },
  });
}

/** Rules out most nodes before any term is made. */
function mayStart(wanted: Term, node: Node): boolean {
  if (wanted.hole !== null || (wanted.name !== null && wanted.name === bareName(node))) return true;
  const kind = kindOf(node);
  if (kind !== wanted.kind) return wanted.asCall.kind === 'call' && (kind === 'call' || kind === 'assignment');
  const name = kind === 'call' ? wanted.parts[2] : null;
  if (!(name instanceof Term) || name.hole !== null || !('method_name' in node)) return true;
  return name.name === node.method_name;
}

/** False for a node that only looks like what it is equal to: the `a` of `|a|`, the text of `"a#{b}"`. */
function isOwnCode(node: Node, parent: Node | null): boolean {
  const isUpdated = parent?.type === 'OpAsgn' || parent?.type === 'OrAsgn' || parent?.type === 'AndAsgn';
  const isInLiteral = parent !== null && 'parts' in parent;
  switch (node.type) {
    case 'Str':
      return !isInLiteral || node.begin_l !== null;
    case 'Begin':
      return !isInLiteral && node.begin_l !== null;
    case 'Array':
      return parent?.type !== 'RescueBody' || parent.exc_list !== node;
    case 'Send':
    case 'CSend':
      return !isListedWriter(node);
    case 'IndexAsgn':
      return node.value !== null || isUpdated;
    case 'Lvasgn':
    case 'Ivasgn':
    case 'Cvasgn':
    case 'Gvasgn':
    case 'Casgn':
      return node.value !== null;
    case 'Arg':
    case 'Args':
    case 'Procarg0':
    case 'MatchVar':
    case 'RegOpt':
    case 'EmptyElse':
      return false;
    default:
      return true;
  }
}
