// What each name in the new text is meant to be. One from the file means what it meant there. One from the template
// means what the same name in the pattern has matched, and is otherwise the template's own.

import { encloses } from '../../../../base/source/span.js';
import type { Variable } from '../../../analysis/index.js';
import { subterms, type Term } from '../../term.js';
import { nameOf } from '../plan/spelling.js';
import type { TemplateCode } from '../plan/template-code.js';
import type { Replacement } from '../replacement.js';
import { Bindings, nameOffset } from './bindings.js';
import type { Twin } from './trees.js';

export type Intention =
  | { readonly kind: 'call' | 'constant' }
  /** A name that was only text, as in `const_get(:$NAME)`. */
  | { readonly kind: 'no variable' }
  /** One of these. A hole that the pattern has twice can take two variables of one name, as the parameters of two blocks. */
  | { readonly kind: 'file variable'; readonly variables: readonly Variable[] }
  /** The `e` of `$A.any? { |e| e == $X }`. It is no variable of the template itself if it is a named group of a capture. */
  | { readonly kind: 'template variable'; readonly writer: Replacement; readonly variable: Variable | undefined }
  /** With `nick` to `handle`, where `nick` is a variable, `handle` is to be one too. */
  | { readonly kind: 'any variable' };

const CALL: Intention = { kind: 'call' };
const NO_VARIABLE: Intention = { kind: 'no variable' };

/** The methods that call the one which their first argument names. */
const SENDERS = ['send', '__send__', 'public_send'];

const OF_TEMPLATE = new WeakMap<TemplateCode, Bindings>();

/** Null if `twin` is no name that could be a variable. `old` are the bindings of the file. */
export function intentionOf(twin: Twin, old: Bindings): Intention | null {
  const { intended, writer, hole, actual, above } = twin;
  if (nameOffset(actual, above?.actual) === null) return writer && !hole ? ofTemplateCall(twin, writer, old) : null;
  if (writer === null) return ofFileTerm(intended, above?.intended, old);
  return hole === null ? ofTemplateName(twin, writer, old) : ofCapture(intended, hole, writer, old);
}

/** `parent` is the term above it, or the pattern's that has matched that. */
function ofFileTerm(term: Term, parent: Term | undefined, old: Bindings): Intention {
  const variable = old.variableAt(nameOffset(term, parent));
  if (variable) return { kind: 'file variable', variables: [variable] };
  const { kind } = term.kind === 'name' && parent ? parent : term;
  return kind === 'call' ? CALL : kind === 'Const' ? { kind: 'constant' } : NO_VARIABLE;
}

/** `$M` carries a call from `self.$M`, and a variable from `|$M|`. */
function ofCapture(captured: Term, hole: Term, writer: Replacement, old: Bindings): Intention {
  const inPattern = writer.found.pattern.holes.filter((term) => term.hole.name === hole.hole?.name);
  const intentions = inPattern.flatMap((pattern) => {
    const terms = inPattern.length === 1 ? [captured] : writer.matched(pattern);
    const namesakes = terms.filter((term) => nameOf(term) === nameOf(captured));
    return namesakes.map((term) =>
      isSent(pattern, writer) ? CALL : ofFileTerm(term, writer.comparison.parentOf(pattern), old),
    );
  });
  const intention = strongest(inPattern.length === 0 ? [ofFileTerm(captured, undefined, old)] : intentions);
  // `let(:$NAME) { $X }` to `$NAME = $X`.
  const variable = intention === NO_VARIABLE ? bindingsOf(writer.template).variableAt(hole.loc.begin) : undefined;
  return variable ? { kind: 'template variable', writer, variable } : intention;
}

/** In `$K: $K`, the hole has taken both a key and a variable. It stands for the variable. */
function strongest(intentions: readonly Intention[]): Intention {
  const variables = intentions.flatMap((intention) => (intention.kind === 'file variable' ? intention.variables : []));
  if (variables.length > 0) return { kind: 'file variable', variables };
  return intentions.find((intention) => intention !== NO_VARIABLE) ?? NO_VARIABLE;
}

/** Whether a hole of the pattern is the name in `send(:$M)`. */
function isSent(hole: Term, writer: Replacement): boolean {
  const symbol = writer.comparison.parentOf(hole);
  const [call] = symbol?.kind === 'Sym' ? writer.matched(writer.comparison.parentOf(symbol)) : [];
  return SENDERS.includes(call?.call?.name.name ?? '') && call.items[0] === writer.matched(symbol)[0];
}

