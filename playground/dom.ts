// The page's one way of making elements. A string always becomes a text node, so source text is never read as HTML.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = style;
  made.append(...content);
  return made;
}

/** A button that looks like a link. A real one would change the address, which holds the page's state. */
export function link(text: string, followed: () => void): HTMLElement {
  const made = element('button', 'link', text);
  made.addEventListener('click', followed);
  return made;
}

export function find(selector: string): HTMLElement {
  return findAs(selector, HTMLElement);
}

export function findAs<Kind extends HTMLElement>(selector: string, kind: new () => Kind): Kind {
  const found = document.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`index.html has no ${selector}`);
  return found;
}
