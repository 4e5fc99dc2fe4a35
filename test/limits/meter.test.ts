// A refusal is quick if it comes before the tree is built. A heap that could hold only a tenth of the tree shows that.

import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

for (const [name, source] of Object.entries({
  'one long expression': "'b = 1; b /' + 'b*'.repeat(9e6) + 'b'",
  'a parameter': "'def f(b)\\n' + 'b /b+b\\n'.repeat(3.3e6) + 'end'",
  'a variable that is assigned late': "'a+a\\n'.repeat(2e6) + 'b = 1\\n' + 'b /b+b\\n'.repeat(2e6)",
})) {
  test(`an input just over the limit is refused early, though only the parser can read it: ${name}`, () => {
    const program = `console.log(require('ruby-syntax').parse(${source}).diagnostics[0].message.type)`;
    const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=330', '-e', program], { encoding: 'utf8' });
    assert.is(stdout, 'InputTooDense\n');
  });
}

test.run();
