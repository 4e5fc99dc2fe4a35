import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Rules } from '../../src/addons/search/index.js';
import { parsed } from '../search/helpers.js';

export { parsed };

export function rulesOf(...rules: object[]): Rules {
  return new Rules({ version: 2, rules });
}

/** In each code, `rule` finds what is between « and », and nothing else. */
export function finds(rule: object, ...codes: string[]): void {
  for (const code of codes) {
    test(`${JSON.stringify(rule)} in ${code}`, () => assertFinds(rulesOf(rule), code));
  }
}

export function assertFinds(rules: Rules, marked: string, parse = parsed): void {
  const findings = rules.check(parse(marked.replace(/[«»]/g, '')));
  const bytes = [...Buffer.from(marked.replace(/[«»]/g, ''))].map((byte) => Buffer.of(byte));
  for (const { loc } of findings.map(({ match }) => match)) {
    bytes[loc.begin] = Buffer.concat([Buffer.from('«'), bytes[loc.begin]]);
    bytes[loc.end - 1] = Buffer.concat([bytes[loc.end - 1], Buffer.from('»')]);
  }
  assert.is(Buffer.concat(bytes).toString(), marked);
}

/** Each case is the code and what it becomes, or the reason for which its match is left. */
export function fixes(rule: object, cases: [string, string | RegExp][]): void {
  for (const [code, expected] of cases) {
    test(`${JSON.stringify(rule)} in ${code}`, () => {
      const { text, findings } = rulesOf(rule).rewrite(parsed(code));
      const reasons = findings.flatMap(({ skipped }) => skipped ?? []).join();
      assert.is(text, expected instanceof RegExp ? code : expected, reasons);
      assert.match(reasons, expected instanceof RegExp ? expected : /^$/);
    });
  }
}
