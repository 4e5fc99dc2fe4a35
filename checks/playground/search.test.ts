import * as assert from 'uvu/assert';
import { click, fill, highlighted, paste, press, settle, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario } = createScenarios();

const CODE = '# é😀\nputs größe.nil?\n!b.nil?';

scenario('marks and lists the matches, and follows typing', CODE, async (page) => {
  await fill(page, 'Find', '$X.nil?');
  assert.equal(await texts(page, '#source .match'), ['größe.nil?', 'b.nil?']);
  assert.is(await page.innerText('#found'), '2 matches');
  await click(page, '#matches');
  await click(page, '.row');
  assert.is(await highlighted(page), 'größe.nil?');
  assert.equal(await texts(page, '.place'), ['$X 14...21 größe']);
  await paste(page, 'c.nil?');
  await settle(page);
  assert.equal(await texts(page, '.row'), ['c.nil? 1:1–1:7']);
  await fill(page, 'Find', '');
  assert.equal(await texts(page, '#source .match, .row'), []);
});

scenario('says why a match is left', 'size.add(1)\nsize().add(1)\n2.add(1)', async (page) => {
  await fill(page, 'Find', '$X.add($Y)');
  await fill(page, 'Rewrite', '$X += $Y');
  assert.match(await page.innerText('#outcome'), /leaves \d/);
  await click(page, '#matches');
  await click(page, '.row:has-text("2.add")');
  assert.match(await page.innerText('#details'), /Left as it is: \w/);
});

scenario('points at the fault of a pattern or a template, as text', 'a.nil?', async (page) => {
  await fill(page, 'Find', '<img src=x>');
  assert.match(await page.innerText('#remarks'), /^pattern:1:1: .*\n {2}<img src=x>\n {2}\^/);
  await fill(page, 'Find', '$X.nil?');
  await fill(page, 'Rewrite', '$Y');
  assert.match(await page.innerText('#remarks'), /^template:1:1: /);
  assert.equal(await texts(page, '#source .match'), ['a.nil?']);
  assert.not(await page.isVisible('#preview'));
});

scenario('finds in broken code, but does not rewrite it', 'def f\n  a.nil?\n', async (page) => {
  await fill(page, 'Find', '$X.nil?');
  await fill(page, 'Rewrite', '!$X');
  assert.equal(await texts(page, '#source .match'), ['a.nil?']);
  assert.match(await page.innerText('#remarks'), 'syntax error');
  assert.not(await page.isVisible('#preview'));
});

scenario("the boxes' own example works on the sample, whose block has a parameter", null, async (page) => {
  for (const label of ['Find', 'Rewrite']) {
    await fill(page, label, (await page.getByLabel(label, { exact: true }).getAttribute('placeholder')) ?? '');
  }
  assert.equal(await texts(page, '#diff .added'), ['+ def treat = items.find { |item| item.free? }']);
});

scenario('names a likely slip in a pattern that finds nothing', 'a.each { |b| b.nil? }', async (page) => {
  await fill(page, 'Find', '$X.each { $$$BODY }');
  assert.match(await page.innerText('#remarks'), /^No match: a block without parameters/);
  await fill(page, 'Find', '$x.nil?');
  assert.match(await page.innerText('#remarks'), /^No match: .*\$X/);
});

scenario('names a likely slip in a template before anything is applied', 'a.nil?', async (page) => {
  await fill(page, 'Find', '$X.nil?');
  for (const template of ['$x.blank?', 'X.blank?']) {
    await fill(page, 'Rewrite', template);
    assert.match(await page.innerText('#remarks .warning'), /^Check the rewrite: .*\$X/);
    assert.equal(await texts(page, '#diff .added'), [`+${template}`]);
  }
  await fill(page, 'Rewrite', '$X.blank?');
  assert.equal(await texts(page, '#remarks p'), []);
});

scenario("shows the manual's pattern syntax", null, async (page) => {
  await page.getByRole('button', { name: 'Pattern syntax' }).click();
  const dialog = page.getByRole('dialog');
  assert.equal(await dialog.getByRole('heading').allInnerTexts(), ['Holes', 'What counts']);
  assert.ok((await texts(page, 'dialog td')).includes('$$$NAME'));
  await press(page, 'Escape');
  assert.not(await dialog.isVisible());
});

scenario('takes matches that nest 20,000 deep', `first${'.a'.repeat(20_000)}`, async (page) => {
  await fill(page, 'Find', '$X.a');
  assert.is(await page.innerText('#found'), '20,000 matches');
});

test.run();
