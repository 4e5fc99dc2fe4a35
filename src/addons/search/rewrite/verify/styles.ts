// The styles that a replacement tries when Ruby misreads its new code: parentheses, and the template's own spelling.

import type { Node } from '../../../../index.js';
import type { Replacement, Style } from '../replacement.js';

type Enclosed = Style['enclosed'];

/** These are no expressions, and parentheses cannot help them. */
const NEVER_ENCLOSED = new Set(['Pair', 'Kwsplat', 'Splat', 'BlockPass', 'keywords', 'comma']);

/** The closer to the file's own spelling, the earlier. */
export function stylesFor(replacement: Replacement): Style[] {
  const choices = choicesOfParentheses(replacement);
  const styles = (respelling: Style['respelling'], all: readonly Enclosed[]): Style[] =>
    all.map((enclosed) => ({ respelling, enclosed }));
  const asInTemplate = styles('all', [[], ...choices]);
  if (replacement.comparison.isSame) return asInTemplate;
  return [
    ...styles('nothing', [[]]),
    ...styles('parentheses', [[]]),
    ...styles('nothing', choices),
    ...styles('parentheses', choices),
    ...asInTemplate,
  ];
}

/** To try every set would take too long. These are all that are likely, all of those but one, and each pair alone. */
function choicesOfParentheses(replacement: Replacement): Enclosed[] {
  const holes = replacement.template.snippet.holes.filter((hole) => {
    const terms = replacement.captured(hole);
    if (hole.kind === 'name' || terms.length === 0) return false;
    return (
      replacement.capturedRole(hole) === 'statements' || (terms.length === 1 && !NEVER_ENCLOSED.has(terms[0].kind))
    );
  });
  // A name needs parentheses only in `call name { }`, and often cannot have them.
  const noNames = holes.filter((hole) =>
    replacement.captured(hole).some(({ name }, index) => name === null || index > 0),
  );
  const whole: Enclosed = replacement.isRemoval ? [] : ['whole'];
  const likely = [...whole, ...noNames];
  const allButOne = likely.map((one) => likely.filter((other) => other !== one));
  return [likely, ...allButOne, ...[...whole, ...holes].map((one) => [one])];
}

/** What most likely decides which parentheses a replacement needs: the node above it, its side in that, and its captures. */
export function situationOf({ found: { above, captured }, begin }: Replacement): string {
  const parent = above()?.node ?? null;
  const captures = Array.from(captured.values(), ({ terms }) => kindOf(terms[0]?.node ?? null));
  return `${kindOf(parent)} ${parent?.expression_l.begin === begin} ${captures}`;
}

/** Each operator binds in its own way. */
function kindOf(node: Node | null): string | undefined {
  return node !== null && 'method_name' in node && /^\W/.test(node.method_name) ? node.method_name : node?.type;
}
