// A keyword that continues or closes a construct should stand under the one that opened it. Ruby compares the two only
// if each is the first word of its line, so `x = if ready` leaves its `end` free. After an `else`, it compares with that.

import { MismatchedIndentation } from '../../../../generated/warnings.js';
import { Byte } from '../../../base/source/ascii.js';
import { bomLength } from '../../../base/source/bytes.js';
import { columnAfter } from '../../../base/source/indentation.js';
import { lastAtOrBelow } from '../../../base/source/search.js';
import {
  type Case,
  type CaseMatch,
  type For,
  type If,
  Loc,
  type Node,
  type Until,
  type While,
} from '../../../index.js';
import type { Report } from './report.js';

/**
 * A `when` may stand deeper than its `case`. The `if` of `else if` counts as a first word for its `end`, since that is a
 * likely slip for `elsif`.
 */
type Leeway = 'none' | 'may indent' | 'may follow else';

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

  checkCase(node: Case | CaseMatch): void {
    const isOld = this.#report.version < 3.4;
    const branches = node.type === 'Case' ? node.when_bodies : isOld ? [] : node.in_bodies;
    for (const { keyword_l } of branches) this.#compare(node.keyword_l, keyword_l, 'may indent');
    if (isOld) this.#compare(node.keyword_l, node.else_l, 'may indent');
    this.#compare(node.keyword_l, node.end_l);
  }

  checkLoop({ keyword_l, end_l }: While | Until | For): void {
    this.#compare(keyword_l, end_l);
  }

  /** An `elsif` is an `If` without an `end`, and is checked with the first of its chain. */
  checkIf(first: If): void {
    if (first.end_l === null) return;
    let last = first;
    while (last.if_false?.type === 'If' && last.if_false.end_l === null) {
      last = last.if_false;
      this.#compare(first.keyword_l, last.keyword_l);
    }
    this.#compare(first.keyword_l, last.else_l);
    if (last.else_l) this.#compare(last.else_l, first.end_l);
    else this.#compare(first.keyword_l, first.end_l, 'may follow else');
  }

  checkBody(opener: Loc | null, body: Node | null, end: Loc | null): void {
    if (end === null) return;
    const ensure = body?.type === 'Ensure' ? body : null;
    const guarded = ensure ? ensure.body : body;
    const rescue = guarded?.type === 'Rescue' ? guarded : null;
    if (rescue) {
      for (const { begin_l, keyword_l } of rescue.rescue_bodies) if (begin_l) this.#compare(opener, keyword_l);
      this.#compare(opener, rescue.else_l);
    }
    if (ensure) this.#compare(rescue?.else_l ?? opener, ensure.keyword_l);
    this.#compare(rescue?.else_l ?? opener, end);
  }

  #compare(opener: Loc | null, keyword: Loc | null, leeway: Leeway = 'none'): void {
    if (!isWritten(opener) || !isWritten(keyword)) return;
    const expected =
      this.#indentOf(opener.begin) ?? (leeway === 'may follow else' ? this.#columnAfterElse(opener) : null);
    if (expected === null) return;
    const column = this.#indentOf(keyword.begin) ?? expected;
    if (column === expected || (leeway === 'may indent' && column > expected)) return;
    const report = this.#report;
    if (report.tags?.share(opener, keyword) === false) return;
    if (!this.#isOn[lastAtOrBelow(this.#switches, keyword.begin)]) return;
    report.warn(new MismatchedIndentation(report.text(keyword), report.text(opener), report.lineOf(opener)), keyword);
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
