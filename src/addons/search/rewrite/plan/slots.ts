// A term as it is written: its parts and its own tokens, in order. Each has a key, which is the same in a pattern, a
// template and a file, whatever the spelling:
//
//     rows      .      each  (     1     )           rows.each  do       |     row   |      save row  end
//     receiver  dot_l  name  open  list  close       call       begin_l  open  list  close  body      end_l

import { overlap, type Span } from '../../../../base/source/span.js';
import { fields_of, Loc, type Node } from '../../../../index.js';
import { partNamesOf } from '../../forms.js';
import { isShorthand, List, spanOf, Term } from '../../term.js';

export interface Slot extends Span {
  readonly key: string;
  /** Null for a token. */
  readonly part: Term | List | null;
}

/** One term in the three texts. If the template's is no edit of one in the pattern, the last two have no slots. */
export interface Versions {
  readonly template: Slots;
  readonly pattern: Slots;
  readonly file: Slots;
}

/** The nodes whose `begin_l` and `end_l` stand around their list. */
const DELIMITED = new Set(['Send', 'CSend', 'Index', 'IndexAsgn', 'Super', 'Yield', 'Array', 'Hash', 'Args']);
const DELIMITER_KEYS: Readonly<Record<string, string>> = { begin_l: 'open', end_l: 'close' };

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

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  term(key: string): Term | undefined {
    const part = this.get(key)?.part;
    return part instanceof Term ? part : undefined;
  }

  list(key: string): List | undefined {
    const part = this.get(key)?.part;
    return part instanceof List ? part : undefined;
  }

  text(key: string): string | undefined {
    return this.#textOf(this.get(key));
  }

  /** The white space, comments and commas before a slot. */
  gapBefore(key: string): Span | undefined {
    const index = this.all.findIndex((slot) => slot.key === key);
    return index > 0 ? { begin: this.all[index - 1].end, end: this.all[index].begin } : undefined;
  }

  textBefore(key: string): string | undefined {
    return this.#textOf(this.gapBefore(key));
  }

  /** Whether these two slots follow each other. */
  areNeighbours(left: string, right: string): boolean {
    return this.all.some((slot, index) => slot.key === left && this.all[index + 1]?.key === right);
  }

  #textOf(span: Span | undefined): string | undefined {
    return span && this.#term?.code.text(span);
  }
}

export function isBody({ part }: Slot): boolean {
  return part instanceof List && part.role === 'statements';
}

function partsOf(term: Term): Slot[] {
  const names = partNamesOf(term);
  return term.parts.flatMap((part, index): Slot[] => {
    const name = names[index];
    if (part instanceof Term) return isWritten(term, name) ? [{ key: name, part, ...spanOf([part]) }] : [];
    if (!(part instanceof List) || part.items.length === 0 || part.role === 'text') return [];
    const span = spanOf(part.items);
    return [{ key: part.role === 'items' ? 'list' : bodyKey(term, name, span), part, ...span }];
  });
}

/** The `[]` of `a[1]` is no word, and the value of `{ size: }` is its key. */
function isWritten({ node }: Term, name: string): boolean {
  if (name === 'name') return node?.type !== 'Index' && node?.type !== 'IndexAsgn';
  return name !== 'value' || !isShorthand(node);
}

/** `unless` keeps its first body in the field where `if` keeps its second, so these go by their order. */
function bodyKey({ node }: Term, name: string, { begin }: Span): string {
  if (node?.type === 'If') return node.else_l !== null && node.else_l.begin <= begin ? 'else_body' : 'body';
  return node?.type === 'IfMod' ? 'body' : name;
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
    const key = DELIMITED.has(node.type) ? (DELIMITER_KEYS[name] ?? name) : name;
    return [{ key, part: null, begin: loc.begin, end: loc.end }];
  });
}
