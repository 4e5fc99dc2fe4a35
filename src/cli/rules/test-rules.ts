// `test-rules`: tries the examples of rule files.

import type { RubyVersion } from '../../index.js';
import { raiseStatus, Status } from '../failure.js';
import { count, print, shown } from '../terminal.js';
import { readRuleFiles } from './rule-files.js';

export async function testRules(paths: string[], { rubyVersion }: { rubyVersion: RubyVersion }): Promise<void> {
  let [examples, failures, untested] = [0, 0, 0];
  for (const { path: file, rules, lineOf } of readRuleFiles(paths, rubyVersion)) {
    const results = rules.test_examples().sort((a, b) => lineOf(a.path) - lineOf(b.path));
    examples += results.length;
    untested += rules.names.length - new Set(results.map(({ rule }) => rule)).size;
    for (const { rule, path, failure } of results) {
      if (failure === null) continue;
      failures++;
      raiseStatus(Status.failedExample);
      await print(`${shown(`${file}:${lineOf(path)}: ${failure} [${rule}]`)}\n`);
    }
  }
  const outcome = examples === 0 ? '' : `: ${failures === 0 ? 'none' : failures} failed`;
  const rest = untested === 0 ? '' : ` ${count(untested, 'rule has', 'rules have')} no examples.`;
  await print(`Tried ${count(examples, 'example')}${outcome}.${rest}\n`);
}
