/**
 * A range of bytes in the decoded input: `begin` is the first, `end` the one after the last.
 * Fields that cover the same bytes may share one `Loc`, so replace it instead of changing it.
 */
export class Loc {
  readonly begin: number;
  readonly end: number;

  constructor(begin: number, end: number) {
    this.begin = begin;
    this.end = end;
  }

  get begin_pos(): number {
    return this.begin;
  }

  get end_pos(): number {
    return this.end;
  }
}
