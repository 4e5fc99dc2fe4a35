import * as assert from 'uvu/assert';
import { parse, to_json, to_sexp } from '../../src/index.js';
import { click, highlighted, isInView, paste, press, settle, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario, playground } = createScenarios();

const SELECTED = '.row[aria-selected=true]';

scenario('opens on valid code, served to this machine alone', null, async (page) => {
  assert.is(new URL(playground.url).hostname, '127.0.0.1');
  assert.match(await page.innerText('#status'), 'Syntax OK');
  assert.equal((await texts(page, '.row .type')).slice(0, 4), ['Begin', 'Send', 'Str', 'Module']);
  assert.equal((await texts(page, '#source .keyword')).slice(0, 3), ['module', 'class', 'def']);
});

scenario('the tree follows typing', 'a', async (page) => {
  await page.keyboard.type(' + 12');
  await settle(page);
  assert.equal(await texts(page, '.row'), [
    'Send method_name: + 1:1–1:7',
    'recv Send method_name: a 1:1–1:2',
    'args[0] Int value: 12 1:5–1:7',
  ]);
});

const WIDE = '\ufeff# é😀\r\nshow "😀é", größe, 7';

scenario('a row highlights its source after a BOM, accents and emoji', WIDE, async (page) => {
  await click(page, '.row:has-text("größe")');
  assert.is(await highlighted(page), 'größe');
  await page.hover('.row:has-text("Str")');
  assert.is(await highlighted(page), '"😀é"');
  await page.hover('h1');
  assert.is(await highlighted(page), 'größe');
  assert.equal(await texts(page, '.place'), ['selector_l 27...34 größe', 'expression_l 27...34 größe']);
});

