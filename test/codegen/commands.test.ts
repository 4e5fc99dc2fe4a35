// `npm run generate` and `npm run typecheck`, run as a contributor runs them.

import { spawn } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../codegen/generate.js';
import { writeOutput } from '../../codegen/output.js';
import { inSmallProject, type Project, WITH_TSX } from './project.js';

const MAIN = path.resolve('codegen/main.ts');

function snapshot(project: Project): Record<string, string> {
  const files = readdirSync(project.path('generated'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(project.root, path.join(entry.parentPath, entry.name)));
  return Object.fromEntries(files.map((file) => [file, project.read(file)]));
}

async function regenerate(project: Project): Promise<string[]> {
  return writeOutput(project.root, await generate(project.root));
}

test('a mistake is printed without a stack trace, and generated/ stays as it was', () =>
  inSmallProject(async (project) => {
    await regenerate(project);
    const before = snapshot(project);
    project.replace('grammar/sums.ne', '() => 0', '() => 1');
    project.replace('grammar/nodes.yaml', 'type: Loc', 'type: Place');
    const { status, stderr } = project.run(MAIN);
    assert.is(status, 1);
    assert.match(stderr, /^grammar\/nodes.yaml:1: .*\n$/);
    assert.equal(snapshot(project), before);
  }));

test('if one file cannot be written, none is', () =>
  inSmallProject(async (project) => {
    await regenerate(project);
    const before = snapshot(project);
    project.replace('grammar/nodes.yaml', 'Nothing.', 'No value.');
    rmSync(project.path('docs'), { recursive: true });
    project.write('docs', 'a file in the way');
    const files = await generate(project.root);
    assert.throws(() => writeOutput(project.root, files), /mkdir/);
    assert.equal(snapshot(project), before);
  }));

test('only what differs is written, and leftovers go', () =>
  inSmallProject(async (project) => {
    await regenerate(project);
    project.write('generated/actions/old.ts', '');
    project.replace('grammar/sums.ne', '() => 0', '() => 1');
    assert.equal(await regenerate(project), ['generated/actions/sums.ts', 'generated/actions/old.ts']);
    assert.equal(await regenerate(project), []);
  }));

test('type errors lead back to the grammar', () =>
  inSmallProject(async (project) => {
    project.replace('grammar/ruby.ne', 'type Fits,', 'type Absent, type Fits,');
    project.replace('grammar/ruby.ne', '#: number', '#: string');
    project.replace('grammar/sums.ne', '{ add }', '{ add, subtract }');
    project.replace('grammar/sums.ne', '=> inner', '=> inner.length');
    project.replace('grammar/sums.ne', '%tINTEGER', '(%tINTEGER | %tPLUS)');
    project.replace('grammar/sums.ne', 'digits.end', 'digits.text');
    await regenerate(project);
    const { status, stderr } = project.run(path.resolve('codegen/typecheck.ts'));
    assert.is(status, 1);
    assert.equal(stderr.match(/^\S+ error TS\d+/gm)?.sort(), [
      'grammar/ruby.ne:2: error TS2305',
      'grammar/ruby.ne:6: error TS2344',
      'grammar/sums.ne:13: error TS2339',
      'grammar/sums.ne:1: error TS2305',
      'grammar/sums.ne:4: error TS2339',
    ]);
    assert.match(stderr, /'length'.*\n {2}as used at grammar\/sums.ne:15, in generated\/actions\/sums.ts:\d+\n/);
  }));

test('--watch goes on after a mistake, and sees a change to a token file', () =>
  inSmallProject(async (project) => {
    project.replace('grammar/readings.ts', "'number'", "'numeral'");
    const watcher = spawn(process.execPath, [...WITH_TSX, MAIN, '--watch'], { cwd: project.root });
    const ended = new Promise((resolve) => watcher.on('close', resolve));
    let [errors, runs] = ['', 0];
    const output: string[] = [];
    watcher.stderr.on('data', (text) => {
      errors += text;
    });
    try {
      for await (const line of createInterface(watcher.stdout)) {
        output.push(line.split(' ')[0]);
        if (!line.startsWith('Watching')) continue;
        if (++runs === 2) break;
        project.replace('grammar/readings.ts', "'numeral'", "'number'");
      }
    } finally {
      watcher.kill();
      await ended;
    }
    assert.match(errors, /^grammar\/readings.ts:3: There is no handler numeral.*\n$/);
    assert.equal(output, ['Watching', 'Changed:', 'The', 'Watching']);
    assert.match(project.read('generated/readings.ts'), 'handlers.number');
  }));

test.run();
