// Writes groups, `:?`, macros and `inline` rules out in the rules that use them. Left as rules of their own, each
// would make the parser decide one token too early, and cost a reduction.

import type { Rule } from 'nearley/lib/compile.js';
import { GrammarError } from '../grammar-error.js';
import { MOST_CELL_VALUES, MOST_SYMBOLS_IN_RULE } from '../limits.js';
import { precedenceOf, readAction } from './actions.js';
import { type Action, type Production, type Value, VOID } from './grammar.js';
import type { Written } from './read.js';

/** One way to write a rule out. */
interface Spelling extends Omit<Production, 'name' | 'where'> {
  /** Set for a group of several symbols, of which no action has made one value. */
  readonly lacksValue?: boolean;
}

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
      throw new GrammarError(where, `The inline rule ${rule.name} leads back to itself. Drop \`inline\`.`);
    }
    let sequences: Spelling[][] = [[]];
    for (const symbol of rule.symbols) {
      const name = typeof symbol === 'string' ? symbol : `%${symbol.token}`;
      const choices = inlined.get(name)?.flatMap((inner) => spell(inner, where, [...open, rule.name])) ?? [
        { symbols: [name], value: { kind: 'symbol', index: 0 }, precedence: null, includes: [] },
      ];
      if (sequences.length * choices.length > MOST_CELL_VALUES) {
        throw new GrammarError(
          where,
          'This alternative can be written out in more ways than the tables can hold. Make rules of its groups and `:?`.',
        );
      }
      sequences = sequences.flatMap((sequence) => choices.map((choice) => [...sequence, choice]));
    }
    return sequences.map((parts) => join(parts, written, where));
  }

  function join(parts: readonly Spelling[], written: Written | null, where: string): Spelling {
    const symbols: string[] = [];
    const args = parts.map((part) => shifted(part.value, symbols.push(...part.symbols) - part.symbols.length));
    if (symbols.length > MOST_SYMBOLS_IN_RULE) {
      throw new GrammarError(
        where,
        `Written out, this alternative has ${symbols.length} symbols, and the tables have room for ` +
          `${MOST_SYMBOLS_IN_RULE}. Move some to a rule of their own.`,
      );
    }
    const value = written ? combine(written, args) : args.length === 1 ? args[0] : NONE;
    const isRead = (i: number): boolean =>
      value.kind === 'action' ? Boolean(value.action.bindings[i]) : written?.type !== VOID;
    if (written && parts.some((part, i) => part.lacksValue && isRead(i))) {
      throw new GrammarError(
        where,
        'A group of several symbols has no value. Make it an `inline` rule with an action, or name it `_`.',
      );
    }
    return {
      symbols,
      value,
      lacksValue: !written && (parts.length > 1 || parts[0]?.lacksValue),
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
    return spell(rule, written.where, []).map(({ symbols, value, precedence, includes }) => ({
      name: rule.name,
      symbols,
      value,
      precedence,
      where: written.where,
      includes,
    }));
  });
}

function shifted(value: Value, by: number): Value {
  if (value.kind === 'symbol') return { kind: 'symbol', index: value.index + by };
  return value.kind === 'none' ? value : { ...value, args: value.args.map((arg) => shifted(arg, by)) };
}
