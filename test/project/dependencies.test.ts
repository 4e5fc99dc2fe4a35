import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from '../../src/addons/project/index.js';
import { parse } from '../../src/index.js';

const FILES = {
  'lib/shop.rb': 'module Shop; end',
  'lib/shop/cart.rb': 'module Shop; class Cart; end; end',
  'lib/shop/json.rb': 'class String; def to_cart; end; end',
  'app/queue.rb': 'class Queue < Record; end',
  'tasks/seed.rake': '',
};

function needs(code: string, path = 'lib/shop/order.rb', spelled = (one: string) => one): string[] {
  const project = new Project();
  for (const [name, source] of Object.entries({ ...FILES, [path]: code })) project.add(spelled(name), parse(source));
  return project.dependencies(spelled(path));
}

test('a file needs those that it requires', () => {
  assert.equal(needs('require "shop"; autoload :X, "shop/cart.rb"'), ['lib/shop.rb', 'lib/shop/cart.rb']);
  assert.equal(needs('require_relative "./json"; require_relative "../shop"'), ['lib/shop.rb', 'lib/shop/json.rb']);
  assert.equal(needs('load "./tasks/seed.rake"'), ['tasks/seed.rake']);
  assert.equal(needs('require "json"; require_relative "shop"; require_relative "order"'), []);
});

test('paths can be absolute, and have backslashes', () => {
  const onWindows = (path: string): string => `C:/work/${path}`.replaceAll('/', '\\');
  const found = needs('require "shop"; require_relative "cart"', undefined, onWindows);
  assert.equal(found, ['lib/shop.rb', 'lib/shop/cart.rb'].map(onWindows));
});

test("and those that define a path's last segment, but not those that reopen Ruby's own", () => {
  assert.equal(needs('Shop::Cart.new(String, Outside)'), ['lib/shop/cart.rb']);
  assert.equal(needs('Queue; Own = 1; Own'), ['app/queue.rb']);
  assert.equal(new Project().dependencies('absent.rb'), []);
});

test.run();
