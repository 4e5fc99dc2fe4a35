import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readPropertyNames } from '../../codegen/regexp-properties.js';
import { accepts, check, list, refuses } from './verdicts.js';

test('brackets', () => {
  accepts(list`[^]a] [a[b]] [a&&[^b]] [(*] [\]] a]`);
  accepts(list`[]a]`, { version: 33 });
  refuses('class is not closed', list`[ [] [^] [a [a[b] [a\]`);
});

test('ranges', () => {
  accepts(list`[a-a] [-a] [a-] [\w-] [a-c-a] [!--] [\t-\r] [\b-\n] [\x41-\132] [z-&&a] [😀-😁] [\uffff-😀]`);
  refuses('runs backwards', list`[b-a] [a-Z] [\r-\n] [\x42-A] [é-a] [😁-😀] [a--] [z-[0]a] [\u{61}-\u{41}]`);
  refuses('starts with a set', list`[\d-x] [[:alpha:]-z] [\p{L}-z]`);
  refuses('ends with a set', list`[a-\d] [a-[:digit:]]`);
});

test('POSIX brackets, and what only looks like one', () => {
  accepts(list`[[:alpha:]] [[:^xdigit:]_] [:nope:] [[:a]] [[:a:b:]] [[:aaaaaaaaaaaaaaaaaaaaa:]]`);
  refuses('no POSIX class', list`[[:nope:]] [[:Alpha:]] [[:words:]] [[::]] [[:word[:word:]]`);
});

test('properties', () => {
  accepts([...list`\p{L} \P{^Greek} [\p{In_Basic-Latin}] \p{Age=6.0} \p{EMOJI} \p \pL`, '\\p{Upper case}']);
  refuses('no character property', list`\p{} \p{Letters} [\p{Klingon}] \p{Script=Greek} \p{IsAlpha}`);
  refuses('property is not closed', list`\p{L \p{L|M}`);
});

test('outside Unicode there are few properties', () => {
  accepts(list`\p{Alpha} \p{XDigit}`, { flags: 'n' });
  accepts(list`\p{Word} \p{Katakana}`, { flags: 'e' });
  refuses('no character property', list`\p{L} \p{Katakana}`, { flags: 'n' });
  refuses('no character property', list`\p{Arabic}`, { flags: 's' });
});

test('every listed property is known, and few other names pass for one', () => {
  const names = readPropertyNames('.');
  assert.ok(names.length > 900);
  accepts(names.map((name) => `\\p{${name}}`));
  const passed = names.filter((name) => check(`\\p{${name}qq}`).error === null);
  assert.ok(passed.length < names.length / 40, `${passed.length} misspelt names passed`);
});

test.run();
