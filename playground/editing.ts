// What the editors of the Ruby and of the rules share. Both leave the Tab key to move the focus.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Note } from './worker/protocol.js';

export function editing(label: string): Extension {
  return [
    lineNumbers(),
    lintGutter(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ];
}

/** Each gets an underline and a sign beside its line, which show its message under the pointer. */
export function showNotes(view: EditorView, notes: readonly Note[]): void {
  view.dispatch(setDiagnostics(view.state, notes));
}
