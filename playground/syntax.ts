// The pattern syntax. The page may be served without the manual, so it carries the two sections that a link would lead to.

import { Marked } from 'marked';
import manual from '../docs/search.md' with { type: 'text' };
import { find, findAs } from './dom.js';

const SECTIONS = /^## (?:Holes|What counts)\r?\n/;

export function offerSyntax(): void {
  const sections = manual.split(/^(?=## )/m).filter((section) => SECTIONS.test(section));
  const marked = new Marked({
    renderer: {
      // The pages that it links to are not here.
      link({ tokens }): string {
        return this.parser.parseInline(tokens);
      },
    },
  });
  find('#syntax article').innerHTML = marked.parse(sections.join(''), { async: false });
  find('#open-syntax').addEventListener('click', () => findAs('#syntax', HTMLDialogElement).showModal());
}
