// What is published: its files, and the verdicts of the tools that know how packages go wrong.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { run, tarball, tool } from './install.js';

test('holds the build and the papers, and nothing else', () => {
  const files = run('.', 'tar', '-tzf', tarball()).split('\n');
  const expected = /^package\/(?:dist\/.*\.(?:c?js|d\.ts)|(?:dist\/types\/)?package\.json|README\.md|LICENSE)$/;
  assert.ok(files.includes('package/LICENSE'));
  assert.equal(
    files.filter((file) => !expected.test(file)),
    [],
  );
});

test('publint has no error or warning', () => {
  assert.match(run('.', tool('publint'), 'run', tarball(), '--strict', '--level', 'warning'), 'All good');
});

test('are-the-types-wrong passes it in every mode', () => {
  assert.match(run('.', tool('attw'), tarball(), '--profile', 'strict'), 'ruby-syntax/kuniri');
});

test.run();
