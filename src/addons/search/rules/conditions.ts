// What a piece of code must be. The same parts stand in a rule, under a hole in `where`, and under `inside`, `has` and
// `not`. Each part is read once, and gives a test.

import { children, has_type, type Node, type NodeByName, node_groups, nodes, type Path } from '../../../index.js';
import { bindingOf } from '../bindings.js';
import type { CompiledPattern } from '../compiled-pattern.js';
import { type Finder, pathOf } from '../find.js';
import type { Fit } from '../match.js';
import { nodesOf, type Term } from '../term.js';
import { capturedPiece, type Piece, pieceAt, pieceOf, type RuleContext } from './piece.js';
import { readRegExp } from './regexp.js';
import { fitsAnything, loneHoleOf, readPattern } from './ruby.js';
import type { Scope } from './scope.js';
import { keysOf, type Value } from './value.js';

export type Test = (piece: Piece, context: RuleContext) => boolean;

/** Every part but `pattern`, which gives the others their holes. They are tried in this order, the cheap ones first. */
const PARTS = {
  type(value: Value, scope: Scope): Test {
    const types = value.oneOrMore().map((item) => readType(item, scope));
    const hasType = ({ node }: Term): boolean => node !== null && has_type(node, types);
    return (piece) => holdsForEach(piece, hasType);
  },

  text(value: Value): Test {
    const regExps = value.oneOrMore().map((item) => readRegExp(item, '`text`'));
    return (piece) => regExps.some((regExp) => regExp.test(piece.text()));
  },

  where(value: Value, scope: Scope): Test {
    const tests = value.entries('`where`').map(([key, below]): Test => {
      const name = key.replace(/^\$+/, '');
      const conditions = readConditions(below, scope.about(scope.subjectOf(name, below)));
      return (_piece, context) => {
        const binding = bindingOf(name, context.known);
        return binding !== null && conditions.some((condition) => condition.holds(capturedPiece(binding), context));
      };
    });
    return allOf(tests);
  },

  not(value: Value, scope: Scope): Test {
    const conditions = readConditions(value, scope);
    return (piece, context) => !conditions.some((condition) => condition.holds(piece, context));
  },

  inside(value: Value, outer: Scope): Test {
    const scope = outer.about('anything');
    const conditions = readConditions(value, scope);
    // The matches in one class share most of their ancestors. Each is tried once, unless the match has a say.
    const isRemembered = !scope.usesOuterHole;
    return (piece, context) => conditions.some((condition) => isInside(piece, condition, context, isRemembered));
  },

  not_inside(value: Value, scope: Scope): Test {
    return negated(PARTS.inside(value, scope));
  },

  has(value: Value, scope: Scope): Test {
    const conditions = readConditions(value, scope.about('anything'));
    return (piece, context) => conditions.some((condition) => has(piece, condition, context));
  },

  not_has(value: Value, scope: Scope): Test {
    return negated(PARTS.has(value, scope));
  },
};

type PartKey = keyof typeof PARTS;
export type ConditionKey = 'pattern' | PartKey;
export const CONDITION_KEYS: readonly ConditionKey[] = ['pattern', ...keysOf(PARTS)];

/** All of the parts that `fields` has. `scope` has the holes of the pattern beside them. */
export function readParts(fields: Partial<Record<PartKey, Value>>, scope: Scope): Test {
  return allOf(keysOf(PARTS).flatMap((key) => (fields[key] ? PARTS[key](fields[key], scope) : [])));
}

/** A list means any of its items. */
function readConditions(value: Value, scope: Scope): Condition[] {
  return value.oneOrMore().map((item) => {
    const fields = item.isMapping ? item.fields('a condition', CONDITION_KEYS) : { pattern: item };
    return new Condition(fields, scope);
  });
}

class Condition {
  /** Empty if it has no `pattern`. */
  readonly #patterns: readonly CompiledPattern[];
  readonly #finders: readonly Finder[];
  readonly #where: Test;
  readonly #others: Test;

