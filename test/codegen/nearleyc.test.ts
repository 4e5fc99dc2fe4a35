// The grammar stays in nearley's notation: its own compiler reads it, includes and all, and warns of nothing.

import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSyntax } from '../../codegen/syntax/read.js';

test('nearleyc finds the rules that the generator does', () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--no-warnings', 'node_modules/nearley/bin/nearleyc.js', 'grammar/ruby.ne'],
    { encoding: 'utf8' },
  );
  assert.is(stderr, '');
  assert.is(status, 0);
  assert.match(stdout, 'ParserStart: "program"');
  const names = [...stdout.matchAll(/\{"name": "(.*?)", "symbols"/g)].map(([, name]) => name);
  assert.equal(
    names.sort(),
    readSyntax('.', 'grammar/ruby.ne')
      .rules.map(({ name }) => name)
      .sort(),
  );
});

test.run();
