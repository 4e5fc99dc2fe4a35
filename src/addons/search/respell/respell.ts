// The rewriting knows nothing of `also`. It gets a pattern and a template that are spelled for the one match, as their
// author would have written them for it: `$X&.old` and `$X&.new` where the file has `user&.old`.

import { outerFirst } from '../../../base/source/span.js';
import { Loc } from '../../../index.js';
import type { Also } from '../also.js';
import { type Binding, contextOf } from '../bindings.js';
import { CompiledPattern } from '../compiled-pattern.js';
import type { Captured, Found } from '../match.js';
import { PatternError } from '../pattern-error.js';
import { type Rewrite, rewrite, type SkippedMatch, type Wish } from '../rewrite/rewrite.js';
import { CompiledTemplate } from '../rewrite/template.js';
import type { TrialOptions } from '../rewrite/verify/trial.js';
import { SnippetReader } from '../snippet.js';
import type { Code, Hole } from '../term.js';
import { keepFileOrder } from './file-order.js';
import { dropReceiver } from './no-receiver.js';
import { edited, type Respell } from './respelling.js';
import { keepRootScope } from './root-scope.js';
import { keepSafeNavigation } from './safe-navigation.js';

const RESPELLS: Readonly<Record<Also, Respell>> = {
  safe_navigation: keepSafeNavigation,
  no_receiver: dropReceiver,
  root_scope: keepRootScope,
  any_order: keepFileOrder,
};

/** What is to become of a match. */
export type Plan = Wish | SkippedMatch;

/** Serves the matches of one pattern in one file, most of which need the same few spellings. */
export class Respeller {
  readonly #pattern: CompiledPattern;
  readonly #isPasted: boolean;
  readonly #patterns = new Map<string, CompiledPattern>();
  readonly #templates = new Map<string, CompiledTemplate>();

  /** `isPasted` is for templates that a function has made. */
  constructor(pattern: CompiledPattern, isPasted = false) {
    this.#pattern = pattern;
    this.#isPasted = isPasted;
  }

  plan(found: Found, template: CompiledTemplate): Plan {
    const layout = template.for(found);
    if (layout instanceof PatternError) return { found, template: layout };
    for (const also of this.#pattern.dialect.also) {
      const respelling = RESPELLS[also](found, layout.snippet);
      if (respelling === null) continue;
      if ('reason' in respelling) return { match: found.match, reason: respelling.reason };
      const { captured = found.captured } = respelling;
      const again = this.#foundAgain({ ...found, captured }, edited(found.pattern, respelling.pattern));
      if (again === null) return { match: found.match, reason: `the rewrite cannot keep its spelling (${also})` };
      return this.plan(again, this.template(edited(layout.snippet, respelling.template), again));
    }
    return { found, template: layout };
  }

  /** `source` comes from a template that has been checked, so what `found` has not captured is a global. */
  template(source: string, { captured }: Found): CompiledTemplate {
    let template = this.#templates.get(source);
    if (template === undefined) {
      const isGlobal = (written: string): boolean => !captured.has(written.replaceAll('$', ''));
      const reader = new SnippetReader(source, 'template', this.#pattern.dialect.version, isGlobal);
      template = new CompiledTemplate(reader, holesOf(captured), this.#isPasted);
      this.#templates.set(source, template);
    }
    return template;
  }

  /** The same match, with the same captures, as the pattern `source` finds it. */
  #foundAgain(found: Found, source: string): Found | null {
    const context = { ...contextOf(found.terms[0].code), known: bindingsOf(found.captured) };
    const fit = this.#compile(source)
      ?.finders.map((finder) => finder.fit(found.terms, found.above, context))
      .find(Boolean);
    return fit ? { ...found, ...fit } : null;
  }

  #compile(source: string): CompiledPattern | null {
    try {
      const pattern = this.#patterns.get(source) ?? new CompiledPattern(source, this.#pattern.dialect);
      this.#patterns.set(source, pattern);
      return pattern;
    } catch (error) {
      if (error instanceof PatternError) return null;
      throw error;
    }
  }
}

/** `plans` are in source order. */
export function rewritePlans(code: Code, plans: readonly Plan[], options: TrialOptions): Rewrite {
  const wishes = plans.filter((plan) => 'found' in plan);
  const outcome = rewrite(code, wishes, options);
  const skipped = [...plans.filter((plan) => 'reason' in plan), ...outcome.skipped];
  return { ...outcome, skipped: skipped.sort((a, b) => outerFirst(a.match.loc, b.match.loc)) };
}

function bindingsOf(captured: ReadonlyMap<string, Captured>): Binding | null {
  let bindings: Binding | null = null;
  for (const [name, { terms, role }] of captured)
    bindings = { name, items: terms, from: 0, to: terms.length, role, earlier: bindings };
  return bindings;
}

function holesOf(captured: ReadonlyMap<string, Captured>): Map<string, Hole> {
  return new Map([...captured].map(([name, { role }]) => [name, holeNamed(name, role !== null)]));
}

/** A hole that a template may use, though no pattern has it. */
export function holeNamed(name: string, isList = false): Hole {
  return { name, isList, loc: new Loc(0, 0) };
}