/** A name that the template spells out. */
function ofTemplateName({ intended, above }: Twin, writer: Replacement, old: Bindings): Intention | null {
  const own = bindingsOf(writer.template).variableAt(nameOffset(intended, above?.intended));
  const name = own?.name ?? intended.name;
  if (name === null || (!own && intended.kind !== 'call')) return null;
  const { match } = writer.found;
  const pasted = writer.template.isPasted ? old.variablesIn(name, match.loc) : [];
  // With `e.save` to `e.then { |e| e.save }`, the parameter is a new variable.
  const isNew = (variable: Variable): boolean =>
    own?.kind === 'parameter' && !(variable.declaration && encloses(match.loc, variable.declaration.loc));
  const inPattern = variablesOfPattern(writer, old).filter((variable) => variable.name === name && !isNew(variable));
  if (pasted.length + inPattern.length > 0) return { kind: 'file variable', variables: [...pasted, ...inPattern] };
  if (own) return isWriterInPattern(name, writer) ? CALL : { kind: 'template variable', writer, variable: own };
  const isInPattern = writer.comparison.patternTerms.some((term) => isBareName(term) && term.name === name);
  return !isInPattern && lostVariables(writer, old).length > 0 ? { kind: 'any variable' } : CALL;
}

/** `logger` to `Rails.logger` is for the method `logger`, and not for a variable of that name. */
function ofTemplateCall({ intended, above }: Twin, writer: Replacement, old: Bindings): Intention | null {
  const isMethodName = intended.kind === 'name' && above?.intended.kind === 'call';
  const replacesName = intended === writer.onlyTerm && intended.kind === 'call' && writer.found.terms[0].name !== null;
  if (!isMethodName && !replacesName) return null;
  const variables = lostVariables(writer, old).filter(({ name }) => replacesName || name === intended.name);
  return variables.length > 0 ? { kind: 'file variable', variables } : null;
}

/** The variables of the file that the pattern spells out. */
function variablesOfPattern(writer: Replacement, old: Bindings): Variable[] {
  const { comparison } = writer;
  return comparison.patternTerms.flatMap((pattern) => {
    const [file] = pattern.hole === null ? writer.matched(pattern) : [];
    return (file && old.variableAt(nameOffset(file, comparison.parentOf(pattern)))) ?? [];
  });
}

/** Those of them that the pattern takes for calls, and that the template no longer has. */
function lostVariables(writer: Replacement, old: Bindings): Variable[] {
  const { patternTerms, templateTerms } = writer.comparison;
  const isLost = (pattern: Term): boolean =>
    isBareName(pattern) &&
    pattern.kind === 'call' &&
    !templateTerms.some((term) => isBareName(term) && term.name === pattern.name);
  return patternTerms.filter(isLost).flatMap((pattern) => {
    const [file] = writer.matched(pattern);
    return (file && old.variableAt(nameOffset(file, undefined))) ?? [];
  });
}

/** `self.total = $X` to `total = $X` would no longer call the writer. */
function isWriterInPattern(name: string, { comparison }: Replacement): boolean {
  const assignments = comparison.patternTerms.filter(({ kind }) => /^(assignment|OpAsgn|OrAsgn|AndAsgn)$/.test(kind));
  return assignments.some((assignment) => subterms(assignment)[0].call?.name.name === name);
}

function isBareName({ hole, kind, name }: Term): boolean {
  return hole === null && kind !== 'name' && name !== null;
}

function bindingsOf(template: TemplateCode): Bindings {
  const bindings = OF_TEMPLATE.get(template) ?? new Bindings(template.snippet.code.result);
  OF_TEMPLATE.set(template, bindings);
  return bindings;
}

/** For a variable that a named group assigns in the new text. `twin` is its regexp. */
export function intentionOfGroup(name: string, twin: Twin, old: Bindings): Intention | null {
  const { intended, writer, hole } = twin;
  const before =
    writer !== null && hole === null
      ? old.variablesIn(name, writer.found.match.loc).filter(({ writes }) => writes.some(isGroup))
      : old.groupsOf(intended.node).flatMap(({ variable }) => (variable.name === name ? variable : []));
  if (before.length > 0) return { kind: 'file variable', variables: before };
  // `text =~ /(?<x>a)/` assigns nothing, but does with its sides swapped.
  const swapper = writer ?? twin.above?.writer;
  return swapper ? { kind: 'template variable', writer: swapper, variable: undefined } : null;
}

function isGroup({ node }: Variable['writes'][number]): boolean {
  return node.type === 'MatchWithLvasgn';
}
