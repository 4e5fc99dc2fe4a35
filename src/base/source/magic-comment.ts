import type { Loc } from './loc.js';

export type MagicCommentKind = 'encoding' | 'frozen_string_literal' | 'warn_indent' | 'shareable_constant_value';

/** A setting for Ruby in a comment, such as `frozen_string_literal: true`. */
export class MagicComment {
  readonly kind: MagicCommentKind;
  readonly key_l: Loc;
  readonly value_l: Loc;

  constructor(kind: MagicCommentKind, key_l: Loc, value_l: Loc) {
    this.kind = kind;
    this.key_l = key_l;
    this.value_l = value_l;
  }
}
