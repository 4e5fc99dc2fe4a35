// Follows the example in docs/extending.md in a copy of the repository, with the page's own diffs and program.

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
import { parse as parseCompat } from './compat/index.js';
import { find_all, from_json, MethRef, type Node, parse, to_json } from './index.js';
import { to_kuniri } from './kuniri/index.js';
import { Pattern } from './search/index.js';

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

test('the package itself does not read `.:`', () => {
  assert.is(parse('list.:push').ast, null);
});

test('after the five edits, `.:` is parsed, typed, visited and documented', () =>
  inEmptyProject((project) => {
    const output = (script: string): string => {
      const { status, stdout, stderr } = project.run(script);
      assert.is(status, 0, stderr);
      return stdout;
    };
    // Without generated/, which must not be needed to make itself.
    for (const name of ['grammar', 'codegen', 'src', 'package.json', 'tsconfig.json']) {
      cpSync(name, project.path(name), { recursive: true });
    }
    const diffs = blocksOf('diff');
    assert.is(diffs.length, 5);
    for (const diff of diffs) apply(project, diff);
    const [program] = blocksOf('ts');
    project.write('src/example.ts', program.replace("'ruby-syntax'", "'./index.js'"));
    project.write('src/other-uses.ts', OTHER_USES);

    output('codegen/main.ts');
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

test.run();
