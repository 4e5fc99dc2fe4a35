// Users store outlines. The JSON and the XML in stored/ were written by release 0.1.0, and must never be regenerated.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { outline_to_kuniri, to_outline } from '../../src/addons/kuniri/index.js';
import { parse } from '../../src/index.js';

const stored = (ending) => readFileSync(`test/kuniri/stored/shop.${ending}`, 'utf8');

test('a stored outline gives the document that it gave then', () => {
  assert.is(outline_to_kuniri(JSON.parse(stored('jsonl'))), stored('xml'));
});

test('the same source gives the same outline', () => {
  assert.equal(JSON.parse(JSON.stringify(to_outline(parse(stored('rb'))))), JSON.parse(stored('jsonl')));
});

test.run();
