import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { constantOf, indexed, shown } from './indexed.js';

const classes = (names: string): string => names.replace(/\S+/g, 'class $&; end;');

function targets(model: string, ...sources: string[]): (string | null)[] {
  return constantOf(indexed(...sources), model).associations.map(({ target }) => shown(target));
}

test("a target's name comes from Rails' rules for English", () => {
  const names = 'LineItem Person Status News Datum Criterium Address Quiz';
  const model = `class K
    has_many :line_items; has_many :people; has_and_belongs_to_many :statuses; has_many :news
    has_many :data; has_many :criteria; has_one :address; belongs_to :quiz
  end`;
  assert.equal(targets('K', classes(names), model), names.split(' '));
});

test("it is looked for along the model's name, not in its scopes or ancestors", () => {
  const others = classes('Line Shop::Line Base::Tax Shop::Admin::Page Admin::User');
  const model = `class Shop::Cart < Base
    has_many :lines; has_one :a, class_name: "::Line"; has_one :tax; has_one :b, :class_name => "Admin::User"
  end`;
  assert.equal(targets('Shop::Cart', others, model), ['Shop::Line', 'Line', null, 'Admin::User']);
});

test('through takes the class of the source', () => {
  const others = `${classes('User Photo')} class Base; has_many :posts; end
    class Post; belongs_to :author, class_name: "User"; belongs_to :subject, polymorphic: true; end`;
  const model = `class K < Base
    has_many :authors, through: :posts
    has_many :writers, through: :posts, source: :author
    has_many :photos, through: :posts, source: :subject, source_type: "Photo"
    has_many :users, through: :unknown
    has_many :a, through: :b; has_many :b, through: :a
  end`;
  assert.equal(targets('K', others, model), ['User', 'User', 'Photo', null, null, null]);
});

test('a polymorphic or computed target is null', () => {
  const model = `class K
    belongs_to :a, polymorphic: true; belongs_to :b, class_name: name; belongs_to :c, **options
    belongs_to :d, polymorphic: false; belongs_to :outside
  end`;
  assert.equal(targets('K', classes('A B C D'), model), [null, null, null, 'D', null]);
});

test('with_options and concerns count, but not a superclass or a method', () => {
  const project = indexed(
    'module Owned; extend ActiveSupport::Concern; included { belongs_to :user }; end; class Base; has_one :user; end',
    `${classes('User Shop::User')} class Shop::Cart < Base
      include Owned
      with_options(class_name: "::User") { has_many :a; has_many :b, class_name: "Base" }
      def self.acts_as_list = has_many(:items)
    end`,
  );
  const listed = (model: string) =>
    constantOf(project, model).associations.map(({ kind, name, target }) => `${kind} ${name} ${shown(target)}`);
  assert.equal(listed('Shop::Cart'), ['belongs_to user Shop::User', 'has_many a User', 'has_many b Base']);
  assert.equal(listed('Owned'), []);
});

test.run();
