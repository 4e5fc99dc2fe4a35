// `File.exists?($P)` to `File.exist?($P)`, for the match `::File.exists?(path)`, gets the `::` on both sides.

import { matchedIn } from '../match.js';
import { isRootScoped } from '../matcher.js';
import { type Snippet, termsIn } from '../snippet.js';
import type { Term } from '../term.js';
import type { Edit, Respell } from './respelling.js';

export const keepRootScope: Respell = (found, template) => {
  const matched = matchedIn(found);
  const inPattern = bareConstantsIn(found.pattern);
  const rooted = inPattern.filter((constant) => matched.get(constant)?.some(isRootScoped));
  if (rooted.length === 0) return null;
  const inTemplate = bareConstantsIn(template);
  // The template's second `File` is the pattern's second, or else its last.
  const kept = inTemplate.filter((constant) => {
    const [before, after] = [inPattern, inTemplate].map((all) => all.filter(({ name }) => name === constant.name));
    return rooted.includes(before[Math.min(after.indexOf(constant), before.length - 1)]);
  });
  return { pattern: rooted.map(addRoot), template: kept.map(addRoot) };
};

function bareConstantsIn(snippet: Snippet): Term[] {
  return termsIn(snippet).filter(({ kind, name, hole }) => kind === 'Const' && name !== null && hole === null);
}

function addRoot({ loc: { begin } }: Term): Edit {
  return { begin, end: begin, text: '::' };
}
