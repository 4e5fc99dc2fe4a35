// A term as it is written: its own tokens and its parts, in order. Each has a key, which is the same in a pattern, a
// template and a file, whatever the spelling:
//
//     rows.each do |row|       save row  end        rows  .      each   (     1     )
//     part0     begin_l        body      end_l      part0 dot_l  part2  open  list  close
//               open list close

import { fields_of, Loc, type Node } from '../../../index.js';
import { overlap } from '../../../tools/rewrite/edit.js';
import { isShorthand, List, type Span, spanOf, Term } from '../term.js';

export interface Slot extends Span {
  readonly key: string;
  /** Null for a token. */
  readonly part: Term | List | null;
}

/** The nodes whose `begin_l` and `end_l` stand around their list. */
const DELIMITED = new Set(['Send', 'CSend', 'Index', 'IndexAsgn', 'Super', 'Yield', 'Array', 'Hash', 'Args']);

export class Slots {
  readonly all: readonly Slot[];
  readonly #term: Term | null;

  /** A term that is not all made of slots, such as a number or a heredoc, has none. */
  constructor(term: Term | null) {
    const parts = term === null ? [] : partsOf(term);
    const tokens = term?.node && !term.hole ? tokensOf(term, term.node) : [];
    const all = [...parts, ...tokens.filter((token) => !parts.some((part) => overlap(part, token)))];
    all.sort((a, b) => a.begin - b.begin || a.end - b.end);
    this.all = all[0]?.begin === term?.loc.begin && all.at(-1)?.end === term?.loc.end ? all : [];
    this.#term = term;
  }

  get(key: string): Slot | undefined {
    return this.all.find((slot) => slot.key === key);
  }

  text(span: Span | undefined): string | undefined {
    return span && this.#term?.code.text(span);
  }

  /** The white space, comments and commas before a slot. */
  gapBefore(key: string): Span | undefined {
    const index = this.all.findIndex((slot) => slot.key === key);
    return index > 0 ? { begin: this.all[index - 1].end, end: this.all[index].begin } : undefined;
  }

  /** The same, if the slot before it is `earlier`. */
  gapBetween(earlier: string, key: string): Span | undefined {
    return this.all[this.all.findIndex((slot) => slot.key === key) - 1]?.key === earlier
      ? this.gapBefore(key)
      : undefined;
  }
}

export function isBody(key: string): boolean {
  return key.startsWith('body');
}

function partsOf({ node, parts }: Term): Slot[] {
  // The `[]` of `a[1]` is no word, and the value of `{ size: }` is its key.
  const unwritten = node?.type === 'Index' || node?.type === 'IndexAsgn' ? 2 : isShorthand(node) ? 1 : -1;
  return parts.flatMap((part, index): Slot[] => {
    if (part instanceof Term) return index === unwritten ? [] : [{ key: `part${index}`, part, ...spanOf([part]) }];
    if (!(part instanceof List) || part.items.length === 0 || part.role === 'text') return [];
    const span = spanOf(part.items);
    if (part.role === 'items') return [{ key: 'list', part, ...span }];
    // `unless` keeps its first body in the field where `if` keeps its second.
    const isLater = node?.type === 'If' ? node.else_l !== null && node.else_l.begin <= span.begin : false;
    const key = node?.type === 'If' || node?.type === 'IfMod' ? `body${Number(isLater)}` : `body${index}`;
    return [{ key, part, ...span }];
  });
}

function tokensOf(term: Term, node: Node): Slot[] {
  if (node.type === 'Str') {
    const [begin, end] = [node.begin_l?.end ?? term.loc.begin, node.end_l?.begin ?? term.loc.end];
    return [...locsOf(node), { key: 'text', part: null, begin, end }];
  }
  if ('parts' in node) return [];
  const parameters = 'args' in node && node.args !== null && !Array.isArray(node.args) ? locsOf(node.args) : [];
  // The `begin_l` of an `if` without `then` is the line break or the `;`.
  return [...locsOf(node), ...parameters].filter((token) => /[^\s;]/.test(term.code.text(token)));
}

function locsOf(node: Node): Slot[] {
  return fields_of(node.type).flatMap(({ name }): Slot[] => {
    const loc: unknown = Reflect.get(node, name);
    if (!(loc instanceof Loc) || name === 'expression_l') return [];
    const key = !DELIMITED.has(node.type) ? name : name === 'begin_l' ? 'open' : name === 'end_l' ? 'close' : name;
    return [{ key, part: null, begin: loc.begin, end: loc.end }];
  });
}
