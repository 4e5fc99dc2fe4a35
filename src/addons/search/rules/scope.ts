// Which holes a condition can see while it is read. A hole means the same code in its pattern and in all the conditions
// beside and below that pattern.

import type { CompiledPattern, Dialect } from '../compiled-pattern.js';
import { type Snippet, termsIn } from '../snippet.js';
import { List, type Term } from '../term.js';
import type { Value } from './value.js';

/** The hole that stands for a rule's match. */
export const MATCH = 'MATCH';

/** What can be said beforehand about the code that a condition is tried on. */
export type Subject = 'a name' | 'no pair' | 'anything';

export class Scope {
  readonly dialect: Dialect;
  readonly subject: Subject;
  /** Whether a condition in it has used a hole from outside it. */
  usesOuterHole = false;
  readonly #outer: Scope | null;
  readonly #patterns: readonly CompiledPattern[];

  constructor(dialect: Dialect, patterns: readonly CompiledPattern[], outer: Scope | null = null, subject?: Subject) {
    this.dialect = dialect;
    this.subject = subject ?? 'anything';
    this.#outer = outer;
    this.#patterns = patterns;
  }

  /** For the conditions that stand beside `patterns`. */
  beside(patterns: readonly CompiledPattern[]): Scope {
    return new Scope(this.dialect, patterns, this, this.subject);
  }

  /** For a condition on other code. */
  about(subject: Subject): Scope {
    return new Scope(this.dialect, [], this, subject);
  }

  /** The patterns that give a hole its code: none for `$MATCH`, and null if there is no such hole. */
  patternsOf(name: string): readonly CompiledPattern[] | null {
    const outer = this.#outer?.patternsOf(name) ?? null;
    if (outer !== null) {
      this.usesOuterHole = true;
      return outer;
    }
    if (this.#patterns.some(({ holes }) => holes.has(name))) return this.#patterns;
    return this.#outer === null && name === MATCH ? [] : null;
  }

  /** Throws unless the holes of `pattern` are written as they are elsewhere in the rule. */
  share(pattern: CompiledPattern, value: Value): void {
    for (const [name, { isList }] of pattern.holes) {
      const patterns = this.patternsOf(name);
      if (patterns !== null && isList !== patterns.some(({ holes }) => holes.get(name)?.isList))
        throw value.mistake(`the rule writes the hole \`${name}\` as \`${isList ? '$' : '$$$'}${name}\``);
    }
  }

  /** Throws unless every pattern has the hole, and says what it takes. `value` is the place that names it. */
  subjectOf(name: string, value: Value): Subject {
    const patterns = this.patternsOf(name);
    if (patterns === null) throw value.mistake(lacks(this.#nearestPatterns()[0], name));
    for (const pattern of patterns.filter(({ holes }) => !holes.has(name))) value.doubt(lacks(pattern, name));
    const subjects = patterns.flatMap(({ finders }) => finders.map(({ snippet }) => subjectIn(snippet, name)));
    return subjects.length > 0 && subjects.every((each) => each === subjects[0]) ? subjects[0] : 'anything';
  }

  #nearestPatterns(): readonly CompiledPattern[] {
    return this.#patterns.length > 0 || this.#outer === null ? this.#patterns : this.#outer.#nearestPatterns();
  }
}

function lacks({ source }: CompiledPattern, name: string): string {
  const isInText = source.match(/(?<=(?<!\\)\$)[A-Z][A-Z\d_]*\b/g)?.includes(name);
  const advice = isInText ? `; in a string it is text, and \`#{$${name}}\` is a hole` : '';
  return `the pattern \`${source.trim()}\` has no hole \`$${name}\`${advice}`;
}

/** `go($X)` and `go($$$X)` take all the keywords of a call as one node. `go($$$X, a: 1)` takes them pair by pair. */
function subjectIn(snippet: Snippet, name: string): Subject {
  const hole: Term | undefined = snippet.holes.find(({ hole }) => hole.name === name);
  if (hole === undefined || hole.kind === 'Pair' || snippet.root.items.includes(hole)) return 'anything';
  if (hole.kind === 'name') return 'a name';
  const lists = termsIn(snippet).flatMap(({ parts }) => parts.filter((part) => part instanceof List));
  const isAmongPairs = lists.some(({ items, spread }) => spread !== items && spread.includes(hole));
  return hole.hole?.isList && isAmongPairs ? 'anything' : 'no pair';
}
