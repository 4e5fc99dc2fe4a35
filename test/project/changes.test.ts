import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from '../../src/addons/project/index.js';
import { parse } from '../../src/index.js';
import { constantOf, indexed, shown } from './indexed.js';

test('a change to one file changes what the others mean', () => {
  const project = indexed('module Shop; class Admin::User < Base; end; end', 'module Admin; end');
  const user = constantOf(project, 'Admin::User');
  project.add('2.rb', parse('class Base; end'));
  assert.is(shown(user.superclass), 'Base');
  project.add('2.rb', parse('module Shop::Admin; end'));
  assert.is(project.constant('Admin::User'), null);
  assert.is(shown(constantOf(project, 'Shop::Admin::User').superclass), '"Base"');
  project.remove('0.rb');
  project.remove('absent.rb');
  assert.equal(project.constants().map(shown), ['Admin', 'Shop', 'Shop::Admin']);
  assert.is(project.constant_at('0.rb', 7), null);
});

const name = fc.constantFrom('A', 'B', 'C', 'A::B', 'B::C', '::C', 'A::B::C');
const { body } = fc.letrec<{ body: string; statement: string }>((tie) => ({
  body: fc.array(tie('statement'), { maxLength: 3 }).map((lines) => lines.join('\n')),
  statement: fc.oneof(
    { maxDepth: 2 },
    name.map((one) => `include ${one}`),
    fc.constantFrom('def a; end', 'private :a'),
    fc.tuple(name, name).map(([left, right]) => `${left} = ${right}`),
    fc.tuple(name, tie('body')).map(([one, inside]) => `module ${one}\n${inside}\nend`),
    fc.tuple(name, name, tie('body')).map(([one, parent, inside]) => `class ${one} < ${parent}\n${inside}\nend`),
  ),
}));

function described(project: Project): unknown {
  return project
    .constants()
    .map((one) => [
      one.full_name,
      one.kind,
      one.definitions,
      one.references,
      one.ancestors.map(shown),
      one.find_method('a'),
    ]);
}

test('neither the order of the files nor earlier ones leave a trace', () => {
  const property = fc.property(fc.array(fc.tuple(body, body), { maxLength: 4 }), (files) => {
    const edited = new Project();
    for (const version of [0, 1]) {
      for (const [at, versions] of [...files.entries()].reverse()) {
        edited.add(`${at}.rb`, parse(versions[version]));
        edited.constants();
      }
    }
    assert.equal(described(edited), described(indexed(...files.map(([, last]) => last))));
  });
  fc.assert(property, { numRuns: 500, seed: 1 });
});

test('a wrong argument is named', () => {
  const project = new Project();
  assert.throws(() => Reflect.apply(project.add, project, ['a.rb', 'class A; end']), /result/);
  assert.throws(() => Reflect.apply(project.add, project, [parse('')]), /path/);
  assert.throws(() => Reflect.apply(project.constant_at, project, ['a.rb', '1']), /offset/);
  assert.throws(() => Reflect.apply(project.constant, project, []), /full_name/);
  assert.throws(() => Reflect.apply(project.method_at, project, ['a.rb']), /offset/);
  assert.throws(() => Reflect.apply(project.calls, project, [1]), /name/);
  assert.throws(() => Reflect.apply(project.dependencies, project, []), /path/);
  const constant = constantOf(indexed('class K; end'), 'K');
  assert.throws(() => Reflect.apply(constant.find_method, constant, ['a', true]), /options/);
});

test.run();
