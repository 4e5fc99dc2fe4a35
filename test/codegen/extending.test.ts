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
import { Blocknilarg, find_all, type Node, parse } from './index.js';
import { to_kuniri } from './kuniri/index.js';

const codes = ['def f &nil; end', 'def f(a, &nil) end', 'f { |&nil| }', '->(&nil) {}', 'def f(&nil, &b) end', 'f(&nil)'];
const found: Node[][] = codes.map((code) => find_all(parse(code).ast, 'Blocknilarg'));
const [[node]] = found;
// @ts-expect-error The node has its own type, and only its own fields.
if (node.type === 'Blocknilarg') node.name;
console.log(JSON.stringify({
  counts: found.map((nodes) => nodes.length),
  isInstance: node instanceof Blocknilarg,
  isInKuniri: to_kuniri(parse(codes[1])).includes('&amp;nil'),
  isInCompat: JSON.stringify(parseCompat(codes[0], 'a.rb', (_, bytes) => bytes).ast).includes('"name_l":{"begin":7'),
}));
`;

test('the package itself does not read `&nil` yet', () => {
  assert.is(parse('def run(&nil) end').ast, null);
});

test('after the three edits, `&nil` is parsed, typed, visited and documented', () =>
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
    assert.is(diffs.length, 3);
    for (const diff of diffs) apply(project, diff);
    const [program] = blocksOf('ts');
    project.write('src/example.ts', program.replace("'ruby-syntax'", "'./index.js'"));
    project.write('src/other-uses.ts', OTHER_USES);

    output('codegen/main.ts');
    output('codegen/typecheck.ts');
    assert.equal(output('src/example.ts').trimEnd().split('\n'), program.match(/(?<=\/\/ => ).*/g));
    assert.equal(JSON.parse(output('src/other-uses.ts')), {
      counts: [1, 1, 1, 1, 0, 0],
      isInstance: true,
      isInKuniri: true,
      isInCompat: true,
    });
    assert.match(project.read('docs/nodes.md'), /^#+ Blocknilarg\n\nThe parameter `&nil`, which refuses a block/m);
  }));

test.run();
