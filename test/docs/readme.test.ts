import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from '../cli/project.js';
import { tokensOf } from './pages.js';

const blockIn = (language) => tokensOf('README.md').find(({ lang }) => lang === language).text;

test("the README's rule makes the README's diff", () => {
  const diff = blockIn('diff');
  const before = diff.split('\n')[0].slice(1);
  const project = new Project({ 'upgrade.yml': blockIn('yaml'), 'app/show.html.erb': `${before}\n` });
  const { stdout } = project.run(['search', '--rules', 'upgrade.yml', '--erb', 'app']);
  assert.match(stdout, `@@\n${diff}\n`);
});

test.run();
