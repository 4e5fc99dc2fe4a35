// Makes one grammar of the files, and refuses names that mean nothing and rules that nothing uses.

import { GrammarError } from '../grammar-error.js';
import { precedenceOf } from './actions.js';
import type { Grammar } from './grammar.js';
import { inlineRules, writtenOf } from './inline.js';
import type { SyntaxFiles } from './read.js';
import type { Use } from './terms.js';

export function resolveGrammar(files: SyntaxFiles, terminals: readonly string[]): Grammar {
  checkNames(files, terminals);
  checkUse(files);
  checkPrecedences(files, terminals);
  const productions = inlineRules(files.rules);
  return {
    terminals,
    types: new Map([...files.definitions].flatMap(([name, { type, inline }]) => (inline ? [] : [[name, type]]))),
    precedences: files.precedences,
    productions: productions.map((rule) => ({ ...rule, symbols: rule.symbols.map((name) => name.replace('%', '')) })),
  };
}

function checkNames({ definitions }: SyntaxFiles, terminals: readonly string[]): void {
  function faultOf({ kind, name }: Use): string | null {
    const definition = definitions.get(name);
    const isToken = terminals.includes(name);
    if (kind === 'macro' || kind === 'parameter') return null;
    if (name.endsWith('?')) return `There is no ${kind} ${name}. An optional symbol ends in \`:?\`.`;
    if (kind === 'token') {
      if (name === terminals[0]) return `%${name} follows the first rule by itself. Remove it here.`;
      if (definition) return `There is no token %${name}. A rule is written without the %.`;
      return isToken
        ? null
        : `There is no token %${name}. Give it a reading in grammar/readings.ts, or mend the spelling.`;
    }
    if (definition) return definition.isMacro ? `${name} is a macro. Give it its arguments: ${name}[...].` : null;
    return `There is no rule ${name}. ${isToken ? `A token is written %${name}.` : 'Define it, or mend the spelling.'}`;
  }

  for (const [name, { where }] of definitions) {
    if (terminals.includes(name)) throw new GrammarError(where, `${name} is a token. Give the rule another name.`);
  }
  for (const use of [...definitions.values()].flatMap(({ uses }) => uses)) {
    const fault = faultOf(use);
    if (fault) throw new GrammarError(use.where, fault);
  }
}

function checkUse({ definitions }: SyntaxFiles): void {
  const [[start, first]] = definitions;
  if (first.inline) {
    throw new GrammarError(
      first.where,
      'The first rule is the whole program. It cannot be `inline` or a macro: move it down.',
    );
  }
  const reached = new Set([start]);
  for (const name of reached) {
    for (const use of definitions.get(name)?.uses ?? []) if (use.kind !== 'parameter') reached.add(use.name);
  }
  for (const [name, { where, isMacro }] of definitions) {
    if (reached.has(name)) continue;
    throw new GrammarError(
      where,
      `Nothing that ${start} leads to uses the ${isMacro ? 'macro' : 'rule'} ${name}. Use it in another rule, or remove it.`,
    );
  }
}

function checkPrecedences({ rules, precedences }: SyntaxFiles, terminals: readonly string[]): void {
  const used = new Set(terminals);
  for (const { code, where } of rules.flatMap((rule) => writtenOf(rule) ?? [])) {
    const name = precedenceOf(code);
    if (name === null) continue;
    used.add(name);
    if (precedences.has(name)) continue;
    throw new GrammarError(
      where,
      `\`${name}\` has no precedence. Use a name from a \`#: left\`, \`#: right\` or \`#: nonassoc\` line, or add it to one.`,
    );
  }
  for (const [name, { where }] of precedences) {
    if (!used.has(name)) {
      throw new GrammarError(
        where,
        `${name} is not a token, and no \`prec\` comment names it. Remove it, or mend the spelling.`,
      );
    }
  }
}
