// The groups and unions of grammar/nodes.yaml, and the types that name them.

import { readClassName } from './class-schema.js';
import type { YamlEntry } from './yaml-entry.js';

export interface NodeSet {
  name: string;
  doc: string;
  /** Whether `walk` and `find_all` take it. */
  isGroup: boolean;
  /** As listed: nodes and earlier sets. */
  members: string[];
}

/** What a name in a type can be, with the types of node that it stands for. */
export type NodeNames = Map<string, string[]>;

export function isSet(entry: YamlEntry): boolean {
  return entry.optional('group') !== undefined || entry.optional('union') !== undefined;
}

/** Adds the set to `names`. */
export function readSet(entry: YamlEntry, names: NodeNames): NodeSet {
  const key = entry.optional('group') ? 'group' : 'union';
  entry.allowOnly(['doc', key]);
  const list = entry.required(key);
  const members = list.text().split(' | ');
  const name = readClassName(entry);
  names.set(name, typesOf(list, members, names));
  return { name, doc: entry.required('doc').text(), isGroup: key === 'group', members };
}

/** The types of node that `members` stand for. */
export function typesOf(entry: YamlEntry, members: string[], names: NodeNames): string[] {
  const types = members.flatMap(
    (name) => names.get(name) ?? entry.fail(`\`${name}\` is no node, nor a group or union above. Check the spelling.`),
  );
  const repeated = types.find((type, index) => types.indexOf(type) < index);
  if (repeated) entry.fail(`\`${repeated}\` is in \`${entry.key}\` twice. Remove one.`);
  return types;
}
