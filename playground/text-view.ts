// Text to read and copy, however long it is: JSON, an s-expression, XML or a diff.

import { standardKeymap } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, MatchDecorator, ViewPlugin } from '@codemirror/view';
import type { TextName } from './worker/protocol.js';

type Language = TextName | 'diff';

/** The name of each group is the CSS class of what it matches. */
const SYNTAX: Record<Language, RegExp> = {
  json: /(?<field>"\w+":)|(?<type>(?<="type": )"\w+")|(?<string>"(?:[^"\\]|\\.)*")/g,
  sexp: /(?<string>"(?:[^"\\]|\\.)*")|(?<type>(?<=\()\w+)|(?<literal>:[^\s()"]+)/g,
  kuniri: /(?<string>"[^"]*")|(?<constant><[/?]?\w+|[/?]?>)/g,
  diff: /^(?:(?<added>\+.*)|(?<removed>-.*)|(?<comment>@.*))/g,
};

function colors(regexp: RegExp): Extension {
  const decorator = new MatchDecorator({
    regexp,
    decoration: ({ groups = {} }) => Decoration.mark({ class: Object.keys(groups).find((style) => groups[style]) }),
  });
  return ViewPlugin.define(
    (view) => ({
      marks: decorator.createDeco(view),
      update(update): void {
        this.marks = decorator.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

/** Returns the function that sets its text. */
export function createTextView(parent: HTMLElement, label: string): (text: string, language: Language) => void {
  const view = new EditorView({ parent });
  let shown: Language | null = null;
  return (text, language) => {
    if (language === shown) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
      return;
    }
    shown = language;
    const extensions = [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      keymap.of(standardKeymap),
      colors(SYNTAX[language]),
    ];
    view.setState(EditorState.create({ doc: text, extensions }));
    view.scrollDOM.scrollTo(0, 0);
  };
}
