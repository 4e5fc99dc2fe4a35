// Only what differs changes: the file keeps its spelling, its lines and its comments.

import { test } from 'uvu';
import { rewrites } from './helpers.js';

// What pattern and template spell alike

rewrites('$X.create($$$A)', '$X.make($$$A)', [
  ['Job.create; Job.create(); Job.create 1; Job::create( 1 )', 'Job.make; Job.make(); Job.make 1; Job::make( 1 )'],
  ['Job\n  .create( # a\n    b, # b\n    c,\n  ) # d', 'Job\n  .make( # a\n    b, # b\n    c,\n  ) # d'],
]);
rewrites('$X.detect { |$$$P| $$$B }', '$X.find { |$$$P| $$$B }', [
  ['a.detect do |b|\n\n   c\n end', 'a.find do |b|\n\n   c\n end'],
  ['a.detect{it}', 'a.find{it}'],
]);
rewrites('$X.select { |$$$P| $$$B }.size', '$X.count { |$$$P| $$$B }', [
  ['a\n  .select do |b|\n    b\n  end\n  .size', 'a\n  .count do |b|\n    b\n  end'],
]);
rewrites('"grey"', '"gray"', [[`f('grey', "grey", %w[grey], %q(grey))`, `f('gray', "gray", %w[gray], %q(gray))`]]);
rewrites('"a"', `"it's"`, [[`f('a')`, `f("it's")`]]);
rewrites('ttl: $V', 'expires: $V', [
  ['f(:ttl  => 1); f(ttl:); f("ttl": 1)', 'f(:expires  => 1); f(expires: ttl); f("expires": 1)'],
]);
rewrites('$K => $V', '$K => $V.dup', [['f(a: 1, b:, "c"=>2)', 'f(a: 1.dup, b: b.dup, "c"=>2.dup)']]);
rewrites('$K => $V', '$V => $K', [['f(a: 1)', 'f(1 => :a)']]);
rewrites('unless $C then $$$A end', 'if !$C then $$$A end', [['unless a\n  b\nend', 'if !a\n  b\nend']]);
rewrites('$X.length(&nil)', '$X.size(&nil)', [['a.length; a.length { }', 'a.size; a.length { }']]);

// What they spell differently, and a template that is the pattern

rewrites('warn $$$A', 'warn($$$A)', [['warn a,\n     b\nwarn', 'warn(a,\n     b)\nwarn']]);
rewrites('warn($$$A)', 'warn $$$A', [['warn(a)', 'warn a']]);
rewrites('loop { $$$B }', 'loop { $$$B }', [['loop do\n  a\nend', 'loop {\n  a\n}']]);
rewrites(':$K => $V', '$K: $V', [['f(:a  => 1, :"b c" => 2, d:)', 'f(a: 1, "b c": 2, d:)']]);
rewrites('lambda { |$$$P| $$$B }', '->($$$P) { $$$B }', [
  ['lambda { a }; lambda do |b|\n  b\nend', '-> { a }; ->(b) do\n  b\nend'],
]);
rewrites('$X.order($$$A)', '$X.order($$$A).last', [['Job.order :id', 'Job.order(:id).last']]);

// Items that come and go

rewrites('$X.save($$$A)', '$X.save($$$A, touch: false)', [
  ['a.save; a.save 1', 'a.save(touch: false); a.save 1, touch: false'],
  ['a.save(\n  1,\n  2, # two\n)', 'a.save(\n  1,\n  2, # two\n  touch: false,\n)'],
]);
rewrites('$X.save(touch: true, $$$R)', '$X.save($$$R)', [
  ['a.save(touch: true); a.save touch: true, b: 1', 'a.save; a.save b: 1'],
  ['a.save(\n  # why\n  touch: true, # old\n  b: 1 # stays\n)', 'a.save(\n  b: 1 # stays\n)'],
]);
rewrites('[$$$A]', '[$$$A, "z"]', [['%w[a b]; %i[a]; %w[\n  a\n]', '%w[a b z]; [:a, "z"]; %w[\n  a\n  z\n]']]);
rewrites('def $N($$$P) $$$B end', 'def $N($$$P, user) log; $$$B end', [
  ['def a\n  # why\n  b\nend', 'def a(user)\n  log\n  # why\n  b\nend'],
  ['def a(&b)\nend', 'def a(user, &b)\n  log\nend'],
]);
rewrites('legacy: $_', '', [
  ['f(legacy: 1, a: 2); f(1, legacy: 2); f legacy: 3', 'f(a: 2); f(1); f'],
  ['{\n  a: 1, # a\n  # why\n  legacy: 2, # b\n  c: 3\n}', '{\n  a: 1, # a\n  c: 3\n}'],
]);
rewrites('trace($$$)', '', [
  ['a\n# why\ntrace(1) # note\ntrace do\n  "#{b}"\nend\nc', 'a\nc'],
  ['trace(1) do\n  save\nend', 'trace(1) do\n  save\nend', /has a block.*would be dropped/],
  ['a; trace; trace\nf { trace; b }', 'a\nf { b }'],
  [
    '# rubocop:disable Lint/Trace\ntrace\n# rubocop:enable Lint/Trace\n',
    '# rubocop:disable Lint/Trace\n# rubocop:enable Lint/Trace\n',
  ],
]);

