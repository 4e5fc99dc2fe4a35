// What is published: its files, and the verdicts of the tools that know how packages go wrong.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { run, tarball, tool } from './install.js';

test('holds the build and the papers, and nothing else', () => {
  const files = run('.', 'tar', '-tzf', tarball()).split('\n');
  const build = /^package\/(?:dist\/.*\.(?:c?js|d\.ts)|(?:dist\/types\/)?package\.json)$/;
  const papers = [
    'LICENSE',
    'README.md',
    'dist/rules.schema.json',
    'examples/rails-lint.yml',
    'examples/rails-upgrade.yml',
  ];
  assert.equal(
    files.filter((file) => !build.test(file)).sort(),
    papers.map((name) => `package/${name}`),
  );
});

test('publint has no error or warning', () => {
  assert.match(run('.', tool('publint'), 'run', tarball(), '--strict', '--level', 'warning'), 'All good');
});

test('are-the-types-wrong passes it in every mode', () => {
  assert.match(run('.', tool('attw'), tarball(), '--profile', 'strict'), 'ruby-syntax/kuniri');
});

test.run();
