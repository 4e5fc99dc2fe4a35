// The pane under the list: each location of the selected item, as a button that points at it in the source.

import { element } from './dom.js';
import type { Details, Place, Span } from './worker/protocol.js';

interface DetailsEvents {
  hovered(spans: Span[] | null): void;
  chosen(span: Span): void;
}

/** Returns the function that fills the pane. */
export function createDetails(pane: HTMLElement, events: DetailsEvents): (details: Details | null) => void {
  function button(place: Place): HTMLElement {
    const { field, bytes, text } = place;
    const cells = [element('span', 'field', field), element('span', 'bytes', bytes), element('span', 'value', text)];
    const made = element('button', 'place', ...cells);
    for (const event of ['mouseenter', 'focus']) made.addEventListener(event, () => events.hovered([place]));
    for (const event of ['mouseleave', 'blur']) made.addEventListener(event, () => events.hovered(null));
    made.addEventListener('click', () => events.chosen(place));
    return made;
  }

  // Making the same buttons again would take the focus from one of them.
  let shown = '';
  return (details) => {
    const key = JSON.stringify(details);
    if (key === shown) return;
    shown = key;
    if (details === null) return pane.replaceChildren(element('p', 'hint', 'Select a row to see its details.'));
    const messages = details.messages.map((message) => element('p', 'whole', message));
    pane.replaceChildren(element('p', 'heading', details.heading), ...messages, ...details.places.map(button));
  };
}
