// Generated from grammar/diagnostics.yaml by `npm run generate`. Do not edit.
// Only `warnings_of` gives these messages, so they are kept out of the core.

import * as wording from '../src/base/diagnostics/wording.js';
import { tagClasses } from '../src/base/schema/tagged-class.js';
import { jsonForm } from '../src/base/schema/json-form.js';

/** A local variable is assigned and never read. */
export class UnusedVariable {
  declare readonly type: 'UnusedVariable';
  /** The variable. */
  declare name: string;

  constructor(name: string) {
    this.name = name;
  }

  get text(): string {
    return `\`${this.name}\` is assigned but never read; remove it, or call it \`_${this.name}\``;
  }
}

/** A statement only gives a value, and nothing takes that value. */
export class UselessExpression {
  declare readonly type: 'UselessExpression';
  /** The kind of expression, or its operator, ready to print. */
  declare what: string;

  constructor(what: string) {
    this.what = what;
  }

  get text(): string {
    return `the value of ${this.what} is not used`;
  }
}

/** A statement comes right after `return`, `break`, `next`, `redo` or `retry`. */
export class UnreachableStatement {
  declare readonly type: 'UnreachableStatement';

  get text(): string {
    return `this statement never runs, since the one before it jumps away`;
  }
}

/** A number, a string or a symbol is used as a condition. */
export class LiteralInCondition {
  declare readonly type: 'LiteralInCondition';

  get text(): string {
    return `this literal is always true as a condition`;
  }
}

/** A regexp literal is used as a condition. */
export class RegexpInCondition {
  declare readonly type: 'RegexpInCondition';

  get text(): string {
    return `a regexp as a condition is matched against \`$_\`, the last line read; write what to match`;
  }
}

/** A range in a condition has an integer as one of its ends. */
export class IntegerInFlipFlop {
  declare readonly type: 'IntegerInFlipFlop';

  get text(): string {
    return `a range as a condition is a flip-flop, which compares this integer with the line number \`$.\``;
  }
}

/** A condition assigns a literal. */
export class LiteralAssignedInCondition {
  declare readonly type: 'LiteralAssignedInCondition';

  get text(): string {
    return `this literal is assigned in a condition; to compare with it, write \`==\``;
  }
}

/** A `case` lists the same literal twice. */
export class DuplicateWhenValue {
  declare readonly type: 'DuplicateWhenValue';
  /** The line of its first `when`. */
  declare first_line: number;

  constructor(first_line: number) {
    this.first_line = first_line;
  }

  get text(): string {
    return `this value is already listed on line ${this.first_line}, so it never matches here`;
  }
}

/** A keyword that continues or closes a construct is not indented like its opener. */
export class MismatchedIndentation {
  declare readonly type: 'MismatchedIndentation';
  /** The keyword or brace that is out of line. */
  declare keyword: string;
  /** The keyword or arrow that it is compared with. */
  declare opening: string;
  /** The line of that. */
  declare opening_line: number;

  constructor(keyword: string, opening: string, opening_line: number) {
    this.keyword = keyword;
    this.opening = opening;
    this.opening_line = opening_line;
  }

  get text(): string {
    return `this \`${this.keyword}\` is not indented like its \`${this.opening}\` on line ${this.opening_line}`;
  }
}

/** A float is too large to hold or, before Ruby 3.4, too close to zero. */
export class FloatOutOfRange {
  declare readonly type: 'FloatOutOfRange';

  get text(): string {
    return `this number is beyond the range of a float, and becomes infinity or zero`;
  }
}

/** A control or meta escape applies to white space that is written as it is. */
export class BlankInEscape {
  declare readonly type: 'BlankInEscape';

  get text(): string {
    return `white space after \`\\C-\` or \`\\M-\` is easy to overlook; write it as an escape, such as \`\\s\``;
  }
}

/** A `frozen_string_literal` comment comes after the first token. */
export class MagicCommentAfterCode {
  declare readonly type: 'MagicCommentAfterCode';
  /** The setting. */
  declare key: string;

  constructor(key: string) {
    this.key = key;
  }

  get text(): string {
    return `\`${this.key}\` has no effect after the first line of code; move it to the top`;
  }
}

/** A `shareable_constant_value` comment shares its line with code. */
export class MagicCommentBesideCode {
  declare readonly type: 'MagicCommentBesideCode';
  /** The setting. */
  declare key: string;

  constructor(key: string) {
    this.key = key;
  }

  get text(): string {
    return `\`${this.key}\` has no effect beside code; give it a line of its own`;
  }
}

/** A magic comment has a value that Ruby does not know. */
export class InvalidMagicCommentValue {
  declare readonly type: 'InvalidMagicCommentValue';
  /** The setting. */
  declare key: string;
  /** The value as written. */
  declare value: string;
  /** The values that it takes. */
  declare expected: string[];

  constructor(key: string, value: string, expected: string[]) {
    this.key = key;
    this.value = value;
    this.expected = expected;
  }

  get text(): string {
    return `\`${this.key}\` takes ${wording.alternatives(this.expected)}, so \`${this.value}\` has no effect`;
  }
}

/** The `#!` line of a Ruby script ends in CRLF. */
export class CarriageReturnInShebang {
  declare readonly type: 'CarriageReturnInShebang';

  get text(): string {
    return `this line ends in a carriage return, which Unix takes for a part of the command; save the file with LF`;
  }
}

tagClasses(jsonForm, {
  UnusedVariable,
  UselessExpression,
  UnreachableStatement,
  LiteralInCondition,
  RegexpInCondition,
  IntegerInFlipFlop,
  LiteralAssignedInCondition,
  DuplicateWhenValue,
  MismatchedIndentation,
  FloatOutOfRange,
  BlankInEscape,
  MagicCommentAfterCode,
  MagicCommentBesideCode,
  InvalidMagicCommentValue,
  CarriageReturnInShebang,
});
