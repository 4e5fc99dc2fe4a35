import type { Loc } from './loc.js';

/** A `#` comment (`inline`) or a `=begin` ... `=end` block (`document`). Its line break is part of it. */
export class Comment {
  readonly kind: 'inline' | 'document';
  readonly location: Loc;

  constructor(kind: Comment['kind'], location: Loc) {
    this.kind = kind;
    this.location = location;
  }
}
