import type { Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { click, fill, highlighted, paste, press, settle, shownCode, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario } = createScenarios();

async function useRules(page: Page, ...lines: string[]): Promise<void> {
  await click(page, '#use-rules');
  await paste(page, lines.join('\n'), 'Rule file');
  await settle(page);
}

scenario('the first rules find and fix something in the sample', null, async (page) => {
  await click(page, '#use-rules');
  await click(page, '#matches');
  assert.equal(await texts(page, '.row'), [
    'magic-rate Give 1.2 a name. 12:29–12:43',
    'first-match Stop at the first of items that fits. 13:17–13:57',
  ]);
  assert.equal(await texts(page, '#remarks p'), ['2 examples hold.']);
  await page.hover('#source .cm-lint-marker-warning');
  assert.match(await page.innerText('.cm-tooltip-lint'), /^Give 1\.2 a name\.\s+magic-rate$/);
  await click(page, '#apply');
  assert.match(await shownCode(page), 'def treat = items.find { |item| item.free? }\n');
  assert.equal(await texts(page, '.row .message, #outcome'), ['Rewrote 1 match', 'Give 1.2 a name.']);
});

scenario('a later rule works on the outcome of an earlier one', 'é.old; puts größe', async (page) => {
  await useRules(page, '- { pattern: $X.old, rewrite: $X.much_newer }', '- { pattern: puts $X, rewrite: p $X }');
  assert.equal(await texts(page, '#diff .added'), ['+é.much_newer; p größe']);
  await click(page, '#matches');
  await click(page, '.row:has-text("rules.yml:2")');
  assert.is(await highlighted(page), 'puts größe');
  assert.equal(await texts(page, '.place .value'), ['größe']);
});

for (const [mistake, line, message] of [
  ['wrong YAML', '\trewrite: go', /tab/],
  ['an unknown key', '    rewrit: go', /rewrit/],
  ['a template that is no Ruby', '    rewrite: go(', /expected/],
  ['an example that fails', '    examples: { good: [a.nil?] }', /a\.nil\?/],
] as const) {
  scenario(`${mistake} is marked at its line, and linked`, 'a.nil?', async (page) => {
    await useRules(page, 'version: 2', 'rules:', '  - pattern: $X.nil?', line, '    message: No.');
    const [remark, ...others] = await texts(page, '#remarks .error');
    assert.equal([remark.slice(0, 8), others], ['Line 4: ', []]);
    assert.match(remark, message);
    assert.equal(await texts(page, '#rules .cm-line:has(.cm-lintRange-error)'), [line.trim()]);
    await click(page, '#remarks button');
    await press(page, '#');
    assert.equal(await texts(page, '#remarks .error, #rules .cm-lintRange-error, #found'), ['1 match']);
  });
}

scenario('a note does not stop the rules, and is text', 'a.nil?', async (page) => {
  await useRules(page, '- pattern: $X.nil?', '  message: <img src=x> #1');
  assert.match(await page.innerText('#remarks .warning'), /^Line 2: YAML ends this value/);
  await click(page, '#matches');
  await click(page, '.row');
  assert.equal(await texts(page, '#details .whole'), ['warning: <img src=x>']);
  assert.not(await page.isVisible('#preview'));
});

scenario('rules find in broken code, but do not fix it', 'def f\n  a.nil?\n', async (page) => {
  await useRules(page, '- { pattern: $X.nil?, rewrite: $X.blank? }');
  assert.equal(await texts(page, '#found, #remarks p'), ['1 match', 'Code with a syntax error cannot be rewritten.']);
  assert.not(await page.isVisible('#preview'));
});

scenario('a regular expression that never ends is stopped by changing it', `puts ${'a'.repeat(60)}`, async (page) => {
  await click(page, '#use-rules');
  await paste(page, "- { pattern: puts $X, where: { X: { text: '^(a+)+b' } } }", 'Rule file');
  await page.getByText('This search takes long').waitFor();
  await paste(page, '- pattern: puts $X', 'Rule file');
  await settle(page);
  assert.equal(await texts(page, '#found, #remarks p, #tree'), ['1 match', 'Tree 2']);
});

scenario('rules fix a template', '<p><%= a.nil? %></p>', async (page) => {
  await click(page, '#erb');
  await useRules(page, '- { pattern: $X.nil?, rewrite: $X.blank? }');
  await click(page, '#apply');
  assert.is(await shownCode(page), '<p><%= a.blank? %></p>');
});

scenario('the pattern and the rules each wait while the other is in use', 'a; b; b', async (page) => {
  await fill(page, 'Find', 'a');
  await useRules(page, '- pattern: b');
  assert.is(await page.innerText('#found'), '2 matches');
  await click(page, '#use-pattern');
  assert.is(await page.innerText('#found'), '1 match');
  await click(page, '#use-rules');
  assert.is(await page.innerText('#found'), '2 matches');
});

scenario("shows the manual's page on rules", null, async (page) => {
  await click(page, '#use-rules');
  await page.getByRole('button', { name: 'Rule syntax' }).click();
  const headings = await page.getByRole('dialog').getByRole('heading').allInnerTexts();
  assert.equal([headings[0], headings.includes('Holes')], ['Rule files', true]);
});

test.run();
