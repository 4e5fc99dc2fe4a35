// The comments that turn rules and warnings off:
//
//     save(false)  # ruby-syntax:disable a, b      for this line
//     # ruby-syntax:disable a                      from here on
//     # ruby-syntax:enable a
//     <%# ruby-syntax:disable %>                   all of them

import { isTemplate } from '../../../base/source/template.js';
import type { ParserResult } from '../../../index.js';
import { Word } from '../required-words.js';

const MARK = new Word('ruby-syntax:');

/** The names end where a reason or another comment starts: `disable a -- it is a cache`. */
const DIRECTIVE = /(?:^|\s#)\s*ruby-syntax:(disable|enable)(?![\w:-])(.*?)(?:\s--|\s#|$)/;

interface Directive {
  readonly line: number;
  readonly disables: boolean;
  /** Whether it has its line to itself, and so holds for those below. */
  readonly isAlone: boolean;
  /** Null for all. */
  readonly names: ReadonlySet<string> | null;
}

export class Silence {
  readonly #result: ParserResult;
  #directives: Directive[] | undefined;

  constructor(result: ParserResult) {
    this.#result = result;
  }

  /** Whether the rule or the type of warning `name` is off for code that starts at `offset`. */
  covers(name: string, offset: number): boolean {
    this.#directives ??= directivesOf(this.#result);
    if (this.#directives.length === 0) return false;
    const { line } = this.#result.source.position(offset);
    const latest = this.#directives.findLast(
      (directive) =>
        (directive.isAlone ? directive.line < line : directive.line === line) && (directive.names?.has(name) ?? true),
    );
    return latest?.disables ?? false;
  }
}

function directivesOf(result: ParserResult): Directive[] {
  if (MARK.indexIn(result.input, 0) === -1) return [];
  const { source } = result;
  const comments = result.comments.filter(({ kind }) => kind === 'inline').map(({ location }) => location);
  const tags = isTemplate(result) ? result.tags.filter(({ kind }) => kind === 'comment') : [];
  // What follows the `#`.
  const texts = [...comments.map(({ begin, end }) => ({ begin: begin + 1, end })), ...tags.map(({ code_l }) => code_l)];
  return texts
    .sort((a, b) => a.begin - b.begin)
    .flatMap(({ begin, end }): Directive | [] => {
      const text = source.text({ begin, end });
      const found = DIRECTIVE.exec(text.trim().replace(/\s+/g, ' '));
      if (found === null) return [];
      const { line } = source.position(begin);
      const whole = source.line_loc(line);
      const before = source.text({ begin: whole.begin, end: begin });
      const after = source.text({ begin: Math.min(end, whole.end), end: whole.end });
      const isAlone = /^\s*(?:<%-?\s*)?#$/.test(before) && /^\s*(?:-?%>\s*)?$/.test(after);
      // On a line of its own, a comment that only speaks of a directive is none.
      if (isAlone && found.index > 0) return [];
      return { line, disables: found[1] === 'disable', isAlone, names: namesIn(found[2]) };
    });
}

/** A name may have spaces in it, and names may be parted by spaces alone. */
function namesIn(list: string): Set<string> | null {
  const names = [...list.split(','), ...list.split(/[ ,]/)].map((name) => name.trim()).filter(Boolean);
  return names.length === 0 ? null : new Set(names);
}
