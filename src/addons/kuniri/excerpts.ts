// Kuniri quotes source text in attributes, on one line. Joined to the next line, a comment would swallow it.

import { Byte } from '../../base/source/ascii.js';
import { CommentOwners } from '../../base/source/comment-owners.js';
import { Loc, type Node, type ParserResult, walk } from '../../index.js';
import { FileText } from '../declarations/file-text.js';
import type { Allowance } from './allowance.js';
import { changeInPieces } from './long-text.js';

const PERCENT = 0x25;

/** Collapses and trims white space as Ruby knows it: unlike JavaScript's, that has no U+00A0 or U+3000. */
export function oneLine(text: string): string {
  const line = /[\t-\r]| {2}/.test(text) ? changeInPieces(text, collapsed) : text;
  return line.slice(line.startsWith(' ') ? 1 : 0, line.endsWith(' ') ? -1 : line.length);
}

function collapsed(text: string): string {
  return text.replace(/[ \t-\r]{2,}|[\t-\r]/g, ' ');
}

export class Excerpts {
  readonly comments: CommentOwners;
  readonly #input: Uint8Array;
  readonly #text: FileText;
  readonly #allowance: Allowance;

  constructor(result: ParserResult, allowance: Allowance) {
    this.comments = new CommentOwners(result);
    this.#input = result.input;
    this.#text = new FileText(result.input);
    this.#allowance = allowance;
  }

  /** The source text as it is. */
  verbatim(begin: number, end: number): string {
    this.#allowance.spend(end - begin);
    return this.#text.slice(begin, end);
  }

  /** The source text on one line, without comments. */
  text({ begin, end }: Loc): string {
    let text = '';
    let from = begin;
    for (const { location } of this.comments.between(begin, end)) {
      text += `${this.verbatim(from, location.begin)} `;
      this.#allowance.spend(1);
      from = Math.min(location.end, end);
    }
    return oneLine(text + this.verbatim(from, end));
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

  #literalCommas(root: Node): number[] {
    const input = this.#input;
    const commas: number[] = [];
    walk(root, {
      enter(node, path): void {
        // A heredoc's body can lie beyond the text that is quoted.
        if (node.expression_l.begin >= root.expression_l.end) path.skip();
        else if (node.type === 'Hash') findCommas(node.pairs, node.expression_l);
        // Lists of exceptions and `%w` words are arrays too, but a comma there is not an array literal's.
        else if (node.type === 'Array' && !(path.parent?.type === 'RescueBody' && path.parent.exc_list === node)) {
          if (node.begin_l === null || input[node.begin_l.begin] !== PERCENT)
            findCommas(node.elements, node.expression_l);
        }
      },
    });

    function findCommas(elements: readonly Node[], { end }: Loc): void {
      for (const element of elements) {
        let at = element.expression_l.end;
        while (at < end && input[at] <= Byte.Space) at++;
        if (at < end && input[at] === Byte.Comma) commas.push(at);
      }
    }

    return commas.sort((a, b) => a - b);
  }
}
