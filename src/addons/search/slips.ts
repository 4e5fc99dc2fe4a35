// Patterns and templates that are valid, and most likely not what their author meant.

import { Byte } from '../../base/source/ascii.js';
import { bytes_to_utf8_lossy, find_all } from '../../index.js';
import type { Snippet } from './snippet.js';

/** The slip that the pattern's own text shows. */
export function hintFor({ code, root }: Snippet): string | null {
  // cmd.exe passes the quotes of `search '$X.nil?'` on.
  const only = root.items.length === 1 ? root.items[0].node : null;
  if (only?.type === 'Str' && /\$[A-Z_$]/.test(bytes_to_utf8_lossy(only.value)))
    return 'the pattern is one string, whose text has no holes; if your shell passes quotes on, as cmd.exe does single ones, use the other kind';
  // `$x.nil?`
  const lowerCase = find_all(code.result.ast, ['Gvar', 'Gvasgn']).find(({ name }) =>
    /^\$(?!std(?:in|out|err)$)[A-Z_\d]*[a-z]/.test(name),
  );
  if (lowerCase === undefined) return null;
  return `\`${lowerCase.name}\` is a global variable; a hole is in capitals, as \`${lowerCase.name.toUpperCase()}\``;
}

/** `$x` or `X` in a template that leaves out the pattern's `$X`, and so would drop what that captures. */
export function hintForTemplate(template: Snippet, pattern: Snippet): string | null {
  const used = new Set(template.holes.map(({ hole }) => hole.name));
  const inPattern = lookalikesIn(pattern);
  const suspects = lookalikesIn(template).filter((word) => !inPattern.includes(word));
  for (const { hole } of pattern.holes) {
    if (hole.name === null || used.has(hole.name)) continue;
    const slip = suspects.find((word) => word === hole.name || word.toUpperCase() === `$${hole.name}`);
    if (slip === undefined) continue;
    const [meant, unnamed] = [pattern.code.text(hole.loc), hole.isList ? '$$$' : '$_'];
    return `the template has \`${slip}\` where the pattern has \`${meant}\`, so the captured code would be dropped; if that is meant, write \`${unnamed}\` in the pattern`;
  }
  return null;
}

/** The globals, constants and keys that are no holes. `\$X` is a global on purpose. */
function lookalikesIn({ code }: Snippet): string[] {
  return code.result.tokens
    .filter(({ name, loc }) => ['tGVAR', 'tCONSTANT', 'tLABEL'].includes(name) && !code.holes.has(loc.begin))
    .filter(({ loc }) => code.result.input[loc.begin - 1] !== Byte.Backslash)
    .map(({ loc }) => code.text(loc).replace(/:$/, ''));
}

/** `each { |$$$| $$$BODY }` for `each { $$$BODY }`. Null if the pattern has no block without parameters. */
export function withAnyParameters({ code, span }: Snippet): string | null {
  const openers = find_all(code.result.ast, 'Block')
    .filter(({ call, args }) => args === null && call.type !== 'Lambda')
    .map(({ begin_l }) => begin_l.end)
    .sort((a, b) => a - b);
  if (openers.length === 0) return null;
  const cuts = [span.begin, ...openers, span.end];
  return cuts
    .slice(1)
    .map((end, at) => code.text({ begin: cuts[at], end }))
    .join(' |$$$|');
}
