// After any edit of a statement, the text parses to the tree that was meant.
// For a longer run with other inputs, set FUZZ_RUNS and FUZZ_SEED.

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { find_all, parse, Rewriter } from '../../src/index.js';
import { findStatements, keyOf } from '../../src/tools/rewrite/statements.js';
import { EDITS, editStatement, shape } from './meant.js';

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
  includeErrorInReport: true,
};

/** Code in which each heredoc's body still stands at its opener, between `«` and `»`. */
const { statements: unlaid } = fc.letrec<Record<'heredoc' | 'value' | 'statement' | 'statements', string>>((tie) => {
  const some = (...options: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
    fc.oneof({ maxDepth: 5, depthIdentifier: 'code' }, ...options);
  const filled = (templates: string[], ...holes: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
    fc
      .tuple(fc.constantFrom(...templates), ...holes)
      .map(([template, ...texts]) => template.replace(/\$(\d)/g, (_, n) => texts[n]));
  return {
    heredoc: some(
      fc.constantFrom('<<A«exit 1\nA\n»', "<<-'B'«  #{ end\n;\n  B\n»", '<<~A«A\n»', '<<~`C`«  é\n\n    # x\n  C\n»'),
      filled(['<<D«x #{$0} y\nD\n»', '<<-E«#{$0}\nz\n E\n»'], tie('statements')),
    ),
    value: some(
      fc.constantFrom('1', '"p\n  q"', '[\n2]', ':é'),
      tie('heredoc'),
      tie('heredoc'),
      filled(['f($0, $1)', '[$0,\n$1]', '"#{$0}#{$1}"'], tie('value'), tie('value')),
    ),
    statement: some(
      fc.constantFrom('a', 'b.c'),
      filled(['put($0)', 'v = $0', 'put $0 if ok', 'put($0).\n  more'], tie('value')),
      filled(
        ['if $0\n  $1\nend', 'put($0) { $1 }', 'put($0) do\n  $1\nrescue\n  a\nend'],
        tie('value'),
        tie('statements'),
      ),
    ),
    statements: some(
      tie('statement'),
      filled(
        ['$0\n$1', '$0; $1', '$0 # c\n\n  # d\n  $1', '$0;\n=begin\n=end\n$1'],
        tie('statement'),
        tie('statements'),
      ),
    ),
  };
});

/** Puts each body below the line of its opener. */
function layOut(code: string): string {
  const levels = [{ text: '', waiting: '' }];
  for (const character of `${code}\n`) {
    const level = levels[levels.length - 1];
    if (character === '«') levels.push({ text: '', waiting: '' });
    else if (character === '»') levels[levels.length - 2].waiting += levels.pop()?.text;
    else if (character !== '\n') level.text += character;
    else [level.text, level.waiting] = [`${level.text}\n${level.waiting}`, ''];
  }
  return levels[0].text;
}

const WAYS_TO_SAVE = [
  (code: string) => code,
  (code: string) => code.slice(0, -1),
  (code: string) => `${code}__END__\nA\n`,
  (code: string) => `\ufeff${code.replaceAll('\n', '\r\n')}`,
];

const program = fc
  .tuple(unlaid, unlaid, fc.constantFrom(...WAYS_TO_SAVE))
  .map(([a, b, save]) => save(layOut(`${a}\n${b}`)));
const newText = fc.constantFrom('n', 'n(1,\n2)', 'n <<N\nn\nN', 'n(<<M, <<~N)\nM\n  #{<<M}\nm\nM\nN');

for (const edit of EDITS) {
  test(edit, () => {
    const holds = fc.property(program, fc.nat(), fc.nat(), newText, (code, first, second, text) => {
      const result = parse(code);
      assert.equal(result.diagnostics, []);
      const keys = findStatements(result.input, result.ast);
      const statements = find_all(result.ast, (node) => keys.has(keyOf(node)));
      const [node, other] = [first, second].map((index) => statements[index % statements.length]);
      if (edit.startsWith('move') && node !== other && find_all(node, (below) => below === other).length > 0) {
        assert.throws(() => editStatement(result, edit, node, other, text), /into itself/);
        return;
      }
      const { bytes, edits, meant } = editStatement(result, edit, node, other, text);
      assert.equal(shape(parse(bytes).ast), meant, JSON.stringify(Buffer.from(bytes).toString()));
      const patched = edits.reduceRight(
        (input, { loc, text }) =>
          Buffer.concat([input.subarray(0, loc.begin), Buffer.from(text), input.subarray(loc.end)]),
        Buffer.from(result.input),
      );
      assert.is(patched.toString(), Buffer.from(bytes).toString());
      assert.ok(edits.every(({ loc }, index) => index === 0 || edits[index - 1].loc.end < loc.begin));
    });
    fc.assert(holds, settings);
  });
}

test('edits by location are exact, whatever they do to heredocs, also in a broken file', () => {
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom('', 'x', '\n', '<<A\n')), { maxLength: 6 });
  const holds = fc.property(program, fc.option(fc.nat()), cuts, (whole, lostLine, edits) => {
    const lines = whole.replace(/[^\0-\x7f]/g, '').split('\n');
    const code = (lostLine === null ? lines : lines.toSpliced(lostLine % lines.length, 1)).join('\n');
    const result = parse(code, { recover: true });
    const rewriter = new Rewriter(result);
    // An edit of a node, though it changes nothing, has every body lifted and laid out again.
    if (result.ast) rewriter.insert_before(result.ast, '');
    let at = result.ast?.expression_l.begin ?? 0;
    let expected = code.slice(0, at);
    for (const [gap, length, text] of edits) {
      const begin = at + (gap % (code.length - at + 1));
      const end = Math.min(begin + length, code.length);
      rewriter.replace({ begin, end }, text);
      [expected, at] = [expected + code.slice(at, begin) + text, end];
    }
    assert.is(rewriter.to_string(), expected + code.slice(at));
  });
  fc.assert(holds, settings);
});

test.run();
