import * as assert from 'uvu/assert';
import { to_kuniri } from '../../src/addons/kuniri/index.js';
import { parse, to_json, to_sexp } from '../../src/index.js';
import { click, press, scrollTo, scrollTop, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario } = createScenarios();

const CODE = `class Café\n${'  def open = 1\n'.repeat(200)}end`;

scenario('each text can be copied whole, though only a screen of it is drawn', CODE, async (page) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const copy = async (tab: string): Promise<string> => {
    await click(page, tab);
    await click(page, '#copy');
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const result = parse(CODE);
  assert.is(JSON.stringify(JSON.parse(await copy('#json'))), to_json(result.ast));
  assert.is(await copy('#sexp'), to_sexp(result.ast));
  assert.is(await copy('#kuniri'), to_kuniri(result));
});

scenario('without a clipboard, Copy selects the text', 'go', async (page) => {
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await click(page, '#sexp');
  await click(page, '#copy');
  assert.is(await page.evaluate(() => getSelection()?.toString()), '(send nil :go)');
});

scenario('typing leaves the JSON at the line that is being read', CODE, async (page) => {
  await click(page, '#json');
  await scrollTo(page, '#text', 5000);
  const before = await texts(page, '#text .cm-line');
  await page.getByLabel('Ruby source').focus();
  await press(page, 'ControlOrMeta+Home', 'Space');
  assert.not.equal(await texts(page, '#text .cm-line'), before);
  assert.is(await scrollTop(page, '#text'), 5000);
});

test.run();
