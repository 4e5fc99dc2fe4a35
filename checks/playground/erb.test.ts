import * as assert from 'uvu/assert';
import { click, fill, highlighted, shownCode, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario } = createScenarios();

const TEMPLATE = '<p>é😀 a.nil? <%= größe.nil? %></p><%# note %>';

scenario('reads its text as ERB on request', TEMPLATE, async (page) => {
  assert.match(await page.innerText('#status'), 'error');
  await click(page, '#erb');
  assert.is(await shownCode(page), TEMPLATE);
  assert.match(await page.innerText('#status'), 'Syntax OK');
  assert.equal(await texts(page, '#source .tag, #source .comment'), ['<%= größe.nil? %>', '<%# note %>']);
  await click(page, '.row');
  assert.is(await highlighted(page), 'größe.nil?');
  await fill(page, 'Find', '$X.nil?');
  assert.equal(await texts(page, '#source .match'), ['größe.nil?']);
});

scenario('trades an untouched sample for the other', null, async (page) => {
  await click(page, '#erb');
  assert.match(await shownCode(page), '<% end %>');
  assert.match(await page.innerText('#status'), /^Syntax OK ·/);
  await click(page, '#erb');
  assert.match(await shownCode(page), 'module Cafe');
});

test.run();
