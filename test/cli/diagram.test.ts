// The text of `diagram`. checks/diagram gives it to Mermaid and Graphviz.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from './project.js';

const shop = new Project({
  'lib/cart.rb': `module Shop
    class Cart < Base
      include Comparable, Totals
      attr_reader :lines
      def self.load(id) = new
      def add(item, count = 1, note:) = self
      private def empty? = true
    end
  end`,
  'lib/base.rb':
    'module Shop; class Base < ::Record; end; module Totals; extend self; end; class Order < Base; end; end',
  'lib/admin.rb': 'class Admin::Cart; include Comparable; end',
  'vendor/bundle/other.rb': 'class Other; end',
});

function drawn(...flags: string[]): string[] {
  const { stdout, stderr } = shop.run(['diagram', '.', '--format', 'dot', ...flags]);
  assert.is(stderr, '');
  return [...stdout.matchAll(/^ {2}"(.*?)" \[label/gm)].map(([, name]) => name);
}

test('draws inheritance, mixins and members for Mermaid', () => {
  const stdout = `classDiagram
  direction LR
  class Cart["Admin::Cart"]
  class Comparable {
    <<external>>
  }
  class Record {
    <<external>>
  }
  class Base["Shop::Base"]
  class Cart_2["Shop::Cart"] {
    +lines
    +load(id)$
    +add(item, count, note:)
    -empty?()
  }
  class Order["Shop::Order"]
  class Totals["Shop::Totals"] {
    <<module>>
  }
  Comparable <|.. Cart : include
  Record <|-- Base
  Base <|-- Cart_2
  Totals <|.. Cart_2 : include
  Comparable <|.. Cart_2 : include
  Base <|-- Order
`;
  assert.equal(shop.run(['diagram', '.']), { status: 0, stdout, stderr: '' });
  assert.is(shop.run(['diagram', 'lib/cart.rb', 'lib/base.rb', 'lib/admin.rb', '--jobs', '2']).stdout, stdout);
});

test('picks by name or namespace, with neighbours', () => {
  assert.equal(drawn('--class', 'Cart', '--depth', '0'), ['Admin::Cart', 'Shop::Cart']);
  assert.equal(drawn('--class', 'Base'), ['Record', 'Shop::Base', 'Shop::Cart', 'Shop::Order']);
  assert.equal(drawn('--class', 'Shop::Order', '--depth', '2'), ['Record', 'Shop::Base', 'Shop::Cart', 'Shop::Order']);
  assert.equal(drawn('--namespace', 'Admin', '--depth', '9'), ['Admin::Cart', 'Comparable']);
  assert.equal(drawn('--namespace', '::Admin', '--class', 'Shop', '--depth', '0'), ['Admin::Cart', 'Shop']);
  assert.equal(drawn('--exclude', '{cart,base}.rb'), ['Admin::Cart', 'Comparable']);
});

test('leaves out what is outside the project', () => {
  assert.equal(drawn('--class', 'Base', '--no-external'), ['Shop::Base', 'Shop::Cart', 'Shop::Order']);
});

const MODELS = `
  class Cart < Record
    has_many :paid_lines, -> { paid }, class_name: "Line"
    has_many :lines
    has_many :products, through: :lines
    has_one :coupon, foreign_key: :basket_id
  end
  class Coupon < Record; belongs_to :basket, class_name: "Cart", optional: true; belongs_to :cart; end
  class Line < Record; belongs_to :cart; belongs_to :product; belongs_to :source, polymorphic: true; end
  class Product < Record
    has_and_belongs_to_many :tags
    belongs_to :parent, class_name: "Product", inverse_of: :variants
    has_many :variants, class_name: "Product", foreign_key: KEY
  end
  class Tag < Record; has_and_belongs_to_many :products; end`;

test('draws associations, and one line for two that are inverse', () => {
  const { stdout } = shop.run(['diagram', '-', '--no-external'], { input: MODELS });
  assert.equal(stdout.trim().split(/\n */).slice(2), [
    'class Cart',
    'class Coupon',
    'class Line {',
    '+source',
    '}',
    'class Product',
    'class Tag',
    'Cart --> "*" Line : paid_lines',
    'Cart "1" <--> "*" Line : cart / lines',
    'Cart ..> "*" Product : products',
    'Cart "0..1" <--> "0..1" Coupon : basket / coupon',
    'Cart "1" <-- Coupon : cart',
    'Product "1" <-- Line : product',
    'Product "*" <--> "*" Tag : products / tags',
    'Product "1" <--> "*" Product : parent / variants',
  ]);
});

test('an association makes a neighbour', () => {
  const { stdout } = shop.run(['diagram', '-', '--class', 'Tag', '--no-external'], { input: MODELS });
  assert.equal(stdout.match(/class \w+/g), ['class Product', 'class Tag']);
});

test('leaves out members', () => {
  assert.not.match(shop.run(['diagram', '.', '--no-members']).stdout, /lines|add/);
});

test('says so when there is nothing to draw', () => {
  const stderr = 'error: --class ::Cart: these files have no class or module of that name\n';
  assert.equal(shop.run(['diagram', '.', '--class', '::Cart']), { status: 2, stdout: '', stderr });
  assert.match(shop.run(['diagram', '.', '--namespace', 'Sho']).stderr, '--namespace Sho:');
  assert.equal(shop.run(['diagram', '-'], { input: 'puts 1' }), {
    status: 2,
    stdout: '',
    stderr: 'error: found no class or module to draw\n',
  });
});

test('reports a broken or missing file, and draws the rest', () => {
  const broken = shop.run(['diagram', '-'], { input: 'class Half < Whole\n  def a(\n' });
  assert.is(broken.status, 1);
  assert.match(broken.stdout, 'Whole <|-- Half');
  assert.match(broken.stderr, 'error');
  const missing = shop.run(['diagram', 'absent.rb', 'lib']);
  assert.is(missing.status, 2);
  assert.match(missing.stdout, 'Shop::Cart');
});

test("names the flags that help past Mermaid's limit", () => {
  const input = `class Big\n${Array.from({ length: 4000 }, (_, at) => `def method_${at}; end\n`).join('')}end`;
  const { status, stdout, stderr } = shop.run(['diagram', '-'], { input });
  assert.is(status, 0);
  assert.match(stdout, 'method_3999');
  assert.match(stderr, /at most 50,000.*--class, --namespace, --depth or --no-members/s);
  assert.is(shop.run(['diagram', '-', '--format', 'dot'], { input }).stderr, '');
});

test.run();
