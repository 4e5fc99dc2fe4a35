// One walk finds the places for all rules. Each pattern is filed under its method's name or its kind of node, so a
// node costs a look-up, however many rules there are.

import { type Node, type ParserResult, type Path, walk } from '../../../index.js';
import { bindingOf, contextOf } from '../bindings.js';
import { ParsedCode } from '../code.js';
import type { Finder } from '../find.js';
import { kindOf } from '../forms.js';
import { type Fit, type Found, inSourceOrder, toFound } from '../match.js';
import { leadingName } from '../outline.js';
import { type Code, spanOf } from '../term.js';
import { pieceOf, type RuleContext } from './piece.js';
import type { Alternative, Rule } from './rule.js';
import { MATCH } from './scope.js';
import { Silence } from './silence.js';

export class FinderIndex {
  readonly byName = new Map<string, Finder[]>();
  readonly byKind = new Map<string, Finder[]>();

  constructor(rules: readonly Rule[]) {
    const finders = rules.flatMap(({ alternatives }) => alternatives.flatMap(({ pattern }) => pattern.finders));
    // A rule that is joined to itself has its finders twice.
    for (const finder of new Set(finders)) {
      const { name, kinds } = finder.outline;
      if (name !== null) add(this.byName, name, finder);
      else for (const kind of kinds ?? []) add(this.byKind, kind, finder);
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
  readonly #index: FinderIndex;
  readonly #context: RuleContext;
  readonly #silence: Silence;
  readonly #places = new Map<Finder, Path[]>();

  constructor(index: FinderIndex, result: ParserResult) {
    this.code = new ParsedCode(result);
    this.#index = index;
    this.#context = { ...contextOf(this.code), memory: new Map() };
    this.#silence = new Silence(result);
  }

  /** A scan that has made its own walk. */
  static of(index: FinderIndex, result: ParserResult): Scan {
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
    const matches: RuleMatch[] = [];
    for (const alternative of rule.alternatives) {
      const fits = this.#fitsOf(alternative);
      if (fits.length === 0) continue;
      const taken = new Set(matches.map(({ found }) => placeOf(found)));
      for (const fit of fits) {
        if (taken.has(placeOf(fit)) || !this.#accepts(rule, fit)) continue;
        matches.push({ rule, alternative, found: withMatch(toFound(fit)) });
      }
    }
    return matches.sort((a, b) => inSourceOrder(a.found.match.loc, b.found.match.loc));
  }

  #offer(finders: readonly Finder[] | undefined, path: Path): void {
    if (finders === undefined) return;
    for (const finder of finders) if (finder.outline.admits(path.node)) add(this.#places, finder, path);
  }

  #fitsOf({ pattern }: Alternative): Fit[] {
    const fits: Fit[] = [];
    for (const finder of pattern.finders) {
      // A hole alone, or several statements, can be anywhere. Their own walk passes over what lacks their words.
      if (finder.outline.kinds === null) for (const fit of finder.all(this.#context)) fits.push(fit);
      for (const path of this.#places.get(finder) ?? []) fits.push(...finder.fitsAt(path, this.#context));
    }
    return fits;
  }

  #accepts(rule: Rule, fit: Fit): boolean {
    const { terms, bindings } = fit;
    const match = {
      name: MATCH,
      items: terms,
      from: 0,
      to: terms.length,
      role: null,
      isItself: true,
      earlier: bindings,
    };
    const known = bindingOf(MATCH, bindings) === null ? match : bindings;
    return (
      rule.accepts(pieceOf(fit), { ...this.#context, known }) && !this.#silence.covers(rule.name, terms[0].loc.begin)
    );
  }
}

function withMatch(found: Found): Found {
  const { terms, captured } = found;
  return {
    ...found,
    captured: new Map([[MATCH, { terms, role: terms.length > 1 ? 'statements' : null }], ...captured]),
  };
}

function placeOf({ terms }: Fit): string {
  const { begin, end } = spanOf(terms);
  return `${begin}...${end}`;
}

function add<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}
