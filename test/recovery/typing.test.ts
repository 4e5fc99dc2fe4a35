// Lines are typed into a file one character at a time. At every keystroke each method stays in its class, and the
// unfinished line is one error, at that line. For other places: FUZZ_SEED=7

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { children, find_all, parse, walk } from '../../src/index.js';
import { PROGRAM } from './program.js';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const PLACES_PER_LINE = 4;
const LINES = PROGRAM.split('\n');

/** Each method as `Outer.Inner.name`. */
function outline(node, path = '') {
  const isMethod = node.type === 'Def' || node.type === 'Defs';
  const name = isMethod ? node.name : node.type === 'Class' || node.type === 'Module' ? node.name.name : undefined;
  const inner = children(node).flatMap((child) => outline(child, name === undefined ? path : `${path}${name}.`));
  return isMethod ? [path + name, ...inner] : inner;
}

/** The indexes of the lines that start a statement of a body. */
function statementLines({ ast, source }) {
  const found = new Set<number>();
  walk(ast, {
    enter(node) {
      for (const { expression_l } of node.statements ?? (node.body ? [node.body] : [])) {
        const { line, column } = source.position(expression_l.begin);
        if (LINES[line - 1].search(/\S/) === column) found.add(line - 1);
      }
    },
  });
  return [...found];
}

const syntaxErrors = ({ diagnostics }) => diagnostics.filter(({ message }) => /^Unexpected|^Unterm/.test(message.type));
const original = parse(PROGRAM);
const methods = outline(original.ast);
const places = statementLines(original);

/** Returns false if the line with index `at` is no mistake, as when Ruby takes the next one for its rest. */
function checkBroken(lines, at, lineBreak = '\n') {
  const source = lines.join(lineBreak);
  if (syntaxErrors(parse(source)).length === 0) return false;
  const result = parse(source, { recover: true });
  const where = `line ${at + 1}: ${lines[at]}`;
  const kept = outline(result.ast);
  assert.equal(
    methods.filter((method) => !kept.includes(method)),
    [],
    where,
  );
  const errors = syntaxErrors(result);
  assert.ok(errors.length <= 1, `${errors.length} errors; ${where}`);
  // A name that Ruby refuses has an error of another kind.
  const { loc, message } = errors[0] ?? result.diagnostics.find(({ level }) => level === 'error');
  const named = [loc, message.opener ?? loc].map(({ begin }) => result.source.position(begin).line);
  assert.ok(
    named.some((line) => Math.abs(line - at - 1) <= 1),
    `reported at ${named}; ${where}`,
  );
  return true;
}

test('a new line, before any statement', () => {
  let broken = 0;
  for (const [index, from] of places.entries()) {
    const text = LINES[from].trim();
    const draws = fc.tuple(fc.constantFrom(...places), fc.constantFrom('\n', '\r\n'));
    for (const [at, lineBreak] of fc.sample(draws, { seed: seed * 1000 + index, numRuns: PLACES_PER_LINE })) {
      const indentation = LINES[at].match(/^ */)[0];
      for (let length = 1; length <= text.length; length++) {
        if (checkBroken(LINES.toSpliced(at, 0, indentation + text.slice(0, length)), at, lineBreak)) broken++;
      }
    }
  }
  assert.ok(broken > 2000, `only ${broken} were broken`);
});

test('a whole method, with nothing closed by the editor', () => {
  let broken = 0;
  for (const method of find_all(original.ast, ['Def', 'Defs'])) {
    const { begin, end } = method.expression_l;
    const others = outline(parse(PROGRAM.slice(0, begin) + PROGRAM.slice(end)).ast);
    for (let cursor = begin + 1; cursor < end; cursor++) {
      const result = parse(PROGRAM.slice(0, cursor) + PROGRAM.slice(end), { recover: true });
      if (syntaxErrors(result).length === 0) continue;
      broken++;
      const kept = outline(result.ast);
      assert.equal(
        others.filter((other) => !kept.includes(other)),
        [],
        PROGRAM.slice(begin, cursor),
      );
    }
  }
  assert.ok(broken > 1000, `only ${broken} were broken`);
});

test('any `end` or `do` left out', () => {
  const edits = LINES.flatMap((line, at) => {
    if (/^ +end$/.test(line)) return [[LINES.toSpliced(at, 1), at - 1]];
    return / do\b/.test(line) ? [[LINES.with(at, line.replace(' do', '')), at]] : [];
  });
  assert.ok(edits.length > 15);
  for (const [lines, at] of edits) assert.ok(checkBroken(lines, at));
});

test.run();
