// Everything that is generated from nodes.yaml and diagnostics.yaml: classes, tables and reference pages.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { toCompat } from './compat.js';
import { DIAGNOSTICS_PATH, readMessages } from './diagnostics.js';
import { NODES_PATH, readNodes } from './nodes.js';
import { templateHelpers } from './template-helpers.js';

/** Each has a template of the same name in codegen/templates/. */
const OUTPUTS = [
  'generated/nodes.ts',
  'generated/messages.ts',
  'generated/warnings.ts',
  'generated/node-kinds.ts',
  'generated/node-schema.ts',
  'generated/compat-nodes.ts',
  'generated/compat-messages.ts',
  'generated/compat-copy.ts',
  'docs/nodes.md',
  'docs/diagnostics.md',
];

/** The content of each file, by its path from `root`. Nothing is written. */
export function generateSchemaFiles(root: string): Map<string, string> {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  const { nodes, sets, names } = readNodes(read(NODES_PATH));
  const groups = sets.filter(({ isGroup }) => isGroup).map(({ name }) => ({ name, types: names.get(name) }));
  const schema = { nodes, sets, groups, messages: readMessages(read(DIAGNOSTICS_PATH)) };
  const compat = {
    nodes: schema.nodes.map(toCompat),
    messages: schema.messages.filter(({ analysis }) => !analysis).map(toCompat),
  };
  const partials = { members: readTemplate('members.ts'), compatClass: readTemplate('compat-class.ts') };
  const render = (name: string): string => {
    const template = Handlebars.compile(readTemplate(name), { noEscape: true, strict: true });
    const text = template({ ...schema, compat }, { helpers: templateHelpers, partials });
    // Handlebars indents the blank lines of a partial too.
    return text.replace(/^ +$/gm, '');
  };
  return new Map(OUTPUTS.map((path) => [path, render(path.slice(path.indexOf('/') + 1))]));
}

function readTemplate(name: string): string {
  return readFileSync(new URL(`../templates/${name}.hbs`, import.meta.url), 'utf8');
}
