// Follows the examples in docs/extending.md in a copy of the repository, with the page's own diffs and program.

import { cpSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../src/index.js';
import { tokensOf } from '../docs/pages.js';
import { inEmptyProject, type Project } from './project.js';

const blocksOf = (language: string): string[] =>
  tokensOf('docs/extending.md').flatMap((token) =>
    token.type === 'code' && token.lang === language ? token.text : [],
  );

/** A diff has one line of context, which is found whatever its spacing and whatever else has changed in the file. */
function apply(project: Project, diff: string): void {
  const [header, ...hunk] = diff.split('\n');
  const file = header.replace('+++ ', '');
  const lines = project.read(file).split('\n');
  const squeeze = (line: string): string => line.replaceAll(/\s/g, '');
  const [context, ...others] = hunk.filter((line) => !line.startsWith('+'));
  const places = [...lines.keys()].filter((i) => squeeze(lines[i]) === squeeze(context));
  assert.ok(others.length === 0 && places.length === 1, `docs/extending.md needs one line in ${file} like ${context}`);
  project.write(file, lines.toSpliced(places[0], 1, ...hunk.map((line) => line.slice(1))).join('\n'));
}

const OTHER_USES = `
import { parse as parseCompat } from './addons/compat/index.js';
import { find_all, from_json, MethRef, type Node, parse, to_json } from './index.js';
import { to_kuniri } from './addons/kuniri/index.js';
import { Pattern } from './addons/search/index.js';

const codes = ['a.:b', 'a.:+', 'a.:class.:call', 'a\\n  .:b', 'a ? b.c : d', 'a.:b 1'];
const found: Node[][] = codes.map((code) => find_all(parse(code).ast, 'MethRef'));
const [[node]] = found;
// @ts-expect-error The node has its own type, and only its own fields.
if (node.type === 'MethRef') node.args;
console.log(JSON.stringify({
  counts: found.map((nodes) => nodes.length),
  isInstance: node instanceof MethRef,
  isStored: from_json(to_json(node)) instanceof MethRef,
  isFound: new Pattern('$X.:b').find_all(parse('a.:b; a.:c')).length === 1,
  isInKuniri: to_kuniri(parse('A = a.:b')).includes('a.:b'),
  isInCompat: JSON.stringify(parseCompat(codes[0], 'a.rb', (_, bytes) => bytes).ast).includes('"dot_l":{"begin":1'),
}));
`;

/** Prints what recovery makes of each state, with Ruby's keywords and with the new ones. */
const TYPING = `
import { readFileSync } from 'node:fs';
import { parse, to_sexp } from './index.js';

const states = JSON.parse(readFileSync('states.json', 'utf8'));
const readAll = (open, clause) => states.map((state) => {
  const code = state.replaceAll('OPEN', open).replaceAll('CLAUSE', clause);
  const { ast, diagnostics, source } = parse(code, { recover: true });
  const tree = to_sexp(ast).replace(':' + open, ':OPEN').replace(':' + clause, ':CLAUSE');
  return [state, tree, diagnostics.map(({ loc }) => source.position(loc.begin).line)].join(' | ');
});
console.log(JSON.stringify([readAll('begin', 'ensure'), readAll('attempt', 'finally')]));
`;

const METHOD = `def open(rows)
    rows.each do |row|
      OPEN
        go(row,
          1)
      CLAUSE
        stop
      end
    end
  end`;

/** `METHOD` after each key, without each line, and with an unfinished line above each. */
function brokenClasses(): string[] {
  const lines = METHOD.split('\n');
  const typed = Array.from(METHOD, (_, at) => METHOD.slice(0, at)).filter((start) => !/\b[A-Z]+$/.test(start));
  const edited = lines.flatMap((line, at) => [
    lines.toSpliced(at, 1),
    ...['rows.', 'go(1,', 'if rows', 'n =', 'def'].flatMap((open) =>
      ['', '  '].map((deeper) => lines.toSpliced(at, 0, line.replace(/\S.*/, deeper + open))),
    ),
  ]);
  const methods = [...typed, ...edited.map((edit) => edit.join('\n'))];
  return methods.map((method) => `class Shop\n  ${method}\n\n  def close\n  end\nend\n`);
}

/** Makes the edits in a copy of the repository, and regenerates. Returns a way to run a script there. */
function extend(project: Project, diffs: string[]): (script: string) => string {
  const output = (script: string): string => {
    const { status, stdout, stderr } = project.run(script);
    assert.is(status, 0, stderr);
    return stdout;
  };
  // Without generated/, which must not be needed to make itself.
  for (const name of ['grammar', 'codegen', 'src', 'package.json', 'tsconfig.json']) {
    cpSync(name, project.path(name), { recursive: true });
  }
  for (const diff of diffs) apply(project, diff);
  output('codegen/main.ts');
  return output;
}

test('the package itself reads neither `.:` nor `attempt`', () => {
  assert.is(parse('list.:push').ast, null);
  assert.is(parse('attempt\n  go\nend').ast, null);
  assert.is(blocksOf('diff').length, 10);
});

test('after the five edits, `.:` is parsed, typed, visited and documented', () =>
  inEmptyProject((project) => {
    const output = extend(project, blocksOf('diff').slice(0, 5));
    const [program] = blocksOf('ts');
    project.write('src/example.ts', program.replace("'ruby-syntax'", "'./index.js'"));
    project.write('src/other-uses.ts', OTHER_USES);

    output('codegen/typecheck.ts');
    assert.equal(output('src/example.ts').trimEnd().split('\n'), program.match(/(?<=\/\/ => ).*/g));
    assert.equal(JSON.parse(output('src/other-uses.ts')), {
      counts: [1, 1, 2, 1, 0, 0],
      isInstance: true,
      isStored: true,
      isFound: true,
      isInKuniri: true,
      isInCompat: true,
    });
    assert.match(project.read('docs/nodes.md'), /^#+ MethRef\n\nA method of an object/m);
  }));

test('after the other five, `attempt` and `finally` are recovered as `begin` and `ensure` are', () =>
  inEmptyProject((project) => {
    const output = extend(project, blocksOf('diff').slice(5));
    project.write('src/typing.ts', TYPING);
    project.write('states.json', JSON.stringify(brokenClasses()));
    const [withBegin, withAttempt] = JSON.parse(output('src/typing.ts'));
    for (const [at, state] of withAttempt.entries()) assert.is(state, withBegin[at]);
    assert.ok(withAttempt.filter((state) => /\(kwbegin.*\(def :close.* \| \d/s.test(state)).length > 50);
  }));

test.run();
