// Literals that Ruby accepts, but that do not hold what they seem to.

import { BlankInEscape, FloatOutOfRange } from '../../../../generated/warnings.js';
import { Byte } from '../../../base/source/ascii.js';
import { bytes_to_utf8_lossy, type Complex, type Float, type Str } from '../../../index.js';
import { numberValue } from '../numbers.js';
import type { Report } from './report.js';

/** Any escape, so that `\\` is passed over as one; the group is a blank that a control or meta escape applies to. */
const ESCAPE = /(?:\\(?:c|[CM]-)){1,2}([ \t-\r])|\\./gs;

export function checkRange(report: Report, { value, expression_l }: Float | Complex): void {
  if (isOutOfRange(value, report.version)) report.warn(new FloatOutOfRange(), expression_l);
}

/** Too large for a float, or, before Ruby 3.4, so small that it becomes zero. */
function isOutOfRange(literal: string, version: number): boolean {
  const value = /ri$/.test(literal) ? undefined : numberValue(literal.replace(/i$/, ''));
  if (typeof value !== 'number') return false;
  return !Number.isFinite(value) || (version < 3.4 && value === 0 && /^[^eE]*?[1-9]/.test(literal));
}

export function checkEscapes(report: Report, { value, expression_l }: Str): void {
  const { input } = report.result;
  let at = expression_l.begin;
  while (at < expression_l.end && input[at] !== Byte.Backslash) at++;
  if (at === expression_l.end) return;
  for (const [written, blank] of report.text(expression_l).matchAll(ESCAPE)) {
    if (blank === undefined) continue;
    // In single quotes it is no escape, and stays in the value.
    if (!bytes_to_utf8_lossy(value).includes(written)) report.warn(new BlankInEscape(), expression_l);
    return;
  }
}
