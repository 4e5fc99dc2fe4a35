import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from '../cli/project.js';
import { tokensOf } from './pages.js';

const blockIn = (language) => tokensOf('README.md').find(({ lang }) => lang === language).text;

test("the README's rule is reported, and makes the README's diff", () => {
  const diff = blockIn('diff');
  const before = diff.split('\n')[0].slice(1);
  const project = new Project({ 'rules.yml': blockIn('yaml'), 'app/show.html.erb': `${before}\n` });
  assert.match(
    project.run(['check', '--rules', 'rules.yml', '--erb', 'app']).stdout,
    'app/show.html.erb:1:15: warning',
  );
  assert.match(project.run(['search', '--rules', 'rules.yml', '--erb', 'app']).stdout, `@@\n${diff}\n`);
});

test("the README's models make the README's diagram", () => {
  const project = new Project({ 'app/models/all.rb': blockIn('ruby') });
  assert.is(project.run(['diagram', 'app/models']).stdout, `${blockIn('mermaid')}\n`);
});

test.run();
