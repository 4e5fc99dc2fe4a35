// A keyword that continues or closes a construct should stand under the one that opened it. Ruby compares the two only
// if each is the first word of its line, so `x = if ready` leaves its `end` free. After an `else`, it compares with that.

import { MismatchedIndentation } from '../../../../generated/warnings.js';
import { Byte } from '../../../base/source/ascii.js';
import { bomLength } from '../../../base/source/bytes.js';
import { columnAfter } from '../../../base/source/indentation.js';
import { lastAtOrBelow } from '../../../base/source/search.js';
import { type If, Loc, type Node } from '../../../index.js';
import type { Report } from './report.js';

export class Indentation {
  readonly #report: Report;
  readonly #input: Uint8Array;
  /** From each of these offsets on, `warn_indent` has the value at the same index. */
  readonly #switches = [0];
  readonly #isOn = [true];

  constructor(report: Report) {
    this.#report = report;
    this.#input = report.result.input;
    for (const { kind, value_l } of report.result.magic_comments) {
      const value = kind === 'warn_indent' ? report.text(value_l).toLowerCase() : null;
      if (value !== 'true' && value !== 'false') continue;
      this.#switches.push(value_l.begin);
      this.#isOn.push(value === 'true');
    }
  }

  check(node: Node): void {
    switch (node.type) {
      case 'If':
        if (node.end_l) this.#checkIf(node, node.end_l);
        break;
      case 'Case':
      case 'CaseMatch': {
        const isOld = this.#report.version < 3.4;
        const branches = node.type === 'Case' ? node.when_bodies : isOld ? [] : node.in_bodies;
        const keywords = [...branches.map(({ keyword_l }) => keyword_l), isOld ? node.else_l : null];
        this.#compare(node.keyword_l, keywords, { mayIndent: true });
        this.#compare(node.keyword_l, [node.end_l]);
        break;
      }
      case 'While':
      case 'Until':
      case 'For':
        this.#compare(node.keyword_l, [node.end_l]);
        break;
      case 'Def':
      case 'Defs':
      case 'Class':
      case 'SClass':
      case 'Module':
        if (node.end_l) this.#checkBody(node.keyword_l, node.body, node.end_l);
        break;
      case 'KwBegin':
        this.#checkBody(node.begin_l, node.statements.at(0) ?? null, node.end_l);
        break;
      case 'Block':
      case 'Numblock':
      case 'Itblock':
        this.#checkBody(node.call.type === 'Lambda' ? node.call.expression_l : null, node.body, node.end_l);
        break;
    }
  }

  #checkIf(first: If, end: Loc): void {
    const keywords: Loc[] = [];
    let last = first;
    while (last.if_false?.type === 'If' && last.if_false.end_l === null) {
      last = last.if_false;
      keywords.push(last.keyword_l);
    }
    this.#compare(first.keyword_l, [...keywords, last.else_l]);
    this.#compare(last.else_l ?? first.keyword_l, [end], { afterElse: last.else_l === null });
  }

  #checkBody(keyword: Loc | null, body: Node | null, end: Loc): void {
    const guarded = body?.type === 'Ensure' ? body.body : body;
    const rescue = guarded?.type === 'Rescue' ? guarded : null;
    if (rescue) {
      const clauses = rescue.rescue_bodies.filter(({ begin_l }) => begin_l !== null);
      this.#compare(keyword, [...clauses.map(({ keyword_l }) => keyword_l), rescue.else_l]);
    }
    this.#compare(rescue?.else_l ?? keyword, [body?.type === 'Ensure' ? body.keyword_l : null, end]);
  }

  /** With `afterElse`, the `if` of `else if` counts as a first word: that is a likely slip for `elsif`. */
  #compare(opener: Loc | null, keywords: (Loc | null)[], { mayIndent = false, afterElse = false } = {}): void {
    if (!isWritten(opener)) return;
    const expected = this.#indentOf(opener.begin) ?? (afterElse ? this.#columnAfterElse(opener) : null);
    if (expected === null) return;
    const report = this.#report;
    for (const keyword of keywords.filter(isWritten)) {
      if (report.tags?.share(opener, keyword) === false) continue;
      const column: number = this.#indentOf(keyword.begin) ?? expected;
      if (column === expected || (mayIndent && column > expected)) continue;
      if (!this.#isOn[lastAtOrBelow(this.#switches, keyword.begin)]) continue;
      report.warn(new MismatchedIndentation(report.text(keyword), report.text(opener), report.lineOf(opener)), keyword);
    }
  }

  /** The column of `offset`, or `null` if anything but blanks comes before it on its line. */
  #indentOf(offset: number): number | null {
    const start = this.#blanksBefore(offset);
    return start === bomLength(this.#input) || this.#input[start - 1] === Byte.LineFeed
      ? this.#width(start, offset)
      : null;
  }

  #columnAfterElse(opener: Loc): number | null {
    const end = this.#blanksBefore(opener.begin);
    const begin = end - 'else'.length;
    if (begin < 0 || this.#report.text(new Loc(begin, opener.end)).replace(/\s+/, ' ') !== 'else if') return null;
    return this.#indentOf(begin) === null ? null : this.#width(this.#blanksBefore(begin), opener.begin);
  }

  #blanksBefore(offset: number): number {
    let start = offset;
    while (this.#input[start - 1] === Byte.Space || this.#input[start - 1] === Byte.Tab) start--;
    return start;
  }

  #width(lineStart: number, offset: number): number {
    let column = 0;
    for (let at = lineStart; at < offset; at++) column = columnAfter(column, this.#input[at]);
    return column;
  }
}

/** A keyword that recovery has supplied is empty. */
function isWritten(keyword: Loc | null): keyword is Loc {
  return keyword !== null && keyword.begin < keyword.end;
}
