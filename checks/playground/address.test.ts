import lz from 'lz-string';
import type { Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { click, fill, paste, settle, shownCode, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario, playground } = createScenarios();

const CODE = 'puts "é😀 100% #{a.nil?} & + #"';

/** The address, once it has caught up so far as to hold `text`. */
async function linkWith(page: Page, text: string): Promise<string> {
  await page.waitForURL(({ hash }) => lz.decompressFromEncodedURIComponent(hash.slice(1))?.includes(text) === true);
  return page.url();
}

/** In a tab that knows nothing of the last one. */
function follow(link: string): Promise<Page> {
  return playground.open(new URL(link).hash);
}

scenario('a link brings back the code, the search, the version and the tab', CODE, async (page) => {
  await fill(page, 'Find', '$X.nil?');
  await fill(page, 'Rewrite', '!$X');
  await page.selectOption('#version', '3.2');
  await click(page, '#matches');
  const other = await follow(await linkWith(page, 'matches'));
  assert.is(await shownCode(other), CODE);
  assert.is(await other.inputValue('#version'), '3.2');
  assert.equal(await texts(other, '.row .message'), ['a.nil?']);
  assert.match(await other.innerText('#diff .added'), '#{!a}');
});

scenario('a link brings back that the text is ERB', '<p><%= name %></p>', async (page) => {
  await click(page, '#erb');
  const other = await follow(await linkWith(page, '"isErb":true'));
  assert.ok(await other.isChecked('#erb'));
  assert.match(await other.innerText('#status'), 'Syntax OK');
});

scenario('a link brings back the rules, and that they are in use', 'a.nil?', async (page) => {
  await click(page, '#use-rules');
  await paste(page, '- pattern: $X.nil?\n  message: Né à 100%', 'Rule file');
  const other = await follow(await linkWith(page, 'Né à'));
  await click(other, '#matches');
  assert.equal(await texts(other, '#rules .cm-line'), ['- pattern: $X.nil?', 'message: Né à 100%']);
  assert.equal(await texts(other, '.row .message'), ['Né à 100%']);
});

scenario('a link brings back that the matches are to be removed', 'p 1\ngo', async (page) => {
  await fill(page, 'Find', 'p $X');
  await click(page, '#removes');
  const other = await follow(await linkWith(page, '"removes":true'));
  assert.equal(await texts(other, '#diff .removed'), ['-p 1']);
});

scenario('a link from before there were rules opens as it did', null, async () => {
  const state = { pattern: '$X.nil?', template: '!$X', code: 'a.nil?', version: '3.3', isErb: false, tab: 'matches' };
  const page = await playground.open(`#${lz.compressToEncodedURIComponent(JSON.stringify(state))}`);
  assert.equal(await texts(page, '.row .message, #diff .added'), ['+!a', 'a.nil?']);
});

scenario('a reload right after a key loses nothing', 'a', async (page) => {
  await page.keyboard.type('bc');
  await page.reload();
  await settle(page);
  assert.is(await shownCode(page), 'abc');
});

scenario('code that is too long for a link says so, and outlasts a reload', 'a\n'.repeat(60_000), async (page) => {
  await page.getByText('too long for a link').waitFor();
  assert.is(new URL(page.url()).hash, '');
  await page.reload();
  await settle(page);
  assert.equal(await texts(page, '#tree'), ['Tree 60,001']);
  assert.match(await page.innerText('#notice'), 'too long for a link');
});

scenario('another link opens in the same tab', 'first', async (page) => {
  const first = await linkWith(page, '"first"');
  await paste(page, 'second');
  await linkWith(page, '"second"');
  await Promise.all([page.waitForEvent('load'), page.evaluate((link) => location.assign(link), first)]);
  await settle(page);
  assert.is(await shownCode(page), 'first');
});

scenario('a link that is cut short says so', CODE, async (page) => {
  const other = await follow((await linkWith(page, 'puts')).slice(0, -20));
  assert.match(await other.innerText('#notice'), 'cut short');
  assert.match(await shownCode(other), 'module Cafe');
});

test.run();
