import type { Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { click, fill, isInView, press, scrollTo, scrollTop, settle, shownCode, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario } = createScenarios();

async function rewrite(page: Page, pattern: string, template: string): Promise<void> {
  await fill(page, 'Find', pattern);
  await fill(page, 'Rewrite', template);
}

const CODE = '# é😀\nputs größe.nil?\ngo\n!b.nil?';
const REWRITTEN = '# é😀\nputs größe == nil\ngo\n!(b == nil)';

scenario('previews a rewrite, applies it, says so, and has a button to undo it', CODE, async (page) => {
  await fill(page, 'Find', '$X.nil?');
  assert.not(await page.isVisible('#preview'));
  await fill(page, 'Rewrite', '$X == nil');
  const diff = ['@@ line 2', '-puts größe.nil?', '+puts größe == nil', '@@ line 4', '-!b.nil?', '+!(b == nil)'];
  assert.equal(await texts(page, '#diff .cm-line'), diff);
  assert.equal([await shownCode(page), await page.innerText('#outcome')], [CODE, 'Rewrites 2 matches']);
  assert.ok(await page.isDisabled('#undo'));
  await click(page, '#apply');
  assert.equal([await shownCode(page), await page.innerText('#outcome')], [REWRITTEN, 'Rewrote 2 matches']);
  assert.equal(await texts(page, '#diff .cm-line'), diff);
  assert.ok(await page.isDisabled('#apply'));
  await click(page, '#undo');
  assert.equal([await shownCode(page), await page.innerText('#outcome')], [CODE, 'Rewrites 2 matches']);
});

for (const [name, twice] of Object.entries({
  'a double click': (page: Page) => page.dblclick('#apply', { delay: 100 }),
  'Enter pressed twice': (page: Page) => page.focus('#apply').then(() => press(page, 'Enter', 'Enter')),
})) {
  scenario(`${name} rewrites once, though the outcome matches again`, 'puts a', async (page) => {
    await rewrite(page, 'puts $X', 'puts $X.inspect');
    await twice(page);
    await settle(page);
    assert.equal([await shownCode(page), await page.innerText('#outcome')], ['puts a.inspect', 'Rewrote 1 match']);
  });
}

scenario('a preview that is out of date is not applied', 'puts a', async (page) => {
  await rewrite(page, 'puts $X', 'p $X');
  await page.getByLabel('Rewrite', { exact: true }).evaluate((box: HTMLTextAreaElement) => {
    box.value = 'pp $X';
    box.dispatchEvent(new Event('input', { bubbles: true }));
    document.getElementById('apply')?.click();
  });
  await settle(page);
  assert.equal([await shownCode(page), ...(await texts(page, '#diff .added'))], ['puts a', '+pp a']);
});

scenario('after Apply, typing brings the next preview', 'puts a', async (page) => {
  await rewrite(page, 'puts $X', 'p $X');
  await click(page, '#apply');
  await fill(page, 'Rewrite', 'pp $X');
  assert.is(await page.innerText('#outcome'), 'Nothing to rewrite');
  await page.getByLabel('Ruby source').press('End');
  await page.keyboard.type('; puts b');
  await settle(page);
  assert.equal(await texts(page, '#diff .added'), ['+p a; pp b']);
});

scenario('Ctrl+Z undoes wherever the focus is, but in a box with its own text', CODE, async (page) => {
  await rewrite(page, '$X.nil?', '$X == nil');
  await click(page, '#apply');
  await press(page, 'ControlOrMeta+z');
  assert.is(await shownCode(page), CODE);
  await click(page, '#tokens');
  await press(page, 'ControlOrMeta+Shift+z');
  assert.is(await shownCode(page), REWRITTEN);
  await page.focus('#template');
  await press(page, 'ControlOrMeta+z');
  assert.is(await shownCode(page), REWRITTEN);
});

scenario('Apply and Undo leave the editor where it is', `a.nil?\n${'go\n'.repeat(300)}b.nil?`, async (page) => {
  await rewrite(page, '$X.nil?', '!$X');
  await scrollTo(page, '#source', 3000);
  for (const button of ['#apply', '#undo']) {
    await click(page, button);
    assert.is(await scrollTop(page, '#source'), 3000, button);
  }
});

scenario('Remove stands for the empty template', 'go\nbinding.pry\nstop', async (page) => {
  await rewrite(page, 'binding.pry', 'debugger');
  await click(page, '#removes');
  assert.equal(await texts(page, '#diff .cm-line'), ['@@ line 2', '-binding.pry']);
  await click(page, '#apply');
  assert.is(await shownCode(page), 'go\nstop');
});

const LONG_LINE = `puts ${'first_name, '.repeat(30)}rows.count`;

scenario('on a phone, the changed part of a long line is in view', LONG_LINE, async (page) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await rewrite(page, '$X.count', '$X.size');
  assert.equal(await texts(page, '#diff .added .changed'), ['size']);
  assert.ok(await isInView(page, '#diff .added .changed', '#diff'));
  assert.ok(await isInView(page, '#preview', 'body'));
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test.run();
