// Reads a pattern or a template with the generated parser, whose lexer asks which token each hole is. A name fits
// nearly everywhere. Where it does not, as in `{ a: 1, $$$ }` or `in $CLASS(x)`, the other readings are tried.

import {
  type Diagnostic,
  type Loc,
  type ParserOptions,
  type ParserResult,
  parse,
  type RubyVersion,
  Source,
} from '../../index.js';
import { ParsedCode } from './code.js';
import { byteString } from './forms.js';
import { isErrorAnywhere } from './fragments.js';
import { PatternError } from './pattern-error.js';
import { type Code, type Hole, List, type Part, type Span, subterms, Term } from './term.js';

type Reading = ReturnType<NonNullable<ParserOptions['holes']>>;

export interface Snippet {
  readonly code: Code;
  /** Its statements, or its pairs. */
  readonly root: List;
  /** The part of `code` that was written by the user. */
  readonly span: Span;
  /** The terms that are holes, in the order of their parts. */
  readonly holes: readonly HoleTerm[];
  /** For each `$$$` below the root, the kind of list that it stands in. */
  readonly roles: ReadonlyMap<Term, List['role']>;
}

export type HoleTerm = Term & { readonly hole: Hole };

export function isHole(term: Term): term is HoleTerm {
  return term.hole !== null;
}

/** Each term before those below it, and those from left to right. */
export function termsIn({ root }: Snippet): Term[] {
  const terms: Term[] = [];
  const pending = root.items.toReversed();
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    terms.push(term);
    if (term.hole === null) pending.push(...subterms(term).reverse());
  }
  return terms;
}

export class SnippetReader {
  readonly #text: string;
  readonly #source: Source;
  readonly #version: RubyVersion | undefined;
  readonly #isGlobal: (name: string) => boolean;

  /** `isGlobal` exempts names that look like holes. */
  constructor(
    text: string,
    role: 'pattern' | 'template',
    version: RubyVersion | undefined,
    isGlobal = (_name: string): boolean => false,
  ) {
    this.#text = text;
    this.#source = new Source(new TextEncoder().encode(text), role);
    this.#version = version;
    this.#isGlobal = isGlobal;
  }

  statements(): Snippet | PatternError {
    return this.#read('', '', (code) => code.statements(code.result.ast));
  }

  /** `key: value` is no program, but a user may well look for it. */
  pairs(): Snippet | PatternError {
    return this.#read('{', '\n}', (code) => {
      const { ast } = code.result;
      return ast?.type === 'Hash' ? code.list('items', ast.pairs) : null;
    });
  }

  /** An error at a place in a snippet whose `span` is `within`. */
  error(reason: string, { begin, end }: Span, within: Span): PatternError {
    const { end: last } = this.#source.line_loc(this.#source.line_count);
    const place = (offset: number): number => Math.max(0, Math.min(offset - within.begin, last));
    return new PatternError(reason, this.#source, { begin: place(begin), end: place(end) });
  }

  #read(open: string, close: string, rootOf: (code: Code) => List | null): Snippet | PatternError {
    const bytes = new TextEncoder().encode(open + this.#text + close);
    const span = { begin: open.length, end: bytes.length - close.length };
    const source = new Source(bytes, '');
    const holes = new Map<number, Hole>();
    const readings = new Map<number, Reading>();
    const readHole = (loc: Loc): Reading => {
      const written = source.text(loc);
      if (this.#isGlobal(written)) return 'global';
      const name = written.replaceAll('$', '');
      holes.set(loc.begin, { name: name === '' || name === '_' ? null : name, isList: written.startsWith('$$$'), loc });
      const before = source.text({ begin: Math.max(0, loc.begin - 2), end: loc.begin });
      return readings.get(loc.begin) ?? (before === '::' ? 'constant' : before.endsWith('#') ? 'global' : 'name');
    };
    const run = (recover: boolean): ParserResult =>
      parse(open + this.#text + close, {
        holes: readHole,
        ruby_version: this.#version,
        recover,
        record_tokens: recover,
      });
    const firstFault = (): Diagnostic | undefined => run(false).diagnostics.find((found) => isFault(found, holes));

    for (let fault = firstFault(); fault !== undefined; ) {
      const { loc, message } = fault;
      const suspect = [...holes.keys()].findLast((begin) => begin <= loc.begin) ?? -1;
      const others: Reading[] = suspect === -1 || readings.has(suspect) ? [] : ['pair', 'constant'];
      const helps = others.some((reading) => {
        readings.set(suspect, reading);
        fault = firstFault();
        return fault === undefined || fault.loc.begin > loc.begin;
      });
      if (!helps) return this.#misnamedHole(bytes, loc, span) ?? this.error(message.text, loc, span);
    }
    const code = new ParsedCode(run(true), holes);
    const root = rootOf(code);
    if (root === null) return this.error('this is no list of pairs', span, span);
    return this.#withHoles(code, root, span);
  }

  /** To Ruby, `$$$rest` is `$$` and then `$rest`, and its own words for that would not help. */
  #misnamedHole(bytes: Uint8Array, fault: Span, span: Span): PatternError | null {
    for (const { 0: written, index: begin } of byteString(bytes).matchAll(/\$\$+\w+/g)) {
      const end = begin + written.length;
      if (begin < fault.begin && fault.begin < end)
        return this.error('a hole is `$NAME` or `$$$NAME`, with its name in capitals', { begin, end }, span);
    }
    return null;
  }

  #withHoles(code: Code, root: List, span: Span): Snippet | PatternError {
    const holes: HoleTerm[] = [];
    const roles = new Map<Term, List['role']>();
    const pending: Part[] = root.items.toReversed();
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (part instanceof List) {
        for (const item of part.items.toReversed()) pending.push(item);
        for (const item of part.items) if (item.hole?.isList) roles.set(item, part.role);
      } else if (part instanceof Term) {
        if (isHole(part)) holes.push(part);
        else pending.push(...part.parts.toReversed());
      }
    }
    const unlisted = holes.find((term) => term.hole.isList && !roles.has(term) && !root.items.includes(term));
    if (unlisted !== undefined) {
      const reason = '`$$$` stands for items of a list, and there is no list here; for one node write `$NAME` or `$_`';
      return this.error(reason, unlisted.hole.loc, span);
    }
    const placed = new Set(holes.map(({ hole }) => hole));
    const stray = [...code.holes.values()].find((hole) => !placed.has(hole));
    return stray ? this.error('a hole cannot stand here', stray.loc, span) : { code, root, span, holes, roles };
  }
}

/** The rules for names do not bind a hole: a class may be called `$NAME`, and two parameters `$_`. */
function isFault(diagnostic: Diagnostic, holes: ReadonlyMap<number, Hole>): boolean {
  const { message, loc } = diagnostic;
  if (!isErrorAnywhere(diagnostic)) return false;
  if (message.type === 'MisplacedParameter') return ![...holes.keys()].some((begin) => begin <= loc.begin);
  return !(holes.has(loc.begin) && ABOUT_NAMES.has(message.type));
}

const ABOUT_NAMES: ReadonlySet<Diagnostic['message']['type']> = new Set([
  'ClassOrModuleNameMustBeConstant',
  'DuplicatedArgumentName',
  'CircularArgumentReference',
  'DynamicConstantAssignment',
  'KeyMustBeValidAsLocalVariable',
  'DuplicateVariableName',
  'DuplicateKeyName',
  'CaptureInAlternativePattern',
]);
