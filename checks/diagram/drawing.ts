// Real Mermaid in the Chromium that is on PATH, and Graphviz's `dot`, each drawing into a page.

import { execFileSync, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { type Browser, chromium, type Page } from 'playwright-core';

/** What Mermaid's script gives the page. */
declare const mermaid: { render(id: string, text: string): Promise<{ svg: string }> };

export type Format = 'mermaid' | 'dot';

export interface Drawing {
  /** The lines of text in each box. */
  readonly boxes: string[][];
  readonly underlined: string[];
  readonly arrows: number;
  readonly arrowLabels: string[];
}

const SELECTORS = {
  mermaid: { line: 'foreignObject', arrow: 'path.relation', arrowLabel: '.edgeLabels foreignObject' },
  dot: { line: 'text', arrow: 'g.edge', arrowLabel: 'g.edge text' },
};

export function launch(): Promise<Browser> {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium || command -v chromium-browser']);
  return chromium.launch({ executablePath: String(executablePath).trim(), args: ['--disable-gpu', '--disable-quic'] });
}

/** With Mermaid's default settings. Throws if the text is refused. */
export async function draw(page: Page, format: Format, text: string): Promise<Drawing> {
  await page.setContent(format === 'dot' ? graphvizSvg(text) : '<body></body>');
  if (format === 'mermaid') {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js') });
    await page.evaluate(async (source) => {
      document.body.innerHTML = (await mermaid.render('diagram', source)).svg;
    }, text);
  }
  const { line, arrow, arrowLabel } = SELECTORS[format];
  const texts = async (selector: string, within = page.locator('body')): Promise<string[]> =>
    (await within.locator(selector).allTextContents()).filter((one) => one !== '');
  return {
    boxes: await Promise.all((await page.locator('g.node').all()).map((box) => texts(line, box))),
    underlined: await texts('g.node [text-decoration=underline], g.node g.label[style*=underline]'),
    arrows: await page.locator(arrow).count(),
    arrowLabels: await texts(arrowLabel),
  };
}

function graphvizSvg(input: string): string {
  const { stdout, stderr, error } = spawnSync('dot', ['-Tsvg'], { input, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (error) throw new Error('These tests need dot, of Graphviz, on PATH.', { cause: error });
  if (stderr !== '') throw new Error(stderr);
  return stdout;
}
