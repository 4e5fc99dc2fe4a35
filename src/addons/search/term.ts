// A tree as a pattern sees it. A term is a node without the spelling that does not count, so two pieces of code are
// equal if their terms are. Terms are made only as far down as a comparison goes.

import type { Span } from '../../base/source/span.js';
import type { Loc, Node, ParserResult } from '../../index.js';

export type { Span };

export interface Hole {
  /** Without its dollars. Null for `$_` and `$$$`. */
  readonly name: string | null;
  readonly isList: boolean;
  readonly loc: Loc;
}

/** A string is a detail that must simply be equal, and null a part that is absent. */
export type Part = Term | List | string | null;

/** A parsed file, pattern or template, and the one term that it has for each of its nodes. */
export interface Code {
  readonly result: ParserResult;
  /** By their first byte, in order. */
  readonly holes: ReadonlyMap<number, Hole>;
  term(node: Node): Term;
  partsOf(node: Node): Part[];
  asCall(term: Term): Term;
  list(role: List['role'], nodes: readonly Node[]): List;
  /** A body is null, its only statement, or a `Begin` of several. */
  statements(body: Node | null): List;
  /** A term that is no node. */
  leaf(kind: 'name' | 'text' | 'comma', text: string, loc: Span): Term;
  text(span: Span): string;
}

/** The parts of a term of the kind `call`, in their order. */
export interface CallParts {
  readonly receiver: Term | null;
  /** `.` or `&.`. An operator, and a call without a receiver, have the first. */
  readonly dot: string;
  readonly name: Term;
  readonly args: List;
}

export class List {
  readonly role: 'statements' | 'items' | 'text';
  readonly items: readonly Term[];
  #spread: readonly Term[] | null = null;

  constructor(role: List['role'], items: readonly Term[]) {
    this.role = role;
    this.items = items;
  }

  /** The items, with each keyword argument as one of its own. It is `items` itself if there are none. */
  get spread(): readonly Term[] {
    this.#spread ??= this.items.some(({ kind }) => kind === 'keywords')
      ? this.items.flatMap((item) => (item.kind === 'keywords' ? item.items : item))
      : this.items;
    return this.#spread;
  }
}

export class Term {
  readonly code: Code;
  /** A node's type, or a lower-case word for what several types or none stand for. */
  readonly kind: string;
  /** Null for a name, a piece of text and the comma of `|a,|`. */
  readonly node: Node | null;
  readonly loc: Span;
  /** Its text, if it is one name and no more: a variable, a constant, a bare call, or the name in another term. */
  readonly name: string | null;
  readonly hole: Hole | null;
  #parts: readonly Part[] | null;
  #asCall: Term | null = null;

  constructor(code: Code, kind: string, node: Node | null, loc: Span, name: string | null, parts: Part[] | null) {
    this.code = code;
    this.kind = kind;
    this.node = node;
    this.loc = loc;
    this.name = name;
    this.#parts = parts;
    this.hole = code.holes.size === 0 ? null : holeOf(this);
  }

  get parts(): readonly Part[] {
    this.#parts ??= this.node === null ? [] : this.code.partsOf(this.node);
    return this.#parts;
  }

  /** What its first list holds. */
  get items(): readonly Term[] {
    return this.parts.find((part) => part instanceof List)?.items ?? [];
  }

  /** Null for a term of another kind. */
  get call(): CallParts | null {
    if (this.kind !== 'call') return null;
    const [receiver, dot, name, args] = this.parts;
    if (typeof dot !== 'string' || !(name instanceof Term && args instanceof List)) return null;
    return { receiver: receiver instanceof Term ? receiver : null, dot, name, args };
  }

  /** `a.b = 1` is an assignment, and also a call of `b=`. Any other term stays as it is. */
  get asCall(): Term {
    this.#asCall ??= this.code.asCall(this);
    return this.#asCall;
  }
}

function holeOf({ code, kind, name, loc }: Term): Hole | null {
  const hole = code.holes.get(loc.begin);
  if (hole === undefined) return null;
  if (kind === 'name') return hole;
  if (hole.loc.end !== loc.end) return null;
  // In `$KEY: 1` the hole is the symbol's name, but in `undef $$$` it is the symbols.
  return name !== null || kind === 'Pair' || kind === 'Kwarg' || (kind === 'Sym' && hole.isList) ? hole : null;
}

/** From the start of the first term to the end of the last. */
export function spanOf(terms: readonly Term[]): Span {
  return { begin: terms[0].loc.begin, end: terms[terms.length - 1].loc.end };
}

export function nodesOf(terms: readonly Term[]): Node[] {
  return terms.flatMap(({ node }) => node ?? []);
}

/** Whether it is a pair like `size:`, whose value is its key. */
export function isShorthand(node: Node | null): boolean {
  return node?.type === 'Pair' && node.value.expression_l.begin < node.operator_l.begin;
}

/** Whether it is `&block`, as an argument or a parameter. */
export function isBlockItem(term: Term | undefined): boolean {
  return term?.kind === 'BlockPass' || term?.kind === 'Blockarg';
}

/** Whether it is the argument `&nil`. */
export function isNoBlock(term: Term | undefined): boolean {
  return term?.node?.type === 'BlockPass' && term.node.value?.type === 'Nil';
}

/** The terms directly below `term`. */
export function subterms(term: Term): Term[] {
  return term.parts.flatMap((part) => (part instanceof List ? part.items : part instanceof Term ? part : []));
}
