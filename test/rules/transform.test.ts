import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fixes, parsed, rulesOf } from './helpers.js';

const NO_TEXT = /is no name, symbol, constant or string without interpolation/;
const NO_FIT = /the new text does not fit its place/;

/** `go(TEXT)` to `template`, in which `$NEW` is made of that text. */
function makes(transform: object, template: string, cases: [string, string | RegExp][]): void {
  fixes(
    { pattern: 'go($OLD)', transform: { NEW: { from: 'OLD', ...transform } }, rewrite: template },
    cases.map(([text, expected]) => [`go(${text})`, expected]),
  );
}

fixes(
  {
    pattern: '$MODEL.$FINDER($VALUE)',
    also: 'safe_navigation',
    where: { FINDER: { text: '^find_by_' } },
    transform: { COLUMN: { from: 'FINDER', replace: '^find_by_', with: '' } },
    rewrite: '$MODEL.find_by($COLUMN: $VALUE)',
  },
  [
    ['a&.find_by_größe B.find_by_id(1)', 'a&.find_by größe: B.find_by(id: 1)'],
    ['a.find_by_2fa(1)', /`\$COLUMN` would be "2fa", which is no name/],
  ],
);

makes({ as: 'symbol' }, 'to($NEW)', [
  ['"a"', 'to(:a)'],
  ["'a b'", 'to(:"a b")'],
  ["'#{a}\\n\"'", 'to(:"\\#{a}\\\\n\\"")'],
  ['"$X"', 'to(:$X)'],
  ['"a" "b"', 'to(:ab)'],
  ['A::B', 'to(:"A::B")'],
  ['"a#{b}"', NO_TEXT],
  ['"\\xff"', NO_TEXT],
  ['name', NO_TEXT],
  ['1', NO_TEXT],
]);
makes({ as: 'string' }, 'to($NEW)', [
  [':"a\\tb"', 'to("a\\tb")'],
  [':"$OLD"', 'to("$OLD")'],
]);
makes({ as: 'string' }, 'to($NEW: :$NEW)', [
  [':a', 'to(a: :a)'],
  [':"a b"', 'to("a b": :"a b")'],
]);
makes({ as: 'string' }, 'to(:$NEW).$NEW', [
  [':a', 'to(:a).a'],
  ['"a; exit"', NO_FIT],
]);
makes({ case: 'camel', as: 'constant' }, '$NEW.new', [
  [':line_item', 'LineItem.new'],
  ['"Shop::Cart"', 'Shop::Cart.new'],
  ['"1a"', /which is no constant/],
]);
makes({ case: 'snake' }, 'a.$NEW', [['HTTPServer2Go', 'a.http_server2_go']]);
makes({ case: 'upper', as: 'string' }, 'ENV[$NEW]', [[':é_a', 'ENV["É_A"]']]);
makes({ replace: '(\\w)-', with: '$1$$', case: 'lower', as: 'string' }, '$NEW', [['"A-B-C"', '"a$b$c"']]);
makes({}, '$NEW(1)', [
  [':a', 'a(1)'],
  [':a=', NO_FIT],
  [':yield', NO_FIT],
]);
makes({}, 'p $NEW', [[':nil', NO_FIT]]);
makes({}, 'def $NEW=(value); end; def $NEW; end', [[':a', 'def a=(value); end; def a; end']]);
makes({}, 'stop', [['1', 'stop']]);

fixes(
  {
    pattern: 'go($A)',
    transform: { B: { from: 'A', replace: '^has_', with: '' }, C: { from: 'B', case: 'upper', as: 'symbol' } },
    rewrite: 'go($B: $C)',
  },
  [['go(:has_key)', 'go(key: :KEY)']],
);

test('a message shows the text of each hole on one line, and other dollars stay', () => {
  const rules = rulesOf({
    pattern: 'go($NAME, $$$REST)',
    transform: { NEW: { from: 'NAME', as: 'string' } },
    message: '$NAME, $NEW and `$$$REST` of\n  $MATCH: not $OTHER, $1, $stdout, $NAMES or \\$NAME\n',
  });
  assert.is(
    rules.check(parsed('go(:a, "$NAME $&",\n   2)'))[0].message,
    ':a, "a" and `"$NAME $&", 2` of go(:a, "$NAME $&", 2): not $OTHER, $1, $stdout, $NAMES or $NAME',
  );
});

test('a rule without a message shows its pattern, holes and all', () => {
  assert.is(rulesOf({ pattern: 'go($X)' }).check(parsed('go(1)'))[0].message, 'this matches `go($X)`');
});

test.run();
