// What the user sees: the built command's output, drawn by the tools that it is for.

import { execFileSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MERMAID_LIMIT } from '../../src/cli/diagram/mermaid.js';
import { type Drawing, draw, type Format, launch } from './drawing.js';

const browser = await launch();
test.after(() => browser.close());

function diagramOf(input: string, format: Format): string {
  return execFileSync(process.execPath, ['dist/cli.js', 'diagram', '-', '-f', format], { input, encoding: 'utf8' });
}

async function drawn(ruby: string, format: Format): Promise<Drawing> {
  return draw(await browser.newPage(), format, diagramOf(ruby, format));
}

const OPERATORS = '<=> [] []= << >> < > <= == === =~ !~ ! != ~ + - +@ -@ * ** / % & | ^ `'.split(' ');
const WORDS = '__send__ _a_ a__b ok? go! name= größe 名前 end class style link note click'.split(' ');
const ATTRIBUTES = [
  '<b>x</b>',
  'a"b',
  'a}',
  '{a',
  '&amp;',
  '#35;',
  'a(b)',
  '$$x$$',
  'a*',
  '%% a',
  '~T~',
  '\\N',
  'style:#;',
  '[a](b)',
  'fa:fa-car',
  'direction TB',
  'www.example.com',
];

for (const format of ['mermaid', 'dot'] satisfies Format[]) {
  test(`${format}: boxes, members and arrows`, async () => {
    const ruby = `module Shop
      module Totals; end
      class Cart < Struct.new(:lines)
        include Totals
        prepend Audit::Log
        def self.load(id) = new
        protected def total = 0
        private def add(item, *rest, limit:, **options, &block) = 0
      end
    end`;
    const { boxes, ...rest } = await drawn(ruby, format);
    assert.equal(boxes.sort(), [
      ['Shop::Cart', '+lines', '+load(id)', '#total()', '-add(item, *rest, limit:, **options, &block)'],
      ['«external»', 'Audit::Log'],
      ['«external»', 'Struct'],
      ['«module»', 'Shop::Totals'],
    ]);
    assert.equal(rest.underlined, ['+load(id)']);
    assert.equal([rest.arrows, rest.arrowLabels.sort()], [3, ['include', 'prepend']]);
  });

  test(`${format}: associations have their names and multiplicities`, async () => {
    const ruby = `class Cart; has_many :lines; has_one :"<b>a\\"b:c</b>", class_name: "Line"; has_many :tags, through: :lines; end
      class Line; belongs_to :cart; belongs_to :tag, optional: true; end
      class Tag; end`;
    const { arrows, arrowLabels } = await drawn(ruby, format);
    assert.is(arrows, 4);
    assert.equal(arrowLabels.sort(), ['*', '*', '0..1', '0..1', '1', '<b>a"b:c</b>', 'cart / lines', 'tag', 'tags']);
  });

  test(`${format}: the names of members stay text`, async () => {
    const methods = [
      ...[...OPERATORS, ...WORDS].map((name) => `${name}(a)`),
      'all(...)',
      'any(*, **, &)',
      'b(_c, _d_)',
    ];
    const attributes = ATTRIBUTES.map((name) => `attr_reader '${name}'`);
    const ruby = ['class K', ...attributes, ...methods.map((method) => `def ${method}; end`), 'end'].join('\n');
    const members = [...ATTRIBUTES, ...methods].map((member) => `+${member}`);
    assert.equal((await drawn(ruby, format)).boxes, [['K', ...members]]);
  });

  test(`${format}: the names of classes stay text, and apart`, async () => {
    const names = 'A::B A_B B B_2 Redirection LRUCache Node Graph Class Note Style TB Über Ωμέγα X_::Y_ A::Z__'.split(
      ' ',
    );
    const ruby = names.map((name, at) => `class ${name} < ${names[at + 1] ?? 'Last'}; end`).join('\n');
    const { boxes, arrows } = await drawn(ruby, format);
    assert.equal(boxes.map((lines) => lines.at(-1)).sort(), [...names, 'Last'].sort());
    assert.is(arrows, names.length);
  });
}

test('Mermaid draws up to the length past which the command warns', async () => {
  const padded = (length: number): string => diagramOf('class K; end', 'mermaid').padEnd(length, '\n');
  assert.equal((await draw(await browser.newPage(), 'mermaid', padded(MERMAID_LIMIT))).boxes, [['K']]);
  const { boxes } = await draw(await browser.newPage(), 'mermaid', padded(MERMAID_LIMIT + 1));
  assert.match(boxes.join(), 'Maximum text size');
});

test.run();
