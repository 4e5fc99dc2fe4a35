// Explains a conflict to the person who wrote the rules: both of them, and the shortest text on which they part.

import { GrammarError } from '../grammar-error.js';
import { closure, type Item } from './automaton.js';
import { type Example, ExampleFinder } from './examples.js';
import type { NumberedGrammar, Rule } from './numbering.js';
import type { Conflict, Table } from './table.js';

const MOST_SHOWN = 3;

/** A sample like `<missing>` stands for a token that has no spelling in Ruby. */
const UNWRITABLE = /^<[a-z ]+>$/;

/** Throws unless precedence settled everything. `sampleOf` spells a token in Ruby. */
export function refuseConflicts(grammar: NumberedGrammar, table: Table, sampleOf: (token: string) => string): void {
  if (table.conflicts.length === 0) return;
  const spell = (terminal: number): string => sampleOf(grammar.names[terminal]);
  const isWritable = (terminal: number): boolean => terminal === 0 || !UNWRITABLE.test(spell(terminal));
  const finder = new ExampleFinder(grammar, table, isWritable);
  const items = new Map(table.conflicts.map((conflict) => [conflict, itemsOf(grammar, conflict)]));
  const placesOf = (conflict: Conflict): string[] =>
    items.get(conflict)?.map(({ rule }) => rule.production.where) ?? [];

  // One wrong rule can clash with a hundred others, so no rule is shown twice.
  const examples: Example[] = [];
  for (let left = table.conflicts; left.length > 0 && examples.length < MOST_SHOWN; ) {
    const example = finder.shortest(left);
    if (examples.length > 0 && ![...example.stack.flat(), example.conflict.terminal].every(isWritable)) break;
    examples.push(example);
    const shown = placesOf(example.conflict);
    left = left.filter((conflict) => !placesOf(conflict).some((place) => shown.includes(place)));
  }
  const pairs = new Set(table.conflicts.map((conflict) => placesOf(conflict).join())).size;
  const heading = pairs === 1 ? 'Two rules conflict.' : `${pairs} pairs of rules conflict. Start with the shortest.`;
  const reports = examples.map((example) => explain(grammar, example, finder, spell));
  throw new GrammarError(examples[0].conflict.reduction.production.where, [heading, ...reports].join('\n\n'));
}

/** Throws if precedence always decides against an alternative, which would silently be no part of the language. */
export function refuseOverruled({ rules }: NumberedGrammar, { rows }: Table): void {
  const reached = new Set([rows[0]]);
  for (const { shifts } of reached) for (const next of shifts.values()) reached.add(rows[next]);
  const reduced = new Set([...reached].flatMap((row) => row.onlyReduction ?? [...row.reductions.values()]));
  const places = new Set([...reduced].flatMap(({ production }) => production.includes));
  const overruled = rules.flatMap(({ production }) => production.includes).findLast((place) => !places.has(place));
  if (overruled === undefined) return;
  throw new GrammarError(
    overruled,
    'No text reaches the end of this alternative, since precedence always prefers another. ' +
      'Change the precedence of its tokens, or remove it.',
  );
}

function itemsOf(grammar: NumberedGrammar, { state, terminal, reduction, rival }: Conflict): Item[] {
  const finished = (rule: Rule): Item => ({ rule, dot: rule.symbols.length });
  const shifts = ({ rule, dot }: Item): boolean => rule.symbols[dot] === terminal;
  const other = rival ? finished(rival) : (state.kernel.find(shifts) ?? closure(grammar, state).find(shifts));
  return other ? [finished(reduction), other] : [finished(reduction)];
}

function explain(
  grammar: NumberedGrammar,
  example: Example,
  finder: ExampleFinder,
  spell: (terminal: number) => string,
): string {
  const { conflict, stack } = example;
  const words = (texts: readonly (readonly number[])[]): string[] => texts.flat().map(spell);
  const next = spell(conflict.terminal);
  const readings = itemsOf(grammar, conflict).flatMap(({ rule, dot }) => {
    const { where, includes, name } = rule.production;
    const ends = dot === rule.symbols.length;
    const start = stack.length - dot;
    const inside = words([...stack.slice(start), ...rule.symbols.slice(dot).map((symbol) => finder.texts[symbol])]);
    const text = [...words(stack.slice(0, start)), `‹${inside.join(' ')}›`, ...(ends ? [next] : [])].join(' ');
    const names = rule.symbols.map((symbol) => (grammar.isTerminal(symbol) ? '%' : '') + grammar.names[symbol]);
    const inlined = [...new Set(includes)].filter((place) => place !== where);
    return [
      `  ${ends ? 'end a rule:' : 'read on:   '} ${text}`,
      `    ${where}: ${name} -> ${names.toSpliced(dot, 0, '•').join(' ')}`,
      ...(inlined.length > 0 ? [`    written out from ${inlined.join(', ')}`] : []),
    ];
  });
  return [
    `At the dot in  ${[...words(stack), '•', next].join(' ')}  the parser could`,
    ...readings,
    cureFor(grammar, example),
  ].join('\n');
}

function cureFor(grammar: NumberedGrammar, { conflict, hasBothReadings }: Example): string {
  const { reduction, rival, terminal } = conflict;
  const { name } = reduction.production;
  if (!hasBothReadings) {
    return `Only the first fits this text, but LALR(1) tables cannot tell it from one where the second does. Make ${name} \`inline\`.`;
  }
  const isRecursive = grammar.rulesOf[reduction.target].some(({ symbols }) => symbols.includes(reduction.target));
  const later = `If a later token tells them apart, ${isRecursive ? 'add it to the rules' : `make ${name} \`inline\``}.`;
  if (rival) return `If both mean the same text, remove one. ${later}`;
  const last = reduction.symbols.findLast((symbol) => grammar.isTerminal(symbol));
  const deciding = new Set(reduction.precedence || last === undefined ? [terminal] : [last, terminal]);
  const unranked = [...deciding].filter((token) => !grammar.precedenceOf(token)).map((token) => grammar.names[token]);
  const lacking = [
    ...(unranked.length > 0 ? [`${unranked.join(' and ')} a place in the precedence lines`] : []),
    ...(reduction.precedence || last !== undefined ? [] : ['the first rule a `/* prec TOKEN */` comment']),
  ];
  return `To choose one, give ${lacking.join(', and ')}. ${later}`;
}
