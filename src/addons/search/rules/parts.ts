// The parts of a condition, which say what a piece of code must be. The same parts stand in a rule, under a hole in
// `where`, and under `inside`, `has` and `not`. Each is read once, and gives a test.

import { has_type, type NodeByName, node_groups, nodes } from '../../../index.js';
import { bindingOf } from '../bindings.js';
import type { CompiledPattern } from '../compiled-pattern.js';
import type { Term } from '../term.js';
import { Condition, type Test } from './condition.js';
import { capturedPiece, type Piece } from './piece.js';
import { readRegExp } from './regexp.js';
import { fitsAnything, loneHoleOf, readPattern } from './ruby.js';
import type { Scope } from './scope.js';
import { keysOf, type Value } from './value.js';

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
    return (piece, context) => conditions.some((condition) => condition.holdsAround(piece, context, isRemembered));
  },

  not_inside(value: Value, scope: Scope): Test {
    return negated(PARTS.inside(value, scope));
  },

  has(value: Value, scope: Scope): Test {
    const conditions = readConditions(value, scope.about('anything'));
    return (piece, context) => conditions.some((condition) => condition.holdsWithin(piece, context));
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
  return value.oneOrMore().map((item) => readCondition(item, scope));
}

function readCondition(value: Value, outer: Scope): Condition {
  const fields = value.isMapping ? value.fields('a condition', CONDITION_KEYS) : { pattern: value };
  const { pattern, where, ...others } = fields;
  const isAlone = Object.keys(fields).length === 1;
  const patterns = pattern?.oneOrMore().map((item) => readSharedPattern(item, outer, isAlone)) ?? [];
  const scope = outer.beside(patterns);
  return new Condition(patterns, readParts({ where }, scope), readParts(others, scope));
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
