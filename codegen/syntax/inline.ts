// Writes groups, `:?`, macros and `inline` rules out in the rules that use them. Left as rules of their own, each
// would make the parser decide one token too early, and cost a reduction.

import type { Rule } from 'nearley/lib/compile.js';
import { GrammarError } from '../grammar-error.js';
import { precedenceOf, readAction } from './actions.js';
import { type Action, type Production, type Value, VOID } from './grammar.js';
import type { Written } from './read.js';

/** One way to write a rule out. */
type Spelling = Omit<Production, 'name' | 'where'>;

const NONE: Value = { kind: 'none' };

export function writtenOf(rule: Rule<Written>): Written | null {
  return typeof rule.postprocess === 'object' && 'where' in rule.postprocess ? rule.postprocess : null;
}

export function inlineRules(rules: readonly Rule<Written>[]): Production[] {
  const inlined = new Map<string, Rule<Written>[]>();
  for (const rule of rules) {
    if (writtenOf(rule)?.inline ?? true) inlined.set(rule.name, [...(inlined.get(rule.name) ?? []), rule]);
  }
  const actions = new Map<Written, Action | null>();

  function spell(rule: Rule<Written>, outerWhere: string, open: readonly string[]): Spelling[] {
    const written = writtenOf(rule);
    const where = written?.where ?? outerWhere;
    if (open.includes(rule.name)) {
      throw new GrammarError(
        where,
        'An inline rule, `:*` or `:+` cannot repeat. Write a list as a left-recursive rule.',
      );
    }
    if (typeof rule.postprocess === 'string') {
      throw new GrammarError(where, 'A group cannot have an action. Make it an `inline` rule.');
    }
    let sequences: Spelling[][] = [[]];
    for (const symbol of rule.symbols) {
      const name = typeof symbol === 'string' ? symbol : `%${symbol.token ?? ''}`;
      const choices = inlined.get(name)?.flatMap((inner) => spell(inner, where, [...open, rule.name])) ?? [
        { symbols: [name], value: { kind: 'symbol', index: 0 }, precedence: null, includes: [] },
      ];
      sequences = sequences.flatMap((sequence) => choices.map((choice) => [...sequence, choice]));
    }
    return sequences.map((parts) => join(parts, written));
  }

  function join(parts: readonly Spelling[], written: Written | null): Spelling {
    const symbols: string[] = [];
    const args = parts.map((part) => shifted(part.value, symbols.push(...part.symbols) - part.symbols.length));
    return {
      symbols,
      value: written ? combine(written, args) : args.length === 1 ? args[0] : NONE,
      precedence: precedenceOf(written?.code ?? null) ?? parts.findLast((part) => part.precedence)?.precedence ?? null,
      includes: [...(written ? [written.where] : []), ...parts.flatMap((part) => part.includes)],
    };
  }

  function combine(written: Written, args: readonly Value[]): Value {
    const { code, file, where, type } = written;
    if (!actions.has(written)) actions.set(written, readAction(code, args.length, file, where));
    const action = actions.get(written);
    if (action) return { kind: 'action', action, args, type };
    if (type === VOID || args.length === 0) return NONE;
    if (args.length === 1) return args[0];
    throw new GrammarError(
      where,
      `${args.length} symbols need an action to make one ${type}. Add one, or declare the rule \`#: void\`.`,
    );
  }

  return rules.flatMap((rule) => {
    const written = writtenOf(rule);
    if (!written || written.inline) return [];
    return spell(rule, written.where, []).map((spelling) => ({ ...spelling, name: rule.name, where: written.where }));
  });
}

function shifted(value: Value, by: number): Value {
  if (value.kind === 'symbol') return { kind: 'symbol', index: value.index + by };
  return value.kind === 'none' ? value : { ...value, args: value.args.map((arg) => shifted(arg, by)) };
}
