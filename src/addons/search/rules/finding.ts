// What rules report.

import type { Loc } from '../../../index.js';
import type { Match } from '../match.js';
import { filledMessage } from './message.js';
import type { Severity } from './rule.js';
import type { RuleMatch } from './scan.js';
import { MATCH } from './scope.js';
import { newTextsOf } from './transform.js';

export interface Finding {
  /** The rule's name. */
  readonly rule: string;
  readonly message: string;
  readonly severity: Severity;
  readonly match: Match;
}

/** Its `match` is in the text that the rules before its own have left. */
export interface RewriteFinding extends Finding {
  /** Where the match is in the text that was given. */
  readonly loc: Loc;
  /** Takes any other place of the match there, such as that of a capture. */
  readonly original_loc: (loc: Loc) => Loc;
  readonly rewritten: boolean;
  /** Why a rule with a `rewrite` has left the match as it is. */
  readonly skipped: string | null;
  /** `rows.count { }` has become `rows.size { }`, though the pattern does not mention a block. */
  readonly kept_block: boolean;
}

export function findingOf({ rule, found }: RuleMatch): Finding {
  const { match } = found;
  const textOf = (name: string): string | undefined => {
    if (rule.transforms.has(name)) return newTextsOf(rule.transforms, found).get(name)?.spelled;
    return match.captures[name]?.text ?? (name === MATCH ? match.text : undefined);
  };
  return { rule: rule.name, message: filledMessage(rule.message, textOf), severity: rule.severity, match };
}
