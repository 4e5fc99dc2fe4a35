// Tables of patterns and what the check says of them. Each verdict is Ruby's own.

import * as assert from 'uvu/assert';
import type { SourceEncoding } from '../../src/base/encodings/source-encoding.js';
import { checkRegexp, checkRegexpFragment, type RegexpCheck } from '../../src/base/regexp/check.js';

interface Setting {
  flags?: string;
  source?: SourceEncoding;
  version?: number;
  /** The pattern is a static piece of an interpolated literal. */
  piece?: boolean;
}

export function check(
  pattern: string,
  { flags = '', source = 'utf-8', version = 40, piece }: Setting = {},
): RegexpCheck {
  const bytes = new TextEncoder().encode(pattern);
  if (piece) return { error: checkRegexpFragment(bytes, flags, source, version), names: [] };
  return checkRegexp(bytes, flags, source, version);
}

/** Patterns as written, with white space between them. */
export function list(text: TemplateStringsArray): string[] {
  return text.raw[0].trim().split(/\s+/);
}

export function accepts(patterns: string[], setting?: Setting): void {
  for (const pattern of patterns) assert.is(check(pattern, setting).error, null, `/${pattern}/ is valid`);
}

export function refuses(reason: string, patterns: string[], setting?: Setting): void {
  for (const pattern of patterns) {
    const { error } = check(pattern, setting);
    assert.ok(error?.includes(reason), `/${pattern}/ should fail with "${reason}", not "${error}"`);
  }
}
