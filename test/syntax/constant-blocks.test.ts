// Where `A::B { }` may stand. Each verdict is that of Ruby 3.3, 3.4, 4.0 and 4.1.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, ruby_versions } from '../../src/index.js';

const PLACES = {
  '3.3 3.4 4.0 4.1':
    'X | a = b = X | a, b = X | a.b += X | a[1] = X | m X | [m(X)] | a[X] | a[X] = 1 | super(X) | !X | [not(X)] | ' +
    '1 and X | X if 1 | 1 if X | while X do end | def f = X | a = X rescue 1 | [(X)] | ["#{X}"] | [m { X }] | defined?(X)',
  '3.4 4.0 4.1': 'm X, 1 | m(X, &b) | a = X, 1 | if a += X then end',
  '3.4 4.0': 'X.a | X::C | X[1] | X + 1 | X && 1 | X..1 | X ? 1 : 2 | X in a | X.a = 1 | a = X.b | m(X => 1) | !X.a',
  '':
    '[X] | [X.a] | [a = X] | 1 + X | -X | 1 && X | c ? X : 2 | m 1, X | m(*X) | m(&X) | m(a: X) | m(a = X) | ' +
    '{ X => 1 } | a = 1, X | def f(z = X) end | defined? X | case 1 when X then end | begin; rescue X; end',
};

for (const [versions, places] of Object.entries(PLACES)) {
  for (const place of places.split(' | ')) {
    test(place, () => {
      const code = place.replace('X', 'Kit::Box { }');
      assert.is(ruby_versions.filter((ruby_version) => parse(code, { ruby_version }).ast).join(' '), versions);
    });
  }
}

test('a recovered tree keeps the call, and reports it once', () => {
  const { ast, diagnostics } = parse('def a\n  [Kit::Box { }]\nend\ndef b = 1', { recover: true });
  assert.equal([ast.statements[0].body.elements[0].type, diagnostics.length], ['Block', 1]);
});

test('at the start of a long chain', () => {
  assert.ok(parse(`Kit::Box { }${'.a'.repeat(50_000)}`).ast);
});

test.run();
