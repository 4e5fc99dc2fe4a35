import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Project } from './project.js';

const GOOD = '<p>User.current</p>\n<% if User.current %>é <%= yield %><% end %>\n';
const BROKEN = '<p>\n  <% if a %>\n</p>\n';

test('check passes over the templates in a folder and says so, unless it gets --erb', () => {
  const project = new Project({
    'a.rb': '',
    'B.HTML.ERB': GOOD,
    'c.rhtml': BROKEN,
    'd.haml': '',
    'old/e.erb': BROKEN,
    'tmp/f.erb': BROKEN,
    '.gitignore': 'tmp',
  });
  assert.equal(project.run(['check', '.', '--exclude', 'old']), {
    status: 0,
    stdout: 'Checked 1 file: no errors.\n',
    stderr: 'note: passed over 2 ERB templates; add --erb to check them\n',
  });
  for (const jobs of ['1', '2']) {
    const { status, stdout, stderr } = project.run(['check', '.', '--exclude', 'old', '--erb', '-w', '-j', jobs]);
    assert.equal([status, stderr], [1, '']);
    assert.match(stdout, /^c\.rhtml:.*<% if a %>.*Checked 3 files: 1 error in 1 file\.\n$/s);
  }
});

test('a named template is read as one, and standard input with --erb', () => {
  const project = new Project({ 'a.erb': GOOD, 'b.rb': 'a = 1' });
  assert.equal(project.run(['check', 'a.erb', '.']), {
    status: 0,
    stdout: 'Checked 2 files: no errors.\n',
    stderr: '',
  });
  assert.match(project.run(['parse', 'a.erb']).stdout, 'Send method_name="current" (2:7-2:19)');
  assert.equal(
    [['--erb'], []].map((flags) => project.run(['check', '-', ...flags], { input: GOOD }).status),
    [0, 1],
  );
  assert.match(project.run(['search', 'User.current', '-', '--erb'], { input: GOOD }).stdout, /^-:2:7:\n[^:]*$/);
});

test('search counts the templates that may match, and names those that it cannot read', () => {
  const code = '= User.current';
  const project = new Project({ 'a.erb': GOOD, 'b.erb': '', 'c.haml': code, 'd.slim': code, 'e.slim': '', 'f.rb': '' });
  const unread = 'Haml and Slim files that may match are not read: c.haml, d.slim\n';
  assert.equal(project.run(['search', 'User.current']), {
    status: 1,
    stdout: '',
    stderr: `note: passed over 1 ERB template that may match; add --erb to search it. ${unread}`,
  });
  assert.is(project.run(['search', 'User.current', '--erb']).stderr, `note: ${unread}`);
  assert.is(project.run(['search', 'Group.current']).stderr, '');
});

test('search takes .rsb, which check takes only by name', () => {
  const project = new Project({ 'show.api.rsb': 'yield User.current' });
  assert.is(project.run(['search', 'User.current']).status, 0);
  assert.match(project.run(['check', '.']).stdout, 'Checked 0 files');
  assert.is(project.run(['check', 'show.api.rsb']).stdout, 'Checked 1 file: no errors.\n');
});

test.run();
