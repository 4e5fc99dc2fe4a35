// The pane below the editor: what a rewrite would change, and then what it has changed.

import { Prec, type Text } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { find } from './dom.js';
import type { Editor } from './editor.js';
import { readOnlyState } from './text-view.js';
import { counted } from './wording.js';
import type { Diff, Preview } from './worker/protocol.js';

const CHANGED_WORD = Decoration.mark({ class: 'changed' });

export class PreviewPane {
  readonly #editor: Editor;
  readonly #diffView = new EditorView({ parent: find('#diff') });
  /** The rewrite on the screen, and the text that it was made for. Null once it is applied or out of date. */
  #offer: { preview: Preview; before: Text } | null = null;
  /** The text that Apply has left. While the editor has it, the pane says what was done, and offers nothing more. */
  #applied: Text | null = null;

  constructor(editor: Editor) {
    this.#editor = editor;
    find('#apply').addEventListener('click', () => this.#apply());
    find('#undo').addEventListener('click', () => this.showsApplied && editor.undo());
  }

  get showsApplied(): boolean {
    return this.#applied === this.#editor.text;
  }

  /** The search has changed, so nothing can be applied until its preview is shown. */
  expire(): void {
    this.#offer = null;
    this.#applied = null;
  }

  show(preview: Preview | null, before: Text): void {
    if (this.showsApplied) return;
    find('#preview').hidden = preview === null;
    this.#offer = preview !== null && preview.changes.length > 0 ? { preview, before } : null;
    if (preview === null) return;
    const left = preview.skipped === 0 ? '' : `; leaves ${preview.skipped}, as the Matches tab explains`;
    this.#say(this.#offer === null ? `Nothing to rewrite${left}` : `Rewrites ${matchesOf(preview)}${left}`);
    this.#showDiff(preview.diff);
  }

  #apply(): void {
    if (this.#offer?.before !== this.#editor.text) return;
    const { preview } = this.#offer;
    this.#offer = null;
    this.#editor.change(preview.changes);
    this.#applied = this.#editor.text;
    this.#say(`Rewrote ${matchesOf(preview)}${preview.skipped === 0 ? '' : `, and left ${preview.skipped}`}`);
  }

  /** A `disabled` button would lose the focus, and the next key would go elsewhere. */
  #say(outcome: string): void {
    find('#outcome').textContent = outcome;
    find('#apply').ariaDisabled = String(this.#offer === null);
    find('#undo').ariaDisabled = String(!this.showsApplied);
  }

  #showDiff({ text, removed, added }: Diff): void {
    const view = this.#diffView;
    if (text === view.state.doc.toString()) return;
    const words = [...removed, ...added].map(({ from, to }) => CHANGED_WORD.range(from, to));
    // These go inside the colour of their line.
    const marks = Prec.high(EditorView.decorations.of(Decoration.set(words, true)));
    view.setState(readOnlyState(text, 'diff', 'Changes', marks, EditorView.lineWrapping));
    view.scrollDOM.scrollTo(0, 0);
    // On a narrow screen, one wrapped line can fill the pane.
    const first = added.at(0) ?? removed.at(0);
    if (first !== undefined) view.dispatch({ effects: EditorView.scrollIntoView(first.from) });
  }
}

function matchesOf({ rewritten }: Preview): string {
  return counted(rewritten, 'match', 'matches');
}