scenario('the cursor selects its row after a BOM, accents and emoji', WIDE, async (page) => {
  assert.equal(await texts(page, SELECTED), ['args[2] Int value: 7 2:20–2:21']);
  await press(page, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  assert.equal(await texts(page, SELECTED), ['args[1] Send method_name: größe 2:13–2:18']);
});

scenario('a heredoc is linked through its body', 'f(<<A, 1)\ntext\nA\n', async (page) => {
  await press(page, 'ArrowUp');
  assert.equal(await texts(page, `${SELECTED} .type`), ['Heredoc']);
  assert.is(await highlighted(page), '<<AtextA');
});

scenario('lists tokens, each linked to its source', '"é" if ok', async (page) => {
  await click(page, '#tokens');
  const names = ['tSTRING_BEG', 'tSTRING_CONTENT', 'tSTRING_END', 'kIF_MOD', 'tIDENTIFIER', 'EOF'];
  assert.equal(await texts(page, '.row .token'), names);
  await click(page, '.row:has-text("kIF_MOD")');
  assert.is(await highlighted(page), 'if');
});

scenario('broken code keeps its tree and XML, and says what is wrong', 'class A\n  def b = 1\n', async (page) => {
  assert.match(await page.innerText('#status'), '1 error');
  assert.equal(await texts(page, '.row .type'), ['Class', 'Const', 'Def', 'Int']);
  await click(page, '#diagnostics');
  await click(page, '.row');
  assert.match(await page.innerText(SELECTED), '`end`');
  assert.is(await highlighted(page), 'class');
  assert.is(await page.locator('#source .cm-lintPoint-error').count(), 1);
  await click(page, '#kuniri');
  assert.match(await page.innerText('#text'), '<methodData name="b"');
});

scenario('the XML follows typing', 'class A; end', async (page) => {
  await click(page, '#kuniri');
  await paste(page, 'class Été; end');
  await settle(page);
  assert.match(await page.innerText('#text'), '<classData name="Été"');
});

scenario('shows the JSON and the s-expression', 'f "a:{[\\",", []', async (page) => {
  const { ast } = parse('f "a:{[\\",", []');
  await page.setViewportSize({ width: 1100, height: 1000 });
  await click(page, '#json');
  const lines = await page.locator('#text .cm-line').allTextContents();
  assert.equal(lines.slice(0, 2), ['{', '  "type": "Send",']);
  assert.is(JSON.stringify(JSON.parse(lines.join('\n'))), to_json(ast));
  await click(page, '#sexp');
  assert.is((await page.locator('#text .cm-line').allTextContents()).join('\n'), to_sexp(ast));
});

scenario('lists and underlines the warnings of the analysis', 'def f\n  spare = 1\nend', async (page) => {
  assert.match(await page.innerText('#status'), 'Syntax OK, 1 warning');
  assert.equal(await texts(page, '#source .cm-lintRange-warning'), ['spare']);
  await click(page, '#diagnostics');
  assert.match(await page.innerText('.row'), /warning\s.*spare/);
});

scenario('empty source gives empty lists', 'a', async (page) => {
  await press(page, 'Backspace');
  await page.focus('#rows');
  await press(page, 'ArrowDown', 'ArrowLeft', 'End', 'Enter');
  assert.equal(await texts(page, '.row'), []);
  assert.match(await page.innerText('#status'), 'Syntax OK');
});

scenario('the version changes the reading', 'each { it }', async (page) => {
  assert.equal(await texts(page, 'option'), ['3.1', '3.2', '3.3', '3.4', '4.0', '4.1']);
  assert.is(await page.inputValue('#version'), '4.0');
  assert.equal(await texts(page, '.row .type'), ['Itblock', 'Send', 'Lvar']);
  await page.selectOption('#version', '3.3');
  await settle(page);
  assert.equal(await texts(page, '.row .type'), ['Block', 'Send', 'Send']);
});

const MARKUP = '<img src=x onerror=alert(1)>';

scenario('source is never read as HTML', `# ${MARKUP}\ndef a(b = "${MARKUP}") = /(?<${MARKUP}/`, async (page) => {
  for (const tab of ['#tree', '#tokens', '#diagnostics']) {
    await click(page, tab);
    await click(page, '.row');
    assert.match(await page.innerText('#listing'), MARKUP);
    assert.is(await page.locator('img[src]').count(), 0);
  }
  await click(page, '#kuniri');
  assert.match(await page.innerText('#text'), '&lt;img');
  assert.is(await page.locator('img[src]').count(), 0);
});

scenario('everything can be reached by keyboard', 'é([1, 2], 3)', async (page) => {
  await press(page, 'Tab', 'ArrowLeft');
  assert.equal(await texts(page, '[role=tab][aria-selected=true]:focus'), ['Kuniri XML']);
  await press(page, 'ArrowRight', 'Tab', 'Home', 'ArrowRight');
  assert.is(await highlighted(page), '[1, 2]');
  assert.is(await page.getAttribute('#rows', 'aria-activedescendant'), await page.getAttribute(SELECTED, 'id'));
  await press(page, 'ArrowLeft', 'ArrowDown');
  assert.equal(await texts(page, '.row .type'), ['Send', 'Array', 'Int']);
  assert.is(await highlighted(page), '3');
  await press(page, 'Enter', '4');
  assert.is(await page.innerText('#source .cm-content'), 'é([1, 2], 4)');
  await press(page, 'Tab', 'Tab', 'ArrowLeft', 'Tab');
  assert.is(await highlighted(page), 'é');
  await press(page, 'Enter', 'f');
  assert.is(await page.innerText('#source .cm-content'), 'f([1, 2], 4)');
});

scenario('a folded row opens when the cursor enters it', '[[1]]', async (page) => {
  await click(page, '.row .handle');
  assert.equal(await texts(page, '.row .type'), ['Array']);
  await page.getByLabel('Ruby source').focus();
  await press(page, 'ArrowLeft', 'ArrowLeft');
  assert.equal(await texts(page, `${SELECTED} .type`), ['Int']);
});

scenario('a large file takes typing during its parse, and is drawn a screen at a time', null, async (page) => {
  await paste(page, `${'é = [1, 2, 3, 4, 5, 6, 7, 8]\n'.repeat(50_000)}last`);
  await page.keyboard.type('_one');
  await settle(page);
  assert.equal(await texts(page, '#tree'), ['Tree 500,002']);
  assert.equal(await texts(page, SELECTED), ['statements[50000] Send method_name: last_one 50001:1–50001:9']);
  assert.ok(await isInView(page, SELECTED, '#rows'));
  assert.ok((await page.locator('*').count()) < 3000);
  await page.focus('#rows');
  await press(page, 'PageUp', 'PageUp');
  assert.ok(await isInView(page, SELECTED, '#rows'));
  await page.locator('#rows').evaluate((list) => list.scrollTo(0, 0));
  await settle(page);
  assert.ok(await isInView(page, '#row-0', '#rows'));
});

scenario('a tree 100,000 deep can be read to its bottom', `first${'.a'.repeat(100_000)}`, async (page) => {
  await page.focus('#rows');
  await press(page, 'End');
  assert.equal(await texts(page, SELECTED), ['(100000) recv Send method_name: first 1:1–1:6']);
  assert.ok(await isInView(page, SELECTED, '#rows'));
  assert.is(await highlighted(page), 'first');
  await click(page, '#kuniri');
  assert.match(await page.innerText('#text'), '</kuniri>');
  await click(page, '#json');
  assert.match(await page.innerText('#text'), '"type": "Send"');
  await click(page, '#sexp');
  assert.match(await page.innerText('#text'), '(send');
});

test.run();
