// Which versions take a heredoc with bytes that are no character. Each character of the code stands for one byte.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, ruby_versions } from '../../src/index.js';

const [ALL, BEFORE_34] = [ruby_versions.join(' '), '3.1 3.2 3.3'];

for (const [code, versions] of [
  ["<<'NOTE'\nd\xe9j\xe0\nNOTE\n", BEFORE_34],
  ["<<~'NOTE'\n  \xe2\x82\nNOTE\n", BEFORE_34],
  ["# encoding: us-ascii\n<<-'NOTE'\n\xc3\xbc\nNOTE\n", BEFORE_34],
  ["# encoding: euc-jp\n<<'NOTE'\n\xa4 \nNOTE\n", BEFORE_34],
  ["# encoding: binary\n<<'NOTE'\n\xfe\nNOTE\n", ALL],
  ["<<'NOTE'\n\xc3\xbc \\\xc3\xbc \\\xfe\nNOTE\n", ALL],
  ["<<'\xfe'\n\xfe\n", ALL],
  ['<<N\xfe\nN\xfe\n', ''],
  ['<<\xc3\xbc\n\xc3\xbc\n', ALL],
]) {
  test(JSON.stringify(code), () => {
    const errorIn = (ruby_version) => parse(Buffer.from(code, 'latin1'), { ruby_version }).diagnostics[0]?.message.type;
    const expected = ruby_versions.map((version) => (versions.includes(version) ? undefined : 'InvalidMultibyteChar'));
    assert.equal(ruby_versions.map(errorIn), expected);
  });
}

test.run();
