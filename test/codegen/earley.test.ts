// The generated parser against nearley's Earley engine. Both get the same .ne text. Ours goes through every stage,
// down to the packed tables, the inlined actions and the real driver; only the lexer is left out.

import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import nearley from 'nearley';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generateParser } from '../../codegen/generate.js';
import { NumberedGrammar } from '../../codegen/lalr/numbering.js';
import { buildTable } from '../../codegen/lalr/table.js';
import { readSyntax } from '../../codegen/syntax/read.js';
import { resolveGrammar } from '../../codegen/syntax/resolve.js';
import { inEmptyProject, type Project } from './project.js';
import { LETTERS, plainGrammar, type Rules, randomRules } from './random-grammar.js';

const require = createRequire(import.meta.url);

/** Gives the trees of a text of one-letter tokens, as JSON. A token's value is its place. */
type Parse = (text: string) => string[];

async function generatedParser(project: Project, source: string, letters: readonly string[]): Promise<Parse> {
  project.write('grammar/ruby.ne', `\n${source}`);
  const tokens = new Map(['EOF', ...letters].map((name) => [name, { phrase: name, sample: name }]));
  const syntax = readSyntax(project.root, 'grammar/ruby.ne');
  const { files } = generateParser(resolveGrammar(syntax, [...tokens.keys()]), tokens, syntax.preambles);
  files.set('src/lexer/next-token.ts', 'export function nextToken() {}');
  const { outputFiles } = await build({
    entryPoints: ['src/parser/driver.ts'],
    bundle: true,
    write: false,
    globalName: 'driver',
    plugins: [
      {
        name: 'other-grammar',
        setup(bundler): void {
          bundler.onResolve({ filter: /\/actions\// }, () => ({ path: path.resolve('generated/actions/ruby.ts') }));
          bundler.onLoad({ filter: /\.ts$/ }, (file) => {
            const contents = files.get(path.relative('.', file.path).replaceAll(path.sep, '/'));
            return contents === undefined ? null : { contents, loader: 'ts' };
          });
        },
      },
    ],
  });
  const { Driver } = new Function(`${outputFiles[0].text}; return driver;`)();
  return (text) => {
    const lexer = { value: null, begin: -1, end: 0 };
    const outcome = new Driver({ lexer }).run(() => {
      lexer.begin = lexer.end++;
      return letters.indexOf(text[lexer.begin]) + 1;
    });
    return outcome === 'syntax error' ? [] : [JSON.stringify(outcome)];
  };
}

/** Compiles `source` as nearleyc does. */
function earleyParser(source: string, letters: readonly string[]): Parse {
  const notation = new nearley.Parser(require('nearley/lib/nearley-language-bootstrapped.js')).feed(`\n${source}\n`);
  const code = require('nearley/lib/generate.js')(
    require('nearley/lib/compile.js')(notation.results[0], {}),
    'grammar',
  );
  const load = new Function(...letters, `const module = { exports: {} }; ${code}; return module.exports;`);
  const grammar = nearley.Grammar.fromCompiled(load(...letters.map((type) => ({ type }))));
  return (text) => {
    const tokens = [...text].map((type, begin) => ({ type, value: type, toJSON: () => ({ begin, end: begin + 1 }) }));
    const lexer = { reset() {}, next: () => tokens.shift(), save: () => ({}), formatError: () => '', has: () => true };
    const parser = new nearley.Parser(grammar, { lexer });
    // Its message lists every way to go on, which takes longer than all the parsing.
    Object.assign(parser, { reportError: () => 'syntax error' });
    try {
      return parser.feed(text).results.map((tree) => JSON.stringify(tree));
    } catch (error) {
      assert.is(String(error), 'Error: syntax error');
      return [];
    }
  };
}

function textsUpTo(length: number, letters: readonly string[]): string[] {
  return length === 0
    ? ['']
    : ['', ...textsUpTo(length - 1, letters).flatMap((text) => letters.map((letter) => letter + text))];
}

/** Texts that the rules lead to, each also with one token less. */
function derivedTexts(rules: Rules, seed: number): string[] {
  return fc.sample(fc.array(fc.nat(5), { minLength: 40, maxLength: 40 }), { seed, numRuns: 30 }).flatMap((choices) => {
    const derive = (symbol: string): string =>
      symbol in rules && choices.length > 0
        ? rules[symbol][(choices.pop() ?? 0) % rules[symbol].length].map(derive).join('')
        : symbol;
    const text = derive('r0').replaceAll(/r\d/g, '');
    return [text, text.slice(0, text.length >> 1) + text.slice((text.length >> 1) + 1)];
  });
}

/** An alternative of one rule only passes its value on, which is what the shortcuts skip. */
function notationOf(rules: Rules, inline: string | undefined): string {
  const alternative = (name: string, symbols: readonly string[], i: number): string => {
    if (symbols.length === 1 && symbols[0] in rules) return `${symbols[0]} {% id %}`;
    const values = symbols.map((_, at) => `v${at}`);
    const terms = symbols.map((symbol) => (symbol in rules ? symbol : `%${symbol}`)).join(' ');
    return `${terms || 'null'} {% ([${values}]) => ['${name}.${i}', ${values}] %}`;
  };
  return Object.entries(rules)
    .map(
      ([name, list]) =>
        `#: ${name === inline ? 'inline ' : ''}Tree\n${name} -> ${list.map((symbols, i) => alternative(name, symbols, i)).join('\n | ')}\n`,
    )
    .join('');
}

test('random grammars without conflicts: the same texts, and the same trees', () =>
  inEmptyProject(async (project) => {
    const isUsable = (rules: Rules): boolean =>
      buildTable(new NumberedGrammar(plainGrammar(rules))).conflicts.length === 0;
    const grammars = randomRules(2, 500).filter(isUsable);
    const short = textsUpTo(4, LETTERS);
    let accepted = 0;
    for (const [i, rules] of grammars.entries()) {
      const inline = Object.keys(rules).find(
        (name) => i % 2 === 1 && name !== 'r0' && !rules[name].flat().includes(name),
      );
      const source = notationOf(rules, inline);
      const [ours, earley] = [await generatedParser(project, source, LETTERS), earleyParser(source, LETTERS)];
      for (const text of new Set([...short, ...derivedTexts(rules, i)])) {
        assert.equal(ours(text), earley(text), `"${text}" by\n${source}`);
        accepted += ours(text).length;
      }
    }
    assert.ok(grammars.length >= 80 && accepted >= 500, `only ${grammars.length} grammars and ${accepted} trees`);
  }));

test('groups, options and macros', () =>
  inEmptyProject(async (project) => {
    const source = `
      #: Tree
      start -> list {% id %}
      #: Tree
      pair[First, Second] -> $First $Second:? %c {% ([_, __, end]) => ['pair', end] %}
      #: Tree
      list -> %c:? {% ([c]) => ['start', c] %} | list item {% ([list, item]) => [list, item] %}
      #: Tree
      item ->
          pair[%a, (%a | %b %b:?)] {% id %}
        | %b (%c %a):? %c:? %b item:? %c {% ([b, _, c, __, item, last]) => [b, c, item, last] %}`;
    const [ours, earley] = [await generatedParser(project, source, LETTERS), earleyParser(source, LETTERS)];
    const texts = textsUpTo(7, LETTERS);
    for (const text of texts) assert.equal(ours(text), earley(text), text);
    assert.ok(texts.flatMap(ours).length > 100);
  }));

type Tree = 'x' | ['group', Tree] | [operator: string, left: Tree | null, right: Tree];
type Level = { readonly associativity: string; readonly names: readonly string[] };

/**
 * Whether precedence allows a tree. Each operator that is still open at the end of a left operand must have given way
 * to the next operator, and each that starts a right operand must have been preferred to the one before.
 */
function obeys(tree: Tree, levels: readonly Level[]): boolean {
  if (tree === 'x') return true;
  if (tree.length === 2) return obeys(tree[1], levels);
  const [operator, left, right] = tree;
  const levelOf = (name: string): number => levels.findIndex(({ names }) => names.includes(name));
  const beats = (inner: string, tie: string): boolean =>
    levelOf(inner) > levelOf(operator) ||
    (levelOf(inner) === levelOf(operator) && levels[levelOf(inner)].associativity === tie);
  for (let edge = left; edge && edge !== 'x' && edge.length === 3; edge = edge[2])
    if (!beats(edge[0], 'left')) return false;
  for (let edge = right; edge !== 'x' && edge.length === 3 && edge[1]; edge = edge[1])
    if (!beats(edge[0], 'right')) return false;
  return obeys(left ?? 'x', levels) && obeys(right, levels);
}

test('random precedence: of all the trees of an ambiguous grammar, the one that it allows', () =>
  inEmptyProject(async (project) => {
    const letters = [...'abcnxlr'];
    // `a` is also a prefix, with a level of its own, as `-` is in Ruby.
    const source = `
      #: Tree
      e -> %x {% () => 'x' %} | %l e %r {% ([_, inner, __]) => ['group', inner] %}
        ${[...'abc'].map((name) => `| e %${name} e {% ([left, _, right]) => ['${name}', left, right] %}`).join('\n')}
        | %n e {% ([_, right]) => ['n', null, right] %}
        | %a e {% /* prec SIGN */ ([_, right]) => ['SIGN', null, right] %}\n`;
    const earley = earleyParser(source, letters);
    const operand = fc.constantFrom('x', 'x', 'x', 'nx', 'ax', 'anx', 'lxbxr', 'lx');
    const chain = fc.tuple(
      operand,
      fc.array(fc.tuple(fc.constantFrom(...'abc'), operand), { minLength: 1, maxLength: 3 }),
    );
    const texts = fc.sample(chain, { seed: 3, numRuns: 150, unbiased: true }).map((parts) => parts.flat(2).join(''));
    const trees = new Map(texts.map((text) => [text, earley(text)]));
    const level = fc.constantFrom('left', 'right', 'nonassoc');
    const choices = fc.tuple(fc.tuple(level, level, level), fc.array(fc.nat(2), { minLength: 5, maxLength: 5 }));
    let refusedByPrecedence = 0;
    for (const [associativities, places] of fc.sample(choices, { seed: 4, numRuns: 25, unbiased: true })) {
      const levels = associativities
        .map((associativity, i) => ({ associativity, names: [...'abcn', 'SIGN'].filter((_, at) => places[at] === i) }))
        .filter(({ names }) => names.length > 0);
      const lines = levels.map(({ associativity, names }) => `#: ${associativity} ${names.join(' ')}\n`).join('');
      const ours = await generatedParser(project, source + lines, letters);
      for (const [text, all] of trees) {
        const allowed = all.filter((tree) => obeys(JSON.parse(tree), levels));
        assert.equal(ours(text), allowed, `"${text}" with\n${lines}`);
        if (allowed.length === 0 && all.length > 0) refusedByPrecedence++;
      }
    }
    assert.ok(refusedByPrecedence > 0);
  }));

test.run();
