// The editor of the rule file.

import { EditorView } from '@codemirror/view';
import { colorsOf } from './colors.js';
import { editing, showNotes } from './editing.js';
import type { Note, Remark, Span } from './worker/protocol.js';

export class RuleEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, text: string, typed: () => void) {
    const extensions = [
      editing('Rule file'),
      colorsOf('rules'),
      EditorView.lineWrapping,
      EditorView.updateListener.of(({ docChanged }) => docChanged && typed()),
    ];
    this.#view = new EditorView({ parent, doc: text, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /** Marks the line of each remark that has one. */
  mark(remarks: readonly Remark[]): void {
    const notes = remarks.flatMap(({ level, text, line }): Note | [] =>
      line === undefined
        ? []
        : { ...this.#spanOf(line), severity: level === 'error' ? level : 'warning', message: text },
    );
    showNotes(this.#view, notes);
  }

  goTo(line: number): void {
    this.#view.dispatch({ selection: { anchor: this.#spanOf(line).from }, scrollIntoView: true });
    this.#view.focus();
  }

  /** Without the indentation. The line may be gone, since typing goes on while the worker reads. */
  #spanOf(number: number): Span {
    const { doc } = this.#view.state;
    const { to, text } = doc.line(Math.min(number, doc.lines));
    return { from: to - text.trimStart().length, to };
  }
}
