// What stands above the editor: a pattern with its template, or a rule file, and the remarks on them.

import { element, find, findAs, link } from './dom.js';
import { RuleEditor } from './rule-editor.js';
import { RULES_SAMPLE } from './sample.js';
import { counted } from './wording.js';
import type { Query, Remark } from './worker/protocol.js';

export class SearchBox {
  readonly #usesRules = findAs('#use-rules', HTMLInputElement);
  readonly #pattern = findAs('#pattern', HTMLTextAreaElement);
  readonly #template = findAs('#template', HTMLTextAreaElement);
  readonly #removes = findAs('#removes', HTMLInputElement);
  readonly #rules: RuleEditor;
  #shownRemarks = '';

  constructor(opened: Query, changed: () => void) {
    findAs(opened.usesRules ? '#use-rules' : '#use-pattern', HTMLInputElement).checked = true;
    this.#pattern.value = opened.pattern;
    this.#template.value = opened.template;
    this.#removes.checked = opened.removes;
    this.#rules = new RuleEditor(find('#rules'), opened.rules, changed);
    this.#usesRules.addEventListener('change', () => {
      if (this.#rules.text === '') this.#rules.text = RULES_SAMPLE;
    });
    for (const selector of ['#kind', '#by-pattern']) {
      find(selector).addEventListener('input', () => {
        this.#arrange();
        changed();
      });
    }
    this.#arrange();
  }

  get query(): Query {
    return {
      usesRules: this.#usesRules.checked,
      pattern: this.#pattern.value,
      template: this.#template.value,
      removes: this.#removes.checked,
      rules: this.#rules.text,
    };
  }

  show(matches: number | null, remarks: readonly Remark[]): void {
    find('#found').textContent = matches === null ? '' : counted(matches, 'match', 'matches');
    this.#rules.mark(remarks);
    // Making the same remarks again would take the focus from a link, and have a screen reader say them again.
    const key = JSON.stringify(remarks);
    if (key !== this.#shownRemarks) find('#remarks').replaceChildren(...remarks.map((each) => this.#render(each)));
    this.#shownRemarks = key;
  }

  #render({ level, text, line }: Remark): HTMLElement {
    const place = line === undefined ? [] : [link(`Line ${line}`, () => this.#rules.goTo(line)), ': '];
    return element('p', level, ...place, text);
  }

  #arrange(): void {
    find('#by-pattern').hidden = this.#usesRules.checked;
    find('#rules').hidden = !this.#usesRules.checked;
    find('#open-syntax').textContent = this.#usesRules.checked ? 'Rule syntax' : 'Pattern syntax';
    this.#template.disabled = this.#removes.checked;
  }
}
