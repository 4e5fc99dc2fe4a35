// Finds the names that an alternative uses, and refuses the parts of nearley's notation that mean nothing here.
// This comes before nearley's compiler, whose own errors name no line.

import type { Expression, Term } from 'nearley/lib/compile.js';
import { GrammarError } from '../grammar-error.js';

export interface Use {
  readonly kind: 'rule' | 'token' | 'macro' | 'parameter';
  readonly name: string;
  readonly where: string;
}

/** `macros` has the parameters of each macro above the alternative. */
export function usesOf(terms: readonly Term[], where: string, macros: ReadonlyMap<string, readonly string[]>): Use[] {
  function refuse(message: string): never {
    throw new GrammarError(where, message);
  }

  function inside({ tokens, postprocess }: Expression<unknown>): Use[] {
    const uses = tokens.flatMap(visit);
    return postprocess ? refuse('A group or a macro argument cannot have an action. Make it an `inline` rule.') : uses;
  }

  function visit(term: Term): Use[] {
    if (typeof term === 'string') return term === 'null' ? [] : [{ kind: 'rule', name: term, where }];
    if ('token' in term) return [{ kind: 'token', name: term.token, where }];
    if ('mixin' in term) return [{ kind: 'parameter', name: term.mixin, where }];
    if ('subexpression' in term) return term.subexpression.flatMap(inside);
    if ('ebnf' in term) {
      if (term.modifier === ':?') return visit(term.ebnf);
      refuse(`\`${term.modifier}\` is not supported. Write a list as a rule: \`list -> item | list item\`.`);
    }
    if (!('macrocall' in term)) {
      refuse('Text cannot stand in a rule. Name its token, as grammar/readings.ts does: %kEND for "end".');
    }
    const { macrocall: name, args } = term;
    const parameters = macros.get(name);
    if (!parameters) refuse(`There is no macro ${name} above this rule. Define it earlier in the same file.`);
    if (parameters.length !== args.length) {
      refuse(
        `The macro takes ${parameters.length} argument(s), not ${args.length}. Write ${name}[${parameters.join(', ')}].`,
      );
    }
    return [{ kind: 'macro', name, where }, ...args.flatMap(inside)];
  }

  return terms.flatMap(visit);
}
