// Colours for the text that is not Ruby, by a regular expression for each language.

import type { Extension } from '@codemirror/state';
import { Decoration, MatchDecorator, ViewPlugin } from '@codemirror/view';
import type { TextName } from './worker/protocol.js';

export type Language = TextName | 'diff' | 'rules';

/** The name of each group is the CSS class of what it matches. */
const SYNTAX: Record<Language, RegExp> = {
  json: /(?<field>"\w+":)|(?<type>(?<="type": )"\w+")|(?<string>"(?:[^"\\]|\\.)*")/g,
  sexp: /(?<string>"(?:[^"\\]|\\.)*")|(?<type>(?<=\()\w+)|(?<literal>:[^\s()"]+)/g,
  kuniri: /(?<string>"[^"]*")|(?<constant><[/?]?\w+|[/?]?>)/g,
  diff: /^(?:(?<added>\+.*)|(?<removed>-.*)|(?<comment>@.*))/g,
  rules: /(?<comment>^ *#.*)|(?<literal>\b\w+:(?= |$)(?<=^[ -]*\w+:))|(?<constant>\$\$\$[A-Z_\d]*|\$[A-Z_][A-Z_\d]*)/g,
};

export function colorsOf(language: Language): Extension {
  const decorator = new MatchDecorator({
    regexp: SYNTAX[language],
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
