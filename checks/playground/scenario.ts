// A suite whose tests each get a fresh page, and must end without an error on it.

import type { Page } from 'playwright-core';
import { suite, type Test } from 'uvu';
import * as assert from 'uvu/assert';
import { Playground, paste, settle } from './browser.js';

interface Scenarios {
  readonly test: Test;
  readonly playground: Playground;
  /** Without `code`, the page keeps its sample. */
  scenario(name: string, code: string | null, body: (page: Page) => Promise<void>): void;
}

export function createScenarios(): Scenarios {
  const playground = new Playground();
  const test = suite();
  test.after(() => playground.close());
  const scenario: Scenarios['scenario'] = (name, code, body) =>
    test(name, async () => {
      playground.problems.length = 0;
      const page = await playground.open();
      if (code !== null) await paste(page, code);
      await settle(page);
      await body(page);
      assert.equal(playground.problems, []);
    });
  return { test, playground, scenario };
}