  constructor({ pattern, where, ...others }: Partial<Record<ConditionKey, Value>>, outer: Scope) {
    const isAlone = where === undefined && Object.keys(others).length === 0;
    this.#patterns = pattern?.oneOrMore().map((item) => readSharedPattern(item, outer, isAlone)) ?? [];
    this.#finders = this.#patterns.flatMap(({ finders }) => finders);
    const scope = outer.beside(this.#patterns);
    this.#where = readParts({ where }, scope);
    this.#others = readParts(others, scope);
  }

  holds(piece: Piece, context: RuleContext): boolean {
    if (this.#patterns.length === 0) return this.#restHolds(piece, context);
    if (piece.isList) {
      const fitsAlone = (term: Term): boolean =>
        this.#contextsOf({ ...piece, terms: [term] }, context).some((inner) => this.#where(piece, inner));
      return piece.terms.every(fitsAlone) && this.#others(piece, context);
    }
    return this.#contextsOf(piece, context).some((inner) => this.#restHolds(piece, inner));
  }

  /** The node of `path` if it meets the condition, and the runs of statements in its bodies that do. */
  piecesAt(path: Path, context: RuleContext): Piece[] {
    if (this.#patterns.length > 0) return this.#accepted((finder) => finder.fitsAt(path, context), context);
    const piece = pieceAt(path, context.code);
    return this.#restHolds(piece, context) ? [piece] : [];
  }

  /** The runs among the statements of `piece` that meet the condition. */
  runsIn({ terms, above }: Piece, context: RuleContext): Piece[] {
    return terms.length < 2 ? [] : this.#accepted((finder) => finder.runsIn(terms, above, context), context);
  }

  #accepted(fitsOf: (finder: Finder) => readonly Fit[], context: RuleContext): Piece[] {
    return this.#finders
      .flatMap(fitsOf)
      .filter((fit) => this.#restHolds(pieceOf(fit), { ...context, known: fit.bindings }))
      .map(pieceOf);
  }

  /** One for each pattern that fits, with its holes known. */
  #contextsOf({ terms, above }: Piece, context: RuleContext): RuleContext[] {
    if (terms.length === 0) return [];
    // `self` and `[]` are names of methods too.
    const [{ kind, name }] = terms;
    if (kind === 'name' && this.#patterns.some(({ source }) => source === name)) return [context];
    const fits = this.#finders.flatMap((finder) => finder.fit(terms, above, context) ?? []);
    return fits.map(({ bindings }) => ({ ...context, known: bindings }));
  }

  #restHolds(piece: Piece, context: RuleContext): boolean {
    return this.#where(piece, context) && this.#others(piece, context);
  }
}

function isInside(piece: Piece, condition: Condition, context: RuleContext, isRemembered: boolean): boolean {
  const memory = (isRemembered && context.memory.get(condition)) || new Map<Node, readonly Piece[]>();
  if (isRemembered) context.memory.set(condition, memory);
  const line = new Set(piece.terms.map(({ node }) => node));
  for (let path = piece.above(); path !== null; path = path.parent_path) {
    const pieces = memory.get(path.node) ?? condition.piecesAt(path, context);
    memory.set(path.node, pieces);
    line.add(path.node);
    // A run of statements counts only if the piece is in one of them.
    if (pieces.some(({ terms }) => terms.some(({ node }) => line.has(node)))) return true;
  }
  return false;
}

function has(piece: Piece, condition: Condition, context: RuleContext): boolean {
  const isItself = (term: Term): boolean => condition.holds(pieceOf({ ...piece, terms: [term] }), context);
  if (piece.terms.some(isItself) || condition.runsIn(piece, context).length > 0) return true;
  const pending = nodesOf(piece.terms);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const path = pathOf(node, context.code.result);
    if (path !== undefined && condition.piecesAt(path, context).length > 0) return true;
    for (const child of children(node)) pending.push(child);
  }
  return false;
}

function readSharedPattern(value: Value, scope: Scope, isAlone: boolean): CompiledPattern {
  const pattern = readPattern(value, scope.dialect);
  scope.share(pattern, value);
  const hole = loneHoleOf(pattern);
  if (hole && isAlone && value.isItem && scope.patternsOf(hole.name ?? '') === null) value.doubt(fitsAnything(pattern));
  if (scope.subject === 'no pair' && pattern.snippet.root.role === 'items') value.doubt(NO_PAIR);
  return pattern;
}

const NO_PAIR =
  'this hole never takes a pair: all the keywords of a call are one Kwargs node. To ask for one of them, use `has`';

function readType(value: Value, { subject }: Scope): keyof NodeByName {
  const name = value.text('a type');
  if (!isType(name))
    throw value.mistake(`\`${name}\` is no node type, such as Str or Send, and no group, such as Literal or Call`);
  if (subject === 'a name') value.doubt('this hole takes a name, which is no node and has no type; use `text`');
  if (subject === 'no pair' && (name === 'Pair' || name === 'Kwsplat')) value.doubt(NO_PAIR);
  return name;
}

function isType(name: string): name is keyof NodeByName {
  return Object.hasOwn(nodes, name) || Object.hasOwn(node_groups, name);
}

/** True for a `$$$` that took nothing, and false for a receiver that is not there. */
function holdsForEach({ terms, isList }: Piece, holds: (term: Term) => boolean): boolean {
  return (isList || terms.length > 0) && terms.every(holds);
}

function allOf(tests: readonly Test[]): Test {
  return (piece, context) => tests.every((holds) => holds(piece, context));
}

function negated(holds: Test): Test {
  return (piece, context) => !holds(piece, context);
}
