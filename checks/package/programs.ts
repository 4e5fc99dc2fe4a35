// Small programs that use every entry point, for each host to run.

export const ENTRIES = {
  core: 'ruby-syntax',
  analysis: 'ruby-syntax/analysis',
  search: 'ruby-syntax/search',
  erb: 'ruby-syntax/erb',
  project: 'ruby-syntax/project',
  kuniri: 'ruby-syntax/kuniri',
  compat: 'ruby-syntax/compat',
};

/** Under Jest, a `Buffer` comes from another realm than the package's own arrays. */
const BODY = `
const result = core.parse(Buffer.from('class Tea; brew 2; end'));
const template = erb.parse_erb(Buffer.from('<b><%= Tea %></b>'));
const index = new project.Project();
index.add('tea.rb', result);
index.add('tea.erb', template);
const output = [
  result.ast instanceof core.Class,
  analysis.value_of(core.parse('[1, 2]').ast),
  new search.Pattern('brew $CUPS').find_all(result)[0].captures.CUPS.node instanceof core.Int,
  template instanceof core.ParserResult && template.tags.length,
  index.constant_at('tea.erb', 7).definitions[0].loc instanceof core.Loc,
  kuniri.to_kuniri(result).includes('"Tea"'),
  compat.parse('brew', 'a.rb', (_encoding, bytes) => bytes).ast.method_name,
].join(' ');`;

const withEntries = (load: (name: string, entry: string) => string): string =>
  Object.entries(ENTRIES).reduce((text, [name, entry]) => text + load(name, entry), '') + BODY;

/** Each of these two leaves `OUTPUT` in its variable `output`. */
export const IMPORTING: string = withEntries((name, entry) => `import * as ${name} from '${entry}';`);
export const REQUIRING: string = withEntries((name, entry) => `const ${name} = require('${entry}');`);

export const OUTPUT = 'true 1,2 true 1 true true brew';

/** Exports `names`. The expected errors show that the types have not decayed to `any`. */
export const TYPED = `
import { type Node, parse, walk } from 'ruby-syntax';
import { warnings_of } from 'ruby-syntax/analysis';
import whole, * as compat from 'ruby-syntax/compat';
import { parse_erb } from 'ruby-syntax/erb';
import { to_kuniri } from 'ruby-syntax/kuniri';
import { type Constant, Project } from 'ruby-syntax/project';
import { Pattern } from 'ruby-syntax/search';

const result = parse('brew', { ruby_version: '3.3' });
const ast: Node | null = result.ast;
export const names: string[] = ast?.type === 'Send' ? [ast.method_name] : [];
walk(ast, { Def: (node, path) => names.push(node.name.repeat(path.depth)) });
export const warnings: string[] = warnings_of(result).map(({ message }) => message.text);
export const found: Node[] = new Pattern('brew').find_all(result).map(({ node }) => node);
export const tags: number[] = parse_erb('<%= Tea %>').tags.map(({ loc }) => loc.begin);
const project = new Project();
project.add('tea.erb', parse_erb('<%= Tea %>'));
export const ancestors: Constant[] | undefined = project.constant('Tea')?.ancestors;
export const xml: string = to_kuniri(result);
export const token: string | undefined = whole.parse('brew', 'a.rb', (_encoding, bytes) => bytes).tokens[0]?.name();

export function mistakes(): void {
  // @ts-expect-error
  parse('brew', { ruby_version: '2.7' });
  // @ts-expect-error
  walk(ast, { Int: (node) => node.method_name });
  // @ts-expect-error
  warnings_of('brew');
  // @ts-expect-error
  new Pattern(1);
  // @ts-expect-error
  parse_erb(1);
  // @ts-expect-error
  project.add('tea.rb', 'brew');
  // @ts-expect-error
  to_kuniri('brew');
  // @ts-expect-error
  compat.parse(1);
}
`;
