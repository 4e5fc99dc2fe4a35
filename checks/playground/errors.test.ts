import * as assert from 'uvu/assert';
import { SAMPLE } from '../../playground/sample.js';
import { click, isInView, scrollTo, settle, shownCode, texts } from './browser.js';
import { createScenarios } from './scenario.js';

const { test, scenario } = createScenarios();

const LACKS_END = SAMPLE.replace('items\n    end\n', 'items\n');
const MESSAGE = 'unexpected end of the indented code; expected `end`';

scenario('a missing inner `end` is marked, with its message and its opener', LACKS_END, async (page) => {
  assert.equal(await texts(page, '#source .cm-lintRange-info'), ['def']);
  assert.equal(await texts(page, '#source .cm-line:has(.cm-lintPoint-error)'), ['@items = items']);
  await page.hover('#source .cm-lint-marker-error');
  assert.is(await page.innerText('.cm-tooltip-lint'), MESSAGE);
});

const FAR_DOWN = `${'go\n'.repeat(200)}def open\n  spare = 1\nend\n${LACKS_END}`;

scenario('the counts in the header lead to the first error and the first warning', FAR_DOWN, async (page) => {
  await scrollTo(page, '#source', 0);
  await click(page, '#status button:text-is("1 error")');
  assert.equal(await texts(page, '#details .whole'), [MESSAGE]);
  assert.ok(await isInView(page, '#source .cm-line:has(.cm-lintPoint-error)', '#source'));
  await page.keyboard.type('; end');
  await settle(page);
  assert.match(await shownCode(page), '@items = items; end\n');
  await click(page, '#status button:has-text("warning")');
  assert.equal(await texts(page, '#details .heading, #source .highlight'), ['spare', 'UnusedVariable']);
});

scenario('a long message can be read to its end', `def open\n  ${'long_'.repeat(9)}name = 1\nend`, async (page) => {
  await click(page, '#status button');
  const details = page.locator('#details');
  assert.match(await details.innerText(), `call it \`_${'long_'.repeat(9)}name\``);
  assert.not.match(await page.innerText('body'), '(eval)');
  assert.ok(await isInView(page, '#details .whole', '#details'));
  assert.ok(await details.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
});

test.run();
