import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Pattern } from '../../src/addons/search/index.js';
import { parse } from '../../src/index.js';

export function parsed(code, options = {}) {
  const result = parse(code, options);
  assert.equal(
    result.diagnostics.filter(({ level }) => level === 'error').map(({ message }) => message.text),
    [],
    `in ${code}`,
  );
  return result;
}

/** `pattern` matches all of each of `matching` first, and nothing in `others`. */
export function matches(pattern: string, matching: string[], others: string[] = []): void {
  test(`${pattern}`, () => {
    const compiled = new Pattern(pattern);
    for (const code of matching) {
      const expected = /«(.*)»/s.exec(code)?.[1] ?? code;
      const plain = code.replace(/[«»]/g, '');
      assert.is(compiled.find_all(parsed(plain))[0]?.text, expected, `in ${code}`);
      assert.ok(compiled.may_match(plain) && compiled.may_match(Buffer.from(plain)), `may match ${code}`);
    }
    for (const code of others) assert.is(compiled.find_all(parsed(code))[0]?.text, undefined, `in ${code}`);
  });
}

export function captures(pattern: string, code: string, expected: Record<string, string>): void {
  test(`${pattern} in ${code}`, () => {
    const [match] = new Pattern(pattern).find_all(parsed(code));
    const found = Object.entries(match.captures).map(([name, { text }]) => [name, text]);
    assert.equal(Object.fromEntries(found), expected);
  });
}

export function rewritten(pattern: string, template, code: string, options = {}) {
  const { rewriter, skipped, rewritten } = new Pattern(pattern).rewrite(parsed(code), template, options);
  return { text: rewriter.to_string(), reasons: skipped.map(({ reason }) => reason), count: rewritten.length };
}

/** Each case is the code before and after, and then the reasons for the matches that are left. */
export function rewrites(pattern: string, template: string, cases: [string, string, ...RegExp[]][]): void {
  for (const [before, after, ...expected] of cases) {
    test(`${pattern} to ${template} in ${before}`, () => {
      const { text, reasons } = rewritten(pattern, template, before);
      assert.is(text, after, reasons.join());
      assert.is(reasons.length, expected.length, reasons.join());
      for (const [index, reason] of expected.entries()) assert.match(reasons[index], reason);
    });
  }
}
