// Turns a file of version 1, a bare list of rules, into the rules of version 2 that mean the same. Each key stays at
// its path, so a mistake is still shown at its line.

import type { Dialect } from '../compiled-pattern.js';
import { edited } from '../respell/respelling.js';
import { plainMessage } from './message.js';
import { readPattern } from './ruby.js';
import { Value } from './value.js';

export const RULE_KEYS_1 = ['name', 'pattern', 'where', 'inside', 'not_inside', 'rewrite', 'message'] as const;
export const CONDITION_KEYS_1 = ['type', 'text', 'pattern', 'not'] as const;

export function migratedRules(list: Value, version: Dialect['version']): Value {
  const rules = list.items().map((rule) => new Migration(rule, { version, also: new Set() }).rule());
  return new Value(rules, list.path, list.file);
}

class Migration {
  readonly #fields: Partial<Record<(typeof RULE_KEYS_1)[number], Value>>;
  readonly #dialect: Dialect;
  #number = 0;

  constructor(rule: Value, dialect: Dialect) {
    this.#fields = rule.fields('a rule', RULE_KEYS_1);
    this.#dialect = dialect;
  }

  rule(): object {
    const { name, pattern, where, inside, not_inside, rewrite, message } = this.#fields;
    return {
      name: name?.data,
      pattern: pattern?.data,
      where: where && Object.fromEntries(where.entries('`where`').map(([hole, each]) => [hole, this.#condition(each)])),
      inside: inside && eachOf(inside, (item) => this.#around(item)),
      not_inside: not_inside && eachOf(not_inside, (item) => this.#around(item)),
      rewrite: rewrite?.data,
      message: message && plainMessage(message.text('`message`')),
    };
  }

  #condition(condition: Value): object {
    const { type, text, pattern, not } = condition.fields('a condition', CONDITION_KEYS_1);
    return {
      type: type?.data,
      text: text?.text('`text`'),
      pattern: pattern && eachOf(pattern, (item) => this.#withOwnHoles(item)),
      not: not && this.#condition(not),
    };
  }

  /** Several statements had to be a whole body. Under `not` they still do: only `inside` itself looks for runs. */
  #around(value: Value): string | object {
    const source = this.#withOwnHoles(value);
    return readPattern(value, this.#dialect).snippet.root.items.length > 1 ? { not: { not: source } } : source;
  }

  /** No two patterns shared a hole, so `$X` becomes `$X_1` in one and `$X_2` in the next. So does `$MATCH`. */
  #withOwnHoles(value: Value): string {
    const { snippet } = readPattern(value, this.#dialect);
    const suffix = this.#newSuffix();
    const named = [...snippet.code.holes.values()].filter(({ name }) => name !== null);
    return edited(
      snippet,
      named.map(({ loc: { end } }) => ({ begin: end, end, text: suffix })),
    );
  }

  #newSuffix(): string {
    const sources = this.#fields.pattern?.items().map((item) => item.text('a pattern')) ?? [];
    do this.#number++;
    while (sources.some((source) => source.includes(`_${this.#number}`)));
    return `_${this.#number}`;
  }
}

/** A list stays a list, and one item stays alone. */
function eachOf(value: Value, migrate: (item: Value) => unknown): unknown {
  return value.isList ? value.items().map(migrate) : migrate(value);
}
