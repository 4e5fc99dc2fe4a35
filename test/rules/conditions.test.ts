import { test } from 'uvu';
import { finds, fixes } from './helpers.js';

// The parts, in the rule and under a hole.
finds({ pattern: '$X', type: 'Str', text: 'http:' }, 'a(«"http://x"», "https://x", :"http:")');
finds({ pattern: 'go($X)', where: { X: { type: ['Sym', 'Str'] } } }, '«go(:a)»; «go("a")»; go(a)');
finds({ pattern: 'go($X)', where: { X: { text: ['^a', 'z\\z'] } } }, '«go(ab)»; «go(yz)»; go(za)');
finds({ pattern: 'go($X)', where: { $X: ['nil', { type: 'Int' }] } }, '«go(nil)»; «go(1)»; go(a)');
finds({ pattern: 'go($X)', not: ['go(1)', 'go(2)'] }, 'go(1); go(2); «go(3)»');
finds({ pattern: 'go($X, $Y)', not: { where: { X: '1', Y: '2' } } }, 'go(1, 2); «go(1, 1)»');
finds(
  { pattern: 'go($X)', where: { X: { pattern: '$R.all', where: { R: { type: 'Const' } } } } },
  '«go(User.all)»; go(users.all)',
);
finds({ pattern: 'go($X)', where: { X: { has: 'params' } } }, '«go(params)»; «go("#{params[:a]}")»; go(a)');
finds({ pattern: 'go($X)', has: 'params' }, '«go(<<~A)»\n  #{params}\nA\n');
finds({ pattern: 'go($_)', has: { type: 'Int', inside: '[$$$]' } }, '«go([1])»; go(1); [«go(2)»]');
finds({ pattern: 'go($X)', where: { X: { inside: 'go($_)' } } }, '«go(1)»');
finds({ pattern: '$_.$M = $_', where: { M: { inside: { type: 'Def' } } } }, 'a.b = 1; def c; «d.e = 2»; end');
finds({ pattern: '$X.count', not_inside: { type: 'Def' } }, '«a.count»; def b = c.count');
finds(
  { pattern: 'go($X)', where: { X: '$_.count(&nil)' }, not_has: '$_.sum(&nil)' },
  '«go(a.sum { }.count)»; go(a.sum.count)',
);

// A name is no node.
finds({ pattern: '$_.$M', where: { M: ['first', 'self'] } }, '«a.first»; «a.self»; a.last');
finds({ pattern: 'each { |$V| $$$ }', where: { V: 'i' } }, '«each { |i| }»; each { |j| }');

// `type` and `pattern` hold for each node of a list, and `has` for any.
finds({ pattern: 'go($$$A)', where: { A: { type: 'Int' } } }, '«go»; «go(1, 2)»; go(1, a)');
finds(
  { pattern: 'go($$$A)', where: { A: { pattern: '$R.id', where: { R: { type: 'Ivar' } } } } },
  '«go(@a.id, @b.id)»; go(@a.id, b.id)',
);
finds(
  { pattern: 'has_many($$$ARGS)', where: { $$$ARGS: { not_has: 'dependent: $_' } } },
  '«has_many :a»; «has_many :a, as: :b»; has_many :a, as: :b, dependent: :destroy',
);
finds({ pattern: 'go($$$A, z: 1)', where: { A: { type: 'Pair' } } }, '«go(a: 1, z: 1)»; go(a, z: 1)');
finds({ pattern: 'def $_; $$$B; end', where: { B: { has: 'a; b' } } }, '«def x; a; b; c; end»; def y; a; c; b; end');

// A hole means the same code throughout a rule.
finds(
  { pattern: '$B.call', inside: 'def $_($$$, &$B) $$$ end' },
  'def a(other, &block) «block.call»; other.call end; def b(block) block.call end',
);
finds(
  { pattern: 'def $NAME($$$) $$$BODY end', where: { BODY: { has: '$NAME($$$)' } } },
  '«def a(n) = a(n - 1)»; def b(n) = a(n)',
);
finds({ pattern: 'go($X, $Y)', where: { X: { not: '$Y' } } }, 'go(a.b, a.b()); «go(a, b)»');
finds({ pattern: 'go($$$A)', inside: 'def $_($$$A) $$$ end' }, 'def a(x, y) «go(x, y)»; go(x); go(y, x) end');
finds(
  { pattern: 'save', inside: { pattern: 'with($L) { $$$ }', not_has: '$L.unlock' } },
  'with(a) { «save»; b.unlock }; with(a) { save; a.unlock }',
);
finds({ pattern: 'go($$$)', has: 'a($Y)', inside: 'b($Y) { $$$ }' }, 'b(1) { «go(a(2))» }');

// `$MATCH` is the match itself, and no code that is equal to it.
finds({ pattern: '$_.nil?', not_inside: '!$MATCH' }, '!a.nil?; «a.nil?»; !(«a.nil?» && b)');
finds({ pattern: 'find', not_inside: '$MATCH || $_' }, 'find || «find»');
finds({ pattern: 'save', inside: 'def $_($$$) $$$; $MATCH end' }, 'def a; save; «save»; end; def b = «save»');
finds(
  { pattern: 'def $_($$$) $$$ end', inside: 'private; $$$; $MATCH' },
  'class A; def a; end; private; «def b; end»; «def c; end»; end',
  'def a; end; private; «def b; end»',
);
finds({ pattern: 'a: $_', inside: 'go($$$, $MATCH, $$$)' }, 'go(1, b: 1, «a: 2»); stop(a: 2); go(b: { a: 2 })');
finds({ pattern: 'a; b', inside: 'def $_; $MATCH; end' }, 'def x; «a; b»; end; def y; a; b; c; end');
finds({ pattern: 'go($_)', where: { MATCH: { text: '1' } } }, '«go(1)»; go(2)');
finds({ pattern: 'save', inside: 'lock; $$$; unlock' }, 'save; lock; if a then «save» end; unlock; save');
fixes({ pattern: 'go($_)', rewrite: 'log { $MATCH }' }, [['go(go 1)', 'log { go(log { go 1 }) }']]);
fixes({ pattern: '$_.go', also: 'safe_navigation', rewrite: 'log($MATCH)' }, [['a&.go', 'log(a&.go)']]);
fixes({ pattern: '$A + $B', rewrite: '$MATCH.round' }, [['p a + b', 'p (a + b).round']]);
fixes({ pattern: 'a; b', rewrite: 'lock { $MATCH }' }, [['a; b; c', 'lock { a; b }; c']]);

// `also` holds for the patterns of conditions too.
finds({ pattern: 'go($X)', also: 'root_scope', where: { X: 'File' } }, '«go(::File)»; go(A::File)');
finds({ pattern: '$X.go', also: 'no_receiver', where: { X: { type: 'Const' } } }, '«A.go»; go');
finds({ pattern: '$X.go', also: 'no_receiver', where: { X: { not: 'a' } } }, '«b.go»; «go»; a.go');

// The one walk finds each kind of pattern.
finds(
  { pattern: ['$_[0]', '$_.a = $_', '$_ =~ $_', 'each { $$$ }', '@b', 'C', '\\$LOAD_PATH', 'd', '$_ && $_'] },
  '«x[0]»; «x.[](0)»; «x.a = 1»; «/(?<n>)/ =~ x»; «each { it }»; «@b»; «C»; «$LOAD_PATH»; d = 1; «d»; «x && y»',
);
finds({ pattern: ['go(1)', 'go($_)'] }, '«go(1)»; «go(2)»');

test.run();