// Lines that move to another depth

rewrites('if new? then $$$A end', '$$$A', [
  ['  if new?\n    a(1,\n      2)\n\n    if new?\n      b\n      c\n    end\n  end', '  a(1,\n    2)\n\n  b\n  c'],
  [
    'if new?\n  a "b\n  c"\n=begin\n  d\n=end\n  e <<~F\n    g\n  F\n  h\nend',
    'a "b\n  c"\n=begin\n  d\n=end\ne <<~F\n    g\n  F\nh',
  ],
]);
rewrites('def $N() $$$B end', 'def $N() lock { $$$B } end', [
  ['def a() b end', 'def a() lock { b } end'],
  ['def a\n\tb(1,\n\t  2)\nend', 'def a\n\tlock {\n\t\tb(1,\n\t\t  2)\n\t}\nend'],
  ['def a\r\n    b\r\n    c\r\nend\r\n', 'def a\r\n    lock {\r\n        b\r\n        c\r\n    }\r\nend\r\n'],
]);
rewrites('lock { $$$B }', '$$$B', [
  ['  n = lock do\n    a # why\n    b\n  end', '  n = (\n    a # why\n    b\n  )'],
  ['n = lock { a; b }', 'n = (a; b)'],
]);
rewrites('fail $E.new($$$A)', 'fail $E, $$$A', [
  ['  fail Gone.new(\n    id: 1,\n    at: 2\n  )', '  fail Gone,\n    id: 1,\n    at: 2'],
  ['fail Gone.new(\n  a,\n  b\n)', 'fail Gone,\n  a,\n  b'],
]);
rewrites('$A if $C', 'if $C then $A end', [['  go(1,\n    2) if a', '  if a\n    go(1,\n      2)\n  end']]);
rewrites('run($X)', 'run(<<~SQL)\n  #{$X}\nSQL', [['  run(a)\n', '  run(<<~SQL)\n    #{a}\n  SQL\n']]);

// Keywords that become a value

rewrites('post($A, $P)', 'post($A, params: $P)', [
  ['post :save, name: n, **rest', 'post :save, params: { name: n, **rest }'],
  ['post :save, { name: n }', 'post :save, params: { name: n }'],
  ['post :save, a: 1,\n            b: 2', 'post :save, params: { a: 1,\n                      b: 2 }'],
  [
    'post(\n  :save,\n  a: 1, # one\n  b: 2, # two\n)',
    'post(\n  :save,\n  params: {\n    a: 1, # one\n    b: 2, # two\n  },\n)',
  ],
]);
rewrites('same($A, $B)', 'same($B, $A)', [['same x, k: 1', 'same({ k: 1 }, x)']]);
rewrites('load($X)', 'load($X, safe: true)', [['load(a: 1)', 'load(a: 1, safe: true)']]);

// A list with an item on each line

rewrites('input.take(:$K).allow($$$A)', 'input.check($K: [$$$A])', [
  ['input.take(:job).allow(:id, :at)', 'input.check(job: [:id, :at])'],
  ['input.take(:job).allow(\n  :id\n)', 'input.check(job: [\n  :id\n])'],
  [
    '  input.take(:job).allow(\n    :id, # why\n    # when\n    :at,\n  )',
    '  input.check(job: [\n    :id, # why\n    # when\n    :at,\n  ])',
  ],
  ['input\n  .take(:job)\n  .allow(\n    :id,\n    :at\n  )', 'input\n  .check(job: [\n    :id,\n    :at\n  ])'],
]);

