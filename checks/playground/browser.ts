// The playground as `npm run playground` serves it, open in the Chromium that is on PATH.

import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { type Browser, chromium, type Page } from 'playwright-core';

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = ['chromium', 'chromium-browser']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (found === undefined) throw new Error('These tests need chromium on PATH.');
  return found;
}

export class Playground {
  /** Uncaught errors, complaints on the console, and requests that leave the server. */
  readonly problems: string[] = [];
  url = '';
  #server: ChildProcessByStdio<null, Readable, null> | null = null;
  #browser: Browser | null = null;

  /** A fresh page, after its first parse. */
  async open(hash = ''): Promise<Page> {
    this.url ||= await this.#serve();
    this.#browser ??= await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic'],
    });
    for (const context of this.#browser.contexts()) await context.close();
    const page = await this.#browser.newPage({ viewport: { width: 1100, height: 660 } });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => this.problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.problems.push(message.text()));
    page.on('request', (request) => request.url().startsWith(this.url) || this.problems.push(request.url()));
    await page.goto(this.url + hash);
    await settle(page);
    return page;
  }

  async close(): Promise<void> {
    await this.#browser?.close();
    this.#server?.kill();
  }

  async #serve(): Promise<string> {
    const args = ['--import', 'tsx', 'scripts/playground.ts', '--port', '0'];
    this.#server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    for await (const line of createInterface(this.#server.stdout)) {
      const url = line.match(/http:\S+/);
      if (url) return url[0];
    }
    throw new Error('The server ended without giving its address.');
  }
}

/** Waits until the page has caught up, also with the scrolling that doing so causes. */
export async function settle(page: Page): Promise<void> {
  for (let round = 0; round < 2; round++) {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await page.locator('#output[aria-busy=false]').waitFor();
  }
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settle(page);
  }
}

export async function click(page: Page, selector: string): Promise<void> {
  await page.locator(selector).first().click();
  await settle(page);
}

/** Replaces the source or the rules, without waiting for the parse. The cursor ends up after it. */
export async function paste(page: Page, code: string, label = 'Ruby source'): Promise<void> {
  const editor = page.getByLabel(label);
  await editor.press('ControlOrMeta+a');
  await editor.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, code);
}

/** The text of each match, with single spaces between its cells. */
export async function texts(page: Page, selector: string): Promise<string[]> {
  return (await page.locator(selector).allInnerTexts()).map((text) => text.trim().replace(/\s+/g, ' '));
}

export async function fill(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label, { exact: true }).fill(text);
  await settle(page);
}

export async function highlighted(page: Page): Promise<string> {
  return (await page.locator('#source .highlight').allTextContents()).join('');
}

/** The lines of the source that are on the screen. */
export async function shownCode(page: Page): Promise<string> {
  return (await page.locator('#source .cm-line').allTextContents()).join('\n');
}

/** Whether all of the first element that fits `selector` lies inside the one that fits `pane`. */
export async function isInView(page: Page, selector: string, pane: string): Promise<boolean> {
  const [inner, outer] = await Promise.all([selector, pane].map((each) => page.locator(each).first().boundingBox()));
  if (inner === null || outer === null) return false;
  const fits = (start: 'x' | 'y', size: 'width' | 'height'): boolean =>
    inner[start] >= outer[start] - 1 && inner[start] + inner[size] <= outer[start] + outer[size] + 1;
  return fits('x', 'width') && fits('y', 'height');
}

/** Scrolls an editor or a text as the wheel does, without moving its cursor. */
export async function scrollTo(page: Page, pane: string, top: number): Promise<void> {
  await page.locator(`${pane} .cm-scroller`).evaluate((scroller, to) => scroller.scrollTo(0, to), top);
  await settle(page);
}

export function scrollTop(page: Page, pane: string): Promise<number> {
  return page.locator(`${pane} .cm-scroller`).evaluate((scroller) => scroller.scrollTop);
}
