// One walk finds the places for all rules. Each pattern is filed under its method's name or its kind of node, so a
// node costs a look-up, however many rules there are.

import { addTo } from '../../../base/groups.js';
import { outerFirst } from '../../../base/source/span.js';
import { type Node, type ParserResult, type Path, walk } from '../../../index.js';
import { type Binding, bindingOf, contextOf } from '../bindings.js';
import { ParsedCode } from '../code.js';
import type { Finder } from '../find.js';
import { kindOf } from '../forms.js';
import { type Captured, type Fit, type Found, toFound } from '../match.js';
import { leadingName } from '../outline.js';
import { type Code, spanOf } from '../term.js';
import { pieceOf, type RuleContext } from './piece.js';
import type { Alternative, Rule } from './rule.js';
import { MATCH } from './scope.js';
import { Silence } from './silence.js';

/** One reading of one pattern of a rule. */
interface Entry {
  readonly rule: Rule;
  readonly finder: Finder;
}

export class RuleIndex {
  readonly byName = new Map<string, Entry[]>();
  readonly byKind = new Map<string, Entry[]>();
  /** Those with a hole alone or several statements, which can be anywhere. */
  readonly unfiled: Rule[] = [];

  constructor(rules: readonly Rule[]) {
    for (const rule of new Set(rules)) {
      for (const finder of rule.alternatives.flatMap(({ pattern }) => pattern.finders)) {
        const { name, kinds } = finder.outline;
        if (kinds === null) this.unfiled.push(rule);
        else if (name !== null) addTo(this.byName, name, { rule, finder });
        else for (const kind of kinds) addTo(this.byKind, kind, { rule, finder });
      }
    }
  }
}

/** A match that meets the conditions of its rule. */
export interface RuleMatch {
  readonly rule: Rule;
  readonly alternative: Alternative;
  /** Its `captured` has `$MATCH` too. */
  readonly found: Found;
}

/** The search of one file. */
export class Scan {
  readonly code: Code;
  readonly #index: RuleIndex;
  readonly #context: RuleContext;
  readonly #silence: Silence;
  readonly #places = new Map<Finder, Path[]>();
  /** The rules that have a place to be tried at. In one file, most have none. */
  readonly #candidates: Set<Rule>;

  constructor(index: RuleIndex, result: ParserResult) {
    this.code = new ParsedCode(result);
    this.#index = index;
    this.#context = { memory: new Map(), ...contextOf(this.code) };
    this.#silence = new Silence(result);
    this.#candidates = new Set(index.unfiled);
  }

  /** A scan that has made its own walk. */
  static of(index: RuleIndex, result: ParserResult): Scan {
    const scan = new Scan(index, result);
    walk(result.ast, { enter: (node, path) => scan.enter(node, path) });
    return scan;
  }

  enter(node: Node, path: Path): void {
    const { byName, byKind } = this.#index;
    const name = leadingName(node);
    if (name !== null) this.#offer(byName.get(name), path);
    if (byKind.size > 0) this.#offer(byKind.get(kindOf(node)), path);
  }

  /** In source order, once every node has been entered. */
  matchesOf(rule: Rule): RuleMatch[] {
    if (!this.#candidates.has(rule)) return [];
    const matches: RuleMatch[] = [];
    for (const alternative of rule.alternatives) {
      const fits = alternative.pattern.finders.flatMap((finder) => this.#fitsOf(finder));
      // Code that fits several patterns belongs to the first.
      const taken = new Set(matches.map(({ found }) => placeOf(found)));
      for (const fit of fits) {
        if ((taken.size > 0 && taken.has(placeOf(fit))) || !this.#accepts(rule, fit)) continue;
        matches.push({ rule, alternative, found: foundWithMatch(fit) });
      }
    }
    return matches.sort((a, b) => outerFirst(a.found.match.loc, b.found.match.loc));
  }

  #offer(entries: readonly Entry[] | undefined, path: Path): void {
    if (entries === undefined) return;
    for (const { rule, finder } of entries) {
      if (!finder.outline.admits(path.node)) continue;
      addTo(this.#places, finder, path);
      this.#candidates.add(rule);
    }
  }

  #fitsOf(finder: Finder): Fit[] {
    // What is not filed has a walk of its own, which passes over the code that lacks its words.
    if (finder.outline.kinds === null) return finder.all(this.#context);
    return this.#places.get(finder)?.flatMap((path) => finder.fitsAt(path, this.#context)) ?? [];
  }

  #accepts(rule: Rule, fit: Fit): boolean {
    const context = { ...this.#context, known: bindingsWithMatch(fit) };
    return rule.accepts(pieceOf(fit), context) && !this.#silence.covers(rule.name, fit.terms[0].loc.begin);
  }
}

/** For the conditions. In version 1, a pattern can have a `$MATCH` of its own, which then stays. */
function bindingsWithMatch({ terms, bindings }: Fit): Binding | null {
  if (bindingOf(MATCH, bindings) !== null) return bindings;
  return { name: MATCH, items: terms, from: 0, to: terms.length, role: null, isItself: true, earlier: bindings };
}

/** The same for the template. */
function foundWithMatch(fit: Fit): Found {
  const found = toFound(fit);
  const match: Captured = { terms: fit.terms, role: fit.terms.length > 1 ? 'statements' : null };
  return { ...found, captured: new Map([[MATCH, match], ...found.captured]) };
}

function placeOf({ terms }: Fit): string {
  const { begin, end } = spanOf(terms);
  return `${begin}...${end}`;
}
