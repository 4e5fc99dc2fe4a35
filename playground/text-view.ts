// Text to read and copy, however long it is: JSON, an s-expression or XML.

import { selectAll, standardKeymap } from '@codemirror/commands';
import { type ChangeSpec, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { colorsOf, type Language } from './colors.js';
import type { TextName } from './worker/protocol.js';

const COPIED_MS = 2000;

export function readOnlyState(doc: string, language: Language, label: string, ...more: Extension[]): EditorState {
  const extensions = [
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ 'aria-label': label }),
    keymap.of(standardKeymap),
    colorsOf(language),
    more,
  ];
  return EditorState.create({ doc, extensions });
}

export class TextView {
  readonly #view: EditorView;
  readonly #copyButton: HTMLElement;
  #shown: TextName | null = null;
  #timer: number | undefined;

  constructor(parent: HTMLElement, copyButton: HTMLElement) {
    this.#view = new EditorView({ parent });
    this.#copyButton = copyButton;
    copyButton.addEventListener('click', () => this.#copy());
  }

  /** Another kind of text starts at its top. A newer text of the same kind stays at the line that is being read. */
  show(text: string, name: TextName): void {
    if (name === this.#shown) {
      this.#view.dispatch({ changes: this.#changesTo(text) });
      return;
    }
    this.#shown = name;
    this.#view.setState(readOnlyState(text, name, 'Result as text'));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  /** CodeMirror scrolls so that the top line stays in its place, which it can only if the line break before it stays. */
  #changesTo(text: string): ChangeSpec {
    const { state, scrollDOM } = this.#view;
    const next = state.toText(text);
    const number = Math.min(
      state.doc.lineAt(this.#view.lineBlockAtHeight(scrollDOM.scrollTop).from).number,
      next.lines,
    );
    if (number === 1) return { from: 0, to: state.doc.length, insert: next };
    const [oldTop, newTop] = [state.doc.line(number).from, next.line(number).from];
    return [
      { from: 0, to: oldTop - 1, insert: next.slice(0, newTop - 1) },
      { from: oldTop, to: state.doc.length, insert: next.slice(newTop) },
    ];
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#view.state.doc.toString());
      this.#say('Copied');
    } catch {
      // A page that is served without HTTPS has no clipboard of its own.
      selectAll(this.#view);
      this.#view.focus();
      this.#say('Press Ctrl+C');
    }
  }

  #say(text: string): void {
    this.#copyButton.textContent = text;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#copyButton.replaceChildren('Copy'), COPIED_MS);
  }
}
