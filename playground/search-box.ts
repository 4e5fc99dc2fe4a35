// The pattern and the template above the editor, and the preview of the rewrite below it.

import { find, findAs } from './dom.js';
import { createTextView } from './text-view.js';
import { counted } from './wording.js';
import type { Query, SearchSummary } from './worker/protocol.js';

interface SearchEvents {
  typed(): void;
  applied(): void;
}

export class SearchBox {
  readonly #pattern = findAs('#pattern', HTMLTextAreaElement);
  readonly #template = findAs('#template', HTMLTextAreaElement);
  readonly #apply = findAs('#apply', HTMLButtonElement);
  readonly #showDiff = createTextView(find('#diff'), 'Changes');

  constructor({ pattern, template }: Query, events: SearchEvents) {
    this.#pattern.value = pattern;
    this.#template.value = template;
    find('#search').addEventListener('input', events.typed);
    this.#apply.addEventListener('click', events.applied);
  }

  get query(): Query {
    return { pattern: this.#pattern.value, template: this.#template.value };
  }

  show({ matches, problem, preview }: SearchSummary): void {
    find('#found').textContent = matches === null ? '' : counted(matches, 'match', 'matches');
    find('#problem').textContent = problem;
    find('#preview').hidden = preview === null;
    if (preview === null) return;
    const { rewritten, skipped, diff } = preview;
    const left = skipped === 0 ? '' : `; leaves ${skipped}, as the Matches tab explains`;
    find('#outcome').textContent = `Rewrites ${counted(rewritten, 'match', 'matches')}${left}`;
    this.#apply.disabled = rewritten === 0;
    this.#showDiff(diff, 'diff');
  }
}
