// The Kuniri tab: text to read and copy, however long it is.

import { standardKeymap } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { Decoration, EditorView, keymap, MatchDecorator, ViewPlugin } from '@codemirror/view';

const tagsAndValues = new MatchDecorator({
  regexp: /"[^"]*"|<[/?]?\w+|[/?]?>/g,
  decoration: ([text]) => Decoration.mark({ class: text.startsWith('"') ? 'string' : 'constant' }),
});

const colors = ViewPlugin.define(
  (view) => ({
    marks: tagsAndValues.createDeco(view),
    update(update): void {
      this.marks = tagsAndValues.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

/** Returns the function that sets its text. */
export function createXmlView(parent: HTMLElement): (xml: string) => void {
  const view = new EditorView({
    parent,
    extensions: [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Kuniri XML' }),
      keymap.of(standardKeymap),
      colors,
    ],
  });
  return (xml) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: xml } });
}
