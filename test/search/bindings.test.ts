// Random programs and codemods over a few names that collide often. Whatever is rewritten keeps every binding.
//
// The count here uses neither the rewriting's own check nor `scopes_of`. Each place has a number that travels with it:
// a read is `[a, 7]`, an assignment `a = [7, …]`, a jump `next 7`, and a block and its parameter go by the receiver of
// `7.each { |a| … }`. What a template brings has the number 0.

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Pattern } from '../../src/addons/search/index.js';
import { children, find_all, has_type, parse } from '../../src/index.js';

const name = fc.constantFrom('a', 'b', 'c');
const filled = (shape: string, ...parts) =>
  fc.tuple(...parts).map((values) => values.reduce((text, value) => text.replace('…', () => value), shape));

const { body } = fc.letrec((tie) => ({
  body: fc.array(tie('code'), { minLength: 1, maxLength: 3 }).map((statements) => statements.join('; ')),
  code: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    filled('[…, #]', name),
    filled('[self.…, #]', name),
    filled('(… = [#, …])', name, tie('code')),
    filled('(… = [#])', name),
    filled('use(…)', tie('code')),
    filled('both(…, …)', tie('code'), tie('code')),
    filled('#.each { |…| … }', name, tie('body')),
    filled('#.tap { …; [it, #] }', tie('body')),
    filled('#.lock { … }', tie('body')),
    fc.constantFrom('(ok or next #)', '(ok or return #)'),
  ),
}));

const program = body.map((code) => {
  let count = 0;
  return `def go\n${code.replaceAll('#', () => `${++count}`)}\nend`;
});

/** `N` is a name that is picked at random. */
const CODEMODS = {
  'self.$M': ['$M'],
  'use($X)': ['$X', '', '0.then { |N| [N, 0]; $X }', '(N = [0]; $X)', '[$X, [N, 0]]', '0.lock { $X }', '-> { $X }'],
  'both($X, $Y)': ['both($Y, $X)', '$Y', '($Y if $X)', '0.lock { $X } + $Y', '$X.then { |N| [N, 0]; $Y }'],
  '$R.each { |$V| $$$B }': [
    '$R.map { |$V, N| [N, 0]; $$$B }',
    '$R.map { |N| [N, 0]; $$$B }',
    '$R.map { |$V| 0.lock { $$$B } }',
    'for $V in $R do $$$B end',
  ],
  '$_.lock { $$$B }': ['$$$B'],
  '$R.tap { $$$B }': ['$R.then { $$$B }', '$R.tap { 0.lock { $$$B } }'],
  '$V = $X': ['$X', '0.lock { $V = $X }'],
};

const codemod = fc
  .tuple(fc.constantFrom(...Object.entries(CODEMODS).flatMap(([from, all]) => all.map((to) => [from, to]))), name)
  .map(([[pattern, template], picked]) => [pattern, template.replaceAll('N', picked)]);

const numberOf = (node) => (node?.type === 'Int' ? Number(node.value) : 0);

/** For each number, what it is bound to: a word, or the list of all numbers of its variable, the declaration first. */
function bindingsOf(ast) {
  const bound = new Map();
  const note = (number: number, variable: number[]) => {
    variable.push(number);
    if (number > 0) bound.set(number, variable);
  };
  function visit(node, scope: Map<string, number[]>, block: number, lambda: boolean) {
    const assign = (target: string, number: number) =>
      note(number, scope.set(target, scope.get(target) ?? []).get(target));
    const [first, second] = node.type === 'Array' ? node.elements : [];
    if (has_type(node, 'AnyBlock')) {
      visit(node.call, scope, block, lambda);
      const [inner, own] = [new Map(scope), numberOf(node.call.recv)];
      for (const [index, parameter] of find_all(node.args ?? null, 'Arg').entries()) {
        inner.set(parameter.name, []);
        note(index === 0 ? own : 0, inner.get(parameter.name));
      }
      if (node.body) visit(node.body, inner, own, lambda || node.call.type === 'Lambda');
    } else if (node.type === 'For') {
      assign(node.iterator.name, numberOf(node.iteratee));
      visit(node.body, scope, numberOf(node.iteratee), lambda);
    } else if (node.type === 'Next') bound.set(numberOf(node.args[0]), `next of ${block}`);
    else if (node.type === 'Return') bound.set(numberOf(node.args[0]), `return, in a lambda: ${lambda}`);
    else if (second?.type === 'Int' && first.type === 'Send') bound.set(numberOf(second), 'call');
    else if (second?.type === 'Int' && first.name === 'it') bound.set(numberOf(second), `it of ${block}`);
    else if (second?.type === 'Int') note(numberOf(second), scope.get(first.name));
    else {
      if (node.type === 'Lvasgn') assign(node.name, numberOf(node.value.elements[0]));
      for (const child of children(node)) visit(child, scope, block, lambda);
    }
  }
  visit(ast, new Map(), -1, false);
  bound.delete(0);
  return bound;
}

test('a rewrite is left, or keeps every binding', () => {
  const counts = { rewritten: 0, left: 0 };
  const property = fc.property(program, codemod, (code, [pattern, template]) => {
    const result = parse(code);
    fc.pre(result.ast !== null);
    const { rewriter, rewritten, skipped } = new Pattern(pattern).rewrite(result, template);
    counts.rewritten += rewritten.length;
    counts.left += skipped.length;
    const [before, after] = [bindingsOf(result.ast), bindingsOf(parse(rewriter.to_string()).ast)];
    for (const [number, now] of after) {
      const old = before.get(number);
      const where = `${number} in ${rewriter.to_string()}`;
      // The parameter of `$R.map { |N| … }` is the template's, though it has the receiver's number.
      if (Array.isArray(now) && now[0] === number && now.length > 1 && now.slice(1).every((other) => other === 0))
        continue;
      if (!Array.isArray(old) || !Array.isArray(now)) assert.is(now, old, where);
      else assert.ok(now.includes(old[0]) && now.every((other) => old.includes(other)), where);
    }
  });
  fc.assert(property, { numRuns: 1000, seed: 1 });
  assert.ok(counts.rewritten > 300 && counts.left > 100, JSON.stringify(counts));
});

test.run();
