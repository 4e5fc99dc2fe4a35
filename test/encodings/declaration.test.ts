import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findDeclaration } from '../../src/base/encodings/declaration.js';

const declared: [source: string, name: string | null][] = [
  ['# encoding: koi8-r\n', 'koi8-r'],
  ['#coding:koi8-r', 'koi8-r'],
  [' \t# EnCoding : KOI8-R \r\n', 'KOI8-R'],
  ['# coding: "koi8-r"\n', 'koi8-r'],
  ['# -*- mode: ruby; coding: koi8-r; tab-width: 2 -*-\n', 'koi8-r'],
  ['# résumé -*- coding: koi8-r -*- résumé\n', 'koi8-r'],
  ['# vim: set fileencoding=koi8-r :\n', 'koi8-r'],
  ['# saved with encoding = koi8-r, long ago\n', 'koi8-r'],
  ['#!/usr/bin/env ruby\r\n# coding: koi8-r\r\n', 'koi8-r'],
  ['\ufeff# coding: koi8-r\n', 'koi8-r'],
  ['# coding: koi8-r-unix\n', 'koi8-r'],
  ['# coding: koi8-r-DOS\n', 'koi8-r'],
  ['# coding: utf-8-mac\n', 'utf-8'],
  ['# coding: utf8-mac\n', 'utf8-mac'],
  ['# coding = ?\n', ''],
  ['# encoding: utf-8,\n', 'utf-8'],
  ['# -*- coding: koi8-r, mode: ruby -*-\n', 'koi8-r'],
  ['# coding: utf-8-with-signature\n', 'UTF-8'],
  ['# coding: Big5-HKSCS:2008\n', 'Big5-HKSCS:2008'],
  ['# coding: "koi8-r,"\n', 'koi8-r,'],
  ['', null],
  ['#!', null],
  ['\n# coding: koi8-r\n', null],
  ['# title\n# coding: koi8-r\n', null],
  ['#!ruby\n\n# coding: koi8-r\n', null],
  ['#!ruby coding: koi8-r\n', null],
  ['\ufeff#!ruby\n# coding: koi8-r\n', null],
  ['run # coding: koi8-r\n', null],
  ['# coding:\nkoi8-r\n', null],
  ['# coding style: koi8-r\n', null],
  ['# transcoding: koi8-r\n', null],
  ['# vim: fileencoding=koi8-r\n', null],
  ['# -*- mode: ruby -*- coding: koi8-r\n', null],
];

for (const [source, name] of declared) {
  test(`${JSON.stringify(source)} declares ${name}`, () => {
    assert.is(findDeclaration(source)?.name ?? null, name);
    assert.equal(findDeclaration(new TextEncoder().encode(source)), findDeclaration(source));
  });
}

test('before Ruby 3.4, punctuation is part of the name', () => {
  assert.is(findDeclaration('# encoding: utf-8,', false)?.name, 'utf-8,');
});

test('the location is in bytes, and covers the suffix', () => {
  assert.equal({ ...findDeclaration('# é -*- coding: big5-dos -*-')?.loc }, { begin: 17, end: 25 });
});

test.run();
