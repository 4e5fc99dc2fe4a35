// The syntax of patterns and of rules. The page may be served without the manual, so it carries what a link would lead to.

import { Marked } from 'marked';
import rulesPage from '../docs/rules.md' with { type: 'text' };
import searchPage from '../docs/search.md' with { type: 'text' };
import { find, findAs } from './dom.js';

const PATTERN_SECTIONS = /^## (?:Holes|What counts)\r?\n/;

const marked = new Marked({
  renderer: {
    // The pages that it links to are not here.
    link({ tokens }): string {
      return this.parser.parseInline(tokens);
    },
  },
});

export function offerSyntax(usesRules: () => boolean): void {
  const patterns = searchPage.split(/^(?=## )/m).filter((section) => PATTERN_SECTIONS.test(section));
  const dialog = findAs('#syntax', HTMLDialogElement);
  find('#open-syntax').addEventListener('click', () => {
    const parts = usesRules() ? [rulesPage, ...patterns] : patterns;
    find('#syntax article').innerHTML = marked.parse(parts.join('\n'), { async: false });
    dialog.showModal();
    dialog.scrollTo(0, 0);
  });
}
