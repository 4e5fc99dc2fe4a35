// A rule's `examples`: code that it must leave alone, code that it must find, and what it must make of some.

import type { RewriteFinding } from './finding.js';
import type { KeyPath } from './rule-error.js';
import type { Value } from './value.js';

export const EXAMPLE_KEYS = ['good', 'bad', 'fixed'] as const;

export interface Example {
  readonly path: KeyPath;
  readonly code: string;
  /** Says what is wrong with the outcome of the rule on `code`, or gives null. */
  readonly judge: (outcome: { text: string; findings: readonly RewriteFinding[] }) => string | null;
}

export function readExamples(value: Value, rewrites: boolean): Example[] {
  const { good, bad, fixed } = value.fields('`examples`', EXAMPLE_KEYS);
  if (fixed && !rewrites) throw fixed.mistake('`fixed` needs a rule with a `rewrite`');
  return [
    ...(good?.items().map(goodExample) ?? []),
    ...(bad?.items().map(badExample) ?? []),
    ...(fixed?.entries('`fixed`').map(([code, after]) => fixedExample(code, after)) ?? []),
  ];
}

function goodExample(value: Value): Example {
  const code = value.text('an example');
  const judge: Example['judge'] = ({ findings }) =>
    findings.length === 0 ? null : `${quoted(code)} is good, but the rule finds ${quoted(findings[0].match.text)}`;
  return { path: value.path, code, judge };
}

function badExample(value: Value): Example {
  const code = value.text('an example');
  const judge: Example['judge'] = ({ findings }) =>
    findings.length > 0 ? null : `${quoted(code)} is bad, but the rule finds nothing`;
  return { path: value.path, code, judge };
}

function fixedExample(code: string, after: Value): Example {
  const expected = after.text('the fixed code');
  const judge: Example['judge'] = ({ text, findings }) => {
    // A block of YAML ends in a line break, and a value on one line does not.
    if (text.trimEnd() === expected.trimEnd()) return null;
    const reason = findings.length === 0 ? 'the rule finds nothing' : findings.find(({ skipped }) => skipped)?.skipped;
    const outcome = text === code ? 'stays as it is' : `becomes ${quoted(text)}`;
    return `${quoted(code)} should become ${quoted(expected)}, but ${outcome}${reason ? `: ${reason}` : ''}`;
  };
  return { path: after.path, code, judge };
}

export function quoted(code: string): string {
  return `\`${code.trimEnd().replace(/\r?\n/g, '\\n')}\``;
}
