// Compares the tree of the new text with the intended one: the old tree, with each template in the place of its match
// and the captures in its holes. That tree is never built, only walked. Parentheses are passed over on both sides,
// since they only serve to give the tree its shape.

import { sameBytes } from '../../../../base/source/lines.js';
import { isBlockItem, isNoBlock, List, type Part, Term } from '../../term.js';
import type { File } from '../file.js';
import { needsBraces } from '../plan/keywords.js';
import { nameOf } from '../plan/spelling.js';
import type { Replacement } from '../replacement.js';
import { isClosedMethod } from './windows.js';

/**
 * Where a term of the intended tree comes from:
 *
 *     writer          hole
 *     null            null      the file, around a match or deep in a capture
 *     a replacement   null      its template
 *     a replacement   a hole    the file, and it is what that hole of the template stands for
 */
export interface Origin {
  readonly writer: Replacement | null;
  readonly hole: Term | null;
}

interface Intended extends Origin {
  readonly intended: Term;
}

/** A term of the intended tree, and the term that Ruby has read in its place. */
export interface Twin extends Intended {
  readonly actual: Term;
  readonly above: Twin | null;
}

const FILE: Origin = { writer: null, hole: null };

export class TreeComparer {
  readonly #file: File;
  /** By the first term that each replaces. */
  readonly #replacements: ReadonlyMap<Term, Replacement>;
  #twins: Twin[] = [];

  constructor(file: File, replacements: readonly Replacement[]) {
    this.#file = file;
    this.#replacements = new Map(replacements.map((replacement) => [replacement.terms[0], replacement]));
  }

  /** The twins of all terms, if `actual` is `file` with the active replacements made. Null if it has another shape. */
  compare(file: List, actual: List): Twin[] | null {
    this.#twins = [];
    if (!this.#pairUp(file.items, FILE, actual.items, file.role, null)) return null;
    // The list grows while it is read.
    for (const twin of this.#twins) if (!this.#areAlike(twin)) return null;
    return this.#twins;
  }

  #areAlike(twin: Twin): boolean {
    const { intended, actual, writer, hole } = twin;
    if (actual.kind === 'name' || (writer === null && this.#isUntouchedMethod(intended, actual))) return true;
    // Whether a bare name is a variable or a call is for meaning.ts to judge.
    if (intended.name !== null && actual.name !== null) return intended.name === actual.name;
    const isOneKind = intended.kind === actual.kind;
    const [wanted, found] = isOneKind ? [intended, actual] : [intended.asCall, actual.asCall];
    if (wanted.kind !== found.kind) return false;
    const origin = writer === null || hole !== null ? FILE : { writer, hole };
    return wanted.parts.every((part, at) => this.#arePartsAlike(part, origin, found.parts[at], twin));
  }

  /** Most methods of a file have no match. The same text of one is the same tree, with the same meaning. */
  #isUntouchedMethod(file: Term, actual: Term): boolean {
    if (file.kind !== actual.kind || file.node === null || !isClosedMethod(file.node)) return false;
    const bytesOf = ({ code, loc }: Term): Uint8Array => code.result.input.subarray(loc.begin, loc.end);
    return sameBytes(bytesOf(file), bytesOf(actual)) && this.#file.lines.heredocs.below(file.loc).length === 0;
  }

  #arePartsAlike(intended: Part, origin: Origin, actual: Part, above: Twin): boolean {
    if (intended instanceof List)
      return actual instanceof List && this.#pairUp(intended.items, origin, actual.items, intended.role, above);
    if (!(intended instanceof Term && actual instanceof Term)) return intended === actual;
    if (intended.kind !== 'name') return this.#pairUp([intended], origin, [actual], 'statements', above);
    const { writer } = origin;
    if (intended.hole === null || writer === null) {
      this.#twins.push({ intended, writer, hole: null, actual, above });
      return intended.name === actual.name;
    }
    const [captured] = writer.captured(intended);
    this.#twins.push({ intended: captured, writer, hole: intended, actual, above });
    // The template `def $NAME=(value)` adds the `=`.
    return nameOf(captured) !== null && nameOf(captured) + (intended.name?.endsWith('=') ? '=' : '') === actual.name;
  }

  /** Makes twins of two lists. A place for one node counts as a list of statements. */
  #pairUp(
    terms: readonly Term[],
    origin: Origin,
    found: readonly Term[],
    role: List['role'],
    above: Twin | null,
  ): boolean {
    const wanted = this.#expand(terms, origin, role);
    const actual = this.#expand(found, FILE, role);
    if (wanted.length !== actual.length) return false;
    return wanted.every(({ intended, writer, hole }, at) => {
      // An item is a place for one node, which can have parentheses or be a match.
      if (role !== 'statements')
        return this.#pairUp([intended], { writer, hole }, [actual[at].intended], 'statements', above);
      this.#twins.push({ intended, writer, hole, actual: actual[at].intended, above });
      return true;
    });
  }

  /** What `terms` stand for in a list of this `role`, with holes filled, matches replaced and parentheses opened. */
  #expand(terms: readonly Term[], origin: Origin, role: List['role']): Intended[] {
    const expanded: Intended[] = [];
    const open = [{ terms, origin, at: 0 }];
    const enter = (inner: readonly Term[], from: Origin): number => open.push({ terms: inner, origin: from, at: 0 });
    for (let top = open.at(-1); top !== undefined; top = open.at(-1)) {
      if (top.at === top.terms.length) {
        open.pop();
        continue;
      }
      const { writer, hole } = top.origin;
      const inner = this.#replacementAt(top.terms, top.at, top.origin);
      const term = top.terms[top.at++];
      if (writer !== null && term.hole !== null) {
        enter(filling(writer, term), { writer, hole: term });
      } else if (inner !== null && (role === 'statements' || inner.isItems)) {
        top.at += inner.terms.length - 1;
        enter(inner.template.snippet.root.items, { writer: inner, hole: null });
      } else if (inner === null && term.kind === (role === 'statements' ? 'Begin' : 'keywords')) {
        enter(term.items, hole === null ? top.origin : FILE);
      } else if (!isNoBlock(term)) {
        expanded.push({ intended: term, writer, hole });
      }
    }
    // `get($$$ARGS, timeout: 5)` puts the keyword before a `&block` among those arguments.
    const block = role === 'items' ? expanded.findIndex(({ intended }) => isBlockItem(intended)) : -1;
    return block === -1 ? expanded : [...expanded.toSpliced(block, 1), expanded[block]];
  }

  /** The one that is made at `terms[index]`. A pattern that is one hole captures its own match, which is made only once. */
  #replacementAt(terms: readonly Term[], index: number, { writer }: Origin): Replacement | null {
    const found = this.#replacements.get(terms[index]);
    return found?.isActive && found !== writer && index + found.terms.length <= terms.length ? found : null;
  }
}

/** What a hole stands for. Keywords that get braces are a hash. */
function filling(replacement: Replacement, hole: Term): readonly Term[] {
  const captured = replacement.captured(hole);
  if (!needsBraces(replacement, hole)) return captured;
  return captured.map(({ code, node, loc, parts }) => new Term(code, 'Hash', node, loc, null, [...parts]));
}
