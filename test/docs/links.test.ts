// Each relative link and image of the docs leads to a file, and to a heading if it names one.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pages, tokensOf } from './pages.js';

function anchorsOf(page: string): string[] {
  const slugger = new Slugger();
  return tokensOf(page).flatMap((token) => (token.type === 'heading' ? slugger.slug(token.text) : []));
}

function leadsSomewhere(page: string, link: string): boolean {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path === '' ? page : join(dirname(page), path);
  return existsSync(target) && (anchor === undefined || !target.endsWith('.md') || anchorsOf(target).includes(anchor));
}

test('no link is broken', () => {
  const links = pages.flatMap((page) =>
    tokensOf(page).flatMap((token) =>
      token.type === 'link' || token.type === 'image' ? { page, to: token.href } : [],
    ),
  );
  const relative = links.filter(({ to }) => !URL.canParse(to));
  assert.ok(relative.length > 0);
  assert.equal(
    relative.filter(({ page, to }) => !leadsSomewhere(page, to)),
    [],
  );
});

test('tells a missing file or heading from one that is there', () => {
  const links = ['nodes.md#send', '#send', '../LICENSE', 'absent.md', 'nodes.md#absent', '#absent'];
  const verdicts = links.map((link) => leadsSomewhere('docs/nodes.md', link));
  assert.equal(verdicts, [true, true, true, false, false, false]);
});

test.run();
