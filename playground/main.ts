// The page's entry point. Events only note what is out of date; one loop at a time asks the worker and draws, so a
// burst of typing costs one parse, and an answer about one text is never applied to another.

import type { Text } from '@codemirror/state';
import { wrap } from 'comlink';
import { type RubyVersion, ruby_versions } from '../src/index.js';
import { Address } from './address.js';
import { createDetails } from './details.js';
import { find, findAs } from './dom.js';
import { Editor } from './editor.js';
import { RowList } from './row-list.js';
import { ERB_SAMPLE, SAMPLE } from './sample.js';
import { SearchBox } from './search-box.js';
import { offerSyntax } from './syntax.js';
import { isText, Tabs } from './tabs.js';
import { createTextView } from './text-view.js';
import { counted } from './wording.js';
import type { Analysis } from './worker/analysis.js';
import type { ListName, Span } from './worker/protocol.js';

/** What can be out of date. */
type Work = 'parse' | 'search' | 'tab' | 'cursor' | 'screen' | 'reveal' | 'edit' | 'apply';

const worker = new Worker('worker.js', { type: 'module' });
const analysis = wrap<Analysis>(worker);
worker.addEventListener('error', () => showStatus('error', 'The parser could not be loaded.'));

const address: Address = new Address(() => ({
  ...searchBox.query,
  code: editor.text.toString(),
  version,
  isErb: erbBox.checked,
  tab: tabs.current,
}));
const { opened } = address;

let pending = new Set<Work>();
let isBusy = false;
let version: RubyVersion = opened.version;
let parsed: Text | null = null;
let selectedSpans: Span[] = [];
let hoveredSpans: Span[] | null = null;

const editor = new Editor(find('#source'), opened.code, {
  moved: () => change('cursor'),
  scrolled: () => request('screen'),
});
const searchBox = new SearchBox(opened, { typed: () => change('search'), applied: () => request('apply') });
const tabs = new Tabs(opened.tab, () => change('tab'));
const list = new RowList(find('#rows'), { scrolled: () => request('screen'), chosen: request, hovered: hover });
const showText = createTextView(find('#text'), 'Result as text');
const showDetails = createDetails(find('#details'), {
  hovered: hover,
  chosen(span): void {
    if (isCurrent()) editor.edit(span);
  },
});

const versionMenu = find('#version');
versionMenu.append(...ruby_versions.map((name) => new Option(name, name, false, name === version)));
versionMenu.addEventListener('change', ({ target }) => {
  if (target instanceof HTMLSelectElement) version = ruby_versions[target.selectedIndex];
  change('parse');
});

const erbBox = findAs('#erb', HTMLInputElement);
erbBox.checked = opened.isErb;
erbBox.addEventListener('change', () => {
  // As a template, the Ruby sample is all text. Code that the user has touched stays.
  const [oldSample, newSample] = erbBox.checked ? [SAMPLE, ERB_SAMPLE] : [ERB_SAMPLE, SAMPLE];
  if (editor.text.toString() === oldSample) editor.replace(newSample);
  change('parse');
});

offerSyntax();
request('parse');

/** For what the address must keep. */
function change(work: Work): void {
  address.changed();
  request(work);
}

function request(work: Work): void {
  pending.add(work);
  if (work !== 'screen') hoveredSpans = null;
  if (isBusy) return;
  setBusy(true);
  queueMicrotask(catchUp);
}

async function catchUp(): Promise<void> {
  while (pending.size > 0) {
    const work = pending;
    pending = new Set();
    try {
      await update(work);
    } catch (error) {
      showStatus('error', `Failed on this input: ${error}`);
    }
  }
  setBusy(false);
}

async function update(work: Set<Work>): Promise<void> {
  const { text, cursor } = editor;
  const tab = tabs.current;
  if (work.has('parse') || text !== parsed) {
    await parse(text);
    work.add('search');
  }
  if (work.has('search')) {
    searchBox.show(await analysis.search(searchBox.query, version));
    tabs.showCounts(await analysis.counts());
    work.add('tab');
  }
  if (work.has('apply')) {
    const code = await analysis.rewritten();
    if (code !== null && isCurrent()) return editor.replace(code);
  }
  if (isCurrent()) {
    const marks = await analysis.marks(editor.visible);
    if (isCurrent()) editor.color(marks);
  }
  if (!isText(tab)) return updateList(tab, cursor, work);
  if (work.has('tab')) showText(await analysis.text(tab), tab);
  selectedSpans = [];
  highlight();
}

async function parse(text: Text): Promise<void> {
  const { errors, warnings, milliseconds } = await analysis.parse(text.toString(), version, erbBox.checked);
  parsed = text;
  const verdict = errors === 0 ? 'Syntax OK' : counted(errors, 'error', 'errors');
  const caveat = warnings === 0 ? '' : `, ${counted(warnings, 'warning', 'warnings')}`;
  showStatus(errors === 0 ? 'valid' : 'error', `${verdict}${caveat} · ${milliseconds.toFixed(1)} ms`);
}

async function updateList(name: ListName, cursor: number, work: Set<Work>): Promise<void> {
  if (work.has('tab')) list.reset(await analysis.depths(name));
  if (work.has('tab') || work.has('cursor')) list.select(await analysis.locate(name, cursor));
  const { selected } = list;
  await list.draw((indexes) => analysis.rows(name, indexes));
  showDetails(selected === -1 ? null : await analysis.details(name, selected));
  selectedSpans = selected === -1 ? [] : (await analysis.rows(name, [selected]))[0].spans;
  highlight();
  if (selected === -1 || !isCurrent()) return;
  if (work.has('edit')) editor.edit(selectedSpans[0]);
  else if (work.has('reveal')) editor.reveal(selectedSpans[0]);
}

/** Whether the worker's positions fit the text in the editor. */
function isCurrent(): boolean {
  return parsed === editor.text;
}

function hover(spans: Span[] | null): void {
  if (spans === hoveredSpans || (spans !== null && isBusy)) return;
  hoveredSpans = spans;
  // A button loses the focus while the editor is taking it, and the editor allows no change at that moment.
  queueMicrotask(highlight);
}

function highlight(): void {
  if (isCurrent()) editor.highlight(hoveredSpans ?? selectedSpans);
}

function setBusy(busy: boolean): void {
  isBusy = busy;
  find('#output').ariaBusy = String(busy);
}

function showStatus(style: 'valid' | 'error', text: string): void {
  Object.assign(find('#status'), { className: style, textContent: text });
}
