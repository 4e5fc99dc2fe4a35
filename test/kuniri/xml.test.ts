import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { class_names, outline_to_kuniri, to_kuniri, to_outline } from '../../src/addons/kuniri/index.js';
import { parse } from '../../src/index.js';

const HEADER = '<?xml version="1.0" encoding="UTF-8"?>\n';

const shop = parse(`module Shop
  # A cart.
  class Cart < Base
    def add(item) = items.each { |i| i if Line.new }
    # Its owner.
    attr_reader :owner
    def initialize; end
    @open = true
  end
  def self.open; end
  LIMIT = 3
end
exit unless ok
require "json"
`);

test('the whole document, grouped by kind', () => {
  assert.fixture(
    to_kuniri(shop, { known_classes: ['Shop::Line'] }),
    `${HEADER}<kuniri>
  <externRequirementData name="json"/>
  <moduleData name="Shop"/>
  <globalVariableData name="LIMIT" value="3"/>
  <unless expression="ok" level="0"/>
  <functionData name="self.open" visibility="public">
  </functionData>
  <classData name="Cart" visibility="public">
    <commentData text="A cart."/>
    <aggregationData name="Line"/>
    <inheritanceData name="Base"/>
    <attributeData name="owner" visibility="public">
      <commentData text="Its owner."/>
    </attributeData>
    <attributeData name="open" value="true" visibility="public"/>
    <constructorData name="initialize" visibility="public">
    </constructorData>
    <methodData name="add" visibility="public">
      <parameterData name="item"/>
      <lamda_block expression="EACH" level="0" parameters="i"/>
      <if expression="Line.new" level="1"/>
    </methodData>
  </classData>
</kuniri>
`,
  );
});

test('short names', () => {
  assert.fixture(
    to_kuniri(shop, { known_classes: ['Line'], short_names: true }),
    `${HEADER}<kr>
<et n="json"/>
<mo n="Shop"/>
<gl n="LIMIT" value="3"/>
<unless e="ok" l="0"/>
<functionData n="self.open" v="public">
</functionData>
<cl n="Cart" v="public">
<cm text="A cart."/>
<ag n="Line"/>
<ih n="Base"/>
<at n="owner" v="public">
<cm text="Its owner."/>
</at>
<at n="open" value="true" v="public"/>
<cn n="initialize" v="public">
</cn>
<mt n="add" v="public">
<pr n="item"/>
<lamda_block e="EACH" l="0" parameters="i"/>
<if e="Line.new" l="1"/>
</mt>
</cl>
</kr>
`,
  );
});

test('the outline knows where each item is, and survives JSON', () => {
  const outline = to_outline(shop);
  const [cart] = outline.classes;
  const [add] = cart.methods;
  const items = [outline.globals[0], cart.attributes[0], cart.instantiations[0], add.parameters[0], add.flow[1]];
  assert.equal(
    items.map(({ loc, enclosing }) => [shop.source.text(loc), enclosing]),
    [
      ['LIMIT = 3', 'Shop'],
      [':owner', 'Shop::Cart'],
      ['Line.new', 'Shop::Cart'],
      ['item', 'Shop::Cart'],
      ['i if Line.new', 'Shop::Cart'],
    ],
  );
  assert.equal([cart.full_name, cart.enclosing, outline.modules[0].enclosing], ['Shop::Cart', 'Shop', null]);
  assert.is(outline_to_kuniri(JSON.parse(JSON.stringify(outline))), to_kuniri(shop));
});

test('class_names lists last segments once', () => {
  const names = class_names(parse('class A::B; C::D.new; end; class B; end; module M; D&.new; E.new; f.new; end'));
  assert.equal(names, { defined: ['B'], instantiated: ['D', 'E'] });
});

test('markup stays text, and what XML forbids is replaced', () => {
  const comment = Buffer.concat([Buffer.from('# <a b="c">&\'é😀\u00a0\x01\x1b\uffff'), Buffer.of(0xff)]);
  const xml = to_kuniri(parse(Buffer.concat([comment, Buffer.from('\ndef a; end; require "b\\n\\0"')])));
  assert.match(xml, `<commentData text="&lt;a b='c'&gt;&amp;'é😀\u00a0\ufffd\ufffd\ufffd\ufffd"/>`);
  assert.match(xml, '<externRequirementData name="b&#10;\ufffd"/>');
});

test('without a tree, the document is empty', () => {
  for (const code of ['', '# a', 'class A; def']) assert.is(to_kuniri(parse(code)), `${HEADER}<kuniri>\n</kuniri>\n`);
});

test('a chain of 50,000 blocks', () => {
  assert.is(to_outline(parse(`a${'.b { }'.repeat(50_000)}`)).flow.length, 50_000);
});

test('`&nil` is a parameter', () => {
  const [{ parameters }] = to_outline(parse('def f(& nil); end', { ruby_version: '4.1' })).functions;
  assert.is(parameters[0].name, '&nil');
});

test('a mode line is no comment, whatever the number of its line', () => {
  const comment = (code) => to_outline(parse(`${code}\ndef f; end`, { first_line: -1 })).functions[0].comment?.text;
  assert.is(comment('# -*- ruby -*-'), undefined);
  assert.is(comment('\n# -*- ruby -*-'), '-*- ruby -*-');
});

test('wrong arguments are named', () => {
  const calls: [unknown, unknown, RegExp][] = [
    ['class A; end', undefined, /^result must be what parse returns, not a string$/],
    [shop, null, /^options must be an object, not null$/],
    [shop, { short_names: 1 }, /^options.short_names must be a boolean, not a number$/],
    [shop, { known_classes: 'A' }, /^options.known_classes must be an array, not a string$/],
    [shop, { known_classes: [1] }, /^each of options.known_classes must be a string, not a number$/],
  ];
  for (const [result, options, message] of calls) {
    assert.throws(
      () => Reflect.apply(to_kuniri, null, [result, options]),
      (error: Error) => error instanceof TypeError && message.test(error.message),
    );
  }
});

test.run();