// Lines that are aligned with an argument

rewrites('$X.assign_all($$$A)', '$X.set($$$A)', [
  ['é.assign_all(a,\n             b(1,\n               2))', 'é.set(a,\n      b(1,\n        2))'],
  ['x.assign_all a: 1,\n             # why\n             b: 2', 'x.set a: 1,\n      # why\n      b: 2'],
  ['x.assign_all 0, a: 1,\n                b: 2', 'x.set 0, a: 1,\n         b: 2'],
  ['x.assign_all a: 1,\n  b: 2', 'x.set a: 1,\n  b: 2'],
  ['p x.assign_all, f(1,\n                  2)', 'p x.set, f(1,\n           2)'],
  ['\tx.assign_all a,\n\t             b\n\tc', '\tx.set a,\n\t      b\n\tc'],
  [
    'x.assign_all(a,\r\n             "b\r\n             c"\r\n            )\r\n',
    'x.set(a,\r\n      "b\r\n             c"\r\n     )\r\n',
  ],
]);
rewrites('set($$$A)', 'assign($$$A)', [
  ['set(a: 1,\n    b: 2)', 'assign(a: 1,\n       b: 2)'],
  ['set(a,\n    b)', 'assign(a,\n    b)'],
]);
rewrites('save($$$A)', 'go($$$A, z)', [['save(a,\n     b)', 'go(a,\n   b,\n   z)']]);
rewrites('save($$$A)', 'go(z, $$$A)', [['save(a,\n     b)', 'go(z,\n   a,\n   b)']]);
rewrites('save($_, $$$A)', 'go($$$A)', [['save(a,\n     b,\n     c)', 'go(b,\n   c)']]);
rewrites('save($$$A)', 'save([$$$A])', [['save(a,\n     b)', 'save([a,\n      b])']]);

// Comments

rewrites('$X.map { |$V| $V.$M }', '$X.pluck(:$M)', [
  ['  jobs.map do |job|\n    # Not the key.\n    job.id\n  end', '  # Not the key.\n  jobs.pluck(:id)'],
]);
rewrites('$X.map { |$V| $V.id }', '$X.ids', [
  ['jobs.map do |job|\n  # above\n  job.id # beside\n  # below\nend', '# above\njobs.ids # beside\n# below'],
]);
rewrites('span(from: $A, end: $B)', 'span(end: $B, from: $A)', [
  ['span(\n  from: 1,\n  # Not included.\n  end: 2\n)', 'span(\n  # Not included.\n  end: 2,\n  from: 1\n)'],
]);

rewrites('unless $C then $A end', '$A unless $C', [
  ['unless a # rubocop:disable Style/Not\n  # why\n  b\nend\nc', '# why\nb unless a # rubocop:disable Style/Not\nc'],
  ['unless a # one\n  b # two\nend', 'unless a # one\n  b # two\nend', /two comments/],
]);
rewrites('if !$C then $$$A else $$$B end', 'if $C then $$$B else $$$A end', [
  [
    'if !a # top\n  # one\n  b # 1\nelse\n  c # 2\n  # tail\nend',
    'if a # top\n  c # 2\n  # tail\nelse\n  # one\n  b # 1\nend',
  ],
]);
rewrites('if old? then $$$ else $$$B end', '$$$B', [
  ['if old? # flag\n  # one\n  a # 1\n  # tail\nelse\n  # two\n\n  b # 2\n  # last\nend\n', '# two\n\nb # 2\n# last\n'],
]);
rewrites('open; close', 'close; open', [['# a\nopen # 1\n\n# b\nclose # 2\n', '# b\nclose # 2\n\n# a\nopen # 1\n']]);
rewrites('$X.nil?', '$X == nil', [
  ['\ufeffa\n  # why\n  .nil?', '\ufeff# why\na == nil'],
  ['f(a # why\n  .nil?, b)', 'f(a == nil, b) # why'],
]);
rewrites('f($_)', 'g', [['f([1, # one\n=begin\n=end\n2])', 'g']]);
rewrites('f($X)', 'g($X) # new', [['f(1)\nf(2) if a', 'g(1) # new\ng(2) if a # new']]);

test.run();
