// The page's entry point. Events only note what is out of date; one loop at a time asks the worker and draws, so a
// burst of typing costs one parse, and an answer about one text is never applied to another.

import type { Text } from '@codemirror/state';
import { type RubyVersion, ruby_versions } from '../src/index.js';
import { Address } from './address.js';
import { Background } from './background.js';
import { createDetails } from './details.js';
import { find, findAs } from './dom.js';
import { Editor } from './editor.js';
import { PreviewPane } from './preview.js';
import { RowList } from './row-list.js';
import { ERB_SAMPLE, SAMPLE } from './sample.js';
import { SearchBox } from './search-box.js';
import { showFailure, showVerdict } from './status.js';
import { offerSyntax } from './syntax.js';
import { isText, Tabs } from './tabs.js';
import { TextView } from './text-view.js';
import type { Level, ListName, Remark, Span } from './worker/protocol.js';

/** What can be out of date. A level stands for going to its first diagnostic. */
type Work = 'parse' | 'search' | 'tab' | 'cursor' | 'screen' | 'reveal' | 'edit' | Level;

const LEVELS: readonly Level[] = ['error', 'warning'];
const SLOW_SEARCH: Remark = { level: 'hint', text: 'This search takes long. Changing it stops it.' };

const background = new Background();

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
const previewPane = new PreviewPane(editor);
const searchBox = new SearchBox(opened, () => changeSearch('search'));
const tabs = new Tabs(opened.tab, () => change('tab'));
const list = new RowList(find('#rows'), { scrolled: () => request('screen'), chosen: request, hovered: hover });
const textView = new TextView(find('#text'), find('#copy'));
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
  changeSearch('parse');
});

const erbBox = findAs('#erb', HTMLInputElement);
erbBox.checked = opened.isErb;
erbBox.addEventListener('change', () => {
  // As a template, the Ruby sample is all text. Code that the user has touched stays.
  const [oldSample, newSample] = erbBox.checked ? [SAMPLE, ERB_SAMPLE] : [ERB_SAMPLE, SAMPLE];
  if (editor.text.toString() === oldSample) editor.change([{ from: 0, to: oldSample.length, insert: newSample }]);
  changeSearch('parse');
});

offerSyntax(() => searchBox.query.usesRules);
request('parse');

/** For what the address must keep. */
function change(work: Work): void {
  address.changed();
  request(work);
}

/** For what makes the preview wrong, though the code is the same. */
function changeSearch(work: Work): void {
  previewPane.expire();
  change(work);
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
      showFailure(`Failed on this input: ${error}`);
    }
  }
  setBusy(false);
}

async function update(work: Set<Work>): Promise<void> {
  const { analysis } = background;
  const { text, cursor } = editor;
  const tab = tabs.current;
  if (work.has('parse') || text !== parsed) {
    await parse(text);
    work.add('search');
  }
  if (work.has('search')) {
    if (!(await search(text))) return request('parse');
    tabs.showCounts(await analysis.counts());
    work.add('tab');
  }
  if (isCurrent()) {
    const { marks, notes } = await analysis.marks(editor.visible);
    if (isCurrent()) editor.mark(marks, notes);
  }
  if (!isText(tab)) return updateList(tab, cursor, work);
  if (work.has('tab')) textView.show(await analysis.text(tab), tab);
  selectedSpans = [];
  highlight();
}

async function parse(text: Text): Promise<void> {
  const summary = await background.analysis.parse(text.toString(), version, erbBox.checked);
  parsed = text;
  showVerdict(summary, (level) => {
    tabs.open('diagnostics');
    request(level);
  });
}

/** False if it was given up for a newer one. */
async function search(text: Text): Promise<boolean> {
  const isOutdated = (): boolean => pending.has('search') || pending.has('parse');
  const summary = await background.search(searchBox.query, () => {
    searchBox.show(null, [SLOW_SEARCH]);
    return isOutdated();
  });
  if (summary === null) return false;
  const { matches, remarks, preview } = summary;
  // That nothing matches after Apply is no slip.
  searchBox.show(matches, previewPane.showsApplied ? remarks.filter(({ level }) => level !== 'hint') : remarks);
  if (!isOutdated()) previewPane.show(preview, text);
  return true;
}

async function updateList(name: ListName, cursor: number, work: Set<Work>): Promise<void> {
  const { analysis } = background;
  if (work.has('tab')) list.reset(await analysis.depths(name));
  if (work.has('tab') || work.has('cursor')) list.select(await analysis.locate(name, cursor));
  const level = name === 'diagnostics' ? LEVELS.find((each) => work.has(each)) : undefined;
  if (level !== undefined) list.select(await analysis.first(level));
  const { selected } = list;
  await list.draw((indexes) => analysis.rows(name, indexes));
  showDetails(selected === -1 ? null : await analysis.details(name, selected));
  selectedSpans = selected === -1 ? [] : (await analysis.rows(name, [selected]))[0].spans;
  highlight();
  if (selected === -1 || !isCurrent()) return;
  if (level !== undefined) editor.goTo(selectedSpans[0]);
  else if (work.has('edit')) editor.edit(selectedSpans[0]);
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
