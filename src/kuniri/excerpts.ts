// Kuniri quotes source text in attributes, on one line. Joined to the next line, a comment would swallow it.

import { find_all, Loc, type Node, type ParserResult } from '../index.js';

/** Collapses and trims white space as Ruby knows it: unlike JavaScript's, that has no U+00A0 or U+3000. */
export function oneLine(text: string): string {
  return text.replace(/[ \t-\r]+/g, ' ').replace(/^ | $/g, '');
}

export class Excerpts {
  readonly #result: ParserResult;
  readonly #commentEnds: Map<number, number>;

  constructor(result: ParserResult) {
    this.#result = result;
    this.#commentEnds = new Map(result.comments.map(({ location }) => [location.begin, location.end]));
  }

  /** The source text on one line, without comments. */
  text({ begin, end }: Loc): string {
    return oneLine(this.#withoutComments(begin, end));
  }

  /** The same, less the white space around the commas of array and hash literals, but not of calls or strings. */
  value(node: Node): string {
    const pieces: string[] = [];
    let from = node.expression_l.begin;
    for (const comma of this.#literalCommas(node)) {
      pieces.push(this.text(new Loc(from, comma)));
      from = comma + 1;
    }
    pieces.push(this.text(new Loc(from, node.expression_l.end)));
    return pieces.join(',');
  }

  #withoutComments(begin: number, end: number): string {
    const { input, source } = this.#result;
    let text = '';
    let from = begin;
    for (let at = begin; at < end; at++) {
      const commentEnd = input[at] === HASH || input[at] === EQUALS ? this.#commentEnds.get(at) : undefined;
      if (commentEnd === undefined) continue;
      text += `${source.text(new Loc(from, at))} `;
      from = Math.min(commentEnd, end);
      at = from - 1;
    }
    return text + source.text(new Loc(from, end));
  }

  #literalCommas(root: Node): number[] {
    const { input } = this.#result;
    const commas: number[] = [];
    // Lists of exceptions and `%w` words are arrays too, but a comma there is not an array literal's.
    const exceptionLists = new Set(find_all(root, 'RescueBody').map((clause) => clause.exc_list));
    const arrays = find_all(root, 'Array').filter(
      (array) => !exceptionLists.has(array) && (array.begin_l === null || input[array.begin_l.begin] !== PERCENT),
    );
    for (const literal of [...arrays, ...find_all(root, 'Hash')]) {
      // A heredoc's interpolation can lie beyond the text that is quoted.
      const end = Math.min(literal.expression_l.end, root.expression_l.end);
      for (const element of literal.type === 'Array' ? literal.elements : literal.pairs) {
        let at = element.expression_l.end;
        while (at < end && input[at] <= SPACE) at++;
        if (at < end && input[at] === COMMA) commas.push(at);
      }
    }
    return commas.sort((a, b) => a - b);
  }
}

const SPACE = 0x20;
const HASH = 0x23;
const PERCENT = 0x25;
const COMMA = 0x2c;
const EQUALS = 0x3d;
