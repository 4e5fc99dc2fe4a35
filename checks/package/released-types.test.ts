// A program that compiled against a release must go on compiling. checks/types/ has a folder of such programs for each
// release, named by its commit. Never change one to make this pass: change the types.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projects, tool } from './install.js';

const PACKAGE = 'node_modules/ruby-syntax';

/** Compiles the programs against a copy of the installed package, whose declarations `change` may edit first. */
function compile(change?: (declarations: string) => void): { status: number | null; output: string } {
  const cwd = mkdtempSync(join(projects.tarball(), 'released-'));
  cpSync('checks/types', cwd, { recursive: true });
  cpSync(join(projects.tarball(), PACKAGE), join(cwd, PACKAGE), { recursive: true });
  change?.(join(cwd, PACKAGE, 'dist/types'));
  const { status, stdout, stderr } = spawnSync(tool('tsc'), ['--pretty', 'false'], { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test('programs written against each release compile', () => assert.equal(compile(), { status: 0, output: '' }));

for (const [entry, name, program] of [
  ['src/index.d.ts', 'node_at', '688c7e3/core.ts'],
  ['src/addons/kuniri/index.d.ts', 'class_names', '688c7e3/kuniri.ts'],
  ['src/addons/compat/api.d.ts', 'SourceLine', '688c7e3/compat.ts'],
  ['src/addons/analysis/index.d.ts', 'scopes_of', '7eeebf4/analysis.ts'],
  ['src/addons/project/index.d.ts', 'MixinKind', 'edc67e1/project.ts'],
  ['src/addons/search/index.d.ts', 'PatternError', '7eeebf4/search.ts'],
]) {
  test(`${program} fails if ${name} is renamed`, () => {
    const { status, output } = compile((declarations) => {
      const path = join(declarations, entry);
      writeFileSync(path, readFileSync(path, 'utf8').replace(new RegExp(`\\b${name}\\b`), '$& as renamed'));
    });
    assert.is.not(status, 0);
    assert.match(output, new RegExp(`^${program}.*'${name}'`, 'm'));
  });
}

test.run();
