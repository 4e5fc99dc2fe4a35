import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readRuleText } from '../../src/cli/rules/rule-text.js';
import { Project } from '../cli/project.js';
import { assertFinds } from '../rules/helpers.js';
import { tokensOf } from './pages.js';

const blocksIn = (language) => tokensOf('docs/rules.md').flatMap(({ lang, text }) => (lang === language ? text : []));
const [file, ...items] = blocksIn('yaml');

test('the first rule of the page prints what the page says', () => {
  const project = new Project({
    'lint.yml': file,
    'app/models/post.rb': 'class Post\n  def due? = at < Time.now\nend\n',
  });
  const stdout = `${blocksIn('text')[0]}\n`;
  assert.equal(project.run(['check', '.', '--rules', 'lint.yml']), { status: 1, stdout, stderr: '' });
});

/** For each of the other rules, in the order of the page. */
const FOUND = [
  '«binding.irb»',
  '«sleep 1»',
  '«puts»',
  '«user&.update_attributes(a)»; «update_attributes(a)»',
  '«User.find_by_id(1)»; User.find(1)',
  '«a.size == 0»',
  '«a.order("#{b}")»; a.order("b")',
  '«User.all.each { }»; Role.all.each { }',
  '«has_many :a»; has_many :a, dependent: :destroy',
  'def a(b, &c) b.call; «c.call» end',
  'def a; b.present?; «b.present?»; end',
];

for (const [index, item] of items.entries()) {
  test(item, () => {
    const { rules, notes } = readRuleText(`version: 2\nrules:\n${item}`, { file: 'lint.yml' });
    assert.equal([notes, rules.test_examples().filter(({ failure }) => failure)], [[], []]);
    assertFinds(rules, FOUND[index]);
  });
}

test.run();
